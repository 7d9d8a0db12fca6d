from tests.route_matrix import PUBLIC, Route

ROUTES = [
    Route("health", get=PUBLIC),
    Route("set_language", post=PUBLIC, data={"language": "de"}),
]
