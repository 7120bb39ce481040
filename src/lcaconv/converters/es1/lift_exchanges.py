"""The flowData of an EcoSpold 1 data set to exchanges and their shares."""

from __future__ import annotations

from typing import NamedTuple

from lcaconv.converter_kit import ecospold, spreads
from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.messages import amount_or_zero
from lcaconv.converter_kit.texts import lift_cas, stripped, unflatten
from lcaconv.converters.es1 import tables
from lcaconv.converters.es1.exchange_comments import VOLUME, take_pedigree
from lcaconv.formats.es1.models import schema as m
from lcaconv.pivot import allocation, compartments
from lcaconv.pivot.base import Text
from lcaconv.pivot.flow import Classification, Flow
from lcaconv.pivot.ids import derive_id, product_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Citation, Source
from lcaconv.pivot.uncertainty import Uncertainty
from lcaconv.reporting.entries import Kind, Log

_RESOURCES = ("natural resource", "natural resources")


class Languages(NamedTuple):
    main: str
    local: str

    def name(self, name: str | None, local_name: str | None) -> Text:
        name, local_name = stripped(name), stripped(local_name)
        text = {self.main: name} if name else {}
        if local_name and local_name != name:
            text.setdefault(self.local, local_name)
        return text


def _levels(category: str | None, sub_category: str | None) -> list[str]:
    return [level for level in (stripped(category), stripped(sub_category)) if level]


def classifications(x: m.Texchange | m.TreferenceFunction) -> list[Classification]:
    levels, local = _levels(x.category, x.sub_category), _levels(x.local_category, x.local_sub_category)
    found = [Classification(system=tables.CATEGORIES, levels=levels)] if levels else []
    if levels and local and local != levels:
        found.append(Classification(system=tables.LOCAL_CATEGORIES, levels=local))
    return found


def reads_as_resource(category: str | None, sub_category: str | None, location: str | None) -> bool:
    """Whether an exchange in inputGroup 5 is a resource, which is where bw2io writes them.

    A product has a location, so only the category that no list of products uses counts without that test.
    """
    levels = _levels(category, sub_category)
    if levels and levels[0].lower() in _RESOURCES:
        return True
    return not stripped(location) and compartments.medium(tuple(levels)) == "resource"


def _flow(x: m.Texchange, languages: Languages) -> Flow:
    levels, unit = _levels(x.category, x.sub_category), stripped(x.unit)
    elementary = 4 in (x.input_group, x.output_group) or (
        (x.input_group, x.output_group) == (5, None)
        and reads_as_resource(x.category, x.sub_category, x.location)
    )
    location, infrastructure = stripped(x.location), bool(x.infrastructure_process)
    formula = stripped(x.formula)
    return Flow(
        id=derive_id("elementary", x.name, unit, *levels)
        if elementary
        else product_id(x.name, location, unit, levels, infrastructure),
        name=languages.name(x.name, x.local_name),
        kind="elementary" if elementary else "product",
        unit=ecospold.lift_unit(unit),
        compartment=levels if elementary else [],
        classifications=[] if elementary else classifications(x),
        location=None if elementary else location,
        infrastructure=infrastructure,
        cas=lift_cas(x.casnumber),
        # Programs write these where there is no formula.
        chemical_formula=None if formula in ("0", "NaN") else formula,
    )


def _uncertainty(x: m.Texchange, amount: float, name: str, log: Log) -> Uncertainty | None:
    unstated = "lognormal" if x.standard_deviation95 is not None else "undefined"
    kind = tables.DISTRIBUTIONS.get(x.uncertainty_type, unstated)
    if kind == "lognormal" and x.standard_deviation95 is None:
        return None
    low, high, mode = x.min_value, x.max_value, x.most_likely_value
    if kind == "triangular" and mode is None:
        mode = spreads.guessed_mode(3 * amount - (low or 0) - (high or 0), low, high, name, log)
    if kind == "undefined" and not (low or high or x.standard_deviation95):
        return None
    return spreads.lift_spread(
        spreads.Spread(kind, low, high, mode, x.standard_deviation95), amount, name, log
    )


