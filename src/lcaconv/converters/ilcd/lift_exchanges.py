"""The exchanges and impact results of an ILCD process to the pivot."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.messages import amount_or_zero
from lcaconv.converter_kit.texts import lift_text, stripped
from lcaconv.converters.ilcd import openlca, small_spreads, tables, uncertainty, values
from lcaconv.converters.ilcd.lift_allocation import lift_allocation
from lcaconv.converters.ilcd.lift_variables import lift_variables
from lcaconv.formats.binder import Stamped
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import formulas
from lcaconv.pivot.base import Text
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process, ProductionVolume, Provider
from lcaconv.pivot.scope import agrees
from lcaconv.pivot.shapes import Shape, is_plain
from lcaconv.pivot.uncertainty import Uncertainty
from lcaconv.reporting.entries import Kind, Log

_VOLUME = re.compile(r"(?:\A|\n\n)\[Production volume of exchange (\d+)\] (\S+) [^\n]*a year(?:\n(?!\n))?")


class _Context(NamedTuple):
    variables: dict[str, Parameter]
    exported: bool
    """The file has openLCA's marks."""
    unit_factors: dict[str, float]
    log: Log


def lift_exchanges(process: Process, x: m.ProcessDataSet, library: Library, log: Log) -> None:
    rows = x.exchanges.exchange if x.exchanges else []
    pointer = x.process_information.quantitative_reference
    exported = openlca.is_export(x)
    factors = openlca.unit_factors(library.unit_groups.values()) if exported else {}
    context = _Context(
        lift_variables(process, openlca.variables_of(x), exported, log), exported, factors, log
    )
    references = set(pointer.reference_to_reference_flow) if pointer else set()
    absent: dict[str, Flow] = {}
    for row in rows:
        exchange = (_stamped if isinstance(row, Stamped) else _row)(row, library, absent, context)
        if row.data_set_internal_id in references:
            exchange.reference = True
        process.exchanges.append(exchange)
    small_spreads.take_back(process)
    if any(row.allocations for row in rows):
        lift_allocation(process, x, exported, log)


def _stamped(x: Any, library: Library, absent: dict[str, Flow], context: _Context) -> Exchange:
    """Rows of one stencil give exchanges of one shape, if their amounts need no word."""
    amount = x.resulting_amount
    if amount is None or amount != x.mean_amount or amount - amount:
        return _row(x, library, absent, context)
    known = x.stencil.known.get(key := (amount > 0, amount < 0))
    if known and known[0] is library:
        shape: Shape = known[1]
        return shape.exchange(str(x.data_set_internal_id), amount or 0.0)
    said, exchange = context.log.count, _row(x, library, absent, context)
    is_stated_once = not x.reference_to_variable and x.other_attributes.keys() <= {openlca.PROVIDER}
    has_bounds = (
        x.minimum_amount is not None or x.maximum_amount is not None or x.relative_standard_deviation95_in
    )
    if is_stated_once and not has_bounds and context.log.count == said and is_plain(exchange):
        x.stencil.known[key] = library, (shape := Shape(exchange))
        return shape.exchange(exchange.id, exchange.amount)
    return exchange


def _row(x: m.ExchangeType, library: Library, absent: dict[str, Flow], context: _Context) -> Exchange:
    reference = x.reference_to_flow_data_set
    key = values.target_of(reference)
    flow = library.flow(key, values.lift_version_text(reference.version))
    if flow is None:
        flow = absent.setdefault(key, Flow(id=key, name=values.description_of(reference), absent=True))
        message = "the flow is not in the input or --lookup, so its unit is unknown"
        context.log.add(Kind.FILLED_IN, "exchange.flow", message, f"{flow.label} ({key})")
    exchange = _exchange(x, flow, context)
    if stated := x.references_to_data_source:
        exchange.citations = values.lift_citations(stated.reference_to_data_source, "data", library)
    return exchange


def _variable_of(x: m.ExchangeType, flow: Flow, context: _Context) -> Parameter | None:
    if not (name := stripped(x.reference_to_variable)):
        return None
    found = context.variables.get(name) or context.variables.get(name.lower())
    if found is None:
        message = "no variable has this name, so the stated amount counts"
        context.log.add(Kind.REPAIRED, "exchange/referenceToVariable", message, f"{flow.label}: {name}")
    return found


def _stated_amount(
    x: m.ExchangeType, name: str, variable: Parameter | None, typed: float | None, log: Log
) -> float:
    """`resultingAmount`, which must be `meanAmount` times the variable."""
    mean, resulting = x.mean_amount, x.resulting_amount
    if mean is None or (variable is None and stripped(x.reference_to_variable) and resulting is not None):
        return amount_or_zero(resulting, "exchange/meanAmount", name, None, log)
    computed = mean * variable.amount if variable else mean
    if resulting is not None and not agrees(
        computed, typed if typed is not None and _is_typed(variable) else resulting
    ):
        source = f"meanAmount {mean:g}" + (
            f" times {variable.variable} = {variable.amount:g}" if variable else ""
        )
        log.add(
            Kind.REPAIRED,
            "exchange/resultingAmount",
            "meanAmount contradicts resultingAmount; resultingAmount counts",
            f"{name}: {source}, resultingAmount {resulting:g}",
        )
    return amount_or_zero(
        computed if resulting is None else resulting, "exchange/meanAmount", name, None, log
    )


