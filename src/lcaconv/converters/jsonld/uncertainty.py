"""Distributions and pedigree scores. The amount is the centre, whatever centre a file states."""

from __future__ import annotations

import math
import re
from typing import Any, TypeVar

from lcaconv.converter_kit import spreads
from lcaconv.converters.jsonld.reference_data import ECOINVENT_QUALITY_SYSTEM
from lcaconv.converters.jsonld.values import tidy
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot import uncertainty as u
from lcaconv.pivot.flow import Amount
from lcaconv.reporting.entries import Kind, Log

A = TypeVar("A", bound=Amount)
QUALITY_SYSTEM = m.Ref(type="DQSystem", id=ECOINVENT_QUALITY_SYSTEM, name="ecoinvent data quality system")
_PEDIGREE = re.compile(r"\(([1-5]);([1-5]);([1-5]);([1-5]);([1-5])(?:;[^;]*)?\)")
_INDICATORS = (
    "Reliability",
    "Completeness",
    "Temporal correlation",
    "Geographical correlation",
    "Further technological correlation",
)
_WRITTEN = (u.LogNormal, u.Normal, u.Triangular, u.Uniform)


def lift_uncertainty(item: Amount, x: m.Uncertainty | None, name: str, log: Log) -> None:
    """The standard field counts for more than a note that the item has been given."""
    if x is None or x.distribution_type in (None, "NONE"):
        return
    low, high = x.minimum, x.maximum
    found: u.Distribution
    if x.distribution_type == "LOG_NORMAL_DISTRIBUTION" and x.geom_sd is not None:
        if x.geom_sd == 1:
            return
        found = u.LogNormal(log_variance=math.log(x.geom_sd) ** 2 if x.geom_sd > 1 else 0.0)
    elif x.distribution_type == "NORMAL_DISTRIBUTION" and x.sd is not None:
        found = u.Normal(variance=math.copysign(x.sd * x.sd, x.sd))
    elif x.distribution_type == "UNIFORM_DISTRIBUTION" and low is not None and high is not None:
        found = u.Uniform(minimum=low, maximum=high)
    elif x.distribution_type == "TRIANGLE_DISTRIBUTION" and low is not None and high is not None:
        mode = spreads.guessed_mode(item.amount, low, high, name, log) if x.mode is None else x.mode
        found = u.Triangular(minimum=low, mode=mode or 0.0, maximum=high)
    else:
        message = "the distribution is unknown or lacks its values; treated as no uncertainty"
        log.add(Kind.REPAIRED, "uncertainty", message, f"{name}: {x.distribution_type}")
        return
    if usable := spreads.usable(found, item.amount, name, log):
        item.uncertainty = (item.uncertainty or u.Uncertainty())._with(distribution=usable)


def lower_uncertainty(item: Amount) -> m.Uncertainty | None:
    stated: dict[str, Any]
    match item.uncertainty and item.uncertainty.distribution:
        case u.LogNormal(log_variance=variance):
            deviation = math.exp(min(math.sqrt(max(variance, 0)), 700))
            kind, stated = "LOG_NORMAL", {"geom_mean": item.amount, "geom_sd": tidy(deviation)}
        case u.Normal(variance=variance):
            kind, stated = "NORMAL", {"mean": item.amount, "sd": tidy(math.sqrt(max(variance, 0)))}
        case u.Triangular(minimum=low, mode=mode, maximum=high):
            kind, stated = "TRIANGLE", {"minimum": tidy(low), "mode": tidy(mode), "maximum": tidy(high)}
        case u.Uniform(minimum=low, maximum=high):
            kind, stated = "UNIFORM", {"minimum": tidy(low), "maximum": tidy(high)}
        case _:
            return None
    return m.Uncertainty(type="Uncertainty", distribution_type=f"{kind}_DISTRIBUTION", **stated)


def for_notes(item: A, log: Log) -> A:
    """The item with only such a distribution as openLCA has no fields for."""
    known = item.uncertainty
    if known is None or known.distribution is None:
        return item
    if isinstance(known.distribution, _WRITTEN):
        return item._with(uncertainty=known._with(distribution=None))
    message = f"the target has no {known.distribution.kind} distribution; it stands in the comment"
    log.add(Kind.CHANGED, "uncertainty", message, known.distribution)
    return item


def lift_pedigree(item: Amount, entry: str) -> None:
    """Only for ecoinvent's system: the US EPA's also has five scores, with other meanings."""
    if found := _PEDIGREE.fullmatch(entry.replace(" ", "")):
        item.uncertainty = (item.uncertainty or u.Uncertainty())._with(
            pedigree=tuple(map(int, found.groups()))
        )


def lower_pedigree(item: Amount) -> str | None:
    scores = item.uncertainty and item.uncertainty.pedigree
    return f"({';'.join(map(str, scores))})" if scores else None


def quality_system() -> m.Entity:
    """ecoinvent's system, for a database that lacks it. A factor is a squared geometric deviation."""

    def score(indicator: int, value: int) -> m.Tree:
        scores: Any = tuple(value if place == indicator else 1 for place in range(len(_INDICATORS)))
        factor = math.exp(2 * math.sqrt(u.pedigree_log_variance(scores)))
        return {"position": value, "label": str(value), "uncertainty": round(factor, 2)}

    indicators = [
        {"name": name, "position": place + 1, "scores": [score(place, value) for value in range(1, 6)]}
        for place, name in enumerate(_INDICATORS)
    ]
    return m.Entity.model_validate(
        QUALITY_SYSTEM.tree() | {"hasUncertainties": True, "indicators": indicators}
    )
