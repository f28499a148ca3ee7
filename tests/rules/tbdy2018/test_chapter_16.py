from math import pi

import pytest

from tests.buildings import ends, grid
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import BAY, STRIP, on_pads, on_raft, on_strips

RAFT = grid((0, 5), (0, 5), "Z")
PADS = RAFT.declaring(foundation="pad")
ROCK = PADS.declaring(soil_class="ZA")
PRELIMINARY = PADS.declaring(method="preliminary")


def tied(building=PADS, **cells):
    usual = {"b_mm": 400, "h_mm": 500, "bars": "6Ø16", "stirrups": "Ø10/150"} | ends(0, 0, 5, 0)
    return building.adding("tie_beams", "BK1", **usual | cells)


def carrying(dead, **cells):
    """With Q = 100 and E_Z = (2/3) 0.4 G, N_k = 1.08 G + 100 at the second end."""
    return tied(loading(analysed(PADS), "column_forces", "G", "A2", n_kn=dead), **cells)


def asked(clause, check):
    cases = Cases(f"TBDY-16.8.5.{clause}", check).not_applicable(RAFT).not_applicable(ROCK)
    cases.not_applicable(PRELIMINARY)
    return cases.asked(PADS).asked(PADS.declaring(foundation="strip", soil_class="ZB"))


def side(check, column):
    return (
        Cases("TBDY-16.8.5.4", check)
        .met(tied(**{column: 350}), value=350, limit=300)
        .at_limit(tied(**{column: 300}))
        .violated(tied(ROCK, **{column: 299}))
        .missing(tied().declaring(foundation=None), lacks="building.foundation")
    )


def pressure(check, table, building):
    return (
        Cases("TBDY-16.8.3.1", check)
        .met(building.changing(table, pressure_kpa=250), value=250, limit=300)
        .at_limit(building.changing(table, pressure_kpa=300))
        .violated(building.changing(table, pressure_kpa=301))
        .missing(building.changing(table, pressure_kpa=250).declaring(bearing_kpa=None), lacks="building.bearing_kpa")
        .not_applicable(building, says="No soil pressure is given")
        .not_applicable(building.changing(table, pressure_kpa=301).declaring(method="preliminary"))
    )


def crossed(building):
    return (
        on_strips(building)
        .adding("foundation_beams", "S1", **ends(0, -1, 0, 6), **STRIP)
        .adding("foundation_beams", "S2", **ends(5, -1, 5, 6), **STRIP)
    )


CROSSED = crossed(BAY)
# The upper columns stand on no foundation, and need no ties.
TWO_STOREYS = crossed(grid((0, 5), (0, 5)))
BARS = 6 * pi * 16**2 / 4
TENSION = BARS * 420 / 1.15 / 1000
CASES = [
    pressure("footing", "footings", on_raft(BAY)).spares(
        on_pads(BAY).changing("footings", "TA1", pressure_kpa=250), element="TA2"
    ),
    pressure("beam", "foundation_beams", on_strips(BAY)).spares(
        on_strips(BAY).changing("foundation_beams", "SA", pressure_kpa=250), element="SB"
    ),
    asked(1, "layout")
    .asked(on_strips(BAY))
    .met(CROSSED)
    .met(TWO_STOREYS)
    .at_limit(CROSSED)
    .missing(CROSSED.declaring(foundation=None), lacks="building.foundation"),
    asked(2, "level")
    .asked(on_strips(BAY))
    .asked(tied(CROSSED))
    .asked(PADS.without("columns"))
    .not_applicable(CROSSED)
    .not_applicable(TWO_STOREYS),
    asked(4, "on-drawings").not_applicable(tied()).not_applicable(CROSSED),
    asked(5, "slab").not_applicable(tied()).not_applicable(CROSSED),
    side("width", "b_mm"),
    side("depth", "h_mm"),
    Cases("TBDY-16.8.5.4", "steel-ratio")
    .met(tied(), value=BARS / (400 * 500), limit=0.005)
    .at_limit(tied(h_mm=BARS / 0.005 / 400))
    .violated(tied(bars="6Ø14"))
    .missing(tied(bars=None), lacks="tie_beams.bars"),
    Cases("TBDY-16.8.5.4", "stirrup-diameter")
    .met(tied(), value=10, limit=8)
    .at_limit(tied(stirrups="Ø8/150"))
    .violated(tied(stirrups="Ø6/150"))
    .missing(tied(stirrups=None), lacks="tie_beams.stirrups"),
    Cases("TBDY-16.8.5.4", "stirrup-spacing")
    .met(tied(), value=150, limit=200)
    .at_limit(tied(stirrups="Ø8/200"))
    .violated(tied(stirrups="Ø8/100/210"), value=210)
    .missing(tied(stirrups=None), lacks="tie_beams.stirrups"),
    Cases("TBDY-16.8.5.4", "tension")
    .met(carrying(1000), value=0.10 * 0.4 * 1180, limit=TENSION)
    .met(tied())
    .at_limit(carrying((TENSION / 0.04 - 100) / 1.08))
    .violated(carrying(11_000))
    .violated(carrying(11_000, x1_m=2.5))
    .missing(carrying(1000, x1_m=2.5), lacks="tie_beams")
    .missing(tied().declaring(method="general"), lacks="column_forces"),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(("building", "holds"), [(tied(), True), (RAFT, False), (tied(PRELIMINARY), False)])
def test_the_force_of_a_tie_beam_is_defined_for_a_final_design_without_a_raft(building, holds):
    assert bool(building.audit("TBDY-16.8.5.3").definitions) == holds
