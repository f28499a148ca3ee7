"""What pairs of shapes have in common. The usual cases need no overlay, which is the dearest step of the geometry."""

from __future__ import annotations

import numpy as np
import shapely

from auditor.geometry.plan import Array, ranges_along


def are_boxes(shapes: Array) -> Array:
    """Rectangles that lie along X and Y."""
    bounds = shapely.bounds(shapes).reshape(-1, 4)
    whole = (bounds[:, 2] - bounds[:, 0]) * (bounds[:, 3] - bounds[:, 1])
    return np.asarray(shapely.area(shapes) > whole * (1 - 1e-9))


def common_parts(outer: Array, inner: Array) -> Array:
    """Pair by pair. A shape that lies within a box is its own common part."""
    around, within = (shapely.bounds(shapes).reshape(-1, 4) * (-1, -1, 1, 1) for shapes in (outer, inner))
    common, is_cut = inner.copy(), ~(are_boxes(outer) & (within <= around).all(axis=1))
    common[is_cut] = shapely.intersection(outer[is_cut], inner[is_cut])
    return common


def common_bounds(shapes: Array, chosen: Array, others: Array, paired: Array) -> Array:
    """The bounds of what `shapes[chosen]` and `others[paired]` have in common; not numbers where that is nothing."""
    is_box = are_boxes(others)[paired] & (shapely.get_type_id(shapes) == shapely.GeometryType.POLYGON)[chosen]
    bounds = np.empty((len(chosen), 4))
    bounds[~is_box] = shapely.bounds(shapely.intersection(shapes[chosen[~is_box]], others[paired[~is_box]])).reshape(
        -1, 4
    )
    if is_box.any():
        bounds[is_box] = _within_boxes(shapes, chosen[is_box], shapely.bounds(others)[paired[is_box]])
    return bounds


def common_ranges(
    shapes: Array, chosen: Array, strips: Array, paired: Array, origins: Array, headings: Array
) -> tuple[Array, Array]:
    """As `ranges_along` of the common parts, along each strip's own line."""
    is_square = (headings.real == 0) | (headings.imag == 0)
    start, end = np.empty((2, len(chosen)))
    met = shapely.intersection(strips[paired[~is_square]], shapes[chosen[~is_square]])
    start[~is_square], end[~is_square] = ranges_along(met, origins[~is_square], headings[~is_square])
    corners = common_bounds(shapes, chosen[is_square], strips, paired[is_square]).view(complex)
    along = ((corners - origins[is_square, None]) / headings[is_square, None]).real
    start[is_square] = np.nan_to_num(along.min(axis=1), nan=np.inf)
    end[is_square] = np.nan_to_num(along.max(axis=1), nan=-np.inf)
    return start, end


def _within_boxes(shapes: Array, chosen: Array, boxes: Array) -> Array:
    """The common part reaches as far as the shape's edges do within the box, and the box's corners within the shape."""
    rings, ring_owner = shapely.get_rings(shapes, return_index=True)
    points, ring = shapely.get_coordinates(rings, return_index=True)
    edges = np.flatnonzero(ring[:-1] == ring[1:])
    counts = np.bincount(ring_owner[ring[edges]], minlength=len(shapes))
    pair = np.repeat(np.arange(len(chosen)), counts[chosen])
    firsts = np.cumsum(counts[chosen]) - counts[chosen]
    edge = edges[(np.cumsum(counts) - counts)[chosen][pair] + np.arange(len(pair)) - firsts[pair]]
    start, step, low, high = points[edge], points[edge + 1] - points[edge], boxes[pair, :2], boxes[pair, 2:]
    with np.errstate(all="ignore"):
        crossings = (np.stack([low, high]) - start) / step
    is_between = np.where((low <= start) & (start <= high), np.inf, -np.inf)
    enters = np.where(step == 0, -is_between, crossings.min(axis=0)).max(axis=1, initial=0)
    leaves = np.where(step == 0, is_between, crossings.max(axis=0)).min(axis=1, initial=1)
    shares = np.where(enters <= leaves, np.stack([enters, leaves]), np.nan)
    ends = start + shares[..., None] * step
    corners = boxes[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]
    corners[~shapely.intersects_xy(shapes[chosen, None], corners[..., 0], corners[..., 1])] = np.nan
    extremes = (
        pick(pick.reduceat(pick.reduce(ends), firsts), pick.reduce(corners, axis=1)) for pick in (np.fmin, np.fmax)
    )
    return np.hstack(list(extremes))
