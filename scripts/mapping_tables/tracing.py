"""Follow each field of a specimen through conversions without a carry."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import lcaconv
from mapping_tables import xml_specimens
from mapping_tables.fields import bookkeeping, row_of
from mapping_tables.jsonld_specimen import jsonld
from mapping_tables.places import LANGUAGE, Place, Values, values_in
from mapping_tables.simapro_specimen import simapro
from mapping_tables.specimen import Spot

SPECIMENS = {
    "es1": xml_specimens.es1,
    "es2": xml_specimens.es2,
    "ilcd": xml_specimens.ilcd,
    "jsonld": jsonld,
    "simapro": simapro,
}
Landings = dict[str, list[Place]]
"""By target. Empty where only the carry has the value."""

_MARKER = re.compile(
    r"q\d+q|[0-9a-f]{8}-aaaa|(?<!\d)1\d{3}-\d\d-\d\d|10\d{4}-11-1|\d{3,}\.(?:28|53)125(?!\d)"
)
_IS_TEXT = re.compile(r"q|\w{8}-aaaa")
_POINTER = re.compile(r"[rR]eference(To|Function/@)|AllocationPropertyId|^[A-Z]\w+/.+(?<!units)/@id$")
_ID = re.compile(r"^activity/@id$|@activityLinkId$|/defaultProvider$")
_DERIVED = re.compile(r"[0-9a-f]{8}-(?!aaaa)[0-9a-f-]{27}|lcaconvX\d+")


def targets_of(source: str) -> list[str]:
    return [name for name in SPECIMENS if name != source]


def converted(source: Path, target: str) -> Values:
    with TemporaryDirectory() as folder:
        output = Path(folder, "output.zip")
        report = lcaconv.convert(source, output, to=target, carry=False, flows="keep", jobs=1)
        if failures := list(report.entries(lcaconv.Kind.FAILED)):
            raise lcaconv.InputError(str(failures[0]))
        return values_in(output)


def _differences(field: str, before: Values, after: Values) -> list[Place]:
    """Ids and language codes change with much else, so they count only for their like."""
    changes = [*(before - after), *(after - before)]
    if "anguage" in field:
        return [place for place, _ in changes if "anguage" in place.field]
    is_id = bool(_ID.search(field))
    return [place for place, text in changes if place != LANGUAGE and (is_id or not _DERIVED.fullmatch(text))]


def _has_field(places: list[Place] | None) -> bool:
    return any(not place.is_note for place in places or ())


def _marker(spot: Spot) -> str | None:
    """A formula's own marker is its last, and a text's its first."""
    found = _MARKER.findall(text := str(spot.value))
    return found[-1 if "*" in text else 0] if found else None


class Tracer:
    def __init__(self, source: str) -> None:
        self.targets = targets_of(source)
        self._specimen = SPECIMENS[source]()
        self.rows: dict[str, list[Spot]] = {}
        for spot in self._specimen.spots:
            self.rows.setdefault(row_of(spot.path), []).append(spot)
        self._uses = Counter(m for spots in self.rows.values() for m in set(map(_marker, spots)))
        self._unchanged: dict[tuple[frozenset[int], str], Values] = {}
        self._index: dict[str, dict[str, list[Place]]] = {target: {} for target in self.targets}
        for target, values in self._convert(self.targets).items():
            for place, text in sorted(values, key=lambda value: len(_MARKER.findall(value[1])) > 1):
                for marker in _MARKER.findall(text.lower()):
                    self._index[target].setdefault(marker, []).append(place)

    def _convert(self, targets: Iterable[str]) -> dict[str, Values]:
        with TemporaryDirectory() as folder:
            self._specimen.save(Path(folder, "input"))
            return {target: converted(Path(folder, "input"), target) for target in targets}

    def _points(self, spot: Spot) -> bool:
        """Whether its marker is another field's, so that finding it proves nothing."""
        marker = _marker(spot)
        is_shared = bool(marker) and self._uses[marker] > 1
        return is_shared and (bool(_POINTER.search(spot.path)) or "." in (marker or ""))

    def _found(self, spots: list[Spot], target: str) -> list[Place]:
        return [place for spot in spots for place in self._index[target].get(_marker(spot) or "", ())]

    def searched(self, field: str) -> dict[str, list[Place] | None]:
        """None for a target where looking for markers does not settle it."""
        spots = self.rows[field]
        own = [spot for spot in spots if not self._points(spot)]
        is_settled = bookkeeping(field) or not self._to_change(field)
        if field.endswith(("/category", "/@category", "/@subCategory")) and not is_settled:
            return dict.fromkeys(self.targets)
        found = {target: self._found(own, target) for target in self.targets}
        return {
            target: places if is_settled or _has_field(places) else None for target, places in found.items()
        }

    def _to_change(self, field: str) -> list[Spot]:
        """Numbers and codes can be restated, and so can what points to something else."""
        return [
            spot
            for spot in self.rows[field]
            if spot.others
            and not re.search(r"referenceTo\w+/@(type|version|uri)$|/@index$|ByChild$", spot.path)
            and (_ID.search(field) or self._points(spot) or not _IS_TEXT.match(_marker(spot) or ""))
            and " + 0 * " not in str(spot.value)
        ]

    def traced(self, field: str) -> Landings:
        landings = self.searched(field)
        spots, waiting = self._to_change(field), [t for t, places in landings.items() if places is None]
        for turn in range(max((len(spot.others) for spot in spots), default=0)):
            if waiting:
                for target, places in self._changed(field, spots, turn, waiting).items():
                    landings[target] = (landings[target] or []) + places
                waiting = [target for target in waiting if not _has_field(landings[target])]
        own = [spot for spot in self.rows[field] if not self._points(spot)]
        # A number or unit that is stated twice is read from one place. It lands where its twin does.
        twins = [spot for spot in spots if self._points(spot) and "-aaaa" not in str(spot.value)]
        return {
            target: self._found(own, target) + (places or []) or self._found(twins, target)
            for target, places in landings.items()
        }

    def _changed(self, field: str, spots: list[Spot], turn: int, targets: list[str]) -> Landings:
        parts = list({id(spot.part): spot.part for spot in spots}.values())[:2]
        key = frozenset(map(id, parts)) if self._specimen.has_parts else frozenset()
        with self._specimen.only(parts):
            missing = [target for target in targets if (key, target) not in self._unchanged]
            self._unchanged |= {(key, target): values for target, values in self._convert(missing).items()}
            for spot in spots:
                spot.set(spot.others[turn % len(spot.others)])
            try:
                after = self._convert(targets)
            finally:
                for spot in spots:
                    spot.set(spot.value)
        return {
            target: _differences(field, self._unchanged[key, target], after[target]) for target in targets
        }
