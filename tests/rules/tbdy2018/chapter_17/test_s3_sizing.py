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


def loaded(building, g_kpa, q_kpa=0, storey="*"):
    return building.changing("storeys", storey, g_kpa=g_kpa, q_kpa=q_kpa)


def column_cases(rule, check, equation, building, factor, least, live_share):
    """B2 is 0.25 m² and carries 5 m × 5 m on each of two floors. `factor` includes S_DS = 0.4 where that counts."""
    at = {"element": "B2", "storey": "Z", "equation": equation}
    most = 0.25 / (factor * 50)
    return (
        Cases(rule, check)
        .met(building, **at, value=0.25, limit=factor * least * 50)
        .met(building, element="B2", storey="1", limit=factor * least * 25)
        .met(building, element="A1", storey="Z", limit=factor * least * 2 * 2.5**2)
        .met(loaded(building, 16, 5), **at, limit=factor * (16 + live_share * 5) * 50)
        # The lower bound applies to the mean, and the roof alone takes snow.
        .met(loaded(loaded(building, 10), 24, storey="Z"), **at, limit=factor * (10 + 24) * 25)
        .met(loaded(building, 16).declaring(snow_kpa=5), **at, limit=factor * (2 * 16 + live_share * 0.2 * 5) * 25)
        .met(building.declaring(method="preliminary"), **at)
        .at_limit(loaded(building, most), **at)
        .violated(loaded(building, most * 1.001), **at)
        .missing(loaded(building, None), **at, lacks="storeys.g_kpa", value=0.25)
        .missing(building.without("slabs"), **at, lacks="slabs")
        .missing(building.without("columns"), lacks="columns")
        .not_applicable(WALLED if building is FRAME else FRAME)
    )


def sum_cases(rule, check, equation, building, provided, factor, area):
    """The limit is factor × S_DS × (g + 0.3q) × area."""
    at = {"storey": "Z", "equation": equation}
    strong = building.declaring(sds=provided / (factor * 20 * area))
    return (
        Cases(rule, check)
        .met(building, **at, value=provided, limit=factor * 0.4 * 13 * area)
        .met(loaded(building, 14, 5), limit=factor * 0.4 * (14 + 0.3 * 5) * area)
        .met(BASEMENT if building is FRAME else WALLED_BASEMENT, **at, value=provided, limit=factor * 0.4 * 13 * area)
        # Only the first storey counts.
        .met(building.changing("columns", storey="1", bx_mm=300), value=provided)
        .at_limit(loaded(strong, 20))
        .violated(loaded(strong, 20.02))
        .missing(building.declaring(sds=None), lacks="building.sds", value=provided)
        .missing(building.without("slabs"), lacks="slabs")
        .not_applicable(WALLED if building is FRAME else FRAME)
    )


# Slab, 12 beams of 4.5 m clear below it, and 9 columns below it, over 100 m².
CONCRETE = 25 * (100 * 0.15 + 12 * 4.5 * 0.3 * 0.35 + 9 * 0.25 * 2.85) / 100
STIFFNESS = 9 * 0.5**4 / 12 / 3**2
SLIM = grid(storeys="Z 1 2 3 4").changing("columns", bx_mm=300, by_mm=300)
OBLONG = FRAME.changing("columns", bx_mm=600, by_mm=300)


def with_hole(side):
    """The middle slab leaves a strip of that width and 4 m long unlisted, clear of its beams."""
    outline = f"5 5; 10 5; 10 10; 5 10; 5 9.5; {5.15 + side} 9.5; {5.15 + side} 5.5; 5 5.5"
    return WALLED.changing("slabs", "DB2", **ends(None, None, None, None), outline_m=outline)


HOLED = WALLED.changing("slabs", "DB2", kind="opening")


def with_column_off_the_floor(gap):
    return FRAME.adding("columns", "P", x_m=10 + gap + 0.25, y_m=2.5)


def wall_area_cases(check, building):
    """The sum needs the walls of the first storey, of which some may be listed among the columns."""
    return (
        Cases("TBDY-17.3.2.3", check)
        .met(building.changing("walls", storey="1", thickness_mm=250), value=2 * 5 * 0.3)
        .met(building.without("columns"), value=2 * 5 * 0.3)
        .missing(building.without("walls", storey="Z").without("columns", storey="Z"), storey="Z", lacks="columns")
    )


def on_two_perimeter_walls(thickness_mm):
    """The base is the foundation. The two walls along X, 5 m × 300 mm, are listed only above the basement."""
    building = grid(FOUR_AXES, FOUR_AXES, "B Z 1", EDGE_WALLS).without("walls", "A2-A3 D2-D3", "B")
    return with_perimeter(building, 2, 15, thickness_mm=thickness_mm)


