"""Each product bears the same share of each exchange in every format, and after a split."""

import pytest
from invented import es1, es2, flow, ilcd, property2, row1, row2, row3, shares3, spread2, tag, uid
from pytest import approx
from support import XML_FORMATS
from written import assert_formulas_hold, convert, every_target, numbers

every_source = pytest.mark.parametrize("source", XML_FORMATS)
ALIKE = {"x": (75, 25), "y": (75, 25)}
CAUSAL = {"x": (75, 25), "y": (10, 90)}


def allocation1(product, fraction, *listed, method=None):
    rows = [tag("referenceToInputOutput", number) for number in listed]
    return tag("allocation", *rows, referenceToCoProduct=product, fraction=fraction, allocationMethod=method)


def in_es1(*allocations):
    products = row1("a", 2, "out0"), row1("b", 4, "out2")
    return es1("a", *products, row1("x", 8, "in5"), row1("y", 20, "out4"), *allocations)


def in_ilcd(x="", y="", a="", b="", amount=4):
    products = row3("a", 2, "Output", a), row3("b", amount, "Output", b)
    source = ilcd("a", *products, row3("x", 8, "Input", x), row3("y", 20, "Output", y))
    return source | flow("a") | flow("b") | flow("x") | flow("y", "Elementary")


def sharing(source, splits):
    """2 kg of a and 4 kg of b share 8 kg of x and 20 kg of y."""
    x, y = splits["x"], splits["y"]
    if source == "es1":
        return in_es1(*(allocation1(n + 1, s[n], row) for row, s in ((3, x), (4, y)) for n in (0, 1)))
    if source == "ilcd":
        return in_ilcd(*(shares3({1: s[0], 2: s[1]}) for s in (x, y)))
    products = [
        row2(name, amount, group, "kg", property2("price", x[n] / amount), property2("heat", y[n] / amount))
        for n, (name, amount, group) in enumerate((("a", 2, "out0"), ("b", 4, "out2")))
    ]
    burdens = row2("x", 8, "in5"), row2("y", 20, "out4", specificAllocationPropertyId=uid("heat"))
    return es2("a", *products, *burdens, masterAllocationPropertyId=uid("price"))


def shares(dataset, name):
    found = dataset.shares(dataset[name])
    return tuple(found.get(dataset[product].id) for product in "ab")


def parts(result):
    """The signed amounts of each process of a split, by the amount of its product."""
    return {
        part.reference.amount: {row.name: row.signed for row in part.rows if not row.reference}
        for part in result.datasets
    }


@every_target
@every_source
@pytest.mark.parametrize("splits", [ALIKE, CAUSAL])
def test_shares_in_every_direction(splits, source, to, tmp_path):
    result = convert(sharing(source, splits), to, tmp_path)
    assert {name: shares(result.only, name) for name in splits} == {k: approx(v) for k, v in splits.items()}
    assert not result.said("repaired", "allocation")


def test_one_split_needs_only_a_master_property(tmp_path):
    found = convert(sharing("es1", ALIKE), "es2", tmp_path).only
    assert found.all("activity")[0].get("masterAllocationPropertyId")
    assert not [row for row in found.rows if row.xml.get("specificAllocationPropertyId")]
    assert [numbers(found[name].xml.find("{*}property"), "amount") for name in "ab"] == [(0.375,), (0.0625,)]


@every_target
def test_a_factor_on_the_product_itself_is_for_the_whole_process(to, tmp_path):
    source = in_ilcd(y=shares3({1: 10, 2: 90}), a=shares3({1: 75}), b=shares3({2: 25}))
    assert parts(convert(convert(source, to, tmp_path), "es2", tmp_path, split=True)) == {
        2: approx({"x": -6, "y": 2}),
        4: approx({"x": -2, "y": 18}),
    }


def test_es1_products_that_are_allocated_to_themselves_give_no_factor_for_the_process(tmp_path):
    own = allocation1(1, 100, 1), allocation1(1, 0, 2), allocation1(2, 100, 2), allocation1(2, 0, 1)
    burdens = allocation1(1, 75, 3), allocation1(2, 25, 3), allocation1(1, 10, 4), allocation1(2, 90, 4)
    found = convert(in_es1(*own, *burdens), "ilcd", tmp_path).only
    assert [shares(found, name) for name in "abxy"] == [(None, None), (None, None), (75, 25), (10, 90)]


@every_target
def test_es2_shares_are_computed_before_units_change(to, tmp_path):
    content = property2("content", 0.5, "dimensionless")
    products = row2("a", 3, "out0", "t", content), row2("b", 1, "out2", "kg", content)
    source = es2("a", *products, row2("x", 8, "in5"), masterAllocationPropertyId=uid("content"))
    through_ilcd = convert(convert(source, "ilcd", tmp_path), to, tmp_path)
    assert shares(through_ilcd.only, "x") == approx((75, 25))


