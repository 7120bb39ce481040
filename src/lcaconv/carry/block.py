"""The carry as XML: one block in each data set, and one for what they share. See docs/formats.md."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from lcaconv.carry.difference import encode
from lcaconv.converter_kit.interface import CARRY_NAMESPACE
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, local_name, namespace_of
from lcaconv.formats.binder.writing import escape_text
from lcaconv.pivot.base import Change, Model, list_field
from lcaconv.pivot.process import Direction

VERSION = 1
NAMESPACE = f"{CARRY_NAMESPACE}{VERSION}"
SIDE_FILE = "lcaconv.carry"
SHARED = "shared"
# libxml2 refuses a text of 10 MB.
_PART = 1_000_000


class Record(Model):
    """How one exchange of the standard fields differs from the one that was meant."""

    at: tuple[str, str, Direction]
    """Its id, flow and direction in the standard fields."""
    id: str | None = None
    place: int | None = None
    unit: tuple[str | None, str | None, float] | None = None
    """The written unit, the meant one, and meant units per written one."""
    flipped: bool = False
    amount: str | None = None
    """A fingerprint of the written amount, for what holds only with that amount."""
    stand_in: bool = False
    changes: list[Change] = list_field()


class Carry(NamedTuple):
    changes: list[Change]
    records: list[Record]


def element(name: str, content: object, attributes: str = "") -> str:
    text = content if isinstance(content, str) else encode(content)
    if len(text) <= _PART:
        return f"<{name}{attributes}>{escape_text(text)}</{name}>\n"
    parts = (escape_text(text[start : start + _PART]) for start in range(0, len(text), _PART))
    return f"<{name}{attributes}>{''.join(f'<part>{part}</part>' for part in parts)}</{name}>\n"


def write_block(origin: str | None, changes: list[Change], records: Iterable[dict[str, Any]]) -> str:
    stated = f' origin="{origin}"' if origin and origin.isalnum() else ""
    body = element("process", changes) + "".join([element("exchange", record) for record in records])
    return f'  <carry xmlns="{NAMESPACE}"{stated}>\n{body}  </carry>'


def entries(block: Element) -> Iterator[tuple[str, str, str]]:
    """The name, key and text of each entry of a block."""
    if (found := namespace_of(block.tag)) != NAMESPACE:
        raise InputError(f"it has version {found.removeprefix(CARRY_NAMESPACE)}, which needs a newer lcaconv")
    for child in block:
        yield local_name(child.tag), child.get("key", ""), "".join(map(str, child.itertext()))


def read_block(block: Element) -> tuple[Carry, int]:
    """The carry, and how many of its entries are damaged."""
    carry, damaged = Carry([], []), 0
    for name, _, text in entries(block):
        try:
            if name == "process":
                carry.changes.extend(read_changes(text))
            else:
                carry.records.append(Record.model_validate(json.loads(text)))
        except (ValueError, RecursionError):
            damaged += 1
    return carry, damaged


def read_changes(text: str) -> list[Change]:
    return _changes_adapter().validate_python(json.loads(text))


@cache
def _changes_adapter() -> TypeAdapter[list[Change]]:
    return TypeAdapter(list[Change])
