from functools import partial
from importlib import import_module

from django.db import migrations

fill = import_module("checks.projects.migrations.0006_fill_list_columns").fill


class Migration(migrations.Migration):
    dependencies = [("projects", "0009_governing_forces")]
    operations = [
        migrations.RunPython(partial(fill, columns=("governing_forces",)), migrations.RunPython.noop)
    ]
