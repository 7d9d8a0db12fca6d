import json
import zlib

from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.state import StateApps

from bearings.calc import Result, parse_case
from checks.projects.figures import listed_figures
from checks.projects.ordering import natural_key

COLUMNS = ("area", "thickness", "governing_load", "governing_check", "governing_label", "headline")


def fill(
    apps: StateApps, schema_editor: BaseDatabaseSchemaEditor, columns: tuple[str, ...] = COLUMNS
) -> None:
    """From the stored results: nothing is calculated again."""
    positions = apps.get_model("projects", "Position").objects.using(schema_editor.connection.alias)
    positions.filter(location_key=b"").update(location_key=natural_key(""))
    for pk in list(positions.values_list("pk", flat=True)):
        position = positions.filter(pk=pk)
        case, packed = position.values_list("latest__case", "latest__stored_result__packed").get()
        record = json.loads(zlib.decompress(packed)) | {"derivation": []}
        figures = listed_figures(parse_case(case), Result.from_record(json.dumps(record)))
        position.update(**{name: figures[name] for name in columns})


class Migration(migrations.Migration):
    dependencies = [("projects", "0005_location_note_source")]
    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
