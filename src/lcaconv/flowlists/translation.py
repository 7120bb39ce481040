"""The step on the pivot that moves a process's elementary flows to another list, and back."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any, NamedTuple

from lcaconv.flowlists.results import Match
from lcaconv.flowlists.translator import Translator, as_elementary
from lcaconv.memo import NO_MEMO, Memo, Table
from lcaconv.pivot.compartments import is_ilcd, is_land_transformation
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.original import Original
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.rescale import Restatement, opposite, restate, scaled
from lcaconv.pivot.scope import has_refs
from lcaconv.pivot.shapes import Shape, own_shape, stands_alone
from lcaconv.reporting.entries import Entry, Kind, Log

FIELD = "exchange.flow"
_UNTYPED = {"stated_property": None, "stated_unit": None}
_concerned = itemgetter("unit", "direction", "location", *_UNTYPED)
"""All of an exchange, beside its flow, that decides its move."""


class UnmappedFlow(NamedTuple):
    flow: Flow
    unit: str | None
    reason: str
    candidates: tuple[str, ...]


class _Move(NamedTuple):
    """What becomes of the exchanges of one flow."""

    flow: Flow
    changes: dict[str, Any]
    missed: tuple[str, Flow] | None = None
    """Why it counts as unmapped, and the flow to find candidates for."""
    assumed: tuple[str, ...] = ()
    restatement: Restatement | None = None
    affects_formulas: bool = False


def describe(flow: Flow) -> str:
    return f"{flow.label} [{'/'.join(flow.compartment)}]" if flow.compartment else flow.label


@dataclass
class Outcomes:
    """What became of each distinct flow. A match is reported once, not for every data set."""

    matched: dict[tuple[str, str | None], list[Entry]] = field(default_factory=dict)
    unmapped: dict[tuple[str, str | None], UnmappedFlow] = field(default_factory=dict)


def untranslated(process: Process) -> Process:
    """The process with the flows that it had at first. Amounts that were edited since stay edited."""
    if process.flow_list is None:
        return process
    moved = {e.id: e.original for e in process.exchanges if e.original and _goes_back(e)}

    def stands_in(key: str) -> bool:
        """Whether a parameter took over from an amount or a property that gets its name back."""
        exchange, _, part = key.partition("/")
        return exchange in moved and (bool(part) or moved[exchange].amount is not None)

    parameters = [p for p in process.parameters if not stands_in(p.id or "")]
    return process._with(
        flow_list=None, parameters=parameters, exchanges=list(map(_untranslated, process.exchanges))
    )


def _goes_back(exchange: Exchange) -> bool:
    """Not if its location was edited, since the first flow would bring the old one back."""
    was = exchange.original
    return was is not None and was.flow is not None and was.place in (None, exchange.location)


def _untranslated(exchange: Exchange) -> Exchange:
    was = exchange.original
    if was is None or not _goes_back(exchange):
        # What was turned without a change of flow is for the linker to turn back.
        return exchange._with(original=None) if was and not (was.turned and was.flow is None) else exchange
    back = scaled(exchange, 1 / was.factor)._with(
        flow=was.flow,
        unit=was.unit,
        direction=opposite(exchange.direction) if was.turned else exchange.direction,
        stated_property=was.stated_property or exchange.stated_property,
        stated_unit=was.stated_unit or exchange.stated_unit,
        location=was.location if was.place else exchange.location,
        original=None,
    )
    if was.amount is None:
        return back
    if exchange.uncertainty == (was.uncertainty and was.uncertainty.scaled(was.factor)):
        back = back._with(uncertainty=was.uncertainty)
    if math.isclose(back.amount, was.amount, rel_tol=1e-13):
        return back._with(amount=was.amount, variable=was.variable, formula=was.formula)
    return back._with(variable=was.variable, formula=None if was.variable else back.formula)


def with_elementary_flows(process: Process, name: str) -> Process:
    """Absent flows that are described as elementary become that, though no flow is moved."""
    known = {
        e.id: flow
        for e in process.exchanges
        if e.flow.absent and e.flow.kind != "elementary" and not e.reference
        if (flow := as_elementary(e.flow, None))
    }
    if not known:
        return process
    exchanges = [e._with(**_unmoved(e, known.get(e.id))) for e in process.exchanges]
    return process._with(flow_list=name, exchanges=exchanges)


def _unmoved(exchange: Exchange, elementary: Flow | None) -> dict[str, object]:
    if elementary is None:
        return {"original": Original()}
    was = Original(flow=exchange.flow, unit=exchange.unit)
    return {"flow": elementary, "unit": exchange.unit or elementary.unit, "original": was}


def translated(
    process: Process,
    translator: Translator,
    name: str,
    outcomes: Outcomes,
    log: Log,
    only: set[str] | None = None,
    memo: Memo = NO_MEMO,
) -> Process:
    """Move the elementary exchanges, or those with the given ids. Each notes what it was."""
    moves: Table[_Move] = memo.table("moves")
    step, may_be_used = memo.token("moves"), has_refs(process)
    restatements: dict[str, Restatement] = {}
    changes: dict[str, dict[str, object] | Shape] = {}
    for exchange in process.exchanges:
        if only is not None and exchange.id not in only:
            continue
        shape = None if may_be_used else own_shape(exchange)
        if (known := None if shape is None else shape.get(step)) is None:
            flow = exchange.flow
            if exchange.reference or not (flow.kind == "elementary" or flow.absent):
                continue
            move = moves[key := (flow.id, _concerned(exchange.__dict__))]
            if move is None or move.flow is not flow:
                move = moves.keep(key, _move(exchange, translator, outcomes, log.file))
            known = move, move.changes
            if (to := move.restatement) and (move.affects_formulas or may_be_used):
                restatements[exchange.id] = to
                if to.factor != 1:
                    known = (
                        move,
                        move.changes | {"original": _with_amount(move.changes["original"], exchange)},
                    )
            elif shape is not None:
                known = shape[step] = move, Shape(exchange._with(**move.changes))
        move, changes[exchange.id] = known
        if move.missed:
            _note_unmapped(exchange, move.missed[0], move.missed[1], translator, outcomes, log)
        for assumption in move.assumed:
            log.add(Kind.ASSUMED, FIELD, assumption, describe(exchange.flow))
    if not changes:
        return process
    process = restate(process, restatements)
    return process._with(
        flow_list=name, exchanges=[_changed(e, changes.get(e.id)) for e in process.exchanges]
    )


def _changed(exchange: Exchange, changes: dict[str, object] | Shape | None) -> Exchange:
    if isinstance(changes, Shape):
        return changes.exchange(exchange.id, exchange.amount)
    return exchange._with(**changes) if changes else exchange


def _move(exchange: Exchange, translator: Translator, outcomes: Outcomes, file: str) -> _Move:
    flow, unit = exchange.flow, exchange.unit
    found = translator.match(flow, unit, exchange.direction == "input")
    if not isinstance(found, Match):
        known = translator.elementary(flow) if flow.kind != "elementary" else None
        return _Move(flow, _unmoved(exchange, known), (found.reason, flow))
    is_same = found.unchanged and found.flow.label == flow.label and found.unit == unit
    missed = None
    if found.unlisted:
        missed = f"the mapping file leads to '{found.flow.label}', which is not known on the list", found.flow
    elif (flow.id, unit) not in outcomes.matched:
        outcomes.matched[flow.id, unit] = [] if is_same else _entries(flow, unit, found, file)
    if is_same:
        return _Move(flow, {"original": Original()}, missed, found.assumed)
    was = _original(exchange, found)
    direction = opposite(exchange.direction) if was.turned else exchange.direction
    to = Restatement(found.factor, found.unit, direction, translator.described(found, flow))
    changes: dict[str, Any] = {"original": was, "location": was.place or exchange.location, **_UNTYPED}
    changes |= {"flow": to.flow, "unit": to.unit, "direction": direction}
    return _Move(flow, changes, missed, found.assumed, to, to.factor != 1 or not stands_alone(flow))


def _with_amount(was: Any, exchange: Exchange) -> Any:
    return was._with(
        **{name: getattr(exchange, name) for name in ("amount", "variable", "formula", "uncertainty")}
    )


def _original(exchange: Exchange, found: Match) -> Original:
    was = Original(flow=exchange.flow, unit=exchange.unit, factor=found.factor, turned=found.turned)
    was.stated_property, was.stated_unit = exchange.stated_property, exchange.stated_unit
    levels = tuple(found.flow.compartment)
    if is_land_transformation(levels, found.unit) and not found.unchanged:
        # EF makes a transformation to a use an output. Everywhere else, both ways are inputs.
        is_output = is_ilcd(levels) and found.flow.label.lower().startswith("to ")
        was.turned = is_output != (exchange.direction == "output")
    place = found.place or (None if exchange.location else exchange.flow.location)
    if place and place != exchange.location:
        was.place, was.location = place, exchange.location
    return was


def _note_unmapped(
    exchange: Exchange, reason: str, asked: Flow, translator: Translator, outcomes: Outcomes, log: Log
) -> None:
    flow = exchange.flow
    if (key := (flow.id, exchange.unit)) not in outcomes.unmapped:
        near = translator.candidates(asked, exchange.direction == "input")
        outcomes.unmapped[key] = UnmappedFlow(flow, exchange.unit, reason, near)
    closest = "; ".join(outcomes.unmapped[key].candidates)
    log.add(Kind.UNMAPPED, FIELD, reason, describe(flow) + (f" (closest: {closest})" if closest else ""))


def _entries(flow: Flow, unit: str | None, match: Match, file: str) -> list[Entry]:
    log = Log(file, flow.label, flow.id)
    factor = f", 1 {unit} = {match.factor:g} {match.unit}" if match.factor != 1 else ""
    move = f"{describe(flow)} -> {describe(match.flow)} ({match.flow.id}){factor}"
    log.add(Kind.CHANGED, "flow", f"moved to the target's list, matched by {match.how}", move)
    for note in match.notes:
        log.add(Kind.CHANGED, "flow (check)", note, move)
    for fault in match.faults:
        log.add(Kind.REPAIRED, "flow.unit", fault, describe(flow))
    return log.entries()
