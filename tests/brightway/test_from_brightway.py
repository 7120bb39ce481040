"""from_brightway gives what Brightway calculates, whoever made or edited the database."""

import bw_projects as bw
import pytest
from bakery import BAKERY
from pytest import approx

import lcaconv
from lcaconv import Inventory, Kind, Parameter, Process

pytestmark = pytest.mark.filterwarnings("ignore")
CO2, _, OIL, _ = (("biosphere3", code) for code in bw.SMALL_BIOSPHERE)


def row(key, kind, amount, **more):
    return {"input": ("theirs", key) if isinstance(key, str) else key, "type": kind, "amount": amount, **more}


def activity(name, *edges, **more):
    return {"name": name, "unit": "kilogram", "location": "DE", "exchanges": list(edges), **more}


def through(database, to, folder):
    """The results of a database by product, after it was written to a file and imported from there."""
    report = lcaconv.write(
        lcaconv.from_brightway(database), folder / "out.zip", to=to, carry=False, flows="keep"
    )
    assert report.ok
    lcaconv.to_brightway(folder / "out.zip", "again")
    return "again"


@pytest.mark.parametrize("to", ["es1", "es2", "ilcd", "jsonld", "simapro", "json"])
def test_a_database_that_lcaconv_did_not_make_keeps_its_result(to, tmp_path):
    bw.small_project()
    spread = {"uncertainty type": 2, "loc": 0.6931, "scale": 0.1}
    nodes = {
        "steel": activity("steel", row(CO2, "biosphere", 2, **spread), row(OIL, "biosphere", 1)),
        "burning": activity("burning", row("burning", "production", -2), row(CO2, "biosphere", 6)),
        "glue": activity("glue", type="product"),
        "boiling": activity(
            "boiling", row("glue", "production", 4, functional=True), row(CO2, "biosphere", 1)
        ),
        "tool": activity(
            "tool",
            row("tool", "production", 2),
            row("steel", "technosphere", 3),
            row("steel", "substitution", 0.5),
            row("burning", "technosphere", -1),
            row("glue", "technosphere", 8),
            row(OIL, "biosphere", -0.5),
        ),
    }
    bw.write("theirs", nodes)
    expected = {"Carbon dioxide, fossil": (5 + 3 + 2) / 2, "Oil, crude": (2.5 - 0.5) / 2}
    assert bw.totals(bw.node("theirs", "tool")) == approx(expected)
    steel = lcaconv.from_brightway("theirs").get("steel")
    assert steel.exchange("Carbon").uncertainty.distribution.log_variance == approx(0.01)
    (tool,) = [
        node for node in bw.processes(through("theirs", to, tmp_path)) if node["name"].startswith("tool")
    ]
    assert bw.totals(tool) == approx(expected)


@pytest.mark.parametrize("to", ["es2", "ilcd", "jsonld"])
def test_edits_win(to, tmp_path):
    bw.small_project()
    lcaconv.to_brightway(BAKERY, "mine")
    baking, power = bw.node("mine", "bread baking"), bw.node("mine", "electricity production, oil and bran")
    green = power.copy(name="green power", location="NO")
    for edge in green.biosphere():
        edge["amount"] /= 10
        edge.save()
    edge = bw.edge(baking, "electricity production, oil and bran")
    edge.input, edge["amount"] = green, 2.5
    edge.save()
    bw.edge(baking, "Flour dust").delete()
    baking.new_edge(input=OIL, type="biosphere", amount=0.25).save()
    baking["name"], baking["comment"] = "bread making", "Greener."
    baking.save()
    back = lcaconv.from_brightway("mine")
    assert back.get("bread making").comment == {"en": "Greener."}
    assert (
        back.get("bread making").exchange("electricity").provider.id
        == back.get("green power", location="NO").id
    )
    assert (
        len(
            {
                process.es2.activity_id or process.id
                for process in back.find("power") + back.find("electricity")
            }
        )
        == 2
    )
    assert bw.totals(bw.node(through("mine", to, tmp_path), "bread making")) == approx(bw.totals(baking))


def test_an_untouched_process_comes_back_with_its_ids_and_documentation():
    bw.small_project()
    lcaconv.to_brightway(BAKERY, "mine")
    before, after = (
        lcaconv.read(BAKERY).get("bread baking"),
        lcaconv.from_brightway("mine").get("bread baking"),
    )
    for field in ("id", "name", "comment", "geography", "time", "technology", "es2", "classifications"):
        assert getattr(after, field) == getattr(before, field), field
    assert [(e.id, e.direction, e.comment) for e in after.exchanges] == [
        (e.id, e.direction, e.comment) for e in before.exchanges
    ]


def test_formulas_follow_edits_and_never_overrule_an_amount():
    bw2data = bw.small_project()
    process = Process.create("steel", unit="kg")
    process.parameters = [Parameter(variable="coke", amount=2)]
    process.add_emission("Carbon dioxide, fossil", 8, "kg").formula = "coke^3"
    lcaconv.to_brightway(Inventory([process]), "mine")
    edge = bw.edge(node := bw.node("mine", "steel"), "Carbon dioxide, fossil")

    def back():
        exchange = lcaconv.from_brightway("mine").processes[0].exchange("Carbon")
        return exchange.amount, exchange.formula

    assert (edge["formula"], back()) == ("coke ** 3", (8, "coke^3"))
    edge["amount"] = 5
    edge.save()
    assert back() == (5, None)
    edge["formula"] = "coke * share"
    edge.save()
    bw2data.parameters.new_project_parameters([{"name": "share", "amount": 3}])
    bw2data.parameters.add_to_group("group", node)
    bw2data.parameters.add_exchanges_to_group("group", node)
    bw2data.parameters.recalculate()
    assert back() == (6, "coke * share")
    found = lcaconv.from_brightway("mine").processes[0].parameters
    assert [(p.variable, p.amount, p.scope) for p in found] == [("coke", 2, None), ("share", 3, "project")]


def test_a_cut_off_is_a_process_only_once_it_has_burdens():
    bw.small_project()
    tool = Process.create("tool", unit="unit")
    tool.add_input("paint", 2, "kg")
    lcaconv.to_brightway(Inventory([tool]), "mine")
    (back,) = lcaconv.from_brightway("mine").processes
    assert (back.exchange("paint").provider, back.exchange("paint").flow.id) == (
        None,
        tool.exchange("paint").flow.id,
    )
    bw.edge(bw.node("mine", "tool"), "paint").input.new_edge(input=CO2, type="biosphere", amount=3).save()
    lcaconv.to_brightway(lcaconv.from_brightway("mine"), "again")
    assert bw.totals(bw.node("again", "tool")) == approx({"Carbon dioxide, fossil": 6})


def test_a_broken_node_is_named_and_the_others_are_read():
    bw2data = bw.small_project()
    nodes = {
        ("theirs", "a"): activity("good"),
        ("theirs", "b"): activity("bad", row("gone", "technosphere", 1)),
    }
    bw2data.Database("theirs").write(nodes, process=False)
    back = lcaconv.from_brightway("theirs")
    assert [process.label for process in back.processes] == ["good"]
    assert [(entry.dataset, "gone" in entry.message) for entry in back.report.entries(Kind.FAILED)] == [
        ("bad", True)
    ]
    with pytest.raises(lcaconv.UsageError, match="Did you mean 'theirs'"):
        lcaconv.from_brightway("their")
