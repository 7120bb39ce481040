"""Pivot objects as bytes, for the time between the two passes.

What many processes share is packed once, and is one object again when a worker has unpacked it.
"""

from __future__ import annotations

import os
import pickle
import zlib
from collections.abc import Callable, Hashable
from functools import cache, partial
from hashlib import blake2b
from io import BytesIO
from pathlib import Path
from struct import Struct
from tempfile import mkstemp
from typing import Any

from lcaconv.memo import NO_MEMO, Memo, Table
from lcaconv.pivot.base import Change, DataSet, Model, assemble
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.original import Original
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Contact, Source
from lcaconv.pivot.shapes import Shape, own_shape, stands_alone

_DIGEST = 16
_PLACE = Struct(f"<{_DIGEST}sQQ")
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


class _Shelf:
    """A worker's file of shapes. Each cumulated data set would repeat two megabytes of them."""

    def __init__(self, scratch: Path) -> None:
        handle, self.path = mkstemp(dir=scratch)
        os.close(handle)
        self._size = 0
        self._waiting: list[bytes] = []

    def put(self, data: bytes) -> bytes:
        """Its place, after a digest by which it is known whichever worker packed it."""
        place = _PLACE.pack(blake2b(data, digest_size=_DIGEST).digest(), self._size, len(data))
        self._waiting.append(data)
        self._size += len(data)
        return place

    def flush(self) -> None:
        if self._waiting:
            with open(self.path, "ab") as file:
                file.writelines(self._waiting)
            self._waiting.clear()


class _Packer:
    def __init__(self, memo: Memo, shelf: _Shelf | None) -> None:
        self._shelf = shelf
        self._known: Table[tuple[Model, tuple[Any, ...]]] = memo.table("packed")
        self._last: Table[Model] = memo.table("last packed")
        self._step = memo.token("packed")
        self._reducers: dict[type, Callable[[Any], tuple[Any, ...]]] = {
            Exchange: self._exchange,
            Process: _data_set,
            **dict.fromkeys((Flow, Source, Contact, Original) if memo else (), self._once),
        }

    def dumps(self, item: object) -> bytes:
        pickler = pickle.Pickler(file := BytesIO(), pickle.HIGHEST_PROTOCOL)
        pickler.dispatch_table = self._reducers
        pickler.dump(item)
        return file.getvalue()

    def _exchange(self, item: Exchange) -> tuple[Any, ...]:
        if (shape := own_shape(item)) is None or self._shelf is None:
            return _by_values(item)
        if (place := shape.get(self._step)) is None:
            place = shape[self._step] = self._shelf.put(self.dumps(_by_values(shape.exchange("", 0.0))))
        return _unpacked_like, (self._shelf.path, place, item.id, item.amount)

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
        if (last := self._last[name]) is not None and last is not item:
            self._last.keep(name, item)
            return own
        self._last.keep(name, item)
        return self._known.keep(id(item), (item, (_unpacked_once, (self.dumps(own),))))[1]


class _Unpacker(pickle.Unpickler):
    def __init__(self, data: bytes, memo: Memo) -> None:
        super().__init__(BytesIO(data))
        self._memo = memo

    def find_class(self, module: str, name: str) -> Any:
        found = super().find_class(module, name)
        return (
            partial(found, self._memo.table(name), self._memo)
            if found in (_unpacked_once, _unpacked_like)
            else found
        )


def _unpacked_once(known: Table[Any], memo: Memo, data: bytes) -> Any:
    if (item := known[data]) is None:
        make, values = _Unpacker(data, memo).load()
        item = known.keep(data, make(*values))
    return item


def _unpacked_like(
    known: Table[Shape], memo: Memo, path: str, place: bytes, key: str, amount: float
) -> Exchange:
    if (shape := known[place[:_DIGEST]]) is None:
        digest, start, size = _PLACE.unpack(place)
        with open(path, "rb", buffering=0) as file:
            file.seek(start)
            make, values = _Unpacker(file.read(size), memo).load()
        shape = known.keep(digest, Shape(make(*values)))
    return shape.exchange(key, amount)


def packed(items: list[Any], memo: Memo = NO_MEMO, scratch: Path | None = None) -> bytes:
    """The bytes may refer to a file in `scratch`."""
    shelves: Table[_Shelf] = memo.table("shelf")
    shelf = (shelves[scratch] or shelves.keep(scratch, _Shelf(scratch))) if memo and scratch else None
    data = _Packer(memo, shelf).dumps(items)
    if shelf:
        shelf.flush()
    return zlib.compress(data, 1)


def unpack(data: bytes, memo: Memo | None = None) -> list[Any]:
    items: list[Any] = _Unpacker(zlib.decompress(data), memo or Memo()).load()
    return items
