"""Prints a formula with the numbers of many findings at once."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from auditor.engine.bounds import Array
from auditor.engine.expression import Expr, Spelled
from auditor.engine.spelling import Numbers, spell_range
from auditor.engine.units import Unit

_SLOT = re.compile("\0([0-9]+)\0")


class ManyNumbers:
    """Spells one finding with a slot for each number, and notes which other findings would be spelled the same way."""

    stacks = False

    def __init__(self, numbers: Numbers, index: tuple[Array, ...]) -> None:
        self.language, self.size, self._numbers, self._index = numbers.language, len(index[0]), numbers, index
        self.alike, self._first = np.ones(self.size, dtype=bool), 0
        self._slots: dict[tuple[Expr, Unit | None], int] = {}
        self._texts: list[Array] = []
        self._bindings: list[Array] = []

    def take_after(self, first: int, among: Array) -> None:
        self._first, self.alike = first, among

    def ends(self, expression: Expr) -> tuple[Array, ...]:
        """One array if the value is exact, and else its two bounds."""
        value = self._numbers.everywhere(expression)
        return (value.low[self._index],) if value.is_exact else (value.low[self._index], value.high[self._index])

    def truths(self, condition: Expr) -> Array:
        """0 or 1, and a half where it is not known."""
        ends = self.ends(condition)
        return np.asarray((ends[0] + ends[-1]) / 2)

    def truth(self, condition: Expr) -> bool | None:
        truths = self.truths(condition)
        self.alike &= truths == truths[self._first]
        return None if truths[self._first] == 0.5 else bool(truths[self._first])

    def number(self, expression: Expr) -> Spelled:
        slot = self._slot(expression, None, lambda low, high: self._numbers.spelled(expression, low, high))
        bindings = self._bindings[slot]
        self.alike &= bindings == bindings[self._first]
        return f"\0{slot}\0", int(bindings[self._first])

    def in_unit(self, expression: Expr, unit: Unit) -> str:
        return f"\0{self._slot(expression, unit, lambda low, high: spell_range(low, high, unit, self.language))}\0"

    def _slot(self, expression: Expr, unit: Unit | None, spell: Callable[[float, float], Spelled]) -> int:
        if (expression, unit) not in self._slots:
            ends = [end.tolist() for end in self.ends(expression)]
            pairs = list(zip(ends[0], ends[-1], strict=True))
            known = {pair: spell(*pair) for pair in set(pairs)}
            texts, bindings = zip(*map(known.__getitem__, pairs), strict=True)
            self._slots[expression, unit] = len(self._texts)
            self._texts.append(np.array(texts, dtype=object))
            self._bindings.append(np.array(bindings))
        return self._slots[expression, unit]

    def filled(self, pattern: str) -> Array | str:
        """For each of the findings that are alike."""
        start, *parts = _SLOT.split(pattern)
        text: Array | str = start
        for slot, after in zip(parts[::2], parts[1::2], strict=True):
            text = text + self._texts[int(slot)][self.alike] + after
        return text
