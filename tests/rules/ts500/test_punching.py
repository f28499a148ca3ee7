from math import cos, pi, radians, sin, sqrt

import pytest

from auditor.building import flat_slab
from tests.buildings import ends, grid
from tests.forces import analysed, loading, without_case
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import (
    BAY,
    FCTD,
    GRAVITY,
    PADS,
    SEISMIC,
    WALLED,
    on_raft,
    turned,
)
from tests.values import Values
from ts500.punching import of_slab

STRESS = 1000 * FCTD
# Slabs of 300 mm with Ø10 bars under 30 mm of cover, on columns of 500 mm. B2 is inside, B1 on an edge, A1 a corner.
SIMPLIFIED = grid(storeys="Z").without("beams").changing("slabs", kind="flat", thickness_mm=300, g_kpa=9)
FLAT = analysed(SIMPLIFIED)
D, LOAD = 0.26, 1.4 * 9 + 1.6 * 2
CLOSED, OPEN = 0.5 + D, 0.5 + D / 2
B2 = {"element": "B2"}


def slabs(**cells):
    return FLAT.changing("slabs", **cells)


def column(**cells):
    return FLAT.changing("columns", "B2", **cells)


def opened(*plan):
    return FLAT.adding("slabs", "O", kind="opening", **ends(*plan))


def pressed(force, building=FLAT, name="B2"):
    """With this force under 1.4G + 1.6Q."""
    return loading(building, "column_forces", "G", name, n_kn=(force - 160) / 1.4)


def values(building, name, *quantities):
    """Without the earthquake."""
    found = Values(building)
    return [found.of(quantity, name).ravel()[0] for quantity in quantities]


def in_quake(building, name, quantity):
    """With the earthquake mainly along X."""
    return Values(building).of(quantity, name)[0, 1].ravel()[0]


INSIDE = STRESS * 4 * CLOSED * D
WITH_STEEL = slabs(punching_steel="yes")
HEAVY, HEAVY_WITH_STEEL = pressed(1200), pressed(1200, WITH_STEEL)
NO_FORCES = without_case(FLAT, "column_forces", "G", "B2")
NO_FORCES_WITH_STEEL = without_case(WITH_STEEL, "column_forces", "G", "B2")
WITH_BEAM = FLAT.adding("beams", "K", **ends(5, 5, 10, 5))
BALCONY = FLAT.adding("slabs", "BL", kind="cantilever", thickness_mm=300, **ends(-2, 0, 0, 10))
THIN_BALCONY = BALCONY.changing("slabs", "BL", thickness_mm=150)
POLYGON = {"bx_mm": None, "by_mm": None, "outline_mm": "-300 -300; 300 -300; 300 0; 0 0; 0 300; -300 300"}
WITH_DROPS = slabs(drop_panels="yes")
HEAVY_WITH_DROPS, HEAVY_WITH_BEAM = pressed(1200, WITH_DROPS), pressed(1200, WITH_BEAM)
ALL_AIDS = HEAVY_WITH_BEAM.changing("slabs", drop_panels="yes", punching_steel="yes")
WITH_WALL = analysed(grid(storeys="Z", walls="A1-A2").without("beams").changing("slabs", kind="flat"))
BASEMENT = grid(storeys="B Z").adding("walls", "S", "B", kind="basement", **ends(0, -2, 10, -2))
BASEMENT = BASEMENT.without("beams").changing("slabs", kind="flat")


def polygonal(building, name="B2"):
    return building.changing("columns", name, **POLYGON)


def swaying(building, axis, name="B2", moment=600):
    """At B2, γ is 0.57 where the earthquake along the axis leads and 0.78 where the other does. It needs 0.63."""
    cells = {f"m{axis}_bottom_knm": moment, f"m{axis}_top_knm": -moment, f"v{axis}_kn": moment / 1.5}
    return loading(building, "column_forces", f"E{axis.upper()}", name, **cells)


# With the earthquake only the dead load within the perimeter is taken off.
IN_QUAKE = SEISMIC - 9 * CLOSED**2
# B1 carries 600 kN without the earthquake, which its open perimeter resists, and 439 kN with it.
SWAYING_BALCONY = swaying(pressed(600, THIN_BALCONY, "B1"), "x", "B1", 300)
ON_EDGE = 1.08 * (600 - 160) / 1.4 + 100 - 9 * OPEN * CLOSED
RIBBED_BALCONY = BALCONY.changing("slabs", "BL", kind="ribbed")

