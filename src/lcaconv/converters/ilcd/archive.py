"""The data sets of an ILCD archive beside its processes: everything that those refer to."""

from __future__ import annotations

from collections.abc import Iterator

from lcaconv.converter_kit.interface import File, Lowering
from lcaconv.converters.ilcd import datasets, index_files, lower_supporting_datasets, provenance, values
from lcaconv.converters.ilcd.lower_exchanges import IlcdLayout, flow_key
from lcaconv.converters.ilcd.quantities import Shelf, measured
from lcaconv.formats.ilcd import KINDS
from lcaconv.formats.ilcd.models.ilcd_flow_data_set import FlowDataSet
from lcaconv.pivot.base import DataSet
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import as_uuid, derive_id
from lcaconv.reporting.entries import Kind, Log


def shared_documents(used: list[DataSet], unused: list[DataSet], layout: IlcdLayout, log: Log) -> list[File]:
    """The path and text of each. The layout learns the id that each flow is written under."""
    # Copies, since an object can be in both lists and is told by its identity here.
    unused = [item._with() for item in unused]
    shared = used + unused
    shelf = Shelf(shared)
    # Real archives hold several files with one UUID and version. Each is written again.
    own_files = {id(item) for item in unused if "ilcd" in item.remainder}
    models: list[tuple[DataSet, object]] = [
        (flow, lower_supporting_datasets.lower_flow(flow, shelf, layout.options.one_deviation, log))
        for flow in _flows([item for item in shared if isinstance(item, Flow)], own_files, layout, log)
    ]
    # A stand-in for an absent source or contact would shadow the real one in the receiving database.
    others = [item for item in shared if not (isinstance(item, Flow) or getattr(item, "absent", False))]
    stated = {(type(item), as_uuid(item.id)) for item in others}
    needed: list[DataSet] = [*shelf.quantities.values(), *shelf.groups.values()]
    standing = provenance.standing_data_sets(layout.heads.values())
    needed += standing
    made = [item for item in needed if (type(item), as_uuid(item.id)) not in stated]
    for item in made:
        item.version = item.version or provenance.published_version(item.id)
    versions = {item.id: values.lower_version(item.version) for item in made if item.version}
    seen = set()
    for item in others + made:
        if (key := (type(item), item.id, *item.version)) not in seen or id(item) in own_files:
            seen.add(key)
            models.append((item, lower_supporting_datasets.LOWER[type(item)](item)))
    files: dict[str, str] = {}
    for item, model in models:
        path = f"ILCD/{KINDS[type(model)].folder}/{as_uuid(item.id)}"
        if f"{path}.xml" in files:
            path += "_" + values.lower_version(item.version)
        while f"{path}.xml" in files:
            path += "_"
        context = Lowering(layout, log, native="ilcd" in item.remainder)
        restored = datasets.with_remainder(model, item.remainder.get("ilcd", []), item, context)
        index_files.add_addresses(restored)
        if isinstance(item, Flow):
            _add_versions(restored, versions)
        if any(item is other for other in standing):
            provenance.complete_source(restored, item)
        files[f"{path}.xml"] = datasets.write(restored, context)
    return [File(*pair) for pair in files.items()]


def _add_versions(model: FlowDataSet, versions: dict[str, str]) -> None:
    """To the references to flow properties that were not in the input."""
    for row in model.flow_properties.flow_property if model.flow_properties else ():
        reference = row.reference_to_flow_property_data_set
        reference.version = reference.version or versions.get(reference.ref_object_id or "")


def _flows(flows: list[Flow], own_files: set[int], layout: IlcdLayout, log: Log) -> Iterator[Flow]:
    meanings: dict[str, tuple[str, bool]] = {}
    versions: dict[str, set[tuple[int, ...]]] = {}
    for flow in flows:
        key = flow_key(flow, measured(flow, flow.unit).quantity)
        if id(flow) in own_files:
            # Under its first id, one that got a flow of its own would hide the other.
            if layout.flows.get(key, (flow.id,))[0] == flow.id:
                yield flow
        elif key not in layout.flows:
            seen = versions.setdefault(flow.id, set())
            if meanings.setdefault(flow.id, key[2:]) != key[2:] and (key[1] in seen or not flow.quantity):
                message = "it is used with units of two dimensions, so the second got a flow of its own"
                log.add(Kind.CHANGED, "flow", message, flow.label)
                flow = flow._with(id=derive_id(flow.id, *key[2:]), remainder={})
            seen.add(key[1])
            layout.flows[key] = (flow.id, flow.declared_amount)
            yield flow
