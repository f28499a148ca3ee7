"""What the graph is made of, and the kinds of row that a value can have."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, TypeVar

import numpy as np

from auditor.engine.bounds import Array, Bounds, Gap
from auditor.submission.model import Columns, Submission
from auditor.text import Text

T = TypeVar("T")


class Node(Generic[T]):
    """Something that is computed once in an audit, from declared inputs."""

    label: str

    def needs(self) -> Iterator[Node[Any] | str]:
        """Other nodes, and the input columns (`table.column`) that are read directly."""
        raise NotImplementedError

    def compute(self, run: Run) -> T:
        raise NotImplementedError


class Run:
    """The values of one audit."""

    def __init__(self, submission: Submission) -> None:
        self.submission = submission
        self._values: dict[Node[Any], Any] = {}
        self._sizes: dict[Domain, int] = {}
        self._shapes: dict[tuple[Domain, tuple[Factor, ...]], tuple[int, ...]] = {}
        self._is_computing = False
        self.small_values: dict[Any, Bounds] = {}
        """Of parts of formulas, which the working and the calculation sheet ask for again."""
        self.owners: dict[tuple[Domain, Domain], Array] = {}

    def column(self, table: str, name: str) -> Array:
        return self.submission.columns[table][name]

    def size(self, domain: Domain) -> int:
        if (rows := self._sizes.get(domain)) is None:
            rows = self._sizes[domain] = len(self[domain])
        return rows

    def shape(self, domain: Domain, factors: tuple[Factor, ...]) -> tuple[int, ...]:
        """Of a value with these factors at every row of the domain."""
        if (shape := self._shapes.get((domain, factors))) is None:
            shape = self._shapes[domain, factors] = (len(self[domain]), *map(len, factors))
        return shape

    def __getitem__(self, node: Node[T]) -> T:
        if node not in self._values:
            self._values[node] = node.compute(self) if self._is_computing else self._quietly(node)
        value: T = self._values[node]
        return value

    def _quietly(self, node: Node[T]) -> T:
        """Infinite bounds and the unused branch of a choice are expected; comparisons deal with their results."""
        self._is_computing = True
        try:
            with np.errstate(all="ignore"):
                return node.compute(self)
        finally:
            self._is_computing = False


class Cells(Node[Columns]):
    """Some columns of a table. A step sees no others, so its declared inputs are its true ones."""

    def __init__(self, table: str, columns: str) -> None:
        self.label = self.table = table
        self.columns = columns.split()

    def needs(self) -> Iterator[str]:
        return (f"{self.table}.{column}" for column in self.columns)

    def compute(self, run: Run) -> Columns:
        return run.submission.columns[self.table].only(self.columns)


class Step(Node[T]):
    """An ordinary function, called with the values of its inputs."""

    def __init__(self, function: Callable[..., T], *inputs: Node[Any]) -> None:
        self.function, self.inputs = function, inputs
        self.label = function.__name__

    def needs(self) -> Iterator[Node[Any]]:
        return iter(self.inputs)

    def compute(self, run: Run) -> T:
        return self.function(*(run[node] for node in self.inputs))


@dataclass(frozen=True)
class Rows:
    """The rows of a domain in one building. A label that is None is left out of the findings."""

    parent: Array
    storey: Array
    """Index into the storeys table, or -1."""
    element: Array | None = None
    element_type: Array | None = None
    """Where it is not the domain's own for every row."""
    location: Array | None = None
    """Of `Text`; the English wording is the key."""
    direction: Array | None = None
    sources: Mapping[str, tuple[Array, Array]] = field(default_factory=dict)
    """For each table, pairs of (row here, row there)."""
    unlisted: Mapping[Gap, Array] = field(default_factory=dict)
    """The storeys that may have rows which the submission does not list."""

    def __len__(self) -> int:
        return len(self.parent)


class Domain(Node[Rows]):
    """A kind of thing with one value for each instance: storeys, columns, beam ends.

    Each instance belongs to one instance of the parent, whose values it can use directly.
    """

    def __init__(self, element_type: str, name: Text, parent: Domain | None, rows: Step[Rows]) -> None:
        self.element_type, self.name, self.parent, self.rows = element_type, name, parent, rows
        self.label = name.en
        self.lineage: tuple[Domain, ...] = (self, *(parent.lineage if parent else ()))

    def needs(self) -> Iterator[Node[Any]]:
        return iter((self.rows, *self.lineage[1:2]))

    def compute(self, run: Run) -> Rows:
        return run[self.rows]

    def owners(self, ancestor: Domain, run: Run) -> Array:
        """For each row, the row of `ancestor` that it belongs to."""
        if (self, ancestor) not in run.owners:
            index = np.arange(len(run[self]))
            for domain in self.lineage[: self.lineage.index(ancestor)]:
                index = run[domain].parent[index]
            run.owners[self, ancestor] = index
        return run.owners[self, ancestor]


def _whole_building() -> Rows:
    first = np.zeros(1, dtype=int)
    return Rows(first, first - 1, sources={"building": (first, first)})


BUILDING = Domain("building", Text("Bina", "Building"), None, Step(_whole_building))


class Link(Node[Array]):
    """For each row of `source` one row of `target`, or -1: the column below, the support of a beam's end."""

    def __init__(self, name: Text, source: Domain, target: Domain, index: Step[list[int]]) -> None:
        self.name, self.source, self.target = name, source, target
        self.label = name.en
        self._index = index

    def needs(self) -> Iterator[Node[Any]]:
        return iter((self._index, self.source, self.target))

    def compute(self, run: Run) -> Array:
        return np.asarray(run[self._index], dtype=int)


@dataclass(frozen=True, eq=False)
class Factor:
    """Cases that a value is computed for side by side: directions, load combinations, the ends of a column.

    A check gives a finding for each direction. Of any other factor, it reports the case that governs.
    """

    name: str
    keys: tuple[str, ...]
    labels: tuple[Text, ...]
    role: Literal["direction", "location", "case"] = "case"

    def __len__(self) -> int:
        return len(self.keys)

    def __lt__(self, other: Factor) -> bool:
        return (self.name, self.keys) < (other.name, other.keys)


DIRECTION = Factor("direction", ("x", "y"), (Text("X", "X"), Text("Y", "Y")), "direction")
