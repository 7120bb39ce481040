"""Units, against their legal definitions and the ILCD reference data."""

import json
import random
import runpy
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from lxml import etree

from lcaconv.driver.registry import traits_of
from lcaconv.pivot import units
from lcaconv.pivot.units import (
    factor,
    group_units,
    measure,
    quantity_unit,
    reference_quantity,
    spelling,
)

SHARED = Path(__file__).parents[3] / "shared"
LISTED = list(json.loads(units.CACHE.read_bytes()))
STYLES = [traits_of(name).unit_spellings for name in ("es1", "es2", "ilcd")]


def shared(name):
    if not (SHARED / name).exists():
        pytest.skip(f"{name} is not available")
    return SHARED / name


@pytest.mark.parametrize(
    ("quantity", "reference", "factors"),
    [
        ("Mass", "kg", {"kg": 1, "g": 1e-3, "mg": 1e-6, "Mg": 1e3, "t": 1e3, "metric ton": 1e3}),
        ("Mass", "kg", {"sh tn": 907.18474, "lb av": 0.45359237, "pound avoirdupois": 0.45359237}),
        ("Net calorific value", "MJ", {"kJ": 1e-3, "GJ": 1e3, "kWh": 3.6, "MWh": 3600, "btu": 0.001055056}),
        ("Volume", "m3", {"m3": 1, "l": 1e-3, "L": 1e-3, "cu ft": 0.028316846592}),
        ("Normal Volume", "m3", {"Nm3": 1}),
        ("Area", "m2", {"m2": 1, "ha": 1e4, "acre": 4046.8564224}),
        ("Length", "m", {"m": 1, "km": 1e3, "mi": 1609.344}),
        ("Duration", "d", {"h": 1 / 24, "hour": 1 / 24, "a": 365, "year": 365}),
        ("Number of items", "Item(s)", {"unit": 1, "Item(s)": 1, "p": 1, "Dozen(s)": 12}),
        ("Radioactivity", "kBq", {"kBq": 1, "Bq": 1e-3, "Ci": 3.7e7}),
        ("Area*time", "m2*a", {"m2a": 1, "m2*a": 1, "m2*year": 1, "ha a": 1e4}),
        ("Volume*time", "m3*a", {"m3a": 1, "m3*a": 1, "m3*year": 1}),
        ("Length*time", "m*a", {"ma": 1, "m*year": 1, "km*year": 1e3}),
        ("Goods transport (mass*distance)", "t*km", {"tkm": 1, "metric ton*km": 1, "kg*km": 1e-3}),
        ("Goods transport (mass*distance)", "t*km", {"t*mi": 1.609344}),
        ("Person transport", "Items*km", {"pkm": 1, "p*km": 1, "person*km": 1}),
        ("Vehicle transport", "Items*km", {"vkm": 1}),
        ("Market value US 2000, bulk prices", "EUR", {"EUR 2000": 1}),
    ],
)
def test_a_unit_has_its_reference_property_and_an_exact_factor(quantity, reference, factors):
    for unit, expected in factors.items():
        found = measure(unit)
        assert (found.quantity_name, found.reference_unit, found.factor) == (quantity, reference, expected)
        assert reference_quantity(found.quantity_id) == found._replace(factor=1.0)
        assert factor(unit, quantity_unit(found.quantity_id)) == expected


def test_mass_and_energy_ids_are_not_mixed_up():
    assert measure("kg").quantity_id == "93a60a56-a3c8-11da-a746-0800200b9a66"
    assert measure("MJ").quantity_id == "93a60a56-a3c8-11da-a746-0800200c9a66"
    gross = reference_quantity("93A60A56-A3C8-14DA-A746-0800200C9A66")
    assert (gross.quantity_name, gross.group_id) == ("Gross calorific value", measure("MJ").group_id)


@pytest.mark.parametrize(
    "unit",
    [None, "", "ton", "kt", "u", "gal", "KG", "mj", "pig place", "EUR", "EUR2005", "p*m", "kg*", "kg**2"],
)
def test_nothing_is_guessed(unit):
    assert measure(unit) is None
    assert all(factor(unit, other) is None for other in LISTED)
    assert factor(unit, unit) == 1


@pytest.mark.parametrize("unit", ["Sm3", "kg*day", "Items*km", "kg/m3", "m3/m2", "kW"])
def test_a_known_unit_may_have_no_reference_property(unit):
    assert measure(unit) is None


