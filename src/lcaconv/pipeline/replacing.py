"""Putting a finished draft in the place of an earlier output, by renames that are all undone if one fails."""

from __future__ import annotations

import filecmp
import os
from collections.abc import Collection, Iterator
from contextlib import ExitStack, suppress
from itertools import count
from pathlib import Path, PurePosixPath
from typing import TypeAlias

from lcaconv.errors import UsageError
from lcaconv.pipeline.earlier_outputs import companion_of, digest_of, earlier_files, is_earlier_file

Move: TypeAlias = tuple[Path, Path]


def refusal(path: Path) -> UsageError:
    return UsageError(
        f"{path} is not as lcaconv wrote it, or not by lcaconv at all, so even --force does not replace it. "
        "Move it away, or choose another output."
    )


def backup_of(path: Path) -> Path:
    """A free name beside a path, for what the user changed."""
    names = (path.with_name(f"{path.name}.backup{f'-{n}' if n > 1 else ''}") for n in count(1))
    return next(name for name in names if not os.path.lexists(name))


def rename_all(moves: list[Move]) -> None:
    with ExitStack() as undo:
        for source, target in moves:
            for folder in reversed([] if target.parent.is_dir() else target.parents):
                if not folder.is_dir():
                    folder.mkdir()
                    undo.callback(_remove_if_empty, folder)
            if not os.path.lexists(target):
                undo.callback(_move_back, source, target)
            source.replace(target)
        undo.pop_all()


def put_in_place(draft: Path, names: Collection[str], path: Path, old: Path) -> None:
    """`names` are the files of a draft that is a folder. What is replaced goes to `old`."""
    moves: list[Move] = []
    emptied: set[Path] = set()
    if path.is_dir():
        ours, backup = earlier_files(path), backup_of(path)
        edited = [name for name, digest in ours.items() if digest and digest != digest_of(path / name)]
        moves += [(path / name, backup / name) for name in edited]
        folders = {path / inner for name in ours for inner in PurePosixPath(name).parents}
        if not (other := next(_others(path, ours, folders), None)):
            moves += [(path, old), (draft, path)]
        elif draft.is_dir():
            moves += [(path / name, old / name) for name in ours if name not in edited]
            moves += [(draft / name, path / name) for name in names if _is_free(path, name, ours, draft)]
            emptied = folders - {path}
        else:
            raise refusal(other)
    elif os.path.lexists(path) and not is_earlier_file(path):
        raise refusal(path)
    else:
        beside = companion_of(path)
        moves += [(beside, companion_of(old))] if beside.is_file() else []
        moves += [(companion_of(draft), beside)] if companion_of(draft).exists() else []
        moves += [(path, old)] if path.exists() and draft.is_dir() else []
        moves.append((draft, path))
    rename_all(moves)
    for folder in sorted(emptied, reverse=True):
        _remove_if_empty(folder)


def _others(folder: Path, ours: Collection[str], our_folders: Collection[Path]) -> Iterator[Path]:
    for inner in sorted({folder, *our_folders}):
        for path in sorted(inner.iterdir()):
            if path not in our_folders and path.relative_to(folder).as_posix() not in ours:
                yield path


def _is_free(folder: Path, name: str, ours: Collection[str], draft: Path) -> bool:
    """False if the very same bytes are there already. Anything else of the user's in the way is refused."""
    for inner in (folder / inner for inner in PurePosixPath(name).parents):
        if inner.is_symlink() or inner.is_file():
            raise refusal(inner)
    if name in ours or not os.path.lexists(folder / name):
        return True
    if (folder / name).is_file() and filecmp.cmp(folder / name, draft / name, shallow=False):
        return False
    raise refusal(folder / name)


def _move_back(source: Path, target: Path) -> None:
    if os.path.lexists(target) and not os.path.lexists(source):
        target.replace(source)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()