def _exchange(x: m.Texchange, languages: Languages, sources: dict[int, Source], context: Lifting) -> Exchange:
    flow, log = _flow(x, languages), context.log
    name = flow.label
    amount = amount_or_zero(x.mean_value, "exchange/@meanValue", name, None, log)
    is_input = x.input_group is not None
    if not is_input and x.output_group is None:
        log.add(Kind.FILLED_IN, "exchange.direction", "the input states no group; taken as an output", name)
    exchange = Exchange(
        id=str(x.number),
        flow=flow,
        direction="input" if is_input else "output",
        amount=amount,
        unit=flow.unit,
        unknown=x.mean_value is None,
        # openLCA gives a reference that is an input both groups.
        reference=x.output_group == 0,
        group=ecospold.INPUT_GROUPS.get(x.input_group)
        if is_input
        else ecospold.OUTPUT_GROUPS.get(x.output_group),
        uncertainty=_uncertainty(x, amount, name, log),
        location=stripped(x.location) if flow.kind == "elementary" else None,
    )
    if source := sources.get(x.reference_to_source or 0):
        exchange.citations = [Citation(source=source, pages=stripped(x.page_numbers))]
    if x.general_comment:
        comment = unflatten(take_pedigree(exchange, x.general_comment), languages.main)
        stated = exchange.uncertainty.distribution if exchange.uncertainty else None
        text = tables.FLOW.unfold(
            flow, VOLUME.unfold(exchange, comment), tables.REPEATS, drop=context.is_repeat
        )
        exchange.comment = tables.EXCHANGE.unfold(exchange, text, tables.REPEATS, drop=False)
        spreads.check_note(exchange, stated)
    is_treated = exchange.reference and exchange.signed_amount < 0
    if flow.kind == "product" and (exchange.group == "to treatment" or is_treated):
        flow.kind = "waste"
    return exchange


def lift_exchanges(
    process: Process,
    x: m.Tdataset,
    languages: Languages,
    sources: dict[int, Source],
    context: Lifting,
) -> None:
    rows = [row for data in x.flow_data for row in data.exchange]
    exchanges = process.exchanges = [_exchange(row, languages, sources, context) for row in rows]
    function = x.meta_information.process_information.reference_function
    if process.reference is None:
        _find_reference(process, rows, function, languages, context)
    if (product := process.reference) and product.flow.kind != "elementary":
        product.flow.cas = product.flow.cas or lift_cas(function.casnumber)
        if stripped(function.formula) not in ("0", "NaN"):
            product.flow.chemical_formula = product.flow.chemical_formula or stripped(function.formula)
    by_number = {exchange.id: exchange for exchange in exchanges}
    shares = [row for data in x.flow_data for row in data.allocation]
    for row in shares:
        for number in row.reference_to_input_output if row.fraction is not None else ():
            by_number[str(number)].shares[str(row.reference_to_co_product)] = row.fraction
    if shares:
        allocation.simplify(exchanges)
        modelling = process.modelling
        modelling.allocation_method = tables.ALLOCATION_METHODS.get(shares[0].allocation_method)
        explanations = dict.fromkeys(text for row in shares if (text := stripped(row.explanations)))
        modelling.allocation = modelling.allocation or unflatten("\n".join(explanations), languages.main)


def _find_reference(
    process: Process,
    rows: list[m.Texchange],
    function: m.TreferenceFunction,
    languages: Languages,
    context: Lifting,
) -> None:
    """The first co-product, else the reference function itself."""
    pairs = zip(rows, process.exchanges, strict=True)
    if first := next((exchange for row, exchange in pairs if row.output_group == 2), None):
        first.reference, first.group = True, "co-product"
        return
    row = m.Texchange(
        number=max((row.number for row in rows), default=0) % (2**31 - 1) + 1,
        name=function.name or ecospold.NO_PRODUCT,
        local_name=function.local_name,
        unit=function.unit,
        mean_value=function.amount or 1.0,
        category=function.category,
        sub_category=function.sub_category,
        location=process.location,
        infrastructure_process=function.infrastructure_process,
        output_group=0,
    )
    context.log.add(
        Kind.FILLED_IN,
        "exchange.reference",
        "no exchange is a product, so the reference function became one",
        row.name,
    )
    process.exchanges.append(_exchange(row, languages, {}, context))
