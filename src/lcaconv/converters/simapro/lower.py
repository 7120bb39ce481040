"""A process to the fields and rows of a block."""

from __future__ import annotations

from contextlib import suppress
from datetime import date

from lcaconv.converter_kit.bibliography import describe_contact, describe_source
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.texts import BREAK, flatten
from lcaconv.converters.simapro import fields, stand_ins
from lcaconv.converters.simapro.file_context import Draft
from lcaconv.converters.simapro.lift_exchanges import CATEGORIES
from lcaconv.converters.simapro.lower_exchanges import ExchangeLowerer
from lcaconv.converters.simapro.naming import SimaProLayout, one_line
from lcaconv.converters.simapro.unit_names import lower_unit
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.header import write_date
from lcaconv.formats.simapro.model import Block, Row
from lcaconv.pivot import product_names
from lcaconv.pivot.base import Text, plain
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Citation

_BY_QUANTITY = {"Energy": "energy", "Transport": "transport", "Person.Distance": "transport"}
_STAGE_FIELDS = ("Category type", "Status")


def category_type(classifications: list[Classification]) -> str:
    return next((item.levels[0] for item in classifications if item.system == CATEGORIES and item.levels), "")


def lower(process: Process, context: Lowering[SimaProLayout]) -> Draft:
    kind, reference = category_type(process.classifications), process.reference
    assert reference is not None
    fits_stage = all(
        e is reference or not (e.is_product or e.flow.kind != "product") for e in process.exchanges
    )
    is_stage = (
        kind in fields.STAGES and fits_stage and reference.direction == "output" and reference.amount > 0
    )
    draft = Draft(m.STAGE if is_stage else m.PROCESS, {}, {}, {}, {}, [])
    lowerer = ExchangeLowerer(process, context, draft, kind)
    lowerer.lower()
    if lowerer.is_treatment:
        kind = kind if kind == "waste scenario" else "waste treatment"
    elif not is_stage and kind not in fields.PRODUCT_TYPES:
        kind = _BY_QUANTITY.get(lower_unit(reference.unit).definition.quantity, "material")
    texts = _texts(process, kind, draft.rows[reference.id][1][0], context.native)
    draft.fields = {heading: [[text]] if text else [] for heading, text in texts.items()}
    draft.fields |= {heading: [] for heading in fields.CITATIONS}
    for citation in process.citations:
        _cite(citation, draft, context.native)
    if is_stage:
        draft.fields = {heading: draft.fields[heading] for heading in _STAGE_FIELDS}
    return draft


def _texts(process: Process, kind: str, product: str, native: bool) -> dict[str, str]:
    language = process.language
    choices = dict.fromkeys(fields.PICK_LISTS, fields.UNSPECIFIED)
    if native:
        process = _without_choices(process, choices)
    is_treatment = kind.startswith("waste")
    for heading in [heading for heading in choices if heading.endswith("allocation")]:
        applies = is_treatment == heading.startswith("Waste") and kind != "waste scenario"
        if not applies and choices[heading] == fields.UNSPECIFIED:
            del choices[heading]
    parts = product_names.parse(product) or product_names.ProductName(product)
    if parts.system_model:
        process = process._with(modelling=process.modelling._with(system_model={}))
    place = [(fields.LOCATION, process.location)] if process.location and not parts.location else []
    reviews = [text for r in process.reviews for text in (r.details, r.other_details)]
    texts = {
        "Category type": kind,
        "Process identifier": stand_ins.identifier(process.id),
        "Type": ""
        if process.type is None
        else "Unit process"
        if process.type == "unit process"
        else "System",
        "Process name": one_line(process.label),
        "Status": _status(process.administration.status or ""),
        **choices,
        "Infrastructure": "Yes" if process.infrastructure else "No",
        "Verification": BREAK.join(filter(None, [flatten(text, language) for text in reviews])),
        "Comment": flatten(fields.NOTES.fold(process, process.comment, language, place), language) or "",
    }
    with suppress(ValueError):
        texts["Date"] = write_date(date.fromisoformat((process.administration.created or "")[:10]))
    for heading, role in fields.PARTIES.items():
        texts[heading] = "\n".join(describe_contact(p.contact) for p in process.parties if p.role == role)
    for heading, (part, name) in fields.TEXTS.items():
        texts[heading] = flatten(getattr(getattr(process, part), name), language) or ""
    return texts


def _without_choices(process: Process, choices: dict[str, str]) -> Process:
    """Moves the lines that came from pick lists back into `choices`."""
    for heading, (part, name) in fields.PICK_LISTS.items():
        owner, label = getattr(process, part), f"{heading}: "
        text: Text = getattr(owner, name)
        lines = text.get(process.language, "").split("\n")
        if line := next((line for line in reversed(lines) if line.startswith(label)), None):
            choices[heading] = line.removeprefix(label)
            lines.remove(line)
            rest = {
                code: value for code, value in (text | {process.language: "\n".join(lines)}).items() if value
            }
            process = process._with(**{part: owner._with(**{name: rest})})
    return process


def _status(status: str) -> str:
    if status.startswith("Data set finalised"):
        return "Finished"
    return "To be reviewed" if status.startswith("Final draft") else "Draft" if status else ""


def _cite(citation: Citation, draft: Draft, native: bool) -> None:
    """A literature reference that the database has already stops an import, so no new one is made."""
    source = citation.source
    name = one_line(source.label)
    heading = next((heading for heading, role in fields.CITATIONS.items() if role == citation.role), None)
    if (
        not native
        or heading in (None, "External documents")
        or (heading == m.SYSTEM and draft.fields[m.SYSTEM])
    ):
        details = describe_source(source).removeprefix(source.label).strip()
        draft.fields["External documents"].append([name, details])
        return
    draft.fields[heading or ""].append([name, plain(source.comment)])
    if source.citation or source.files:
        texts = {"Name": name, "Documentation link": "".join(source.files[:1]), "Category": "Others"}
        texts["Description"] = source.citation or ""
        if heading == m.SYSTEM:
            del texts["Documentation link"]
        sections = {key: [Row([text])] if text else [] for key, text in texts.items()}
        draft.beside.append(Block(m.SYSTEM if heading == m.SYSTEM else m.LITERATURE, sections))
