from math import pi, sqrt

import pytest

from tests.buildings import ends, grid
from tests.forces import analysed, loading, with_case, without_case
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import (
    BASE_MOMENT,
    BAY,
    COMBINED,
    FCD,
    FCTD,
    FYD,
    GRAVITY,
    LEAST,
    PADS,
    PLATE,
    RAFT,
    SEISMIC,
    STRIPS,
    WALLED,
    on_pads,
    on_raft,
    on_strips,
    outline,
    steel_for,
    turned,
)
from tests.values import Values
from ts500 import footing_forces

AREA, MODULUS, FILL = 2.5**2, 2.5**3 / 6, 20 * 1.5
DEPTH = 600 - 50 - 16 - 16 / 2
BARS = pi * 16**2 / 4 / 0.150
A1 = {"element": "TA1"}


def pad(**cells):
    return PADS.changing("footings", "TA1", **cells)


def forced(case, building=PADS, **cells):
    return loading(building, "column_forces", case, "A1", **cells)


SIMPLIFIED = on_pads(BAY)
NO_SOIL = PADS.declaring(allowable_kpa=None, bearing_kpa=None)
PILED = PADS.declaring(foundation="piled")
NO_FORCES = without_case(PADS, "column_forces", "G", "A1")
BARE = pad(thickness_mm=None, depth_m=None, cover_mm=None, bars_x=None)
LOOSE = PADS.without("footings", "TB2")
OFF_CENTRE = pad(x1_m=-1.2, x2_m=1.3)
ECCENTRIC = pad(x1_m=-0.25, x2_m=2.25)
ROUND = PADS.changing("columns", "A1", bx_mm=None, by_mm=None, diameter_mm=500)
TURNED = turned(PADS, 30)
SMALL = pad(**ends(-0.3, -0.7, 0.3, 0.7), thickness_mm=240, cover_mm=40, bars_x="Ø10/300")
SMALLEST = pad(**ends(-0.35, -0.5 / 0.7, 0.35, 0.5 / 0.7), thickness_mm=250, bars_x="Ø16/250")
THIN = pad(thickness_mm=200, bars_x="Ø10/200", bars_y="Ø10/200")
# A pad of 0.6 m by 2 m, whose box along X and Y is wide enough
ASKEW = pad(**outline((-0.36, -0.98), (0.84, 0.62), (0.36, 0.98), (-0.84, -0.62)))
BENT = forced("G", mx_bottom_knm=20, mx_top_knm=-10, vx_kn=10, my_bottom_knm=20, my_top_knm=-10, vy_kn=10)
BENT_MOMENT = 20 + 10 * 0.6
READY = with_case(PADS, "column_forces", "C", "EX", n_kn=800, my_bottom_knm=60, vy_kn=20, combination="envelope")

SERVICE = 600 / AREA + FILL
PEAK = SEISMIC / AREA + 1.3 * BASE_MOMENT / MODULUS
COMBINED_SERVICE, COMBINED_MEAN = 2 * 600 / (7.5 * 2.5) + FILL, 2 * GRAVITY / (7.5 * 2.5)
WEAK_COMBINED = COMBINED.declaring(allowable_kpa=90, bearing_kpa=130)
EXACT_COMBINED = COMBINED.declaring(allowable_kpa=COMBINED_SERVICE, bearing_kpa=COMBINED_MEAN + 1.4 * FILL)
BARE_COMBINED = COMBINED.changing("footings", "TA1", depth_m=None)
FLOORS = (10 + 0.6 * 2) * 25
NARROW = STRIPS.changing("foundation_beams", base_mm=500, cover_mm=45)
MEAN = FLOORS / (2 * 7 * 0.5)
WEAK_NARROW = NARROW.declaring(allowable_kpa=39, bearing_kpa=55)
EXACT_NARROW = NARROW.declaring(allowable_kpa=MEAN, bearing_kpa=1.4 * MEAN)
BARE_STRIPS = STRIPS.changing("foundation_beams", base_mm=None, cover_mm=None)

