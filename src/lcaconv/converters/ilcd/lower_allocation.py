"""Shares to allocation factors, and the approach under which openLCA applies them."""

from __future__ import annotations

from lcaconv.converters.ilcd.openlca import PER_EXCHANGE
from lcaconv.formats.binder.scalars import round_to_digits
from lcaconv.formats.ilcd.models import ilcd_process_data_set as m
from lcaconv.pivot import allocation
from lcaconv.pivot.own_use import own_uses
from lcaconv.pivot.process import Exchange, Process
from lcaconv.reporting.entries import Kind, Log

_EXPLICIT = "Allocation - other explicit assignment"
_ANY_OTHER = "Other"
# Three decimals move a share below 0.5% by more than this part of itself.
_NOTICEABLE = 1e-3


class Factors:
    def __init__(self, process: Process, as_read: bool, log: Log) -> None:
        """`as_read` gives the factors of a file that is written again, without additions for openLCA."""
        self._process = process
        self._as_read = as_read
        self._log = log
        self._default = allocation.default_shares(process)
        self._allocated = bool(self._default) or any(exchange.shares for exchange in process.exchanges)
        self.are_written = self._allocated or bool(as_read and process.allocation_sets)
        self._products = allocation.products(process) if self._allocated else []
        self._zeros = {exchange.id: 0.0 for exchange in self._products}
        self._fallback = allocation.fallback_shares(process) if self._allocated else {}
        # openLCA sums the amounts of a product's rows, but takes only one of their factors.
        self._rows = allocation.rows_by_product(self._products)

    def approaches(self, stated: list[str]) -> list[str]:
        """Led by one that makes openLCA use the right set. Without any, it allocates nothing."""
        if self._as_read or not self._allocated:
            return stated
        alike = bool(self._default) and all(
            self._borne(e) == self._zeros | self._default for e in self._burdens()
        )
        own_use = "; ".join(e.flow.label for e in own_uses(self._process))
        if own_use and not alike:
            message = "openLCA ignores the factor on a product that the process uses itself; use --split"
            self._log.add(Kind.ASSUMED, "allocation", message, own_use)
        fitting = [name for name in stated if name.endswith(PER_EXCHANGE) != alike]
        if alike and not own_use:
            fitting = stated
        first = next(iter(fitting), _ANY_OTHER if alike and own_use else _EXPLICIT)
        return [first, *(name for name in stated if name != first)]

    def of(self, exchange: Exchange, numbers: dict[str, int]) -> m.AllocationsType | None:
        if not self.are_written:
            return None
        shares = self._stated(exchange) if self._as_read else self._complete(exchange)
        rows = []
        for key, share in shares.items():
            if key in numbers:
                rounded = round_to_digits(share)
                rows.append(
                    m.AllocationType(
                        internal_reference_to_co_product=numbers[key], allocated_fraction=rounded
                    )
                )
                if rounded is not None and abs(float(rounded) - share) > _NOTICEABLE * abs(share):
                    message = (
                        "ILCD has three decimals for a share, which changes a small one; --split is exact"
                    )
                    self._log.add(Kind.CHANGED, "allocation", message, f"{share:g}% -> {rounded}%")
        return m.AllocationsType(allocation=rows) if rows else None

    def _burdens(self) -> list[Exchange]:
        return [e for e in self._process.exchanges if e.id not in self._zeros and not e.is_product]

    def _borne(self, burden: Exchange) -> dict[str, float]:
        """With zeros, because openLCA takes a missing factor for 100%."""
        shares = burden.shares or self._fallback
        return self._zeros | shares if shares else {}

    def _complete(self, exchange: Exchange) -> dict[str, float]:
        if exchange.id in self._zeros or exchange.share is not None:
            shares = allocation.pooled(self._zeros | self._default, self._rows) if self._default else {}
            return {exchange.id: shares[exchange.id]} if exchange.id in shares else {}
        return {} if exchange.is_product else allocation.pooled(self._borne(exchange), self._rows)

    def _stated(self, exchange: Exchange) -> dict[str, float]:
        for other in self._process.allocation_sets:
            if exchange.id in other.shares:
                return {exchange.id: other.shares[exchange.id]}
            if other.by_exchange and exchange.share is None and not exchange.is_product:
                return other.by_exchange.get(exchange.id, {})
        if exchange.share is not None:
            return {exchange.id: exchange.share}
        return exchange.shares or ({} if exchange.is_product else self._default)
