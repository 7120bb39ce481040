"""Bytes to a tree of dicts and lists, within the limits on size and nesting."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from typing import Any, TypeAlias

from pydantic_core import from_json

from lcaconv import limits
from lcaconv.errors import InputError
from lcaconv.formats.binder.parsing import decode

Note: TypeAlias = Callable[[str, str, object], None]
"""Is told a field, what is wrong with it, and its value."""

_DEPTH = 256
_TEXT_LENGTH = 10_000_000
_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{}]', re.S)
_SURROGATE = re.compile("[\ud800-\udfff]")


def parse(data: bytes, name: str, note: Note) -> dict[str, Any]:
    if len(data) > limits.DOCUMENT_ELEMENTS and _count_values(data) > limits.DOCUMENT_ELEMENTS:
        raise InputError(f"{name}: has more than {limits.DOCUMENT_ELEMENTS:,} values")
    try:
        tree = from_json(data) if len(data) <= _TEXT_LENGTH else _parse_with_care(data, name, note)
    except ValueError:
        tree = _parse_with_care(data, name, note)
    if not isinstance(tree, dict):
        raise InputError(f"{name}, line 1: expected a JSON object")
    return tree


def _count_values(data: bytes) -> int:
    """Roughly. Commas in texts are told from the others only where that matters."""
    if (count := data.count(b",")) <= limits.DOCUMENT_ELEMENTS:
        return count
    return count - sum(token[0].count(",") for token in _TOKEN.finditer(data.decode("latin-1")))


def _parse_with_care(data: bytes, name: str, note: Note) -> Any:
    """Like openLCA, this accepts line breaks inside a text. It also reads other encodings."""
    text, codec = decode(data)
    if not text.strip():
        raise InputError(f"{name}: is empty")
    _check_limits(text, name)
    try:
        tree = json.loads(text, strict=False, parse_int=_whole_number)
    except json.JSONDecodeError as error:
        problem = error.msg.removesuffix(" at").removesuffix(" starting").lower()
        near = text[error.pos : error.pos + 30].partition("\n")[0]
        where = f"at {near!r}" if near else "at the end of the line"
        raise InputError(f"{name}, line {error.lineno}: is damaged JSON: {problem} {where}") from None
    if not codec.startswith("utf"):
        note("encoding", "the file is not in UTF-8; it was read as", codec)
    return json.loads(_SURROGATE.sub("\ufffd", json.dumps(tree, ensure_ascii=False)))


def _whole_number(text: str) -> float:
    return int(text) if len(text) < 20 else float(text)


def _check_limits(text: str, name: str) -> None:
    depth = 0
    for token in _TOKEN.finditer(text):
        first = text[token.start()]
        depth += (first in "[{") - (first in "]}")
        if depth > _DEPTH or token.end() - token.start() > _TEXT_LENGTH:
            problem = (
                f"is nested more than {_DEPTH} levels deep" if depth > _DEPTH else "has a text above 10 MB"
            )
            line = text.count("\n", 0, token.start()) + 1
            raise InputError(f"{name}, line {line}: {problem}")
