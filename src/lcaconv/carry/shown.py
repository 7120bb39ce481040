"""What a written document shows to its reader, though `lift` does not put it back where it came from."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cached_property
from html import unescape

from lcaconv.pivot.process import Process

# Words that are a value by themselves. In any other field, it takes a phrase to be told from chance.
_NAMES = ("name", ".flow", "cas", "formula", "variable", "synonyms", "email", "website", "first_author")
# Another exchange or flow may have the same text, which does not help this one.
_OF_ONE_ROW = re.compile(r"exchange\.comment|exchange\.uncertainty|flow\.properties|(^|/)exchange/", re.I)
_BOOKKEEPING = re.compile(r"true|false|[\d.:T+-]+|[0-9a-f-]{36}", re.I)
_PHRASE = 12
_INDEXED_ABOVE = 100_000
_WORD, _BETWEEN_TEXTS = re.compile(r"\w+", re.ASCII), re.compile('[<>"|;]')


class Shown:
    """The text of one written process, without its carry, and the flows that a reader finds with it."""

    def __init__(self, text: str, found: Process) -> None:
        self._document = text
        self._found = found
        self._answers: dict[str, bool] = {}

    @cached_property
    def _text(self) -> str:
        parts = [unescape(self._document)]
        for flow in (
            exchange.flow for exchange in self._found.exchanges if exchange.flow.kind == "elementary"
        ):
            parts += [flow.cas or "", flow.chemical_formula or "", *map("; ".join, flow.synonyms.values())]
        return " ".join(" | ".join(parts).split())

    def holds(self, field: str, value: object) -> bool:
        """Whether a text stands in it word for word. A number out of its place does not count."""
        if type(value) is not str or len(value) < 3 or _OF_ONE_ROW.search(field):
            return False
        is_name = field.endswith(_NAMES) or "/" in field
        if not (is_name or (len(value) >= _PHRASE and (" " in value or not value.isascii()))):
            return False
        if not field.lower().endswith(("cas", "casnumber", "refobjectid")) and _BOOKKEEPING.fullmatch(value):
            return False
        if value not in self._answers:
            self._answers[value] = self._has(" ".join(value.split()))
        return self._answers[value]

    def _has(self, words: str) -> bool:
        if len(self._document) > _INDEXED_ABOVE:
            pieces, known = self._index
            if words in pieces or not known.issuperset(_WORD.findall(words)):
                return bool(words) and words in pieces
        return has_words(self._text, words)

    @cached_property
    def _index(self) -> tuple[set[str], set[str]]:
        """Its texts and its words. Thousands of searches through a cumulated data set would take seconds."""
        pieces = {piece.strip() for piece in set(_BETWEEN_TEXTS.split(self._text))}
        return pieces, set(_WORD.findall(" ".join(pieces)))


def has_words(text: str, words: str) -> bool:
    """Whether they stand in the text, and not only as a part of longer words."""
    start = text.find(words) if words else -1
    while start >= 0:
        if not any(_in_word(text[at : at + 1]) for at in (start - 1, start + len(words))):
            return True
        start = text.find(words, start + 1)
    return False


def _in_word(characters: Iterable[str]) -> bool:
    return any(c.isascii() and (c.isalnum() or c == "_") for c in characters)
