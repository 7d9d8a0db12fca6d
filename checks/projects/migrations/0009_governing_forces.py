from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0008_stored_heat")]
    operations = [migrations.AddField("position", "governing_forces", models.JSONField(null=True))]
