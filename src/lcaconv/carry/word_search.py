"""Whether a text stands in a document word for word, however white space is set. It is asked often."""

from __future__ import annotations

import re
from functools import cached_property
from string import ascii_letters, digits

_IN_WORD = frozenset(ascii_letters + digits + "_")
_WORDS_ONLY = bytes(code if chr(code) in _IN_WORD else ord(" ") for code in range(256))
_ONE_SEPARATOR = bytes.maketrans(b'<>";', b"||||")
_IS_PHRASE = re.compile(rb"[^!-~]").search
_SEARCHES = 16
"""After so many, an index of the words pays."""
_LONG = 300_000
"""A longer document repeats itself, so only its distinct texts are searched."""
_PLACES = 20


class WordSearch:
    def __init__(self, document: str) -> None:
        self._document = document
        self._asked = 0

    def has(self, text: str) -> bool:
        if not (text := text.strip()):
            return False
        self._asked += 1
        within = self._document
        if self._asked > _SEARCHES:
            if (data := _encoded(text)) in self._words or data in self._pieces:
                return True
            if not self._words.issuperset(data.translate(_WORDS_ONLY).split()):
                return False
            if self._pieces and b"|" not in data.translate(_ONE_SEPARATOR):
                within = self._phrases if _IS_PHRASE(data) else self._distinct
        return has_words(within, text) or _has_loosely(within, text.split())

    @cached_property
    def _pieces(self) -> set[bytes]:
        is_long = len(self._document) > _LONG
        return set(_encoded(self._document).translate(_ONE_SEPARATOR).split(b"|")) if is_long else set()

    @cached_property
    def _words(self) -> set[bytes]:
        return set((b" ".join(self._pieces) or _encoded(self._document)).translate(_WORDS_ONLY).split())

    @cached_property
    def _distinct(self) -> str:
        return b"|".join(self._pieces).decode("utf-8", "surrogatepass")

    @cached_property
    def _phrases(self) -> str:
        """The texts that are more than one word, id or number."""
        return b"|".join(filter(_IS_PHRASE, self._pieces)).decode("utf-8", "surrogatepass")


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "surrogatepass")


def _has_loosely(text: str, words: list[str]) -> bool:
    """With any white space between the words. Only the text around the longest of them is looked at."""
    if len(words) < 2:
        return False
    wanted, longest = " ".join(words), max(words, key=len)
    at = text.find(longest)
    for _ in range(_PLACES):
        if at < 0:
            return False
        reach = 2 * len(wanted) + 2
        before, after = text[max(at - reach, 0) : at + 1], text[at : at + reach]
        # White space may have taken up the reach.
        if any(len(part) >= reach and len(" ".join(part.split())) <= len(wanted) for part in (before, after)):
            break
        around = " ".join((before + after[1:]).split())
        # The ends of a cut text are not the ends of words.
        if has_words("x" * (at > reach) + around + "x" * (at + reach < len(text)), wanted):
            return True
        at = text.find(longest, at + 1)
    return has_words(" ".join(text.split()), wanted)


def has_words(text: str, words: str) -> bool:
    """Whether they stand in the text, and not only as a part of longer words."""
    start = text.find(words) if words else -1
    while start >= 0:
        end = start + len(words)
        if text[start - 1 : start] not in _IN_WORD and text[end : end + 1] not in _IN_WORD:
            return True
        start = text.find(words, start + 1)
    return False
