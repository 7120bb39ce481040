"""Values that EcoSpold 1 keeps in the comment of an exchange: pedigree scores and the production volume."""

from __future__ import annotations

import math
import re

from lcaconv.converter_kit.notes import Notes, Paragraph
from lcaconv.pivot import units
from lcaconv.pivot.base import plain
from lcaconv.pivot.process import Exchange, ProductionVolume
from lcaconv.pivot.uncertainty import LogNormal, Pedigree, Uncertainty

_SCORE = r"\s*([1-5])\s*"
_PEDIGREE = re.compile(
    rf"\s*\({'[,;]'.join([_SCORE] * 5)}(?:[,;]\s*([1-5]|n\.?/?a\.?)\s*)?"
    r"(?:[,;]\s*BU\s*[:=]?\s*(\d{1,6}(?:[.,]\d*)?)\s*)?\)[;,]?\s*",
    re.I | re.A,
)
_VOLUME = re.compile(r"(\S+) (.*?) ?a year\.(?:\s+(.*))?", re.S)


def pedigree_of(comment: str) -> Pedigree | None:
    """The scores that a comment starts with."""
    if not (found := _PEDIGREE.match(comment)):
        return None
    a, b, c, d, e = map(int, found.groups()[:5])
    return a, b, c, d, e


def take_pedigree(exchange: Exchange, comment: str) -> str:
    """Give the exchange the scores that its comment starts with, and return the rest.

    With a sixth score, for the sample size, or with a basic uncertainty (BU), the comment stays whole.
    """
    if not (found := _PEDIGREE.match(comment)):
        return comment
    known = exchange.uncertainty = (exchange.uncertainty or Uncertainty())._with(
        pedigree=pedigree_of(comment)
    )
    if found[7] and isinstance(shape := known.distribution, LogNormal):
        # Like standardDeviation95, it is a squared geometric deviation.
        basic = (math.log(max(float(found[7].replace(",", ".")), 1)) / 2) ** 2
        shape.basic_log_variance = basic if basic <= shape.log_variance else None
    return comment if found[7] or (found[6] or "").isdigit() else comment[found.end() :]


def _show_volume(exchange: Exchange, language: str) -> str | None:
    if not (volume := exchange.production_volume):
        return None
    amount = repr(volume.amount).removesuffix(".0")
    return " ".join(filter(None, [amount, exchange.unit, "a year.", plain(volume.comment, language)]))


def _take_volume(exchange: Exchange, text: str, language: str) -> None:
    found = _VOLUME.fullmatch(text)
    factor = found and units.factor(found[2] or None, exchange.unit)
    if not (found and factor):
        raise ValueError(text)
    comment = {language: found[3]} if found[3] else {}
    exchange.production_volume = ProductionVolume(amount=float(found[1]) * factor, comment=comment)


VOLUME = Notes(Exchange, Paragraph("Production volume", _show_volume, _take_volume))
"""It is the last paragraph, and so the first to be taken."""