CASES = [
    Cases("TS500-8.3.1", "slab")
    .met(FLAT, **B2, value=GRAVITY - LOAD * CLOSED**2, limit=INSIDE)
    .met(SIMPLIFIED, **B2, value=LOAD * (25 - CLOSED**2), limit=INSIDE)
    .met(SIMPLIFIED, element="B1", value=LOAD * (12.5 - OPEN * CLOSED), limit=STRESS * (2 * OPEN + CLOSED) * D)
    .met(SIMPLIFIED, element="A1", value=LOAD * (6.25 - OPEN**2), limit=STRESS * 2 * OPEN * D)
    .met(SIMPLIFIED.changing("slabs", "DA1", g_kpa=12), **B2, value=(1.4 * 12 + 3.2) * 25 - LOAD * CLOSED**2)
    .met(WITH_BEAM, **B2, limit=INSIDE)
    .at_limit(pressed(INSIDE + LOAD * CLOSED**2), **B2)
    .violated(HEAVY, **B2, value=1200 - LOAD * CLOSED**2, equation="8.20")
    .violated(FLAT, element="A1")
    .missing(NO_FORCES, **B2, lacks="column_forces")
    .missing(slabs(thickness_mm=None), **B2, lacks="slabs.thickness_mm")
    .missing(FLAT.without("slabs"), lacks="slabs")
    # Where the slab alone falls short, steel, a drop panel or a beam hands the column to another check.
    .spares(HEAVY_WITH_STEEL, **B2)
    .spares(HEAVY_WITH_DROPS, **B2)
    .spares(HEAVY_WITH_BEAM, **B2)
    .spares(THIN_BALCONY, element="B1")
    .spares(column(**POLYGON), **B2)
    .not_applicable(BAY, says="No slab is flat"),
    Cases("TS500-8.3.1", "drop-panel")
    .asked(HEAVY_WITH_DROPS, **B2)
    .asked(ALL_AIDS, **B2)
    .spares(WITH_DROPS, **B2)
    .spares(polygonal(ALL_AIDS), **B2)
    .not_applicable(FLAT)
    .not_applicable(BAY),
    Cases("TS500-8.3.1", "with-beams")
    .asked(HEAVY_WITH_BEAM, **B2)
    .spares(WITH_BEAM, **B2)
    .spares(ALL_AIDS, **B2)
    .spares(polygonal(HEAVY_WITH_BEAM), **B2)
    .not_applicable(FLAT)
    .not_applicable(BAY),
    Cases("TS500-8.3.1", "other-supports")
    .asked(on_raft(WALLED))
    .asked(column(**POLYGON))
    .asked(WITH_WALL)
    .not_applicable(BASEMENT)
    .not_applicable(FLAT)
    .not_applicable(PADS)
    .not_applicable(WALLED),
    Cases("TS500-8.3.2", "limit")
    .met(HEAVY_WITH_STEEL, **B2, limit=1.5 * INSIDE)
    .at_limit(pressed(1.5 * INSIDE + LOAD * CLOSED**2, WITH_STEEL), **B2)
    .violated(pressed(1600, WITH_STEEL), **B2)
    .missing(NO_FORCES_WITH_STEEL, **B2, lacks="column_forces")
    .spares(HEAVY_WITH_DROPS.changing("slabs", punching_steel="yes"), **B2)
    .spares(HEAVY_WITH_BEAM.changing("slabs", punching_steel="yes"), **B2)
    .spares(polygonal(HEAVY_WITH_STEEL), **B2)
    .not_applicable(HEAVY),
    Cases("TS500-8.3.2", "thickness")
    .met(HEAVY_WITH_STEEL, **B2, value=300)
    .at_limit(slabs(punching_steel="yes", thickness_mm=250), **B2, limit=250)
    .asked(slabs(punching_steel="yes", thickness_mm=240), **B2)
    .missing(NO_FORCES_WITH_STEEL, **B2, lacks="column_forces"),
    Cases("TS500-8.3.2", "steel")
    .asked(HEAVY_WITH_STEEL, **B2)
    .asked(swaying(WITH_STEEL, "x"), **B2, says=f"punching force {IN_QUAKE:.1f}")
    .asked(swaying(WITH_STEEL, "y"), **B2, says=f"punching force {IN_QUAKE:.1f}")
    .not_applicable(HEAVY),
    Cases("TS500-8.3.1", "thinner-side")
    .asked(THIN_BALCONY, element="B1")
    .asked(SWAYING_BALCONY, element="B1", says=f"punching force is {ON_EDGE:.1f}")
    .spares(polygonal(THIN_BALCONY, "B1"), element="B1")
    .spares(NO_FORCES, **B2)
    .not_applicable(RIBBED_BALCONY)
    .not_applicable(pressed(300, THIN_BALCONY, "B1"))
    .not_applicable(BAY),
    Cases("TS500-8.3.1", "slab")
    .violated(pressed(1200, THIN_BALCONY, "B1"), element="B1", limit=INSIDE)
    # A ribbed neighbour is an edge.
    .violated(RIBBED_BALCONY, element="B1", value=GRAVITY - LOAD * OPEN * CLOSED),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("building", "name", "perimeter"),
    [
        (column(bx_mm=None, by_mm=None, diameter_mm=500), "B2", pi * CLOSED),
        (column(bx_mm=300, by_mm=1200), "B2", 2 * (0.3 + D + 0.9 + D)),
        (column(angle_deg=30), "B2", 4 * CLOSED),
        (turned(FLAT, 30), "B1", 2 * OPEN + CLOSED),
        (turned(FLAT, 30), "A1", 2 * OPEN),
        (FLAT.changing("slabs", "DA1 DB1", x1_m=-0.55), "B1", 2 * (OPEN + 0.3) + CLOSED),
        (BALCONY, "B1", 4 * CLOSED),
        (pressed(300, THIN_BALCONY, "B1"), "B1", 2 * OPEN + CLOSED),
        (FLAT.without("slabs", "DB2").without("columns", "C3").without("column_forces", "C3"), "B2", 3 * CLOSED),
        (opened(6, 4, 7, 6), "B2", 3 * CLOSED),
        (opened(4, 4, 5, 5), "B2", 3 * CLOSED),
        (opened(5.25 + 5 * D + 0.01, 4, 8, 6), "B2", 4 * CLOSED),
        (opened(1, 4, 2, 6), "B1", 2 * OPEN),
    ],
    ids=[
        *("round", "long", "turned", "edge of a turned plan", "corner of a turned plan", "short overhang", "balcony"),
        *("thin balcony", "re-entrant corner", "opening", "opening to the axes", "far opening", "opening by an edge"),
    ],
)
def test_the_perimeter_in_a_slab(building, name, perimeter):
    assert values(building, name, of_slab.perimeter) == pytest.approx([perimeter], rel=1e-4)


