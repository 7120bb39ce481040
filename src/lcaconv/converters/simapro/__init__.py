"""SimaPro CSV: processes and product stages."""

from __future__ import annotations

import re

from lcaconv.converter_kit.samples import Claim, NotConverted, Sample
from lcaconv.converter_kit.traits import Traits
from lcaconv.errors import InputError
from lcaconv.pivot.formulas import Dialect

SPLIT_ABOVE = 1024**2

TRAITS = Traits(
    flow_list="simapro",
    unit_spellings=frozenset(("p", "my", "kmy", "m2a", "m3y", "tkm", "personkm", "year", "day")),
    dialect=Dialect(),
    one_file=(".csv",),
    joined_as="processes.csv",
    carry_beside=True,
    encoding="cp1252",
    has_ids=False,
)

_HEADER = re.compile(r"(?:^|[\r\n])[ \"]*\{\s*CSV separator\s*:", re.I)
_METHODS = re.compile(
    r"[\r\n]\"?(?:\{m\w*thod\w*\}|[;,\t]*[\r\n]Method\"?[;,\t]*[\r\n]+[;,\t\r\n]*\"?Name)", re.I
)
_SPREADSHEET = re.compile(r"\"?SimaPro \d[\d.]*\"?[;,\t]")
_EXPORT = "In SimaPro, choose File > Export, and there the data format 'SimaPro CSV'"


def recognise(sample: Sample) -> Claim | NotConverted | None:
    head = sample.head
    if sample.root:
        return None
    if _SPREADSHEET.match(head):
        raise InputError(f"is in SimaPro's spreadsheet layout, which lacks units and parameters. {_EXPORT}")
    if not _HEADER.search(head):
        if head.lstrip('"').startswith("{SimaPro "):
            raise InputError(f"is from SimaPro, but has no line {{CSV separator: ...}}. {_EXPORT}")
        return None
    if _METHODS.search(head):
        return NotConverted("holds impact methods, which are not converted")
    return Claim(in_pieces=sample.size > SPLIT_ABOVE)
