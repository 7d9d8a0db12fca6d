from tests.route_matrix import CALCULATOR, Route

ROUTES = [Route("schedules:paste_loads", post=CALCULATOR, data={"cells": "826", "columns": "f_d"})]
