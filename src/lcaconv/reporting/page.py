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

from lcaconv.format_table import FORMATS
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.report import Report
from lcaconv.reporting.summaries import commonest, counted, fields_of
from lcaconv.reporting.tables import plain

_BLOCK = 2000
_VALUES_KEPT = 20
_VALUE_LENGTH = 300
_FAILURES_SHOWN = 10
_DATA = "<!-- data -->"
_INPUTS = (Kind.UNLINKED, "exchange.provider")


def html_chunks(report: Report) -> Iterator[str]:
    template, style, script = (
        files("lcaconv.reporting").joinpath(f"page.{ending}").read_text("utf-8")
        for ending in ("html", "css", "js")
    )
    before, after = template.split(_DATA)
    target = FORMATS[report.target].title if report.target in FORMATS else None
    if target and report.flow_list:
        target += f", with flows of {report.flow_list}"
    processes = counted(report.processes, "process")
    yield Template(before).substitute(
        policy=f"default-src 'none'; style-src '{_hash(style)}'; script-src '{_hash(script)}'",
        style=style,
        title=_text(f"{processes} written as {target}" if target else f"{processes} read"),
        attention=_attention(report),
        chart=_chart(report),
        kinds="".join(_kinds(report)),
    )
    yield from _data(report)
    yield Template(after).substitute(script=script)


def _hash(text: str) -> str:
    return "sha256-" + b64encode(sha256(text.encode("utf-8")).digest()).decode("ascii")


def _text(text: str) -> str:
    return escape(plain(text))


def _attention(report: Report) -> str:
    failed, lost, unmapped = map(report.count, (Kind.FAILED, Kind.LOST, Kind.UNMAPPED))
    unlinked = report.counts[_INPUTS]
    flows = len(report.unmapped_flows)
    items = []
    if failed:
        shown = islice(report.entries(Kind.FAILED), _FAILURES_SHOWN)
        names = "".join(f"<li>{_text(str(entry)[:500])}</li>" for entry in shown)
        more = "What failed is not in the output. " + _link(Kind.FAILED) + f"<ul>{names}</ul>"
        items.append(("bad", counted(failed, "failure"), more))
    if lost:
        more = "Neither in a standard field nor carried. " + _link(Kind.LOST)
        items.append(("bad", counted(lost, "lost value"), more))
    if flows:
        more = 'Impact methods may miss such flows. <a href="#unmapped">Show the flows</a>'
        items.append(("warn", counted(flows, "unmapped elementary flow"), more))
    elif unmapped:
        items.append(
            ("warn", counted(unmapped, "unmapped value"), "Kept as they are. " + _link(Kind.UNMAPPED))
        )
    if assumed := report.count(Kind.ASSUMED):
        more = "The input left something open that can change a result. " + _link(Kind.ASSUMED)
        items.append(("warn", counted(assumed, "assumption"), more))
    if unlinked:
        more = 'Supply the providers, or link after importing. <a href="#unlinked">Show the inputs</a>'
        items.append(("warn", counted(unlinked, "unlinked input"), more))
    if others := report.count(Kind.UNLINKED) - unlinked:
        more = "The data sets referred to are not in the input. " + _link(Kind.UNLINKED)
        items.append(("warn", counted(others, "unresolved reference"), more))
    items = items or [("good", "Nothing", "No input failed, and nothing is lost, unmapped or unlinked.")]
    return "".join(f'<li class="{tone}"><strong>{lead}.</strong> {more}</li>' for tone, lead, more in items)


def _link(kind: Kind, text: str = "Show the entries") -> str:
    return f'<a href="#entries" data-kind="{kind}">{text}</a>'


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
        if fields := fields_of(report, kind):
            yield (
                f'<tr><td>{_link(kind, kind.value)}</td><td class="number">{fields.total():,}</td>'
                f"<td>{_text(kind.meaning)}<small>{_text(commonest(fields, 120))}</small></td></tr>"
            )


def _data(report: Report) -> Iterator[str]:
    datasets: dict[tuple[str, str, str], int] = {}
    topics: dict[tuple[Kind, str], int] = {}
    unlinked: Counter[tuple[str, str]] = Counter()
    first_user: dict[tuple[str, str], str] = {}
    entries = iter(report)
    while block := list(islice(entries, _BLOCK)):
        keys = [
            [datasets.setdefault((e.dataset, e.file, e.dataset_id), len(datasets)) for e in block],
            [topics.setdefault((e.kind, e.field), len(topics)) for e in block],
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
        "topics": list(topics),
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
