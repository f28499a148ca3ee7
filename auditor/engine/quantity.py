"""Named values: table columns, results of geometry, and formulas."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, TypeVar

import numpy as np

from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds, Gap
from auditor.engine.expression import ATOM, COMPARISON, Expr, Spelled, Speller, in_language
from auditor.engine.groups import ALWAYS
from auditor.engine.nodes import BUILDING, DIRECTION, Domain, Factor, Node, Run
from auditor.engine.units import UNITS, UnitError
from auditor.submission.contract import TABLES
from auditor.text import Text

T = TypeVar("T")

_DISAGREE = Text(
    "{source}: tek perde sayılan panellerde farklı değerler verilmiş",
    "{source}: the panels that form one wall have different values",
)
_OTHER_TABLE = Text(
    "{source} verilmemiş: eleman, kesitine göre {table} tablosunda yer almalıdır",
    "{source} is not given: by its section the member belongs in the table {table}",
)


@cache
def _gaps_of(source: str, table: str) -> tuple[Gap, Gap, Gap]:
    """Of a cell that is empty, that belongs in another table, and that differs between panels."""
    return (
        Gap.empty(source),
        Gap(_OTHER_TABLE.format(source=source, table=table), source),
        Gap(_DISAGREE.format(source=source), source),
    )


class Source(Expr):
    """Where a value enters the graph."""

    def symbols(self, speller: Speller) -> Spelled:
        return Text("geometriden", "from the geometry")[speller.language], ATOM


class Given(Source):
    """A column of a table, such as `columns.bars.area`. An empty cell may be anything that is not negative."""

    def __init__(self, domain: Domain, path: str, unit: str = "", *, capped: bool = False) -> None:
        """`capped` ends that range at the most that the table accepts."""
        super().__init__()
        self.table, _, self.field = path.partition(".")
        self.column = self.field.partition(".")[0]
        self.domain, self.unit, self.source = domain, UNITS[unit], f"{self.table}.{self.column}"
        self.most = TABLES[self.table][self.column].high * self.unit.scale if capped else np.inf

    def uses(self) -> Iterator[Node[Any] | str]:
        yield from (self.source, self.domain)

    def cells(self, run: Run) -> Array:
        column = run.column(self.table, self.field)
        if self.field == self.column and (choices := TABLES[self.table][self.column].choices):
            return np.array([choices.index(cell) if cell in choices else np.nan for cell in column], dtype=float)
        return np.asarray(column.astype(float) * self.unit.scale)

    def evaluate(self, run: Run) -> Bounds:
        rows = run[self.domain]
        here, there = rows.sources[self.table]
        cells = self.cells(run)[there]
        if len(here) == len(rows) and not np.isnan(cells).any() and (here == np.arange(len(here))).all():
            return Bounds.exactly(cells)
        low, high = np.full(len(rows), np.inf), np.full(len(rows), -np.inf)
        np.minimum.at(low, here, cells)
        np.maximum.at(high, here, cells)
        empty, elsewhere = np.isnan(low), low > high
        gaps = zip(_gaps_of(self.source, self.table), (empty, elsewhere, low < high), strict=True)
        return bounds.settled(np.where(empty | elsewhere, 0, low), np.where(empty | elsewhere, self.most, high), gaps)

    def is_filled(self, run: Run) -> Array:
        rows = run[self.domain]
        here, there = rows.sources[self.table]
        return np.bincount(here, ~np.isnan(self.cells(run)[there]), len(rows)) > 0

    def symbols(self, speller: Speller) -> Spelled:
        return self.source, ATOM


class GivenByDirection(Given):
    """A column of a table that has a row for each direction."""

    def __init__(self, path: str, unit: str = "") -> None:
        super().__init__(BUILDING, path, unit)
        self.factors = (DIRECTION,)

    def _by_direction(self, run: Run) -> Array:
        cells = dict(zip(run.column(self.table, "direction"), self.cells(run), strict=True))
        return np.array([[cells.get(key, np.nan) for key in DIRECTION.keys]])

    def evaluate(self, run: Run) -> Bounds:
        return bounds.unknown_where_nan(self._by_direction(run), Gap.empty(self.source), 0.0, np.inf)

    def is_filled(self, run: Run) -> Array:
        return np.asarray(~np.isnan(self._by_direction(run)))


class Described(Source):
    """A value picked from several columns, where the picking is of no interest to the reviewer."""

    def __init__(self, origin: str | Text, value: Expr) -> None:
        super().__init__(value)
        self.origin, self.unit, self.is_truth = origin, value.unit, value.is_truth

    def evaluate(self, run: Run) -> Bounds:
        return self.parts[0].values(run)

    def symbols(self, speller: Speller) -> Spelled:
        return in_language(self.origin, speller), ATOM


class _IsGiven(Source):
    is_truth = True

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self.given = given

    def evaluate(self, run: Run) -> Bounds:
        return Bounds.exactly(self.given.is_filled(run).astype(float))

    def symbols(self, speller: Speller) -> Spelled:
        return Text("{} verilmiş", "{} is given")[speller.language].format(self.given.source), ATOM


def is_given(value: Given | Quantity) -> Expr:
    given = value.definition if isinstance(value, Quantity) else value
    if not isinstance(given, Given):
        raise TypeError("Only a column of a table can be given or not")
    return _IsGiven(given)


class Measured(Source):
    """A result of a step, in kN and m. Where it is not a number, `unknown` says why."""

    def __init__(
        self,
        domain: Domain,
        step: Node[T],
        select: Callable[[T], Any],
        unit: str = "",
        *,
        unknown: Gap = bounds.UNDEFINED,
        factors: tuple[Factor, ...] = (),
        signed: bool = False,
    ) -> None:
        super().__init__()
        self.domain, self.step, self.unknown, self.factors = domain, step, unknown, factors
        self.select: Callable[[Any], Array] = select
        self.is_truth, self.unit = unit == TRUTH, UNITS["" if unit == TRUTH else unit]
        self.range = (-np.inf if signed else 0.0, 1.0 if self.is_truth else np.inf)

    def uses(self) -> Iterator[Node[Any] | str]:
        yield from (self.step, self.domain)

    def evaluate(self, run: Run) -> Bounds:
        values = np.reshape(self.select(run[self.step]), (len(run[self.domain]), *map(len, self.factors)))
        return bounds.unknown_where_nan(values, self.unknown, *self.range)


TRUTH = "yes/no"


@dataclass(frozen=True)
class Either:
    """The number of an equation, where the regulation has one for each branch."""

    condition: Expr
    then: str | Either
    otherwise: str | Either

    def branches(self) -> Iterator[Either]:
        yield self
        for branch in (self.then, self.otherwise):
            yield from branch.branches() if isinstance(branch, Either) else ()

    def numbers(self) -> list[str]:
        return sorted(n for either in self.branches() for n in (either.then, either.otherwise) if isinstance(n, str))


class Quantity(Expr, Node[Bounds]):
    """A value with a symbol and a name. It is computed once, and formulas print it by its symbol."""

    def __init__(
        self,
        symbol: str | Text,
        name: Text,
        definition: Expr,
        unit: str | None = None,
        *,
        equation: str | Either | None = None,
        among: Expr = ALWAYS,
        floor: float = -np.inf,
    ) -> None:
        """`among` limits the rows for which the value has a meaning and is listed.

        `floor` is what the value cannot fall below by its nature. It only narrows the bounds of an unknown value.
        """
        super().__init__(definition, among)
        self.symbol, self.name, self.definition, self.equation, self.among = symbol, name, definition, equation, among
        self.floor = floor
        self.label = symbol if isinstance(symbol, str) else symbol.en
        self.unit, self.is_truth = definition.unit if unit is None else UNITS[unit], definition.is_truth
        if self.unit.dimension != definition.unit.dimension:
            raise UnitError(f"{self.label} is declared in {unit} but works out in {definition.unit.name}")

    def needs(self) -> Iterator[Node[Any] | str]:
        yield from super().uses()
        if isinstance(self.equation, Either):
            yield from (used for branch in self.equation.branches() for used in branch.condition.uses())

    def compute(self, run: Run) -> Bounds:
        if not run.size(self.domain):
            return Bounds.exactly(np.empty(run.shape(self.domain, self.factors)))
        value = self.definition.filled(run, self.domain, self.factors)
        return value if value.is_exact else replace(value, low=np.clip(self.floor, value.low, value.high))

    def uses(self) -> Iterator[Node[Any] | str]:
        yield self

    def evaluate(self, run: Run) -> Bounds:
        return run[self]

    values = evaluate

    def symbols(self, speller: Speller) -> Spelled:
        return in_language(self.symbol, speller), ATOM


def fact(name: Text, condition: Expr) -> Quantity:
    """A condition with a name, which is printed in place of a symbol."""
    return Quantity(name, name, condition)


class Choice(Quantity):
    """One of a few named options."""

    def __init__(self, name: Text, definition: Expr, options: Mapping[str, Text]) -> None:
        super().__init__(name, name, definition)
        keys = list(options)
        if isinstance(definition, Given) and keys != list(TABLES[definition.table][definition.column].choices):
            raise ValueError(f"The options of {definition.source} are not those of its table")
        self.keys, self.options = keys, list(options.values())

    def one_of(self, *keys: str) -> Expr:
        return _OneOf(self, [self.keys.index(key) for key in keys])


class _OneOf(Expr):
    is_truth = True

    def __init__(self, choice: Choice, positions: list[int]) -> None:
        super().__init__(choice)
        self.choice, self.positions = choice, positions

    def evaluate(self, run: Run) -> Bounds:
        chosen = run[self.choice]
        known, holds = chosen.low == chosen.high, (chosen.low[..., None] == self.positions).any(axis=-1)
        return bounds.settled((known & holds).astype(float), (~known | holds).astype(float), chosen.gaps.items())

    def spell(self, speller: Speller) -> Spelled:
        options = "; ".join(self.choice.options[position][speller.language] for position in self.positions)
        return f"{self.choice.spell(speller)[0]} ∈ {{{options}}}", COMPARISON
