import pkgutil

from hypothesis import HealthCheck, settings

from tests import fixtures

pytest_plugins = [
    f"tests.fixtures.{name}" for _, name, _ in pkgutil.iter_modules(fixtures.__path__)
]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")
