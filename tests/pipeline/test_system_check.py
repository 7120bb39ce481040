"""What leaves a system without a solution is named, and spoils no other process."""

import math
import random

import numpy as np
import pytest
from invented import es1, es2, flow, ilcd, row1, row2, row3, save, shares3, uid
from openlca_mirror import imported, inventory
from pytest import approx
from support import CORPUS, SHARED, needs_corpus
from written import convert

import lcaconv
from lcaconv import Kind
from lcaconv.pipeline.loops import Graph, barren_loops
from lcaconv.reporting.link_fields import NO_PROVIDER, UNSOLVABLE


def named(entries):
    return sorted({entry.dataset for entry in entries if entry.field == UNSOLVABLE})


def system(uses, stated=False):
    """Each process makes 1 kg of its name, and emits 1 kg."""
    files = {}
    for name, inputs in uses.items():
        rows = [
            row2(x, a, "in5", id=uid(f"use {x}"), activityLinkId=uid(f"activity {x}") if stated else None)
            for x, a in inputs.items()
        ]
        files |= es2(name, row2(name, 1, "out0"), *rows, row2("smoke", 1, "out4"))
    return files


def linked(result):
    return {(d.name, row.name) for d in result.datasets for row in d.rows if row.link}


BARREN = [
    ({"a": {"a": 1}}, ["a"]),
    ({"a": {"a": 1.2}}, ["a"]),
    ({"a": {"b": 4}, "b": {"c": 0.5}, "c": {"a": 0.5}}, ["a", "b", "c"]),
    ({"a": {"a": 0.5, "b": 0.5}, "b": {"a": 1}}, ["a", "b"]),
]
SOUND = {"user": {"a": 2, "power": 1}, "power": {"power": 0.1, "coal": 900}, "coal": {"power": 0.0009}}
SOUND_LINKS = {(name, x) for name, inputs in SOUND.items() for x in inputs}


@pytest.mark.parametrize(("uses", "culprits"), BARREN)
def test_no_barren_loop_is_inferred(uses, culprits, tmp_path):
    result = convert(system(uses | SOUND), "es2", tmp_path)
    assert linked(result) == SOUND_LINKS
    assert named(result.report) == culprits
    assert [e.dataset for e in result.report.entries(Kind.UNLINKED) if e.field == NO_PROVIDER] == culprits


@pytest.mark.parametrize(("uses", "culprits"), BARREN)
def test_a_stated_one_is_kept_and_named(uses, culprits, tmp_path):
    source = save(system(uses | SOUND, stated=True), tmp_path / "source")
    result = convert(source, "es2", tmp_path)
    assert linked(result) == {(name, x) for name, inputs in (uses | SOUND).items() for x in inputs}
    assert named(result.report) == named(lcaconv.validate(source)) == culprits


def test_only_the_inferred_links_of_a_loop_go(tmp_path):
    result = convert(system({"a": {"b": 1}}, stated=True) | system({"b": {"a": 1}}), "es2", tmp_path)
    assert linked(result) == {("a", "b")}


@needs_corpus
@pytest.mark.parametrize("stated", [False, True])
@pytest.mark.parametrize("uses", [BARREN[0][0], BARREN[2][0]])
def test_openlca_cannot_close_the_loop_again(uses, stated, tmp_path):
    result = convert(system(uses | {"user": {"a": 2}}, stated), "ilcd", tmp_path, profile="openlca")
    assert inventory(imported(result), "user") == {"smoke": approx(3)}


@pytest.mark.parametrize("own_use", [0, 1e6])
def test_a_table_of_sectors_that_is_barren_throughout(own_use, tmp_path):
    sectors = [f"sector {n}" for n in range(8)]
    uses = {name: dict.fromkeys(sectors, 1e6) | {name: own_use} for name in sectors}
    result = convert(system(uses), "es2", tmp_path)
    assert ({(a, b) for a, b in linked(result) if a != b}, named(result.report)) == (set(), sectors)


def test_units_and_shares_count(tmp_path):
    in_tonnes = es1("a", row1("a", 1, "out0", "t"), row1("a", 1000, "in5"), unit="t")
    assert named(convert(in_tonnes, "es2", tmp_path).report) == ["a"]
    for used, culprits in ((1.5, []), (2, ["mill"])):
        rows = [row3(x, 1, "Output", shares3({n: 50})) for n, x in enumerate("ab", 1)]
        mill = ilcd("mill", *rows, row3("b", used, "Input")) | flow("a") | flow("b")
        assert named(convert(mill, "es2", tmp_path).report) == culprits


