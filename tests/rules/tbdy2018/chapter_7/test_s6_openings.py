from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    ELL,
    SQUAT,
    area,
    as_column,
    in_basement,
    plain,
)

RULE = "TBDY-7.6.9"
USUAL = {"x_m": 4.5, "y_m": 5, "width_mm": 500, "height_mm": 500, "ties": "Ø8/100"}
USUAL |= {"vertical_bars": "4Ø16", "horizontal_bars": "4Ø16"}


def pierced(building=SQUAT, storey="Z", **cells):
    """In the middle of the wall."""
    return building.adding("wall_openings", "O", storey, **USUAL | cells)


def of_opening(check, **expected):
    return Cases(RULE, check).met(pierced(), **expected).missing(pierced(y_m=6), lacks="wall_openings.x_m")


CASES = [
    of_opening("position", limit=5 / 6)
    .at_limit(pierced(plain("Z", 6), x_m=2 + 6 / 3 + 0.25))
    .violated(pierced(x_m=5.1))
    .met(pierced(ELL, x_m=4.35), value=0.25, limit=5 / 6)
    .not_applicable(pierced(in_basement(plain("B Z")), "B", x_m=1, y_m=0)),
    of_opening("width", limit=1000).at_limit(pierced(width_mm=1000)).violated(pierced(as_column(SQUAT), width_mm=1001)),
    of_opening("height", limit=600).at_limit(pierced(height_mm=600)).violated(pierced(height_mm=601)),
    of_opening("vertical-bars", limit=area(2, 12) * 500 / 200)
    .at_limit(pierced(width_mm=400, vertical_bars="4Ø12"))
    .violated(pierced(vertical_bars="4Ø12"))
    .missing(pierced(vertical_bars=None), lacks="wall_openings.vertical_bars"),
    of_opening("horizontal-bars", limit=area(2, 12) * 500 / 150)
    .at_limit(pierced(height_mm=300, horizontal_bars="4Ø12"))
    .violated(pierced(horizontal_bars="6Ø12")),
    of_opening("tie-spacing").at_limit(pierced(ties="Ø8/150")).violated(pierced(ties="Ø8/160")),
    Cases(RULE, "on-drawings")
    .asked(SQUAT)
    .asked(SQUAT.declaring(wall_openings="yes"))
    .not_applicable(SQUAT.declaring(wall_openings="no"))
    .not_applicable(pierced()),
]


@each_of(CASES)
def test_case(case):
    case.run()
