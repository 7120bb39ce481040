"""What the tests of JSON-LD share: the real packages, the outside tools, and invented documents."""

import importlib
import json
import sys
from collections import Counter
from pathlib import PurePosixPath

import pytest
from support import SHARED, contents

import lcaconv

SAMPLES = SHARED / "samples"
needs_samples = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the real packages are not here")

_SCHEMA_2 = {
    "input": "isInput",
    "avoidedProduct": "isAvoidedProduct",
    "quantitativeReference": "isQuantitativeReference",
    "inputParameter": "isInputParameter",
    "infrastructureProcess": "isInfrastructureProcess",
    "infrastructureFlow": "isInfrastructureFlow",
    "referenceUnit": "isRefUnit",
    "referenceFlowProperty": "isRefFlowProperty",
    "copyright": "isCopyrightProtected",
    "pedigreeUncertainty": "dqEntry",
}
_NOT_CONVERTED = ("categories", "lcia_", "product_systems", "bin")


def tool(name):
    """One of the tools that come with the samples. They share no code with lcaconv."""
    sys.path.insert(0, str(SHARED / "tools"))
    try:
        return importlib.import_module(name)
    finally:
        sys.path.pop(0)


def convert(source, out, to, **options):
    return lcaconv.convert(source, out, to=to, force=True, jobs=1, **{"flows": "keep", **options})


def documents(path, folder):
    return [
        json.loads(data) for name, data in contents(path).items() if PurePosixPath(name).parent.name == folder
    ]


def json_values(path):
    """Every value of a package's converted entities, with its entity and field. References count by id."""
    values = Counter()

    def walk(entity, field, node):
        if isinstance(node, list):
            for item in node:
                walk(entity, field, item)
        elif isinstance(node, dict):
            is_own = field.count(".") == 0 or field.endswith((".exchanges", ".parameters", ".units"))
            keys = (
                ["internalId"]
                if field.endswith(".exchange")
                else node
                if is_own or "@id" not in node
                else ["@id"]
            )
            for key in keys:
                if key in node and key not in ("@context", "@type", "lcaconv"):
                    walk(entity, f"{field}.{_SCHEMA_2.get(key, key)}", node[key])
        elif value := f"{node:.12g}" if type(node) in (int, float) else " ".join(str(node).split()):
            values[entity, field, value] += 1

    for name, data in contents(path).items():
        if "/" in name and name.endswith(".json") and not name.startswith(_NOT_CONVERTED):
            tree = json.loads(data)
            walk(tree["@id"], name.partition("/")[0], tree)
    return values
