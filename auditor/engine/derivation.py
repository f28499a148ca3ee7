"""How one value came about: its formula with numbers, the branches taken and the terms of its sums."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from auditor.engine.expression import NO, YES, Comparison, Expr, Operation, Spelled
from auditor.engine.factors import Pick
from auditor.engine.functions import Where
from auditor.engine.groups import Accumulate, Gather
from auditor.engine.labels import equations, place_labels, storey_names
from auditor.engine.nodes import Domain, Factor, Run
from auditor.engine.quantity import Quantity, Source
from auditor.engine.spelling import Numbers, Symbols
from auditor.engine.working import named_in
from auditor.text import Language, Text

_MOST_TERMS = 16
_MOST_FOLLOWED = 8
_MORE_TERMS = Text("… (toplam {count} terim)", "… ({count} terms in all)")


class Point(NamedTuple):
    """An expression at one row of its domain, in one case of each of its factors."""

    expression: Expr
    row: int
    case: tuple[int, ...]

    @staticmethod
    def of(expression: Expr, row: int, positions: Mapping[Factor, int]) -> Point:
        return Point(expression, row, tuple(positions[factor] for factor in expression.factors))

    @property
    def positions(self) -> dict[Factor, int]:
        return dict(zip(self.expression.factors, self.case, strict=True))


class Aside(NamedTuple):
    about: str
    """In symbols."""
    found: str
    """In numbers, with the names of members."""


@dataclass(frozen=True)
class Worked:
    place: str
    symbol: str
    name: str
    equation: str
    formula: str
    """The branch that was taken, or where the value comes from."""
    substituted: str
    """Empty where it would only repeat the value."""
    value: str
    asides: list[Aside]
    """The conditions that chose the branch, and the terms of each sum."""
    is_input: bool


class _Branch(Symbols):
    """Prints with symbols only the branch that one member takes."""

    def __init__(self, numbers: Numbers) -> None:
        super().__init__(numbers.language)
        self._numbers = numbers

    def number(self, expression: Expr) -> Spelled | None:
        if isinstance(expression, Gather | Accumulate) or expression.domain not in self._numbers.domain.lineage:
            return expression.spell(Symbols(self.language, self._numbers.run))
        return super().number(expression)

    def truth(self, condition: Expr) -> bool | None:
        is_here = condition.domain in self._numbers.domain.lineage and {*condition.factors} <= {*self._numbers.factors}
        return self._numbers.truth(condition) if is_here else None


class Deriver:
    def __init__(self, run: Run, language: Language) -> None:
        self.run, self.language = run, language
        self._storeys = storey_names(run)
        self._readers: dict[tuple[Domain, tuple[Factor, ...]], Numbers] = {}

    def worked(self, quantity: Quantity, row: int, case: tuple[int, ...]) -> Worked:
        point = Point(quantity, row, case)
        place = (self.run, quantity.domain, quantity.factors, np.array([row]), np.array([case], dtype=int))
        numbers = self._at(point)
        value, formula = numbers.value(quantity), quantity.definition.spell(_Branch(numbers))[0]
        substituted = "" if isinstance(quantity.definition, Source) else quantity.definition.spell(numbers)[0]
        asides = list(dict.fromkeys(self._asides(self._inside(point))))
        if asides and asides[-1].about == formula:
            substituted = asides.pop().found.removesuffix(f" → {value}")
        return Worked(
            self.place(point),
            quantity.spell(Symbols(self.language))[0],
            quantity.name[self.language],
            equations(quantity.equation, *place)[0] or "",
            formula,
            "" if substituted in (value, formula) else substituted,
            value,
            asides,
            isinstance(quantity.definition, Source),
        )

    def trail(self, start: Point) -> list[list[Worked]]:
        """Each quantity that leads to a value, inputs first, at the places that matter.

        The terms of a long sum are listed but not followed.
        """
        steps: dict[Quantity, list[Worked]] = {}
        seen: set[Point] = set()

        def visit(point: Point) -> None:
            expression = point.expression
            if point in seen or isinstance(expression, Source):
                return
            seen.add(point)
            for part in self.followed(point):
                visit(part)
            if isinstance(expression, Quantity):
                steps.setdefault(expression, []).append(self.worked(expression, point.row, point.case))

        visit(start)
        return [steps[quantity] for quantity in _inputs_first(steps, set()) if quantity in steps]

    def followed(self, point: Point) -> Iterator[Point]:
        expression = point.expression
        parts = [self._inside(point)] if isinstance(expression, Quantity) else self._parts(point)
        for part in parts if len(parts) <= _MOST_FOLLOWED else ():
            # The verbal conditions behind a number would be most of the trail, and need no calculator.
            if expression.is_truth or not part.expression.is_truth or isinstance(part.expression, Comparison):
                yield part

    def place(self, point: Point) -> str:
        row, case = np.array([point.row]), np.array([point.case], dtype=int)
        labels = place_labels(self.run, point.expression.domain, point.expression.factors, row, case, self.language)
        storey, direction = labels["storey"][0], labels["direction"][0]
        storey = storey and Text("kat ", "storey ")[self.language] + storey
        parts = (
            labels["element"][0],
            storey,
            labels["location"][0],
            direction and direction.upper(),
            labels["case"][0],
        )
        return ", ".join(filter(None, parts))

    def _at(self, point: Point) -> Numbers:
        numbers = self._reader(point.expression.domain, point.expression.factors)
        numbers.move_to(point.row, *point.case)
        return numbers

    def _reader(self, domain: Domain, factors: tuple[Factor, ...]) -> Numbers:
        if (domain, factors) not in self._readers:
            self._readers[domain, factors] = Numbers(self.language, self.run, domain, factors)
        return self._readers[domain, factors]

    def _inside(self, point: Point) -> Point:
        return self.seen(point.expression.parts[0], point.expression.domain, point.row, point.positions)

    def seen(self, expression: Expr, domain: Domain, row: int, positions: Mapping[Factor, int]) -> Point:
        """The expression as it is for one row of its own domain or of a deeper one."""
        return Point.of(expression, int(domain.owners(expression.domain, self.run)[row]), positions)

    def _parts(self, point: Point) -> list[Point]:
        """What the value is made of, without the branches not taken and the rows that a sum leaves out."""
        expression, positions = point.expression, point.positions
        if isinstance(expression, Gather):
            terms = self._terms(point, expression)
            return [self.seen(expression.parts[0], expression.source, row, positions) for row in terms]
        if isinstance(expression, Pick):
            positions[expression.factor] = expression.position
        reached = expression.reach(self.run, np.array([point.row]))
        parts = [Point.of(part, row, positions) for part, rows in reached for row in rows.tolist()]
        if isinstance(expression, Where) and (holds := self._at(point).truth(expression.parts[0])) is not None:
            return [parts[0], parts[1 if holds else 2]]
        return parts

    def _terms(self, point: Point, gather: Gather) -> list[int]:
        into = gather.into
        groups = gather.source.owners(into, self.run) if isinstance(into, Domain) else self.run[into]
        among = self._reader(gather.source, gather.factors).everywhere(gather.parts[1])
        counted = np.moveaxis(among.high, 0, -1)[point.case] > 0
        return list(np.flatnonzero((groups == point.row) & counted).tolist())

    def _asides(self, point: Point) -> Iterator[Aside]:
        expression = point.expression
        if isinstance(expression, Quantity | Source):
            return
        parts = self._parts(point)
        if isinstance(expression, Gather | Accumulate):
            if not expression.is_truth:
                yield self._sum(point, parts)
            return
        if isinstance(expression, Where) and len(parts) == 2:
            condition, *parts = parts
            yield from self._condition(condition)
        for part in parts:
            yield from self._asides(part)
        # A formula that is taken at another row or in another case is printed as one number.
        if not isinstance(expression, Operation) and not expression.is_truth:
            for part in (part for part in parts if isinstance(part.expression, Operation)):
                worked, value = part.expression.spell(self._at(part))[0], self._at(point).value(expression)
                if worked != value:
                    yield Aside(expression.spell(_Branch(self._at(point)))[0], f"{worked} → {value}")

    def _condition(self, point: Point) -> Iterator[Aside]:
        """Only one that holds or compares numbers. Which direction or combination it is, the place says already."""
        condition, numbers = point.expression, self._at(point)
        holds = bool(numbers.truth(condition))
        if (holds or isinstance(condition, Comparison)) and any(True for _ in condition.uses()):
            found, answer = condition.spell(numbers)[0], (YES if holds else NO)[self.language]
            asked = condition.spell(Symbols(self.language))[0]
            yield Aside(asked, f"{found} → {answer}" if any(map(str.isdigit, found)) else answer)

    def _sum(self, point: Point, parts: list[Point]) -> Aside:
        whole = point.expression
        if is_count := whole.parts[0].is_truth:
            parts = [part for part in parts if self._at(part).truth(part.expression) is not False]
        terms = [self._label(part) if is_count else self._term(part) for part in parts[:_MOST_TERMS]]
        if len(parts) > _MOST_TERMS:
            terms.append(_MORE_TERMS.format(count=len(parts))[self.language])
        is_sum = not is_count and (not isinstance(whole, Gather) or whole.join is np.add)
        listed = (" + " if is_sum else "; ").join(filter(None, terms))
        if is_count or not listed or (not is_sum and len(terms) > 1):
            listed = f"{{{listed}}}"
        named = whole.spell(Symbols(self.language, self.run))[0]
        return Aside(named, f"{listed} → {self._at(point).value(whole)}")

    def _term(self, point: Point) -> str:
        label = self._label(point)
        return point.expression.spell(self._at(point))[0] + (label and f" [{label}]")

    def _label(self, point: Point) -> str:
        rows = self.run[point.expression.domain]
        element = None if rows.element is None else rows.element[point.row]
        return "\u00a0".join(filter(None, (element, self._storeys[rows.storey[point.row]])))


def _inputs_first(quantities: Iterable[Quantity], seen: set[Quantity]) -> Iterator[Quantity]:
    for quantity in quantities:
        if quantity not in seen:
            seen.add(quantity)
            yield from _inputs_first(named_in(quantity.definition), seen)
            yield quantity