CASES = [
    Cases("TBDY-17.3", "dead-load")
    .met(FRAME, value=10, limit=CONCRETE)
    .at_limit(loaded(FRAME, CONCRETE))
    .violated(loaded(FRAME, 5))
    .violated(loaded(FRAME, 2).changing("slabs", "DA1", thickness_mm=None))
    .met(FRAME.changing("slabs", kind="ribbed", thickness_mm=150, topping_mm=None).changing("storeys", g_kpa=12))
    .met(FRAME.changing("slabs", "DA1", kind=None))
    .missing(loaded(FRAME, None), lacks="storeys.g_kpa", limit=CONCRETE)
    .missing(FRAME.without("beams"), lacks="beams"),
    Cases("TBDY-17.3", "floor-over-member")
    .missing(FRAME.without("slabs", "DB2"), element="C3", limit=0.5)
    .missing(with_column_off_the_floor(0.505), element="P")
    .spares(with_column_off_the_floor(0.5), element="P")
    .spares(BASEMENT.changing("walls", "S", y1_m=-2, y2_m=-2), element="S")
    .not_applicable(FRAME)
    .never("met", because="It lists only the members that have no floor over them.")
    .never("at_limit", because="A member within the limit is not listed.")
    .never("violated", because="A slab that is left out is missing data."),
    Cases("TBDY-17.3", "all-bays-listed")
    .met(FRAME, value=0)
    .met(WALLED.changing("slabs", "DB2", kind="opening"))
    .at_limit(with_hole(0.25))
    .asked(WALLED.without("slabs", "DB2"))
    .missing(FRAME.without("slabs"), lacks="slabs"),
    column_cases("TBDY-17.3.1.1", "axial-area", "17.1", FRAME, 0.00014, 15, 1)
    # 0.09 m² < 0.00014 × 15 × 125 m², whatever the loads are.
    .violated(loaded(SLIM, None, None), element="B2", storey="Z", limit=0.00014 * 15 * 125)
    .met(BASEMENT, element="B2", storey="B", limit=0.00014 * 15 * 75)
    .missing(grid(storeys="Z 1 2").without("columns", storey="2"), element="B2", storey="Z", lacks="columns"),
    column_cases("TBDY-17.3.1.2", "shear-area", "17.2", FRAME, 0.00022 * 0.4, 13, 0.3).missing(
        FRAME.declaring(sds=None), lacks="building.sds"
    ),
    sum_cases("TBDY-17.3.1.3", "stiffness", "17.3", FRAME, STIFFNESS, 4.44e-7, 200).met(
        with_perimeter(OPEN_BASEMENT, 2), storey="B", value=STIFFNESS, limit=4.44e-7 * 0.4 * 13 * 300
    ),
    Cases("TBDY-17.3.1.3", "stiffness")
    .met(OBLONG, direction="x", value=9 * 0.3 * 0.6**3 / 12 / 9)
    .met(OBLONG, direction="y", value=9 * 0.6 * 0.3**3 / 12 / 9)
    .met(OBLONG.changing("columns", angle_deg=90), direction="x", value=9 * 0.6 * 0.3**3 / 12 / 9),
    column_cases("TBDY-17.3.2.1", "axial-area", "17.4", WALLED, 0.00012, 15, 1),
    column_cases("TBDY-17.3.2.2", "shear-area", "17.5", WALLED, 0.0001 * 0.4, 13, 0.3),
    sum_cases("TBDY-17.3.2.3", "wall-area", "17.6", WALLED, 2 * 5 * 0.3, 0.0002, 450)
    .violated(WALLED.without("walls", "A2-A3 D2-D3"), direction="x", value=0)
    .met(WALLED.changing("walls", "A2-A3", x2_m=6.79), direction="x", value=5 * 0.3)
    .met(WALLED.changing("columns", "B2", bx_mm=1800, by_mm=300), direction="x", value=(10 + 1.8) * 0.3)
    .met(on_two_perimeter_walls(400), storey="B", value=2 * 5 * 0.3, limit=0.0002 * 0.4 * 13 * 675)
    .met(on_two_perimeter_walls(200), direction="x", value=2 * 5 * 0.2)
    # Walls that do not reach the storey above leave the perimeter walls uncounted.
    .violated(on_two_perimeter_walls(300).without("walls", "A2-A3 D2-D3"), direction="x", value=0)
    # Nor does a wall count that only touches one with its end.
    .met(
        on_two_perimeter_walls(300).adding("walls", "across", "Z 1", **ends(2.5, 0, 2.5, 3)),
        direction="y",
        value=2 * 5 * 0.3,
    )
    .missing(BARE_GROUND_STOREY)
    .missing(UNKNOWN_WALLS, lacks="walls"),
    sum_cases("TBDY-17.3.2.3", "wall-area-by-footprint", "17.7", WALLED, 2 * 5 * 0.3, 0.0007, 225),
    # 3 m² lies between 0.0007 × 1.5 × 13 × 200 m² and the same of 225 m².
    Cases("TBDY-17.3.2.3", "wall-area-with-openings")
    .met(HOLED, value=3, limit=0.0007 * 0.4 * 13 * 225)
    .at_limit(HOLED.declaring(sds=3 / (0.0007 * 13 * 225)))
    .asked(HOLED.declaring(sds=1.5), limit=0.0007 * 1.5 * 13 * 225)
    .missing(HOLED.declaring(sds=None), lacks="building.sds")
    .not_applicable(WALLED),
    wall_area_cases("wall-area", WALLED),
    wall_area_cases("wall-area-by-footprint", WALLED),
    wall_area_cases("wall-area-with-openings", HOLED),
    sum_cases("TBDY-17.3.2.4", "total-area", "17.8", WALLED, 8 * 0.25 + 2 * 5 * 0.3, 0.0003, 450),
]


@each_of(CASES)
def test_case(case):
    case.run()
