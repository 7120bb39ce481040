"""What an environmental product declaration states beyond an inventory."""

from __future__ import annotations

from lcaconv.pivot.base import Model


class ModuleAmount(Model):
    """The value for one stage of the life cycle, such as ``A1-A3``, in the unit of what it belongs to."""

    module: str
    scenario: str | None = None
    amount: float | None = None
    """None if the module is listed, but its value is not declared."""
