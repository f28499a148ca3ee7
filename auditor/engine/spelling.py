"""Prints an expression: with symbols, or with the numbers of one member."""

from __future__ import annotations

from collections.abc import Mapping
from math import isinf, isnan

import numpy as np

from auditor.engine.bounds import Bounds
from auditor.engine.expression import ATOM, NO, YES, Expr, Spelled, with_unit
from auditor.engine.nodes import Domain, Factor, Run
from auditor.engine.quantity import Choice
from auditor.engine.units import Unit
from auditor.text import Language, number

DIGITS = 4


class Symbols:
    """With a run, a branch that the whole building takes is printed alone."""

    def __init__(self, language: Language, run: Run | None = None) -> None:
        self.language, self.run = language, run

    def number(self, expression: Expr) -> Spelled | None:
        return None

    def truth(self, condition: Expr) -> bool | None:
        if self.run is None:
            return None
        with np.errstate(all="ignore"):
            holds = condition.evaluate(self.run)
        return bool(holds.low.all()) if holds.low.all() or not holds.high.any() else None


class Numbers:
    """Reads values at one row and case of a domain; `move_to` says which."""

    def __init__(self, language: Language, run: Run, domain: Domain, factors: tuple[Factor, ...]) -> None:
        self.language, self.run, self.domain, self.factors = language, run, domain, factors
        self.digits = DIGITS
        self._index: tuple[int, ...] = ()
        self._values: dict[Expr, Bounds] = {}
        self._spelled: dict[tuple[Expr, float, float, int], Spelled] = {}

    def move_to(self, *index: int) -> None:
        self._index = index

    def bounds(self, expression: Expr) -> tuple[float, float]:
        if (value := self._values.get(expression)) is None:
            with np.errstate(all="ignore"):
                value = self._values[expression] = expression.filled(self.run, self.domain, self.factors)
        return value.low.item(self._index), value.high.item(self._index)

    def number(self, expression: Expr) -> Spelled | None:
        key = (expression, *self.bounds(expression), self.digits)
        if key not in self._spelled:
            self._spelled[key] = spell_value(expression, key[1], key[2], self.language, self.digits)
        return self._spelled[key]

    def truth(self, condition: Expr) -> bool | None:
        low, high = self.bounds(condition)
        return bool(low) if low == high else None

    def fields(self, values: Mapping[str, Expr]) -> dict[str, str]:
        return {name: spell_value(value, *self.bounds(value), self.language)[0] for name, value in values.items()}


def spell_value(expression: Expr, low: float, high: float, language: Language, digits: int = DIGITS) -> Spelled:
    if isinstance(expression, Choice) or expression.is_truth:
        options = expression.options if isinstance(expression, Choice) else (NO, YES)
        return (options[int(low)][language] if low == high else "?"), ATOM
    return spell_range(low, high, expression.unit, language, digits)


def spell_range(low: float, high: float, unit: Unit, language: Language, digits: int = DIGITS) -> Spelled:
    if isnan(low) or (isinf(high) and low <= 0):
        return "?", ATOM
    first, last = (number(round(end / unit.scale, 12), language, digits) for end in (low, high))
    if low == high:
        return with_unit(first, unit, low < 0)
    return with_unit(f"[{first} … {last}]", unit)
