"""What `inspect` returns."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass, fields
from itertools import islice
from typing import NamedTuple

from lcaconv.analysis.wording import as_text, counted, files_by_format, json_number, process_title
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.declared import declared_rows, declared_values, shown_amount, stated_amount
from lcaconv.reporting.tables import html_table, text_table

_SHOWN = 10
_PROCESSES = ("Process", "Location", "Exchanges", "Id")
_UNLINKED = ("Unlinked input", "Location", "Times", "Why")
_EXCHANGES = ("Role", "Flow", "Compartment or location", "Amount", "Unit", "Uncertainty")
_DECLARED = ("Indicator", "Module", "Scenario", "Amount", "Unit")
_ROLES = ("reference", "co-product", "avoided product", "input", "output", "resource", "emission")


class ListedProcess(NamedTuple):
    name: str
    location: str | None
    exchanges: int
    id: str


class UnlinkedInput(NamedTuple):
    """A product or waste for which no single process in the input or the lookup is the provider."""

    name: str
    location: str | None
    exchanges: int
    reason: str


@dataclass(frozen=True, repr=False)
class Inspection:
    """What an input holds. Flows, sources and contacts are counted once for each id."""

    formats: dict[str, int]
    """The number of files of each format."""
    processes: int
    exchanges: int
    products: int
    """Product and waste flows."""
    elementary_flows: int
    absent_flows: int
    """Flows that ILCD processes refer to but that are not there, so that their kind is not known."""
    sources: int
    contacts: int
    locations: dict[str, int]
    """The number of processes in each, the commonest first."""
    flow_list: str | None
    """The list that has more than half of the elementary flows, by its name for `--flows`."""
    flow_lists: dict[str, int]
    """How many of the elementary and absent flows each list has."""
    unlinked: list[UnlinkedInput]
    listing: list[ListedProcess]
    failed: list[str]
    """What could not be read, and why."""
    process: Process | None
    """The one that was asked for, or the only one."""

    def summary(self, full: bool = False) -> str:
        """The counts and a few short tables. With `full`, the tables have all their rows."""
        limit = None if full else _SHOWN
        lines = [f"{name:<18}{text}" for name, text in self._facts(limit)]
        tables = [
            text_table(header, rows, None if header in (_EXCHANGES, _DECLARED) else limit)
            for header, rows in self._tables()
        ]
        if self.listing and not self.process:
            tables.append("--process NAME_OR_ID shows the exchanges of one process.")
        return "\n\n".join([as_text(lines), *tables])

    def _facts(self, limit: int | None) -> Iterator[tuple[str, str]]:
        yield "Format", files_by_format(self.formats)
        yield "Processes", f"{self.processes:,}, with {counted(self.exchanges, 'exchange')}"
        flows = f"{self.products:,} product or waste, {self.elementary_flows:,} elementary"
        absent = f", {self.absent_flows:,} absent (--lookup can supply them)" if self.absent_flows else ""
        yield "Flows", flows + absent
        if self.elementary_flows or self.flow_lists:
            found = ", ".join(f"{number:,} on {name}" for name, number in self.flow_lists.items())
            verdict = self.flow_list or "none that lcaconv knows"
            yield "Flow list", f"{verdict} ({found})" if found else verdict
        yield "Documentation", f"{counted(self.sources, 'source')}, {counted(self.contacts, 'contact')}"
        if self.locations:
            shown = [f"{name} ({number:,})" for name, number in islice(self.locations.items(), limit)]
            more = len(self.locations) - len(shown)
            yield "Locations", ", ".join(shown) + (f" and {more:,} more" if more else "")
        if self.processes:
            times = counted(sum(item.exchanges for item in self.unlinked), "exchange")
            yield "Unlinked inputs", f"{len(self.unlinked):,}, in {times}" if self.unlinked else "none"
        for number, failure in enumerate(self.failed[:limit]):
            yield "" if number else f"Unreadable ({len(self.failed):,})", failure
        if self.process:
            yield "Process", process_title(self.process)
            yield "Id", self.process.id
            if (known := self.process.modelling).epd:
                yield "Type", ", ".join(filter(None, ["environmental product declaration", known.epd_type]))

    def _tables(self) -> Iterator[tuple[tuple[str, ...], list[tuple[object, ...]]]]:
        if self.process:
            ranked = sorted(self.process.exchanges, key=lambda exchange: _ROLES.index(_role(exchange)))
            yield _EXCHANGES, [_row(exchange) for exchange in ranked]
            if declared := declared_rows(self.process):
                yield _DECLARED, declared
        elif self.listing:
            yield _PROCESSES, list(self.listing)
        if self.unlinked and (self.processes == 1 or not self.process):
            yield _UNLINKED, list(self.unlinked)

    def to_json(self) -> str:
        """One object, with every row."""
        result = {field.name: getattr(self, field.name) for field in fields(self)}
        for name in ("unlinked", "listing"):
            result[name] = [row._asdict() for row in result[name]]
        if process := self.process:
            about = {"id": process.id, "name": process.label, "location": process.location}
            result["process"] = {**about, "exchanges": [_record(e) for e in process.exchanges]}
            if declared := [row._asdict() for row in declared_values(process)]:
                result["process"]["declared"] = declared
        return json.dumps(result, indent=1)

    def __repr__(self) -> str:
        return self.summary()

    def _repr_html_(self) -> str:
        tables = (
            html_table(header, rows, max_rows=None if header is _DECLARED else 20)
            for header, rows in self._tables()
        )
        return html_table(("Contents", ""), self._facts(_SHOWN), max_rows=None) + "".join(tables)


def _role(exchange: Exchange) -> str:
    if exchange.reference:
        return "reference"
    if exchange.flow.kind == "elementary":
        return "resource" if exchange.direction == "input" else "emission"
    if exchange.group == "avoided product":
        return exchange.group
    return "co-product" if exchange.is_product and not exchange.flow.absent else exchange.direction


def _distribution(exchange: Exchange) -> str | None:
    known = exchange.uncertainty
    return known.distribution.kind if known and known.distribution else None


def _row(exchange: Exchange) -> tuple[object, ...]:
    flow = exchange.flow
    place = "/".join(flow.compartment[-1:] if len(flow.compartment) > 2 else flow.compartment)
    place = place or flow.location or exchange.location or ""
    name = flow.label or flow.id
    return _role(exchange), name, place, shown_amount(exchange), exchange.unit or "?", _distribution(exchange)


def _record(exchange: Exchange) -> dict[str, object]:
    flow = exchange.flow
    return {
        "role": _role(exchange),
        "direction": exchange.direction,
        "flow": flow.label,
        "flow_id": flow.id,
        "kind": None if flow.absent else flow.kind,
        "compartment": flow.compartment,
        "location": flow.location or exchange.location,
        "amount": None if stated_amount(exchange) is None else json_number(exchange.amount),
        "unit": exchange.unit,
        "uncertainty": _distribution(exchange),
        "provider": exchange.provider.id if exchange.provider else None,
    }
