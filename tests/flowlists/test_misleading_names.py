"""Flows whose UUID, CAS number or name alone would lead to a wrong flow or amount."""

import pytest
from pytest import approx

from lcaconv import Process
from lcaconv.flowlists import Translator, Unmapped
from lcaconv.flowlists.glad import MappingRow
from lcaconv.flowlists.substances import origin
from lcaconv.flowlists.suffixes import taken_apart
from lcaconv.flowlists.translation import Outcomes, translated, untranslated
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.reporting.entries import Kind, Log

EF, EI = "ef-3.1", "ecoinvent"
AIR, RIVER = "air/unspecified", "water/surface water"
FOSSIL_CO2 = "349b29d1-3e58-4c66-98b9-9d1a076efd2e"


def flow(name, context=AIR, unit="kg", **fields):
    fields.setdefault("id", derive_id(name, context))
    levels = context.split("/") if context else []
    return Flow(name={"en": name}, kind="elementary", unit=unit, compartment=levels, **fields)


def match(list_name, name, context=AIR, unit="kg", rows=(), **fields):
    return Translator(list_name, rows).match(flow(name, context, unit, **fields), unit)


def converted(list_name, emitted, rows=()):
    process = Process.create("kiln", unit="kg")
    process.add_emission("smoke", 2, "kg", compartment="air").flow = emitted
    outcomes, log = Outcomes(), Log()
    there = translated(process, Translator(list_name, rows), list_name, outcomes, log)
    assert untranslated(there) == process
    return there.exchanges[1], outcomes, [entry.kind for entry in log.entries()]


@pytest.mark.parametrize("list_name", [EF, EI])
@pytest.mark.parametrize(
    ("name", "context"),
    [
        ("Dinitrogen monoxide", AIR),
        ("Carbon dioxide, non-fossil", AIR),
        ("Carbon dioxide, fossil", "air/urban air close to ground"),
        ("Nitrate", RIVER),
    ],
)
def test_an_edited_description_wins_over_the_uuid(list_name, name, context):
    edited = flow(name, context, id=FOSSIL_CO2, cas="124-38-9")
    exchange, _, kinds = converted(list_name, edited)
    assert exchange.flow.id == match(list_name, name, context).flow.id
    assert kinds == [Kind.ASSUMED]
    (clash,) = Translator(list_name).match(edited, "kg").assumed
    assert name in clash and "'Carbon dioxide, fossil' [air/unspecified]" in clash


@pytest.mark.parametrize(
    ("listed", "place", "name", "context"),
    [
        ("Carbon dioxide, non-fossil", AIR, "Carbon dioxide", AIR),
        ("Carbon dioxide, non-fossil", AIR, "Kohlendioxid", AIR),
        ("Cadmium II", AIR, "Cadmium", AIR),
        ("Ammonia", "air/urban air close to ground", "Ammonia", "air"),
        (
            "Zinc II",
            "soil/forestry",
            "zinc",
            "Emissions/Emissions to soil/Emissions to non-agricultural soil",
        ),
    ],
)
def test_another_spelling_is_no_clash(listed, place, name, context):
    key = match(EI, listed, place).flow.id
    found = match(EI, name, context, id=key)
    assert (found.flow.id, found.assumed) == (key, ())


def test_an_edited_medium_wins_though_its_subcompartment_was_left():
    found = match(EI, "Benzene", "air/surface water", id=match(EI, "Benzene", RIVER).flow.id)
    assert (found.flow.compartment, len(found.assumed)) == (["air", "unspecified"], 1)


def test_a_clash_is_reported_where_only_the_uuid_leads_on():
    exchange, _, kinds = converted(EI, flow("Carbon dioxide, fossil", "water/ocean", id=FOSSIL_CO2))
    assert (exchange.flow.id, kinds) == (FOSSIL_CO2, [Kind.ASSUMED])


def test_a_rows_target_goes_on_through_the_tables():
    row = MappingRow(source_name="Slip", factor=0.5, target_name="Methane, non-fossil")
    exchange, outcomes, _ = converted(EF, flow("Slip"), [row])
    assert (exchange.flow.label, exchange.amount, outcomes.unmapped) == ("methane (biogenic)", 1, {})
    by_id = MappingRow(source_name="Slip", target_id=FOSSIL_CO2)
    assert match(EF, "Slip", rows=[by_id]).flow.label == "carbon dioxide (fossil)"


