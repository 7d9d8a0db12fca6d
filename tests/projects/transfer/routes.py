from tests.route_matrix import ENGINEER, OUTSIDER, READER, Route

ROUTES = [
    Route(
        "projects:transfer_export", get=READER, kwargs=lambda project: {"project_id": project.pk}
    ),
    Route("projects:transfer_import", get=ENGINEER | OUTSIDER, post=ENGINEER | OUTSIDER),
]
