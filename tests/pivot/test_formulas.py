"""Reading, writing, evaluating and editing formulas."""

import contextlib
import math
import random
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from lcaconv.converters.es2 import DIALECT as ES2
from lcaconv.converters.ilcd import DIALECT as ILCD
from lcaconv.pivot.formulas import (
    MAX_DEPTH,
    MAX_LENGTH,
    Call,
    Chain,
    FormulaError,
    Name,
    Negate,
    Number,
    Percent,
    Power,
    Ref,
    UnitConversion,
    as_multiple,
    evaluate,
    parse,
    rewrite,
    safe_names,
    show,
    substitute,
    symbols,
    times,
)

VALUES = {"a": 2.0, "b": 3.0, "x1": 5.0, "größe": 7.0, "mod": 11.0}
REFS = {Ref("id"): 10.0, Ref("id", "wet"): 20.0, Ref("id", "ProductionVolume"): 30.0}


def known(symbol):
    return REFS.get(symbol) if isinstance(symbol, Ref) else VALUES.get(symbol.name.lower())


def value(text):
    return evaluate(parse(text), known)


def keep(symbol):
    return None


MEANINGS = {
    "1 + 2 * 3 - 8 / 4 / 2": 6, "10 - 3 - 2": 5, "+a - -b": 5, ".5e1 + 1.": 6, " a\n": 2,
    "A * Größe": 14, "-a^2": -4, "(-a)^2": 4, "a^b^2": 512, "a^-1 * 4": 2,
    "50%": 0.5, "(a + b)% * 10": 0.5, "4^50%": 2,
    "a = 2": 1, "a <> 2": 0, "a < b": 1, "a > b": 0, "a <= 2": 1, "a + 1 >= b": 1, "a == b": 0, "a != b": 1,
    "a > b && a > 0 || b > 0": 1, "and(1; or(0; 0))": 0, "not(false)": 1,
    "7 div a": 3, "mod mod b": 2, "mod(-1; 3)": 2,
    "IF(a = 2; 10; 1/0)": 10, "if(a > 2; unknown; 20)": 20,
    "Abs(-3)": 3, "SUM(1; 2; 3)": 6, "average(1; 2)": 1.5, "min(a; b) * max(a; b)": 6,
    "sqrt(9) + sqr(3)": 12, "ln(e) + log(100) + log(8; 2)": 6, "cos(PI) + pi()": math.pi - 1,
    "round(2.5)": 3, "round(-1.25; 1)": -1.3,
    "1,5 * a": 3, "(1,5)": 1.5, "1,5e1": 15, "sum(1,5; 2)": 3.5, "sum(1,5)": 6, "sum(a, b)": 5,
    "sum(x1,5)": 10, "sum(sum(1,5); 0,5)": 6.5, "sum((1,5); 1)": 2.5, "sum(1,2) + 0,5": 3.5,
    "Ref('ID')": 10, "ref('id','wet')": 20, "Ref('id', 'ProductionVolume')": 30,
    "UnitConversion(a, 'pound avoirdupois', 'kilogram')": 0.90718474,
    "1 / UnitConversion(a + b,'metric ton','kg')": 0.0002,
}  # fmt: skip


@pytest.mark.parametrize(("text", "expected"), MEANINGS.items())
def test_a_formula_has_its_value_in_both_dialects(text, expected):
    def without_refs(symbol):
        return Number(REFS[symbol]) if symbol in REFS else None

    for form in (text, rewrite(text, ES2, keep), rewrite(text, ILCD, without_refs)):
        assert value(form) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    "text",
    [
        "", "a +", "(a", "a)", "a b", "2a", "a ** b", "a < b < 1", "1,234,567", "1.5,2", "a, b", "1e999",
        "sum(1, 2; 3)", "abs(1,5)", "abs('a')", "if(a; b)", "Ref(a)", "Ref()", "UnitConversion('a', 1, 'b')",
        "'a'", "__import__('os').getcwd()",
    ],
)  # fmt: skip
def test_a_broken_formula_is_refused_and_keeps_its_text(text):
    with pytest.raises(FormulaError):
        parse(text)
    assert rewrite(text, ILCD, lambda symbol: Name("z")) == text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a / 0", "zero"),
        ("(-8)^0.5", "no real value"),
        ("ln(0)", "no real value"),
        ("9^9^9^9", "too large"),
        ("1 / (1e308 * 10)", "too large"),
        ("a + Missing", "Missing"),
        ("Ref('other')", "other"),
        ("rand()", "rand"),
        ("UnitConversion(1, 'ton', 'kg')", "ton"),
    ],
)
def test_a_formula_without_a_value_says_why(text, message):
    with pytest.raises(FormulaError, match=message):
        value(text)