def test_treatments_that_pass_all_their_waste_to_each_other(tmp_path):
    files = {}
    for name, other in ("ab", "ba"):
        files |= es2(name, row2(name, -1, "out0"), row2(other, 1, "out3"))
    assert named(convert(files, "es2", tmp_path).report) == ["a", "b"]


@pytest.mark.parametrize(
    "rows", [[row2("p", 0, "out0")], [row2("p", 1, "out0"), row2("x", "NaN", "out4")], []]
)
def test_a_process_that_cannot_be_calculated_is_named(rows, tmp_path):
    result = convert(es2("p", *rows, row2("y", 1, "out4")) | system({"user": {}}), "es2", tmp_path)
    assert named(result.report) == ["p"]


def test_a_reference_of_zero_provides_nothing(tmp_path):
    assert not linked(convert(es2("p", row2("p", 0, "out0")) | system({"user": {"p": 1}}), "es2", tmp_path))


def test_a_reference_that_openlca_cannot_calculate_is_named_for_it(tmp_path):
    source = ilcd("roasting", row3("beans", 100, "Input")) | flow("beans")
    assert [named(convert(source, to, tmp_path).report) for to in ("ilcd", "es2")] == [["roasting"], []]


@pytest.mark.parametrize(("kind", "emitted", "warned"), [(2, 0, True), (2, 1, False), (1, 0, False)])
def test_a_result_without_an_inventory(kind, emitted, warned, tmp_path):
    source = save(es2("p", row2("p", 1, "out0"), row2("x", emitted, "out4"), type=kind), tmp_path)
    assert [p.severity for p in lcaconv.validate(source) if "inventory" in p.message] == ["warning"] * warned


@needs_corpus
def test_the_published_empty_result():
    assert any("no inventory" in p.message for p in lcaconv.validate(SHARED / "cases" / "empty-result"))


def graph_of(rows):
    graph = Graph()
    for uses in rows:
        graph.add(uses.items())
    return graph


def test_a_short_loop_is_found_within_a_large_one():
    rng = random.Random(1)
    rows = [dict.fromkeys(rng.sample(range(1500), 5), 0.9 / 5) for _ in range(1500)]
    units = [10 ** rng.uniform(-6, 6) for _ in rows]

    def loops():
        scaled = [{j: a * units[i] / units[j] for j, a in uses.items()} for i, uses in enumerate(rows)]
        return [loop.nodes for loop in barren_loops(graph_of(scaled))]

    assert loops() == []
    rows[7][1200] = rows[1200][31] = rows[31][7] = 1
    assert loops() == [[7, 31, 1200]]


@pytest.mark.parametrize("step", [1, -1])
def test_a_long_ring(step):
    rows = [{(n + step) % 1200: 1.0} for n in range(1200)]
    assert list(barren_loops(graph_of(rows))) == [(list(range(1200)), True)]


def test_a_loop_is_barren_if_an_eigenvalue_says_so():
    rng, verdicts = random.Random(2), []
    for _ in range(300):
        rows = [{rng.randrange(8): rng.uniform(0, 1.1) for _ in range(2)} for _ in range(8)]
        matrix = np.array([[uses.get(j, 0) for j in range(8)] for uses in rows])
        verdicts.append(max(abs(np.linalg.eigvals(matrix))) >= 1)
        assert bool(list(barren_loops(graph_of(rows)))) == verdicts[-1]
    assert 50 < sum(verdicts) < 250


def unsolved_in_openlca(path):
    model = imported(path)

    def is_finite(process):
        try:
            return all(map(math.isfinite, model.totals(process).values()))
        except ValueError:
            return False

    return {process.id for process in model.processes if not is_finite(process)}


@needs_corpus
@pytest.mark.whole
@pytest.mark.parametrize("name", ["es1/uslci-2021.zip", "es2/uslci-2018.zip", "ilcd/tiangong.zip"])
def test_openlca_calculates_every_process_that_is_not_named(name, tmp_path):
    out = tmp_path / "out.zip"
    report = lcaconv.convert(CORPUS / name, out, to="ilcd", profile="openlca", carry=False, jobs=1)
    unsolved = unsolved_in_openlca(out)
    print(f"{name}: {report.processes - len(unsolved)} of {report.processes} are finite")
    assert unsolved <= {entry.dataset_id for entry in report if entry.field == UNSOLVABLE}
