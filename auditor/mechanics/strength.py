"""The moment that sections can carry together with an axial force."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from auditor.mechanics.materials import Array
from auditor.mechanics.resultants import DEEPEST, SHALLOWEST, Profile
from auditor.mechanics.roots import Function, find_roots
from auditor.mechanics.sections import Sections

_BATCH_CELLS = 30_000
"""Edges and bars that are worked on together: few enough to stay in the processor's cache."""
_SAMPLES = 48
_DRAWN_STATES = (*np.arange(0.02, 0.57, 0.02), 0.6, 0.7)


class Strength(NamedTuple):
    moment: Array
    """Zero where the section cannot carry the axial force."""
    depth: Array
    """Of the neutral axis; not a number there."""


def strength(sections: Sections, axial: ArrayLike = 0.0) -> Strength:
    """With the neutral axis along y. `axial` is one force for all, or has a value or a row for each section."""
    distinct, which = sections.distinct()
    which, forces = _paired(which, axial)
    moment, depth = _solve(Profile.of(distinct), which, forces)
    return Strength(np.fmax(moment, 0), depth)


def axial_limits(sections: Sections) -> tuple[Array, Array]:
    """The strength in pure tension, which is negative, and the squash load."""
    return _limits(Profile.of(sections))


def bar_stresses(sections: Sections, depth: Array) -> Array:
    """A row for each section, whose neutral axis lies at this depth."""
    return Profile.of(sections).bar_stresses(depth).T


class Interaction:
    """The curves of moment against axial force of some sections, to be asked more than once."""

    def __init__(self, sections: Sections) -> None:
        distinct, self._which = sections.distinct()
        self._profile = Profile.of(distinct)
        self._limits = _limits(self._profile)

    def curves(self) -> tuple[Array, Array]:
        """Force and moment from pure tension to squash, for each distinct section; and which that is for each."""
        states = (SHALLOWEST, *_DRAWN_STATES, DEEPEST)
        every = [np.full(len(self._profile.height), state) for state in states]
        points = np.array([(self._profile.force(each), self._profile.moment(each)) for each in every])
        return points.transpose(2, 0, 1), self._which

    def _turns(self, which: Array, depths: Array) -> tuple[Array, Array]:
        """Only the stretch of each curve that is asked about is searched."""
        states = depths / (depths + self._profile.height[which])
        first, last = np.ones_like(self._profile.height), np.zeros_like(self._profile.height)
        np.minimum.at(first, which, np.nan_to_num(states, nan=0))
        np.maximum.at(last, which, np.nan_to_num(states, nan=1))
        return _turning_points(self._profile, first - 2 / _SAMPLES, last + 2 / _SAMPLES)

    def moment_range(self, low: ArrayLike, high: ArrayLike) -> tuple[Array, Array]:
        """The least and the greatest strength under any axial force from `low` to `high`, which may be infinite."""
        which, ends = _paired(self._which, np.stack(np.broadcast_arrays(np.atleast_1d(low), high), axis=-1))
        tension, squash = (limit[which] for limit in self._limits)
        at_ends, depths = _solve(self._profile, which, np.clip(ends, tension, squash))
        least, greatest = at_ends.min(axis=-1), at_ends.max(axis=-1)
        if (ends[..., 0] < ends[..., 1]).any():
            forces, moments = (array[which[..., 0]] for array in self._turns(which, depths))
            within = (ends[..., :1] < forces) & (forces < ends[..., 1:])
            least = np.minimum(least, moments.min(axis=-1, where=within, initial=np.inf))
            greatest = np.maximum(greatest, moments.max(axis=-1, where=within, initial=-np.inf))
        pulled, crushed = ends < tension, ends > squash
        least = np.where((pulled | crushed).any(axis=-1), 0, least)
        greatest = np.where(pulled.all(axis=-1) | crushed.all(axis=-1), 0, greatest)
        return np.maximum(least, 0), np.maximum(greatest, 0)


def biaxial_strength(sections: Sections, axial: ArrayLike, heading: ArrayLike) -> Array:
    """The strength under a moment that puts the compression's resultant towards the unit vector `heading`.

    The neutral axis is turned until the section's moment has that direction. Each section has one force.
    """
    distinct, which = sections.facing(heading).distinct()
    cases, which = np.unique(which + 1j * np.asarray(axial, dtype=float), return_inverse=True)
    loaded, forces = distinct.take(cases.real.astype(int)), cases.imag

    def moments(rows: Array, angle: Array) -> Array:
        turn = np.exp(1j * angle)
        profile = Profile.of(loaded.take(rows).facing(turn))
        state = _states(profile, forces[rows])
        return np.asarray((profile.moment(state) + 1j * profile.cross_moment(state)) * turn)

    def sideways(rows: Array) -> Function:
        return lambda angle: moments(rows, angle).imag

    every, quarter = np.arange(len(cases)), np.full(len(cases), np.pi / 2)
    angle = find_roots(sideways, -quarter, quarter, sideways(every)(-quarter), sideways(every)(quarter))
    return np.where(np.isnan(angle), 0, np.fmax(moments(every, np.nan_to_num(angle)).real, 0))[which]


