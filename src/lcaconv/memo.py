"""What one conversion has worked out, so that it need not do so again. See docs/architecture.md.

Whatever comes from a memo is shared, and must never be changed in place or reach the user.
"""

from __future__ import annotations

import threading
from collections.abc import Hashable
from typing import Any, TypeVar

V = TypeVar("V")

SIZE = 3072
"""A table holds its last so many entries, and at most twice as many.

A cumulated data set has 2,000 to 3,000 flows.
"""


class Table(dict[Hashable, V | None]):
    """`table[key]` is None for a key that it does not hold."""

    def __init__(self, size: int | None = None) -> None:
        self.size = SIZE if size is None else size
        self._older: dict[Hashable, V | None] = {}
        self._seen: set[int] = set()

    def __missing__(self, key: Hashable) -> V | None:
        value = self._older.pop(key, None)
        return None if value is None else self.keep(key, value)

    def keep(self, key: Hashable, value: V) -> V:
        if len(self) >= self.size and key not in self:
            self._older = dict(self)
            self.clear()
        if self.size:
            self[key] = value
        return value

    def recurs(self, key: Hashable) -> bool:
        """Whether it was asked about this key before. What comes only once is not worth keeping."""
        if (mark := hash(key)) in self._seen:
            return True
        if len(self._seen) >= 8 * self.size:
            self._seen.clear()
        if self.size:
            self._seen.add(mark)
        return False


class Memo(threading.local):
    """The tables of one pass. Each worker has its own, whether it is a process or a thread."""

    def __init__(self, size: int | None = None) -> None:
        self.size = SIZE if size is None else size
        self._tables: dict[Hashable, Table[Any]] = {}
        self._task = -1

    def __bool__(self) -> bool:
        return bool(self.size)

    def __reduce__(self) -> tuple[Any, ...]:
        return Memo, (self.size,)

    def table(self, *name: Hashable) -> Table[Any]:
        if (found := self._tables.get(name)) is None:
            found = Table(self.size)
            # A name can hold a value of the input, such as a language.
            if self.size and len(self._tables) < 64:
                self._tables[name] = found
        return found

    def token(self, *name: Hashable) -> object:
        """A key under which to keep something on a shared object. No other pass or worker has this key."""
        tokens = self.table("tokens")
        return tokens[name] or tokens.keep(name, object())

    def begin(self, task: int) -> None:
        """All that it then holds comes from tasks whose results are merged before this one's.

        So a task need not say again what a hit shows to have been said.
        """
        if task <= self._task:
            self._tables.clear()
        self._task = task


NO_MEMO = Memo(0)
"""Remembers nothing, so that all is worked out in full."""
