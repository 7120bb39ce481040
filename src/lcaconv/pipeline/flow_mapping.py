"""Decides whether, and to which list, the elementary flows of a process are moved."""

from __future__ import annotations

from lcaconv.driver.registry import traits_of
from lcaconv.flowlists.translation import Outcomes, translated, untranslated, with_elementary_flows
from lcaconv.memo import NO_MEMO, Memo
from lcaconv.pipeline.options import KEEP, Options
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Log


def with_target_flows(
    process: Process,
    read_as: str | None,
    options: Options,
    outcomes: Outcomes,
    log: Log,
    memo: Memo = NO_MEMO,
) -> Process:
    """A process that returns to its first format gets its first flows back."""
    target = options.target and options.target.name
    if options.translator is None or options.flow_list is None:
        if options.target and process.flow_list == KEEP:
            process = untranslated(process)
        # A format with a flow list of its own would otherwise make a product of an absent emission.
        is_foreign = options.target and traits_of(options.target).flow_list and target != process.origin
        return with_elementary_flows(process, KEEP) if is_foreign and not process.flow_list else process
    by_default = not options.flows_were_chosen and not options.profile.always_maps
    if by_default and target == read_as:
        return process
    only = None
    if by_default and target == process.origin:
        if process.flow_list is None:
            return process
        only = {exchange.id for exchange in process.exchanges if exchange.original is None}
    return translated(untranslated(process), options.translator, options.flow_list, outcomes, log, only, memo)
