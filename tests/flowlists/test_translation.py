"""Moving an exchange to another flow list keeps what its numbers mean."""

import csv

import pytest
from invented import es1, es2, row1, row2, save, spread2, uid
from pytest import approx
from written import assert_formulas_hold, convert, every_target, number, numbers

import lcaconv

OIL = "88d06db9-59a1-4719-9174-afeb1fa4026a"
FOSSIL = "349b29d1-3e58-4c66-98b9-9d1a076efd2e"
MJ_PER_KG = 43.4
PRODUCT = row2("p", 1, "out0")
GROUND = ("natural resource", "in ground")
BURNING = es2(
    "p",
    PRODUCT,
    row2(
        "Oil, crude",
        2,
        "in4",
        "t",
        spread2("triangular", minValue=1, mostLikelyValue=2, maxValue=4),
        where=GROUND,
        flow=OIL,
        variableName="oil",
        mathematicalRelation="1 + 1",
    ),
    row2("Carbon dioxide, fossil", 6000, "out4", flow=FOSSIL, mathematicalRelation="oil * 3000"),
)


def test_a_factor_applies_to_amount_spread_and_formula(tmp_path):
    result = convert(BURNING, "ilcd", tmp_path, flows=None)
    _, oil, gas = result.only.rows
    k = 1000 * MJ_PER_KG
    assert (oil.amount, oil.unit, gas.amount, gas.unit) == (approx(2 * k), "MJ", 6000, "kg")
    assert (number(oil.xml, "minimumAmount"), number(oil.xml, "maximumAmount")) == approx((k, 4 * k))
    assert not {oil.flow, gas.flow} & {OIL, FOSSIL}
    assert_formulas_hold(result.only, 3)


@pytest.mark.parametrize(("carry", "unit", "k"), [(False, "kg", 1000), (True, "t", 1)])
def test_the_way_back_undoes_the_factor(carry, unit, k, tmp_path):
    there = convert(BURNING, "ilcd", tmp_path, flows=None, carry=carry)
    found = convert(there, "es2", tmp_path, flows=None).only
    oil = found["Oil, crude"]
    assert (oil.flow, oil.unit, oil.amount) == (OIL, unit, approx(2 * k))
    triangle = numbers(oil.xml.find(".//{*}triangular"), "minValue", "mostLikelyValue", "maxValue")
    assert triangle == approx((k, 2 * k, 4 * k))
    assert_formulas_hold(found, 2)


def test_two_exchanges_that_reach_one_flow_stay_two(tmp_path):
    rows = [
        row1("Nitrate", amount, "out4", category="water", subCategory=place)
        for amount, place in ((2, "river"), (3, "lake"))
    ]
    _, a, b = convert(es1("p", row1("p", 1, "out0"), *rows), "ilcd", tmp_path, flows=None).only.rows
    assert (a.flow, a.amount, b.amount) == (b.flow, 2, 3)


def test_an_unmapped_flow_keeps_its_identity(tmp_path):
    result = convert(es2("p", PRODUCT, row2("Pixie dust", 2, "out4")), "ilcd", tmp_path, flows=None)
    assert (result.only["Pixie dust"].flow, result.only["Pixie dust"].amount) == (uid("Pixie dust"), 2)
    assert [flow.name for flow in result.report.unmapped_flows] == ["Pixie dust"]
    assert result.said("unmapped", "flow")


def test_its_own_format_and_json_map_nothing_unless_asked(tmp_path):
    source = es2("p", PRODUCT, row2("Carbon dioxide, fossil", 2, "out4", "t"))
    own = uid("Carbon dioxide, fossil")
    assert convert(source, "es2", tmp_path, flows=None).only.rows[1].flow == own
    lcaconv.convert(save(source, tmp_path / "in"), tmp_path / "pivot", to="json")
    assert lcaconv.read(tmp_path / "pivot").processes[0].exchanges[1].flow.id == own
    asked = convert(source, "es2", tmp_path, flows="ecoinvent").only.rows[1]
    assert (asked.flow, asked.amount, asked.unit) == (FOSSIL, 2000, "kg")


@every_target
def test_the_unmapped_flows_can_be_filled_in_and_used(to, tmp_path):
    source = es2(
        "p", PRODUCT, row2("Pixie dust", 2, "out4", "kg", spread2("uniform", minValue=1, maxValue=3))
    )
    table = tmp_path / "mapping.csv"
    convert(source, to, tmp_path, flows="ef-3.1" if to == "ilcd" else "ecoinvent", unmapped=table)
    with table.open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (row["SourceFlowName"], row["SourceFlowUUID"]) == ("Pixie dust", uid("Pixie dust"))
    row |= {"TargetFlowName": "Glitter", "TargetUnit": "m3", "ConversionFactor": "0.25"}
    with table.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([row.keys(), row.values()])
    result = convert(source, to, tmp_path, flows=table)
    assert (result.only["Glitter"].amount, result.only["Glitter"].unit) == (0.5, "m3")
    uniform = convert(result, "es1", tmp_path).only["Glitter"].xml
    assert numbers(uniform, "minValue", "maxValue") == (0.25, 0.75)
    (unlisted,) = result.report.unmapped_flows
    assert "'Glitter', which is not known on the list" in unlisted.reason
