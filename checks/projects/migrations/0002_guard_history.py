"""The database itself refuses to change or remove history.

SQLite drops a table's triggers when a migration rebuilds the table. Such a migration must end with
`RunPython(guard)`; a test fails where it does not.
"""

from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor
from django.db.migrations.state import StateApps

# Each table, and when a new row would take the place of an old one: SQLite's INSERT OR REPLACE
# deletes without firing the trigger for DELETE.
TABLES = {
    "projects_editionsnapshot": "id = NEW.id OR digest = NEW.digest",
    "projects_revision": "id = NEW.id OR (position_id = NEW.position_id AND number = NEW.number)",
    "projects_storedresult": "revision_id = NEW.revision_id",
    "projects_issuedsheet": (
        "id = NEW.id OR (position_id = NEW.position_id AND sequence = NEW.sequence)"
        " OR (token = NEW.token AND NOT imported AND NOT NEW.imported)"
    ),
    "projects_sheetfile": "sheet_id = NEW.sheet_id",
    "projects_event": "id = NEW.id OR (sheet_id = NEW.sheet_id AND action = NEW.action)",
}
MESSAGE = "history is never changed or removed"


def guard(apps: StateApps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    unguard(apps, schema_editor)
    run = schema_editor.execute
    if schema_editor.connection.vendor == "sqlite":
        refuse = f"BEGIN SELECT RAISE(ABORT, '{MESSAGE}'); END"
        for table, replaces in TABLES.items():
            run(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE ON {table} {refuse}")
            run(f"CREATE TRIGGER {table}_no_delete BEFORE DELETE ON {table} {refuse}")
            run(
                f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table}"
                f" WHEN EXISTS (SELECT 1 FROM {table} WHERE {replaces}) {refuse}"
            )
        return
    run(
        "CREATE FUNCTION projects_keep_history() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN"
        f" RAISE EXCEPTION '{MESSAGE}' USING ERRCODE = 'restrict_violation'; END $$"
    )
    for table in TABLES:
        for action in ("update", "delete", "truncate"):
            run(
                f"CREATE TRIGGER {table}_no_{action} BEFORE {action} ON {table}"
                " FOR EACH STATEMENT EXECUTE FUNCTION projects_keep_history()"
            )


def unguard(apps: StateApps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    if schema_editor.connection.vendor == "sqlite":
        for table in TABLES:
            for action in ("update", "delete", "replace"):
                schema_editor.execute(f"DROP TRIGGER IF EXISTS {table}_no_{action}")
    else:
        schema_editor.execute("DROP FUNCTION IF EXISTS projects_keep_history CASCADE")


class Migration(migrations.Migration):
    dependencies = [("projects", "0001_initial")]
    operations = [migrations.RunPython(guard, unguard)]
