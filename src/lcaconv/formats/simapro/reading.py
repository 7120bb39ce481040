"""Rows to blocks. Nothing is refused here: what a block lacks shows when it is lifted."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import CONTINUED, LINE_BREAK, NUMBER, read_rows
from lcaconv.formats.simapro.header import Header
from lcaconv.formats.simapro.model import Block, Finding, Row

END = "End"
_WORDS = {word.lower(): word for word in (*m.SECTIONS, *m.BLOCKS, END)}
_WORDS |= {"non material emission": "Non material emissions", "cut-off rules": "Cut off rules"}
_PROCESS_SECTIONS = frozenset(m.SECTIONS)
_BLOCKS = frozenset(m.BLOCKS)
_TEXTS = frozenset(m.FIELDS) - frozenset(m.REFERENCES)
_NEXT_FIELD = dict(zip(m.FIELDS, m.FIELDS[1:], strict=False))
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")


def read_blocks(text: str, header: Header, line_offset: int = 0) -> Iterator[Block]:
    block: Block | None = None
    heading, is_process = "", False
    rows: list[Row] = []
    gap, heading_line = line_offset, -1
    lines = [*read_rows(text, header), []]
    for line, cells in enumerate(lines, line_offset + 1):
        if not cells:
            gap = line
            continue
        if len(cells) > 1 and block:
            rows.append(Row(cells, line))
            continue
        if cells is CONTINUED:
            continue
        word = _WORDS.get(cells[0].lower()) if len(cells) == 1 else None
        # A text can equal a heading. It is then followed by the blank row that ends its section.
        if word and heading_line == line - 1 and not lines[line - line_offset] and heading not in m.TABLES:
            word = None
        if block and is_process and word in _PROCESS_SECTIONS and not _is_again(word, block):
            heading, heading_line = word or "", line
            rows = block.sections.setdefault(heading, [])
        elif word == END or word in _BLOCKS or not (block or cells[0].startswith("{")):
            if block:
                if word != END and is_process:
                    block.findings.append(Finding(block.line, "the block has no End"))
                yield _finished(block, header)
            heading, is_process = word or cells[0], word in (m.PROCESS, m.STAGE)
            block = None if word == END else Block(heading, {heading: (rows := [])}, line)
        elif (
            block
            and gap == line - 1
            and block.kind not in m.LISTS
            and not (is_process and heading in m.PROSE)
        ):
            heading, heading_line = cells[0], line
            rows = block.sections.setdefault(heading, [])
        elif block:
            rows.append(Row(cells, line))
    if block:
        if is_process:
            problem = "the block has no End, so the file may be cut off; it was taken to be whole"
            block.findings.append(Finding(block.line, problem, can_mislead=True))
        yield _finished(block, header)


def _is_again(word: str | None, block: Block) -> bool:
    """A second system description is the next block, after a process that has no End."""
    return word == m.SYSTEM and word in block.sections


def _finished(block: Block, header: Header) -> Block:
    if not block.sections[block.kind]:
        del block.sections[block.kind]
    for heading, rows in block.sections.items():
        if not rows:
            continue
        if heading in m.TABLES and block.kind not in m.SUBSTANCE_LISTS:
            columns = m.columns_of(block.kind, heading)
            for row in rows:
                _mend(row, columns, header, block)
        elif heading in _TEXTS or block.kind in (m.SYSTEM, m.LITERATURE):
            for cells, _ in rows:
                if len(cells) > 1:
                    # Scripts leave texts unquoted.
                    cells[:] = [header.separator.join(cells)]
            # Without the blank row between two empty sections, the second heading looks like a text.
            if rows[0].cells[0] == (text := _NEXT_FIELD.get(heading)) and text not in block.sections:
                del rows[0]
    return block


def _mend(row: Row, columns: m.Columns, header: Header, block: Block) -> None:
    cells, unit = row.cells, columns.unit
    if len(cells) == 1 and cells[0].count(header.separator) > 1:
        # A spreadsheet that is set to another separator saves a whole row as one quoted cell.
        cells[:] = read_rows(cells[0].replace("\n", LINE_BREAK), header)[0] or [""]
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
