"""The steps around lifting and lowering that are the same for every XML format."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from tempfile import TemporaryFile

from lcaconv.converter_kit.interface import CARRY_NAMESPACE, Document
from lcaconv.errors import InputError
from lcaconv.formats.binder import Element, Finding, Reading
from lcaconv.pivot.base import Change, DataSet, Unplaced
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

SCHEMA = "schema: "
"""Starts the message of every finding of the binder, so that `validate` can tell them from the rest."""


def take_carry(element: Element) -> Element | None:
    """Remove the carry from a data set, wherever another tool has moved it, and return it."""
    found = [e for e in element.iter("{*}carry") if e.tag.startswith("{" + CARRY_NAMESPACE)]
    for carry in found:
        parent = carry.getparent()
        if parent is not None:
            parent.remove(carry)
            above = parent.getparent()
            if parent.tag.endswith("}other") and not len(parent) and above is not None:
                above.remove(parent)
    return found[0] if found else None


def was_native(carry: Element | None, format_name: str) -> bool:
    """Whether a data set is in its first format, or was converted into this one."""
    return carry is None or carry.get("origin") == format_name


def meant(process: Process, document: Document, carry: Element | None, log: Log) -> Process:
    """The process with its carry put back."""
    return process if carry is None else document.restore(process, carry, log)


def keep_remainder(item: DataSet, format_name: str, changes: list[Change]) -> None:
    if changes:
        item.remainder = item.remainder | {format_name: changes}


def log_findings(findings: Iterable[Finding], log: Log) -> None:
    for finding in findings:
        log.add(Kind.REPAIRED, finding.field, SCHEMA + finding.problem, finding.value, finding.line)


def finish_reading(item: DataSet, name: str, reading: Reading, log: Log) -> None:
    log.dataset, log.dataset_id = name, item.id
    log_findings(reading.findings, log)
    item.unplaced += [Unplaced(path=path, xml=xml) for path, xml in reading.unplaced]


def log_writing(findings: Iterable[Finding], log: Log) -> None:
    for finding in findings:
        if finding.problem == "filled in":
            log.add(
                Kind.FILLED_IN, finding.field, "a stand-in, as the schema requires a value", finding.value
            )
        else:
            log.add(Kind.CHANGED, finding.field, f"made to fit the schema: {finding.problem}", finding.value)


def failure(file: str, error: InputError) -> Log:
    log = Log(file)
    log.add(Kind.FAILED, "", str(error).removeprefix(file).lstrip(",: "))
    return log


def skipped(file: str, reason: str, name: str = "") -> Log:
    log = Log(file, name)
    log.add(Kind.SKIPPED, "", reason, name or None)
    return log


def amount_or_zero(value: float | None, field: str, name: str, line: int | None, log: Log) -> float:
    if value is None:
        log.add(Kind.FILLED_IN, field, "the input states no amount, so 0 stands in", name, line)
    elif value - value:
        log.add(
            Kind.REPAIRED, field, "the amount is not a finite number; it was kept", f"{name}: {value}", line
        )
    return value or 0.0


def insert_before(text: str, closing_tag: str, block: str) -> str:
    at = text.rindex("\n", 0, text.rindex(closing_tag)) + 1
    return f"{text[:at]}{block}\n{text[at:]}"


def join_ecospold(texts: Iterable[str], dataset_end: str, side: Callable[[], str]) -> Iterator[str]:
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
    yield side() + end