def test_a_variable_hides_a_constant():
    assert evaluate(parse("e"), lambda symbol: 0.0) == 0


def test_a_circular_formula_is_refused():
    def again(symbol):
        return evaluate(parse("a + 1"), again)

    with pytest.raises(FormulaError):
        again(Name("a"))


@pytest.mark.parametrize(
    ("text", "es2", "ilcd"),
    [
        ("a*b+ IF(a>1;-(a^2);a^(b^2))", None, None),
        ("-a^b", "-(a^b)", "-(a^b)"),
        ("a^b^2", "a^(b^2)", "a^(b^2)"),
        ("1,5*a", "1.5 * a", "1.5 * a"),
        ("max(a,b)", "max(a; b)", "max(a; b)"),
        ("a*32%", None, "a * (32 / 100)"),
        ("a==1&b", "and(a = 1; b)", "if(and(a = 1; b <> 0); 1; 0)"),
        ("UnitConversion(a+b,'kWh','MJ')", None, "(a + b) * 3.6"),
        ("UnitConversion(1,5;'t';'kg')", "UnitConversion(1.5, 't', 'kg')", "1.5 * 1000"),
        ("UnitConversion(a,'ton','kg')", None, None),
        ("Ref('id','wet')*2", None, None),
    ],
)
def test_text_changes_only_where_the_dialect_needs_it(text, es2, ilcd):
    assert rewrite(text, ES2, keep) == (es2 or text)
    assert rewrite(text, ILCD, keep) == (ilcd or text)


def test_symbols_are_listed_and_replaced():
    node = parse("a * Ref('id', 'wet') - a^abs(b)")
    assert symbols(node) == [Name("a"), Ref("id", "wet"), Name("b")]
    with pytest.raises(FormulaError, match="Ref"):
        show(node, ILCD)
    new = {Name("a"): parse("c + 1"), Ref("id", "wet"): Number(-2)}
    assert show(substitute(node, new.get), ILCD) == "(c + 1) * (-2) - (c + 1)^abs(b)"
    assert rewrite("a+b", ES2, {Name("a"): Name("c")}.get) == "c + b"
    assert rewrite("a+b", ES2, lambda symbol: symbol) == "a+b"


@pytest.mark.parametrize(
    ("text", "factor", "expected"),
    [
        ("a+b", 1, "a+b"),
        ("a", 3.6, "a * 3.6"),
        ("a", -1, "a * (-1)"),
        ("a + b", 3.6, "(a + b) * 3.6"),
        ("a/b", 1000, "a/b * 1000"),
        ("a * 0.001", 3.6, "a * 0.0036"),
        ("a + b * 2", 0.5, "(a + b * 2) * 0.5"),
        ("(a) + (b) * 2", 0.5, "((a) + (b) * 2) * 0.5"),
        ("a | b", 2, "(a | b) * 2"),
        ("a ? b", 2, "(a ? b) * 2"),
    ],
)
def test_times_and_its_inverse(text, factor, expected):
    assert times(text, factor) == expected
    assert times(expected, 1 / factor) == text


@pytest.mark.parametrize("factor", [3.6, -1, -1e-6])
def test_times_multiplies_the_value(factor):
    for text, expected in MEANINGS.items():
        assert value(times(text, factor)) == pytest.approx(expected * factor, rel=1e-13), text
    assert as_multiple(times("-Ab", factor)) == ("Ab", -factor)


def test_as_multiple():
    assert [as_multiple(t) for t in ("Ab", "-a", "a*2", "2 * a")] == [
        ("Ab", 1),
        ("a", -1),
        ("a", 2),
        ("a", 2),
    ]
    assert not any(map(as_multiple, ["2", "a * a", "a + 1", "2 / a", "a^2", "Ref('id') * a", "a *"]))


def test_names_that_are_fine_stay():
    names = ["a b", "a_b", "A_B", "_x", "2x", "", "größe", "abcdefghi", "abcdefghj", "_e"]
    expected = ["a_b_2", "a_b", "A_B_3", "x", "v_2x", "v", "größe", "abcdefgh", "abcdef_2", "e_2"]
    assert safe_names(names, 8) == expected
    with pytest.raises(FormulaError):
        safe_names(["a", "A"], 1)


