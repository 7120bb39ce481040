"""What the documents of a package look up in those that were read before them."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, cached_property
from itertools import product
from string import ascii_uppercase

from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.texts import stripped
from lcaconv.converters.jsonld import NAME
from lcaconv.converters.jsonld.layout import JsonLdLayout
from lcaconv.converters.jsonld.lift_parameters import Definitions, global_definitions
from lcaconv.converters.jsonld.measures import Measures
from lcaconv.converters.jsonld.reference_data import CURRENCY_IDS
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot.ids import as_uuid, derive_id

REFERENCE_FACTOR = "reference factor"
"""The kind of aside for a flow whose reference property has another factor than 1."""
CODED = "coded"
"""The kind of aside for a location or currency."""
GLOBAL_PARAMETER = "global parameter"
"""The kind of aside that holds the root of a package, and a document of its global parameters."""
_REGIONS = ("GLO", "RoW", "RER", "RNA", "RLA", "RAS", "RAF", "RME")


def id_of(ref: m.Ref | None) -> str | None:
    return as_uuid(ref.id) if ref and ref.id and ref.id.strip() else None


def root_of(file: str) -> str:
    return "/".join(re.split(r"[/\\]", file)[:-2])


@cache
def _usual_codes() -> dict[str, str]:
    """A location's id follows from its code, so that of a country is known without its document."""
    codes = (*map("".join, product(ascii_uppercase, repeat=2)), *_REGIONS)
    return {derive_id(code): code for code in codes}


def category_path(ref: m.Tree, library: Library) -> str | None:
    """Schema 1 refers to a category, which refers to its parent. Without them, the copies tell."""
    levels: list[str] = []
    seen = set()
    node: object = ref
    while isinstance(node, dict) and (key := str(node.get("@id"))) not in seen:
        seen.add(key)
        known = library.asides.get(("Category", key), node)
        levels.append(str(known.get("name") or ""))
        node = known.get("category")
        if node is None and isinstance(known.get("categoryPath"), list):
            levels += map(str, reversed(known["categoryPath"]))
    levels += [node] if isinstance(node, str) else []
    return "/".join(filter(None, map(str.strip, reversed(levels)))) or None


class Package:
    """It remembers its answers. The waves see to it that each is asked for only once it is final."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.measures = Measures(library.quantities, library.unit_groups)
        self._global_parameters: dict[str, Definitions] = {}

    @classmethod
    def of(cls, library: Library) -> Package:
        package: Package | None = library.asides.get((NAME, "package"))
        if package is None or package.library is not library:
            package = library.asides[NAME, "package"] = cls(library)
        return package

    @cached_property
    def layout(self) -> JsonLdLayout:
        """For lowering what was just lifted."""
        return JsonLdLayout(measures=Measures(self.library.quantities, self.library.unit_groups))

    def global_parameters(self, file: str) -> Definitions:
        """Of two with one name, that of the file's own package counts."""
        if (root := root_of(file)) not in self._global_parameters:
            known = [value for (kind, _), value in self.library.asides.items() if kind == GLOBAL_PARAMETER]
            known.sort(key=lambda pair: pair[0] == root)
            self._global_parameters[root] = global_definitions(tree for _, tree in known)
        return self._global_parameters[root]

    def location(self, ref: m.Ref | None) -> str | None:
        return self._code(ref, _usual_codes) if ref else None

    def currency(self, ref: m.Ref | None) -> str | None:
        return self._code(ref, lambda: {key: code for code, key in CURRENCY_IDS.items()}) if ref else None

    def _code(self, ref: m.Ref, usual: Callable[[], dict[str, str]]) -> str | None:
        known: m.Location | m.Currency | None = self.library.asides.get((CODED, ref.id or ""))
        stated = stripped(known.code) if known else ref.copy_of("code")
        return stated or usual().get(id_of(ref) or "") or stripped((known or ref).name)
