"""Documentation of another format that has no field in the pivot, as paragraphs of the general comment.

It is prose in extensions (ILCD+EPD's scenarios, say) and in rarely used fields, and the sources and contacts
that only those refer to. The carry brings all of it back, but other software does not read the carry.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from lcaconv.converter_kit import bibliography
from lcaconv.converter_kit.xml_remainder import FOREIGN
from lcaconv.converters.es2 import tables
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import local_name, parse_xml
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source

_REFERENCE = "refObjectId"
# Fields that only repeat typed ones, or point to files.
_SILENT = {"name", "uri", "schemaLocation", "referenceToFlowDataSet"}
# These cite the file format, which says nothing about the data.
_SILENT |= {"referenceToDataSetFormat", "referenceToConvertedOriginalDataSetFrom"}
_ILCD_FORMAT = "a97a0155-0234-4b87-b4ce-a45da52f2a40"
_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.I)
# Four words, or as many characters of a script that is written without spaces.
_PROSE = re.compile(r"\S\s+\S+\s+\S+\s+\S|[\u3040-\u9fff]{4}")
_MAY_SPEAK = re.compile(rf">[^<]*[ \u3040-\u9fff]|=\"[^\"]*[ \u3040-\u9fff][^\"=]*\"[ >]|{_REFERENCE}")


class Described(NamedTuple):
    """A source or contact that no process holds."""

    label: str
    text: str
    refers_to: tuple[str, ...]


def is_file_format(source: Source) -> bool:
    return source.id == _ILCD_FORMAT or "ILCD format" in (source.label, source.first_author, source.title)


def describe(items: Iterable[DataSet]) -> dict[str, Described]:
    found = {}
    for item in items:
        if isinstance(item, Source) and not is_file_format(item):
            label, text = tables.SOURCE_LABEL, bibliography.describe_source(item)
        elif isinstance(item, Contact):
            label, text = tables.CONTACT_LABEL, bibliography.describe_contact(item)
        else:
            continue
        lines, keys = _sorted_out([item])
        found[item.id] = Described(label, "\n".join(filter(None, [text, lines])), tuple(keys))
    return found


def _sorted_out(items: Iterable[DataSet]) -> tuple[str, list[str]]:
    """The prose, a line for each text, and the ids that are referred to."""
    lines: dict[str, str] = {}
    keys = []
    for item in items:
        for name, value in _values(item):
            if name == _REFERENCE:
                keys.append(value.lower())
            elif _PROSE.search(value) and not _UUID.search(value):
                lines.setdefault(" ".join(value.split()), name)
    return "\n".join(f"{name}: {text}" for text, name in lines.items()), keys


def paragraphs(process: Process, described: Mapping[str, Described]) -> list[tuple[str, str]]:
    """Labels and texts."""
    # Of the flows, only the product's: the others would repeat in every process that uses them.
    product = process.reference
    lines, keys = _sorted_out([process, product.flow] if product else [process])
    found = [(tables.FURTHER_LABEL, lines)]
    seen = set()
    for key in keys:
        if key not in seen and (other := described.get(key)):
            seen.add(key)
            found.append((other.label, other.text))
            keys.extend(other.refers_to)
    return found


def _values(item: DataSet) -> Iterator[tuple[str, str]]:
    """The texts beside the typed fields, each with the name of its element or attribute."""
    for origin, changes in item.remainder.items():
        for change in changes if origin != "es2" else ():
            if isinstance(change.value, str | list | dict):
                steps = [step for step in change.path.split("/") if step[:1] != "#" and "=" not in step]
                if _SILENT.isdisjoint(step.lstrip("@") for step in steps):
                    yield from _in_tree(change.value, steps)
    for stray in item.unplaced:
        if stray.xml.startswith("<"):
            yield from _in_xml(stray.xml)
        else:
            yield stray.path.rpartition("/")[2].lstrip("@"), stray.xml


def _in_tree(value: object, steps: list[str]) -> Iterator[tuple[str, str]]:
    if isinstance(value, list):
        for item in value:
            yield from _in_tree(item, steps)
    elif isinstance(value, dict):
        for key, item in value.items():
            if key.lstrip("@") not in _SILENT and key != "@type":
                yield from _in_tree(item, [*steps, key])
    elif isinstance(value, str) and steps:
        if steps[-1] == FOREIGN:
            yield from _in_xml(value)
        else:
            names = [step for step in steps if step not in ("value", "shortDescription")]
            yield local_name((names or steps)[-1].lstrip("@")), value


def _in_xml(xml: str) -> Iterator[tuple[str, str]]:
    # Most extensions are one number for an exchange, and not worth parsing.
    if not _MAY_SPEAK.search(xml):
        return
    try:
        root, _ = parse_xml(xml.encode("utf-8", "replace"), "")
    except InputError:
        return
    for element in root.iter("*"):
        for key, text in ((element.tag, element.text), *element.items()):
            if text and (name := local_name(str(key))) not in ("uri", "schemaLocation"):
                yield name, str(text)
