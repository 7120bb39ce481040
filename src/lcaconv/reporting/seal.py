"""A report ends in a digest of itself, which tells a saved one that was edited from one that was not."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from hashlib import sha256

JSON_END = '\n], "digest": "%s"}\n'
HTML_END = "<!-- digest %s -->\n"
_LENGTH = 16


def sealed(chunks: Iterable[str], end: str) -> Iterator[str]:
    digest = sha256()
    for chunk in chunks:
        digest.update(chunk.encode("utf-8", "replace"))
        yield chunk
    yield end % digest.hexdigest()[:_LENGTH]


def is_sealed(data: bytes, end: str) -> bool:
    cut = -len(end % ("0" * _LENGTH))
    return data[cut:] == (end % sha256(memoryview(data)[:cut]).hexdigest()[:_LENGTH]).encode()
