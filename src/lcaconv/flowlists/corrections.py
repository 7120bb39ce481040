"""Where lcaconv departs from the published tables, or adds to them.

Whoever changes these raises ``index.FORMAT``.
"""

import re

WRONG_ROWS = {
    # Another substance
    ("1,4-Butanediol", "1,4-butanediol, reaction product"),
    ("2,4-D", "sodium 2,4-dichlorophenoxyacetate"),
    ("Fenoxaprop-P ethyl ester", "pyridine-2-carbaldehyde"),
    ("Haloxyfop-ethoxyethyl", "n-ethylcyclohexanamine"),
    # These would claim that primary forest was felled.
    ("Wood, hard, standing", "Wood, primary forest"),
    ("Wood, unspecified, standing", "Wood, primary forest"),
    # The oxide counted as the metal. Going through ecoinvent 3.10 gives the metal's share instead.
    ("TiO2, ", "titanium"),
}
"""Rows that are not followed, by the start of the ecoinvent name and of the EF name."""

WRONG_CAS = {"1,1,1-trichloroethane": "79-00-5"}
"""EF flows that carry the number of another substance."""

STAND_INS = {"Graphite", "Zirconia, as baddeleyite"}
"""Minerals whose EF flow is a broader thing, which the way back must not narrow down to them."""

GROUP = re.compile(r"unspecified\)?$|^hydrocarbons", re.IGNORECASE)
"""Emissions that stand for many substances. The tables put single ones there that EF lacks."""

RELABELLED = {"Sm3": ("m3", "Nm3")}
"""ecoinvent gave natural gas first in Nm3, then in m3 and now in Sm3, and its steps have no factor."""

SYNONYMS = {
    # ILCD and EF flows that no table has
    "phosphorus, total": "Phosphorus",
    "primary energy from geothermics": "Energy, geothermal, converted",
    "primary energy from hydro power": "Energy, potential (in hydropower reservoir), converted",
    "primary energy from solar energy": "Energy, solar, converted",
    "primary energy from wind power": "Energy, kinetic (in wind), converted",
    "water vapour": "Water",
    # USLCI
    "energy, geothermal": "Energy, geothermal, converted",
    "energy, heat": "Heat, waste",
    "energy, hydro": "Energy, potential (in hydropower reservoir), converted",
    "energy, solar": "Energy, solar, converted",
    "energy, wind": "Energy, kinetic (in wind), converted",
    "orthophosphate": "Phosphate",
    "particulate matter, ≤ 2.5μm": "Particulate Matter, < 2.5 um",
    "particulate matter, > 2.5μm and ≤ 10μm": "Particulate Matter, > 2.5 um and < 10um",
    "particulate matter, > 10μm": "Particulate Matter, > 10 um",
    "volatile organic compounds": "VOC, volatile organic compounds",
    # Written without the abbreviation
    "dissolved organic carbon": "DOC, Dissolved Organic Carbon",
}
"""Other names of ecoinvent flows."""
