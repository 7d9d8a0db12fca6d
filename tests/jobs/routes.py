from tests.route_matrix import READER, Route, only

ROUTES = [
    Route("jobs:detail", get=READER, kwargs=lambda job: {"job_id": job.pk}),
    Route("jobs:file", get=READER, kwargs=lambda finished_job: {"job_id": finished_job.pk}),
    Route("jobs:stop", post=only("engineer"), kwargs=lambda job: {"job_id": job.pk}),
]
