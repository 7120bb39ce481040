"""Formulas: one syntax tree, and its translation from and to the dialects of the formats.

Whatever the text or the values, FormulaError is the only error that these functions raise.
"""

from lcaconv.pivot.formulas.editing import as_multiple, rewrite, times, translate
from lcaconv.pivot.formulas.evaluator import evaluate
from lcaconv.pivot.formulas.from_openlca import from_openlca, readings
from lcaconv.pivot.formulas.functions import CONSTANTS
from lcaconv.pivot.formulas.names import safe_names
from lcaconv.pivot.formulas.parser import parse
from lcaconv.pivot.formulas.printer import OPENLCA, Dialect, show
from lcaconv.pivot.formulas.tree import (
    MAX_DEPTH,
    MAX_LENGTH,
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
    substitute,
    symbols,
)

__all__ = [
    "CONSTANTS",
    "MAX_DEPTH",
    "MAX_LENGTH",
    "OPENLCA",
    "PRODUCTION_VOLUME",
    "Call",
    "Chain",
    "Dialect",
    "FormulaError",
    "Name",
    "Negate",
    "Node",
    "Number",
    "Percent",
    "Power",
    "Ref",
    "UnitConversion",
    "as_multiple",
    "evaluate",
    "from_openlca",
    "parse",
    "readings",
    "rewrite",
    "safe_names",
    "show",
    "substitute",
    "symbols",
    "times",
    "translate",
]
