from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import (
    BARE_GROUND_STOREY,
    BASEMENT,
    EDGE_WALLS,
    FOUR_AXES,
    FRAME,
    OPEN_BASEMENT,
    UNKNOWN_WALLS,
    WALLED,
    WALLED_BASEMENT,
    with_perimeter,
)

NO_SLABS = FRAME.without("slabs")
RIGID = FRAME.declaring(infill_joints="rigid")
PARTIAL_BASEMENT = (
    grid(FOUR_AXES, FOUR_AXES, "B Z 1", "B1-C1 B2-C2 A1-A2 D1-D2")
    .without("slabs", "DA3 DB3 DC3", "B")
    .without("columns", "A4 B4 C4 D4", "B")
    .without("beams", "A3-A4 B3-B4 C3-C4 D3-D4 A4-B4 B4-C4 C4-D4", "B")
)


def with_opening(width, depth):
    return WALLED.adding("slabs", "O", kind="opening", **ends(1, 1, 1 + width, 1 + depth))


def with_wing(along_x, along_y):
    """A projection from the 15 m plan, in the middle of its east side."""
    return WALLED.adding("slabs", "W", **ends(15, 5, 15 + along_x, 5 + along_y))


def with_infill(building, lower, upper):
    for storey, area in (("Z", lower), ("1", upper)):
        building = building.changing("storeys", storey, infill_x_m2=area, infill_y_m2=area)
    return building


def with_lower_columns(building, bx_mm):
    return building.changing("columns", storey="Z", bx_mm=bx_mm)


def with_narrower_floor(storey, width):
    """That floor is `width` × 10 m, and the one over it 10 m × 10 m."""
    return OPEN_BASEMENT.changing("slabs", "DA2 DB2", storey, x2_m=width)


# The columns of axes A and D stand on the perimeter walls. The two walls along Y are symmetric only above them.
LOPSIDED_BASEMENT = (
    with_perimeter(grid(FOUR_AXES, FOUR_AXES, "B Z", "B2-C2 B3-C3"), 2, 15)
    .without("columns", "A1 A2 A3 A4 D1 D2 D3 D4", "B")
    .changing("walls", "B3-C3", "B", thickness_mm=450)
)


def side_cases(check, other, own):
    return (
        Cases("TBDY-17.2.8", check)
        .met(WALLED_BASEMENT, limit=1)
        .at_limit(WALLED)
        .violated(WALLED.without("walls", own), direction="y", value=0)
        .met(WALLED.without("walls", other))
        # A wall through the mass centre lies on neither side.
        .violated(grid(walls="A2-B2"))
        .missing(UNKNOWN_WALLS, lacks="walls")
        # A wall may be listed among the columns.
        .missing(BARE_GROUND_STOREY, storey="Z", direction="x", lacks="columns")
        .missing(WALLED.without("slabs"), lacks="slabs")
        .not_applicable(FRAME)
    )


