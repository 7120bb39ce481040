"""Wastes and co-products stay linked across --lookup, and where a flow is both made and treated."""

import shutil

import pytest
from invented import es1, es2, flow, ilcd, property2, row1, row2, row3, save, shares3, uid
from openlca_mirror import imported, inventory, needs_mirror
from pytest import approx
from written import convert

import lcaconv
from lcaconv.reporting.link_fields import UNSOLVABLE

pytestmark = needs_mirror


def smoke(result):
    return sum(inventory(imported(result), "top").values())


def top(*rows):
    return es2("top", row2("top", 1, "out0"), *rows)


def scrap(amount, group, provider=None):
    link = provider and uid(f"activity {provider}")
    return row2("scrap", amount, group, id=uid(f"scrap for {provider}"), activityLinkId=link)


LANDFILL = es2("landfill", scrap(-1, "out0"), row2("smoke", 100, "out4"))
YARD = es2("yard", scrap(1, "out0"), row2("smoke", 1, "out4"))


def apart(front, back, folder, converted=False, **options):
    """The foreground's report, and one database of both after separate conversions."""
    background = convert(back, "ilcd", folder, **options)
    lookup = background.path if converted else save(back, folder / "lookup")
    foreground = convert(front, "ilcd", folder, lookup=lookup, **options)
    for result in (foreground, background):
        shutil.copytree(result.path, folder / "both", dirs_exist_ok=True)
    return foreground.report, folder / "both"


@pytest.mark.parametrize("converted", [False, True])
def test_a_treatment_and_a_maker_in_the_lookup_keep_their_burdens(converted, tmp_path):
    front = top(scrap(-2, "in5", "landfill"), scrap(3, "in5", "yard"))
    assert smoke(apart(front, LANDFILL | YARD, tmp_path, converted, profile="openlca")[1]) == approx(203)


def test_a_treatment_in_the_lookup_is_found_by_its_description(tmp_path):
    front = es1("top", row1("top", 1, "out0"), row1("ash", -2, "in5"))
    back = es1("ash", row1("ash", -1, "out0"), row1("smoke", 10, "out4"))
    assert smoke(apart(front, back, tmp_path)[1]) == approx(20)


def test_the_summary_warns_if_only_the_lookup_takes_a_waste_for_a_product(tmp_path):
    report, _ = apart(top(scrap(1, "in5", "yard")) | LANDFILL, YARD, tmp_path)
    assert "convert both as one input" in " ".join(report.summary().split())


@pytest.mark.parametrize(("bought", "provider"), [(2, "yard"), (-2, "yard"), (2, None)])
def test_a_flow_that_is_made_and_treated_keeps_both_providers(bought, provider, tmp_path):
    files = top(scrap(bought, "in5", provider), scrap(1, "out3", "landfill")) | LANDFILL | YARD
    result = convert(files, "ilcd", tmp_path, profile="openlca")
    again = convert(result, "ilcd", tmp_path, profile="openlca")
    assert [smoke(result), smoke(again)] == approx([100 + bought] * 2)
    assert not [entry for entry in (*result.report, *again.report) if entry.field == UNSOLVABLE]


def test_an_allocated_product_that_others_treat_keeps_its_share(tmp_path):
    made = [
        row2(name, 1, group, "kg", property2("price", price))
        for name, group, price in (("steel", "out0", 3), ("scrap", "out2", 1))
    ]
    mill = es2("mill", *made, row2("smoke", 8, "out4"), masterAllocationPropertyId=uid("price"))
    files = top(scrap(1, "in5", "mill"), scrap(-1, "in5", "landfill")) | LANDFILL | mill
    assert smoke(convert(files, "ilcd", tmp_path, profile="openlca")) == approx(102)


def test_the_carry_gives_back_the_sides_of_a_flow_that_is_made_and_treated(tmp_path):
    files = top(scrap(2, "in5", "yard"), scrap(1, "out3", "landfill")) | LANDFILL | YARD
    back = convert(convert(files, "ilcd", tmp_path, carry=True), "es2", tmp_path)

    def sides(path):
        processes = lcaconv.read(path, jobs=1).processes
        return {(p.label, e.id, e.direction, e.amount, e.group) for p in processes for e in p.exchanges}

    assert sides(back.path) == sides(save(files, tmp_path / "first"))


def test_links_name_the_parts_of_a_lookup_that_is_split(tmp_path):
    flows = flow("top") | flow("oil") | flow("meal") | flow("smoke", "Elementary")
    back = dict(flows)
    for name, amount in (("press", 10), ("mill", 1000)):
        made = [row3(product, 1, "Output", shares3({n: 50})) for n, product in enumerate(("oil", "meal"), 1)]
        back |= ilcd(name, *made, row3("smoke", amount, "Output"))
    bought = [row3("meal", 1, "Input", olca_defaultProvider=uid(f"process {n}")) for n in ("press", "mill")]
    report, both = apart(flows | ilcd("top", row3("top", 1, "Output"), *bought), back, tmp_path, split=True)
    assert smoke(both) == approx(505)
    assert "with the same options" in " ".join(report.summary().split())


@pytest.mark.parametrize("through", ["es1", "es2"])
def test_a_second_treated_waste_keeps_its_share_through_ecospold(through, tmp_path):
    files = flow("top") | flow("ash", "Waste") | flow("slag", "Waste") | flow("smoke", "Elementary")
    treated = row3("ash", 1, "Input", shares3({1: 25})), row3("slag", 3, "Input", shares3({2: 75}))
    files |= ilcd("pit", *treated, row3("smoke", 8, "Output"), references=(1, 2))
    files |= ilcd("top", row3("top", 1, "Output"), row3("slag", 1, "Output"))
    assert smoke(convert(convert(files, through, tmp_path), "ilcd", tmp_path, profile="openlca")) == approx(2)


def test_a_negative_by_product_that_proves_a_waste_earns_no_credit(tmp_path):
    files = top(scrap(-2, "out2"), row2("smoke", 1, "out4")) | LANDFILL
    assert smoke(convert(files, "ilcd", tmp_path, profile="openlca")) == approx(1)
