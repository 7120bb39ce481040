"""Evaluates parameters and formulas, for which a file stores no values."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from lcaconv.formats.simapro.cells import NUMBER
from lcaconv.formats.simapro.model import Row
from lcaconv.pivot import formulas
from lcaconv.pivot.formulas import FormulaError, Name, Ref

_COMMA = re.compile(r"\s*,\s*")
_IFF = re.compile(r"\biff(?=\s*\()", re.I)
_IN_BRACKETS = re.compile(r"\(([-+].*)\)")


@lru_cache(4096)
def lift_formula(cell: str) -> str:
    """In the pivot's spelling. Brackets that only keep a spreadsheet from running it go."""
    if (inner := _IN_BRACKETS.fullmatch(cell)) and not re.match(r"[^(]*\)", inner[1]):
        try:
            formulas.parse(inner[1])
            cell = inner[1]
        except FormulaError:
            pass
    return _IFF.sub("if", cell if ";" in cell else _COMMA.sub("; ", cell))


@dataclass(eq=False)
class Defined:
    heading: str
    row: Row
    level: Level
    value: float | None = None
    """None until it is evaluated, and NaN if that failed."""
    problem: str | None = None

    @property
    def name(self) -> str:
        return self.row.cell(0)

    @property
    def uses(self) -> list[Defined]:
        return self.level.uses(self.row.cell(1))


class Level:
    """The parameters of a process, which hide those of the project, which hide those of the database."""

    def __init__(self, scope: Literal["database", "project"] | None, outer: Level | None = None) -> None:
        self.scope = scope
        self.outer = outer
        self.defined: dict[str, Defined] = {}
        self.repeated: list[Row] = []
        """Rows that give an earlier name another value."""

    def add(self, heading: str, rows: list[Row]) -> None:
        for row in rows:
            first = self.defined.setdefault(row.cell(0).lower(), Defined(heading, row, self))
            if first.row.cell(1) != row.cell(1):
                self.repeated.append(row)

    def find(self, symbol: Name | Ref) -> Defined | None:
        found = self.defined.get(symbol.name.lower()) if isinstance(symbol, Name) else None
        return found or (self.outer.find(symbol) if self.outer else None)

    def uses(self, cell: str) -> list[Defined]:
        try:
            symbols = [] if NUMBER.fullmatch(cell) else formulas.symbols(formulas.parse(lift_formula(cell)))
        except FormulaError:
            return []
        return [found for symbol in symbols if (found := self.find(symbol))]

    def evaluate(self, cell: str) -> float:
        """A finite number, or FormulaError."""
        settle(self.uses(cell))
        return self._value(cell)

    def _value(self, cell: str) -> float:
        if not cell:
            raise FormulaError("the cell is empty")
        return formulas.evaluate(formulas.parse(lift_formula(cell)), self._value_of)

    def _value_of(self, symbol: Name | Ref) -> float | None:
        found = self.find(symbol)
        if found and found.value is None:
            raise FormulaError(f"the parameter {found.name!r} depends on itself")
        if found and found.problem:
            raise FormulaError(f"the parameter {found.name!r} in line {found.row.line} has no value")
        return found.value if found else None


def settle(wanted: list[Defined]) -> None:
    """Evaluate each after those that it uses. A chain can be longer than Python's stack."""
    stack, opened = list(wanted), set()
    while stack:
        item = stack[-1]
        if item.value is None and item not in opened:
            opened.add(item)
            stack += [used for used in item.uses if used.value is None and used not in opened]
            continue
        stack.pop()
        if item.value is None:
            try:
                item.value = item.level._value(item.row.cell(1))
            except FormulaError as error:
                item.value, item.problem = math.nan, str(error)


def with_all_used(wanted: list[Defined]) -> list[Defined]:
    """These and all that they use, evaluated."""
    found, waiting = dict.fromkeys(wanted), list(wanted)
    while waiting:
        new = [used for used in waiting.pop().uses if used not in found]
        found |= dict.fromkeys(new)
        waiting += new
    settle(list(found))
    return list(found)
