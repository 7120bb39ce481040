"""What to_brightway writes, and what it leaves alone."""

import subprocess
import sys

import bw_projects as bw
import numpy
import pytest
from bakery import BAKERY
from pytest import approx
from support import SHARED, needs_corpus

import lcaconv
from lcaconv import Inventory, Kind, Parameter, Process, Uncertainty, UsageError
from lcaconv.brightway.distributions import lift_uncertainty, lower_uncertainty
from lcaconv.reporting.entries import Log

pytestmark = pytest.mark.filterwarnings("ignore")
CO2 = "Carbon dioxide, fossil"


def emitting(name, amount, unit="kg", **more):
    process = Process.create(name, unit=unit, **more)
    process.add_emission(CO2, amount, "kg")
    return process


def state(bw2data):
    databases = {name: bw2data.Database(name).load() for name in bw2data.databases}
    folder = bw2data.projects.dir
    files = {
        path: path.read_bytes() for part in ("processed", "search") for path in (folder / part).glob("*")
    }
    return databases, files, (folder / "databases.json").read_text(), dict(bw2data.geomapping)


def test_units_signs_and_cut_offs(capsys):
    bw.small_project()
    steel, burning = emitting("steel", 2000, "t"), emitting("burning", 3, product="scraps")
    burning.reference.direction, burning.reference.flow.kind = "input", "waste"
    tool = Process.create("tool", unit="unit")
    tool.add_input("steel", 500, "g", provider=steel)
    tool.add_waste("scraps", 0.1, "kg", provider=burning)
    credit = tool.add_input("steel", 0.2, "kg", provider=steel)
    credit.direction, credit.group = "output", "avoided product"
    tool.add_emission(CO2, 50, "g").direction = "input"
    tool.add_resource("Carbon dioxide, in air", 4, "kg", compartment="in air")
    tool.add_input("paint", 2, "kg")
    tool.add_input("paint", 3, "g")
    capsys.readouterr()
    report = lcaconv.to_brightway(Inventory([steel, burning, tool]), "mine")
    assert capsys.readouterr() == ("", "")
    node = bw.node("mine", "tool")
    assert bw.totals(node) == approx({CO2: 1 + 0.3 - 0.4 - 0.05, "Carbon dioxide, in air": 4})
    cut_off = [
        (e.input["name"], e["amount"], e["unit"]) for e in node.technosphere() if e.input.get("cut-off")
    ]
    assert cut_off == [("Cut-off: paint", 2, "kilogram"), ("Cut-off: paint", 0.003, "kilogram")]
    assert report.count(Kind.UNLINKED) == 2
    assert bw.bw2data().Database("mine").search("tool") == [node]
    lcaconv.to_brightway(lcaconv.from_brightway("mine"), "again")
    assert bw.totals(bw.node("again", "tool")) == approx(bw.totals(node))


def test_inputs_link_into_the_background_by_id_else_where_it_is_certain():
    bw2data = bw.small_project("ecoinvent-3.11-biosphere")
    co2 = ("ecoinvent-3.11-biosphere", next(iter(bw.SMALL_BIOSPHERE)))

    def activity(product, place, amount, **more):
        edges = [{"input": co2, "type": "biosphere", "amount": amount}]
        names = {"name": f"making {product}", "reference product": product}
        return {**names, "location": place, "unit": "ton", "exchanges": edges, **more}

    ids = {"activity": "11111111-1111-4111-8111-111111111111", "flow": "22222222-2222-4222-8222-222222222222"}
    nodes = {
        "a": activity("lime", "DE", 1000, **ids),
        "b": activity("lime", "FR", 7000),
        "c": activity("sand", "DE", 10),
    }
    bw.write("background", nodes)
    wall = Process.create("wall", unit="m2")
    by_id = wall.add_input("another name", 2, "kg")
    by_id.provider, by_id.flow.id = lcaconv.Provider(id=ids["activity"]), ids["flow"]
    wall.add_input("sand", 30, "kg")
    wall.add_input("lime", 5, "kg")
    report = lcaconv.to_brightway(Inventory([wall]), "mine", background=["background"])
    assert bw.totals(bw.node("mine", "wall")) == approx({CO2: 2.3})
    assert [entry.values for entry in report.entries(Kind.UNLINKED)] == [("lime",)]
    assert bw2data.databases["mine"]["depends"] == ["background"]
    back = lcaconv.from_brightway("mine")
    assert back.processes[0].exchanges[1].provider.activity_id == ids["activity"]
    lcaconv.to_brightway(back, "again", background="background")
    assert bw.totals(bw.node("again", "wall")) == approx({CO2: 2.3})


