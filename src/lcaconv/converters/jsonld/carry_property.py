"""The carry, under one key of a process's ``otherProperties``: the one place that openLCA keeps."""

from __future__ import annotations

import base64
import json
import zlib
from hashlib import blake2b
from typing import Any

from pydantic import TypeAdapter
from pydantic_core import from_json

from lcaconv import limits
from lcaconv.converter_kit.interface import Block
from lcaconv.errors import OutputError
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.writing import OTHER_PROPERTIES_BYTES, text_of
from lcaconv.reporting.entries import Kind, Log

_PLACE, _KEY = "otherProperties", "lcaconv"
_STORED: TypeAdapter[tuple[str, str | None, list[tuple[str, str, str]]]] = TypeAdapter(
    tuple[str, str | None, list[tuple[str, str, str]]]
)


def with_carry(text: str, carry: Block) -> str:
    tree = json.loads(text)
    others = tree.pop(_PLACE, {})
    stored: dict[str, Any] = {"version": carry.version, "origin": carry.origin, "entries": carry.entries}
    if len(text_of(others | {_KEY: stored}).encode()) > OTHER_PROPERTIES_BYTES:
        stored["packed"] = base64.b64encode(zlib.compress(text_of(stored.pop("entries")).encode())).decode()
        if len(text_of(others | {_KEY: stored}).encode()) > OTHER_PROPERTIES_BYTES:
            raise OutputError("its carry is larger than the 5 MB that openLCA imports; use --no-carry")
    return text_of(tree | {_PLACE: others | {_KEY: stored}})


def digest(tree: m.Tree) -> str:
    return blake2b(json.dumps(tree, sort_keys=True).encode(), digest_size=8).hexdigest()


def take_carry(tree: m.Tree, log: Log) -> Block | None:
    others = tree.get(_PLACE)
    if not isinstance(others, dict) or _KEY not in others:
        return None
    stored = others.pop(_KEY)
    if not others:
        del tree[_PLACE]
    try:
        if "packed" in stored:
            packed = base64.b64decode(stored["packed"])
            stored["entries"] = from_json(zlib.decompressobj().decompress(packed, limits.DOCUMENT_BYTES))
        return Block(
            *_STORED.validate_python((stored["version"], stored.get("origin"), stored["entries"])),
            digest(tree),
        )
    except (ValueError, TypeError, KeyError, zlib.error):
        log.add(Kind.SKIPPED, "carry", "the carry was not used, as it is damaged")
        return None
