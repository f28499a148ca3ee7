"""The straight legs of a right-angled wall section: L, T, U, C, I or box."""

import math
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import affinity

# Drawn outlines are rounded, so faces this close (as a share of the mean thickness) are one face.
_SAME_FACE = 0.03


@dataclass(frozen=True)
class Leg:
    """A centre line from outer face to outer face, in the unit of the outline."""

    x1: float
    y1: float
    x2: float
    y2: float
    thickness: float

    @property
    def length(self) -> float:
        return math.hypot(self.x2 - self.x1, self.y2 - self.y1)


class _Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def runs_along_x(self) -> bool:
        return self.right - self.left >= self.top - self.bottom

    @property
    def length(self) -> float:
        return max(self.right - self.left, self.top - self.bottom)

    def overlaps(self, other: "_Box") -> bool:
        in_x = max(self.left, other.left) < min(self.right, other.right)
        return in_x and max(self.bottom, other.bottom) < min(self.top, other.top)


def split_into_legs(outline: shapely.Polygon, *, allow_steps: bool = False) -> list[Leg] | None:
    """The legs, longest first; they overlap where they meet. A plain rectangle is one leg.

    None if a face is oblique, or if the thickness steps along a leg, so that parallel legs would count concrete twice.
    With `allow_steps`, such a leg is given at its least thickness, and the legs no longer fill the outline.
    """
    if outline.is_empty or not outline.is_valid or outline.area <= 0:
        return None
    tolerance = _SAME_FACE * 2 * outline.area / outline.length
    outline = shapely.simplify(outline, tolerance / 2)
    angle = _direction(outline)
    upright = affinity.rotate(outline, -angle, origin=(0, 0), use_radians=True)
    if np.abs(_edges(upright)).min(axis=1).max() > tolerance:
        return None
    boxes = _largest_boxes(upright, tolerance)
    steps = {
        min(a, b, key=lambda box: box.length)
        for a, b in combinations(boxes, 2)
        if a.runs_along_x == b.runs_along_x and a.overlaps(b)
    }
    if not boxes or (steps and not allow_steps):
        return None
    return sorted(
        (_leg(box, angle) for box in boxes if box not in steps), key=lambda leg: -round(leg.length / tolerance)
    )


def straight_leg(outline: shapely.Polygon) -> Leg | None:
    """An outline with two long parallel faces and ends of any shape, as the leg of the same area."""
    a, b, c = (complex(*corner) for corner in shapely.get_coordinates(shapely.oriented_envelope(outline))[:3])
    across, along = sorted((b - a, c - b), key=abs)
    middle, thickness, heading = (a + c) / 2, abs(across), along / abs(along)

    def ends(length: float) -> list[tuple[float, float]]:
        return [(end.real, end.imag) for end in (middle - heading * length / 2, middle + heading * length / 2)]

    web = shapely.LineString(ends(max(abs(along) - 4 * thickness, thickness))).buffer(thickness / 2, cap_style="flat")
    if web.intersection(outline).area < 0.99 * web.area:
        return None
    start, end = ends(outline.area / thickness)
    return Leg(*start, *end, thickness)


def _edges(outline: shapely.Polygon) -> NDArray[np.float64]:
    rings = (outline.exterior, *outline.interiors)
    return np.concatenate([np.diff(shapely.get_coordinates(ring), axis=0) for ring in rings])


def _direction(outline: shapely.Polygon) -> float:
    """The turn, within 45 degrees either way, of the longest face."""
    dx, dy = max(_edges(outline), key=lambda edge: math.hypot(*edge))
    return (math.atan2(dy, dx) + math.pi / 4) % (math.pi / 2) - math.pi / 4


def _faces(coordinates: NDArray[np.float64], tolerance: float) -> list[float]:
    ordered = np.unique(coordinates)
    return [float(run.mean()) for run in np.split(ordered, np.flatnonzero(np.diff(ordered) > tolerance) + 1)]


def _largest_boxes(upright: shapely.Polygon, tolerance: float) -> list[_Box]:
    """Every rectangle inside the outline that cannot grow in any direction."""
    corners = shapely.get_coordinates(upright)
    xs, ys = _faces(corners[:, 0], tolerance), _faces(corners[:, 1], tolerance)
    middles = ([(low + high) / 2 for low, high in pairwise(faces)] for faces in (xs, ys))
    solid = shapely.contains_xy(upright, *np.meshgrid(*middles, indexing="ij"))
    boxes = []
    for left, right in combinations(range(len(xs)), 2):
        steps = np.flatnonzero(np.diff(solid[left:right].all(axis=0), prepend=False, append=False))
        for bottom, top in steps.reshape(-1, 2):
            beside = [column for column in (left - 1, right) if 0 <= column < len(solid)]
            if not any(solid[column, bottom:top].all() for column in beside):
                boxes.append(_Box(xs[left], ys[bottom], xs[right], ys[top]))
    return boxes


def _leg(box: _Box, angle: float) -> Leg:
    middle_x, middle_y = (box.left + box.right) / 2, (box.bottom + box.top) / 2
    if box.runs_along_x:
        ends, thickness = ((box.left, middle_y), (box.right, middle_y)), box.top - box.bottom
    else:
        ends, thickness = ((middle_x, box.bottom), (middle_x, box.top)), box.right - box.left
    cos, sin = math.cos(angle), math.sin(angle)
    (x1, y1), (x2, y2) = ((x * cos - y * sin, x * sin + y * cos) for x, y in ends)
    return Leg(x1, y1, x2, y2, thickness)
