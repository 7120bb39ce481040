"""The entries of the carry that one process has. See docs/formats.md."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from lcaconv.carry.difference import encode
from lcaconv.converter_kit.interface import Block
from lcaconv.errors import InputError
from lcaconv.pivot.base import Change, Model, list_field
from lcaconv.pivot.process import Direction

VERSION = 1
SIDE_FILE = "lcaconv.carry"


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


def write_block(origin: str | None, changes: list[Change], records: Iterable[dict[str, Any]]) -> Block:
    own = [("process", "", encode(changes))] + [("exchange", "", encode(record)) for record in records]
    return Block(str(VERSION), origin, own)


def entries(block: Block) -> Sequence[tuple[str, str, str]]:
    """The name, key and text of each entry of a block."""
    if block.version != str(VERSION):
        raise InputError(f"it has version {block.version}, which needs a newer lcaconv")
    return block.entries


def read_block(block: Block) -> tuple[Carry, int]:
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
