"""Two models that openLCA exported and calculated give its results again, whichever way they travel."""

import json

import pytest
from openlca_mirror import imported, inventory, needs_mirror, notes
from pytest import approx
from support import SHARED, contents

import lcaconv

pytestmark = needs_mirror
both_models = pytest.mark.parametrize("name", ["openlca-model", "openlca-model-2"])
ROUTES = [(None, True), *((through, carry) for through in ("es2", "es1") for carry in (True, False))]


def export(name):
    return SHARED / "samples" / name / "ilcd.zip"


def maker(model, name, product):
    """By its name, since EcoSpold 1 calls a product after its process."""
    (found,) = [
        process
        for process in model.processes
        if process.name in (name, f"{name} | {product}", f"{name} | {name}")
    ]
    return found


def assert_calculates_as_openlca_did(path, name):
    model = imported(path)
    results = json.loads((SHARED / "samples" / name / "results.json").read_text())["results"]
    stated = [result for result in results if result["allocation"] == "as defined in processes"]
    assert len(stated) == 10
    for result in stated:
        process = maker(model, result["process"], result["demand"]["flow"])
        expected = {
            row["flow"]: row["amount"] if row["direction"] == "output" else -row["amount"]
            for row in result["inventory"]
        }
        assert inventory(model, process) == approx(expected, rel=1e-4), result["process"]
    assert not notes(model, "tie", "formula", "differs", "unit", "dropped", "reference", "unallocated")
    return model


@both_models
@pytest.mark.parametrize("split", [False, True])
@pytest.mark.parametrize(("through", "carry"), ROUTES)
def test_every_route_gives_the_results(name, through, carry, split, tmp_path):
    source, options = export(name), {"flows": "keep", "carry": carry, "jobs": 1}
    if through:
        lcaconv.convert(source, source := tmp_path / "between", to=through, **options)
    lcaconv.convert(source, tmp_path / "out", to="ilcd", profile="openlca", split=split, **options)
    assert_calculates_as_openlca_did(tmp_path / "out", name)


@both_models
def test_the_results_stay_without_a_profile(name, tmp_path):
    lcaconv.convert(export(name), tmp_path / "out", to="ilcd", flows="keep", jobs=1)
    assert_calculates_as_openlca_did(tmp_path / "out", name)


def test_a_parameter_still_moves_the_result(tmp_path):
    lcaconv.convert(
        export("openlca-model"), tmp_path / "out", to="ilcd", flows="keep", profile="openlca", jobs=1
    )
    model = imported(tmp_path / "out")
    model.find("apple growing").scope.define("n_applied", 40.0)
    # A fifth of the nitrogen is leached, and 24 t of apples bear three quarters of it.
    assert inventory(model, "apple growing")["Nitrate"] == approx(0.2 * 40 * 62 / 14 * 0.75 / 24000)


def test_what_only_openlca_states_is_read():
    processes = {process.label: process for process in lcaconv.read(export("openlca-model")).processes}
    pressing, growing = processes["apple pressing"], processes["apple growing"]
    assert (pressing.exchange("apple juice").share, pressing.modelling.allocation_method) == (95, "economic")
    (causal,) = pressing.allocation_sets
    assert causal.by_exchange[pressing.exchange("cider apples").id] == {"1": 70, "2": 30}
    assert [other.shares for other in processes["cogeneration"].allocation_sets] == [{"1": 40, "2": 60}]
    assert growing.exchange("Copper").uncertainty.pedigree == (3, 2, 4, 1, 2)
    assert (growing.time.start, growing.time.end) == ("2023-04-01", "2026-09-30")
    assert [p.variable for p in growing.parameters if p.scope] == ["co2_per_kg_diesel"]


def test_an_export_does_not_contradict_itself():
    report = lcaconv.read(export("openlca-model")).report
    assert not [entry for entry in report.entries("repaired") if "contradicts" in entry.message]


def test_an_edit_beats_the_copies_that_openlca_prefers(tmp_path):
    edited = lcaconv.read(export("openlca-model"))
    processes = {process.label: process for process in edited.processes}
    processes["apple growing"].exchange("Nitrate").amount = 32
    pressing = processes["apple pressing"]
    pressing.exchange("Water, river").shares = {"1": 10.0, "2": 90.0}
    lcaconv.write(edited, tmp_path / "out", to="ilcd", flows="keep")
    model = imported(tmp_path / "out")
    assert inventory(model, "apple growing")["Nitrate"] == approx(32 * 0.75 / 24000)
    shares = {
        key[1].flow.name: share
        for key, (share, _) in model.find("apple pressing").shares.items()
        if key[0].name == "apple juice"
    }
    assert (shares["Water, river"], shares["cider apples"]) == (0.1, 0.95)


def test_a_typed_amount_that_an_edit_left_behind_is_named(tmp_path):
    for name, data in contents(export("openlca-model")).items():
        if name.endswith(".xml"):
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(data.replace(b"Amount>0.48<", b"Amount>0.96<"))
    entries = lcaconv.read(tmp_path).report.entries("repaired")
    assert [entry.values for entry in entries if "contradicts" in entry.message] == [
        ("Carbon dioxide, fossil: 480, 0.96",)
    ]
