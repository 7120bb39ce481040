"""What linking needs to know of an exchange. It is small, so a system can be linked before it is written."""

from __future__ import annotations

import math
import pickle
from typing import NamedTuple

from lcaconv.driver.registry import traits_of
from lcaconv.pivot import allocation, units
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import product_id
from lcaconv.pivot.process import Exchange, Group, Process

# Properties that measure the whole flow. Dry mass and carbon content are in kg too, but measure a part.
_MEASURES = frozenset(
    (
        *("mass", "wet mass", "weight", "volume", "normal volume", "area", "length", "number of items"),
        *("net calorific value", "heating value, net", "energy", "energy content"),
    )
)


class Need(NamedTuple):
    """An exchange that another process may supply or treat."""

    exchange_id: str
    flow_id: str
    name: str
    unit: str | None
    amount: float
    """Signed: negative for what enters the process."""
    is_output: bool
    is_waste: bool
    """Its own flow says so. Other processes can show it to be one, too."""
    is_by_product: bool
    """It needs a provider only if its flow proves to be a waste."""
    group: Group | None
    location: str | None
    categories: tuple[str, ...]
    numbers: tuple[str, ...]
    """Those that the process gives this flow, which may be its provider's."""
    sizes: tuple[tuple[str, float], ...]
    described: bool
    provider_id: str | None
    activity_id: str | None
    shares: tuple[tuple[str, float], ...]

    @property
    def may_go_to_treatment(self) -> bool:
        """It is a waste that leaves the process, or that is marked as avoided."""
        return self.is_waste and (self.is_output or self.amount >= 0 or self.group == "avoided product")

    def among(self, wastes: set[str]) -> Need:
        """Once the whole input has shown which flows are wastes."""
        return self._replace(is_waste=True) if self.flow_id in wastes else self


def _may_link(exchange: Exchange) -> bool:
    if exchange.flow.kind == "elementary":
        return False
    return not (exchange.reminder or exchange.group == "stock addition" or exchange.reference)


def needs_provider(exchange: Exchange) -> bool:
    return _may_link(exchange) and not exchange.is_product


def allocated_products(process: Process) -> set[str]:
    """The ids of the exchanges among which the process shares its burdens, if it does."""
    if not allocation.is_allocated(process):
        return set()
    products = allocation.products(process)
    is_alone = len(products) < 2 and all(e.reference for e in products)
    return set() if is_alone else {e.id for e in products}


def _categories(flow: Flow) -> list[str]:
    return flow.classifications[0].levels if flow.classifications else []


def is_described(flow: Flow, origin: str | None) -> bool:
    """Whether the flow has no id but one that stands for its description."""
    if origin is not None:
        return not traits_of(origin).has_ids
    # The parts of a split process have no origin.
    return flow.id == product_id(flow.label, flow.location, flow.unit, _categories(flow), flow.infrastructure)


def sizes_of(exchange: Exchange) -> tuple[tuple[str, float], ...]:
    """One unit of the exchange in units of other dimensions, as the properties of its flow tell."""
    flow, sizes = exchange.flow, []
    for item in flow.properties:
        name, (above, _, below) = plain(item.name).strip().lower(), (item.unit or "").partition("/")
        if not (above and 0 < item.amount < math.inf):
            continue
        per = flow.unit if name in _MEASURES and not below else below if name == "density" else None
        if per and (factor := units.factor(exchange.unit, per)):
            sizes.append((above, item.amount * factor))
        elif per and below and (factor := units.factor(exchange.unit, above)):
            sizes.append((below, factor / item.amount))
    return tuple(size for size in sizes if units.factor(exchange.unit, size[0]) is None)


def needs_of(process: Process) -> list[Need]:
    sharing = allocated_products(process)
    bearing = {key for e in process.exchanges for key, share in e.shares.items() if share} if sharing else ()

    def is_offered(e: Exchange) -> bool:
        """An output that bears burdens goes to no treatment, unless it names one."""
        return e.direction == "input" or (bool(e.share or e.id in bearing) and not e.provider)

    exchanges = [e for e in process.exchanges if _may_link(e) and not (e.id in sharing and is_offered(e))]
    numbers: dict[str, list[str]] = {}
    if not _counts_up(process.exchanges):
        for exchange in exchanges:
            # A number that is repeated stays only with its first exchange.
            if len(known := numbers.setdefault(exchange.flow.id, [])) < 3:
                known.append(exchange.id)
    return [_need(e, process.origin, numbers.get(e.flow.id, [])) for e in exchanges]


def _counts_up(exchanges: list[Exchange]) -> bool:
    """Numbers that only count the rows say nothing of a provider."""
    return any(all(e.id == str(n) for n, e in enumerate(exchanges, first)) for first in (0, 1))


def _need(exchange: Exchange, origin: str | None, numbers: list[str]) -> Need:
    flow, link = exchange.flow, exchange.provider
    described = is_described(flow, origin)
    return Need(
        exchange.id,
        flow.id,
        flow.label,
        exchange.unit,
        exchange.signed_amount,
        exchange.direction == "output",
        flow.kind == "waste",
        exchange.is_product or exchange.group == "co-product",
        exchange.group,
        flow.location or exchange.location,
        tuple(_categories(flow)) if described else (),
        tuple(numbers) if described else (),
        sizes_of(exchange) if flow.properties else (),
        described,
        link.id if link else None,
        link.activity_id if link else None,
        tuple(exchange.shares.items()),
    )


def packed_needs(process: Process) -> bytes:
    return pickle.dumps([tuple(need) for need in needs_of(process)], pickle.HIGHEST_PROTOCOL)


def unpacked_needs(data: bytes) -> list[Need]:
    return [Need._make(row) for row in pickle.loads(data)]
