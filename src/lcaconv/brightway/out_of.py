"""A database of the current project as an inventory."""

from __future__ import annotations

from lcaconv.brightway import project
from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.lifting import Lifter
from lcaconv.brightway.nodes import elementary_flow
from lcaconv.inventory import Inventory
from lcaconv.pipeline.catalogue import Catalogue, identity
from lcaconv.pipeline.first_pass import failure
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.references import Contact, Source
from lcaconv.reporting.entries import Kind, Log


def read_database(database: str) -> Inventory:
    project.require(database)
    inventory, lifter, catalogue = Inventory(), Lifter(database), Catalogue()
    flows = []
    for node in project.nodes_of(database):
        kind, name = node.get("type"), str(node.get("name") or node["code"])
        log = Log(database, name, node["code"])
        try:
            if kind in v.PROCESS_TYPES or (
                kind == "multifunctional" and not node.get("mf_was_once_allocated")
            ):
                if not (node.get(v.CUT_OFF) and lifter.is_cut_off((database, node["code"]))):
                    process = lifter.process(node, log)
                    catalogue.add(process)
                    inventory.processes.append(process)
            elif kind in v.FLOW_TYPES:
                flows.append(elementary_flow(node))
            elif kind != "product":
                log.add(Kind.SKIPPED, "node", "Brightway calculates no node of this type", kind)
        except Exception as error:
            log = failure(database, error, name)
        inventory.report._add(log.entries())
    for item in {identity(item): item for item in reversed([*catalogue.objects(), *flows])}.values():
        if isinstance(item, Flow):
            inventory.flows.append(item)
        elif isinstance(item, Source):
            inventory.sources.append(item)
        elif isinstance(item, Contact):
            inventory.contacts.append(item)
    inventory.report.processes = len(inventory.processes)
    return inventory