FACE_MOMENT = GRAVITY / AREA * 1.0**2 / 2
ROUND_ARM = (2.5 - 0.5 * sqrt(pi) / 2) / 2
SWAYING = forced("EX", mx_bottom_knm=300, mx_top_knm=-300, vx_kn=200)
SWING = (300 + 200 * 0.6) / MODULUS
AT_EDGE, AT_FACE = SEISMIC / AREA + SWING, SEISMIC / AREA + SWING * 0.25 / 1.25
CRACKING = 0.65 * FCTD * DEPTH


def resisted(depth):
    return BARS * FYD * (depth - BARS * FYD / (0.85 * FCD * 1000) / 2) / 1e6


def pressed(reaction):
    """With a uniform reaction under 1.4G + 1.6Q."""
    return forced("G", n_kn=(reaction * AREA - 160) / 1.4)


def lifting(margin):
    """The earthquake leaves this pressure at a corner, with 0.9 of the fill."""
    return forced("EX", n_kn=LEAST - (1.3 * BASE_MOMENT / MODULUS + margin - 0.9 * FILL) * AREA)


def tied(*bays, building=PADS):
    for number, bay in enumerate(bays):
        building = building.adding("tie_beams", f"BK{number}", **ends(*bay), b_mm=300, h_mm=500)
    return building


TIES = (0, 0, 5, 0), (0, 5, 5, 5), (0, 0, 0, 5)
NO_QUAKE = forced("EY", forced("EX", vx_kn=4, mx_bottom_knm=5, mx_top_knm=-5), vy_kn=4, my_bottom_knm=5, my_top_knm=-5)

# The column P of the upper storey stands on a beam, with no footing below it.
PLANTED = grid((0, 5), (0, 5)).declaring(allowable_kpa=200).adding("columns", "P", "1", x_m=0, y_m=2.5)
PLANTED_PADS = on_pads(PLANTED)
# No floor loads: only the forces of the lower storey, where each column has G = 500 and Q = 100 kN
UNLOADED = analysed(grid((0, 5), (0, 5))).changing("storeys", g_kpa=None).without("column_forces", storey="1")
UNLOADED = on_raft(UNLOADED.declaring(allowable_kpa=200))
RAFT_NO_SOIL = RAFT.declaring(allowable_kpa=None, bearing_kpa=None)
COMBINED_NO_SOIL = COMBINED.declaring(allowable_kpa=None, bearing_kpa=None)
# Nothing stands on the pad E, and the raft R lies under B2.
MIXED = on_raft(LOOSE, plan=(3, 3, 7, 7)).changing("footings", "R", mx_bottom_knm=100)
MIXED = MIXED.adding("footings", "E", kind="pad", **ends(10, 0, 12, 2), **PLATE)
PLAN_ONLY = "The plan of a footing is required."

