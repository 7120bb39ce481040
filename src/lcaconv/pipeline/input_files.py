"""The files of an input, wherever they are: loose, in folders, or in zip and 7z archives."""

from __future__ import annotations

import lzma
import os
import shutil
import zipfile
import zlib
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp
from typing import IO, NamedTuple

from lcaconv import limits
from lcaconv.errors import InputError, UsageError
from lcaconv.pipeline.foreign_files import Foreign, foreign_zip

READ_ERRORS = (OSError, EOFError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, RuntimeError, ValueError)
"""What a damaged, encrypted or unreadable file raises."""

_ZIP, _SEVEN_ZIP = (b"PK\x03\x04", b"PK\x05\x06"), b"7z\xbc\xaf\x27\x1c"


class Member(NamedTuple):
    name: str
    """As the user knows it, for messages."""
    path: str
    inner: str | None
    size: int
    named: bool = False
    """The user named this very file."""
    line_offset: int = 0


class NotFollowed(InputError):
    """A link that is passed over on purpose, which is no failure."""


class NotRead(InputError):
    """A file of a kind that no converter reads."""

    def __init__(self, name: str, kind: Foreign, named: bool) -> None:
        super().__init__(f"{name}: {kind.told}")
        self.name, self.kind, self.named = name, kind, named


def real_path(path: Path) -> Path:
    """Unlike Path.resolve, this raises nothing for a link that leads to itself."""
    return Path(os.path.realpath(path))


def cause(error: BaseException) -> str:
    return (error.strerror if isinstance(error, OSError) else None) or str(error) or type(error).__name__


class Files:
    """Opens members, and keeps archives open until it is closed."""

    def __init__(self) -> None:
        self._stack = ExitStack()
        self._archives: dict[str, zipfile.ZipFile] = {}

    def close(self) -> None:
        self._stack.close()

    def archive(self, path: str) -> zipfile.ZipFile:
        if path not in self._archives:
            self._archives[path] = self._stack.enter_context(zipfile.ZipFile(path))
        return self._archives[path]

    def open(self, member: Member) -> IO[bytes]:
        return (
            open(member.path, "rb") if member.inner is None else self.archive(member.path).open(member.inner)
        )

    def read(self, member: Member, limit: int = limits.DOCUMENT_BYTES) -> bytes:
        if member.size > limit:
            raise InputError(
                f"{member.name}: larger than the limit of {limit // 1024**2} MB for one document"
            )
        try:
            with self.open(member) as file:
                return file.read(member.size + 1)
        except READ_ERRORS as error:
            raise InputError(f"{member.name}: cannot be read: {cause(error)}") from None


def _is_litter(name: str) -> bool:
    parts = PurePosixPath(name).parts
    return any(part == "__MACOSX" or (part[0] == "." and part != "..") for part in parts)


def _check_expansion(name: str, packed: int, sizes: list[int]) -> None:
    total = sum(sizes)
    if len(sizes) > limits.ARCHIVE_MEMBERS:
        raise InputError(f"{name}: holds more than the limit of {limits.ARCHIVE_MEMBERS:,} files")
    if total > limits.ARCHIVE_BYTES or total > max(limits.DOCUMENT_BYTES, packed * limits.ARCHIVE_RATIO):
        raise InputError(
            f"{name}: would expand to {total // 1024**2:,} MB, which is past the limit for its size"
        )


def find_members(path: Path, files: Files, scratch: Path) -> Iterator[Member | InputError]:
    """Every file under a path, in a fixed order."""
    if path.is_dir():
        yield from _in_folder(path, str(path), files, scratch, True)
    else:
        yield from _in_file(path, str(path), files, scratch, named=True)


def files_of(path: Path) -> list[Path]:
    """The files on disk that reading a path would open."""
    return [path / relative for relative in _walk(path)[0]] if os.path.isdir(path) else [path]


