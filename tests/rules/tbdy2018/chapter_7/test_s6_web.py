from math import ceil

from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.test_s6_thickness import AMPLE
from tests.rules.tbdy2018.chapter_7.walls import (
    ELL,
    FCTD,
    FYD,
    SHORT_TEE,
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

LEAST_THICK = area(2, 10) / 200 / 0.0025
"""The thickest wall for which Ø10/200 on both faces is enough."""


def web_cases(way, spacing):
    def web(bars, building=SQUAT, **cells):
        return walls(building, **{f"web_{way}": bars}, **cells)

    return [
        Cases("TBDY-7.6.3.1", f"{way}-ratio")
        .met(SQUAT, value=area(2, 12) / spacing / 300, limit=0.0025)
        .at_limit(web("Ø10/200", thickness_mm=LEAST_THICK))
        .violated(web("Ø10/210").declaring(ductility="limited"))
        .met(web("Ø8/250", AMPLE), value=area(2, 8) / 250 / 200, limit=0.002)
        .missing(web(None), lacks=f"walls.web_{way}"),
        Cases("TBDY-7.6.3.1", f"{way}-spacing")
        .met(SQUAT, value=spacing)
        .at_limit(web("Ø12/250"))
        .violated(web("Ø14/260"), limit=250)
        .at_limit(web("Ø10/300", AMPLE))
        .missing(web(None), lacks=f"walls.web_{way}"),
    ]


STEEL = 2 * area(4, 12) + area(2, 12) * 3000 / 200
WEAK_ENDS = walls(SQUAT, boundary_bars="4Ø12")

SQUAT_ELL = with_legs("Z 1", X=(2, 5, 6.9, 5), Y=(2, 5, 2, 8.85))
"""5.05 m and 4 m overall. Each leg has half of the corner."""

CASES = [
    *web_cases("vertical", 200),
    *web_cases("horizontal", 150),
    Cases("TBDY-7.6.3.1", "whole-section")
    .met(WEAK_ENDS, value=STEEL / (5000 * 300), limit=0.0025)
    .at_limit(walls(WEAK_ENDS, thickness_mm=STEEL / 5000 / 0.0025))
    .violated(walls(WEAK_ENDS, boundary_mm=2500))
    .missing(walls(SQUAT, boundary_bars=None), lacks="walls.boundary_bars")
    .not_applicable(walls(SQUAT, boundary_mm=0, boundary_bars=None))
    .not_applicable(SLENDER),
    Cases("TBDY-7.6.3.1", "vertical-ratio")
    .met(counted(SLENDER), value=area(24, 12) / (3000 * 300))
    .violated(counted(SLENDER, "6Ø12", boundary_mm=1200), value=area(12, 12) / (2600 * 300))
    # Seven pairs of bars could make a longer zone, and so a shorter web. Two pairs could not.
    .missing(counted(SLENDER, "6Ø12"), lacks="walls.boundary_mm")
    .violated(counted(SLENDER, "6Ø12", boundary_bars="4Ø20"), value=area(12, 12) / (3000 * 300))
    .missing(in_total(ELL, "120Ø14"), lacks="walls.web_vertical", limit=0.0025),
    Cases("TBDY-7.6.3.1", "vertical-spacing")
    .at_limit(counted(SLENDER, "11Ø12"))
    .violated(counted(SLENDER, "10Ø14", boundary_bars="4Ø20"), value=3000 / 11)
    .met(counted(SLENDER, "2Ø12", web_vertical="Ø12/200"), value=200),
    Cases("TBDY-7.6.3.1", "whole-section")
    .met(counted(SQUAT), value=(area(28, 20) + area(24, 12)) / (5000 * 300))
    .violated(in_total(SQUAT, "40Ø10"), value=area(40, 10) / (5000 * 300)),
    Cases("TBDY-7.6.3.1", "total-count")
    .at_limit(in_total(SLENDER, "30Ø20"), **Z, limit=2 * 4 + 2 * (3000 / 250 - 1))
    .violated(in_total(SLENDER, "30Ø20"), **TOP, limit=2 * 4 + 2 * (4000 / 250 - 1))
    .met(in_total(ELL, "60Ø20"), **Z, limit=ceil(3 * 4 + 2 * (3000 / 250 - 1) + 2 * (2400 / 250 - 1)))
    .missing(walls(in_total(ELL, "60Ø20"), "Y", bars=None), lacks="walls.bars")
    .not_applicable(walls(SLENDER, bars="4Ø12")),
    Cases("TBDY-7.6.3.1", "horizontal-spacing").met(as_column(SQUAT), value=150),
    Cases("TBDY-7.6.3.3", "count")
    .at_limit(SLENDER, storey="1")
    .violated(walls(SLENDER, web_ties_per_m2=9), **Z, limit=10)
    .met(SLENDER, storey="2", limit=4)
    .violated(walls(SLENDER, web_tie_mm=8), **Z, limit=10 * 12 / 8)
    .met(walls(SLENDER, web_tie_mm=14), **TOP, limit=4)
    .missing(walls(SQUAT, web_ties_per_m2=None), lacks="walls.web_ties_per_m2"),
    Cases("TBDY-7.6.3.3", "diameter-on-drawings").asked(SQUAT).not_applicable(walls(SQUAT, web_tie_mm=12)),
    Cases("TBDY-7.6.4", "anchorage").asked(SQUAT),
    Cases("TBDY-7.6.4", "laps").asked(SQUAT),
    # There is a web unless the two zones are known to meet.
    Cases("TBDY-7.6.3.1", "vertical-ratio")
    .met(walls(SHORT_TEE, "Y", boundary_mm=399), element="Y")
    .met(walls(SQUAT, boundary_mm=None), value=area(2, 12) / 200 / 300),
    Cases("TBDY-7.6.3.1", "whole-section").not_applicable(walls(SQUAT, boundary_mm=None, boundary_bars=None)),
    Cases("TBDY-7.6.3.1", "total-count")
    .at_limit(in_total(SQUAT_ELL, "66Ø16"), limit=2 * (4900 / 250 - 1) + 2 * (3850 / 250 - 1))
    .at_limit(in_total(SQUAT, "38Ø16"), limit=2 * (5000 / 250 - 1))
    .violated(in_total(plain("Z 1", 5.002), "38Ø16"), limit=ceil(2 * (5002 / 250 - 1))),
    Cases("TBDY-7.6.3.3", "diameter-on-drawings").not_applicable(walls(SHORT_TEE, "X", web_tie_mm=12)),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_flange_that_is_all_boundary_zone_has_no_web():
    found = walls(SHORT_TEE, "Y", web_vertical=None, web_ties_per_m2=None).audit("TBDY-7.6.3").findings
    assert set(found[found["element"] == "Y"]["check"]) == {"horizontal-ratio", "horizontal-spacing"}


def test_the_question_on_laps_gives_their_length():
    found = SQUAT.audit("TBDY-7.6.4").working("en")
    assert any(f"{ceil(1.5 * 0.12 * FYD / FCTD)} φ" in reason for reason in found["reason"])
