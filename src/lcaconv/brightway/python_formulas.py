"""Formulas in Python's syntax, which Brightway's parameters use, and back. None is ever executed here."""

from __future__ import annotations

import ast
import keyword
from collections.abc import Callable

from lcaconv.pivot import formulas as f
from lcaconv.pivot.formulas.functions import CONDITIONALS, FUNCTIONS

# From the pivot's name to that of bw2parameters.
_FUNCTIONS = {
    **{name: name for name in ("abs", "sqrt", "exp", "log10", "floor", "ceil", "trunc")},
    **{name: name for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "asin", "acos", "atan")},
    "ln": "log",
    "log": "log10",
    "lg": "log10",
    "ceiling": "ceil",
    "int": "trunc",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
}
_FROM_PYTHON = {python: name for name, python in reversed(_FUNCTIONS.items())} | {
    name: name for name in ("min", "max", "pow", "int", "arcsin", "arccos", "arctan")
}
_SIGNS = {"=": "==", "<>": "!="}
_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Eq: "=",
    ast.NotEq: "<>",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
}
_RESERVED = {*keyword.kwlist, *_FROM_PYTHON, "fmod"}


def python_name(name: str) -> str:
    return f"{name}_" if name in _RESERVED else name


def to_python(text: str, name_of: Callable[[f.Name | f.Ref], str | None]) -> str | None:
    """None if the formula has a name or a function that Brightway would not know."""

    def show(node: f.Node) -> str:
        match node:
            case f.Number():
                return repr(node.value).removesuffix(".0")
            case f.Name() | f.Ref() if name := name_of(node):
                return name
            case f.Name() if node.name.lower() in f.CONSTANTS:
                return repr(f.CONSTANTS[node.name.lower()])
            case f.Negate():
                return f"-({show(node.operand)})"
            case f.Percent():
                return f"({show(node.operand)}) / 100"
            case f.UnitConversion():
                return f"({show(node.operand)}) * {node.factor()!r}"
            case f.Power():
                return f"({show(node.base)}) ** ({show(node.exponent)})"
            case f.Chain():
                result = show(node.first)
                for sign, term in node.rest:
                    result = _operation(result, sign, show(term))
                return result
            case f.Call():
                return _call(node.function, [show(argument) for argument in node.arguments])
        raise f.FormulaError(f"{node} is not defined")

    try:
        # Python's own printer takes the needless brackets out again.
        return ast.unparse(ast.parse(show(f.parse(text)), mode="eval"))
    except (f.FormulaError, SyntaxError, RecursionError, MemoryError):
        return None


def _operation(left: str, sign: str, right: str) -> str:
    if sign == "div":
        return f"trunc(({left}) / ({right}))"
    return f"fmod({left}, {right})" if sign == "mod" else f"({left}) {_SIGNS.get(sign, sign)} ({right})"


def _call(name: str, plain: list[str]) -> str:
    a = [f"({argument})" for argument in plain]
    if name in CONDITIONALS:
        return f"{a[1]} if {a[0]} else {a[2]}"
    if name in _FUNCTIONS and len(a) == 1:
        return _FUNCTIONS[name] + a[0]
    match name:
        case "min" | "max":
            return f"{name}({', '.join(a)})" if len(a) > 1 else a[0]
        case "log":
            return f"log{a[0]} / log{a[1]}"
        case "pow" | "power" | "sqr":
            return f"{a[0]} ** {a[1] if len(a) > 1 else 2}"
        case "sum" | "product" | "mod":
            return {"sum": " + ", "product": " * ", "mod": " % "}[name].join(a)
        case "average" | "avg" | "mean":
            return f"({' + '.join(a)}) / {len(a)}"
        case "and" | "or":
            return f" {name} ".join(f"{argument} != 0" for argument in a)
        case "not":
            return f"{a[0]} == 0"
        case _ if name in f.CONSTANTS:
            return repr(FUNCTIONS[name].apply())
    raise f.FormulaError(f"Brightway has no function like {name}")


def from_python(text: str, rename: Callable[[str], str]) -> str | None:
    """None if the formula is more than arithmetic and the usual functions."""

    def read(node: ast.expr) -> f.Node:
        match node:
            case ast.Constant(value=int() | float() as value):
                return f.Number(float(value))
            case ast.Name():
                return f.Name(rename(node.id))
            case ast.UnaryOp(op=ast.USub()):
                return f.Negate(read(node.operand))
            case ast.UnaryOp(op=ast.UAdd()):
                return read(node.operand)
            case ast.BinOp(op=ast.Pow()):
                return f.Power(read(node.left), read(node.right))
            case ast.BinOp(op=ast.Mod()):
                return f.Call("mod", (read(node.left), read(node.right)))
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return f.Chain(read(left), ((_OPERATORS[type(op)], read(right)),))
            case ast.Compare(left=left, ops=[test], comparators=[right]) if type(test) in _OPERATORS:
                return f.Chain(read(left), ((_OPERATORS[type(test)], read(right)),))
            case ast.BoolOp():
                return f.Call("and" if isinstance(node.op, ast.And) else "or", tuple(map(read, node.values)))
            case ast.IfExp():
                return f.Call("if", (read(node.test), read(node.body), read(node.orelse)))
            case ast.Call(func=ast.Name(id="fmod"), args=[left, right]):
                return f.Chain(read(left), (("mod", read(right)),))
            case ast.Call(func=ast.Name(id=name), keywords=[]) if name in _FROM_PYTHON:
                return f.Call(_FROM_PYTHON[name], tuple(map(read, node.args)))
        raise f.FormulaError("not arithmetic")

    try:
        return f.show(read(ast.parse(text.strip(), mode="eval").body), f.Dialect())
    except (f.FormulaError, SyntaxError, ValueError, OverflowError, RecursionError, MemoryError):
        return None
