"""Distributions as EcoSpold 1 and ILCD state them: a type, two bounds, a mode and one 95% spread."""

from __future__ import annotations

import math
from typing import NamedTuple, TypeVar

from lcaconv.pivot import mending
from lcaconv.pivot import uncertainty as u
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

A = TypeVar("A", bound=Amount)
SHAPELESS = (u.Beta, u.Gamma, u.Binomial)


class Spread(NamedTuple):
    kind: str = "undefined"
    minimum: float | None = None
    maximum: float | None = None
    mode: float | None = None
    spread95: float | None = None
    """Log-normal: the squared geometric deviation. Normal: twice the deviation."""


def usable(distribution: u.Distribution | None, amount: float, name: str, log: Log) -> u.Distribution | None:
    """The distribution, unless it is degenerate. One with contradictory bounds is kept and reported."""
    if distribution is None or (problem := u.defect(distribution, amount)) is None:
        return distribution
    contradictory = isinstance(distribution, u.Triangular | u.Uniform | u.Beta) and problem != u.NOT_FINITE
    outcome = "kept as it is in its own format only" if contradictory else "treated as no uncertainty"
    log.add(Kind.REPAIRED, "uncertainty", f"{problem}; {outcome}", name)
    return distribution if contradictory else None


def with_possible_spreads(process: Process, log: Log) -> Process:
    """The process without a distribution that would stop a Monte Carlo run."""
    process, notes = mending.with_possible_spreads(process)
    for message, name in notes:
        log.add(Kind.CHANGED, "uncertainty", message, name)
    return process


def lift_spread(spread: Spread, amount: float, name: str, log: Log) -> u.Uncertainty | None:
    kind, low, high, mode, width = spread
    found: u.Distribution | None = None
    if kind == "lognormal":
        found = u.LogNormal(log_variance=(math.log(width) / 2) ** 2 if width and width > 1 else 0)
    elif kind == "normal" and width:
        found = u.Normal(variance=math.copysign(width * width / 4, width))
    elif kind == "triangular" and low is not None and high is not None and mode is not None:
        found = u.Triangular(minimum=low, mode=mode, maximum=high)
    elif kind == "uniform" and low is not None and high is not None:
        found = u.Uniform(minimum=low, maximum=high)
    elif kind != "undefined":
        log.add(
            Kind.REPAIRED, "uncertainty", f"a {kind} distribution lacks its values; it has no shape now", name
        )
    if found is None and (low is not None or high is not None or width):
        found = u.Undefined(minimum=low, maximum=high, spread95=width)
    found = usable(found, amount, name, log)
    return u.Uncertainty(distribution=found) if found else None


def guessed_mode(guess: float, low: float | None, high: float | None, name: str, log: Log) -> float | None:
    if low is None or high is None:
        return None
    mode = min(max(guess, low), high)
    log.add(
        Kind.FILLED_IN, "uncertainty", "a triangular distribution has no mode; derived", f"{name}: {mode}"
    )
    return mode


def lower_spread(item: Amount) -> Spread | None:
    match item.uncertainty and item.uncertainty.distribution:
        case u.LogNormal() as d:
            return Spread("lognormal", spread95=d.squared_gsd)
        case u.Normal() as d:
            return Spread("normal", spread95=d.twice_deviation)
        case u.Triangular() as d:
            return Spread("triangular", d.minimum, d.maximum, d.mode)
        case u.Uniform() as d:
            return Spread("uniform", d.minimum, d.maximum)
        case u.Beta() as d:
            return Spread("undefined", d.minimum, d.maximum)
        case u.Undefined() as d:
            return Spread("undefined", d.minimum, d.maximum, None, d.spread95)
        case u.Gamma() | u.Binomial():
            return Spread()
    return None


def for_notes(item: A, log: Log) -> A:
    """The item with only such a distribution as needs a note, because its fields cannot hold it."""
    known = item.uncertainty
    if known is None or known.distribution is None:
        return item
    if isinstance(known.distribution, SHAPELESS):
        message = f"the target has no {known.distribution.kind} distribution; it stands in the comment"
        log.add(Kind.CHANGED, "uncertainty", message, known.distribution)
        return item
    return item._with(uncertainty=known._with(distribution=None))


def check_note(item: Amount, stated: u.Distribution | None) -> None:
    """A distribution from a note counts only while the standard fields agree with it."""
    known = item.uncertainty
    if known and known.distribution is not stated:
        noted = known.distribution
        expected = (
            u.Undefined(minimum=noted.minimum, maximum=noted.maximum) if isinstance(noted, u.Beta) else None
        )
        if stated != expected or not isinstance(noted, SHAPELESS):
            known.distribution = stated
