"""Formulas in what SimaPro and other readers of its files are known to share: arithmetic and `iff`."""

from __future__ import annotations

import re

from lcaconv.formats.simapro.cells import NUMBER
from lcaconv.pivot.formulas import Call, Chain, FormulaError, Node, Number, Power
from lcaconv.pivot.formulas.functions import CONDITIONALS
from lcaconv.pivot.formulas.tree import walk, with_children

_IF = re.compile(r"\b(?:if|iif|iff)\s*\(", re.I)
_OPPOSITES = {"<=": ">", ">=": "<", "<>": "="}
_EXPONENTS = {"sqrt": 0.5, "sqr": 2.0}


def plainest(node: Node) -> Node:
    """The same formula without other functions and comparisons, or FormulaError."""
    node = with_children(node, plainest)
    if isinstance(node, Chain) and any(sign in ("div", "mod") for sign, _ in node.rest):
        raise FormulaError("SimaPro is not known to have div and mod")
    if not isinstance(node, Call):
        return node
    name, arguments = node.function, node.arguments
    if name in _EXPONENTS:
        return Power(arguments[0], Number(_EXPONENTS[name]))
    if name in ("pow", "power"):
        return Power(arguments[0], arguments[1])
    if any(isinstance(part, Call) for argument in arguments for part in walk(argument)):
        raise FormulaError("not every reader takes one condition within another")
    if name in ("min", "max") and len(arguments) == 2:
        test = Chain(arguments[0], (("<" if name == "min" else ">", arguments[1]),))
        return Call("iff", (test, *arguments))
    if name not in CONDITIONALS:
        raise FormulaError(f"SimaPro is not known to have the function {name}")
    condition, then, otherwise = arguments
    if isinstance(condition, Chain) and condition.rest[0][0] in _OPPOSITES:
        ((sign, right),) = condition.rest
        return Call("iff", (Chain(condition.first, ((_OPPOSITES[sign], right),)), otherwise, then))
    return Call("iff", arguments)


def as_cell(formula: str) -> str:
    text = _IF.sub(lambda found: found[0] if found[0].lower() == "iff(" else "iff(", formula)
    text = text.replace(";", ",").strip()
    # A spreadsheet would run a cell that starts with a sign.
    return f"({text})" if text.startswith(("+", "-")) and not NUMBER.fullmatch(text) else text
