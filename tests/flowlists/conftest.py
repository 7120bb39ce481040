import importlib.util

import pytest
from support import ROOT, SHARED


@pytest.fixture(scope="session")
def measuring():
    """The script that gives the figures of the manual."""
    if not (SHARED / "factors").is_dir():
        pytest.skip("the characterisation factors are not here")
    spec = importlib.util.spec_from_file_location("flow_scores", ROOT / "benchmarks" / "flow_scores.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture(scope="session")
def scorer(measuring):
    return measuring.scorer()
