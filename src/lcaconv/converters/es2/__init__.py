"""EcoSpold 2: activity data sets and master data."""

from __future__ import annotations

import re

from lcaconv.converter_kit.samples import Claim, NotConverted, Sample, holds_activities
from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot.formulas import Dialect

DIALECT = Dialect(percent=True, references=True, unit_conversion=True)
TRAITS = Traits(
    flow_list="ecoinvent",
    # Where ecoinvent's name is one that Brightway does not know (metric ton), Brightway's is taken.
    unit_spellings=frozenset(
        (
            *("lb", "year", "day", "hour", "unit", "m*year", "km*year", "m2*year", "m3*year"),
            *("kg*day", "metric ton*km", "person*km", "vkm"),
        )
    ),
    dialect=DIALECT,
    one_reference=True,
    flows_inline=True,
    allocates_by_property=True,
    one_file=(".spold", ".xml"),
)

_ACTIVITY = re.compile(r"""<(?:\w+:)?activity\s(?:[^>]*?\s)?id\s*=\s*["']([^"']*)""")
_WAVES = {"validProperties": 0, "validSources": 0, "validPersons": 0, "validCompanies": 0}
_WAVES |= {"validIntermediateExchanges": 1, "validElementaryExchanges": 1}
# Of these, only the ids are read, for `--lookup`.
ID_LISTS = (
    *("validGeographies", "validClassificationSystems", "validCompartments", "validParameters"),
    *("validSystemModels", "validMacroEconomicScenarios", "validUnits"),
)
_WAVES |= dict.fromkeys(ID_LISTS, 0)


def recognise(sample: Sample) -> Claim | NotConverted | None:
    root = sample.root
    if root == "ecoSpold" and holds_activities(sample):
        # A child data set asks for its parent by this id.
        activity = _ACTIVITY.search(sample.head)
        return Claim(key=activity[1].strip().lower() if activity else None)
    if root in _WAVES:
        return Claim(_WAVES[root])
    # This list of a release says nothing that its data sets do not.
    if root == "validActivityNames" and not sample.named:
        return NotConverted(None)
    if root.startswith("valid") and root[5:6].isupper():
        return NotConverted(f"this list of master data ({root}) is not converted")
    return None
