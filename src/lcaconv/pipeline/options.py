"""The options of one conversion, checked before anything is read."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from lcaconv.driver.registry import traits_of
from lcaconv.errors import UsageError
from lcaconv.flowlists.names import FLOW_LISTS
from lcaconv.format_table import Format, find_format, suggestion
from lcaconv.profiles.profile import Profile, find_profile

if TYPE_CHECKING:
    from lcaconv.flowlists.translator import Translator

PathLike: TypeAlias = str | os.PathLike[str]
Paths: TypeAlias = PathLike | Iterable[PathLike]
KEEP = "keep"


def as_paths(paths: Paths | None) -> list[Path]:
    if paths is None:
        return []
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


@dataclass
class Options:
    """Without a target, the input is only read."""

    target: Format | None = None
    carry: bool = True
    profile: Profile = field(default_factory=Profile)
    split: bool = False
    flow_list: str | None = None
    """The name of what elementary flows are moved to. None keeps them."""
    flows_were_chosen: bool = False
    translator: Translator | None = None
    ignore_carry: bool = False
    """Read only the standard fields."""
    leave_carry: bool = False
    """Read as other software does, to which a carry is foreign content."""
    in_memory: bool = False
    """The caller keeps every process, so none need wait on disk or be linked."""
    remainders: bool = True
    """Without them, spellings of the input do not come back in its own format."""
    separate: bool = False
    """Write one archive for each process."""
    salt: str | None = None
    """Goes into the id of every process."""

    def set_output(self, path: Path, separate: bool, salt: str | None) -> None:
        traits = traits_of(self.target)
        if separate and path.suffix.lower() in (".zip", *traits.one_file):
            raise UsageError(f"--separate writes a folder of archives, so the output cannot be {path}.")
        if salt is not None and not (isinstance(salt, str) and salt.strip()):
            raise UsageError(f"The salt must be a text that is not empty, not {salt!r}.")
        if salt and self.target and not traits.has_ids:
            raise UsageError(
                f"{self.target.title} knows processes by their names, so a salt changes nothing."
            )
        self.separate, self.salt = separate, salt


def make_options(to: str, flows: PathLike | None, carry: bool, profile: str | None, split: bool) -> Options:
    target = find_format(to)
    options = Options(target, carry, find_profile(profile), split, flows_were_chosen=flows is not None)
    usual = traits_of(target).flow_list
    name = usual and options.profile.flow_lists.get(usual, usual)
    wanted = None if flows is None else os.fspath(flows)
    if (wanted or "").lower() == KEEP or not (wanted or name):
        return options
    from lcaconv.flowlists.glad import read_mapping
    from lcaconv.flowlists.translator import Translator

    rows = []
    if wanted and wanted.lower() in FLOW_LISTS:
        name = wanted.lower()
    elif wanted and (Path(wanted).exists() or wanted.lower().endswith(".csv")):
        rows = read_mapping(Path(wanted))
    elif wanted:
        hint = suggestion(wanted, {known: known for known in (KEEP, *FLOW_LISTS)})
        raise UsageError(f"{wanted!r} is neither a flow list nor a file.{hint}")
    options.flow_list, options.translator = name or "mapping file", Translator(name, rows)
    return options
