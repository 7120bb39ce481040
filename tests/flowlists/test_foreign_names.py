"""The names and compartments of other programs and lists, and what is assumed of them."""

import pytest
from pytest import approx

from lcaconv import Process
from lcaconv.flowlists import Translator, Unmapped
from lcaconv.flowlists.glad import MappingRow
from lcaconv.flowlists.suffixes import taken_apart
from lcaconv.flowlists.translation import Outcomes, translated, untranslated
from lcaconv.pivot import allocation
from lcaconv.pivot.compartments import to_es2
from lcaconv.pivot.flow import Flow, Property
from lcaconv.pivot.ids import derive_id
from lcaconv.reporting.entries import Log

EF, EI = "ef-3.1", "ecoinvent"
GROUND = "Resources/in ground"
ILCD_FUEL = "Resources/Resources from ground/Non-renewable energy resources from ground"
EF_GAS = "fe0acd60-3ddc-11dd-a6fa-0050c2490048"
MASS = "93a60a56-a3c8-11da-a746-0800200b9a66"


def match(list_name, name, context, unit="kg", rows=(), is_input=False, **fields):
    fields.setdefault("id", derive_id(name, context, unit))
    flow = Flow(name={"en": name}, unit=unit, compartment=context.split("/") if context else [], **fields)
    return Translator(list_name, rows).match(flow, unit, is_input)


@pytest.mark.parametrize(
    ("levels", "meant"),
    [
        (("Elementary flows", "Emission to air", "high population density"), "air/urban air close to ground"),
        (("Elementary flows/Emission to water", "ground water, long-term"), "water/ground-, long-term"),
        (("Elementary flows", "Resource/in ground"), "natural resource/in ground"),
        (("natural resource::land",), "natural resource/land"),
        (("Waterborne emissions", "(unspecified)"), "water/unspecified"),
        (("emission", "air", "troposphere", "urban", "ground-level"), "air/urban air close to ground"),
        (("Elementary flows", "emission", "water", "subterranean", "fresh water body"), "water/ground-"),
        (("emission", "ground", "subterranean"), "soil/unspecified"),
        (("resource", "water", "fresh water body", "lake"), "natural resource/in water"),
        (
            ("Emissions", "Emissions to air", "Emissions to urban air low stack"),
            "air/urban air close to ground",
        ),
    ],
)
def test_compartments(levels, meant):
    assert "/".join(to_es2(levels)[:2]) == meant


@pytest.mark.parametrize(
    ("name", "bare", "place"),
    [
        ("Water, well, in ground, US-CA", "Water, well, in ground", "US-CA"),
        ("Water/m3, RoW", "Water", "RoW"),
        ("Ammonia, Europe without Switzerland", "Ammonia", "Europe without Switzerland"),
        ("Water, VI", "Water", "VI"),
        ("Chromium, VI", "Chromium, VI", None),
        ("Carbon monoxide, CO", "Carbon monoxide", None),
        ("Methane, tetrafluoro-, R-14", "Methane, tetrafluoro-, R-14", None),
    ],
)
def test_places_in_names(name, bare, place):
    assert taken_apart(name)[:2] == (bare, place)


@pytest.mark.parametrize(
    ("list_name", "name", "context", "unit", "target", "factor"),
    [
        (EF, "Coal, 18 MJ per kg, in ground", GROUND, "t", "hard coal", 18_000),
        (EF, "Uranium oxide, 332 GJ per kg, in ore", GROUND, "kg", "uranium", 332_000),
        (EF, "Gas, natural, 35 MJ per m3", GROUND, "Nm3", "natural gas", 35),
        (EI, "Oil, crude, 41 MJ per kg", GROUND, "kg", "Oil, crude", 41 / 43.4),
        (EI, "Energy, from peat", GROUND, "MJ", "Peat", 1 / 9.76),
        (EF, "Water, unspecified natural origin/kg", "Resources/unspecified", "t", "water", 1),
        (EF, "Water, saline", "resource/water/saline water body/ocean", "kg", "sea water", 1),
        (EF, "Water, fresh", "resource/water/subterranean", "kg", "ground water", 0.001),
        (EF, "Land use", "resource/ground/terrestrial/forest", "ha*a", "forest", 10_000),
        (EI, "Transformation, to urban", "Raw/land", "m2", "Transformation, to industrial area", 1),
        (EI, "Ethane, hexafluoro-, PFC-116", "air", "kg", "Hexafluoroethane", 1),
        (EI, "Gold, Au 9.7E-4%, Ag 9.7E-4%, Zn 0.63%, in ore", GROUND, "kg", "Gold", 1),
        (EI, "Nitrogen, atmospheric", "Resources/in air", "kg", "Nitrogen", 1),
        (EI, "Parathion, methyl", "soil/agricultural", "kg", "Methyl parathion", 1),
        ("simapro", "Methane, non-fossil", "air", "kg", "Methane, biogenic", 1),
        (EF, "Benzene, chloro-", "air", "kg", "chlorobenzene", 1),
        (EF, "1,1,1-Trichloroethane", "air", "kg", "HCFC-140", 1),
        (EF, "Chromium", "soil/forestry", "kg", "chromium", 1),
        (EF, "Paraquat", "soil/agricultural", "kg", "1,1'-dimethyl-4,4'-bipyridinium", 1),
        (EI, "Carbon dioxide", "resource/air", "kg", "Carbon dioxide, in air", 1),
    ],
)
def test_names(list_name, name, context, unit, target, factor):
    found = match(list_name, name, context, unit)
    assert (found.flow.label, found.factor) == (target, approx(factor))


