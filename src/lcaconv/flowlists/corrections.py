"""Where lcaconv departs from the published tables.

Whoever changes these raises ``index.FORMAT``.
"""

import re
from typing import NamedTuple

WRONG_ROWS = {
    # Another substance
    ("1,4-Butanediol", "1,4-butanediol, reaction product"),
    ("2,4-D", "sodium 2,4-dichlorophenoxyacetate"),
    ("Fenoxaprop-P ethyl ester", "pyridine-2-carbaldehyde"),
    ("Haloxyfop-ethoxyethyl", "n-ethylcyclohexanamine"),
    # An uptake from the air, which EF's emission to soil is not
    ("Carbon dioxide, to soil or biomass stock", "carbon dioxide"),
    # These would claim that primary forest was felled.
    ("Wood, hard, standing", "Wood, primary forest"),
    ("Wood, unspecified, standing", "Wood, primary forest"),
    # The oxide counted as the metal. Going through ecoinvent 3.10 gives the metal's share instead.
    ("TiO2, ", "titanium"),
}
"""Rows that are not followed, by the start of the ecoinvent name and of the EF name."""

WRONG_STEPS = {("Metiram", "Zineb")}
"""Steps between ecoinvent's releases that lead to another substance."""


class Retarget(NamedTuple):
    """The EF flow that ecoinvent's flows of one name lead to, whatever the table says."""

    name: str
    where: tuple[str, ...]
    """Their media."""
    target: str
    reason: str
    factor: float = 1.0
    place: str | None = None
    """The target's compartment, if it is not the flow's own."""


_NO_FACTOR = "the table's flow is a twin that EF's methods do not count"
_ANYWHERE = ("air", "water", "soil")

RETARGETS = (
    Retarget("Peat", ("resource",), "peat", _NO_FACTOR, 9.76, "resource/in ground"),
    Retarget("Perfluoropentane", ("air",), "PFC-41-12", _NO_FACTOR),
    Retarget("Phosphorus", ("soil",), "Phosphorus", _NO_FACTOR),
    Retarget("Lithium I", ("water",), "lithium", _NO_FACTOR),
    Retarget(
        "Ethane, 1,1,1-trichloro-, HCFC-140",
        ("air",),
        "HCFC-140",
        "the table's flow has the CAS number of 1,1,2-trichloroethane, and no effect on the climate",
    ),
    Retarget(
        "Carbon dioxide, to soil or biomass stock",
        ("soil",),
        "Carbon dioxide (land use change)",
        "EF states this uptake as a resource from air",
        place="resource/in air",
    ),
    Retarget("Chromium III", ("air", "soil"), "chromium (iii)", "the table's flow includes chromium VI"),
    Retarget("2,4-D", _ANYWHERE, "(2,4-dichlorophenoxy)acetic acid", "the table's flow is its sodium salt"),
    Retarget(
        "Haloxyfop-ethoxyethyl", _ANYWHERE, "haloxyfop ethoxyethyl ester", "the table's flow is an amine"
    ),
    Retarget("Copper oxide", ("soil",), "copper (ii) oxide", "the table has no row for it"),
    Retarget("Metiram", _ANYWHERE, "metiram", "the table has no row for it"),
)

UNSPECIATED = {"chromium"}
"""Names that ecoinvent gave a state later, under the same UUID. EF has both, so the name decides."""

FALSE_FRIENDS = {
    ("nitrogen", "water"): "ILCD's nitrogen is N2, and ecoinvent's in water is all other nitrogen"
}
"""Names that mean another substance in ILCD than in ecoinvent, with their medium."""

WRONG_CAS = {"1,1,1-trichloroethane": "79-00-5"}
"""EF flows that carry the number of another substance."""

STAND_INS = {"Graphite", "Zirconia, as baddeleyite"}
"""Minerals whose EF flow is a broader thing, which the way back must not narrow down to them."""

GROUP = re.compile(r"unspecified\)?$|^hydrocarbons", re.IGNORECASE)
"""Emissions that stand for many substances. The tables put single ones there that EF lacks."""

RELABELLED = {"Sm3": ("m3", "Nm3")}
"""ecoinvent gave natural gas first in Nm3, then in m3 and now in Sm3, and its steps have no factor."""

MISLABELLED = {
    # A stable isotope has no activity.
    ("Manganese-55", "kBq"): "kg",
    # An occupation has a duration.
    ("Occupation, arable, conservation tillage (obsolete)", "m2"): "m2*a",
    ("Occupation, arable, conventional tillage (obsolete)", "m2"): "m2*a",
    ("Occupation, arable, reduced tillage (obsolete)", "m2"): "m2*a",
}
"""Flows of ecoinvent 3.9 with an impossible unit, and the one that its methods count them in."""
