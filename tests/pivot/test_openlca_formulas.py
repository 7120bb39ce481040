"""Formulas to and from openLCA's dialect, judged by an independent mirror of its interpreter."""

import importlib.util
import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SHARED

from lcaconv.pivot import formulas
from lcaconv.pivot.formulas import OPENLCA, FormulaError, Name, from_openlca, openlca_grammar, translate
from lcaconv.pivot.formulas.parser import parse_openlca

VALUES = {"a": 2.0, "b": 3.0, "h": -2.5, "z": 0.0, "big": 3e10 + 0.5}


def known(symbol):
    return VALUES.get(symbol.name.lower())


def value(text):
    return formulas.evaluate(formulas.parse(text), known)


def written(text):
    return translate(text, OPENLCA, lambda symbol: None, known)


@pytest.fixture(scope="module")
def in_openlca():
    path = SHARED / "tools" / "olcaformula.py"
    if not path.exists():
        pytest.skip("the mirror of openLCA is absent")
    spec = importlib.util.spec_from_file_location("olcaformula", path)
    mirror = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(mirror)
    scope = mirror.Scope()
    for name, number in VALUES.items():
        scope.define(name, number)
    return scope.evaluate


WRITTEN = {
    "AVERAGE(a; b)": 2.5, "product(a; b; 2)": 12, "sign(h)": -1, "sign(-z)": 0, "log10(1000)": 3,
    "ceiling(h)": -2, "mod(-1; b)": 2, "-1 mod b": -1, "if(a; 5; 6)": 5, "if(-z; 5; 6)": 6, "(a > 1) * 7": 7,
    "round(h)": -3, "round(1.256; a)": 1.26, "1 * log(8; a)": 3, "-a^2": -4, "a^b^2": 512, "7.6 div a * b": 9,
    "int(big)": 3e10, "frac(big)": 0.5, "50% * a": 1, "--a": 2, "1,5 * a": 3, "max(a, b)": 3, "a < b": 1,
    "if(a > b; 1; a = 2)": 1, "and(a; b) + not(z) + true": 3, "UnitConversion(a, 'kWh', 'MJ')": 7.2,
}  # fmt: skip


@pytest.mark.parametrize(("text", "expected"), WRITTEN.items())
def test_a_written_formula_has_its_value_in_openlca_and_here(text, expected, in_openlca):
    assert in_openlca(written(text)) == pytest.approx(expected)
    assert value(written(text)) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    {
        "-a^2": 4, "a^b^2": 64, "a^-1^2": 0.25, "round(h)": -2, "7.6 div a": 4, "1 * log(100; a)": 2,
        "if(a > 1 xor b > 1; 1; 5)": 5,
    }.items(),
)  # fmt: skip
def test_a_formula_is_read_as_openlca_means_it(text, expected):
    assert value(from_openlca(text)) == expected


@pytest.mark.parametrize("text", ["a*b+ IF(a>1 && b!=2;-(a^2);sqr( b ))", "a", "2*pi"])
def test_a_text_that_means_the_same_stays(text):
    assert written(text) == from_openlca(text) == text


@pytest.mark.parametrize(
    "text", ["average(a; b)", "round(a; 2)", "if(a; 1; 2)", "(a > 1) * 2", "1,5", "5%", "ä"]
)
def test_what_fails_in_openlca_is_refused(text):
    with pytest.raises(FormulaError):
        from_openlca(text)


@pytest.mark.parametrize("text", ["rand()", "Ref('id')", "sign(" * 40 + "a" + ")" * 40])
def test_what_openlca_cannot_hold_is_refused(text):
    with pytest.raises(FormulaError):
        written(text)


def test_names_are_made_to_fit():
    assert formulas.safe_names(["Größe", "mod", "e", "产量"], 50, plain=True) == ["Grosse", "mod_2", "e", "v"]
    assert from_openlca("$x * 2", {Name("$x"): Name("x")}.get) == "x * 2"


FORMS = [
    "{} + {}", "{} * {}", "{} / {}", "{}^{}", "-{}", "({})", "{} div {}", "{} mod {}", "({} > {})", "round({})",
    "round({}; 1)", "sign({})", "avg({}; {})", "if({} <= 2; {}; 1)", "if({}; {}; 3)", "int({})", "mod({}; {})",
]  # fmt: skip
TEXTS = st.recursive(
    st.sampled_from(["a", "b", "h", "0.5", "7"]),
    lambda parts: st.builds(str.format, st.sampled_from(FORMS), parts, parts),
    max_leaves=6,
)


def outcome(calculate, text):
    try:
        result = calculate(text)
    except ValueError:
        return None
    except FormulaError:
        return None
    return result if math.isfinite(result) else None


@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(text=TEXTS)
def test_any_formula_keeps_its_value_both_ways(text, in_openlca):
    if (here := outcome(value, text)) is not None:
        assert in_openlca(written(text)) == pytest.approx(here)
    if (read := outcome(lambda text: value(from_openlca(text)), text)) is not None:
        assert read == pytest.approx(in_openlca(text))


def test_plain_arithmetic_is_read_as_the_grammar_reads_it():
    rng = random.Random(21)
    pieces = ["a", "b_1", "mod", "Xor", "divide", "2", "0.5", "1e-3", "é", *"+-*/+-*/(()) "]

    def outcome(read, text):
        try:
            return read(text)
        except FormulaError as error:
            return str(error)

    def formula(depth):
        if not depth:
            return rng.choice(pieces[:9])
        text = formula(depth - 1) + rng.choice("+-*/") + formula(rng.randrange(depth))
        return rng.choice([text, text, f"( {text})", text + rng.choice(pieces)])

    for text in (formula(rng.randint(2, 4)) for _ in range(3000)):
        assert outcome(parse_openlca, text) == outcome(openlca_grammar.build_tree, text), text
