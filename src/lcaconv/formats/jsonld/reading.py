"""A tree of either schema to the model of schema 2. A value of the wrong type is read as it was meant."""

from __future__ import annotations

import json
import re
from collections.abc import Callable, Iterator
from itertools import count
from typing import Any

from pydantic import ValidationError

from lcaconv.errors import InputError
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.parsing import Note

# Without these the result would be another, so a value that cannot be understood fails the data set.
_DECISIVE = frozenset(
    {"amount", "conversionFactor", "exchanges", "flow", "flowType", "unit", "flowProperty", "flowProperties"}
    | {"isInput", "input", "isAvoidedProduct", "avoidedProduct", "units", "allocationFactors", "parameters"}
)
_NUMBER = re.compile(r"[-+]?((\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|Infinity)|NaN", re.ASCII)
_DECIMAL_COMMA = re.compile(r"[-+]?(0,\d+|\d+,(\d\d?|\d{4,}))([eE][-+]?\d+)?", re.ASCII)
_FLAGS = {"true": True, "false": False, "1": True, "0": False}


def read(kind: str, tree: m.Tree, data: bytes, name: str, note: Note) -> m.Entity:
    """`data` is what the tree was parsed from. It tells the line of a fault."""
    cls = m.MODELS.get(kind, m.Entity)
    # Each round mends all the faults that it sees, but mending one can show those beneath it.
    while True:
        try:
            model = cls.model_validate(tree, by_name=False)
            break
        except ValidationError as error:
            for fault in reversed(error.errors(include_url=False)):
                _mend(tree, fault["loc"], fault["type"], data, name, note)
    model.type = kind
    return model


def upgrade(tree: m.Tree, category_path: Callable[[m.Tree], str | None]) -> None:
    """Restate what schema 1 says in another shape."""
    tree.pop("@context", None)
    if isinstance(tree.get("category"), dict):
        tree["category"] = category_path(tree["category"])
    about = tree.get("processDocumentation")
    if isinstance(about, dict) and not about.get("reviews"):
        reviewer, details = about.pop("reviewer", None), about.pop("reviewDetails", None)
        if reviewer or details:
            about["reviews"] = [{"details": details, "reviewers": [reviewer] if reviewer else None}]
    for parameter in tree["parameters"] if isinstance(tree.get("parameters"), list) else ():
        if isinstance(parameter, dict):
            upgrade(parameter, category_path)


def _mend(tree: Any, path: tuple[int | str, ...], fault: str, data: bytes, name: str, note: Note) -> None:
    for step in path[:-1]:
        tree = tree[step]
    value = tree[path[-1]]
    names = [step for step in path if isinstance(step, str)]
    field, meant = "/".join(names), _meant(value, fault)
    if meant is not None:
        tree[path[-1]] = meant
        note(field, "the value has the wrong type or spelling; it was read as it was meant", value)
        return
    is_decisive = names[-1] in _DECISIVE or names[-2:] in (["allocationFactors", "value"], ["flow", "@id"])
    if (is_decisive or names in (["value"], ["parameters", "value"])) and value not in (None, ""):
        shown = json.dumps(value, ensure_ascii=False)[:80]
        raise InputError(f"{name}{_line(data, names[-1], shown)}, {field}: cannot be understood ({shown})")
    del tree[path[-1]]
    note(field, "the value cannot be understood; it counts as not stated", value)


def _meant(value: Any, fault: str) -> Any:
    text = str(value).strip() if type(value) in (str, int, float) else ""
    if fault == "bool_type":
        return _FLAGS.get(text.lower())
    if fault in ("float_type", "int_type"):
        text = text.replace(",", ".") if _DECIMAL_COMMA.fullmatch(text) else text
        number = float(text) if _NUMBER.fullmatch(text) else None
        if fault == "float_type" or number is None:
            return number
        return int(number) if number.is_integer() else None
    if fault == "literal_error":
        return text.upper() if text.upper() != value and text else None
    if fault == "list_type":
        return [value] if value and type(value) in (str, dict) else None
    return text or None if fault == "string_type" else None


def _line(data: bytes, key: str, shown: str) -> str:
    pattern = rf'"{re.escape(key)}"\s*:\s*'.encode()
    found = re.search(pattern + re.escape(shown.encode()), data) or re.search(pattern, data)
    line = found and data.count(b"\n", 0, found.start()) + 1
    return f", line {line}" if line else ""


def number_exchanges(process: m.Process, note: Note) -> None:
    """Give each exchange a number of its own. Of several with one number, openLCA means the last."""
    rows = process.exchanges or []
    last = {row.internal_id: row for row in rows if row.internal_id is not None}
    if len(last) == len(rows):
        return
    free: Iterator[int] = count(max(process.last_internal_id or 0, *last, 0) + 1)
    for row in rows:
        if row.internal_id is None or last[row.internal_id] is not row:
            if row.internal_id:
                note(
                    "exchanges/internalId", "two exchanges have one number; one got another", row.internal_id
                )
            row.internal_id = next(free)
    # The oldest files know an exchange by an id.
    numbers = {str(_old_id(row)): row.internal_id for row in rows if _old_id(row)}
    for factor in process.allocation_factors or ():
        if factor.exchange and factor.exchange.internal_id is None:
            factor.exchange.internal_id = numbers.get(str(_old_id(factor.exchange)))


def _old_id(node: m.Node) -> object:
    return (node.__pydantic_extra__ or {}).get("@id")
