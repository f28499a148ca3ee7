"""Seeded random sections of every shape, each also solved by concreteproperties with the same material laws."""

import numpy as np
import pytest
import shapely

from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import Bars, Sections, circles, outlines, rectangles, stacked
from auditor.mechanics.strength import biaxial_strength, strength
from tests.peer_sections import block_of, peer_section, peer_strength

SEEDS = range(35)
CONCRETES = (20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80)
AGREEMENT = 1e-3
"""A tenth of the 1 % that is promised."""


def layers(random, height):
    depths = np.append([50, height - 50], random.uniform(80, height - 80, random.integers(3)))
    return random.uniform(300, 2500, len(depths)), depths


def rectangle(random, laws):
    width, height = random.uniform(250, 600), random.uniform(300, 1200)
    areas, depths = layers(random, height)
    shape = shapely.box(-height, -width / 2, 0, width / 2)
    return rectangles(width, height, areas, depths, laws), shape, -depths + 0j, areas


def flanged(random, laws):
    web, overhang, slab, height = random.uniform([250, 100, 80, 400], [400, 900, 200, 800])
    areas, depths = layers(random, height)
    flange = shapely.box(-slab, -web / 2 - overhang, 0, web / 2 + overhang)
    shape = shapely.box(-height, -web / 2, 0, web / 2) | flange
    return stacked([web, 2 * overhang], 0, [height, slab], areas, depths, laws), shape, -depths + 0j, areas


def circle(random, laws):
    diameter, count, area = random.uniform(350, 1200), random.integers(6, 13), random.uniform(200, 700)
    points = (diameter / 2 - 50) * np.exp(2j * np.pi * np.arange(count) / count)
    shape = shapely.Point(0, 0).buffer(diameter / 2, quad_segs=40)
    return circles(diameter, diameter - 100, count, count * area, laws), shape, points, np.full(count, area)


def reinforced(shape, random, laws):
    """Bars of several sizes round the inside of the outline."""
    shape = shapely.orient_polygons(shape)
    places = shapely.line_interpolate_point(shape.buffer(-50).exterior, np.arange(8) / 8, normalized=True)
    points, areas = shapely.get_coordinates(places) @ [1, 1j], random.uniform(0.0008, 0.003, 8) * shape.area
    corners, ring = shapely.get_coordinates(shapely.get_rings(shape), return_index=True)
    outline = outlines(corners @ [1, 1j], ring, 0 * ring, 1)
    return Sections(outline, Bars(points[None], areas[None]), laws), shape, points, areas


def wall(random, laws):
    """An L, a T or a U."""
    # In whole millimetres: corners that differ by a rounding error crash the peer's mesher.
    length, flange, thickness = random.integers([1500, 800, 200], [5000, 3000, 400])
    starts = [[0], [-flange / 2], [0, 0]][random.integers(3)]
    flanges = [
        shapely.box(x, start, x + thickness, start + flange)
        for x, start in zip((0, length - thickness), starts, strict=False)
    ]
    return reinforced(shapely.union_all([shapely.box(0, 0, length, thickness), *flanges]), random, laws)


def hollow(random, laws):
    length, width, *thickness = random.uniform([1200, 1200, 200, 200], [4000, 3000, 400, 400])
    hole = shapely.box(thickness[0], thickness[0], length - thickness[1], width - thickness[1])
    return reinforced(shapely.box(0, 0, length, width) - hole, random, laws)


def polygon(random, laws):
    count = random.integers(4, 9)
    corners = random.uniform(300, 700, count) * np.exp(2j * np.pi * (np.arange(count) + random.random()) / count)
    return reinforced(shapely.Polygon(np.column_stack([corners.real, corners.imag])), random, laws)


def upright(random, laws):
    return reinforced(shapely.box(0, 0, *random.uniform(300, 900, 2)), random, laws)


def drawn(make, seed):
    """Our section, the peer's, an axial force that it can carry with a moment in any direction, and the generator."""
    random = np.random.default_rng([seed, *make.__name__.encode()])
    fck, fyk = random.choice(CONCRETES), random.choice([220, 420, 500])
    ours, shape, points, areas = make(random, design_materials(fck, fyk))
    steel, concrete = areas.sum() * fyk / 1.15, shape.area * block_of(fck)[0] * fck / 1.5
    peer = peer_section(shape, zip(points, areas, strict=True), fck, fyk)
    return ours, peer, random.uniform(-0.4 * steel, 0.8 * concrete), random


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("make", [rectangle, flanged, circle, wall, hollow, polygon])
def test_bending_about_one_axis(make, seed):
    ours, peer, axial, random = drawn(make, seed)
    heading = random.choice([1, -1] if make in (rectangle, flanged) else [1, -1, 1j, -1j, np.exp(1j * seed)])
    moment, depth = peer_strength(peer, axial, heading)
    found = strength(ours.facing(heading), axial)
    assert found.moment == pytest.approx([(moment / heading).real], rel=AGREEMENT)
    assert found.depth == pytest.approx([depth], rel=AGREEMENT, abs=1)  # A circle is a polygon of 64 sides.


@pytest.mark.parametrize("seed", range(100, 110))
@pytest.mark.parametrize("make", [upright, circle, wall, hollow, polygon])
def test_bending_about_both_axes(make, seed):
    """The peer is given a neutral axis. Given only the direction of its moment, we must find the same size."""
    ours, peer, axial, random = drawn(make, seed)
    moment, _ = peer_strength(peer, axial, np.exp(2j * np.pi * random.random()))
    assert biaxial_strength(ours, axial, moment / abs(moment)) == pytest.approx([abs(moment)], rel=AGREEMENT)
