"""The two passes over an input, with a Brightway database as their output."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from lcaconv.brightway import lowering, nodes, project, steps, storing
from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.vocabulary import Data, Key
from lcaconv.driver.registry import traits_of
from lcaconv.errors import InputError, UsageError
from lcaconv.flowlists.glad import read_mapping
from lcaconv.flowlists.translator import Translator
from lcaconv.format_table import FORMATS
from lcaconv.pipeline.input_reader import InputReader
from lcaconv.pipeline.links import Receiver
from lcaconv.pipeline.options import Options, PathLike
from lcaconv.pipeline.output_writer import OutputWriter
from lcaconv.pipeline.system_check import checked_linker
from lcaconv.pivot import compartments, units
from lcaconv.pivot.base import DataSet, plain
from lcaconv.pivot.flow import Flow
from lcaconv.reporting.entries import Kind, Log
from lcaconv.reporting.report import UnmappedFlow


class Destination:
    """The databases of one import, checked before anything is read."""

    def __init__(self, database: str, biosphere: str | None, background: list[str], force: bool) -> None:
        storing.check_name(database, force)
        for name in background if biosphere is None else [biosphere, *background]:
            project.require(name)
        self._database, self._background, self._force = database, background, force
        self._biosphere = biosphere or project.find_biosphere(background)
        self._beside = storing.name_beside(database)
        if used := {database, self._beside} & {self._biosphere, *background}:
            raise UsageError(f"{used.pop()!r} cannot be written and be the biosphere or background at once.")
        # The pivot's own format, for which no step bends anything.
        self._target = next(row for row in FORMATS.values() if traits_of(row).holds_everything)
        self._flows: list[Flow] = []
        self._listed: dict[str, lowering.Listed] = {}
        for node in project.nodes_of(self._biosphere) if self._biosphere else ():
            if node.get("type") not in (*v.PROCESS_TYPES[:-1], "product"):
                self._list(node)
        if biosphere and not self._flows:
            raise UsageError(f"The database {biosphere!r} has no elementary flows, so it is no biosphere.")

    def _list(self, node: Data) -> None:
        flow = nodes.elementary_flow(node)._with(id=node["code"])
        levels = tuple(flow.compartment)
        is_open = compartments.is_land_transformation(levels, flow.unit) or not compartments.medium(levels)
        self._flows.append(flow)
        self._listed[flow.id] = lowering.Listed(flow.unit, None if is_open else v.side_of(node))

    def options(self, mapping: PathLike | None, ignore_carry: bool) -> Options:
        options = Options(self._target, profile=steps.PROFILE, ignore_carry=ignore_carry, remainders=False)
        if self._biosphere:
            rows = read_mapping(Path(mapping)) if mapping else []
            options.flow_list, options.translator = self._biosphere, Translator.onto(self._flows, rows)
        elif mapping:
            raise UsageError("The project has no biosphere database that the mapping file could lead to.")
        return options

    def _admit_background(self, reader: InputReader) -> dict[str, Key]:
        """Where two databases have one id, the first wins. Processes of a lookup are not in the project."""
        reader.lookup_heads.clear()
        keys: dict[str, Key] = {}
        known = project.Nodes()
        for name in self._background:
            for node, maker, key in known.makers(name):
                if keys.setdefault(maker.id, key) is key:
                    reader.roster.admit([], [], [nodes.head_of(node, maker)])
        return keys

    def write(self, reader: InputReader) -> None:
        report, catalogue = reader.report, reader.catalogue
        if not reader.heads:
            raise InputError("The input has no process, so there is no database to write.")
        background = self._admit_background(reader)
        flow_units = _flow_units(catalogue.objects())
        linker = checked_linker(reader.roster, catalogue, Receiver(must_solve=True), report)
        context = lowering.Context(
            *(self._database, self._beside, self._biosphere, self._listed, reader.roster.all_heads()),
            *(background, flow_units, catalogue.wastes, linker, self._target),
        )
        unmapped: dict[Key, Data] = {}
        with storing.storing(self._database, self._beside, self._force, reader.scratch) as store:
            for result in reader.workers.map(lowering.lower_batch, context, reader.tasks()):
                report._add(result.entries or [])
                for node, edges in result.processes:
                    store.add(node, edges)
                for key, node in result.extra.items():
                    made = {"input": key, "output": key, "type": "production", "amount": 1.0}
                    store.add(node, [made] if node.get(v.CUT_OFF) else [])
                    if not (self._biosphere or node.get(v.CUT_OFF)):
                        unmapped.setdefault(key, node)
                report.processes += len(result.processes)
                reader.progress(report.processes / len(reader.heads))
            self._report_flows(reader, unmapped.values())
            _report_left_out(reader)

    def _report_flows(self, reader: InputReader, unmapped: Iterable[Data]) -> None:
        OutputWriter(reader, self._target, Path()).report_flows()
        reader.report.flow_list = self._biosphere
        reader.report.unmapped_flows += [
            UnmappedFlow(n["flow"], n["name"], n["categories"], v.short_unit(n["unit"]), "no biosphere", ())
            for n in unmapped
        ]


def _flow_units(items: Iterable[DataSet]) -> dict[str, list[str | None]]:
    found: dict[str, list[str | None]] = {}
    for flow in (item for item in items if isinstance(item, Flow)):
        known = found.setdefault(flow.id, [])
        if not any(units.factor(flow.unit, unit) for unit in known):
            known.append(flow.unit)
    return found


def _report_left_out(reader: InputReader) -> None:
    log = Log()
    for name in reader.attachments:
        log.add(Kind.LOST, "external document", "Brightway has no place for files", name)
    for item in reader.unused():
        if isinstance(item, Flow):
            log.add(Kind.SKIPPED, "flow", "no process uses it", plain(item.name))
    reader.report._add(log.entries())
