"""Applies the rows of a user's mapping file."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from unicodedata import normalize

from lcaconv.flowlists.following import Wanted, as_flow
from lcaconv.flowlists.glad import MappingRow
from lcaconv.flowlists.hits import FlowList, Rank
from lcaconv.flowlists.index import index_of
from lcaconv.flowlists.names import EF, RELEASES
from lcaconv.flowlists.results import Match, Unmapped
from lcaconv.flowlists.substances import name_key, place_of
from lcaconv.flowlists.tables import Entry
from lcaconv.pivot import units
from lcaconv.pivot.compartments import Levels, is_ilcd, meaning_lost, recognise, to_es2, to_ilcd
from lcaconv.pivot.ids import derive_id


def _words(*texts: str) -> str:
    texts = tuple(normalize("NFKC", text) for text in texts)
    return "/".join(
        " ".join(part.lower().split()) for text in texts for part in text.split("/") if part.strip()
    )


class Overrides:
    def __init__(self, rows: Sequence[MappingRow], release: str | None, given: FlowList | None) -> None:
        self._given = [given] if given else []
        self._release = release
        self._by_id: dict[str, list[MappingRow]] = defaultdict(list)
        self._by_name: dict[str, list[MappingRow]] = defaultdict(list)
        for row in rows:
            if row.source_id:
                self._by_id[row.source_id.lower()].append(row)
            if row.source_name:
                self._by_name[_words(row.source_name)].append(row)

    def match(self, wanted: Wanted) -> Match | Unmapped | None:
        """None if no row is about the flow."""
        rows = self._rows_for(wanted)
        if not rows:
            return None
        # Of several rows for one flow, that for the exchange's own unit comes first.
        results = [
            self._apply(row, wanted) for row in sorted(rows, key=lambda r: r.source_unit != wanted.unit)
        ]
        return next((result for result in results if isinstance(result, Match)), results[0])

    def _rows_for(self, wanted: Wanted) -> list[MappingRow]:
        by_id = self._by_id.get(wanted.id)
        rows = by_id or self._by_name.get(_words(wanted.name))
        if not rows:
            return []
        own, known = _words(*wanted.levels), recognise(wanted.levels)
        return (
            [row for row in rows if _words(*row.source_context) == own]
            or [row for row in rows if known and recognise(row.source_context) == known]
            or by_id
            or [row for row in rows if not row.source_context and not row.source_id]
        )

    def _apply(self, row: MappingRow, wanted: Wanted) -> Match | Unmapped:
        listed = self._listed(row, wanted)
        source_unit = row.source_unit or wanted.unit
        target_unit = row.target_unit or (listed.unit if listed else source_unit)
        if target_unit is None:
            return Unmapped(f"its unit is not known, and row {row.number} of the mapping file gives none")
        source_unit = source_unit or target_unit
        notes = [] if wanted.unit else [f"its unit is not known: {source_unit} is assumed"]
        target = _target(row, wanted, listed, target_unit)

        plain = units.factor(source_unit, target_unit)
        factor = 1.0
        for old, new, step in (
            (wanted.unit, source_unit, units.factor(wanted.unit or source_unit, source_unit)),
            (source_unit, target_unit, row.factor or plain),
            (target_unit, target.unit, units.factor(target_unit, target.unit)),
        ):
            if step is None:
                return Unmapped(f"row {row.number} of the mapping file has no factor from {old} to {new}")
            factor *= step
        if row.factor == 1 and plain not in (None, 1):
            notes.append(f"row {row.number} gives the factor 1 from {source_unit} to {target_unit}")
        if change := meaning_lost(wanted.levels, target.context):
            notes.append(f"compartment: {change}")
        found = Match(
            as_flow(target), target.unit, factor, "mapping file", tuple(notes), target.id == wanted.id
        )
        return found._replace(unlisted=bool(self._release) and listed is None)

    def _listed(self, row: MappingRow, wanted: Wanted) -> Entry | None:
        """The row's target on a list."""
        context = row.target_context or wanted.levels
        ef, ecoinvent = EF, RELEASES["ecoinvent"]
        if self._release:
            releases = [self._release]
        elif row.target_context or not row.target_id:
            releases = [ef if is_ilcd(context) else ecoinvent]
        else:
            releases = [ecoinvent, ef]
        for index in [*map(index_of, releases), *self._given]:
            if row.target_id:
                if entry := index.listed(row.target_id):
                    return entry
                continue
            place = place_of(to_ilcd(context, None) if index.release == EF else context)
            for hit in index.by_key(name_key(row.target_name or wanted.name), place):
                if hit.rank == Rank.LISTED:
                    return hit.target
        return None


def _target(row: MappingRow, wanted: Wanted, listed: Entry | None, unit: str) -> Entry:
    if listed:
        # The UUID stands for the list's unit and compartment wherever it is imported.
        return listed._replace(name=row.target_name) if row.target_id and row.target_name else listed
    name, context = row.target_name or wanted.name, row.target_context or wanted.levels
    key = row.target_id or derive_id("elementary flow", name, *_spelled_alike(context), unit)
    return Entry(key, name, context, unit)


def _spelled_alike(context: Levels) -> Levels:
    return context if is_ilcd(context) else to_es2(context)[:2]
