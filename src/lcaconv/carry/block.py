"""The entries of the carry that one process has. See docs/formats.md."""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from pydantic import TypeAdapter

from lcaconv.carry.difference import dump, encode
from lcaconv.converter_kit.interface import Block
from lcaconv.errors import InputError
from lcaconv.pivot.base import Change, Model, list_field
from lcaconv.pivot.process import Direction

VERSION = 2
_READABLE = ("1", "2")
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
    was: str | None = None
    """The checksum of its written quantity. Version 1 has none."""
    volume: str | None = None
    """A fingerprint of the written production volume, where that has a formula."""
    stand_in: bool = False
    changes: list[Change] = list_field()


class AsWritten(Model):
    """What the standard fields said of the whole process. Version 1 has none of this."""

    id: str
    digest: str | None = None
    """Of the data set's text, so it does not depend on how a later release lifts that."""
    shares: str = ""
    repeats: list[str] = list_field()
    """Fingerprints of the paragraphs that only repeat carried values for people."""


@dataclass
class Carry:
    changes: list[Change]
    records: list[Record]
    written: AsWritten | None = None
    damaged: int = 0
    """How many entries could not be read."""


def write_block(
    origin: str | None, written: AsWritten, changes: list[Change], records: Iterable[str]
) -> Block:
    own = [("process", "", encode(changes)), ("written", "", encode(dump(written)))]
    own += [("exchange", "", record) for record in records]
    return Block(str(VERSION), origin, own)


def entries(block: Block) -> Sequence[tuple[str, str, str]]:
    """The name, key and text of each entry of a block."""
    if block.version not in _READABLE:
        raise InputError(f"it has version {block.version}, which needs a newer lcaconv")
    return block.entries


def read_block(block: Block) -> Carry:
    carry = Carry([], [])
    for name, _, text in entries(block):
        try:
            if name == "process":
                carry.changes.extend(read_changes(text))
            elif name == "written":
                carry.written = AsWritten.model_validate(json.loads(text))
            else:
                carry.records.append(Record.model_validate(json.loads(text)))
        except (ValueError, RecursionError):
            carry.damaged += 1
    return carry


def read_changes(text: str) -> list[Change]:
    return _changes_adapter().validate_python(json.loads(text))


@cache
def _changes_adapter() -> TypeAdapter[list[Change]]:
    return TypeAdapter(list[Change])
