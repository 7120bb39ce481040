"""How much of a source's documentation stands in the standard fields of an output. Uses nothing of lcaconv.

A sentence is a piece of any text or attribute of a data set, cut at sentence ends and at {{variables}}, of at
least four words. A Chinese character counts as a word. Each distinct sentence counts once.
"""

import re
from collections import defaultdict

_END = re.compile(r"(?<=[.!?])\s+|(?<=[。！？])|\{\{.*?\}\}")
_WORD = re.compile(r"[\u4e00-\u9fff]|[^\s\u4e00-\u9fff]+")


def _values(element, found, skip):
    if not skip(element.tag):
        for name, text in (*element.items(), (element.tag, element.text)):
            if text and not name.endswith("chemaLocation"):
                found.setdefault(text, name)
        for child in element.iterchildren("*"):
            _values(child, found, skip)


def _pieces(roots, skip):
    values = {}
    for root in roots:
        _values(root, values, skip)
    return {
        piece.strip(): name.rpartition("}")[2]
        for text, name in values.items()
        for piece in _END.split(" ".join(text.split()))
    }


def sentences(roots):
    """The sentences of data sets, each with the name of a field that holds it."""
    pieces = _pieces(roots, lambda tag: False)
    return {text: name for text, name in pieces.items() if len(_WORD.findall(text)) >= 4}


def missing(wanted, roots):
    """Those of the sentences that no standard field of the data sets holds."""
    pieces = _pieces(roots, lambda tag: tag.startswith("{urn:lcaconv") or tag.endswith("usedUserMasterData"))
    by_word = defaultdict(list)
    for piece in pieces:
        for word in set(_WORD.findall(piece)):
            by_word[word].append(piece)

    def is_found(text):
        # The first and the last word may touch other text, so only the inner ones narrow the search.
        candidates = min((by_word.get(word, ()) for word in _WORD.findall(text)[1:-1]), key=len)
        return any(text in piece for piece in candidates)

    return {text: name for text, name in wanted.items() if text not in pieces and not is_found(text)}
