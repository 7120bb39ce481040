"""Write docs/mapping.md and the JSON Schema of the pivot: `make docs`."""

from __future__ import annotations

import json
import re
from collections import Counter
from itertools import takewhile
from pathlib import Path

from lxml import etree
from markers import Mark, Marked, candidates, marked_documents

from lcaconv.converter_kit.interface import (
    Lowering,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document
from lcaconv.converter_kit.samples import Sample
from lcaconv.converters.json.converter import PivotDocument
from lcaconv.driver.reading import Reader
from lcaconv.driver.registry import converter_of, recogniser_of
from lcaconv.format_table import FORMATS
from lcaconv.formats.binder import local_name
from lcaconv.pipeline.catalogue import Catalogue, head_of
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log

DOCS = Path(__file__).resolve().parents[1] / "docs"
XML_FORMATS = ("es1", "es2", "ilcd")
Values = Counter[tuple[str, str]]

_INTRODUCTION = """# Where each field lands

For each field of each schema, this page names the standard field of the other two formats that gets its
value.

| Entry | Meaning |
|---|---|
| `parent/field` | That standard field. At most two are named. |
| comment in `parent/field` | A labelled paragraph of that comment. |
| carry only | No standard field. The value comes back with lcaconv, and is lost with `--no-carry`. |

`make docs` generates the page, and a test keeps it current. It converts documents in which every field
holds a marker of its own, without a carry or flow mapping, and looks for each marker. Where a number or
code is not found, it changes that one value, converts again and looks at what differs. A number that only
points to another part of its document counts as the part that it points to. Ids that are only derived from
a value are not named. Foreign XML is always carry only, and so is a field that the marked documents use in
a way that gives it no meaning, such as a bound of a log-normal distribution.
"""
# Ids that lcaconv derives from other fields, and so change with them.
_DERIVED = re.compile(r"Id$|@id$|UUID$|@uri$|@index$")


def _values(texts: list[str]) -> Values:
    found: Values = Counter()
    for text in texts:
        for element in etree.fromstring(text.encode()).iter("*"):
            parent, name = element.getparent(), local_name(element.tag)
            if "UsedUserMasterData" in element.tag:
                continue
            found.update([(f"{name}/@{local_name(key)}", value) for key, value in element.items()])
            if parent is not None and element.text and element.text.strip():
                found[f"{local_name(parent.tag)}/{name}", element.text] += 1
    return found


def _converted(marked: Marked, source: str, targets: list[str]) -> dict[str, Values]:
    """The standard fields of each target. This takes the converters alone, as it runs hundreds of times."""
    reader, catalogue, processes = Reader(), Catalogue(), []
    row = FORMATS[source]
    documents = [Document(root, text.encode()) for root, text in marked.texts()]
    for document in sorted(documents, key=lambda d: recogniser_of(row)(Sample.of(d.name, d.data)).wave):
        for item in (found.item for found in reader.read(row, document) if not isinstance(found, Log)):
            if isinstance(item, Process):
                processes.append(item)
                catalogue.add(item)
            else:
                reader.library.add(item)
    heads = {process.id: head_of(process) for process in processes}
    values = {}
    for target in targets:
        converter = converter_of(FORMATS[target])
        layout, files = converter.lay_out(catalogue.objects(), [], Layout(heads=heads, carry=False), Log())
        context = Lowering(layout, Log(), native=False)
        for process in (converter.complete(p, context) for p in processes):
            files.append(converter.write(converter.lower(process, context).model, process, context))
        values[target] = _values([file.text for file in files])
    return values


def _place(field: str, text: str, position: int) -> str:
    label = re.search(r"(\A|\n\n)\[[^\]]+\] ", text)
    return f"comment in `{field}`" if label and label.start() <= position else f"`{field}`"


def _search(mark: Mark, values: Values) -> list[str] | None:
    """Where a marker stands. None if it is too plain to be searched for."""
    value = mark.slot.scalar.format(mark.value)
    if not (re.match(r"q\d+q|[0-9a-f]{8}-aaaa", value) or (value.endswith(".28125") and float(value) > 100)):
        return None
    value = value.partition(" ")[0]
    return [
        _place(field, text, text.index(value))
        for field, text in values
        if value in text and not text.startswith("../")
    ]


def _changed(before: Values, after: Values) -> list[str]:
    places = []
    for one, other in ((after - before, before - after), (before - after, after - before)):
        counterparts = dict(other.keys())
        for field, text in (key for key in one if not _DERIVED.search(key[0])):
            pairs = zip(text, counterparts.get(field, ""), strict=False)
            places.append(
                _place(field, text, sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], pairs)))
            )
        if places:
            break
    return places


