"""Finds the roots of many rising functions at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from auditor.mechanics.materials import Array

Function = Callable[[Array], Array]

_TOLERANCE = 1e-11
_FAST_STEPS, _MOST_STEPS = 30, 90


def find_roots(among: Callable[[Array], Function], low: Array, high: Array, at_low: Array, at_high: Array) -> Array:
    """Where each function is zero between the two points; not a number if its sign does not change there.

    `among(rows)` gives the functions of some rows, so that solved rows can be dropped.
    The steps are Anderson and Björck's false position; bisection finishes the rare row that they do not.
    """
    roots = np.where(at_low == 0, low, np.where(at_high == 0, high, np.nan))
    rows = np.flatnonzero((at_low < 0) & (at_high > 0))
    old, new, at_old, at_new = low[rows], high[rows], at_low[rows], at_high[rows]
    small = _TOLERANCE * (at_new - at_old)
    is_open = np.ones(len(rows), dtype=bool)
    function = among(rows)
    for step in range(_MOST_STEPS):
        if not len(rows):
            break
        share = at_new / (at_new - at_old) if step < _FAST_STEPS else 0.5
        guess = new + is_open * share * (old - new)
        value = function(guess)
        crossed = value * at_new < 0
        shrink = 1 - value / np.where(is_open, at_new, np.inf)
        at_old = np.where(crossed, at_new, at_old * np.where(shrink > 0.01, shrink, 0.5))
        old, new, at_new = np.where(crossed, new, old), guess, value
        roots[rows] = new
        is_open = np.abs(value) > small
        if 2 * is_open.sum() <= len(rows):
            kept = np.flatnonzero(is_open)
            rows, old, new, at_old, at_new, small, is_open = (
                array[kept] for array in (rows, old, new, at_old, at_new, small, is_open)
            )
            function = among(rows)
    return roots
