"""Changes to the text of a formula that leave as much as they can the way its author typed it."""

import math
import re
from contextlib import suppress

from lcaconv.pivot.formulas.commas import resolve_commas
from lcaconv.pivot.formulas.evaluator import ValueOf
from lcaconv.pivot.formulas.parser import FACTOR, parse, parse_openlca
from lcaconv.pivot.formulas.printer import Dialect, show, show_number
from lcaconv.pivot.formulas.to_openlca import to_openlca
from lcaconv.pivot.formulas.tree import (
    Chain,
    FormulaError,
    Name,
    Negate,
    Node,
    Number,
    Percent,
    Power,
    Replace,
    UnitConversion,
    substitute,
    walk,
)

_FACTOR = re.compile(FACTOR)
_OPENLCA_OPERATOR = re.compile(r"[&|]|[=!]=")


def translate(text: str, dialect: Dialect, replace: Replace, value_of: ValueOf = lambda _: None) -> str:
    """The formula for a dialect, with symbols replaced. The text stays as it is if it needs no change.

    `value_of` knows the symbols by their new names. With it, some formulas come out shorter.
    """
    node = parse(text)
    changed = substitute(node, replace)
    if not dialect.openlca:
        return text if changed == node and _suits(text, node, dialect) else show(changed, dialect)
    changed = to_openlca(changed, value_of)
    with suppress(FormulaError):
        if changed == node == parse_openlca(text):
            return text
    return show(changed, dialect)


def rewrite(text: str, dialect: Dialect, replace: Replace) -> str:
    """As `translate`, but a formula that cannot be parsed or printed stays as it is."""
    try:
        return translate(text, dialect, replace)
    except FormulaError:
        return text


def times(text: str, factor: float) -> str:
    """The formula multiplied by a finite factor. Multiplying by the inverse gives the first text back."""
    if factor == 1:
        return text
    head, _, tail = (part.strip() for part in text.rpartition("*"))
    # The last number scales all that comes before it only if that is a product, or is in brackets.
    if _FACTOR.fullmatch(tail) and ((inner := _unbracketed(head)) is not None or _is_product(head)):
        folded = _tidy(float(tail.strip("()")) * factor)
        if folded == 1:
            return head if inner is None or _is_product(inner) else inner
        if math.isfinite(folded) and folded != 0:
            return _scaled(head, folded)
    return _scaled(text.strip() if _is_product(text) else f"({text})", factor)


def as_multiple(text: str) -> tuple[str, float] | None:
    """The name and the factor, if the formula is one name multiplied by nothing but numbers."""
    try:
        node = parse(text)
    except FormulaError:
        return None
    names = []
    factor = 1.0
    for part in walk(node):
        if isinstance(part, Name):
            names.append(part.name)
        elif isinstance(part, Number):
            factor *= part.value
        elif isinstance(part, Negate):
            factor = -factor
        elif not (isinstance(part, Chain) and all(sign == "*" for sign, _ in part.rest)):
            return None
    return (names[0], factor) if len(names) == 1 and math.isfinite(factor) else None


def _suits(text: str, node: Node, dialect: Dialect) -> bool:
    if ("," in text or ";" in text) and resolve_commas(text)[1]:
        return False
    if _OPENLCA_OPERATOR.search(text):
        return False
    for part in walk(node):
        if isinstance(part, Percent) and not dialect.percent:
            return False
        if isinstance(part, UnitConversion) and not dialect.unit_conversion:
            return False
        # In -a^b and a^b^c, programs may disagree on what comes first.
        inner = (
            part.operand if isinstance(part, Negate) else part.exponent if isinstance(part, Power) else None
        )
        if isinstance(inner, Power) and not inner.bracketed:
            return False
    return True


def _is_product(text: str) -> bool:
    """Whether a factor can follow the text without brackets."""
    try:
        node = parse(text)
    except FormulaError:
        return False
    if isinstance(node, Chain):
        return all(sign in ("*", "/") for sign, _ in node.rest)
    # These two operators bind loosest of all, but are held as calls.
    return "&" not in text and "|" not in text


def _unbracketed(text: str) -> str | None:
    """What is inside, if one pair of brackets encloses the whole text."""
    if not text.startswith("("):
        return None
    depth = 0
    for position, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if depth == 0:
            return text[1:-1] if position == len(text) - 1 else None
    return None


def _tidy(value: float) -> float:
    """Without the last digits' noise from multiplying by a factor and its inverse."""
    short = float(f"{value:.12g}")
    return short if math.isclose(short, value, rel_tol=1e-14) else value


def _scaled(text: str, factor: float) -> str:
    number = show_number(factor)
    return f"{text} * ({number})" if number[0] == "-" else f"{text} * {number}"
