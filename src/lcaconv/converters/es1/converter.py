"""The steps of converting EcoSpold 1."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from lcaconv.converter_kit import ecospold, xml_documents
from lcaconv.converter_kit.ecospold_sides import arrange, harmless
from lcaconv.converter_kit.interface import (
    Block,
    Content,
    File,
    Lifting,
    Lowered,
    Lowering,
)
from lcaconv.converter_kit.layout import Layout
from lcaconv.converter_kit.library import Document, Library
from lcaconv.converter_kit.samples import Piece, Sample
from lcaconv.converter_kit.texts import BREAK, full_texts
from lcaconv.converter_kit.xml_carry import carry_xml
from lcaconv.converter_kit.xml_documents import XmlConverter
from lcaconv.converter_kit.xml_remainder import Remainder, additions
from lcaconv.converters.es1 import TRAITS, product_keys
from lcaconv.converters.es1.lift import expand, lift, lift_flow
from lcaconv.converters.es1.lower import Lowerer, lower_flow
from lcaconv.converters.es1.product_keys import Es1Layout
from lcaconv.converters.es1.reading import Es1Model, read_datasets
from lcaconv.converters.es1.splitting import split
from lcaconv.formats.binder import Element, Writing
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.es1 import BINDER, BINDER_1_0, NAMESPACE, NUMBERS, repair_keys
from lcaconv.formats.es1.models import schema as m
from lcaconv.pivot.base import Change, DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log

_ROOT = "ecoSpold"
_REMAINDER = Remainder(BINDER, {m.Texchange: "number", m.Tperson: "name", m.Tsource: "title"})
_REPEATING = ("@generalComment", "@otherDetails")
# Stored remainders may expect these to be empty.
_ONCE_UNWRITTEN = {"/referenceFunction/@CASNumber": "casnumber", "/referenceFunction/@formula": "formula"}


class Es1Converter(XmlConverter[Es1Model, Es1Layout]):
    def pieces(self, sample: Sample) -> Iterator[Piece]:
        return split(sample)

    def read_tree(self, root: Element, document: Document, library: Library) -> Iterator[Content[Es1Model]]:
        return read_datasets(root, document)

    def all_faults(self, document: Document) -> Log:
        return xml_documents.all_faults(
            document,
            BINDER,
            repair_keys,
            lambda root: [(m.Tdataset, e) for e in root.iterchildren("{*}dataset")],
        )

    def lift(self, model: Es1Model, context: Lifting) -> DataSet:
        dataset = model.root.dataset[0]
        if model.is_flow:
            return lift_flow(dataset)
        expand(dataset)
        return lift(dataset, context)

    def remainder(
        self, model: Es1Model, item: DataSet, found: DataSet, context: Lifting
    ) -> list[Change] | None:
        if isinstance(item, Flow):
            # Even an empty one says that the flow came as a data set of its own.
            return _REMAINDER.measure(m.EcoSpold(dataset=[lower_flow(item)]), model.root, _ROOT)
        assert isinstance(item, Process)
        again = Lowerer(item, Lowering(Es1Layout(), Log())).dataset()
        changes = _REMAINDER.measure(m.EcoSpold(dataset=[again]), model.root, _ROOT)
        if not context.native:
            changes = [change for change in additions(changes) if not change.path.endswith(_REPEATING)]
        return changes or None

    def complete(self, process: Process, context: Lowering[Layout]) -> Process:
        return ecospold.with_reference(process, context.log)

    def lay_out(
        self, used: list[DataSet], unused: list[DataSet], layout: Layout, log: Log
    ) -> tuple[Es1Layout, list[File]]:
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
        return made, [File("ElementaryFlows.xml", "".join(self.join(texts, [], lambda: None)))]

    def lower(self, process: Process, context: Lowering[Es1Layout]) -> Lowered[Es1Model]:
        lowerer = Lowerer(arrange(process, TRAITS, context, {}), context)
        model = Es1Model(m.EcoSpold(dataset=[lowerer.dataset()]))
        return Lowered(model, {key: str(number) for key, number in lowerer.exchanges.numbers.items()})

    def with_remainder(
        self, model: Es1Model, changes: list[Change], process: Process, context: Lowering[Es1Layout]
    ) -> Es1Model:
        if context.options.without_remainder:
            return model
        about = model.root.dataset[0].meta_information.process_information
        for label, name in _ONCE_UNWRITTEN.items():
            if any(change.path.endswith(label) and not change.was for change in changes):
                setattr(about.reference_function, name, None)
        lowered = about.time_period
        root = _REMAINDER.restore(model.root, harmless(changes, context), _ROOT)
        # A start or end that the input lacked is required all the same.
        period = root.dataset[0].meta_information.process_information.time_period
        for side in ("start", "end"):
            names = [side + form for form in ("_year", "_year_month", "_date")]
            if not any(getattr(period, name) for name in names):
                for name in names:
                    setattr(period, name, getattr(lowered, name))
        return Es1Model(root)

    def write(self, model: Es1Model, process: Process, context: Lowering[Es1Layout]) -> File:
        dataset, log = model.root.dataset[0], context.log
        repair_keys(
            dataset, lambda _, field, value, problem: log.add(Kind.CHANGED, field, problem, value), True
        )
        function = dataset.meta_information.process_information.reference_function

        def add_full_texts(shortened: dict[str, str]) -> None:
            function.general_comment = BREAK.join(
                filter(None, [function.general_comment, *dict.fromkeys(full_texts(shortened))])
            )

        writing = Writing(BINDER_1_0 if context.options.short_texts else BINDER)
        late = (function, add_full_texts) if context.repeats_in_full else None
        text = writing.write(model.root, _ROOT, {"": NAMESPACE}, late=late)
        xml_documents.log_writing(writing.findings, log)
        return File(f"process_{as_uuid(process.id)}.xml", DECLARATION + text)

    def with_carry(self, text: str, carry: Block) -> str:
        return xml_documents.insert_before(text, "</dataset>", carry_xml(carry))

    def join(
        self, texts: Iterable[str], shared: list[str], side: Callable[[], Block | None]
    ) -> Iterator[str]:
        return xml_documents.join_ecospold(chain(texts, shared), "\n </dataset>\n", side)


CONVERTER = Es1Converter()
