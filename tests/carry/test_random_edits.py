"""However a converted file is edited, it gives the same flows, amounts, links and shares with its carry as without.

Set EDIT_ROUNDS to try more edits than the suite has time for.
"""

import os
import random
from itertools import permutations

import pytest
from editors import EDITORS, EDITS, edited_copy
from support import ROOT

import lcaconv
from lcaconv.driver.registry import traits_of
from lcaconv.flowlists import Match, Translator
from lcaconv.flowlists.substances import place_of
from lcaconv.pipeline.catalogue import head_of
from lcaconv.pipeline.links import Linker
from lcaconv.pivot import units
from lcaconv.reporting.entries import Log
from lcaconv.reporting.link_fields import UNSOLVABLE

ROUNDS = int(os.environ.get("EDIT_ROUNDS", "1"))
EDITS_AT_ONCE = 7
STAND_IN = "1 Item(s)"
EF = Translator("ef-3.1")
# By default, JSON would leave the flows as they are.
FLOWS = {"json": "ef-3.1"}


@pytest.fixture(scope="module")
def sources(tmp_path_factory):
    """The bakery in each format, as if it had never had another."""
    folder = tmp_path_factory.mktemp("sources")
    for name in EDITORS.keys() - {"es2"}:
        lcaconv.convert(ROOT / "examples" / "bakery", folder / name, to=name, carry=False)
    return {name: folder / name for name in EDITORS} | {"es2": ROOT / "examples" / "bakery"}


def quantity(exchange):
    known = units.measure(exchange.unit)
    amount = exchange.signed_amount * (known.factor if known else 1) + 0.0
    return f"{amount:.6g} {known.reference_unit if known else exchange.unit}"


def substance(exchange):
    """Two flows that EF does not tell apart are the same: the way back from it cannot know which it was."""
    flow = exchange.flow
    if flow.kind != "elementary":
        return "product"
    found = EF.match(flow, exchange.unit, exchange.direction == "input")
    if isinstance(found, Match):
        return found.flow.id
    return flow.label, place_of(tuple(flow.compartment)) or flow.compartment


def result(folder, with_links):
    """What a receiver calculates with, free of ids: a product is known by its amount and its provider."""
    processes = lcaconv.read(folder).processes
    for process in processes:
        process.exchanges = [e for e in process.exchanges if quantity(e) != STAND_IN]
    linker = Linker({p.id: head_of(p) for p in processes}, mends=False)
    contents = {p.id: sorted(map(quantity, p.exchanges)) for p in processes}
    found = []
    for process in (linker.link(p, Log()) for p in processes):
        stated = {e.id for p in processes if p.id == process.id for e in p.exchanges if e.provider}
        amounts = {e.id: quantity(e) for e in process.exchanges}
        default = {e.id: e.share for e in process.exchanges if e.share is not None}
        found.append(
            sorted(
                str(
                    [
                        quantity(e),
                        substance(e),
                        e is process.reference,
                        contents.get(e.provider.id) if with_links and e.id in stated and e.provider else None,
                        e.is_product
                        or sorted((amounts[k], round(s, 2)) for k, s in (e.shares or default).items() if s),
                    ]
                )
                for e in process.exchanges
            )
        )
    return sorted(found)


@pytest.mark.parametrize("seed", range(ROUNDS))
@pytest.mark.parametrize(("first", "second"), list(permutations(EDITORS, 2)))
def test_the_carry_changes_no_result(first, second, seed, sources, tmp_path):
    rng = random.Random(f"{first} {second} {seed}")
    lcaconv.convert(sources[first], tmp_path / "converted", to=second, flows=FLOWS.get(second))
    edits = rng.sample(EDITS, len(EDITS))
    for start in range(0, len(edits), EDITS_AT_ONCE):
        some, folder = edits[start : start + EDITS_AT_ONCE], tmp_path / str(start)
        edited = edited_copy(tmp_path / "converted", folder / "edited", second, some, rng)
        for to in dict.fromkeys([first, "json"] if not traits_of(first).has_ids else [first]):
            outs = folder / f"with-{to}", folder / f"without-{to}"
            reports = [
                lcaconv.convert(edited, out, to=to, flows=FLOWS.get(to), carry=False, ignore_carry=ignore)
                for out, ignore in zip(outs, (False, True), strict=True)
            ]
            # An inferred link gives way in a system without a solution, and a carried one is reported instead.
            # In a format without ids, an unlinked input finds a process by itself if it happens to have its name.
            with_links = traits_of(to).has_ids and not any(r.counts["repaired", UNSOLVABLE] for r in reports)
            a, b = (result(out, with_links) for out in outs)
            rows = [{row for process in side for row in process} for side in (a, b)]
            assert a == b, (start, to, some, rows[0] - rows[1], rows[1] - rows[0])
