"""Exchanges to rows. The section fixes the direction, so an amount may change its sign."""

from __future__ import annotations

from statistics import fmean
from typing import NamedTuple

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Product
from lcaconv.converters.simapro import stand_ins
from lcaconv.converters.simapro.amounts import lower_comment, lower_distribution
from lcaconv.converters.simapro.file_context import Draft
from lcaconv.converters.simapro.lift_exchanges import CATEGORIES, FORMAT, OUTPUTS, OWN_ROWS
from lcaconv.converters.simapro.lower_formulas import FormulaLowerer
from lcaconv.converters.simapro.naming import (
    Listed,
    SimaProLayout,
    is_library_product,
    one_line,
    unprovided_name,
)
from lcaconv.converters.simapro.substances import section_of, with_place
from lcaconv.converters.simapro.unit_names import STANDARD, Definition, lower_unit
from lcaconv.formats.simapro import model as m
from lcaconv.pivot import allocation
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.process import Direction, Exchange, Process
from lcaconv.pivot.rescale import Restatement, restate
from lcaconv.reporting.entries import Kind

_CATEGORY_LENGTH = 40
_ROUNDING = 0.001
"""Of a percentage in ILCD."""


class _Place(NamedTuple):
    heading: str
    subcompartment: str
    unit: Definition