CASES = [
    Cases("TS500-10.1", "on-drawings").asked(BAY).not_applicable(PADS).not_applicable(STRIPS),
    Cases("TS500-10.1", "unlisted")
    .asked(LOOSE, element="B2")
    .asked(pad(x1_m=0.2), element="A1")
    .asked(on_raft(WALLED, plan=(4, -1, 7, 7)), element="A1-A2")
    .not_applicable(PADS)
    .not_applicable(STRIPS)
    .not_applicable(PLANTED_PADS)
    .not_applicable(BAY),
    Cases("TS500-10.1", "cover")
    .met(RAFT)
    .at_limit(PADS, value=50)
    .violated(SMALL, **A1, value=40)
    .missing(BARE, **A1, lacks="footings.cover_mm"),
    Cases("TS500-10.1", "beam-cover")
    .met(STRIPS)
    .at_limit(STRIPS, value=50)
    .violated(NARROW, value=45)
    .missing(BARE_STRIPS, lacks="foundation_beams.cover_mm"),
    Cases("TS500-10.1", "pad-pressure")
    .met(PADS, value=SERVICE, limit=200)
    .met(TURNED, value=SERVICE)
    .met(BENT, **A1, value=SERVICE + 2 * BENT_MOMENT / MODULUS)
    .met(OFF_CENTRE, **A1, value=SERVICE + 600 * 0.05 / MODULUS)
    .met(SIMPLIFIED, value=12 * 25 / 4 / AREA + FILL)
    .at_limit(PADS.declaring(allowable_kpa=SERVICE))
    .violated(SMALL, **A1, value=600 / (0.6 * 1.4) + FILL)
    .missing(BARE, **A1, lacks="footings.depth_m")
    .missing(NO_FORCES, **A1, lacks="column_forces")
    .not_applicable(NO_SOIL)
    .not_applicable(PILED),
    Cases("TS500-10.1", "pad-bearing")
    .met(PADS, value=PEAK, limit=300 - 1.4 * FILL)
    .met(TURNED, value=PEAK)
    .met(BENT, **A1, value=GRAVITY / AREA + 2 * 1.4 * BENT_MOMENT / MODULUS)
    # With the earthquake too, the gravity moments of both directions act in full, with 0.3E_Z on top.
    .met(forced("EX", BENT, n_kn=200), **A1, value=PEAK + 200 / AREA + 2 * 1.08 * BENT_MOMENT / MODULUS)
    .met(READY, value=800 / AREA + (BASE_MOMENT + 60 + 40 * 0.6) / MODULUS)
    .at_limit(PADS.declaring(bearing_kpa=PEAK + 1.4 * FILL))
    .violated(SWAYING, **A1, value=SEISMIC / AREA + SWING + 0.3 * BASE_MOMENT / MODULUS)
    .missing(NO_FORCES, **A1, lacks="column_forces")
    .spares(COMBINED, **A1)
    .not_applicable(NO_SOIL),
    Cases("TS500-10.1", "uplift")
    .asked(SWAYING, **A1)
    # The greatest axial force would hold this pad down.
    .asked(forced("EX", n_kn=400), **A1)
    .asked(forced("EY", my_bottom_knm=180, my_top_knm=-180, vy_kn=120), **A1)
    # Only without the earthquake: 1.6 · (150 + 50 · 0.6) / W = 111 against 0.9 · (500 / A + 30) = 99 kN/m²
    .asked(forced("Q", NO_QUAKE, mx_bottom_knm=150, vx_kn=50), **A1)
    .asked(lifting(-0.1), **A1)
    .not_applicable(lifting(0.1))
    .not_applicable(SWAYING.declaring(foundation="piled"))
    .not_applicable(PADS)
    .not_applicable(RAFT),
    Cases("TS500-10.1", "other-pad-pressure")
    .met(COMBINED, **A1, value=COMBINED_SERVICE)
    .met(ECCENTRIC, **A1, value=SERVICE)
    .at_limit(EXACT_COMBINED)
    .violated(WEAK_COMBINED)
    .missing(BARE_COMBINED, lacks="footings.depth_m")
    .spares(MIXED, element="R")
    .spares(MIXED, element="E")
    .not_applicable(COMBINED.declaring(foundation="piled"))
    .not_applicable(COMBINED_NO_SOIL),
    Cases("TS500-10.1", "other-pad-bearing")
    .met(COMBINED, **A1, value=COMBINED_MEAN, limit=300 - 1.4 * FILL)
    .at_limit(EXACT_COMBINED)
    .violated(WEAK_COMBINED)
    .missing(BARE_COMBINED, lacks="footings.depth_m")
    .spares(MIXED, element="E")
    .not_applicable(COMBINED_NO_SOIL),
    Cases("TS500-10.1", "mean-pressure")
    .met(RAFT, value=FLOORS / 81, limit=200)
    .met(STRIPS, value=FLOORS / (2 * 7 * 1.5))
    .met(on_strips(PLANTED), value=2 * FLOORS / (2 * 7 * 1.5))
    .met(UNLOADED, value=4 * (500 + 0.6 * 100) / 81)
    .at_limit(EXACT_NARROW)
    .violated(WEAK_NARROW, value=MEAN)
    .missing(STRIPS.changing("storeys", g_kpa=None), lacks="storeys.g_kpa")
    .not_applicable(RAFT_NO_SOIL)
    .missing(BARE_STRIPS, lacks="foundation_beams.base_mm")
    .not_applicable(PADS)
    .not_applicable(STRIPS.without("foundation_beams", "SB"))
    .not_applicable(PILED),
    Cases("TS500-10.1", "mean-bearing")
    .met(RAFT, value=1.4 * FLOORS / 81, limit=300)
    .at_limit(EXACT_NARROW)
    .violated(WEAK_NARROW)
    .missing(BARE_STRIPS, lacks="foundation_beams.base_mm")
    .not_applicable(RAFT_NO_SOIL)
    .not_applicable(RAFT.declaring(foundation="piled"))
    .not_applicable(PADS),
    Cases("TS500-10.1", "pressure-in-report")
    .asked(RAFT)
    .asked(NO_SOIL)
    .asked(COMBINED)
    .asked(STRIPS)
    .not_applicable(PADS)
    .not_applicable(RAFT.changing("footings", pressure_kpa=100))
    .not_applicable(STRIPS.changing("foundation_beams", pressure_kpa=100))
    .not_applicable(BAY.declaring(bearing_kpa=None)),
    Cases("TS500-10.3.2", "side")
    .met(PADS, value=2.5)
    .met(TURNED, value=2.5)
    .at_limit(SMALLEST, **A1, direction="x", limit=0.7)
    .violated(SMALL, **A1, direction="x", value=0.6)
    .violated(ASKEW, **A1, direction="x", value=0.6)
    .not_applicable(RAFT)
    .never("missing", because=PLAN_ONLY),
    Cases("TS500-10.3.2", "area")
    .met(PADS, value=AREA)
    .at_limit(SMALLEST, **A1, limit=1)
    .violated(SMALL, **A1, value=0.6 * 1.4)
    .never("missing", because=PLAN_ONLY),
    Cases("TS500-10.3.2", "thickness")
    .met(PADS, value=600, limit=250)
    .met(ECCENTRIC, **A1, limit=2000 / 4)
    .met(COMBINED, **A1, limit=1000 / 4)
    .at_limit(SMALLEST, **A1)
    .violated(SMALL, **A1, value=240, limit=250)
    .violated(pad(x1_m=-2.75, x2_m=2.75), **A1, limit=2500 / 4)
    # With nothing on it a pad has no known cantilever: it can fail, but not pass.
    .violated(MIXED.changing("footings", "E", thickness_mm=240), element="E", limit=250)
    .spares(MIXED, element="E")
    .missing(BARE, **A1, lacks="footings.thickness_mm"),
    Cases("TS500-10.3.2", "bending")
    .met(PADS, value=BARS, limit=steel_for(FACE_MOMENT, 1000, DEPTH))
    .met(ROUND, **A1, limit=steel_for(FACE_MOMENT * ROUND_ARM**2, 1000, DEPTH))
    .met(SWAYING, **A1, direction="x", limit=steel_for((2 * AT_EDGE + AT_FACE) / 6, 1000, DEPTH))
    .at_limit(pressed(2 * resisted(DEPTH)), **A1)
    .violated(THIN, **A1, limit=steel_for(FACE_MOMENT, 1000, 200 - 50 - 15))
    .missing(BARE, **A1, lacks="footings.thickness_mm"),
    Cases("TS500-10.3.2", "shear")
    .met(PADS, value=GRAVITY / AREA, limit=CRACKING)
    .met(SWAYING, **A1, direction="x", value=(AT_EDGE + AT_FACE) / 2)
    .at_limit(pressed(CRACKING), **A1)
    .violated(THIN, **A1, limit=0.65 * FCTD * 135)
    .missing(NO_FORCES, **A1, lacks="column_forces"),
    Cases("TS500-10.3.2", "given-moments")
    .met(pad(mx_bottom_knm=200), direction="x", limit=steel_for(200, 1000, 534))
    .at_limit(pad(my_bottom_knm=resisted(534)), direction="y")
    .violated(pad(mx_top_knm=50, top_x="0"), direction="x", value=0)
    .missing(pad(mx_top_knm=50), lacks="footings.top_x"),
    Cases("TS500-10.3.2", "other-pads")
    .asked(COMBINED, **A1)
    .asked(ECCENTRIC, **A1)
    .asked(ASKEW, **A1)
    .asked(PADS.changing("columns", "A1", angle_deg=45), **A1)
    .asked(PILED)
    .not_applicable(PADS),
    Cases("TS500-10.3.3", "least-steel")
    # One of two equal layers is the outer. Of unequal ones the heavier is, unless the other spans further.
    .met(PADS, value=BARS, limit=0.002 * 1000 * (DEPTH + 16))
    .met(pad(bars_y="Ø16/100"), **A1, direction="x", limit=0.002 * 1000 * DEPTH)
    .met(pad(bars_y="Ø16/100", x1_m=-2, x2_m=2), **A1, direction="x", limit=0.002 * 1000 * (DEPTH + 16))
    .met(pad(bars_y="Ø16/100", x1_m=-2, x2_m=2), **A1, direction="y", limit=0.002 * 1000 * DEPTH)
    .at_limit(pad(thickness_mm=BARS / 2 + 58), **A1)
    .violated(pad(thickness_mm=800), **A1, limit=2 * 742)
    .missing(BARE, **A1, lacks="footings.thickness_mm"),
    Cases("TS500-10.3.3", "spacing")
    .met(PADS, value=150)
    .at_limit(SMALLEST, **A1, direction="x", limit=250)
    .violated(SMALL, **A1, direction="x", value=300)
    .missing(BARE, **A1, direction="x", lacks="footings.bars_x"),
    Cases("TS500-10.3", "ties")
    .met(tied(*TIES, (5, 0, 5, 5)))
    .at_limit(tied(*TIES, (5, 0, 5, 5)))
    .asked(tied(*TIES), value=2)
    .asked(tied(*TIES, (5, 0, 5, 3)), value=2)
    .asked(tied(*TIES, (5, 3, 5, 5)), value=2)
    .asked(tied((0, 0, 0, 5), (5, 0, 5, 5)), value=4, says="of 4 members")
    .asked(tied(*TIES, building=PLANTED_PADS), value=2, says="of 2 members")
    .asked(PADS, value=4)
    .missing(PADS.declaring(foundation=None), lacks="building.foundation")
    .not_applicable(RAFT),
    *(
        Cases("TS500-10.3.2", check).spares(MIXED, element="R")
        for check in ("side", "area", "thickness", "bending", "shear", "given-moments", "other-pads")
    ),
    *(Cases("TS500-10.3.3", check).spares(MIXED, element="R") for check in ("least-steel", "spacing")),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_simplified_method_puts_the_base_shear_on_the_pads():
    values = Values(SIMPLIFIED)
    shear, moment = (values.of(each, "A1")[0] for each in (footing_forces.column_shear, footing_forces.column_moment))
    # By direction, without and with the earthquake, and by its main direction
    assert shear[:, 0].tolist() == moment[:, 0].tolist() == [[0, 0], [0, 0]]
    assert shear[0, 1, 0] > 0
    for force in (shear, moment):
        assert list(force[:, 1].ravel()) == pytest.approx([force[0, 1, 0] * share for share in (1, 0.3, 0.3, 1)])


def test_without_its_column_a_thin_pad_does_not_pass():
    long = SIMPLIFIED.changing("footings", "TA1", x1_m=-2.75, x2_m=2.75).without("columns")
    assert "pass" not in set(long.audit("TS500-10.3.2").findings.query("check == 'thickness'").status)
