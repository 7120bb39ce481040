"""Applying the changes of a carry, each as long as its place has not been edited."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from lcaconv.carry.block import read_changes
from lcaconv.carry.difference import PATCH, VALUE
from lcaconv.errors import LcaconvError
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import apply, find, stale
from lcaconv.reporting.entries import Kind, Log

FIELD = "carry"
NO_SIDE_FILE = "the side file is missing, so details of flows, sources and contacts are not restored"
DAMAGED = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError, LcaconvError)
"""What a carry that someone has tampered with can raise."""


class _MissingError(Exception):
    """The side file is absent, or lacks an entry."""


class Patcher:
    """Applies changes whose content may be stored in the side file."""

    def __init__(self, stored: Mapping[str, str], log: Log) -> None:
        self._stored = stored
        self._log = log

    def apply(self, tree: dict[str, Any], changes: list[Change]) -> None:
        plain, patches = [], []
        for change in changes:
            try:
                if isinstance(change.value, dict) and PATCH in change.value:
                    patches.append((find(tree, change.path), self.patch(change.value[PATCH])))
                else:
                    plain.append(change._replace(value=self._resolved(change.value)))
            except _MissingError:
                self._log.add(Kind.SKIPPED, FIELD, NO_SIDE_FILE)
        for target, patch in patches:
            if isinstance(target, dict):
                paired = [change for change in patch if change.path in ("unit", "properties")]
                self.apply(
                    target,
                    [c for c in patch if c not in paired]
                    if len(paired) == 2 and stale(target, paired)
                    else patch,
                )
        for change in apply(tree, plain):
            if find(tree, change.path) != change.value:
                self._log.add(
                    Kind.SKIPPED, FIELD, "edited since the carry was written; the edit stands", change.path
                )

    def patch(self, key: object) -> list[Change]:
        return read_changes(self._text(key))

    def has_all(self, changes: list[Change], paths: tuple[str, ...]) -> bool:
        """Whether the side file has what the changes with these paths refer to."""
        values: list[Any] = [
            change.value for change in changes if change.path in paths and isinstance(change.value, dict)
        ]
        values += [value["flow"] for value in values if isinstance(value, dict) and "flow" in value]
        keys = [value.get(PATCH) or value.get(VALUE) for value in values if isinstance(value, dict)]
        return all(key is None or str(key) in self._stored for key in keys)

    def _text(self, key: object) -> str:
        if not isinstance(key, str) or key not in self._stored:
            raise _MissingError
        return self._stored[key]

    def _resolved(self, value: Any) -> Any:
        if type(value) is list:
            return [self._resolved(item) for item in value] if value and type(value[0]) is dict else value
        if type(value) is not dict:
            return value
        if VALUE in value:
            return json.loads(self._text(value[VALUE]))
        return {name: self._resolved(item) for name, item in value.items()}
