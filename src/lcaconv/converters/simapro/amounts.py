"""The cells that exchanges and parameters have in common: distribution and comment."""

from __future__ import annotations

import math
import re

from lcaconv.converter_kit import epd_notes, spreads
from lcaconv.converter_kit.comment_fields import ILCD_EXCHANGE, UNCERTAINTY
from lcaconv.converter_kit.notes import Notes
from lcaconv.converter_kit.texts import flatten, unflatten
from lcaconv.formats.simapro.cells import NUMBER
from lcaconv.formats.simapro.model import Columns, Row
from lcaconv.pivot import uncertainty as u
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.process import Exchange, Parameter
from lcaconv.reporting.entries import Kind, Log

LANGUAGE = "en"
_KINDS = {"lognormal": "Lognormal", "normal": "Normal", "triangular": "Triangle", "uniform": "Uniform"}
_KIND_OF = {name.lower(): kind for kind, name in _KINDS.items()} | {"triangular": "triangular"}
CERTAIN = ["Undefined", "0", "0", "0"]
_PEDIGREE = re.compile(
    r"\(" + r"[,;]".join([r" ?([1-5]) ?"] * 5) + r"(?:[,;] ?([1-5]|n\.?a\.?) ?)?\)[;,]?\s*", re.I
)
_EXCHANGE = Notes(Exchange, "location", *ILCD_EXCHANGE, *UNCERTAINTY, *epd_notes.EXCHANGE)
_PARAMETER = Notes(Parameter, "name", "unit", *UNCERTAINTY)


def number(value: float) -> str:
    return repr(value + 0.0).removesuffix(".0").replace("e", "E")


def lift_details(item: Exchange | Parameter, row: Row, columns: Columns, factor: float, log: Log) -> None:
    """`factor` is that by which the row's amount was multiplied."""
    at = columns.distribution
    if at and row.cell(at).lower() not in ("undefined", ""):
        found = _lift_distribution(row, at, item.amount / factor, log)
        item.uncertainty = found and found.scaled(factor)
    comment = row.cell(columns.comment)
    if not comment:
        return
    if scores := _PEDIGREE.match(comment):
        a, b, c, d, e = map(int, scores.groups()[:5])
        item.uncertainty = (item.uncertainty or u.Uncertainty())._with(pedigree=(a, b, c, d, e))
        # A sixth score, for the sample size, has no other place.
        comment = comment if (scores[6] or "").isdigit() else comment[scores.end() :]
    if "[" not in comment:
        item.comment = {LANGUAGE: comment} if comment else {}
        return
    stated = item.uncertainty.distribution if item.uncertainty else None
    notes = _EXCHANGE if isinstance(item, Exchange) else _PARAMETER
    item.comment = notes.unfold(item, unflatten(comment, LANGUAGE))
    spreads.check_note(item, stated)


def _lift_distribution(row: Row, at: int, amount: float, log: Log) -> u.Uncertainty | None:
    kind = _KIND_OF.get(row.cell(at).lower().replace("-", "").replace(" ", ""))
    if kind == "lognormal" and row.cell(at + 1) in ("0", "0.0", "1", "1.0"):
        # Programs write this for an amount that is certain.
        return None
    if kind is None:
        problem = "expected Lognormal, Normal, Triangle, Uniform or Undefined; treated as no uncertainty"
        log.add(Kind.REPAIRED, "uncertainty", problem, f"{row.cell(0)}: {row.cell(at)}", row.line)
    if kind is None or not math.isfinite(amount):
        return None
    width, low, high = (float(c) if NUMBER.fullmatch(c := row.cell(at + n)) else None for n in (1, 2, 3))
    if kind in ("lognormal", "normal"):
        return spreads.lift_spread(spreads.Spread(kind, spread95=width), amount, row.cell(0), log)
    return spreads.lift_spread(spreads.Spread(kind, low, high, amount), amount, row.cell(0), log)


def lower_distribution(item: Amount, name: str, log: Log) -> list[str]:
    distribution = item.uncertainty and item.uncertainty.distribution
    spread = spreads.lower_spread(item) if distribution else None
    if not (distribution and spread and spread.kind in _KINDS):
        return CERTAIN
    kind, low, high, mode, width = spread
    encloses = low is None or high is None or low <= item.amount <= high
    if problem := u.defect(distribution, item.amount) or (
        None if encloses else "the amount is out of bounds"
    ):
        log.add(Kind.CHANGED, "uncertainty", f"{problem}, which SimaPro refuses; none is written", name)
        return CERTAIN
    if mode is not None and not math.isclose(mode, item.amount):
        log.add(Kind.CHANGED, "uncertainty", "SimaPro takes the amount for a triangle's mode", name)
    return [_KINDS[kind], f"{width or 0:.15G}", number(low or 0), number(high or 0)]


def lower_comment(item: Exchange | Parameter, language: str, log: Log) -> str:
    notes = _EXCHANGE if isinstance(item, Exchange) else _PARAMETER
    comment = flatten(notes.fold(spreads.for_notes(item, log), item.comment, language), language) or ""
    pedigree = item.uncertainty and item.uncertainty.pedigree
    stated = pedigree and _PEDIGREE.match(comment)
    if not pedigree or (stated and tuple(map(int, stated.groups()[:5])) == pedigree):
        return comment
    return f"({','.join(map(str, pedigree))},na){comment}"
