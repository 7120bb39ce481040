"""An EcoSpold 1 file to one model for each of its data sets."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lcaconv.converter_kit import messages, xml_documents
from lcaconv.converter_kit.interface import SCHEMA, Parsed
from lcaconv.converter_kit.library import Document
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, Reading, local_name, namespace_of
from lcaconv.formats.es1 import BINDER, NAMESPACE, repair_keys
from lcaconv.formats.es1.models import schema as m
from lcaconv.reporting.entries import Kind, Log

# The variant schemas for flows and impact categories leave out sections that a process must have.
_ONLY_IN_PROCESSES = re.compile(r"flowData|geography|technology|timePeriod|[mM]odellingAnd|dataGeneratorAnd")


class Es1Model(NamedTuple):
    root: m.EcoSpold
    """With one data set."""
    is_flow: bool = False


def read_datasets(root: Element, document: Document) -> Iterator[Parsed[Es1Model] | Log]:
    datasets = [element for element in root if local_name(element.tag) == "dataset"]
    for element in datasets:
        root.remove(element)
    if not datasets:
        yield messages.failure(document.name, InputError("the file holds no data set"))
    numbers: set[str | None] = set()
    for index, element in enumerate(datasets):
        try:
            result = _read_dataset(root, document, element, index == 0)
        except InputError as error:
            yield messages.failure(document.name, error)
            continue
        number = element.get("number")
        if number and number in numbers:
            log = result if isinstance(result, Log) else result.faults or result.log
            line = document.line_offset + (element.sourceline or 1)  # type: ignore[operator]
            log.add(Kind.REPAIRED, "dataset/@number", SCHEMA + "is not unique", number, line)
        numbers.add(number)
        yield result


def _read_dataset(root: Element, document: Document, element: Element, first: bool) -> Parsed[Es1Model] | Log:
    log = Log(document.name)
    carry = xml_documents.carry_in(element, document)
    reading = Reading(BINDER, document.name, document.line_offset)
    model = reading.read(m.EcoSpold, root)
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
        log = messages.skipped(
            document.name, "an impact category is not converted", about.reference_function.name or ""
        )
        xml_documents.log_findings(reading.findings, log)
        return log
    is_flow = variant == "Elementary" or about.data_set_information.type_value == 3
    return xml_documents.parsed(Es1Model(model, is_flow), reading, carry, log)
