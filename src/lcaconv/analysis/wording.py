"""Small pieces of text that the three results share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from lcaconv.converter_kit.layout import Head
from lcaconv.format_table import FORMATS
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process
from lcaconv.reporting.tables import plain


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 'es' if noun.endswith('s') else 's'}"


def files_by_format(formats: Mapping[str, int]) -> str:
    return ", ".join(counted(number, f"{FORMATS[name].title} file") for name, number in formats.items())


def flow_title(flow: Flow) -> str:
    """The name, with what tells the flow from others of that name."""
    # ILCD's paths repeat themselves: Emissions, Emissions to air, Emissions to air, unspecified.
    levels = flow.compartment[-1:] if len(flow.compartment) > 2 else flow.compartment
    place = "/".join(levels) or flow.location
    return f"{flow.label or flow.id} [{place}]" if place else flow.label or flow.id


def process_title(process: Process | Head) -> str:
    name = (process.name if isinstance(process, Head) else process.label) or process.id
    return f"{name} [{process.location}]" if process.location else name


def json_number(value: float | None) -> float | str | None:
    """JSON has no spelling for numbers that are not finite."""
    return value if value is None or math.isfinite(value) else str(value)


def as_text(lines: Iterable[str]) -> str:
    """Users' text must not steer the terminal."""
    return "\n".join(map(plain, lines))
