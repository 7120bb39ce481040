"""The parameters of a node and the formulas of its edges."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import TypeVar

from lcaconv.brightway.distributions import lift_uncertainty, lower_uncertainty
from lcaconv.brightway.python_formulas import from_python, python_name, to_python
from lcaconv.brightway.vocabulary import Data
from lcaconv.pivot import formulas
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.process import Parameter, Process
from lcaconv.pivot.scope import Member, Scope, agrees
from lcaconv.reporting.entries import Kind, Log

A = TypeVar("A", bound=Amount)
_LONGEST_NAME = 80


def _holds(item: Amount, scope: Scope) -> bool:
    with suppress(formulas.FormulaError):
        return agrees(formulas.evaluate(formulas.parse(item.formula or ""), scope.value_of), item.amount)
    return False


def lower_parameters(process: Process, log: Log) -> tuple[list[Data], dict[str, str]]:
    """The node's parameters, and by exchange the formula of its amount. Only formulas that hold are given."""
    scope = Scope(process)
    if not scope.members:
        return [], {}
    used = {id(found.item) for member in scope.members for found in scope.uses(member)}
    named = [m for m in scope.members if m.exchange is None or id(m.item) in used]
    wanted = [python_name(m.item.variable or f"value_{number}") for number, m in enumerate(named)]
    safe = formulas.safe_names(wanted, _LONGEST_NAME, plain=True)
    names = {id(member.item): name for member, name in zip(named, safe, strict=True)}
    sound = {id(member.item) for member in scope.in_order() if _holds(member.item, scope)}

    def name_of(symbol: formulas.Name | formulas.Ref) -> str | None:
        found = scope.find(symbol)
        return names.get(id(found.item)) if found else None

    texts = {}
    for item in (member.item for member in scope.members if member.item.formula):
        if id(item) in sound and (text := to_python(item.formula or "", name_of)):
            texts[id(item)] = text
        else:
            message = "Brightway would not get the amount from the formula, so it is kept only as text"
            log.add(Kind.CARRIED_ONLY, "formula", message, item.formula)
    rows = [_row(member, names[id(member.item)], texts.get(id(member.item)), log) for member in named]
    # An amount that others refer to is a parameter, and its edge follows that.
    return rows, {e.id: text for e in process.exchanges if (text := names.get(id(e)) or texts.get(id(e)))}


def _row(member: Member, name: str, formula: str | None, log: Log) -> Data:
    item = member.item
    texts = {"formula": formula, "unit": getattr(item, "unit", None), "comment": plain(item.comment)}
    stated = {key: text for key, text in texts.items() if text}
    return {"name": name, "amount": item.amount, **stated, **lower_uncertainty(item, name, log)}


def rows_of(node: Data) -> list[Data]:
    """bw2io's importers give a list, or a dictionary by name."""
    stated = node.get("parameters") or []
    if isinstance(stated, dict):
        return [{**(v if isinstance(v, dict) else {"amount": v}), "name": name} for name, v in stated.items()]
    return [row for row in stated if isinstance(row, dict) and row.get("name")]


def checksum(rows: list[Data], edges: Iterable[Data]) -> int:
    """Of all that an edit of formulas or parameters can change."""
    values = [rows, sorted(str(edge["formula"]) for edge in edges if edge.get("formula"))]
    return zlib.crc32(json.dumps(values, sort_keys=True, default=str).encode())


def lift_parameters(
    own: list[Data], shared: Mapping[str, Data], texts: list[str | None], log: Log
) -> tuple[list[Parameter], list[str | None]]:
    """The parameters of a node with the shared ones that it needs, and the formulas of its edges."""
    rows = {str(row["name"]): row for row in own}
    waiting = [*filter(None, texts), *(str(row.get("formula") or "") for row in own)]

    def note(name: str) -> str:
        if name not in rows and name in shared:
            rows[name] = shared[name]
            waiting.append(str(shared[name].get("formula") or ""))
        return "x"

    while waiting:
        from_python(waiting.pop(), note)
    names = dict(zip(rows, formulas.safe_names(list(rows), _LONGEST_NAME), strict=True))

    def lifted(text: object) -> str | None:
        formula = from_python(str(text), lambda name: names.get(name, name)) if text else None
        if text and not formula:
            log.add(Kind.LOST, "formula", "no format can hold this Python; the amount is kept", text)
        return formula

    parameters = []
    for name, row in rows.items():
        try:
            amount = float(row["amount"])
        except (KeyError, TypeError, ValueError):
            log.add(Kind.LOST, "parameter", "it has no number for an amount", name)
            continue
        parameters.append(
            Parameter(
                variable=names[name],
                name={"en": name},
                amount=amount,
                formula=lifted(row.get("formula")),
                unit=str(row["unit"]) if row.get("unit") else None,
                comment={"en": str(row["comment"])} if row.get("comment") else {},
                uncertainty=lift_uncertainty(row, amount, name, log),
                scope=row.get("scope") if row.get("scope") in ("database", "project") else None,
            )
        )
    return parameters, [lifted(text) for text in texts]


def without_stale_formulas(process: Process, log: Log) -> Process:
    """Brightway calculates with amounts. A receiver that took the formula would get another result."""
    scope = Scope(process)

    def checked(item: A) -> A:
        if not item.formula or _holds(item, scope):
            return item
        log.add(
            Kind.SKIPPED, "formula", "it does not give the amount, so only the amount is kept", item.formula
        )
        return item._with(formula=None)

    return process._with(
        parameters=list(map(checked, process.parameters)), exchanges=list(map(checked, process.exchanges))
    )
