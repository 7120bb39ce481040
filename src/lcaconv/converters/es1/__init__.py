"""EcoSpold 1: process and elementary flow data sets."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from lcaconv.converter_kit import ecospold, xml_documents
from lcaconv.converter_kit.interface import Document, Layout, Library, Lifted, Written
from lcaconv.converter_kit.texts import BREAK, full_texts
from lcaconv.converter_kit.xml_remainder import Remainder
from lcaconv.converters.es1 import product_keys
from lcaconv.converters.es1.lift import expand, lift, lift_flow
from lcaconv.converters.es1.lower import Lowerer, lower_flow
from lcaconv.converters.es1.product_keys import Es1Layout
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, Reading, Writing, local_name, namespace_of
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.es1 import BINDER, BINDER_1_0, NAMESPACE, NUMBERS, repair_keys
from lcaconv.formats.es1.models import schema as m
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

_ROOT = "ecoSpold"
_REMAINDER = Remainder(BINDER, {m.Texchange: "number", m.Tperson: "name", m.Tsource: "title"})
_REPEATING = ("@generalComment", "@otherDetails")
# The variant schemas for flows and impact categories leave out sections that a process must have.
_ONLY_IN_PROCESSES = re.compile(r"flowData|geography|technology|timePeriod|[mM]odellingAnd|dataGeneratorAnd")


def read(document: Document, library: Library) -> Iterator[Lifted | Log]:
    root = document.root
    datasets = [element for element in root if local_name(element.tag) == "dataset"]
    for element in datasets:
        root.remove(element)
    if not datasets:
        yield xml_documents.failure(document.name, InputError("the file holds no data set"))
    numbers: set[str | None] = set()
    for index, element in enumerate(datasets):
        try:
            result = _read_dataset(document, element, index == 0)
        except InputError as error:
            yield xml_documents.failure(document.name, error)
            continue
        number = element.get("number")
        if number and number in numbers:
            log = result if isinstance(result, Log) else result.log
            line = document.line_offset + (element.sourceline or 1)  # type: ignore[operator]
            log.add(Kind.REPAIRED, "dataset/@number", xml_documents.SCHEMA + "is not unique", number, line)
        numbers.add(number)
        yield result


def _read_dataset(document: Document, element: Element, first: bool) -> Lifted | Log:
    log = Log(document.name)
    carry = xml_documents.take_carry(element)
    reading = Reading(BINDER, document.name, document.line_offset)
    model = reading.read(m.EcoSpold, document.root)
    if not first:
        # What the root says counts for every data set, but its faults and foreign XML only once.
        reading.findings, reading.unplaced, model.other_element = [], [], []
    dataset = reading.read(m.Tdataset, element)
    model.dataset = [dataset]
    repair_keys(dataset, reading.note)
    about = dataset.meta_information.process_information
    variant = namespace_of(element.tag).removeprefix(NAMESPACE)
    reading.findings = [
        finding
        for finding in reading.findings
        if finding.field != "ecoSpold/dataset"
        and not (
            variant in ("Elementary", "Impact")
            and (
                finding.problem.startswith("expected the namespace")
                or _ONLY_IN_PROCESSES.search(finding.field)
            )
        )
    ]
    if variant == "Impact" or about.data_set_information.type_value == 4:
        log = xml_documents.skipped(
            document.name, "an impact category is not converted", about.reference_function.name or ""
        )
        xml_documents.log_findings(reading.findings, log)
        return log
    if variant == "Elementary" or about.data_set_information.type_value == 3:
        flow = lift_flow(dataset)
        flow.remainder = {"es1": _REMAINDER.measure(m.EcoSpold(dataset=[lower_flow(flow)]), model, _ROOT)}
        xml_documents.finish_reading(flow, flow.label, reading, log)
        return Lifted(flow, log)
    expand(dataset)
    native = xml_documents.was_native(carry, "es1")
    found = lift(dataset, native, log)
    process = xml_documents.meant(found, document, carry, log)
    again = Lowerer(process if native else found, Es1Layout(), True, Log()).dataset()
    changes = _REMAINDER.measure(m.EcoSpold(dataset=[again]), model, _ROOT, native)
    changes = changes if native else [change for change in changes if not change.path.endswith(_REPEATING)]
    xml_documents.keep_remainder(process, "es1", changes)
    xml_documents.finish_reading(process, process.label, reading, log)
    return Lifted(process, log)


def complete(process: Process, profile: str | None, log: Log) -> Process:
    return ecospold.with_reference(process, log)


def lay_out(
    used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
) -> tuple[Layout, list[tuple[str, str]]]:
    made = product_keys.lay_out(layout)
    texts = []
    taken = set(made.numbers.values())
    # Only flows that came as data sets of their own are written as such.
    for flow in (item for item in unused if isinstance(item, Flow) and "es1" in item.remainder):
        model = _REMAINDER.restore(m.EcoSpold(dataset=[lower_flow(flow)]), flow.remainder["es1"], _ROOT)
        dataset = model.dataset[0]
        if dataset.number in taken:
            dataset.number = next(number for number in NUMBERS if number not in taken)
        taken.add(dataset.number)
        repair_keys(dataset, lambda *_: None, True)
        texts.append(DECLARATION + Writing(BINDER).write(model, _ROOT, {"": NAMESPACE}))
    if not texts:
        return made, []
    # Brightway passes over a file of this name.
    return made, [("ElementaryFlows.xml", "".join(join(texts, [], str)))]


def write(process: Process, layout: Layout, log: Log) -> Written:
    assert isinstance(layout, Es1Layout)
    lowerer = Lowerer(ecospold.arrange(process, "es1", layout, log), layout, process.origin == "es1", log)
    model = m.EcoSpold(dataset=[lowerer.dataset()])
    if layout.profile != "brightway":
        model = _REMAINDER.restore(model, process.remainder.get("es1", []), _ROOT)
    dataset = model.dataset[0]
    repair_keys(dataset, lambda _, field, value, problem: log.add(Kind.CHANGED, field, problem, value), True)
    function = dataset.meta_information.process_information.reference_function

    def add_full_texts(shortened: dict[str, str]) -> None:
        function.general_comment = BREAK.join(
            filter(None, [function.general_comment, *full_texts(shortened)])
        )

    writing = Writing(BINDER_1_0 if layout.profile == "simapro" else BINDER)
    late = (function, add_full_texts) if layout.repeats_in_full(process.origin == "es1") else None
    text = writing.write(model, _ROOT, {"": NAMESPACE}, late=late)
    xml_documents.log_writing(writing.findings, log)

    def read_back(_: Library) -> Process:
        expand(dataset)
        return lift(dataset, process.origin == "es1", Log())

    ids = {key: str(number) for key, number in lowerer.exchanges.numbers.items()}
    return Written(f"process_{as_uuid(process.id)}.xml", DECLARATION + text, ids, read_back)


def with_carry(text: str, carry: str) -> str:
    return xml_documents.insert_before(text, "</dataset>", carry)


def join(texts: Iterable[str], shared: list[str], side: Callable[[], str]) -> Iterator[str]:
    return xml_documents.join_ecospold(chain(texts, shared), "\n </dataset>\n", side)
