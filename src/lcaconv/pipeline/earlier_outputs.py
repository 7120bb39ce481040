"""Telling what an earlier conversion wrote from the user's own files. In doubt, a file is the user's."""

from __future__ import annotations

import hashlib
import os
import re
import zipfile
from collections.abc import Iterable, Mapping
from itertools import islice
from pathlib import Path

from lcaconv.pipeline.input_files import READ_ERRORS, real_path

MANIFEST = ".lcaconv-files"
"""Lists a folder's files as sha256sum does. Importers pass over a hidden file without a known ending."""

COMPANION = ".lcaconv.carry"
"""Follows the name of a one-file output, for a format that has no room for the carry."""

SIGNATURE = "Written by lcaconv"
"""A one-file output that is neither XML nor the pivot's JSON says this in its first lines."""

_HEAD = 8192
_SIGNED = re.compile(
    rb'\{"format": "lcaconv", "version": \d+,\s|(?:.*\n){0,30}[^\w\n]*%b[^\w\n]*\n' % SIGNATURE.encode()
)
_DECLARED = re.compile(rb'<\?xml version="1.0" encoding="UTF-8"\?>\n(?=<[\w:]+ xmlns)')
_TAG = re.compile(rb"(\n *)?<(/?)([^>]*?)(/?)>")
_ID = "[0-9a-f-]{36}"
# The names in folders and archives that were written before there was a manifest. They never change.
_UNLISTED = {
    "": re.compile(rf"process_{_ID}(_\d+)?\.xml|ElementaryFlows\.xml|shared\.json|lcaconv\.carry"),
    "processes/": re.compile(rf"{_ID}(_\d+)?\.json"),
    "datasets/": re.compile(r"[\w-]{36}_[\w-]+\.spold"),
    "MasterData/": re.compile(r"[A-Za-z]+\.xml"),
    **{
        f"ILCD/{kind}/": re.compile(rf"{_ID}(_[\d.]+)*\.xml")
        for kind in ("processes", "flows", "flowproperties", "unitgroups", "sources", "contacts")
    },
}


def manifest(digests: Mapping[str, str]) -> bytes:
    return "".join(f"{digest}  {name}\n" for name, digest in digests.items()).encode()


def archive_comment(members: Iterable[zipfile.ZipInfo]) -> bytes:
    """Stands in for a manifest. It no longer fits once a file is added or changed."""
    listing = manifest({member.filename: f"{member.CRC:08x}" for member in members})
    return f"{SIGNATURE} {hashlib.sha256(listing).hexdigest()[:16]}".encode()


def companion_of(path: Path) -> Path:
    return path.with_name(path.name + COMPANION)


def is_earlier_file(path: Path) -> bool:
    """Whether a file is an archive or a one-file output of lcaconv, or has nothing to lose."""
    try:
        if not path.is_file():
            return False
        head = _head(path)
        if head.startswith(b"PK"):
            return _is_earlier_archive(path)
        return not head or _is_our_document(head) or companion_of(path).is_file()
    except READ_ERRORS:
        return False


def earlier_files(folder: Path) -> dict[str, str | None]:
    """The files of a real folder that lcaconv wrote, each with the digest that it had, if that is known."""
    if not (folder / MANIFEST).is_file():
        return {
            inner + path.name: None
            for inner, pattern in _UNLISTED.items()
            for path in (folder / inner).glob("*")
            if pattern.fullmatch(path.name) and _lies_in(folder, path) and _is_our_document(_head(path))
        }
    lines = (folder / MANIFEST).read_text("utf-8", "replace").split("\n")
    listed = {name: digest for digest, _, name in (line.partition("  ") for line in lines)}
    files = {name: digest for name, digest in listed.items() if _lies_in(folder, folder / name)}
    return {**files, MANIFEST: None}


def digest_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def _lies_in(folder: Path, path: Path) -> bool:
    """Neither a link nor a name in the manifest may lead elsewhere."""
    return os.path.isfile(path) and path.is_relative_to(folder) and real_path(path) == path


def _head(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEAD)


def _is_earlier_archive(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        if archive.comment:
            return archive.comment == archive_comment(archive.infolist())
        for member in archive.infolist():
            if (member.date_time, member.external_attr) != ((1980, 1, 1, 0, 0, 0), 0o644 << 16):
                return False
            with archive.open(member) as file:
                if "external_docs/" not in member.filename and not _is_our_document(file.read(_HEAD)):
                    return False
        return True


def _is_our_document(head: bytes) -> bool:
    """XML is told by the binder's layout: each element starts a line, indented by one space for a level."""
    if not (declared := _DECLARED.match(head)):
        return bool(_SIGNED.match(head))
    if head.startswith(b'<shared xmlns="urn:lcaconv:', declared.end()):
        return True
    depth = 0
    for tag in islice(_TAG.finditer(head, declared.end() - 1), 40):
        indent, closes, content, is_empty = tag.groups()
        if closes:
            depth -= 1
            continue
        if indent != b"\n" + b" " * depth or b"\n" in content:
            return depth > 1 and b" xmlns" in content
        if depth > 1 and b" xmlns=" in content:
            # Foreign XML and the carry have a layout of their own.
            break
        depth += not is_empty
    return b"\n <" in head or head.endswith(b'"/>\n')
