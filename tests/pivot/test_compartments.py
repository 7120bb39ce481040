import pytest

from lcaconv.pivot.compartments import (
    COMPARTMENTS,
    meaning_lost,
    medium,
    oriented,
    recognise,
    to_es1,
    to_es2,
    to_ilcd,
)
from lcaconv.pivot.ids import is_uuid

URBAN = ("Emissions", "Emissions to air", "Emissions to urban air close to ground")
FRESH = ("Emissions", "Emissions to water", "Emissions to fresh water")
OTHER_SOIL = ("Emissions", "Emissions to soil", "Emissions to non-agricultural soil")
INDOOR = ("Emissions", "Emissions to air", "Emissions to air, indoor")
ORE = ("Resources", "Resources from ground", "Non-renewable element resources from ground")


@pytest.mark.parametrize(
    "levels",
    [
        ("air", "high population density"),
        (" Air ", "High Population Density\n"),
        ("air", "urban air close to ground"),
        ("emissions to air", "high. pop."),
        ("troposphere", "urban"),
        URBAN,
    ],
)
def test_every_spelling_of_urban_air(levels):
    assert to_es1(levels) == ("air", "high population density")
    assert to_es2(levels) == ("air", "urban air close to ground", "e8d7772c-55ca-4dd7-b605-fee5ae764578")
    assert to_ilcd(levels, "kg") == URBAN


@pytest.mark.parametrize("row", COMPARTMENTS, ids=lambda row: "/".join(row.es2))
def test_ecospold_spellings_name_the_same_compartment(row):
    assert recognise(row.es1) == recognise(row.es2) == row
    assert meaning_lost(row.es1, row.es2) is None
    assert recognise(to_ilcd(row.es2, "kg")).ilcd == row.ilcd


def test_a_shared_ilcd_category_is_read_as_the_first():
    assert to_es1(FRESH) == ("water", "river")
    assert to_es1(OTHER_SOIL) == ("soil", "industrial")
    assert to_es1(("Resources", "Resources from water")) == ("resource", "in water")


def test_a_formats_own_spelling_stays():
    assert to_es1(("water", "lake")) == ("water", "lake")
    assert to_es2(("water", "lake"))[:2] == ("water", "surface water")
    assert to_ilcd(ORE, "kg") == ORE
    assert to_ilcd(INDOOR, "kg") == INDOOR
    assert to_ilcd(("Resources", "in ground"), "kg") == ORE[:2]


def test_a_medium_alone_is_unspecified():
    assert to_es1(("air", "")) == to_es1(("Emissions", "Emissions to air")) == ("air", "unspecified")


@pytest.mark.parametrize(
    ("unit", "last"),
    [("m2a", "Land occupation"), ("m2*year", "Land occupation"), ("m2", "Land transformation")],
)
def test_land_use_is_told_by_its_unit(unit, last):
    assert to_ilcd(("resource", "land"), unit) == ("Land use", last)
    assert to_es1(("Land use", last)) == ("resource", "land")


def test_unknown_levels_keep_their_words():
    assert recognise(("orbit", "low")) is None
    assert to_es1(("orbit", "low", "polar")) == ("orbit", "low/polar")
    path = to_ilcd(("orbit", "low"), "kg")
    assert path == ("Other elementary flows", "orbit", "low")
    assert to_es1(path) == ("orbit", "low")
    assert to_es2(path) == to_es2(("orbit", "low"))
    assert is_uuid(to_es2(path)[2])
    assert medium(("resource", "somewhere")) == "resource"


def test_no_levels():
    assert to_es1(()) == to_es1(("", "")) == ("", "")
    assert to_ilcd(("", ""), None) == ("Other elementary flows",)


def test_the_direction_decides_where_the_levels_do_not():
    river = ("fresh water body", "river")
    assert oriented(river, "kg", False) == river
    assert oriented(river, "kg", True) == ("resource", "in water")
    assert oriented(("human-dominated", "agricultural"), "m2*a", True) == ("resource", "land")
    assert oriented(("water", "river"), "kg", True) == ("water", "river")


@pytest.mark.parametrize(
    ("before", "after", "word"),
    [
        (("water", "river, long-term"), FRESH, "long-term"),
        (("water", "ground-"), ("water", "ground-, long-term"), "long-term"),
        (("water", "ground-"), FRESH, "ground water"),
        (("air", "unspecified"), FRESH, "water"),
        (("resource", "in air"), URBAN, "resource"),
        (URBAN, ("air", "unspecified"), "unspecified"),
        (INDOOR, ("air", "unspecified"), "indoor"),
        (("soil", "forestry"), ("soil", "industrial"), "forestry"),
    ],
)
def test_moves_that_alter_meaning(before, after, word):
    assert word in meaning_lost(before, after)


@pytest.mark.parametrize(
    ("before", "after"),
    [(("water", "lake"), FRESH), (("soil", "forestry"), OTHER_SOIL), (("orbit", "low"), URBAN), ((), URBAN)],
)
def test_moves_that_do_not(before, after):
    assert meaning_lost(before, after) is None