def _is_typed(variable: Parameter | None) -> bool:
    """Whether it is in the unit that the exchange was typed in."""
    return variable is not None and (variable.variable or "").startswith(openlca.TEMPORARY)


def _scale(x: m.ExchangeType, flow: Flow, log: Log) -> tuple[float, float]:
    """What the stated amount is to be multiplied by, and the property that it was typed in."""
    if flow.declared_amount != 1:
        message = "multiplied by the declared amount of its flow"
        log.add(Kind.CHANGED, "exchange.amount", message, f"{flow.label}: {flow.declared_amount:g}")
    key = x.other_attributes.get(openlca.PROPERTY)
    other = next((p.amount for p in flow.properties if p.id == key != flow.quantity and p.amount), 1.0)
    if other != 1:
        # openLCA's export multiplies by the property where its own calculation divides.
        message = "openLCA's export of an amount in another property was corrected"
        log.add(Kind.REPAIRED, "exchange.amount", message, flow.label)
    return flow.declared_amount / (other * other), other


def _exchange(x: m.ExchangeType, flow: Flow, context: _Context) -> Exchange:
    name, extension, log = flow.label, x.other_attributes, context.log
    variable = _variable_of(x, flow, context)
    typed = uncertainty.extension_number(x, openlca.AMOUNT) if extension else None
    stated = _stated_amount(x, name, variable, typed, log)
    scale, other = _scale(x, flow, log)
    amount = stated * scale
    # Spreads and formulas are in the typed unit.
    per_typed = amount / typed if typed and amount else scale
    if typed is not None and (factor := context.unit_factors.get(extension.get(openlca.UNIT, ""))):
        if not agrees(typed * factor * other, stated):
            message = "the amount that openLCA prefers contradicts resultingAmount; resultingAmount counts"
            log.add(Kind.REPAIRED, "exchange/resultingAmount", message, f"{name}: {typed:g}, {stated:g}")
        if typed == 0:
            per_typed = scale * other * factor
    spread = uncertainty.lift_uncertainty(
        x, uncertainty.AMOUNTS, typed if typed and amount else stated, name, context.exported, log
    )
    if scores := openlca.pedigree(extension):
        spread = (spread or Uncertainty())._with(pedigree=scores)
    if x.exchange_direction not in ("Input", "Output"):
        log.add(
            Kind.FILLED_IN, "exchange.direction", "the input states no direction; taken as an output", name
        )
    exchange = Exchange(
        id=str(x.data_set_internal_id),
        flow=flow,
        direction="input" if x.exchange_direction == "Input" else "output",
        amount=amount,
        unit=flow.unit,
        group="avoided product" if extension.get(openlca.AVOIDED, "").lower() == "true" else None,
        uncertainty=spread and spread.scaled(per_typed),
        location=stripped(x.location),
        derivation=stripped(x.data_derivation_type_status),
        source_type=stripped(x.data_source_type),
        reminder=stripped(x.function_type),
    )
    if variable and variable.variable:
        multiplier = 1.0 if x.mean_amount is None else x.mean_amount
        factor = per_typed if typed is not None and _is_typed(variable) else scale * multiplier
        exchange.formula = formulas.times(variable.variable, factor) if math.isfinite(factor) else None
    if provider := stripped(extension.get(openlca.PROVIDER)):
        exchange.provider = Provider(id=as_uuid(provider))
    return uncertainty.lift_comment(exchange, tables.EXCHANGE, x.general_comment)


def take_volumes(process: Process, text: Text) -> Text:
    """Give exchanges the production volumes that the text lists, and return the rest of it."""
    by_id = {exchange.id: exchange for exchange in process.exchanges}
    rest = {}
    for code, value in text.items():
        main, *parts = _VOLUME.split(value)
        try:
            amounts = [float(number) for number in parts[1::3]]
        except ValueError:
            main, parts, amounts = value, [], []
        for key, amount, comment in zip(parts[::3], amounts, parts[2::3], strict=True):
            if exchange := by_id.get(key):
                exchange.production_volume = exchange.production_volume or ProductionVolume(amount=amount)
                exchange.production_volume.comment |= {code: comment.strip()} if comment.strip() else {}
        if main:
            rest[code] = main
    return rest


def lift_impact(x: m.LciaresultType) -> ImpactResult:
    reference = x.reference_to_lciamethod_data_set
    item = ImpactResult(
        id=values.target_of(reference), name=values.description_of(reference), amount=x.mean_amount or 0.0
    )
    item.comment = tables.IMPACT.unfold(item, lift_text(x.general_comment))
    return item
