"""A quick estimate of how far forces use a section's strength, to find which of many combinations governs."""

from __future__ import annotations

import numpy as np

from auditor.mechanics.materials import Array
from auditor.mechanics.resultants import DEEPEST, SHALLOWEST, Profile
from auditor.mechanics.sections import Sections

_ANGLES, _STATES = 19, 128
_BEYOND = 1e9
"""The usage of an axial force that the section cannot carry at all."""


def estimated_usage(sections: Sections, axial: Array, along_x: Array, along_y: Array) -> Array:
    """The moment over the strength in its direction, for sections symmetric about both axes.

    It is within 1 % in compression, 4 % in tension, and coarser in the last tenth before either axial limit. The
    forces have a row of cases for each section. The moments are sizes.
    """
    distinct, which = sections.distinct()
    usage = np.zeros(axial.shape)
    for index, (forces, moments) in enumerate(zip(*_surfaces(distinct), strict=True)):
        rows = which == index
        applied = axial[rows]
        contour = np.array([np.interp(applied, force, moment) for force, moment in zip(forces, moments, strict=True)])
        # The contour is convex, so the edge that a moment is furthest beyond is the one that its ray crosses.
        normals = (np.diff(contour, axis=0) * -1j).conj()
        reach, demand = (normals * contour[:-1]).real, (normals * (along_x[rows] + 1j * along_y[rows])).real
        is_edge = reach > 1e-4 * np.abs(contour[:-1]) ** 2
        within = np.divide(demand, reach, out=np.zeros(reach.shape), where=is_edge).max(axis=0)
        excess = np.maximum(applied / forces[0, 0], applied / forces[0, -1])
        usage[rows] = np.where(excess >= 1, _BEYOND * excess, within)
    return usage


def _surfaces(sections: Sections) -> tuple[Array, Array]:
    """Force and moment vector by section, angle of the neutral axis and state."""
    starts = sections.outline.starts
    # Even steps on the section scaled to a square, or a long section's would crowd at one end.
    even = np.linspace(0, np.pi / 2, _ANGLES)
    turns = (
        np.cos(even) / np.ptp(starts.real, axis=1)[:, None] + 1j * np.sin(even) / np.ptp(starts.imag, axis=1)[:, None]
    )
    turns = (turns / np.abs(turns)).ravel()
    profile = Profile.of(sections.take(np.repeat(np.arange(len(sections)), _ANGLES)).facing(turns))
    states = [np.full(len(turns), state) for state in (SHALLOWEST, *np.linspace(0.01, 0.75, _STATES - 2), DEEPEST)]
    forces = np.stack([profile.force(state) for state in states], axis=-1)
    moments = np.stack(
        [(profile.moment(state) + 1j * profile.cross_moment(state)) * turns for state in states], axis=-1
    )
    shape = len(sections), _ANGLES, _STATES
    return forces.reshape(shape), moments.reshape(shape)
