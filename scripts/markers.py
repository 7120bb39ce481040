"""Valid documents in which every field of a schema holds a value of its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from lcaconv.formats import es1, es2, ilcd
from lcaconv.formats.binder import Binder, Slot, Writing
from lcaconv.formats.binder.scalars import Scalar
from lcaconv.formats.binder.writing import DECLARATION

FOREIGN = "urn:example:foreign"


class Mark(NamedTuple):
    path: str
    owner: Any
    slot: Slot
    row: Any
    """The exchange or parameter that it belongs to, if any."""

    @property
    def value(self) -> Any:
        value = getattr(self.owner, self.slot.attribute)
        return value[0] if self.slot.is_list else value

    def set(self, value: Any) -> None:
        setattr(self.owner, self.slot.attribute, [value] if self.slot.is_list else value)


def _texts(n: int) -> list[str]:
    """One of these fits each pattern and length of the schemas."""
    day = f"{1200 + n % 700}-{1 + n % 12:02}-{1 + n % 28:02}"
    return [
        f"q{n}q",
        f"{n:08x}-aaaa-4bbb-8ccc-dddddddddddd",
        day,
        f"{day}T01:02:03",
        day[:4],
        day[:7],
        f"{100000 + n}-11-1",
        f"{10 + n % 90}.{10 + n // 90 % 90}.{100 + n % 900}",
        f"{10 + n % 70}.{n};{10 + n % 70}.5",
        f"{10 + n % 89}.{1 + n % 9}",
        str(100 + n % 900),
    ]


def candidates(scalar: Scalar, n: int) -> list[Any]:
    """Valid values, the most distinctive first."""
    if scalar.allowed is not None:
        options = list(scalar.allowed)
        return options[1:] + options[:1]
    options = {
        str: _texts(n) + _texts(n + 1),
        float: [n + 0.28125, 10 + n % 80 + 0.28125, 7.5],
        Decimal: [Decimal(f"{10 + n % 80}.{101 + 2 * (n % 400)}"), Decimal("7.5")],
        bool: [True, False],
        int: [1300 + n % 600, 2, 1, 3, 4],
    }[scalar.kind]
    return [value for value in options if scalar.problem(value) is None]


@dataclass
class Marked:
    """The documents of one format, and where each value stands."""

    binder: Binder
    documents: list[tuple[str, Any, dict[str, str]]] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    _count: int = 0
    _turns: Counter[str] = field(default_factory=Counter)

    def fill(self, cls: type, path: str, counts: dict[str, int], row: Any = None) -> Any:
        """`counts` says how many of an element to make, where that is not one."""
        plan, made = self.binder.plan(cls), self.binder.blank(cls)
        row = made if path.endswith(("Exchange", "/parameter")) else row
        turn = self._turns[path]
        self._turns[path] += 1
        passed = {name for _, names in plan.choices for name in names if name != names[turn % len(names)]}
        for slot in (slot for slot in plan.slots if slot.attribute not in passed):
            here = path if slot is plan.text else f"{path}/{slot.label}"
            if slot.cls:
                items = [self.fill(slot.cls, here, counts, row) for _ in range(counts.get(slot.name, 1))]
                setattr(made, slot.attribute, items if slot.is_list else items[0])
                continue
            self._count += 1
            mark = Mark(here, made, slot, row)
            mark.set("en" if slot.name == "lang" else candidates(slot.scalar, self._count)[0])
            self.marks += [] if slot.name == "lang" else [mark]
        self._count += 1
        if plan.wildcard:
            setattr(made, plan.wildcard, [f'<f:note xmlns:f="{FOREIGN}">q{self._count}q</f:note>'])
        if plan.any_attributes:
            setattr(made, plan.any_attributes, {f"{{{FOREIGN}}}note": f"q{self._count}q"})
        return made

    def each(self, ending: str) -> list[Mark]:
        return [mark for mark in self.marks if mark.path.endswith(ending)]

    def set(self, ending: str, *values: Any) -> None:
        """Give the fields with this ending these values in turn, where a marker would mean nothing."""
        for number, mark in enumerate(self.each(ending)):
            mark.set(values[number % len(values)])

    @contextmanager
    def only(self, rows: Collection[Any]) -> Iterator[None]:
        """For a while, EcoSpold 2's large document holds only these rows and its two products."""
        if self.binder is not es2.BINDER:
            yield
            return
        dataset = self.documents[0][1].activity_dataset[0]
        whole = dataset.flow_data
        kept = set(map(id, [*rows, *whole.intermediate_exchange[1:4:2]]))
        lists = ("intermediate_exchange", "elementary_exchange", "parameter")
        dataset.flow_data = replace(
            whole, **{n: [r for r in getattr(whole, n) if id(r) in kept] for n in lists}
        )
        yield
        dataset.flow_data = whole

    def texts(self) -> Iterator[tuple[str, str]]:
        """The root and text of each document."""
        for root, model, namespaces in self.documents:
            writing = Writing(self.binder)
            yield root, DECLARATION + writing.write(model, root, namespaces)
            assert not writing.findings, writing.findings

    def save(self, folder: Path) -> Path:
        folder.mkdir(parents=True, exist_ok=True)
        for number, (_, text) in enumerate(self.texts()):
            (folder / f"{number}.xml").write_text(text, encoding="utf-8")
        return folder


