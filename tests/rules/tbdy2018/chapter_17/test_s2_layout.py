from math import radians, tan

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import (
    BASEMENT,
    BEAM_IN_WALL,
    CORED,
    FOUR_AXES,
    FRAME,
    OPEN_BASEMENT,
    SECONDARY,
    UNKNOWN_METHOD,
    UNKNOWN_WALLS,
    WALLED,
    WALLED_BASEMENT,
    of_height,
    with_circle,
    with_perimeter,
    with_roof_room,
)

NO_SLABS, NO_AXES, NO_BEAMS, NO_COLUMNS = (FRAME.without(table) for table in ("slabs", "axes", "beams", "columns"))
ROOF_ROOM = with_roof_room(grid(storeys="Z 1 2"))


def rise(degrees, length):
    return length * tan(radians(degrees))


def with_balcony(reach, building=FRAME):
    return building.adding("slabs", "BL", kind="cantilever", **ends(-reach, 0, 0, 5))


def with_arm(reach, building=FRAME):
    return building.adding("beams", "KK", **ends(-reach, 5, 0, 5))


def with_sloping_axis(degrees):
    return FRAME.changing("axes", "A", slope=rise(degrees, 1))


def with_sloping_wall(degrees):
    return WALLED.changing("walls", "A2-A3", y2_m=rise(degrees, 5))


def with_sloping_beam(degrees):
    return FRAME.changing("columns", "A2", y_m=rise(degrees, 5)).changing("beams", "A1-A2", y2_m=rise(degrees, 5))


def with_floor_beyond(reach):
    return FRAME.changing("slabs", "DA2 DB2", x2_m=10.25 + reach)


NOTCHED = grid(xs=(0, 6, 10), ys=(0, 7.5, 10)).without("slabs", "DB2")
THIRTY = (0, 7.5, 15, 22.5, 30)

PLAN = [
    Cases("TBDY-17.2.4", "rectangular")
    .met(FRAME, value=1, limit=0.9)
    .met(with_balcony(1.5), value=1)
    .at_limit(NOTCHED, value=1 - 4 * 2.5 / 100)
    .asked(FRAME.without("slabs", "DB2"), value=0.75)
    .missing(NO_SLABS, lacks="slabs"),
    Cases("TBDY-17.2.4", "long-side")
    .met(grid(ys=FOUR_AXES), value=15, limit=30)
    .at_limit(grid(xs=THIRTY))
    .violated(with_balcony(1, grid(xs=THIRTY)), value=31)
    .violated(grid(ys=(0, 15, 30.01)))
    .missing(NO_SLABS, lacks="slabs"),
    Cases("TBDY-17.2.4", "side-ratio")
    .met(grid(ys=FOUR_AXES), value=1.5, limit=4)
    .at_limit(grid(xs=THIRTY, ys=(0, 4, 7.5)))
    .violated(grid(xs=(0, 4, 7.4), ys=THIRTY), value=30 / 7.4)
    .missing(NO_SLABS, lacks="slabs"),
    Cases("TBDY-17.2.4", "orthogonal-axes")
    .met(FRAME, value=0)
    .at_limit(with_sloping_axis(0.5), element="A")
    .violated(with_sloping_axis(1), element="A", value=1)
    .missing(NO_AXES, lacks="axes"),
    Cases("TBDY-17.2.4", "orthogonal-walls")
    .met(WALLED, value=0)
    .at_limit(with_sloping_wall(0.5), element="A2-A3")
    .violated(with_sloping_wall(1), element="A2-A3", value=1)
    .missing(UNKNOWN_WALLS, lacks="walls"),
    Cases("TBDY-17.2.4", "orthogonal-beams")
    .met(FRAME, value=0)
    .at_limit(with_sloping_beam(3), element="A1-A2")
    .violated(with_sloping_beam(4), element="A1-A2", value=4)
    .spares(SECONDARY.changing("beams", "T", x2_m=3.5), element="T")
    .missing(NO_BEAMS, lacks="beams"),
    Cases("TBDY-17.2.4", "column-on-axis")
    .met(FRAME.changing("columns", "B2", x_m=5.24))
    .violated(FRAME.changing("columns", "B2", x_m=5.3), element="B2", direction="y")
    .met(FRAME.changing("columns", "B2", x_m=5.3), element="B2", direction="x")
    .missing(NO_AXES, lacks="axes"),
    Cases("TBDY-17.2.4", "wall-on-axis")
    .met(WALLED.changing("walls", "A2-A3", y1_m=0.1, y2_m=0.1))
    .violated(WALLED.changing("walls", "A2-A3", y1_m=0.3, y2_m=0.3), element="A2-A3")
    .missing(WALLED.without("axes"), lacks="axes"),
    Cases("TBDY-17.2.4", "unbroken")
    .met(WALLED)
    .at_limit(FRAME, value=0)
    .violated(FRAME.without("beams", "B1-B2", "1"), element="B", storey="1", value=5 - 0.5)
    .met(FRAME.adding("axes", "1a", x_m=2.5))
    .missing(NO_BEAMS, lacks="beams")
    .missing(NO_AXES, lacks="axes"),
    Cases("TBDY-17.2.4", "full-length")
    .met(with_balcony(1.5), value=0)
    .at_limit(with_floor_beyond(0.5), element="B")
    .asked(FRAME.without("columns", "B3").without("beams", "B2-B3"), element="B", value=5 - 0.25)
    .missing(NO_SLABS, lacks="slabs"),
]

