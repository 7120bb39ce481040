"""The steps of converting SimaPro CSV."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from lcaconv.converter_kit import ecospold
from lcaconv.converter_kit.interface import (
    SCHEMA,
    Block,
    Content,
    Converter,
    File,
    Lifted,
    Lifting,
    Lowered,
    Lowering,
    Parsed,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Aside, Document, Library
from lcaconv.converter_kit.samples import Piece, Sample
from lcaconv.converters.simapro import assembly, fields, naming, remainder
from lcaconv.converters.simapro.file_context import Draft, FileContext, SimaProModel
from lcaconv.converters.simapro.lift import lift
from lcaconv.converters.simapro.lift_exchanges import FORMAT, OWN_ROWS
from lcaconv.converters.simapro.lower import category_type, lower
from lcaconv.converters.simapro.naming import SimaProLayout
from lcaconv.converters.simapro.stand_ins import is_stand_in
from lcaconv.formats.simapro import model as m
from lcaconv.formats.simapro.cells import decode
from lcaconv.formats.simapro.header import read_header, write_header
from lcaconv.formats.simapro.reading import read_blocks
from lcaconv.formats.simapro.splitting import split
from lcaconv.pivot.base import Change, DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Source
from lcaconv.reporting.entries import Kind, Log

_FIRST_PROCESS = b"\n{First process: "
"""Ends the piece that holds all other blocks of a large file, with that process's line."""

Model = SimaProModel | Draft


class SimaProConverter(Converter[Model, SimaProLayout]):
    def pieces(self, sample: Sample) -> Iterator[Piece]:
        with sample.open() as file:
            for data, line_offset, first_process in split(file):
                if first_process is None:
                    yield Piece(data, line_offset)
                else:
                    yield Piece(b"%b%b%d}" % (data, _FIRST_PROCESS, first_process), line_offset, wave=0)

    def read(self, document: Document, library: Library) -> Iterator[Content[Model]]:
        data, is_ending, stated = document.data.rpartition(_FIRST_PROCESS)
        is_ending = is_ending if stated[:-1].isdigit() else b""
        text = decode(data if is_ending else document.data)
        header, log = read_header(text), Log(document.name)
        processes, others = [], []
        for block in read_blocks(text, header, document.line_offset):
            if block.kind not in (m.PROCESS, m.STAGE):
                others += [block] if _is_usable(block, log) else []
            elif not is_stand_in(block):
                processes.append(block)
        first = int(stated[:-1]) if is_ending else processes[0].line if processes else 0
        file = FileContext(others, header.date_format, first)
        if is_ending:
            yield Lifted(Aside(FORMAT, document.name, file), Log(document.name))
        elif not others:
            file = library.asides.get((FORMAT, document.name), file)
        yield log
        flows: dict[tuple[object, ...], Flow] = {}
        sources: dict[tuple[str, str, str], Source] = {}
        for block in processes:
            own = Log(document.name)
            _log_findings(block, own)
            yield Parsed(SimaProModel(block, file, flows, sources), own)

    def lift(self, model: Model, context: Lifting) -> DataSet:
        assert isinstance(model, SimaProModel)
        return lift(model, context.log)

    def remainder(self, model: Model, item: DataSet, found: DataSet, context: Lifting) -> list[Change] | None:
        assert isinstance(model, SimaProModel) and isinstance(found, Process)
        if not context.native:
            return None
        return remainder.measure(model, found) or None

    def complete(self, process: Process, context: Lowering[Layout]) -> Process:
        return ecospold.with_reference(process, context.log)

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[SimaProLayout, list[File]]:
        has_stages = any(
            category_type(head.classifications) in fields.STAGES for head in layout.heads.values()
        )
        return naming.lay_out(used, layout, log), [File("header.csv", write_header(has_stages))]

    def lower(self, process: Process, context: Lowering[SimaProLayout]) -> Lowered[Model]:
        draft = lower(process, context)
        draft.numbers |= assembly.exchange_ids(draft)
        return Lowered(draft, draft.numbers)

    def with_remainder(
        self, model: Model, changes: list[Change], process: Process, context: Lowering[SimaProLayout]
    ) -> Model:
        assert isinstance(model, Draft)
        if changes and not context.options.without_remainder:
            remainder.restore(model, changes)
            model.numbers |= assembly.exchange_ids(model)
        return model

    def write(self, model: Model, process: Process, context: Lowering[SimaProLayout]) -> File:
        assert isinstance(model, Draft)
        return File(f"{process.id}.csv", assembly.as_file(model))

    def join(
        self, texts: Iterable[str], shared: list[str], side: Callable[[], Block | None]
    ) -> Iterator[str]:
        return assembly.join(texts, shared[0])


def _log_findings(block: m.Block, log: Log) -> None:
    for line, problem, value, can_mislead in block.findings:
        log.add(
            Kind.ASSUMED if can_mislead else Kind.REPAIRED,
            "",
            problem if can_mislead else SCHEMA + problem,
            value,
            line,
        )


def _is_usable(block: m.Block, log: Log) -> bool:
    """Whether it is one of the blocks that serve processes. Any other is reported."""
    _log_findings(block, log)
    if block.kind in (*m.LISTS, m.LITERATURE, m.SYSTEM):
        return True
    headings = {block.kind, *block.sections}
    if block.kind == "Method":
        log.add(Kind.SKIPPED, "", "an impact method is not converted", block.text("Name"), block.line)
    elif headings & {*OWN_ROWS, *m.EXCHANGES}:
        problem = "expected the row 'Process' before these sections"
        log.add(Kind.FAILED, "", problem, block.kind[:80], block.line)
    else:
        log.add(Kind.SKIPPED, "", "this block is not known", block.kind[:80], block.line)
    return False


CONVERTER = SimaProConverter()
