"""An EcoSpold 1 file to one model for each of its data sets."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lcaconv.converter_kit import ecospold, messages, xml_documents
from lcaconv.converter_kit.interface import SCHEMA, Parsed
from lcaconv.converter_kit.library import Document
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, Finding, Reading, detach, local_name, namespace_of
from lcaconv.formats.es1 import BINDER, NAMESPACE, repair_keys
from lcaconv.formats.es1.models import schema as m
from lcaconv.reporting.entries import Kind, Log

# The variant schemas for flows and impact categories leave out sections that a process must have.
_ONLY_IN_PROCESSES = re.compile(r"flowData|geography|technology|timePeriod|[mM]odellingAnd|dataGeneratorAnd")
_DATE = re.compile(r"(start|end)(Year|YearMonth|Date)")


class Es1Model(NamedTuple):
    root: m.EcoSpold
    """With one data set."""
    is_flow: bool = False


def read_datasets(root: Element, document: Document) -> Iterator[Parsed[Es1Model] | Log]:
    datasets = [detach(element) for element in list(root) if local_name(element.tag) == "dataset"]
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


def _sort_out_dates(dataset: Element, reading: Reading, offset: int) -> None:
    """Give each date the element for its precision. BAFU writes months and years as startDate."""
    for element in dataset.iterfind("{*}metaInformation/{*}processInformation/{*}timePeriod/*"):
        name, text = local_name(element.tag), element.text or ""
        side = _DATE.fullmatch(name)
        if side and (day := ecospold.partial_date(text)):
            fitting = side[1] + ("Year" if len(day) == 4 else "YearMonth")
            if fitting != name:
                line = offset + (element.sourceline or 1)  # type: ignore[operator]
                reading.findings.append(Finding(line, f"timePeriod/{name}", text, f"read as {fitting}"))
                element.tag, element.text = element.tag.removesuffix(name) + fitting, day


def _read_dataset(root: Element, document: Document, element: Element, first: bool) -> Parsed[Es1Model] | Log:
    log = Log(document.name)
    carry = xml_documents.carry_in(element, document)
    reading = Reading(BINDER, document.name, document.line_offset)
    try:
        model = reading.read(m.EcoSpold, root)
    finally:
        # Else its other children would be read again for every data set.
        del root[:]
    if not first:
        # What the root says counts for every data set, but its faults and foreign XML only once.
        reading.findings, reading.unplaced, model.other_element = [], [], []
    _sort_out_dates(element, reading, document.line_offset)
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
