from math import pi

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import (
    BASEMENT,
    BEAM_IN_WALL,
    CORED,
    EDGE_WALLS,
    FOUR_AXES,
    FRAME,
    OPEN_BASEMENT,
    UNKNOWN_WALLS,
    WALLED,
    WALLED_BASEMENT,
    of_height,
    with_circle,
    with_perimeter,
    with_trapezoid,
)

B2 = {"element": "B2"}
CIRCLE, TRAPEZOID = with_circle(FRAME, "B2", 500), with_trapezoid(FRAME, "B2")
NO_COLUMNS, NO_BEAMS = FRAME.without("columns"), FRAME.without("beams")
STOCKY_WALL = FRAME.without("columns", "B2").adding("walls", "B2", thickness_mm=250, **ends(4.4, 5, 5.6, 5))
WALL_AS_COLUMN = WALLED.changing("columns", "B2", bx_mm=1200, by_mm=200)
ARM = FRAME.adding("beams", "KK", **ends(-1.5, 5, 0, 5))


def area(count, diameter):
    return count * pi * diameter**2 / 4


def column(**cells):
    return FRAME.changing("columns", "B2", **cells)


def beams(building=FRAME, **cells):
    return building.changing("beams", **cells)


def walls(building=WALLED, **cells):
    return building.changing("walls", **cells)


SECTIONS = [
    Cases("TBDY-17.4.1.1", "short-side")
    .met(FRAME, value=500, limit=300)
    .at_limit(column(bx_mm=300), **B2)
    .violated(column(by_mm=299), **B2, value=299)
    .violated(with_circle(FRAME, "B2", 290), **B2)
    .violated(STOCKY_WALL, **B2, value=250)
    .met(WALL_AS_COLUMN)
    .missing(NO_COLUMNS, lacks="columns")
    .not_applicable(TRAPEZOID, **B2),
    Cases("TBDY-17.4.1.1", "side-ratio")
    .met(column(by_mm=750), **B2, value=1.5, limit=2)
    .at_limit(column(bx_mm=1000), **B2)
    .violated(column(by_mm=1001), **B2)
    .violated(STOCKY_WALL, **B2, value=1200 / 250)
    .missing(NO_COLUMNS, lacks="columns")
    .not_applicable(CIRCLE, **B2),
    Cases("TBDY-17.4.1.1", "other-shapes").asked(CIRCLE).asked(TRAPEZOID).not_applicable(FRAME),
    Cases("TBDY-17.4.1.2", "width")
    .met(beams(b_mm=350), value=350, limit=300)
    .at_limit(FRAME)
    .violated(beams(b_mm=299))
    .missing(NO_BEAMS, lacks="beams")
    .missing(FRAME.without("beams", storey="1"), storey="1", lacks="beams"),
    Cases("TBDY-17.4.1.2", "depth")
    .met(beams(h_mm=600), value=600, limit=500)
    .at_limit(FRAME)
    .violated(beams(h_mm=499))
    .missing(NO_BEAMS, lacks="beams"),
    Cases("TBDY-17.4.1.2", "depth-for-span")
    .met(FRAME, value=500, limit=5000 / 11)
    .met(WALLED, element="B2-B3", limit=5000 / 12)
    .at_limit(grid(xs=(0, 5.5, 11)), element="A1-A2")
    .at_limit(grid((0, 5, 11, 16), FOUR_AXES, walls=EDGE_WALLS), element="B2-B3")
    .violated(grid(xs=(0, 5.51, 11)), element="A1-A2")
    .missing(NO_COLUMNS),
    Cases("TBDY-17.4.1.2", "depth-for-clear-span")
    .met(FRAME, value=500, limit=(5000 - 500) / 4)
    .at_limit(beams(h_mm=1125))
    .violated(beams(h_mm=1126))
    .missing(NO_COLUMNS)
    .not_applicable(ARM, element="KK"),
    Cases("TBDY-17.4.1.3", "thickness")
    .met(WALLED, value=300, limit=250)
    .at_limit(walls(thickness_mm=250))
    .violated(walls(thickness_mm=249))
    .violated(CORED.changing("walls", "B2-B3", thickness_mm=200), element="B2-B3")
    .violated(WALL_AS_COLUMN, **B2, value=200)
    .missing(UNKNOWN_WALLS, lacks="walls")
    .not_applicable(with_perimeter(OPEN_BASEMENT, thickness_mm=200)),
    Cases("TBDY-17.4.1.3", "thickness-for-length")
    .met(WALLED, value=300, limit=5000 / 25)
    .at_limit(walls(thickness_mm=200))
    .violated(walls(thickness_mm=199))
    .violated(grid(walls="A1-A2 A2-A3"), limit=10000 / 25)
    .missing(UNKNOWN_WALLS, lacks="walls"),
    Cases("TBDY-17.4.1.3", "basement-thickness")
    .met(BASEMENT, value=300, limit=200)
    .at_limit(with_perimeter(OPEN_BASEMENT, thickness_mm=200))
    .violated(with_perimeter(OPEN_BASEMENT, thickness_mm=199))
    .missing(BASEMENT.without("walls"), lacks="walls")
    .not_applicable(OPEN_BASEMENT),
    Cases("TBDY-17.4.1.4", "length")
    .met(WALLED, value=5, limit=6 / 8)
    .met(WALLED_BASEMENT, limit=6 / 8)
    .met(WALLED_BASEMENT.declaring(basement_wall_sides=2), limit=9 / 8)
    .at_limit(of_height(WALLED, 20))
    .violated(of_height(WALL_AS_COLUMN, 5), **B2, value=1.2, limit=10 / 8)
    .missing(UNKNOWN_WALLS, lacks="walls"),
]

