"""From a tree to the text of a formula that a format's programs can read in only one way."""

import math
from enum import IntEnum
from typing import NamedTuple

from lcaconv.pivot.formulas.functions import OPERATORS
from lcaconv.pivot.formulas.names import is_name
from lcaconv.pivot.formulas.tree import (
    MAX_LENGTH,
    Call,
    Chain,
    FormulaError,
    Name,
    Negate,
    Node,
    Number,
    Percent,
    Power,
    Ref,
    UnitConversion,
    check_depth,
    check_length,
)


class Dialect(NamedTuple):
    """What a format's formulas can hold beyond arithmetic and functions."""

    percent: bool = False
    references: bool = False
    """``Ref('id')``"""
    unit_conversion: bool = False
    openlca: bool = False
    """Only what openLCA calculates rightly, with its names and its spellings of comparisons and logic."""
    longest: int = MAX_LENGTH


OPENLCA = Dialect(openlca=True, longest=5120)


class _Binding(IntEnum):
    """How tightly a piece of text holds together."""

    COMPARISON = 0
    SUM = 1
    PRODUCT = 2
    SIGNED = 3
    POWER = 4
    PERCENT = 5
    ATOM = 6


_BINDINGS = {
    **dict.fromkeys(OPERATORS, _Binding.COMPARISON),
    **dict.fromkeys(("+", "-"), _Binding.SUM),
    **dict.fromkeys(("*", "/", "div", "mod"), _Binding.PRODUCT),
}


def show(node: Node, dialect: Dialect) -> str:
    check_depth(node)
    text, _ = _show(node, dialect)
    check_length(text)
    return text


def show_number(value: float) -> str:
    """The shortest text that reads back as the same number."""
    if not math.isfinite(value):
        raise FormulaError(f"a formula cannot hold the number {value}")
    return repr(float(value)).removesuffix(".0")


def _show(node: Node, dialect: Dialect) -> tuple[str, _Binding]:
    match node:
        case Number():
            text = show_number(node.value)
            return text, _Binding.SIGNED if text[0] == "-" else _Binding.ATOM
        case Name():
            return _name(node.name), _Binding.ATOM
        case Chain():
            return _chain(node, dialect)
        case Negate():
            return "-" + _operand(node.operand, dialect, _Binding.PERCENT), _Binding.SIGNED
        case Power():
            base = _operand(node.base, dialect, _Binding.ATOM)
            return f"{base}^{_operand(node.exponent, dialect, _Binding.ATOM)}", _Binding.POWER
        case Percent():
            text = _operand(node.operand, dialect, _Binding.ATOM)
            return (f"{text}%", _Binding.PERCENT) if dialect.percent else (f"({text}/100)", _Binding.ATOM)
        case Call():
            arguments = "; ".join([_show(a, dialect)[0] for a in node.arguments])
            return f"{_name(node.function)}({arguments})", _Binding.ATOM
        case Ref():
            ids = ", ".join(_quoted(part) for part in (node.id, node.part) if part is not None)
            if not dialect.references:
                raise FormulaError(f"a formula of this format cannot hold Ref({ids})")
            return f"Ref({ids})", _Binding.ATOM
        case UnitConversion():
            if not dialect.unit_conversion:
                return _chain(Chain(node.operand, (("*", Number(node.factor())),)), dialect)
            text, _ = _show(node.operand, dialect)
            return f"UnitConversion({text}, {_quoted(node.source)}, {_quoted(node.target)})", _Binding.ATOM


def _chain(node: Chain, dialect: Dialect) -> tuple[str, _Binding]:
    bindings = {_BINDINGS.get(sign) for sign, _ in node.rest}
    binding = bindings.pop() if len(bindings) == 1 else None
    if binding is None or (binding is _Binding.COMPARISON and len(node.rest) > 1):
        raise FormulaError(f"the operators {[sign for sign, _ in node.rest]} do not form one chain")
    parts = [_operand(node.first, dialect, binding + 1)]
    for sign, term in node.rest:
        text = _operand(term, dialect, binding + 1)
        # Not every program is known to read a sign right after an operator.
        parts += sign, f"({text})" if text[0] == "-" else text
    return " ".join(parts), binding


def _operand(node: Node, dialect: Dialect, at_least: int) -> str:
    text, binding = _show(node, dialect)
    return text if binding >= at_least else f"({text})"


def _name(name: str) -> str:
    if not is_name(name):
        raise FormulaError(f"{name!r} cannot be a name in a formula")
    return name


def _quoted(text: str) -> str:
    for quote in "'\"":
        if quote not in text:
            return quote + text + quote
    raise FormulaError(f"{text!r} cannot be quoted in a formula")
