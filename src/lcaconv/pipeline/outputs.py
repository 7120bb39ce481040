"""An output that appears, by rename, only when it is complete."""

from __future__ import annotations

import hashlib
import os
import re
import shutil
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp

from lcaconv.errors import OutputError, UsageError
from lcaconv.pipeline.earlier_outputs import (
    MANIFEST,
    archive_comment,
    companion_of,
    is_earlier_file,
    manifest,
)
from lcaconv.pipeline.input_files import cause, files_of, real_path
from lcaconv.pipeline.replacing import put_in_place, refusal

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.I)


def safe_path(name: str) -> str:
    """A relative path that stays in its folder and is valid on Windows."""
    parts = [
        re.sub('[<>:"|?*\x00-\x1f\ud800-\udfff]', "_", part).rstrip(". ")[-120:]
        for part in re.split(r"[/\\]", name)
    ]
    return "/".join("_" + part if _RESERVED.match(part) else part for part in parts if part) or "_"


def check_output(path: Path, inputs: Iterable[Path], force: bool) -> None:
    """Refuse, before any work is done, what can be told from the paths."""
    real = real_path(path)
    exists = os.path.lexists(real)
    for source in inputs:
        if real_path(source).is_relative_to(real):
            raise UsageError(f"The output {path} would replace the input {source}. Choose another output.")
        if exists and (real.is_relative_to(real_path(source)) or leads_to(source, real)):
            raise UsageError(
                f"The output {path} exists and is part of the input {source}. Choose another output."
            )
    if os.path.isdir(real):
        if Path.cwd().is_relative_to(real):
            raise UsageError(f"The output {path} would replace the current folder. Name a new folder.")
        with _as_output_error(path):
            taken = path if any(real.iterdir()) else None
    elif exists and force and not is_earlier_file(real):
        raise refusal(path)
    else:
        taken = path if exists else next(filter(os.path.lexists, [companion_of(real)]), None)
    if taken and not force:
        raise UsageError(f"{taken} exists. Choose another output, or replace an earlier one with --force.")


def leads_to(source: Path, real: Path) -> bool:
    """Whether a file of an input is this one or lies in it, by whatever symbolic or hard link."""
    for file in files_of(source):
        with suppress(OSError):
            if real_path(file).is_relative_to(real) or file.samefile(real):
                return True
    return False


def _store(data: bytes | Iterable[bytes], path: Path) -> str:
    """Write a file, and return its digest."""
    digest = hashlib.sha256()
    with path.open("wb") as file:
        for chunk in [data] if isinstance(data, bytes) else data:
            digest.update(chunk)
            file.write(chunk)
    return digest.hexdigest()


class Output:
    """Files are added in a fixed order and without a clock, so the same input gives the same bytes."""

    def __init__(self, draft: Path, is_zip: bool, stack: ExitStack) -> None:
        self._draft = draft
        self._names: set[str] = {MANIFEST}
        self._digests: dict[str, str] = {}
        self._archive = stack.enter_context(zipfile.ZipFile(draft, "w")) if is_zip else None

    def add(self, name: str, data: bytes | Iterable[bytes]) -> None:
        path = wanted = PurePosixPath(safe_path(name))
        number = 1
        while str(path).lower() in self._names:
            number += 1
            path = wanted.with_stem(f"{wanted.stem}_{number}")
        self._names.add(str(path).lower())
        if self._archive:
            info = zipfile.ZipInfo(str(path))
            info.create_system, info.external_attr = 3, 0o644 << 16
            if isinstance(data, bytes):
                self._archive.writestr(info, data, zipfile.ZIP_DEFLATED, 3)
                return
            # A header depends on the size, and not all importers read the one for sizes that are unknown.
            spooled = self._draft.with_name("member")
            _store(data, spooled)
            info.compress_type, info.file_size = zipfile.ZIP_DEFLATED, spooled.stat().st_size
            with spooled.open("rb") as source, self._archive.open(info, "w") as member:
                shutil.copyfileobj(source, member)
        else:
            (self._draft / path).parent.mkdir(parents=True, exist_ok=True)
            self._digests[str(path)] = _store(data, self._draft / path)

    def write(self, parts: Iterable[str], encoding: str = "utf-8") -> None:
        """Make the output one file. See SIGNATURE for how a later conversion knows it."""
        with self._draft.open("w", encoding=encoding, newline="") as file:
            file.writelines(parts)

    def add_companion(self, data: bytes | Iterable[bytes]) -> None:
        """Give a one-file output a file beside it, which appears, is replaced and goes with it."""
        _store(data, companion_of(self._draft))

    def _finish(self) -> list[str]:
        """Mark the output as lcaconv's, and return the files of a folder."""
        if self._archive:
            self._archive.comment = archive_comment(self._archive.infolist())
        elif not self._draft.is_file():
            self._draft.mkdir(exist_ok=True)
            (self._draft / MANIFEST).write_bytes(manifest(self._digests))
        return [MANIFEST, *self._digests]


@contextmanager
def _as_output_error(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OutputError(f"{path} cannot be written: {cause(error)}") from None


@contextmanager
def folder_beside(path: Path) -> Iterator[Path]:
    """A temporary folder from which a rename reaches what the path leads to."""
    with _as_output_error(path):
        parent = real_path(path).parent
        parent.mkdir(parents=True, exist_ok=True)
        work = mkdtemp(prefix=".lcaconv-", dir=parent)
        try:
            yield Path(work)
        finally:
            shutil.rmtree(work, ignore_errors=True)


@contextmanager
def writing(path: Path, is_zip: bool = False) -> Iterator[Output]:
    """Replaces only what an earlier conversion wrote. A link stays, and leads to the new output."""
    with folder_beside(path) as work:
        with ExitStack() as stack:
            yield (output := Output(work / "new", is_zip, stack))
            names = output._finish()
        put_in_place(work / "new", names, real_path(path), work / "old")
