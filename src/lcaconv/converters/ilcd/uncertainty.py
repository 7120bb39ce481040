"""ILCD's distribution fields. Its spread has three decimals at most, so the bounds give the precision."""

from __future__ import annotations

import math
from decimal import Decimal
from typing import Any, NamedTuple, TypeVar

from lcaconv.converter_kit import spreads
from lcaconv.converter_kit.notes import Notes
from lcaconv.converter_kit.texts import lift_text
from lcaconv.converters.ilcd.openlca import MODE
from lcaconv.formats.binder.scalars import round_to_digits
from lcaconv.formats.binder.spellings import number
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.uncertainty import Uncertainty
from lcaconv.reporting.entries import Kind, Log

A = TypeVar("A", bound=Amount)
_KINDS = {"log-normal": "lognormal", "normal": "normal", "triangular": "triangular", "uniform": "uniform"}


class Fields(NamedTuple):
    """The names that an exchange, or a variable or flow property, has for the two bounds."""

    minimum: str
    maximum: str


AMOUNTS = Fields("minimum_amount", "maximum_amount")
VALUES = Fields("minimum_value", "maximum_value")


def extension_number(x: Any, name: str) -> float | None:
    try:
        return number(x.other_attributes[name]) if name in x.other_attributes else None
    except ValueError:
        return None


def _is_rounding_of(stated: float, exact: float) -> bool:
    rounded = round_to_digits(exact)
    return math.isclose(stated, exact, rel_tol=1e-9) or (rounded is not None and float(rounded) == stated)


def _width(
    kind: str, low: float | None, high: float | None, stated: float | None, openlca: bool, name: str, log: Log
) -> float | None:
    """The squared geometric deviation, or twice the deviation. openLCA states the root, or the half."""
    bounded = None
    if low is not None and high is not None and math.isfinite(high - low):
        if kind == "normal":
            bounded = abs(high - low) / 2
        elif low and high and (low > 0) == (high > 0):
            bounded = math.sqrt(max(low / high, high / low))
    if stated is None or (bounded and stated and _is_rounding_of(stated, bounded)):
        return bounded
    narrow = bounded and (bounded / 2 if kind == "normal" else math.sqrt(bounded))
    matches = narrow and stated and _is_rounding_of(stated, narrow)
    if matches or (openlca and stated):
        log.add(
            Kind.CHANGED,
            "uncertainty",
            "the spread was read as openLCA means it: one deviation, not two",
            name,
        )
        return bounded if matches else 2 * stated if kind == "normal" else stated * stated
    return stated


def lift_uncertainty(
    x: Any, fields: Fields, amount: float, name: str, openlca: bool, log: Log
) -> Uncertainty | None:
    low, high = getattr(x, fields.minimum), getattr(x, fields.maximum)
    stated = None if x.relative_standard_deviation95_in is None else float(x.relative_standard_deviation95_in)
    kind = _KINDS.get(x.uncertainty_distribution_type, "undefined")
    if low is None and high is None and not stated:
        return None
    mode = None
    if kind in ("lognormal", "normal"):
        stated = _width(kind, low, high, stated, openlca, name, log)
        if stated is not None:
            low = high = None
    elif kind == "triangular" and (mode := extension_number(x, MODE)) is None:
        mode = spreads.guessed_mode(amount, low, high, name, log)
    return spreads.lift_spread(spreads.Spread(kind, low, high, mode, stated), amount, name, log)


def lift_comment(item: A, notes: Notes, elements: list[Any]) -> A:
    """Set an item's comment, and what its notes say."""
    if elements:
        stated = item.uncertainty.distribution if item.uncertainty else None
        item.comment = notes.unfold(item, lift_text(elements))
        spreads.check_note(item, stated)
    return item


def lower_uncertainty(item: Amount, x: Any, fields: Fields, one_deviation: bool, log: Log) -> None:
    spread = spreads.lower_spread(item)
    if spread is None:
        return
    kind, low, high, mode, width = spread
    stated: Decimal | None = None
    if width is not None:
        if kind == "lognormal":
            low, high = sorted((item.amount / width, item.amount * width))
            width = math.sqrt(width) if one_deviation else width
        elif kind == "normal":
            low, high = item.amount - width, item.amount + width
            width = width / 2 if one_deviation else width
        stated = round_to_digits(width)
        if stated is None or (kind != "undefined" and stated == (kind == "lognormal")):
            log.add(
                Kind.CHANGED,
                "uncertainty",
                "the spread does not fit its field; only the bounds state it",
                width,
            )
            stated = None
    x.uncertainty_distribution_type = "log-normal" if kind == "lognormal" else kind
    x.relative_standard_deviation95_in = stated
    setattr(x, fields.minimum, low)
    setattr(x, fields.maximum, high)
    if mode is not None:
        x.other_attributes[MODE] = repr(mode)
