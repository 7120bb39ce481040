"""The gaps between what was written and what was meant, as entries of the report."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, TypeAlias

from lcaconv.carry.difference import Gap
from lcaconv.carry.shown import Shown
from lcaconv.carry.word_search import has_words
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.topics import FIXED_SHARE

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
_NOT_TEXT = ("provider", "source", "contact", "unplaced", "flow", "original", "reviews")
_NO_FIELD = "the target has no standard field for it"
_OTHERWISE = "the standard field says it differently"
_MORE = "the standard field says this and more"
_DOCUMENT = "$document"
# Items of these lists have no id in a comment, so one that was written counts as removed and added.
_REGROUPED = ("impacts",)
Leaves: TypeAlias = dict[str, list[Any]]


def count_values(tree: Any) -> int:
    count, waiting = 0, [tree]
    while waiting:
        node = waiting.pop()
        if type(node) is dict:
            if "remainder" in node:
                waiting.append([change[2] for kept in node["remainder"].values() for change in kept])
                node = {name: value for name, value in node.items() if name != "remainder"}
            node = node.values()
        for item in node:
            if type(item) is dict or type(item) is list:
                waiting.append(item)
            elif item is not None:
                count += 1
    return count


def _leaves(field: str, tree: Any, out: Leaves) -> Leaves:
    """Add each value of a dumped object to the list of its field."""
    if type(tree) is dict:
        if field.endswith("remainder"):
            for name, changes in tree.items():
                _leaves(f"{field}.{name}", changes, out)
            return out
        is_text = not field.endswith(_NOT_TEXT) and all(type(value) is str for value in tree.values())
        for name, value in tree.items():
            if name not in _UNSAID:
                _leaves(
                    field if is_text or field.endswith(("synonyms", "shares")) else f"{field}.{name}",
                    value,
                    out,
                )
    elif type(tree) is list and "remainder." in field:
        for path, _, value in tree:
            # An entry outside the document is a converter's own check.
            if "/" in path:
                parent, name = _last_names(path)
                _xml_leaves(parent, name, value, out)
    elif type(tree) is list and not field.endswith(("version", "pedigree")):
        for item in tree:
            _leaves(field, item, out)
    elif tree is not None:
        out.setdefault(field, []).append(tree)
    return out


def _last_names(path: str) -> list[str]:
    """The last two XML names of a path of the remainder."""
    names = []
    for name in reversed(path.split("/")):
        if "=" not in name and name[:1] != "#" and name != "value":
            names.append(name.rpartition("}")[2])
            if len(names) == 2:
                break
    return ["", "", *reversed(names)][-2:]


def _xml_leaves(parent: str, name: str, value: Any, out: Leaves) -> None:
    if type(value) is dict:
        for inner, item in value.items():
            if inner == "value":
                _xml_leaves(parent, name, item, out)
            else:
                _xml_leaves(name, inner.rpartition("}")[2], item, out)
    elif type(value) is list:
        for item in value:
            _xml_leaves(parent, name, item, out)
    elif value is not None and value != "" and name != "@lang":
        out.setdefault(f"{parent}/{name}", []).append(str(value).lower() if type(value) is bool else value)


def _is_among(value: Any, others: list[Any]) -> bool:
    if type(value) is float:
        return any(type(other) is float and math.isclose(value, other, rel_tol=1e-9) for other in others)
    return value in others


def document_gap(text: str, found: Process) -> Gap:
    """Among the gaps of a process or of what it holds, this tells `log_gaps` what else a reader is shown."""
    return Gap(_DOCUMENT, Shown(text, found), None)


def _regrouped(gaps: Iterable[Gap]) -> tuple[list[Gap], Shown | None]:
    rest, shown = [], None
    pooled: dict[str, Gap] = {}
    for gap in gaps:
        if gap.field == _DOCUMENT:
            shown = gap.written
        elif gap.field in _REGROUPED and dict in (type(gap.written), type(gap.meant)):
            both = pooled.setdefault(gap.field, Gap(gap.field, [], []))
            both.written.append(gap.written)
            both.meant.append(gap.meant)
        else:
            rest.append(gap)
    return [*rest, *pooled.values()], shown


def _is_part_of(field: str, meant: str, written: Any) -> bool:
    """A name that gained a suffix, or a month that gained a day, is still there."""
    is_open = field.endswith(("name", "comment", "start", "end", "details", "title"))
    return is_open and type(written) is str and has_words(written, meant)


def log_gaps(gaps: Iterable[Gap], carried: bool, log: Log) -> int:
    """Report each value that the standard fields lack or gained, and return the number that they lack."""
    kind = Kind.CARRIED_ONLY if carried else Kind.LOST
    count = 0
    gaps, shown = _regrouped(gaps)
    for field, written, meant in gaps:
        if field == "exchange.id" and type(meant) is str and meant.isascii() and " " not in meant:
            # Most exchanges have this gap, and no text can stand in for it.
            log.add(kind, field, _OTHERWISE, meant)
            count += 1
            continue
        if field.rpartition(".")[2] in _UNSAID:
            continue
        if (
            type(meant) is dict
            and type(written) is dict
            and field.endswith("distribution")
            and meant["kind"] == written["kind"]
        ):
            # Most exchanges have a distribution that differs in its last digits, or by one value.
            for name, value in meant.items():
                if not _is_among(value, [written.get(name)]):
                    log.add(kind, f"{field}.{name}", _OTHERWISE if name in written else _NO_FIELD, value)
                    count += 1
            continue
        if field == "exchange.share_formula" and written is None:
            log.add(Kind.CHANGED, "allocation", FIXED_SHARE, meant)
        if type(meant) is str:
            if _is_part_of(field, meant, written):
                log.add(Kind.CHANGED, field, _MORE, meant)
            elif not (shown and shown.holds(field, meant)):
                log.add(kind, field, _NO_FIELD if written is None else _OTHERWISE, meant)
                count += 1
            continue
        found = _leaves(field, written, {})
        if field == "flow" and written is None and type(meant) is dict:
            # A flow that mapping replaced. The new one has its compartment and unit, in other words.
            meant = {name: value for name, value in meant.items() if name not in ("compartment", "unit")}
        if meant is None and field in ("parameters", "exchange.formula"):
            for name in found.get("parameters.variable", ()):
                log.add(Kind.CHANGED, field, "an amount became a variable, so that formulas can use it", name)
        elif meant is None and "remainder" not in field:
            for name, values in found.items():
                for value in values:
                    log.add(Kind.FILLED_IN, name, "the output states what the input does not", value)
        for name, values in _leaves(field, meant, {}).items():
            lacking = (
                [value for value in values if not _is_among(value, found[name])] if name in found else values
            )
            if shown:
                lacking = [value for value in lacking if not shown.holds(name, value)]
            if lacking:
                log.extend(kind, name, _OTHERWISE if name in found else _NO_FIELD, lacking)
                count += len(lacking)
    return count
