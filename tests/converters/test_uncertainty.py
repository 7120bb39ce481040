"""Distributions and pedigree scores mean the same in each format's standard fields."""

import math

import numpy as np
import pytest
from invented import (
    es1,
    es2,
    flow,
    ilcd,
    parameter2,
    property2,
    row1,
    row2,
    row3,
    spread2,
    spread3,
    tag,
    variable3,
)
from pytest import approx
from support import XML_FORMATS
from written import convert, every_target, extension, number, numbers, text

import lcaconv

V = 0.0024
G = math.exp(2 * math.sqrt(V))
TOTAL = "varianceWithPedigreeUncertainty"
SCORES = (
    "reliability",
    "completeness",
    "temporalCorrelation",
    "geographicalCorrelation",
    "furtherTechnologyCorrelation",
)
PEDIGREE = tag("pedigreeMatrix", **dict(zip(SCORES, (2, 3, 1, 4, 1), strict=True)))
ES2 = {
    "lognormal": {"meanValue": 2, "mu": math.log(2), TOTAL: V},
    "normal": {"meanValue": 2, TOTAL: 0.09},
    "triangular": {"minValue": 1, "mostLikelyValue": 1.5, "maxValue": 4},
    "uniform": {"minValue": 1, "maxValue": 4},
    "undefined": {"minValue": 1, "maxValue": 4, "standardDeviation95": 0.5},
    "beta": {"minValue": 1, "mostFrequentValue": 1.5, "maxValue": 4},
    "gamma": {"shape": 3, "scale": 0.5, "minValue": 0.25},
    "binomial": {"n": 8, "p": 0.25},
}
ES1_FIELDS = ("uncertaintyType", "minValue", "mostLikelyValue", "maxValue", "standardDeviation95")
ES1 = {
    "lognormal": (1, None, None, None, G),
    "normal": (2, None, None, None, 0.6),
    "triangular": (3, 1, 1.5, 4, None),
    "uniform": (4, 1, None, 4, None),
    "undefined": (0, 1, None, 4, 0.5),
    "beta": (0, 1, None, 4, None),
    "gamma": (0, None, None, None, None),
    "binomial": (0, None, None, None, None),
}
ILCD = {
    "lognormal": ("log-normal", 2 / G, 2 * G, 1.103, None),
    "normal": ("normal", 1.4, 2.6, 0.6, None),
    "triangular": ("triangular", 1, 4, None, 1.5),
    "uniform": ("uniform", 1, 4, None, None),
    "undefined": ("undefined", 1, 4, 0.5, None),
    "beta": ("undefined", 1, 4, None, None),
    "gamma": ("undefined", None, None, None, None),
    "binomial": ("undefined", None, None, None, None),
}
SHARED, ES2_ONLY = list(ES2)[:5], list(ES2)[5:]


def in_es1(amount=2, **attributes):
    return es1("p", row1("p", 1, "out0"), row1("x", amount, "out4", **attributes))


def in_es2(spread, amount=2, unit="kg"):
    return es2("p", row2("p", 1, "out0"), row2("x", amount, "out4", unit, spread))


def in_ilcd(spread, amount=2, kind="Elementary", variables=(), **attributes):
    rows = row3("p", 1, "Output"), row3("x", amount, "Output", spread, **attributes)
    return ilcd("p", *rows, variables=variables) | flow("p") | flow("x", kind)


def stating(shape, source):
    if source == "es1":
        return in_es1(**dict(zip(ES1_FIELDS, ES1[shape], strict=True)))
    if source == "es2":
        return in_es2(spread2(shape, **ES2[shape]))
    return in_ilcd(spread3(*ILCD[shape][:4]), olca_mostLikelyValue=ILCD[shape][4])


def es2_fields(x, element="uncertainty"):
    found = x.find("{*}" + element)
    return found is not None and (found[0].tag.split("}")[1], {k: float(v) for k, v in found[0].items()})


def ilcd_fields(x, bounds="Amount"):
    mode = extension(x, "mostLikelyValue")
    values = [
        number(x, name) for name in (f"minimum{bounds}", f"maximum{bounds}", "relativeStandardDeviation95In")
    ]
    return text(x, "uncertaintyDistributionType"), *values, mode and float(mode)


def x_of(result):
    return result.only["x"].xml


