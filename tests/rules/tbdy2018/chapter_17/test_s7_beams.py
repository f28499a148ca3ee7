from tests.buildings import ends, grid
from tests.rules.cases import each_of
from tests.rules.tbdy2018.chapter_17.layouts import BEAM_IN_WALL
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    BEAM_D,
    CANTILEVERED,
    FRAME,
    GRAVITY,
    LEVER,
    LIGHT,
    THREE_BAYS,
    WALLED,
    beam_capacity,
    exterior_moment,
    governing,
    line_load,
    partitioned,
    shaken,
    storey_shears,
    swept,
)

BEAM = {"element": "B1-B2", "storey": "Z"}
SQUARED = 4.5**2
UNDOUBLED = 0.85 * BEAM_D / 1e3
NO_COLUMNS = FRAME.without("columns")
# Beam A2-B2 runs from a perimeter wall to a wall across it, and B2-C2 from that wall to another.
ON_WALLS = (
    grid(THREE_BAYS, THREE_BAYS, "B Z 1", "B2-B3 C2-C3")
    .declaring(basement_wall_sides=1)
    .adding("walls", "PA", "B", kind="basement", **ends(0, 0, 15, 0))
)
ON_PERIMETER = {"element": "A2-B2", "storey": "B", "location": "end 1"}


def support_top(sds, lever=LEVER):
    earthquake = 0.8 * 2 * exterior_moment(sds)
    return governing(
        lambda dead, live, e: (line_load(dead, live, 2) * SQUARED / 9 + e * earthquake, beam_capacity(5, lever))
    )


def support_bottom(sds, lever=LEVER):
    moment = 1.6 * exterior_moment(sds) - line_load(0.9, 0, 2) * SQUARED / 16
    return {"case": LIGHT, "value": moment, "limit": beam_capacity(3, lever)}


def span(partition, lever=LEVER):
    return {
        "case": GRAVITY,
        "value": line_load(1.4, 1.6, 2, partition) * SQUARED / 14,
        "limit": beam_capacity(3, lever),
    }


def span_top(sds, lever=LEVER):
    """From a corner column to a wall, where the earthquake moment is none: half of it is left at mid-span."""
    column_moment = storey_shears(225, sds)[0] / 3 / (2 * 4 + 4) * 3 / 2
    moment = 1.6 * column_moment / 2 - line_load(0.9, 0, 1) * 4.75**2 / 14
    return {"case": LIGHT, "value": moment, "limit": beam_capacity(3, lever)}


def cantilever(partition, lever=LEVER):
    root = 3 * line_load(1.4, 1.6, 0, partition) * 1.25**2 / 4
    return {"case": GRAVITY, "value": root / 2, "limit": beam_capacity(3, lever)}


def bending(check, build, work, met, violated, tension, compression, **where):
    """With compression bars, without them, and with the tension bars absent or not given."""
    usual = build(met)
    return (
        swept("TBDY-17.7.1", check, build, work, met, violated, equation="17.44", **where)
        .met(usual.changing("beams", **{compression: "0"}), equation="17.43", **work(met, UNDOUBLED), **where)
        .violated(usual.changing("beams", **{tension: "0"}), limit=0, **where)
        .missing(usual.changing("beams", **{tension: None}), lacks=f"beams.{tension}", **where)
        .spares(BEAM_IN_WALL, element="H")
    )


CASES = [
    bending("support-top", shaken(FRAME), support_top, 0.4, 1, "top_2", "bottom_2", location="end 2", **BEAM)
    .spares(CANTILEVERED, element="K", location="end 2")
    # A wall gives no earthquake moment, whether or not the columns are listed.
    .met(ON_WALLS.without("columns", "A2", "B").declaring(sds=3), case=GRAVITY, **ON_PERIMETER)
    .met(ON_WALLS.without("columns"), element="B2-C2", storey="1")
    # Half the earthquake moment would pass, but the columns may go on through the storey above.
    .missing(shaken(FRAME)(1).without("columns", storey="1"), lacks="columns", location="end 2", **BEAM),
    bending("support-bottom", shaken(FRAME), support_bottom, 0.4, 1.2, "bottom_1", "top_1", location="end 1", **BEAM)
    .spares(CANTILEVERED, element="K")
    .spares(WALLED, element="A1-A2", location="end 2")
    .spares(ON_WALLS.without("columns", "A2", "B"), **ON_PERIMETER)
    # Columns that are left out may stand at any end but one on a structural wall.
    .missing(NO_COLUMNS, lacks="columns", **BEAM)
    .missing(ON_WALLS.without("columns"), lacks="columns", **ON_PERIMETER)
    .spares(ON_WALLS.without("columns"), element="B2-C2")
    .spares(BEAM_IN_WALL.without("columns"), element="H"),
    bending("span", partitioned(FRAME, "B1-B2"), span, 0, 30, "bottom_mid", "top_mid", **BEAM).spares(
        CANTILEVERED, element="K"
    ),
    bending("span-top", shaken(WALLED), span_top, 1, 3, "top_mid", "bottom_mid", element="A1-A2", storey="Z")
    .missing(NO_COLUMNS, lacks="columns", **BEAM)
    .spares(shaken(CANTILEVERED)(3), element="K")
    .not_applicable(FRAME),
    bending(
        "cantilever", partitioned(CANTILEVERED, "K"), cantilever, 0, 150, "top_mid", "bottom_mid", element="K"
    ).not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()