SQUARE_AT_LIMIT = (area(12, 20) / 0.010) ** 0.5
TIES_AT_LIMIT = area(4, 10) / (150 * 0.00165)

COLUMN_BARS = [
    Cases("TBDY-17.4.2.1", "steel-ratio")
    .met(FRAME, value=area(12, 20) / 500**2, limit=0.010)
    .met(column(bx_mm=600, by_mm=400), **B2, limit=0.0125)
    .met(column(bx_mm=300, by_mm=750), **B2, limit=0.015)
    .met(CIRCLE, **B2, value=area(12, 20) / area(1, 500), limit=0.010)
    .at_limit(column(bx_mm=SQUARE_AT_LIMIT, by_mm=SQUARE_AT_LIMIT), **B2)
    .violated(column(bars="12Ø16"), **B2, value=area(12, 16) / 500**2)
    .violated(column(bx_mm=720, by_mm=360), **B2, limit=0.015)
    .met(TRAPEZOID, **B2, limit=0.015)
    .violated(with_trapezoid(FRAME, "B2", bars="12Ø16"), **B2, limit=0.010)
    .missing(with_trapezoid(FRAME, "B2", bars="12Ø18"), **B2)
    .missing(column(bars=None), **B2, lacks="columns.bars", limit=0.010)
    .missing(STOCKY_WALL, **B2, lacks="columns.bars"),
    Cases("TBDY-17.4.2.2", "tie-ratio")
    .met(FRAME, value=area(4, 10) / (150 * 500), limit=0.00165)
    .met(column(bx_mm=600, by_mm=400, legs_x=3), **B2, direction="x", value=area(3, 10) / (150 * 400), limit=0.002075)
    .at_limit(column(bx_mm=TIES_AT_LIMIT, by_mm=TIES_AT_LIMIT), **B2)
    .violated(column(bx_mm=800, by_mm=400, legs_y=3), **B2, direction="y", value=area(3, 10) / 150 / 800, limit=0.0025)
    .violated(column(bx_mm=800, by_mm=400, legs_y=3, angle_deg=90), **B2, direction="x")
    .missing(column(ties=None), **B2, lacks="columns.ties")
    .missing(column(legs_x=None, ties="Ø8/200"), **B2, direction="x", lacks="columns.legs_x")
    .not_applicable(CIRCLE, **B2),
    Cases("TBDY-17.4.2.2", "tie-spacing")
    .met(FRAME, value=150, limit=200)
    .at_limit(column(ties="Ø10/200/100"), **B2)
    .violated(column(ties="Ø10/100/201"), **B2)
    .missing(column(ties=None), **B2, lacks="columns.ties", limit=200),
    Cases("TBDY-17.4.2.2", "tie-spacing-for-side")
    .met(FRAME, value=150, limit=500 / 2)
    .at_limit(column(by_mm=300), **B2)
    .violated(column(bx_mm=298), **B2, limit=149)
    .missing(column(ties=None), **B2, lacks="columns.ties")
    .not_applicable(TRAPEZOID, **B2),
    Cases("TBDY-17.4.2.2", "leg-distance")
    .met(FRAME, value=(500 - 60 - 10) / 3, limit=25 * 10)
    .at_limit(column(by_mm=250 + 60 + 10, legs_x=2), **B2, direction="x")
    # Three legs on four bars leave two of the three gaps together.
    .violated(column(legs_y=3), **B2, direction="y", value=430 * 2 / 3)
    .violated(column(legs_x=2, bars_x=None, bars_y=None), **B2, direction="x", value=430)
    .met(column(bx_mm=300, by_mm=300, bars_x=None, bars_y=None), **B2)
    .missing(column(bars_y=None), **B2, direction="x", lacks="columns.bars_y")
    .missing(column(legs_x=None), **B2, direction="x", lacks="columns.legs_x")
    .not_applicable(CIRCLE, **B2),
    Cases("TBDY-17.4.2.2", "other-shapes").asked(CIRCLE).not_applicable(FRAME),
]

