"""An output that appears, by rename, only when it is complete."""

from __future__ import annotations

import os
import re
import shutil
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp

from lcaconv.errors import OutputError, UsageError
from lcaconv.pipeline.input_files import cause

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.I)


def safe_path(name: str) -> str:
    """A relative path that stays in its folder and is valid on Windows."""
    parts = [
        re.sub('[<>:"|?*\x00-\x1f\ud800-\udfff]', "_", part).rstrip(". ")[-120:]
        for part in re.split(r"[/\\]", name)
    ]
    return "/".join("_" + part if _RESERVED.match(part) else part for part in parts if part) or "_"


def check_output(path: Path, inputs: Iterable[Path], force: bool) -> None:
    real = path.resolve()
    for source in inputs:
        if source.resolve().is_relative_to(real):
            raise UsageError(f"The output {path} would replace the input {source}. Choose another output.")
        if real.exists() and real.is_relative_to(source.resolve()):
            raise UsageError(
                f"The output {path} exists and is part of the input {source}. Choose another output."
            )
    if real.is_dir() and Path.cwd().is_relative_to(real):
        raise UsageError(f"The output {path} would replace the current folder. Name a new folder.")
    if os.path.lexists(path) and not force and not (path.is_dir() and not any(path.iterdir())):
        raise UsageError(f"{path} exists. Choose another output, or replace it with --force.")


class Output:
    """Files are added in a fixed order and without a clock, so the same input gives the same bytes."""

    def __init__(self, draft: Path, is_zip: bool, stack: ExitStack) -> None:
        self._draft = draft
        self._names: set[str] = set()
        self._archive = stack.enter_context(zipfile.ZipFile(draft, "w")) if is_zip else None

    def add(self, name: str, data: bytes) -> None:
        path = wanted = PurePosixPath(safe_path(name))
        number = 1
        while str(path).lower() in self._names:
            number += 1
            path = wanted.with_stem(f"{wanted.stem}_{number}")
        self._names.add(str(path).lower())
        if self._archive:
            info = zipfile.ZipInfo(str(path))
            info.create_system, info.external_attr = 3, 0o644 << 16
            self._archive.writestr(info, data, zipfile.ZIP_DEFLATED, 3)
        else:
            (self._draft / path).parent.mkdir(parents=True, exist_ok=True)
            (self._draft / path).write_bytes(data)

    def write(self, parts: Iterable[str]) -> None:
        """Make the output one file."""
        with self._draft.open("w", encoding="utf-8", newline="") as file:
            file.writelines(parts)


@contextmanager
def writing(path: Path, is_zip: bool = False) -> Iterator[Output]:
    work = None
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        work = Path(mkdtemp(prefix=".lcaconv-", dir=path.parent))
        draft, old = work / "new", work / "old"
        with ExitStack() as stack:
            yield Output(draft, is_zip, stack)
        if not draft.exists():
            draft.mkdir()
        try:
            if os.path.lexists(path) and (path.is_dir() or draft.is_dir()):
                path.rename(old)
            draft.replace(path)
        except BaseException:
            if os.path.lexists(old) and not os.path.lexists(path):
                old.rename(path)
            raise
    except OSError as error:
        raise OutputError(f"{path} cannot be written: {cause(error)}") from None
    finally:
        if work:
            with suppress(OSError):
                shutil.rmtree(work)
