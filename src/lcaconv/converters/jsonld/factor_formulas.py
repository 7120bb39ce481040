"""The formulas of the default method's allocation factors. openLCA's give a fraction, the pivot's percent."""

from __future__ import annotations

from collections.abc import Mapping

from lcaconv.converters.jsonld.lift_parameters import Definitions
from lcaconv.converters.jsonld.lower_parameters import ParameterLowerer
from lcaconv.converters.jsonld.package import id_of
from lcaconv.formats.jsonld import models as m
from lcaconv.pivot import formulas
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log

_BY_EXCHANGE = (
    "allocation formulas that differ by exchange hold only in JSON-LD, and are numbers elsewhere; "
    "to vary those, change the parameters in the source and convert again"
)


def _default_factors(x: m.Process) -> dict[str | None, list[m.AllocationFactor]]:
    """By the product's flow."""
    factors: dict[str | None, list[m.AllocationFactor]] = {}
    for factor in x.allocation_factors or ():
        if factor.allocation_type == x.default_allocation_method:
            factors.setdefault(id_of(factor.product), []).append(factor)
    return factors


def lift_factor_formulas(process: Process, x: m.Process, definitions: Definitions, log: Log) -> None:
    """After the shares have been lifted."""
    for flow, factors in _default_factors(x).items():
        stated = {(factor.formula or "").strip() for factor in factors}
        if stated == {""}:
            continue
        rows = [e for e in process.exchanges if e.flow.id == flow and e.share is not None]
        if len(stated) > 1 or any(exchange.shares for exchange in process.exchanges):
            log.extend(Kind.CHANGED, "allocation", _BY_EXCHANGE, sorted(stated - {""}))
        elif text := definitions.spelled(stated.pop()):
            total = sum(row.share or 0.0 for row in rows)
            for row in rows:
                part = (row.share or 0.0) / total if total else 1 / len(rows)
                row.share_formula = formulas.times(text, 100 * part)


def lower_factor_formulas(
    process: Process, rows: Mapping[str, m.Exchange], parameters: ParameterLowerer, x: m.Process
) -> None:
    """After the factors have been written. `rows` are the written exchanges by their id in the pivot."""
    if not any(exchange.share_formula for exchange in process.exchanges):
        return
    apart = {rows[exchange.id].internal_id for exchange in process.exchanges if exchange.shares}
    for flow, factors in _default_factors(x).items():
        text = _fraction([e for e in process.exchanges if id_of(rows[e.id].flow) == flow])
        for factor in factors:
            if not (factor.exchange and factor.exchange.internal_id in apart):
                factor.formula = parameters.formula_for(text, factor.value)


def _fraction(exchanges: list[Exchange]) -> str | None:
    """The rows of one product have one factor."""
    rows = [exchange for exchange in exchanges if exchange.share is not None]
    if not any(row.share_formula for row in rows):
        return None
    return " + ".join(formulas.times(row.share_formula or repr(row.share), 0.01) for row in rows)
