"""Tells decimal commas from those between arguments.

That depends on a semicolon that may come much later, which an LALR grammar cannot look ahead to.
"""

import re
from dataclasses import dataclass, field

from lcaconv.pivot.formulas.names import NAME
from lcaconv.pivot.formulas.tree import MAX_DEPTH, FormulaError, too_deep

NUMBER = r"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
STRING = r"""'[^']*'|"[^"]*\""""

# Names and numbers are taken whole, so that the last digit of x1 or 0.5 does not start a decimal.
_TOKEN = re.compile(
    rf"{STRING}|(?P<name>{NAME})(?P<call>\s*\()?|(?P<digits>[0-9]+,(?=[0-9]))|{NUMBER}|[(),;]"
)


@dataclass
class _Call:
    name: str
    has_semicolon: bool = False
    between_digits: list[int] = field(default_factory=list)
    other_commas: int = 0


def resolve_commas(text: str) -> tuple[str, bool]:
    """The text with points for decimal commas, and whether it had a mark that we would not write."""
    outside = _Call("", has_semicolon=True)
    calls = [outside]
    # One entry for each open bracket: the innermost call around it.
    stack = [outside]
    for token in _TOKEN.finditer(text):
        if token["call"]:
            calls.append(_Call(token["name"].lower()))
            stack.append(calls[-1])
        elif token["digits"]:
            stack[-1].between_digits.append(token.end() - 1)
        elif token[0] == "(":
            stack.append(stack[-1])
        elif token[0] == ")" and len(stack) > 1:
            stack.pop()
        elif token[0] == ";":
            stack[-1].has_semicolon = True
        elif token[0] == ",":
            stack[-1].other_commas += 1
        if len(stack) > MAX_DEPTH + 1:
            raise too_deep()

    characters = list(text)
    unusual = False
    for call in calls:
        if call.has_semicolon:
            if call.other_commas and call is not outside:
                raise FormulaError(f"the arguments of {call.name} are split by both ';' and ','")
            for position in call.between_digits:
                characters[position] = "."
        if call.name in ("ref", "unitconversion"):
            unusual |= call.has_semicolon
        else:
            unusual |= bool(call.between_digits or call.other_commas)
    return "".join(characters), unusual
