"""Allocation, signs, units, formulas and spreads in ILCD, judged by what openLCA calculates from them."""

import pytest
from invented import (
    ENERGY,
    es2,
    fields,
    flow,
    ilcd,
    parameter2,
    property2,
    quantity,
    row2,
    row3,
    save,
    shares3,
    spread2,
    tag,
    uid,
    variable3,
)
from openlca_mirror import imported, inventory, needs_mirror, notes
from pytest import approx
from support import SHARED, contents
from written import both_ecospolds, convert, datasets, extension, number, numbers, text

import lcaconv

pytestmark = needs_mirror
CASES = SHARED / "cases"
any_profile = pytest.mark.parametrize("profile", [None, "openlca"])
PRODUCT = row2("p", 1, "out0")
GROSS = "93a60a56-a3c8-14da-a746-0800200c9a66"


def opened(source, folder, **options):
    return imported(convert(CASES / source if isinstance(source, str) else source, "ilcd", folder, **options))


def quantity_of(row):
    return row.flow_xml.find(".//{*}referenceToFlowPropertyDataSet").get("refObjectId")


def with_approach(files, approach):
    method = tag(
        "modellingAndValidation", tag("LCIMethodAndAllocation", fields(LCIMethodApproaches=approach))
    )
    return {
        name: xml.replace("</processInformation>", "</processInformation>" + method)
        for name, xml in files.items()
    }


@any_profile
def test_the_default_allocation_is_applied(profile, tmp_path):
    model = opened("allocation-default", tmp_path, profile=profile)
    smoke = [inventory(model, f"dairy {name}")["smoke"] for name in ("one", "two", "three", "four")]
    assert smoke == approx([0.8, 0.3, 0.8, 0.3])


def sharing(*burdens, b=1):
    """2 kg of a have the price 6 and the heat 1."""
    a = row2("a", 2, "out0", "kg", property2("price", 6), property2("heat", 1))
    others = row2("b", 4, "out2", "kg", property2("price", b), property2("heat", 2)), row2("c", 1, "out2")
    return es2("a", a, *others, row2("x", 8, "out4"), *burdens, masterAllocationPropertyId=uid("price"))


def test_a_product_without_a_share_bears_nothing(tmp_path):
    model = opened(sharing(b=0), tmp_path)
    assert [inventory(model, "a", product).get("x", 0) for product in "abc"] == [4, 0, 0]


@pytest.mark.parametrize(("profile", "own", "share"), [(None, None, 0.75), ("openlca", uid("heat"), 0.2)])
def test_a_product_that_the_process_uses_is_shared_too(profile, own, share, tmp_path):
    link = {"id": uid("own use"), "activityLinkId": uid("activity a"), "specificAllocationPropertyId": own}
    model = opened(sharing(row2("a", 1, "in5", **link)), tmp_path, profile=profile)
    assert inventory(model, model.find("a", "a")) == approx({"x": 8 * 0.75 / (2 - share)})
    assert not notes(model, "tie")


@pytest.mark.parametrize(
    ("approach", "marks", "expected"),
    [
        ("Allocation - market value", {}, 0.75),
        ("Allocation - marginal causality", {}, 0.1),
        (None, {}, 0.1),
        (None, {"olca_amount": 1}, 1),
    ],
)
def test_the_first_approach_chooses_between_two_sets(approach, marks, expected, tmp_path):
    products = row3("a", 1, "Output", shares3({1: 75}), **marks), row3("b", 1, "Output", shares3({2: 25}))
    source = ilcd("a", *products, row3("x", 1, "Output", shares3({1: 10, 2: 90})))
    source = with_approach(source, approach) | flow("a") | flow("b") | flow("x", "Elementary")
    between = convert(source, "es2", tmp_path)
    assert inventory(opened(between, tmp_path), "a") == approx({"x": expected})
    assert between.said("assumed", "allocation") == bool(marks)


def test_a_share_that_three_decimals_change_is_reported(tmp_path):
    result = convert(sharing(b=1e-5), "ilcd", tmp_path)
    assert any("three decimals" in entry.message for entry in result.report.entries("changed"))


@any_profile
def test_avoided_waste_earns_its_credit(profile, tmp_path):
    assert inventory(opened("avoided-waste", tmp_path, profile=profile), "brickworks") == approx(
        {"leachate": 2.25}
    )


