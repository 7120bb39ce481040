"""CSV as spreadsheets save and open it."""

from __future__ import annotations

import codecs
import csv
import io
import math
import re
from collections.abc import Iterable, Sequence

_BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Bytes that Windows-1252 lacks, runs that only other scripts have, and accented letters in UTF-8.
_NOT_WESTERN = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]")
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

# A cell starts after a semicolon or tab too, if the spreadsheet splits there instead of at commas.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
_RISKY = r"(?= *[=+\-@'])"
_GUARD = re.compile(_CELL_START + _RISKY)
_GUARDED = re.compile(f"{_CELL_START}'{_RISKY}")

_EITHER_WAY = re.compile(r"\+?[1-9]\d{0,2}([.,])\d{3}")
_NUMBERS = {
    mark: re.compile(
        rf"\+?(\d*|[1-9]\d{{0,2}}([ '\u2019{group}]\d{{3}})+)([{mark}]\d*)?([eE][+-]?\d+)?", re.ASCII
    )
    for mark, group in (".,", ",.")
}


def decode(data: bytes) -> str:
    """Raises ValueError with what is wrong."""
    if data.startswith(_WORKBOOKS):
        raise ValueError("this is a workbook; save it as CSV")
    encodings = [encoding for bom, encoding in _BOMS if data.startswith(bom)][:1]
    if not encodings and data[:200].count(0) > len(data[:200]) / 4:
        encodings = ["utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"]
    try:
        text = data.decode(encodings[0] if encodings else "utf-8")
    except UnicodeDecodeError as error:
        if encodings or _NOT_WESTERN.search(data):
            line = data.count(b"\n", 0, error.start) + 1
            problem = f"line {line} is not in UTF-8, UTF-16 or Windows-1252; save the file as CSV UTF-8"
            raise ValueError(problem) from None
        text = data.decode("cp1252")
    return text.lstrip("\ufeff").rstrip("\x1a\0")


def unguard(cell: str) -> str:
    """The text of a cell without surrounding space, and without what `write` put before it."""
    return _GUARDED.sub("", cell.replace("\xa0", " ").strip())


def write(rows: Iterable[Sequence[str]]) -> bytes:
    """With the byte-order mark that Excel needs to read UTF-8, and no cell that it would run as a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([_GUARD.sub("'", cell.strip()) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The mark that the numbers of a column show beyond doubt, if they agree."""
    shown = set()
    for cell in cells:
        marks = [mark for mark in ".," if _number(cell, mark) is not None]
        if len(marks) == 1:
            shown.add(marks[0])
    return shown.pop() if len(shown) == 1 else None


def number(cell: str, shown: str | None, delimiter: str) -> float:
    """Raises ValueError with what was expected. `shown` is the decimal mark of the column, if known."""
    if either := _EITHER_WAY.fullmatch(cell):
        # Spreadsheets use semicolons because the comma is their decimal mark.
        usual = "," if delimiter == ";" else "."
        if either[1] != (shown or usual):
            whole = cell.replace(either[1], "")
            raise ValueError(f"the mark may be a decimal or a thousands mark; write {whole} or {cell}0")
        return float(cell.replace(",", "."))
    for mark in ".,":
        value = _number(cell, mark)
        if value is not None and math.isfinite(value):
            return value
    raise ValueError("expected a number above 0")


def _number(cell: str, mark: str) -> float | None:
    cell = " ".join(cell.split())
    if not _NUMBERS[mark].fullmatch(cell):
        return None
    try:
        return float(re.sub(rf"[^\deE+\-{mark}]", "", cell).replace(",", "."))
    except ValueError:
        return None