ECCENTRICITY = 0.4 * 50 / SEISMIC


def open_term(along, across, faces_along, faces_across):
    """η u_p d / W_m for the fibre that is farthest from the centroid, with thin faces."""
    length = faces_along * along + faces_across * across
    far = (faces_across - 1) * across
    centroid = (faces_along * along**2 / 2 + far * along) / length
    inertia = faces_along * (along**3 / 12 + along * (along / 2 - centroid) ** 2)
    inertia += across * centroid**2 + far * (along - centroid) ** 2
    return length * (along - centroid) / inertia / (1 + sqrt(across / along))


@pytest.mark.parametrize(
    ("building", "name", "excess"),
    [
        (FLAT, "B2", 1.5 * 1.3 / CLOSED),
        (column(angle_deg=30), "B2", 1.5 * 1.3 * (cos(radians(30)) + sin(radians(30))) / CLOSED),
        (column(bx_mm=None, by_mm=None, diameter_mm=500), "B2", 2 * sqrt(1 + 0.3**2) / CLOSED),
        (FLAT, "B1", open_term(OPEN, CLOSED, 2, 1) + 0.3 * open_term(CLOSED, OPEN, 1, 2)),
        (FLAT, "A2", open_term(CLOSED, OPEN, 1, 2) + 0.3 * open_term(OPEN, CLOSED, 2, 1)),
        (FLAT, "A1", 1.3 * open_term(OPEN, OPEN, 1, 1)),
    ],
    ids=["inside", "turned", "round", "edge", "edge along the earthquake", "corner"],
)
def test_the_factor_for_bending_in_a_slab(building, name, excess):
    assert in_quake(building, name, of_slab.factor) == pytest.approx(1 / (1 + ECCENTRICITY * excess))


def test_a_lower_slab_takes_the_difference_of_the_forces_and_the_sum_of_the_moments():
    building = analysed(grid((0, 5), (0, 5)).without("beams").changing("slabs", kind="flat"))
    building = loading(building, "column_forces", "G", storey="Z", n_kn=900)
    found = Values(building).of(of_slab.eccentricity, "A1")[0]
    assert found[0, 1, 0] == pytest.approx(0.4 * (50 + 50) / (1.08 * 400))


def test_the_span_beside_a_column_runs_to_the_next_support():
    uneven = grid((0, 4, 10), (0, 5), "Z", "A3-B3").without("beams").changing("slabs", kind="flat")
    # The wall is met across its thickness.
    assert Values(uneven).of(flat_slab.longest_span, "A2").tolist() == [[6, 5]]
    assert Values(uneven).of(flat_slab.longest_span, "A1").tolist() == [[4, 5]]
