"""What an exchange was before flow mapping."""

from __future__ import annotations

from lcaconv.pivot.base import Model
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.uncertainty import Uncertainty


class Original(Model):
    """An exchange before its elementary flow was moved to another flow list."""

    flow: Flow | None = None
    """None if the other list has no such flow, and the exchange stayed as it was."""
    unit: str | None = None
    factor: float = 1.0
    """New amount per old amount. The fields below are kept only if this is not 1."""
    amount: float | None = None
    variable: str | None = None
    formula: str | None = None
    uncertainty: Uncertainty | None = None
