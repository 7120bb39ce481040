"""In openLCA a flow is a product or a waste everywhere, even if one process makes what another treats."""

from __future__ import annotations

from collections.abc import Iterable

from lcaconv.converter_kit.layout import Head, Product
from lcaconv.pipeline.makers import Offer
from lcaconv.pivot.flow import Flow

OTHER_TYPE = (
    "a flow is a waste on one side of --lookup and a product on the other, so its links fail in openLCA; "
    "convert both as one input"
)


class FlowTypes:
    def __init__(self, heads: Iterable[Head]) -> None:
        self._treated: set[str] = set()
        wastes: set[str] = set()
        products: set[str] = set()
        for head in heads:
            for product in head.products:
                if product.kind == "waste" and product.treated:
                    self._treated.add(product.flow_id)
                if head.is_background and product.kind == "waste":
                    wastes.add(product.flow_id)
                elif head.is_background and (product.reference or product.share):
                    products.add(product.flow_id)
        self._disputed = (products - wastes) & self._treated

    def is_made_waste(self, product: Product) -> bool:
        """Its maker calls it a product, but it is written as a waste."""
        return product.kind == "product" and not product.form.quantity and product.flow_id in self._treated

    def differs_in_lookup(self, flow: Flow, offer: Offer) -> bool:
        """Whether the lookup, converted by itself, gives the flow of a linked exchange another type."""
        is_waste_there = offer.head.is_background and offer.product.flow_id in self._treated
        return flow.id in self._disputed or (is_waste_there and flow.kind == "product")
