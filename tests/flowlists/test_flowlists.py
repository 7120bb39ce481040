import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from zipfile import ZipFile

import pytest
from lxml import etree

from lcaconv.errors import UsageError
from lcaconv.flowlists import Match, Translator, Unmapped
from lcaconv.flowlists.cache import open_cached
from lcaconv.flowlists.glad import MappingRow
from lcaconv.flowlists.names import FLOW_LISTS, RELEASES
from lcaconv.pivot import units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id

CORPUS = Path(__file__).parents[3] / "shared" / "corpus"
needs_corpus = pytest.mark.skipif(not CORPUS.is_dir(), reason="the corpus is absent")

EF, EI, OLD = "ef-3.1", "ecoinvent", "ecoinvent-3.9"
AIR = "air/unspecified"
ORE = "resource/in ground"
FOREIGN = "11111111-2222-4333-8444-555555555555"


def flow(name, context, unit="kg", **fields):
    fields.setdefault("id", derive_id(name, context, unit))
    levels = context.split("/") if context else []
    return Flow(name={"en": name}, kind="elementary", unit=unit, compartment=levels, **fields)


def to(list_name, source, unit=None, rows=()):
    return Translator(list_name, rows).match(source, unit or source.unit)


def listed(list_name, name, context, unit="kg"):
    return to(list_name, flow(name, context, unit)).flow


def test_the_lists_are_named():
    assert RELEASES.keys() == FLOW_LISTS.keys()
    with pytest.raises(UsageError, match=r"traci.*ef-3\.1"):
        Translator("traci")


def test_the_names_are_cheap_to_import():
    code = "import sys, lcaconv.flowlists.names; sys.exit('sqlite3' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_ecoinvent_to_ef_by_uuid():
    found = to(EF, listed(EI, "Carbon dioxide, fossil", "air/high population density"))
    assert (found.how, found.factor, found.unit, found.notes, found.unchanged) == ("UUID", 1, "kg", (), False)
    assert found.flow.label == "carbon dioxide (fossil)"
    assert found.flow.kind == "elementary"
    assert found.flow.compartment[-1] == "Emissions to urban air close to ground"
    assert found.flow.cas == "124-38-9"
    assert found.flow.quantity == units.measure("kg").quantity_id


@pytest.mark.parametrize(
    ("name", "context", "unit", "new"),
    [
        ("Methane, biogenic", "air/low population density", "kg", "Methane, non-fossil"),
        ("Cadmium, ion", "water/lake", "kg", "Cadmium II"),
        ("  SULPHUR  dioxide", "Air/Unspecified", "kg", "Sulfur dioxide"),
        ("Occupation, pasture and meadow", "resource/land", "m2a", "Occupation, pasture, man made"),
        ("Transformation, to forest", "resource/land", "m2", "Transformation, to forest, unspecified"),
        ("Transformation, from forest", "resource/land", "m2", "Transformation, from forest, unspecified"),
        ("Dolomite, in ground", "resource/unspecified", "kg", "Dolomite"),
    ],
)
def test_names_of_any_release(name, context, unit, new):
    found = to(EI, flow(name, context, unit))
    assert (found.flow.label, found.how, found.factor) == (new, "name", 1)


def test_between_releases_in_both_directions():
    old = listed(OLD, "Ethyne", AIR)
    new = to(EI, old).flow
    assert (old.label, new.label) == ("Ethyne", "Acetylene")
    assert to(OLD, new).flow == old


@pytest.mark.parametrize("list_name", [EF, EI, OLD])
def test_a_listed_flow_is_never_moved(list_name):
    own = listed(list_name, "Methane, fossil", AIR)
    found = to(list_name, flow("Methane, non-fossil", "water/ocean", id=own.id), "g")
    assert (found.flow, found.unchanged, found.factor) == (own, True, 0.001)


def test_a_flow_that_may_be_on_the_list_is_not_moved_to_a_near_one():
    path = "Emissions/Emissions to water/Emissions to sea water"
    assert isinstance(to(EF, flow("cadmium", path, id=FOREIGN)), Unmapped)
    assert to(EI, flow("cadmium", path, id=FOREIGN)).flow.label == "Cadmium II"


@pytest.mark.parametrize(
    ("name", "context", "unit", "new_unit", "factor"),
    [
        ("Oil, crude, in ground", ORE, "kg", "MJ", 43.4),
        ("Oil, crude, in ground", ORE, "t", "MJ", 43400),
        ("Oil, crude, in ground", ORE, "kWh", "MJ", 3.6),
        ("Gas, natural, in ground", ORE, "Nm3", "MJ", 36),
        ("Radon-222", AIR, "Bq", "kBq", 0.001),
        ("Water, river", "resource/in water", "l", "m3", 0.001),
        ("TiO2, 95% in rutile, 0.40% in crude ore, in ground", ORE, "kg", "kg", 0.599),
    ],
)
def test_factors(name, context, unit, new_unit, factor):
    found = to(EF, flow(name, context, unit))
    assert (found.unit, found.flow.unit, found.factor) == (new_unit, new_unit, pytest.approx(factor))


