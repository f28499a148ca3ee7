"""Prints an expression: with symbols, or with the numbers of one member."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from math import inf, isnan

import numpy as np

from auditor.engine.bounds import Bounds
from auditor.engine.expression import ATOM, CHOICE, NO, PRODUCT, SUM, YES, Expr, Spelled, in_language, with_unit
from auditor.engine.nodes import Domain, Factor, Run
from auditor.engine.quantity import Choice, Quantity
from auditor.engine.units import Unit
from auditor.text import Language, Text, number

DIGITS = 4
UNKNOWN = Text("bilinmiyor", "unknown")
_UNLIMITED = Text("sınırsız", "unlimited")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_BRACKETED, _ADDS = re.compile(r"\([^()]*\)"), re.compile(r" [+−] |\w−\d")


@cache
def _spelled_symbol(symbol: str, has_decimal_comma: bool) -> Spelled:
    outside = _BRACKETED.sub("", symbol)
    binding = SUM if _ADDS.search(outside) else PRODUCT if "/" in outside else ATOM
    return _DECIMAL_POINT.sub(",", symbol) if has_decimal_comma else symbol, binding


class Symbols:
    """With a run, a branch that the whole building takes is printed alone."""

    def __init__(self, language: Language, run: Run | None = None, stacks: bool = False) -> None:
        self.language, self.run, self.stacks = language, run, stacks
        self.named: dict[Quantity, None] = {}
        """The quantities printed so far, in order."""
        self._truths: dict[Expr, bool | None] = {}

    def number(self, expression: Expr) -> Spelled | None:
        """A symbol such as `M_ri + M_rj` needs brackets wherever a sum does."""
        if not isinstance(expression, Quantity):
            return None
        self.named[expression] = None
        has_comma = self.language == "tr" and isinstance(expression.symbol, str)
        return _spelled_symbol(in_language(expression.symbol, self), has_comma)

    def truth(self, condition: Expr) -> bool | None:
        if self.run is None:
            return None
        if condition not in self._truths:
            with np.errstate(all="ignore"):
                holds = condition.values(self.run)
            self._truths[condition] = bool(holds.low.all()) if holds.low.all() or not holds.high.any() else None
        return self._truths[condition]


class Numbers:
    """Reads values at one row and case of a domain; `move_to` says which."""

    stacks = False

    def __init__(self, language: Language, run: Run, domain: Domain, factors: tuple[Factor, ...]) -> None:
        self.language, self.run, self.domain, self.factors = language, run, domain, factors
        self.digits = DIGITS
        self._index: tuple[int, ...] = ()
        self._values: dict[Expr, Bounds] = {}

    def move_to(self, *index: int) -> None:
        self._index = index

    def everywhere(self, expression: Expr) -> Bounds:
        if (value := self._values.get(expression)) is None:
            with np.errstate(all="ignore"):
                value = self._values[expression] = expression.filled(self.run, self.domain, self.factors)
        return value

    def bounds(self, expression: Expr) -> tuple[float, float]:
        value = self.everywhere(expression)
        return value.low.item(self._index), value.high.item(self._index)

    def number(self, expression: Expr) -> Spelled | None:
        return self.spelled(expression, *self.bounds(expression))

    def spelled(self, expression: Expr, low: float, high: float) -> Spelled:
        """What is not known keeps its symbol, so that the reviewer sees what to look up."""
        shown = spell_value(expression, low, high, self.language, self.digits)
        return expression.spell(Symbols(self.language)) if shown[0] == UNKNOWN[self.language] else shown

    def value(self, expression: Expr) -> str:
        return spell_value(expression, *self.bounds(expression), self.language)[0]

    def in_unit(self, expression: Expr, unit: Unit) -> str:
        return spell_range(*self.bounds(expression), unit, self.language, self.digits)[0]

    def truth(self, condition: Expr) -> bool | None:
        low, high = self.bounds(condition)
        return bool(low) if low == high else None

    def fields(self, values: Mapping[str, Expr]) -> dict[str, str]:
        return {name: self.value(value) for name, value in values.items()}


def spell_value(expression: Expr, low: float, high: float, language: Language, digits: int = DIGITS) -> Spelled:
    if isinstance(expression, Choice) or expression.is_truth:
        options = expression.options if isinstance(expression, Choice) else (NO, YES)
        return (options[int(low)] if low == high else UNKNOWN)[language], ATOM
    return spell_range(low, high, expression.unit, language, digits)


def spell_range(low: float, high: float, unit: Unit, language: Language, digits: int = DIGITS) -> Spelled:
    if low == high and -inf < low < inf:
        return with_unit(figure(low / unit.scale, language, digits), unit, low < 0)
    if isnan(low) or isnan(high) or (high == inf and low <= 0):
        return UNKNOWN[language], ATOM
    if low == inf or high == -inf:
        return ("−" if high < 0 else "") + _UNLIMITED[language], ATOM
    first = figure(low / unit.scale, language, digits)
    last = first if low == high else figure(high / unit.scale, language, digits)
    if first == last:
        return with_unit(first, unit, low < 0)
    if high == inf or low == -inf:
        return with_unit(f"≥\u00a0{first}" if high == inf else f"≤\u00a0{last}", unit)[0], CHOICE
    return with_unit(f"[{first} … {last}]", unit)


@lru_cache(maxsize=1 << 16)
def figure(value: float, language: Language, digits: int = DIGITS) -> str:
    # Rounded twice: to drop what is left of a difference that should be zero, and noise that would tip a final 5.
    return number(float(f"{value:.13g}") if abs(value) > 1e-12 else 0.0, language, digits)
