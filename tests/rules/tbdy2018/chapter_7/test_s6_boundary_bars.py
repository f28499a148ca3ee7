from tests.buildings import ends
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    CHANNEL,
    ELL,
    LIPPED,
    SLENDER,
    SQUAT,
    TOP,
    Z,
    area,
    as_column,
    counted,
    in_total,
    plain,
    walls,
    with_legs,
)


def zones(building=SLENDER, storey="*", **cells):
    return walls(building, "*", storey, **{f"boundary_{name}": value for name, value in cells.items()})


def stepping(*bars):
    """Above the two critical storeys, which have 14Ø20."""
    building = plain("Z 1 2 3 4")
    for storey, count in zip("234", bars, strict=True):
        building = zones(building, storey, bars=f"{count}Ø20")
    return building


def of_zone(rule, check, lacking):
    return (
        Cases(rule, check)
        .missing(zones(**{lacking: None}), **Z, lacks=f"walls.boundary_{lacking}")
        .not_applicable(SQUAT, **Z)
    )


BARS, TIES = "TBDY-7.6.5.1", "TBDY-7.6.5.2"
X = {"element": "X"}
CORE_LENGTH, CORE_WIDTH = 1000 - 30 - 10, 300 - 2 * 30 - 10
CONFINING = 2 / 3 * 0.075 * 30 / 420
"""A_sh over s b_k."""
BARBELL = walls(
    with_legs(X=(2, 5, 6.7, 5), Y=(2, 4.6, 2, 5.4), V=(6.7, 4.6, 6.7, 5.4)),
    "Y V",
    boundary_mm=400,
    boundary_bars="4Ø20",
)
ON_A_PODIUM = walls(plain("Z 1 2 3", 3), storey="Z", x2_m=10, boundary_mm=None, boundary_bars=None)

ELL_STEEL = 1.5 * 0.002 * 300 * (5000 + 4000) + 0.0025 * 300 * (3000 + 2400)
"""Each leg has a free zone and half of the corner's; zones of 0.2ℓ_w leave 0.6ℓ_w of web."""
PLAIN_RATIO = 2 * 0.002 + 0.6 * 0.0025
WITH_PANEL = counted(plain(length=4)).adding("walls", "R", **ends(6, 5, 7, 5))
LEAN_WITH_PANEL = walls(zones(WITH_PANEL, bars="4Ø14", mm=None), "R", bars="8Ø12")

I_SECTION = with_legs(X=(2, 5, 6.7, 5), Y=(2, 3, 2, 7), V=(6.7, 3, 6.7, 7))
LAPPED = area(2 * 14, 20) / 0.06 / 300
"""The length of zone in which the usual bars of two storeys are 0.06."""
WITH_SQUAT_TOP = zones(walls(plain("Z 1 2 3 4 5"), storey="4 5", x2_m=5), "5", mm=0, bars="0")
"""From storey 4 the wall is a new, squat one, which may end its zones at once."""

