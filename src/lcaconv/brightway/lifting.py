"""Nodes and edges to processes. Amounts, units and links come from the fields that Brightway uses."""

from __future__ import annotations

from functools import cache

from lcaconv.brightway import distributions, documentation, parameters, project
from lcaconv.brightway import vocabulary as v
from lcaconv.brightway.nodes import Maker, elementary_flow, in_unit, opened, unit_of
from lcaconv.brightway.vocabulary import Data, Key
from lcaconv.errors import InputError
from lcaconv.pipeline.pivot_steps import with_unique_exchange_ids
from lcaconv.pivot import compartments, formulas, units
from lcaconv.pivot.base import plain
from lcaconv.pivot.flow import Flow
from lcaconv.pivot.ids import derive_id
from lcaconv.pivot.process import Direction, Exchange, Process, ProductionVolume, Provider
from lcaconv.pivot.rescale import Restatement, opposite, restate, scaled
from lcaconv.reporting.entries import Kind, Log

_COUNTED = (*v.PRODUCTION_TYPES, *v.CONSUMPTION_TYPES, "substitution", "biosphere")


class Lifter:
    def __init__(self, database: str) -> None:
        self._database = database
        self._nodes = project.Nodes()
        self._registered = project.Registered(database)
        self._elementary = cache(lambda key: elementary_flow(self._node(key)))
        self.is_cut_off = cache(self._is_cut_off)

    def _node(self, key: Key) -> Data:
        node = self._nodes.get(key)
        if node is None:
            raise InputError(f"an exchange leads to {key}, which the project does not have")
        return node

    def _is_cut_off(self, key: Key) -> bool:
        """One that was given burdens is a process like any other."""
        return bool(self._node(key).get(v.CUT_OFF)) and all(e["input"] == key for e in project.edges_of(key))

    def _maker(self, key: Key) -> Maker | None:
        maker = self._nodes.maker(key)
        if maker and key[0] != self._database:
            # A copy of a database repeats the ids of its original.
            twin = self._nodes.maker((self._database, key[1]))
            if twin and twin.id == maker.id:
                return maker._replace(id=derive_id(maker.id, key[0]), activity_id=None)
        return maker

    def process(self, node: Data, log: Log) -> Process:
        key = (self._database, node["code"])
        maker = self._nodes.maker(key)
        assert maker
        edges = []
        for edge in project.edges_of(key):
            if edge.get("type") in _COUNTED:
                edges.append(edge)
            else:
                log.add(Kind.SKIPPED, "exchange", "Brightway counts no edge of this type", edge.get("type"))
        reference = project.reference_edge(key, edges)
        if reference is None:
            edges.insert(0, reference := {"input": key, "type": "production", "amount": 1.0})
        process = _documented(node, maker, log)
        pairs = [self._exchange(e, maker if e is reference else None, process.language, log) for e in edges]
        exchanges = [e if e.id else e._with(id=str(number)) for number, (e, _) in enumerate(pairs, 1)]
        process = with_unique_exchange_ids(process._with(exchanges=exchanges))
        return _with_by_products(self._with_formulas(process, node, edges, [sign for _, sign in pairs], log))

    def _exchange(self, edge: Data, own: Maker | None, language: str, log: Log) -> tuple[Exchange, float]:
        """Also gives the exchange's amount per amount of the edge, which is 1 or -1."""
        kept, node, amount = v.own_part(edge), self._node(edge["input"]), _amount(edge)
        now = self._standard(edge, node, own)
        stated = opened(Flow, kept.get("flow")) or now.flow
        was = opened(Exchange, kept.get("exchange") and {**kept["exchange"], "flow": stated})
        sign = 1.0
        if was and kept.get("input") == edge["input"][1]:
            now, sign = self._with_stored(now, was, edge, kept)
        elif now.flow.kind == "waste" and amount < 0:
            # Brightway states both a treatment's waste and the waste sent to it as negative amounts.
            now, sign = now._with(direction=opposite(now.direction), group=None), -1.0
        now = now._with(amount=sign * amount + 0.0, id=was.id if was else "")
        written = (
            distributions.lower_uncertainty(scaled(was, kept.get("sign", 1)), "", Log()) if was else None
        )
        if was and kept.get("sign") == sign and written == _only(edge, distributions.FIELDS):
            now.uncertainty = was.uncertainty
        elif spread := distributions.lift_uncertainty(edge, amount, now.flow.label, log):
            now.uncertainty = spread.scaled(sign)
        shown = documentation.comment_of_edge(was, language) if was else ""
        if was and (edge.get("comment") or "") == shown:
            now.comment = was.comment
        else:
            appended = shown.removeprefix(plain(was.comment, language)) if was else ""
            now.comment = documentation.text_of(edge.get("comment"), language, appended)
        now.location = str(edge["exchange location"]) if edge.get("exchange location") else None
        if now.provider and edge["input"][0] != self._database:
            _describe_provider(now, node, language)
        if isinstance(volume := edge.get("production volume"), int | float) and volume:
            now.production_volume = ProductionVolume(amount=volume)
        return now, sign

    def _standard(self, edge: Data, node: Data, own: Maker | None) -> Exchange:
        """An exchange that goes the way in which the edge's amount is positive."""
        key, provider = edge["input"], None
        direction: Direction = "input" if edge["type"] in v.CONSUMPTION_TYPES else "output"
        if own:
            flow, unit = own.flow, own.unit
        elif edge["type"] == "biosphere":
            flow, direction = self._elementary(key), v.side_of(node)
            unit, levels = flow.unit, tuple(flow.compartment)
            if compartments.is_land_transformation(levels, unit) and compartments.is_ilcd(levels):
                direction = "output" if flow.label.lower().startswith("to ") else "input"
        elif maker := self._maker(key):
            flow, unit = maker.flow, maker.unit
            if not self.is_cut_off(key):
                provider = Provider(id=maker.id, activity_id=maker.activity_id)
        else:
            unit, name = v.short_unit(node.get("unit")), {"en": str(node.get("name") or key[1])}
            flow = Flow(id=derive_id("brightway", "product", *key), name=name, unit=unit)
        exchange = Exchange(id="", flow=flow, direction=direction, amount=0, unit=unit, provider=provider)
        if own is None and direction == "output" and edge["type"] != "biosphere":
            # What a process makes beside its own product replaces that of the node which makes it.
            exchange.group = "co-product" if edge.get("functional") or not provider else "avoided product"
            exchange.provider = None if exchange.group == "co-product" else provider
        return exchange._with(reference=own is not None)

    def _with_stored(self, now: Exchange, was: Exchange, edge: Data, kept: Data) -> tuple[Exchange, float]:
        """What the source said of an edge that still leads to the same node."""
        node, flow = self._node(edge["input"]), now.flow
        is_cut_off = edge["type"] != "biosphere" and not now.reference and self.is_cut_off(edge["input"])
        unit = unit_of(node, was.unit)
        is_same = was.flow.id == flow.id and (not is_cut_off or was.flow.label == flow.label)
        if is_same and units.factor(was.unit, unit) and not now.reference:
            flow = in_unit(was.flow, unit) if flow.kind != "elementary" else _with_properties(flow, was.flow)
        was_waste = was.flow.kind == "waste" and flow.kind != "elementary"
        # As an output, a waste would be taken to go to a treatment, where the provider is none.
        turns = was.direction != now.direction and (
            is_cut_off or not was_waste or self._treats(edge["input"])
        )
        sign = -1.0 if turns else 1.0
        if flow.kind == "elementary" and not now.reference and kept.get("sign") in (1, -1):
            turns, sign = was.direction != now.direction, kept["sign"]
        direction = opposite(now.direction) if turns else now.direction
        changes: Data = {"flow": flow, "unit": unit, "direction": direction, "reference": now.reference}
        changes |= {"provider": was.provider if is_cut_off else now.provider, "uncertainty": None}
        if direction != was.direction:
            changes |= {"group": now.group, "variable": None}
        if sign * _amount(edge) != was.amount or unit != was.unit:
            changes |= {"reminder": None, "unknown": False, "modules": [], "cost": None, "cost_formula": None}
        return was._with(**changes), sign

    def _treats(self, key: Key) -> bool:
        maker = self._nodes.maker(key)
        return bool(maker and maker.amount < 0)

    def _with_formulas(
        self, process: Process, node: Data, edges: list[Data], signs: list[float], log: Log
    ) -> Process:
        registered, code = self._registered, node["code"]
        rows = parameters.rows_of(node)
        texts = [registered.formulas.get(edge.get("id", -1)) or edge.get("formula") for edge in edges]
        stored_sum = v.own_part(node).get("formulas")
        if code in registered.by_code or stored_sum != parameters.checksum(rows, edges):
            own = rows + registered.by_code.get(code, [])
            found, lifted = parameters.lift_parameters(own, registered.visible_to(code), texts, log)
            exchanges = [
                e._with(variable=None, formula=text and formulas.times(text, sign))
                for e, text, sign in zip(process.exchanges, lifted, signs, strict=True)
            ]
            process = process._with(parameters=found, exchanges=exchanges)
        return parameters.without_stale_formulas(process, log)


