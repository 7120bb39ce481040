"""Reading and writing one ILCD document of any kind, with its remainder and its shortened texts."""

from __future__ import annotations

from typing import Any

from lcaconv.converter_kit import xml_documents
from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.texts import BREAK, full_texts, take_full_texts
from lcaconv.converter_kit.xml_remainder import Remainder
from lcaconv.converters.ilcd import as_read
from lcaconv.converters.ilcd.misread_shares import name_misread_shares
from lcaconv.formats.binder import Writing
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.ilcd import BINDER, COMMON, KINDS, information, repair_keys
from lcaconv.formats.ilcd.models import ilcd_common_data_types as t
from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.formats.ilcd.models import ilcd_flow_data_set as flows
from lcaconv.formats.ilcd.models import ilcd_process_data_set as processes
from lcaconv.pivot.base import Change, DataSet
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind

_REMAINDER = Remainder(
    BINDER,
    {
        processes.ExchangeType: "data_set_internal_id",
        processes.AllocationType: "internal_reference_to_co_product",
        processes.VariableParameterType: "name",
        flows.FlowPropertyType: "data_set_internal_id",
    },
    whole=(processes.NameType, flows.NameType),
)


def _comment_of(model: Any) -> list[Any] | None:
    """The comment without a length limit, which takes the texts that had to be shortened."""
    about = information(model).data_set_information
    return getattr(about, "general_comment", getattr(about, "source_description_or_comment", None))


def expand(model: Any) -> None:
    comments = _comment_of(model) or []
    for comment in [comment for comment in comments if "[Full text #" in comment.value]:
        comment.value = take_full_texts(comment.value, model)
        if not comment.value:
            comments.remove(comment)


def remainder(item: DataSet, lowered: object, model: Any) -> list[Change]:
    changes = _REMAINDER.measure(lowered, model, KINDS[type(model)].root)
    return as_read.with_digest(item, changes) if isinstance(item, Process) else changes


def with_remainder(model: Any, changes: list[Change], item: DataSet, context: Lowering[Layout]) -> Any:
    if not isinstance(item, Process):
        return _REMAINDER.restore(model, changes, KINDS[type(model)].root)
    is_as_read = as_read.is_as_read(item, context)
    changes = as_read.applicable(changes, is_as_read)
    model = _REMAINDER.restore(model, changes, KINDS[type(model)].root)
    if changes:
        as_read.drop_outdated(model, item)
    if is_as_read:
        name_misread_shares(model, item, context.log)
    return model


def write(model: Any, context: Lowering[Layout]) -> str:
    kind, log = KINDS[type(model)], context.log
    repair_keys(model, lambda _, field, value, problem: log.add(Kind.CHANGED, field, problem, value))

    def add_full_texts(shortened: dict[str, str]) -> None:
        comments = _comment_of(model)
        if comments is not None:
            if not comments:
                is_source = kind.folder == "sources"
                comments.append((t.FtmultiLang if is_source else c.GeneralComment)(value="", lang="en"))
            comments[0].value = BREAK.join(filter(None, [comments[0].value.rstrip(), *full_texts(shortened)]))

    writing = Writing(BINDER)
    late = (information(model).data_set_information, add_full_texts) if context.repeats_in_full else None
    text = writing.write(model, kind.root, {"": kind.namespace, "common": COMMON}, late=late)
    xml_documents.log_writing(writing.findings, log)
    return DECLARATION + text
