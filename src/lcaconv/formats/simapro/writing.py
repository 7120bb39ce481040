"""Blocks to text."""

from __future__ import annotations

from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import write_cell

_RANKS = {heading: rank for rank, heading in enumerate(m.SECTIONS)}


def write_block(block: m.Block) -> str:
    lines = [block.kind]
    if block.kind in m.LISTS:
        lines += [";".join(map(write_cell, row.cells)) for row in block.rows(block.kind)]
    else:
        headings = list(block.sections)
        if block.kind in (m.PROCESS, m.STAGE):
            # An unknown heading after a text of several lines would be read as one more of them.
            headings.sort(key=lambda heading: _RANKS.get(heading, len(_RANKS)))
        for heading in headings:
            rows = [";".join(map(write_cell, row.cells)) for row in block.sections[heading]]
            lines += ["", write_cell(heading), *(rows or ([] if heading in m.TABLES else [""]))]
    return "\r\n".join([*lines, "", "End", "", ""])
