"""The functions that a formula may use, besides arithmetic."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Literal

import numpy as np

from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds, Gap
from auditor.engine.expression import (
    ATOM,
    CHOICE,
    OR,
    POWER,
    Call,
    Expr,
    Operand,
    Operation,
    Spelled,
    Speller,
    as_expression,
    bracketed,
    common_unit,
    require_truth,
)
from auditor.engine.nodes import BUILDING, Run
from auditor.engine.units import ONE, UNITS, UnitError, plain_unit
from auditor.text import Text


def minimum(*operands: Operand) -> Expr:
    return Call("min({})", bounds.least, *operands)


def maximum(*operands: Operand) -> Expr:
    return Call(Text("maks({})", "max({})"), bounds.greatest, *operands)


class _NeverBelow(Operation):
    def __init__(self, value: Expr, floor: Operand) -> None:
        super().__init__(bounds.greatest, value, floor)
        self.unit = common_unit(*self.parts)

    def symbols(self, speller: Speller) -> Spelled:
        return self.parts[0].spell(speller)


def never_below(value: Expr, floor: Operand) -> Expr:
    """For what cannot fall below a floor by its nature. That narrows an unknown value's range, and is not printed."""
    return _NeverBelow(value, floor)


def ceiling(ratio: Expr) -> Expr:
    if ratio.unit.dimension != ONE.dimension:
        raise UnitError(f"A value in {ratio.unit.name} cannot be rounded up: divide it by a step first")
    return Call("⌈{}⌉", lambda value: bounds.rising(lambda array: np.ceil(array - bounds.TOLERANCE), value), ratio)


def sqrt(value: Expr, unit: str = "") -> Expr:
    """The root of an empirical formula: the number is taken in `unit`, and the result is in `unit` again."""
    taken_in = UNITS[unit]
    if value.unit.dimension != taken_in.dimension:
        raise UnitError(f"The root of a value in {value.unit.name} cannot be taken in {unit or '1'}")

    def of_array(array: Array) -> Array:
        return np.asarray(np.sqrt(array * taken_in.scale))

    return Call("√{}", lambda given: bounds.rising(of_array, given), value, unit=taken_in, inner=ATOM, outer=POWER)


def root(value: Expr, degree: Literal[2, 3] = 2) -> Expr:
    """The root of a value together with its unit. Of a negative value it is zero."""
    unit = plain_unit(value.unit.force / degree, value.unit.length / degree)

    def of_array(array: Array) -> Array:
        return np.asarray(np.maximum(array, 0) ** (1 / degree))

    sign = "√{}" if degree == 2 else "∛{}"
    return Call(sign, lambda given: bounds.rising(of_array, given), value, unit=unit, inner=ATOM, outer=POWER)


def power(value: Expr, exponent: Fraction, unit: str) -> Expr:
    """A fractional power in an empirical formula: the number is taken in `unit`, and the result is a plain number."""
    taken_in = UNITS[unit]
    if value.unit.dimension != taken_in.dimension:
        raise UnitError(f"The power of a value in {value.unit.name} cannot be taken in {unit}")

    def of_array(array: Array) -> Array:
        return np.asarray((np.maximum(array, 0) / taken_in.scale) ** float(exponent))

    pattern = f"{{}}^({exponent})"
    return Call(pattern, lambda given: bounds.rising(of_array, given), value, unit=ONE, inner=ATOM, outer=POWER)


def sine(angle: Expr) -> Expr:
    """Of an acute angle in degrees."""

    def of_degrees(array: Array) -> Array:
        return np.asarray(np.sin(np.radians(np.minimum(array, 90))))

    return Call("sin({})", lambda given: bounds.rising(of_degrees, given), angle, unit=ONE)


def between(low: Operand, high: Operand, reason: Text | Gap) -> Expr:
    """A value that the method can only enclose."""
    return Call(Text("aralık({})", "between({})"), _enclosing(reason), low, high)


def unknown(like: Expr, reason: Text) -> Expr:
    """Any value that is not negative, in the unit of another."""
    return Call(Text("bilinmiyor", "unknown"), _enclosing(reason), 0, np.inf, unit=like.unit)


def _enclosing(reason: Text | Gap) -> Callable[[Bounds, Bounds], Bounds]:
    gap = reason if isinstance(reason, Gap) else Gap(reason)

    def enclose(first: Bounds, second: Bounds) -> Bounds:
        return bounds.settled(first.low, second.high, [*bounds.gaps_of(first, second), (gap, np.array(True))])

    return enclose


class Interpolated(Call):
    def __init__(self, table: Text, argument: Expr, points: Sequence[float], entries: Sequence[float]) -> None:
        super().__init__(Text(table.tr + "({})", table.en + "({})"), self._look_up, argument, unit=ONE)
        self.points, self.entries = points, entries

    def _look_up(self, given: Bounds) -> Bounds:
        first, second = (np.interp(end, self.points, self.entries) for end in (given.low, given.high))
        return bounds.settled(np.minimum(first, second), np.maximum(first, second), given.gaps.items())


def interpolate(table: Text, argument: Expr, points: Sequence[float], values: Sequence[float]) -> Expr:
    """Straight lines between the points of a table, whose values only rise or only fall. Its ends hold beyond it."""
    steps = np.diff(values)
    if (np.diff(points) <= 0).any() or ((steps > 0).any() and (steps < 0).any()):
        raise ValueError(f"{table.en}: the points must rise, and the values only rise or only fall")
    return Interpolated(table, argument, points, values)


class Where(Operation):
    def __init__(self, condition: Expr, then: Operand, otherwise: Operand) -> None:
        super().__init__(bounds.choose, condition, then, otherwise)
        require_truth(condition)
        self.unit = common_unit(*self.parts[1:])
        self.is_truth = all(part.is_truth for part in self.parts)

    def evaluate(self, run: Run) -> Bounds:
        condition, then, otherwise = self.parts
        holds = condition.spread(run, self.domain, self.factors)
        if (always := holds.uniform) is not None:
            return (then if always else otherwise).filled(run, self.domain, self.factors)
        branches = (part.spread(run, self.domain, self.factors) for part in (then, otherwise))
        return bounds.choose(holds, *branches).shaped(run.shape(self.domain, self.factors))

    def taken(self, run: Run) -> Expr:
        condition, then, otherwise = self.parts
        if condition.domain is not BUILDING or condition.factors or not (holds := condition.values(run)).is_exact:
            return self
        return (then if holds.low[0] else otherwise).taken(run)

    def symbols(self, speller: Speller) -> Spelled:
        condition, then, otherwise = self.parts
        if (holds := speller.truth(condition)) is not None:
            return (then if holds else otherwise).spell(speller)
        pattern = Text("{0} ise {1}, değilse {2}", "if {0} then {1}, else {2}")[speller.language]
        shown = (bracketed(part.spell(speller), OR) for part in (condition, then))
        return pattern.format(*shown, otherwise.spell(speller)[0]), CHOICE


def where(condition: Expr, then: Operand, otherwise: Operand) -> Expr:
    return Where(condition, then, otherwise)


def first_of(*branches: tuple[Expr, Operand], otherwise: Operand) -> Expr:
    """The value of the first branch whose condition holds."""
    chosen = as_expression(otherwise)
    for condition, value in reversed(branches):
        chosen = Where(condition, value, chosen)
    return chosen
