from math import sqrt

from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    CHANNEL,
    FCTD,
    FYD,
    SLENDER,
    SQUAT,
    Z,
    area,
    coupled,
    loaded,
    ready,
    stopping,
    walls,
    with_legs,
    with_shears,
)

AREA = 5000 * 300
STEEL = 2 * area(14, 20) + area(2, 12) * 3000 / 200
RESISTANCE = AREA * (0.65 * FCTD + area(2, 12) / 150 / 300 * FYD) / 1000
ROUGH, SMOOTH = (FCTD * AREA + STEEL * FYD) / 1000, 0.6 * STEEL * FYD / 1000


def sheared(shear, building=SQUAT, **fields):
    """V_e is this shear: the wall is squat, and its forces have the factor of 4.3.4.9 already."""
    return loaded(building.declaring(squat_factor_applied="yes", **fields), shear, 3 * shear)


def limited_by(rule, check, limit):
    return (
        Cases(rule, check)
        .met(sheared(1000), value=1000, limit=limit)
        .at_limit(sheared(limit))
        .violated(sheared(limit + 1))
        .missing(SQUAT, lacks="column_forces", limit=limit)
    )


SHORT_CHANNEL = analysed(stopping(CHANNEL, "1 2 3"))
LIGHT_CANTILEVER = with_shears(SLENDER, *[100] * 4)

ALONG_Y = analysed(with_legs("Z", P=(5, 2, 5, 7))).declaring(squat_factor_applied="yes")


def sheared_along_y(shear):
    return loading(ALONG_Y, "column_forces", "EY", vy_kn=shear, my_bottom_knm=3 * shear, my_top_knm=0)


CASES = [
    limited_by("TBDY-7.6.7.1", "resistance", RESISTANCE)
    .violated(sheared(RESISTANCE / 2 + 1, ductility="limited"))
    .met(SHORT_CHANNEL, direction="y", limit=RESISTANCE * 2 * 2.85 / 5)
    .met(walls(sheared(1000), web_horizontal=None), limit=0.65 * FCTD * AREA / 1000)
    .missing(walls(sheared(2000), web_horizontal=None), lacks="walls.web_horizontal")
    .met(ready(LIGHT_CANTILEVER))
    .missing(ready(with_shears(SLENDER, 0, 0, 0, RESISTANCE / 2)), **Z, lacks="column_forces")
    .violated(ready(with_shears(SLENDER, *[RESISTANCE + 1] * 4))),
    limited_by("TBDY-7.6.7.1", "section", 0.85 * AREA * sqrt(30) / 1000).met(
        sheared(1000, coupled("Z 1")), limit=0.65 * 4000 * 300 * sqrt(30) / 1000
    ),
    limited_by("TBDY-7.6.7.2", "friction", ROUGH)
    .violated(sheared(SMOOTH + 1, construction_joints="smooth"), limit=SMOOTH)
    .met(sheared(1000, steel="B500C"), limit=(FCTD * AREA + STEEL * 500 / 1.15) / 1000)
    .violated(
        walls(sheared(ROUGH), boundary_mm=0, boundary_bars=None), limit=(FCTD * AREA + area(50, 12) * FYD) / 1000
    ),
    limited_by("TBDY-7.6.7.2", "section", (3.3 + 0.08 * 30) * AREA / 1000).met(
        sheared(1000, concrete="C25"), limit=0.2 * 25 * AREA / 1000
    ),
    Cases("TBDY-7.6.7.2", "roughening")
    .met(sheared(1000))
    .at_limit(sheared(SMOOTH))
    .asked(sheared(SMOOTH + 1))
    .missing(SQUAT, lacks="column_forces")
    .not_applicable(sheared(SMOOTH + 1, construction_joints="rough")),
    Cases("TBDY-7.6.7.2", "roughening").met(sheared_along_y(SMOOTH)).asked(sheared_along_y(SMOOTH + 1)),
]


@each_of(CASES)
def test_case(case):
    case.run()
