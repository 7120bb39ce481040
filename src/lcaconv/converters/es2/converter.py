"""The steps of converting EcoSpold 2."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from lcaconv.converter_kit import ecospold, messages, xml_documents
from lcaconv.converter_kit.ecospold_sides import arrange, flow_units, harmless, in_one_unit
from lcaconv.converter_kit.interface import (
    Block,
    Content,
    File,
    Lifted,
    Lifting,
    Lowered,
    Lowering,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.texts import full_texts
from lcaconv.converter_kit.xml_carry import carry_xml
from lcaconv.converter_kit.xml_documents import XmlConverter
from lcaconv.converter_kit.xml_remainder import Remainder, additions
from lcaconv.converters.es2 import (
    ID_LISTS,
    TRAITS,
    declarations,
    foreign_prose,
    plain_flow_data,
    release,
    tables,
    values,
)
from lcaconv.converters.es2.known_ids import KnownIds, read_ids, use_known_ids
from lcaconv.converters.es2.layout import Es2Layout
from lcaconv.converters.es2.lift import expand, lift
from lcaconv.converters.es2.lower import lower
from lcaconv.converters.es2.reading import Es2Model, activities_of, read_activities
from lcaconv.converters.es2.unit_ids import has_real_id
from lcaconv.formats.binder import Element, Reading, Writing, local_name
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.es2 import BINDER, NAMESPACE, USED_NAMESPACE, repair_keys
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot import units
from lcaconv.pivot.base import Change, DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

_ROOT, _USED = "ecoSpold", "usedUserMasterData"
_BY_ID = (m.TintermediateExchange, m.TelementaryExchange, m.MasterName, m.MasterCompany, m.MasterPerson)
_REMAINDER = Remainder(
    BINDER,
    dict.fromkeys((*_BY_ID, m.MasterSource, m.MasterFlow, m.MasterProperty), "id")
    | {m.Tproperty: "property_id"},
)


class Es2Converter(XmlConverter[Es2Model, Es2Layout]):
    def read_tree(self, root: Element, document: Document, library: Library) -> Iterator[Content[Es2Model]]:
        if local_name(root.tag) == _ROOT:
            yield from read_activities(root, document, library)
            return
        name, log = local_name(root.tag), Log(document.name)
        yield from (Lifted(aside, log) for aside in read_ids(root))
        if name not in ID_LISTS:
            lists, losses = (
                Reading(BINDER, document.name, forgiving=True).read(m.MasterData, root),
                Log(document.name),
            )
            yield from (Lifted(item, log) for item in release.lift(lists, library, losses))
            yield losses
        elif name != "validUnits":
            yield messages.skipped(document.name, f"this list of master data ({name}) is not converted")

    def all_faults(self, document: Document) -> Log:
        return xml_documents.all_faults(
            document, BINDER, repair_keys, lambda root: [(m.TactivityDataset, e) for e in activities_of(root)]
        )

    def lift(self, model: Es2Model, context: Lifting) -> DataSet:
        expand(model.dataset)
        return lift(model.dataset, model.used, context)

    def remainder(
        self, model: Es2Model, item: DataSet, found: DataSet, context: Lifting
    ) -> list[Change] | None:
        assert isinstance(item, Process)
        declared = model.used if context.native else None
        layout = Es2Layout(memo=context.library.memo)
        again = lower(item, Lowering(layout, Log(), context.native), declare=declared is not None)
        changes = _REMAINDER.measure(m.EcoSpold(activity_dataset=[again.dataset]), model.root, _ROOT)
        if not context.native:
            changes = additions(changes)
            if not again.dataset.activity_description.activity.general_comment:
                # The comment held only paragraphs that repeat the carry, which are nobody's addition.
                changes = [c for c in changes if not c.path.endswith("/activity/generalComment")]
        if declared:
            declared = declarations.beyond_needed(declared, model.dataset, again.used)
            changes += _REMAINDER.measure(again.used, declared, _USED)
        return changes or None

    def complete(self, process: Process, context: Lowering[Layout]) -> Process:
        has_product = any(exchange.flow.kind != "elementary" for exchange in process.exchanges)
        return process if context.as_it_was and has_product else ecospold.with_reference(process, context.log)

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[Es2Layout, list[File]]:
        flows = [item for item in used if isinstance(item, Flow)]
        made = Es2Layout(
            **vars(layout),
            described=foreign_prose.describe(unused),
            flow_units=flow_units(flows, layout, "es2"),
        )
        if layout.one_file:
            return made, []
        shared = [_as_written(item, made) for item in used] + unused
        names = (head.name for head in layout.heads.values())
        return made, list(
            release.files(shared, names, KnownIds(layout.known), layout.options.plain_flow_data)
        )

    def lower(self, process: Process, context: Lowering[Es2Layout]) -> Lowered[Es2Model]:
        if context.as_it_was:
            _warn_of_misreadings(process, context)
        dataset, used, ids = lower(arrange(process, TRAITS, context, context.layout.flow_units), context)
        return Lowered(Es2Model(m.EcoSpold(activity_dataset=[dataset]), used), ids)

    def with_remainder(
        self, model: Es2Model, changes: list[Change], process: Process, context: Lowering[Es2Layout]
    ) -> Es2Model:
        changes = harmless(changes, context)
        used = model.used and _REMAINDER.restore(model.used, changes, _USED)
        restored = Es2Model(_REMAINDER.restore(model.root, changes, _ROOT), used)
        if used and context.native:
            used = declarations.with_listed_properties(used, model.dataset, restored.dataset)
        return restored._replace(used=used)

    def write(self, model: Es2Model, process: Process, context: Lowering[Es2Layout]) -> File:
        dataset, log = model.dataset, context.log
        if context.options.plain_flow_data:
            plain_flow_data.make_plain(dataset, log)
        elif problems := plain_flow_data.what_is_not_plain(dataset):
            message = "bw2io cannot import this; --profile brightway leaves it out"
            log.add(Kind.CHANGED, "flowData", message, ", ".join(problems))
        known = KnownIds(context.layout.known)
        new_ids = use_known_ids(dataset, known, context.as_it_was, log)
        repair_keys(dataset, lambda _, field, value, problem: log.add(Kind.CHANGED, field, problem, value))
        activity = dataset.activity_description.activity

        def add_full_texts(shortened: dict[str, str]) -> None:
            activity.general_comment = activity.general_comment or m.TtextAndImage()
            if not context.native:
                _drop_lines(activity.general_comment, set(shortened.values()))
            paragraphs = dict.fromkeys(full_texts(shortened))
            values.add_paragraphs(activity.general_comment, paragraphs, process.language)

        writing = Writing(BINDER)
        late = (activity, add_full_texts) if context.repeats_in_full else None
        text = writing.write(model.root, _ROOT, {"": NAMESPACE}, late=late)
        used = model.used or m.MasterData()
        declarations.declare(used, dataset, known, new_ids, context.as_it_was)
        declared = Writing(BINDER).write(used, _USED, {"": USED_NAMESPACE}, indent=" ")
        xml_documents.log_writing(writing.findings, log)
        product = process.id
        if reference := process.reference:
            chosen = {} if context.as_it_was else context.layout.flow_units
            product = in_one_unit(reference.flow, reference.unit, chosen)[0].id
        path = f"datasets/{_file_part(activity.id)}_{_file_part(product)}.spold"
        return File(
            path, DECLARATION + xml_documents.insert_before(text, f"</{_ROOT}>", declared.rstrip("\n"))
        )

    def with_carry(self, text: str, carry: Block) -> str:
        return xml_documents.insert_before(text, "</activityDataset>", carry_xml(carry))

    def join(
        self, texts: Iterable[str], shared: list[str], side: Callable[[], Block | None]
    ) -> Iterator[str]:
        return xml_documents.join_ecospold(texts, "\n </activityDataset>\n", side)


def _warn_of_misreadings(process: Process, context: Lowering[Es2Layout]) -> None:
    """Data that stays as it was can hold what lcaconv would not write itself."""
    for exchange in process.exchanges:
        name, unit = exchange.flow.label, exchange.unit
        if exchange.group == "to treatment" and exchange.direction == "output" and exchange.provider:
            message = "bw2io takes this waste for an input; --profile brightway restates it"
            context.log.add(Kind.CHANGED, "exchange.group", message, name)
        chosen = context.layout.flow_units.get(exchange.flow.id)
        if chosen and unit and unit != chosen[0] and not all(map(has_real_id, (unit, chosen[0]))):
            message = "openLCA may take the flow's other unit for this one; --profile openlca restates it"
            context.log.add(Kind.CHANGED, "exchange.unit", message, f"{name} ({unit})")


def _drop_lines(comment: m.TtextAndImage, lines: set[str]) -> None:
    """The paragraphs on sources and contacts need not give a name that follows in full."""
    for part in list(comment.text):
        label, _, text = part.value.partition("] ")
        if label[1:] in (tables.SOURCE_LABEL, tables.CONTACT_LABEL):
            rest = "\n".join(line for line in text.split("\n") if line not in lines)
            part.value = f"{label}] {rest}"
            if not rest:
                comment.text.remove(part)


def _as_written(item: DataSet, layout: Es2Layout) -> DataSet:
    if not isinstance(item, Flow):
        return item
    flow, unit = in_one_unit(item, item.unit, layout.flow_units)
    return flow.in_unit(unit, units.factor(item.unit, unit) or 1)


def _file_part(key: str) -> str:
    key = values.lower_id(key)
    return key if key.isascii() and key.replace("-", "").isalnum() else as_uuid(key)


CONVERTER = Es2Converter()
