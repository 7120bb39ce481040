"""Bytes to rows of cells, and texts to cells that SimaPro and a spreadsheet take as they are meant."""

from __future__ import annotations

import re
from functools import cache

from lcaconv.formats.binder.parsing import wide_encoding
from lcaconv.formats.simapro.header import Header

ENCODING = "cp1252"
LINE_BREAK = "\x7f"
CONTINUED = [""]
"""Stands for each further line of a row that has several."""
NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")

# A spreadsheet runs a cell that starts like this, unless an apostrophe comes first.
_RUNS = re.compile(r"'*[=+\-@]")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f\x85\u2028\u2029]")
_NEW_SECTION = re.compile(
    r"\n[;,\t ]*\n(?:End|Products|Resources|Materials/fuels|Emissions to \w+)[;,\t ]*\n"
)
_UTF_8 = re.compile(rb"[\xc2-\xf4][\x80-\xbf]")
_PLAIN = re.compile(r"[0-9A-Za-z(][ !#-:<-~]*")


def decode(data: bytes) -> str:
    """With plain line ends. An edited file can mix UTF-8 and the Windows code page, so each line decides."""
    if wide := wide_encoding(data[:4]):
        text = data.decode(wide, "replace")
    else:
        try:
            text = data.decode("utf-8")
        except UnicodeDecodeError:
            lines = data.splitlines(keepends=True) if _UTF_8.search(data) else [data]
            text = "".join(map(_decode_line, lines))
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decode_line(line: bytes) -> str:
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        return line.decode(ENCODING, "replace")


@cache
def _quoted(separator: str) -> re.Pattern[str]:
    return re.compile(rf' *"((?:[^"]+|"")*+)" *(?=[{separator}\n]|,+\n|\Z)')


def read_rows(text: str, header: Header) -> list[list[str]]:
    """The cells of each line, less the empty ones at the end.

    The csv module is no help here: one stray quote would make it take the rest of the file for a cell.
    """
    separator = header.separator
    filler = f"{separator}{header.padding} \t"
    rows: list[list[str]] = []
    position = resume = 0
    for line in text.split("\n"):
        start = position
        position += len(line) + 1
        if start < resume:
            rows.append(CONTINUED)
            continue
        if '"' in line:
            cells, resume = _quoted_cells(text, start, header)
            resume += 1
        elif not (line := line.rstrip(filler)):
            rows.append([])
            continue
        else:
            cells = line.split(separator)
        if LINE_BREAK in line or resume > position:
            cells = [cell.replace(LINE_BREAK, "\n") for cell in cells]
        cells = list(map(str.strip, cells))
        while cells and not cells[-1]:
            cells.pop()
        if "'" in line:
            cells = [cell[1:] if cell[:1] == "'" and _RUNS.match(cell) else cell for cell in cells]
        rows.append(cells)
    return rows


def _quoted_cells(text: str, position: int, header: Header) -> tuple[list[str], int]:
    """The cells of a row, and where it ends. A quote that does not enclose a cell is a letter."""
    cells, quoted, line_end = [], _quoted(header.separator), -1
    while True:
        found = quoted.match(text, position)
        is_quoted = found is not None and not ("\n" in found[1] and _NEW_SECTION.search(found[1]))
        if found and is_quoted:
            position = found.end()
        if line_end < position:
            line_end = text.find("\n", position) % (len(text) + 1)
        end = text.find(header.separator, position, line_end)
        end = line_end if end < 0 else end
        if found and is_quoted:
            cells.append(found[1].replace('""', '"'))
        else:
            cells.append(text[position:end].rstrip(header.padding) if end == line_end else text[position:end])
        if end == line_end:
            return cells, end
        position = end + 1


def writable(text: str) -> str:
    """The text as a reader will find it: trimmed, and with the nearest letters of the Windows code page."""
    if text.isascii() and text.isprintable():
        return text.strip()
    text = _CONTROL.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))
    try:
        text.encode(ENCODING)
    except UnicodeEncodeError:
        text = "".join(map(_nearest, text))
    return text.strip()


@cache
def _nearest(letter: str) -> str:
    if letter.encode(ENCODING, "ignore"):
        return letter
    from anyascii import anyascii

    return "µ" if letter == "μ" else anyascii(letter)


def write_cell(text: str) -> str:
    if not text or _PLAIN.fullmatch(text):
        return text
    text = writable(text).replace("\n", LINE_BREAK)
    if _RUNS.match(text) and not NUMBER.fullmatch(text):
        text = "'" + text
    return '"' + text.replace('"', '""') + '"' if '"' in text or ";" in text or "\t" in text else text
