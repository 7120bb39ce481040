"""Parameters and formulas to JSON-LD. openLCA prefers a formula, so it must give the amount."""

from __future__ import annotations

from contextlib import suppress

from lcaconv.converter_kit.variables import Variables
from lcaconv.converters.jsonld import tables, uncertainty, values
from lcaconv.converters.jsonld.lift_parameters import is_same
from lcaconv.formats.jsonld import models as m
from lcaconv.formats.jsonld.writing import EXCHANGE_FORMULA_LENGTH, PARAMETER_FORMULA_LENGTH, SHORT_LENGTH
from lcaconv.pivot import formulas
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Amount, Property
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Parameter, Process
from lcaconv.pivot.scope import Member
from lcaconv.reporting.entries import Kind, Log

GLOBAL_SCOPE = "GLOBAL_SCOPE"


def numbers_of(row: m.Parameter) -> tuple[object, ...]:
    """All of a parameter that a calculation uses."""
    return row.value, row.live_formula, row.uncertainty and row.uncertainty.tree()


def parameter_row(item: Parameter, name: str, formula: str | None, log: Log) -> m.Parameter:
    unused = [("Formula", item.formula)] if item.formula and not formula else []
    return m.Parameter(
        type="Parameter",
        name=name,
        description=values.lower_noted(
            uncertainty.for_notes(item, log), tables.PARAMETER, item.comment, unused
        ),
        is_input_parameter=formula is None,
        value=item.amount,
        formula=formula,
        uncertainty=uncertainty.lower_uncertainty(item),
    )


class ParameterLowerer:
    def __init__(self, process: Process, log: Log) -> None:
        self._process = process
        self._log = log
        self._variables = Variables(
            process,
            formulas.OPENLCA,
            SHORT_LENGTH,
            log,
            needs_name=lambda x, _: isinstance(x.item, Parameter),
        )

    def rows(self) -> list[m.Parameter]:
        """One for each parameter, and for each amount that has a name or that a formula uses."""
        return [self._row(member) for member in self._variables.members]

    def global_rows(self, rows: list[m.Parameter], differing: set[str]) -> list[m.Parameter]:
        """Those that can be global. `differing` names such as the package has with another value."""
        members, scope = self._variables.members, self._variables.scope
        left = {
            id(member.item): (member, row)
            for member, row in zip(members, rows, strict=True)
            if isinstance(member.item, Parameter) and member.item.scope and row.name not in differing
        }
        # A global formula sees no parameter of a process.
        while own := [
            key for key, (x, _) in left.items() if any(id(u.item) not in left for u in scope.uses(x))
        ]:
            left = {key: pair for key, pair in left.items() if key not in own}
        return [row for _, row in left.values()]

    def exchange_formula(self, exchange: Exchange, factor: float) -> str | None:
        """For the amount times a factor."""
        if not (exchange.formula or self._variables.members):
            return None
        text = self._variables.name(exchange) or self._variables.live_formula(exchange)
        if text and is_same(self._variables.value(exchange), exchange.amount):
            text = formulas.times(text, factor)
            if len(text) <= EXCHANGE_FORMULA_LENGTH:
                return text
        self._report_unused(exchange)
        return None

    def cost_formula(self, exchange: Exchange) -> str | None:
        return self.formula_for(exchange.cost_formula, exchange.cost)

    def formula_for(self, formula: str | None, value: float | None) -> str | None:
        """Of a number that no other formula can use, in openLCA's dialect. None unless it gives the value."""
        if value is None or not formula:
            return None
        scope = self._variables.scope

        def renamed(symbol: formulas.Name | formulas.Ref) -> formulas.Name | None:
            member = scope.find(symbol)
            name = member and self._variables.name(member.item)
            return formulas.Name(name) if name else None

        with suppress(formulas.FormulaError):
            if is_same(formulas.evaluate(formulas.parse(formula), scope.value_of), value):
                text = formulas.translate(formula, formulas.OPENLCA, renamed)
                return text if len(text) <= EXCHANGE_FORMULA_LENGTH else None
        return None

    def _row(self, member: Member) -> m.Parameter:
        item, exchange = member.item, member.exchange
        formula = self._variables.live_formula(item)
        if formula is None or len(formula) > PARAMETER_FORMULA_LENGTH:
            formula = None
            self._report_unused(item)
        if not isinstance(item, Parameter):
            assert exchange is not None
            part = plain(item.name) if isinstance(item, Property) else "production volume"
            item = Parameter(
                amount=item.amount,
                formula=item.formula,
                name={
                    values.LANGUAGE: exchange.flow.label
                    if item is exchange
                    else f"{part} of {exchange.flow.label}"
                },
                unit=item.unit if isinstance(item, Property) else exchange.unit,
                # An exchange has its own, and would be varied twice.
                uncertainty=None if item is exchange else item.uncertainty,
            )
        row = parameter_row(item, self._variables.name(member.item) or "", formula, self._log)
        row.id, row.parameter_scope = derive_id("parameter", self._process.id, row.name), "PROCESS_SCOPE"
        return row

    def _report_unused(self, item: Amount) -> None:
        if item.formula:
            message = "openLCA would not get the amount from this formula, so it stands only in the comment"
            self._log.add(Kind.CHANGED, "formula", message, item.formula)
