"""What each profile changes in the standard fields."""

import math

import pytest
from invented import OPENLCA, es1, es2, flow, ilcd, row1, row2, row3, spread2, spread3
from pytest import approx
from written import both_ecospolds, convert, number, numbers

PRODUCT = row2("p", 1, "out0")
TOTAL = "varianceWithPedigreeUncertainty"


def stated(dataset):
    return [(row.group, row.amount) for row in dataset.rows]


def in_ilcd(*rows, references=(1,), **kinds):
    files = ilcd("p", *rows, references=references)
    for name, kind in kinds.items():
        files |= flow(name, kind)
    return files


def with_two_outputs(kind, references):
    rows = row3("p", 1, "Output"), row3("x", 2, "Output"), row3("y", 3, "Input")
    return in_ilcd(*rows, references=references, p="Product", x=kind, y="Product")


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            es2("p", row2("p", 2, "out0", "kg", spread2("lognormal", **{TOTAL: math.log(2) ** 2}))),
            (0.5, 8, 2),
        ),
        (es2("p", row2("p", 2, "out0", "kg", spread2("normal", **{TOTAL: 0.09}))), (1.4, 2.6, 0.3)),
        (in_ilcd(row3("p", 2, "Output", spread3("log-normal", 0.5, 8, 4)), p="Product"), (0.5, 8, 2)),
        (in_ilcd(row3("p", 2, "Output", spread3("normal", 1.4, 2.6, 0.6)), p="Product"), (1.4, 2.6, 0.3)),
    ],
)
def test_openlca_gets_one_deviation_and_the_95_percent_bounds(source, expected, tmp_path):
    result = convert(source, "ilcd", tmp_path, profile="openlca")
    names = ("minimumAmount", "maximumAmount", "relativeStandardDeviation95In")
    assert tuple(number(result.only["p"].xml, name) for name in names) == approx(expected)
    before, after = (convert(files, "es1", tmp_path).only["p"].xml for files in (source, result))
    assert numbers(after, "standardDeviation95") == approx(numbers(before, "standardDeviation95"))


@pytest.mark.parametrize("profile", [None, "openlca"])
def test_only_two_openlca_attributes_are_written(profile, tmp_path):
    triangle = spread2("triangular", minValue=1, mostLikelyValue=2, maxValue=4)
    source = es2("p", PRODUCT, row2("x", 2, "in5", "t", triangle)) | es2("x", row2("x", 1, "out0"))
    x = convert(source, "ilcd", tmp_path, profile=profile)["p"]["x"].xml
    assert {name.split("}")[1] for name in x.attrib if OPENLCA in name} == {
        "defaultProvider",
        "mostLikelyValue",
    }


def test_simapro_gets_the_lengths_of_ecospold_1_0_and_links_still_hold(tmp_path):
    a, b = "long " * 20 + "a", "long " * 20 + "b"
    source = es2("p", PRODUCT, row2("x", 2, "in5"), row2("y", 3, "in5"))
    source |= es2(a, row2("x", 5, "out0")) | es2(b, row2("y", 7, "out0"))
    assert {found.name for found in convert(source, "es1", tmp_path).datasets} == {"p", a, b}
    result = convert(source, "es1", tmp_path, profile="simapro")
    assert max(len(row.name) for found in result.datasets for row in found.rows) <= 80
    made = {found.id: found.reference.amount for found in result.datasets}
    assert [made[row.flow] for row in result["p"].rows] == [1, 5, 7]


@both_ecospolds
@pytest.mark.parametrize(
    "source",
    [
        *(es2("p", PRODUCT, row2("x", 2, group), row2("y", 3, "in5")) for group in ("out2", "out3", "out5")),
        *(
            es1("p", row1("p", 1, "out0"), row1("x", 2, group), row1("y", 3, "in5"))
            for group in ("out1", "out2", "out3")
        ),
        with_two_outputs("Product", (1, 2)),
        with_two_outputs("Product", ()),
        with_two_outputs("Waste", ()),
    ],
)
def test_brightway_gets_one_product_and_other_outputs_as_negative_inputs(source, to, tmp_path):
    assert stated(convert(source, to, tmp_path, profile="brightway").only) == [
        ("out0", 1),
        ("in5", -2),
        ("in5", 3),
    ]


@both_ecospolds
def test_brightway_gets_a_second_elementary_reference_as_an_emission(to, tmp_path):
    found = convert(with_two_outputs("Elementary", (1, 2)), to, tmp_path, profile="brightway").only
    assert sorted(stated(found)) == [("in5", 3), ("out0", 1), ("out4", 2)]


@both_ecospolds
def test_brightway_gets_elementary_flows_in_the_direction_of_their_compartment(to, tmp_path):
    taken_up = row2("x", 2, "in4", where=("air", "urban air close to ground"))
    returned = row2("y", 3, "out4", where=("natural resource", "in water"))
    found = convert(es2("p", PRODUCT, taken_up, returned), to, tmp_path, profile="brightway").only
    assert stated(found) == [("out0", 1), ("out4", -2), ("in4", -3)]


def test_brightway_gets_the_compartment_names_of_ecoinvent_3(tmp_path):
    emitted = row1("x", 2, "out4", subCategory="high population density")
    taken = row1("y", 3, "in4", category="resource", subCategory="in ground")
    found = convert(es1("p", row1("p", 1, "out0"), emitted, taken), "es1", tmp_path, profile="brightway").only
    assert [found[name].flow[3:] for name in "xy"] == [
        ("air", "urban air close to ground"),
        ("natural resource", "in ground"),
    ]


def test_brightway_gets_no_es1_mode_that_it_would_take_for_the_amount(tmp_path):
    triangle = spread2("triangular", minValue=1, mostLikelyValue=1.5, maxValue=4)
    result = convert(
        es2("p", PRODUCT, row2("x", 2, "out4", "kg", triangle)), "es1", tmp_path, profile="brightway"
    )
    assert numbers(result.only["x"].xml, "meanValue", "minValue", "mostLikelyValue", "maxValue") == (
        2,
        1,
        None,
        4,
    )
    assert result.said("changed", "uncertainty")
