"""ecoinvent's flows under the names that SimaPro's methods know. scripts/simapro_names.py makes the table."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from lcaconv.flowlists.results import Match
from lcaconv.pivot.compartments import medium


@cache
def _names() -> dict[tuple[str, str], str]:
    lines = Path(__file__).with_suffix(".tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return {(place, own): name for place, own, name in rows}


def renamed(match: Match) -> Match:
    flow = match.flow
    name = _names().get((medium(tuple(flow.compartment)) or "", flow.label))
    return match._replace(flow=flow._with(name={"en": name})) if name else match
