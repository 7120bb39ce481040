"""A tree in the terms that openLCA knows, and that mean there what they mean in the pivot.

openLCA lacks some functions, rounds and divides in its own way, and never mixes numbers with truth values.
"""

import math

from lcaconv.pivot.formulas.evaluator import ValueOf, evaluate
from lcaconv.pivot.formulas.functions import CONDITIONALS, FUNCTIONS
from lcaconv.pivot.formulas.tree import (
    Call,
    Chain,
    FormulaError,
    Name,
    Negate,
    Node,
    Number,
    Percent,
    Ref,
    UnitConversion,
    check_depth,
    walk,
    with_children,
)

FOREIGN = frozenset({"average", "ceiling", "log10", "product", "sign", "mod"})
"""The functions that openLCA lacks."""

_CALLED = {"average": "avg", "ceiling": "ceil", "log10": "log"}
_COMPARISONS = frozenset({"=", "<>", "<", "<=", ">", ">="})
_TRUTHS = frozenset({"true", "false"})
_LOGIC = frozenset({"and", "or", "not", "xor", *_TRUTHS})
_ZERO, _ONE = Number(0.0), Number(1.0)
_LARGEST_INTEGER = 2**31 - 1
_MOST_REPEATED = 2000


def is_test(node: Node) -> bool:
    """Whether it is true or false, and no number."""
    if isinstance(node, Chain):
        return node.rest[0][0] in _COMPARISONS
    if isinstance(node, Call):
        return node.function in _LOGIC
    return isinstance(node, Name) and node.name.lower() in _TRUTHS


def to_openlca(node: Node, value_of: ValueOf) -> Node:
    """`value_of` gives today's values. They spare the long form of what differs only in rare cases."""
    check_depth(node)
    return _Translation(value_of).number(node)


class _Translation:
    def __init__(self, value_of: ValueOf) -> None:
        self._value_of = value_of

    def number(self, node: Node) -> Node:
        if is_test(node):
            return Call("if", (self._test(node), _ONE, _ZERO))
        match node:
            case Call():
                return self._call(node.function, node.arguments)
            case Chain():
                return self._chain(node)
            case Percent():
                return _apply(self.number(node.operand), "/", Number(100.0))
            case UnitConversion():
                return _apply(self.number(node.operand), "*", Number(node.factor()))
            case Ref():
                raise FormulaError(f"openLCA cannot hold Ref({node.id!r})")
        return with_children(node, self.number)

    def _test(self, node: Node) -> Node:
        if not is_test(node):
            return _apply(self._compared(node), "<>", _ZERO)
        if isinstance(node, Call) and node.function not in FUNCTIONS:
            raise FormulaError(f"unknown function {node.function!r}")
        return with_children(node, self._compared if isinstance(node, Chain) else self._test)

    def _compared(self, node: Node) -> Node:
        """openLCA takes -0 to be less than 0."""
        number = self.number(node)
        value = self._value(number)
        return _apply(number, "+", _ZERO) if value == 0 and math.copysign(1, value) < 0 else number

    def _chain(self, node: Chain) -> Node:
        first = self.number(node.first)
        rest: list[tuple[str, Node]] = []
        for sign, term in node.rest:
            rest.append(("/" if sign == "div" else sign, self.number(term)))
            if sign == "div":
                first, rest = self._whole("int", Chain(first, tuple(rest))), []
        return Chain(first, tuple(rest)) if rest else first

    def _call(self, name: str, arguments: tuple[Node, ...]) -> Node:
        if name in CONDITIONALS:
            return Call(name, (self._test(arguments[0]), *map(self.number, arguments[1:])))
        if name not in FUNCTIONS:
            raise FormulaError(f"unknown function {name!r}")
        numbers = tuple(map(self.number, arguments))
        match name, numbers:
            case "product", (first, *others):
                return Chain(first, tuple(("*", other) for other in others)) if others else first
            case "sign", (x,):
                x = _repeated(self._compared(x))
                return Call("if", (_apply(x, ">", _ZERO), _ONE, _if_negative(x, Negate(_ONE), _ZERO)))
            case "mod", (x, y):
                multiples = Call("floor", (_apply(_repeated(x), "/", _repeated(y)),))
                return _apply(x, "-", _apply(y, "*", multiples))
            case "log", (x, base):
                return _apply(Call("ln", (x,)), "/", Call("ln", (base,)))
            case "round", (x,):
                return self._round(x)
            case "round", (x, digits):
                scale = _repeated(Call("ipower", (Number(10.0), digits)))
                return _apply(self._round(_apply(x, "*", scale)), "/", scale)
            case "int" | "trunc", (x,):
                return self._whole(name, x)
            case "frac", (x,) if abs(self._value(x)) > _LARGEST_INTEGER:
                return _apply(x, "-", self._whole("int", x))
        return Call(_CALLED.get(name, name), numbers)

    def _round(self, x: Node) -> Node:
        if self._value(x) >= 0:
            return Call("round", (x,))
        down, up = (_apply(_repeated(x), sign, Number(0.5)) for sign in "-+")
        return _if_negative(x, Call("ceil", (down,)), Call("floor", (up,)))

    def _whole(self, name: str, x: Node) -> Node:
        if abs(self._value(x)) > _LARGEST_INTEGER:
            return _if_negative(_repeated(x), Call("ceil", (x,)), Call("floor", (x,)))
        return Call(name, (x,))

    def _value(self, node: Node) -> float:
        try:
            return evaluate(node, self._value_of)
        except FormulaError:
            return math.nan


def _apply(left: Node, sign: str, right: Node) -> Node:
    return Chain(left, ((sign, right),))


def _if_negative(x: Node, then: Node, otherwise: Node) -> Node:
    return Call("if", (_apply(x, "<", _ZERO), then, otherwise))


def _repeated(node: Node) -> Node:
    """Repeats within repeats grow without bound."""
    if sum(1 for _ in walk(node)) > _MOST_REPEATED:
        raise FormulaError("the formula would be too long in openLCA's terms")
    return node
