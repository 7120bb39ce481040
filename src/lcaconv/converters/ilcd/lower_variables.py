"""Parameters and formulas to ILCD's variables. openLCA calculates with them, not with amounts."""

from __future__ import annotations

from lcaconv.converter_kit import spreads
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.notes import Notes
from lcaconv.converter_kit.texts import lower_text
from lcaconv.converter_kit.variables import Variables
from lcaconv.converters.ilcd import DIALECT, openlca, tables, uncertainty
from lcaconv.converters.ilcd.lift_variables import NAME_LENGTH
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import formulas
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.flow import Amount, Property
from lcaconv.pivot.process import Exchange, Parameter, Process
from lcaconv.pivot.scope import Member, Scope
from lcaconv.reporting.entries import Kind

_FORMULA = Notes(Amount, "formula")


def _multiple_of(item: Exchange, scope: Scope) -> tuple[Member, float] | None:
    """The variable that an exchange's formula multiplies, which is all that an ILCD exchange can do."""
    found = formulas.as_multiple(item.formula) if item.formula else None
    member = scope.find(formulas.Name(found[0])) if found else None
    return (member, found[1]) if member and found and member.item is not item else None


def _needs_name(member: Member, scope: Scope) -> bool:
    item = member.item
    if isinstance(item, Exchange):
        return bool(item.formula) and _multiple_of(item, scope) is None
    return isinstance(item, Parameter) or bool(
        item.formula or (item.uncertainty and not isinstance(item, Property))
    )


def _lasting(name: str) -> str:
    return "formula_" + name.removeprefix(openlca.TEMPORARY) if name.startswith(openlca.TEMPORARY) else name


class VariableLowerer:
    def __init__(self, process: Process, context: Lowering[Layout], as_read: bool) -> None:
        """`as_read` leaves the names and formulas of a file that is written again as they are."""
        self._language = process.language
        self._context = context
        self._as_read = as_read
        self._variables = variables = Variables(
            process,
            DIALECT,
            NAME_LENGTH,
            context.log,
            keep=as_read,
            needs_name=_needs_name,
            rename=None if as_read else _lasting,
        )
        scope = variables.scope
        self._members = {id(member.item) for member in scope.members}
        computed = [member for member in scope.members if member.item.formula]
        self.live = {id(m.item) for m in computed if as_read or variables.live_formula(m.item)}
        """The ids of the amounts whose formulas are written for use."""
        self._used = {id(found.item) for m in computed if id(m.item) in self.live for found in scope.uses(m)}
        for member in (member for member in computed if id(member.item) not in self.live):
            message = "openLCA would not get the amount from it, so it is written as text only"
            context.log.add(Kind.CHANGED, "formula", message, member.item.formula)

    def has(self, item: Amount) -> bool:
        """Whether formulas can refer to it."""
        return id(item) in self._members

    def _is_dead(self, item: Amount) -> bool:
        return bool(item.formula) and id(item) not in self.live

    def _is_idle(self, item: Amount) -> bool:
        """Its formula fails, and nothing depends on it."""
        return self._is_dead(item) and id(item) not in self._used

    def with_dead_formula(self, item: Amount, comment: Text) -> Text:
        return _FORMULA.fold(item, comment, self._language) if self._is_dead(item) else comment

    def attach(self, exchange: Exchange, row: m.ExchangeType, factor: float) -> None:
        """`factor` is the written amount per amount of the pivot."""
        if self._is_idle(exchange):
            return
        if name := self._variables.name(exchange):
            row.reference_to_variable, row.mean_amount = name, factor
        elif multiple := _multiple_of(exchange, self._variables.scope):
            row.reference_to_variable = self._variables.name(multiple[0].item)
            row.mean_amount = multiple[1] * factor

    def rows(self) -> list[m.VariableParameterType]:
        """Each keeps its value and unit, so that formulas stay true. Exchanges hold the unit factors."""
        return [
            self._row(member)
            for member in self._variables.members
            if member.item.variable or not (member.item is member.exchange and self._is_idle(member.item))
        ]

    def _row(self, member: Member) -> m.VariableParameterType:
        item, shown, (log, options) = (
            member.item,
            self._shown(member),
            (self._context.log, self._context.options),
        )
        comment = shown.comment
        # An idle formula does no harm in its field, but openLCA's editor would mark it as an error.
        formula = self._variables.formula(item)
        stays = self._is_idle(item) and not options.for_importer and len(formula or "") <= DIALECT.longest
        if not (self._as_read or stays):
            formula, comment = self._variables.live_formula(item), self.with_dead_formula(item, comment)
        row = m.VariableParameterType(
            name=self._variables.name(item) or "",
            formula=formula,
            mean_value=item.amount,
            comment=lower_text(
                t.StringMultiLang,
                tables.VARIABLE.fold(spreads.for_notes(shown, log), comment, self._language),
            ),
        )
        # Elsewhere it is local: a global one yields to any other of its name, and loses its formula.
        if shown.scope and self._as_read:
            row.other_attributes[openlca.SCOPE] = "global"
        uncertainty.lower_uncertainty(shown, row, uncertainty.VALUES, options.one_deviation, log)
        return row

    def _shown(self, member: Member) -> Parameter:
        item, exchange = member.item, member.exchange
        if isinstance(item, Parameter):
            return item
        assert exchange is not None
        if item is exchange:
            return Parameter(amount=item.amount, name=exchange.flow.name, unit=exchange.unit)
        part, unit = (
            (plain(item.name), item.unit)
            if isinstance(item, Property)
            else ("production volume", exchange.unit)
        )
        name = {self._language: f"{part} of {exchange.flow.label}"}
        return Parameter(amount=item.amount, name=name, unit=unit, uncertainty=item.uncertainty)
