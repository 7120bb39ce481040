"""A report in brief, for a terminal and for a notebook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sized
from itertools import islice
from pathlib import Path
from typing import Protocol

from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.tables import cut, html_table, plain, width

_COLUMNS = 100
_LINES = 24
_FAILURE_LINES = 12
_FAILURES_SHOWN = 6
_FIELDS_SHOWN = 3


class Summarised(Protocol):
    """What a summary needs of a report."""

    output: Path | None
    processes: int
    mapped_flows: int
    flow_list: str | None
    counts: Counter[tuple[Kind, str]]

    @property
    def unmapped_flows(self) -> Sized: ...

    def count(self, kind: Kind) -> int: ...

    def entries(self, *kinds: Kind) -> Iterator[Entry]: ...


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 'es' if noun.endswith('s') else 's'}"


def fields_of(report: Summarised, kind: Kind) -> Counter[str]:
    return Counter({name: number for (known, name), number in report.counts.items() if known == kind})


def commonest(fields: Counter[str], columns: int) -> str:
    """As many of the commonest fields as fit."""
    named = [f"{_end(name, 40)} ({number:,})" for name, number in fields.most_common() if name]
    for shown in range(_FIELDS_SHOWN, 0, -1):
        text = ", ".join(named[:shown]) + (f" and {len(named) - shown} more" if len(named) > shown else "")
        if width(text) <= columns:
            break
    return cut(text, columns)


def as_text(report: Summarised) -> str:
    lines = _opening(report)
    for kind in Kind:
        if fields := fields_of(report, kind):
            start = f"  {kind:<12} {fields.total():>9,}  "
            lines.append((start + commonest(fields, _COLUMNS - len(start))).rstrip())
            if kind is Kind.FAILED:
                lines += (f"    {line}" for line in _failures(report))
    if len(lines) > _LINES:
        # The least serious kinds share a line, so that the failures keep theirs.
        kinds = [kind for kind in Kind if report.count(kind)][_LINES - len(lines) - 1 :]
        lines[-len(kinds) :] = ["  " + ", ".join(f"{kind} {report.count(kind):,}" for kind in kinds)]
    return "\n".join(lines)


def as_html(report: Summarised) -> str:
    rows = [
        (kind.value, fields.total(), kind.meaning, commonest(fields, _COLUMNS))
        for kind in Kind
        if (fields := fields_of(report, kind))
    ]
    header = ("kind", "count", "meaning", "commonest fields") if rows else ("nothing to report",)
    table = html_table(header, rows, " ".join(_opening(report)))
    if not report.count(Kind.FAILED):
        return table
    failures = ((e.dataset or _end(e.file, 60), e.message) for e in report.entries(Kind.FAILED))
    return table + html_table(("failed", "why"), failures, max_rows=_FAILURES_SHOWN)


def _opening(report: Summarised) -> list[str]:
    processes = counted(report.processes, "process")
    lines = [f"Read {processes}."]
    if report.output:
        start = f"Wrote {processes} to "
        lines = [f"{start}{_end(str(report.output), _COLUMNS - len(start) - 1)}."]
    if total := report.mapped_flows + len(report.unmapped_flows):
        where = report.flow_list or "the target's list"
        lines.append(f"{report.mapped_flows:,} of {total:,} elementary flows are on {where}.")
    return lines


def _failures(report: Summarised) -> Iterator[str]:
    shown = list(islice(report.entries(Kind.FAILED), _FAILURES_SHOWN))
    for entry in shown:
        yield from _wrapped(entry, _COLUMNS - 4, _FAILURE_LINES // len(shown))
    if more := report.count(Kind.FAILED) - sum(entry.occurrences for entry in shown):
        yield f"and {more:,} more; --report names them all"


def _wrapped(entry: Entry, columns: int, most: int) -> list[str]:
    """The place, and below it the reason if both do not fit: a long path must not push the reason out."""
    text = plain(str(entry))
    if width(text) <= columns:
        return [text]
    place, _, rest = text.partition(": ")
    lines, rest = ([_end(place + ":", columns)], rest) if rest else ([], text)
    while len(lines) < most - 1 and width(rest) > columns - 2:
        fits = cut(rest, columns - 2).removesuffix("...")
        fits = fits.rpartition(" ")[0] or fits
        lines.append("  " + fits)
        rest = rest[len(fits) :].lstrip()
    return [*lines, "  " + cut(rest, columns - 2)]


def _end(text: str, columns: int) -> str:
    """The end of a path says more than its start."""
    return cut(plain(text)[::-1], columns)[::-1]
