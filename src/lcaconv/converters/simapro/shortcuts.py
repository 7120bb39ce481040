"""What `lower` would make of the usual rows and fields. Reading would take a third longer if it asked."""

from __future__ import annotations

from lcaconv.converters.simapro import fields
from lcaconv.converters.simapro.amounts import CERTAIN, LANGUAGE, number
from lcaconv.converters.simapro.substances import section_of
from lcaconv.converters.simapro.unit_names import lower_unit
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.model import Block, Row
from lcaconv.pivot.process import Exchange, Process

_LINKED = ("Avoided products", "Materials/fuels", "Electricity/heat", "Waste to treatment")
_CHOICES = {
    "Category type": fields.PRODUCT_TYPES,
    "Type": ("Unit process", "System"),
    "Status": ("Draft", "To be reviewed", "Finished"),
    "Infrastructure": ("Yes", "No"),
}
IDS = ("PlatformId", "Process identifier")


def _is_bare_number(exchange: Exchange, cells: list[str], columns: m.Columns) -> bool:
    at = columns.amount
    return (
        not (exchange.uncertainty or exchange.formula or exchange.unknown)
        and exchange.comment.get(LANGUAGE, "")
        == (cells[columns.comment] if len(cells) > columns.comment else "")
        and lower_unit(exchange.unit).definition.name == cells[at - 1]
        and float(cells[at]) == exchange.amount
    )


def lowered_cells(exchange: Exchange, heading: str, cells: list[str]) -> list[str] | None:
    """The very same list if the row is lowered as it stands. None if it takes `lower` to tell."""
    columns = m.TABLES[heading]
    if columns.distribution is None or not _is_bare_number(exchange, cells, columns):
        return None
    if columns.subcompartment:
        place = section_of(tuple(exchange.flow.compartment), exchange.unit, exchange.direction == "input")
        if place != (heading, cells[1]):
            return None
    elif heading not in _LINKED:
        return None
    at = columns.amount
    if len(cells) <= columns.comment + 1 and cells[at + 1 : at + 5] == CERTAIN:
        return cells
    return [*cells[:at], number(exchange.amount), *CERTAIN, exchange.comment.get(LANGUAGE, "")]


def stands_as_lowered(block: Block, process: Process) -> bool:
    """Whether that holds for the block's one product, and for all its fields but the ids."""
    products = block.rows("Products")
    if block.kind != m.PROCESS or len(products) != 1 or process.parameters:
        return False
    product, row = process.exchanges[0], products[0]
    levels = product.flow.classifications[0].levels if product.flow.classifications else ["Others"]
    return (
        row.cells[3:6] in (["100", "not defined", path := "\\".join(levels)], ["100.0", "not defined", path])
        and len(row.cells) <= 7
        and "\n" not in row.cells[0]
        and _is_bare_number(product, row.cells, m.PRODUCT)
        and block.text("Process name") == process.label
        and all(
            _field_stands(h, rows, process)
            for h, rows in block.sections.items()
            if rows and h not in m.EXCHANGES
        )
    )


def _field_stands(heading: str, rows: list[Row], process: Process) -> bool:
    text = rows[0].cells[0]
    if heading == "External documents":
        return all(
            cells[0]
            and len(cells) <= 2
            and "://" not in cells[0]
            and "\n" not in cells[0]
            and cells[1:] != cells[:1]
            for cells, _ in rows
        )
    if len(rows) > 1 or len(rows[0].cells) > 1:
        return False
    if heading in fields.PICK_LISTS:
        return text == fields.UNSPECIFIED
    if heading in _CHOICES:
        return text in _CHOICES[heading]
    if heading in fields.TEXTS or heading in ("Comment", "Verification"):
        return "\n\n[" not in "\n\n" + text
    if heading == "Date":
        return process.administration.created is not None
    return heading in IDS or (heading in ("Process name", *fields.PARTIES) and "\n" not in text)