def assert_states(result, to, shape):
    if to == "es1":
        assert numbers(x_of(result), *ES1_FIELDS) == approx(ES1[shape])
    elif to == "es2":
        assert es2_fields(x_of(result)) == (shape, approx(ES2[shape]))
    else:
        assert ilcd_fields(x_of(result)) == approx(ILCD[shape])


@every_target
@pytest.mark.parametrize("source", XML_FORMATS)
@pytest.mark.parametrize("shape", SHARED)
def test_shapes_that_all_formats_have(shape, source, to, tmp_path):
    assert_states(convert(stating(shape, source), to, tmp_path), to, shape)


@every_target
@pytest.mark.parametrize("shape", ES2_ONLY)
def test_shapes_that_only_es2_has_are_reported_and_carried(shape, to, tmp_path):
    result = convert(stating(shape, "es2"), to, tmp_path)
    assert_states(result, to, shape)
    assert result.said("changed", "uncertainty") == (to != "es2")
    carried = convert(stating(shape, "es2"), to, tmp_path, carry=True)
    assert_states(convert(carried, "es2", tmp_path), "es2", shape)


def defined_sample(shape, size):
    rng = np.random.default_rng(1)
    return {
        "lognormal": lambda: rng.lognormal(math.log(2), math.sqrt(V), size),
        "normal": lambda: rng.normal(2, 0.3, size),
        "triangular": lambda: rng.triangular(1, 1.5, 4, size),
        "uniform": lambda: rng.uniform(1, 4, size),
        "beta": lambda: 1 + 3 * rng.beta(5 / 3, 13 / 3, size),
        "gamma": lambda: 0.25 + rng.gamma(3, 0.5, size),
        "binomial": lambda: rng.binomial(8, 0.25, size),
    }[shape]()


@pytest.mark.parametrize(
    ("shape", "to"), [(s, to) for s in SHARED[:4] for to in XML_FORMATS] + [(s, "es2") for s in ES2_ONLY]
)
def test_seeded_samples_have_the_same_quantiles(shape, to, tmp_path):
    result = convert(in_es2(spread2(shape, **ES2[shape]), unit="kWh"), to, tmp_path)
    x = lcaconv.read(result.path).processes[0].exchanges[1]
    in_kwh = x.uncertainty.sample(x.amount, 2000, seed=1) / {"kWh": 1, "MJ": 3.6}[x.unit]
    levels = [0.025, 0.25, 0.5, 0.75, 0.975]
    assert np.quantile(in_kwh, levels) == approx(np.quantile(defined_sample(shape, 2000), levels), rel=1e-9)


def linked_in_tonnes(shape):
    """An input in t whose provider counts in kg."""
    used = row2("x", 2, "in5", "t", spread2(shape, **ES2[shape]))
    return es2("p", row2("p", 1, "out0"), used) | es2("x", row2("x", 1, "out0"))


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("lognormal", ("log-normal", 2000 / G, 2000 * G, 1.103, None)),
        ("normal", ("normal", 1400, 2600, 600, None)),
        ("triangular", ("triangular", 1000, 4000, None, 1500)),
        ("uniform", ("uniform", 1000, 4000, None, None)),
        ("undefined", ("undefined", 1000, 4000, 500, None)),
        ("beta", ("undefined", 1000, 4000, None, None)),
    ],
)
def test_a_unit_factor(shape, expected, tmp_path):
    assert ilcd_fields(convert(linked_in_tonnes(shape), "ilcd", tmp_path)["p"]["x"].xml) == approx(expected)
    kind, *values = ES1[shape]
    scaled = values if shape == "lognormal" else [value and 1000 * value for value in values]
    found = convert(linked_in_tonnes(shape), "es1", tmp_path)["p"]["x"].xml
    assert numbers(found, "meanValue", *ES1_FIELDS) == approx((2000, kind, *scaled))


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("lognormal", {"meanValue": 2000, "mu": math.log(2000), TOTAL: V}),
        ("normal", {"meanValue": 2000, TOTAL: 90000}),
        ("gamma", {"shape": 3, "scale": 500, "minValue": 250}),
        ("binomial", None),
    ],
)
def test_a_unit_factor_in_es2(shape, expected, tmp_path):
    inventory = lcaconv.read(convert(linked_in_tonnes(shape), "es2", tmp_path).path)
    for process in inventory.processes:
        process.origin = None
    lcaconv.write(inventory, tmp_path / "pivot", to="json")
    result = convert(tmp_path / "pivot", "es2", tmp_path)
    assert result["p"]["x"].amount == 2000
    assert es2_fields(result["p"]["x"].xml) == ((shape, approx(expected)) if expected else False)
    assert result.said("changed", "uncertainty") == (expected is None)


