"""Building, editing and finding processes in Python."""

import pytest
from support import ROOT, XML_FORMATS, assert_valid

import lcaconv
from lcaconv import Kind, Process, UsageError


def pottery():
    pit = Process.create("clay digging", product="clay", amount=1, unit="t", location="PT")
    pit.add_resource("Clay, unspecified", 1050, "kg")
    grid = Process.create("electricity", unit="kWh", location="PT")
    grid.add_emission("Carbon dioxide, fossil", 0.2, "kg")
    kiln = Process.create("tile firing", product="tile", amount=2, unit="kg", location="ES")
    kiln.add_input("Clay", 2400, "g")
    kiln.add_input("electricity", 9, "MJ", provider=grid)
    kiln.add_emission("Nitrate", 3, "g", compartment="water/river")
    return [pit, grid, kiln]


@pytest.mark.parametrize("to", [*XML_FORMATS, "json"])
@pytest.mark.parametrize("carry", [True, False])
def test_built_processes_are_valid_linked_and_mapped(tmp_path, to, carry):
    report = lcaconv.write(pottery(), tmp_path / "out", to=to, carry=carry)
    assert report.ok
    assert not report.count(Kind.UNLINKED)
    if to != "json":
        assert_valid(tmp_path / "out")
        assert (report.mapped_flows, report.unmapped_flows) == (3, [])
    # JSON states every link, whichever way the format makes it.
    assert not lcaconv.convert(tmp_path / "out", tmp_path / "j", to="json").count(Kind.UNLINKED)
    back = lcaconv.read(tmp_path / "j")
    clay = back.get("tile firing").exchange("clay")
    assert clay.provider.id == back.get("clay digging").id
    assert clay.signed_amount * {"g": 0.001, "kg": 1, "t": 1000}[clay.unit] == pytest.approx(-2.4)


@pytest.mark.parametrize("to", XML_FORMATS)
def test_a_provider_settles_a_product_that_two_processes_make(tmp_path, to):
    *others, kiln = pottery()
    wind = Process.create("electricity", unit="kWh", location="DK")
    kiln.exchanges.remove(kiln.exchange("electricity"))
    kiln.add_input("electricity", 2, "kWh", provider=wind)
    lcaconv.write([*others, kiln, wind], tmp_path / "out", to=to, carry=False)
    lcaconv.convert(tmp_path / "out", tmp_path / "j", to="json")
    back = lcaconv.read(tmp_path / "j")
    assert back.get("tile").exchange("electricity").provider.id == back.get(location="DK").id
    assert len({exchange.id for exchange in kiln.exchanges}) == len(kiln.exchanges)


@pytest.mark.parametrize("to", XML_FORMATS)
def test_wastes_and_co_products_join_data_that_was_read(tmp_path, to):
    bakery = lcaconv.read(ROOT / "examples" / "bakery")
    toast = Process.create("toasting", product="toast", unit="kg")
    toast.add_input("bread", 1.2, "kg", provider=bakery.get("baking"))
    toast.add_waste("stale bread", 0.1, "kg", provider=bakery.get("digestion"))
    toast.add_output("crumbs", 50, "g").share = 2
    toast.exchange("toast").share = 98
    bakery.processes.append(toast)
    report = lcaconv.write(bakery, tmp_path / "out", to=to, split=True)
    assert (report.ok, report.count(Kind.UNLINKED)) == (True, 0)
    assert_valid(tmp_path / "out")
    assert len(lcaconv.read(tmp_path / "out").find("toasting")) == 2


def test_ids_are_the_same_on_every_run():
    assert pottery() == pottery()
    assert len({process.id for process in pottery()}) == 3


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda p: p.add_emission("Nitrate", 1, "kg", compartment="sky"), "'water/ocean'"),
        (lambda p: p.add_emission("Nitrate", 1, "kg", compartment="in ground"), "of emissions"),
        (lambda p: p.add_resource("Sand", 1, "kg", compartment="air/indoor"), "'in ground'"),
        (lambda p: p.add_input("glaze", "much", "kg"), "finite number"),
        (lambda p: p.add_input("glaze", float("nan"), "kg"), "finite number"),
        (lambda p: p.add_input(" ", 1, "kg"), "not empty"),
        (lambda p: p.add_input("glaze", 1, "kg", provider=p), "'tile'"),
        (lambda p: p.add_input("tile", 1, "kWh", provider=p), "provided in kg"),
        (lambda p: p.exchange("Nitrite"), "'Nitrate'"),
        (lambda p: p.exchange("l"), "more than one"),
        (lambda p: p.exchange("clay", direction="output"), "fits no"),
    ],
)
def test_a_mistake_is_explained_and_changes_nothing(mistake, words):
    kiln = pottery()[-1]
    with pytest.raises(UsageError, match=words):
        mistake(kiln)
    assert kiln == pottery()[-1]


def test_finding_processes():
    pit, grid, kiln = pottery()
    longer = Process.create("electricity, at night", unit="kWh", location="ES")
    kiln.name["es"] = "cocción"
    inventory = lcaconv.Inventory([pit, grid, kiln, longer])
    assert inventory.find("ELECTRIC") == [grid, longer]
    assert inventory.find(location="pt") == [pit, grid]
    assert inventory.find("electric", location="ES") == [longer]
    assert inventory.get("electricity") is grid
    assert inventory.get("cocción") is inventory.get(id=kiln.id.upper()) is kiln
    with pytest.raises(UsageError, match=rf"(?s)2 processes match.*{longer.id}"):
        inventory.get("electric")
    with pytest.raises(UsageError, match=r"(?s)No process.*'tile firing'"):
        inventory.get("tile fireing")
    with pytest.raises(UsageError, match=r"(?s)No process.*location='ES'"):
        inventory.get("tile", location="FR")
