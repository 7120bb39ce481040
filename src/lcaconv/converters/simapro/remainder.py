"""What a block holds beyond the pivot: waste types, scenarios, identifiers, the file's own units.

Each value comes back only while the cells that it belongs to are lowered as they were.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converters.simapro import shortcuts
from lcaconv.converters.simapro.dialect import as_cell
from lcaconv.converters.simapro.file_context import Draft, SimaProModel, parameter_key
from lcaconv.converters.simapro.lift_exchanges import exchange_rows
from lcaconv.converters.simapro.lower import lower
from lcaconv.converters.simapro.naming import SimaProLayout
from lcaconv.converters.simapro.stand_ins import identifier
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import NUMBER, writable
from lcaconv.formats.simapro.model import Block, Row
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import fingerprint
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log

Cells = list[str]


def _same(a: str, b: str) -> bool:
    return bool(NUMBER.fullmatch(a) and NUMBER.fullmatch(b) and float(a) == float(b))


def _trimmed(rows: list[Cells]) -> list[Cells]:
    kept = [row[: max((n for n, cell in enumerate(row, 1) if cell), default=0)] for row in rows]
    return [row for row in kept if row]


def _quantity_guard(draft: Draft, key: str, with_parameters: bool) -> str:
    """The input's spelling of a share's formula is outdated by a change of any parameter."""
    heading, cells = draft.rows[key]
    columns = m.columns_of(draft.kind, heading)
    own = [
        cell for n, cell in enumerate(cells[: columns.comment]) if n not in (columns.label, columns.category)
    ]
    parameters = (
        [";".join(row[:2]) for k, (_, row) in draft.rows.items() if k[0] == "="] if with_parameters else []
    )
    return fingerprint(";".join([heading, *own, *parameters]))


def _cell_guard(draft: Draft, key: str, column: int) -> str:
    heading, cells = draft.rows[key]
    return fingerprint([heading, cells[0], cells[column : column + 1]])


def measure(model: SimaProModel, process: Process) -> list[Change]:
    """`process` is what the model was lifted to."""
    block, file = model.block, model.file
    rows, plain, others = {}, {}, []
    for exchange, (heading, row) in zip(process.exchanges, exchange_rows(block), strict=True):
        lowered_cells = shortcuts.lowered_cells(exchange, heading, row.cells)
        if lowered_cells is not row.cells:
            rows[exchange.id] = heading, row
            if lowered_cells is None:
                others.append(exchange)
            else:
                plain[exchange.id] = heading, lowered_cells
    if len(others) == 1 and shortcuts.stands_as_lowered(block, process):
        del rows[others[0].id]
        draft = Draft(m.PROCESS, {"Process identifier": [[identifier(process.id)]]}, {}, {}, {}, [])
        headings = [heading for heading in block.sections if heading in shortcuts.IDS]
    else:
        draft = lower(process._with(exchanges=others), Lowering(SimaProLayout(), Log()))
        headings = list(dict.fromkeys([*block.sections, *draft.fields]))
    draft.rows |= plain
    changes = list(_field_changes(block, headings, draft))
    for parameter, (heading, row) in zip(process.parameters, model.parameter_rows, strict=True):
        if parameter.variable == row.cell(0) and not (parameter.scope and parameter.formula):
            rows[parameter_key(parameter.variable)] = heading, row
    units: dict[str, Cells] = {}
    for key, (heading, row) in rows.items():
        own = _row_changes(draft, key, heading, row.cells, block.kind)
        unit = row.cell(at := m.columns_of(block.kind, heading).unit)
        if not _keeps_its_name(unit):
            changes += [change for change in own if change.path.startswith("cell/")]
            continue
        changes += own
        if unit != Row(draft.rows[key][1]).cell(at) and (listed := file.units.get(unit)):
            units |= {
                known.cell(0): known.cells for known in (file.units.get(listed.cell(3)), listed) if known
            }
    changes += [_change(f"unit/{name}", "", cells) for name, cells in units.items()]
    if block.line == file.first_process and file.blocks:
        changes.append(_change("blocks/", "", [[b.kind, _spare_sections(b)] for b in file.blocks]))
    return changes


def _keeps_its_name(unit: str) -> bool:
    """Real files have µg with a garbled first letter. Written without that, it would be taken for g."""
    return writable(unit) == unit


def _spare_sections(block: Block) -> dict[str, list[Cells]]:
    return {
        heading: [row.cells for row in rows if heading != "Units" or _keeps_its_name(row.cell(0))]
        for heading, rows in block.sections.items()
    }


def _change(path: str, was: str, value: Any) -> Change:
    return Change(path, was, value)


def _field_changes(block: Block, headings: list[str], draft: Draft) -> Iterator[Change]:
    for heading in headings:
        # A date that was understood is written in the output's own format.
        if (
            heading in m.EXCHANGES
            or heading in m.PARAMETERS
            or (heading == "Date" and heading in draft.fields)
        ):
            continue
        stated, lowered = [row.cells for row in block.rows(heading)], draft.fields.get(heading, [])
        if (
            (stated or heading == "Process name")
            and stated != lowered
            and _trimmed(stated) != _trimmed(lowered)
        ):
            yield _change(f"field/{heading}", _field_guard(draft, heading), stated)


def _field_guard(draft: Draft, heading: str) -> str:
    """The platform's id goes with the identifier, which follows from the process's id."""
    return fingerprint(draft.fields.get("Process identifier" if heading == "PlatformId" else heading) or None)


def _row_changes(draft: Draft, key: str, heading: str, stated: Cells, kind: str) -> Iterator[Change]:
    own_heading, lowered = draft.rows[key]
    columns = m.columns_of(kind, heading)
    if columns != m.columns_of(draft.kind, own_heading):
        if kind == draft.kind:
            yield _change(f"whole/{key}", fingerprint([own_heading, lowered]), [heading, *stated])
        return
    pairs = list(zip_longest(stated, lowered, fillvalue=""))
    differing = [n for n, (a, b) in enumerate(pairs) if a != b and not _same(a, b)]
    apart = [n for n in differing if n >= columns.comment or n in (columns.label, columns.category)]
    yield from (_change(f"cell/{n}/{key}", _cell_guard(draft, key, n), pairs[n][0]) for n in apart)
    if heading != own_heading or len(apart) < len(differing):
        values = {
            str(n): as_cell(pairs[n][0]) if n in columns.numbers else pairs[n][0]
            for n in differing
            if n not in apart
        }
        kind = "formula" if str(columns.share) in values else "quantity"
        yield _change(f"{kind}/{key}", _quantity_guard(draft, key, kind == "formula"), [heading, values])


def restore(draft: Draft, changes: list[Change]) -> None:
    steps = [(*change.path.partition("/")[::2], change) for change in changes]
    # All are judged before any is made.
    current = [
        (kind, key, change.value) for kind, key, change in steps if _holds(draft, kind, key, change.was)
    ]
    units: dict[str, Cells] = {}
    value: Any
    for kind, key, value in current:
        if kind == "field":
            draft.fields[key] = [list(map(str, row)) for row in value]
        elif kind == "whole":
            draft.rows[key] = value[0], list(map(str, value[1:]))
        elif kind == "cell":
            column, _, key = key.partition("/")
            _set(draft.rows[key][1], int(column), value)
        elif kind == "unit":
            units[key] = list(map(str, value))
        elif kind == "blocks":
            draft.spare = [Block(k, {h: [Row(c) for c in rows] for h, rows in s.items()}) for k, s in value]
        else:
            draft.rows[key] = value[0], draft.rows[key][1]
            for column, cell in value[1].items():
                _set(draft.rows[key][1], int(column), cell)
    if units:
        _restore_units(draft, units)


def _restore_units(draft: Draft, units: dict[str, Cells]) -> None:
    used = {Row(cells).cell(m.columns_of(draft.kind, heading).unit) for heading, cells in draft.rows.values()}
    for name in [name for name in units if name in used]:
        for needed in (units[name][3:4] or [name])[0], name:
            if needed in units:
                draft.units.setdefault(needed, units[needed])


def _holds(draft: Draft, kind: str, key: str, was: str) -> bool:
    if kind == "field":
        return _field_guard(draft, key) == was
    if kind == "cell":
        column, _, key = key.partition("/")
        return key in draft.rows and _cell_guard(draft, key, int(column)) == was
    if kind == "whole":
        return key in draft.rows and fingerprint(list(draft.rows[key])) == was
    if kind in ("quantity", "formula"):
        return key in draft.rows and _quantity_guard(draft, key, kind == "formula") == was
    return kind in ("unit", "blocks")


def _set(cells: Cells, column: int, value: object) -> None:
    cells += [""] * (min(column, 100) + 1 - len(cells))
    cells[min(column, 100)] = str(value)
