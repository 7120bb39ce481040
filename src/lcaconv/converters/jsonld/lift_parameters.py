"""Parameters and formulas to the pivot. openLCA calculates with a formula, and with the stored number only
if that fails."""

from __future__ import annotations

import math
from collections.abc import Iterable
from graphlib import CycleError, TopologicalSorter

from lcaconv.converter_kit.notes import Drop
from lcaconv.converters.jsonld import tables, values
from lcaconv.converters.jsonld.uncertainty import lift_uncertainty
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.writing import SHORT_LENGTH
from lcaconv.pivot import formulas
from lcaconv.pivot.formulas import Dialect, FormulaError, Name, Ref
from lcaconv.pivot.process import Parameter
from lcaconv.reporting.entries import Kind, Log


def is_same(calculated: float, stored: float) -> bool:
    """Whether the stored number is the calculated one, as far as files round it."""
    return math.isclose(calculated, stored, rel_tol=5e-7)


def global_definitions(documents: Iterable[m.Tree]) -> Definitions:
    rows = [m.Parameter.model_validate(tree) for tree in documents]
    own = ("PROCESS_SCOPE", "IMPACT_SCOPE", "LCIA_METHOD_SCOPE")
    return Definitions([row for row in rows if row.parameter_scope not in own], None, Log())


