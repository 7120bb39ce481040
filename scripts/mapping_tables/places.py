"""Short names for the fields of each format, and the values of an output under those names."""

from __future__ import annotations

import json
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from lxml import etree

from lcaconv.formats.binder import local_name
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.header import Header
from lcaconv.formats.simapro.reading import read_blocks


class Place(NamedTuple):
    field: str
    is_note: bool = False
    """In a labelled paragraph of that field."""
    is_copy: bool = False
    """In a reference, which repeats what it refers to."""


LANGUAGE = Place("the language of texts")
Values = Counter[tuple[Place, str]]

_CONTAINERS = re.compile(
    r"(?<![^/])(ecoSpold/(?=.*/)|(dataset|activityDataset)/(?=.*/)|(meta|process|administrative|classification"
    r"|flow|flowProperties|unitGroup|source|contact)Information/|flowData/|activityDescription/"
    r"|modellingAndValidation/)"
)
_ILCD_CONTAINERS = re.compile(
    r"(?<=/)(dataSetInformation|dataSourcesTreatmentAndRepresentativeness|LCIMethod(AndAllocation)?|exchanges"
    r"|publicationAndOwnership|dataEntryBy|dataGenerator|commissionerAndGoal|validation|allocations|units"
    r"|complianceDeclarations|mathematicalRelations|LCIAResults|referencesToDataSource|flowProperties|time"
    r"|technology|geography|completeness|dataQualityIndicators|complementingProcesses)/"
)
_REFERENCE = re.compile(r"(/reference\w+)/(@type|@refObjectId|@version|@uri|shortDescription)$")
_NOT_A_PLACE = re.compile(r"/@(lang|index|type|version|uri|schemaLocation|classes|locations|level)$")
_LABEL = re.compile(r"(?:\A|\n\n|(?<=\)))(?=\[[^\]\n]{2,60}\] )")


@cache
def short(path: str) -> str:
    """Without the elements that only group others. An ILCD path starts with its kind of data set."""
    path = _CONTAINERS.sub("", path).removesuffix("/text").replace("processDocumentation/", "")
    if (kind := path.partition("/")[0]).endswith("DataSet"):
        path = path.replace("/referenceToDigitalFile/@uri", "/referenceToDigitalFile")
        path = _ILCD_CONTAINERS.sub("", _REFERENCE.sub(r"\1", path))
        return kind.removesuffix("DataSet") + path.removeprefix(kind)
    return re.sub(r"^(intermediate|elementary)Exchange/(?=uncertainty|property|transfer)", "exchange/", path)


_COLUMNS = {
    "Units": ("name", "quantity", "factor", "reference unit"),
    "Quantities": ("name", "has dimension"),
    "substance list": ("name", "unit", "CAS number", "comment", "id"),
    **dict.fromkeys(m.REFERENCES, ("name", "comment")),
}
_ROWS = {m.LINKED: "linked row", m.ELEMENTARY: "substance row"}


def cell_path(kind: str, heading: str, column: int, cell: str) -> str:
    """Where a cell of a SimaPro file stands."""
    if kind in (m.LITERATURE, m.SYSTEM):
        return f"{kind} block/{heading}"
    heading = "substance list" if kind in m.SUBSTANCE_LISTS.values() else heading
    if heading in _COLUMNS:
        return f"{heading}/{_COLUMNS[heading][column]}"
    if heading not in m.TABLES:
        return heading
    columns = m.columns_of(kind, heading)
    names = {0: "name", columns.comment + 1: "id", **{n: name for name, n in columns._asdict().items()}}
    names |= {columns.share: "allocation", columns.label: "hidden" if "param" in heading else "waste type"}
    if columns.distribution:
        names |= dict(enumerate(("spread", "minimum", "maximum"), columns.distribution + 1))
    name = "formula" if column == columns.amount and re.search(r"[*a-df-z]", cell) else names[column]
    return f"{_ROWS.get(columns, heading)}/{name}"


def _of_csv(data: bytes) -> Iterator[tuple[Place, str]]:
    for block in read_blocks(data.decode("cp1252"), Header()):
        for heading, rows in block.sections.items():
            for cells, _ in rows:
                if block.kind == m.PROCESS and (name := _ROWS.get(m.TABLES.get(heading))):
                    yield Place(f"{name}/section"), heading
                for column, cell in enumerate(cells):
                    if cell:
                        path = cell_path(block.kind, heading, column, cell)
                        is_copy = bool(re.match(r"(Units|Quantities)/|substance list/(name|unit)", path))
                        yield Place(path, is_copy=is_copy), cell.replace("\x7f", "\n")


def _of_json(node: Any, path: str, is_copy: bool = False) -> Iterator[tuple[Place, str]]:
    if isinstance(node, list):
        for item in node:
            yield from _of_json(item, path, is_copy)
    elif isinstance(node, dict):
        is_copy |= "/" in path and "@id" in node and not path.endswith(("/units", "/parameters"))
        for key, value in node.items():
            if key != "@type":
                yield from _of_json(value, path if is_copy else f"{path}/{key}", is_copy)
    else:
        yield Place(short(path), is_copy=is_copy), str(node)


def _of_xml(element: Any, path: str) -> Iterator[tuple[Place, str]]:
    if "sedUserMasterData" in path:
        return
    found = [(f"{path}/@{'olca:' * ('openlca' in key)}{local_name(key)}", v) for key, v in element.items()]
    for here, text in (*found, (path, (element.text or "").strip())):
        is_real = re.search(r"(activity|Information|review|Flows)/@(type|version)$|File/@uri$", here)
        if text and (is_real or not _NOT_A_PLACE.search(here)):
            field = re.sub(r"^valid[A-Z]\w+/", "master data: ", short(here))
            is_copy = bool(_REFERENCE.search(here) and not is_real) or field.startswith("master")
            yield Place(field, is_copy=is_copy), text
        elif here.endswith("/@lang"):
            yield LANGUAGE, text
    for child in element.iterchildren("*"):
        yield from _of_xml(child, f"{path}/{local_name(child.tag)}")


def _of_file(name: str, data: bytes) -> Iterator[tuple[Place, str]]:
    if name.endswith(".csv"):
        yield from _of_csv(data)
    elif name.endswith(".json") and "@type" in (tree := json.loads(data)):
        yield from _of_json(tree, tree["@type"])
    elif name.endswith((".xml", ".spold")) and not re.fullmatch(r"ILCD/[^/]+", name):
        root = etree.fromstring(data)
        yield from _of_xml(root, local_name(root.tag))


def values_in(archive: Path) -> Values:
    """Those of processes come first."""
    values: Values = Counter()
    with zipfile.ZipFile(archive) as files:
        for name in sorted(files.namelist(), key=lambda name: not re.search("processes|datasets", name)):
            for place, text in _of_file(name, files.read(name)):
                main, *notes = _LABEL.split(text) if "[" in text else [text]
                values.update([(place, main)] if main else [])
                values.update((place._replace(is_note=True), note) for note in notes)
    return values
