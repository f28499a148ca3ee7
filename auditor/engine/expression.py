"""Expressions: one formula gives the value, the inputs, the printed form and the form with numbers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache
from operator import itemgetter
from typing import Any, Protocol

import numpy as np

from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds
from auditor.engine.nodes import BUILDING, Domain, Factor, Node, Run
from auditor.engine.units import ONE, UNITS, Unit, UnitError, plain_unit
from auditor.text import Language, Text, number

# How tightly a printed form binds, which decides on brackets.
CHOICE, OR, AND, COMPARISON, SUM, PRODUCT, POWER, ATOM = range(8)
Spelled = tuple[str, int]
_LARGEST_KEPT = 4096
OVER_START, OVER, OVER_END = "\ue000\ue001\ue002"
"""Marks before, between and after the two parts of a fraction that a document is to stack."""


class Speller(Protocol):
    language: Language
    stacks: bool
    """Whether a fraction is printed with those marks."""

    def number(self, expression: Expr) -> Spelled | None:
        """The value at one member, or None where symbols are wanted."""

    def truth(self, condition: Expr) -> bool | None:
        """Whether the condition holds at that member, if that is known."""


class Expr:
    domain: Domain
    factors: tuple[Factor, ...]
    unit: Unit = ONE
    is_truth = False
    _used: tuple[Node[Any] | str, ...] | None = None

    def __init__(self, *parts: Expr) -> None:
        self.parts = parts
        domain, factors = (parts[0].domain, parts[0].factors) if parts else (BUILDING, ())
        # The rules build some ten thousand of these at every start, and most parts agree.
        for part in parts[1:]:
            if part.domain is not domain and part.domain not in domain.lineage:
                domain = deepest(*(each.domain for each in parts))
            if part.factors and part.factors != factors:
                factors = tuple(sorted({*factors, *part.factors})) if factors else part.factors
        self.domain, self.factors = domain, factors

    def evaluate(self, run: Run) -> Bounds:
        """One row for each row of the domain, and one more axis for each factor."""
        raise NotImplementedError

    def values(self, run: Run) -> Bounds:
        """What `evaluate` gives, worked out once unless it is too large to keep."""
        if (value := run.small_values.get(self)) is None:
            # A kind of member that the building lacks needs none of its inputs.
            is_needed = run.size(self.domain)
            value = self.evaluate(run) if is_needed else Bounds.exactly(np.empty(run.shape(self.domain, self.factors)))
            if value.low.size <= _LARGEST_KEPT:
                run.small_values[self] = value
        return value

    def symbols(self, speller: Speller) -> Spelled:
        raise NotImplementedError

    def spell(self, speller: Speller) -> Spelled:
        return speller.number(self) or self.symbols(speller)

    def uses(self) -> Iterator[Node[Any] | str]:
        if self._used is None:
            self._used = tuple(dict.fromkeys(used for part in self.parts for used in part.uses()))
        return iter(self._used)

    def taken(self, run: Run) -> Expr:
        """Of a choice that the whole building makes one way, that branch; else the expression itself."""
        return self

    def reach(self, run: Run, rows: Array) -> Iterator[tuple[Expr, Array]]:
        """The parts that the value at these rows comes from, each with its own rows."""
        return (part.seen_from(self.domain, run, rows) for part in self.parts)

    def seen_from(self, domain: Domain, run: Run, rows: Array) -> tuple[Expr, Array]:
        owners = domain.owners(self.domain, run)[rows]
        return self, np.unique(owners) if len(owners) > 1 else owners

    def spread(self, run: Run, domain: Domain, factors: tuple[Factor, ...]) -> Bounds:
        """The value, shaped to broadcast against a deeper domain and more factors."""
        value = self.values(run)
        if self.domain is not domain and self.domain is not BUILDING:
            value = value.rearranged(itemgetter(domain.owners(self.domain, run)))
        if factors == self.factors:
            return value
        sizes = _spread_sizes(self.factors, factors)
        return value.rearranged(lambda array: array.reshape(len(array), *sizes))

    def filled(self, run: Run, domain: Domain, factors: tuple[Factor, ...]) -> Bounds:
        return self.spread(run, domain, factors).shaped(run.shape(domain, factors))

    def __bool__(self) -> bool:
        raise TypeError("An expression has no truth value yet: use &, | and ~, and write a <= x <= b as two checks")

    def __add__(self, other: Operand) -> Expr:
        return Infix("+", SUM, bounds.add, self, other)

    def __radd__(self, other: float) -> Expr:
        return as_expression(other) + self

    def __sub__(self, other: Operand) -> Expr:
        return Infix("−", SUM, bounds.subtract, self, other)

    def __rsub__(self, other: float) -> Expr:
        return as_expression(other) - self

    def __mul__(self, other: Operand) -> Expr:
        return Infix("·", PRODUCT, bounds.multiply, self, other)

    def __rmul__(self, other: float) -> Expr:
        return as_expression(other) * self

    def __truediv__(self, other: Operand) -> Expr:
        return Infix("/", PRODUCT, bounds.divide, self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return as_expression(other) / self

    def __pow__(self, exponent: int) -> Expr:
        unit = plain_unit(self.unit.force * exponent, self.unit.length * exponent)
        pattern = "{}" + "⁰¹²³⁴"[exponent]
        return Call(pattern, lambda value: bounds.power(value, exponent), self, unit=unit, inner=ATOM, outer=POWER)

    def __abs__(self) -> Expr:
        return Call("|{}|", bounds.absolute, self)

    def __ge__(self, other: Operand) -> Comparison:
        return Comparison("≥", self, other)

    def __le__(self, other: Operand) -> Comparison:
        return Comparison("≤", self, other)

    def __gt__(self, other: Operand) -> Comparison:
        return Comparison(">", self, other)

    def __lt__(self, other: Operand) -> Comparison:
        return Comparison("<", self, other)

    def equals(self, other: Operand) -> Comparison:
        return Comparison("=", self, other)

    def __and__(self, other: Expr) -> Expr:
        return Infix(Text("ve", "and"), AND, bounds.least, self, other)

    def __or__(self, other: Expr) -> Expr:
        return Infix(Text("veya", "or"), OR, bounds.greatest, self, other)

    def __invert__(self) -> Expr:
        require_truth(self)
        return Call(Text("değil({})", "not({})"), bounds.opposite, self, is_truth=True)


Operand = Expr | float


@cache
def _spread_sizes(own: tuple[Factor, ...], factors: tuple[Factor, ...]) -> tuple[int, ...]:
    return tuple(len(factor) if factor in own else 1 for factor in factors)


class Constant(Expr):
    def __init__(self, value: float, unit: str = "") -> None:
        super().__init__()
        self.value, self.unit, self.is_truth = value, UNITS[unit], isinstance(value, bool)

    def evaluate(self, run: Run) -> Bounds:
        return _constant(float(self.value) * self.unit.scale)

    values = evaluate

    def spread(self, run: Run, domain: Domain, factors: tuple[Factor, ...]) -> Bounds:
        return _constant(float(self.value) * self.unit.scale, len(factors))

    def spell(self, speller: Speller) -> Spelled:
        if self.is_truth:
            return (YES if self.value else NO)[speller.language], ATOM
        shown = "π" if self.value == np.pi else number(self.value, speller.language, 6)
        return with_unit(shown, self.unit, self.value < 0)


@cache
def _constant(value: float, factors: int = 0) -> Bounds:
    array = np.full([1] * (1 + factors), value)
    array.flags.writeable = False
    return Bounds.exactly(array)


class Operation(Expr):
    def __init__(self, function: Callable[..., Bounds], *operands: Operand) -> None:
        super().__init__(*map(as_expression, operands))
        self.function = function

    def evaluate(self, run: Run) -> Bounds:
        domain, factors = self.domain, self.factors
        return self.function(*[part.spread(run, domain, factors) for part in self.parts]).shaped(
            run.shape(domain, factors)
        )

    def spell(self, speller: Speller) -> Spelled:
        return self.symbols(speller)


class Infix(Operation):
    def __init__(self, sign: str | Text, binding: int, function: Callable[..., Bounds], *operands: Operand) -> None:
        super().__init__(function, *operands)
        self.sign, self.binding = sign, binding
        left, right = (part.unit for part in self.parts)
        if binding == PRODUCT:
            exponent = -1 if sign == "/" else 1
            scaled = left if right is ONE else right if left is ONE and exponent == 1 else None
            force, length = left.force + exponent * right.force, left.length + exponent * right.length
            self.unit = scaled or plain_unit(force, length)
        elif binding == SUM:
            self.unit = common_unit(*self.parts)
        else:
            self.is_truth = True
            if binding != COMPARISON:
                require_truth(*self.parts)

    def evaluate(self, run: Run) -> Bounds:
        """A first condition that settles `and` or `or` everywhere spares the second."""
        if self.binding > AND:
            return super().evaluate(run)
        first, second = self.parts
        holds = first.spread(run, self.domain, self.factors)
        if holds.uniform is not (self.binding == OR):
            holds = self.function(holds, second.spread(run, self.domain, self.factors))
        return holds.shaped(run.shape(self.domain, self.factors))

    def symbols(self, speller: Speller) -> Spelled:
        if speller.stacks and self.sign == "/":
            above, below = (part.spell(speller)[0] for part in self.parts)
            return f"{OVER_START}{above}{OVER}{below}{OVER_END}", PRODUCT
        left = bracketed(self.parts[0].spell(speller), self.binding)
        right = bracketed(self.parts[1].spell(speller), self.binding + (self.sign in ("−", "/")))
        return f"{left} {in_language(self.sign, speller)} {right}", self.binding


_RELATIONS: dict[str, Callable[[Bounds, Bounds], Bounds]] = {
    "≥": bounds.at_least,
    "≤": lambda left, right: bounds.at_least(right, left),
    ">": lambda left, right: bounds.opposite(bounds.at_least(right, left)),
    "<": lambda left, right: bounds.opposite(bounds.at_least(left, right)),
    "=": lambda left, right: bounds.least(bounds.at_least(left, right), bounds.at_least(right, left)),
}


class Comparison(Infix):
    """The left side is the value that the design has, the right side its limit."""

    def __init__(self, relation: str, value: Expr, limit: Operand) -> None:
        super().__init__(relation, COMPARISON, _RELATIONS[relation], value, limit)
        self.relation = relation
        self.value, self.limit = self.parts
        self.compared_in = common_unit(*self.parts)


class Call(Operation):
    """A function, printed by putting its arguments into a pattern."""

    def __init__(
        self,
        pattern: str | Text,
        function: Callable[..., Bounds],
        *operands: Operand,
        unit: Unit | None = None,
        is_truth: bool = False,
        inner: int = OR,
        outer: int = ATOM,
    ) -> None:
        super().__init__(function, *operands)
        self.pattern, self.inner, self.outer, self.is_truth = pattern, inner, outer, is_truth
        self.unit = unit or common_unit(*self.parts)

    def symbols(self, speller: Speller) -> Spelled:
        arguments = "; ".join(bracketed(part.spell(speller), self.inner) for part in self.parts)
        return in_language(self.pattern, speller).format(arguments), self.outer


YES, NO = Text("evet", "yes"), Text("hayır", "no")


def as_expression(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Constant(operand)


def deepest(*domains: Domain) -> Domain:
    deepest = max(domains, key=lambda domain: len(domain.lineage), default=BUILDING)
    if strangers := [domain.label for domain in domains if domain not in deepest.lineage]:
        raise TypeError(f"Values of {strangers[0]} and of {deepest.label} meet only through a link or a total")
    return deepest


def common_unit(*parts: Expr) -> Unit:
    """Zero and infinity are the same in every unit."""
    units = [p.unit for p in parts if not (isinstance(p, Constant) and p.unit is ONE and p.value in (0, np.inf))]
    if len({unit.dimension for unit in units}) > 1:
        raise UnitError("Dimensions differ: " + ", ".join(unit.name or "1" for unit in units))
    return units[0] if units else ONE


def require_truth(*parts: Expr) -> None:
    if not all(part.is_truth for part in parts):
        raise TypeError("A condition is needed here, not a number")


def bracketed(spelled: Spelled, binding: int) -> str:
    return spelled[0] if spelled[1] >= binding else f"({spelled[0]})"


def with_unit(shown: str, unit: Unit, is_negative: bool = False) -> Spelled:
    joined = shown + ("" if unit.name in ("", "deg") else "\u00a0") + unit.printed
    return joined, CHOICE if is_negative else POWER if unit.name else ATOM


def in_language(wording: str | Text, speller: Speller) -> str:
    return wording if isinstance(wording, str) else wording[speller.language]
