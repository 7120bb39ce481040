"""What an ordinary openLCA database has already. An import keeps those, and finds them by id alone."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple

UNIT_IDS = Path(__file__).with_name("unit_ids.txt")
"""Written by scripts/openlca_unit_ids.py."""

ECOINVENT_QUALITY_SYSTEM = "e7ac7cf6-5457-453e-99f9-d889826fffe8"
DOLLAR_UNIT = "a24e8745-d867-449e-a6a2-3fdbde687125"
CURRENCY_IDS = {"USD": "505a07ff-16d7-4a83-b131-66998dad1732", "EUR": "7de74e65-ff97-404f-bf57-5d2a9134fb43"}


class ReferenceGroup(NamedTuple):
    id: str
    measures: str
    units: tuple[str, ...]
    """The reference unit first. Left out are those whose factor openLCA rounds or mistakes, such as btu."""
    properties: dict[str, str]
    """Names by id, the usual one first."""


def _group(key: str, measures: str, units: str, *properties: str) -> ReferenceGroup:
    return ReferenceGroup(key, measures, tuple(units.split(",")), {p[:36]: p[37:] for p in properties})


GROUPS = (
    _group(
        "93a60a57-a4c8-11da-a746-0800200c9a66",
        "mass",
        "kg,t,g,mg,ug,ng,pg,lb av,oz av,oz t",
        "93a60a56-a3c8-11da-a746-0800200b9a66 Mass",
    ),
    _group(
        "93a60a57-a3c8-11da-a746-0800200c9a66",
        "energy",
        "MJ,J,kJ,GJ,TJ,PJ,Wh,kWh,MWh,TOE,TCE",
        "f6811440-ee37-11de-8a39-0800200c9a66 Energy",
        "93a60a56-a3c8-11da-a746-0800200c9a66 Net calorific value",
        "93a60a56-a3c8-14da-a746-0800200c9a66 Gross calorific value",
    ),
    _group(
        "93a60a57-a3c8-12da-a746-0800200c9a66",
        "volume",
        "m3,l,hl,dl,cl,ml,ul,bbl,gal (US liq),gal (US fl),gal (Imp)",
        "93a60a56-a3c8-22da-a746-0800200c9a66 Volume",
    ),
    _group(
        "93a60a57-a3c8-18da-a746-0800200c9a66",
        "area",
        "m2,mm2,cm2,dm2,ha,km2,in2,ft2",
        "93a60a56-a3c8-19da-a746-0800200c9a66 Area",
    ),
    _group(
        "838aaa22-0117-11db-92e3-0800200c9a66",
        "length",
        "m,mm,cm,dm,km,in,ft,yd,mi,nmi",
        "838aaa23-0117-11db-92e3-0800200c9a66 Length",
    ),
    _group(
        "af638906-3ec7-4314-8de7-f76039f2dd01",
        "time",
        "h,s,min,d,a",
        "c0447923-0e60-4b3c-97c2-a86dddd9eea5 Time",
    ),
    _group(
        "5beb6eed-33a9-47b8-9ede-1dfe8f679159",
        "number",
        "Item(s),Dozen(s)",
        "01846770-4cfe-4a25-8ad9-919d8d378345 Number",
    ),
    _group(
        "93a60a57-a3c8-16da-a746-0800200c9a66",
        "radioactivity",
        "kBq,Bq,mBq,Ci",
        "93a60a56-a3c8-17da-a746-0800200c9a66 Radioactivity",
    ),
    _group(
        "93a60a57-a3c8-20da-a746-0800200c9a66",
        "area*time",
        "m2*a,m2*d,ha*a,km2*a",
        "93a60a56-a3c8-21da-a746-0800200c9a66 Area*Time",
    ),
    _group(
        "93a60a57-a3c8-23da-a746-0800200c9a66",
        "volume*time",
        "m3*a,m3*d,l*a,l*d",
        "441238a3-ba09-46ec-b35b-c30cfba746d1 Volume*Time",
    ),
    _group(
        "326eb58b-e5b3-4cea-b45a-2398c25109f8",
        "length*time",
        "m*a,km*a",
        "b7ffb330-95a8-4815-a78c-47fcdee3b768 Length*Time",
    ),
    _group(
        "59f191d6-5dd3-4553-af88-1a32accfe308",
        "mass*time",
        "kg*d,kg*a,t*d,t*a",
        "4e10f566-0358-489a-8e3a-d687b66c50e6 Mass*Time",
    ),
    _group(
        "838aaa21-0117-11db-92e3-0800200c9a66",
        "mass*length",
        "t*km,kg*km,t*mi,t*nmi",
        "838aaa20-0117-11db-92e3-0800200c9a66 Mass transport",
    ),
    _group(
        "11d161f0-37e3-4d49-bf7a-ff4f31a9e5c7",
        "person*length",
        "p*km,p*mi",
        "8766e10f-9f41-4db0-8173-ad0d002a5b98 Person transport",
    ),
    _group(
        "5454b231-270e-45e6-89b2-7f4f3e482245",
        "number*length",
        "Items*km,Items*mi,Items*nmi",
        "0ddc622a-bc4a-4cf8-a551-9e112864b77f Item transport",
    ),
    _group(
        "ff8ed45d-bbfb-4531-8c7b-9b95e52bd41d",
        "volume*length",
        "m3*km,l*km,m3*mi,l*mi",
        "64771383-534c-4051-84ca-e195564d5425 Volume transport",
    ),
    _group(
        "da299c4d-1741-4da8-9fbd-5ccfb5e1d688",
        "currency",
        "USD",
        "fdfecf14-ff8a-4e17-b2b2-f938c4b5cc27 Market value",
    ),
)
GROUPS_BY_ID = {group.id: group for group in GROUPS}
GROUPS_BY_PROPERTY = {key: group for group in GROUPS for key in group.properties}


@cache
def unit_ids(group_id: str) -> dict[str, str]:
    """By each name and synonym, of all units that a reference group has."""
    group = GROUPS_BY_ID.get(group_id)
    rows = [line.split("|") for line in UNIT_IDS.read_text(encoding="utf-8").splitlines()] if group else []
    return {name: row[1] for row in rows if group and row[0] == group.units[0] for name in row[2:]}
