"""The inventory of one kilogram of bread from examples/bakery, worked out on paper."""

from support import ROOT

BAKERY = ROOT / "examples" / "bakery"
EXACT_SHARE = 780 * 0.5 / (780 * 0.5 + 220 * 0.15)
ROUNDED_SHARE = 0.92199
"""ILCD's three decimals of a percentage."""
SAME_IN_EF = {"Occupation, arable land, unspecified use": "Occupation, annual crop"}
"""EF has one flow for both, and without a carry it comes back as the first."""


def inventory(flour_share):
    """In kg and m2*year. Resources count as positive."""
    stale, flour = 0.04, 0.65
    # One run of the mill needs 1 t of wheat, and 80 kWh besides the 50 kWh for that wheat.
    runs_for_flour = flour / 780 * flour_share
    runs_per_kwh = 0.1 / 220 * (1 - flour_share)
    kwh = (0.6 - 0.3 * stale + 130 * runs_for_flour) / (1 - 0.05 - 130 * runs_per_kwh)
    runs = runs_for_flour + runs_per_kwh * kwh
    return {
        "Oil, crude": 0.01 + 20 * runs + 0.2 * kwh,
        "Carbon dioxide, fossil": 0.031 + 62 * runs + 0.62 * kwh,
        "Methane, non-fossil": 0.002 * stale,
        "Nitrate": 4 * runs,
        "Occupation, annual crop": 1250 * runs,
        "Flour dust": 0.0002 + 0.3 * runs,
    }
