"""Jobs for the tests. Each step adds a team, so that a step done twice would show."""

import io
import time

from django.db import transaction
from django.utils.translation import get_language

from checks.jobs.work import JobFailed, Outcome, ResultFile
from checks.teams.models import Team

# What happens inside a step before it commits, by its number. Each happens once.
accidents = {}


def add_teams(run, *, count, pause=0):
    for step in range(run.job.done, count):
        time.sleep(pause)
        with transaction.atomic():
            Team.objects.create(name=f"step {step}")
            accidents.pop(step, lambda: None)()
            run.memory["sum"] = run.memory.get("sum", 0) + step
            run.progress(step + 1, count)
    return Outcome(f"sum {run.memory['sum']} in {get_language()}")


def steps_done():
    names = Team.objects.filter(name__startswith="step").order_by("pk").values_list("name")
    return [int(name.split()[1]) for (name,) in names]


def write_file(run, *, size):
    content = io.BytesIO(bytes(range(256)) * (size // 256))
    file = ResultFile('a "b"\n.bin', "application/octet-stream", content)
    return Outcome("<b>written</b>", problems=["<i>left out</i>"], file=file)


def refuse(run):
    raise JobFailed("Nothing to do.")


def crash(run):
    run.progress(1, 2)
    raise ZeroDivisionError("an inner detail")
