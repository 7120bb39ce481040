"""Moves elementary flows to another flow list.

The names below are imported on first use, so that listing the flow lists in ``--help`` costs nothing.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from lcaconv.flowlists.results import Match, Unmapped
    from lcaconv.flowlists.translator import Translator

__all__ = ["Match", "Translator", "Unmapped"]

_MODULES = {"Match": "results", "Unmapped": "results", "Translator": "translator"}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