def test_the_way_back_inverts_the_factor_and_states_its_choice():
    found = to(EI, listed(EF, "Gas, natural", ORE, "Sm3"))
    assert (found.flow.label, found.unit, found.factor) == ("Gas, natural", "Sm3", pytest.approx(1 / 36))
    assert "chosen among 2" in found.notes[0]


def test_a_uuid_whose_unit_changed_is_not_led_back():
    assert to(OLD, listed(EF, "Manganese", "water/unspecified")).flow.label == "Manganese II"


def test_ground_water_comes_back_as_surface_water():
    there = to(EF, flow("Nitrate", "water/ground-"))
    assert "ground water" in there.notes[0]
    back = to(EI, there.flow)
    assert back.flow.compartment == ["water", "surface water"]
    assert "the same compartment" in back.notes[0]


def test_ground_water_does_not_become_long_term():
    assert listed(EF, "Acephate", "water/ground-").compartment[-1] == "Emissions to fresh water"


def test_losing_long_term_is_noted():
    assert "long-term" in to(EI, flow("Chloride", "water/river, long-term")).notes[0]


def test_a_group_does_not_come_back_as_one_of_its_members():
    there = to(EF, flow("Boscalid", "water/unspecified"))
    assert there.flow.label == "Fungicides, unspecified"
    assert there.notes
    back = to(EI, there.flow)
    assert isinstance(back, Unmapped) or back.flow.label == "Fungicides, unspecified"


def test_the_unspecified_subcompartment_is_the_last_resort():
    found = to(EI, flow("Methane, fossil", "air/indoor"))
    assert found.flow.compartment == ["air", "unspecified"]
    assert "indoor" in found.notes[0]


def test_by_cas_number():
    found = to(EI, flow("Benzol", AIR, cas="000071-43-2"))
    assert (found.flow.label, found.how) == ("Benzene", "CAS number")
    assert to(EI, flow("CO2, biogenic", AIR, cas="124-38-9")).flow.label == "Carbon dioxide, non-fossil"


@pytest.mark.parametrize(
    ("list_name", "source", "reason"),
    [
        (EF, flow("Unobtainium", AIR), "no such flow"),
        (EF, flow("Benzene", ""), "compartment"),
        (EF, flow("Benzene", AIR, None), "unit"),
        (EF, flow("Benzene", AIR, "m3"), "does not convert"),
        (EF, flow("Benzene", ORE, cas="71-43-2"), "no such flow"),
        (EF, flow("Occupation, industrial area", "resource/land", "m2"), "does not convert"),
        (EF, flow("1,4-Butanediol", AIR), "another substance"),
        (EI, flow("Carbon dioxide", "soil/agricultural", cas="124-38-9"), "fossil or biogenic"),
        (EI, flow("Carbon dioxide (fossil)", "resource/in air", cas="124-38-9"), "it is fossil"),
        (EI, flow("N", "water/unspecified", cas="7727-37-9"), "fits 2 flows"),
        (EI, flow("Copper(I)", AIR, cas="7440-50-8"), "no such flow"),
        (EI, flow("Bauxite", ORE, cas="1318-16-7"), "no such flow"),
        (EI, flow("Rain", "resource/in water", cas="7732-18-5"), "no such flow"),
    ],
)
def test_what_is_not_matched(list_name, source, reason):
    assert reason in to(list_name, source).reason


def test_a_uuid_does_not_turn_biogenic_into_fossil():
    fossil = listed(EI, "Carbon dioxide, fossil", AIR)
    found = to(EF, flow("Carbon dioxide, biogenic", AIR, id=fossil.id))
    assert (found.flow.label, len(found.assumed)) == ("carbon dioxide (biogenic)", 1)


def test_direction_tells_withdrawal_from_release():
    water = flow("Water", "fresh water body/river", "m3")
    assert Translator(EI).match(water, "m3").flow.compartment == ["water", "surface water"]
    assert Translator(EI).match(water, "m3", True).flow.compartment == ["natural resource", "in water"]


def test_absent_flows():
    def absent(name, key=FOREIGN):
        return to(EI, Flow(id=key, name={"en": name}, absent=True))

    found = absent("oil", listed(EF, "Oil, crude", ORE).id)
    assert (found.flow.label, found.unit, found.factor) == ("Oil, crude", "kg", pytest.approx(1 / 43.4))
    found = absent("zinc (Emissions to water)")
    assert (found.flow.label, found.flow.compartment) == ("Zinc II", ["water", "unspecified"])
    assert "in kg" in found.assumed[0]
    for name in ("zinc", "water (Emissions to air)", "river water (Resources from water)"):
        assert isinstance(absent(name), Unmapped)


def test_candidates():
    found = Translator(EI).candidates(flow("Formaldehide", "water/ocean"))
    assert 1 <= len(found) <= 3
    assert found[0].startswith("Formaldehyde [water/ocean]")
    assert found[0].endswith(listed(EI, "Formaldehyde", "water/ocean").id)
    assert Translator(EI).candidates(flow("二氧化", AIR)) == ()


