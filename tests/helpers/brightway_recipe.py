"""Importing into Brightway as the manual says, and calculating there."""

import contextlib
import re

from support import ROOT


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
