"""What a writer is told about the whole output."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.pivot.flow import Classification


class Product(NamedTuple):
    flow_id: str
    name: str
    unit: str | None
    reference: bool


class Head(NamedTuple):
    """What other processes need to know of a process to link to it."""

    id: str
    activity_id: str | None
    origin: str | None
    name: str
    location: str | None
    classifications: list[Classification]
    infrastructure: bool
    registration_number: str | None
    products: list[Product]


@dataclass
class Layout:
    """Decisions that concern the whole output. A format adds its own in a subclass."""

    options: WriterOptions = field(default_factory=WriterOptions)
    heads: Mapping[str, Head] = field(default_factory=dict)
    one_file: bool = False
    carry: bool = True
