"""What each file of the input is, told from its first bytes."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lcaconv.carry.block import SHARED, SIDE_FILE
from lcaconv.converter_kit.interface import CARRY_NAMESPACE
from lcaconv.errors import InputError
from lcaconv.format_table import FORMATS, PROCESSES
from lcaconv.formats.binder.parsing import parse_xml, wide_encoding
from lcaconv.pipeline.input_files import READ_ERRORS, Files, Member, cause, find_members
from lcaconv.pipeline.splitting import SPLIT_ABOVE, split
from lcaconv.reporting.entries import Entry, Kind

_HEAD, _LONG_HEAD = 4096, 1024**2
_PROLOGUE = re.compile(r"<\?.*?\?>|<!--.*?(?:-->|\Z)|<!DOCTYPE(?:[^\[>]|\[.*?\])*+>", re.S)
_ROOT = re.compile(r"[\s\ufeff\x00-\x1f]*<(?:[\w.-]+:)?([\w.-]+)([^>]*)>")
_ACTIVITY = re.compile(r"""<(?:\w+:)?activity\s(?:[^>]*?\s)?id\s*=\s*["']([^"']*)""")
_NOT_CONVERTED = {
    "LCIAMethodDataSet": "an impact method is not converted",
    "lifeCycleModelDataSet": "a life cycle model is not converted",
}
# What ILCD archives hold for viewing their data in a browser.
_DRESSING = (".xsl", ".xsd", ".css", ".js", ".gif", ".png", ".jpg", ".html", ".mf", ".ico")
# These lists of a release say nothing that its data sets do not.
_REPEATING = ("validUnits", "validActivityNames")
_DATA = (".xml", ".spold")


class Found(NamedTuple):
    member: Member
    format: str
    wave: int
    is_lookup: bool


@dataclass
class Input:
    """The files of the input and of --lookup, sorted by what they are."""

    documents: list[Found] = field(default_factory=list)
    sides: list[tuple[Member, bool]] = field(default_factory=list)
    attachments: dict[str, Member] = field(default_factory=dict)
    activities: dict[str, Member] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    formats: Counter[str] = field(default_factory=Counter)
    """The number of files of each format."""

    def note(self, kind: Kind, name: str, message: str) -> None:
        self.entries.append(Entry(kind, name, "", "", "", message.removeprefix(name).lstrip(",: ")))


def detect(paths: list[Path], lookups: list[Path], files: Files, scratch: Path) -> Input:
    found = Input()
    seen: set[tuple[Path, str | None]] = set()
    for path, is_lookup in [(path, False) for path in paths] + [(path, True) for path in lookups]:
        for member in find_members(path, files, scratch):
            if isinstance(member, InputError):
                found.note(Kind.FAILED, str(member).partition(": ")[0], str(member))
            elif (key := (Path(member.path).absolute(), member.inner)) not in seen:
                seen.add(key)
                try:
                    _sort(member, is_lookup, found, files, scratch)
                except (InputError, *READ_ERRORS) as error:
                    message = (
                        str(error) if isinstance(error, InputError) else f"cannot be read: {cause(error)}"
                    )
                    found.note(Kind.FAILED, member.name, message)
    for path in [] if found.sides else paths:
        # Someone who passes part of an output still needs its side file.
        nearby = (folder / SIDE_FILE for folder in path.absolute().parents[:3])
        if path.suffix.lower() not in (".zip", ".7z") and (side := next(filter(_is_file, nearby), None)):
            found.sides.append((Member(str(side), str(side), None, side.stat().st_size), True))
    return found


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False


def _head(member: Member, files: Files, size: int) -> str:
    with files.open(member) as file:
        data = file.read(size)
    return _PROLOGUE.sub("", data.decode(wide_encoding(data) or "utf-8", "ignore"))


def _sort(member: Member, is_lookup: bool, found: Input, files: Files, scratch: Path) -> None:
    _, is_attached, inner = member.name.rpartition("/external_docs/")
    if is_attached and not member.named:
        if not is_lookup:
            found.attachments.setdefault(inner, member)
        return
    head = _head(member, files, _HEAD)
    root = _ROOT.match(head)
    if (
        member.size > _HEAD
        and head.lstrip("\ufeff \t\r\n")[:1] in ("<", "")
        and not (root and (root[1] != "ecoSpold" or "<" in head[root.end() :]))
    ):
        root = _ROOT.match(head := _head(member, files, _LONG_HEAD))
    name = root[1] if root else ""
    if root and name == SHARED and CARRY_NAMESPACE in root[2]:
        found.sides.append((member, is_lookup))
    elif kind := _format_of(name, head, member, files):
        found.formats[kind] += not is_lookup
        pieces = [member]
        if kind == "es1" and member.size > SPLIT_ABOVE:
            pieces, sides = split(member, files, scratch)
            found.sides += [(side, is_lookup) for side in sides]
        found.documents += [
            Found(piece, kind, FORMATS[kind].roots.get(name, PROCESSES), is_lookup) for piece in pieces
        ]
        if kind == "es2" and (activity := _ACTIVITY.search(head)):
            found.activities.setdefault(activity[1].strip().lower(), member)
    elif not is_lookup:
        _explain(member, name, found, files)


def _format_of(root: str, head: str, member: Member, files: Files) -> str | None:
    if root == "ecoSpold":
        is_es2 = re.search(r"<(\w+:)?(childA|a)ctivityDataset[\s>]", head) or (
            "EcoSpold02" in head and not re.search(r"<(\w+:)?dataset[\s>]", head)
        )
        return "es2" if is_es2 else "es1"
    if head.lstrip("\ufeff \t\r\n").startswith("{"):
        # A program that rewrites the JSON may put the marker last.
        marker = re.compile(r'"format"\s*:\s*"lcaconv"')
        is_ours = marker.search(head) or (
            member.name.lower().endswith(".json") and b'"lcaconv"' in files.read(member)
        )
        return "json" if is_ours else None
    return next((row.name for row in FORMATS.values() if root in row.roots), None)


def _explain(member: Member, root: str, found: Input, files: Files) -> None:
    name = member.name.lower()
    if root in _REPEATING and not member.named:
        return
    if root in _NOT_CONVERTED:
        found.note(Kind.SKIPPED, member.name, _NOT_CONVERTED[root])
    elif root.startswith("valid") and root[5:6].isupper():
        found.note(Kind.SKIPPED, member.name, f"this list of master data ({root}) is not converted")
    elif not root and name.endswith(_DATA) and member.size:
        parse_xml(files.read(member), member.name)
        raise InputError("is not EcoSpold or ILCD")
    elif member.named or (name.endswith(_DATA) and not root) or name.endswith(".spold"):
        raise InputError(
            f"is not EcoSpold, ILCD or lcaconv's JSON{f' (its root is <{root}>)' if root else ''}"
            if member.size
            else "is empty"
        )
    elif name.endswith((".zip", ".7z")):
        found.note(
            Kind.SKIPPED, member.name, "an archive inside an archive is not opened; unpack the outer one"
        )
    elif name.endswith(SIDE_FILE):
        found.note(Kind.SKIPPED, member.name, "the side file of the carry is damaged and was not used")
    elif not name.endswith(_DRESSING):
        found.note(Kind.SKIPPED, member.name, "is not inventory data")


def root_of(text: str) -> str:
    """The local name of a document's root element."""
    root = _ROOT.match(_PROLOGUE.sub("", text[:_HEAD]))
    return root[1] if root else ""
