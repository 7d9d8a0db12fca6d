from tests.route_matrix import CALCULATOR, ENGINEER, OWNER, READER, Route

S65 = {"product": "s65", "edition": "2022"}
POINTS = {"quantity": "deflection", "t": "10", "source": "Example", "points": "0 0\n10 2"}


def own(team, own_edition):
    return {"team_id": team.pk, "edition_id": own_edition.pk}


def points(team, diagram):
    return {"team_id": team.pk, "diagram_id": diagram.pk}


ROUTES = [
    Route("products:index", get=CALCULATOR),
    Route("products:compare", get=CALCULATOR, post=CALCULATOR),
    Route("products:product", get=CALCULATOR, kwargs={"product": "s65"}),
    Route("products:edition", get=CALCULATOR, kwargs=S65),
    Route("products:tables", get=CALCULATOR, kwargs=S65, query={"shape": "strip"}),
    Route("products:diagrams", get=CALCULATOR, kwargs=S65),
    Route("products:new", get=OWNER, post=OWNER, kwargs=lambda team: {"team_id": team.pk}),
    Route("products:copy", get=OWNER, post=OWNER, kwargs=own),
    Route("products:change", get=OWNER, post=OWNER, kwargs=own),
    Route("products:retire", post=OWNER, kwargs=own),
    Route("products:restore", post=OWNER, kwargs=own),
    Route("products:add_points", get=ENGINEER, post=ENGINEER, kwargs=own, data=POINTS),
    Route("products:change_points", get=ENGINEER, post=ENGINEER, kwargs=points),
    Route("products:remove_points", post=ENGINEER, kwargs=points),
    Route("products:changes", get=READER, kwargs=lambda team: {"team_id": team.pk}),
]
