"""Calculating a converted system as its receivers do, without lcaconv."""

import contextlib
import importlib
import math
import re
import sys
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
TOOLS = ROOT.parent / "shared" / "tools"


@cache
def lcisolve():
    """The mirror of openLCA's calculation that comes with the corpus."""
    sys.path.append(str(TOOLS))
    return importlib.import_module("lcisolve")


def unsolved_in_openlca(path):
    """The ids of the processes that have no finite inventory."""
    model, unsolved = lcisolve().Model(path), set()
    for process in model.processes:
        try:
            if not all(map(math.isfinite, model.totals(process).values())):
                unsolved.add(process.id)
        except lcisolve().Unsolvable:
            unsolved.add(process.id)
    return unsolved


def follow_recipe(folder, to):
    """Run the manual's code on `converted` in a folder, and return the database that it writes."""
    page = (ROOT / "docs" / "importers.md").read_text("utf-8")
    code = re.search(r"```python\n(import bw2data.*?)```", page, re.S)[1]
    if to == "es1":
        call = re.search(r"`(bw2io\.SingleOutputEcospold1Importer\(.*?\))`", page)[1]
        code = re.sub(r"bw2io\.SingleOutputEcospold2Importer\(.*\)", call, code)
    names = {}
    with contextlib.chdir(folder):
        exec(code, names)
    return names["bw2data"].Database("mine")


def brightway_scores(database, method):
    """By name, for one unit of each process. One solution of the transposed system gives them all."""
    import bw2calc
    from scipy.sparse.linalg import spsolve

    nodes = list(database)
    lca = bw2calc.LCA({nodes[0]: 1}, method)
    lca.load_lci_data()
    lca.load_lcia_data()
    direct = lca.characterization_matrix.diagonal() @ lca.biosphere_matrix
    scores = spsolve(lca.technosphere_matrix.T.tocsc(), direct).reshape(-1)
    return [(node["name"], float(scores[lca.dicts.product[node.id]])) for node in nodes]