def row(**fields):
    return MappingRow(**{"source_name": "Soot", "source_context": ("air", "unspecified"), **fields})


def test_rows_come_first_and_may_change_the_origin():
    rows = [row(source_name="methane, FOSSIL", target_name="Methane, non-fossil")]
    found = to(EI, flow("Methane, fossil", "emission/air"), rows=rows)
    assert (found.flow, found.how) == (listed(EI, "Methane, non-fossil", AIR), "mapping file")
    assert to(EI, flow("Methane, fossil", "air/high population density"), rows=rows).how == "name"


def test_a_row_converts_units_on_both_sides():
    target = listed(EI, "Water", AIR, "m3")
    rows = [row(source_unit="kg", factor=2, target_id=target.id, target_unit="l")]
    found = to(EI, flow("Soot", AIR), "t", rows)
    assert (found.flow, found.factor) == (target, pytest.approx(1000 * 2 * 0.001))
    assert "MJ to kg" in to(EI, flow("Soot", AIR), "MJ", rows).reason


def test_a_row_without_a_factor_does_not_change_dimension():
    assert "kg to m3" in to(EI, flow("Soot", AIR), rows=[row(target_name="Water")]).reason


def test_a_target_on_no_list():
    rows = [row(target_name="Black stuff", target_context=("air", "indoor"))]
    first, second = (to(None, flow("Soot", AIR, id=key), rows=rows) for key in ("a", "b"))
    assert first == second
    assert (first.flow.label, first.flow.compartment, first.unit) == ("Black stuff", ["air", "indoor"], "kg")
    assert isinstance(to(None, flow("Benzene", AIR), rows=rows), Unmapped)


def test_a_row_by_uuid_beats_one_by_name():
    rows = [row(target_name="Benzene"), MappingRow(source_id=FOREIGN, target_name="Toluene")]
    assert to(EI, flow("Soot", AIR, id=FOREIGN), rows=rows).flow.label == "Toluene"


def test_a_used_translator_pickles_small_and_serves_threads():
    translator = Translator(EF, [row(target_name="benzene")])
    flows = [flow("Soot", AIR, id=str(n)) for n in range(200)]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda f: translator.match(f, "kg"), flows))
    assert translator.match(flows[0], "kg") is found[0]
    data = pickle.dumps(translator)
    assert len(data) < 1000
    assert pickle.loads(data).match(flows[0], "kg") == found[-1]


@pytest.fixture
def cached(tmp_path, monkeypatch):
    """Opens a small cached database, and returns how often it has been built."""
    monkeypatch.setenv("LCACONV_CACHE", str(tmp_path / "a #cache?"))
    builds = []

    def build(database):
        builds.append(1)
        database.executescript("CREATE TABLE t (x); INSERT INTO t VALUES ('benzene')")

    def use():
        with closing(open_cached("t.sqlite", build)) as database:
            assert database.execute("SELECT x FROM t").fetchall() == [("benzene",)]
        return len(builds)

    return use


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:5000], lambda b: b.replace(b"benzene", b"toluene")]
)
def test_a_damaged_cache_is_rebuilt(cached, damage):
    assert (cached(), cached()) == (1, 1)
    (path,) = Path(os.environ["LCACONV_CACHE"]).iterdir()
    path.write_bytes(damage(path.read_bytes()))
    assert (cached(), cached()) == (2, 2)


def test_an_unwritable_cache_falls_back_to_memory(cached):
    Path(os.environ["LCACONV_CACHE"]).write_text("a file where the folder should be")
    assert (cached(), cached()) == (1, 2)


def share(list_name, flows):
    translator = Translator(list_name)
    return sum(isinstance(translator.match(f, f.unit), Match) for f in flows) / len(flows)


@needs_corpus
def test_real_ecoinvent_flows_reach_ef():
    flows = [
        flow(
            e.findtext("{*}name"),
            "/".join(level.text for level in e.find("{*}compartment")[::-1]),
            e.findtext("{*}unitName"),
            id=e.get("elementaryExchangeId"),
        )
        for path in (CORPUS / "es2" / "pyecospold").glob("v2_*")
        for e in etree.parse(path).iterfind(".//{*}flowData/{*}elementaryExchange")
    ]
    assert share(EF, flows) >= 0.98


@needs_corpus
def test_real_ilcd_flows_reach_ecoinvent():
    flows = []
    with ZipFile(CORPUS / "ilcd" / "tiangong.zip") as archive:
        for name in archive.namelist():
            if "flows/" in name and b">Elementary flow<" in (data := archive.read(name)):
                root = etree.fromstring(data)
                quantity = root.find(".//{*}referenceToFlowPropertyDataSet").get("refObjectId")
                path = "/".join(level.text for level in root.iterfind(".//{*}category"))
                key, unit = root.findtext(".//{*}UUID"), units.quantity_unit(quantity)
                flows.append(flow(root.findtext(".//{*}baseName") or "", path, unit, id=key))
    assert share(EI, flows) >= 0.8
