"""bw2io, which knows one product for each process and raises on much that the schemas allow."""

from __future__ import annotations

from lcaconv.converter_kit.traits import Traits
from lcaconv.converter_kit.writer_options import WriterOptions
from lcaconv.pivot import allocation
from lcaconv.pivot.process import Exchange, Process, Provider
from lcaconv.pivot.rescale import Restatement, restate
from lcaconv.profiles.profile import Profile
from lcaconv.profiles.splitting import product_names, split_by_product
from lcaconv.reporting.entries import Kind, Log

# It stores amounts in 32 bits.
_LARGEST = 3.4e38


def with_one_product(process: Process, target: Traits, log: Log) -> list[Process]:
    products = allocation.products(process)
    if len(products) < 2 or allocation.is_allocated(process):
        return split_by_product(process, target, log)
    message = (
        "it has no allocation, so its main product bears all, and its by-products became negative inputs"
    )
    log.add(Kind.CHANGED, "process", message, product_names(process))
    main = _main_product(process) or products[0]
    others = {exchange.id for exchange in products if exchange is not main}
    turned = {e.id: Restatement(-1.0, e.unit, "input") for e in products if e.id in others and _is_made(e)}
    exchanges = [
        _by_product(e, main, process) if e.id in others else e._with(reference=e is main, shares={})
        for e in process.exchanges
    ]
    return [restate(process._with(exchanges=exchanges), turned)]


def _is_made(exchange: Exchange) -> bool:
    return exchange.direction == "output" and exchange.flow.kind != "elementary"


def _by_product(exchange: Exchange, main: Exchange, process: Process) -> Exchange:
    """As a co-product it gets no provider, and so earns no credit. More of the main product adds to that."""
    adds = (
        exchange.flow.id == main.flow.id
        and _is_made(exchange)
        and min(exchange.amount, main.signed_amount) > 0
    )
    own = Provider(id=process.id) if adds else None
    group = "co-product" if _is_made(exchange) else None
    provider = exchange.provider or own
    return exchange._with(reference=False, group=group, share=None, share_formula=None, provider=provider)


def _main_product(process: Process) -> Exchange | None:
    """The first reference flow whose amount is not 0, else the first such product."""
    products = [exchange for exchange in process.exchanges if exchange.is_product and exchange.amount]
    return min(products, key=lambda exchange: not exchange.reference, default=None)


def with_one_reference(process: Process, target: Traits, log: Log) -> list[Process]:
    """Brightway needs one product whose amount is not 0. If there is none, the writer adds a stand-in."""
    main = _main_product(process)
    if not target.one_reference or all(e.reference == (e is main) for e in process.exchanges):
        return [process]
    message = "only the product whose amount is not 0 is the reference flow now"
    log.add(Kind.CHANGED, "exchange.reference", message, main and main.flow.label)
    return [process._with(exchanges=[e._with(reference=e is main) for e in process.exchanges])]


def with_finite_amounts(process: Process, target: Traits, log: Log) -> list[Process]:
    """One such number in a matrix makes every result of the database NaN."""
    broken = {e.id: e for e in process.exchanges if not abs(e.amount) < _LARGEST}
    for exchange in broken.values():
        message = "Brightway cannot hold the amount, so 0 stands in"
        log.add(Kind.LOST, "exchange.amount", message, f"{exchange.flow.label}: {exchange.amount}")
    exchanges = [
        e._with(amount=0.0, formula=None, uncertainty=None) if e.id in broken else e
        for e in process.exchanges
    ]
    return [process._with(exchanges=exchanges) if broken else process]


PROFILE = Profile(
    steps=(with_finite_amounts, with_one_product, with_one_reference),
    writer=WriterOptions(
        for_importer=True,
        technosphere_as_inputs=True,
        plain_flow_data=True,
        without_remainder=True,
        exact_link_keys=True,
        ecoinvent_3_compartments=True,
        without_mode=True,
    ),
    splits=True,
    # The biosphere that comes with bw2io.
    flow_lists={"ecoinvent": "ecoinvent-3.9"},
    always_maps=True,
)
