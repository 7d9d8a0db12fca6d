"""What is the same in every installation: apps, middleware, limits, logging."""

import warnings

# pyHanko imports a key type that we never use, and that its own dependency has deprecated.
warnings.filterwarnings("ignore", message=".*DSA.*", module="pyhanko")

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.contrib.humanize",
    "django.forms",
    "bearings.catalog",
    "checks.sheets",
    "checks.teams",
    "checks.jobs",
    "checks.products",
    "checks.thermal",
    "checks.calculator",
    "checks.projects",
    "checks.tenders",
    "checks.schedules",
    "checks.api",
    "checks.operation",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
    "ninja",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "checks.operation.request_size.refuse_large_requests",
    "checks.operation.error_pages.ExplainMissingPango",
]

ROOT_URLCONF = "checks.config.urls"
WSGI_APPLICATION = "checks.config.wsgi.application"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

FORM_RENDERER = "checks.config.forms.FormRenderer"

STATIC_URL = "static/"
# Served from where they are installed, so there is no collectstatic step.
WHITENOISE_USE_FINDERS = True

# A form with 200 load rows has about 4,500 fields.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000
DATA_UPLOAD_MAX_NUMBER_FILES = 5
# Whole requests. Each upload has a tighter limit of its own; only a project's ZIP file is larger.
MAX_REQUEST_MB = 25
MAX_SIGNED_IN_REQUEST_MB = 520
DATA_UPLOAD_MAX_MEMORY_SIZE = MAX_REQUEST_MB * 2**20

TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "discreet": {
            "class": "checks.operation.logs.DiscreetFormatter",
            "format": "%(asctime)s %(levelname)s %(name)s: %(message)s",
        },
    },
    "handlers": {
        "stderr": {"class": "logging.StreamHandler", "formatter": "discreet", "level": "WARNING"},
    },
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        # Its advice names a setting that operators do not have. The error page logs ours.
        "django.security.DisallowedHost": {"level": "CRITICAL"},
    },
}
