"""Names that a format accepts for the variables of one process, and its formulas rewritten to use them."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import TypeAlias

from lcaconv.pivot import formulas
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.formulas import Dialect, Name, Node, Ref
from lcaconv.pivot.process import Process
from lcaconv.pivot.scope import Member, Scope, agrees
from lcaconv.reporting.entries import Kind, Log

Refer: TypeAlias = Callable[[Member, Name | Ref], Node | None]
"""How a formula refers to a member, where that is not by name."""


class Variables:
    def __init__(
        self,
        process: Process,
        dialect: Dialect,
        limit: int,
        log: Log,
        refer: Refer | None = None,
        *,
        keep: bool = False,
        needs_name: Callable[[Member, Scope], bool] | None = None,
        rename: Callable[[str], str] | None = None,
    ) -> None:
        """`keep` leaves names and formulas as typed, for a process that is in its own format.

        `rename` changes the names that the format has a use of its own for.
        """
        self.scope = scope = Scope(process)
        self._dialect = dialect
        self._refer = refer
        used = (
            {id(found.item) for member in scope.members for found in scope.uses(member)}
            if needs_name
            else set()
        )
        self.members = [
            member
            for member in scope.members
            if member.item.variable or (needs_name and (id(member.item) in used or needs_name(member, scope)))
        ]
        # Stated names come first, so that a made-up one never displaces them.
        ranked = sorted(self.members, key=lambda member: not member.item.variable)
        wanted = [member.item.variable or f"amount_{number}" for number, member in enumerate(ranked, 1)]
        self._keep = (
            keep and all(m.item.variable for m in ranked) and all(len(name) <= limit for name in wanted)
        )
        names = (
            wanted
            if self._keep
            else formulas.safe_names([*map(rename or str, wanted)], limit, plain=dialect.openlca)
        )
        self._names = {id(member.item): name for member, name in zip(ranked, names, strict=True)}
        self._renamed = {old.lower(): new for old, new in zip(wanted, names, strict=True) if old != new}
        for member, name in zip(ranked, names, strict=True):
            if member.item.variable and member.item.variable != name:
                log.add(
                    Kind.CHANGED, "variable", "renamed to fit the target", f"{member.item.variable} -> {name}"
                )

    def name(self, item: Amount) -> str | None:
        # An item is not found if it was copied since, as properties are when their unit changes.
        return self._names.get(
            id(item), item.variable and self._renamed.get(item.variable.lower(), item.variable)
        )

    def formula(self, item: Amount) -> str | None:
        if not item.formula or (self._keep and "ref" not in item.formula.lower()):
            return item.formula
        return formulas.rewrite(item.formula, self._dialect, self._replace)

    def live_formula(self, item: Amount) -> str | None:
        """For a receiver that calculates with formulas: one in the dialect that gives the amount, or None."""
        return self._calculated[0].get(id(item)) if item.formula else None

    def value(self, item: Amount) -> float:
        """What such a receiver calculates, if it is given the live formulas and no others."""
        return self._calculated[1].get(id(item), item.amount)

    @cached_property
    def _calculated(self) -> tuple[dict[int, str], dict[int, float]]:
        texts: dict[int, str] = {}
        values: dict[int, float] = {}
        named = {self._names[id(member.item)].lower(): member.item for member in reversed(self.members)}

        def value_of(symbol: Name | Ref) -> float | None:
            member = self.scope.find(symbol) if isinstance(symbol, Ref) else None
            item = named.get(symbol.name.lower()) if isinstance(symbol, Name) else member and member.item
            return None if item is None else values.get(id(item), item.amount)

        for item, _, _ in self.scope.in_order():
            for reading in formulas.readings(item.formula or ""):
                with suppress(formulas.FormulaError):
                    text = formulas.translate(reading, self._dialect, self._replace, value_of)
                    value = formulas.evaluate(formulas.parse(text), value_of)
                    if agrees(value, item.amount) and len(text) <= self._dialect.longest:
                        texts[id(item)], values[id(item)] = text, value
                        break
        return texts, values

    def _replace(self, symbol: Name | Ref) -> Node | None:
        member = self.scope.find(symbol)
        if member is None:
            return None
        if self._refer and (node := self._refer(member, symbol)):
            return None if node == symbol else node
        name = self._names.get(id(member.item))
        same = isinstance(symbol, Name) and name and symbol.name.lower() == name.lower()
        return None if same or name is None else Name(name)
