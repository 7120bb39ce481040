"""The side, sign and unit of each exchange in EcoSpold are those with which importers get the right result."""

import pytest
from invented import ENERGY, es1, es2, flow, ilcd, parameter2, quantity, row1, row2, row3, shares3, tag, uid
from support import SHARED, needs_corpus
from written import both_ecospolds, convert, every_target, text

import lcaconv
from lcaconv import Process

CASES = SHARED / "cases"
every_profile = pytest.mark.parametrize("profile", [None, "openlca", "brightway"])


def stated(row):
    return row.group, row.amount


def written(processes, to, folder, **options):
    lcaconv.write(processes, folder / "built.json", to="json")
    return convert(folder / "built.json", to, folder, **options)


@pytest.mark.parametrize(
    ("category", "sub", "location", "group"),
    [
        ("natural resource", "land", None, "in4"),
        ("Natural Resources", None, "CH", "in4"),
        ("resource", "in ground", None, "in4"),
        ("raw", None, None, "in4"),
        ("resource", "in ground", "CH", "in5"),
        ("water", "unspecified", None, "in5"),
    ],
)
def test_a_resource_in_group_5(category, sub, location, group, tmp_path):
    row = row1("x", 2, "in5", category=category, subCategory=sub, location=location)
    source = es1("p", row1("p", 1, "out0"), row)
    assert stated(convert(source, "es2", tmp_path).only["x"]) == (group, 2)
    assert convert(source, "es1", tmp_path).only["x"].group == "in5"
    if group == "in4":
        assert convert(source, "es1", tmp_path, profile="openlca").only["x"].group == "in4"


def test_a_product_that_is_classed_like_a_resource_stays_a_product(tmp_path):
    classed = tag("classification", tag("classificationValue", "Resources/in ground"))
    result = convert(es2("p", row2("p", 1, "out0"), row2("x", 2, "in5", "kg", classed)), "es1", tmp_path)
    assert lcaconv.read(result.path).processes[0].exchange("x").flow.kind == "product"


@both_ecospolds
@every_profile
def test_an_elementary_flow_stands_on_the_side_of_its_compartment(to, profile, tmp_path):
    rows = row3("p", 1, "Output"), row3("gas", 0.25, "Input"), row3("brine", 3, "Output")
    source = ilcd("p", *rows, row3("to arable", 2, "Output")) | flow("p") | flow("gas", "Elementary")
    source |= flow("brine", "Elementary", categories=("Resources", "Resources from water"))
    source |= quantity("area", ("m2", 1))
    source |= flow(
        "to arable", "Elementary", (uid("area"), 1), categories=("Land use", "Land transformation")
    )
    found = convert(source, to, tmp_path, profile=profile).only
    assert [stated(found[name]) for name in ("gas", "brine")] == [("out4", -0.25), ("in4", -3)]
    assert found["to arable"].amount == 2


def composting(name="stage two", *more):
    sent = row2("peel", 0.5, "out3", activityLinkId=uid(f"activity {name}"))
    return es2(name, *more, row2("peel", 1000, "in5")), es2("juicing", row2("juice", 1, "out0"), sent)


@every_target
def test_the_input_that_others_send_as_a_waste_is_the_reference(to, tmp_path):
    treatment, user = composting("stage two", row2("straw", 30, "in5"), row2("heat", 9, "out2", "MJ"))
    result = convert(treatment | user, to, tmp_path)
    reference, sent = result["stage two"].reference, result["juicing"].rows[1]
    assert (reference.signed, reference.group) == (-1000, "Input Waste" if to == "ilcd" else "out0")
    assert sent.signed == 0.5
    assert (sent.flow if to == "es1" else sent.link) == result["stage two"].id


@pytest.mark.parametrize(("name", "amount"), [("composting of peel", -1000), ("peel, dried", 1)])
def test_without_its_users_only_the_name_tells_a_treatment(name, amount, tmp_path):
    result = convert(composting(name, row2("power", 3, "in5", "kWh"))[0], "es2", tmp_path, profile="openlca")
    assert result.only.reference.amount == amount
    assert result.said("assumed", "reference") == (amount < 0)


@every_target
def test_an_es1_reference_with_both_groups_is_one_input(to, tmp_path):
    both = row1("pallets", 4, "in5").replace("</exchange>", "<outputGroup>0</outputGroup></exchange>")
    found = convert(es1("pallets", both, row1("power", 0.3, "in5", "kWh")), to, tmp_path).only
    assert (len(found.rows), found.reference.name, found.reference.signed) == (2, "pallets", -4)


@pytest.mark.parametrize(("reference", "expected"), [(1, 0.2), (-1, -0.2)])
def test_waste_is_an_input_with_the_sign_of_its_treatment(reference, expected, tmp_path):
    source = es1("cup", row1("cup", 1, "out0"), row1("tip", 0.2, "out3")) | es1(
        "tip", row1("tip", reference, "out0")
    )
    result = convert(source, "es2", tmp_path)
    sent = result["cup"]["tip"]
    assert (stated(sent), sent.link) == (("in5", expected), result["tip"].id)
    assert stated(result["tip"].reference) == ("out0", reference)


def test_an_avoided_product_is_a_negative_input_in_es1(tmp_path):
    source = ilcd("p", row3("p", 1, "Output"), row3("x", 2, "Output", olca_avoidedProduct="true"))
    assert stated(convert(source | flow("p") | flow("x"), "es1", tmp_path).only["x"]) == ("in5", -2)


