"""What a written document shows to its reader, though `lift` does not put it back where it came from."""

from __future__ import annotations

import re
from functools import cached_property, lru_cache
from html import unescape
from string import ascii_letters, digits

from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process

# Words that are a value by themselves. In any other field, it takes a phrase to be told from chance.
_NAMES = ("name", ".flow", "cas", "formula", "variable", "synonyms", "email", "website", "first_author")
# Another exchange or flow may have the same text, which does not help this one.
_OF_ONE_ROW = re.compile(r"exchange\.comment|exchange\.uncertainty|flow\.properties|(^|/)exchange/", re.I)
_BOOKKEEPING = re.compile(r"true|false|[\d.:T+-]+|[0-9a-f-]{36}", re.I)
_PHRASE = 12
_SEARCHES = 8
"""After so many, an index of its words pays."""
_ONE_SEPARATOR = bytes.maketrans(b'<>";', b"||||")
_NOT_ONE_WORD = re.compile(rb"[^!-~]").search
_IN_WORD = frozenset(ascii_letters + digits + "_")
_WORDS_ONLY = bytes(code if chr(code) in _IN_WORD else ord(" ") for code in range(256))


@lru_cache(1024)
def _rules(field: str) -> tuple[bool, bool] | None:
    """Whether one word is enough, and whether an id or number is. None if no text elsewhere counts."""
    if _OF_ONE_ROW.search(field):
        return None
    return field.endswith(_NAMES) or "/" in field, field.lower().endswith(("cas", "casnumber", "refobjectid"))


class _Index:
    """The distinct texts and words of a document. A cumulated data set is asked about thousands."""

    def __init__(self, text: str) -> None:
        self._pieces = set(map(bytes.strip, set(_encoded(text).translate(_ONE_SEPARATOR).split(b"|"))))
        self._words = set(b" ".join(self._pieces).translate(_WORDS_ONLY).split())

    @cached_property
    def _texts(self) -> str:
        return b"|".join(self._pieces).decode("utf-8", "surrogatepass")

    @cached_property
    def _phrases(self) -> str:
        """The texts that are more than one word, id or number."""
        text = b"|".join(filter(_NOT_ONE_WORD, self._pieces)).decode("utf-8", "surrogatepass")
        return " ".join(text.split())

    def has(self, value: str) -> bool | None:
        """None if only the whole document can tell."""
        if (data := _encoded(value)) in self._pieces or data in self._words:
            return True
        if not self._words.issuperset(data.translate(_WORDS_ONLY).split()):
            return False
        if b"|" in data.translate(_ONE_SEPARATOR):
            return None
        if _NOT_ONE_WORD(data):
            return has_words(self._phrases, " ".join(value.split()))
        return has_words(self._texts, value)


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


class Shown:
    """The text of one written process, without its carry, and the flows that a reader finds with it."""

    def __init__(self, text: str, found: Process) -> None:
        self._document = text
        self._found = found
        self._answers: dict[str, bool] = {}

    @cached_property
    def _flows(self) -> list[Flow]:
        return [flow for exchange in self._found.exchanges if (flow := exchange.flow).kind == "elementary"]

    @cached_property
    def _synonyms(self) -> set[str]:
        """A mapped flow has its first name among them."""
        return {name for flow in self._flows for names in flow.synonyms.values() for name in names}

    @cached_property
    def _text(self) -> str:
        parts = [unescape(self._document)]
        for flow in self._flows:
            parts += (flow.cas or "", flow.chemical_formula or "", *map("; ".join, flow.synonyms.values()))
        return " | ".join(parts)

    @cached_property
    def _spaced_evenly(self) -> str:
        return " ".join(self._text.split())

    @cached_property
    def _index(self) -> _Index:
        return _Index(self._text)

    def holds(self, field: str, value: object) -> bool:
        """Whether a text stands in it word for word. A number out of its place does not count."""
        if type(value) is not str or len(value) < 3 or not (rules := _rules(field)):
            return False
        if not (rules[0] or (len(value) >= _PHRASE and (" " in value or not value.isascii()))):
            return False
        if not rules[1] and _BOOKKEEPING.fullmatch(value):
            return False
        if (answer := self._answers.get(value)) is None:
            answer = self._answers[value] = self._has(value)
        return answer

    def _has(self, value: str) -> bool:
        if not (value := value.strip()):
            return False
        if value in self._synonyms:
            return True
        if len(self._answers) >= _SEARCHES and (answer := self._index.has(value)) is not None:
            return answer
        if has_words(self._text, value):
            return True
        words = value.split()
        return (
            len(words) > 1
            and max(words, key=len) in self._text
            and has_words(self._spaced_evenly, " ".join(words))
        )


def has_words(text: str, words: str) -> bool:
    """Whether they stand in the text, and not only as a part of longer words."""
    start = text.find(words) if words else -1
    while start >= 0:
        end = start + len(words)
        if text[start - 1 : start] not in _IN_WORD and text[end : end + 1] not in _IN_WORD:
            return True
        start = text.find(words, start + 1)
    return False
