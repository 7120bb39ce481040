"""The standing sources and contacts of converted data sets: the formats, the original, and its method."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

from lcaconv.converter_kit.layout import Head
from lcaconv.converter_kit.system_models import UNDEFINED, system_model
from lcaconv.converters.ilcd import values
from lcaconv.converters.ilcd.classifications import lower_classifications
from lcaconv.format_table import FORMATS
from lcaconv.formats.ilcd import information
from lcaconv.formats.ilcd.models import ilcd_common_groups as c
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import units
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Classification
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Process
from lcaconv.pivot.references import Contact, Source


class Standing(NamedTuple):
    source: Source
    category: str
    """Its class in ILCD's own system."""
    contact: Contact | None = None


# Ids and versions are those of the ILCD 1.1 reference data.
_REFERENCE_VERSION = 2
_JRC = Contact(
    id="d0d5f8bb-9311-49d1-9e30-2f20a6977f4f",
    version=[1, 0, 1],
    name={"en": "European Platform on Life Cycle Assessment, European Commission, Joint Research Centre"},
    short_name={"en": "EPLCA project team"},
    is_organisation=True,
)
_ECOINVENT = Contact(
    id="631b917e-eb39-4d0f-aae6-98c805513b2f",
    version=[1],
    name={"en": "Swiss Centre for Life Cycle Inventories"},
    short_name={"en": "ecoinvent Centre"},
    is_organisation=True,
)
_FORMATS = "Data set formats"
_ILCD = Standing(
    Source(
        id="a97a0155-0234-4b87-b4ce-a45da52f2a40",
        version=[1],
        name={"en": "ILCD format"},
        citation="European Commission, Joint Research Centre: ILCD data format, version 1.1",
    ),
    _FORMATS,
    _JRC,
)
_METHOD = Standing(
    Source(
        id=derive_id("source", "ecoinvent report 1 (v3)"),
        version=[1],
        name={"en": "ecoinvent 3: Overview and methodology"},
        citation="Weidema, B. P. et al. (2013): Overview and methodology. Data quality guideline for the "
        "ecoinvent database version 3. Ecoinvent Report 1 (v3). St. Gallen: The ecoinvent Centre",
    ),
    "Publications and communications",
    _ECOINVENT,
)


def published_version(key: str) -> list[int]:
    """Of a flow property or unit group of the reference data. Empty for any other."""
    return [_REFERENCE_VERSION] if units.reference_quantity(key) or units.group_units(key) else []


def _origin(origin: str | None) -> tuple[Standing, Standing] | None:
    """The format that a process came in, and the data set that it was there."""
    if (row := FORMATS.get(origin or "")) is None:
        return None
    keeper = _ECOINVENT if row.title.startswith("EcoSpold") else None
    name = f"{row.title} format"
    form = Source(id=derive_id("source", "format", row.name), version=[1], name={"en": name}, citation=name)
    original = Source(
        id=derive_id("source", "original", row.name),
        version=[1],
        name={"en": f"Original data set in {row.title}"},
        citation=f"The data set of the same name in {row.title}, converted with lcaconv",
    )
    return Standing(form, _FORMATS, keeper), Standing(original, "Databases")


def _follows_ecoinvent(name: str) -> bool:
    """Only a data set in one of the system models that the report defines."""
    model = system_model(name)
    return bool(model and model.id and model != system_model(UNDEFINED))


def standing_data_sets(heads: Iterable[Head]) -> list[DataSet]:
    """What the converted ones among these processes refer to."""
    kinds = dict.fromkeys((head.origin, head.system_model or "") for head in heads if head.origin != "ilcd")
    found = [_ILCD] if kinds else []
    for origin, model in kinds:
        found += [*(_origin(origin) or ()), *([_METHOD] if _follows_ecoinvent(model) else [])]
    items: list[DataSet | None] = [item for standing in found for item in (standing.source, standing.contact)]
    return list({item.id: item for item in items if item}.values())


def _known() -> dict[str, Standing]:
    every = [_ILCD, _METHOD, *(standing for name in FORMATS for standing in _origin(name) or ())]
    return {standing.source.id: standing for standing in every}


def complete_source(model: Any, item: DataSet) -> None:
    """Give the data set of a standing source its class and its contact."""
    if standing := _known().get(item.id):
        about = information(model).data_set_information
        classes = lower_classifications([Classification(system="ILCD", levels=[standing.category])], True)
        about.classification_information = c.ClassificationInformationType(classification=classes)
        if contact := standing.contact:
            about.reference_to_contact = [
                values.refer(values.Reference, "contacts", contact.id, contact.name, [])
            ]


def _refer(standing: Standing, cls: Any = values.Reference) -> Any:
    # Without a version, since the input may hold its own copy.
    return values.refer(cls, "sources", standing.source.id, standing.source.name, [])


def _sections(x: m.ProcessDataSet) -> tuple[Any, Any]:
    administration, modelling = x.administrative_information, x.modelling_and_validation
    return administration and administration.data_entry_by, modelling and modelling.lcimethod_and_allocation


def add_references(x: m.ProcessDataSet, process: Process) -> None:
    """To a data set that is converted into ILCD."""
    entry, method = _sections(x)
    if entry and (origin := _origin(process.origin)) and process.origin != "ilcd":
        entry.reference_to_data_set_format.append(_refer(origin[0]))
        entry.reference_to_converted_original_data_set_from = _refer(
            origin[1], c.ReferenceToConvertedOriginalDataSetFrom
        )
    if method and _follows_ecoinvent(plain(process.modelling.system_model)):
        method.reference_to_lcamethod_details.append(_refer(_METHOD))


def take_references(x: m.ProcessDataSet) -> None:
    """Undo `add_references`."""
    (entry, method), known = _sections(x), _known().keys() - {_ILCD.source.id}
    if entry:
        formats, original = (
            entry.reference_to_data_set_format,
            entry.reference_to_converted_original_data_set_from,
        )
        formats[:] = [reference for reference in formats if reference.ref_object_id not in known]
        if original and original.ref_object_id in known:
            entry.reference_to_converted_original_data_set_from = None
    if method:
        method.reference_to_lcamethod_details = own_methods(method.reference_to_lcamethod_details)


def own_methods(references: list[values.Reference]) -> list[values.Reference]:
    """Without the standing one, which only restates the system model."""
    return [reference for reference in references if reference.ref_object_id != _METHOD.source.id]


def format_reference() -> values.Reference:
    reference: values.Reference = _refer(_ILCD)
    return reference
