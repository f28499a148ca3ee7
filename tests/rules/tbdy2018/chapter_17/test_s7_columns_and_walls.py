from math import hypot, pi, sqrt

from tests.buildings import ends, grid
from tests.rules.cases import each_of
from tests.rules.tbdy2018.chapter_17.layouts import CORED
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    BOUNDARY,
    FCD,
    FRAME,
    FYD,
    GRAVITY,
    LIGHT,
    ROUND,
    SEISMIC,
    THREE_BAYS,
    WALLED,
    Sheet,
    bars,
    beam_capacity,
    capacity,
    column_capacity,
    exterior_moment,
    governing,
    line_load,
    loaded,
    shaken,
    squash_load,
    swept,
    wall_moment,
    walled,
    web,
    with_basement,
)

COLUMN = {"element": "B2", "storey": "Z"}
WALL = {"element": "A2-A3", "storey": "Z"}
CARRIED = 2 * 25
"""The interior column of FRAME and each wall of WALLED carry 25 m² of two floors."""
WALL_STEEL = 2 * BOUNDARY + web(5000)
CROWDED = WALLED.changing("storeys", q_kpa=100)
STRONG_BEAMS = FRAME.changing("beams", top_1="8Ø20", top_2="8Ø20", bottom_1="4Ø20", bottom_2="4Ø20")
CRUSHED = FRAME.changing("storeys", g_kpa=90).declaring(sds=0.01)
NO_BARS = FRAME.changing("columns", bars=None)
NO_LOADS = WALLED.changing("storeys", g_kpa=None)


def service(q, limit):
    return lambda g: {"value": CARRIED * (g + q), "limit": limit}


def squashing(q, limit):
    return lambda g: {"case": GRAVITY, "value": CARRIED * (1.4 * g + 1.6 * q), "limit": limit}


def interior_bending(sds, g=10, strength=column_capacity):
    return governing(lambda dead, live, e: (e * 2 * exterior_moment(sds, g), strength(CARRIED * (dead * g + live * 2))))


def round_capacity(axial):
    h, steel = 0.85 * 600, bars(12, 20)
    return capacity(axial, b=pi * 600**2 / 4 / h, h=h, steel=steel, outer=steel / 2, edge=50)


def oblong_capacity(axial):
    """700 along the load, with three bars on each short face."""
    return capacity(axial, b=400, h=700, steel=bars(12, 20), outer=bars(6, 20), edge=50)


def exterior_bending(sds, panels, share):
    """The top of a ground-storey column, which takes half the moment of the beam on it."""
    return lambda dead, live, e: (
        line_load(dead, live, panels) * 4.5**2 / 16 / 2 + e * exterior_moment(sds),
        column_capacity(2 * share * (dead * 10 + live * 2)),
    )


def corner(sds):
    def sides(*factors):
        moment, strength = exterior_bending(sds, 1, 6.25)(*factors)
        return 2 * moment / strength, 1

    return governing(sides)


def wall_bending(sds, g=10, floors=2, steel=WALL_STEEL, outer=2 * BOUNDARY, edge=500):
    def sides(dead, live, e):
        axial = 25 * floors * (dead * g + live * 2)
        return e * wall_moment(5, sds, g, floors), capacity(axial, b=300, h=5000, steel=steel, outer=outer, edge=edge)

    return governing(sides, suffix=", +E")


def joint(g):
    def sides(dead, live, _):
        floor = 25 * (dead * g + live * 2)
        return column_capacity(2 * floor) + column_capacity(floor), 1.2 * bars(8 + 4, 20) * FYD * 400 / 1e6

    return governing(sides, SEISMIC, ", +E", is_minimum=True)


def any_layout(sds):
    """With the bars of a face not given, A_su and A_sg of Eq. 17.48 are each no more than all the bars."""
    steel, axial = bars(12, 20), CARRIED * 0.9 * 10
    balanced, tension = 0.42 * FCD * 500**2 / 1e3, steel * FYD / 1e3
    moment = 0.32 * 0.5 * balanced + (0.6 + 0.15) * tension * (0.25 - 0.05)
    return {"value": 2 * exterior_moment(sds), "limit": moment * (axial + tension) / (balanced + tension)}


def roof_joint():
    """No column above, and the beam's top bars in tension."""
    return {"case": f"{LIGHT}, -E", "value": column_capacity(0.9 * 10 * 12.5), "limit": 1.2 * beam_capacity(5)}


