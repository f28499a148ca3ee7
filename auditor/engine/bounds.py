"""Arithmetic on values that may be known only within bounds.

An empty cell is the whole range of what it could hold, so a check is settled only if every value of that range
settles it the same way. Truth values are 0 and 1, and an undecided one is the range from 0 to 1.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, reduce
from math import prod
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from auditor.text import Text

Array = NDArray[Any]
TOLERANCE = 1e-9
_LARGEST_COPIED = 4096
_NONE: Mapping[Any, Array] = MappingProxyType({})


@dataclass(frozen=True, order=True)
class Gap:
    """Why a value is unknown."""

    reason: Text
    source: str = ""
    """The `table` or `table.column` that would close the gap."""

    def __hash__(self) -> int:
        return hash(self.reason.en)

    @staticmethod
    @cache
    def empty(source: str) -> Gap:
        return Gap(Text("{source} verilmemiş", "{source} is not given").format(source=source), source)


UNDEFINED = Gap(Text("Bu verilerle değer hesaplanamıyor", "The value cannot be calculated from these data"))


# Never changed, but not frozen: that would double the cost of the commonest object of an audit.
@dataclass(slots=True, eq=False)
class Bounds:
    low: Array
    high: Array
    gaps: Mapping[Gap, Array] = field(default_factory=dict)
    """Where each gap leaves the value open."""

    @staticmethod
    def exactly(values: Array) -> Bounds:
        return Bounds(values, values, _NONE)

    @property
    def is_exact(self) -> bool:
        return self.low is self.high

    @property
    def uniform(self) -> bool | None:
        """Of a truth value: what it is everywhere, if it is the same."""
        if self.low is not self.high:
            return None
        holding = np.count_nonzero(self.low)
        return False if not holding else True if holding == self.low.size else None

    def rearranged(self, move: Callable[[Array], Array]) -> Bounds:
        """Apply an indexing or reshaping to every array."""
        if self.low is self.high:
            moved = move(self.low)
            return Bounds(moved, moved, _NONE)
        return Bounds(move(self.low), move(self.high), {gap: move(mask) for gap, mask in self.gaps.items()})

    def shaped(self, shape: tuple[int, ...]) -> Bounds:
        if self.low is self.high:
            return self if self.low.shape == shape else Bounds.exactly(_stretched(self.low, shape))
        return self.rearranged(lambda array: array if array.shape == shape else _stretched(array, shape))


def _stretched(array: Array, shape: tuple[int, ...]) -> Array:
    """Copying a small array is quicker than making a view of it."""
    if prod(shape) > _LARGEST_COPIED:
        return np.broadcast_to(array, shape)
    copy = np.empty(shape, array.dtype)
    copy[...] = array
    return copy


def settled(low: Array, high: Array, gaps: Iterable[tuple[Gap, Array]]) -> Bounds:
    """Bounds that keep a gap only where it still matters."""
    if low.shape != high.shape:
        low, high = np.broadcast_arrays(low, high)
    is_open = low != high
    if not np.count_nonzero(is_open):
        return Bounds.exactly(low)
    kept: dict[Gap, Array] = {}
    for gap, mask in gaps:
        if np.count_nonzero(matters := mask & is_open):
            kept[gap] = kept[gap] | matters if gap in kept else matters
    return Bounds(low, high, kept)


def gaps_of(*values: Bounds) -> list[tuple[Gap, Array]]:
    return [entry for value in values for entry in value.gaps.items()]


def rising(function: Callable[..., Array], *values: Bounds) -> Bounds:
    """Apply a function that never falls when an argument rises."""
    low = function(*[value.low for value in values])
    for value in values:
        if value.low is not value.high:
            return settled(low, function(*[value.high for value in values]), gaps_of(*values))
    return Bounds(low, low, _NONE)


def negative(value: Bounds) -> Bounds:
    return Bounds.exactly(-value.low) if value.is_exact else Bounds(-value.high, -value.low, value.gaps)


def add(left: Bounds, right: Bounds) -> Bounds:
    return rising(np.add, left, right)


def subtract(left: Bounds, right: Bounds) -> Bounds:
    if left.is_exact and right.is_exact:
        return Bounds.exactly(left.low - right.low)
    return add(left, negative(right))


def multiply(left: Bounds, right: Bounds) -> Bounds:
    if left.is_exact and right.is_exact:
        return Bounds.exactly(left.low * right.low)
    corners = [
        np.where((a == 0) | (b == 0), 0.0, a * b) for a in (left.low, left.high) for b in (right.low, right.high)
    ]
    return settled(reduce(np.minimum, corners), reduce(np.maximum, corners), gaps_of(left, right))


def divide(left: Bounds, right: Bounds) -> Bounds:
    # Adding 0.0 turns a negative zero positive, so that dividing by it cannot give minus infinity.
    if left.is_exact and right.is_exact:
        return Bounds.exactly(left.low / (right.low + 0.0))
    spans_zero = (right.low < 0) & (right.high >= 0)
    inverse = Bounds(
        np.where(spans_zero, -np.inf, 1 / (right.high + 0.0)),
        np.where(spans_zero, np.inf, 1 / (right.low + 0.0)),
        right.gaps,
    )
    return multiply(left, inverse)


def least(*values: Bounds) -> Bounds:
    return rising(np.minimum if len(values) == 2 else lambda *arrays: reduce(np.minimum, arrays), *values)


def greatest(*values: Bounds) -> Bounds:
    return rising(np.maximum if len(values) == 2 else lambda *arrays: reduce(np.maximum, arrays), *values)


def absolute(value: Bounds) -> Bounds:
    if value.is_exact:
        return Bounds.exactly(np.abs(value.low))
    return greatest(value, negative(value), Bounds.exactly(np.zeros(1))) if value.low.size else value


def power(value: Bounds, exponent: float) -> Bounds:
    return rising(lambda array: array**exponent, value if exponent % 2 == 1 else absolute(value))


def opposite(truth: Bounds) -> Bounds:
    return (
        Bounds.exactly(1 - truth.low) if truth.is_exact else settled(1 - truth.high, 1 - truth.low, truth.gaps.items())
    )


def at_least(left: Bounds, right: Bounds) -> Bounds:
    """The one comparison, with the one tolerance. A value that is not a number leaves it undecided."""

    def slack(a: Array, b: Array) -> Array:
        return np.asarray(b - TOLERANCE * np.minimum(np.abs(a), np.abs(b)))

    certain = left.low >= (lenient := slack(left.low, right.high))
    if left.is_exact and right.is_exact and np.count_nonzero(certain | (left.low < lenient)) == certain.size:
        return Bounds.exactly(certain.astype(float))
    possible = ~(left.high < slack(left.high, right.low))
    undefined = np.isnan(left.low) | np.isnan(right.low)
    return settled(certain.astype(float), possible.astype(float), [*gaps_of(left, right), (UNDEFINED, undefined)])


def choose(condition: Bounds, then: Bounds, otherwise: Bounds) -> Bounds:
    if condition.is_exact and then.is_exact and otherwise.is_exact:
        return Bounds.exactly(np.where(condition.low > 0, then.low, otherwise.low))
    may_hold, may_not = condition.high > 0, condition.low < 1
    return settled(
        np.minimum(np.where(may_hold, then.low, np.inf), np.where(may_not, otherwise.low, np.inf)),
        np.maximum(np.where(may_hold, then.high, -np.inf), np.where(may_not, otherwise.high, -np.inf)),
        [
            *gaps_of(condition),
            *((gap, mask & may_hold) for gap, mask in then.gaps.items()),
            *((gap, mask & may_not) for gap, mask in otherwise.gaps.items()),
        ],
    )


def unknown_where_nan(values: Array, gap: Gap, low: float = 0.0, high: float = np.inf) -> Bounds:
    values = np.asarray(values, dtype=float)
    absent = np.isnan(values)
    if not np.count_nonzero(absent):
        return Bounds.exactly(values)
    return Bounds(np.where(absent, low, values), np.where(absent, high, values), {gap: absent})
