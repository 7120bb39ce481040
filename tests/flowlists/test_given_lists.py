"""Lists that come as flows: those of --lookup, and a database that is the whole target."""

import pickle

import pytest
from support import SHARED

import lcaconv
from lcaconv import Process
from lcaconv.flowlists import Translator, Unmapped
from lcaconv.flowlists.glad import MappingRow
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id

MASTER_DATA = SHARED / "samples" / "ecoinvent-master-data.zip"
FOSSIL = "349b29d1-3e58-4c66-98b9-9d1a076efd2e"
ILCD_AIR = "Emissions/Emissions to air/Emissions to air, unspecified"
ONE, TWO = "11111111-2222-4333-8444-555555555555", "22222222-2222-4333-8444-555555555555"


def flow(name, context="air/unspecified", key=None, unit="kg", **fields):
    levels, key = context.split("/"), key or derive_id(name, context)
    return Flow(id=key, name={"en": name}, kind="elementary", unit=unit, compartment=levels, **fields)


def test_more_flows_of_the_list():
    given = [flow("pixie dust", ILCD_AIR, ONE, cas="12-34-5"), flow("methane", ILCD_AIR, TWO)]
    translator = pickle.loads(pickle.dumps(Translator("ef-3.1").with_flows(given)))
    found = translator.match(flow("Pixie dust"), "g")
    assert (found.flow.id, found.factor) == (ONE, 0.001)
    assert translator.match(flow("Glitter", cas="12-34-5"), "kg").flow.id == ONE
    assert translator.match(flow("Methane"), "kg").flow.label == "methane (fossil)"
    assert translator.match(flow("Benzene"), "kg").flow.label == "benzene"


def test_the_very_flow_beats_one_that_stands_for_it():
    ammonia = flow("Ammonia", "water/ocean", ONE)
    source = flow("ammonia", "Emissions/Emissions to water/Emissions to sea water")
    assert Translator("ecoinvent").match(source, "kg").flow.label == "Ammonium"
    assert Translator("ecoinvent").with_flows([ammonia]).match(source, "kg").flow.id == ONE


def test_the_flows_of_another_list_do_not_count():
    own = flow("pixie dust", ILCD_AIR, ONE)
    assert isinstance(Translator("ecoinvent").with_flows([own]).match(own, "kg"), Unmapped)


def test_a_whole_list():
    biosphere = [
        flow("CO2 of old", "air", FOSSIL, "kilogram"),
        flow("Water", "air", "steam", "cubic meter"),
        flow("Pixie dust", "air", "Dust"),
    ]
    row = MappingRow(source_name="Glitter", target_name="Pixie dust")
    translator = Translator.onto(biosphere, [row])
    found = [
        translator.match(flow(name, ILCD_AIR), "t")
        for name in ("carbon dioxide (fossil)", "water vapour", "pixie dust", "Glitter")
    ]
    assert [(m.flow.id, m.factor) for m in found] == [(FOSSIL, 1000), ("steam", 1), *[("Dust", 1000)] * 2]
    assert isinstance(translator.match(flow("Benzene"), "kg"), Unmapped)
    assert translator.candidates(flow("Benzene")) == ()


def spraying():
    process = Process.create("spraying", unit="kg")
    process.add_emission("Metiram", 2, "kg", compartment="soil/agricultural")
    return process


@pytest.mark.skipif(not MASTER_DATA.exists(), reason="ecoinvent's master data is not here")
def test_master_data_as_lookup(tmp_path):
    assert lcaconv.write(spraying(), tmp_path / "alone", to="es2").unmapped_flows
    assert not lcaconv.write(spraying(), tmp_path / "out", to="es2", lookup=MASTER_DATA).unmapped_flows
    written = lcaconv.read(tmp_path / "out", ignore_carry=True).processes[0].exchanges[1]
    assert written.flow.id == "4412a76b-eb71-4fd3-afc9-6871a58cae5f"


def test_an_ilcd_package_as_lookup(tmp_path):
    package, process = Process.create("package", unit="kg"), Process.create("magic", unit="kg")
    package.add_emission("pixie dust", 1, "kg").flow = flow("pixie dust", ILCD_AIR, ONE)
    process.add_emission("Pixie dust", 2, "g")
    lcaconv.write(package, tmp_path / "ef", to="ilcd", flows="keep")
    lcaconv.write(process, tmp_path / "out", to="ilcd", lookup=tmp_path / "ef")
    written = lcaconv.read(tmp_path / "out", ignore_carry=True).processes[0].exchanges[1]
    assert (written.flow.id, written.amount) == (ONE, 0.002)


@pytest.mark.parametrize(
    ("to", "flows", "title"),
    [("ilcd", None, "EF 3.1"), ("es2", None, "ecoinvent 3.12"), ("es1", "ecoinvent-3.9", "ecoinvent 3.9")],
)
def test_the_report_names_the_list(to, flows, title, tmp_path):
    report = lcaconv.write(spraying(), tmp_path / "out", to=to, flows=flows, report=tmp_path / "report.html")
    assert report.flow_list == title
    assert title in report.summary()
    assert title in (tmp_path / "report.html").read_text("utf-8")
    assert lcaconv.write(spraying(), tmp_path / "kept", to=to, flows="keep").flow_list is None