CASES = [
    Cases("TBDY-17.2.7", "A2-openings")
    .met(WALLED.without("slabs", "DB2"), value=25, limit=225 / 3)
    .at_limit(with_opening(10, 7.5))
    .violated(with_opening(10, 7.6), value=76)
    .missing(NO_SLABS, lacks="slabs"),
    Cases("TBDY-17.2.7", "A2-local")
    .asked(with_opening(1, 1))
    .asked(FRAME.changing("slabs", "DA1", thickness_mm=200))
    .asked(FRAME.changing("slabs", "DA1", drop_mm=300))
    .missing(NO_SLABS, lacks="slabs")
    .not_applicable(FRAME),
    Cases("TBDY-17.2.7", "A3")
    .met(FRAME, value=0, limit=0.2)
    .met(with_wing(2, 8), value=2 / 17)
    .met(with_wing(8, 2), value=2 / 15)
    .at_limit(with_wing(5, 3))
    .violated(with_wing(5, 3.1), value=3.1 / 15)
    .violated(FRAME.without("slabs", "DB2"), value=0.5)
    .missing(NO_SLABS, lacks="slabs"),
    Cases("TBDY-17.2.7", "B1")
    .met(FRAME, value=1, limit=0.8)
    .met(BASEMENT, storey="B", value=(9 * 0.25 + 2 * 10 * 0.3) / (9 * 0.25))
    .at_limit(with_lower_columns(FRAME, 400))
    .violated(with_lower_columns(FRAME, 399), value=399 / 500)
    .violated(WALLED.without("walls", "A2-A3", "Z"), direction="x", value=(2 + 1.5) / (2 + 3))
    # Infill that is separated, or greater below than above, does not count.
    .violated(with_infill(with_lower_columns(FRAME, 399), 10, 10))
    .violated(with_infill(with_lower_columns(RIGID, 399), 11, 10))
    .missing(FRAME.without("columns", storey="1"), lacks="columns"),
    Cases("TBDY-17.2.7", "B1-with-infill")
    .met(with_infill(with_lower_columns(RIGID, 399), 10, 10), value=(9 * 0.399 * 0.5 + 1.5) / (2.25 + 1.5))
    .at_limit(with_infill(RIGID, 5, 10), value=(2.25 + 0.75) / (2.25 + 1.5))
    .violated(with_infill(RIGID, 0, 10), value=2.25 / (2.25 + 1.5))
    .missing(with_infill(FRAME, 10, 10).declaring(infill_joints=None), lacks="building.infill_joints")
    .not_applicable(with_infill(FRAME, 0, 10)),
    Cases("TBDY-17.2.7", "B1-infill")
    .asked(RIGID)
    .asked(FRAME.declaring(infill_joints=None))
    .asked(with_infill(RIGID, None, 10))
    .not_applicable(FRAME)
    .not_applicable(with_infill(RIGID, 10, 10)),
    Cases("TBDY-17.2.7", "B3")
    .met(WALLED_BASEMENT)
    .met(PARTIAL_BASEMENT)
    .violated(FRAME.without("columns", "B2", "Z"), element="B2")
    .violated(WALLED.without("walls", "A2-A3", "Z"), element="A2-A3")
    .violated(FRAME.changing("columns", "B2", "1", bx_mm=1800, by_mm=300), element="B2")
    .missing(FRAME.without("columns", storey="Z"), element="B2"),
    Cases("TBDY-17.2.7", "B3-partial")
    .asked(WALLED.changing("walls", "A2-A3", "Z", x2_m=8), element="A2-A3")
    .asked(FRAME.changing("columns", "B2", "1", x_m=5.4), element="B2")
    .not_applicable(FRAME),
    Cases("TBDY-17.2.8", "eccentricity")
    .met(grid(ys=FOUR_AXES), direction="x", value=0, limit=15 / 5)
    .met(WALLED_BASEMENT, value=0)
    .at_limit(grid((0, 3, 10.5, 15), FOUR_AXES, walls="B3-C3"), direction="y")
    .violated(grid((0, 3, 10.6, 15), FOUR_AXES, walls="B3-C3"), direction="y", value=10.6 - 7.5)
    .violated(grid(FOUR_AXES, (0, 5, 10), walls="A2-A3"), direction="x", value=5, limit=10 / 5)
    .violated(grid(FOUR_AXES, FOUR_AXES, "B Z", EDGE_WALLS).without("walls", "B4-C4"), storey="B", direction="y")
    .missing(UNKNOWN_WALLS, lacks="walls")
    .missing(NO_SLABS, lacks="slabs")
    .missing(BARE_GROUND_STOREY, storey="Z")
    .missing(FRAME.without("columns", storey="Z"), storey="Z", lacks="columns")
    .met(WALLED.without("columns"), value=0)
    .met(LOPSIDED_BASEMENT, storey="B", direction="y", value=(300 * 5 + 450 * 10) / (300 + 450) - 7.5)
    # Only a basement is partial, and only with less than 90 % of the floor above.
    .met(with_narrower_floor("B", 9), storey="B")
    .not_applicable(with_narrower_floor("B", 8.99), storey="B")
    .met(with_narrower_floor("Z", 8), storey="Z")
    .not_applicable(PARTIAL_BASEMENT, storey="B"),
    side_cases("wall-on-low-side", other="B4-C4", own="B1-C1"),
    side_cases("wall-on-high-side", other="B1-C1", own="B4-C4"),
]


@each_of(CASES)
def test_case(case):
    case.run()
