"""Sorts the files of the input, by asking each converter whether they are its own."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from functools import partial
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
from lcaconv.pipeline.input_files import READ_ERRORS, Files, Member, cause, find_members
from lcaconv.reporting.entries import Entry, Kind

# What ILCD archives hold for viewing their data in a browser.
_DRESSING = (".xsl", ".xsd", ".css", ".js", ".gif", ".png", ".jpg", ".html", ".mf", ".ico")
_DATA = (".xml", ".spold")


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
    for row in FORMATS.values():
        answer = recogniser_of(row)(sample)
        if isinstance(answer, Claim):
            found.formats[row.name] += not is_lookup
            _add(Found(member, row, answer.wave, is_lookup), answer, sample, found, scratch)
        elif answer and answer.reason and not is_lookup:
            found.note(Kind.SKIPPED, member.name, answer.reason)
        if answer:
            return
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
        raise InputError(problem if member.size else "is empty")
    if name.endswith((".zip", ".7z")):
        found.note(
            Kind.SKIPPED, member.name, "an archive inside an archive is not opened; unpack the outer one"
        )
    elif name.endswith(SIDE_FILE):
        found.note(Kind.SKIPPED, member.name, "the side file of the carry is damaged and was not used")
    elif not name.endswith(_DRESSING):
        found.note(Kind.SKIPPED, member.name, "is not inventory data")
