from tests.route_matrix import READER, Route

ROUTES = [
    Route(
        "projects:book", get=READER, post=READER, kwargs=lambda project: {"project_id": project.pk}
    )
]
