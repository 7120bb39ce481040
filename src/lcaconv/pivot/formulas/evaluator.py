"""The value of a formula."""

import math
from collections.abc import Callable
from typing import TypeAlias

from lcaconv.pivot.formulas.functions import CONDITIONALS, CONSTANTS, FUNCTIONS, OPERATORS, check_arguments
from lcaconv.pivot.formulas.tree import (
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
)

ValueOf: TypeAlias = Callable[[Name | Ref], float | None]


def evaluate(node: Node, value_of: ValueOf) -> float:
    """A finite number. ``value_of`` gives None for what it does not know; its variables hide constants."""
    check_depth(node)
    try:
        return _value(node, value_of)
    except ZeroDivisionError:
        raise FormulaError("the formula divides by zero") from None
    except OverflowError:
        raise FormulaError("a value in the formula is too large") from None
    except ValueError:
        raise FormulaError("a function or power in the formula has no real value") from None
    except RecursionError:
        # A value_of that evaluates other formulas adds their depth to this one's.
        raise FormulaError("the formula is circular, or depends on too long a chain of others") from None


def _value(node: Node, value_of: ValueOf) -> float:
    match node:
        case Number():
            result = node.value
        case Name() | Ref():
            result = _look_up(node, value_of)
        case Chain():
            result = _value(node.first, value_of)
            for sign, term in node.rest:
                if sign not in OPERATORS:
                    raise FormulaError(f"unknown operator {sign!r}")
                result = OPERATORS[sign](result, _value(term, value_of))
        case Negate():
            result = -_value(node.operand, value_of)
        case Percent():
            result = _value(node.operand, value_of) / 100
        case Power():
            # Unlike **, math.pow gives neither complex numbers nor integers without bound.
            result = math.pow(_value(node.base, value_of), _value(node.exponent, value_of))
        case UnitConversion():
            result = _value(node.operand, value_of) * node.factor()
        case Call():
            result = _call(node, value_of)
    if not math.isfinite(result):
        raise FormulaError("a value in the formula is too large or not a number")
    return float(result)


def _look_up(symbol: Name | Ref, value_of: ValueOf) -> float:
    value = value_of(symbol)
    if value is not None:
        return value
    if isinstance(symbol, Ref):
        ids = ", ".join(repr(part) for part in (symbol.id, symbol.part) if part is not None)
        raise FormulaError(f"unknown reference Ref({ids})")
    if symbol.name.lower() not in CONSTANTS:
        raise FormulaError(f"unknown variable {symbol.name!r}")
    return CONSTANTS[symbol.name.lower()]


def _call(call: Call, value_of: ValueOf) -> float:
    check_arguments(call.function, len(call.arguments))
    if call.function in CONDITIONALS:
        test, then, otherwise = call.arguments
        return _value(then if _value(test, value_of) else otherwise, value_of)
    if call.function not in FUNCTIONS:
        raise FormulaError(f"unknown function {call.function!r}")
    return FUNCTIONS[call.function].apply(*[_value(a, value_of) for a in call.arguments])
