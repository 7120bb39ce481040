"""ILCD 1.1: processes, and the five kinds of data set that they refer to."""

from __future__ import annotations

from lcaconv.converter_kit.samples import Claim, NotConverted, Sample
from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot.formulas import OPENLCA

DIALECT = OPENLCA
TRAITS = Traits(
    flow_list="ef-3.1",
    unit_spellings=frozenset(
        ("lb av", "a", "d", "h", "Item(s)", "m*a", "km*a", "m2*a", "m3*a", "kg*d", "t*km", "p*km", "v*km")
    ),
    dialect=DIALECT,
    attachments="ILCD/external_docs",
    versions_share_id=True,
    units_in_flows=True,
    receiver_picks_providers=True,
    reminder_flows=True,
)

_WAVES = {
    "unitGroupDataSet": 0,
    "sourceDataSet": 0,
    "contactDataSet": 0,
    "flowPropertyDataSet": 1,
    "flowDataSet": 2,
}
_NEIGHBOURS = ("flows", "flowproperties", "unitgroups", "sources", "contacts")
_NOT_CONVERTED = {
    "CategorySystem": NotConverted(None),
    "ILCDLocations": NotConverted(None),
    "LCIAMethodDataSet": NotConverted("an impact method is not converted"),
    "lifeCycleModelDataSet": NotConverted("a life cycle model is not converted"),
}


def recognise(sample: Sample) -> Claim | NotConverted | None:
    if sample.root == "processDataSet":
        return Claim(neighbours=_NEIGHBOURS)
    return Claim(_WAVES[sample.root]) if sample.root in _WAVES else _NOT_CONVERTED.get(sample.root)
