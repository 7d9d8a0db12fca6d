"""The database itself refuses to change the figures of an edition that is in use."""

from typing import Any

from django.db import migrations

CREATE = {
    "sqlite": [
        """
        CREATE TRIGGER catalog_edition_frozen BEFORE UPDATE ON catalog_edition
        WHEN OLD.in_use AND (
            NOT NEW.in_use OR NEW.parameters IS NOT OLD.parameters OR NEW.key IS NOT OLD.key
            OR NEW.product_id IS NOT OLD.product_id OR NEW.owner IS NOT OLD.owner
        )
        BEGIN SELECT RAISE(ABORT, 'an edition in use is frozen'); END
        """
    ],
    "postgresql": [
        """
        CREATE FUNCTION catalog_refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
        BEGIN
            RAISE EXCEPTION 'an edition in use is frozen' USING ERRCODE = 'restrict_violation';
        END $$
        """,
        """
        CREATE TRIGGER catalog_edition_frozen BEFORE UPDATE ON catalog_edition FOR EACH ROW
        WHEN (
            OLD.in_use AND (NEW.in_use, NEW.parameters, NEW.key, NEW.product_id, NEW.owner)
            IS DISTINCT FROM (OLD.in_use, OLD.parameters, OLD.key, OLD.product_id, OLD.owner)
        )
        EXECUTE FUNCTION catalog_refuse_change()
        """,
    ],
}
DROP = {
    "sqlite": ["DROP TRIGGER catalog_edition_frozen"],
    "postgresql": ["DROP FUNCTION catalog_refuse_change CASCADE"],
}


def run(statements: dict[str, list[str]]) -> Any:
    def operation(apps: Any, schema_editor: Any) -> None:
        for statement in statements[schema_editor.connection.vendor]:
            schema_editor.execute(statement)

    return operation


class Migration(migrations.Migration):
    dependencies = [("catalog", "0001_initial")]
    operations = [migrations.RunPython(run(CREATE), run(DROP))]
