"""Rules and codes that the two EcoSpold formats share."""

from __future__ import annotations

import calendar
import re
from collections.abc import Mapping
from typing import Any, Literal

from lcaconv.converter_kit.access import access_of
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Group, Process
from lcaconv.pivot.references import Contact, SourceType
from lcaconv.reporting.entries import Kind, Log

STAND_IN = "not stated (stand-in)"
UNKNOWN_UNIT = "unknown"
NOBODY = Contact(id=derive_id("stand-in", "person"), name={"en": STAND_IN})
NO_PRODUCT = "no reference flow (stand-in)"

INPUT_GROUPS: dict[int | None, Group] = {1: "materials and fuels", 2: "electricity and heat", 3: "services"}
OUTPUT_GROUPS: dict[int | None, Group] = {1: "avoided product", 3: "to treatment", 5: "stock addition"}
ENERGY_VALUES: dict[int | None, Literal["net", "gross"]] = {1: "net", 2: "gross"}
STATUS: dict[int | None, str] = {
    0: "Data set finalised; unpublished",
    1: "Data set finalised; subsystems published",
    2: "Data set finalised; entirely published",
}
ACCESS: dict[int | None, Literal["public", "licensees", "results only", "restricted"]] = {
    0: "public",
    1: "licensees",
    2: "results only",
    3: "restricted",
}
COSTS = ("cost", "currency", "cost_formula", "stated_unit")
"""Fields of an exchange that go into its comment."""
SOURCE_TYPES: dict[int | None, SourceType] = {
    1: "article",
    2: "chapter",
    3: "monograph",
    4: "measurement",
    5: "oral communication",
    6: "written communication",
    7: "questionnaire",
}
_MONTH = re.compile(r"((?P<before>0?[1-9]|1[0-2])[-/.])?(?P<year>[0-9]{4})([-/.](?P<after>0?[1-9]|1[0-2]))?")


def code_of(table: Mapping[Any, object], value: object) -> Any:
    return next((code for code, known in table.items() if known == value), None)


def access_code(process: Process) -> Any:
    return code_of(ACCESS, access_of(process))


def lift_unit(name: str | None) -> str | None:
    return None if name == UNKNOWN_UNIT else name


def with_reference(process: Process, log: Log) -> Process:
    """The process with a product as its reference, which EcoSpold needs."""
    exchanges = []
    for exchange in process.exchanges:
        if exchange.reference and exchange.flow.kind == "elementary":
            log.add(
                Kind.CHANGED,
                "exchange.reference",
                "an elementary reference became a product",
                exchange.flow.label,
            )
            product = Flow(
                id=derive_id("as product", exchange.flow.id), name=exchange.flow.name, unit=exchange.unit
            )
            exchange = exchange._with(flow=product)
        exchanges.append(exchange)
    if not any(exchange.reference for exchange in exchanges):
        log.add(
            Kind.FILLED_IN,
            "exchange.reference",
            "a stand-in product, as the process has no reference flow",
            NO_PRODUCT,
        )
        flow = Flow(id=derive_id("stand-in", process.id), name={"en": NO_PRODUCT}, unit="unit")
        key = derive_id("stand-in", "exchange")
        exchanges.append(
            Exchange(id=key, flow=flow, direction="output", amount=1, unit="unit", reference=True)
        )
    return process._with(exchanges=exchanges)


def is_aggregated(process: Process) -> bool:
    """A terminated system has no product inputs, which decides where the input does not say."""
    if process.type:
        return process.type != "unit process"
    return not any(e.direction == "input" and e.flow.kind != "elementary" for e in process.exchanges)


def day_of(text: str | None) -> str | None:
    """A date without its time or time zone, as exact as it is stated."""
    found = re.match(r"\s*(\d{4}(-\d\d(?!:)){0,2})", text or "", re.ASCII)
    return found[1] if found and found[1][:4] != "0000" else None


def partial_date(text: str) -> str | None:
    """A year or a month, as ``1998`` or ``1998-04``. None for a whole date and for anything else."""
    found = _MONTH.fullmatch(text.strip())
    if not found or found["year"] == "0000" or (found["before"] and found["after"]):
        return None
    month = found["before"] or found["after"]
    return f"{found['year']}-{int(month):02}" if month else found["year"]


def timestamp(process: Process) -> str:
    known = process.administration
    return known.edited or known.saved or known.created or "1970-01-01T00:00:00"


def period(process: Process) -> tuple[str, str]:
    """Start and end. A missing one is the year of the other, else that of the data set's timestamp."""
    start, end = day_of(process.time.start), day_of(process.time.end)
    year = (start or end or day_of(timestamp(process)) or "1970")[:4]
    return start or year, end or year


def widened(day: str, to_end: bool) -> str:
    """A year or month as its first or last day."""
    if len(day) == 4:
        day += "-12" if to_end else "-01"
    if len(day) == 7 and 1 <= int(day[5:]) <= 12:
        day += f"-{calendar.monthrange(int(day[:4]), int(day[5:]))[1]}" if to_end else "-01"
    return day


def person_in_role(process: Process, role: str, log: Log) -> Contact:
    """Who entered or generated the data. Nobody else is named in their place."""
    found = next((party.contact for party in process.parties if party.role == role), None)
    if found is None:
        log.add(Kind.FILLED_IN, "parties", f"a stand-in person for the role '{role}'", STAND_IN)
    return found or NOBODY
