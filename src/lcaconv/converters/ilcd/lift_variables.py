"""The variables of an ILCD process to parameters."""

from __future__ import annotations

from contextlib import suppress

from lcaconv.converter_kit.messages import amount_or_zero
from lcaconv.converter_kit.texts import stripped
from lcaconv.converters.ilcd import openlca, tables, uncertainty
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import formulas
from lcaconv.pivot.process import Parameter, Process
from lcaconv.pivot.scope import Scope
from lcaconv.reporting.entries import Log

NAME_LENGTH = 50


def lift_variables(
    process: Process, rows: list[m.VariableParameterType], exported: bool, log: Log
) -> dict[str, Parameter]:
    """The parameters, by the name that the file gives them and by that name in lower case."""
    stated = [(row.name or "").strip() for row in rows]
    by_name: dict[str, Parameter] = {}
    taken: set[str] = set()
    renamed: dict[str, formulas.Name] = {}
    for row, name, safe in zip(rows, stated, formulas.safe_names(stated, NAME_LENGTH), strict=True):
        item = Parameter(variable=name, formula=stripped(row.formula), amount=row.mean_value or 0.0)
        # An exchange can name any variable, but a formula only one that reads as a name.
        if name != safe and (name.lower() in taken or formulas.as_multiple(name) != (name, 1)):
            item.variable = safe
            renamed |= {} if name.lower() in taken else {name.lower(): formulas.Name(safe)}
        taken.add((item.variable or "").lower())
        if row.other_attributes.get(openlca.SCOPE) == "global":
            item.scope = "database"
        process.parameters.append(item)
        by_name.setdefault(name, item)
    for item in process.parameters if exported else ():
        with suppress(formulas.FormulaError):
            item.formula = item.formula and formulas.from_openlca(
                item.formula.replace(",", ";"),
                lambda symbol: renamed.get(getattr(symbol, "name", "").lower()),
            )
    unstated = [item for row, item in zip(rows, process.parameters, strict=True) if row.mean_value is None]
    if unstated:
        _evaluate(process, unstated, log)
    for row, item in zip(rows, process.parameters, strict=True):
        item.uncertainty = uncertainty.lift_uncertainty(
            row, uncertainty.VALUES, item.amount, item.variable or "", exported, log
        )
        uncertainty.lift_comment(item, tables.VARIABLE, row.comment)
    return {name.lower(): item for name, item in reversed(by_name.items())} | by_name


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
