"""EcoSpold 2: activity data sets and master data."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from lcaconv.converter_kit import ecospold, xml_documents
from lcaconv.converter_kit.interface import Document, Layout, Library, Lifted, Written
from lcaconv.converter_kit.texts import full_texts, lower_text
from lcaconv.converter_kit.xml_remainder import Remainder
from lcaconv.converters.es2 import foreign_prose, master_data, values
from lcaconv.converters.es2.inheritance import inherit
from lcaconv.converters.es2.lift import expand, lift
from lcaconv.converters.es2.lower import Es2Layout, lower
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, Reading, Writing, local_name
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.es2 import BINDER, NAMESPACE, USED_NAMESPACE, repair_keys
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot.base import DataSet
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


def read(document: Document, library: Library) -> Iterator[Lifted | Log]:
    root = document.root
    if local_name(root.tag) != _ROOT:
        lists = Reading(BINDER, document.name, forgiving=True).read(m.MasterData, root)
        log = Log(document.name)
        yield from (Lifted(item, log) for item in master_data.lift(lists, library))
        return
    datasets = [e for e in root if local_name(e.tag) in ("activityDataset", "childActivityDataset")]
    used = [e for e in root if local_name(e.tag) == _USED]
    for element in (*datasets, *used):
        root.remove(element)
    # Several data sets in one file have a usedUserMasterData each, or one for all.
    paired = len(used) == len(datasets)
    for element in [] if paired else used[1:]:
        used[0].extend(element)
    if not datasets:
        yield xml_documents.failure(document.name, InputError("the file holds no data set"))
    for number, dataset in enumerate(datasets):
        own = used[number if paired else 0] if used else None
        try:
            yield _read_dataset(document, dataset, own, library, number == 0)
        except InputError as error:
            yield xml_documents.failure(document.name, error)


def _read_dataset(
    document: Document, element: Element, own: Element | None, library: Library, first: bool
) -> Lifted:
    log = Log(document.name)
    carry = xml_documents.take_carry(element)
    inherit(element, library, log)
    reading = Reading(BINDER, document.name, document.line_offset)
    model = reading.read(m.EcoSpold, document.root) if first else m.EcoSpold()
    dataset = reading.read(m.TactivityDataset, element)
    model.activity_dataset = [dataset]
    repair_keys(dataset, reading.note)
    used = None if own is None else Reading(BINDER, document.name, forgiving=True).read(m.MasterData, own)
    expand(dataset)
    native = xml_documents.was_native(carry, "es2")
    found = lift(dataset, used, library, native, log)
    process = xml_documents.meant(found, document, carry, log)
    again = lower(process if native else found, Layout(), native, Log(), declare=native and used is not None)
    changes = _REMAINDER.measure(m.EcoSpold(activity_dataset=[again.dataset]), model, _ROOT, native)
    if not native and not again.dataset.activity_description.activity.general_comment:
        # The comment held only paragraphs that repeat the carry, which are nobody's addition.
        changes = [change for change in changes if not change.path.endswith("/activity/generalComment")]
    changes += _REMAINDER.measure(again.used, used, _USED) if used and native else []
    xml_documents.keep_remainder(process, "es2", changes)
    xml_documents.finish_reading(process, process.label, reading, log)
    return Lifted(process, log)


def complete(process: Process, profile: str | None, log: Log) -> Process:
    has_product = any(exchange.flow.kind != "elementary" for exchange in process.exchanges)
    as_it_was = process.origin == "es2" and has_product and not profile
    return process if as_it_was else ecospold.with_reference(process, log)


def lay_out(
    used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
) -> tuple[Layout, list[tuple[str, str]]]:
    layout = Es2Layout(**vars(layout), described=foreign_prose.describe(unused))
    if layout.one_file:
        return layout, []
    lists = master_data.lower(used + unused)
    names = {master_data.name_id(head.name): head.name for head in layout.heads.values()}
    lists.activity_name = [
        m.MasterName(id=k, name=lower_text(m.Tstring32000, {"en": n})) for k, n in names.items()
    ]
    files = []
    for field, name in master_data.FILES.items():
        model = m.MasterData(major_release="3", minor_release="0")
        setattr(model, field, getattr(lists, field))
        text = Writing(BINDER).write(model, "valid" + name, {"": NAMESPACE})
        files.append((f"MasterData/{name}.xml", DECLARATION + text))
    return layout, files


def write(process: Process, layout: Layout, log: Log) -> Written:
    arranged = ecospold.arrange(process, "es2", layout, log)
    dataset, used, ids = lower(arranged, layout, process.origin == "es2", log)
    changes = process.remainder.get("es2", [])
    model = _REMAINDER.restore(m.EcoSpold(activity_dataset=[dataset]), changes, _ROOT)
    used = _REMAINDER.restore(used, changes, _USED)
    dataset = model.activity_dataset[0]
    if layout.profile == "brightway":
        _for_brightway(dataset, log)
    elif problems := _what_brightway_refuses(dataset):
        log.add(
            Kind.CHANGED,
            "flowData",
            "bw2io cannot import this; --profile brightway leaves it out",
            ", ".join(problems),
        )
    repair_keys(dataset, lambda _, field, value, problem: log.add(Kind.CHANGED, field, problem, value))
    activity = dataset.activity_description.activity

    def add_full_texts(shortened: dict[str, str]) -> None:
        activity.general_comment = activity.general_comment or m.TtextAndImage()
        values.add_paragraphs(activity.general_comment, full_texts(shortened), process.language)

    writing = Writing(BINDER)
    late = (activity, add_full_texts) if layout.repeats_in_full(process.origin == "es2") else None
    text = writing.write(model, _ROOT, {"": NAMESPACE}, late=late)
    declared = Writing(BINDER).write(used, _USED, {"": USED_NAMESPACE}, indent=" ")
    xml_documents.log_writing(writing.findings, log)

    def read_back(library: Library) -> Process:
        expand(dataset)
        return lift(dataset, used, library, process.origin == "es2", Log())

    product = arranged.reference
    path = (
        f"datasets/{_file_part(activity.id)}_{_file_part(product.flow.id if product else process.id)}.spold"
    )
    text = DECLARATION + xml_documents.insert_before(text, f"</{_ROOT}>", declared.rstrip("\n"))
    return Written(path, text, ids, read_back)


def _file_part(key: str) -> str:
    key = values.lower_id(key)
    return key if key.isascii() and key.replace("-", "").isalnum() else as_uuid(key)


def _uncertainties(
    dataset: m.TactivityDataset,
) -> Iterator[tuple[m.TcustomExchange | m.Tparameter, m.Tuncertainty]]:
    data = dataset.flow_data
    items: list[m.TcustomExchange | m.Tparameter] = [
        *data.intermediate_exchange,
        *data.elementary_exchange,
        *data.parameter,
    ]
    return ((item, x) for item in items if (x := item.uncertainty) and (x.beta or x.gamma or x.binomial))


def _what_brightway_refuses(dataset: m.TactivityDataset) -> list[str]:
    data = dataset.flow_data
    found = {
        "impact indicators": data.impact_indicator,
        "foreign XML": data.other_element,
        "beta, gamma or binomial distributions": list(_uncertainties(dataset)),
    }
    return [name for name, present in found.items() if present]


def _for_brightway(dataset: m.TactivityDataset, log: Log) -> None:
    data = dataset.flow_data
    for item, x in list(_uncertainties(dataset)):
        low, high = (x.beta.min_value, x.beta.max_value) if x.beta else (item.amount, item.amount)
        x.beta = x.gamma = x.binomial = None
        x.undefined = m.Tuncertainty.Undefined(min_value=low, max_value=high, standard_deviation95=0.0)
    rows: list[m.TflowData | m.TintermediateExchange | m.TelementaryExchange] = [data]
    for row in (*rows, *data.intermediate_exchange, *data.elementary_exchange):
        for xml in row.other_element:
            log.add(Kind.LOST, "foreign XML", "left out, as bw2io raises on it", xml)
        row.other_element = []
    data.impact_indicator = []


def with_carry(text: str, carry: str) -> str:
    return xml_documents.insert_before(text, "</activityDataset>", carry)


def join(texts: Iterable[str], shared: list[str], side: Callable[[], str]) -> Iterator[str]:
    return xml_documents.join_ecospold(texts, "\n </activityDataset>\n", side)
