"""The signed amount never changes, whichever direction, group and flow type state it."""

import pytest
from invented import es1, es2, fields, flow, ilcd, row1, row2, row3, tag
from written import both_ecospolds, convert, every_target, numbers

ECOSPOLD = {"es1": (es1, row1), "es2": (es2, row2)}
from_ecospold = pytest.mark.parametrize("source", ECOSPOLD)


def with_group(source, group, amount=2):
    build, row = ECOSPOLD[source]
    return build("p", row("p", 1, "out0"), row("x", amount, group))


def in_ilcd(kind, direction, amount=2, references=(1,), **attributes):
    rows = row3("p", 1, "Output"), row3("x", amount, direction, **attributes)
    return ilcd("p", *rows, references=references) | flow("p") | flow("x", kind)


def stated(row):
    return row.group, row.amount


@every_target
@from_ecospold
def test_groups_that_both_ecospolds_have(source, to, tmp_path):
    groups = dict.fromkeys(("in1", "in2", "in3", "in5"), "Input Product") | {
        "in4": "Input Elementary",
        "out0": "Output Product",
        "out2": "Output Product",
        "out3": "Output Waste",
        "out4": "Output Elementary",
    }
    build, row = ECOSPOLD[source]
    ground = ("natural resource", "in ground")
    where = {"where": ground} if source == "es2" else {"category": ground[0], "subCategory": ground[1]}
    rows = [row(group, 2, group, **(where if group == "in4" else {})) for group in groups]
    found = convert(build("out0", *rows), to, tmp_path).only
    assert {row.name: stated(row) for row in found.rows} == {
        group: (in_ilcd if to == "ilcd" else group, 2) for group, in_ilcd in groups.items()
    }
    assert found.reference.name == "out0"


@pytest.mark.parametrize(
    ("source", "group", "to", "expected"),
    [
        ("es1", "out1", "es1", ("out1", 2)),
        ("es1", "out1", "es2", ("in5", -2)),
        ("es1", "out1", "ilcd", ("Input Product", -2)),
        ("es2", "out5", "es1", ("out2", 2)),
        ("es2", "out5", "es2", ("out5", 2)),
        ("es2", "out5", "ilcd", ("Output Product", 2)),
        ("es2", "in2", "ilcd", ("Input Product", 2)),
        ("es1", "out3", "ilcd", ("Output Waste", 2)),
    ],
)
def test_groups_that_the_target_lacks_come_back(source, group, to, expected, tmp_path):
    result = convert(with_group(source, group), to, tmp_path)
    assert stated(result.only["x"]) == expected
    assert result.said("changed", "group") == ((group, to) == ("out5", "es1"))
    carried = convert(with_group(source, group), to, tmp_path, carry=True)
    assert stated(convert(carried, source, tmp_path).only["x"]) == (group, 2)


@both_ecospolds
@pytest.mark.parametrize(
    ("kind", "direction", "amount", "expected"),
    [
        ("Product", "Input", 2, ("in5", 2)),
        ("Product", "Input", -2, ("in5", -2)),
        ("Product", "Output", 2, ("out2", 2)),
        ("Other", "Input", 2, ("in5", 2)),
        ("Other", "Output", 2, ("out2", 2)),
        ("Waste", "Output", 2, ("in5", -2)),
        ("Waste", "Input", 2, ("in5", 2)),
        ("Elementary", "Input", 2, ("out4", -2)),
        ("Elementary", "Output", -2, ("out4", -2)),
    ],
)
def test_ilcd_directions_and_flow_types(kind, direction, amount, expected, to, tmp_path):
    result = convert(in_ilcd(kind, direction, amount), to, tmp_path, carry=True)
    assert stated(result.only["x"]) == expected
    assert stated(convert(result, "ilcd", tmp_path).only["x"]) == (f"{direction} {kind}", amount)


@every_target
def test_an_openlca_avoided_product(to, tmp_path):
    found = convert(in_ilcd("Product", "Output", olca_avoidedProduct="true"), to, tmp_path)
    assert stated(convert(found, "es2", tmp_path).only["x"]) == ("in5", -2)


