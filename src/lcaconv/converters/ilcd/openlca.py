"""What openLCA adds to an ILCD data set, in attributes of its own."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from lcaconv.formats.ilcd import OPENLCA
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot.flow import UnitGroup
from lcaconv.pivot.uncertainty import Pedigree

TYPED = AMOUNT, UNIT, PROPERTY = (OPENLCA + "amount", OPENLCA + "unitId", OPENLCA + "propertyId")
"""The amount as it was typed. If openLCA finds all three, it ignores the standard fields."""
FORMULA = OPENLCA + "formula"
PROVIDER = OPENLCA + "defaultProvider"
AVOIDED = OPENLCA + "avoidedProduct"
MODE = OPENLCA + "mostLikelyValue"
PEDIGREE = OPENLCA + "pedigreeUncertainty"
SCOPE = OPENLCA + "scope"
DATES = (OPENLCA + "startDate", OPENLCA + "endDate")

TEMPORARY = "temp_olca_param"
"""Starts the name of a variable that holds an exchange's formula. openLCA drops these on import."""
PER_EXCHANGE = ("other explicit assignment", "marginal causality", "ability to bear", "element content")
"""The approaches under which the factors on the burdens count. Under any other, those on the products do."""

_SCORES = re.compile(r"\(([1-5]);([1-5]);([1-5]);([1-5]);([1-5])(;[^;]*)?\)")
_QUARTER_HOUR = 15 * 60 * 1000
_UNIT_ID = re.compile(r"/units/unit/#(\d+):\d+/.*}unitId$")


def variables_of(x: m.ProcessDataSet) -> list[m.VariableParameterType]:
    relations = x.process_information.mathematical_relations
    return relations.variable_parameter if relations else []


def is_export(x: m.ProcessDataSet) -> bool:
    rows = x.exchanges.exchange if x.exchanges else []
    return any(name in row.other_attributes for row in rows for name in TYPED) or any(
        (variable.name or "").startswith(TEMPORARY) for variable in variables_of(x)
    )


def pedigree(attributes: Mapping[str, str]) -> Pedigree | None:
    found = PEDIGREE in attributes and _SCORES.fullmatch(attributes[PEDIGREE].replace(" ", ""))
    scores: Any = tuple(map(int, found.groups()[:5])) if found else None
    return scores or None


def day(attributes: Mapping[str, str], name: str) -> str | None:
    """The date of a count of milliseconds, which is mostly a midnight in a time zone that is not told."""
    with suppress(KeyError, ValueError, OverflowError):
        count = int(attributes[name])
        leeway = timedelta(hours=0 if count % _QUARTER_HOUR else 13)
        return (datetime(1970, 1, 1) + timedelta(milliseconds=count) + leeway).date().isoformat()
    return None


def unit_factors(groups: Iterable[UnitGroup]) -> dict[str, float]:
    """Reference units per unit, by openLCA's id. The pivot's units have no ids, so the remainder tells."""
    return {
        str(change.value): group.units[int(found[1])].factor
        for group in groups
        for change in group.remainder.get("ilcd", ())
        if (found := _UNIT_ID.search(change.path)) and int(found[1]) < len(group.units)
    }
