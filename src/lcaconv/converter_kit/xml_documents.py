"""What the converters of the XML formats share in reading and writing a document."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable, Iterable, Iterator
from hashlib import blake2b
from tempfile import TemporaryFile
from typing import Any, TypeVar

from lcaconv.converter_kit.interface import SCHEMA, Block, Content, Converter, Parsed
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.xml_carry import side_xml, take_carry, take_side
from lcaconv.errors import InputError
from lcaconv.formats.binder import Binder, Element, Finding, Reading, parse_xml
from lcaconv.formats.binder.parsing import canonical_bytes, parse_own
from lcaconv.pivot.base import Unplaced
from lcaconv.reporting.entries import Kind, Log

M = TypeVar("M")
L = TypeVar("L", bound=Layout, covariant=True)


class XmlConverter(Converter[M, L]):
    """The steps that are the same for every XML format."""

    def read(self, document: Document, library: Library) -> Iterator[Content[M]]:
        root, repairs = parse_xml(document.data, document.name, document.line_offset)
        yield from () if document.leave_carry else take_side(root)
        log = Log(document.name)
        for line, problem in repairs:
            log.add(Kind.REPAIRED, "file", SCHEMA + problem, line=line)
        yield log
        yield from self.read_tree(root, document, library)

    @abstractmethod
    def read_tree(self, root: Element, document: Document, library: Library) -> Iterator[Content[M]]: ...

    def read_back(self, model: M, document: Document, library: Library) -> M:
        """The binder changes a model to what it wrote."""
        return model

    def digest(self, text: str) -> str | None:
        root, _ = parse_own(text.encode("utf-8"))
        # EcoSpold's root is shared with other data sets in a one-file output.
        return _digest(next(root.iterchildren("{*}dataset", "{*}activityDataset"), root))


def _digest(data_set: Element) -> str:
    return blake2b(canonical_bytes(data_set), digest_size=8).hexdigest()


def carry_in(element: Element, document: Document) -> Block | None:
    carry = None if document.leave_carry else take_carry(element)
    return carry and carry._replace(digest=_digest(element))


def parsed(model: M, reading: Reading, carry: Block | None, log: Log) -> Parsed[M]:
    faults = Log()
    log_findings(reading.findings, faults)
    return Parsed(model, log, carry, faults, [Unplaced(path=path, xml=xml) for path, xml in reading.unplaced])


def log_findings(findings: Iterable[Finding], log: Log) -> None:
    for finding in findings:
        log.add(Kind.REPAIRED, finding.field, SCHEMA + finding.problem, finding.value, finding.line)


def all_faults(
    document: Document,
    binder: Binder,
    repair_keys: Callable[..., None],
    data_sets: Callable[[Element], Iterable[tuple[type[Any], Element]]],
) -> Log:
    """An amount is never guessed, so an unreadable one stops its data set and hides its other faults."""
    log = Log(document.name)
    root, _ = parse_xml(document.data, document.name, document.line_offset)
    for cls, element in data_sets(root):
        try:
            Reading(binder, document.name).read(cls, element)
        except InputError:
            reading = Reading(binder, document.name, document.line_offset, forgiving=True)
            repair_keys(reading.read(cls, element), reading.note)
            log_findings(reading.findings, log)
    return log


def log_writing(findings: Iterable[Finding], log: Log) -> None:
    for finding in findings:
        if finding.problem == "filled in":
            log.add(
                Kind.FILLED_IN, finding.field, "a stand-in, as the schema requires a value", finding.value
            )
        else:
            log.add(Kind.CHANGED, finding.field, f"made to fit the schema: {finding.problem}", finding.value)


def insert_before(text: str, closing_tag: str, block: str) -> str:
    at = text.rindex("\n", 0, text.rindex(closing_tag)) + 1
    return f"{text[:at]}{block}\n{text[at:]}"


def join_ecospold(texts: Iterable[str], dataset_end: str, side: Callable[[], Block | None]) -> Iterator[str]:
    """The data sets of several documents under one root, followed by all that followed each."""
    end = "</ecoSpold>\n"
    with TemporaryFile("w+", encoding="utf-8", newline="") as trailers:
        for number, text in enumerate(texts):
            start = text.index(">\n", text.index("<ecoSpold")) + 2 if number else 0
            stop = text.rindex(dataset_end) + len(dataset_end)
            yield text[start:stop]
            trailers.write(text[stop:].removesuffix(end))
        trailers.seek(0)
        yield from trailers
    yield from side_xml(side())
    yield end
