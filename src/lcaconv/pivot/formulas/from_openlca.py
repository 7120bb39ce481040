"""A formula of openLCA, reworded where the pivot would calculate something else."""

from collections.abc import Iterator
from contextlib import suppress

from lcaconv.pivot.formulas.functions import CONDITIONALS, FUNCTIONS
from lcaconv.pivot.formulas.parser import parse, parse_openlca
from lcaconv.pivot.formulas.printer import Dialect, show
from lcaconv.pivot.formulas.to_openlca import FOREIGN, is_test
from lcaconv.pivot.formulas.tree import (
    Call,
    Chain,
    FormulaError,
    Node,
    Number,
    Replace,
    substitute,
    with_children,
)

_ONE_ARGUMENT = frozenset({"round", "log"})


def from_openlca(text: str, replace: Replace = lambda _: None) -> str:
    """The formula, with symbols replaced, so that it means in the pivot what it means in openLCA.

    The text stays if it can. FormulaError if openLCA cannot calculate with it, and so takes the amount.
    """
    node = substitute(_number(parse_openlca(text), outermost=True), replace)
    with suppress(FormulaError):
        if parse(text) == node:
            return text
    return show(node, Dialect())


def readings(text: str) -> Iterator[str]:
    """The formula, and then what it says if -a^b and a^b^c are grouped from the left, as in a spreadsheet."""
    yield text
    if "^" in text:
        with suppress(FormulaError):
            yield show(parse_openlca(text), Dialect())


def _number(node: Node, outermost: bool = False) -> Node:
    if is_test(node):
        raise FormulaError("openLCA cannot take a comparison for a number")
    return _meaning(node, outermost)


def _test(node: Node) -> Node:
    if not is_test(node):
        raise FormulaError("openLCA cannot take a number for a condition")
    return _meaning(node)


def _meaning(node: Node, outermost: bool = False) -> Node:
    if isinstance(node, Call):
        return _call(node.function, node.arguments, outermost)
    if not isinstance(node, Chain):
        return with_children(node, _number)
    if is_test(node):
        return with_children(node, _meaning)
    first = _number(node.first)
    rest: list[tuple[str, Node]] = []
    for sign, term in node.rest:
        if sign == "div":
            first, rest = _rounded(Chain(first, tuple(rest)) if rest else first), []
        rest.append((sign, _rounded(_number(term)) if sign == "div" else _number(term)))
    return Chain(first, tuple(rest))


def _call(name: str, arguments: tuple[Node, ...], outermost: bool) -> Node:
    if name == "xor":
        return Chain(_test(arguments[0]), (("<>", _test(arguments[1])),))
    if name in CONDITIONALS:
        fewest = most = 3
    elif name in FUNCTIONS and name not in FOREIGN:
        _, fewest, most = FUNCTIONS[name]
        most = 1 if name in _ONE_ARGUMENT else most
    else:
        raise FormulaError(f"openLCA does not know the function {name!r}")
    # Only the outermost call has its arguments counted. Any other ignores those that it does not need.
    if len(arguments) < fewest or (outermost and len(arguments) > most):
        raise FormulaError(f"wrong number of arguments for {name} in openLCA: {len(arguments)}")
    tests = 1 if name in CONDITIONALS else most if name in ("and", "or", "not") else 0
    read = [*map(_test, arguments[:tests]), *map(_number, arguments[tests:most])]
    return _rounded(read[0]) if name == "round" else Call(name, tuple(read))


def _rounded(node: Node) -> Node:
    """In openLCA halves go up, also below zero."""
    if isinstance(node, Number) and node.value.is_integer():
        return node
    return Call("floor", (Chain(node, (("+", Number(0.5)),)),))
