"""An amount is the same quantity in each format, and no unit is guessed."""

import pytest
from invented import (
    ENERGY,
    MASS,
    VOLUME,
    es1,
    es2,
    fields,
    flow,
    ilcd,
    property2,
    quantity,
    row1,
    row2,
    row3,
    spread3,
    uid,
    variable3,
)
from pytest import approx
from written import assert_formulas_hold, both_ecospolds, convert, number, numbers

# The flow property, its reference unit, and reference units per unit.
SPELLINGS = [
    (MASS, "kg", {"kg": 1, "g": 1e-3, "mg": 1e-6, "Mg": 1e3, "t": 1e3, "metric ton": 1e3}),
    (MASS, "kg", {"sh tn": 907.18474, "lb": 0.45359237, "lb av": 0.45359237}),
    (ENERGY, "MJ", {"MJ": 1, "kJ": 1e-3, "GJ": 1e3, "kWh": 3.6, "MWh": 3600, "btu": 0.001055056}),
    (VOLUME, "m3", {"m3": 1, "l": 1e-3, "L": 1e-3, "cu ft": 0.028316846592}),
    ("93a60a56-a3c8-13da-a746-0800200c9a66", "m3", {"Nm3": 1}),
    ("93a60a56-a3c8-19da-a746-0800200c9a66", "m2", {"m2": 1, "ha": 1e4}),
    ("838aaa23-0117-11db-92e3-0800200c9a66", "m", {"m": 1, "km": 1e3}),
    ("01846770-4cfe-4a25-8ad9-919d8d378345", "Item(s)", {"unit": 1, "Item(s)": 1, "p": 1}),
    ("93a60a56-a3c8-17da-a746-0800200c9a66", "kBq", {"kBq": 1, "Bq": 1e-3}),
    ("93a60a56-a3c8-21da-a746-0800200c9a66", "m2*a", {"m2a": 1, "m2*a": 1, "m2*year": 1}),
    ("441238a3-ba09-46ec-b35b-c30cfba746d1", "m3*a", {"m3a": 1, "m3*a": 1, "m3*year": 1}),
    ("e07b4169-bd86-4337-8fa6-1f76916475bf", "m*a", {"ma": 1, "m*year": 1}),
    (
        "838aaa20-0117-11db-92e3-0800200c9a66",
        "t*km",
        {"tkm": 1, "t*km": 1, "metric ton*km": 1, "kg*km": 1e-3, "t*mi": 1.609344},
    ),
    ("4872c95a-5f78-4572-883b-e076187ad87c", "Items*km", {"pkm": 1, "p*km": 1, "person*km": 1}),
    ("1cc347a0-3bd1-46db-a308-2707c68d2351", "Items*km", {"vkm": 1}),
]
REFERENCE_IDS = {key for key, _, _ in SPELLINGS}


def properties(row):
    """Those of an ILCD flow, the reference first."""
    return {
        x.find("{*}referenceToFlowPropertyDataSet").get("refObjectId"): number(x, "meanValue")
        for x in row.flow_xml.iterfind(".//{*}flowProperty")
    }


def using(*stated, more=(), variables=(), amount=2, **attributes):
    rows = row3("p", 1, "Output"), row3("x", amount, "Input", *more, **attributes)
    return ilcd("p", *rows, variables=variables) | flow("p") | flow("x", "Product", *stated)


@pytest.mark.parametrize(("build", "row"), [(es1, row1), (es2, row2)])
def test_each_spelling_reaches_its_reference_unit(build, row, tmp_path):
    cases = [(unit, key, base, k) for key, base, factors in SPELLINGS for unit, k in factors.items()]
    rows = [row(f"x{n}", 2, "in5", case[0]) for n, case in enumerate(cases)]
    result = convert(build("p", row("p", 1, "out0"), *rows), "ilcd", tmp_path)
    for found, (unit, key, base, k) in zip(result.only.rows[1:], cases, strict=True):
        assert (properties(found), found.unit, found.amount) == ({key: 1}, base, approx(2 * k)), unit
    assert not result.said("unmapped", "unit")


@pytest.mark.parametrize(
    ("key", "in_es1", "in_es2"),
    [
        (ENERGY, "MJ", "MJ"),
        ("93a60a56-a3c8-14da-a746-0800200c9a66", "MJ", "MJ"),
        ("9b784a67-fbb1-4ad2-8774-30c39643b844", "MJ", "MJ"),
        ("93a60a56-a3c8-13da-a746-0800200c9a66", "Nm3", "Nm3"),
        ("01846770-4cfe-4a25-8ad9-919d8d378345", "unit", "unit"),
        ("93a60a56-a3c8-21da-a746-0800200c9a66", "m2a", "m2*year"),
        ("838aaa20-0117-11db-92e3-0800200c9a66", "tkm", "metric ton*km"),
        ("4872c95a-5f78-4572-883b-e076187ad87c", "pkm", "person*km"),
        ("1cc347a0-3bd1-46db-a308-2707c68d2351", "vkm", "vkm"),
    ],
)
def test_reference_properties_give_the_usual_ecospold_names(key, in_es1, in_es2, tmp_path):
    for to, unit in (("es1", in_es1), ("es2", in_es2)):
        found = convert(using((key, 1)), to, tmp_path).only["x"]
        assert (found.amount, found.unit) == (2, unit)


@pytest.mark.parametrize("unit", ["pig place", "Sm3", "EUR2005", "ton"])
def test_a_unit_that_ilcd_lacks_gets_a_group_of_its_own(unit, tmp_path):
    result = convert(es2("p", row2("p", 2, "out0", unit)), "ilcd", tmp_path)
    found = result.only["p"]
    assert (found.amount, found.unit) == (2, unit)
    assert not properties(found).keys() & REFERENCE_IDS
    assert result.said("unmapped", "unit")
    assert convert(result, "es1", tmp_path).only["p"].unit == unit


