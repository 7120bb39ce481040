"""Mapping files in the layout of GLAD, the Global LCA Data Access network."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from lcaconv.errors import UsageError
from lcaconv.flowlists import spreadsheet
from lcaconv.pivot import units
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import is_uuid

COLUMNS = (
    "SourceFlowName",
    "SourceFlowUUID",
    "SourceFlowContext",
    "SourceUnit",
    "ConversionFactor",
    "TargetFlowName",
    "TargetFlowUUID",
    "TargetFlowContext",
    "TargetUnit",
)
_BY_LETTERS = {column.lower(): column for column in COLUMNS}
_CANDIDATES = ("Candidate1", "Candidate2", "Candidate3")
_DELIMITERS = ",;\t|"
_NOTHING = {"", "n.a.", "n/a", "#n/a"}
"""Published mapping files write ``n.a.`` for a flow with no match, and a failed look-up leaves ``#N/A``."""


class MappingRow(NamedTuple):
    source_name: str | None = None
    source_id: str | None = None
    source_context: tuple[str, ...] = ()
    source_unit: str | None = None
    factor: float | None = None
    """Target units per source unit. None to convert by the units alone."""
    target_name: str | None = None
    target_id: str | None = None
    target_context: tuple[str, ...] = ()
    target_unit: str | None = None
    number: int = 0
    """As a spreadsheet counts the rows of the file."""


class _Mistake(Exception):
    """Holds a column and what is wrong with its value."""


def read_mapping(path: Path) -> list[MappingRow]:
    """The rows that name a target. Raises UsageError for the first mistake."""
    try:
        text = spreadsheet.decode(path.read_bytes())
    except OSError as error:
        raise UsageError(f"{path}: cannot read the mapping file: {error.strerror}") from error
    except ValueError as error:
        raise UsageError(f"{path}: {error}") from error
    delimiter, records = _table(text, path)
    mark = spreadsheet.decimal_mark(cells["ConversionFactor"] for _, cells in records)
    rows: dict[tuple[object, ...], MappingRow] = {}
    for number, cells in records:
        try:
            if (row := _row(cells, number, mark, delimiter)) is None:
                continue
            source = (row.source_id or str(row.source_name).lower(), cells["SourceFlowContext"].lower())
            earlier = rows.setdefault((*source, row.source_unit), row)
            if row[4:-1] != earlier[4:-1]:
                column = "SourceFlowName" if row.source_name else "SourceFlowUUID"
                raise _Mistake(
                    column, f"row {earlier.number} already gives this flow another target or factor"
                )
        except _Mistake as mistake:
            column, problem = mistake.args
            raise UsageError(f"{path}, row {number}, column {column}: '{cells[column]}': {problem}") from None
    return list(rows.values())


