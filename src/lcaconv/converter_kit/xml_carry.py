"""A carry as XML, in a data set or as a side file. See docs/formats.md."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import IO

from lxml import etree

from lcaconv.converter_kit.interface import Block
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, detach, local_name, namespace_of
from lcaconv.formats.binder.scalars import escape_text

NAMESPACE = "urn:lcaconv:carry:"
"""Followed by the version of the carry's format."""
SHARED = "shared"
# libxml2 refuses a text of 10 MB.
_PART = 1_000_000


def entry_xml(name: str, key: str, text: str) -> str:
    start = f'<{name} key="{key}">' if key else f"<{name}>"
    if len(text) <= _PART:
        return f"{start}{escape_text(text)}</{name}>\n"
    parts = (escape_text(text[at : at + _PART]) for at in range(0, len(text), _PART))
    return f"{start}{''.join(f'<part>{part}</part>' for part in parts)}</{name}>\n"


def carry_xml(block: Block) -> str:
    stated = f' origin="{block.origin}"' if block.origin and block.origin.isalnum() else ""
    body = "".join([entry_xml(*entry) for entry in block.entries])
    return f'  <carry xmlns="{NAMESPACE}{block.version}"{stated}>\n{body}  </carry>'


def side_xml(block: Block | None, more: Iterable[tuple[str, str, str]] = ()) -> Iterator[str]:
    if block is not None:
        yield f'<{SHARED} xmlns="{NAMESPACE}{block.version}">\n'
        yield from (entry_xml(*entry) for entry in chain(block.entries, more))
        yield f"</{SHARED}>\n"


def entry_of(element: Element) -> tuple[str, str, str]:
    return local_name(element.tag), element.get("key", ""), "".join(map(str, element.itertext()))


def block_of(element: Element) -> Block:
    version = namespace_of(element.tag).removeprefix(NAMESPACE)
    return Block(version, element.get("origin"), [entry_of(child) for child in element])


def take_carry(element: Element) -> Block | None:
    """Remove the carry from a data set, wherever another tool has moved it, and return it."""
    found = [e for e in element.iter("{*}carry") if e.tag.startswith("{" + NAMESPACE)]
    taken = []
    for carry in found:
        parent = carry.getparent()
        if parent is not None:
            taken.append(detach(carry))
            above = parent.getparent()
            if parent.tag.endswith("}other") and not len(parent) and above is not None:
                above.remove(parent)
    return block_of(taken[0]) if taken else None


def take_side(root: Element) -> list[Block]:
    """Remove and return the blocks that a one-file output has in place of a side file."""
    blocks = [e for e in root.iterchildren("{*}" + SHARED) if e.tag.startswith("{" + NAMESPACE)]
    return [block_of(detach(block)) for block in blocks]


def stream_side(file: IO[bytes], name: str) -> Iterator[tuple[str, tuple[str, str, str]]]:
    """The version and each entry of a side file that is too large to hold."""
    try:
        for _, element in etree.iterparse(
            file, resolve_entities=False, no_network=True, remove_comments=True
        ):
            root = element.getparent()
            if root is not None and root.getparent() is None:
                yield namespace_of(root.tag).removeprefix(NAMESPACE), entry_of(element)
                element.clear()
                del root[: root.index(element)]
    except etree.XMLSyntaxError as error:
        raise InputError(f"{name}: broken XML: {error.msg}") from None
