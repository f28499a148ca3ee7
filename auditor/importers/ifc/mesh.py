"""Shadows and slices of a solid. They do not depend on how its program chose to describe it."""

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from auditor.geometry.legs import Leg
from auditor.importers.common.members import XY, direction

X, Y, Z = range(3)
_GRID = 1e-5


@dataclass(frozen=True)
class Mesh:
    triangles: NDArray[np.float64]
    """Triangle, corner, coordinate."""

    def extent(self, axis: int) -> XY:
        return float(self.triangles[..., axis].min()), float(self.triangles[..., axis].max())

    def along(self, leg: Leg) -> "Mesh":
        """With x along a line in plan, from its start."""
        cos, sin = direction(leg)
        return Mesh((self.triangles - (leg.x1, leg.y1, 0)) @ np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]]))

    def shadow(self, axis: int) -> BaseGeometry:
        shapes = np.asarray(shapely.polygons(np.delete(self.triangles, axis, axis=2)))
        return shapely.union_all(shapes[shapely.area(shapes) > 1e-9], grid_size=_GRID).buffer(0).simplify(10 * _GRID)

    def slice(self, axis: int, share: float) -> BaseGeometry:
        """Across an axis, at a share of the solid's extent along it."""
        low, high = self.extent(axis)
        starts, ends = self.triangles, np.roll(self.triangles, 1, axis=1)
        before, after = (each[..., axis] - (low + share * (high - low)) for each in (starts, ends))
        crosses = (before < 0) != (after < 0)
        shares = (before[crosses] / (before[crosses] - after[crosses]))[:, None]
        points = np.delete(starts[crosses] + shares * (ends[crosses] - starts[crosses]), axis, axis=1)
        if not len(points):
            return shapely.Polygon()
        edges = shapely.union_all(shapely.linestrings(points.reshape(-1, 2, 2)), grid_size=_GRID)
        return shapely.build_area(edges).simplify(10 * _GRID)

    def upper_face(self) -> tuple[XY, float]:
        """The lowest and highest z of a plate's top, and its thickness."""
        first, second, third = (self.triangles[:, corner] - self.triangles[0, 0] for corner in range(3))
        normals = np.cross(second - first, third - first) / 2
        volume = float((normals * first).sum() / 3)
        areas = np.linalg.norm(normals, axis=1)
        is_upper = np.sign(volume) * normals[:, Z] > 0.3 * areas + 1e-12
        if not is_upper.any():
            return self.extent(Z), 0.0
        heights = self.triangles[is_upper][..., Z]
        return (float(heights.min()), float(heights.max())), abs(volume) / float(areas[is_upper].sum())


def envelope(plan: BaseGeometry) -> Leg:
    """The least rectangle round a shape, along its longer side."""
    a, b, c = (complex(*corner) for corner in shapely.get_coordinates(shapely.oriented_envelope(plan))[:3])
    across, along = sorted((b - a, c - b), key=abs)
    start, end = (a + c - along) / 2, (a + c + along) / 2
    return Leg(start.real, start.imag, end.real, end.imag, round(abs(across), 3))
