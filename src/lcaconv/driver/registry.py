"""From a row of the table of formats to its converter. Only those that a conversion uses are loaded."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from typing import Any, TypeAlias

from lcaconv.converter_kit.interface import Converter
from lcaconv.converter_kit.samples import Claim, NotConverted, Sample
from lcaconv.converter_kit.traits import Traits
from lcaconv.format_table import FORMATS, Format

Recognise: TypeAlias = Callable[[Sample], Claim | NotConverted | None]
_NONE_IN_PARTICULAR = Traits()


def traits_of(row: Format | str | None) -> Traits:
    """A process that was built by hand has no origin, and so no format's traits."""
    known = FORMATS.get(row) if isinstance(row, str) else row
    traits: Traits = import_module(known.package).TRAITS if known else _NONE_IN_PARTICULAR
    return traits


def recogniser_of(row: Format) -> Recognise:
    recognise: Recognise = import_module(row.package).recognise
    return recognise


def converter_of(row: Format) -> Converter[Any, Any]:
    converter: Converter[Any, Any] = import_module(f"{row.package}.converter").CONVERTER
    return converter
