"""Rows to blocks. Nothing is refused here: what a block lacks shows when it is lifted."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain, pairwise

from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import NUMBER, read_rows
from lcaconv.formats.simapro.header import Header
from lcaconv.formats.simapro.model import Block, Finding, Row

END = "End"
_WORDS = {word.lower(): word for word in (*m.SECTIONS, *m.BLOCKS, END)}
_WORDS |= {"non material emission": "Non material emissions", "cut-off rules": "Cut off rules"}
_PROCESS_SECTIONS = frozenset(m.SECTIONS)
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")


def read_blocks(text: str, header: Header, line_offset: int = 0) -> Iterator[Block]:
    block: Block | None = None
    heading = ""
    after_gap, after_heading = True, False
    for (line, cells), (_, following) in pairwise(chain(read_rows(text, header), [(0, [])])):
        if not cells:
            after_gap, after_heading = True, False
            continue
        line += line_offset
        word = _WORDS.get(cells[0].lower()) if len(cells) == 1 else None
        # A text can equal a heading. It is then followed by the blank row that ends its section.
        if after_heading and not following and heading not in m.TABLES and heading not in m.LISTS:
            word = None
        is_process = block is not None and block.kind in (m.PROCESS, m.STAGE)
        after_heading = False
        if block and is_process and word in _PROCESS_SECTIONS and not _is_again(word, block):
            heading, after_heading = word or "", True
            block.sections.setdefault(heading, [])
        elif word == END or word in m.BLOCKS:
            if block:
                if word != END and is_process:
                    block.findings.append(Finding(block.line, "the block has no End"))
                yield _finished(block, header)
            block, heading = None if word == END else Block(word or "", line=line), word or ""
        elif block is None:
            if not cells[0].startswith("{"):
                block = Block(heading := cells[0], line=line)
        elif after_gap and len(cells) == 1 and block.kind not in m.LISTS and heading not in m.PROSE:
            heading, after_heading = cells[0], True
            block.sections.setdefault(heading, [])
        elif after_gap and len(cells) == 1 and not is_process and block.kind not in m.LISTS:
            heading, after_heading = cells[0], True
        else:
            block.sections.setdefault(heading, []).append(Row(cells, line))
        after_gap = False
    if block:
        if block.kind in (m.PROCESS, m.STAGE):
            problem = "the block has no End, so the file may be cut off; it was taken to be whole"
            block.findings.append(Finding(block.line, problem, can_mislead=True))
        yield _finished(block, header)


def _is_again(word: str | None, block: Block) -> bool:
    """A second system description is the next block, after a process that has no End."""
    return word == m.SYSTEM and word in block.sections


def _finished(block: Block, header: Header) -> Block:
    for heading, rows in block.sections.items():
        if not rows:
            continue
        if heading in m.TABLES and block.kind not in m.SUBSTANCE_LISTS:
            columns = m.columns_of(block.kind, heading)
            for row in rows:
                _mend(row, columns, header, block)
        elif heading in m.FIELDS or block.kind in (m.SYSTEM, m.LITERATURE):
            if heading not in m.REFERENCES:
                # Scripts leave texts unquoted.
                rows[:] = [Row([header.separator.join(row.cells)], row.line) for row in rows]
            _drop_heading(block, heading, rows)
    return block


def _drop_heading(block: Block, heading: str, rows: list[Row]) -> None:
    """Where the blank row between two empty sections is missing, the second heading looks like a text."""
    if rows[0].cells[0] in m.FIELDS and heading in m.FIELDS and len(rows) == 1:
        text = rows[0].cells[0]
        if m.FIELDS.index(text) == m.FIELDS.index(heading) + 1 and text not in block.sections:
            rows.clear()


def _mend(row: Row, columns: m.Columns, header: Header, block: Block) -> None:
    cells, unit = row.cells, columns.unit
    if unit and len(cells) > columns.amount and cells[unit][:1].isdigit():
        is_number = [NUMBER.fullmatch(cell.replace(",", ".")) for cell in cells[unit : unit + 2]]
        if is_number[0] and not is_number[1]:
            cells[unit], cells[unit + 1] = cells[unit + 1], cells[unit]
            block.findings.append(Finding(row.line, "the amount stands before the unit", cells[0]))
    if not header.decimal_comma and "," not in "".join(cells[columns.amount : columns.comment]):
        return
    other_mark = "." if header.decimal_comma else ","
    for column in columns.numbers:
        if column >= len(cells) or (cell := cells[column]) == "0":
            continue
        if other_mark in cell and NUMBER.fullmatch(number := cell.replace(",", ".").rstrip("% ")):
            is_open = _THOUSANDS.fullmatch(number) is not None
            problem = f"{other_mark!r} is not the header's decimal mark; it was read as one"
            problem += ", though it may set off thousands" if is_open else ""
            block.findings.append(Finding(row.line, problem, f"{cells[0]}: {cell}", is_open))
            cells[column] = cell.replace(",", ".")
        elif header.decimal_comma:
            cells[column] = _DECIMAL_COMMA.sub(".", cell).replace(";", ",")
