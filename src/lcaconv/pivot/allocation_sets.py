"""Ways to allocate that a process offers beside its default one."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from lcaconv.pivot.base import Model


class AllocationSet(Model):
    """The default method's shares are not here, but on the exchanges."""

    method: Literal["physical", "economic", "other"]
    """`other` is also causal allocation, which shares each exchange in a way of its own."""
    shares: dict[str, float] = Field(default_factory=dict)
    """Percent of the whole process, by the id of the product's exchange."""
    by_exchange: dict[str, dict[str, float]] = Field(default_factory=dict)
    """Likewise for single exchanges, by their id."""