class ExchangeLowerer:
    def __init__(self, process: Process, context: Lowering[SimaProLayout], draft: Draft, kind: str) -> None:
        """`kind` is the category type, if the process has come from SimaPro with one."""
        self._context, self._layout, self._log, self._draft = context, context.layout, context.log, draft
        self._kind = kind
        self._reference = reference = process.reference
        assert reference is not None
        is_negative = reference.signed_amount < 0 or (reference.direction == "input" and not reference.amount)
        self.is_treatment = reference.direction == "input" if context.as_it_was else is_negative
        self._products = {exchange.id for exchange in allocation.products(process)}
        self._places: dict[str, _Place] = {}
        restatements = {}
        for exchange in process.exchanges:
            heading, sub = self._section(exchange)
            unit, factor = lower_unit(exchange.unit)
            self._places[exchange.id] = _Place(heading, sub, unit)
            direction: Direction = "output" if heading in OUTPUTS else "input"
            if direction != exchange.direction or factor != 1:
                signed = factor if direction == exchange.direction else -factor
                restatements[exchange.id] = Restatement(signed, unit.name, direction)
        self._process = restate(process, restatements)
        self._formulas = FormulaLowerer(self._process, self._log, context.as_it_was)
        self._own_names: set[str] = set()

    def _offered(self, exchange: Exchange) -> Product | None:
        head = self._layout.heads.get(exchange.provider.id) if exchange.provider else None
        if head is None:
            return None
        products = head.products
        if head.origin == FORMAT:
            # It keeps its sections, whatever the signs of its amounts.
            products = [p._replace(amount=-1 if p.kind == "waste" else 1) for p in products]
        elif products and products[0].treated:
            products = products[:1]
        return next((product for product in products if product.flow_id == exchange.flow.id), None)

    def _section(self, exchange: Exchange) -> tuple[str, str]:
        flow, is_input = exchange.flow, exchange.direction == "input"
        if flow.kind == "elementary":
            return section_of(tuple(flow.compartment), exchange.unit, is_input)
        if exchange is self._reference:
            treated = "Waste scenario" if self._kind == "waste scenario" else "Waste treatment"
            return treated if self.is_treatment else "Products", ""
        is_own = exchange.id in self._products or (exchange.is_product and exchange.share is not None)
        if is_own and not self.is_treatment:
            return "Products", ""
        if is_own and exchange.amount:
            problem = "a treatment has no co-products in SimaPro, so it bears all burdens"
            self._log.add(Kind.ASSUMED, "allocation", problem, flow.label)
        offered = self._offered(exchange)
        if offered.treated if offered else flow.kind == "waste":
            return "Waste to treatment", ""
        if self._draft.kind == m.STAGE:
            return "Processes" if exchange.group == "services" else "Materials/assemblies", ""
        if exchange.group == "avoided product" or not is_input:
            return "Avoided products", ""
        return "Electricity/heat" if exchange.group == "electricity and heat" else "Materials/fuels", ""

    def lower(self) -> None:
        exchanges = sorted(
            self._process.exchanges, key=lambda e: e.id != (self._reference and self._reference.id)
        )
        products = [e for e in exchanges if self._places[e.id].heading == "Products"]
        shares = self._shares(products)
        if not self._context.as_it_was:
            shares = allocation.evened(shares, allocation.rows_by_product(products))
        for exchange in exchanges:
            place = self._places[exchange.id]
            self._list_unit(place.unit)
            comment = lower_comment(exchange, self._process.language, self._log)
            quantity = [place.unit.name, self._formulas.amount(exchange)]
            if place.heading in OWN_ROWS:
                cells = [self._own_name(exchange), *quantity, *self._labels(exchange, shares), comment]
            else:
                spread = lower_distribution(exchange, exchange.flow.label, self._log)
                is_elementary = place.heading in m.SUBSTANCE_LISTS
                name = (
                    self._substance(exchange, place) if is_elementary else [self._provided(exchange, place)]
                )
                cells = [*name, *quantity, *spread, comment]
            self._draft.rows[exchange.id] = place.heading, cells
        self._draft.rows.update(self._formulas.parameters())

    def _list_unit(self, unit: Definition) -> None:
        if unit.name not in self._draft.units:
            self._draft.units.setdefault(unit.reference, STANDARD.get(unit.reference, unit).cells)
            self._draft.units[unit.name] = unit.cells

    def _shares(self, products: list[Exchange]) -> dict[str, float]:
        shares = allocation.default_shares(self._process)
        own, groups = {exchange.id for exchange in products}, allocation.rows_by_product(products)
        splits = [e.shares for e in self._process.exchanges if e.shares and e.amount and e.id not in own]
        names = "; ".join(exchange.flow.label for exchange in products)
        if splits and len(groups) > 1:
            problem = (
                "SimaPro shares all exchanges alike, so the products' results change; --split keeps them"
            )
            self._log.add(Kind.ASSUMED, "allocation", problem, names)
            shares = shares or {key: fmean(split.get(key, 0) for split in splits) for key in own}
        if not shares and len(groups) > 1:
            problem = "the process does not share its burdens, so its reference product bears all of them"
            self._log.add(Kind.ASSUMED, "allocation", problem, names)
        total = sum(shares.get(key, 0) for key in own)
        if shares and own and abs(total - 100) > 1e-9 and not self._context.as_it_was:
            if abs(total - 100) <= _ROUNDING * len(own):
                return {key: share * 100 / total for key, share in shares.items()}
            problem = "the shares are kept, but SimaPro calculates only once they sum to 100"
            self._log.add(Kind.ASSUMED, "allocation", problem, f"{names}: {total:g}")
        return shares or {exchange.id: 100 for exchange in products[:1]}

    def _labels(self, exchange: Exchange, shares: dict[str, float]) -> list[str]:
        category = _category(exchange.flow.classifications, self._process.classifications)
        if self._draft.kind == m.STAGE:
            return [category]
        if self.is_treatment:
            return ["All waste types", category]
        return [
            self._formulas.share(exchange.share_formula, shares.get(exchange.id, 0)),
            "not defined",
            category,
        ]

    def _own_name(self, exchange: Exchange) -> str:
        name = self._layout.products.get((self._process.id, exchange.flow.id)) or one_line(
            exchange.flow.label
        )
        if name in self._own_names and not self._context.as_it_was:
            name = f"{name} #{self._process.id[:8]}-{len(self._own_names)}"
        self._own_names.add(name)
        return name

    def _provided(self, exchange: Exchange, place: _Place) -> str:
        flow, offered = exchange.flow, self._offered(exchange)
        if offered and exchange.provider:
            if lower_unit(offered.unit).definition.quantity != place.unit.quantity:
                problem = "SimaPro refuses an input in another quantity than that of its provider"
                self._log.add(
                    Kind.UNLINKED, "exchange.unit", problem, f"{flow.label}: {exchange.unit}, {offered.unit}"
                )
            return self._layout.products[exchange.provider.id, flow.id]
        if is_library_product(flow.id, flow.label):
            return one_line(flow.label)
        name = self._layout.unprovided.get((flow.id, place.unit.quantity))
        name = name or f"{unprovided_name(flow)} #{one_line(place.unit.reference)}"
        is_waste = place.heading == "Waste to treatment"
        self._draft.beside.append(stand_ins.provider(name, place.unit.reference, is_waste))
        self._log.add(
            Kind.FILLED_IN, "exchange.provider", "an empty process, as SimaPro needs a provider", name
        )
        return name

    def _substance(self, exchange: Exchange, place: _Place) -> list[str]:
        flow, (heading, sub, unit) = exchange.flow, place
        name = self._layout.substances.get(flow.label.lower()) or one_line(flow.label)
        listed = self._layout.listed.get((heading, name.lower())) or Listed.of(flow, exchange.unit)
        if listed.quantity != unit.quantity:
            name = f"{name}/{unit.reference}"
        if unit.quantity == "Volume":
            name = with_place(name, exchange.location, heading)
        listed = self._layout.listed.get((heading, name.lower()), listed)
        cells = [name, unit.reference, listed.cas, listed.comment]
        self._draft.substances.setdefault((m.SUBSTANCE_LISTS[heading], name.lower()), cells)
        return [name, sub]


def _category(of_flow: list[Classification], of_process: list[Classification]) -> str:
    own = [item.levels for item in of_flow if item.system == CATEGORIES]
    own += [item.levels[1:] for item in of_process if item.system == CATEGORIES]
    if own:
        return "\\".join(own[0])
    levels = next((item.levels for item in (*of_process, *of_flow) if item.levels), ["Others"])
    return "\\".join(one_line(level).replace("\\", "/")[:_CATEGORY_LENGTH].strip() for level in levels)
