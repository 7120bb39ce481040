"""What the blocks outside the processes define for all of them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from lcaconv.converters.simapro.parameters import Level
from lcaconv.converters.simapro.unit_names import Definition
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import NUMBER
from lcaconv.formats.simapro.model import Block, Row
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.references import Source


def read_definition(row: Row) -> Definition | None:
    factor = float(row.cell(2)) if NUMBER.fullmatch(row.cell(2)) else 0
    return (
        Definition(row.cell(0), row.cell(1), factor, row.cell(3))
        if 0 < factor < math.inf and row.cell(3)
        else None
    )


class FileContext:
    def __init__(self, blocks: list[Block], date_format: str = "", first_process: int = 0) -> None:
        self.blocks = blocks
        self.date_format = date_format
        self.first_process = first_process
        """Its line. That process keeps these blocks for the way back."""
        self.units: dict[str, Row] = {}
        self.substances: dict[tuple[str, str], Row] = {}
        """By list, and name in lower case."""
        self.elementary_flows: dict[tuple[object, ...], Flow] = {}
        """Those that were lifted so far."""
        self.documents: dict[tuple[str, str], Block] = {}
        database = Level("database")
        self.parameters = Level("project", database)
        for block in blocks:
            rows = block.rows(block.kind)
            if block.kind == "Units":
                self.units = {row.cell(0): row for row in reversed(rows)} | self.units
            elif block.kind in m.GLOBAL_PARAMETERS:
                (database if block.kind.startswith("Database") else self.parameters).add(block.kind, rows)
            elif block.kind in (m.LITERATURE, m.SYSTEM):
                self.documents.setdefault((block.kind, block.text("Name").lower()), block)
            else:
                for row in rows:
                    self.substances.setdefault((block.kind, row.cell(0).lower()), row)


@dataclass
class SimaProModel:
    """A process or product stage."""

    block: Block
    file: FileContext
    flows: dict[tuple[object, ...], Flow]
    """The products that were lifted from its document so far."""
    sources: dict[tuple[str, str, str], Source]
    """Likewise."""
    parameter_rows: list[tuple[str, Row]] = field(default_factory=list)
    """Once it is lifted: the heading and row of each of the pivot's parameters."""


@dataclass
class Draft:
    """A lowered process, with all that it needs of the blocks outside it."""

    kind: str
    fields: dict[str, list[list[str]]]
    rows: dict[str, tuple[str, list[str]]]
    """Heading and cells, by the id of an exchange or by `parameter_key`."""
    units: dict[str, list[str]]
    substances: dict[tuple[str, str], list[str]]
    """By list and name."""
    beside: list[Block]
    """Literature references, system descriptions and stand-in providers."""
    numbers: dict[str, str] = field(default_factory=dict)
    """The id that a reader gives each exchange. It changes when a row returns to its first section."""
    spare: list[Block] = field(default_factory=list)
    """The other blocks of the file that it was first read from, for what no process needs of them."""


def parameter_key(name: str | None) -> str:
    return f"={name}".lower()