@needs_corpus
@both_ecospolds
def test_reminder_flows_are_documented_and_not_counted(to, tmp_path):
    result = convert(CASES / "reminder-flow", to, tmp_path)
    (rope,) = [dataset for dataset in result.datasets if len(dataset.rows) == 4]
    assert sorted(row.amount for row in rope.rows) == [0, 0, 1, 2]
    comments = [row.xml.get("generalComment") or text(row.xml, "comment") or "" for row in rope.rows]
    assert any("1.7 kg" in comment for comment in comments)


def test_each_flow_has_one_unit_in_es2(tmp_path):
    def user(name, amount, unit):
        return es2(name, row2(name, 1, "out0"), row2("sand", amount, "in5", unit))

    source = user("a", 500, "kg") | user("b", 2, "t") | user("c", 3, "m3")
    result = convert(source, "es2", tmp_path, profile="openlca")
    a, b, c = (result[name]["sand"] for name in "abc")
    assert [(row.amount, row.unit) for row in (a, b, c)] == [(500, "kg"), (2000, "kg"), (3, "m3")]
    assert a.flow == b.flow != c.flow
    as_it_was = convert(source, "es2", tmp_path)
    assert (as_it_was["b"]["sand"].unit, as_it_was.said("changed", "unit")) == ("t", True)


def test_a_formula_is_attached_only_if_it_gives_the_amount(tmp_path):
    rows = [
        row2(name, 2, "in5", mathematicalRelation=formula, variableName=name)
        for name, formula in {
            "good": "k * 4",
            "stale": "k * 8",
            "broken": "nothing * 2",
            "loop": "loop",
        }.items()
    ]
    source = es2("p", row2("p", 1, "out0"), *rows, parameter2("k", 0.5))
    found = convert(source, "es2", tmp_path, profile="brightway").only
    assert [row.name for row in found.rows if row.xml.get("mathematicalRelation")] == ["good"]
    assert text(found["stale"].xml, "comment") == "[Formula, not applied] k * 8"
    carried = convert(source, "es2", tmp_path, profile="brightway", carry=True)
    stale = lcaconv.read(carried.path).processes[0].exchange("stale")
    assert (stale.formula, stale.comment) == ("k * 8", {})


def test_es1_gives_every_product_a_factor_for_each_shared_exchange(tmp_path):
    rows = row3("a", 1, "Output"), row3("b", 1, "Output"), row3("x", 2, "Input", shares3({1: 100}))
    source = ilcd("p", *rows, row3("y", 2, "Input", shares3({1: 30, 2: 70})))
    found = convert(source | flow("a") | flow("b") | flow("x") | flow("y"), "es1", tmp_path).only
    assert found.shares(found["x"]) == {"1": 100, "2": 0}


def test_costs_and_further_allocations_are_properties_in_es2(tmp_path):
    dairy = Process.create("dairy", product="cheese", amount=2, unit="kg")
    cheese, whey = dairy.exchanges[0], dairy.add_output("whey", 8, "kg")
    cheese.share, whey.share, cheese.cost, cheese.currency = 20, 80, 18, "CHF"
    other = {"method": "economic", "shares": {cheese.id: 90, whey.id: 10}}
    dairy = Process.model_validate(dairy.model_dump() | {"allocation_sets": [other]})
    result = written([dairy], "es2", tmp_path)
    found = {text(x, "name"): float(x.get("amount")) for x in result.only["cheese"].xml.iter("{*}property")}
    assert found == pytest.approx(
        {"allocation factor 1": 0.1, "allocation factor, economic": 0.45, "price": 9}
    )
    (back,) = lcaconv.read(result.path).processes
    assert [(s.method, list(s.shares.values())) for s in back.allocation_sets] == [
        ("economic", pytest.approx([90, 10]))
    ]
    assert (back.reference.cost, back.reference.currency) == (18, "CHF")


def test_an_es1_input_without_a_provider_has_the_key_of_no_product(tmp_path):
    source = ilcd("x", row3("x", 1, "Output"), row3("x", 1, "Input")) | flow("x", "Product", (ENERGY, 1))
    files = {
        name: xml.replace(
            "</flowInformation>",
            "<geography><locationOfSupply>GLO</locationOfSupply></geography></flowInformation>",
        )
        for name, xml in source.items()
    }
    found = convert(files, "es1", tmp_path).only
    assert [row.flow == found.id for row in found.rows] == [True, False]


@both_ecospolds
def test_a_second_waste_that_is_treated_keeps_its_share(to, tmp_path):
    kiln = Process.create("kiln", product="tyres", amount=-1, unit="kg")
    tyres, oil = kiln.exchanges[0], kiln.add_input("oil", 3, "kg")
    oil.flow.kind, oil.group, oil.share, tyres.share = "waste", "co-product", 40, 60
    kiln.add_emission("smoke", 1, "kg")
    found = written([kiln], to, tmp_path).only
    assert stated(found.rows[1]) == ("out2", -3)
    assert list(found.shares(found["smoke"]).values()) == pytest.approx([60, 40])


def test_an_input_from_another_format_takes_the_key_of_its_es1_provider(tmp_path):
    pit = es1("sand", row1("sand", 1, "out0", "t"), unit="t")
    result = convert(pit | es2("p", row2("p", 1, "out0"), row2("sand", 500, "in5")), "es1", tmp_path)
    assert (result["p"]["sand"].flow, result["p"]["sand"].amount) == (result["sand"].id, 0.5)
