"""The exchanges, variables and impact results of an ILCD process to the pivot."""

from __future__ import annotations

import math
import re
from contextlib import suppress

from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.messages import amount_or_zero
from lcaconv.converter_kit.texts import lift_text, stripped
from lcaconv.converters.ilcd import tables, uncertainty, values
from lcaconv.formats.ilcd import OPENLCA
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import allocation, formulas
from lcaconv.pivot.base import Text
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Exchange, ImpactResult, Parameter, Process, ProductionVolume, Provider
from lcaconv.pivot.scope import Scope
from lcaconv.reporting.entries import Kind, Log

TYPED = (OPENLCA + "amount", OPENLCA + "unitId", OPENLCA + "propertyId")
"""What openLCA adds about the amount as it was typed."""
PROVIDER = OPENLCA + "defaultProvider"
AVOIDED = OPENLCA + "avoidedProduct"
_OPENLCA_VARIABLE = "temp_olca_param"
_VOLUME = re.compile(r"(?:\A|\n\n)\[Production volume of exchange (\d+)\] (\S+) [^\n]*a year(?:\n(?!\n))?")


def lift_exchanges(process: Process, x: m.ProcessDataSet, library: Library, log: Log) -> None:
    rows = x.exchanges.exchange if x.exchanges else []
    relations, pointer = (
        x.process_information.mathematical_relations,
        x.process_information.quantitative_reference,
    )
    variables = relations.variable_parameter if relations else []
    openlca = any(name in row.other_attributes for row in rows for name in TYPED) or any(
        (variable.name or "").startswith(_OPENLCA_VARIABLE) for variable in variables
    )
    by_name = _lift_variables(process, variables, openlca, log)
    references = set(pointer.reference_to_reference_flow) if pointer else set()
    absent: dict[str, Flow] = {}
    for row in rows:
        reference = row.reference_to_flow_data_set
        key = values.target_of(reference)
        flow = library.flow(key, values.lift_version_text(reference.version))
        if flow is None:
            flow = absent.setdefault(key, Flow(id=key, name=values.description_of(reference), absent=True))
            log.add(
                Kind.FILLED_IN,
                "exchange.flow",
                "the flow is not in the input or --lookup, so its unit is unknown",
                f"{flow.label} ({key})",
            )
        exchange = _exchange(row, flow, by_name.get(row.reference_to_variable), openlca, log)
        exchange.reference = row.data_set_internal_id in references
        if stated := row.references_to_data_source:
            exchange.citations = values.lift_citations(stated.reference_to_data_source, "data", library)
        process.exchanges.append(exchange)
    if any(row.allocations for row in rows):
        for exchange in process.exchanges:
            # In openLCA, a factor on a product's own exchange is its share of the whole process.
            if exchange.id in exchange.shares:
                exchange.share, exchange.shares = exchange.shares[exchange.id], {}
        allocation.simplify(process.exchanges)


def _lift_variables(
    process: Process, rows: list[m.VariableParameterType], openlca: bool, log: Log
) -> dict[str | None, Parameter]:
    stated = [(row.name or "").strip() for row in rows]
    by_name: dict[str | None, Parameter] = {}
    taken: set[str] = set()
    for row, name, safe in zip(rows, stated, formulas.safe_names(stated, 50), strict=True):
        # An exchange can name any variable, but a formula only one that reads as a name.
        if name != safe and (name.lower() in taken or formulas.as_multiple(name) != (name, 1)):
            name = safe
        taken.add(name.lower())
        item = Parameter(variable=name, formula=stripped(row.formula), amount=row.mean_value or 0.0)
        process.parameters.append(item)
        by_name.setdefault(row.name or name, item)
    unstated = [item for row, item in zip(rows, process.parameters, strict=True) if row.mean_value is None]
    if unstated:
        _evaluate(process, unstated, log)
    for row, item in zip(rows, process.parameters, strict=True):
        item.uncertainty = uncertainty.lift_uncertainty(
            row, uncertainty.VALUES, item.amount, item.variable or "", openlca, log
        )
        uncertainty.lift_comment(item, tables.VARIABLE, row.comment)
    return by_name


def _evaluate(process: Process, unstated: list[Parameter], log: Log) -> None:
    """Compute the variables that state no value, each after those that it needs."""
    scope = Scope(process)
    waiting = {id(item): item for item in unstated}

    def value_of(symbol: formulas.Name | formulas.Ref) -> float | None:
        found = scope.find(symbol)
        return None if found is None or id(found.item) in waiting else found.item.amount

    while waiting:
        count = len(waiting)
        for item in [item for item in waiting.values() if item.formula]:
            with suppress(formulas.FormulaError):
                item.amount = formulas.evaluate(formulas.parse(item.formula or ""), value_of)
                del waiting[id(item)]
        if len(waiting) == count:
            break
    for item in waiting.values():
        amount_or_zero(None, "variableParameter/meanValue", item.variable or "", None, log)


def _exchange(x: m.ExchangeType, flow: Flow, variable: Parameter | None, openlca: bool, log: Log) -> Exchange:
    name, extension = flow.label, x.other_attributes
    multiplier: float | None = x.mean_amount
    stated = x.resulting_amount
    if stated is None and multiplier is not None:
        stated = multiplier * variable.amount if variable else multiplier
    stated = amount_or_zero(stated, "exchange/meanAmount", name, None, log)
    scale = flow.declared_amount
    if scale != 1:
        log.add(
            Kind.CHANGED,
            "exchange.amount",
            "multiplied by the declared amount of its flow",
            f"{name}: {scale:g}",
        )
    other = next(
        (p for p in flow.properties if p.id == extension.get(TYPED[2]) != flow.quantity and p.amount), None
    )
    if other:
        # openLCA's export multiplies by the property where its own calculation divides.
        scale /= other.amount * other.amount
        log.add(
            Kind.REPAIRED,
            "exchange.amount",
            "openLCA's export of an amount in another property was corrected",
            name,
        )
    amount = stated * scale
    typed = uncertainty.extension_number(x, TYPED[0]) if extension else None
    spread_scale = amount / typed if typed and amount else scale
    spread = uncertainty.lift_uncertainty(
        x, uncertainty.AMOUNTS, typed if typed and amount else stated, name, openlca, log
    )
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
        group="avoided product" if extension.get(AVOIDED) == "true" else None,
        uncertainty=spread and spread.scaled(spread_scale),
        location=stripped(x.location),
        derivation=stripped(x.data_derivation_type_status),
        source_type=stripped(x.data_source_type),
        reminder=stripped(x.function_type),
    )
    if variable and variable.variable:
        is_typed = typed and variable.variable.startswith(_OPENLCA_VARIABLE)
        factor = spread_scale if is_typed else scale * (1.0 if multiplier is None else multiplier)
        exchange.formula = formulas.times(variable.variable, factor) if math.isfinite(factor) else None
    if provider := stripped(extension.get(PROVIDER)):
        exchange.provider = Provider(id=as_uuid(provider))
    for row in x.allocations.allocation if x.allocations else ():
        if row.internal_reference_to_co_product is not None and row.allocated_fraction is not None:
            exchange.shares[str(row.internal_reference_to_co_product)] = float(row.allocated_fraction)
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
