"""What openLCA calculates from an output, by a mirror of it that shares no code with lcaconv."""

import importlib
import sys
from collections import defaultdict

import pytest
from support import SHARED

TOOLS = SHARED / "tools"
needs_mirror = pytest.mark.skipif(not (TOOLS / "lcisolve.py").exists(), reason="openLCA's mirror is not here")


def imported(result):
    """The database that openLCA makes of a path, or of the result of a conversion."""
    sys.path.append(str(TOOLS))
    writes, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        return importlib.import_module("lcisolve").Model(getattr(result, "path", result))
    finally:
        sys.path.remove(str(TOOLS))
        sys.dont_write_bytecode = writes


def inventory(model, process, product=None):
    """Signed amounts by the name of the flow, for one unit of a process's reference or of another product."""
    found = model.find(process) if isinstance(process, str) else process
    if product:
        found.reference = next(e for e in found.exchanges if e.provides and e.flow.name == product)
    totals = defaultdict(float)
    for (name, _), amount in model.inventory(found).items():
        totals[name] += amount
    return dict(totals)


def notes(model, *kinds):
    return [text for kind, text in model.notes() if kind in kinds]
