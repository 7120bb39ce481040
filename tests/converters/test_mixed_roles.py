"""Wastes taken in, products that are not the reference, and shares that are formulas."""

import bw_projects as bw
import jsonld_support as j
import pytest
import simapro_files as s
from pytest import approx

import lcaconv

pytestmark = pytest.mark.filterwarnings("ignore")
SMOKE = f"Carbon dioxide, fossil;;kg;10;{s.NONE}"
FIXED = "allocation formula became a number"


def summary(report):
    return " ".join(report.summary().split())


def sheet(folder, *blocks):
    return s.saved(folder, s.HEADER + "".join(blocks))


def dairy(folder):
    products = "cream;kg;1;fat*100;not defined;Tests;\nwhey;kg;1;100-fat*100;not defined;Tests;"
    fat = f"fat;0.8;{s.NONE}No;"
    return sheet(folder, s.block(Products=products, Emissions_to_air=SMOKE, Input_parameters=fat))


def pottery(folder, *factors, method="PHYSICAL"):
    rows = j.row("jug", 1), j.row("plate", 1), j.row("smoke", 10), j.row("clay", 1, "in")
    made = j.process(
        "firing",
        *rows,
        parameters=[j.parameter("part", 0.8)],
        allocationFactors=list(factors),
        defaultAllocationMethod=f"{method}_ALLOCATION",
    )
    return j.package(folder / "in", made)


def test_an_allocation_formula_from_simapro_follows_its_parameter_in_openlca(tmp_path):
    report = j.convert(dairy(tmp_path), tmp_path / "out.zip", "jsonld", carry=False)
    (written,) = j.documents(tmp_path / "out.zip", "processes")
    moved = [eval(row["formula"], {"fat": 0.3}) for row in written["allocationFactors"]]
    assert moved == approx([0.3, 0.7])
    assert FIXED not in summary(report)


def test_an_allocation_formula_from_openlca_follows_its_parameter_in_simapro(tmp_path):
    factors = (
        j.factor("PHYSICAL", "jug", 0.8, formula="part"),
        j.factor("PHYSICAL", "plate", 0.2, formula="1-part"),
    )
    report = j.convert(pottery(tmp_path, *factors), tmp_path / "out.csv", "simapro")
    cells = [row[3] for row in s.under(tmp_path / "out.csv", "Products") if row[0][:3] in ("jug", "pla")]
    assert [eval(cell, {"part": 0.3}) for cell in cells] == approx([30, 70])
    assert FIXED not in summary(report)
    j.convert(tmp_path / "out.csv", tmp_path / "back.zip", "jsonld")
    (back,) = j.documents(tmp_path / "back.zip", "processes")
    assert [row["formula"] for row in back["allocationFactors"]] == ["part", "1-part"]


def test_an_allocation_formula_that_a_format_lacks_is_named_and_carried(tmp_path):
    assert FIXED in summary(j.convert(dairy(tmp_path), tmp_path / "out.zip", "ilcd"))
    j.convert(tmp_path / "out.zip", tmp_path / "back.csv", "simapro")
    assert [row[3] for row in s.under(tmp_path / "back.csv", "Products")] == ["fat*100", "100-fat*100"]


def test_an_allocation_formula_that_a_split_applies_is_named(tmp_path):
    assert FIXED in summary(j.convert(dairy(tmp_path), tmp_path / "out.zip", "jsonld", split=True))


@pytest.mark.parametrize("to", ["jsonld", "simapro"])
def test_an_edited_share_wins_over_its_formula(to, tmp_path):
    (process,) = lcaconv.read(dairy(tmp_path), jobs=1).processes
    process.exchange("cream").share, process.exchange("whey").share = 60, 40
    lcaconv.write([process], tmp_path / "out.zip", to=to, flows="keep")
    (again,) = lcaconv.read(tmp_path / "out.zip", ignore_carry=True, jobs=1).processes
    assert [e.share for e in again.exchanges if e.is_product] == approx([60, 40])


def test_allocation_formulas_of_single_exchanges_are_named(tmp_path):
    factors = [j.factor("CAUSAL", "jug", 0.8, 3, formula="part"), j.factor("CAUSAL", "plate", 0.2, 3)]
    factors += [j.factor("CAUSAL", name, 0.5, 4) for name in ("jug", "plate")]
    report = j.convert(pottery(tmp_path, *factors, method="CAUSAL"), tmp_path / "out.zip", "ilcd")
    assert "formulas that differ by exchange" in summary(report)


def test_a_product_with_a_share_is_linked_beside_a_reference_of_amount_zero(tmp_path):
    products = "cream;kg;0;0;not defined;Tests;\nwhey;kg;2;100;not defined;Tests;"
    user = s.process("drink", Materials__fuels=f"whey;kg;1;{s.NONE}")
    source = sheet(tmp_path, s.block(Products=products, Emissions_to_air=SMOKE), user)
    j.convert(source, tmp_path / "out.zip", "jsonld")
    processes = {p["name"]: p for p in j.documents(tmp_path / "out.zip", "processes")}
    assert processes["drink"]["exchanges"][1]["defaultProvider"]["@id"] == processes["cream"]["@id"]


@pytest.mark.parametrize(
    ("heading", "is_turned"),
    [("Materials__fuels", True), ("Avoided_products", True), ("Waste_to_treatment", False)],
)
def test_a_treatment_that_is_listed_like_a_product_is_named(heading, is_turned, tmp_path):
    tip = s.block(Waste_treatment="rubble;kg;1;All waste types;Tests;", Emissions_to_air=SMOKE)
    source = sheet(tmp_path, tip, s.process("wall", **{heading: f"rubble;kg;2;{s.NONE}"}))
    assert ("opposite sign" in summary(j.convert(source, tmp_path / "out.zip", "jsonld"))) == is_turned


def test_what_earns_no_credit_in_brightway_earns_none_after_it(tmp_path):
    rows = j.row("jug", 1), j.row("shards", 2, "in"), j.row("plate", 4), j.row("smoke", 1)
    tip = j.process("tip", j.row("shards", 1, "in"), j.row("smoke", 3))
    press = j.process("press", j.row("plate", 1), j.row("smoke", 5))
    bw.small_project()
    lcaconv.to_brightway(j.package(tmp_path / "in", j.process("firing", *rows), tip, press), "kiln", jobs=1)
    lcaconv.write(lcaconv.from_brightway("kiln"), tmp_path / "out.zip", to="jsonld", flows="keep")
    (firing,) = [p for p in j.documents(tmp_path / "out.zip", "processes") if p["name"] == "firing"]
    # openLCA links product inputs and waste outputs, and nothing else.
    sides = {row["flow"]["name"]: (row["isInput"], row["amount"]) for row in firing["exchanges"]}
    assert (sides["shards"], sides["plate"]) == ((True, 2), (False, 4))


def test_a_waste_taken_in_earns_no_credit_after_ecospold_2(tmp_path):
    firing = j.process("firing", j.row("jug", 1), j.row("shards", 2, "in"), j.row("smoke", 1))
    tip = j.process("tip", j.row("shards", 1, "in"), j.row("smoke", 3))
    j.convert(j.package(tmp_path / "in", firing, tip), tmp_path / "between.zip", "es2", carry=False)
    j.convert(tmp_path / "between.zip", tmp_path / "out.zip", "jsonld")
    (firing,) = [p for p in j.documents(tmp_path / "out.zip", "processes") if p["name"] == "firing"]
    (shards,) = [row for row in firing["exchanges"] if row["flow"]["name"] == "shards"]
    assert (shards["isInput"], shards["amount"]) == (True, 2)
