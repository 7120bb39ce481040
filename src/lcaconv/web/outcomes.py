"""What the public interface returns, as the sentences and tables that the page shows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import compress
from typing import Literal, TypeAlias, TypedDict

from lcaconv import Diff, Inspection, Report, Validation
from lcaconv.format_table import FORMATS
from lcaconv.reporting.checks import Remedies
from lcaconv.reporting.summaries import counted, items_of
from lcaconv.reporting.tables import cut, plain
from lcaconv.reporting.verdict import HEADING, verdict_of

Rename: TypeAlias = Callable[[str], str]
Tone: TypeAlias = Literal["good", "warn", "bad"]

_PROBLEMS_SHOWN = 8
_ROWS_SHOWN = 100
_CELL = 240
_LOOKUP = '"Look-up data", under More options'
_CONTROLS = Remedies('"Unmapped flows"', '"Mapping CSV", under More options', _LOOKUP, _LOOKUP, '"Report"')
_CHANGES = {"added": "only in the second", "removed": "only in the first", "changed": "changed"}


class Table(TypedDict):
    caption: str
    header: list[str]
    rows: list[list[str]]


class Point(TypedDict):
    """One thing to check."""

    finding: str
    advice: str
    items: list[str]


class Outcome(TypedDict):
    tone: Tone
    lead: str
    text: str
    problems: list[str]
    """Files that could not be read, each as ``name: why``."""
    checks: list[Point]
    tables: list[Table]


def _outcome(tone: Tone, lead: str, text: str, failed: Iterable[str] = (), *tables: Table) -> Outcome:
    problems = [plain(problem) for problem in failed]
    if (hidden := len(problems) - _PROBLEMS_SHOWN) > 0:
        problems[_PROBLEMS_SHOWN:] = [f"and {hidden:,} more"]
    shown = [table for table in tables if table["rows"]]
    return {"tone": tone, "lead": lead, "text": text, "problems": problems, "checks": [], "tables": shown}


def _table(caption: str, header: list[str], rows: list[tuple[str | None, ...]]) -> Table:
    if len(rows) > _ROWS_SHOWN:
        caption += f" (the first {_ROWS_SHOWN} of {len(rows):,})"
    cells = [[cut(cell or "", _CELL) for cell in row] for row in rows[:_ROWS_SHOWN]]
    used = [any(column) for column in zip(*cells, strict=True)]
    kept = [list(compress(row, used)) for row in cells]
    return {"caption": caption, "header": list(compress(header, used)), "rows": kept}


def _formats(formats: dict[str, int]) -> str:
    return " and ".join(f"{FORMATS[name].title} ({counted(n, 'file')})" for name, n in formats.items())


def of_inspection(found: Inspection, rename: Rename) -> Outcome:
    flows = counted(found.elementary_flows, "elementary flow")
    text = f"{counted(found.processes, 'process')}, {counted(found.exchanges, 'exchange')}, {flows}."
    if found.absent_flows:
        text += f" {found.absent_flows:,} of the flows that it refers to are not there."
    if found.failed:
        text += " Unreadable, and so left out:"
    tone: Tone = "warn" if found.failed or found.absent_flows else "good"
    return _outcome(tone, f"{_formats(found.formats)},", text, map(rename, found.failed))


def of_conversion(report: Report, title: str) -> Outcome:
    verdict = verdict_of(report, _CONTROLS)
    outcome = _outcome(
        verdict.tone, f"Converted {verdict.processes} to {title}.", verdict.all_clear or HEADING
    )
    outcome["checks"] = [
        {
            "finding": plain(check.finding),
            "advice": plain(check.rest),
            "items": list(map(plain, items_of(check))),
        }
        for check in verdict.checks
    ]
    return outcome


def of_validation(found: Validation, rename: Rename) -> Outcome:
    times: Counter[tuple[str, str, str]] = Counter()
    first: dict[tuple[str, str, str], tuple[str, str | None]] = {}
    failed = []
    for problem in found:
        within = f"line {problem.line}" if problem.line else problem.dataset
        key = (problem.severity, problem.field, problem.message)
        if problem.check == "file":
            failed.append(rename(f"{', '.join(filter(None, [problem.file, within]))}: {problem.message}"))
            continue
        times[key] += 1
        if key not in first:
            first[key] = rename(", ".join(filter(None, [problem.file, within]))), problem.value
    tables = (
        _table(
            caption,
            ["First in", "Field", "Problem", "Value", "Times"],
            [
                (first[key][0], key[1], rename(key[2]), first[key][1], f"{number:,}")
                for key, number in times.most_common()
                if key[0] == severity
            ],
        )
        for severity, caption in (("error", "Errors"), ("warning", "Warnings"))
    )
    text = f"{counted(found.errors, 'error')} and {counted(found.warnings, 'warning')}."
    if found.repairable:
        which = "all" if found.repairable == found.errors else f"{found.repairable:,}"
        text += f" Converting to the same format repairs {which} of the errors."
    tone: Tone = "bad" if found.errors else "warn" if found.warnings else "good"
    return _outcome(tone, "Valid." if found.valid else "Not valid.", text, failed, *tables)


def of_diff(diff: Diff, rename: Rename) -> Outcome:
    first, second = diff.processes
    text = f"The first has {counted(first, 'process')} and the second {second:,}."
    if diff.compared_as:
        text += f" What {FORMATS[diff.compared_as].title} cannot hold was left out of the comparison."
    if diff.equal:
        return _outcome("good", "They mean the same.", text)
    rows: list[tuple[str | None, ...]] = [
        (d.process, ": ".join(filter(None, [d.exchange, d.field])), _CHANGES[d.change], d.a, d.b)
        for d in diff
    ]
    table = _table("Differences", ["Process", "What", "Change", "First", "Second"], rows)
    lead = f"{counted(len(rows), 'difference')}." if rows else "Not everything could be compared."
    return _outcome("warn", lead, text, map(rename, diff.failed), table)
