"""The gaps between what was written and what was meant, as entries of the report."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any

from lcaconv.carry.difference import Gap
from lcaconv.reporting.entries import Kind, Log

# lcaconv's own bookkeeping, and what only restates other fields.
_UNSAID = frozenset(
    (
        "origin",
        "flow_list",
        "language",
        "stated_id",
        "absent",
        "property_numbers",
        "quantity",
        "factor",
        "kind",
        "role",
    )
)
_NO_FIELD = "the target has no standard field for it"
_OTHERWISE = "the standard field says it differently"


def count_values(tree: Any) -> int:
    if type(tree) is dict:
        tree = [
            [change[2] for kept in v.values() for change in kept] if k == "remainder" else v
            for k, v in tree.items()
        ]
    if type(tree) is list:
        return sum([count_values(item) if type(item) in (dict, list) else item is not None for item in tree])
    return tree is not None


def _leaves(field: str, tree: Any) -> Iterator[tuple[str, Any]]:
    if field.endswith("remainder") and type(tree) is dict:
        for name, changes in tree.items():
            yield from _leaves(f"{field}.{name}", changes)
    elif "remainder." in field and type(tree) is list:
        for path, _, value in tree:
            steps = [
                name for name in path.split("/") if "=" not in name and name[0] != "#" and name != "value"
            ]
            yield from _xml_leaves(steps, value)
    elif type(tree) is dict:
        is_text = all(type(v) is str for v in tree.values()) and not field.endswith(_NOT_TEXT)
        for name, value in tree.items():
            if name not in _UNSAID:
                yield from _leaves(
                    field if is_text or field.endswith(("synonyms", "shares")) else f"{field}.{name}", value
                )
    elif type(tree) is list and not field.endswith(("version", "pedigree")):
        for item in tree:
            yield from _leaves(field, item)
    elif tree is not None:
        yield field, tree


_NOT_TEXT = ("provider", "source", "contact", "unplaced", "flow", "original", "reviews")


def _xml_leaves(steps: list[str], value: Any) -> Iterator[tuple[str, Any]]:
    if type(value) is dict:
        for name, item in value.items():
            yield from _xml_leaves(steps if name == "value" else [*steps, name], item)
    elif type(value) is list:
        for item in value:
            yield from _xml_leaves(steps, item)
    elif value is not None and value != "":
        yield "/".join(steps[-2:]), value


def _is_among(value: Any, others: list[Any]) -> bool:
    if type(value) is float:
        return any(type(other) is float and math.isclose(value, other, rel_tol=1e-9) for other in others)
    return value in others


def log_gaps(gaps: Iterable[Gap], carried: bool, log: Log) -> int:
    """Report each value that the standard fields lack or gained, and return the number that they lack."""
    kind = Kind.CARRIED_ONLY if carried else Kind.LOST
    count = 0
    for field, written, meant in gaps:
        if field.rpartition(".")[2] in _UNSAID:
            continue
        if type(meant) is str:
            log.add(kind, field, _NO_FIELD if written is None else _OTHERWISE, meant)
            count += 1
            continue
        found: dict[str, list[Any]] = {}
        for name, value in _leaves(field, written):
            found.setdefault(name, []).append(value)
        if meant is None and "remainder" not in field:
            for name, values in found.items():
                for value in values:
                    log.add(Kind.FILLED_IN, name, "the output states what the input does not", value)
        for name, value in _leaves(field, meant):
            if name not in found or not _is_among(value, found[name]):
                log.add(kind, name, _OTHERWISE if name in found else _NO_FIELD, value)
                count += 1
    return count
