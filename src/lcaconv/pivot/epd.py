"""What an environmental product declaration states beyond an inventory."""

from __future__ import annotations

from lcaconv.pivot.base import Model, Text, text_field


class ModuleAmount(Model):
    """The value for one stage of the life cycle, such as ``A1-A3``, per declared unit of the product."""

    module: str
    scenario: str | None = None
    amount: float | None = None
    """None if the module is listed, but its value is not declared."""
    unit: str | None = None
    """As declared. It stays when its exchange is stated in another unit."""
    remark: str | None = None
    """What stands in place of a number, such as ``ND``."""

    @property
    def label(self) -> str:
        return f"{self.module} ({self.scenario})" if self.scenario else self.module


class Scenario(Model):
    """One of several ways in which a module can go. Those of one group exclude each other."""

    name: str
    group: str | None = None
    default: bool = False
    description: Text = text_field()