def test_a_database_is_replaced_only_on_request_and_its_users_follow():
    bw.small_project()
    lcaconv.to_brightway(Inventory([emitting("steel", 2)]), "mine")
    tool = Process.create("tool", unit="unit")
    tool.add_input("steel", 3, "kg")
    lcaconv.to_brightway(Inventory([tool]), "user", background=["mine"])
    with pytest.raises(UsageError, match="force=True"):
        lcaconv.to_brightway(Inventory([emitting("steel", 5)]), "mine")
    with pytest.raises(UsageError, match="1 exchanges of 'user'"):
        lcaconv.to_brightway(Inventory([emitting("iron", 5)]), "mine", force=True)
    assert bw.totals(bw.node("user", "tool")) == approx({CO2: 6})
    lcaconv.to_brightway(Inventory([emitting("steel", 5)]), "mine", force=True)
    assert bw.totals(bw.node("user", "tool")) == approx({CO2: 15})


@pytest.mark.parametrize("name", ["mine", "new"])
@pytest.mark.parametrize(("raised", "seen"), [(KeyboardInterrupt,) * 2, (OSError, lcaconv.OutputError)])
def test_a_failure_at_the_very_end_leaves_the_project_as_it_was(name, raised, seen, monkeypatch):
    bw2data = bw.small_project()
    lcaconv.to_brightway(Inventory([emitting("steel", 2)]), "mine")
    from lcaconv.brightway import storing

    before, finish = state(bw2data), storing.Store.finish

    def failing(store):
        finish(store)
        raise raised

    monkeypatch.setattr(storing.Store, "finish", failing)
    with pytest.raises(seen):
        lcaconv.to_brightway(BAKERY, name, force=True)
    assert state(bw2data) == before
    assert bw.totals(bw.node("mine", "steel")) == approx({CO2: 2})


def test_wrong_arguments_write_nothing():
    bw2data = bw.small_project("one")
    bw.write("two", {"x": {"name": "x", "type": "emission", "unit": "kilogram"}})
    for name, options, message in [
        ("mine", {}, "several biospheres"),
        ("mine", {"biosphere": "onee"}, "Did you mean 'one'"),
        ("mine", {"biosphere": "one", "background": ["absent"]}, "no database 'absent'"),
        ("one", {"biosphere": "one", "force": True}, "at once"),
        ("", {}, "not empty"),
    ]:
        with pytest.raises(UsageError, match=message):
            lcaconv.to_brightway(BAKERY, name, **options)
    assert set(bw2data.databases) == {"one", "two"}


def test_without_bw2data_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "bw2data", None)
    for call in (lambda: lcaconv.to_brightway(BAKERY, "mine"), lambda: lcaconv.from_brightway("mine")):
        with pytest.raises(UsageError, match=r"pip install .*\[brightway\]"):
            call()


