"""Real files arrive whole in a real project, and bw2calc finds their results."""

import importlib
import json
import math
import sys
from collections import Counter

import bw_projects as bw
import pytest
from bakery import BAKERY, EXACT_SHARE, inventory
from pytest import approx
from support import SHARED, needs_corpus

import lcaconv
from lcaconv.pivot import allocation

pytestmark = pytest.mark.filterwarnings("ignore")
SIMAPRO = [
    *(f"bw/{name}.csv" for name in ("allocation", "external_documents_and_literature_references", "process")),
    *(f"bw/{name}.csv" for name in ("process_with_invalid_lognormal_scale", "project_params", "stages")),
    *(f"bw/{name}.csv" for name in ("waste", "waste_scenario", "weird_units")),
    *("olca/beef.csv", "olca/process.csv", "scripts/lcopt.csv", "scripts/pizzol.csv"),
]
SMALL = [
    "corpus/es1/antelope-uslci.zip",
    "corpus/es2/ocelot",
    "corpus/ilcd/indata-epd",
    "samples/jsonld/bw2io",
]
USLCI = [
    "corpus/es1/uslci-2021.zip",
    "corpus/es2/uslci-2018.zip",
    "samples/jsonld/uslci-2017.zip",
    "samples/jsonld/uslci-2025.zip",
    "samples/simapro/olca/uslci-2017.zip",
]


def imported(source):
    name = bw.new_name()
    return name, lcaconv.to_brightway(source, name, jobs=1)


def expected_edges(source):
    """For each node, the number of its edges. An allocated process gives one node for each product."""
    sizes = Counter()
    for process in lcaconv.read(source, jobs=1).processes:
        products = allocation.products(process)
        if len(products) > 1 and allocation.is_allocated(process):
            sizes.update(len(process.exchanges) - len(products) + 1 + (not p.amount) for p in products)
        else:
            sizes[
                len(process.exchanges) + (not any(e.is_product and e.amount for e in process.exchanges))
            ] += 1
    return sizes


def assert_arrives_and_solves(source):
    name, report = imported(source)
    assert report.ok, report
    nodes = bw.processes(name)
    assert len(nodes) == report.processes
    assert Counter(len(node.exchanges()) for node in nodes) == expected_edges(source)
    results = bw.all_totals(name)
    assert all(map(math.isfinite, results.values()))
    return name, results


def matrix_entries(name):
    """Elementary flows go by what they are, as each import has a database of its own for the unmapped."""
    flows = {
        flow.key: (flow["name"].casefold(), flow["unit"], tuple(flow["categories"]))
        for database in bw.bw2data().databases
        if database in (f"{name} biosphere", bw.bw2data().config.biosphere)
        for flow in bw.bw2data().Database(database)
    }
    entries = Counter()
    for node in bw.processes(name):
        for edge in node.exchanges():
            row = flows.get(edge["input"], edge["input"][1])
            entries[node["code"], edge["type"], row] += edge["amount"]
    return dict(entries)


def assert_comes_back(name, results, folder, formats):
    """By its matrices: the solver's rounding in a large system depends on the order of the nodes."""
    back = lcaconv.from_brightway(name)
    assert back.report.ok, back.report
    assert matrix_entries(imported(back)[0]) == approx(matrix_entries(name), rel=1e-9, abs=0)
    for to in formats:
        report = lcaconv.write(back, folder / f"{to}.zip", to=to)
        assert (report.ok, report.processes) == (True, len(results)), report