def test_a_rows_unknown_target_is_written_and_reported():
    row = MappingRow(source_name="Slip", target_name="nitrous oxid")
    exchange, outcomes, kinds = converted(EF, flow("Slip"), [row])
    assert (exchange.flow.label, kinds, outcomes.matched) == ("nitrous oxid", [Kind.UNMAPPED], {})
    (unmapped,) = outcomes.unmapped.values()
    assert unmapped.candidates[0].startswith("nitrous oxide")


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("Carbon dioxide, non-biogenic", "fossil"),
        ("Methane, nonbiogenic", "fossil"),
        ("Carbon dioxide, not fossil", "biogenic"),
        ("Carbon dioxide (fossil-free)", "biogenic"),
        ("Carbon dioxide, fossil (excl. land use change)", "fossil"),
        ("Carbon dioxide, fossil and biogenic", "fossil and biogenic"),
        ("Methane, abiotic", None),
    ],
)
def test_denied_origins(name, meant):
    assert origin(name) == meant


def test_a_denied_origin_finds_the_other_flow():
    assert match(EF, "Methane, nonbiogenic").flow.label == "methane (fossil)"
    assert match(EI, "CO2, not fossil", cas="124-38-9").flow.label == "Carbon dioxide, non-fossil"


@pytest.mark.parametrize(
    ("name", "context", "cas", "target", "factor"),
    [
        ("Nitrate, as N", RIVER, "14797-55-8", "Nitrate", 62 / 14),
        ("Nitrate nitrogen", RIVER, None, "Nitrate", 62 / 14),
        ("NO2-N", RIVER, None, "Nitrite", 46 / 14),
        ("Phosphate (as P)", RIVER, "14265-44-2", "Phosphate", 95 / 31),
        ("N2O-N", AIR, "10024-97-2", "Dinitrogen monoxide", 44 / 28),
        ("Ammonia, as N", AIR, "7664-41-7", "Ammonia", 17 / 14),
        ("Ammonia, as N", RIVER, "7664-41-7", "Ammonium", 18 / 14),
        ("Sulfur dioxide (as S)", AIR, "7446-09-5", "Sulfur dioxide", 2),
        ("Carbon dioxide, fossil, as C", AIR, "124-38-9", "Carbon dioxide, fossil", 44 / 12),
    ],
)
def test_a_mass_of_the_element(name, context, cas, target, factor):
    found = match(EI, name, context, cas=cas)
    assert (found.flow.label, found.factor) == (target, approx(factor, rel=0.003))
    assert found.assumed
    assert match(EI, name, context, id=found.flow.id).factor == found.factor


@pytest.mark.parametrize(
    "name", ["Methane, fossil (as CO2-eq)", "Methane, fossil, as CO2", "CH4 fossil CO2e"]
)
def test_an_uncertain_basis_is_not_mapped(name):
    assert isinstance(match(EF, name, cas="74-82-8"), Unmapped)


def test_a_listed_flow_with_a_basis_of_its_own():
    translator = Translator.onto([flow("Urea, as N", id="urea", cas="57-13-6")])
    assert translator.match(flow("Urea, as N"), "kg").factor == 1
    assert isinstance(translator.match(flow("Carbamide", cas="57-13-6"), "kg"), Unmapped)
    assert match(EI, "Mecoprop-P", "soil/agricultural").factor == 1


def test_a_match_by_cas_number_alone_is_assumed():
    assert "CAS number alone" in match(EF, "Lead-free solder", cas="7439-92-1").assumed[0]


def test_a_described_fuel_is_in_megajoules():
    found = match(EI, "crude oil; 42.3 MJ/kg (Resources from ground)", "", None, absent=True)
    assert found.factor == approx(1 / 43.4)


@pytest.mark.parametrize(
    ("name", "place"), [("Nitric oxide, NO", None), ("Cyanide, CN", None), ("Nitrogen dioxide, NO", "NO")]
)
def test_a_formula_is_no_place(name, place):
    assert taken_apart(name)[:2] == (name[:-4], place)


@pytest.mark.parametrize("name", ["sea water", "Water, salt, ocean"])
def test_the_density_of_sea_water_is_assumed(name):
    found = match(EI, name, "natural resource/in water")
    assert (found.factor, found.assumed) == (approx(1 / 1025), ("sea water is taken to have 1,025 kg/m3",))
