"""Whether a process is written with its numbers the way its ILCD file stated them.

A file may state an amount several times over: as mean, result, variable and typed amount. The remainder
keeps the copies, and a digest of the numbers that they belong to. After an edit, and for an importer, the
copies are left out, and the numbers are arranged as for a process from any other format.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from hashlib import blake2b

from lcaconv.converter_kit.interface import Lowering
from lcaconv.converter_kit.layout import Layout
from lcaconv.converters.ilcd import openlca
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot.base import Change
from lcaconv.pivot.changes import step
from lcaconv.pivot.flow import Amount
from lcaconv.pivot.process import Process

_DIGEST = "digest of the numbers"
# Remainders from before the digest note the amount of each exchange that has a typed one.
_NOTED = re.compile(r"/exchange/(?:@dataSetInternalID=(\d+)|#(\d+):\d+)/.*{urn:lcaconv}amount$")
_ELEMENTS = (
    "meanAmount|resultingAmount|referenceToVariable|exchangeDirection|allocations|LCIMethodApproaches|formula|"
    "meanValue|m(in|ax)imum(Amount|Value)|relativeStandardDeviation95In"
)
_ATTRIBUTES = (*openlca.TYPED, openlca.FORMULA, openlca.AVOIDED, openlca.MODE, openlca.SCOPE)
_DECIDING = re.compile(
    rf"/({_ELEMENTS}|{'|'.join(re.escape(step(name)) for name in _ATTRIBUTES)})(/|$)"
    r"|/(exchange|variableParameter)(/[^/]*)?$|/variableParameter/[^/]*/@?name$"
)


def _numbers(process: Process) -> Iterator[object]:
    def of(item: Amount) -> Iterator[object]:
        yield from (item.amount, item.variable, item.formula and "".join(item.formula.split()))
        if item.uncertainty and item.uncertainty.distribution:
            yield from item.uncertainty.distribution.__dict__.values()

    for exchange in process.exchanges:
        yield from (exchange.id, exchange.direction, exchange.unit, exchange.group == "avoided product")
        yield from (*of(exchange), exchange.share, *sorted(exchange.shares.items()))
    for parameter in process.parameters:
        yield from of(parameter)
    yield from process.modelling.approaches


def _digest(process: Process) -> str:
    text = "|".join([f"{x + 0.0:.12g}" if isinstance(x, float | int) else str(x) for x in _numbers(process)])
    return blake2b(text.encode("utf-8", "replace"), digest_size=6).hexdigest()


def with_digest(process: Process, changes: list[Change]) -> list[Change]:
    """A process that the arrangement for openLCA would not touch, and that has no remainder, needs none."""
    arranged = process.parameters or any(
        e.shares or e.share is not None or e.group or e.flow.kind == "waste" for e in process.exchanges
    )
    # With a former value, it does not count as something that others added to a converted data set.
    return [*changes, Change(_DIGEST, "none", _digest(process))] if changes or arranged else []


def is_as_read(process: Process, context: Lowering[Layout]) -> bool:
    changes = process.remainder.get("ilcd")
    if not (changes and context.as_it_was):
        return False
    if noted := next((change.value for change in changes if change.path == _DIGEST), None):
        return bool(noted == _digest(process))
    amounts = {exchange.id: f"{exchange.amount:.12g}" for exchange in process.exchanges}
    by_place = {str(place): amount for place, amount in enumerate(amounts.values())}
    return all(
        change.value == (amounts.get(found[1]) if found[1] else by_place.get(found[2]))
        for change in changes
        if (found := _NOTED.search(change.path))
    )


def applicable(changes: list[Change], as_read: bool) -> list[Change]:
    return [c for c in changes if not _NOTED.search(c.path) and (as_read or not _DECIDING.search(c.path))]


def drop_outdated(model: m.ProcessDataSet, process: Process) -> None:
    """Remove those of openLCA's scores and dates that say something else than the process."""
    for row, exchange in zip(
        model.exchanges.exchange if model.exchanges else (), process.exchanges, strict=False
    ):
        scores, known = openlca.pedigree(row.other_attributes), exchange.uncertainty
        if scores and known and known.pedigree and scores != known.pedigree:
            del row.other_attributes[openlca.PEDIGREE]
    if time := model.process_information.time:
        for name, stated in zip(openlca.DATES, (process.time.start, process.time.end), strict=True):
            day = openlca.day(time.other_attributes, name)
            if day and stated and not day.startswith(stated[:10]):
                del time.other_attributes[name]
