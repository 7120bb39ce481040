"""The search with its indexes, against the definition as a regular expression."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lcaconv.carry import word_search

_PARTS = ["a", "b", "ab", "1", "_", "é", "-", ".", " ", " ", "\n", " " * 9, "\xa0", "<", ">", '"', ";", "|"]
texts = st.lists(st.sampled_from(_PARTS), max_size=40).map("".join)


def stands_in(document, text):
    wanted = r"\s+".join(map(re.escape, text.split()))
    return bool(wanted and re.search(rf"(?<![A-Za-z0-9_]){wanted}(?![A-Za-z0-9_])", document))


@pytest.mark.parametrize(("searches", "long"), [(99, 999), (0, 999), (0, 0)])
@settings(max_examples=300)
@given(document=texts, other=texts, start=st.integers(0, 40), length=st.integers(1, 12))
def test_a_text_is_found_where_its_words_stand(searches, long, document, other, start, length):
    part = document[start : start + length]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(word_search, "_SEARCHES", searches)
        patch.setattr(word_search, "_LONG", long)
        search = word_search.WordSearch(document)
        for text in (part, " ".join(part.split()), part.replace(" ", "\n "), other[:4]):
            assert search.has(text) == stands_in(document, text), text
