"""Identifiers that are derived from content, so that the same input gives the same output."""

import re
from functools import lru_cache
from hashlib import md5

_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")


def derive_id(*parts: object) -> str:
    """A version-3 UUID without a namespace, over the lower-cased parts: the way openLCA derives its ids."""
    text = "/".join(["" if part is None else str(part).strip() for part in parts]).lower()
    h = md5(text.encode("utf-8", "replace"), usedforsecurity=False).hexdigest()
    return f"{h[:8]}-{h[8:12]}-3{h[13:16]}-{'89ab'[int(h[16], 16) & 3]}{h[17:20]}-{h[20:]}"


def is_uuid(text: str) -> bool:
    return _UUID.fullmatch(text) is not None


@lru_cache(4096)
def as_uuid(text: str) -> str:
    """The id itself if it is a UUID, else one derived from it."""
    lower = text.strip().lower()
    return lower if _UUID.fullmatch(lower) else derive_id(lower)


def product_id(
    name: str, location: str | None, unit: str | None, categories: list[str], infrastructure: bool
) -> str:
    """The id of a product that is known only by its description, as all are in EcoSpold 1."""
    return derive_id("product", name, location, unit, *categories, infrastructure)
