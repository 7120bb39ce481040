"""Parameters, and the cells of amounts. SimaPro stores no value, so a formula must give the amount."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress

from lcaconv.converters.simapro.amounts import lower_comment, lower_distribution, number
from lcaconv.converters.simapro.dialect import as_cell, plainest
from lcaconv.converters.simapro.file_context import parameter_key
from lcaconv.formats.simapro.cells import writable
from lcaconv.pivot import formulas
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.formulas import Dialect, FormulaError, Name, Node, Number, Ref
from lcaconv.pivot.process import Parameter, Process
from lcaconv.pivot.scope import Member, Scope
from lcaconv.reporting.entries import Kind, Log

_LONGEST_NAME = 80
_TOLERANCE = 1e-9
_WITH_REFERENCES = Dialect(references=True)
_OUTWARDS = (None, "project", "database")
UNKNOWN = "unknown_amount"
"""No parameter has this name, so SimaPro refuses to calculate with it."""


class FormulaLowerer:
    """An exchange cannot have a name, so one that formulas refer to gets a parameter."""

    def __init__(self, process: Process, log: Log, as_it_was: bool) -> None:
        self._process = process
        self._log = log
        self._as_it_was = as_it_was
        self._scope = scope = Scope(process)
        self._live = {id(member.item) for member in scope.in_order() if self._holds(member.item)}
        self._live |= {
            id(m.item) for m in scope.members if m.item.formula and not math.isfinite(m.item.amount)
        }
        needed = {id(m.item) for m in scope.members if m.exchange is None and m.item.variable}
        waiting = [m for m in scope.members if id(m.item) in needed or m.item is m.exchange]
        while waiting:
            new = [used for used in self._uses(waiting.pop()) if id(used.item) not in needed]
            needed.update(id(used.item) for used in new)
            waiting += new
        self._named = sorted(
            (m for m in scope.members if id(m.item) in needed), key=lambda m: not m.item.variable
        )
        wanted = [writable(m.item.variable or f"amount_{n}") for n, m in enumerate(self._named, 1)]
        names = formulas.safe_names(wanted, _LONGEST_NAME)
        self._names = {id(member.item): name for member, name in zip(self._named, names, strict=True)}

    def _uses(self, member: Member) -> list[Member]:
        return self._scope.uses(member) if id(member.item) in self._live else []

    def _holds(self, item: Amount) -> bool:
        try:
            node = formulas.parse(item.formula or "")
            value = formulas.evaluate(node if self._as_it_was else plainest(node), self._scope.value_of)
        except FormulaError:
            return False
        symbols = [s for s in formulas.symbols(node) if not self._scope.find(s)]
        return math.isclose(value, item.amount, rel_tol=_TOLERANCE) and all(
            isinstance(s, Name) and s.name.lower() in formulas.CONSTANTS for s in symbols
        )

    def _replace(self, symbol: Name | Ref) -> Node | None:
        member = self._scope.find(symbol)
        if member is None:
            name = symbol.name.lower() if isinstance(symbol, Name) else ""
            return Number(formulas.CONSTANTS[name]) if name in formulas.CONSTANTS and name != "pi" else None
        name = self._names[id(member.item)]
        return None if isinstance(symbol, Name) and symbol.name.lower() == name.lower() else Name(name)

    def _formula(self, item: Amount) -> str | None:
        if not item.formula:
            return None
        if id(item) not in self._live:
            problem = "SimaPro would not calculate the amount from it, so the number is written"
            self._log.add(Kind.CHANGED, "formula", problem, item.formula)
            return None
        text = item.formula
        if math.isfinite(item.amount) and not self._as_it_was:
            node = formulas.parse(text)
            text = text if (plain := plainest(node)) == node else formulas.show(plain, _WITH_REFERENCES)
        return as_cell(formulas.rewrite(text, Dialect(), self._replace))

    def _value(self, item: Amount) -> str:
        return number(item.amount) if math.isfinite(item.amount) else UNKNOWN

    def amount(self, item: Amount) -> str:
        return self._names.get(id(item)) or self._formula(item) or self._value(item)

    def share(self, formula: str | None, percent: float) -> str:
        """The formula, if it gives the percentage as far as files round that."""
        if formula:
            with suppress(FormulaError):
                node = formulas.parse(formula)
                plain = node if self._as_it_was else plainest(node)
                used = filter(None, map(self._scope.find, formulas.symbols(plain)))
                value = formulas.evaluate(plain, self._scope.value_of)
                is_named = all(id(member.item) in self._names for member in used)
                if is_named and math.isclose(value, percent, rel_tol=1e-6):
                    text = formula if plain == node else formulas.show(plain, _WITH_REFERENCES)
                    return as_cell(formulas.rewrite(text, Dialect(), self._replace))
        return number(percent)

    def parameters(self) -> Iterator[tuple[str, tuple[str, list[str]]]]:
        levels = self._levels()
        for item, exchange, _ in self._named:
            name, level = self._names[id(item)], (levels.get(id(item)) or "").capitalize()
            is_own = isinstance(item, Parameter) and exchange is None
            comment = (
                lower_comment(item, self._process.language, self._log) if isinstance(item, Parameter) else ""
            )
            if item.variable and item.variable != name and is_own:
                self._log.add(
                    Kind.CHANGED, "variable", "renamed to fit the target", f"{item.variable} -> {name}"
                )
            if formula := self._formula(item):
                heading, cells = "Calculated parameters", [name, formula, comment]
            else:
                spread = lower_distribution(item, name, self._log)
                heading, cells = "Input parameters", [name, self._value(item), *spread, "No", comment]
            yield parameter_key(item.variable or name), (f"{level} {heading}".strip(), cells)

    def _levels(self) -> dict[int, str | None]:
        """A global formula sees no parameter of a level within its own."""
        levels: dict[int, str | None] = {id(p): p.scope for p in self._process.parameters}
        for member in self._scope.in_order() if any(levels.values()) else ():
            key = id(member.item)
            seen = [levels.get(key), *(levels.get(id(used.item)) for used in self._uses(member))]
            levels[key] = min(seen, key=_OUTWARDS.index)
        return levels
