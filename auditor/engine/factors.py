"""Values that differ by direction, load combination or another factor."""

from __future__ import annotations

from functools import reduce
from operator import and_, or_

import numpy as np

from auditor.engine import bounds
from auditor.engine.bounds import Bounds
from auditor.engine.expression import ATOM, Expr, Operand, Spelled, Speller, bracketed
from auditor.engine.functions import Where, first_of, maximum, minimum
from auditor.engine.nodes import DIRECTION, Factor, Run
from auditor.text import Text


class _Is(Expr):
    is_truth = True

    def __init__(self, factor: Factor, key: str) -> None:
        super().__init__()
        self.factors, self.position = (factor,), factor.keys.index(key)

    def evaluate(self, run: Run) -> Bounds:
        return Bounds.exactly((np.arange(len(self.factors[0]))[None] == self.position).astype(float))

    def symbols(self, speller: Speller) -> Spelled:
        return self.factors[0].labels[self.position][speller.language], ATOM


def in_case(factor: Factor, key: str) -> Expr:
    return _Is(factor, key)


def by(factor: Factor, *values: Operand) -> Expr:
    """One value for each case of the factor, in its order."""
    *branches, (_, last) = zip((in_case(factor, key) for key in factor.keys), values, strict=True)
    return first_of(*branches, otherwise=last)


class Pick(Expr):
    def __init__(self, value: Expr, factor: Factor, key: str) -> None:
        super().__init__(value)
        self.axis, self.position, self.factor = 1 + value.factors.index(factor), factor.keys.index(key), factor
        self.factors = tuple(other for other in value.factors if other != factor)
        self.unit, self.is_truth = value.unit, value.is_truth

    def evaluate(self, run: Run) -> Bounds:
        picked = self.parts[0].values(run).rearranged(lambda array: array.take(self.position, self.axis))
        return picked if picked.is_exact else bounds.settled(picked.low, picked.high, picked.gaps.items())

    def symbols(self, speller: Speller) -> Spelled:
        case = self.factor.labels[self.position][speller.language]
        return f"{bracketed(self.parts[0].spell(speller), ATOM)}[{case}]", ATOM


def pick(value: Expr, factor: Factor, key: str) -> Expr:
    return Pick(value, factor, key)


def envelope(value: Expr, factor: Factor) -> Expr:
    """The greatest value over the cases of the factor."""
    return maximum(*(pick(value, factor, key) for key in factor.keys))


class _Swapped(Where):
    def __init__(self, value: Expr, factor: Factor) -> None:
        first, second = factor.keys
        super().__init__(in_case(factor, first), pick(value, factor, second), pick(value, factor, first))
        self.value = value
        self.wording = Text("dik doğrultu", "across") if factor is DIRECTION else Text("öteki", "other")

    def symbols(self, speller: Speller) -> Spelled:
        if speller.truth(self.parts[0]) is not None:
            return super().symbols(speller)
        return f"{bracketed(self.value.spell(speller), ATOM)}[{self.wording[speller.language]}]", ATOM


def swapped(value: Expr, factor: Factor) -> Expr:
    """The value in the other of two cases."""
    return _Swapped(value, factor)


def across(value: Expr) -> Expr:
    return swapped(value, DIRECTION)


def in_any(condition: Expr, factor: Factor) -> Expr:
    return reduce(or_, (pick(condition, factor, key) for key in factor.keys))


def in_all(condition: Expr, factor: Factor) -> Expr:
    return reduce(and_, (pick(condition, factor, key) for key in factor.keys))


def least_of(value: Expr, factor: Factor) -> Expr:
    return minimum(*(pick(value, factor, key) for key in factor.keys))
