"""Products in several rows, allocations with gaps, and by-products with links."""

import pytest
from invented import es1, es2, flow, ilcd, property2, row1, row2, row3, save, shares3, tag, uid
from openlca_mirror import imported, inventory, needs_mirror
from pytest import approx
from written import assert_formulas_hold, convert

import lcaconv

FLOWS = flow("a") | flow("b") | flow("x", "Elementary") | flow("y", "Elementary")


def allocation1(product, fraction, *listed):
    rows = [tag("referenceToInputOutput", number) for number in listed]
    return tag("allocation", *rows, referenceToCoProduct=product, fraction=fraction)


def with_approach(approach, *rows):
    ((name, text),) = ilcd("a", *rows).items()
    method = tag("LCIMethodAndAllocation", tag("LCIMethodApproaches", f"Allocation - {approach}"))
    stated = tag("modellingAndValidation", method) + "<administrativeInformation"
    return {name: text.replace("<administrativeInformation", stated)} | FLOWS


def parts(result):
    return {p.reference.name: {row.name: row.amount for row in p.rows} for p in result.datasets}


def shares(path):
    (process,) = lcaconv.read(path, jobs=1).processes
    return [(e.share, e.shares) for e in process.exchanges]


# 4 kg of b bear half of 100 kg.
TWO_ROWS = es1(
    "a",
    *(row1("a", 1, "out0"), row1("b", 1, "out2"), row1("b", 3, "out2"), row1("x", 100, "out4")),
    *(allocation1(1, 50, 4), allocation1(2, 30, 4), allocation1(3, 20, 4)),
)
# Nothing says who bears y.
WITH_GAP = es1(
    "a",
    *(row1("a", 1, "out0"), row1("b", 2, "out2"), row1("x", 10, "out4"), row1("y", 100, "out4")),
    *(allocation1(1, 60, 3), allocation1(2, 40, 3)),
)


@needs_mirror
def test_a_product_in_two_rows_bears_the_shares_of_both(tmp_path):
    result = convert(TWO_ROWS, "ilcd", tmp_path, carry=True)
    assert inventory(imported(result), "a", "b") == {"x": approx(12.5)}
    assert [share for share, _ in shares(result.path)] == [50, 30, 20, None]


def test_the_factor_of_one_row_is_read_for_all_rows_of_its_product(tmp_path):
    result = convert(TWO_ROWS, "ilcd", tmp_path)
    assert [share for share, _ in shares(result.path)] == [50, 12.5, 37.5, None]


def test_a_split_sums_the_rows_of_a_product(tmp_path):
    rows = (
        row2("a", 1, "out0", "kg", property2("price", 4), variableName="made"),
        row2("b", 1, "out2", "kg", property2("price", 1), mathematicalRelation="made"),
        row2("b", 3000, "out2", "g", property2("price", 0.001), id=uid("more")),
        row2("x", 100, "out4"),
    )
    result = convert(es2("a", *rows, masterAllocationPropertyId=uid("price")), "es2", tmp_path, split=True)
    assert len(result.datasets) == 2
    assert parts(result) == {"a": approx({"a": 1, "x": 50}), "b": approx({"b": 4, "x": 50})}
    assert_formulas_hold(result["a | b"])


@needs_mirror
@pytest.mark.parametrize("to", ["ilcd", "jsonld"])
def test_the_main_product_bears_what_an_allocation_leaves_out(to, tmp_path):
    out = tmp_path / "out.zip"
    lcaconv.convert(save(WITH_GAP, tmp_path / "in"), out, to=to, flows="keep", jobs=1)
    assert inventory(imported(out), "a") == approx({"x": 6, "y": 100})
    assert inventory(imported(out), "a", "b") == approx({"x": 2})
    assert shares(out)[3] == (None, {})


def test_an_allocation_with_a_gap_is_split_and_the_gap_is_named(tmp_path):
    result = convert(WITH_GAP, "es2", tmp_path, split=True)
    assert parts(result) == {"a": {"a": 1, "x": 6, "y": 100}, "b": {"b": 2, "x": 4, "y": 0}}
    assert '"y"' in result.report.summary()


@needs_mirror
@pytest.mark.parametrize(
    ("approach", "stated", "is_misread"),
    [
        ("mass", {1: 80, 2: 20}, True),
        ("other explicit assignment", {1: 100}, True),
        ("other explicit assignment", {1: 80, 2: 20}, False),
    ],
)
def test_factors_that_stay_as_stated_are_named_if_openlca_misreads_them(
    approach, stated, is_misread, tmp_path
):
    products = row3("a", 1, "Output"), row3("b", 1, "Output")
    source = with_approach(approach, *products, row3("x", 100, "Output", shares3(stated)))
    result = convert(source, "ilcd", tmp_path)
    assert (inventory(imported(result), "a", "b").get("x", 0) != approx(stated.get(2, 0))) == is_misread
    assert ("--profile openlca" in " ".join(result.report.summary().split())) == is_misread


@pytest.mark.parametrize(("share", "borne"), [(60, 6), (0, 10)])
def test_brightway_gets_the_share_of_an_only_product_unless_it_is_a_default_of_zero(share, borne, tmp_path):
    source = es1("a", row1("a", 1, "out0"), row1("x", 10, "out4"), allocation1(1, share, 2))
    assert convert(source, "es2", tmp_path, profile="brightway")["a"]["x"].amount == approx(borne)


def test_a_by_product_with_a_link_earns_no_credit_in_brightway(tmp_path):
    given = (row2(name, 2, "out2", activityLinkId=uid(f"activity {name}")) for name in ("b", "ash"))
    files = es2("a", row2("a", 1, "out0"), *given)
    files |= es2("b", row2("b", 1, "out0")) | es2("ash", row2("ash", -1, "out0"))
    result = convert(files, "es2", tmp_path, profile="brightway")
    links = [result["a"][name].xml.get("activityLinkId") for name in ("b", "ash")]
    assert links == [None, uid("activity ash")]
    assert "no credit" in " ".join(result.report.summary().split())
