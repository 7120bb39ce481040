"""A verdict for a terminal and for a notebook."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape
from pathlib import Path

from lcaconv.reporting.checks import Check
from lcaconv.reporting.checks import counted as counted
from lcaconv.reporting.tables import cut, plain, width
from lcaconv.reporting.verdict import HEADING, Verdict

_COLUMNS = 100
_LINES = 24
_ITEM_LINES = 4


def as_text(verdict: Verdict, output: Path | None) -> str:
    last = list(_wrapped(f"{verdict.rest} Details: {verdict.details}", 0, 2))
    lines = [*_opening(verdict, output), verdict.all_clear or HEADING]
    return "\n".join([*lines, *_fitted(verdict.checks, _LINES - len(lines) - len(last)), *last])


def as_html(verdict: Verdict, output: Path | None) -> str:
    def row(tag: str, *cells: str) -> str:
        return "<tr>" + "".join(f'<{tag} style="text-align:left">{cell}</{tag}>' for cell in cells) + "</tr>"

    rows = [row("th", _markup(verdict.all_clear or HEADING))]
    for check in verdict.checks:
        told = f"<b>{_markup(check.finding)}</b> {_markup(check.rest)}"
        rows.append(row("td", "<br>".join([told, *map(_markup, items_of(check))])))
    rows.append(row("td", _markup(f"{verdict.rest} Details: {verdict.details}")))
    style = "caption-side:top;text-align:left;font-weight:bold"
    caption = f'<caption style="{style}">{_markup(" ".join(_opening(verdict, output)))}</caption>'
    # The classes keep a notebook from typesetting what stands between two dollar signs.
    return f'<table class="tex2jax_ignore mathjax_ignore">{caption}{"".join(rows)}</table>'


def items_of(check: Check) -> list[str]:
    return [*check.items, *([f"and {check.hidden:,} more"] if check.hidden else [])]


def _markup(text: str) -> str:
    return escape(plain(text))


def _opening(verdict: Verdict, output: Path | None) -> list[str]:
    if not output:
        return [f"Read {verdict.processes}."]
    start = f"Wrote {verdict.processes} to "
    start += _end(str(output), _COLUMNS - len(start) - 1)
    form = f" ({plain(verdict.form)})." if verdict.form else "."
    return [start + form] if width(start + form) <= _COLUMNS else [start, cut(" " + form, _COLUMNS)]


def _fitted(checks: list[Check], room: int) -> list[str]:
    """Where room is short, no check is left out. Lines run on, then lists shorten, then advice goes."""
    checks = list(checks)
    blocks = list(map(_block, checks))

    def is_long() -> bool:
        return sum(map(len, blocks)) > room

    for at in reversed(range(len(checks))):
        if is_long():
            blocks[at] = _block(checks[at], runs_on=True)
    while is_long() and any(len(check.items) > 1 for check in checks):
        at = max(reversed(range(len(checks))), key=lambda at: len(checks[at].items))
        checks[at] = checks[at]._replace(items=checks[at].items[:-1], hidden=checks[at].hidden + 1)
        blocks[at] = _block(checks[at], runs_on=True)
    for at in reversed(range(len(checks))):
        if is_long():
            blocks[at] = ["  " + cut(" ".join([checks[at].finding, *checks[at].items]), _COLUMNS - 2)]
    return [line for block in blocks for line in block]


def _block(check: Check, runs_on: bool = False) -> list[str]:
    lines = list(_wrapped(f"{check.finding} {check.rest}".rstrip(), 2, _ITEM_LINES))
    if len(lines) > 1:
        parts = [check.rest] if width(check.rest) <= _COLUMNS - 4 else [check.named, check.advice]
        apart = list(_wrapped(check.finding, 2, _ITEM_LINES))
        apart += [line for part in parts for line in _wrapped(part, 4, _ITEM_LINES)]
        lines = lines if runs_on and len(lines) < len(apart) else apart
    return lines + [line for item in items_of(check) for line in _wrapped(_shortened(item), 4, _ITEM_LINES)]


def _shortened(item: str) -> str:
    """A long path must not push the reason out."""
    place, colon, rest = plain(item).partition(": ")
    return _end(place, _COLUMNS - 5) + colon + rest if "/" in place or "\\" in place else item


def _wrapped(text: str, indent: int, most: int) -> Iterator[str]:
    """Unlike textwrap, this counts wide characters twice."""
    rest = plain(text)
    for number in range(most):
        margin = indent + 2 * bool(number)
        fits = cut(rest, _COLUMNS - margin)
        if fits != rest and number < most - 1:
            fits = cut(rest + "    ", _COLUMNS - margin + 4).removesuffix("...")
            fits = fits.rpartition(" ")[0] or cut(rest, _COLUMNS - margin).removesuffix("...")
        if rest:
            yield " " * margin + fits.rstrip()
        rest = rest[len(fits) :].lstrip()


def _end(text: str, columns: int) -> str:
    """The end of a path says more than its start."""
    return cut(plain(text)[::-1], columns)[::-1]
