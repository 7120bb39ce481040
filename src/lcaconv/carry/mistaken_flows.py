"""ILCD and JSON-LD describe a flow once, so two substances that share an id come out as one of them."""

from __future__ import annotations

from lcaconv.pivot.compartments import recognise
from lcaconv.pivot.flow import Flow

MISTAKEN = "two elementary flows have one id, and both count as the first; give each its own id"


def mistaken(meant: Flow, found: Flow) -> str | None:
    """Both in words, if a reader finds another substance or compartment under the id of the one meant."""
    if (meant.kind, meant.id) != ("elementary", found.id) or found.kind != "elementary":
        return None
    if _is_named_alike(meant, found) and _is_placed_alike(meant, found):
        return None
    return " -> ".join(f"{flow.label} [{'/'.join(flow.compartment)}]" for flow in (meant, found))


def _is_named_alike(meant: Flow, found: Flow) -> bool:
    if meant.name == found.name:
        return True
    a, b = ({_letters(name) for name in flow.name.values()} - {""} for flow in (meant, found))
    return not (a and b and a.isdisjoint(b))


def _letters(name: str) -> str:
    """Formats change white space and control characters, and cut long names."""
    return "".join(filter(str.isprintable, "".join(name.casefold().split())))[:60]


def _is_placed_alike(meant: Flow, found: Flow) -> bool:
    """In ILCD's compartments, which are the broadest: a move within one of them has its own entry."""
    a, b = recognise(tuple(meant.compartment)), recognise(tuple(found.compartment))
    return not (a and b) or a.ilcd == b.ilcd
