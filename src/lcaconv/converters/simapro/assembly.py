"""A lowered process as a file of its own, and many of those as one file."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import count

from lcaconv.converters.simapro.file_context import Draft, read_definition
from lcaconv.converters.simapro.unit_names import TOLERANCE
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.header import Header, write_header
from lcaconv.formats.simapro.model import Block, Row
from lcaconv.formats.simapro.reading import read_blocks
from lcaconv.formats.simapro.writing import write_block

# A reader passes over lines in braces between blocks. No cell can hold these, as it has no line end.
_USED, _SPARE = "\r\nEnd\r\n\r\n{Used}\r\n", "\r\n\r\n{Spare}\r\n\r\n"
_END = "\r\nEnd\r\n\r\n"
_HEADER = write_header(has_stages=False)
_ALWAYS = [heading for heading in list(m.EXCHANGES)[3:] if heading not in list(m.EXCHANGES)[-4:]]


def exchange_ids(draft: Draft) -> dict[str, str]:
    """The numbers that a reader gives the rows."""
    ranks = {heading: rank for rank, heading in enumerate(m.EXCHANGES)}
    keys = sorted(
        (k for k, (h, _) in draft.rows.items() if h in ranks), key=lambda k: ranks[draft.rows[k][0]]
    )
    return {key: str(number) for number, key in enumerate(keys, 1)}


def as_file(draft: Draft) -> str:
    block = Block(draft.kind, {heading: list(map(Row, rows)) for heading, rows in draft.fields.items()})
    if draft.kind == m.PROCESS and draft.fields["Category type"] != [["waste scenario"]]:
        block.sections |= {heading: [] for heading in (*_ALWAYS, *m.PARAMETERS)}
    lists = {"Units": list(map(Row, draft.units.values()))}
    for heading, cells in draft.rows.values():
        (lists if heading in m.GLOBAL_PARAMETERS else block.sections).setdefault(heading, []).append(
            Row(cells)
        )
    for (kind, _), cells in draft.substances.items():
        lists.setdefault(kind, []).append(Row(cells))
    used = [*draft.beside, *(Block(kind, {kind: rows}) for kind, rows in lists.items())]
    process = write_block(block).removesuffix(_END)
    return "".join([_HEADER, process, _USED, *map(write_block, used), _SPARE, *map(write_block, draft.spare)])


def _key(kind: str, row: Row) -> tuple[str, str]:
    """Input and calculated parameters share their names. Units differ by case: mg, Mg."""
    group = kind.split()[0] if kind in m.GLOBAL_PARAMETERS else kind
    return group, row.cell(0) if kind == "Units" else row.cell(0).lower()


def _same_size(a: Row, b: Row) -> bool:
    x, y = read_definition(a), read_definition(b)
    if not (x and y):
        return a.cells == b.cells
    return x.reference == y.reference and math.isclose(x.factor, y.factor, rel_tol=TOLERANCE)


class _Ending:
    """The blocks that follow the processes. Each thing is listed once."""

    def __init__(self) -> None:
        self._rows: dict[tuple[str, str], tuple[str, Row]] = {}
        self._blocks: dict[tuple[str, str], Block] = {}
        self._spare: list[Block] = []

    def take(self, text: str) -> str:
        """Note what a process uses, and return its block."""
        process, _, rest = text.removeprefix(_HEADER).partition(_USED)
        used, _, spare = rest.rpartition(_SPARE)
        self._spare += _blocks(spare)
        rows = []
        for block in _blocks(used):
            if block.kind in m.LISTS:
                rows += [(block.kind, row) for row in block.rows(block.kind)]
            else:
                self._blocks.setdefault(_name(block), block)
        process += _END
        if any(self._clashes(kind, row) for kind, row in rows):
            process, rows = self._set_apart(process, rows)
        for kind, row in rows:
            self._rows.setdefault(_key(kind, row), (kind, row))
        return process

    def _clashes(self, kind: str, row: Row) -> bool:
        """Processes from several files can give one name two meanings."""
        if kind == "Units":
            return not _same_size(self._rows.get(_key(kind, row), (kind, row))[1], row)
        if kind not in m.GLOBAL_PARAMETERS:
            return False
        name = row.cell(0).lower()
        known = [found for level in ("Project", "Database") if (found := self._rows.get((level, name)))]
        return any(
            (k, r.cells[1 : m.TABLES[k].comment]) != (kind, row.cells[1 : m.TABLES[k].comment])
            for k, r in known
        )

    def _set_apart(self, text: str, rows: list[tuple[str, Row]]) -> tuple[str, list[tuple[str, Row]]]:
        """Global parameters become the process's own, and units get other names."""
        (block,) = _blocks(text)
        if any(kind in m.GLOBAL_PARAMETERS and self._clashes(kind, row) for kind, row in rows):
            for kind, row in rows:
                if kind in m.GLOBAL_PARAMETERS:
                    block.sections.setdefault(kind.partition(" ")[2], []).append(row)
            rows = [(kind, row) for kind, row in rows if kind not in m.GLOBAL_PARAMETERS]
        names = {}
        for kind, row in rows:
            if kind == "Units" and self._clashes(kind, row):
                others = (Row([f"{row.cell(0)}#{number}", *row.cells[1:]]) for number in count(2))
                names[row.cell(0)] = row.cells[0] = next(
                    r for r in others if not self._clashes(kind, r)
                ).cell(0)
        for heading in m.EXCHANGES:
            at = m.columns_of(block.kind, heading).unit or 0
            for row in block.rows(heading):
                row.cells[at] = names.get(row.cells[at], row.cells[at])
        return write_block(block), rows

    def blocks(self) -> Iterator[Block]:
        used = {name for level, name in self._rows if level == "Database"}
        for block in self._spare:
            if block.kind in m.LISTS:
                for row in block.rows(block.kind):
                    # A spare parameter must not hide one that a process uses.
                    if not (block.kind.startswith("Project") and row.cell(0).lower() in used):
                        self._add_spare(block.kind, row)
            else:
                known = self._blocks.setdefault(_name(block), block)
                if all(
                    block.text(part) == known.text(part) for part in ("Documentation link", "Description")
                ):
                    self._blocks[_name(block)] = block
        for kind, row in list(self._rows.values()):
            if kind == "Units":
                quantity = Row([row.cell(1), "Yes"])
                self._rows.setdefault(_key("Quantities", quantity), ("Quantities", quantity))
        yield from sorted(self._blocks.values(), key=lambda block: block.kind != m.PROCESS)
        kinds = Counter(kind for kind, _ in self._rows.values())
        for wanted in filter(kinds.get, m.LISTS):
            yield Block(wanted, {wanted: [row for kind, row in self._rows.values() if kind == wanted]})

    def _add_spare(self, kind: str, row: Row) -> None:
        """A row as the first file had it, unless the processes now say otherwise."""
        key = _key(kind, row)
        known = self._rows.setdefault(key, (kind, row))[1]
        if kind == "Units":
            agrees = _same_size(known, row) and known.cell(1) == row.cell(1)
        elif kind in m.GLOBAL_PARAMETERS:
            agrees = self._rows[key][0] == kind and _compact(known) == _compact(row)
        else:
            unit = self._rows.get(("Units", row.cell(1)))
            is_alike = known.cell(1) in (row.cell(1), unit and unit[1].cell(3))
            agrees = (
                is_alike and known.cell(3) == row.cell(3) and known.cell(2) in ("", row.cell(2).zfill(11))
            )
        if agrees:
            self._rows[key] = kind, row


def _compact(row: Row) -> list[str]:
    return ["".join(cell.split()) for cell in row.cells]


def _blocks(text: str) -> list[Block]:
    return list(read_blocks(text.replace("\r\n", "\n"), Header())) if text else []


def _name(block: Block) -> tuple[str, str]:
    return block.kind, (block.text("Name") or block.text("Process name")).lower()


def join(texts: Iterable[str], header: str) -> Iterator[str]:
    ending = _Ending()
    yield header
    yield from map(ending.take, texts)
    yield from map(write_block, ending.blocks())
