"""The syntax of openLCA's formulas. Importing this module loads lark and builds the parser.

Unlike in mathematics, -a^b is (-a)^b, and a^b^c is (a^b)^c.
"""

from functools import reduce

from lark import Lark, v_args

from lcaconv.pivot.formulas.commas import NUMBER
from lcaconv.pivot.formulas.grammar import Builder, parse_with
from lcaconv.pivot.formulas.tree import Call, Node, Power, check_depth, check_length

_GRAMMAR = rf"""
?either: one_of (_OR one_of)*
?one_of: both (_XOR both)?
?both: comparison (_AND comparison)*
?comparison: sum (COMPARE sum)?
?sum: product ((PLUS | MINUS) product)*
?product: powers (TIMES powers)*
?powers: signed ("^" signed)*
?signed: atom | MINUS atom -> negate | PLUS atom -> keep_sign
?atom: NUMBER -> number
    | NAME -> name
    | NAME "(" (either (";" either)*)? ")" -> any_call
    | "(" either ")"

_OR: /\|\|?/
_XOR: /(?i:xor)\b/
_AND: /&&?/
COMPARE: /<=|>=|<>|==|!=|[<>=]/
PLUS: "+"
MINUS: "-"
TIMES: /[*\/]|(?i:div|mod)\b/
NUMBER: /{NUMBER}/
NAME: /(?!(?i:div|mod|xor)\b)[A-Za-z_$][A-Za-z0-9_$]*/
%ignore /[ \t\r\n]+/
"""


@v_args(inline=True)
class _Builder(Builder):
    def powers(self, *operands: Node) -> Node:
        return reduce(Power, operands)

    def one_of(self, left: Node, right: Node) -> Node:
        return Call("xor", (left, right))

    def any_call(self, name: str, *arguments: Node) -> Node:
        return Call(name.lower(), arguments)


_PARSER = Lark(_GRAMMAR, start="either", parser="lalr", transformer=_Builder())


def build_tree(text: str) -> Node:
    check_length(text)
    node = parse_with(_PARSER, text)
    check_depth(node)
    return node
