"""The steps on the pivot that need no other process, in their order."""

from __future__ import annotations

import re

from lcaconv.driver.registry import traits_of
from lcaconv.flowlists.translation import Outcomes
from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pipeline.flow_mapping import with_target_flows
from lcaconv.pipeline.open_points import name_open_points
from lcaconv.pipeline.options import Options
from lcaconv.pipeline.process_check import name_if_unsolvable
from lcaconv.pivot import allocation
from lcaconv.pivot.process import Process
from lcaconv.pivot.scope import Scope
from lcaconv.pivot.shapes import with_own_properties
from lcaconv.profiles.splitting import split_by_product
from lcaconv.reporting.entries import Kind, Log


def prepare(
    process: Process,
    read_as: str | None,
    options: Options,
    outcomes: Outcomes,
    log: Log,
    memo: Memo = NO_MEMO,
) -> list[Process]:
    process = with_unique_exchange_ids(with_own_properties(process) if options.target else process)
    check(process, log)
    if options.target is None:
        return [process]
    parts = [with_target_flows(process, read_as, options, outcomes, log, memo)]
    name_if_unsolvable(process, traits_of(options.target), log)
    name_open_points(parts[0], log)
    return _for_receiver(parts, options, log)


def background_parts(process: Process, options: Options) -> list[Process]:
    """A process of the lookup as the same options would split it, as links must name the parts."""
    if options.target is None or len(allocation.products(process)) < 2:
        return [process]
    return _for_receiver([with_unique_exchange_ids(process)], options, Log())


def _for_receiver(parts: list[Process], options: Options, log: Log) -> list[Process]:
    profile, traits = options.profile, traits_of(options.target)
    splitting = (split_by_product,) if options.split and not profile.splits else ()
    for step in (*splitting, *profile.steps):
        parts = [made for part in parts for made in step(part, traits, log)]
    return parts


def with_unique_exchange_ids(process: Process) -> Process:
    """Readers give unique ids, but a process that was built by hand or in JSON may not have them."""
    taken = {exchange.id for exchange in process.exchanges}
    if len(taken) == len(process.exchanges):
        return process
    free = (key for number in range(1, 2 * len(process.exchanges) + 1) if (key := str(number)) not in taken)
    first = {exchange.id: index for index, exchange in reversed(list(enumerate(process.exchanges)))}
    return process._with(
        exchanges=[e if first[e.id] == i else e._with(id=next(free)) for i, e in enumerate(process.exchanges)]
    )


def check(process: Process, log: Log) -> None:
    for formula, problem in Scope(process).problems():
        log.add(Kind.REPAIRED, "formula", f"{problem}; its text and the stored amount are kept", formula)
    # Only JSON, and a process that was built by hand, can hold such a date.
    for name, day in (("time.start", process.time.start), ("time.end", process.time.end)):
        if day and not re.match(r"\d{4}(-|$)", day):
            log.add(Kind.REPAIRED, name, "expected a date such as 2020-04-23; it counts as not stated", day)
    for name, total in allocation.problems(process):
        log.add(
            Kind.REPAIRED, "allocation", "the shares do not sum to 100; they are kept", f"{name}: {total:g}"
        )
