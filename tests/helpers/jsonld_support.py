"""What the tests of JSON-LD share: the real packages, the outside tools, and invented documents."""

import importlib
import json
import sys
from collections import Counter
from pathlib import PurePosixPath
from uuid import NAMESPACE_URL, uuid5

import pytest
from olca_schema import units as olca_units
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


# openLCA's ids, as olca-schema lists them.
MASS = {"@id": olca_units.property_ref("kg").id, "name": "Mass"}
VOLUME = {"@id": olca_units.property_ref("l").id, "name": "Volume"}
ECOINVENT_SYSTEM = {"@id": "e7ac7cf6-5457-453e-99f9-d889826fffe8"}


def uid(name):
    return str(uuid5(NAMESPACE_URL, name))


def ref(name):
    return {"@id": uid(name), "name": name}


def unit(name):
    known = olca_units.unit_ref(name)
    return {"@id": known.id if known else uid(name), "name": name}


def flow(name, kind="PRODUCT", litres=None):
    """In kg, of which one may have some litres."""
    factors = [{"flowProperty": MASS, "conversionFactor": 1.0, "isRefFlowProperty": True}]
    factors += [{"flowProperty": VOLUME, "conversionFactor": litres / 1000}] if litres else []
    category = "Elementary flows/Emission to air/unspecified" if kind == "ELEMENTARY" else "Pottery"
    return {
        "@type": "Flow",
        **ref(name),
        "flowType": f"{kind}_FLOW",
        "category": category,
        "flowProperties": factors,
    }


def row(name, amount, side="out", in_unit="kg", **more):
    measure = VOLUME if in_unit in ("l", "m3") else MASS
    stated = {"flow": ref(name), "amount": amount, "isInput": side == "in", "unit": unit(in_unit)}
    return stated | {"flowProperty": measure} | more


def process(name, *rows, **more):
    """The first row is the reference."""
    exchanges = [{"internalId": n, "isQuantitativeReference": n == 1} | r for n, r in enumerate(rows, 1)]
    return {"@type": "Process", **ref(name), "processType": "UNIT_PROCESS", "exchanges": exchanges, **more}


def parameter(name, value=None, formula=None, **more):
    stated = {
        "@type": "Parameter",
        **ref(name),
        "isInputParameter": not formula,
        "value": value,
        "formula": formula,
    }
    return {key: item for key, item in stated.items() if item is not None} | more


def factor(method, product, value, exchange=None, **more):
    stated = {"allocationType": f"{method}_ALLOCATION", "product": ref(product), "value": value, **more}
    return stated | ({"exchange": {"internalId": exchange}} if exchange else {})


def mass_group(**factors):
    units = [
        unit(name) | {"conversionFactor": size, "isRefUnit": name == "kg"} for name, size in factors.items()
    ]
    group = {"@id": olca_units.group_ref("kg").id, "name": "Units of mass"}
    return [
        {"@type": "UnitGroup", **group, "units": units},
        {"@type": "FlowProperty", **MASS, "unitGroup": group},
    ]


FLOWS = [flow(name) for name in ("jug", "plate", "clay")]
FLOWS += [flow("oil", litres=1.25), flow("shards", "WASTE"), flow("smoke", "ELEMENTARY")]
_FOLDERS = {"Process": "processes", "FlowProperty": "flow_properties", "UnitGroup": "unit_groups"}
_FOLDERS |= {"Category": "categories", "Currency": "currencies", "ProductSystem": "product_systems"}


def package(folder, *entities):
    """A package of the entities and of FLOWS. It has no unit groups unless they are given."""
    for entity in (*FLOWS, *entities):
        path = folder / _FOLDERS.get(entity["@type"], f"{entity['@type'].lower()}s") / f"{entity['@id']}.json"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(entity, indent=1))
    (folder / "openlca.json").write_text('{"schemaVersion": 5}')
    return folder


def kiln():
    """A process with some of everything, and what it refers to."""
    spread = {"distributionType": "NORMAL_DISTRIBUTION", "mean": 2.4, "sd": 0.5}
    made = process(
        "kiln",
        row("jug", 2, costValue=30.0, currency=ref("Euro")),
        row("plate", 1),
        row("clay", 0.004, "in", "t", description="dug nearby", defaultProvider=ref("pit")),
        row("oil", 2.5, "in", "l", amountFormula="burn * hours", uncertainty=spread),
        row("smoke", 9.0, amountFormula="hours * soot", dqEntry="(1;2;3;4;5)", baseUncertainty=1.05),
        row("shards", 0.5, location=ref("Faraway")),
        parameters=[parameter("hours", 5.0), parameter("burn", 0.5, "1 / 2")],
        defaultAllocationMethod="ECONOMIC_ALLOCATION",
        allocationFactors=[
            factor("ECONOMIC", "jug", 0.75, formula="3 / 4"),
            factor("ECONOMIC", "plate", 0.25),
            factor("PHYSICAL", "jug", 0.6),
            factor("PHYSICAL", "plate", 0.4),
        ],
        exchangeDqSystem=ECOINVENT_SYSTEM,
        location=ref("Faraway"),
        category="Pottery/Firing",
        otherProperties={"shelf": [1, {"row": "B"}]},
        glaze="blue",
        processDocumentation={
            "validFrom": "2011-01-01-05:00",
            "dataGenerator": ref("Works"),
            "sources": [ref("Log")],
        },
    )
    return [
        made,
        process("pit", row("clay", 1), row("smoke", 0.5)),
        parameter("soot", 0.4),
        parameter("spare", 7.0, description="used by no process"),
        {
            "@type": "Location",
            **ref("Faraway"),
            "code": "FA",
            "geometry": {"type": "Point", "coordinates": [1.5, 2.5]},
        },
        {"@type": "Currency", **ref("Euro"), "code": "EUR", "conversionFactor": 1.1},
        {"@type": "Actor", **ref("Works"), "address": "Kiln Lane 1", "city": "Clayton", "zipCode": "12"},
        {"@type": "Source", **ref("Log"), "textReference": "Firing log", "year": 2011},
    ]


def smoke(path, name):
    """What openLCA calculates for one reference unit."""
    return sum(tool("lcisolve").inventory(path, name).values())


def messages(report, kind):
    return " ".join(f"{entry} {entry.values}" for entry in report.entries(kind))
