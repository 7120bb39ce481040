"""The step of `--split`, on which profiles build."""

from __future__ import annotations

from lcaconv.converter_kit.traits import Traits
from lcaconv.pivot import allocation
from lcaconv.pivot.process import Process
from lcaconv.reporting.entries import Kind, Log


def product_names(process: Process) -> str:
    return "; ".join(exchange.flow.label for exchange in allocation.products(process))


def split_by_product(process: Process, target: Traits, log: Log) -> list[Process]:
    if len(allocation.products(process)) < 2:
        return [process]
    names = product_names(process)
    if not allocation.is_allocated(process):
        log.add(Kind.SKIPPED, "process", "not split, as it does not say how its burdens are shared", names)
        return [process]
    log.add(Kind.CHANGED, "process", "split into one allocated process for each product", names)
    return allocation.split(process)
