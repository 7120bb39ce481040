"""A converted formula still gives the converted amount."""

import pytest
from invented import (
    es1,
    es2,
    fields,
    flow,
    ilcd,
    parameter2,
    property2,
    row1,
    row2,
    row3,
    tag,
    uid,
    variable3,
)
from pytest import approx
from written import assert_formulas_hold, both_ecospolds, convert, number, text

PRODUCT = row2("p", 1, "out0")


def computing(formula, amount, *more):
    return es2("p", PRODUCT, row2("x", amount, "out4", mathematicalRelation=formula), *more)


def multiplying(name, amount, mean, *variables, kind="Elementary"):
    used = row3("x", amount, "Output", fields(referenceToVariable=name), mean=mean)
    return ilcd("p", row3("p", 1, "Output"), used, variables=variables) | flow("p") | flow("x", kind)


def variables(dataset):
    return {
        x.get("name"): (number(x, "meanValue"), text(x, "formula")) for x in dataset.all("variableParameter")
    }


def test_es1_gets_amounts_and_the_carry_brings_formulas_back(tmp_path):
    there = convert(computing("k + 1", 4, parameter2("k", 3)), "es1", tmp_path, carry=True)
    assert (there.only["x"].amount, there.only["x"].xml.get("formula")) == (4, None)
    assert convert(there, "es2", tmp_path).only["x"].xml.get("mathematicalRelation") == "k + 1"


def test_a_chemical_formula_is_not_a_mathematical_one(tmp_path):
    source = es1("p", row1("p", 1, "out0"), row1("x", 2, "out4", formula="CO2"))
    x = convert(source, "es2", tmp_path).only["x"].xml
    assert (x.get("formula"), x.get("mathematicalRelation")) == ("CO2", None)


@both_ecospolds
@pytest.mark.parametrize(("stated", "expected"), [(7, 7), (None, 6)])
def test_the_resulting_amount_is_computed_only_when_absent(stated, expected, to, tmp_path):
    assert convert(multiplying("k", stated, 2, variable3("k", 3)), to, tmp_path).only["x"].amount == expected


def test_variables_without_a_value_are_computed_in_order(tmp_path):
    stated = variable3("b", None, formula="a * 2"), variable3("a", None, formula="1 + 2")
    assert convert(multiplying("b", None, 2, *stated), "es2", tmp_path).only["x"].amount == 12


@pytest.mark.parametrize(("kind", "amount"), [("Elementary", 6), ("Waste", -6)])
def test_ilcd_variables_become_parameters(kind, amount, tmp_path):
    source = multiplying("b", 6, 2, variable3("a", 1), variable3("b", 3, formula="A + 2"), kind=kind)
    found = convert(source, "es2", tmp_path).only
    assert [x.get("variableName") for x in found.all("flowData/{*}parameter")] == ["a", "b"]
    assert (found["x"].amount, found["x"].xml.get("isCalculatedAmount")) == (amount, "true")
    assert_formulas_hold(found, 2)


def test_an_ilcd_exchange_names_its_variable_without_regard_to_case(tmp_path):
    found = convert(multiplying("LOAD", None, 2, variable3("load", 3)), "es2", tmp_path).only
    assert found["x"].amount == 6
    assert_formulas_hold(found)


def test_unit_factors_and_flips_go_into_the_mean_amount(tmp_path):
    source = es2(
        "p",
        row2("p", -2, "out0", variableName="treated"),
        row2("power", 5, "in5", "kWh", variableName="power"),
        row2("x", 3, "out4", mathematicalRelation="POWER + treated"),
    )
    found = convert(source, "ilcd", tmp_path).only
    assert [(number(row.xml, "meanAmount"), row.amount) for row in found.rows] == [(-1, 2), (3.6, 18), (1, 3)]
    assert (variables(found)["treated"][0], variables(found)["power"][0]) == (-2, 5)
    assert_formulas_hold(found, 4)


FUEL = uid("exchange fuel")
REFERRED_TO = (
    row2(
        "fuel",
        -2,
        "out0",
        "t",
        property2("carbon", 700, variableName="carbon"),
        property2("ash", 70, mathematicalRelation="carbon / 10"),
        productionVolumeAmount=6,
        productionVolumeVariableName="volume",
        productionVolumeMathematicalRelation="k * 2",
    ),
    parameter2("k", 3),
)
FORMULAS = [
    (f"Ref('{FUEL}') * 2", -4),
    (f"Ref('{uid('k')}') + 1", 4),
    (f"Ref('{FUEL}','{uid('ash')}') + carbon", 770),
    (f"Ref('{FUEL}', 'ProductionVolume') + volume", 12),
    ("UnitConversion(k, 'pound avoirdupois', 'kg')", 3 * 0.45359237),
    ("k * 50% + 1", 2.5),
    ("IF(k > 2; ABS(1 - k); 9)", 2),
    ("sum(k; 1; 2) / average(2; 4)", 2),
    ("k^2 - 1", 8),
]


