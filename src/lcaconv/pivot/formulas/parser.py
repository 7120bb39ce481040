"""From the text of a formula, in either dialect, to its tree."""

import re
from contextlib import suppress
from functools import lru_cache

from lcaconv.pivot.formulas.commas import NUMBER, resolve_commas
from lcaconv.pivot.formulas.names import NAME
from lcaconv.pivot.formulas.tree import (
    Chain,
    FormulaError,
    Name,
    Negate,
    Node,
    Number,
    check_depth,
    check_length,
)

FACTOR = rf"{NUMBER}|-{NUMBER}|\(-{NUMBER}\)"

# Most formulas, and all that are made from an ILCD exchange, are one operand or a product of two.
# Loading lark for them would take longer than converting a file.
_SIMPLE = re.compile(rf"(-?{NAME}|{FACTOR})(?:\s*([*/])\s*({NAME}|{FACTOR}))?")

# Both dialects read + - * / and brackets alike, so these need only one of the two parsers built.
_OPERAND = rf"[( ]*(?>(?!(?i:div|mod|xor)\b)[A-Za-z_]\w*|{NUMBER})[) ]*"
_ARITHMETIC = re.compile(rf"{_OPERAND}(?:[-+*/]{_OPERAND})*", re.ASCII)


@lru_cache(4096)
def parse(text: str) -> Node:
    check_length(text)
    if simple := _SIMPLE.fullmatch(text.strip()):
        left, sign, right = simple.groups()
        return Chain(_operand(left), ((sign, _operand(right)),)) if sign else _operand(left)
    text, _ = resolve_commas(text)

    from lcaconv.pivot.formulas.grammar import build_tree

    node = build_tree(text)
    check_depth(node)
    return node


@lru_cache(4096)
def parse_openlca(text: str) -> Node:
    """The tree as openLCA groups it. Its functions still have openLCA's meaning."""
    if text.isascii() and _SIMPLE.fullmatch(text.strip()):
        return parse(text)
    if _ARITHMETIC.fullmatch(text):
        with suppress(FormulaError):
            return parse(text)

    from lcaconv.pivot.formulas.openlca_grammar import build_tree

    return build_tree(text)


def _operand(text: str) -> Node:
    text = text.strip("()")
    if text[0] == "-":
        return Negate(_operand(text[1:]))
    return Number.read(text) if text[0] in ".0123456789" else Name(text)
