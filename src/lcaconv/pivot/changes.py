"""Putting noted values back into a tree of dicts and lists, wherever nobody has changed it since."""

from __future__ import annotations

import json
from collections.abc import Iterable
from itertools import pairwise
from typing import Any
from urllib.parse import unquote
from zlib import crc32

from lcaconv.pivot.base import Change

ORDER = "^"
"""Starts the last step of a change whose value lists the keys of a list's items in their order."""

_encode = json.JSONEncoder(sort_keys=True, separators=(",", ":"), check_circular=False).encode


def fingerprint(value: object) -> str:
    """Tells whether a value is still the same. Reformatting a file's white space does not change it."""
    if value is None:
        return ""
    if type(value) is str:
        text = " ".join(value.split())
    else:
        text = repr(value) if type(value) in (float, int) else _encode(value)
    return f"{crc32(text.encode('utf-8', 'replace')):08x}"


def step(name: str) -> str:
    """A name or key as a step of a path."""
    return name.replace("%", "%25").replace("/", "%2F") if "/" in name or "%" in name else name


def key_of(value: object) -> str:
    return "" if value is None else str(value).lower()


class _Finder:
    """Follows paths. It indexes each list once, before any change is made."""

    def __init__(self) -> None:
        self._indexes: dict[tuple[int, str], dict[str, int]] = {}

    def position(self, items: list[Any], name: str) -> int | None:
        if name.startswith("#"):
            index, _, length = name[1:].partition(":")
            return int(index) if length == str(len(items)) else None
        field, _, wanted = name.partition("=")
        if (id(items), field) not in self._indexes:
            self._indexes[id(items), field] = {key_of(item.get(field)): i for i, item in enumerate(items)}
        return self._indexes[id(items), field].get(wanted)

    def parent(self, node: Any, steps: list[str], create: bool) -> Any:
        for name, following in pairwise(steps):
            if isinstance(node, list):
                index = self.position(node, name)
                node = None if index is None else node[index]
            elif isinstance(node, dict):
                if name not in node and create:
                    node[name] = [] if "=" in following else {}
                node = node.get(name)
            else:
                return None
        return node


def _locate(finder: _Finder, tree: Any, change: Change) -> tuple[Any, Any] | None:
    """The container and the place in it, if the change still applies."""
    steps = [unquote(name) if "%" in name else name for name in change.path.split("/")]
    # Only the last container is made up: an item that was deleted must not come back in parts.
    parent = finder.parent(tree, steps, create=False)
    if parent is None and not change.was and len(steps) > 1:
        above = finder.parent(tree, steps[:-1], create=False)
        if isinstance(above, dict):
            parent = finder.parent(above, steps[-2:], create=True)
    last: Any = steps[-1]
    if isinstance(parent, dict):
        current = parent.get(last)
    elif isinstance(parent, list) and last.startswith(ORDER):
        return parent, last
    elif isinstance(parent, list) and not last.startswith("#"):
        last = finder.position(parent, last)
        current = None if last is None else parent[last]
    elif isinstance(parent, list) and (last := finder.position(parent, last)) is not None:
        current = parent[last]
    else:
        return None
    return (parent, last) if fingerprint(current) == change.was else None


def stale(tree: Any, changes: Iterable[Change]) -> list[Change]:
    """The changes that no longer apply."""
    finder = _Finder()
    return [change for change in changes if _locate(finder, tree, change) is None]


def apply(tree: Any, changes: Iterable[Change]) -> list[Change]:
    """Make the changes in place, and return those that no longer apply."""
    finder = _Finder()
    located = [(change, _locate(finder, tree, change)) for change in changes]
    thinned, orders = {}, []
    for change, place in located:
        if place is None:
            continue
        parent, last = place
        if isinstance(parent, dict):
            if change.value is None:
                parent.pop(last, None)
            else:
                parent[last] = change.value
        elif isinstance(last, str):
            orders.append((parent, last[1:], change.value))
        elif last is None:
            parent.append(change.value)
        else:
            parent[last] = change.value
            thinned[id(parent)] = parent
    for items in thinned.values():
        items[:] = [item for item in items if item is not None]
    for items, field, keys in orders:
        rank = {key: index for index, key in enumerate(keys if isinstance(keys, list) else ())}
        items.sort(key=lambda item: rank.get(key_of(item.get(field)), len(rank)))
    return [change for change, place in located if place is None]


def find(tree: Any, path: str) -> Any:
    """What a place holds, or None."""
    steps = [unquote(name) for name in path.split("/")]
    return _Finder().parent(tree, [*steps, ""], create=False)
