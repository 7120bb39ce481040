"""Exchanges and their shares to the flowData of an EcoSpold 1 data set."""

from __future__ import annotations

from collections.abc import Callable

from lcaconv.converter_kit import ecospold, spreads
from lcaconv.converter_kit.ecospold_sides import group_codes
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.texts import flatten
from lcaconv.converters.es1 import tables
from lcaconv.converters.es1.exchange_comments import VOLUME, pedigree_of
from lcaconv.converters.es1.lift_exchanges import Languages, reads_as_resource
from lcaconv.converters.es1.product_keys import Es1Layout, Key, categories, identity, stated_number
from lcaconv.formats.es1.models import schema as m
from lcaconv.pivot import allocation, compartments
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Source
from lcaconv.reporting.entries import Kind


def local_categories(classifications: list[Classification], main: tuple[str, str]) -> tuple[str, str]:
    local = [item for item in classifications if item.system == tables.LOCAL_CATEGORIES]
    return categories(local, "") if local else main


class ExchangeLowerer:
    def __init__(
        self,
        process: Process,
        languages: Languages,
        cite: Callable[[Source], int],
        context: Lowering[Es1Layout],
    ) -> None:
        self._process = process
        self._context = context
        self._layout = context.layout
        self._log = context.log
        self._languages = languages
        self._cite = cite
        stated = [stated_number(exchange.id) for exchange in process.exchanges]
        usable = None not in stated and len(set(stated)) == len(stated)
        self.numbers = {
            e.id: n if usable and n else i
            for i, (e, n) in enumerate(zip(process.exchanges, stated, strict=True), 1)
        }

    def flow_data(self) -> m.TflowData:
        reference = self._process.reference
        keep = self._context.as_it_was
        rows = [
            self._exchange(e, e.reference and e.group != "co-product" if keep else e is reference)
            for e in self._process.exchanges
        ]
        return m.TflowData(exchange=rows, allocation=self._allocation())

    def _key(self, exchange: Exchange) -> Key:
        flow = exchange.flow
        name = plain(flow.name, self._languages.main) or ecospold.STAND_IN
        if flow.kind == "elementary":
            return Key(name, exchange.location, *self._compartment(exchange), flow.infrastructure)
        maker = (
            exchange.provider.id
            if exchange.provider and not exchange.is_product
            else self._process.id
            if exchange.is_product
            else ""
        )
        if known := self._layout.keys.get((maker, flow.id)):
            return known
        if not self._context.native and (known := self._layout.kept_keys.get((maker, flow.id))):
            return known
        where = categories(flow.classifications, "" if self._context.native else tables.NO_CATEGORY)
        key = Key(name, flow.location or exchange.location, *where, flow.infrastructure)
        # Importers link by the key, even where that was found to be wrong.
        return (
            key._replace(name=f"{name} (no provider)")
            if not maker and identity(key) in self._layout.offered
            else key
        )

    def _compartment(self, exchange: Exchange) -> tuple[str, str]:
        levels = tuple(exchange.flow.compartment)
        if self._context.as_it_was and not exchange.original and len(levels) <= 2:
            return (*levels, "", "")[0], (*levels, "", "")[1]
        levels = compartments.oriented(levels, exchange.unit, exchange.direction == "input")
        # Brightway's biosphere has the names of ecoinvent 3.
        return (
            compartments.to_es2(levels)[:2]
            if self._context.options.ecoinvent_3_compartments
            else compartments.to_es1(levels)
        )

    def _exchange(self, exchange: Exchange, is_reference: bool) -> m.Texchange:
        flow, key = exchange.flow, self._key(exchange)
        input_group, output_group = group_codes(exchange, is_reference, {1, 3}, self._context.native)
        may_mislead = input_group == 5 and not self._context.as_it_was
        if may_mislead and reads_as_resource(key.category, key.sub_category, key.location):
            # As "materials and fuels", a product is not taken for a resource.
            input_group = 1
        if exchange.group == "stock addition":
            self._log.add(
                Kind.CHANGED, "exchange.group", "a stock addition is written as a co-product", flow.label
            )
        local = local_categories(flow.classifications, (key.category, key.sub_category))
        row = m.Texchange(
            number=self.numbers[exchange.id],
            name=key.name,
            local_name=flow.name.get(self._languages.local, key.name if len(key.name) <= 80 else None),
            location=key.location,
            category=key.category or None,
            sub_category=key.sub_category or None,
            local_category=local[0] or None,
            local_sub_category=local[1] or None,
            infrastructure_process=key.infrastructure,
            unit=exchange.unit or ecospold.UNKNOWN_UNIT,
            mean_value=exchange.amount,
            casnumber=flow.cas and flow.cas.rjust(11, "0"),
            formula=flow.chemical_formula,
            general_comment=self._comment(exchange, key),
            input_group=input_group,
            output_group=output_group,
        )
        numbers = [self._cite(citation.source) for citation in exchange.citations]
        if numbers:
            row.reference_to_source, row.page_numbers = numbers[0], exchange.citations[0].pages
        if spread := spreads.lower_spread(exchange):
            row.uncertainty_type = ecospold.code_of(tables.DISTRIBUTIONS, spread.kind)
            row.min_value, row.max_value, row.most_likely_value, row.standard_deviation95 = spread[1:]
            if spread.mode is not None and spread.mode != exchange.amount:
                message = "Brightway will take the triangular mode for the amount; see --profile brightway"
                message += "; --profile brightway leaves it out"
                if self._context.options.without_mode:
                    row.most_likely_value = None
                    message = "the triangular mode is left out, as Brightway would take it for the amount"
                    if not (spread.minimum or 0) <= exchange.amount <= (spread.maximum or 0):
                        row.uncertainty_type = 0
                        message = "the triangle is left out, as Brightway needs the amount within its bounds"
                self._log.add(Kind.CHANGED, "uncertainty", message, flow.label)
        return row

    def _comment(self, exchange: Exchange, key: Key) -> str | None:
        language, flow = self._languages.main, exchange.flow
        repeats = (
            [(tables.PRODUCT_LABEL, flow.label)] if flow.name and key.name not in flow.name.values() else []
        )
        if exchange.formula or exchange.variable:
            repeats.append(("Formula", " = ".join(filter(None, [exchange.variable, exchange.formula]))))
        text = tables.EXCHANGE.fold(spreads.for_notes(exchange, self._log), exchange.comment, language)
        text = tables.FLOW.fold(flow, text, language, [] if self._context.native else repeats)
        comment = flatten(VOLUME.fold(exchange, text, language), language) or ""
        pedigree = exchange.uncertainty and exchange.uncertainty.pedigree
        if pedigree and pedigree_of(comment) != pedigree:
            comment = f"({','.join(map(str, pedigree))},na){'; ' if comment else ''}{comment}"
        return comment or None

    def _allocation(self) -> list[m.Tallocation]:
        process = self._process
        as_it_was = self._context.as_it_was
        default = allocation.default_shares(process) if as_it_was else allocation.fallback_shares(process)
        # openLCA takes a missing factor for 100%.
        zeros = {} if as_it_was else {e.id: 0.0 for e in allocation.products(process)}
        groups: dict[tuple[str, float], list[int]] = {}
        for exchange in process.exchanges:
            is_burden = exchange.id not in default and not exchange.is_product
            shares = exchange.shares or (default if is_burden else {})
            missing = {key: 0.0 for key in zeros if key not in shares} if shares and is_burden else {}
            for product, share in (shares | missing).items():
                if product in self.numbers:
                    groups.setdefault((product, share), []).append(self.numbers[exchange.id])
        return [
            m.Tallocation(
                reference_to_co_product=self.numbers[product],
                fraction=share,
                allocation_method=ecospold.code_of(
                    tables.ALLOCATION_METHODS, process.modelling.allocation_method
                ),
                reference_to_input_output=numbers,
            )
            for (product, share), numbers in groups.items()
        ]