@pytest.mark.parametrize(
    ("shape", "expected", "back"),
    [
        ("lognormal", {"meanValue": -2, "mu": math.log(2), TOTAL: V}, (1, None, None, None, G)),
        ("normal", {"meanValue": -2, TOTAL: 0.09}, (2, None, None, None, 0.6)),
        ("triangular", {"minValue": -4, "mostLikelyValue": -1.5, "maxValue": -1}, (3, -4, -1.5, -1, None)),
        ("uniform", {"minValue": -4, "maxValue": -1}, (4, -4, None, -1, None)),
        ("undefined", {"minValue": -4, "maxValue": -1, "standardDeviation95": 0.5}, (0, -4, None, -1, 0.5)),
    ],
)
def test_a_sign_flip(shape, expected, back, tmp_path):
    waste = in_ilcd(spread3(*ILCD[shape][:4]), kind="Waste", olca_mostLikelyValue=ILCD[shape][4])
    flipped = convert(waste, "es2", tmp_path)
    assert es2_fields(x_of(flipped)) == (shape, approx(expected))
    assert numbers(x_of(convert(waste, "es1", tmp_path)), *ES1_FIELDS) == approx(back)
    assert_states(convert(flipped, "ilcd", tmp_path), "ilcd", shape)


@pytest.mark.parametrize("shape", ["gamma", "binomial"])
def test_what_cannot_be_mirrored_is_reported(shape, tmp_path):
    source = es2("p", row2("p", 1, "out0"), row2("x", 2, "out3", "kg", spread2(shape, **ES2[shape])))
    result = convert(source, "es2", tmp_path, profile="brightway", carry=True)
    assert (result.only["x"].amount, es2_fields(x_of(result))) == (-2, False)
    assert result.said("changed", "uncertainty")
    assert lcaconv.read(result.path).processes[0].exchanges[1].uncertainty.distribution.kind == shape


def test_the_total_variance_is_converted_and_the_pedigree_not_added_again(tmp_path):
    source = in_es2(spread2("lognormal", PEDIGREE, variance=0.0006, **ES2["lognormal"]))
    assert_states(convert(source, "ilcd", tmp_path), "ilcd", "lognormal")
    result = convert(source, "es1", tmp_path)
    assert_states(result, "es1", "lognormal")
    assert x_of(result).get("generalComment").startswith("(2,3,1,4,1,na)")


def test_a_negative_lognormal_is_a_mirror_image_whatever_its_mu(tmp_path):
    source = in_es2(spread2("lognormal", meanValue=-2, mu=17, **{TOTAL: V}), -2)
    result = convert(source, "ilcd", tmp_path)
    assert ilcd_fields(x_of(result)) == approx(("log-normal", -2 * G, -2 / G, 1.103, None))
    expected = {"meanValue": -2, "mu": math.log(2), TOTAL: V}
    assert es2_fields(x_of(convert(result, "es2", tmp_path))) == ("lognormal", approx(expected))


@pytest.mark.parametrize(
    ("source", "to"),
    [
        (in_es1(uncertaintyType=1, standardDeviation95=0), "es2"),
        (in_es1(uncertaintyType=1, standardDeviation95=1), "ilcd"),
        (in_es1(0, uncertaintyType=1, standardDeviation95=2), "es2"),
        (in_es2(spread2("lognormal", meanValue=2, mu="NaN", **{TOTAL: "Infinity"})), "ilcd"),
        (in_es2(spread2("lognormal", meanValue=2, mu=0.7, **{TOTAL: -1})), "ilcd"),
        (in_ilcd(spread3("log-normal", spread=0.5)), "es2"),
    ],
)
def test_a_degenerate_lognormal_is_no_uncertainty(source, to, tmp_path):
    result = convert(source, to, tmp_path)
    assert not es2_fields(x_of(result)) and not any(ilcd_fields(x_of(result)))
    assert result.said("repaired", "uncertainty")


def test_a_degenerate_lognormal_is_carried(tmp_path):
    there = convert(in_es1(uncertaintyType=1, standardDeviation95=1), "ilcd", tmp_path, carry=True)
    assert numbers(x_of(convert(there, "es1", tmp_path)), *ES1_FIELDS) == (1, None, None, None, 1)


