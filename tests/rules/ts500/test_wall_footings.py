from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import STRIP, STRIPS, WALLED

# Under the wall A1-A2, which is 300 mm thick
UNDER_WALL = WALLED.adding(
    "foundation_beams",
    "D",
    **ends(0, 0, 5, 0),
    **{"kind": "wall_footing", "b_mm": 900, "base_mm": 900, "h_mm": 400, "cover_mm": 50},
    **{"top": "3Ø12", "bottom": "3Ø12", "stirrups": "Ø10/200"},
)


def wall(**cells):
    return UNDER_WALL.changing("foundation_beams", **cells)


LEAST_WALL = wall(b_mm=500, base_mm=500, h_mm=200, top="2Ø10", stirrups="Ø8/300")
POOR_WALL = wall(b_mm=450, base_mm=450, h_mm=180, top="1Ø8", stirrups="Ø6/350")
BARE_WALL = wall(b_mm=400, base_mm=None, top=None, stirrups=None)
SHIFTED = wall(y1_m=0.25, y2_m=0.25)
NO_WALL = wall(y1_m=5, y2_m=5)
# Beside the wall footing D, the strip SW runs under the wall B1-B2 and the strip SC under no wall.
WITH_STRIPS = (
    grid((0, 5), (0, 5, 10), "Z", "A1-A2 B1-B2")
    .adding("foundation_beams", "D", **ends(0, 0, 5, 0), **STRIP | {"kind": "wall_footing"})
    .adding("foundation_beams", "SW", **ends(-1, 5, 6, 5), **STRIP)
    .adding("foundation_beams", "SC", **ends(-1, 10, 6, 10), **STRIP)
)

CASES = [
    Cases("TS500-10.2", "projection")
    .met(UNDER_WALL, value=300, limit=100)
    .at_limit(LEAST_WALL)
    .violated(POOR_WALL, value=75)
    .violated(SHIFTED, value=300 - 250)
    .missing(BARE_WALL, lacks="foundation_beams.base_mm")
    .not_applicable(NO_WALL)
    .not_applicable(STRIPS),
    Cases("TS500-10.2", "thickness")
    .met(UNDER_WALL, value=400, limit=200)
    .met(SHIFTED, limit=(300 + 250) / 2)
    .at_limit(LEAST_WALL)
    .violated(POOR_WALL, value=180, limit=200)
    .violated(wall(b_mm=2100, base_mm=2100), limit=900 / 2)
    .violated(NO_WALL.changing("foundation_beams", h_mm=180), limit=200)
    # Without its wall the projection is not known, so 200 mm proves nothing.
    .spares(NO_WALL, element="D")
    .missing(BARE_WALL, lacks="foundation_beams.base_mm"),
    Cases("TS500-10.2", "flange")
    .met(wall(b_mm=400, base_mm=1400, flange_mm=300), limit=500 / 2)
    .at_limit(wall(b_mm=400, flange_mm=200))
    .violated(wall(b_mm=400, flange_mm=150))
    .missing(BARE_WALL, lacks="foundation_beams.flange_mm")
    .not_applicable(UNDER_WALL),
    Cases("TS500-10.2", "other-walls").asked(NO_WALL).not_applicable(UNDER_WALL).spares(WITH_STRIPS, element="SC"),
    Cases("TS500-10.2", "bar-count")
    .met(UNDER_WALL, value=3)
    .at_limit(LEAST_WALL, limit=2)
    .violated(POOR_WALL)
    .missing(BARE_WALL, lacks="foundation_beams.top"),
    Cases("TS500-10.2", "bar-diameter")
    .met(UNDER_WALL, value=12)
    .at_limit(LEAST_WALL, limit=10)
    .violated(POOR_WALL)
    .missing(BARE_WALL, lacks="foundation_beams.top"),
    Cases("TS500-10.2", "stirrup-diameter")
    .met(UNDER_WALL, value=10)
    .at_limit(LEAST_WALL, limit=8)
    .violated(POOR_WALL)
    .missing(BARE_WALL, lacks="foundation_beams.stirrups"),
    Cases("TS500-10.2", "stirrup-spacing")
    .met(UNDER_WALL, value=200)
    .at_limit(LEAST_WALL, limit=300)
    .violated(POOR_WALL)
    .missing(BARE_WALL, lacks="foundation_beams.stirrups"),
    Cases("TS500-10.2", "uncracked").asked(UNDER_WALL),
    *(
        Cases("TS500-10.2", check).met(WITH_STRIPS, element="D").spares(WITH_STRIPS, element="SW")
        for check in ("projection", "thickness", "flange", "bar-count")
    ),
]


@each_of(CASES)
def test_case(case):
    case.run()
