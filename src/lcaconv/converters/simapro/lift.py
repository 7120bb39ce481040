"""A process or product stage to the pivot."""

from __future__ import annotations

from collections.abc import Iterator

from lcaconv.converter_kit.texts import unflatten
from lcaconv.converters.simapro import fields
from lcaconv.converters.simapro.amounts import LANGUAGE
from lcaconv.converters.simapro.file_context import FileContext, SimaProModel
from lcaconv.converters.simapro.lift_exchanges import CATEGORIES, FORMAT, OWN_ROWS, ExchangeLifter
from lcaconv.errors import InputError
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.header import read_date
from lcaconv.formats.simapro.model import Block
from lcaconv.pivot import product_names
from lcaconv.pivot.base import Text
from lcaconv.pivot.documentation import Review
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.references import Citation, Contact, Party, Source
from lcaconv.reporting.entries import Kind, Log

_FIELDS = frozenset(m.FIELDS)


def lift(model: SimaProModel, log: Log) -> Process:
    block = model.block
    if not any(block.rows(heading) for heading in OWN_ROWS):
        raise InputError(f"line {block.line}: the process has no row under Products or Waste treatment")
    lifter = ExchangeLifter(model, log)
    exchanges = lifter.exchanges()
    product = next(exchange for exchange in exchanges if exchange.reference)
    process = Process(id=derive_id("simapro process", product.flow.label), name={}, origin=FORMAT)
    process.exchanges = exchanges
    lifted = lifter.parameters()
    process.parameters = [parameter for _, parameter in lifted]
    model.parameter_rows = [(item.heading, item.row) for item, _ in lifted]
    _lift_texts(process, block)
    _lift_identity(process, block, product)
    _lift_administration(process, block, model.file, log)
    process.citations = list(_citations(model))
    _report_other_rows(block, log)
    return process


def _text(block: Block, heading: str) -> Text:
    return unflatten(block.text(heading), LANGUAGE)


def _lift_identity(process: Process, block: Block, product: Exchange) -> None:
    name, stated = product.flow.label, block.text("Process name")
    parts = product_names.parse(name) or product_names.ProductName(name)
    # In ecoinvent's data sets, the process name repeats the place or the whole product name.
    if parts.activity and (parts.system_model or stated == name):
        stated = parts.activity
    process.name = {LANGUAGE: stated or parts.activity or parts.product}
    process.geography.location = parts.location or process.geography.location
    if parts.system_model:
        process.modelling.system_model = {LANGUAGE: parts.system_model}
    by_name = None if parts.aggregated is None else "system" if parts.aggregated else "unit process"
    process.type = fields.TYPES.get(block.text("Type").lower()) or fields.TYPES.get(by_name or "")
    process.infrastructure = block.text("Infrastructure").lower() in fields.YES
    kind = block.text("Category type").lower() or ("assembly" if block.kind == m.STAGE else "")
    levels = [
        *filter(None, [kind]),
        *(level for item in product.flow.classifications for level in item.levels),
    ]
    process.classifications = [Classification(system=CATEGORIES, levels=levels)] if levels else []


def _lift_texts(process: Process, block: Block) -> None:
    process.comment = fields.NOTES.unfold(process, _text(block, "Comment"))
    for heading, (part, name) in fields.TEXTS.items():
        getattr(getattr(process, part), name).update(_text(block, heading))
    for heading, (part, name) in fields.PICK_LISTS.items():
        if (choice := block.text(heading)) and choice.capitalize() != fields.UNSPECIFIED:
            text: Text = getattr(getattr(process, part), name)
            text[LANGUAGE] = f"{text.get(LANGUAGE, '')}\n{heading}: {choice}".strip()
    if details := _text(block, "Verification"):
        process.reviews = [Review(details=details)]


def _lift_administration(process: Process, block: Block, file: FileContext, log: Log) -> None:
    process.administration.status = fields.STATUS.get(block.text("Status").capitalize())
    if stated := block.text("Date"):
        day = read_date(stated, file.date_format)
        process.administration.created = f"{day}T00:00:00" if day else None
        if not day:
            problem = f"expected a date as {file.date_format or 'yyyy-MM-dd'}; it counts as not stated"
            log.add(Kind.REPAIRED, "Date", problem, stated, block.rows("Date")[0].line)
    for heading, role in fields.PARTIES.items():
        if text := block.text(heading):
            name, _, rest = text.partition("\n")
            comment = {LANGUAGE: rest.strip()} if rest else {}
            contact = Contact(
                id=derive_id("simapro contact", text), name={LANGUAGE: name.strip()}, comment=comment
            )
            process.parties.append(Party(contact=contact, role=role))


def _citations(model: SimaProModel) -> Iterator[Citation]:
    for heading, role in fields.CITATIONS.items():
        for cells, _ in model.block.rows(heading):
            if cells[0]:
                key = heading, cells[0], "".join(cells[1:2])
                if key not in model.sources:
                    model.sources[key] = _source(*key, model.file)
                yield Citation(source=model.sources[key], role=role)


def _source(heading: str, name: str, comment: str, file: FileContext) -> Source:
    role, kind = fields.CITATIONS[heading], m.SYSTEM if heading == m.SYSTEM else m.LITERATURE
    listed = file.documents.get((kind, name.lower())) if role != "documentation" else None
    link = listed.text("Documentation link") if listed else name if "://" in name else ""
    return Source(
        id=derive_id("simapro source", role, name, comment),
        name={LANGUAGE: name},
        citation=(listed and listed.text("Description")) or None,
        comment={LANGUAGE: comment} if comment else {},
        files=[link] if link else [],
    )


def _report_other_rows(block: Block, log: Log) -> None:
    for heading, rows in block.sections.items():
        if heading in m.SCENARIO_ROWS:
            problem = "only SimaPro applies a waste scenario; elsewhere, results lack what it treats"
            for row in rows:
                log.add(Kind.ASSUMED, heading, problem, ";".join(row.cells[:3]), row.line)
        elif heading not in m.TABLES and (len(rows) > 1 or heading not in _FIELDS):
            # Rows whose heading is missing or misspelt end up here.
            is_text = heading in m.FIELDS
            for row in rows:
                cells = row.cell(0).split(";") if is_text and len(row.cells) == 1 else row.cells
                if len(cells) > 6 and "undefined" in map(str.lower, cells) if is_text else len(cells) > 2:
                    problem = (
                        "the row is in no known section of exchanges, so it is not part of the inventory"
                    )
                    log.add(Kind.ASSUMED, heading, problem, cells[0], row.line)
            if heading not in m.FIELDS:
                log.add(
                    Kind.SKIPPED,
                    heading[:60],
                    "this section is not known",
                    None,
                    rows[0].line if rows else None,
                )
