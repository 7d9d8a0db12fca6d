import pkgutil

from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from tests import fixtures

pytest_plugins = [
    f"tests.fixtures.{name}" for _, name, _ in pkgutil.iter_modules(fixtures.__path__)
]

settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")
# Hypothesis would also draw the literals of whichever modules are loaded, so that a test's examples
# would depend on the tests that ran before it.
providers._get_local_constants = lambda: providers._local_constants
