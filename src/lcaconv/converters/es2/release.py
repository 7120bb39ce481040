"""The folder MasterData: its lists to pivot objects, and back to files that pass ecoinvent's schemas."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lcaconv.converter_kit.interface import File
from lcaconv.converter_kit.library import Library
from lcaconv.converter_kit.xml_remainder import Remainder, additions
from lcaconv.converters.es2 import master_data, values
from lcaconv.converters.es2.known_ids import KnownIds
from lcaconv.formats.binder import Writing
from lcaconv.formats.binder.writing import DECLARATION
from lcaconv.formats.es2 import BINDER, NAMESPACE
from lcaconv.formats.es2.master_rules import fit_lists
from lcaconv.formats.es2.models import schema as m
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Property
from lcaconv.pivot.ids import derive_id
from lcaconv.reporting.entries import Kind, Log

T = m.Tstring32000
_ENTRY = "masterData"
_REMAINDER = Remainder(BINDER, {m.MasterFlowProperty: "property_id"})
_FILES = {
    "unit": "Units",
    "activity_name": "ActivityNames",
    "company": "Companies",
    "person": "Persons",
    "source": "Sources",
    "property": "Properties",
    "intermediate_exchange": "IntermediateExchanges",
    "elementary_exchange": "ElementaryExchanges",
}
"""The file for each list. Its root is named ``valid`` and the same."""
_CONTEXT = "lcaconv"


def lift(x: m.MasterData, library: Library, log: Log) -> Iterator[DataSet | Property]:
    """Each entry, with what the pivot has no field for as its remainder."""
    for item, entry in master_data.lift_entries(x, library):
        if isinstance(item, Property):
            # No data set holds a property as such, so nothing could carry the rest of it.
            rest = [
                *(text.value for text in entry.comment),
                *entry.any_attributes.values(),
                *entry.any_element,
            ]
            for value in filter(None, rest):
                log.add(Kind.LOST, "masterData/property", "only its name and unit are converted", value)
        else:
            if (about := getattr(entry, "product_information", None)) and not about.image_url:
                entry.product_information = None
            if changes := additions(_REMAINDER.measure(master_data.entry_of(item), entry, _ENTRY)):
                item.remainder = {"es2": changes}
        yield item


def _lists(shared: Iterable[DataSet], known: KnownIds) -> m.MasterData:
    """Of entries with one id, the first counts."""
    x = m.MasterData()
    seen: set[tuple[str, str | None]] = set()
    for item in shared:
        field = master_data.list_of(item)
        if field and (key := (field, values.lower_id(item.id))) not in seen:
            seen.add(key)
            entry = _REMAINDER.restore(master_data.entry_of(item), item.remainder.get("es2", []), _ENTRY)
            getattr(x, field).append(entry)
    properties: dict[str | None, m.MasterProperty] = {}
    for flow in (*x.intermediate_exchange, *x.elementary_exchange):
        known.unit(flow)
        known.classes(flow.classification)
        known.compartment(flow.compartment)
        for p in flow.property:
            p.property_id = known.better(p.property_id or "", "property", p.name, p.unit_name)
            entry = m.MasterProperty(id=p.property_id, name=list(p.name), unit_name=list(p.unit_name))
            known.unit(properties.setdefault(p.property_id, entry))
    x.property = [properties[key] for key in sorted(properties, key=str)]
    master_data.add_units(x)
    return x


def files(
    shared: Iterable[DataSet], activities: Iterable[str], known: KnownIds, only_products: bool
) -> Iterator[File]:
    """`only_products` is for bw2io, which takes all that stands in the list of products for one."""
    lists = _lists(shared, known)
    names = {master_data.name_id(name): name for name in activities}
    lists.activity_name = [
        m.MasterName(id=key, name=[T(value=name, lang="en")]) for key, name in names.items()
    ]
    fit_lists(lists)
    # The schemas allow no empty list.
    for field, name in (pair for pair in _FILES.items() if getattr(lists, pair[0])):
        model = m.MasterData(
            major_release="3",
            minor_release="0",
            context_id=derive_id("context", _CONTEXT),
            context_name=[T(value=_CONTEXT, lang="en")],
        )
        if only_products and field == "intermediate_exchange":
            model.context_name = []
        setattr(model, field, getattr(lists, field))
        text = Writing(BINDER).write(model, "valid" + name, {"": NAMESPACE})
        yield File(f"MasterData/{name}.xml", DECLARATION + text)