def _paired(which: Array, axial: ArrayLike) -> tuple[Array, Array]:
    forces = np.atleast_1d(np.asarray(axial, dtype=float))
    rows, forces = np.broadcast_arrays(which.reshape(-1, *[1] * (forces.ndim - 1)), forces)
    return rows, forces


def _limits(profile: Profile) -> tuple[Array, Array]:
    return profile.force(SHALLOWEST), profile.force(DEEPEST)


def _batches(profile: Profile, rows: Array) -> Iterator[tuple[slice, Profile]]:
    size = max(_BATCH_CELLS // (len(profile.edge_top) + len(profile.bar_area)), 100)
    for start in range(0, len(rows), size):
        yield slice(start, start + size), profile.take(rows[start : start + size])


def _solve(profile: Profile, which: Array, forces: Array) -> tuple[Array, Array]:
    """The moment, with its sign, and the depth of the neutral axis. Each pair of section and force is solved once."""
    pairs = which.astype(complex)
    pairs.imag = forces
    cases, case = np.unique(pairs, return_inverse=True)
    moment, depth = np.empty((2, len(cases)))
    for part, batch in _batches(profile, cases.real.astype(int)):
        state = _states(batch, cases.imag[part])
        moment[part], depth[part] = batch.moment(state), batch.depth(state)
    return moment[case], depth[case]


def _states(profile: Profile, forces: Array) -> Array:
    def excess(rows: Array) -> Function:
        some, applied = profile.take(rows), forces[rows]
        return lambda state: some.force(state) - applied

    # The force levels off as the section nears pure compression, so the search is first split where that begins.
    middle = 1 / (1 + profile.block_ratio)
    at_middle = profile.force(middle) - forces
    is_deep = at_middle < 0
    end = np.where(is_deep, DEEPEST, SHALLOWEST)
    at_end = profile.force(end) - forces
    low, high = np.where(is_deep, [middle, end], [end, middle])
    at_low, at_high = np.where(is_deep, [at_middle, at_end], [at_end, at_middle])
    return find_roots(excess, low, high, at_low, at_high)


def _moments_at(profile: Profile, states: Array) -> Array:
    """`states` has a row for each section."""
    moments, flat = np.empty(states.size), states.ravel()
    for part, batch in _batches(profile, np.repeat(np.arange(len(states)), states.shape[1])):
        moments[part] = batch.moment(flat[part])
    return moments.reshape(states.shape)


def _turning_points(profile: Profile, first: Array, last: Array) -> tuple[Array, Array]:
    """The force and moment at the peaks and dips of each section's interaction curve, which can have several."""
    even = np.linspace(0, 1, _SAMPLES)[:, None] + np.zeros_like(profile.height)
    knots = np.clip(np.vstack([profile.kinks(), even]), first, last)
    knots = _distinct_in_rows(np.clip(knots.T.round(12), SHALLOWEST, DEEPEST))
    middles, half = (knots[:, :-1] + knots[:, 1:]) / 2, np.diff(knots) / 2
    at_knots, at_middles = _moments_at(profile, knots), _moments_at(profile, middles)
    # Between two knots the curve is smooth and short, so a parabola finds its vertex.
    bend = at_knots[:, :-1] - 2 * at_middles + at_knots[:, 1:]
    shift = -np.diff(at_knots) / (2 * np.where(bend == 0, np.inf, bend))
    vertices = middles + half * np.where(np.abs(shift) < 1, shift, 0)
    states, moments = (
        np.stack([outer[:, :-1], inner], axis=-1).reshape(len(knots), -1)
        for outer, inner in ((knots, vertices), (at_knots, _moments_at(profile, vertices)))
    )
    slope = np.sign(np.diff(moments))
    turning = _distinct_in_rows(np.where(slope[:, :-1] != slope[:, 1:], states[:, 1:-1], DEEPEST))
    repeated = profile.take(np.repeat(np.arange(len(turning)), turning.shape[1]))
    force, moment = repeated.force(turning.ravel()), repeated.moment(turning.ravel())
    return force.reshape(turning.shape), moment.reshape(turning.shape)


def _distinct_in_rows(states: Array) -> Array:
    """Each row in order and without repeats, filled up with the deepest state."""
    ordered = np.sort(states, axis=1)
    ordered[:, 1:][np.diff(ordered) == 0] = DEEPEST
    ordered.sort(axis=1)
    return ordered[:, : (ordered < DEEPEST).sum(axis=1).max() + 1]
