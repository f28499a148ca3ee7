"""Points and lines in plan, in metres, and the frame of reference that the building is read in."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from auditor.submission.model import Columns

# A point or a vector is the complex number x + iy, which makes turning and projecting one operation each.
Point = complex
Array = NDArray[Any]
Shape = BaseGeometry
X, Y = 0, 1
UNIT_VECTORS = (1 + 0j, 1j)

TOUCH = 0.01
"""Faces this close are in contact."""
AT_EDGE = 1.0
"""A wall this near to the edge of a plan stands on its perimeter."""
PARALLEL_DEG = 3.0
"""A member turned by no more than this still works along the axis."""


@dataclass(frozen=True)
class Plan:
    """A building whose members all lie askew is turned, so that X and Y are its own axes."""

    turn_deg: float
    lowest_level: int
    storey_count: int

    def points(self, x: Any, y: Any) -> Array:
        given = np.asarray(x, dtype=float) + 1j * np.asarray(y, dtype=float)
        return np.asarray(given * heading(-self.turn_deg) if self.turn_deg else given)

    def ends(self, table: Columns) -> tuple[Array, Array]:
        return self.points(table["x1_m"], table["y1_m"]), self.points(table["x2_m"], table["y2_m"])

    def storeys(self, table: Columns) -> list[int]:
        return [int(level) - self.lowest_level for level in table["level"].tolist()]


def find_plan(storeys: Columns, beams: Columns, walls: Columns) -> Plan:
    given = Plan(0.0, int(storeys["level"].min()), len(storeys))
    vectors = np.concatenate([end - start for start, end in (given.ends(beams), given.ends(walls))])
    angles, lengths = ((np.degrees(np.angle(vectors)) + 45) % 90 - 45).round(6), np.abs(vectors)
    if not len(vectors):
        return given
    order = np.argsort(angles, kind="stable")
    median = angles[order][np.searchsorted(np.cumsum(lengths[order]), lengths.sum() / 2)]
    agreeing = lengths[np.abs(angles - median) < 0.25].sum() / lengths.sum()
    return Plan(float(median), given.lowest_level, len(storeys)) if abs(median) > 0.25 and agreeing > 0.6 else given


def heading(degrees: float) -> Point:
    return complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))


def unit(vector: Point) -> Point:
    return vector / abs(vector)


def part(point: Point, direction: int) -> float:
    return point.imag if direction == Y else point.real


def tidy(length: float) -> float:
    """To a micrometre, so that the noise of large coordinates cannot move a value past its limit."""
    return round(length * 1e6) / 1e6 if -1e9 < length < 1e9 else length


def nearest_direction(vector: Point) -> int:
    return X if abs(vector.real) >= abs(vector.imag) else Y


def nearest_x(along: Point) -> Point:
    """Of a unit vector's four quarter turns, the one nearest to +X."""
    axis = along / UNIT_VECTORS[nearest_direction(along)]
    return axis if axis.real > 0 else -axis


def skew_deg(vector: Point) -> float:
    """The angle to the nearer of X and Y."""
    across, along = sorted((abs(vector.real), abs(vector.imag)))
    return round(math.degrees(math.atan2(across, along)), 4)


def are_parallel(first: Point, second: Point, degrees: float = PARALLEL_DEG) -> bool:
    turn = first / second
    return abs(turn.imag) <= abs(turn) * math.sin(math.radians(degrees))


def coordinates(points: Any) -> Array:
    return np.array(points, dtype=complex, order="C")[..., None].view(float)


def dots(points: Any) -> Array:
    return np.asarray(shapely.points(coordinates(points)))


def corners(shape: Shape) -> Array:
    return shapely.get_coordinates(shape).view(complex)[:, 0]


def strips(starts: Any, ends: Any, widths: Any, overrun: float = 0.0) -> Array:
    """The rectangles around some centre lines, each made longer by `overrun` at both ends."""
    first, last = np.asarray(starts, dtype=complex), np.asarray(ends, dtype=complex)
    along = (last - first) / np.abs(last - first)
    first, last, side = first - along * overrun, last + along * overrun, along * 0.5j * np.asarray(widths)
    return np.asarray(
        shapely.polygons(coordinates(np.stack([first - side, last - side, last + side, first + side], 1)))
    )


def strip(start: Point, end: Point, width: float) -> shapely.Polygon:
    side = unit(end - start) * 0.5j * width
    return shapely.polygons(
        [(point.real, point.imag) for point in (start - side, end - side, end + side, start + side)]
    )


def shapes(listed: Iterable[Shape]) -> Array:
    return np.fromiter(listed, dtype=object)


def fingerprint(listed: Array) -> bytes:
    """Equal for equal shapes, so that what was worked out for one storey can serve its twins."""
    return b"".join(shapely.to_wkb(listed))


def near_indices(first: Array, second: Array, distance: float) -> tuple[Array, Array]:
    """The indices of every shape of `first` with every shape of `second` within the distance, in order."""
    tree = shapely.STRtree(second)
    found = tree.query(first, predicate="dwithin", distance=distance) if distance else tree.query(first, "intersects")
    order = np.lexsort(found[::-1])
    return found[0][order], found[1][order]


def near_pairs(first: Array, second: Array, distance: float) -> list[tuple[int, int]]:
    return list(zip(*(indices.tolist() for indices in near_indices(first, second, distance)), strict=True))


def ranges_along(found: Array, origins: Any, headings: Any) -> tuple[Array, Array]:
    """Where each shape starts and ends along a line of its own; infinite for an empty shape."""
    listed, owner = shapely.get_coordinates(found, return_index=True)
    points = listed[:, 0] + 1j * listed[:, 1]
    along = ((points - np.asarray(origins, dtype=complex)[owner]) / np.asarray(headings, dtype=complex)[owner]).real
    start, end = np.full(len(found), np.inf), np.full(len(found), -np.inf)
    np.minimum.at(start, owner, along)
    np.maximum.at(end, owner, along)
    return start, end


def connected(size: int, pairs: Iterable[tuple[int, int]]) -> list[list[int]]:
    """The groups of indices that the pairs join, each in order."""
    leader = list(range(size))

    def find(index: int) -> int:
        while leader[index] != index:
            leader[index] = leader[leader[index]]
            index = leader[index]
        return index

    for first, second in pairs:
        leader[find(second)] = find(first)
    groups = defaultdict(list)
    for index in range(size):
        groups[find(index)].append(index)
    return list(groups.values())


class InStorey(Protocol):
    @property
    def storey(self) -> int: ...


Member = TypeVar("Member", bound=InStorey)


def by_storey(members: Sequence[Member], plan: Plan) -> list[list[Member]]:
    grouped: list[list[Member]] = [[] for _ in range(plan.storey_count)]
    for member in members:
        grouped[member.storey].append(member)
    return grouped
