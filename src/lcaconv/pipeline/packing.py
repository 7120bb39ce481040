"""Pivot objects as bytes, for the time between the two passes.

What many processes share is packed once, and is one object again when a worker has unpacked it.
"""

from __future__ import annotations

import pickle
import zlib
from collections.abc import Callable, Hashable
from functools import cache, partial
from io import BytesIO
from typing import Any

from lcaconv.memo import NO_MEMO, Memo, Table
from lcaconv.pivot.base import Change, DataSet, Model, assemble
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.original import Original
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.pivot.shapes import stands_alone

_as_change = partial(tuple.__new__, Change)


@cache
def _names(cls: type[Model]) -> tuple[str, ...]:
    return tuple(cls.model_fields)


def _filled(cls: type[Model], *values: Any) -> Any:
    return assemble(cls, dict(zip(_names(cls), values)))  # noqa: B905


def _by_values(item: Model) -> tuple[Any, ...]:
    return _filled, (type(item), *item.__dict__.values())


def _with_changes(cls: type[Model], *values: Any) -> Any:
    item = _filled(cls, *values)
    item.__dict__["remainder"] = {name: list(map(_as_change, rows)) for name, rows in item.remainder.items()}
    return item


def _data_set(item: DataSet) -> tuple[Any, ...]:
    """Pickle is slow with named tuples, and a remainder may have thousands."""
    if not item.remainder:
        return _by_values(item)
    values = item.__dict__ | {"remainder": {name: list(map(tuple, c)) for name, c in item.remainder.items()}}
    return _with_changes, (type(item), *values.values())


class _Packer:
    def __init__(self, memo: Memo = NO_MEMO) -> None:
        self._known: Table[tuple[Model, tuple[Any, ...]]] = memo.table("packed")
        self._reducers: dict[type, Callable[[Any], tuple[Any, ...]]] = {
            Exchange: _by_values,
            Process: _data_set,
            **dict.fromkeys((Flow, Source, Contact, Original) if memo else (), self._once),
        }

    def dumps(self, item: object) -> bytes:
        pickler = pickle.Pickler(file := BytesIO(), pickle.HIGHEST_PROTOCOL)
        pickler.dispatch_table = self._reducers
        pickler.dump(item)
        return file.getvalue()

    def _once(self, item: Flow | Source | Contact | Original) -> tuple[Any, ...]:
        if known := self._known[id(item)]:
            return known[1]
        name: Hashable
        if isinstance(item, Original):
            name, own = (item.flow and item.flow.id, item.unit), _by_values(item)
        else:
            name, own = item.id, _data_set(item)
        if isinstance(item, Flow) and not stands_alone(item):
            return own
        # Some objects are described anew by every process.
        if self._known.recurs(name) and not self._known.recurs((name, id(item))):
            return own
        return self._known.keep(id(item), (item, (_unpacked_once, (self.dumps(own),))))[1]


class _Unpacker(pickle.Unpickler):
    def __init__(self, data: bytes, known: Table[Any]) -> None:
        super().__init__(BytesIO(data))
        self._known = known

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return partial(found, known=self._known) if found is _unpacked_once else found


def _unpacked_once(data: bytes, known: Table[Any]) -> Any:
    if (item := known[data]) is None:
        make, values = _Unpacker(data, known).load()
        item = known.keep(data, make(*values))
    return item


def packed(items: list[Any], memo: Memo = NO_MEMO) -> bytes:
    return zlib.compress(_Packer(memo).dumps(items), 1)


def unpack(data: bytes, memo: Memo = NO_MEMO) -> list[Any]:
    items: list[Any] = _Unpacker(zlib.decompress(data), memo.table("unpacked")).load()
    return items
