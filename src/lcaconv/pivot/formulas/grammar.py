"""The grammar of the pivot's formulas. Importing this module loads lark and builds the parser.

Where programs may differ, it follows mathematics: -a^b is -(a^b), and a^b^c is a^(b^c).
"""

from typing import Any, cast

from lark import Lark, Token, Transformer, UnexpectedCharacters, UnexpectedToken, v_args

from lcaconv.pivot.formulas.commas import NUMBER, STRING
from lcaconv.pivot.formulas.functions import check_arguments
from lcaconv.pivot.formulas.names import NAME
from lcaconv.pivot.formulas.tree import (
    PRODUCTION_VOLUME,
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
)

# No word is reserved: Ref and UnitConversion are calls, and div and mod are operators only after an operand.
_GRAMMAR = rf"""
?either: both (_OR both)*
?both: comparison (_AND comparison)*
?comparison: sum (COMPARE sum)?
?sum: product ((PLUS | MINUS) product)*
?product: signed (TIMES signed)*
?signed: power | MINUS signed -> negate | PLUS signed -> keep_sign
?power: postfix ("^" signed)?
?postfix: atom | postfix "%" -> percent
?atom: NUMBER -> number
    | NAME -> name
    | NAME "(" (_argument (_SEPARATOR _argument)*)? ")" -> call
    | "(" either ")" -> brackets
_argument: either | STRING

_OR: /\|\|?/
_AND: /&&?/
_SEPARATOR: /[;,]/
COMPARE: /<=|>=|<>|==|!=|[<>=]/
PLUS: "+"
MINUS: "-"
TIMES: /[*\/]|(?i:div|mod)\b/
NUMBER: /{NUMBER}/
NAME: /{NAME}/
STRING: /{STRING}/
%ignore /\s+/
"""

_SAME_AS = {"==": "=", "!=": "<>"}


@v_args(inline=True)
class Builder(Transformer[Token, Node]):
    def number(self, token: Token) -> Node:
        return Number.read(token)

    def name(self, token: Token) -> Node:
        return Name(str(token))

    def brackets(self, inner: Node) -> Node:
        return Power(inner.base, inner.exponent, bracketed=True) if isinstance(inner, Power) else inner

    def percent(self, operand: Node) -> Node:
        return Percent(operand)

    def power(self, base: Node, exponent: Node) -> Node:
        return Power(base, exponent)

    def negate(self, _: Token, operand: Node) -> Node:
        return Negate(operand)

    def keep_sign(self, _: Token, operand: Node) -> Node:
        return operand

    def sum(self, first: Node, *rest: Any) -> Node:
        signs = [_SAME_AS.get(sign, sign.lower()) for sign in rest[::2]]
        return Chain(first, tuple(zip(signs, rest[1::2], strict=True)))

    product = comparison = sum

    def both(self, *operands: Node) -> Node:
        return Call("and", operands)

    def either(self, *operands: Node) -> Node:
        return Call("or", operands)

    def call(self, token: Token, *arguments: Node | Token) -> Node:
        function = token.lower()
        texts = [a[1:-1].strip() for a in arguments if isinstance(a, Token)]
        nodes = tuple(a for a in arguments if not isinstance(a, Token))
        if function == "ref":
            if nodes or len(texts) not in (1, 2):
                raise FormulaError(
                    "expected Ref('id'), Ref('id', 'propertyId') or Ref('id', 'ProductionVolume')"
                )
            part = texts[1].lower() if len(texts) == 2 else None
            return Ref(texts[0].lower(), PRODUCTION_VOLUME if part == PRODUCTION_VOLUME.lower() else part)
        if function == "unitconversion":
            if len(nodes) != 1 or len(texts) != 2 or isinstance(arguments[0], Token):
                raise FormulaError("expected UnitConversion(amount, 'from', 'to')")
            return UnitConversion(nodes[0], *texts)
        if texts:
            raise FormulaError(f"{function} is given the text {texts[0]!r}, expected a number")
        check_arguments(function, len(nodes))
        return Call(function, nodes)


_PARSER = Lark(_GRAMMAR, start="either", parser="lalr", transformer=Builder())


def build_tree(text: str) -> Node:
    """The tree of a text whose decimal marks are all points."""
    return parse_with(_PARSER, text)


def parse_with(parser: Lark, text: str) -> Node:
    try:
        return cast(Node, parser.parse(text))
    except UnexpectedCharacters as error:
        found, position = error.char, error.pos_in_stream
    except UnexpectedToken as error:
        if error.token.type == "$END":
            raise FormulaError("the formula ends too early") from None
        found, position = str(error.token), error.token.start_pos
    raise FormulaError(f"unexpected {found[:40]!r} at character {(position or 0) + 1} of the formula")