def _walk(top: Path) -> tuple[list[str], list[InputError]]:
    """Links are followed last and each folder is read once, so a loop ends and no file comes twice."""
    found: list[str] = []
    problems: list[InputError] = []
    seen: set[Path] = set()
    waiting = deque([top])
    while waiting:
        folder = waiting.popleft()
        if (real := real_path(folder)) in seen:
            continue
        if real in real_path(top).parents:
            problems.append(NotFollowed(f"{folder}: a link to a folder around the input is not followed"))
            continue
        seen.add(real)
        try:
            for path in sorted(path for path in folder.iterdir() if not _is_litter(path.name)):
                if not os.path.isdir(path):
                    found.append(path.relative_to(top).as_posix())
                elif path.is_symlink():
                    waiting.append(path)
                else:
                    waiting.appendleft(path)
        except OSError as error:
            problems.append(InputError(f"{folder}: cannot be read: {cause(error)}"))
    return sorted(found), problems


def _in_folder(
    folder: Path, name: str, files: Files, scratch: Path, open_archives: bool
) -> Iterator[Member | InputError]:
    found, problems = _walk(folder)
    yield from problems
    for relative in found:
        is_data = (
            open_archives and relative.lower().endswith((".zip", ".7z")) and "external_docs/" not in relative
        )
        yield from _in_file(
            folder / relative, f"{name.rstrip('/')}/{relative}", files, scratch, archive=is_data
        )


def _in_file(
    path: Path, name: str, files: Files, scratch: Path, named: bool = False, archive: bool = True
) -> Iterator[Member | InputError]:
    try:
        if not path.is_file():
            raise InputError(f"{name}: {'is not an ordinary file' if path.exists() else 'does not exist'}")
        magic = b""
        if archive:
            with path.open("rb") as file:
                magic = file.read(6)
        if magic.startswith(_ZIP) and not zipfile.is_zipfile(path) and (kind := foreign_zip(name, [])):
            raise NotRead(name, kind, named)
        if magic.startswith(_ZIP):
            yield from _in_zip(path, name, files, named)
        elif magic == _SEVEN_ZIP:
            yield from _in_folder(_unpack_7z(path, name, scratch), name, files, scratch, False)
        elif (
            archive
            and path.suffix.lower() in (".zip", ".7z")
            and not magic.lstrip(b"\xef\xbb\xbf").startswith(b"<")
        ):
            raise InputError(f"{name}: the archive is damaged")
        else:
            yield Member(name, str(path), None, path.stat().st_size, named)
    except InputError as error:
        yield error
    except READ_ERRORS as error:
        problem = "cannot be read" if isinstance(error, OSError) and error.errno else "the archive is damaged"
        yield InputError(f"{name}: {problem}: {cause(error)}")


def _in_zip(path: Path, name: str, files: Files, named: bool) -> Iterator[Member]:
    infos = [info for info in files.archive(str(path)).infolist() if not info.is_dir()]
    if kind := foreign_zip(name, [info.filename.replace("\\", "/") for info in infos]):
        raise NotRead(name, kind, named)
    _check_expansion(name, path.stat().st_size, [info.file_size for info in infos])
    for info in sorted(infos, key=lambda info: info.filename.replace("\\", "/")):
        if not _is_litter(inner := info.filename.replace("\\", "/")):
            yield Member(f"{name}/{inner}", str(path), info.filename, info.file_size)


def _unpack_7z(path: Path, name: str, scratch: Path) -> Path:
    """7z packs files together, so they cannot be read one by one."""
    try:
        import py7zr
    except ImportError:
        raise UsageError(
            f'{name} is a 7z archive. To read it, install the extra "7z": pip install ".[7z]" in a clone '
            "of lcaconv, or pip install py7zr."
        ) from None
    folder = Path(mkdtemp(dir=scratch))
    try:
        with py7zr.SevenZipFile(path) as archive:
            entries = [entry for entry in archive.files if not entry.is_directory]
            _check_expansion(name, path.stat().st_size, [entry.uncompressed for entry in entries])
            for entry in entries:
                inner = PurePosixPath(entry.filename.replace("\\", "/"))
                if (
                    entry.is_symlink
                    or entry.is_junction
                    or inner.is_absolute()
                    or ".." in inner.parts
                    or ":" in str(inner)
                ):
                    raise InputError(
                        f"{name}: {entry.filename!r} leads outside the archive, so it was not unpacked"
                    )
            archive.extractall(folder)
    except InputError:
        raise
    except Exception as error:  # py7zr's own errors have no common base.
        shutil.rmtree(folder, ignore_errors=True)
        raise InputError(f"{name}: the archive cannot be unpacked: {cause(error)}") from None
    return folder
