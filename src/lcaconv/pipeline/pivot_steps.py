"""The steps on the pivot that need no other process, in their order."""

from __future__ import annotations

import re

from lcaconv.flowlists.translation import Outcomes, translated, untranslated
from lcaconv.pipeline.options import Options
from lcaconv.pivot import allocation
from lcaconv.pivot.process import Exchange, Process
from lcaconv.pivot.scope import Scope
from lcaconv.reporting.entries import Kind, Log


def prepare(
    process: Process, read_as: str | None, options: Options, outcomes: Outcomes, log: Log
) -> list[Process]:
    process = with_unique_exchange_ids(process)
    check(process, log)
    if options.target is None:
        return [process]
    process = with_target_flows(process, read_as, options, outcomes, log)
    if options.profile != "brightway":
        return with_one_product(process, False, log) if options.split else [process]
    parts = with_one_product(process, True, log)
    return (
        [with_one_reference(part, log) for part in parts] if options.target.name in ("es1", "es2") else parts
    )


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


def with_target_flows(
    process: Process, read_as: str | None, options: Options, outcomes: Outcomes, log: Log
) -> Process:
    """A process that returns to its first format gets its first flows back."""
    target = options.target and options.target.name
    if options.translator is None or options.flow_list is None:
        return process
    by_default = not options.flows_were_chosen and options.profile != "brightway"
    if by_default and target == read_as:
        return process
    only = None
    if by_default and target == process.origin:
        if process.flow_list is None:
            return process
        only = {exchange.id for exchange in process.exchanges if exchange.original is None}
    return translated(untranslated(process), options.translator, options.flow_list, outcomes, log, only)


def with_one_product(process: Process, at_any_cost: bool, log: Log) -> list[Process]:
    products = allocation.products(process)
    if len(products) < 2:
        return [process]
    names = "; ".join(exchange.flow.label for exchange in products)
    if allocation.is_allocated(process):
        log.add(Kind.CHANGED, "process", "split into one allocated process for each product", names)
        return allocation.split(process)
    if not at_any_cost:
        log.add(Kind.SKIPPED, "process", "not split, as it does not say how its burdens are shared", names)
        return [process]
    log.add(
        Kind.CHANGED, "process", "it has no allocation, so its by-products became avoided products", names
    )
    main = _main_product(process) or products[0]
    others = {exchange.id for exchange in products if exchange is not main}
    exchanges = [
        e._with(reference=False, group=None if e.flow.kind == "elementary" else "avoided product", share=None)
        if e.id in others
        else e._with(reference=e is main, shares={})
        for e in process.exchanges
    ]
    return [process._with(exchanges=exchanges)]


def _main_product(process: Process) -> Exchange | None:
    """The first reference flow whose amount is not 0, else the first such product."""
    products = [exchange for exchange in process.exchanges if exchange.is_product and exchange.amount]
    return min(products, key=lambda exchange: not exchange.reference, default=None)


def with_one_reference(process: Process, log: Log) -> Process:
    """Brightway needs one product whose amount is not 0. If there is none, the writer adds a stand-in."""
    main = _main_product(process)
    if all(exchange.reference == (exchange is main) for exchange in process.exchanges):
        return process
    message = "only the product whose amount is not 0 is the reference flow now"
    log.add(Kind.CHANGED, "exchange.reference", message, main and main.flow.label)
    return process._with(exchanges=[e._with(reference=e is main) for e in process.exchanges])
