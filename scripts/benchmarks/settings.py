"""The product's settings, with one more route."""

from checks.config.settings import *  # noqa: F403

ROOT_URLCONF = "scripts.benchmarks.urls"
