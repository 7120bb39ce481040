"""Distributions. None repeats the amount that it belongs to, and each is in that amount's unit."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Annotated, Literal, TypeAlias

from pydantic import Field, field_serializer

from lcaconv.pivot.base import Model, Text, text_field

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class LogNormal(Model):
    """The amount is the median. A negative amount mirrors the distribution."""

    kind: Literal["lognormal"] = "lognormal"
    log_variance: float
    """The total variance of ln x, pedigree included."""
    basic_log_variance: float | None = None

    @property
    def squared_gsd(self) -> float:
        """The 95% interval reaches from the amount divided by this to the amount times this."""
        return math.exp(min(2 * math.sqrt(max(self.log_variance, 0)), 700))


class Normal(Model):
    """The amount is the mean."""

    kind: Literal["normal"] = "normal"
    variance: float
    """The total variance, pedigree included, in the square of the amount's unit."""
    basic_variance: float | None = None

    @property
    def twice_deviation(self) -> float:
        return 2 * math.sqrt(max(self.variance, 0))


class Triangular(Model):
    kind: Literal["triangular"] = "triangular"
    minimum: float
    mode: float
    maximum: float


class Uniform(Model):
    kind: Literal["uniform"] = "uniform"
    minimum: float
    maximum: float


class Beta(Model):
    """A beta-PERT distribution: its two shapes follow from the mode and sum to 6."""

    kind: Literal["beta"] = "beta"
    minimum: float
    mode: float
    maximum: float


class Gamma(Model):
    """``shift + scale * x`` for a standard gamma x. A negative scale, which no file holds, mirrors it."""

    kind: Literal["gamma"] = "gamma"
    shape: float
    scale: float
    shift: float = 0.0


class Binomial(Model):
    """The number of successes, times a factor that is 1 in every file."""

    kind: Literal["binomial"] = "binomial"
    n: int
    p: float
    factor: float = 1.0


class Undefined(Model):
    """Bounds or a spread without a shape."""

    kind: Literal["undefined"] = "undefined"
    minimum: float | None = None
    maximum: float | None = None
    spread95: float | None = None


Distribution: TypeAlias = Annotated[
    LogNormal | Normal | Triangular | Uniform | Beta | Gamma | Binomial | Undefined,
    Field(discriminator="kind"),
]

# The variance of ln x that scores 1 to 5 add (ecoinvent 3 data quality guideline, table 10.5).
_PEDIGREE_VARIANCES = (
    (0, 0.0006, 0.002, 0.008, 0.04),
    (0, 0.0001, 0.0006, 0.002, 0.008),
    (0, 0.0002, 0.002, 0.008, 0.04),
    (0, 0.000025, 0.0001, 0.0006, 0.002),
    (0, 0.0006, 0.008, 0.04, 0.12),
)
Score: TypeAlias = Annotated[int, Field(ge=1, le=5)]
Pedigree: TypeAlias = tuple[Score, Score, Score, Score, Score]
"""Reliability, completeness, and temporal, geographical and technological correlation; 1 is best."""


def pedigree_log_variance(pedigree: Pedigree) -> float:
    return sum(row[score - 1] for row, score in zip(_PEDIGREE_VARIANCES, pedigree, strict=True))


class Uncertainty(Model):
    distribution: Distribution | None = Field(default=None, title="Distribution")
    pedigree: Pedigree | None = Field(default=None, title="Pedigree")
    comment: Text = text_field("Uncertainty")

    @field_serializer("distribution")
    def _with_kind(self, distribution: Distribution | None) -> dict[str, float | int | str] | None:
        # Defaults are left out when the pivot is saved, but `kind` is what tells distributions apart.
        if distribution is None:
            return None
        return {name: value for name, value in distribution.__dict__.items() if value is not None}

    def scaled(self, factor: float) -> Uncertainty:
        """The uncertainty of ``factor`` times the amount. A negative factor flips the sign."""
        if self.distribution is None or factor == 1:
            return self
        return self._with(distribution=_scaled(self.distribution, factor))

    def sample(self, amount: float, size: int, seed: int | None = None) -> NDArray[np.float64]:
        """Random values around an amount. Without a shape, all equal the amount."""
        import numpy as np

        rng = np.random.default_rng(seed)
        match self.distribution:
            case LogNormal(log_variance=variance):
                return amount * rng.lognormal(0, math.sqrt(variance), size)
            case Normal(variance=variance):
                return rng.normal(amount, math.sqrt(variance), size)
            case Triangular(minimum=low, mode=mode, maximum=high) if low < high:
                return rng.triangular(low, min(max(mode, low), high), high, size)
            case Uniform(minimum=low, maximum=high) if low < high:
                return rng.uniform(low, high, size)
            case Beta(minimum=low, mode=mode, maximum=high) if low < high:
                p = 1 + 4 * (mode - low) / (high - low)
                return low + (high - low) * rng.beta(p, 6 - p, size)
            case Gamma(shape=shape, scale=scale, shift=shift):
                return shift + scale * rng.standard_gamma(shape, size)
            case Binomial(n=n, p=p, factor=factor):
                return factor * rng.binomial(n, p, size).astype(np.float64)
        return np.full(size, amount, dtype=np.float64)


def _scaled(d: Distribution, k: float) -> Distribution:
    def times(value: float | None, factor: float = k) -> float | None:
        return None if value is None else value * factor

    if isinstance(d, LogNormal):
        return d
    if isinstance(d, Normal):
        return d._with(variance=d.variance * k * k, basic_variance=times(d.basic_variance, k * k))
    if isinstance(d, Gamma):
        return d._with(scale=d.scale * k, shift=d.shift * k)
    if isinstance(d, Binomial):
        return d._with(factor=d.factor * k)
    low, high = (d.minimum, d.maximum) if k >= 0 else (d.maximum, d.minimum)
    bounds = {"minimum": times(low), "maximum": times(high)}
    if isinstance(d, Undefined):
        return d._with(**bounds, spread95=times(d.spread95, abs(k)))
    return d._with(**bounds) if isinstance(d, Uniform) else d._with(**bounds, mode=d.mode * k)


NOT_FINITE = "a value is not finite"


def defect(d: Distribution, amount: float) -> str | None:
    """What makes a distribution impossible for an amount, if anything."""
    if not all(math.isfinite(value) for value in d.__dict__.values() if type(value) is float):
        return NOT_FINITE
    match d:
        case LogNormal() if amount == 0:
            return "a log-normal amount cannot be 0"
        case LogNormal(log_variance=variance) if variance <= 0:
            return "a log-normal distribution needs a spread"
        case Normal(variance=variance) if variance < 0:
            return "the variance is negative"
        case Triangular() | Uniform() | Beta() if d.minimum > d.maximum:
            return "the minimum is above the maximum"
        case Triangular() | Uniform() | Beta() if d.minimum == d.maximum:
            return "the bounds are equal"
        case Triangular() | Beta() if not d.minimum <= d.mode <= d.maximum:
            return "the mode lies outside the bounds"
        case Gamma() if d.shape <= 0 or d.scale == 0:
            return "shape and scale must be positive"
        case Binomial() if d.n < 0 or not 0 <= d.p <= 1:
            return "n must not be negative, and p must lie between 0 and 1"
    return None