def _cell(places: list[str]) -> str:
    own = [place for place in places if not place.startswith("comment")]
    return ", ".join(list(dict.fromkeys(own or places))[:2]) or "carry only"


class _Tracer:
    def __init__(self, source: str) -> None:
        self._source = source
        self._marked = marked_documents(source)
        self._targets = [name for name in XML_FORMATS if name != source]
        self._marks: dict[str, list[Mark]] = {}
        self._unchanged: dict[frozenset[int], dict[str, Values]] = {}
        for mark in self._marked.marks:
            self._marks.setdefault(mark.path, []).append(mark)

    def rows(self) -> dict[str, list[str]]:
        whole = _converted(self._marked, self._source, self._targets)
        rows: dict[str, dict[str, list[str]]] = {}
        groups: dict[str, list[str]] = {}
        for path, marks in self._marks.items():
            found = {target: [_search(mark, whole[target]) for mark in marks] for target in self._targets}
            rows[path] = {target: [p for places in found[target] for p in places or ()] for target in found}
            is_plain = found[self._targets[0]][0] is None or marks[0].slot.scalar.kind is not str
            if is_plain and not all(rows[path].values()):
                # Most of these change nothing, so they are tried together first.
                together = re.search(r"ByChild$|/transferCoefficient/|/@type$|/@version$|/@is\w+$", path)
                groups.setdefault(together[0] if together else path, []).append(path)
        waiting = list(groups.values())
        while waiting:
            paths = waiting.pop()
            changed = self._try(paths, [t for t in self._targets if not all(rows[path][t] for path in paths)])
            if len(paths) == 1:
                rows[paths[0]] |= changed
            elif any(changed.values()):
                waiting += [paths[: len(paths) // 2], paths[len(paths) // 2 :]]
        return {path: [_cell(places[target]) for target in self._targets] for path, places in rows.items()}

    def _try(self, paths: list[str], targets: list[str]) -> dict[str, list[str]]:
        """Where the output differs when these fields have other values."""
        marks = [mark for path in paths for mark in self._marks[path]]
        rows = [self._marks[path][0].row for path in paths]
        with self._marked.only(rows):
            if (key := frozenset(map(id, rows))) not in self._unchanged:
                self._unchanged[key] = _converted(self._marked, self._source, self._targets)
            values = [mark.value for mark in marks]
            for mark, value in zip(marks, values, strict=True):
                others = [other for other in candidates(mark.slot.scalar, 9000) if other != value]
                mark.set(value * 1.0001 if type(value) is float else next(iter(others), value))
            after = _converted(self._marked, self._source, targets)
            for mark, value in zip(marks, values, strict=True):
                mark.set(value)
        return {target: _changed(self._unchanged[key][target], after[target]) for target in targets}


def mapping_section(source: str) -> str:
    titles = " | ".join(f"To {FORMATS[name].title}" for name in XML_FORMATS if name != source)
    text = f"\n## {FORMATS[source].title}\n"
    sections: dict[str, list[str]] = {}
    for path, cells in _Tracer(source).rows().items():
        steps = path.split("/")
        depth = min(len(steps) - 1, 2 if source == "ilcd" else 4)
        sections.setdefault("/".join(steps[:depth]), []).append(
            f"| {'/'.join(steps[depth:])} | {' | '.join(cells)} |\n"
        )
    for heading, lines in sections.items():
        text += f"\n### {heading}\n\n| Field | {titles} |\n|---|---|---|\n{''.join(lines)}"
    return text


def json_schema() -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **PivotDocument.model_json_schema()}
    return json.dumps(schema, indent=1) + "\n"


if __name__ == "__main__":
    (DOCS / "mapping.md").write_text(
        _INTRODUCTION + "".join(map(mapping_section, XML_FORMATS)), encoding="utf-8"
    )
    (DOCS / "pivot.schema.json").write_text(json_schema(), encoding="utf-8")
