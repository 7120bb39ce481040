"""The class and location files of a package, generated from what its data sets use.

The JRC's validation looks up every class and place in them.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from html import unescape
from typing import Any

from lxml import etree

from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.ilcd import information

_CATEGORIES, _LOCATIONS = "http://lca.jrc.it/ILCD/Categories", "http://lca.jrc.it/ILCD/Locations"
_OWN_SYSTEM = "ILCD"
_USUAL_FILES = {
    "classification": "ILCDClassification.xml",
    "elementaryFlowCategorization": "ILCDFlowCategorization.xml",
}
_LOCATION_FILE = "ILCDLocations.xml"
_DATA_TYPES = {
    "processes": "Process",
    "flows": "Flow",
    "flowproperties": "FlowProperty",
    "unitgroups": "UnitGroup",
    "sources": "Source",
    "contacts": "Contact",
}
# These read only what the binder wrote, whose spelling is fixed. Parsing it again would take far longer.
_SYSTEM = re.compile(
    rb"<common:(classification|elementaryFlowCategorization)( [^>]*)?(?<!/)>(.*?)</common:\1>", re.S
)
_CLASS = re.compile(r"<common:(?:class|category)( [^>]*)>([^<]*)</")
_ATTRIBUTE = re.compile(r' (\w+)="([^"]*)"')
_PLACE = re.compile(
    rb'<(?:location>|locationOfSupply[^>]*>|locationOfOperation[^>]* location="'
    rb'|subLocationOf[^>]* subLocation=")'
    rb'((?<=>)[^<]+|[^"<]+)'
)
_PLACE_FILE = re.compile(rb'<\w+DataSet [^>]* locations="([^"]*)"')
_BESIDE_FOLDERS = re.compile(r"\.\./(\w[\w .-]{0,100}\.xml)")


def _systems(model: Any) -> Iterator[tuple[Any, str]]:
    """Each classification that is not ILCD's own, and the address of the file that it gets."""
    stated = information(model).data_set_information.classification_information
    for system in stated.classification if stated else ():
        if system.name and system.name != _OWN_SYSTEM:
            yield (
                system,
                f"../classification_{'_'.join(re.findall('[a-z0-9]+', system.name.lower()))[:60]}.xml",
            )


def add_addresses(model: Any) -> None:
    for system, address in _systems(model):
        system.classes = system.classes or address


def take_addresses(model: Any) -> None:
    """Undo `add_addresses`, which follow from the layout and are no part of a remainder."""
    for system, address in _systems(model):
        system.classes = None if system.classes == address else system.classes


def with_index_files(files: Iterable[tuple[str, bytes]]) -> Iterator[tuple[str, bytes]]:
    systems: set[tuple[str, bytes, bytes, bytes]] = set()
    places: dict[str, set[bytes]] = {_LOCATION_FILE: {b"GLO"}}
    for path, data in files:
        if data_type := _DATA_TYPES.get(path.rpartition("/")[0].removeprefix("ILCD/")):
            systems.update((data_type, tag, head, body) for tag, head, body in _SYSTEM.findall(data))
            stated = _PLACE_FILE.search(data, 0, 2000)
            if name := _file_name(stated and unescape(stated[1].decode()), _LOCATION_FILE):
                places.setdefault(name, {b"GLO"}).update(_PLACE.findall(data))
        yield path, data
    for name, root in sorted((_class_files(systems) | _location_files(places)).items()):
        etree.indent(root, " ")
        yield f"ILCD/{name}", f"{DECLARATION}{etree.tostring(root, encoding='unicode')}\n".encode()


def _file_name(address: str | None, usual: str) -> str | None:
    """None for a file that lies outside the package."""
    found = _BESIDE_FOLDERS.fullmatch(address or f"../{usual}")
    return found[1] if found else None


def _attributes(text: str) -> dict[str, str]:
    return {name: unescape(value) for name, value in _ATTRIBUTE.findall(text)}


def _class_files(systems: set[tuple[str, bytes, bytes, bytes]]) -> dict[str, Any]:
    roots: dict[str, Any] = {}
    nodes: dict[tuple[str, ...], Any] = {}
    for data_type, tag, head, body in sorted(systems):
        stated = _attributes(head.decode())
        name = _file_name(stated.get("classes") or stated.get("categories"), _USUAL_FILES[tag.decode()])
        classes = [(_attributes(own), unescape(text)) for own, text in _CLASS.findall(body.decode())]
        if not (name and classes):
            continue
        if name not in roots:
            system = _OWN_SYSTEM if name in _USUAL_FILES.values() else stated.get("name", _OWN_SYSTEM)
            roots[name] = etree.Element(
                f"{{{_CATEGORIES}}}CategorySystem", name=system, nsmap=_default(_CATEGORIES)
            )
        path: tuple[str, ...] = (name, data_type)
        if path not in nodes:
            nodes[path] = etree.SubElement(roots[name], f"{{{_CATEGORIES}}}categories", dataType=data_type)
        for own, text in sorted(classes, key=lambda pair: pair[0].get("level", "")):
            parent, path = nodes[path], (*path, text)
            if path not in nodes:
                number = ".".join(filter(None, [parent.get("id"), str(len(parent) + 1)]))
                key = own.get("classId") or own.get("catId") or number
                nodes[path] = etree.SubElement(parent, f"{{{_CATEGORIES}}}category", id=key, name=text)
    return roots


def _location_files(places: dict[str, set[bytes]]) -> dict[str, Any]:
    roots = {}
    for name, codes in places.items():
        root = roots[name] = etree.Element(f"{{{_LOCATIONS}}}ILCDLocations", nsmap=_default(_LOCATIONS))
        for code in sorted({unescape(code.decode()) for code in codes}):
            etree.SubElement(root, f"{{{_LOCATIONS}}}location", value=code).text = code
    return roots


def _default(namespace: str) -> Any:
    return {None: namespace}