def _with_by_products(process: Process) -> Process:
    """What a process makes or treats beside its product is an edge to a cut-off, and earns no credit.

    As a plain input, other software would link it to a maker or a treatment, and give one.
    """
    exchanges, made = [], {}
    for exchange in process.exchanges:
        kind = exchange.flow.kind
        if exchange.direction == "input" and not (exchange.provider or exchange.reference):
            if kind == "waste" and exchange.amount > 0 and exchange.group is None:
                exchange = exchange._with(group="co-product")
            elif kind == "product" and exchange.amount < 0 and exchange.group == "co-product":
                made[exchange.id] = Restatement(-1.0, exchange.unit, "output")
        exchanges.append(exchange)
    return restate(process._with(exchanges=exchanges), made)


def _describe_provider(exchange: Exchange, node: Data, language: str) -> None:
    """It is not in the output, and a format without ids knows it only by its description."""
    exchange.location = exchange.location or v.location_of(node)
    note, text = f"Provided by {node.get('name')}, in {node['database']}.", plain(exchange.comment, language)
    if note not in text:
        exchange.comment = exchange.comment | {language: f"{text}\n\n{note}".strip()}


def _only(data: Data, names: tuple[str, ...]) -> Data:
    return {name: data[name] for name in names if name in data}


def _with_properties(flow: Flow, stated: Flow) -> Flow:
    return flow._with(properties=stated.properties) if stated.unit == flow.unit else flow


def _amount(edge: Data) -> float:
    try:
        return float(edge["amount"])
    except (KeyError, TypeError, ValueError):
        raise InputError(f"the amount of the edge to {edge['input']} is {edge.get('amount')!r}") from None


def _documented(node: Data, maker: Maker, log: Log) -> Process:
    """The process without its exchanges."""
    own = v.own_part(node)
    stored, product = opened(Process, own.get("process")), opened(Flow, own.get("product"))
    if own and not stored:
        log.add(Kind.SKIPPED, v.OWN, "what was stored on the node is damaged; its standard fields are used")
    was = documentation.described(stored, product.label if product else "") if stored else {}
    process = stored or Process(id=maker.id, name={"en": str(node["code"])}, type="unit process")
    process = documentation.with_edits(process, node, was)
    is_same = process.id == maker.id
    return process._with(
        id=maker.id,
        # Its flows, signs and units are Brightway's now, so no format may take it for its own.
        origin=None,
        stated_id=process.stated_id if is_same else None,
        es2=process.es2._with(activity_id=maker.activity_id, allocation_property=None),
    )
