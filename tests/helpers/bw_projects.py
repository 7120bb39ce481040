"""Brightway projects for tests, and what bw2calc calculates in them."""

import csv
import gzip
import importlib
import os
import sys
import tempfile
from collections import Counter
from functools import cache
from itertools import count

from support import SHARED

_numbers = count()
SMALL_BIOSPHERE = {
    "349b29d1-3e58-4c66-98b9-9d1a076efd2e": ("Carbon dioxide, fossil", ("air",), "kilogram"),
    "da1157e2-7593-4dfd-80dd-a3449b37a4d8": ("Methane, non-fossil", ("air",), "kilogram"),
    "88d06db9-59a1-4719-9174-afeb1fa4026a": ("Oil, crude", ("natural resource", "in ground"), "kilogram"),
    "cc6a1abb-b123-4ca6-8f16-38209df609be": (
        "Carbon dioxide, in air",
        ("natural resource", "in air"),
        "kilogram",
    ),
}


@cache
def _folder():
    return tempfile.TemporaryDirectory(prefix="brightway-", ignore_cleanup_errors=True)


def bw2data():
    """It reads the variable when it is imported, and must never open the user's own projects."""
    if "bw2data" not in sys.modules:
        os.environ["BRIGHTWAY2_DIR"] = _folder().name
    module = importlib.import_module("bw2data")
    assert "Brightway3" not in module.projects.dir.parts, "bw2data was imported without BRIGHTWAY2_DIR"
    return module


def write(name, nodes):
    bw2data().Database(name).write({(name, code): node for code, node in nodes.items()}, searchable=False)


def small_project(biosphere="biosphere3"):
    """A new project, with four flows."""
    bw2data().projects.set_current(f"small {next(_numbers)}")
    flows = {
        code: {
            "name": name,
            "categories": levels,
            "unit": unit,
            "type": "emission" if len(levels) == 1 else "natural resource",
        }
        for code, (name, levels, unit) in SMALL_BIOSPHERE.items()
    }
    if biosphere:
        write(biosphere, flows)
    return bw2data()


def full_project():
    """The one project with ecoinvent 3.9's flows, as they come with bw2io."""
    bw2data().projects.set_current("full")
    if "biosphere3" not in bw2data().databases:
        importlib.import_module("bw2io").create_default_biosphere3()
    return bw2data()


def new_name():
    return f"database {next(_numbers)}"


def processes(database):
    return [node for node in bw2data().Database(database) if not node.get("cut-off")]


def node(database, name, product=None):
    (found,) = [
        n for n in processes(database) if n["name"] == name and product in (None, n.get("reference product"))
    ]
    return found


def edge(activity, name):
    (found,) = [e for e in activity.exchanges() if name in (e.get("name"), e.input["name"])]
    return found


def totals(activity, amount=1, by="name"):
    """The inventory, in which resources and emissions both count as positive."""
    import bw2calc

    lca = bw2calc.LCA({activity: amount})
    lca.lci()
    found, amounts = Counter(), lca.inventory.sum(axis=1)
    for key, row in lca.dicts.biosphere.items():
        # The solver leaves rounding noise where nothing flows.
        if abs(amounts[row, 0]) > 1e-13:
            found[bw2data().get_node(id=key)[by]] += float(amounts[row, 0])
    return dict(found)


def all_totals(database):
    """For one unit of each product, the sum of all elementary flows. One solution gives them all."""
    import bw2calc
    import numpy
    from scipy.sparse.linalg import spsolve

    lca = bw2calc.LCA({processes(database)[0]: 1})
    lca.load_lci_data()
    direct = numpy.asarray(lca.biosphere_matrix.sum(axis=0), dtype=float).reshape(-1)
    direct = (
        direct
        if direct.size == lca.technosphere_matrix.shape[0]
        else numpy.ones(lca.technosphere_matrix.shape[0])
    )
    found = spsolve(lca.technosphere_matrix.T.tocsc().astype(float), direct).reshape(-1)
    return {n["code"]: float(found[lca.dicts.product[n.id]]) for n in processes(database)}


def climate_score(activity, amount):
    with gzip.open(SHARED / "factors" / "ecoinvent-3.9.csv.gz", "rt", encoding="utf-8") as text:
        factors = {
            r["uuid"]: float(r["factor"]) for r in csv.DictReader(text) if r["category"] == "climate change"
        }
    return sum(factors.get(code, 0) * total for code, total in totals(activity, amount, "code").items())
