"""What a profile is."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import TypeAlias

from lcaconv.converter_kit.traits import Traits
from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.errors import UsageError
from lcaconv.format_table import PROFILES, suggestion
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log

Step: TypeAlias = Callable[[Process, Traits, Log], list[Process]]
"""Makes one process, or several, of one. It is told the target's traits."""


@dataclass(frozen=True)
class Profile:
    """As it is by default, it bends nothing."""

    steps: tuple[Step, ...] = ()
    writer: WriterOptions = field(default_factory=WriterOptions)
    splits: bool = False
    """Its steps leave one product in each process, so `--split` has nothing to add."""
    flow_lists: Mapping[str, str] = field(default_factory=dict)
    """The list that the importer has in place of a format's usual one."""
    always_maps: bool = False
    """Flows go to that list even where the data is in its own format."""


def find_profile(name: str | None) -> Profile:
    if name is None:
        return Profile()
    if name.lower() not in PROFILES:
        raise UsageError(
            f"{name!r} is not a profile.{suggestion(name, {known: known for known in PROFILES})}"
        )
    profile: Profile = import_module(f"{__package__}.{name.lower()}").PROFILE
    return profile
