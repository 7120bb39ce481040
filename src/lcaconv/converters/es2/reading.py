"""An EcoSpold 2 file to one model for each of its activities."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from lcaconv.converter_kit import ecospold, messages, xml_documents
from lcaconv.converter_kit.interface import Parsed
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converters.es2.inheritance import inherit
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, Finding, Reading
from lcaconv.formats.binder.parsing import detach, is_large
from lcaconv.formats.es2 import BINDER, repair_keys
from lcaconv.formats.es2.models import schema as m
from lcaconv.reporting.entries import Log


class Es2Model(NamedTuple):
    root: m.EcoSpold
    """With one data set."""
    used: m.MasterData | None

    @property
    def dataset(self) -> m.TactivityDataset:
        return self.root.activity_dataset[0]


def activities_of(root: Element) -> list[Element]:
    return list(root.iterchildren("{*}activityDataset", "{*}childActivityDataset"))


def read_activities(root: Element, document: Document, library: Library) -> Iterator[Parsed[Es2Model] | Log]:
    datasets, used = activities_of(root), list(root.iterchildren("{*}usedUserMasterData"))
    apart = set(filter(is_large, (*datasets, *used)))
    datasets, used = ([e if e in apart else detach(e) for e in found] for found in (datasets, used))
    # Several data sets in one file have a usedUserMasterData each, or one for all.
    paired = len(used) == len(datasets)
    for element in [] if paired else used[1:]:
        used[0].extend(element)
    if not datasets:
        yield messages.failure(document.name, InputError("the file holds no data set"))
    for number, dataset in enumerate(datasets):
        own = used[number if paired else 0] if used else None
        try:
            yield _read_dataset(document, None if number else root, dataset, own, library, apart)
        except InputError as error:
            yield messages.failure(document.name, error)


def _widen_dates(dataset: Element, reading: Reading, offset: int) -> None:
    """A period that is given in months or years reaches from their first day to their last."""
    for period in dataset.iterfind("{*}activityDescription/{*}timePeriod"):
        for name in ("startDate", "endDate"):
            if day := ecospold.partial_date(text := period.get(name, "")):
                period.set(name, whole := ecospold.widened(day, name == "endDate"))
                line = offset + (period.sourceline or 1)  # type: ignore[operator]
                reading.findings.append(Finding(line, f"timePeriod/@{name}", text, f"read as {whole}"))


def _read_dataset(
    document: Document,
    root: Element | None,
    element: Element,
    own: Element | None,
    library: Library,
    apart: set[Element],
) -> Parsed[Es2Model]:
    """What the root holds beside the data sets goes with the first of them."""
    log = Log(document.name)
    carry = xml_documents.carry_in(element, document)
    inherit(element, library, log)
    reading = Reading(BINDER, document.name, document.line_offset, memo=library.memo)
    model = m.EcoSpold() if root is None else reading.read(m.EcoSpold, root, apart)
    _widen_dates(element, reading, document.line_offset)
    dataset = reading.read(m.TactivityDataset, element, apart)
    model.activity_dataset = [dataset]
    repair_keys(dataset, reading.note)
    declared = Reading(BINDER, document.name, forgiving=True, memo=library.memo)
    used = None if own is None else declared.read(m.MasterData, own, apart)
    return xml_documents.parsed(Es2Model(model, used), reading, carry, log)
