"""Bytes to an XML tree: the one place that decodes input. It reads no entity and no address outside."""

from __future__ import annotations

import codecs
import copy
import re
import threading
from itertools import islice
from typing import Any, TypeAlias

from lxml import etree

from lcaconv import limits
from lcaconv.errors import InputError

Element: TypeAlias = etree._Element

_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>]*\?>")
_ENCODING = re.compile(rb"""\A\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_CONTROL = re.compile(
    "[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"
    r"|&#0*(?:[0-8]|1[124-9]|2\d|3[01]);|&#x0*(?:[0-8bBcCeEfF]|1[0-9a-fA-F]);"
)
_MIXED = "mixed"
_STRAY = re.compile("[\udc80-\udcff]")
_FEW = 10_000
_LAST_COPIED_LINE = 65_534
_threads = threading.local()


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def namespace_of(tag: str) -> str:
    return tag[1:].partition("}")[0] if tag[0] == "{" else ""


def wide_encoding(head: bytes) -> str | None:
    """The codec of a file that is not a superset of ASCII, told from its first bytes."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if len(head) >= 4 and head[0] and head[2] and not (head[1] or head[3]):
        return "utf-16-le"
    if len(head) >= 4 and head[1] and head[3] and not (head[0] or head[2]):
        return "utf-16-be"
    return None


def decode(data: bytes) -> tuple[str, str]:
    """The text and its codec. The bytes count for more than a declaration, which editors leave stale."""
    stated = _ENCODING.match(data[:400])
    declared = stated[1].decode().lower() if stated else ""
    candidates = [wide_encoding(data[:4]) or "utf-8-sig"]
    # Files that declare Latin-1 are written by Windows programs in its superset.
    if declared and not re.match(r"utf|ucs|iso-?8859-1$|latin-?1|(us-)?ascii", declared):
        candidates.append(declared)
    for codec in candidates:
        try:
            return data.decode(codec), codec
        except (UnicodeError, LookupError):
            continue
    # Windows-1252 hardly ever spells UTF-8 by chance, so a file that is mostly UTF-8 has had bytes pasted in.
    text = data.decode("utf-8-sig", "surrogateescape")
    strays = len(_STRAY.findall(text))
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    if data.startswith(codecs.BOM_UTF8) or beyond_ascii >= 2 * strays:
        return _STRAY.sub(_as_windows, text), _MIXED
    try:
        return data.decode("cp1252"), "cp1252"
    except UnicodeError:
        return data.decode("latin-1"), "latin-1"


def _as_windows(stray: re.Match[str]) -> str:
    return stray[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _first_stray_line(data: bytes) -> int:
    try:
        data.decode()
    except UnicodeDecodeError as error:
        return data.count(b"\n", 0, error.start) + 1
    return 1


def _parser() -> etree.XMLParser:
    # A parser must not be shared between threads. Without huge_tree, libxml2 bounds nesting
    # (256 levels), one text (10 MB) and entity expansion. Leave collect_ids on: without it,
    # libxml2 loads an external DTD.
    if not hasattr(_threads, "parser"):
        _threads.parser = etree.XMLParser(
            resolve_entities="internal",  # type: ignore[arg-type]
            no_network=True,
            remove_comments=True,
            remove_pis=True,
            remove_blank_text=True,
        )
    parser: etree.XMLParser = _threads.parser
    return parser


def parse_xml(data: bytes, name: str, line_offset: int = 0) -> tuple[Element, list[tuple[int, str]]]:
    """The root element, and the line and kind of each repair that it took."""
    root, repairs = parse_own(data, name, line_offset)
    if data.count(b"=") > limits.ATTRIBUTES and root.xpath(
        f"boolean(/descendant::*/@*[{limits.ATTRIBUTES + 1}])"
    ):
        raise InputError(f"{name}: an element has more than the limit of {limits.ATTRIBUTES:,} attributes")
    return root, repairs


def parse_own(data: bytes, name: str = "", line_offset: int = 0) -> tuple[Element, list[tuple[int, str]]]:
    """For what the binder wrote, whose attributes need no counting."""
    if len(data) > (most := 2 * limits.DOCUMENT_ELEMENTS) and data.count(b"<") > most:
        raise InputError(f"{name}: more than the limit of {limits.DOCUMENT_ELEMENTS:,} elements")
    stated = _ENCODING.match(data[:400])
    declared = stated[1].decode().lower() if stated else "utf-8"
    well_formed = True
    if declared == "utf-8" or data.isascii():
        try:
            return etree.fromstring(data, _parser()), []
        except etree.XMLSyntaxError:
            well_formed = False
    text, codec = decode(data)
    repairs = []
    if codec == _MIXED:
        line = _first_stray_line(data) + line_offset
        repairs.append((line, "the file is in UTF-8 but for single bytes, which were read as Windows-1252"))
    elif codec in ("cp1252", "latin-1") and declared.startswith("utf"):
        repairs.append((1, "the file is not in the encoding that it declares; read as Windows-1252"))
    elif codec == "utf-8-sig" and declared != "utf-8":
        repairs.append((1, f"the file declares the encoding {declared} but is in UTF-8"))
    if declaration := _DECLARATION.match(text):
        if declaration[1] and not well_formed:
            repairs.append((1, "white space stands before the XML declaration"))
        text = "\n" * declaration[0].count("\n") + text[declaration.end() :]
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1 + line_offset
        repairs.append((line, "control characters, which XML does not allow, were removed"))
        text = _CONTROL.sub(lambda found: " " if found[0] in "\x0b\x0c" else "", text)
    try:
        return etree.fromstring(text.encode("utf-8", "replace"), _parser()), repairs
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+, column \d+$|, (use|try|see) (XML_PARSE|xmlCtxt).*", "", error.msg or "")
        raise InputError(f"{name}, line {(error.lineno or 1) + line_offset}: broken XML: {cause}") from None


def is_large(element: Element) -> bool:
    last: Any = element
    while len(last):
        last = last[-1]
    bound = _FEW if (last.sourceline or 0) <= _LAST_COPIED_LINE else 5 * _FEW
    return next(islice(element.iter(), bound, None), None) is not None


def detach(element: Element) -> Element:
    """Take an element out of its parent. Go on with the result, which may be a copy.

    lxml's `remove` takes time by the square of what the element holds. A copy does not, but it loses
    high line numbers, so it is made of those only where `remove` would take seconds.
    """
    parent, taken = element.getparent(), element
    if parent is None:
        return element
    if is_large(element):
        taken = copy.copy(element)
        element.clear()
    parent.remove(element)
    return taken


def canonical(element: Element) -> str:
    """An element as text that does not depend on the document around it."""
    return canonical_bytes(element).decode()


def canonical_bytes(element: Element) -> bytes:
    try:
        return etree.tostring(element, method="c14n", exclusive=True)
    except etree.C14NError:
        return etree.tostring(element, encoding="unicode", with_tail=False).encode()