@pytest.mark.parametrize(
    ("name", "context"),
    [
        ("Uranium ore", GROUND),
        ("Gold ore", GROUND),
        ("ammonium", "air"),
        ("nitrogen", "Emissions/Emissions to water/Emissions to fresh water"),
    ],
)
def test_nothing_becomes_another_substance(name, context):
    assert isinstance(match(EI, name, context), Unmapped)


@pytest.mark.parametrize("name", ["Carbon dioxide", "Carbon dioxide, FI"])
def test_a_row_overrules_what_is_assumed(name):
    assert match(EI, name, "air").assumed
    row = MappingRow(source_name="Carbon dioxide", target_name="Carbon dioxide, non-fossil")
    found = match(EI, name, "air", rows=[row])
    assert (found.flow.label, found.assumed) == ("Carbon dioxide, non-fossil", ())


def test_a_row_finds_an_absent_flow_by_its_description():
    row = MappingRow(source_name="methane", source_unit="kg", target_name="Methane, non-fossil")
    found = match(EI, "methane (Emissions to air)", "", None, [row], absent=True)
    assert (found.flow.label, found.flow.compartment) == ("Methane, non-fossil", ["air", "unspecified"])


@pytest.mark.parametrize(
    ("description", "target", "factor"),
    [
        ("hard coal (Non-renewable energy resources from ground)", "Coal, hard", 1 / 18.01),
        ("radon-222 (Emissions to air, unspecified (long-term))", "Radon-222", 1),
        ("river water (Mass, kg, Resources from water)", "Water, river", 0.001),
    ],
)
def test_descriptions(description, target, factor):
    found = match(EI, description, "", None, absent=True)
    assert (found.flow.label, found.factor) == (target, approx(factor))


def test_a_uuid_does_not_overrule_a_unit_that_is_borne_out():
    heat = Property(id="heat", amount=44.1, unit="MJ")
    found = match(EF, "natural gas", ILCD_FUEL, id=EF_GAS, quantity=MASS, properties=[heat])
    assert (found.factor, found.faults) == (44.1, ())
    assert match(EF, "Gas, natural, 46.8 MJ per kg", GROUND, id=EF_GAS).factor == 46.8


@pytest.fixture
def farm():
    process = Process.create("farm", unit="kg")
    process.add_resource("Water, river, FI", 2000, "kg", compartment="in water").location = "GLO"
    process.add_resource("Transformation, to annual crop", 3, "m2", compartment="land")
    process.add_emission("Carbon dioxide, to soil or biomass stock", 4, "kg", compartment="soil")
    return process


def to_ef(process):
    return translated(process, Translator(EF), EF, Outcomes(), Log())


def test_place_and_direction_are_given_back(farm):
    there = to_ef(farm)
    rows = [(e.direction, e.amount, e.location) for e in there.exchanges[1:]]
    assert rows == [("input", 2, "FI"), ("output", 3, None), ("input", 4, None)]
    assert untranslated(there) == farm


def test_an_edited_place_is_not_undone(farm):
    there = to_ef(farm)
    there.exchanges[1].location = "SE"
    water = untranslated(there).exchanges[1]
    assert (water.flow.label, water.amount, water.location) == ("river water", 2, "SE")


def test_the_parts_of_a_split_process_go_back_too(farm):
    farm.exchanges[0].share, farm.add_output("straw", 1, "kg").share = 50, 50
    back = untranslated(allocation.split(to_ef(farm))[0])
    rows = [(e.direction, e.amount, e.location) for e in back.exchanges[1:]]
    assert rows == [("input", 1000, "GLO"), ("input", 1.5, None), ("output", 2, None)]