def test_waste_to_a_treatment_of_plus_one_is_a_burden(tmp_path):
    model = opened("waste-to-positive-treatment", tmp_path)
    assert list(inventory(model, "cup").values()) == approx([0.2])
    assert not notes(model, "reference", "cut-off")


def test_a_waste_that_an_ilcd_process_takes_in_stays_without_effect(tmp_path):
    source = ilcd("kiln", row3("p", 1, "Output"), row3("w", 2, "Input")) | flow("p") | flow("w", "Waste")
    source |= ilcd("dump", row3("w", 1, "Input"), row3("x", 3, "Output")) | flow("x", "Elementary")
    assert inventory(opened(source, tmp_path, profile="openlca"), "kiln") == {}


@pytest.mark.parametrize("through", [None, "es1", "es2"])
def test_reminder_flows_are_documented_and_not_counted(through, tmp_path):
    source = CASES / "reminder-flow"
    result = convert(
        convert(source, through, tmp_path) if through else source, "ilcd", tmp_path, profile="openlca"
    )
    assert inventory(imported(result), "rope making") == approx({"carbon dioxide (fossil)": 2})
    assert "1.7 kg" in text(result["rope making"]["hemp"].xml, "generalComment")


@both_ecospolds
def test_the_carry_brings_a_reminder_flow_back(to, tmp_path):
    there = convert(CASES / "reminder-flow", to, tmp_path, carry=True)
    hemp = convert(there, "ilcd", tmp_path)["rope making"]["hemp"]
    assert (there["rope making"]["hemp"].amount, number(hemp.xml, "meanAmount")) == (0, 1.7)
    assert text(hemp.xml, "functionType") == "General reminder flow"


def test_two_spellings_of_a_unit_give_one_flow(tmp_path):
    result = convert(CASES / "unit-spellings", "ilcd", tmp_path)
    assert result["oven"]["gas"].flow == result["gas well"]["gas"].flow


def test_two_units_of_a_dimension_that_ilcd_lacks_give_one_flow(tmp_path):
    source = es2("p", PRODUCT, row2("grid", 2, "in5", "MW")) | es2(
        "grid", row2("grid", 500, "out0", "kW"), row2("x", 1, "out4")
    )
    assert inventory(opened(source, tmp_path), "p") == approx({"x": 4})


def amounts_and_units(model):
    return [(e.amount * e.scale, e.flow.units.unit) for e in model.processes[0].exchanges[1:]]


def test_hours_and_euros_arrive_under_ids_that_openlca_does_not_know(tmp_path):
    assert amounts_and_units(opened("time-unit", tmp_path)) == [(6, "h")]
    model = opened(es2("p", PRODUCT, row2("x", 2, "in5", "year"), row2("y", 3, "in5", "EUR 2000")), tmp_path)
    assert amounts_and_units(model) == [(2 * 8760, "h"), (3, "EUR 2000")]


def test_the_profile_mends_the_units_of_ilcd_itself(tmp_path):
    rows = row3("p", 1, "Output"), row3("days", 2, "Input"), row3("sacks", 3, "Input")
    source = (
        ilcd("p", *rows) | flow("p") | flow("days", "Product", ("c0447923-0e60-4b3c-97c2-a86dddd9eea5", 1))
    )
    source |= flow("sacks", "Product", (uid("weight"), 25)) | quantity("weight", ("kg", 1))
    model = opened(source, tmp_path, profile="openlca")
    assert amounts_and_units(model) == [(2, "d"), (75, "kg")]
    assert not notes(model, "unit")


def test_gross_and_net_energy_are_different_properties(tmp_path):
    wood = row2(
        "Energy, gross calorific value, in wood", 1, "in4", "MJ", where=("natural resource", "biotic")
    )
    source = es2("p", PRODUCT, wood, row2("heat", 1, "in5", "kWh"))
    source |= es2(
        "q", row2("q", 1, "out0"), row2("gas", 1, "in5", "kWh"), row2("heat", 1, "in5", "MJ"), energyValues=2
    )
    source |= es2("heat", row2("heat", 1, "out0", "MJ"), energyValues=1)
    result = convert(source, "ilcd", tmp_path)
    rows = result["p"].rows[-1], result["p"]["heat"], result["q"]["gas"], result["q"]["heat"]
    assert [(quantity_of(row), row.amount) for row in rows] == [
        (GROSS, 1),
        (ENERGY, 3.6),
        (GROSS, 3.6),
        (ENERGY, 1),
    ]