def referring(formula, amount):
    return es2("p", *REFERRED_TO, row2("x", amount, "out4", "g", mathematicalRelation=formula))


@pytest.mark.parametrize(("formula", "amount"), FORMULAS)
def test_formulas_hold_in_ilcd_and_back(formula, amount, tmp_path):
    there = convert(referring(formula, amount), "ilcd", tmp_path)
    assert there.only["x"].amount == approx(amount / 1000)
    assert not there.said("repaired", "formula")
    written = " ".join(formula or "" for _, formula in variables(there.only).values())
    assert not [word for word in ("Ref", "UnitConversion", "%", ",") if word in written]
    assert_formulas_hold(there.only, 4)
    assert_formulas_hold(convert(there, "es2", tmp_path).only, 4)


@pytest.mark.parametrize(("formula", "amount"), FORMULAS[:4])
def test_references_hold_when_an_exchange_takes_the_unit_of_its_provider(formula, amount, tmp_path):
    used = REFERRED_TO[0].replace("outputGroup>0</output", "outputGroup>3</output")
    source = computing(formula, amount, used, REFERRED_TO[1]) | es2("fuel", row2("fuel", -1, "out0"))
    found = convert(source, "es2", tmp_path, profile="brightway")["p"]
    assert (found["fuel"].amount, found["fuel"].unit, found["x"].amount) == (2000, "kg", amount)
    assert_formulas_hold(found, 3)


@pytest.mark.parametrize(
    ("formula", "amount", "written"),
    [
        ("k + 0,5", 3.5, "k+0.5"),
        ("if(k > 1, k, 2)", 3, "if(k>1;k;2)"),
        ("if(k > 1; 1,5; 2)", 1.5, "if(k>1;1.5;2)"),
        ("-k^2 + 1", -8, "-(k^2)+1"),
        ("if(k = 3; 1; 1/0)", 1, "if(k=3;1;1/0)"),
    ],
)
def test_commas_and_unsure_precedence_are_spelled_out(formula, amount, written, tmp_path):
    result = convert(computing(formula, amount, parameter2("k", 3)), "ilcd", tmp_path)
    assert [f.replace(" ", "") for _, f in variables(result.only).values() if f] == [written]
    assert not result.said("repaired", "formula")


def test_long_names_are_shortened_and_stay_apart(tmp_path):
    a, b = "n" * 45 + "a", "n" * 45 + "b"
    stated = variable3(a, 1), variable3(b, 3, formula=f"{a.upper()} + 2"), variable3("two words", 5)
    result = convert(multiplying(b, 6, 2, *stated), "es2", tmp_path)
    names = [x.get("variableName") for x in result.only.all("flowData/{*}parameter")]
    assert len(names) == 3 and all(len(name) <= 40 and " " not in name for name in names)
    assert result.said("changed", "variable")
    assert_formulas_hold(result.only, 2)


@pytest.mark.parametrize(
    "formula", ["k + 1", "k +* 1", "missing + 1", "loop + 0", "k / 0", "__import__('os')"]
)
def test_a_formula_that_fails_keeps_its_text_and_amount(formula, tmp_path):
    source = es2(
        "p",
        PRODUCT,
        row2("x", 9, "out4", variableName="loop", mathematicalRelation=formula),
        parameter2("k", 3),
    )
    result = convert(source, "ilcd", tmp_path)
    assert (result.only["x"].amount, variables(result.only)["loop"]) == (9, (9, formula))
    assert result.said("repaired", "formula")


def test_an_unknown_ilcd_variable_is_reported(tmp_path):
    result = convert(multiplying("missing", 6, 2, variable3("k", 3)), "es2", tmp_path)
    assert result.only["x"].amount == 6
    assert any("missing" in "".join(entry.values) for entry in result.report.entries("repaired"))


@pytest.mark.parametrize("to", ["es1", "ilcd"])
def test_text_variables_are_substituted(to, tmp_path):
    comment = tag(
        "generalComment",
        tag("text", "Then {{other}}.", index=2),
        tag("text", "Made in {{place}}.", index=1),
        tag("variable", "Atlantis", name="place"),
    )
    found = convert(es2("p", PRODUCT, comment=comment), to, tmp_path).only
    stated = (
        found.all("referenceFunction")[0].get("generalComment")
        if to == "es1"
        else found.all("generalComment")[0].text
    )
    assert " ".join(stated.split()).startswith("Made in Atlantis. Then {{other}}.")
