"""The rules that are installed, and the graph from input columns through quantities to them."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, reduce
from importlib.metadata import entry_points
from itertools import compress
from operator import or_
from typing import Any

import networkx as nx

from auditor.engine.expression import Expr
from auditor.engine.judging import node_of
from auditor.engine.nodes import Node, Run
from auditor.engine.rule import Check, Code, Rule
from auditor.submission.contract import TABLES

Vertex = Node[Any] | str
# A formula calls down through all that it rests on, which for the longest comes near Python's usual 1000.
_DEEPEST_CALLS = 3000


class RegistryError(Exception):
    """The installed rules do not form a sound graph."""


class Registry:
    def __init__(self, codes: Iterable[Code]) -> None:
        sys.setrecursionlimit(max(sys.getrecursionlimit(), _DEEPEST_CALLS))
        self.codes = tuple(codes)
        self.rules: dict[str, Rule] = {}
        self._lists: dict[int, list[str]] = {}
        self.graph: nx.DiGraph[Vertex] = nx.DiGraph()
        for code in self.codes:
            for rule in code.rules:
                if rule.id in self.rules:
                    raise RegistryError(f"{rule.id} is registered twice")
                if rule.code != code.id or not rule.clause:
                    raise RegistryError(f"{rule.id} does not name a clause of {code.id}")
                self.rules[rule.id] = rule
                self._add(node_of(rule))
            for quantity in code.headline:
                self._add(quantity)
        try:
            self._position = {vertex: index for index, vertex in enumerate(nx.topological_sort(self.graph))}
        except nx.NetworkXUnfeasible:
            cycle = (edge[0] for edge in nx.find_cycle(self.graph))
            raise RegistryError("A cycle: " + " → ".join(v if isinstance(v, str) else v.label for v in cycle)) from None

    def _add(self, node: Node[Any]) -> None:
        if node in self.graph:
            return
        self.graph.add_node(node)
        for needed in (needs := dict.fromkeys(node.needs())):
            if not isinstance(needed, str):
                self._add(needed)
            elif not _is_column(needed):
                raise RegistryError(f"{node.label} reads {needed}, which no table has")
        self.graph.add_edges_from((needed, node) for needed in needs)

    def select(self, only: Sequence[str] = ()) -> list[Rule]:
        return [rule for rule in self.rules.values() if not only or any(map(rule.is_under, only))]

    def inputs(self, rule: Rule, check: Check | None = None) -> list[str]:
        """Every `table.column` that the rule, or one of its checks, rests on."""
        if check is None:
            return self._listed(self._upstream[node_of(rule)])
        return self.inputs_of(*check.expressions(), *(scope.condition for scope in rule.when))

    def inputs_of(self, *expressions: Expr) -> list[str]:
        return self._listed(reduce(or_, (self._upstream[used] for each in expressions for used in each.uses()), 0))

    @cached_property
    def _columns(self) -> list[str]:
        return sorted({_as_typed(vertex) for vertex in self.graph if isinstance(vertex, str)})

    @cached_property
    def _upstream(self) -> dict[Vertex, int]:
        """For each vertex, a bit for each of `_columns` that leads to it."""
        bits = {column: 1 << position for position, column in enumerate(self._columns)}
        found: dict[Vertex, int] = {}
        for vertex in self._position:
            own = bits[_as_typed(vertex)] if isinstance(vertex, str) else 0
            found[vertex] = reduce(or_, map(found.__getitem__, self.graph.predecessors(vertex)), own)
        return found

    def _listed(self, bits: int) -> list[str]:
        if bits not in self._lists:
            self._lists[bits] = list(compress(self._columns, map("1".__eq__, f"{bits:b}"[::-1])))
        return list(self._lists[bits])

    def evaluate(self, rules: Sequence[Rule], run: Run) -> None:
        """In the graph's order. A rule asks for its quantities itself, so an unused branch costs nothing."""
        for node in sorted(map(node_of, rules), key=self._position.__getitem__):
            run[node]


def _as_typed(path: str) -> str:
    """A member's storey is also held as its level, which the user never types."""
    table, _, column = path.partition(".")
    return f"{table}.storey" if column == "level" and table in TABLES and TABLES[table].holds_members else path


@cache
def _is_column(path: str) -> bool:
    table, _, column = _as_typed(path).partition(".")
    return table in TABLES and column in TABLES[table].names


@cache
def installed() -> Registry:
    """The codes of every package with an entry point in the group `auditor.rules`."""
    points = sorted(entry_points(group="auditor.rules"), key=lambda point: point.name)
    if not points:
        raise RegistryError("No rule package is installed")
    codes = [point.load() for point in points]
    for point, code in zip(points, codes, strict=True):
        if not isinstance(code, Code):
            raise RegistryError(f"The entry point {point.name} ({point.value}) is no Code")
    return Registry(codes)
