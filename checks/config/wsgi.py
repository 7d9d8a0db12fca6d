import os

from django.core.wsgi import get_wsgi_application

from checks.operation.data_folder import require_folder

from .warming import warm_up_in_background

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "checks.config.settings")
application = get_wsgi_application()
require_folder()
warm_up_in_background()
