"""The index and the page of each source format, as Markdown."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterable, Mapping
from pathlib import Path

from lcaconv.format_table import FORMATS
from mapping_tables.cells import cell, quoted
from mapping_tables.fields import SUBJECTS, bookkeeping, subject_of
from mapping_tables.providers import traced_link
from mapping_tables.tracing import Landings, targets_of

Rows = Mapping[str, Landings]

_INDEX = Path(__file__).with_name("index_template.txt")
_NAMES = (
    "Names leave out elements that only group others. In EcoSpold 2, `exchange` stands for both kinds of "
    "exchange. In ILCD and JSON-LD, a name starts with the kind of data set. In SimaPro, a `linked row` is "
    "an input, an avoided product or a waste to treatment, and a `substance row` a resource or an emission."
)
_OUTSIDE = re.compile(r"@activityLinkId$|/defaultProvider$")


def line(field: str, landings: Landings) -> str:
    label = f"`{field}`{', of a provider outside the input' if _OUTSIDE.search(field) else ''}"
    return f"| {label} | {' | '.join(cell(field, places) for places in landings.values())} |"


def link_line(source: str) -> str:
    fields, landings = traced_link(source)
    cells = " | ".join(quoted(place.field for place in places) for places in landings.values())
    return f"| The provider of an input: {quoted(place.field for place in fields)} | {cells} |"


def _listed(start: str, fields: Iterable[str]) -> str:
    text = f"- {start}: {quoted(fields)}"
    return textwrap.fill(text, 120, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)


def _carried(rows: Rows) -> list[str]:
    return [field for field, landings in rows.items() if not any(landings.values())]


def page(source: str, rows: Rows) -> str:
    titles = " | ".join(f"To {FORMATS[target].title}" for target in targets_of(source))
    tables: dict[str, list[str]] = {subject: [] for subject in SUBJECTS} | {"Links": [link_line(source)]}
    carried = _carried(rows)
    for field in (field for field in rows if field not in carried):
        tables[subject_of(field)].append(line(field, rows[field]))
    parts = [
        f"# From {FORMATS[source].title}",
        textwrap.fill(f"[Where each field lands](../mapping.md) explains the entries. {_NAMES}", 120),
    ]
    for subject, lines in tables.items():
        if lines:
            parts += [f"## {subject}", "\n".join([f"| Field | {titles} |", "|---" * 5 + "|", *lines])]
    content = [field for field in carried if not bookkeeping(field)]
    groups = {subject: [field for field in content if subject_of(field) == subject] for subject in SUBJECTS}
    parts += ["## Kept only by the carry", "\n".join(_listed(*group) for group in groups.items() if group[1])]
    kinds: dict[str, list[str]] = {}
    for field in carried:
        if kind := bookkeeping(field):
            kinds.setdefault(kind.capitalize(), []).append(field.rpartition("/")[2])
    parts += [
        "## Bookkeeping",
        "A target gets its own where it needs them. Those of the input come back with the carry.",
        "\n".join(_listed(kind, dict.fromkeys(names)) for kind, names in kinds.items()),
    ]
    return "\n\n".join(parts) + "\n"


def index(rows: Mapping[str, Rows]) -> str:
    counts = []
    for source, own in rows.items():
        carried = _carried(own)
        apart = sum(1 for field in carried if bookkeeping(field))
        title = f"[{FORMATS[source].title}](mapping/{source}.md)"
        counts.append(f"| {title} | {len(own) + 1 - apart} | {len(carried) - apart} |")
    return _INDEX.read_text("utf-8").format(counts="\n".join(counts))
