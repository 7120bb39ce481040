"""The syntax tree of a formula, its limits, and the ways to walk it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from lcaconv.errors import LcaconvError
from lcaconv.pivot import units

MAX_LENGTH = 32000
"""In characters: the most that EcoSpold 2 can store."""
MAX_DEPTH = 100
"""Of brackets and of the tree. Comparing two trees takes several of Python's 1000 frames for each level."""

PRODUCTION_VOLUME = "ProductionVolume"


class FormulaError(LcaconvError):
    """A formula cannot be read, written or evaluated."""


@dataclass(frozen=True, slots=True)
class Number:
    value: float

    @classmethod
    def read(cls, digits: str) -> Number:
        value = float(digits)
        if math.isinf(value):
            raise FormulaError(f"the number {digits[:40]} is too large")
        return cls(value)


@dataclass(frozen=True, slots=True)
class Name:
    """A variable or constant, as typed. Look it up without regard to case."""

    name: str


@dataclass(frozen=True, slots=True)
class Ref:
    """An exchange or parameter, by its id in lower case."""

    id: str
    part: str | None = None
    """A property's id or PRODUCTION_VOLUME. None means the amount."""


@dataclass(frozen=True, slots=True)
class Negate:
    operand: Node


@dataclass(frozen=True, slots=True)
class Percent:
    operand: Node


@dataclass(frozen=True, slots=True)
class Power:
    base: Node
    exponent: Node
    bracketed: bool = field(default=False, compare=False, repr=False)
    """Typed in brackets of its own, so that no program can read it in another way."""


@dataclass(frozen=True, slots=True)
class Chain:
    """Operators of one precedence, applied from left to right. Flat, so that a long sum is not deep."""

    first: Node
    rest: tuple[tuple[str, Node], ...]


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    """In lower case."""
    arguments: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class UnitConversion:
    operand: Node
    source: str
    target: str

    def factor(self) -> float:
        k = units.factor(self.source, self.target)
        if k is None:
            raise FormulaError(f"no factor is known from the unit {self.source!r} to {self.target!r}")
        return k


Node: TypeAlias = Number | Name | Ref | Negate | Percent | Power | Chain | Call | UnitConversion
Replace: TypeAlias = Callable[[Name | Ref], Node | None]


def too_deep() -> FormulaError:
    return FormulaError(f"the formula is nested more than {MAX_DEPTH} levels deep")


def check_length(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"the formula has {len(text)} characters; the limit is {MAX_LENGTH}")


def check_depth(node: Node) -> None:
    """Refuse a tree that is not safe to recurse into."""
    level = [node]
    for _ in range(MAX_DEPTH + 1):
        level = [child for parent in level for child in _children(parent)]
        if not level:
            return
    raise too_deep()


def walk(node: Node) -> Iterator[Node]:
    """Every node, in the order of the text."""
    stack = [node]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(_children(node)))


def symbols(node: Node) -> list[Name | Ref]:
    """What the formula refers to, in order and without repeats. Constants such as pi are among the names."""
    return list(dict.fromkeys(n for n in walk(node) if isinstance(n, Name | Ref)))


def substitute(node: Node, replace: Replace) -> Node:
    """The tree with each symbol replaced, except where ``replace`` gives None."""
    check_depth(node)
    return _substitute(node, replace)


def _substitute(node: Node, replace: Replace) -> Node:
    if isinstance(node, Name | Ref):
        return replace(node) or node
    return with_children(node, lambda child: _substitute(child, replace))


def with_children(node: Node, change: Callable[[Node], Node]) -> Node:
    """The node with each of its direct operands changed."""
    match node:
        case Number() | Name() | Ref():
            return node
        case Negate() | Percent():
            return type(node)(change(node.operand))
        case Power():
            return Power(change(node.base), change(node.exponent))
        case Chain():
            return Chain(change(node.first), tuple([(sign, change(term)) for sign, term in node.rest]))
        case Call():
            return Call(node.function, tuple([change(a) for a in node.arguments]))
        case UnitConversion():
            return UnitConversion(change(node.operand), node.source, node.target)


def _children(node: Node) -> tuple[Node, ...]:
    match node:
        case Number() | Name() | Ref():
            return ()
        case Chain():
            return (node.first, *[term for _, term in node.rest])
        case Power():
            return node.base, node.exponent
        case Call():
            return node.arguments
        case _:
            return (node.operand,)
