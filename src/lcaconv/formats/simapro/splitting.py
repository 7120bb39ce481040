"""Cuts a large file between its blocks, without holding it in memory."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from typing import IO, NamedTuple

from lcaconv import limits
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import wide_encoding
from lcaconv.formats.simapro import model as m

PIECE_BYTES = 512 * 1024
_PAD = r'"?[;,\t ]*\n'
_ANYWHERE = "|".join(kind for kind in m.BLOCKS[2:] if kind not in m.SECTIONS)
_FIRST = "|".join((*m.FIELDS[:5], "Products"))
# Headings that a process has too, or that a text may equal, start a block only after an End.
_START = re.compile(
    rf"\n(?:(?:\"?End{_PAD}(?:{_PAD})*+)(?=\"?(?:{'|'.join(m.BLOCKS)}){_PAD})"
    rf"|{_PAD}(?=\"?(?:(?:{_ANYWHERE}){_PAD}[^\n]*[;,\t]"
    rf"|(?:Process|Product stage){_PAD}(?:{_PAD})*+\"?(?:{_FIRST}){_PAD})))".encode(),
    re.I,
)
_PROCESS = re.compile(rf"\"?(?:Process|Product stage){_PAD}".encode(), re.I)
_HEADER = re.compile(rb"(?:\xef\xbb\xbf)?(?:[\s\";,]*\{[^\n]*\n)*")


class Part(NamedTuple):
    data: bytes
    """It starts with the file's header."""
    line_offset: int
    first_process: int | None = None
    """Only of the part with all that is no process: the line where the first process starts, or 0."""


def split(file: IO[bytes]) -> Iterator[Part]:
    """Runs of processes, and last the other blocks."""
    segments = _segments(file)
    first = next(segments)
    header = found[0] if (found := _HEADER.match(first)) else b""
    above = header.count(b"\n")
    processes, others = bytearray(), bytearray()
    line = start = other_start = other_end = above
    first_process = 0
    for segment in _chain(first[len(header) :], segments):
        is_process = _PROCESS.match(segment) is not None
        if processes and (not is_process or len(processes) >= PIECE_BYTES):
            yield Part(header + processes, start - above)
            processes.clear()
        lines = segment.count(b"\n")
        if is_process:
            start = start if processes else line
            first_process = first_process or line + 1
            processes += segment
        elif segment.strip(b';,\t\n "'):
            other_start = other_start if others else line
            # Blank rows in place of the processes between them keep the numbers of the lines.
            others += (b"\n" * (line - other_end) if others else b"") + segment
            other_end = line + lines
        line += lines
    if processes:
        yield Part(header + processes, start - above)
    yield Part(header + others, other_start - above, first_process)


def _chain(first: bytes, rest: Iterator[bytes]) -> Iterator[bytes]:
    """Blank rows that follow the header are a segment of their own."""
    blank = len(first) - len(first.lstrip(b";,\t\n "))
    yield from (first[:blank], first[blank:])
    yield from rest


def _segments(file: IO[bytes]) -> Iterator[bytes]:
    """Each starts with a block."""
    waiting, searched = bytearray(), 0
    for chunk in _chunks(file):
        waiting += chunk
        ends = [found.end() for found in _START.finditer(waiting, searched)]
        yield from (bytes(waiting[a:b]) for a, b in zip([0, *ends], ends, strict=False))
        del waiting[: ends[-1] if ends else 0]
        searched = max(len(waiting) - 4096, 0)
        if len(waiting) > limits.DOCUMENT_BYTES:
            raise InputError(f"has a block of more than {limits.DOCUMENT_BYTES // 1024**2} MB")
    yield bytes(waiting)


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    """In an encoding that holds ASCII, and with plain line ends."""
    data = file.read(PIECE_BYTES)
    wide = wide_encoding(data[:4])
    decoder = codecs.getincrementaldecoder(wide)("replace") if wide else None
    held = b""
    while data:
        data = held + (decoder.decode(data).encode() if decoder else data)
        whole = data[:-2] + data[-2:].rstrip(b"\r")
        held = data[len(whole) :]
        yield whole.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        data = file.read(PIECE_BYTES)
