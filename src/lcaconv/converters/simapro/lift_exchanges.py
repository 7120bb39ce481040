"""The rows of a process to exchanges and parameters."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import lru_cache

from lcaconv.converter_kit.texts import lift_cas
from lcaconv.converters.simapro import TRAITS
from lcaconv.converters.simapro.amounts import CERTAIN, LANGUAGE, lift_details
from lcaconv.converters.simapro.file_context import SimaProModel, read_definition
from lcaconv.converters.simapro.parameters import Defined, Level, lift_formula, with_all_used
from lcaconv.converters.simapro.unit_names import Lifted, lift_unit
from lcaconv.errors import InputError
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import NUMBER
from lcaconv.formats.simapro.model import Block, Columns, Row
from lcaconv.pivot import formulas, product_names
from lcaconv.pivot.flow import Classification, Flow
from lcaconv.pivot.formulas import FormulaError, Name, Ref
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Direction, Exchange, Group, Parameter
from lcaconv.reporting.entries import Kind, Log

FORMAT = "simapro"
CATEGORIES = "SimaPro"
OWN_ROWS = ("Products", "Waste treatment", "Waste scenario")
_WASTES = ("Waste treatment", "Waste scenario", "Waste to treatment")
OUTPUTS = {"Products", "Avoided products", "Waste to treatment", *m.SUBSTANCE_LISTS} - {"Resources"}
_GROUPS: dict[str, Group] = {
    "Avoided products": "avoided product",
    "Electricity/heat": "electricity and heat",
    "Processes": "services",
}


@lru_cache(16384)
def product_id(name: str) -> str:
    """SimaPro links by name alone, in any case."""
    return derive_id("simapro product", name)


def exchange_rows(block: Block) -> Iterator[tuple[str, Row]]:
    """In the order that gives exchanges their numbers."""
    return ((heading, row) for heading in m.EXCHANGES for row in block.sections.get(heading, ()))


def levels_of(category: str) -> list[str]:
    return [level.strip() for level in category.split("\\") if level.strip()]


class ExchangeLifter:
    def __init__(self, model: SimaProModel, log: Log) -> None:
        self._block = block = model.block
        self._file = file = model.file
        self._flows = model.flows
        self._log = log
        self._level = Level(None, file.parameters)
        for heading in m.PARAMETERS:
            self._level.add(heading, block.rows(heading))
        self._used = list(self._level.defined.values())
        self._units: dict[str, Lifted] = {}

    def exchanges(self) -> list[Exchange]:
        exchanges: list[Exchange] = []
        own: list[Exchange] = []
        for heading in m.EXCHANGES:
            if rows := self._block.sections.get(heading):
                made = list(self._section(heading, rows, len(exchanges) + 1))
                exchanges += made
                own += made if heading in OWN_ROWS else ()
        # A treatment is run for its waste, whatever else it yields.
        reference = next((e for e in own if e.direction == "input"), own[0])
        reference.reference = True
        if len(own) == 1 and reference.share == 100 and not reference.share_formula:
            reference.share = None
        return exchanges

    def _section(self, heading: str, rows: list[Row], first: int) -> Iterator[Exchange]:
        columns = m.columns_of(self._block.kind, heading)
        direction: Direction = "output" if heading in OUTPUTS else "input"
        group, at = _GROUPS.get(heading), columns.amount
        flows = self._file.elementary_flows if columns.subcompartment else self._flows
        for number, row in enumerate(rows, first):
            cells = row.cells
            if not cells[0] or len(cells) < at:
                expected = "a name, a subcompartment" if columns.subcompartment else "a name"
                found = ";".join(cells)[:80]
                raise InputError(
                    f"line {row.line}, {heading}: expected {expected}, a unit and an amount ({found!r})"
                )
            unit, factor, _ = self._units.get(cells[at - 1]) or self._unit(cells[at - 1], row)
            described = heading, cells[0], cells[1], unit, columns.category and row.cell(columns.category)
            flow = flows.get(described) or flows.setdefault(
                described, self._flow(heading, row, columns, unit)
            )
            cell = cells[at] if len(cells) > at else ""
            amount = float(cell) * factor if NUMBER.fullmatch(cell) else math.nan
            exchange = Exchange(
                id=str(number), flow=flow, direction=direction, amount=amount, unit=unit, group=group
            )
            if amount - amount:
                self._calculate(exchange, cell, factor, heading, row)
            if columns.share:
                exchange.share, exchange.share_formula = self._share(row.cell(columns.share), row)
            if cells[at + 1 :] != CERTAIN:
                lift_details(exchange, row, columns, factor, self._log)
            yield exchange

    def _calculate(self, exchange: Exchange, cell: str, factor: float, heading: str, row: Row) -> None:
        self._used += self._level.uses(cell)
        exchange.formula = formulas.times(lift_formula(cell), factor) if cell else None
        try:
            exchange.amount = self._level.evaluate(cell) * factor
        except FormulaError as error:
            self._unknown(heading, row, cell, str(error))
            exchange.amount, exchange.unknown = math.nan, True

    def _unknown(self, heading: str, row: Row, cell: str, problem: str) -> None:
        message = "the formula cannot be evaluated, so the amount is unknown and no number stands in for it"
        value = f"{cell!r} in line {row.line}, for {row.cell(0)}: {problem}"
        self._log.add(Kind.ASSUMED, heading, message, value, row.line)

    def _share(self, cell: str, row: Row) -> tuple[float | None, str | None]:
        """The percentage, and its formula if parameters move it."""
        text = cell.removesuffix("%").strip()
        if text in ("100", "100.0"):
            return 100.0, None
        self._used += (used := self._level.uses(text))
        try:
            return self._level.evaluate(text) if text else None, lift_formula(text) if used else None
        except FormulaError as error:
            raise InputError(
                f"line {row.line}, Products: the allocation {cell!r} has no value: {error}"
            ) from None

    def _unit(self, name: str, row: Row) -> Lifted:
        listed = self._file.units.get(name)
        defined = listed and read_definition(listed)
        found = self._units[name] = lift_unit(name, defined)
        if listed and not defined:
            problem = "expected a positive factor and a reference unit; the unit was taken by its name"
            self._log.add(Kind.ASSUMED, "Units", problem, ";".join(listed.cells), listed.line)
        elif found.contradicts and listed:
            problem = "the file gives a known unit another size; the file's size was taken"
            self._log.add(
                Kind.ASSUMED, "Units", problem, f"1 {name} = {found.factor:g} {found.unit}", listed.line
            )
        elif found.factor != 1:
            problem = (
                "other formats lack this unit or size it otherwise, so amounts are in its reference unit"
            )
            self._log.add(
                Kind.CHANGED, "exchange.unit", problem, f"1 {name} = {found.factor:g} {found.unit}", row.line
            )
        return found

    def _flow(self, heading: str, row: Row, columns: Columns, unit: str | None) -> Flow:
        name = row.cells[0]
        if columns.subcompartment:
            sub = "" if row.cells[1].lower() == "(unspecified)" else row.cells[1]
            listed = self._file.substances.get((m.SUBSTANCE_LISTS[heading], name.lower()))
            return Flow(
                id=derive_id("simapro substance", heading, sub or "unspecified", name),
                name={LANGUAGE: name},
                kind="elementary",
                unit=unit,
                compartment=[heading, sub or "unspecified"],
                cas=lift_cas(listed.cell(2)) if listed else None,
                comment={LANGUAGE: listed.cell(3)} if listed and listed.cell(3) else {},
            )
        parts, levels = product_names.parse(name), levels_of(row.cell(columns.category))
        return Flow(
            id=product_id(name),
            name={LANGUAGE: name},
            kind="waste" if heading in _WASTES else "product",
            unit=unit,
            location=parts.location if parts else None,
            classifications=[Classification(system=CATEGORIES, levels=levels)] if levels else [],
        )

    def parameters(self) -> list[tuple[Defined, Parameter]]:
        """The process's own, then those of project and database that its exchanges have used."""
        found = with_all_used(self._used)
        own = len(self._level.defined)
        found[own:] = sorted(found[own:], key=lambda item: (item.level.scope != "project", item.name.lower()))
        names: dict[Defined, str] = {}
        taken = {item.name.lower(): item for item in reversed(found)}
        for item in found:
            # The pivot has one name space, and a global formula may use what the process hides.
            name = item.name
            while taken.setdefault(name.lower(), item) is not item:
                name += f"_{item.level.scope}"
            names[item] = name
        for level in dict.fromkeys(item.level for item in found):
            for row in level.repeated:
                if level.defined[row.cell(0).lower()] in names:
                    problem = "a parameter is defined twice; the first counts"
                    self._log.add(Kind.ASSUMED, "parameters", problem, row.cell(0), row.line)
        return [(item, self._parameter(item, names)) for item in found]

    def _parameter(self, item: Defined, names: dict[Defined, str]) -> Parameter:
        def renamed(symbol: Name | Ref) -> Name | None:
            used = item.level.find(symbol)
            return Name(names[used]) if used and names[used] != used.name else None

        cell = item.row.cell(1)
        formula = None if NUMBER.fullmatch(cell) or not cell else lift_formula(cell)
        if formula and TRAITS.dialect and any(names[used] != used.name for used in item.uses):
            formula = formulas.rewrite(formula, TRAITS.dialect, renamed)
        if item.problem:
            self._unknown(item.heading, item.row, cell, item.problem)
        parameter = Parameter(
            variable=names[item], amount=item.value or 0.0, formula=formula, scope=item.level.scope
        )
        lift_details(parameter, item.row, m.TABLES[item.heading], 1.0, self._log)
        return parameter