CASES = [
    swept(
        "TBDY-17.7.2", "column-axial", loaded(FRAME), service(2, 0.35 * 30 * 500 * 500 / 1e3), 10, 60, **COLUMN
    ).missing(NO_LOADS, lacks="storeys.g_kpa"),
    swept(
        "TBDY-17.7.2", "wall-axial", loaded(CROWDED), service(100, 0.30 * 30 * 300 * 5000 / 1e3), 10, 200, **WALL
    ).missing(NO_LOADS, lacks="storeys.g_kpa"),
    swept(
        "TBDY-17.7.3", "column-squash", loaded(FRAME), squashing(2, squash_load(500**2, bars(12, 20))), 10, 90, **COLUMN
    ).missing(NO_LOADS, lacks="storeys.g_kpa"),
    swept(
        "TBDY-17.7.3",
        "wall-squash",
        loaded(CROWDED.declaring(concrete="C16")),
        squashing(100, squash_load(300 * 5000, WALL_STEEL, 16 / 1.5)),
        10,
        200,
        **WALL,
    ).missing(NO_LOADS, lacks="storeys.g_kpa"),
    swept("TBDY-17.7.5", "column-bending", shaken(FRAME), interior_bending, 0.4, 2, equation="17.50", **COLUMN)
    .met(loaded(FRAME)(55), equation="17.49", **interior_bending(0.4, 55), **COLUMN)
    .met(FRAME, element="B1", storey="Z", direction="x", location="top", **governing(exterior_bending(0.4, 2, 12.5)))
    .met(FRAME.changing("columns", "B2", **ROUND), **interior_bending(0.4, strength=round_capacity), **COLUMN)
    .met(
        FRAME.changing("columns", "B2", bx_mm=700, by_mm=400, bars_x=5, bars_y=3),
        direction="x",
        **interior_bending(0.4, strength=oblong_capacity),
        **COLUMN,
    )
    # Only 1.4G + 1.6Q passes the squash load, and it gives this column no moment.
    .violated(CRUSHED, case=GRAVITY, value=0, limit=column_capacity(CARRIED * (1.4 * 90 + 1.6 * 2)), **COLUMN)
    .violated(shaken(FRAME)(3).changing("columns", bars_x=None, bars_y=None), **any_layout(3), **COLUMN)
    .missing(FRAME.changing("columns", "B2", angle_deg=30), **COLUMN)
    .missing(NO_BARS, lacks="columns.bars"),
    swept(
        "TBDY-17.7.5",
        "wall-bending",
        shaken(WALLED),
        wall_bending,
        0.4,
        2.5,
        equation="17.50",
        location="bottom",
        **WALL,
    )
    .met(loaded(walled("Z 1 2"))(200).declaring(sds=0.1), equation="17.49", **wall_bending(0.1, 200, 3), **WALL)
    .met(
        WALLED.changing("walls", boundary_mm=0, boundary_bars=None),
        **wall_bending(0.4, steel=bars(2, 12) * 5000 / 200, outer=0, edge=150),
        **WALL,
    )
    .spares(CORED, element="U")
    .missing(WALLED.changing("walls", boundary_bars=None), lacks="walls.boundary_bars"),
    swept("TBDY-17.7.6", "biaxial", shaken(FRAME), corner, 0.4, 2, element="A1", storey="Z", location="top")
    .violated(
        loaded(FRAME.changing("columns", "A1", bx_mm=300, by_mm=300))(200).declaring(sds=0.001),
        element="A1",
        storey="Z",
    )
    .missing(NO_BARS, lacks="columns.bars"),
    swept("TBDY-17.7.7", "strong-column", loaded(STRONG_BEAMS), joint, 40, 10, **COLUMN)
    # The columns are weakest under 1.4G + 1.6Q here, which has no earthquake.
    .met(loaded(STRONG_BEAMS)(55), **joint(55), **COLUMN)
    .spares(FRAME.without("beams", "B1-B2 B2-B3"), element="B2", direction="x")
    .met(FRAME, element="B1", storey="1", direction="x", **roof_joint())
    .violated(STRONG_BEAMS, element="B1", storey="1", direction="x")
    .not_applicable(STRONG_BEAMS, element="B1", storey="1", direction="y")
    .not_applicable(with_basement(4), element="B2", storey="B")
    .met(with_basement(2), element="B2", storey="B")
    .missing(FRAME.changing("beams", top_1=None), lacks="beams.top_1", **COLUMN),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_columns_in_a_basement_wall_are_no_corner_columns():
    building = (
        grid(THREE_BAYS, THREE_BAYS, "B Z 1")
        .declaring(basement_wall_sides=1)
        .without("beams", "A1-A2 A2-A3 A3-A4", "B")
    )
    findings = building.adding("walls", "P", "B", kind="basement", **ends(0, 0, 15, 0)).audit("17.7.6").findings
    assert set(findings.loc[findings["storey"] == "B", "element"]) == {"A1", "A4", "D1", "D4"}


def test_a_sloping_beam_loads_the_joint_in_both_directions():
    sheet = Sheet(FRAME.adding("beams", "K", **ends(0, 0, 5, 4.9)), "17.7.7")
    for direction, part in (("x", 1), ("y", 4.9 / hypot(5, 4.9))):
        sheet.expect("M_ri + M_rj", (1 + part) * beam_capacity(5), "A1", direction=direction, case="-E")


def test_the_rectangle_for_a_circle_has_its_balanced_force_and_no_greater_moment_than_a_square_would_claim():
    """Both sections fully plastic about their middle, against what Eq. 17.48 gives each."""
    area, steel = pi * 600**2 / 4, bars(12, 20)
    side, block = sqrt(area), 0.85 * FCD * area / 2
    plastic_circle = (block * 2 * 600 / (3 * pi) + steel * FYD * 2 / pi * (300 - 50)) / 1e6
    plastic_square = (block * side / 4 + steel * FYD * (2 / 3 + 1 / 3 / 3) * (side / 2 - 50)) / 1e6
    shapes = (ROUND, {"bx_mm": side, "by_mm": side})
    circle, square = (Sheet(FRAME.changing("columns", "B2", **shape), "17.7.4") for shape in shapes)
    circle.expect("N_br", 0.42 * FCD * area / 1e3, "B2")
    claimed_circle, claimed_square = (sheet.rows("M_br", element="B2")["value"].max() for sheet in (circle, square))
    assert claimed_circle / plastic_circle <= 1.02 * claimed_square / plastic_square
    assert claimed_circle <= plastic_circle