def test_the_bakery_gives_its_result_on_paper():
    bw.full_project()
    name, report = imported(BAKERY)
    assert bw.totals(bw.node(name, "bread baking")) == approx(inventory(EXACT_SHARE), rel=1e-6)
    assert [flow.name for flow in report.unmapped_flows] == ["Flour dust"]
    assert [node["name"] for node in bw.bw2data().Database(f"{name} biosphere")] == ["Flour dust"]
    assert report.summary().startswith(f"Wrote 6 processes to {name}")


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd", "jsonld", "simapro", "json"])
def test_the_bakery_leaves_in_any_format_with_its_result(to, tmp_path):
    bw.small_project()
    lcaconv.write(lcaconv.from_brightway(imported(BAKERY)[0]), tmp_path / "out.zip", to=to, flows="keep")
    lcaconv.to_brightway(tmp_path / "out.zip", "again", ignore_carry=True)
    (bread,) = [node for node in bw.processes("again") if node["name"].startswith("bread")]
    assert bw.totals(bread) == approx(inventory(EXACT_SHARE), rel=1e-6)


@needs_corpus
@pytest.mark.parametrize("model", ["openlca-model", "openlca-model-2"])
def test_the_openlca_models_give_their_results(model):
    # Without a biosphere, the flows keep the names and units of results.json.
    bw.small_project(biosphere=None)
    name, _ = imported(SHARED / "samples" / model / "json-ld.zip")
    again, _ = imported(lcaconv.from_brightway(name))
    results = json.loads((SHARED / "samples" / model / "results.json").read_text())["results"]
    stated = [result for result in results if result["allocation"] == "as defined in processes"]
    assert len(stated) == 10

    def calculated(database, result):
        node = bw.node(database, result["process"], result["demand"]["flow"])
        return bw.totals(node, math.copysign(result["demand"]["amount"], node["production amount"]))

    for result in stated:
        expected = {row["flow"]: row["amount"] for row in result["inventory"]}
        assert calculated(name, result) == approx(expected, rel=1e-4), result["process"]
        assert calculated(again, result) == approx(expected, rel=1e-4), result["process"]
    bw.full_project()
    name, _ = imported(SHARED / "samples" / model / "json-ld.zip")
    for result in stated:
        expected = sorted(row["amount"] for row in result["inventory"])
        assert sorted(calculated(name, result).values()) == approx(expected, rel=1e-4), result["process"]


@needs_corpus
def test_an_aggregated_data_set_keeps_its_climate_score(tmp_path):
    sys.path.append(str(SHARED / "tools"))
    scores = importlib.import_module("lciscore").scores
    bw.full_project()
    source = SHARED / "corpus/ilcd/jrc-sdk.zip"
    name, _ = imported(source)
    (node,) = [node for node in bw.processes(name) if node["name"].startswith("Polyethylene")]
    (expected,) = [s["climate change"] for key, s in scores(source).items() if key.startswith("Polyethylene")]
    score = bw.climate_score(node, node["production amount"])
    assert expected and score == approx(expected, rel=0.01)
    back = lcaconv.from_brightway(name).get(id=node["code"])
    for to in ("es2", "ilcd"):
        lcaconv.write(back, tmp_path / to, to=to, carry=False)
        assert scores(tmp_path / to)[""]["climate change"] == approx(score, rel=1e-4 if to == "es2" else 0.01)


@needs_corpus
@pytest.mark.parametrize("path", [*SMALL, *(f"samples/simapro/{name}" for name in SIMAPRO)])
def test_samples_arrive_solve_and_come_back(path, tmp_path):
    bw.small_project()
    assert_comes_back(*assert_arrives_and_solves(SHARED / path), tmp_path, ["json"])


@needs_corpus
@pytest.mark.whole
@pytest.mark.parametrize("path", [*USLCI, "corpus/ilcd/tiangong.zip"])
def test_whole_databases_arrive_solve_and_come_back(path, tmp_path):
    bw.full_project()
    import bw2calc

    name, results = assert_arrives_and_solves(SHARED / path)
    largest = max(bw.processes(name), key=lambda node: len(node.technosphere()))
    lca = bw2calc.LCA({largest: 1}, use_distributions=True, seed_override=1)
    lca.lci()
    for _ in range(20):
        next(lca)
        assert math.isfinite(lca.inventory.sum())
    assert_comes_back(name, results, tmp_path, [])
