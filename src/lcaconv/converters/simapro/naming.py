"""The names of products and substances in one output. SimaPro tells them apart by nothing else."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from lcaconv.converter_kit.layout import Head, Layout, Product
from lcaconv.converter_kit.texts import flatten
from lcaconv.converters.simapro.amounts import LANGUAGE
from lcaconv.converters.simapro.lift_exchanges import product_id
from lcaconv.converters.simapro.substances import section_of
from lcaconv.converters.simapro.unit_names import lower_unit
from lcaconv.formats.simapro.cells import writable
from lcaconv.pivot import product_names
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.reporting.entries import Kind, Log

NO_NAME = "unnamed"


class Listed(NamedTuple):
    """What a file says once of a substance, for all its subcompartments."""

    quantity: str
    cas: str
    comment: str

    @classmethod
    def of(cls, flow: Flow, unit: str | None) -> Listed:
        cas = flow.cas.zfill(11) if flow.cas else ""
        return cls(lower_unit(unit).definition.quantity, cas, flatten(flow.comment, LANGUAGE) or "")


@dataclass
class SimaProLayout(Layout):
    products: dict[tuple[str, str], str] = field(default_factory=dict)
    """By the ids of process and flow."""
    unprovided: dict[tuple[str, str], str] = field(default_factory=dict)
    """For inputs without a provider, by the id of the flow and its quantity."""
    substances: dict[str, str] = field(default_factory=dict)
    """By the flow's name in lower case, where that is not what is written."""
    listed: dict[tuple[str, str], Listed] = field(default_factory=dict)
    """By section and written name in lower case."""


def one_line(text: str) -> str:
    return writable(text).replace("\n", " ") or NO_NAME


def is_library_product(flow_id: str, name: str) -> bool:
    """Whether the name is already the one by which a SimaPro database knows the product."""
    parts = product_names.parse(name)
    return flow_id == product_id(name) or bool(parts and parts.system_model)


def _candidates(head: Head, product: Product) -> list[str]:
    """From the plainest name to the fullest."""
    if is_library_product(product.flow_id, product.name) or "{" in product.name:
        name = product.name
    else:
        name = product_names.compose(
            product.name, head.location, head.name, head.system_model, head.aggregated
        )
    return [one_line(name), one_line(name if head.name in name else f"{name} | {head.name}")]


def _numbered(name: str) -> Iterator[str]:
    """The number stands before the place, so that the pattern holds."""
    yield name
    product, brace, rest = name.partition(" {")
    number = 1
    while True:
        number += 1
        yield f"{product} #{number}{brace}{rest}"


class _Names:
    def __init__(self, log: Log) -> None:
        self._taken: set[str] = set()
        self._next: dict[str, Iterator[str]] = {}
        self._log = log

    def reserve(self, name: str) -> None:
        self._taken.add(name.lower())

    def unique(self, wanted: str) -> str:
        names = self._next.setdefault(wanted.lower(), _numbered(wanted))
        name = next(name for name in names if name.lower() not in self._taken)
        self.reserve(name)
        if name != wanted:
            self._log.add(Kind.CHANGED, "flow.name", "numbered, as SimaPro would take it for another", name)
        return name


def lay_out(used: list[DataSet], layout: Layout, log: Log) -> SimaProLayout:
    made = SimaProLayout(**vars(layout))
    flows = [item for item in used if isinstance(item, Flow)]
    names = _Names(log)
    _name_products(made, names)
    provided = {flow_id for _, flow_id in made.products}
    technosphere = [flow for flow in flows if flow.kind != "elementary"]
    for flow in technosphere:
        if flow.id not in provided and is_library_product(flow.id, flow.label):
            names.reserve(one_line(flow.label))
    for flow in technosphere:
        key = flow.id, lower_unit(flow.unit).definition.quantity
        if key not in made.unprovided and not is_library_product(flow.id, flow.label):
            made.unprovided[key] = names.unique(unprovided_name(flow, flow.id in provided))
    _name_substances(made, [flow for flow in flows if flow.kind == "elementary"], _Names(log))
    return made


def unprovided_name(flow: Flow, has_producers: bool = False) -> str:
    place = f" {{{flow.location}}}" if flow.location and "{" not in flow.label else ""
    return one_line(f"{flow.label}{', provider not chosen' if has_producers else ''}{place}")


def _name_products(layout: SimaProLayout, names: _Names) -> None:
    options = {
        (head.id, product.flow_id): (
            _candidates(head, product),
            is_library_product(product.flow_id, product.name),
        )
        for head in layout.heads.values()
        for product in head.products
    }
    wanted = Counter(candidates[0].lower() for candidates, _ in options.values())
    # Names that SimaPro gave come first, and then all that need no number.
    chosen = {key: c[0 if is_own or wanted[c[0].lower()] == 1 else 1] for key, (c, is_own) in options.items()}
    for key in sorted(chosen, key=lambda key: not options[key][1]):
        layout.products[key] = names.unique(chosen[key])


def _name_substances(layout: SimaProLayout, flows: list[Flow], names: _Names) -> None:
    labels = {flow.label.lower(): flow.label for flow in reversed(flows)}
    changed = sorted(label for label in labels.values() if one_line(label) != label)
    for label in labels.values():
        if one_line(label) == label:
            names.reserve(label)
    layout.substances = {label.lower(): names.unique(one_line(label)) for label in changed}
    alike: dict[tuple[str, str], list[Listed]] = {}
    for flow in flows:
        name = layout.substances.get(flow.label.lower(), flow.label).lower()
        for section in {section_of(tuple(flow.compartment), flow.unit, side)[0] for side in (False, True)}:
            alike.setdefault((section, name), []).append(Listed.of(flow, flow.unit))
    for key, all_listed in alike.items():
        first = min(all_listed, key=lambda listed: listed.quantity != "Mass")
        numbers = {listed.cas for listed in all_listed} - {""}
        layout.listed[key] = first._replace(cas=numbers.pop() if len(numbers) == 1 else "")
