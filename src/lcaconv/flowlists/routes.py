"""Chains the tables: for every flow that they know, the way to its flow on one list."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import NamedTuple

from lcaconv.flowlists.corrections import GROUP, RETARGETS, STAND_INS, WRONG_ROWS
from lcaconv.flowlists.names import EF
from lcaconv.flowlists.substances import name_key, place_of
from lcaconv.flowlists.tables import Entry, Tables
from lcaconv.pivot import units
from lcaconv.pivot.compartments import meaning_lost, medium, to_ilcd


class Route(NamedTuple):
    source: Entry
    target: Entry | None
    """None if no row leads on from it. If one is refused, the note says why."""
    factor: float = 1.0
    """Units of the target per unit of the source. 0 if the row lacks the factor that it needs."""
    note: str = ""
    exact: bool = True
    """False if the target only stands in for the source, and so must not be led back to it."""


def routes_to(release: str, tables: Tables) -> dict[str, Route]:
    """By the id of the source flow. The flows of the list itself lead to themselves."""
    published, corrected = published_rows(tables), corrected_rows(tables)
    older = {key: Route(entry, None) for key, entry in tables.older.items()}
    if release == EF:
        to_ef = published | corrected
        for key, link in tables.successor.items():
            own, later = to_ef.get(key), to_ef.get(link.id)
            if later and not (own and own.target):
                to_ef[key] = later._replace(
                    source=tables.ecoinvent[key], factor=later.factor * (link.factor or 1)
                )
        return older | to_ef | {key: Route(entry, entry) for key, entry in tables.ef.items()}
    within = _within_ecoinvent(tables.releases[release], tables)
    # A twin that nothing leads to any more is still the same substance, so it leads back.
    back = _from_ef(published, within) | _from_ef(corrected, within)
    return older | {key: Route(entry, None) for key, entry in tables.ef.items()} | within | back


def _ef_flows(tables: Tables) -> dict[tuple[str, str], Entry]:
    return {(name_key(entry.name), place_of(entry.context)): entry for entry in tables.ef.values()}


def corrected_rows(tables: Tables) -> dict[str, Route]:
    """The rows that replace those of the tables."""
    ef_flows, routes = _ef_flows(tables), {}
    rules = {rule.name: rule for rule in RETARGETS}
    for key, source in tables.ecoinvent.items():
        later = tables.successor.get(key)
        names = (*tables.names[key], *(tables.names[later.id] if later else ()))
        rule = next((rules[name] for name, _ in names if name in rules), None)
        if rule and medium(source.context) in rule.where:
            place = rule.place or place_of(to_ilcd(source.context, None))
            if target := ef_flows.get((name_key(rule.target), place)):
                routes[key] = Route(source, target, rule.factor)
    return routes


def _is_resource(entry: Entry) -> bool:
    return place_of(entry.context).startswith("resource")


def published_rows(tables: Tables) -> dict[str, Route]:
    ef_flows = _ef_flows(tables)
    substances = {(name_key(e.name), _is_resource(e)) for e in tables.releases["3.11"].values()}
    suspects = tuple(source for source, _ in WRONG_ROWS)
    routes = {}
    for key, link in tables.to_ef.items():
        source, target = tables.ecoinvent[key], tables.ef[link.id]
        if source.name.startswith(suspects) and any(
            source.name.startswith(a) and target.name.startswith(b) for a, b in WRONG_ROWS
        ):
            routes[key] = Route(source, None, note=f"the table leads to another substance, '{target.name}'")
            continue
        # Dozens of rows send ground water to the long-term flow, which most methods do not count.
        if meaning_lost(source.context, target.context) == "becomes long-term":
            target = ef_flows.get((name_key(target.name), "water/surface water"), target)
        factor = units.factor(source.unit, target.unit)
        if factor is None:
            # The rows from m2 to m2*a give 1 for want of a duration.
            factor = link.factor if link.factor and link.factor != 1 else 0.0
        exact = not _stands_in(source, target, substances, tables)
        note = "" if exact else f"the table counts it as '{target.name}', which is not the very same"
        routes[key] = Route(source, target, factor, note, exact)
    return routes


def _stands_in(source: Entry, target: Entry, substances: set[tuple[str, bool]], tables: Tables) -> bool:
    """Whether the EF flow is a group, or a substance that ecoinvent tells from the source."""
    own, other = name_key(source.name), name_key(target.name)
    if own == other or other in tables.renamed.get(own, ()) or own in tables.renamed.get(other, ()):
        return False
    resource = _is_resource(source)
    if source.name in STAND_INS:
        return True
    if not resource and GROUP.search(target.name):
        return not GROUP.search(source.name)
    # An ore that was merged into its metal has become that metal.
    return (other, resource) in substances and source.id not in tables.successor


def _within_ecoinvent(flows: dict[str, Entry], tables: Tables) -> dict[str, Route]:
    earlier: dict[str, list[Route]] = defaultdict(list)
    for key, link in tables.successor.items():
        later_flow = tables.ecoinvent[link.id]
        # A compartment that was merged into another is not taken out of it again.
        if key in flows and link.id not in flows and flows[key].context == later_flow.context:
            earlier[link.id].append(Route(later_flow, flows[key], 1 / (link.factor or 1)))
    routes = {key: Route(entry, entry) for key, entry in flows.items()}
    routes |= {key: _choose(choices) for key, choices in earlier.items()}
    for key, link in tables.successor.items():
        if key not in routes and (later := routes.get(link.id)):
            source = tables.ecoinvent[key]
            routes[key] = later._replace(source=source, factor=later.factor * (link.factor or 1))
    return routes


def _from_ef(to_ef: dict[str, Route], within: dict[str, Route]) -> dict[str, Route]:
    choices: dict[str, dict[str, Route]] = defaultdict(dict)
    for key, row in to_ef.items():
        step = within.get(key)
        # One UUID is a radionuclide in kBq in 3.9, and the element in kg later.
        if step is None or step.source.unit != row.source.unit:
            continue
        if row.target and row.exact and row.factor and step.target:
            back = Route(row.target, step.target, step.factor / row.factor)
            # A flow that is still on the list says more about the factor than one merged into it.
            if key == step.target.id or step.target.id not in choices[row.target.id]:
                choices[row.target.id][step.target.id] = back
    return {key: _choose(list(routes.values())) for key, routes in choices.items()}


_RULES = (
    "the same compartment",
    "the same name",
    "the most words in common",
    "the unspecified subcompartment",
    "the shortest name",
    "the lowest UUID",
)


def _rank(route: Route) -> tuple[bool, bool, int, bool, int, str]:
    """One value for each rule; the lowest wins."""
    source, target = route.source, route.target or route.source
    old, new = name_key(source.name), name_key(target.name)
    place = place_of(target.context)
    shared = set(re.findall(r"\w+", old)) & set(re.findall(r"\w+", new))
    elsewhere = place_of(source.context) != place
    return elsewhere, old != new, -len(shared), not place.endswith("unspecified"), len(new), target.id


def _choose(routes: list[Route]) -> Route:
    if len(routes) == 1:
        return routes[0]
    ranked = sorted(routes, key=_rank)
    best, second = _rank(ranked[0]), _rank(ranked[1])
    rule = next(rule for rule, a, b in zip(_RULES, best, second, strict=True) if a != b)
    return ranked[0]._replace(note=f"chosen among {len(routes)} flows for having {rule}")
