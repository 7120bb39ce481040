"""The tables of formats and profiles. They import none of them, so a conversion loads only what it uses."""

from __future__ import annotations

import re
from collections.abc import Mapping
from difflib import get_close_matches
from typing import NamedTuple

from lcaconv.errors import UsageError


class Format(NamedTuple):
    name: str
    title: str
    aliases: tuple[str, ...]
    package: str
    """Its converter, which says all the rest."""


FORMATS = {
    row.name: row
    for row in (
        Format("es1", "EcoSpold 1", ("ecospold1", "ecospold01", "spold1"), "lcaconv.converters.es1"),
        Format("es2", "EcoSpold 2", ("ecospold2", "ecospold02", "spold2"), "lcaconv.converters.es2"),
        Format("ilcd", "ILCD 1.1", ("ilcd1", "ilcd11"), "lcaconv.converters.ilcd"),
        Format("jsonld", "openLCA JSON-LD", ("olca", "olcajson", "olcaschema"), "lcaconv.converters.jsonld"),
        Format("simapro", "SimaPro CSV", ("simaprocsv",), "lcaconv.converters.simapro"),
        Format("json", "lcaconv's JSON", ("pivot",), "lcaconv.converters.json"),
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
