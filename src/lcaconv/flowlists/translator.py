"""The entry point: the user's rows first, then the target's list."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from lcaconv.errors import UsageError
from lcaconv.flowlists import candidates, clashes, matching
from lcaconv.flowlists.following import Wanted
from lcaconv.flowlists.given import GivenList, entries_of, may_belong
from lcaconv.flowlists.index import Index, index_of
from lcaconv.flowlists.names import EF, FLOW_LISTS, RELEASES, SIMAPRO
from lcaconv.flowlists.results import Match, Unmapped
from lcaconv.flowlists.simapro_names import renamed
from lcaconv.flowlists.substances import plain_cas
from lcaconv.flowlists.suffixes import taken_apart
from lcaconv.flowlists.tables import Entry
from lcaconv.memo import Table
from lcaconv.pivot import units
from lcaconv.pivot.compartments import is_ilcd, oriented
from lcaconv.pivot.flow import Flow

if TYPE_CHECKING:
    from lcaconv.flowlists.glad import MappingRow

_NO_ROW = Unmapped("the mapping file has no row for it")


class Translator:
    """Finds the flow of a target list for an elementary flow. Without a list, only the rows apply."""

    def __init__(
        self,
        list_name: str | None,
        rows: Sequence[MappingRow] = (),
        _given: tuple[Entry, ...] = (),
        _only_given: bool = False,
    ) -> None:
        if list_name is not None and list_name not in FLOW_LISTS:
            raise UsageError(f"there is no flow list '{list_name}'; expected one of {', '.join(FLOW_LISTS)}")
        self.list_name = list_name
        self.rows = tuple(rows)
        self._release = RELEASES[list_name] if list_name else None
        self._entries = _given
        self._only_given = _only_given
        self._overrides = None
        if self.rows:
            from lcaconv.flowlists.overrides import Overrides

            self._overrides = Overrides(self.rows, self._release, self._given if _given else None)
        self._matches: Table[Match | Unmapped] = Table()
        self._described: Table[Flow] = Table()
        self._candidates: Table[tuple[str, ...]] = Table()

    @classmethod
    def onto(cls, flows: Iterable[Flow], rows: Sequence[MappingRow] = ()) -> Translator:
        """To a list of exactly these flows, such as a biosphere database. Every match is one of them.

        They need an id, a name, a compartment and a unit. The built-in lists help to find them.
        """
        entries = entries_of(flows)
        if 2 * sum(is_ilcd(entry.context) for entry in entries) > len(entries):
            return cls(EF, rows, entries, True)
        for name in ("ecoinvent-3.9", "ecoinvent-3.10"):
            index = index_of(RELEASES[name])
            # A later release has hundreds of flows that an earlier one cannot lead to.
            if 20 * sum(index.listed(entry.id.lower()) is None for entry in entries) <= len(entries):
                return cls(name, rows, entries, True)
        return cls("ecoinvent", rows, entries, True)

    def with_flows(self, flows: Iterable[Flow]) -> Translator:
        """With more flows of the list than the tables know. Those of another list are passed over."""
        release = self._release
        if release is None or self._only_given:
            return self
        entries = tuple(entry for entry in entries_of(flows) if may_belong(entry, release))
        return Translator(self.list_name, self.rows, entries) if entries else self

    def __reduce__(self) -> tuple[Any, ...]:
        return Translator, (self.list_name, self.rows, self._entries, self._only_given)

    @cached_property
    def _given(self) -> GivenList:
        return GivenList(self._entries)

    @property
    def _index(self) -> Index | None:
        return index_of(self._release) if self._release else None

    def prepare(self) -> None:
        """Fill the cache now, so that worker processes do not each build the index."""
        if self._release:
            index_of(self._release)

    def match(self, flow: Flow, unit: str | None, is_input: bool = False) -> Match | Unmapped:
        """`unit` is that of the exchange.

        `is_input` matters only for compartments that can hold resources and emissions alike.
        """
        key = (flow.id, flow.label, flow.cas, flow.absent, unit, flow.unit, is_input, *flow.compartment)
        found = self._matches[key]
        if found is None:
            found = self._match(_wanted(flow, unit), is_input)
            if self.list_name == SIMAPRO and isinstance(found, Match) and found.how != "mapping file":
                found = renamed(found)
            self._matches.keep(key, found)
        return found

    def _match(self, wanted: Wanted, is_input: bool) -> Match | Unmapped:
        if (found := self._by_rows(wanted)) is not None:
            if isinstance(found, Match) and found.unlisted:
                found = self._passed_on(found, wanted, is_input)
            if self._only_given and isinstance(found, Match):
                return self._given.own(found, wanted) or Unmapped(
                    f"the mapping file leads to '{found.flow.label}', which the list does not have"
                )
            return found
        index = self._index
        if index is None:
            return _NO_ROW
        wanted = wanted._replace(levels=oriented(wanted.levels, wanted.unit, is_input))
        is_given = self._entries and not index.by_id(wanted.id)
        meant, clash = clashes.settled(self._given if is_given else index, wanted)
        found = self._on_list(index, meant)
        if isinstance(found, Unmapped):
            return found
        assumed = (clash, *found.assumed) if clash else found.assumed
        return found._replace(assumed=assumed, unchanged=found.unchanged or found.flow.id == wanted.id)

    def _passed_on(self, asked: Match, source: Wanted, is_input: bool) -> Match:
        """A row's target that is not on the list, such as one of ecoinvent on the way to EF."""
        index, wanted = self._index, _wanted(asked.flow, asked.unit)
        if index is None or (self._only_given and self._given.own(asked, source)):
            return asked._replace(unlisted=False)
        # Derived ids are of version 3. One that the user gave may be one of the list's that the tables lack.
        if wanted.id[14:15] != "3" and not index.by_id(wanted.id):
            return asked
        found = self._on_list(index, wanted._replace(levels=oriented(wanted.levels, wanted.unit, is_input)))
        if isinstance(found, Unmapped):
            return asked
        found = renamed(found) if self.list_name == SIMAPRO else found
        return found._replace(
            factor=asked.factor * found.factor,
            how=asked.how,
            notes=(*asked.notes, *found.notes),
            unchanged=found.flow.id == source.id,
            place=found.place or asked.place,
        )

    def _on_list(self, index: Index, wanted: Wanted) -> Match | Unmapped:
        if not self._entries:
            return matching.match(index, wanted)
        results = list(self._on_both_lists(index, wanted))
        matches = [result for result in results if isinstance(result, Match)]
        # The tables know which of a list's twins its methods count, so they win unless they only come near.
        return min(matches, key=lambda found: bool(found.departures)) if matches else results[-1]

    def _by_rows(self, wanted: Wanted) -> Match | Unmapped | None:
        """A row may name the flow as it stands, or without what its name or description appends."""
        if self._overrides is None:
            return None
        if (found := self._overrides.match(wanted)) is not None:
            return found
        wanted = matching.completed(self._index, wanted)
        name = taken_apart(wanted.name)
        if name.energy:
            return None
        found = self._overrides.match(wanted._replace(name=name.bare))
        return found._replace(place=name.place) if isinstance(found, Match) else found

    def _on_both_lists(self, index: Index, wanted: Wanted) -> Iterator[Match | Unmapped]:
        given = self._given
        if given.listed(wanted.id) and (self._only_given or not _is_outdated(index, wanted)):
            yield (found := matching.match(given, wanted))
            if isinstance(found, Match):
                return
        found = matching.match(index, wanted)
        if isinstance(found, Match) and (own := given.own(found, wanted)):
            yield own if self._only_given or own.flow.id != found.flow.id else found
        elif isinstance(found, Match) and not self._only_given:
            yield found
        yield matching.match(given, matching.completed(index, wanted))
        if isinstance(found, Unmapped):
            yield found

    def described(self, found: Match, first: Flow) -> Flow:
        """The match's flow with what the input said of the substance, and its first name as a synonym."""
        said = (first.cas, first.chemical_formula, repr(first.synonyms), *first.name.items())
        key = (found.flow.id, found.flow.label, found.notes, *said)
        return self._described[key] or self._described.keep(key, _described_like(found, first))

    def elementary(self, flow: Flow) -> Flow | None:
        """An absent flow as the elementary flow that its UUID or description shows it to be, if any."""
        return as_elementary(flow, self._index)

    def candidates(self, flow: Flow, is_input: bool = False) -> tuple[str, ...]:
        """Up to three flows of the list that come closest, each as a text that ends in its UUID."""
        index = self._index
        if index is None:
            return ()
        wanted = matching.completed(index, _wanted(flow, None))
        key = (taken_apart(wanted.name).bare, wanted.cas, oriented(wanted.levels, wanted.unit, is_input))
        if (known := self._candidates[key]) is not None:
            return known
        found = candidates.closest(index, *key)
        listed = (text for text in found if not self._only_given or self._given.listed(text.rsplit(" ")[-1]))
        return self._candidates.keep(key, tuple(listed))


