"""Comparing pivot objects field by field, without their bookkeeping."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from lcaconv.analysis.pairing import pair
from lcaconv.pivot.base import Model, Text, plain

TOLERANCE = 1e-9
"""Relative. Changing a unit and changing it back costs a few digits at the most."""

_BOOKKEEPING = {
    *("remainder", "unplaced", "origin", "original", "flow_list", "absent", "seal"),
    *("id", "stated_id", "activity_id", "name_id", "property_numbers", "declared_amount", "quantity"),
}


class Changed(NamedTuple):
    field: str
    a: str | None
    b: str | None


def close(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=TOLERANCE) or (math.isnan(a) and math.isnan(b))


def shown(value: object) -> str | None:
    """A value as a user would write it, or None if it is empty."""
    if value is None or value in ("", [], {}):
        return None
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.12g}"
    if isinstance(value, Model):
        parts = ((name, shown(part)) for name, part in vars(value).items() if name not in _BOOKKEEPING)
        if "amount" in vars(value):
            known = vars(value)
            return " ".join(
                filter(None, [_label(value) or known.get("id"), shown(known["amount"]), known.get("unit")])
            )
        return getattr(value, "label", None) or ", ".join(
            text if name in ("kind", "name", "source", "contact", "distribution") else f"{name} {text}"
            for name, text in parts
            if text
        )
    if isinstance(value, dict):
        return shown(list(value.values()))
    if isinstance(value, list | tuple):
        # A list of whole numbers is a version.
        between = "." if isinstance(value, list) and type(value[0]) is int else "; "
        return between.join(filter(None, map(shown, value)))
    return " ".join(str(value).split())


def _label(item: Model) -> str:
    known = vars(item)
    inner = known.get("source") or known.get("contact")
    return (
        inner.label
        if inner
        else known.get("variable") or _name(known.get("name", {})) or known.get("system", "")
    )


def _name(name: Text | str) -> str:
    return name if isinstance(name, str) else plain(name)


def changes(a: Any, b: Any, path: str = "", skip: Collection[str] = ()) -> Iterator[Changed]:
    """`skip` names fields of the outermost object."""
    if a is b or a == b:
        return
    if isinstance(a, Model) and type(a) is type(b):
        for name, value in vars(a).items():
            if name not in _BOOKKEEPING and name not in skip and value != (other := vars(b)[name]):
                yield from changes(value, other, f"{path}.{name}" if path else name)
    elif isinstance(a, dict) and isinstance(b, dict):
        languages = a | b
        for code in languages:
            yield from changes(a.get(code), b.get(code), f"{path} ({code})" if len(languages) > 1 else path)
    elif isinstance(a, list) and isinstance(b, list) and isinstance((a or b)[0], Model):
        yield from _list_changes(a, b, path)
    elif isinstance(a, float | int) and isinstance(b, float | int) and close(a, b):
        return
    elif (old := shown(a) or None) != (new := shown(b) or None):
        yield Changed(path, old, new)


def _list_changes(a: list[Model], b: list[Model], path: str) -> Iterator[Changed]:
    """The order of sources, parameters and the like has no meaning."""

    def likeness(i: int, j: int) -> float:
        return 1 / (1 + sum(1 for _ in changes(a[i], b[j])))

    for old, new in pair(a, b, [lambda item: (_label(item), vars(item).get("role")), _label], likeness):
        if old and new:
            yield from changes(old, new, f"{path}[{_label(old)}]" if _label(old) else path)
        else:
            yield Changed(path, shown(old), shown(new))
