"""The one table of formats. It imports none of them, so a conversion loads only those that it uses."""

from __future__ import annotations

import re
from collections.abc import Mapping
from difflib import get_close_matches
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, cast

from lcaconv.errors import UsageError

if TYPE_CHECKING:
    from lcaconv.converter_kit.interface import Converter

PROCESSES = 3
"""Documents are read in waves, so that each finds what it refers to. Processes come last."""


class Format(NamedTuple):
    name: str
    title: str
    aliases: tuple[str, ...]
    roots: Mapping[str, int]
    """The wave of each root element."""
    one_file: tuple[str, ...] = ()
    """Endings of an output that is one file."""
    attachments: str = "external_docs"
    holds_everything: bool = False

    def converter(self) -> Converter:
        return cast("Converter", import_module(f"lcaconv.converters.{self.name}"))


_XML = (".xml", ".spold")
_MASTER_DATA = {"validProperties": 0, "validSources": 0, "validPersons": 0, "validCompanies": 0}
_MASTER_DATA |= {"validIntermediateExchanges": 1, "validElementaryExchanges": 1}
_ILCD = {
    "unitGroupDataSet": 0,
    "sourceDataSet": 0,
    "contactDataSet": 0,
    "flowPropertyDataSet": 1,
    "flowDataSet": 2,
}

FORMATS = {
    row.name: row
    for row in (
        Format("es1", "EcoSpold 1", ("ecospold1", "ecospold01", "spold1"), {"ecoSpold": PROCESSES}, _XML),
        Format(
            "es2",
            "EcoSpold 2",
            ("ecospold2", "ecospold02", "spold2"),
            {"ecoSpold": PROCESSES, **_MASTER_DATA},
            _XML,
        ),
        Format(
            "ilcd",
            "ILCD 1.1",
            ("ilcd1", "ilcd11"),
            {"processDataSet": PROCESSES, **_ILCD},
            (),
            "ILCD/external_docs",
        ),
        Format("json", "lcaconv's JSON", ("pivot",), {}, (".json",), holds_everything=True),
    )
}

PROFILES = {
    "brightway": "for bw2io: one product for each process, and nothing that it raises on",
    "openlca": "for openLCA: its reading of ILCD's spread field",
    "simapro": "for SimaPro: the lengths of EcoSpold 1.0",
}


def suggestion(name: str, known: Mapping[str, str]) -> str:
    close = get_close_matches(name.lower(), known, n=1, cutoff=0.5)
    hint = f" Did you mean {known[close[0]]!r}?" if close else ""
    return f"{hint} Choose from {', '.join(dict.fromkeys(known.values()))}."


def find_format(name: str) -> Format:
    known = {alias: row.name for row in FORMATS.values() for alias in (row.name, *row.aliases)}
    plain = re.sub(r"[\s._-]|(?<=spold)v(?=\d)", "", name.lower())
    if plain not in known:
        raise UsageError(f"{name!r} is not a format.{suggestion(plain, known)}")
    return FORMATS[known[plain]]