def _described_like(found: Match, first: Flow) -> Flow:
    target = found.flow
    numbers = {target.cas, plain_cas(first.cas)} - {None}
    if len(numbers) > 1 or not all(note.startswith("compartment") for note in found.departures):
        # It only stands for the first flow, and has neither its formula nor its other names.
        first = first._with(chemical_formula=None, synonyms={})
    synonyms = {}
    for code in {**first.synonyms, **first.name}:
        names = dict.fromkeys([*first.synonyms.get(code, ()), first.name.get(code, "")])
        if kept := [name for name in names if name and name.casefold() != target.label.casefold()]:
            synonyms[code] = kept
    return target._with(synonyms=synonyms, chemical_formula=first.chemical_formula)


def as_elementary(flow: Flow, index: Index | None) -> Flow | None:
    wanted = matching.completed(index, _wanted(flow, None))
    if not wanted.levels:
        return None
    return flow._with(kind="elementary", compartment=list(wanted.levels), unit=wanted.unit)


def _is_outdated(index: Index, wanted: Wanted) -> bool:
    """A flow of the ILCD list before EF, which a package may still hold."""
    hit = index.by_id(wanted.id)
    return index.release == EF and hit is not None and hit.target is None


def _wanted(flow: Flow, unit: str | None) -> Wanted:
    levels, unit = tuple(flow.compartment), unit or flow.unit
    # A second property of another dimension shows that the first is meant as it stands.
    borne_out = any(p.unit and not units.factor(p.unit, unit) for p in flow.properties)
    doubtful = bool(flow.quantity) and unit == flow.unit and is_ilcd(levels) and not borne_out
    return Wanted(
        flow.id.lower(), flow.label, levels, plain_cas(flow.cas), unit, flow.absent, levels, doubtful
    )
