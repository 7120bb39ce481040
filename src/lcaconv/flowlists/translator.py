"""The entry point: the user's rows first, then one built-in list."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from lcaconv.errors import UsageError
from lcaconv.flowlists import candidates, matching
from lcaconv.flowlists.index import index_of
from lcaconv.flowlists.matching import Wanted
from lcaconv.flowlists.names import FLOW_LISTS, RELEASES
from lcaconv.flowlists.results import Match, Unmapped
from lcaconv.flowlists.substances import plain_cas
from lcaconv.pivot.compartments import oriented
from lcaconv.pivot.flow import Flow

if TYPE_CHECKING:
    from lcaconv.flowlists.glad import MappingRow

_NO_ROW = Unmapped("the mapping file has no row for it")


class Translator:
    """Finds the flow of a target list for an elementary flow. Without a list, only the rows apply."""

    def __init__(self, list_name: str | None, rows: Sequence[MappingRow] = ()) -> None:
        if list_name is not None and list_name not in FLOW_LISTS:
            raise UsageError(f"there is no flow list '{list_name}'; expected one of {', '.join(FLOW_LISTS)}")
        self.list_name = list_name
        self.rows = tuple(rows)
        self._release = RELEASES[list_name] if list_name else None
        self._overrides = None
        if self.rows:
            from lcaconv.flowlists.overrides import Overrides

            self._overrides = Overrides(self.rows, self._release)
        self._matches: dict[tuple[object, ...], Match | Unmapped] = {}
        self._candidates: dict[tuple[object, ...], tuple[str, ...]] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Translator, (self.list_name, self.rows)

    def prepare(self) -> None:
        """Fill the cache now, so that worker processes do not each build the index."""
        if self._release:
            index_of(self._release)

    def match(self, flow: Flow, unit: str | None, is_input: bool = False) -> Match | Unmapped:
        """`unit` is that of the exchange.

        `is_input` matters only for compartments that can hold resources and emissions alike.
        """
        key = (flow.id, flow.label, flow.cas, flow.absent, unit or flow.unit, is_input, *flow.compartment)
        found = self._matches.get(key)
        if found is None:
            found = self._matches[key] = self._match(_wanted(flow, unit), is_input)
        return found

    def _match(self, wanted: Wanted, is_input: bool) -> Match | Unmapped:
        if self._overrides and (found := self._overrides.match(wanted)) is not None:
            return found
        if self._release is None:
            return _NO_ROW
        levels = oriented(wanted.levels, wanted.unit, is_input)
        return matching.match(index_of(self._release), wanted._replace(levels=levels))

    def candidates(self, flow: Flow, is_input: bool = False) -> tuple[str, ...]:
        """Up to three flows of the list that come closest, each as a text that ends in its UUID."""
        if self._release is None:
            return ()
        wanted = _wanted(flow, None)
        name, levels = matching.bare_name(wanted)
        key = (name, wanted.cas, oriented(levels, wanted.unit, is_input))
        if key not in self._candidates:
            self._candidates[key] = candidates.closest(index_of(self._release), *key)
        return self._candidates[key]


def _wanted(flow: Flow, unit: str | None) -> Wanted:
    levels = tuple(flow.compartment)
    return Wanted(flow.id.lower(), flow.label, levels, plain_cas(flow.cas), unit or flow.unit, flow.absent)