NARROW_CORE = grid((0, 5, 8, 13), FOUR_AXES, walls="B2-C2 B2-B3 B3-C3")

SPANS = [
    Cases("TBDY-17.2.5", "longest-span")
    .met(FRAME, value=5, limit=7.5)
    .at_limit(grid(xs=(0, 7.5, 15)), direction="x")
    .violated(grid(ys=(0, 7.51, 15)), element="A-B")
    .violated(grid(xs=(0, 8, 16)).adding("axes", "1a", x_m=4), direction="x", value=8)
    .missing(NO_AXES, lacks="axes")
    .missing(UNKNOWN_WALLS, lacks="walls"),
    Cases("TBDY-17.2.5", "longest-beam-span")
    .met(FRAME, value=5, limit=7.5)
    .at_limit(grid(xs=(0, 7.5, 15)), element="A1-A2")
    .violated(FRAME.without("columns", "A2"), element="A1-A2+A2-A3", value=10)
    .spares(SECONDARY, element="T")
    .missing(NO_BEAMS, lacks="beams")
    .missing(NO_COLUMNS),
    Cases("TBDY-17.2.5", "shortest-span")
    .met(FRAME.adding("axes", "1a", x_m=1), value=5, limit=3)
    .at_limit(grid(xs=(0, 3, 6)), direction="x")
    .violated(grid(xs=(0, 2.99, 6)), element="1-2")
    .missing(NO_COLUMNS, lacks="columns"),
    Cases("TBDY-17.2.5", "span-count")
    .met(WALLED, value=3, limit=2)
    .at_limit(FRAME)
    .at_limit(ROOF_ROOM)
    .violated(grid(xs=(0, 5)), direction="x", value=1)
    .violated(grid(ys=(0, 5)).adding("axes", "A1", y_m=2.5), direction="y", value=1)
    .missing(NO_AXES, lacks="axes"),
    Cases("TBDY-17.2.5", "neighbouring-spans")
    .met(grid(xs=(0, 4.5, 9.5)), direction="x", value=0.5, limit=5 / 5)
    .at_limit(grid(xs=(0, 5, 9)), direction="x")
    .violated(grid(xs=(0, 3.99, 8.99)), direction="x", value=1.01, limit=5 / 5)
    .met(NARROW_CORE.changing("walls", group="U"), value=0)
    .violated(NARROW_CORE, direction="x", value=2)
    .missing(NO_AXES, lacks="axes"),
    Cases("TBDY-17.2.5", "cantilever-length")
    .met(with_arm(1.5), value=1.5, limit=2)
    .at_limit(with_balcony(2))
    .violated(with_arm(2.01))
    .violated(with_balcony(2.01))
    .violated(with_balcony(2.5).changing("slabs", kind="solid"), value=2.5)
    .missing(NO_SLABS, lacks="slabs")
    .not_applicable(FRAME),
    Cases("TBDY-17.2.5", "cantilever-ratio")
    .met(with_balcony(1.5), value=1.5, limit=5 / 3)
    .at_limit(with_arm(1.5, grid(xs=(0, 4.5, 10))))
    .violated(with_arm(1.7), limit=5 / 3)
    .violated(with_balcony(1.7), limit=5 / 3)
    .missing(with_balcony(1.7).without("axes")),
]

HEIGHTS = [
    Cases("TBDY-17.2.6", "height")
    .met(FRAME, value=3, limit=4)
    .at_limit(of_height(FRAME, 4))
    .violated(of_height(BASEMENT, 4.01, "B"), storey="B")
    .missing(UNKNOWN_METHOD, lacks="building.method"),
    Cases("TBDY-17.2.6", "height-change")
    .met(of_height(FRAME, 3.5, "Z"), value=0.5, limit=3.5 / 5)
    .at_limit(of_height(FRAME, 3.75, "Z"))
    .at_limit(of_height(FRAME, 2.4, "Z"))
    .violated(of_height(FRAME, 3.76, "1"), value=0.76, limit=3.76 / 5)
    .violated(of_height(BASEMENT, 2.3, "B"), storey="Z")
    .met(of_height(ROOF_ROOM, 2, "2"))
    .missing(UNKNOWN_METHOD, lacks="building.method"),
]

