"""Uncertainty in the terms of stats_arrays, and back."""

from __future__ import annotations

import math
from array import array

from lcaconv.brightway.vocabulary import Data
from lcaconv.pivot import uncertainty as u
from lcaconv.pivot.flow import Amount
from lcaconv.reporting.entries import Kind, Log

TYPE = "uncertainty type"
FIELDS = (TYPE, "uncertainty_type", "loc", "scale", "shape", "minimum", "maximum", "negative", "pedigree")
_LOGNORMAL, _NORMAL, _UNIFORM, _TRIANGULAR, _BERNOULLI, _GAMMA, _BETA, _PERT = 2, 3, 4, 5, 6, 9, 10, 13
_SCORES = (
    "reliability",
    "completeness",
    "temporal correlation",
    "geographical correlation",
    "further technological correlation",
)


def lower_uncertainty(item: Amount, name: str, log: Log) -> Data:
    known = item.uncertainty
    if known is None:
        return {}
    fields = _fields(known.distribution, item.amount, name, log)
    if fields and not _fits_32_bits(fields):
        log.add(Kind.CHANGED, "uncertainty", "Brightway's 32 bits cannot hold the spread; left out", name)
        fields = {}
    if known.pedigree:
        fields["pedigree"] = dict(zip(_SCORES, known.pedigree, strict=True))
    return fields


def _fields(d: u.Distribution | None, amount: float, name: str, log: Log) -> Data:
    match d:
        case u.LogNormal() if amount:
            scale = math.sqrt(d.log_variance)
            return {TYPE: _LOGNORMAL, "loc": math.log(abs(amount)), "scale": scale, "negative": amount < 0}
        case u.Normal():
            return {TYPE: _NORMAL, "loc": amount, "scale": math.sqrt(d.variance)}
        case u.Uniform():
            return {TYPE: _UNIFORM, "loc": amount, "minimum": d.minimum, "maximum": d.maximum}
        case u.Triangular():
            return {TYPE: _TRIANGULAR, "loc": d.mode, "minimum": d.minimum, "maximum": d.maximum}
        case u.Beta():
            alpha = 1 + 4 * (d.mode - d.minimum) / (d.maximum - d.minimum)
            return {TYPE: _BETA, "loc": alpha, "shape": 6 - alpha, "minimum": d.minimum, "maximum": d.maximum}
        case u.Gamma():
            # stats_arrays mirrors the offset too.
            shift = -d.shift if d.scale < 0 else d.shift
            return {
                TYPE: _GAMMA,
                "loc": shift,
                "shape": d.shape,
                "scale": abs(d.scale),
                "negative": d.scale < 0,
            }
        case u.Binomial(n=1, factor=1):
            return {TYPE: _BERNOULLI, "loc": d.p, "negative": False}
        case u.Binomial():
            message = "stats_arrays has no binomial distribution; a normal one has its mean and variance"
            log.add(Kind.CHANGED, "uncertainty", message, name)
            deviation = abs(d.factor) * math.sqrt(d.n * d.p * (1 - d.p))
            return {TYPE: _NORMAL, "loc": d.factor * d.n * d.p, "scale": deviation}
    return {}


def _fits_32_bits(fields: Data) -> bool:
    """One spread that is rounded to nothing stops every Monte Carlo run of the database."""
    defaults = {"loc": 0.0, "scale": 1.0, "minimum": 0.0, "maximum": 1.0}
    _, scale, low, high = rounded = array("f", [fields.get(key, value) for key, value in defaults.items()])
    return all(map(math.isfinite, rounded)) and scale > 0 and low < high


def lift_uncertainty(data: Data, amount: float, name: str, log: Log) -> u.Uncertainty | None:
    kind = data.get("uncertainty_type", data.get(TYPE))
    values = {key: float(v) for key in FIELDS[2:7] if (v := data.get(key)) is not None and v == v}
    found = None
    if kind not in (None, 0, 1):
        found = _distribution(kind, values, amount, bool(data.get("negative", amount < 0)))
        problem = u.defect(found, amount) if found else "no format has this distribution, or it lacks a value"
        if problem:
            log.add(Kind.LOST, "uncertainty", problem, f"{name}: type {kind}")
            found = None
        elif _departs(kind, values, amount):
            message = "the distribution is now centred on the amount, and has no bounds"
            log.add(Kind.CHANGED, "uncertainty", message, name)
    stated = data.get("pedigree")
    scores = [stated.get(key) for key in _SCORES] if isinstance(stated, dict) else [None]
    pedigree = scores if all(score in range(1, 6) for score in scores) else None
    if not (found or pedigree):
        return None
    return u.Uncertainty.model_validate({"distribution": found, "pedigree": pedigree})


def _distribution(kind: object, v: dict[str, float], amount: float, negative: bool) -> u.Distribution | None:
    try:
        if kind == _LOGNORMAL:
            return u.LogNormal(log_variance=v["scale"] * v["scale"])
        if kind == _NORMAL:
            return u.Normal(variance=v["scale"] * v["scale"])
        if kind == _UNIFORM:
            return u.Uniform(minimum=v["minimum"], maximum=v["maximum"])
        if kind == _TRIANGULAR:
            return u.Triangular(minimum=v["minimum"], mode=v.get("loc", amount), maximum=v["maximum"])
        if kind == _BERNOULLI:
            return u.Binomial(n=1, p=v["loc"])
        if kind == _GAMMA:
            gamma = u.Gamma(shape=v["shape"], scale=v["scale"], shift=v.get("loc", amount))
            return gamma._with(scale=-gamma.scale, shift=-gamma.shift) if negative else gamma
        if kind == _BETA and math.isclose(v["loc"] + v["shape"], 6):
            low, high = v.get("minimum", 0.0), v.get("maximum", 1.0)
            return u.Beta(minimum=low, mode=low + (high - low) * (v["loc"] - 1) / 4, maximum=high)
        if kind == _PERT and v.get("scale", 4) == 4 == v.get("shape", 4):
            return u.Beta(minimum=v["minimum"], mode=v["loc"], maximum=v["maximum"])
    except KeyError:
        pass
    return None


def _departs(kind: object, values: dict[str, float], amount: float) -> bool:
    """In Brightway these two can be cut, or lie elsewhere than their amount."""
    if kind not in (_LOGNORMAL, _NORMAL):
        return False
    centre = math.log(abs(amount)) if kind == _LOGNORMAL else amount
    is_centred = math.isclose(values.get("loc", centre), centre, abs_tol=0.01 * values["scale"])
    return not is_centred or "minimum" in values or "maximum" in values
