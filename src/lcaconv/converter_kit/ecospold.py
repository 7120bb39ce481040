"""Rules and codes that the two EcoSpold formats share."""

from __future__ import annotations

import calendar
import re
from collections.abc import Mapping
from typing import Any, Literal

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot import compartments, units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Direction, Exchange, Group, Process
from lcaconv.pivot.references import Contact, SourceType
from lcaconv.pivot.rescale import Restatement, opposite, restate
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
SOURCE_TYPES: dict[int | None, SourceType] = {
    1: "article",
    2: "chapter",
    3: "monograph",
    4: "measurement",
    5: "oral communication",
    6: "written communication",
    7: "questionnaire",
}


def code_of(table: Mapping[Any, object], value: object) -> Any:
    return next((code for code, known in table.items() if known == value), None)


def access_code(process: Process) -> Any:
    administration = process.administration
    if administration.access or not administration.licence:
        return code_of(ACCESS, administration.access)
    return {"Free of charge for all users and uses": 0, "License fee": 1}.get(administration.licence, 3)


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


def _side_of(exchange: Exchange) -> Direction:
    """All but the product is an input, and an elementary flow stands on the side of its compartment."""
    if exchange.flow.kind != "elementary":
        return "output" if exchange.is_product and exchange.amount else "input"
    levels = compartments.oriented(
        tuple(exchange.flow.compartment), exchange.unit, exchange.direction == "input"
    )
    medium = compartments.medium(levels)
    return exchange.direction if medium is None else "input" if medium == "resource" else "output"


def arrange(process: Process, target: Traits, avoided: Direction, context: Lowering[Layout]) -> Process:
    """Give each exchange the direction and unit in which importers link it.

    `avoided` is the side on which the format states an avoided product.
    Brightway misreads outputGroup 3, and takes a linked amount to be in its provider's unit.
    """
    layout, log, as_inputs = context.layout, context.log, context.options.technosphere_as_inputs
    keep = context.native and not as_inputs
    restatements = {}
    for exchange in process.exchanges:
        direction: Direction = exchange.direction
        if exchange.reference:
            direction = "output"
        elif as_inputs:
            direction = _side_of(exchange)
        elif exchange.group == "avoided product":
            direction = avoided
        elif exchange.flow.kind == "waste" and not keep and exchange.share is None:
            direction = direction if exchange.group == "to treatment" else "input"
        unit, factor = exchange.unit, 1.0
        head = layout.heads.get(exchange.provider.id) if exchange.provider and not keep else None
        offered = (
            next((p.unit for p in head.products if p.flow_id == exchange.flow.id), unit) if head else unit
        )
        if offered != unit and (found := units.factor(unit, offered)):
            unit, factor = offered, found
        if unit and not keep:
            unit = units.spelling(unit, target.unit_spellings)
        if direction != exchange.direction or unit != exchange.unit:
            flip = direction == opposite(exchange.direction)
            restatements[exchange.id] = Restatement(-factor if flip else factor, unit, direction)
    references = [exchange.flow.label for exchange in process.exchanges if exchange.reference]
    if len(references) > 1 and not keep:
        log.add(
            Kind.CHANGED,
            "exchange.reference",
            "all reference flows but one became by-products",
            "; ".join(references),
        )
    return restate(process, restatements)


def group_codes(exchange: Exchange, is_reference: bool, allowed: set[int]) -> tuple[int | None, int | None]:
    """inputGroup and outputGroup, of which `allowed` are the output groups that the format has."""
    elementary = exchange.flow.kind == "elementary"
    if exchange.direction == "input":
        return 4 if elementary else code_of(INPUT_GROUPS, exchange.group) or 5, None
    if elementary or is_reference:
        return None, 4 if elementary else 0
    code = code_of(OUTPUT_GROUPS, exchange.group)
    return None, code if code in allowed else 2


def is_aggregated(process: Process) -> bool:
    """A terminated system has no product inputs, which decides where the input does not say."""
    if process.type:
        return process.type != "unit process"
    return not any(e.direction == "input" and e.flow.kind != "elementary" for e in process.exchanges)


def day_of(text: str | None) -> str | None:
    """A date without its time or time zone, as exact as it is stated."""
    found = re.match(r"\s*(\d{4}(-\d\d(?!:)){0,2})", text or "", re.ASCII)
    return found[1] if found and found[1][:4] != "0000" else None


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