NAME_SCHEMA = etree.XMLSchema(
    etree.fromstring(
        r"""<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n"><simpleType>
        <restriction base="string"><pattern value="\w\S*"/><maxLength value="6"/></restriction>
        </simpleType></element></schema>"""
    )
)
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=150)


@SEEDED
@given(st.lists(st.text("aA_ 1ß²-", max_size=8) | st.text(max_size=8), max_size=12))
def test_safe_names_are_valid_unique_and_settled(names):
    safe = safe_names(names, 6)
    assert len({name.lower() for name in safe}) == len(names)
    assert safe_names(safe, 6) == safe
    for name in safe:
        assert parse(f"({name})") == parse(name) == Name(name)
        NAME_SCHEMA.assertValid(etree.fromstring(f"<n>{name}</n>"))


def larger(nodes):
    def chains(signs, most):
        terms = st.lists(st.tuples(st.sampled_from(signs), nodes), min_size=1, max_size=most)
        return st.builds(Chain, nodes, terms.map(tuple))

    return st.one_of(
        chains(["+", "-"], 3),
        chains(["*", "/", "mod"], 3),
        chains(["=", "<>", "<", ">="], 1),
        st.builds(Negate, nodes),
        st.builds(Percent, nodes),
        st.builds(Power, nodes, nodes),
        st.builds(Call, st.sampled_from(["if", "sum"]), st.tuples(nodes, nodes, nodes)),
        st.builds(UnitConversion, nodes, st.just("kWh"), st.just("MJ")),
    )


def outcome(node):
    try:
        return evaluate(node, known)
    except FormulaError:
        return None


LEAVES = st.floats(0, 1e20).map(Number) | st.sampled_from([*map(Name, VALUES), *REFS])


@SEEDED
@given(st.recursive(LEAVES, larger, max_leaves=10))
def test_a_printed_tree_reads_back(node):
    assert parse(show(node, ES2)) == node
    plain = substitute(node, lambda symbol: Number(REFS[symbol]) if symbol in REFS else None)
    text = show(plain, ILCD)
    assert not set(text) & set(",%'")
    assert outcome(parse(text)) == outcome(node)
    once = rewrite(text, ILCD, keep)
    assert rewrite(once, ILCD, keep) == once


def test_only_formula_errors_come_out_of_random_text():
    rng = random.Random(7)
    pieces = [
        *"aab0123(()),;.+-**/^%<=&'\" ²٣\0\ud800",
        "if(",
        "sum(",
        "round(",
        "Ref('id')",
        "1e308",
        " div ",
    ]
    parsed = 0
    for _ in range(6000):
        text = "".join(rng.choices(pieces, k=rng.randint(1, 7)))
        as_multiple(times(rewrite(text, ILCD, keep), -2))
        with contextlib.suppress(FormulaError):
            node = parse(text)
            parsed += 1
            assert math.isfinite(evaluate(node, known))
    assert parsed > 200


def test_a_long_sum_is_not_deep():
    text = "+".join(["a"] * 5000)
    assert value(text) == 10000
    assert value(rewrite(text, ILCD, lambda symbol: Name("b"))) == 15000


@pytest.mark.parametrize(("before", "after"), [("1+(", ")"), ("abs(", ")"), ("-", ""), ("1^", ""), ("", "%")])
def test_depth_is_limited(before, after):
    deepest = before * MAX_DEPTH + "a" + after * MAX_DEPTH
    assert math.isfinite(value(rewrite(deepest, ILCD, keep)))
    assert parse(show(parse(deepest), ES2)) == parse(deepest)
    for depth in (MAX_DEPTH + 1, 5000):
        with pytest.raises(FormulaError, match="nested"):
            parse(before * depth + "a" + after * depth)


def test_length_is_limited():
    assert parse("a" * MAX_LENGTH) == Name("a" * MAX_LENGTH)
    with pytest.raises(FormulaError, match="limit"):
        parse("a" * (MAX_LENGTH + 1))


def test_simple_formulas_do_not_import_lark():
    code = (
        "import sys; from lcaconv.pivot.formulas import as_multiple, parse, times\n"
        "parse('1.5'), parse('a*b'), as_multiple(times(times('a', -3.6), 2))\n"
        "assert 'lark' not in sys.modules and 'pint' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