CASES = [
    Cases(BARS, "total-steel")
    .met(in_total(ELL, "40Ø12+40Ø16"), **Z, value=area(40, 12) + area(40, 16), limit=ELL_STEEL)
    .violated(in_total(ELL, "100Ø12"), **Z, limit=ELL_STEEL)
    .at_limit(in_total(SLENDER, "40Ø16", thickness_mm=area(40, 16) / 5000 / PLAIN_RATIO), **Z)
    .met(in_total(SLENDER, "60Ø12"), **TOP, limit=(2 * 0.001 + 0.8 * 0.0025) * 5000 * 300)
    .met(in_total(SLENDER, "60Ø12", thickness_mm=100), **TOP, limit=area(8, 14) + 0.0025 * 4000 * 100)
    .violated(as_column(SLENDER), **Z, value=area(12, 20), limit=PLAIN_RATIO * 5000 * 300)
    .met(walls(WITH_PANEL, "R", boundary_mm=None, bars="8Ø12"), **Z, value=area(28, 20) + area(24 + 8, 12))
    .missing(walls(LEAN_WITH_PANEL, "R", bars=None), **Z, lacks="walls.bars")
    .violated(LEAN_WITH_PANEL, **Z, value=area(8, 14) + area(24 + 8, 12))
    .missing(LEAN_WITH_PANEL.adding("columns", "end", x_m=7, y_m=5), **Z, lacks="walls.boundary_bars")
    .not_applicable(in_total(SQUAT, "60Ø12")),
    Cases(BARS, "most-steel")
    .met(counted(SLENDER), limit=0.03 * 1000 * 300)
    .missing(counted(SLENDER, boundary_bars="14Ø32"), lacks="walls.boundary_mm"),
    Cases(TIES, "tie-spacing")
    .met(in_total(ELL, "40Ø12+40Ø16", boundary_bar_mm=16), **Z, limit=6 * 16)
    .violated(in_total(ELL, "40Ø12+40Ø14", boundary_bar_mm=14), **Z, limit=6 * 14)
    .missing(in_total(ELL, "40Ø12+40Ø16"), **Z),
    Cases(TIES, "legs-across")
    .missing(counted(SLENDER), **Z, lacks="walls.boundary_mm")
    .missing(counted(SLENDER, boundary_legs_across=None), **Z, limit=CONFINING * 90 * CORE_LENGTH)
    .missing(in_total(SLENDER, "60Ø16", boundary_legs_across=None), **Z, limit=CONFINING * 90 * CORE_LENGTH),
    Cases("TBDY-7.6.2.3", "length").missing(counted(SLENDER), **Z, lacks="walls.boundary_mm", limit=1000),
    of_zone(BARS, "least-steel", "bars")
    .met(SLENDER, **Z, value=area(14, 20) / (5000 * 300), limit=0.002)
    .at_limit(walls(SLENDER, thickness_mm=area(14, 20) / 5000 / 0.002), **Z)
    .violated(zones(bars="14Ø16"), storey="1")
    .met(zones(bars="8Ø16"), storey="2", limit=0.001)
    .violated(zones(bars="6Ø16"), storey="2")
    .met(walls(BARBELL, "X", boundary_bars="4Ø16"), **X, value=(area(4, 16) + area(8, 20)) / (5000 * 300)),
    of_zone(BARS, "least-area", "bars").met(SLENDER).at_limit(zones(bars="4Ø14")).violated(zones(bars="2Ø14+2Ø12")),
    of_zone(BARS, "bar-count", "bars").met(SLENDER).at_limit(zones(bars="4Ø14")).violated(zones(bars="2Ø26")),
    of_zone(BARS, "most-steel", "mm")
    .met(SLENDER, limit=0.03 * 1000 * 300)
    .at_limit(zones(mm=area(14, 20) / 0.03 / 300))
    .violated(zones(bars="18Ø26"))
    .met(zones(CHANNEL, bars="18Ø26"), **X, limit=0.03 * 300 * (1000 + 700))
    .violated(zones(CHANNEL, bars="18Ø26"), element="Y"),
    Cases(BARS, "lap-ratio")
    .met(SLENDER)
    .met(ON_A_PODIUM)
    .at_limit(SLENDER)
    .asked(zones(zones(bars="16Ø26"), "2 3", mm=500, bars="8Ø20"))
    .missing(zones(bars=None), lacks="walls.boundary_bars")
    .not_applicable(SQUAT),
    Cases(BARS, "transition")
    .met(stepping(12, 10, 8))
    .met(ON_A_PODIUM)
    .at_limit(SLENDER)
    .asked(stepping(8, 8, 8))
    .asked(stepping(12, 8, 8))
    .asked(zones(storey="2 3", mm=500))
    .missing(zones(bars=None), lacks="walls.boundary_bars")
    .not_applicable(SQUAT),
    of_zone(TIES, "tie-diameter", "ties").met(SLENDER).at_limit(zones(ties="Ø8/90")).violated(zones(ties="Ø6/90")),
    of_zone(TIES, "leg-distance-along", "legs_across")
    .met(SLENDER, value=CORE_LENGTH / 6, limit=25 * 10)
    .at_limit(zones(mm=790, legs_across=4))
    .violated(zones(legs_across=4), value=CORE_LENGTH / 3)
    .violated(zones(bars="8Ø26"), value=CORE_LENGTH / 3)
    .violated(zones(legs_across=1)),
    of_zone(TIES, "leg-distance-across", "legs_along")
    .met(SLENDER, value=CORE_WIDTH, limit=25 * 10)
    .at_limit(walls(SLENDER, thickness_mm=320))
    .violated(zones(ties="Ø8/90"), limit=25 * 8)
    .met(zones(ties="Ø8/90", legs_along=3), value=232 / 2),
    of_zone(TIES, "legs-across", "ties")
    .met(SLENDER, value=area(7, 10), limit=CONFINING * 90 * CORE_LENGTH)
    .at_limit(zones(mm=40 + area(7, 10) / CONFINING / 90))
    .violated(zones(legs_across=3)),
    of_zone(TIES, "legs-along", "ties")
    .met(SLENDER, value=area(2, 10), limit=CONFINING * 90 * CORE_WIDTH)
    .at_limit(walls(SLENDER, thickness_mm=70 + area(2, 10) / CONFINING / 90))
    .violated(walls(SLENDER, thickness_mm=600)),
    of_zone(TIES, "tie-spacing", "ties")
    .at_limit(zones(ties="Ø10/100"), **Z, limit=300 / 3)
    .violated(zones(bars="10Ø20+4Ø14"), storey="1", limit=6 * 14)
    .met(walls(zones(bars="14Ø26"), thickness_mm=500), **Z, limit=150)
    .violated(zones(ties="Ø10/90/150"), **Z, value=150)
    .met(SLENDER, storey="2", limit=200)
    .violated(walls(zones(ties="Ø10/190"), thickness_mm=180), **TOP, limit=180),
    of_zone(TIES, "least-spacing", "ties").met(SLENDER).at_limit(zones(ties="Ø10/50")).violated(zones(ties="Ø10/45")),
    Cases(TIES, "into-foundation").asked(SLENDER).not_applicable(SQUAT),
    # The bars of a flange count only if it is all boundary zone. At a corner they are in boundary_bars already.
    Cases(BARS, "least-steel")
    .met(I_SECTION, **X, value=area(14, 20) / (5000 * 300))
    .met(walls(LIPPED, "Y V", boundary_mm=575), **X, value=area(14, 20) / (5000 * 300)),
    Cases(BARS, "lap-ratio")
    .met(zones(mm=LAPPED))
    .asked(zones(mm=LAPPED - 1))
    # The squat wall below needs no zones, but the bars that it has are lapped.
    .asked(zones(ON_A_PODIUM, "Z", mm=1000, bars="18Ø32")),
    Cases(BARS, "transition").met(zones(storey="Z", bars="20Ø20")).met(WITH_SQUAT_TOP),
    # Four bars leave one gap on a face. Of 27 bars on a face, 14 legs hold every other one.
    Cases(TIES, "leg-distance-along")
    .violated(zones(bars="4Ø26"), value=CORE_LENGTH)
    .met(zones(mm=2400, bars="54Ø16", legs_across=14), value=(2400 - 30 - 10) * 2 / 26),
    Cases(TIES, "into-foundation")
    .asked(walls(SLENDER, thickness_mm=250), says="(300 mm for")
    .asked(walls(SLENDER, thickness_mm=400), says="(400 mm for"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_only_critical_storeys_are_confined():
    found = SLENDER.audit(TIES).findings
    assert set(found[found["equation"] == "7.1"]["storey"]) == {"Z", "1"}
