"""Reading the side files of an input."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from lcaconv import limits
from lcaconv.carry import beside
from lcaconv.carry.side_file import Side, side_file_block
from lcaconv.converter_kit.interface import Block
from lcaconv.converter_kit.xml_carry import stream_side
from lcaconv.errors import InputError
from lcaconv.pipeline.input_files import READ_ERRORS, Files, Member
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.report import Report

_STREAM_ABOVE = 4 * 1024**2
_ENTRIES_AT_ONCE = 100


def read_sides(
    sides: list[tuple[Member, bool]], files: Files, carries: beside.Carries, report: Report
) -> tuple[Side, Side]:
    """All side files, and those that are part of the input itself."""
    everything, own = Side(), Side()
    for member, is_lookup in sides:
        log = Log(member.name)
        side = everything if is_lookup else own
        try:
            for block in _parts(member, files):
                side.read(block, log)
                if keys := [key for _, key, _ in block.entries if key.startswith(beside.PREFIX)]:
                    carries.add((key, side.stored.pop(key)) for key in keys if key in side.stored)
        except (InputError, *READ_ERRORS):
            log.add(Kind.SKIPPED, "carry", "the side file is damaged and was not used")
        report._add(log.entries())
    everything.stored |= own.stored
    own.stored = everything.stored
    return everything, own


def _parts(member: Member, files: Files) -> Iterator[Block]:
    if member.size <= _STREAM_ABOVE:
        yield side_file_block(files.read(member, limits.DOCUMENT_BYTES), member.name)
        return
    with files.open(member) as file:
        entries = stream_side(file, member.name)
        while part := list(islice(entries, _ENTRIES_AT_ONCE)):
            yield Block(part[0][0], None, [entry for _, entry in part])