def test_ilcd_rounds_and_the_carry_keeps_the_exact_share(tmp_path):
    result = convert(sharing("es1", dict.fromkeys("xy", (100 / 3, 200 / 3))), "ilcd", tmp_path, carry=True)
    assert shares(result.only, "x") == (33.333, 66.667)
    assert shares(convert(result, "es1", tmp_path).only, "x") == (100 / 3, 200 / 3)


@pytest.mark.parametrize("method", [0, 1, 2])
def test_the_es1_method_survives_es2(method, tmp_path):
    source = in_es1(allocation1(1, 75, 3, 4, method=method), allocation1(2, 25, 3, 4, method=method))
    back = convert(convert(source, "es2", tmp_path), "es1", tmp_path).only
    assert {x.get("allocationMethod") for x in back.all("allocation")} == {str(method)}


@pytest.mark.parametrize(("source", "to"), [("es1", "ilcd"), ("ilcd", "es1")])
def test_shares_that_do_not_sum_to_100_are_reported_and_kept(source, to, tmp_path):
    result = convert(sharing(source, {"x": (70, 20), "y": (10, 90)}), to, tmp_path)
    assert shares(result.only, "x") == (70, 20)
    assert result.said("repaired", "allocation")


def test_a_property_that_sums_to_zero_gives_no_shares(tmp_path):
    result = convert(sharing("es2", {"x": (0, 0), "y": (0, 0)}), "ilcd", tmp_path)
    assert not result.only.all("allocation")
    assert result.said("repaired", "allocation")


def test_no_property_gives_a_share_to_a_product_of_amount_zero(tmp_path):
    split = shares3({1: 75, 2: 25})
    result = convert(in_ilcd(split, split, amount=0), "es2", tmp_path, carry=True)
    assert shares(result.only, "x") == (None, None)
    assert result.said("changed", "allocation")
    assert shares(convert(result, "ilcd", tmp_path).only, "x") == (75, 25)


@every_target
@every_source
def test_split_gives_one_allocated_process_for_each_product(source, to, tmp_path):
    result = convert(sharing(source, CAUSAL), to, tmp_path, split=True)
    assert parts(result) == {2: approx({"x": -6, "y": 2}), 4: approx({"x": -2, "y": 18})}
    assert not [part for part in result.datasets if part.shares(part["x"])]
    assert result.said("changed", "process")


def test_a_process_without_shares_is_not_split(tmp_path):
    result = convert(in_es1(), "es2", tmp_path, split=True)
    assert [row.amount for row in result.only.rows] == [2, 4, 8, 20]
    assert result.said("skipped", "process")


COMPUTED = es2(
    "a",
    row2("a", 2, "out0", "kg", property2("price", 6)),
    row2("b", 4, "out2", "kg", property2("price", 1), variableName="b"),
    row2("x", 8, "in5", "kg", spread2("uniform", minValue=4, maxValue=12), mathematicalRelation="2 * b"),
    row2("Oil, crude", 4, "in4", where=("natural resource", "in ground"), variableName="oil"),
    row2("Carbon dioxide, fossil", 12, "out4", variableName="gas", mathematicalRelation="oil * 3"),
    row2("y", 20, "out4", mathematicalRelation=f"Ref('{uid('exchange x')}') + gas"),
    masterAllocationPropertyId=uid("price"),
)


@pytest.mark.parametrize("to", ["es2", "ilcd"])
def test_formulas_hold_after_a_split(to, tmp_path):
    result = convert(COMPUTED, to, tmp_path, split=True)
    assert {amount: rows["y"] for amount, rows in parts(result).items()} == {2: 15, 4: 5}
    for part in result.datasets:
        assert_formulas_hold(part, 4)


def test_spreads_are_shared_like_amounts(tmp_path):
    result = convert(COMPUTED, "es1", tmp_path, split=True)
    assert sorted(numbers(part["x"].xml, "minValue", "maxValue") for part in result.datasets) == [
        (1, 3),
        (3, 9),
    ]


def test_formulas_hold_when_the_flows_of_a_split_process_are_mapped_back(tmp_path):
    there = convert(COMPUTED, "ilcd", tmp_path, split=True, flows=None, carry=True)
    back = convert(there, "es2", tmp_path, flows=None)
    assert {amount: rows["Oil, crude"] for amount, rows in parts(back).items()} == approx({2: -3, 4: -1})
    for part in back.datasets:
        assert_formulas_hold(part, 4)