class Definitions:
    """The parameters of one scope, calculated. They are known by their name in the pivot, in lower case."""

    def __init__(
        self, rows: list[m.Parameter], outer: Definitions | None, log: Log, drop: Drop = False
    ) -> None:
        self._outer = outer
        self._log = log
        self._uses: dict[str, list[str]] = {}
        self._used_outside: dict[str, None] = {}
        self._calculated: set[str] = set()
        named = {(row.name or "").strip().lower(): row for row in rows}
        if len(named) < len(rows):
            log.add(Kind.REPAIRED, "parameters", "two parameters have one name; the last counts")
        self._names = dict(zip(named, self._safe_names(list(named.values())), strict=True))
        self.items = {name.lower(): Parameter(variable=name, amount=0.0) for name in self._names.values()}
        by_key = dict(zip(self.items, named.values(), strict=True))
        for key, row in by_key.items():
            self.items[key].amount = row.value or 0.0
            self._uses[key] = self._symbols(row.live_formula)
        for key in self._in_order():
            self._calculate(key, by_key[key])
        for key, item in self.items.items():
            row = by_key[key]
            item.formula = item.formula or row.live_formula
            item.comment = values.lift_noted(item, tables.PARAMETER, row.description, drop)
            lift_uncertainty(item, row.uncertainty, item.variable or "", log)

    def calculate(
        self, formula: str | None, stored: float | None, name: str
    ) -> tuple[float | None, str | None]:
        """The number that counts, and the formula as the pivot spells it."""
        if not formula or not (formula := formula.strip()):
            return stored, None
        value, text = self._evaluated(formula, stored, name)
        return (stored, formula) if value is None else (value, text)

    def spelled(self, formula: str) -> str | None:
        """As the pivot spells it, if it can be calculated. Unlike `calculate`, it reports nothing."""
        try:
            text = formulas.from_openlca(formula, self._replace)
            formulas.evaluate(formulas.parse(text), self._value_of)
        except FormulaError:
            return None
        return text

    def parameters(self) -> list[Parameter]:
        """The global parameters that have been used so far, then the scope's own."""
        if not (self._outer and self._used_outside):
            return list(self.items.values())
        return self._outer._copies(self._used_outside, self.items) + list(self.items.values())

    def _safe_names(self, rows: list[m.Parameter]) -> list[str]:
        stated = [(row.name or "").strip() for row in rows]
        if (names := formulas.safe_names(stated, SHORT_LENGTH, plain=True)) == stated or not self._outer:
            return names
        hidden = {name.lower() for name in stated}
        outside = [name for key, name in self._outer._names.items() if key not in hidden]
        return formulas.safe_names(outside + stated, SHORT_LENGTH, plain=True)[len(outside) :]

    def _replace(self, symbol: Name | Ref) -> Name | None:
        if not isinstance(symbol, Name):
            return None
        key = symbol.name.lower()
        name = self._names.get(key) or (self._outer._names.get(key) if self._outer else None)
        return Name(name) if name and name.lower() != key else None

    def _symbols(self, formula: str | None) -> list[str]:
        try:
            node = formula and formulas.parse(formulas.from_openlca(formula, self._replace))
        except FormulaError:
            return []
        return [s.name.lower() for s in formulas.symbols(node) if isinstance(s, Name)] if node else []

    def _in_order(self) -> list[str]:
        """Each after those that it uses. Circular ones are left out."""
        graph = dict(self._uses)
        while True:
            try:
                return [key for key in TopologicalSorter(graph).static_order() if key in graph]
            except CycleError as error:
                graph = {key: used for key, used in graph.items() if key not in error.args[1]}

    def _calculate(self, key: str, row: m.Parameter) -> None:
        item = self.items[key]
        if row.live_formula:
            value, item.formula = self._evaluated(row.live_formula, row.value, item.variable or "")
            if value is None:
                return
            item.amount = value
        self._calculated.add(key)

    def _evaluated(self, formula: str, stored: float | None, name: str) -> tuple[float | None, str | None]:
        try:
            text = formulas.from_openlca(formula, self._replace)
            node = formulas.parse(text)
            outside = (s.name.lower() for s in formulas.symbols(node) if isinstance(s, Name))
            self._used_outside |= {key: None for key in outside if key not in self.items}
            value = formulas.evaluate(node, self._value_of)
        except FormulaError as error:
            message = "openLCA cannot calculate the formula, so the stored number counts"
            self._log.add(Kind.REPAIRED, "formula", message, f"{name}: {formula}: {error}")
            return None, None
        if stored is None or is_same(value, stored):
            return value if stored is None else stored, text
        message = "the stored number is not what its formula gives; as in openLCA, the formula counts"
        self._log.add(
            Kind.REPAIRED, "formula", message, f"{name}: {formula} gives {value:.9g}, not {stored:.9g}"
        )
        return value, text

    def _value_of(self, symbol: Name | Ref) -> float | None:
        key = symbol.name.lower() if isinstance(symbol, Name) else ""
        if key not in self.items:
            return self._outer._value_of(symbol) if self._outer else None
        if key not in self._calculated:
            raise FormulaError(f"the parameter {key} cannot be calculated")
        return self.items[key].amount

    def _copies(self, wanted: Iterable[str], own: dict[str, Parameter]) -> list[Parameter]:
        """Global parameters for a process, with those that they use."""
        needed, waiting = set(), list(wanted)
        while waiting:
            if (key := waiting.pop()) in self.items and key not in needed:
                needed.add(key)
                waiting += self._uses[key]
        keys = sorted(needed)
        copies = [self.items[key].model_copy(deep=True) for key in keys]
        if not needed & own.keys():
            return [item._with(scope="database") for item in copies]
        # A process's parameter hides a global one, but not inside a global formula. The pivot has one
        # scope, so the hidden one gets another name, and the process has all of them to itself.
        stated = [*own, *(item.variable or "" for item in copies)]
        names = dict(
            zip(keys, formulas.safe_names(stated, SHORT_LENGTH, plain=True)[len(own) :], strict=True)
        )

        def renamed(symbol: Name | Ref) -> Name | None:
            return Name(names.get(symbol.name.lower(), symbol.name)) if isinstance(symbol, Name) else None

        return [
            item._with(
                variable=name, formula=item.formula and formulas.rewrite(item.formula, Dialect(), renamed)
            )
            for item, name in zip(copies, names.values(), strict=True)
        ]
