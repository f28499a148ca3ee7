from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import with_perimeter
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    FRAME,
    FULL,
    FYD,
    LEVER,
    THREE_BAYS,
    WALLED,
    Sheet,
    bars,
    line_load,
    partitioned,
    shaken,
    storey_shears,
    swept,
    with_basement,
)

LONG = grid((0, 5, 10, 15, 20), THREE_BAYS, walls="A2-A3 D3-D4 B1-C1 B5-C5")
"""Wall A2-A3 has 5 m of beam on one side and 10 m on the other."""
ROOF_BEAM = {"element": "A3-A4", "storey": "1"}
WALL = {"element": "A2-A3", "storey": "1"}
SQUARED = 4.75**2
NO_BARS = LONG.changing("beams", bottom_1=None, bottom_mid=None, bottom_2=None)
RIGID_BASEMENT = with_perimeter(grid(THREE_BAYS, THREE_BAYS, "B Z", "B2-B3"), size=15)
"""The slab over it takes no earthquake load."""
BASEMENT_BEAM = {"element": "B1-B2", "storey": "B"}


def transfer(count, divisor, distance, of_earthquake):
    """A section of the roof beam, `distance` from the wall, with `count` bars and a moment of wℓ_n²/`divisor`."""

    def work(sds):
        shear = storey_shears(300, sds)[1]
        column_moment = 2 * shear / 3 / (2 * 8 + 4) * 3 / 2
        moment = line_load(1, 1, 1) * SQUARED / divisor + of_earthquake * 0.8 * column_moment / 2
        force = shear / 2 * 10 / (10 + 5) * (1 - distance / 10)
        return {"case": FULL, "value": force, "limit": bars(count, 16) * FYD / 1e3 - moment / LEVER}

    return work


CASES = [
    Cases("TBDY-17.9.1", "collector")
    .met(WALLED, value=2)
    .at_limit(WALLED.without("beams", "A1-A2"), **WALL)
    .violated(WALLED.without("beams", "A1-A2 A3-A4"), value=0, **WALL)
    .missing(WALLED.without("beams"), lacks="beams")
    .not_applicable(with_basement(2), element="A2-A3", storey="B")
    .spares(RIGID_BASEMENT, element="B2-B3", storey="B")
    .met(with_basement(2), element="B1-C1", storey="B"),
    swept("TBDY-17.9.2", "tension", shaken(LONG), transfer(8, 12, 0, 0), 0.4, 2, location="end 1", **ROOF_BEAM)
    # A lower floor passes on only the difference of the wall's shears.
    .met(LONG, element="A1-A2", storey="Z", value=(storey_shears(300)[0] - storey_shears(300)[1]) / 2 * 5 / 15)
    .violated(partitioned(LONG, "A3-A4")(150), limit=0, **ROOF_BEAM)
    .spares(RIGID_BASEMENT, **BASEMENT_BEAM)
    .missing(NO_BARS, lacks="beams.bottom_1", **ROOF_BEAM),
    Cases("TBDY-17.9.4", "continuity").asked(WALLED).not_applicable(FRAME),
    swept(
        "TBDY-17.9.5",
        "at-supports",
        shaken(LONG),
        transfer(8, 9, 4.75, 1),
        0.4,
        3,
        location="end 2, A2-A3",
        **ROOF_BEAM,
    )
    .spares(RIGID_BASEMENT, **BASEMENT_BEAM)
    .missing(NO_BARS, lacks="beams.bottom_2", **ROOF_BEAM)
    .missing(LONG.without("columns"), lacks="columns", **ROOF_BEAM),
    swept("TBDY-17.9.5", "at-mid-span", shaken(LONG), transfer(6, 16, 4.75 / 2, 0.5), 0.4, 3, **ROOF_BEAM)
    .spares(RIGID_BASEMENT, **BASEMENT_BEAM)
    # A span has one middle, which goes by the end nearer the wall; a cantilever has no span moment.
    .spares(LONG, location="end 2, A2-A3", **ROOF_BEAM)
    .spares(LONG.adding("beams", "K", **ends(0, 0, -1.5, 0)), element="K")
    .missing(NO_BARS, lacks="beams.bottom_mid", **ROOF_BEAM),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_legs_of_a_group_share_its_load():
    first, second = "A2-A3 A2-B2 A3-B3", "D2-D3 C2-D2 C3-D3"
    building = grid(THREE_BAYS, THREE_BAYS, walls=f"{first} {second}")
    sheet = Sheet(building.changing("walls", first, group="G").changing("walls", second, group="H"), "17.9.3")
    sheet.expect("F_beam", storey_shears(225)[1] / 2 / 2, "B2-C2", "1")
