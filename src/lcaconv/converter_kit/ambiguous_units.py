"""Units for which ILCD's reference ids cannot be trusted."""

from lcaconv.pivot import units


def is_ambiguous(unit: str | None) -> bool:
    """The ids of days mean hours in openLCA, and those of the euro mean dollars."""
    return unit in ("EUR", "USD") or any(units.factor(unit, other) for other in ("d", "EUR 2000"))
