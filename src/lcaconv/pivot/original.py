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
    stated_property: str | None = None
    stated_unit: str | None = None
    """How the amount was typed, which holds only for the first flow."""
    turned: bool = False
    """It had the other direction with the same sign, as the two lists state this flow differently."""
    place: str | None = None
    """The location that the exchange took over from its first flow."""
    location: str | None = None
    """The location that it had before it got `place`."""
    factor: float = 1.0
    """New amount per old amount. The fields below are kept only if this is not 1."""
    amount: float | None = None
    variable: str | None = None
    formula: str | None = None
    uncertainty: Uncertainty | None = None

    def without_amount(self) -> Original:
        """For a part of the exchange, to which the first amount and its formula do not apply."""
        return self._with(amount=None, variable=None, formula=None, uncertainty=None)
