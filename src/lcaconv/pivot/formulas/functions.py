"""The operators, functions and constants of ecoEditor's and openLCA's formulas. True is 1 and false is 0."""

import math
import operator
import sys
from collections.abc import Callable
from typing import NamedTuple

from lcaconv.pivot.formulas.tree import FormulaError

CONSTANTS = {"pi": math.pi, "e": math.e, "true": 1.0, "false": 0.0}

OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "div": lambda a, b: math.trunc(a / b),
    "mod": math.fmod,
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}

CONDITIONALS = frozenset({"if", "iif", "iff"})

_ANY = sys.maxsize


class Function(NamedTuple):
    apply: Callable[..., float]
    fewest: int = 1
    most: int = 1


def _round(x: float, digits: float = 0) -> float:
    """Halves go away from zero, as in a spreadsheet; Python's round takes them to the even number."""
    scale = math.pow(10, math.trunc(digits))
    return math.copysign(math.floor(abs(x) * scale + 0.5) / scale, x)


def _log(x: float, base: float = 10) -> float:
    return math.log10(x) / math.log10(base)


FUNCTIONS = {
    "abs": Function(abs),
    "sign": Function(lambda x: (x > 0) - (x < 0)),
    "sqr": Function(lambda x: x * x),
    "sqrt": Function(math.sqrt),
    **dict.fromkeys(("pow", "power"), Function(math.pow, 2, 2)),
    "ipower": Function(lambda x, n: math.pow(x, math.trunc(n)), 2, 2),
    "exp": Function(math.exp),
    "ln": Function(math.log),
    "log": Function(_log, 1, 2),
    **dict.fromkeys(("lg", "log10"), Function(math.log10)),
    "round": Function(_round, 1, 2),
    "floor": Function(math.floor),
    **dict.fromkeys(("ceil", "ceiling"), Function(math.ceil)),
    **dict.fromkeys(("int", "trunc"), Function(math.trunc)),
    "frac": Function(lambda x: x - math.trunc(x)),
    "mod": Function(operator.mod, 2, 2),
    "sin": Function(math.sin),
    "cos": Function(math.cos),
    "tan": Function(math.tan),
    **dict.fromkeys(("cot", "cotan"), Function(lambda x: 1 / math.tan(x))),
    **dict.fromkeys(("asin", "arcsin"), Function(math.asin)),
    **dict.fromkeys(("acos", "arccos"), Function(math.acos)),
    **dict.fromkeys(("atan", "arctan"), Function(math.atan)),
    "sinh": Function(math.sinh),
    "cosh": Function(math.cosh),
    "tanh": Function(math.tanh),
    "min": Function(lambda *xs: min(xs), 1, _ANY),
    "max": Function(lambda *xs: max(xs), 1, _ANY),
    "sum": Function(lambda *xs: math.fsum(xs), 1, _ANY),
    "product": Function(lambda *xs: math.prod(xs), 1, _ANY),
    **dict.fromkeys(("average", "avg", "mean"), Function(lambda *xs: math.fsum(xs) / len(xs), 1, _ANY)),
    "and": Function(lambda *xs: all(xs), 1, _ANY),
    "or": Function(lambda *xs: any(xs), 1, _ANY),
    "not": Function(operator.not_),
    **{name: Function(value.__float__, 0, 0) for name, value in CONSTANTS.items()},
}


def check_arguments(name: str, count: int) -> None:
    """Refuse a known function with the wrong number of arguments. An unknown one can still be written."""
    if name in CONDITIONALS:
        fewest, most = 3, 3
    elif name in FUNCTIONS:
        _, fewest, most = FUNCTIONS[name]
    else:
        return
    if not fewest <= count <= most:
        wanted = fewest if fewest == most else f"{fewest} or {'more' if most == _ANY else most}"
        raise FormulaError(f"wrong number of arguments for {name}: {count}, expected {wanted}")
