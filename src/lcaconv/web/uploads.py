"""Receiving files without ever using their names as paths.

An upload is one request, however many files a folder has: a line of JSON that lists names and sizes,
then the bytes of each file. Single files and archives are stored under a number. The files of a folder
go into a zip archive, where they keep the names that ILCD's layout and the report need.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import IO, Annotated

from pydantic import Field, TypeAdapter, ValidationError

from lcaconv.web.store import Item, Refusal

_LIST_BYTES = 64 * 1024**2
_PIECE = 1024**2
_ARCHIVES = (".zip", ".7z")
# lcaconv tells formats by content, but the ending decides what a damaged file is called.
_ENDING = re.compile(r"\.[a-z0-9]{1,12}\Z")
_Name = Annotated[str, Field(min_length=1, max_length=1000, pattern=r"^[^\x00-\x1f]+$")]
_LIST = TypeAdapter(list[tuple[_Name, Annotated[int, Field(ge=0)]]])


@dataclass
class Upload(Item):
    paths: list[Path] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    """What the user calls each path. Empty for the archive of a folder, whose members have names."""
    stem: str = ""
    """The start of the name of what is made from it."""

    def rename(self, text: str) -> str:
        """The text with the user's names in place of the stored paths."""
        if self.folder.name not in text:
            return text

        def name(match: re.Match[str]) -> str:
            given = self.names[int(match[1])]
            return given and given + match[2]

        return re.sub(re.escape(str(self.folder)) + r"[/\\](\d+)\.\w+(/?)", name, text)


class _Body(io.RawIOBase):
    def __init__(self, next_piece: Callable[[], bytes], limit: int) -> None:
        self._next_piece = next_piece
        self._limit = limit
        self._received = 0
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: memoryview) -> int:  # type: ignore[override]
        if not self._rest:
            self._rest = memoryview(self._next_piece())
            self._received += len(self._rest)
            check_size(self._received, self._limit)
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def size_text(size: int) -> str:
    unit, name = next(
        (1024**n, name) for n, name in ((3, "GB"), (2, "MB"), (1, "kB")) if size >= 1024**n or n == 1
    )
    return f"{size / unit:.3g} {name}"


def check_size(size: int, limit: int) -> None:
    if size > limit:
        raise Refusal(f"This is more than the limit of {size_text(limit)}. Pack it as a zip archive.", 413)


def receive(upload: Upload, next_piece: Callable[[], bytes], limit: int) -> None:
    body = io.BufferedReader(_Body(next_piece, limit), _PIECE)
    try:
        listed = _LIST.validate_json(body.readline(_LIST_BYTES))
    except ValidationError:
        raise Refusal("The upload does not begin with a list of file names and sizes.") from None
    if not listed:
        raise Refusal("There are no files in what you chose.")
    check_size(sum(size for _, size in listed), limit)
    top, is_folder, _ = listed[0][0].partition("/")
    upload.stem = re.sub(r"[^\w. -]", "_", top if is_folder else top.rpartition(".")[0] or top)[:100].strip(
        ". "
    )
    for in_folder, files in groupby(listed, lambda file: _is_packed(file[0])):
        if not in_folder:
            for name, size in files:
                ending = found[0] if (found := _ENDING.search(name.lower())) else ".bin"
                with _new_path(upload, name, ending).open("wb") as file:
                    _copy(body, file, name, size)
            continue
        with zipfile.ZipFile(_new_path(upload, "", ".zip"), "w") as archive:
            for name, size in files:
                member = zipfile.ZipInfo(name)
                member.file_size = size
                if member.filename in archive.NameToInfo:
                    raise Refusal(f"{name} was chosen twice.")
                with archive.open(member, "w") as packed:
                    _copy(body, packed, name, size)
    if body.read(1):
        raise Refusal("The upload holds more than its list of files says.")


def _is_packed(name: str) -> bool:
    """lcaconv opens no archive inside an archive, so one that holds data is stored by itself."""
    is_litter = any(part == "__MACOSX" or part.startswith(".") for part in name.split("/"))
    return "/" in name and (not name.lower().endswith(_ARCHIVES) or "external_docs/" in name or is_litter)


def _new_path(upload: Upload, name: str, ending: str) -> Path:
    upload.paths.append(upload.folder / f"{len(upload.paths)}{ending}")
    upload.names.append(name)
    return upload.paths[-1]


def _copy(body: IO[bytes], file: IO[bytes], name: str, size: int) -> None:
    while size:
        piece = body.read(min(size, _PIECE))
        if not piece:
            raise Refusal(f"{name} did not arrive whole. Choose it again.")
        size -= file.write(piece)
