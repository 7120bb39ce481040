"""An inventory in memory."""

from __future__ import annotations

from dataclasses import dataclass, field

from lcaconv.pivot.flow import Flow, Quantity, UnitGroup
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.report import Report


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

    def __repr__(self) -> str:
        counts = (
            f"{len(getattr(self, name)):,} {name}" for name in ("processes", "flows", "sources", "contacts")
        )
        return f"<Inventory: {', '.join(counts)}>"
