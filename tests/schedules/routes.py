from tests.route_matrix import CALCULATOR, ENGINEER, READER, Route


def of_project(project):
    return {"project_id": project.pk}


ROUTES = [
    Route(
        "schedules:import",
        get=ENGINEER,
        post=ENGINEER,
        kwargs=of_project,
        data={"cells": "position\tf_d\nB\t100"},
    ),
    Route(
        "schedules:preview",
        get=ENGINEER,
        post=ENGINEER,
        kwargs=lambda project, schedule_preview: (
            of_project(project) | {"preview_id": schedule_preview.pk}
        ),
        data={"import": ""},
    ),
    Route("schedules:export", get=READER, post=READER, kwargs=of_project, data={"format": "csv"}),
    Route(
        "schedules:bill_file",
        get=READER,
        kwargs=lambda project: of_project(project) | {"file_format": "csv"},
    ),
    Route("schedules:template", get=CALCULATOR, kwargs={"file_format": "csv"}),
    Route("schedules:paste_loads", post=CALCULATOR, data={"cells": "826", "columns": "f_d"}),
]