def test_two_products_of_one_activity_get_two_names(tmp_path):
    names = {found.name for found in convert(CASES / "same-name", "ilcd", tmp_path).datasets}
    assert names == {"cogeneration | heat", "cogeneration | power"}


@any_profile
def test_a_stale_formula_is_kept_as_text(profile, tmp_path):
    result = convert(CASES / "stale-formula", "ilcd", tmp_path, profile=profile)
    model = imported(result)
    assert (inventory(model, "kiln"), notes(model, "formula", "differs")) == ({"soot": 0.25, "smoke": 3}, [])
    assert "load * 0.5" in text(result.only["soot"].xml, "generalComment")
    assert "load * missing" in text(result.only["smoke"].xml, "generalComment")


def test_a_stale_parameter_keeps_its_value_for_those_that_use_it(tmp_path):
    stated = parameter2("k", 1), parameter2("m", 5, formula="k * 2")
    result = convert(
        es2("p", PRODUCT, row2("x", 6, "out4", mathematicalRelation="m + k"), *stated), "ilcd", tmp_path
    )
    model = imported(result)
    model.processes[0].scope.define("k", 10.0)
    assert inventory(model, "p") == {"x": 15}
    assert any(b"k * 2" in data for data in contents(result.path).values())


@pytest.mark.parametrize("case", ["unknown-function", "formula-dialect"])
def test_every_formula_lives_in_openlca(case, tmp_path):
    model = opened(case, tmp_path)
    assert not notes(model, "formula", "differs")
    assert all(exchange.formula for exchange in model.processes[0].exchanges if not exchange.provides)


def test_a_formula_of_openlca_is_read_in_its_dialect(tmp_path):
    stated = variable3("k", 3), variable3("temp_olca_param0", 9, formula="-k^2")
    used = row3("x", 9, "Output", fields(referenceToVariable="temp_olca_param0"), mean=1)
    source = ilcd("p", row3("p", 1, "Output"), used, variables=stated) | flow("p") | flow("x", "Elementary")
    model = opened(source, tmp_path, profile="openlca")
    model.processes[0].scope.define("k", 4.0)
    assert inventory(model, "p") == {"x": 16}


def test_a_formula_that_is_switched_off_keeps_its_unit(tmp_path):
    stated = variable3("on", 0), variable3("temp_olca_param0", 0, formula="on * 2")
    typed = {"olca_amount": 0, "olca_unitId": uid("t"), "olca_propertyId": uid("weight")}
    used = row3("x", 0, "Output", fields(referenceToVariable="temp_olca_param0"), mean=1, **typed)
    source = ilcd("p", row3("p", 1, "Output"), used, variables=stated) | flow("p")
    source |= flow("x", "Elementary", (uid("weight"), 1))
    for name, xml in quantity("weight", ("kg", 1), ("t", 1000)).items():
        source[name] = xml.replace(
            '<unit dataSetInternalID="1"', f'<unit olca:unitId="{uid("t")}" dataSetInternalID="1"'
        )
    model = opened(source, tmp_path, profile="openlca")
    model.processes[0].scope.define("on", 1.0)
    assert inventory(model, "p") == {"x": 2000}


@pytest.mark.parametrize("variables", [(), (variable3("k", 3),)])
def test_a_mean_amount_that_contradicts_the_result_is_named(variables, tmp_path):
    used = row3("x", 7, "Output", fields(referenceToVariable="k" if variables else None), mean=2)
    source = (
        ilcd("p", row3("p", 1, "Output"), used, variables=variables) | flow("p") | flow("x", "Elementary")
    )
    result = convert(source, "ilcd", tmp_path, profile="openlca")
    assert inventory(imported(result), "p") == {"x": 7}
    assert result.said("repaired", "resultingAmount")
    assert "meanAmount contradicts resultingAmount" in str(lcaconv.validate(result.path.parent / "in"))