TWO_BASEMENTS = BASEMENT.adding("storeys", "B2", level=-2).adding(
    "walls", "S", "B2", kind="basement", thickness_mm=400, **ends(0, 0, 10, 0)
)
SET_BACK = FRAME.without("slabs", "DA2 DB2", "1").without("columns", "A3 B3 C3", "1")
"""The upper storey ends at axis 2."""


def with_prop(building):
    """A column in the basement alone."""
    return building.adding("columns", "P", "B", x_m=2.5, y_m=5)


SECTIONS = [
    Cases("TBDY-17.2.9", "size")
    .met(FRAME.changing("columns", storey="1", bx_mm=600), direction="x", value=600, limit=500)
    .at_limit(FRAME)
    .at_limit(WALLED_BASEMENT)
    .violated(FRAME.changing("columns", "B2", "1", bx_mm=700, by_mm=450), element="B2", direction="y", value=450)
    .violated(WALLED.changing("walls", "A2-A3", "1", thickness_mm=250), element="A2-A3", direction="y", limit=300)
    .violated(WALLED.changing("walls", "A2-A3", "1", x2_m=9), element="A2-A3", direction="x", value=4000)
    .spares(TWO_BASEMENTS, element="S")
    .missing(NO_COLUMNS, lacks="columns"),
    Cases("TBDY-17.2.9", "area")
    .met(FRAME.changing("columns", storey="1", bx_mm=600), value=0.3, limit=0.25)
    .at_limit(FRAME)
    .violated(with_circle(FRAME, "B2", 500, storey="1"), element="B2", value=0.19635)
    .missing(NO_COLUMNS, lacks="columns"),
    Cases("TBDY-17.2.9", "leg-thickness")
    .met(CORED.changing("walls", storey="1", thickness_mm=350), value=350, limit=300)
    .at_limit(CORED)
    .violated(CORED.changing("walls", "B2-B3", "1", thickness_mm=250), element="B2-B3")
    .spares(WALLED, element="A2-A3")
    .missing(UNKNOWN_WALLS, lacks="walls"),
    Cases("TBDY-17.2.9", "continues")
    .met(WALLED)
    .met(ROOF_ROOM)
    .violated(FRAME.without("columns", "B2", "1"), element="B2")
    .violated(WALLED.without("walls", "A2-A3", "1"), element="A2-A3")
    .violated(FRAME.changing("columns", "B2", "Z", bx_mm=1800, by_mm=300), element="B2")
    .spares(SET_BACK, element="B3")
    .spares(ROOF_ROOM.without("columns", "B2", "2"), element="B2", storey="1")
    # The building's height starts above a basement that is walled on three sides or more.
    .spares(with_prop(BASEMENT), element="P")
    .violated(with_prop(with_perimeter(OPEN_BASEMENT, 2)), element="P")
    .spares(with_perimeter(OPEN_BASEMENT, 2), element="S")
    .missing(FRAME.without("columns", storey="1"), lacks="columns"),
    Cases("TBDY-17.2.9", "beam-between-floors")
    .met(FRAME)
    .violated(FRAME.changing("beams", storey="1", h_mm=600))
    .violated(FRAME.changing("beams", storey="Z", b_mm=350))
    .missing(NO_BEAMS, lacks="beams"),
    Cases("TBDY-17.2.9", "beam-along-axis")
    .met(FRAME.changing("beams", "A1-A2 A2-A3", h_mm=600))
    .violated(WALLED.changing("beams", "B2-B3", h_mm=600), element="B2-B3")
    .violated(WALLED.changing("beams", "B2-B3", b_mm=350), element="B2-B3")
    .spares(SECONDARY, element="T")
    .spares(BEAM_IN_WALL.without("axes"), element="H")
    .missing(NO_AXES, lacks="axes"),
]

CASES = [*PLAN, *SPANS, *HEIGHTS, *SECTIONS]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_condition_of_two_parts_shows_which_is_broken():
    result = grid().changing("beams", "A1-A2", "1", b_mm=250).audit("TBDY-17.2.9")
    failed = result.findings.query("check == 'beam-between-floors' and status == 'fail'").index
    shown = result.working("en").loc[failed, "substituted"].item()
    assert shown.replace("\u00a0", " ") == "250 mm ≠ 300 mm and 500 mm = 500 mm"
