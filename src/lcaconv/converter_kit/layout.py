"""What a writer is told about the whole output."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pivot.flow import Classification, FlowKind


class FlowForm(NamedTuple):
    """What, beside its id, makes a flow the same one for a receiver. The fields are those of `Flow`."""

    version: tuple[int, ...] = ()
    quantity: str | None = None
    unit: str | None = None
    declared_amount: float = 1.0


class Product(NamedTuple):
    flow_id: str
    name: str
    unit: str | None
    reference: bool
    amount: float = 1.0
    """Signed: negative for what the process takes in, as a treatment does its waste."""
    kind: FlowKind = "product"
    share: float | None = None
    """In an allocated process, the percentage that it bears of each exchange without shares of its own."""
    exchange_id: str = ""
    location: str | None = None
    sizes: tuple[tuple[str, float], ...] = ()
    """One unit of it in units of other dimensions, as its properties tell: ``(("kg", 650),)``."""
    form: FlowForm = FlowForm()
    described: bool = False
    """Its id only stands for its description, so another id may mean the same product."""
    is_input: bool = False

    @property
    def treated(self) -> bool:
        return self.amount < 0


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
    """The reference flow comes first."""
    system_model: str | None = None
    aggregated: bool = False
    version: tuple[int, ...] = ()
    stated_id: str | None = None
    is_background: bool = False
    """It is not part of the output. If it comes from another format, inputs can find it by name."""
    is_part: bool = False
    """It exists only once its process of the background is split."""


@dataclass
class Layout:
    """Decisions that concern the whole output. A format adds its own in a subclass."""

    options: WriterOptions = field(default_factory=WriterOptions)
    heads: Mapping[str, Head] = field(default_factory=dict)
    one_file: bool = False
    carry: bool = True
    known: Mapping[tuple[str, str], Any] = field(default_factory=dict)
    """What --lookup holds besides data sets, by kind and key of each Aside."""
    parts: Mapping[tuple[str, str], Any] = field(default_factory=dict)
    """What `Converter.shared_parts` gave for all processes."""
    memo: Memo = NO_MEMO
