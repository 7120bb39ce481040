"""EcoSpold 1: process and elementary flow data sets."""

from __future__ import annotations

from lcaconv.converter_kit.samples import Claim, Sample, holds_activities
from lcaconv.converter_kit.traits import Traits

SPLIT_ABOVE = 2 * 1024**2

TRAITS = Traits(
    flow_list="ecoinvent",
    unit_spellings=frozenset(
        ("lb", "a", "d", "h", "unit", "ma", "km*year", "m2a", "m3a", "kg*day", "tkm", "pkm", "vkm")
    ),
    one_reference=True,
    flows_inline=True,
    one_file=(".xml", ".spold"),
    has_ids=False,
    numbers_data_sets=True,
)


def recognise(sample: Sample) -> Claim | None:
    if sample.root != "ecoSpold" or holds_activities(sample):
        return None
    return Claim(in_pieces=sample.size > SPLIT_ABOVE)