def test_one_flow_in_two_units_stays_one_and_in_two_dimensions_becomes_two(tmp_path):
    rows = [row2("x", 2, "in5", unit, id=uid(unit)) for unit in ("kg", "t", "m3")]
    result = convert(es2("p", row2("p", 1, "out0"), *rows), "ilcd", tmp_path)
    kg, t, m3 = result.only.rows[1:]
    assert [(row.amount, row.unit) for row in (kg, t, m3)] == [(2, "kg"), (2000, "kg"), (2, "m3")]
    assert kg.flow == t.flow == uid("x") != m3.flow
    assert result.said("changed", "flow")


@both_ecospolds
def test_the_unit_group_of_the_input_names_the_unit(to, tmp_path):
    source = using((uid("weight"), 1)) | quantity("weight", ("t", 1), ("kg", 0.001))
    found = convert(source, to, tmp_path).only["x"]
    assert (found.amount, found.unit) == (2, "t")


@both_ecospolds
def test_the_unit_of_an_absent_flow_is_not_guessed(to, tmp_path):
    result = convert(ilcd("p", row3("p", 1, "Output"), row3("x", 2, "Input")) | flow("p"), to, tmp_path)
    assert (result.only["x"].amount, result.only["x"].unit) == (2, "unknown")
    assert result.said("filled in", "flow")


def test_es2_unit_ids(tmp_path):
    rows = [row1(unit, 1, "in5", unit) for unit in ("mg", "kg", "pig place")]
    found = convert(es1("p", row1("p", 1, "out0"), *rows), "es2", tmp_path).only
    ids = [row.xml.get("unitId") for row in found.rows]
    assert ids[0] == ids[2] == "487df68b-4994-4027-8fdc-a4dc298257b7"
    assert len(set(ids)) == 3


def test_further_properties_are_per_reference_unit(tmp_path):
    stated = property2("water", 200), property2("carbon content", 0.4, "dimensionless")
    result = convert(es2("p", row2("p", 1, "out0", "t", *stated)), "ilcd", tmp_path)
    assert properties(result.only["p"]) == {MASS: 1, uid("water"): 0.2, uid("carbon content"): 0.4}


def test_the_reference_among_several_properties_gives_the_unit(tmp_path):
    source = using((VOLUME, 1), (MASS, 800))
    found = convert(source, "es2", tmp_path).only["x"]
    (mass,) = found.xml.iterfind("{*}property")
    assert (found.amount, found.unit, mass.get("propertyId"), numbers(mass, "amount")) == (
        2,
        "m3",
        MASS,
        (800,),
    )
    assert properties(convert(source, "ilcd", tmp_path).only["x"]) == {VOLUME: 1, MASS: 800}


DECLARED = using(
    (MASS, 1000),
    (VOLUME, 0.5),
    more=[fields(referenceToVariable="k"), spread3("uniform", 1, 3)],
    variables=[variable3("k", 2)],
    mean=1,
)


@both_ecospolds
def test_a_declared_amount_multiplies(to, tmp_path):
    result = convert(DECLARED, to, tmp_path)
    found = result.only["x"]
    bounds = found.xml if to == "es1" else found.xml.find(".//{*}uniform")
    assert (found.amount, found.unit, *numbers(bounds, "minValue", "maxValue")) == (2000, "kg", 1000, 3000)
    assert result.said("changed", "amount")
    if to == "es2":
        assert numbers(found.xml.find("{*}property"), "amount") == (0.0005,)
        assert_formulas_hold(result.only)


def test_a_declared_amount_stays_in_ilcd(tmp_path):
    found = convert(DECLARED, "ilcd", tmp_path).only
    assert (found["x"].amount, properties(found["x"])) == (2, {MASS: 1000, VOLUME: 0.5})
    assert_formulas_hold(found)


# 2 t, as openLCA exports it: spread and formula are still in tonnes.
TYPED = using(
    more=[fields(referenceToVariable="temp_olca_param0"), spread3("normal", spread=0.1)],
    variables=[variable3("temp_olca_param0", 2, formula="1 + 1")],
    amount=2000,
    mean=1,
    olca_amount=2,
    olca_unitId=uid("t"),
    olca_propertyId=MASS,
)
# 2 l of a flow that has 0.00125 m3 per kg, which makes 1.6 kg.
IN_ANOTHER_PROPERTY = using(
    (MASS, 1),
    (VOLUME, 0.00125),
    more=[spread3("uniform", 1, 3)],
    amount=2 * 0.001 * 0.00125,
    olca_amount=2,
    olca_unitId=uid("l"),
    olca_propertyId=VOLUME,
)
DETOURS = pytest.mark.parametrize("detour", [None, {}, {"profile": "openlca"}])


@DETOURS
def test_what_openlca_states_in_the_typed_unit_is_scaled(detour, tmp_path):
    source = TYPED if detour is None else convert(TYPED, "ilcd", tmp_path, **detour)
    found = convert(source, "es2", tmp_path).only
    normal = found["x"].xml.find(".//{*}normal")
    assert numbers(normal, "meanValue", "varianceWithPedigreeUncertainty") == approx((2000, 100**2))
    assert_formulas_hold(found, 2)


@DETOURS
def test_an_openlca_amount_in_another_property_is_divided(detour, tmp_path):
    first = convert(IN_ANOTHER_PROPERTY, "ilcd", tmp_path, **detour or {})
    assert first.said("repaired", "amount")
    found = convert(IN_ANOTHER_PROPERTY if detour is None else first, "es1", tmp_path).only["x"]
    assert numbers(found.xml, "meanValue", "minValue", "maxValue") == approx((1.6, 0.8, 2.4))
