"""Sorts the files of the input, by asking each converter whether they are its own."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from tempfile import mkdtemp
from typing import NamedTuple

from lcaconv.carry.block import SIDE_FILE
from lcaconv.carry.side_file import is_side_file
from lcaconv.converter_kit.samples import Claim, Sample
from lcaconv.driver.registry import converter_of, recogniser_of
from lcaconv.errors import InputError
from lcaconv.format_table import FORMATS, Format
from lcaconv.formats.binder.parsing import parse_xml
from lcaconv.pipeline.earlier_outputs import companion_of
from lcaconv.pipeline.foreign_files import START_BYTES, foreign_file, node_json
from lcaconv.pipeline.input_files import (
    READ_ERRORS,
    Files,
    Member,
    NotFollowed,
    NotRead,
    cause,
    find_members,
    real_path,
)
from lcaconv.reporting.entries import Entry, Kind
from lcaconv.reporting.topics import NOT_READ

# What ILCD archives hold for viewing their data in a browser.
_DRESSING = (".xsl", ".xsd", ".css", ".js", ".gif", ".png", ".jpg", ".html", ".mf", ".ico")
_DATA = (".xml", ".spold")
_NO_DATA = "is not inventory data"


class Found(NamedTuple):
    member: Member
    format: Format
    wave: int
    is_lookup: bool


@dataclass
class Input:
    """The files of the input and of --lookup, sorted by what they are."""

    documents: list[Found] = field(default_factory=list)
    sides: list[tuple[Member, bool]] = field(default_factory=list)
    attachments: dict[str, Member] = field(default_factory=dict)
    keyed: dict[str, Member] = field(default_factory=dict)
    """The documents that others can ask for."""
    entries: list[Entry] = field(default_factory=list)
    formats: Counter[str] = field(default_factory=Counter)
    """The number of files of each format."""
    neighbours: dict[tuple[str, tuple[str, ...]], None] = field(default_factory=dict)
    """In order, each folder with a document of the input, and the folders that it expects beside it."""

    def note(self, kind: Kind, name: str, message: str) -> None:
        self.entries.append(Entry(kind, name, "", "", "", message.removeprefix(name).lstrip(",: ")))

    def pass_over(self, file: NotRead, is_lookup: bool) -> None:
        """It fails only if the user named it, or its name promises data."""
        if file.named and not is_lookup:
            self.note(Kind.FAILED, file.name, file.kind.told)
        elif file.kind.likely_data or file.named:
            self.note(Kind.SKIPPED, file.name, NOT_READ + file.kind.told)
        elif not is_lookup:
            self.note(Kind.SKIPPED, file.name, file.kind.told)


def detect(paths: list[Path], lookups: list[Path], files: Files, scratch: Path) -> Input:
    found = Input()
    seen: set[tuple[Path, str | None]] = set()
    # The members of an archive have one path.
    real_file = lru_cache(1)(lambda path: real_path(Path(path)))

    def take(path: Path, is_lookup: bool, trouble: Kind = Kind.FAILED) -> None:
        for member in find_members(path, files, scratch):
            if isinstance(member, NotRead):
                found.pass_over(member, is_lookup)
            elif isinstance(member, InputError):
                kind = Kind.SKIPPED if isinstance(member, NotFollowed) else trouble
                found.note(kind, str(member).partition(": ")[0], str(member))
            elif (key := (real_file(member.path), member.inner)) not in seen:
                seen.add(key)
                try:
                    _sort(member, is_lookup, found, files, scratch)
                except NotRead as file:
                    found.pass_over(file, is_lookup)
                except InputError as error:
                    found.note(trouble, member.name, str(error))
                except READ_ERRORS as error:
                    found.note(trouble, member.name, f"cannot be read: {cause(error)}")

    def take_side(side: Path | None, is_lookup: bool) -> None:
        if side and (key := (real_path(side), None)) not in seen:
            seen.add(key)
            found.sides.append((Member(str(side), str(side), None, side.stat().st_size), is_lookup))

    for path, is_lookup in [(path, False) for path in paths] + [(path, True) for path in lookups]:
        take(path, is_lookup)
        if os.path.isfile(path):
            take_side(_first_file(companion_of(path), companion_of(real_path(path))), is_lookup)
    for folder in list(_neighbours(found, paths + lookups)):
        # The user did not ask for these, so a fault in them fails nothing.
        take(folder, True, Kind.SKIPPED)
    for path in paths:
        # Someone who passes part of an output still needs its side file.
        if path.suffix.lower() not in (".zip", ".7z"):
            whole = Path(os.path.abspath(path))
            take_side(_first_file(*(folder / SIDE_FILE for folder in (whole, *whole.parents[:3]))), True)
    # An error shows only the first few, and the folder of a database has hundreds of nameless files.
    found.entries.sort(key=lambda entry: entry.message == _NO_DATA)
    return found


def _first_file(*paths: Path) -> Path | None:
    return next(filter(os.path.isfile, paths), None)


def _neighbours(found: Input, given: list[Path]) -> Iterator[Path]:
    """The folders that documents refer to, unless they were read anyway."""
    read = set(map(real_path, given))
    for own, names in found.neighbours:
        for folder in (Path(os.path.normpath(Path(own, os.pardir, name))) for name in names):
            real = real_path(folder)
            if os.path.isdir(folder) and read.isdisjoint((real, *real.parents)):
                read.add(real)
                yield folder


def _sort(member: Member, is_lookup: bool, found: Input, files: Files, scratch: Path) -> None:
    _, is_attached, inner = member.name.rpartition("/external_docs/")
    if is_attached and not member.named:
        if not is_lookup:
            found.attachments.setdefault(inner, member)
        return
    sample = Sample(
        member.name, member.size, partial(files.open, member), partial(files.read, member), member.named
    )
    if is_side_file(sample):
        found.sides.append((member, is_lookup))
        return
    if kind := node_json(sample.head):
        raise NotRead(member.name, kind, member.named)
    for row in FORMATS.values():
        answer = recogniser_of(row)(sample)
        if isinstance(answer, Claim):
            found.formats[row.name] += not is_lookup
            if answer.neighbours and member.inner is None and not is_lookup:
                found.neighbours[os.path.dirname(member.path), answer.neighbours] = None
            _add(Found(member, row, answer.wave, is_lookup), answer, sample, found, scratch)
        elif answer and answer.reason and not is_lookup:
            found.note(Kind.SKIPPED, member.name, answer.reason)
        if answer:
            return
    if member.size and (member.named or not member.name.lower().endswith(_DRESSING)):
        with files.open(member) as file:
            kind = foreign_file(member.name, file.read(START_BYTES))
        promises_data = member.name.lower().endswith(_DATA)
        if kind and (member.named or kind.likely_data or not promises_data):
            raise NotRead(member.name, kind, member.named or promises_data)
    if not is_lookup:
        _explain(member, sample.root, found, files)


def _add(document: Found, claim: Claim, sample: Sample, found: Input, scratch: Path) -> None:
    documents, sides = [], []
    if claim.in_pieces:
        folder = Path(mkdtemp(dir=scratch))
        for number, piece in enumerate(converter_of(document.format).pieces(sample)):
            (path := folder / str(number)).write_bytes(piece.data)
            member = document.member._replace(
                path=str(path), inner=None, size=len(piece.data), line_offset=piece.line_offset
            )
            if piece.is_side_file:
                sides.append((member, document.is_lookup))
            else:
                documents.append(document._replace(member=member, wave=piece.wave))
    found.documents += documents or [document]
    found.sides += sides
    if claim.key is not None:
        found.keyed.setdefault(claim.key, document.member)


def _explain(member: Member, root: str, found: Input, files: Files) -> None:
    name = member.name.lower()
    is_broken = not root and name.endswith(_DATA)
    if is_broken and member.size:
        parse_xml(files.read(member), member.name)
    if member.named or is_broken or name.endswith(".spold"):
        *titles, last = (row.title for row in FORMATS.values())
        problem = f"is not {', '.join(titles)} or {last}{f' (its root is <{root}>)' if root else ''}"
        problem += ". Export one of these from the program that it comes from"
        raise InputError(problem if member.size else "is empty")
    if name.endswith((".zip", ".7z")):
        found.note(Kind.SKIPPED, member.name, f"{NOT_READ}is an archive in an archive. Unpack the outer one")
    elif name.endswith(SIDE_FILE):
        found.note(Kind.SKIPPED, member.name, "the side file of the carry is damaged and was not used")
    elif not name.endswith(_DRESSING):
        found.note(Kind.SKIPPED, member.name, _NO_DATA)
