"""Turns a list of geometric objects into a domain, and their attributes into quantities."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import repeat
from types import MappingProxyType
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from auditor.engine.bounds import UNDEFINED, Array, Gap
from auditor.engine.nodes import DIRECTION, Domain, Factor, Link, Node, Rows, Step
from auditor.engine.quantity import TRUTH, Given, Measured, Quantity
from auditor.text import Text

T = TypeVar("T")
Lacking = Mapping[Gap, Array]


class Label(NamedTuple):
    """Where one object stands, and what findings call it."""

    parent: int
    storey: int
    element: str | None = None
    element_type: str | None = None
    location: Text | None = None
    direction: str | None = None
    sources: Mapping[str, Sequence[int]] = MappingProxyType({})


def lacking(**by_table: Array) -> Lacking:
    return {Gap.empty(table): storeys for table, storeys in by_table.items() if storeys.any()}


class Population(Domain, Generic[T]):
    def __init__(
        self,
        element_type: str,
        name: Text,
        parent: Domain,
        objects: Step[list[T]],
        label: Callable[[T], Label],
        *,
        tables: Iterable[str] = (),
        unlisted: Step[Lacking] | None = None,
    ) -> None:
        def rows(listed: list[T], lacks: Lacking | None = None) -> Rows:
            return _rows([label(item) for item in listed], element_type, tables, lacks or {})

        super().__init__(element_type, name, parent, Step(rows, objects, *([unlisted] if unlisted else [])))
        self.objects = objects

    def _each(self, read: Callable[..., Any], context: Sequence[Node[Any]]) -> Step[list[Any]]:
        return Step(lambda listed, *others: list(map(read, listed, *map(repeat, others))), self.objects, *context)

    def unnamed(
        self,
        unit: str,
        read: Callable[..., Any],
        *context: Node[Any],
        unknown: Gap = UNDEFINED,
        factors: tuple[Factor, ...] = (),
        signed: bool = False,
    ) -> Measured:
        """`read` gets each object and the values of `context`, and gives kN and m, or None where it is unknown."""

        def numbers(values: list[Any]) -> Array:
            if not factors:
                return np.array(values, dtype=float)
            blank = np.full([len(factor) for factor in factors], np.nan).tolist()
            return np.array([blank if value is None else value for value in values], dtype=float)

        return Measured(self, self._each(read, context), numbers, unit, unknown=unknown, factors=factors, signed=signed)

    def measure(
        self,
        symbol: str | Text,
        name: Text,
        unit: str,
        read: Callable[..., Any],
        *context: Node[Any],
        unknown: Gap = UNDEFINED,
        factors: tuple[Factor, ...] = (),
        signed: bool = False,
    ) -> Quantity:
        """As `unnamed`, for a value that the working shows."""
        source = self.unnamed(unit, read, *context, unknown=unknown, factors=factors, signed=signed)
        return Quantity(symbol, name, source)

    def test(
        self,
        name: Text,
        read: Callable[..., Any],
        *context: Node[Any],
        unknown: Gap = UNDEFINED,
        factors: tuple[Factor, ...] = (),
    ) -> Quantity:
        return self.measure(name, name, TRUTH, read, *context, unknown=unknown, factors=factors)

    def link(self, name: Text, target: Population[Any], read: Callable[..., Any], *context: Node[Any]) -> Link:
        """`read` gives an object of the target, or None."""

        def positions(found: list[Any], targets: list[Any]) -> list[int]:
            position = dict(zip(map(id, targets), range(len(targets)), strict=True))
            return list(map(position.get, map(id, found), repeat(-1)))

        return Link(name, self, target, Step(positions, self._each(read, context), target.objects))

    def given(self, symbol: str | Text, name: Text, path: str, unit: str = "") -> Quantity:
        return Quantity(symbol, name, Given(self, path, unit))


BY_DIRECTION = (DIRECTION,)


def _rows(labels: list[Label], element_type: str, tables: Iterable[str], unlisted: Lacking) -> Rows:
    parents, storeys, elements, types, locations, directions, _ = list(zip(*labels, strict=True)) or [()] * 7

    def column(cells: Sequence[Any]) -> Array | None:
        return np.fromiter(cells, dtype=object, count=len(labels)) if any(cells) else None

    def pairs(table: str) -> tuple[Array, Array]:
        found = [(here, there) for here, label in enumerate(labels) for there in label.sources.get(table, ())]
        here, there = np.array(found, dtype=int).reshape(-1, 2).T
        return here, there

    return Rows(
        parent=np.array(parents, dtype=int),
        storey=np.array(storeys, dtype=int),
        element=column(elements),
        element_type=column([each or element_type for each in types] if any(types) else ()),
        location=column(locations),
        direction=column(directions),
        sources={table: pairs(table) for table in tables},
        unlisted=unlisted,
    )
