"""Follow a link: convert one system twice, with another provider chosen, and see what differs."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory

import lcaconv
from mapping_tables.places import Place, Values, values_in
from mapping_tables.tracing import Landings, converted, targets_of


def system(chosen: int) -> list[lcaconv.Process]:
    """Two mills make the same flour, and the bakery buys from one."""
    mills = [
        lcaconv.Process.create(name, product="flour", unit="kg", location=place)
        for name, place in (("stone milling", "FR"), ("roller milling", "DE"))
    ]
    baking = lcaconv.Process.create("baking", product="bread", unit="kg", location="CH")
    baking.add_input("flour", 0.7, "kg", provider=mills[chosen])
    return [baking, *mills]


def _link(one: Values, other: Values) -> list[Place]:
    places = [place for place, _ in (one - other) + (other - one) if not place.is_note]
    return [place._replace(is_copy=False) for place in dict.fromkeys(places) if "master" not in place.field]


def traced_link(source: str) -> tuple[list[Place], Landings]:
    """The fields that state a provider in the source, and in each target."""
    with TemporaryDirectory() as folder:
        inputs = [Path(folder, f"{chosen}.zip") for chosen in range(2)]
        for chosen, path in enumerate(inputs):
            lcaconv.write(system(chosen), path, to=source, carry=False, flows="keep")
        landings = {to: _link(*(converted(path, to) for path in inputs)) for to in targets_of(source)}
        return _link(*map(values_in, inputs)), landings
