"""How far below its node a column's clear height ends."""

import math

import shapely

from auditor.importers.common.members import XY, Storey, Upright, direction, footprint

_TOUCH_M = 0.01


def soffits(storey: Storey) -> dict[int, XY]:
    """By a column's `id`: along its own x and y, the underside of the stiffest beam that meets its top."""
    columns = [upright for upright in storey.uprights if not upright.legs]
    tree = shapely.STRtree([footprint(beam.centre) for beam in storey.beams])
    return {id(column): _soffit(storey, column, tree) for column in columns}


def _soffit(storey: Storey, column: Upright, beams: shapely.STRtree) -> XY:
    cos, sin = math.cos(math.radians(column.angle)), math.sin(math.radians(column.angle))
    met: tuple[list[XY], list[XY]] = ([], [])
    for index in beams.query(column.outline, "dwithin", _TOUCH_M):
        beam = storey.beams[index]
        dx, dy = direction(beam.centre)
        top = storey.top - min(beam.drops)
        # A beam part-way up, as at a landing, leaves the column free above it.
        if top - beam.depth < column.top <= storey.top - max(beam.drops) + _TOUCH_M:
            is_along_y = abs(dx * cos + dy * sin) < abs(dy * cos - dx * sin)
            met[is_along_y].append((beam.centre.thickness * beam.depth**3, column.top - top + beam.depth))
    return max(met[0], default=(0.0, 0.0))[1], max(met[1], default=(0.0, 0.0))[1]
