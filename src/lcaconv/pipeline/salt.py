"""Other ids for the processes of an input, so that two variants of a database can lie side by side."""

from __future__ import annotations

from collections.abc import Mapping

from lcaconv.converter_kit.layout import Head
from lcaconv.pipeline.links import Linker
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.reporting.entries import Log


class SaltedLinker(Linker):
    """Links as another linker does, and then replaces the ids. Flows and the lookup keep theirs."""

    def __init__(self, linker: Linker, own: Mapping[str, Head], salt: str) -> None:
        super().__init__({}, linker.receiver)
        self._linker = linker
        # Ids ignore case, and a salt does not.
        self._salt = salt.encode("utf-8", "replace").hex()
        self._activities = {head.activity_id for head in own.values() if head.activity_id} | own.keys()
        self._ids = {key: self._id_of(head) for key, head in own.items()}

    def _salted(self, key: str) -> str:
        return derive_id(key, "salt", self._salt)

    def _id_of(self, head: Head) -> str:
        """An id that follows from activity and product still does."""
        for product in head.products if head.activity_id else ():
            if head.id == derive_id(head.activity_id, product.flow_id):
                return derive_id(self._activity(head.activity_id), product.flow_id)
        return self._salted(head.id)

    def _activity(self, key: str | None) -> str | None:
        return self._salted(key) if key and key in self._activities else key

    def heads(self, heads: Mapping[str, Head]) -> dict[str, Head]:
        salted = (
            head._replace(id=self._ids[key], activity_id=self._activity(head.activity_id), stated_id=None)
            if key in self._ids
            else head
            for key, head in heads.items()
        )
        return {head.id: head for head in salted}

    def link(self, process: Process, log: Log) -> Process:
        process = self._linker.link(process, log)
        # A process that repeats another's id is known by its derived one alone.
        activity = None if process.stated_id else self._activity(process.es2.activity_id)
        return process._with(
            id=self._ids.get(process.id) or self._salted(process.id),
            stated_id=None,
            es2=process.es2._with(activity_id=activity, parent_id=self._activity(process.es2.parent_id)),
            exchanges=[self._exchange(exchange) for exchange in process.exchanges],
        )

    def _exchange(self, exchange: Exchange) -> Exchange:
        link = exchange.provider
        if link is None or link.id not in self._ids:
            return exchange
        return exchange._with(
            provider=Provider(id=self._ids[link.id], activity_id=self._activity(link.activity_id))
        )
