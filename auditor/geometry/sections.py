"""Area, centroid and inertia of a cross-section in plan."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely

from auditor.geometry.plan import Point, Shape, corners, tidy


@dataclass(frozen=True)
class Section:
    shape: Shape
    centre: Point
    area: float
    inertia: tuple[float, float]
    """Against a load along X, and along Y."""
    extent: tuple[float, float]


def rectangle(shape: Shape, centre: Point, length: float, width: float, along: Point) -> Section:
    area, cos, sin = length * width, abs(along.real), abs(along.imag)
    inertia_x, inertia_y = ((length * a) ** 2 + (width * b) ** 2 for a, b in ((cos, sin), (sin, cos)))
    extent = tidy(length * cos + width * sin), tidy(length * sin + width * cos)
    return Section(shape, centre, area, (area * inertia_x / 12, area * inertia_y / 12), extent)


def circle(centre: Point, diameter: float) -> Section:
    shape, inertia = shapely.Point(centre.real, centre.imag).buffer(diameter / 2), math.pi * diameter**4 / 64
    return Section(shape, centre, math.pi * diameter**2 / 4, (inertia, inertia), (diameter, diameter))


def polygon(shape: Shape) -> Section:
    centre = complex(corners(shapely.centroid(shape))[0])
    inertia = np.zeros(2)
    # Holes run the other way round, and so subtract themselves.
    for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(shape))):
        points = corners(ring) - centre
        start, end = points[:-1], points[1:]
        cross = (start.conj() * end).imag
        inertia += [
            (cross * (a * a + a * b + b * b)).sum() / 12 for a, b in ((start.real, end.real), (start.imag, end.imag))
        ]
    left, bottom, right, top = shape.bounds
    return Section(
        shape, centre, round(shape.area, 8), (inertia[0], inertia[1]), (tidy(right - left), tidy(top - bottom))
    )
