"""openLCA states the reference of a waste treatment as a plain input, so the data set seems to have none."""

from __future__ import annotations

import re

from lcaconv.converter_kit.interface import Lifting
from lcaconv.converter_kit.library import Library
from lcaconv.converters.es2.values import lift_id
from lcaconv.errors import InputError
from lcaconv.formats.binder import parse_xml
from lcaconv.pivot import units
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind

_SENT = ("es2", "wastes sent")
_MAY_SEND = re.compile(rb"outputGroup>\s*3")
_TREATS = re.compile(r"treatment|disposal|landfill|incinerat|composting", re.I)


def _wastes_sent(library: Library) -> set[tuple[str | None, str | None]]:
    """The activity and flow of every linked outputGroup 3 in the input. They are sought only once."""
    if _SENT not in library.asides:
        found: set[tuple[str | None, str | None]] = set()
        for document in library.documents or ():
            if b"activityLinkId" not in document.data or not _MAY_SEND.search(document.data):
                continue
            try:
                root, _ = parse_xml(document.data, document.name)
            except InputError:
                continue
            found |= {
                (lift_id(row.get("activityLinkId")), lift_id(row.get("intermediateExchangeId")))
                for row in root.iter("{*}intermediateExchange")
                if (row.findtext("{*}outputGroup") or "").strip() == "3"
            }
        library.asides[_SENT] = found
    sent: set[tuple[str | None, str | None]] = library.asides[_SENT]
    return sent


def _is_a_thing(exchange: Exchange) -> bool:
    return any(units.factor(exchange.unit, unit) for unit in ("kg", "m3", "unit"))


def find_reference(process: Process, context: Lifting) -> None:
    """Mark the waste that a data set without a reference product treats.

    Other data sets have merely lost their product, so an input alone is no evidence.
    """
    inputs = [e for e in process.exchanges if e.direction == "input" and e.flow.kind != "elementary"]
    unlinked = [e for e in inputs if e.amount > 0 and not e.provider]
    if process.reference or not unlinked:
        return
    sent = _wastes_sent(context.library)
    found = [e for e in unlinked if (process.es2.activity_id, e.flow.id) in sent]
    kind, reason = Kind.REPAIRED, "other data sets send this input here as a waste"
    if not found and _TREATS.search(process.label):
        found = [exchange for exchange in unlinked if _is_a_thing(exchange)]
        found = found if len(found) == 1 else []
        kind, reason = Kind.ASSUMED, "the name tells of a treatment, and only this input can be its waste"
    if found:
        found[0].reference, found[0].flow = True, found[0].flow._with(kind="waste")
        message = f"no exchange is the reference product; {reason}, so it is the reference"
        context.log.add(kind, "exchange.reference", message, found[0].flow.label)