def _records(text: str, delimiter: str, path: Path, strict: bool) -> Iterator[tuple[int, list[str]]]:
    """Read leniently, a quotation mark that is not closed would swallow the rows that follow."""
    # The csv module allows no space between a closing quotation mark and the delimiter.
    lines = io.StringIO(re.sub(rf'" +(?={re.escape(delimiter)}|[\r\n]|$)', '"', text), newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
    number = 0
    try:
        for number, record in enumerate(reader, 1):
            yield number, record
    except csv.Error as error:
        if strict:
            raise UsageError(f"{path}, row {number + 1}: {error}; check its quotation marks") from None


def _table(text: str, path: Path) -> tuple[str, list[tuple[int, dict[str, str]]]]:
    """The delimiter, and the numbered rows below the header with their cells by column."""
    delimiters = _DELIMITERS
    if declared := re.match(r'"?sep=([^\w\r\n" ])"?[^\w\r\n]*(\r\n|\r|\n)', text, re.IGNORECASE):
        # A spreadsheet does not show this line, so it is no row.
        delimiters, text = declared[1] + delimiters, text[declared.end() :]
    delimiter, start, header = _header(text, delimiters, path)
    table = []
    for number, record in _records(text, delimiter, path, True):
        if number <= start or list(map(_column, record)) == header:
            continue
        if any(cell.strip() for cell in record[len(header) :]):
            raise UsageError(
                f"{path}, row {number}: {len(record)} cells under a header of {len(header)}; "
                f"put quotation marks around a value that holds {delimiter!r}"
            )
        cells = dict.fromkeys(COLUMNS, "")
        for column, cell in zip(header, record, strict=False):
            value = spreadsheet.unguard(cell)
            # A factor whose look-up failed is a mistake, not a factor of 1.
            if column and (value.lower() not in _NOTHING or column == "ConversionFactor"):
                cells[column] = value
        table.append((number, cells))
    return delimiter, table


def _column(cell: str) -> str | None:
    return _BY_LETTERS.get(re.sub(r"[\W_]", "", cell).lower())


def _header(text: str, delimiters: str, path: Path) -> tuple[str, int, list[str | None]]:
    for delimiter in delimiters:
        for number, record in _records(text, delimiter, path, False):
            header = [_column(cell) for cell in record]
            found = [column for column in header if column]
            if len(found) < 2:
                continue
            for column in found:
                if found.count(column) > 1:
                    raise UsageError(f"{path}, row {number}: there are two columns {column}")
            for side in ("Source", "Target"):
                if f"{side}FlowName" not in found and f"{side}FlowUUID" not in found:
                    raise UsageError(f"{path}, row {number}: no column {side}FlowName or {side}FlowUUID")
            _refuse_misspelt(record, found, f"{path}, row {number}")
            return delimiter, number, header
    raise UsageError(f"{path}: no header found; expected the columns {', '.join(COLUMNS)}")


def _refuse_misspelt(record: list[str], found: list[str], where: str) -> None:
    """A factor or unit in a column that is passed over would give wrong amounts without a word."""
    missing = [column.lower() for column in COLUMNS if column not in found]
    if not missing:
        return
    from difflib import get_close_matches

    for cell in record:
        if not _column(cell) and (close := get_close_matches(cell.strip().lower(), missing, 1, 0.88)):
            raise UsageError(f"{where}, column '{cell.strip()}': expected {_BY_LETTERS[close[0]]}")


def _row(cells: dict[str, str], number: int, mark: str | None, delimiter: str) -> MappingRow | None:
    if not (cells["TargetFlowName"] or cells["TargetFlowUUID"] or cells["TargetFlowContext"]):
        return None
    if not (cells["SourceFlowName"] or cells["SourceFlowUUID"]):
        raise _Mistake("SourceFlowName", "expected a name, or a UUID in SourceFlowUUID")
    # A source id may be anything that a file uses as one.
    source_id, target_id = (
        cells[c].strip("{}").lower() or None for c in ("SourceFlowUUID", "TargetFlowUUID")
    )
    if target_id and not is_uuid(target_id):
        raise _Mistake("TargetFlowUUID", "expected a UUID of 36 characters, or nothing")
    source_unit, target_unit = cells["SourceUnit"] or None, cells["TargetUnit"] or None
    factor = None
    if cells["ConversionFactor"]:
        try:
            factor = spreadsheet.number(cells["ConversionFactor"], mark, delimiter)
        except ValueError as error:
            raise _Mistake("ConversionFactor", str(error)) from None
        if factor <= 0:
            raise _Mistake("ConversionFactor", "expected a number above 0")
    elif source_unit and target_unit and units.factor(source_unit, target_unit) is None:
        raise _Mistake("ConversionFactor", f"expected the number of {target_unit} in one {source_unit}")
    return MappingRow(
        cells["SourceFlowName"] or None,
        source_id,
        _levels(cells["SourceFlowContext"]),
        source_unit,
        factor,
        cells["TargetFlowName"] or None,
        target_id,
        _levels(cells["TargetFlowContext"]),
        target_unit,
        number,
    )


def _levels(context: str) -> tuple[str, ...]:
    return tuple(level for part in context.split("/") if (level := part.strip()))


def unmapped_csv(flows: Iterable[tuple[Flow, str | None, Sequence[str]]]) -> bytes:
    """A mapping file to fill in, from each flow with its unit and its candidates."""
    rows: dict[tuple[str, ...], Sequence[str]] = {}
    for flow, unit, candidates in flows:
        context = "/".join(level.strip() for level in flow.compartment if level.strip())
        rows.setdefault((flow.label, flow.id, context, unit or flow.unit or ""), candidates)
    blank = [""] * (len(COLUMNS) - 4)
    body = [[*source, *blank, *[*found, "", "", ""][: len(_CANDIDATES)]] for source, found in rows.items()]
    return spreadsheet.write([[*COLUMNS, *_CANDIDATES], *body])
