"""Tables for a terminal and for a notebook. The cells hold users' text, which must stay text."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Sequence
from html import escape
from itertools import islice

_WIDEST_TEXT = 48
_WIDEST_HTML = 200
# Controls move the cursor or recolour a terminal, direction overrides reorder what follows them,
# and a lone surrogate (from a file name) cannot be encoded.
_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_BREAKS = re.compile("[\t\n\r\u2028\u2029]+")


def plain(text: str) -> str:
    """The text on one line, without control characters."""
    return _UNSAFE.sub("", _BREAKS.sub(" ", text))


def width(text: str) -> int:
    """How many columns of a terminal the text takes."""
    return len(text) if text.isascii() else sum(map(_columns, text))


def cut(text: str, columns: int) -> str:
    """The text as `plain` gives it, ending in dots if it needs more columns."""
    text = plain(text)
    if width(text) <= columns:
        return text
    used = 0
    for position, character in enumerate(text):
        used += _columns(character)
        if used > columns - 3:
            return text[:position] + "..."
    return text


def text_table(header: Sequence[str], rows: Iterable[Sequence[object]], max_rows: int | None = None) -> str:
    """Aligned columns, with numbers to the right."""
    shown, hidden = _take(rows, max_rows)
    numeric = _numeric(header, shown)
    cells = [[cut(_text(value), _WIDEST_TEXT) for value in row] for row in (header, *shown)]
    widths = [max(map(width, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * size for size in widths])
    lines = [
        "  ".join(
            " " * (size - width(cell)) + cell if right else cell + " " * (size - width(cell))
            for cell, size, right in zip(row, widths, numeric, strict=True)
        ).rstrip()
        for row in cells
    ]
    return "\n".join([*lines, _more(hidden)] if hidden else lines)


def html_table(
    header: Sequence[str], rows: Iterable[Sequence[object]], caption: str = "", max_rows: int | None = 20
) -> str:
    """A table that needs no style sheet. Everything given to it is escaped."""
    shown, hidden = _take(rows, max_rows)
    sides = ["right" if right else "left" for right in _numeric(header, shown)]

    def line(tag: str, row: Sequence[object]) -> str:
        cells = (
            f'<{tag} style="text-align:{side}">{_markup(_text(value))}</{tag}>'
            for value, side in zip(row, sides, strict=True)
        )
        return f"<tr>{''.join(cells)}</tr>"

    # The classes keep a notebook from typesetting what stands between two dollar signs.
    parts = ['<table class="tex2jax_ignore mathjax_ignore">']
    if caption:
        style = "caption-side:top;text-align:left;font-weight:bold"
        parts.append(f'<caption style="{style}">{_markup(caption)}</caption>')
    parts += [f"<thead>{line('th', header)}</thead><tbody>", *(line("td", row) for row in shown), "</tbody>"]
    if hidden:
        cell = f'<td colspan="{len(header)}" style="text-align:left">{_more(hidden)}</td>'
        parts.append(f"<tfoot><tr>{cell}</tr></tfoot>")
    return "".join(parts) + "</table>"


def _columns(character: str) -> int:
    if unicodedata.category(character) in ("Mn", "Me", "Cf"):
        return 0
    return 2 if unicodedata.east_asian_width(character) in "WF" else 1


def _take(rows: Iterable[Sequence[object]], max_rows: int | None) -> tuple[list[Sequence[object]], int]:
    rest = iter(rows)
    return list(islice(rest, max_rows)), sum(1 for _ in rest)


def _numeric(header: Sequence[str], rows: list[Sequence[object]]) -> list[bool]:
    columns = ([row[index] for row in rows if row[index] not in (None, "")] for index in range(len(header)))
    return [bool(column) and all(map(_is_number, column)) for column in columns]


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _text(value: object) -> str:
    if value is None:
        return ""
    if _is_number(value):
        return format(value, "," if isinstance(value, int) else ".6g")
    return str(value)


def _markup(text: str) -> str:
    return escape(cut(text, _WIDEST_HTML))


def _more(hidden: int) -> str:
    return f"{hidden:,} more {'row is' if hidden == 1 else 'rows are'} not shown"
