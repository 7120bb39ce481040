import os
from pathlib import Path

import generate
import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    # The index of the flow lists stays out of the user's own cache.
    os.environ.setdefault("LCACONV_CACHE", str(Path(__file__).parents[1] / ".lcaconv_cache"))
    if not hasattr(config, "workerinput"):
        generate.fetch()