def deviation(dataset, name):
    """Of an exchange that multiplies a normal variable, and has no spread of its own."""
    row = dataset[name].xml
    (variable,) = [
        x for x in dataset.all("variableParameter") if x.get("name") == text(row, "referenceToVariable")
    ]
    assert (text(variable, "uncertaintyDistributionType"), text(row, "uncertaintyDistributionType")) == (
        "normal",
        None,
    )
    return number(variable, "relativeStandardDeviation95In") * abs(number(row, "meanAmount"))


def test_small_normal_spreads_arrive_and_come_back(tmp_path):
    result = convert(CASES / "small-normal", "ilcd", tmp_path, profile="openlca")
    assert [deviation(result.only, name) for name in ("soot", "smoke")] == approx([0.0004, 0.0014], rel=0.01)
    assert inventory(imported(result), "kiln") == approx({"soot": 0.002, "smoke": 0.007})
    back = convert(result, "es1", tmp_path).only
    assert numbers(back["soot"].xml, "standardDeviation95") == approx((0.0008,))


def normal(amount, spread):
    return spread2("normal", meanValue=amount, varianceWithPedigreeUncertainty=spread**2)


@pytest.mark.parametrize(("amount", "spread"), [(3, 1.26e-5), (0, 2e-4), (-0.002, 4e-4), (5e7, 2e6)])
def test_a_normal_spread_of_any_size_arrives(amount, spread, tmp_path):
    source = es2("p", PRODUCT, row2("x", amount, "out4", "kg", normal(amount, spread)))
    result = convert(source, "ilcd", tmp_path, profile="openlca")
    assert deviation(result.only, "x") == approx(spread, rel=0.01)
    assert inventory(imported(result), "p").get("x", 0) == approx(amount)


def test_a_parameter_with_a_small_spread_can_still_be_set(tmp_path):
    used = row2("x", 0.004, "out4", "kg", normal(0.004, 2e-4), mathematicalRelation="k * 2")
    source = es2("p", PRODUCT, used, parameter2("k", 0.002, normal(0.002, 1e-4)))
    result = convert(source, "ilcd", tmp_path, profile="openlca")
    spreads = [x for x in result.only.all("variableParameter") if text(x, "uncertaintyDistributionType")]
    assert [number(x, "relativeStandardDeviation95In") / number(x, "meanValue") for x in spreads] == approx(
        [0.05, 0.05]
    )
    model = imported(result)
    model.processes[0].scope.define("k", 3.0)
    assert inventory(model, "p") == approx({"x": 6})


@pytest.mark.parametrize(("amount", "typed"), [(2000, "2"), (5000, None)])
def test_a_remainder_without_a_digest_notes_the_amount_instead(amount, typed, tmp_path):
    rows = row3("p", 1, "Output"), row3("x", 2000, "Output", olca_amount=2)
    (process,) = lcaconv.read(
        save(ilcd("p", *rows) | flow("p") | flow("x", "Elementary"), tmp_path / "in")
    ).processes
    *changes, digest = process.remainder["ilcd"]
    path = "processDataSet/exchanges/exchange/@dataSetInternalID=2/foreign attributes/{urn:lcaconv}amount"
    process.remainder["ilcd"] = [*changes, digest._replace(path=path, was="", value="2000")]
    process.exchange("x").amount = amount
    lcaconv.write([process], tmp_path / "out", to="ilcd", flows="keep")
    x = datasets(tmp_path / "out")[0]["x"]
    assert (x.amount, extension(x.xml, "amount"), x.xml.get("{urn:lcaconv}amount")) == (amount, typed, None)


def test_a_formula_that_would_stop_the_import_by_its_length_is_not_attached(tmp_path):
    used = row2("x", 3000, "out4", mathematicalRelation="+".join(["k"] * 3000), variableName="x")
    found = convert(es2("p", PRODUCT, used, parameter2("k", 1)), "ilcd", tmp_path).only
    assert (found["x"].amount, found.all("formula"), found.all("referenceToVariable")) == (3000, [], [])


def test_a_use_of_its_own_product_that_openlca_would_misread_is_reported(tmp_path):
    used = row2("a", 1, "in5", id=uid("own use"), specificAllocationPropertyId=uid("heat"))
    assert convert(sharing(used), "ilcd", tmp_path).said("assumed", "allocation")