def _es1() -> Marked:
    marked = Marked(es1.BINDER)
    root = marked.fill(es1.m.EcoSpold, "ecoSpold", {"dataset": 3, "exchange": 6})
    marked.documents.append(("ecoSpold", root, {"": es1.NAMESPACE}))
    marked.set("/@uncertaintyType", 1, 2, 3, 4, 0, 1)
    marked.set("/inputGroup", 1, 4, 5)
    marked.set("/outputGroup", 0, 2, 4)
    marked.set("/@type", 5)
    marked.set("/@languageCode", "en")
    marked.set("/@localLanguageCode", "de")
    for dataset in root.dataset:
        meta, data = dataset.meta_information, dataset.flow_data[0]
        people, source = meta.administrative_information, meta.modelling_and_validation.source[0].number
        publication, person = people.data_generator_and_publication, people.person[0].number
        people.data_entry_by.person = publication.person = person
        meta.modelling_and_validation.validation.proof_reading_validator = person
        publication.reference_to_published_source = source
        for exchange in data.exchange:
            exchange.reference_to_source = source
            exchange.max_value, exchange.most_likely_value = exchange.most_likely_value, exchange.max_value
        function, product = meta.process_information.reference_function, data.exchange[1]
        function.unit, function.amount = product.unit, product.mean_value
        product.casnumber = product.formula = None
        marked.marks = [m for m in marked.marks if m.value is not None]
        data.allocation[0].reference_to_co_product = data.exchange[1].number
        data.allocation[0].reference_to_input_output = [data.exchange[0].number]
        data.allocation[0].fraction %= 100
    return marked


def _es2() -> Marked:
    marked = Marked(es2.BINDER)
    counts = {"intermediateExchange": 8, "elementaryExchange": 8, "parameter": 8, "childActivityDataset": 0}
    root = marked.fill(es2.m.EcoSpold, "ecoSpold", counts)
    marked.documents.append(("ecoSpold", root, {"": es2.NAMESPACE}))
    marked.set("intermediateExchange/outputGroup", 0, 2, 3, 5)
    marked.set("/@defaultLanguage", "en")
    marked.set("/binomial/@p", 0.28125)
    marked.set("/@majorRelease", 71)
    marked.set("/@minorRelease", 72)
    marked.set("/@majorRevision", 73)
    marked.set("/@minorRevision", 74)
    dataset = root.activity_dataset[0]
    products = dataset.flow_data.intermediate_exchange
    price = products[3].property[0].property_id = products[1].property[0].property_id
    products[3].property[0].unit_name = products[1].property[0].unit_name
    dataset.activity_description.activity.master_allocation_property_id = price
    for mark in marked.each("/variable/@name"):
        parent = next(
            m for m in reversed(marked.marks[: marked.marks.index(mark)]) if m.path.endswith("/text")
        )
        parent.set(f"{parent.value} {{{{{mark.value}}}}}")
    return marked


def _ilcd() -> Marked:
    marked = Marked(ilcd.BINDER)
    made: dict[str, list[Any]] = {}
    for cls, kind in ilcd.KINDS.items():
        for _ in range(2 if kind.folder in ("flows", "flowproperties") else 1):
            counts = {"exchange": 5, "variableParameter": 5, "flowProperty": 2}
            model = marked.fill(cls, kind.root, counts)
            made.setdefault(kind.folder, []).append(model)
            marked.documents.append((kind.root, model, {"": kind.namespace, "common": ilcd.COMMON}))
    ids = {
        name: [ilcd.information(m).data_set_information.uuid.value for m in models]
        for name, models in made.items()
    }
    product, emission = ids["flows"]
    marked.set("referenceToFlowDataSet/@refObjectId", product, product, emission, emission, emission)
    marked.set("referenceToFlowPropertyDataSet/@refObjectId", *ids["flowproperties"])
    marked.set("referenceToReferenceUnitGroup/@refObjectId", *ids["unitgroups"])
    marked.set("referencesToDataSource/referenceToDataSource/@refObjectId", *ids["sources"])
    marked.set("dataEntryBy/referenceToPersonOrEntityEnteringTheData/@refObjectId", *ids["contacts"])
    marked.set("LCIMethod/typeOfDataSet", "Product flow", "Elementary flow")
    marked.set("/exchangeDirection", "Output", "Output", "Input", "Output", "Output")
    marked.set("/uncertaintyDistributionType", "log-normal", "normal", "triangular", "uniform", "undefined")
    for kind in ilcd.KINDS.values():
        marked.set(f"{kind.root}/@version", "1.1")
    numbers = [mark.value for mark in marked.each("exchange/@dataSetInternalID")]
    marked.set("/referenceToReferenceFlow", numbers[0])
    marked.set("/@internalReferenceToCoProduct", numbers[1])
    marked.set("/referenceToVariable", *(mark.value for mark in marked.each("variableParameter/@name")))
    marked.set(
        "/referenceToReferenceFlowProperty",
        *(m.value for m in marked.each("flowProperty/@dataSetInternalID")[::2]),
    )
    marked.set("/referenceToReferenceUnit", marked.each("unit/@dataSetInternalID")[0].value)
    for flow in made["flows"]:
        flow.flow_properties.flow_property[0].mean_value = 1.0
    return marked


def marked_documents(format_name: str) -> Marked:
    return {"es1": _es1, "es2": _es2, "ilcd": _ilcd}[format_name]()
