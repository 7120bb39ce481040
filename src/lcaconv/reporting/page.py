"""The report as one HTML page that works offline.

The overview is plain HTML. The entries follow as compressed blocks, written as they are read, and
page.js unpacks only those that the visible rows need: a database can give over a million entries.
"""

from __future__ import annotations

import json
import zlib
from base64 import b64encode
from collections import Counter
from collections.abc import Iterator
from hashlib import sha256
from html import escape
from importlib.resources import files
from itertools import islice
from string import Template

from lcaconv.reporting.checks import Check, counted
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.link_fields import NO_PROVIDER
from lcaconv.reporting.report import Report
from lcaconv.reporting.summaries import items_of
from lcaconv.reporting.tables import cut, plain
from lcaconv.reporting.topics import Topic, topic_of
from lcaconv.reporting.verdict import Verdict, verdict_of

_BLOCK = 2000
_VALUES_KEPT = 20
_VALUE_LENGTH = 300
_FIELDS_SHOWN = 3
_DATA = "<!-- data -->"
_INPUTS = (Kind.UNLINKED, NO_PROVIDER)


def html_chunks(report: Report) -> Iterator[str]:
    template, style, script = (
        files("lcaconv.reporting").joinpath(f"page.{ending}").read_text("utf-8")
        for ending in ("html", "css", "js")
    )
    before, after = template.split(_DATA)
    verdict = verdict_of(report)
    yield Template(before).substitute(
        policy=f"default-src 'none'; style-src '{_hash(style)}'; script-src '{_hash(script)}'",
        style=style,
        title=_text(f"{verdict.processes} " + (f"written as {verdict.form}" if verdict.form else "read")),
        attention=_attention(verdict),
        rest=_text(verdict.rest),
        chart=_chart(report),
        kinds="".join(_kinds(report)),
    )
    yield from _data(report)
    yield Template(after).substitute(script=script)


def _hash(text: str) -> str:
    return "sha256-" + b64encode(sha256(text.encode("utf-8")).digest()).decode("ascii")


def _text(text: str) -> str:
    return escape(plain(text))


def _attention(verdict: Verdict) -> str:
    return "".join(map(_check, verdict.checks)) or f'<li class="good">{_text(verdict.all_clear)}</li>'


def _check(check: Check) -> str:
    link = _link(check.topic.name if check.topic else check.kind)
    if check.topic is Topic.UNMAPPED:
        link = '<a href="#unmapped">Show the flows</a>'
    elif check.topic in (Topic.NO_PROVIDER, Topic.UNDECIDED):
        link = '<a href="#unlinked">Show the inputs</a>'
    items = "".join(f"<li>{_text(item)}</li>" for item in items_of(check))
    tone = "bad" if check.kind is Kind.FAILED else "warn"
    return (
        f'<li class="{tone}"><strong>{_text(check.finding)}</strong> '
        f"{_text(check.rest)} {link}{items and f'<ul>{items}</ul>'}</li>"
    )


def _link(choice: str, text: str = "Show the entries") -> str:
    return f'<a href="#entries" data-kind="{choice}">{text}</a>'


def _chart(report: Report) -> str:
    if not report.values:
        return ""
    # Both kinds also count what is no value of a data set, such as an attached file.
    outside = report.values_outside
    lost = min(report.count(Kind.LOST), outside) if report.count(Kind.CARRIED_ONLY) else outside
    parts = {
        "standard": ("in standard fields", report.values - outside),
        "carried": ("carried, for lcaconv only", outside - lost),
        "lost": ("lost", lost),
    }
    # The smallest part stays visible.
    widths = [max(number / report.values, 0.004) if number else 0 for _, number in parts.values()]
    bars, legend, start = [], [], 0.0
    for (name, (label, number)), size in zip(parts.items(), widths, strict=True):
        size *= 100 / sum(widths)
        bars.append(f'<rect class="{name}" x="{start:.2f}%" width="{size:.2f}%" height="100%"/>')
        share = _percent(number, report.values)
        legend.append(f'<li class="{name}"><strong>{share}</strong> {label} <span>({number:,})</span></li>')
        start += size
    return (
        f"<section><h2>Where the {counted(report.values, 'value')} went</h2>"
        f'<svg aria-hidden="true">{"".join(bars)}</svg><ul class="legend">{"".join(legend)}</ul></section>'
    )


def _percent(part: int, whole: int) -> str:
    if part in (0, whole):
        return "100%" if part else "0%"
    share = part / whole
    return "&lt;0.1%" if share < 0.001 else "&gt;99.9%" if share > 0.999 else f"{share:.1%}"


def _kinds(report: Report) -> Iterator[str]:
    for kind in Kind:
        if fields := Counter({name: n for (known, name), n in report.counts.items() if known == kind}):
            yield (
                f'<tr><td>{_link(kind, kind.value)}</td><td class="number">{fields.total():,}</td>'
                f"<td>{_text(kind.meaning)}<small>{_text(_commonest(fields))}</small></td></tr>"
            )


def _commonest(fields: Counter[str]) -> str:
    named = [f"{cut(name, 60)} ({number:,})" for name, number in fields.most_common() if name]
    more = len(named) - _FIELDS_SHOWN
    return ", ".join(named[:_FIELDS_SHOWN]) + (f" and {more} more" if more > 0 else "")


def _data(report: Report) -> Iterator[str]:
    datasets: dict[tuple[str, str, str], int] = {}
    topics: dict[tuple[Kind, str, Topic | None], int] = {}
    unlinked: Counter[tuple[str, str]] = Counter()
    first_user: dict[tuple[str, str], str] = {}
    entries = iter(report)
    while block := list(islice(entries, _BLOCK)):
        keys = [
            [datasets.setdefault((e.dataset, e.file, e.dataset_id), len(datasets)) for e in block],
            [topics.setdefault((e.kind, e.field, topic_of(e)), len(topics)) for e in block],
        ]
        yield _packed("keys", keys) + _packed("details", [_details(entry) for entry in block])
        for entry in block:
            for name in entry.values if (entry.kind, entry.field) == _INPUTS else ():
                unlinked[name, entry.message] += 1
                first_user.setdefault((name, entry.message), entry.dataset)
    index = {
        "block": _BLOCK,
        "kinds": list(Kind),
        "datasets": list(datasets),
        "topics": [(kind, field, topic and topic.name) for kind, field, topic in topics],
        "unlinked": [(*key, number, first_user[key]) for key, number in unlinked.most_common()],
        "unmapped": [
            (f.name, " / ".join(f.compartment), f.unit or "", f.reason, f.candidates, f.id)
            for f in report.unmapped_flows
        ],
    }
    yield _packed("index", index)


def _details(entry: Entry) -> tuple[object, ...]:
    values = [
        v if len(v) <= _VALUE_LENGTH else v[:_VALUE_LENGTH] + "..." for v in entry.values[:_VALUES_KEPT]
    ]
    return entry.message, entry.occurrences, values, entry.lines[:_VALUES_KEPT]


def _packed(name: str, value: object) -> str:
    """In base 64, no text of the user's can end the element that holds it."""
    data = zlib.compress(json.dumps(value, separators=(",", ":")).encode("ascii"), 6)
    return f'<script type="text/plain" class="{name}">{b64encode(data).decode("ascii")}</script>\n'