@pytest.mark.parametrize(
    "names",
    [
        ("m3", "Nm3", "Sm3"),
        ("pkm", "vkm", "Items*km", "km"),
        ("EUR 2000", "EUR2005", "EUR", "USD"),
        ("kg/kg", "m3/m3", "MJ/kWh", "dimensionless", "unit"),
        ("a", "m2"),
        ("kg/m2*a", "kg/(m2*a)", "kg*a/m2"),
    ],
)
def test_units_that_look_alike_do_not_convert(names):
    assert all(factor(a, b) is None for a in names for b in names if a != b)


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("kW*h", "MJ", 3.6),
        ("g * km", "tkm", 1e-6),
        ("t*year", "kg*day", 365000),
        ("g/l", "kg/m3", 1),
        ("kWh/metric ton", "MJ/kg", 0.0036),
        ("g/(t*km)", "kg/tkm", 0.001),
        ("unit*km", "Items*km", 1),
    ],
)
def test_compounds_of_known_units_convert(source, target, expected):
    assert factor(source, target) == expected


def test_any_text_is_answered():
    rng = random.Random(1)
    pieces = [*rng.sample(LISTED, 20), *"**//() ^2\0\ud800"]
    texts = ["".join(rng.choices(pieces, k=rng.randint(1, 5))) for _ in range(1000)]
    for text in [*texts, "*".join(["pg"] * 5000)]:
        found = measure(text)
        assert found is None or found.factor > 0


def test_a_group_lists_its_reference_unit_first_and_no_traps():
    for found in filter(None, map(measure, LISTED)):
        group = group_units(found.group_id)
        assert next(iter(group.items())) == (found.reference_unit, 1)
        assert not {"kt", "u", "USD"} & set(group)
    assert "a" not in group_units(measure("m2").group_id)
    assert group_units("unknown") == group_units(None) == {}
    group_units(measure("MJ").group_id).clear()
    assert group_units(measure("MJ").group_id)["kWh"] == 3.6


def test_properties_and_groups_agree_with_the_ilcd_reference_data():
    with zipfile.ZipFile(shared("corpus/ilcd/reference-data.zip")) as archive:
        roots = [etree.fromstring(archive.read(n)) for n in archive.namelist() if n.endswith(".xml")]
    by_id = {root.findtext(".//{*}UUID"): root for root in roots}
    quantities = [found for found in map(reference_quantity, by_id) if found]
    assert len(quantities) == 18
    for found in quantities:
        quantity, group = by_id[found.quantity_id], by_id[found.group_id]
        assert quantity.findtext(".//{*}name") == found.quantity_name
        assert quantity.find(".//{*}referenceToReferenceUnitGroup").get("refObjectId") == found.group_id
        assert group.findtext(".//{*}name") == found.group_name
        theirs = {u.findtext("{*}name"): float(u.findtext("{*}meanValue")) for u in group.iter("{*}unit")}
        for name, k in group_units(found.group_id).items():
            # The reference data rounds, and its kcal is off in the fifth digit.
            assert k == pytest.approx(theirs[name], rel=3e-5, abs=0), name


@pytest.mark.parametrize(
    "names",
    [
        ("tkm", "metric ton*km", "t*km"),
        ("unit", "unit", "Item(s)"),
        ("m2a", "m2*year", "m2*a"),
        ("pkm", "person*km", "p*km"),
        ("h", "hour", "h"),
        ("pig place",) * 3,
        (None,) * 3,
    ],
)
def test_each_format_has_its_spelling(names):
    for name in names:
        assert tuple(spelling(name, style) for style in STYLES) == names


def test_a_spelling_is_the_very_same_unit():
    for name in LISTED:
        for style in STYLES:
            usual = spelling(name, style)
            assert factor(name, usual) == 1
            assert spelling(usual, style) == usual


def test_a_spelling_means_the_same_to_the_independent_checker():
    factors = runpy.run_path(str(shared("tools/lcicheck.py")))["FACTORS"]
    for name in LISTED:
        assert {factors.get(spelling(name, style), 1) for style in STYLES} == {factors.get(name, 1)}, name


def test_the_cache_is_current():
    script = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "cache_units.py"))
    assert units.CACHE.read_text(encoding="utf-8") == script["cache_text"](), "run scripts/cache_units.py"


def test_listed_and_unknown_names_do_not_import_pint():
    code = (
        "import sys; from lcaconv.pivot.units import factor, measure\n"
        "for u in 'kWh', 'kg*day', 'm3/kWh', 'dimensionless', 'EUR2005', 'pig place', 'EUR2005/kg':\n"
        "    measure(u), factor(u, 'kg')\n"
        "assert 'pint' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
