"""What a written document shows to its reader, though `lift` does not put it back where it came from."""

from __future__ import annotations

import re
from functools import cached_property, lru_cache
from html import unescape

from lcaconv.carry.word_search import WordSearch
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process

# Words that are a value by themselves. In any other field, it takes a phrase to be told from chance.
_NAMES = ("name", ".flow", "cas", "formula", "variable", "synonyms", "email", "website", "first_author")
# Another exchange or flow may have the same text, which does not help this one.
_OF_ONE_ROW = re.compile(r"exchange\.comment|exchange\.uncertainty|flow\.properties|(^|/)exchange/", re.I)
_BOOKKEEPING = re.compile(r"true|false|[\d.:T+-]+|[0-9a-f-]{36}", re.I)
_PHRASE = 12


@lru_cache(1024)
def _rules(field: str) -> tuple[bool, bool] | None:
    """Whether one word is enough, and whether an id or number is. None if no text elsewhere counts."""
    if _OF_ONE_ROW.search(field):
        return None
    return field.endswith(_NAMES) or "/" in field, field.lower().endswith(("cas", "casnumber", "refobjectid"))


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
    def _search(self) -> WordSearch:
        parts = [unescape(self._document)]
        for flow in self._flows:
            parts += (flow.cas or "", flow.chemical_formula or "", *map("; ".join, flow.synonyms.values()))
        return WordSearch(" | ".join(parts))

    def holds(self, field: str, value: object) -> bool:
        """Whether a text stands in it word for word. A number out of its place does not count."""
        if type(value) is not str or len(value) < 3 or not (rules := _rules(field)):
            return False
        if not (rules[0] or (len(value) >= _PHRASE and (" " in value or not value.isascii()))):
            return False
        if not rules[1] and _BOOKKEEPING.fullmatch(value):
            return False
        if (answer := self._answers.get(value)) is None:
            answer = self._answers[value] = (
                value in self._synonyms and not value.isspace()
            ) or self._search.has(value)
        return answer