def test_an_absent_es1_type_is_lognormal_only_with_a_spread(tmp_path):
    assert_states(convert(in_es1(standardDeviation95=G), "es2", tmp_path), "es2", "lognormal")
    assert not es2_fields(x_of(convert(in_es1(), "es2", tmp_path)))


def test_a_mode_that_differs_from_the_amount_is_reported_for_es1(tmp_path):
    assert convert(stating("triangular", "es2"), "es1", tmp_path).said("changed", "uncertainty")
    centred = in_es2(spread2("triangular", minValue=1, mostLikelyValue=2, maxValue=4))
    assert not convert(centred, "es1", tmp_path).said("changed", "uncertainty")


@pytest.mark.parametrize(
    ("source", "mode"),
    [
        (in_es1(uncertaintyType=3, minValue=1, maxValue=3.5), 1.5),
        (in_es1(uncertaintyType=3, minValue=1, maxValue=9), 1),
        (in_ilcd(spread3("triangular", 1, 4)), 2),
        (in_ilcd(spread3("triangular", 3, 4)), 3),
    ],
)
def test_a_missing_mode_is_derived_and_clamped(source, mode, tmp_path):
    result = convert(source, "es2", tmp_path)
    assert es2_fields(x_of(result))[1]["mostLikelyValue"] == mode
    assert result.said("filled in", "uncertainty")


def test_gaps_of_an_undefined_distribution_are_filled_for_es2(tmp_path):
    result = convert(in_es1(uncertaintyType=0, maxValue=4), "es2", tmp_path)
    assert es2_fields(x_of(result)) == ("undefined", {"minValue": 2, "maxValue": 4, "standardDeviation95": 0})
    assert result.said("filled in", "uncertainty")
    assert not es2_fields(x_of(convert(in_ilcd(spread3("undefined")), "es2", tmp_path)))


@pytest.mark.parametrize(
    ("shape", "variance", "spread"),
    [
        ("normal", (123.456 / 2) ** 2, "123.46"),
        ("normal", 1e12, None),
        ("normal", 1e-10, None),
        ("lognormal", 1e-10, None),
        ("lognormal", 40, None),
    ],
)
def test_the_ilcd_spread_is_rounded_or_left_to_the_bounds(shape, variance, spread, tmp_path):
    result = convert(in_es2(spread2(shape, **ES2[shape] | {TOTAL: variance})), "ilcd", tmp_path)
    assert text(x_of(result), "relativeStandardDeviation95In") == spread
    assert result.said("changed", "uncertainty") == (spread is None)
    found, values = es2_fields(x_of(convert(result, "es2", tmp_path)))
    assert (found, values[TOTAL]) == (shape, approx(variance, rel=1e-9, abs=0))


TEMPORARY = [variable3("temp_olca_param0", 1)]


@pytest.mark.parametrize(
    ("source", "deviation", "as_openlca"),
    [
        (in_ilcd(spread3("normal", 1, 3)), 0.5, False),
        (in_ilcd(spread3("log-normal", 0.5, 8)), math.log(2), False),
        (in_ilcd(spread3("normal", 1, 3, 0.2)), 0.1, False),
        (in_ilcd(spread3("log-normal", 1, 3, 4)), math.log(2), False),
        (
            in_ilcd(spread3("normal", spread=0.2), olca_defaultProvider="x", olca_mostLikelyValue=2),
            0.1,
            False,
        ),
        (in_ilcd(spread3("normal", 1, 3, 1), olca_amount=2), 0.5, False),
        (in_ilcd(spread3("normal", 1, 3, 0.5)), 0.5, True),
        (in_ilcd(spread3("log-normal", 0.5, 8, 2)), math.log(2), True),
        (in_ilcd(spread3("normal", spread=0.2), olca_amount=2), 0.2, True),
        (in_ilcd(spread3("normal", spread=0.2), olca_unitId="u"), 0.2, True),
        (in_ilcd(spread3("log-normal", spread=2), olca_propertyId="p"), math.log(2), True),
        (in_ilcd(spread3("log-normal", spread=2), variables=TEMPORARY), math.log(2), True),
    ],
)
def test_reading_the_ilcd_spread(source, deviation, as_openlca, tmp_path):
    result = convert(source, "es2", tmp_path)
    assert es2_fields(x_of(result))[1][TOTAL] == approx(deviation**2)
    assert result.said("changed", "uncertainty") == as_openlca


