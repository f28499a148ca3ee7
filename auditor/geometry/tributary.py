"""The load that a panel of any shape puts on its beams: each point of it goes to the nearest beam or wall."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from auditor.geometry.plan import Array, Point, Shape, corners

_STEPS = 60


@dataclass(frozen=True)
class Holder:
    """A straight beam or wall."""

    start: Point
    end: Point
    width: float

    def distances(self, points: Array) -> Array:
        half = (self.end - self.start) / 2
        local = (points - self.start - half) * abs(half) / half
        beyond = np.maximum(np.abs(local.real) - abs(half), 0), np.maximum(np.abs(local.imag) - self.width / 2, 0)
        return np.asarray(np.hypot(*beyond))


@dataclass(eq=False)
class Tributary:
    shape: Shape
    holders: dict[Holder, int]
    """Each with the number of the span that it is part of, or a negative one for a wall."""

    @cached_property
    def _points(self) -> Array:
        left, bottom, right, top = self.shape.bounds
        steps = (np.arange(_STEPS) + 0.5) / _STEPS
        points = (left + steps[:, None] * (right - left) + 1j * (bottom + steps * (top - bottom))).ravel()
        inside = points[shapely.contains_xy(self.shape, points.real, points.imag)]
        return inside if len(inside) else corners(self.shape)

    @cached_property
    def _areas(self) -> dict[int, Array]:
        """For each span, the area that it takes around each point. A tie is shared."""
        distances = np.array([holder.distances(self._points) for holder in self.holders])
        is_nearest, owners = distances <= distances.min(axis=0) + 1e-6, np.array(list(self.holders.values()))
        taken = {owner: is_nearest[owners == owner].any(axis=0) for owner in self.holders.values()}
        unit_area = self.shape.area / len(self._points) / sum(taken.values())
        return {owner: nearest * unit_area for owner, nearest in taken.items()}

    def depth(self, span: int, along: Point) -> float:
        """The width of an even strip along the panel with no less load and mid-span moment than the span's part.

        On a rectangle held all round, this is Eq. 17.35 or 17.36 of TBDY.
        """
        areas, reach = self._areas[span], (corners(self.shape) / along).real
        length, distance = np.ptp(reach), (self._points / along).real - reach.min()
        by_moment = (areas * 4 * np.minimum(distance, length - distance)).sum() / length**2
        return round(float(max(areas.sum() / length, by_moment)), 6)
