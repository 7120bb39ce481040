"""Blocks to text."""

from __future__ import annotations

from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import write_cell

_RANKS = {heading: rank for rank, heading in enumerate(m.SECTIONS)}
# Other readers want the empty cells at the end of a row too.
_WIDTHS = {
    **dict.fromkeys(("Units", *m.SUBSTANCE_LISTS.values()), 4),
    **dict.fromkeys(("Quantities", *m.REFERENCES), 2),
}
_MARKS = frozenset(("End", *(kind for kind in m.BLOCKS if kind not in m.SECTIONS)))


def write_block(block: m.Block) -> str:
    lines = [block.kind]
    if block.kind in m.LISTS:
        lines += _rows(block, block.kind)
    else:
        headings = list(block.sections)
        if block.kind in (m.PROCESS, m.STAGE):
            # An unknown heading after a text of several lines would be read as one more of them.
            headings.sort(key=lambda heading: _RANKS.get(heading, len(_RANKS)))
        for heading in headings:
            lines += [
                "",
                write_cell(heading),
                *(_rows(block, heading) or ([] if heading in m.TABLES else [""])),
            ]
    return "\r\n".join([*lines, "", "End", "", ""])


def _rows(block: m.Block, heading: str) -> list[str]:
    is_table = heading in m.TABLES and (block.kind != heading or heading in m.GLOBAL_PARAMETERS)
    width = m.columns_of(block.kind, heading).comment + 1 if is_table else _WIDTHS.get(heading, 1)
    lines = []
    for cells, _ in block.rows(heading):
        written = [write_cell(cell) for cell in cells]
        if written and written[0] in _MARKS and "parameters" not in heading:
            # Other readers would take the row for the start or end of a block.
            written[0] += "."
        lines.append(";".join(written) + ";" * (width - len(written)))
    return lines
