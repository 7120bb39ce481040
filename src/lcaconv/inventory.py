"""An inventory in memory."""

from __future__ import annotations

from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import TYPE_CHECKING

from lcaconv.errors import UsageError
from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.native import NativeDataSet
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.exchanges import exchange_frame
from lcaconv.reporting.report import Report
from lcaconv.reporting.summaries import counted
from lcaconv.reporting.tables import html_table

if TYPE_CHECKING:
    import pandas

_NAMED_IN_ERRORS = 5


@dataclass(repr=False)
class Inventory:
    """Processes, and the flows, sources and contacts that they hold or that came with them.

    A process holds its own flows, sources and contacts, and that is where to edit them. Of the other
    lists, `write` takes only what no process holds.
    """

    processes: list[Process] = field(default_factory=list)
    flows: list[Flow] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    contacts: list[Contact] = field(default_factory=list)
    quantities: list[Quantity] = field(default_factory=list)
    unit_groups: list[UnitGroup] = field(default_factory=list)
    attachments: dict[str, bytes] = field(default_factory=dict)
    """ILCD's external documents, by file name."""
    report: Report = field(default_factory=Report, compare=False)
    """What reading it found."""
    _natives: list[NativeDataSet] = field(default_factory=list, init=False)
    """What only one format knows, such as openLCA's locations. It comes back when that format is written."""

    def find(
        self, name: str | None = None, *, location: str | None = None, id: str | None = None
    ) -> list[Process]:
        """The processes whose name, in any language, contains `name`, and that have this location and id.

        Case does not matter.
        """
        return [
            process
            for process in self.processes
            if (name is None or any(name.casefold() in text.casefold() for text in process.name.values()))
            and (location is None or location.casefold() == (process.location or "").casefold())
            and (id is None or id.casefold() == process.id.casefold())
        ]

    def get(self, name: str | None = None, *, location: str | None = None, id: str | None = None) -> Process:
        """The one process that `find` gives, where a whole name beats a part of one. Else UsageError."""
        found = self.find(name, location=location, id=id)
        found = [p for p in found if name and name.casefold() in map(str.casefold, p.name.values())] or found
        if len(found) == 1:
            return found[0]
        given = {"name": name, "location": location, "id": id}
        wanted = ", ".join(f"{key}={value!r}" for key, value in given.items() if value is not None)
        if found:
            problem = f"{len(found):,} processes match ({wanted}). Give a longer name, a location or an id:"
        else:
            close = get_close_matches(name or "", {process.label for process in self.processes})
            found = (self.find(name) if name else []) or [p for p in self.processes if p.label in close]
            problem = f"No process matches ({wanted}).{' These come near:' if found else ''}"
        named = (f"\n  {p.label!r}, location={p.location!r}, id={p.id!r}" for p in found[:_NAMED_IN_ERRORS])
        raise UsageError(problem + "".join(named))

    def to_pandas(self) -> pandas.DataFrame:
        """One row for each exchange of each process."""
        return exchange_frame(self.processes)

    def _counts(self) -> str:
        others = {"flow": len(self.flows), "source": len(self.sources), "contact": len(self.contacts)}
        counts = [counted(number, noun) for noun, number in others.items()]
        return ", ".join([counted(len(self.processes), "process"), *counts])

    def __repr__(self) -> str:
        return f"<Inventory: {self._counts()}>"

    def _repr_html_(self) -> str:
        rows = (
            (p.label, p.location, *((r.flow.label, r.amount, r.unit) if r else [None] * 3), len(p.exchanges))
            for p, r in ((process, process.reference) for process in self.processes)
        )
        header = ("process", "location", "reference product", "amount", "unit", "exchanges")
        return html_table(header, rows, self._counts())