D = 500 - 30 - 10 - 16 / 2


def support_cases(face, count, least):
    end = {"element": "A1-A2", "location": "end 2"}
    return (
        Cases("TBDY-17.4.2.3", f"{face}-ratio")
        .met(FRAME, value=area(count, 16) / (300 * D), limit=least)
        .met(beams(d_mm=440), value=area(count, 16) / (300 * 440))
        .met(beams(**{f"{face}_2": "2Ø16+2Ø20"}), **end, value=(area(2, 16) + area(2, 20)) / (300 * (D - 2)))
        .at_limit(beams(b_mm=area(count, 16) / (least * D)))
        .violated(beams(**{f"{face}_2": "2Ø16"}), **end, value=area(2, 16) / (300 * D))
        .violated(beams(WALLED, **{f"{face}_2": "2Ø16"}), **end)
        .met(ARM.changing("beams", "KK", **{f"{face}_1": "2Ø12"}))
        .missing(beams(**{f"{face}_2": None}), **end, lacks=f"beams.{face}_2", limit=least)
        .missing(NO_COLUMNS)
    )


BEAM_BARS = [
    support_cases("top", 5, 0.006),
    support_cases("bottom", 3, 0.004),
    Cases("TBDY-17.4.2.3", "declared-depth")
    .met(beams(d_mm=0.85 * 500))
    .met(beams(d_mm=500 - 30 - 10))
    .asked(beams(d_mm=424))
    .asked(beams(d_mm=461))
    .missing(beams(d_mm=450).declaring(cover_mm=None), lacks="building.cover_mm")
    .not_applicable(FRAME),
    Cases("TBDY-17.4.2.4", "stirrup-ratio")
    .met(FRAME, value=area(2, 10) / (200 * 300), limit=0.0025)
    .at_limit(beams(b_mm=area(2, 10) / (200 * 0.0025)))
    .violated(beams(stirrups="Ø8/100/200"), value=area(2, 8) / (200 * 300))
    .missing(beams(stirrups=None), lacks="beams.stirrups")
    .missing(beams(stirrups="Ø8/200", legs=None), lacks="beams.legs"),
    Cases("TBDY-17.4.2.4", "stirrup-spacing")
    .met(FRAME, value=200, limit=D / 2)
    .met(ARM.changing("beams", "KK", top_mid="3Ø20"), element="KK", limit=(D - 2) / 2)
    .at_limit(beams(stirrups="Ø10/100/226"))
    .violated(beams(stirrups="Ø10/100/227"))
    .violated(beams(stirrups="Ø10/250", bottom_mid=None))
    .missing(beams(stirrups=None), lacks="beams.stirrups"),
]

WITHIN_A_WALL = [
    Cases(f"TBDY-{clause}", check).spares(BEAM_IN_WALL, element="H")
    for clause, checks in {
        "17.4.1.2": ("width", "depth", "depth-for-span", "depth-for-clear-span"),
        "17.4.2.3": ("top-ratio", "bottom-ratio"),
        "17.4.2.4": ("stirrup-ratio", "stirrup-spacing"),
    }.items()
    for check in checks
]

CASES = [*SECTIONS, *COLUMN_BARS, *BEAM_BARS, *WITHIN_A_WALL]


@each_of(CASES)
def test_case(case):
    case.run()