@pytest.mark.parametrize("shape", ["normal", "log-normal"])
def test_an_ilcd_spread_of_zero_is_none(shape, tmp_path):
    assert not es2_fields(x_of(convert(in_ilcd(spread3(shape, 1, 3, 0)), "es2", tmp_path)))


@pytest.mark.parametrize("shape", SHARED)
def test_parameters_properties_and_production_volumes(shape, tmp_path):
    spread = spread2(shape, **ES2[shape])
    volume = spread2(shape, element="productionVolumeUncertainty", **ES2[shape])
    product = row2(
        "p", 1, "out0", "kg", property2("water", 2, "kg", spread), volume, productionVolumeAmount=2
    )
    source = es2("p", product, parameter2("k", 2, spread))
    result = convert(source, "ilcd", tmp_path)
    stated = [
        *result.only.all("variableParameter"),
        result.only["p"].flow_xml.findall(".//{*}flowProperty")[1],
    ]
    assert [ilcd_fields(x, "Value") for x in stated] == [approx(ILCD[shape])] * 3
    back = convert(result, "es2", tmp_path).only
    stated = [*back.all("flowData/{*}parameter"), back["p"].xml.find("{*}property")]
    assert [es2_fields(x) for x in stated] == [(shape, approx(ES2[shape]))] * 3
    same = convert(source, "es2", tmp_path).only["p"].xml
    assert es2_fields(same, "productionVolumeUncertainty") == (shape, approx(ES2[shape]))


def test_the_spread_of_a_property_follows_the_unit_of_its_flow(tmp_path):
    water = property2("water", 2, "kg", spread2("uniform", **ES2["uniform"]))
    result = convert(es2("p", row2("p", 1, "out0", "t", water)), "ilcd", tmp_path)
    found = result.only["p"].flow_xml.findall(".//{*}flowProperty")[1]
    assert (number(found, "meanValue"), *ilcd_fields(found, "Value")[1:3]) == approx((0.002, 0.001, 0.004))


@pytest.mark.parametrize("comment", ["(2,3,1,4,1,na)", "(2;3;1;4;1)", "(2,3,1,4,1,n.a.); x", "(2,3,1,4,1,5)"])
def test_pedigree_scores_in_an_es1_comment(comment, tmp_path):
    x = x_of(convert(in_es1(standardDeviation95=G, generalComment=comment), "es2", tmp_path))
    assert numbers(x.find(".//{*}pedigreeMatrix"), *SCORES) == (2, 3, 1, 4, 1)
    assert numbers(x.find(".//{*}lognormal"), "variance", TOTAL) == approx((V - 3 * 0.0006, V))


def test_incomplete_scores_stay_text(tmp_path):
    x = x_of(convert(in_es1(standardDeviation95=G, generalComment="(2,na,1,4,1,na)"), "es2", tmp_path))
    assert (x.find(".//{*}pedigreeMatrix"), text(x, "comment")) == (None, "(2,na,1,4,1,na)")


@pytest.mark.parametrize(
    ("scores", "added"),
    [
        ("1,1,1,1,1", 0),
        ("2,2,2,2,2", 0.001525),
        ("3,3,3,3,3", 0.0127),
        ("4,4,4,4,4", 0.0586),
        ("5,5,5,5,5", 0.21),
    ],
)
def test_the_basic_variance_is_derived_unless_it_would_be_negative(scores, added, tmp_path):
    source = in_es1(standardDeviation95=math.exp(2 * math.sqrt(0.1)), generalComment=f"({scores})")
    values = es2_fields(x_of(convert(source, "es2", tmp_path)))[1]
    assert values.get("variance") == (approx(0.1 - added) if added < 0.1 else None)


def test_scores_and_a_stated_basic_variance_come_back_from_ilcd(tmp_path):
    source = in_es2(spread2("lognormal", PEDIGREE, variance=0.002, **ES2["lognormal"]))
    x = x_of(convert(convert(source, "ilcd", tmp_path, carry=True), "es2", tmp_path))
    assert numbers(x.find(".//{*}pedigreeMatrix"), *SCORES) == (2, 3, 1, 4, 1)
    assert numbers(x.find(".//{*}lognormal"), "variance", TOTAL) == (0.002, V)
