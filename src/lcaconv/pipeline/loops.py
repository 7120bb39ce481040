"""Finding loops that use up all that they make, in a sparse system of any size.

scipy would do this, but loading it takes longer than a small conversion, and half as much memory again.
"""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterable, Iterator
from typing import NamedTuple

# Receivers store amounts in 32 bits, so what is left below this is rounding.
TOLERANCE = 1e-6
_SWEEPS = 60
_BEYOND_DOUBT = math.log(1e60)
"""More growth than any choice of units explains."""
_MOST_CROSSINGS = 150
"""How many more links than products are solved exactly. It bounds the work in a large circle."""


class Loop(NamedTuple):
    nodes: list[int]
    is_singular: bool
    """It uses exactly what it makes. Otherwise it uses more, and its results change their sign."""


class Graph:
    """For each product, in the order of their numbers: how much of which products one unit of it uses."""

    def __init__(self) -> None:
        self.starts, self.targets, self.amounts = array("l", [0]), array("i"), array("d")

    def add(self, uses: Iterable[tuple[int, float]]) -> None:
        for target, amount in uses:
            self.targets.append(target)
            self.amounts.append(amount)
        self.starts.append(len(self.targets))

    def places(self, node: int) -> range:
        """Where its links stand in `targets` and `amounts`."""
        return range(self.starts[node], self.starts[node + 1])

    def uses(self, node: int) -> Iterator[tuple[int, float]]:
        start, end = self.starts[node], self.starts[node + 1]
        return zip(self.targets[start:end], self.amounts[start:end], strict=True)

    def circles(self, nodes: Iterable[int]) -> Iterator[list[int]]:
        """The strongly connected components that hold a loop, by Tarjan's method without recursion."""
        low = dict.fromkeys(nodes, 0)
        done, count = len(low) + 1, 0
        for root in low:
            if low[root]:
                continue
            low[root] = count = count + 1
            stack, path = [root], [(root, count, 0, iter(self.places(root)))]
            while path:
                node, number, height, places = path[-1]
                for place in places:
                    if self.amounts[place] and (target := self.targets[place]) in low:
                        if not low[target]:
                            low[target] = count = count + 1
                            path.append((target, count, len(stack), iter(self.places(target))))
                            stack.append(target)
                            break
                        low[node] = min(low[node], low[target])
                else:
                    path.pop()
                    if low[node] < number:
                        low[path[-1][0]] = min(low[path[-1][0]], low[node])
                        continue
                    members, stack[height:] = stack[height:], []
                    for member in members:
                        low[member] = done
                    if len(members) > 1 or any(t == node and a for t, a in self.uses(node)):
                        yield members[::-1]


def barren_loops(graph: Graph) -> Iterator[Loop]:
    """The caller may set amounts of a loop to 0. Else the search goes on without its products."""
    nodes, culprits = range(len(graph.starts) - 1), set()
    for node in nodes:
        if (net := _net(graph, node)) <= TOLERANCE:
            culprits.add(node)
            yield Loop([node], net >= -TOLERANCE)
    waiting = [[node for node in nodes if node not in culprits or _net(graph, node) > TOLERANCE]]
    while waiting:
        for circle in graph.circles(waiting.pop()):
            if (loop := _first_barren(graph, _suspects(graph, circle))) is None:
                continue
            is_repeated = not culprits.isdisjoint(loop.nodes)
            culprits.update(loop.nodes)
            if is_repeated and not loop.is_singular:
                # As in a table of sectors whose outputs are all too small. Opening its loops one by one
                # would leave long chains, whose results overflow.
                wider = graph.circles(node for node in circle if node in culprits)
                loop = Loop(sorted(next(found for found in wider if loop.nodes[0] in found)), False)
            before = [list(graph.uses(node)) for node in loop.nodes]
            yield loop
            gone = set(loop.nodes if before == [list(graph.uses(node)) for node in loop.nodes] else ())
            waiting.append([node for node in circle if node not in gone])


def _net(graph: Graph, node: int) -> float:
    return 1 - sum(amount for target, amount in graph.uses(node) if target == node)


def _suspects(graph: Graph, circle: list[int]) -> list[int]:
    """The products through which most of the circle's own use goes. None if that use surely dies away."""
    forward = _weights(graph, circle)
    if forward is None:
        return []
    places = {node: place for place, node in enumerate(circle)}
    users: list[list[tuple[int, float]]] = [[] for _ in circle]
    for node in circle:
        for target, amount in graph.uses(node):
            if target in places:
                users[places[target]].append((places[node], amount))
    turned = Graph()
    for uses in users:
        turned.add(uses)
    backward = _weights(turned, list(range(len(circle)))[::-1])
    if backward is None:
        return []
    chosen: dict[int, None] = {}
    crossings = 0
    for place in sorted(range(len(circle)), key=lambda place: -forward[circle[place]] * backward[place]):
        neighbours = {t for t, _ in graph.uses(circle[place])} | {circle[user] for user, _ in users[place]}
        crossings += len(neighbours & chosen.keys()) - 1
        if crossings > _MOST_CROSSINGS:
            break
        chosen[circle[place]] = None
    return list(chosen)


def _weights(graph: Graph, nodes: list[int]) -> dict[int, float] | None:
    """Gauss-Seidel sweeps over the sizes of the amounts. None once all have fallen below their start."""
    values, total, scale = dict.fromkeys(nodes, 1.0), dict.fromkeys(nodes, 0.0), 0.0
    for sweep in range(_SWEEPS):
        for node in nodes:
            values[node] = sum([abs(amount) * values.get(target, 0.0) for target, amount in graph.uses(node)])
        largest = max(values.values())
        if not largest < math.inf:
            return dict.fromkeys(nodes, 1.0)
        if not largest or (scale := scale + math.log(largest)) < -0.1:
            return None
        if scale > _BEYOND_DOUBT:
            return {node: value / largest for node, value in values.items()}
        for node in nodes:
            values[node] /= largest
            total[node] += values[node] if sweep >= _SWEEPS // 2 else 0.0
    return total


def _first_barren(graph: Graph, nodes: list[int]) -> Loop | None:
    """Gaussian elimination in the given order. A pivot is what a product nets through those before it."""
    rows: dict[int, dict[int, float]] = {node: {} for node in nodes}
    users: dict[int, set[int]] = {node: set() for node in nodes}
    for node, row in rows.items():
        for target, amount in graph.uses(node):
            if amount and target in rows:
                row[target] = row.get(target, 0.0) + amount
                users[target].add(node)
    for count, node in enumerate(nodes, 1):
        row = rows.pop(node)
        net = 1 - row.pop(node, 0.0)
        if net <= TOLERANCE:
            members = next(circle for circle in graph.circles(nodes[:count]) if node in circle)
            return Loop(sorted(members), net >= -TOLERANCE)
        for user in users.pop(node) & rows.keys():
            runs = rows[user].pop(node) / net
            for target, amount in row.items():
                rows[user][target] = rows[user].get(target, 0.0) + runs * amount
                users[target].add(user)
    return None