@from_ecospold
def test_a_treatment_makes_its_flow_a_waste_everywhere(source, tmp_path):
    build, row = ECOSPOLD[source]
    result = convert(with_group(source, "in5", -2) | build("x", row("x", -1, "out0")), "ilcd", tmp_path)
    assert stated(result["x"].reference) == ("Input Waste", 1)
    assert stated(result["p"]["x"]) == ("Output Waste", 2)
    back = convert(result, source, tmp_path)
    assert (stated(back["x"].reference), stated(back["p"]["x"])) == (("out0", -1), ("in5", -2))


def test_the_by_product_classification_marks_a_waste(tmp_path):
    waste = tag(
        "classification",
        fields(classificationSystem="By-product classification", classificationValue="Waste"),
    )
    source = es2("p", row2("p", 1, "out0"), row2("x", -2, "in5", "kg", waste))
    assert stated(convert(source, "ilcd", tmp_path).only["x"]) == ("Output Waste", 2)


@from_ecospold
def test_a_negative_input_alone_is_an_avoided_product(source, tmp_path):
    assert stated(convert(with_group(source, "in5", -2), "ilcd", tmp_path).only["x"]) == ("Input Product", -2)


@from_ecospold
def test_disposal_sold_as_a_service_stays_a_product(source, tmp_path):
    build, row = ECOSPOLD[source]
    result = convert(with_group(source, "in5") | build("x", row("x", 1, "out0")), "ilcd", tmp_path)
    assert stated(result["x"].reference) == ("Output Product", 1)
    assert stated(result["p"]["x"]) == ("Input Product", 2)


@every_target
def test_no_reference_flow(to, tmp_path):
    result = convert(in_ilcd("Elementary", "Output", references=()), to, tmp_path)
    added = [row for row in result.only.rows if row.reference]
    assert [stated(row) for row in added] == ([] if to == "ilcd" else [("out0", 1)])
    assert sorted(row.signed for row in result.only.rows if not row.reference) == [1, 2]
    assert result.said("filled in", "reference") == (to != "ilcd")


def test_es1_falls_back_on_a_co_product_and_then_on_the_reference_function(tmp_path):
    found = convert(es1("p", row1("a", 3, "out2"), row1("b", 4, "out2")), "es2", tmp_path).only
    assert [stated(row) for row in found.rows] == [("out0", 3), ("out2", 4)]
    result = convert(es1("p", row1("x", 2, "out4"), unit="MJ"), "ilcd", tmp_path)
    reference = result.only.reference
    assert (reference.name, reference.amount, reference.unit) == ("p", 1, "MJ")
    assert result.said("filled in", "reference")


@every_target
def test_several_reference_flows(to, tmp_path):
    rows = [row3(name, amount, "Output") for name, amount in (("a", 0), ("b", 2), ("c", 3))]
    source = ilcd("p", *rows, references=(1, 2, 3)) | flow("a") | flow("b") | flow("c")
    result = convert(source, to, tmp_path)
    assert [row.signed for row in result.only.rows] == [0, 2, 3]
    if to == "ilcd":
        assert all(row.reference for row in result.only.rows)
    else:
        assert [row.group for row in result.only.rows] == ["out2", "out0", "out2"]
        assert result.said("changed", "reference")


@both_ecospolds
@pytest.mark.parametrize(
    ("kind", "direction", "amount", "about"),
    [
        ("Product", "Input", -2, "direction"),
        ("Elementary", "Output", 2, "reference"),
        ("Elementary", "Input", -2, "reference"),
    ],
)
def test_a_reference_that_is_an_input_or_elementary(kind, direction, amount, about, to, tmp_path):
    source = ilcd("x", row3("x", 2, direction)) | flow("x", kind)
    result = convert(source, to, tmp_path, carry=True)
    assert stated(result.only["x"]) == ("out0", amount)
    assert result.said("changed", about)
    if to == "es1":
        assert numbers(result.only.all("referenceFunction")[0], "amount") == (amount,)
    assert stated(convert(result, "ilcd", tmp_path).only.reference) == (f"{direction} {kind}", 2)