def test_neither_the_package_nor_a_worker_imports_bw2data():
    code = (
        "import sys, lcaconv.brightway.lowering, lcaconv.brightway.steps; sys.exit('bw2data' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize("factor", [1, -0.001])
@pytest.mark.parametrize(
    "distribution",
    [
        lcaconv.LogNormal(log_variance=0.09),
        lcaconv.Normal(variance=0.25),
        lcaconv.Triangular(minimum=1, mode=1.5, maximum=4),
        lcaconv.Uniform(minimum=1, maximum=4),
        lcaconv.Beta(minimum=1, mode=1.5, maximum=4),
        lcaconv.Gamma(shape=3, scale=0.5, shift=0.5),
    ],
    ids=lambda distribution: distribution.kind,
)
def test_distributions_have_the_same_quantiles(distribution, factor):
    import stats_arrays

    stated = Uncertainty(distribution=distribution, pedigree=(1, 2, 3, 4, 5))
    fields = lower_uncertainty(Parameter(amount=2 * factor, uncertainty=stated.scaled(factor)), "", Log())
    row = stats_arrays.UncertaintyBase.from_dicts({k: v for k, v in fields.items() if k != "pedigree"})
    kind = stats_arrays.uncertainty_choices[fields["uncertainty type"]]
    kind.validate(row)
    drawn = kind.bounded_random_variables(row, 50_000, numpy.random.RandomState(1)) / factor
    shares = [0.05, 0.5, 0.95]
    assert numpy.quantile(drawn, shares) == approx(
        numpy.quantile(stated.sample(2, 50_000, 1), shares), rel=0.02
    )
    back = lift_uncertainty(fields, 2 * factor, "", Log()).scaled(1 / factor)
    assert (back.distribution.model_dump(), back.pedigree) == (
        approx(distribution.model_dump()),
        stated.pedigree,
    )


def test_spreads_that_cannot_be_sampled_stop_no_monte_carlo_run():
    bw.small_project()
    import bw2calc

    process = Process.create("steel", unit="kg")
    for spread in (
        lcaconv.Uniform(minimum=2, maximum=2 + 1e-12),
        lcaconv.Normal(variance=1e-120),
        lcaconv.Triangular(minimum=3, mode=2, maximum=1),
        lcaconv.Binomial(n=8, p=0.25),
    ):
        process.add_emission(CO2, 2, "kg").uncertainty = Uncertainty(distribution=spread)
    report = lcaconv.to_brightway(Inventory([process]), "mine")
    assert report.counts[Kind.CHANGED, "uncertainty"] == 4
    lca = bw2calc.LCA({bw.node("mine", "steel"): 1}, use_distributions=True, seed_override=1)
    lca.lci()
    assert numpy.mean([lca.inventory.sum() for _ in zip(range(50), lca, strict=False)]) == approx(8, abs=0.7)


@pytest.mark.parametrize(
    "formula",
    [
        "Yield^2/4",
        "if(yield>3; 4; 1)",
        "log(100)*2",
        "max(1; yield)",
        "sqrt(16)*100%",
        "9 mod 5",
        "avg(3; 5)",
    ],
)
def test_brightway_gets_the_amount_from_a_formula(formula):
    from bw2parameters import Interpreter

    bw.small_project()
    process = Process.create("steel", unit="kg")
    process.parameters = [Parameter(variable="yield", amount=4)]
    process.add_emission(CO2, 4, "g").formula = formula
    lcaconv.to_brightway(Inventory([process]), "mine")
    node = bw.node("mine", "steel")
    known = {row["name"]: row["amount"] for row in node["parameters"]}
    assert Interpreter().eval(bw.edge(node, CO2)["formula"], known_symbols=known) == approx(0.004)


@needs_corpus
def test_an_amount_that_a_declaration_does_not_state_is_no_silent_zero():
    bw.small_project()
    report = lcaconv.to_brightway(SHARED / "cases" / "epd-modules", "mine")
    unknown = [e for node in bw.processes("mine") for e in node.exchanges() if e.get("amount unknown")]
    assert unknown and all("[Modules] " in edge["comment"] for edge in unknown)
    assert report.counts[Kind.ASSUMED, "exchange.amount"] == len(unknown)
    assert sum(bool(e.modules) for p in lcaconv.from_brightway("mine").processes for e in p.exchanges) == len(
        unknown
    )


@needs_corpus
def test_an_input_without_ids_finds_a_background_of_another_format(tmp_path):
    bw.small_project()
    case = SHARED / "cases" / "es1-on-es2-background"
    lcaconv.to_brightway(case / "background", "background")
    lcaconv.to_brightway(list(case.glob("*.xml")), "mine", background=["background"])
    lcaconv.write(lcaconv.from_brightway("mine"), tmp_path / "out", to="es1", carry=False)
    lcaconv.to_brightway(tmp_path / "out", "again", background=["background"])
    for name in ("mine", "again"):
        inputs = [edge.input for node in bw.processes(name) for edge in node.technosphere()]
        assert [node["reference product"] for node in inputs if node["database"] == "background"] == ["lime"]
