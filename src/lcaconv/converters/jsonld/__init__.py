"""openLCA's JSON-LD: one document for each entity, in a folder for each type."""

from __future__ import annotations

import re

from lcaconv.converter_kit.samples import PROCESSES, Claim, NotConverted, Sample
from lcaconv.converter_kit.traits import Traits
from lcaconv.errors import InputError
from lcaconv.formats.jsonld import FOLDERS, MANIFEST, TYPES
from lcaconv.formats.jsonld.parsing import parse
from lcaconv.pivot.formulas import OPENLCA

NAME = "jsonld"
TRAITS = Traits(
    flow_list="ecoinvent",
    unit_spellings=frozenset(
        ("lb av", "a", "d", "h", "Item(s)", "m*a", "km*a", "m2*a", "m3*a", "kg*d", "t*km", "p*km", "v*km")
    ),
    dialect=OPENLCA,
    receiver_picks_providers=True,
)

NATIVE_TYPES = ("Location", "Currency", "Parameter", "DQSystem", "SocialIndicator")
"""The pivot has no class for these, so it holds their documents."""
_WAVES = {
    "Category": 0,
    **dict.fromkeys((*NATIVE_TYPES, "Actor", "Source", "UnitGroup"), 1),
    "FlowProperty": 2,
    "Flow": 3,
    "Process": PROCESSES,
}
_NEIGHBOURS = tuple(FOLDERS[kind] for kind, wave in _WAVES.items() if wave < PROCESSES)
NOT_CONVERTED = {
    "ProductSystem": "a product system is not converted; the default providers of its processes are",
    "Project": "a project is not converted",
    "Result": "a result is not converted",
    "Epd": "an EPD of openLCA is not converted",
    "ImpactMethod": "an impact method is not converted",
    "ImpactCategory": "an impact category is not converted",
    "NwSet": "a normalisation and weighting set is not converted",
}
_ENDINGS = (".json", ".jsonld")
_BOOKKEEPING = ("context.json", "meta.info", "olca-schema.json", "categories.json")
_ATTACHMENT = re.compile(rf"(^|/)bin/({'|'.join(TYPES)})/[^/]+/")
_TYPE_FIRST = re.compile(r'\{\s*(?:"@\w+"\s*:\s*"[^"]*"\s*,\s*)*?"@type"\s*:\s*"(\w+)"')
_PIVOT = re.compile(r'\{\s*"format"\s*:\s*"lcaconv"')


def recognise(sample: Sample) -> Claim | NotConverted | None:
    path = sample.name.replace("\\", "/")
    file = path.rpartition("/")[2].lower()
    if _ATTACHMENT.search(path) and not sample.named:
        return NotConverted("a file that is attached to a data set is not converted")
    if _PIVOT.match(sample.head):
        return None
    if file in _BOOKKEEPING:
        return NotConverted(None)
    if file == MANIFEST:
        return Claim(0)
    kind = _type_of(sample, path) if sample.named or file.endswith(_ENDINGS) else None
    if kind in NOT_CONVERTED:
        return NotConverted(NOT_CONVERTED[kind])
    if kind == "Process":
        return Claim(PROCESSES, process_key(file.removesuffix(".json")), neighbours=_NEIGHBOURS)
    return Claim(_WAVES[kind]) if kind in _WAVES else None


def process_key(process_id: str) -> str:
    return f"{FOLDERS['Process']}/{process_id.lower()}"


def type_by_folder(name: str) -> str | None:
    return TYPES.get(name.replace("\\", "/").rpartition("/")[0].rpartition("/")[2])


def _type_of(sample: Sample, path: str) -> str | None:
    """A damaged file is claimed by its folder, so that reading it names the line."""
    by_folder = type_by_folder(path) if path.lower().endswith(_ENDINGS) else None
    if found := _TYPE_FIRST.match(sample.head):
        return found[1] if found[1] in FOLDERS else by_folder
    if not re.match(r'\{\s*"', sample.head):
        return None if sample.root else by_folder
    try:
        tree = parse(sample.read(), sample.name, lambda *_: None)
    except InputError:
        return by_folder
    if (stated := str(tree.get("@type"))) in FOLDERS:
        return stated
    return by_folder if "@id" in tree or "exchanges" in tree else None
