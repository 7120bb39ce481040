"""A file as a converter sees it when asked whether the file is its own, and the answers that it can give."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
from typing import IO, NamedTuple

from lcaconv.formats.binder.parsing import wide_encoding

PROCESSES = 9
"""Documents are read in waves from 0, so that each finds what it refers to. Processes come last."""

_HEAD, _LONG_HEAD = 4096, 1024**2
_BLANK = "\ufeff \t\r\n"
_PROLOGUE = re.compile(r"<\?.*?\?>|<!--.*?(?:-->|\Z)|<!DOCTYPE(?:[^\[>]|\[.*?\])*+>", re.S)
_ROOT = re.compile(r"[\s\ufeff\x00-\x1f]*<(?:[\w.-]+:)?([\w.-]+)([^>]*)>")


class Claim(NamedTuple):
    """The file is the converter's own."""

    wave: int = PROCESSES
    key: str | None = None
    """By which other documents can ask the library for this one."""
    in_pieces: bool = False
    """It is large, so the converter's `pieces` is to cut it up."""
    neighbours: tuple[str, ...] = ()
    """The folders beside its own that hold what it refers to. They are read as if given with --lookup."""


class NotConverted(NamedTuple):
    """The file belongs to the converter's format, but holds nothing that is converted."""

    reason: str | None
    """None if it is not worth a word."""


class Piece(NamedTuple):
    """A part of a large file that can be read by itself."""

    data: bytes
    line_offset: int = 0
    """What to add to a line of `data` to get that of the file."""
    wave: int = PROCESSES
    is_side_file: bool = False


@dataclass
class Sample:
    name: str
    size: int
    open: Callable[[], IO[bytes]]
    read: Callable[[], bytes]
    """All of it. Raises InputError if that is more than one document may be."""
    named: bool = False
    """The user named this very file."""

    @classmethod
    def of(cls, name: str, data: bytes) -> Sample:
        return cls(name, len(data), lambda: BytesIO(data), lambda: data)

    @cached_property
    def head(self) -> str:
        """The first characters. Of XML, they start at the root and reach its first child."""
        head = self._start(_HEAD)
        root = _ROOT.match(head)
        is_cut = head[:1] in ("<", "") and not (root and "<" in head[root.end() :])
        return self._start(_LONG_HEAD) if is_cut and self.size > _HEAD else head

    @cached_property
    def root(self) -> str:
        """The local name of the root element. Empty unless the file is XML."""
        found = _ROOT.match(self.head)
        return found[1] if found else ""

    def _start(self, size: int) -> str:
        with self.open() as file:
            data = file.read(size)
        return _PROLOGUE.sub("", data.decode(wide_encoding(data) or "utf-8", "ignore")).lstrip(_BLANK)


def holds_activities(sample: Sample) -> bool:
    """Tells EcoSpold 2 from EcoSpold 1. They have the same root, and real files may lack the namespace."""
    head = sample.head
    return bool(
        re.search(r"<(\w+:)?(childA|a)ctivityDataset[\s>]", head)
        or ("EcoSpold02" in head and not re.search(r"<(\w+:)?dataset[\s>]", head))
    )
