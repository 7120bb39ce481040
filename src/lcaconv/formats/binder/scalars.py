"""Simple types: how each is read, which values its facets allow, and how one is made to fit them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from decimal import Decimal
from enum import Enum
from functools import lru_cache, partial
from hashlib import blake2b
from typing import Any

from lcaconv.formats.binder import spellings

STAND_IN = "not stated"
TAG_LENGTH = 6
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_PLAIN = re.compile("[ !#-%'-;=?-~]*").fullmatch
_DECIMAL = re.compile(r"\s*[+-]?(\d+\.?\d*|\.\d+)\s*", re.ASCII)
_INTEGER = re.compile(r"\s*[+-]?\d{1,24}\s*", re.ASCII)
_NIL = "00000000-0000-0000-0000-000000000000"
# One of these fits each pattern of the schemas.
_FILLERS = (STAND_IN, _NIL, "1970-01-01", "1970-01-01T00:00:00", "1970", "00.00.000", "0.0", "0", "en", "")
# A pattern is told by a value that it takes.
_PATTERNS = (
    ("word", "one word"),
    ("47.4;8.5", "latitude and longitude such as 47.4;8.5"),
    (_NIL, "a UUID in lower case"),
    ("007732-18-5", "a CAS number such as 007732-18-5"),
    ("01.00.000", "a version such as 01.00.000"),
)


def shorten(text: str, limit: int) -> str:
    """Cut a text to a length. A tag made from all of it keeps it apart from texts that start alike."""
    if len(text) <= limit:
        return text
    if limit <= TAG_LENGTH:
        return text[:limit]
    digest = int.from_bytes(blake2b(text.encode("utf-8", "replace"), digest_size=8).digest())
    tag = "".join("0123456789abcdefghijklmnopqrstuvwxyz"[digest // 36**i % 36] for i in range(TAG_LENGTH - 1))
    return f"{text[: limit - TAG_LENGTH]}#{tag}"


def clean(text: str) -> str:
    """A text without the characters that XML cannot hold."""
    if text.isprintable() or text.replace("\n", "").isprintable():
        return text
    return _NOT_XML.sub("", text)


def escape_text(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")


def escape_attribute(text: str) -> str:
    return escape_text(text).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")


def as_text(text: str) -> str | None:
    """None for a text that must be cleaned first."""
    return escape_text(text) if text.isprintable() or clean(text) == text else None


def as_attribute(text: str) -> str | None:
    if _PLAIN(text):
        return text
    return escape_attribute(text) if clean(text) == text else None


def _strict_float(text: str) -> float:
    value = float(text)
    if value - value:
        if text.strip() not in ("INF", "-INF", "NaN"):
            raise ValueError
    elif "_" in text or not text.isascii():
        raise ValueError
    return value


def _strict(pattern: re.Pattern[str], convert: Callable[[str], Any]) -> Callable[[str], Any]:
    def parse(text: str) -> Any:
        if not pattern.fullmatch(text):
            raise ValueError
        return convert(text)

    return parse


def _whole_number(text: str) -> int:
    value = spellings.number(text)
    if not value.is_integer():
        raise ValueError("expected a whole number")
    return int(value)


def _finite_decimal(text: str) -> Decimal:
    value = spellings.number(text.strip().removesuffix("%"))
    if not math.isfinite(value):
        raise ValueError("expected a finite number")
    return Decimal(repr(value))


def _float_text(value: float) -> str:
    if value - value:
        return "NaN" if value != value else "INF" if value > 0 else "-INF"
    return repr(float(value))


def _is_word(text: str) -> bool:
    """XML Schema's \\w\\S*. Its \\w, unlike Python's, takes symbols and leaves out the underscore."""
    return bool(text) and unicodedata.category(text[0])[0] not in "PZC" and not re.search(r"[ \t\r\n]", text)


@lru_cache(1024)
def round_to_digits(value: Decimal | float, total: int = 5, fraction: int = 3) -> Decimal | None:
    """The nearest decimal with so many digits at most, or None if the value is too large."""
    if not abs(value) < 10**total - 0.5:
        return None
    text = f"{value:.{max(0, min(fraction, total - len(str(int(abs(float(value)))))))}f}"
    return Decimal(text.rstrip("0").rstrip(".") if "." in text else text)


_KINDS: dict[type, tuple[Callable[[str], Any], Callable[[str], Any], Callable[..., str]]] = {
    float: (_strict_float, spellings.number, _float_text),
    int: (_strict(_INTEGER, int), _whole_number, "{:d}".format),
    bool: (
        _strict(re.compile(r"\s*(true|false|0|1)\s*"), spellings.boolean),
        spellings.boolean,
        lambda value: "true" if value else "false",
    ),
    Decimal: (_strict(_DECIMAL, Decimal), _finite_decimal, lambda value: f"{value:f}"),
    str: (str, str, str),
}


class Scalar:
    """One simple type with its facets. Enumerations are read as their plain values."""

    def __init__(self, hint: type, facets: Mapping[str, Any]) -> None:
        self.allowed: dict[Any, None] | None = None
        if issubclass(hint, Enum):
            self.allowed = dict.fromkeys(member.value for member in hint)
            hint = type(next(iter(self.allowed)))
        self.kind: Any = hint
        self.parse, self._respell, self.format = _KINDS[hint]
        self.min_length: int = facets.get("length", facets.get("min_length", 0))
        self.max_length: int = facets.get("length", facets.get("max_length", 1 << 40))
        self.low = float(facets.get("min_inclusive", -math.inf))
        self.high = float(facets.get("max_inclusive", math.inf))
        self.digits: int | None = facets.get("total_digits")
        self.fraction: int = facets.get("fraction_digits", 0)
        pattern: str = facets.get("pattern", "")
        self.builtin = pattern if pattern.startswith("xs:") else None
        self._pattern = pattern
        self._matches: Callable[[str], object] | None = None
        if self.builtin:
            self._matches = partial(spellings.is_builtin, pattern)
        elif pattern:
            self._matches = _is_word if pattern == r"\w\S*" else re.compile(pattern, re.ASCII).fullmatch
        self._ranged = self.low > -math.inf or self.high < math.inf
        self.is_free = not (self.allowed or pattern or self._ranged or self.digits)
        """Nothing but a length restricts it, so the binder's loops can skip the call to `problem`."""
        self.is_free_text = self.is_free and self.kind is str

    def problem(self, value: Any) -> str | None:
        """What the facets object to."""
        if self.allowed is not None:
            if value in self.allowed:
                return None
            listed = ", ".join(map(str, list(self.allowed)[:8]))
            return f"expected one of {listed}{', …' if len(self.allowed) > 8 else ''}"
        if self.kind is str:
            if self._matches and not self._matches(value):
                return f"expected {self._wanted()}"
            if self.min_length == self.max_length == len(_NIL) != len(value):
                return "expected a UUID, which has 36 characters"
            if len(value) > self.max_length:
                return f"longer than {self.max_length} characters"
            if len(value) < self.min_length:
                return f"shorter than {self.min_length} characters"
        if self._ranged and not self.low <= float(value) <= self.high:
            return f"expected a value from {self.low:g} to {self.high:g}"
        if self.digits and self.kind is int:
            return None if abs(value) < 10**self.digits else f"expected at most {self.digits} digits"
        if self.digits and round_to_digits(value, self.digits, self.fraction) != value:
            return f"expected at most {self.digits} digits, {self.fraction} of them after the point"
        return None

    def reader(self) -> Callable[[str], Any]:
        """Gives the value of a text that is valid as it stands, else None or ValueError."""
        if self.kind is str:
            return self._if_valid()
        if self.is_free:
            return self.parse
        parse, problem = self.parse, self.problem
        # Codes and scores come again and again.
        return lru_cache(64)(lambda text: value if problem(value := parse(text)) is None else None)

    def writer(self, escape: Callable[[str], str | None]) -> Callable[[Any], str | None]:
        """Gives the text of a value that is valid as it stands, else None."""
        if self.kind is not str:
            problem, show = self.problem, self.format
            return show if self.is_free else lambda value: None if problem(value) else show(value)
        if self.allowed is not None:
            return {value: escape(value) for value in self.allowed}.get
        low, high, matches = self.min_length, self.max_length, self._matches
        if matches:
            return lambda text: escape(text) if low <= len(text) <= high and matches(text) else None
        return lambda text: escape(text) if low <= len(text) <= high else None

    def _if_valid(self) -> Callable[[str], str | None]:
        if self.allowed is not None:
            return {value: value for value in self.allowed}.get
        low, high, matches = self.min_length, self.max_length, self._matches
        return lambda text: text if low <= len(text) <= high and (not matches or matches(text)) else None

    def _wanted(self) -> str:
        """The pattern in words, for users who do not read regular expressions."""
        if self.builtin:
            return f"a valid {self.builtin[3:]}"
        known = (words for text, words in _PATTERNS if self._matches and self._matches(text))
        return next(known, f"the pattern {self._pattern}")

    def respell(self, text: str) -> Any:
        """The value of a text in a spelling that the schema refuses. It may still break a facet."""
        if self.builtin:
            return spellings.builtin_value(self.builtin, text)
        if self.kind is not str:
            return self._respell(text)
        if self.allowed is not None:
            wanted = " ".join(text.split()).lower()
            return next((value for value in self.allowed if value.lower() == wanted), text)
        return next((t for t in (text.strip(), text.strip().lower()) if not self.problem(t)), text)

    def is_too_long(self, value: Any) -> bool:
        return self.is_free_text and self.min_length < self.max_length < len(value)

    def fit(self, value: Any) -> Any:
        """The nearest valid value, or None."""
        if self.is_too_long(value):
            return shorten(value, self.max_length)
        if self.kind is Decimal and self.digits:
            value = round_to_digits(value, self.digits, self.fraction)
        elif self.kind is str:
            try:
                value = self.respell(value)
            except ValueError:
                return None
        return None if value is None or self.problem(value) else value

    def filler(self) -> Any:
        """A valid value for a required field that has none."""
        if self.allowed is not None:
            return next(iter(self.allowed))
        if self.kind is str:
            return next(text for text in _FILLERS if not self.problem(text))
        return self.kind(max(self.low, 0))
