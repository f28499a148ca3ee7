from math import pi

from tests.buildings import ends
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import (
    BAY,
    FCD,
    FCTD,
    FYD,
    PLATE,
    STRIP,
    STRIPS,
    WALLED,
    on_raft,
    on_strips,
    steel_for,
    turned,
)


def area(diameter):
    return pi * diameter**2 / 4


RAFT = on_raft(BAY)


def strips(**cells):
    return STRIPS.changing("foundation_beams", **cells)


def raft(**cells):
    return RAFT.changing("footings", **cells)


def mesh(bars, **cells):
    return raft(**dict.fromkeys(("bars_x", "bars_y", "top_x", "top_y"), bars) | cells)


def resisted(steel, width, depth):
    return steel * FYD * (depth - steel * FYD / (0.85 * FCD * width) / 2) / 1e6


DEPTH = 900 - 50 - 10 - 20 / 2
OVERHANGS = 0.85 * FCD * 200 * 110
BARS, MESH = 5 * area(20), area(16) / 0.150
CRACKING = 0.65 * FCTD * 500 * DEPTH / 1000
RESISTANCE = 0.8 * CRACKING + 2 * area(10) / 100 * FYD * DEPTH / 1000
LOADED = strips(m_top_knm=400, m_bottom_knm=300, v_kn=300)
OVERLOADED = strips(m_bottom_knm=500, v_kn=800)
LEAST_STRIPS = strips(h_mm=450, flange_mm=200, flange_bars="Ø12/200", top="2Ø20", bottom="6Ø20")
POOR_STRIPS = strips(h_mm=440, flange_mm=180, flange_bars="Ø8/250", top="2Ø12", stirrups="Ø8/300")
BARE_STRIPS = strips(flange_mm=None, flange_bars=None, top=None, stirrups=None, m_top_knm=100, v_kn=400)
# SA in two rows that meet under a cross beam, whose ends rest on the strips, and a third row beyond the column
GRILLAGE = (
    STRIPS.changing("foundation_beams", "SA", x2_m=2)
    .adding("foundation_beams", "SA2", **ends(2, 0, 5, 0), **STRIP)
    .adding("foundation_beams", "SA3", **ends(5, 0, 6, 0), **STRIP)
    .adding("foundation_beams", "CROSS", **ends(2, 0, 2, 5), **STRIP | {"b_mm": 400})
)
WITH_BEAMS = on_raft(strips(kind="raft_beam", base_mm=None)).changing("footings", kind="beam_raft", thickness_mm=200)
BENT = raft(mx_bottom_knm=200, my_bottom_knm=150, mx_top_knm=100, my_top_knm=100)
POOR_RAFT = mesh("Ø10/260", thickness_mm=290, bars_y="Ø20/100")
SPARSE = mesh("Ø12/200")
BARE_RAFT = raft(thickness_mm=None, top_x=None, mx_top_knm=100)


def with_ratio(ratio, building=RAFT):
    return building.changing("footings", thickness_mm=MESH / 1000 / ratio + 66)


def by_span(*faces, **cells):
    """With 100 kNm on these faces at both ends, and bottom bars below the least ratio."""
    at_ends = {f"m_{face}_{end}_knm": 100 for face in faces for end in "12"}
    return strips(bottom="2Ø20", m_top_knm=100, **at_ends | cells)


def with_pad(building, **cells):
    return building.adding("footings", "T", kind="pad", **ends(10, 0, 12, 2), **PLATE | cells)


def with_wall_footing(building, **cells):
    return building.adding("foundation_beams", "D", **ends(0, 9, 5, 9), **STRIP | {"kind": "wall_footing"} | cells)


MOMENTS = ("mx_bottom_knm", "my_bottom_knm", "mx_top_knm", "my_top_knm")
# The pad T, with a ratio of 0.0018, and the wall footing D have the cells that 10.4 reads, but belong elsewhere.
MIXED = with_wall_footing(
    with_pad(on_raft(STRIPS), thickness_mm=800, mx_bottom_knm=100),
    **{"m_top_knm": 100, "m_top_1_knm": 100, "v_kn": 100, "top_1": "6Ø20"},
)
OF_SLABS = {
    "TS500-10.4.2": "raft-thickness given-moments",
    "TS500-10.4.3": "raft-ratio raft-sum raft-usual-ratio raft-spacing raft-compression",
}
OF_BEAMS = {
    "TS500-10.4.2": "beam-depth flange beam-bending beam-end-bending beam-shear uncracked",
    "TS500-10.4.3": "flange-steel flange-spacing beam-compression beam-end-compression beam-end-steel beam-steel "
    "beam-stirrups beam-web-bars",
}
ON_WALL = on_raft(on_strips(WALLED).without("foundation_beams", "SA")).changing("footings", kind="beam_raft")

LEAST_RATIO = 0.8 * FCTD / FYD
LEAST_STIRRUPS = 0.3 * FCTD / FYD * 500 * 1000

CASES = [
    Cases("TS500-10.4.2", "beam-depth")
    .met(STRIPS, value=900, limit=4500 / 10)
    .met(turned(STRIPS, 30), limit=450)
    .met(GRILLAGE, element="SA", limit=450)
    .met(GRILLAGE, element="SA2", limit=450)
    .met(GRILLAGE, element="SA3", limit=0)
    .met(GRILLAGE, element="SB", limit=450)
    .met(GRILLAGE, element="CROSS", limit=(5000 - 500) / 10)
    .met(on_strips(WALLED), element="SA", limit=0)
    .at_limit(LEAST_STRIPS)
    .violated(POOR_STRIPS)
    .missing(strips(y1_m=2, y2_m=2), lacks="foundation_beams")
    .missing(GRILLAGE.without("columns"), lacks="columns")
    .not_applicable(BAY),
    Cases("TS500-10.4.2", "flange")
    .met(STRIPS, value=300)
    .at_limit(LEAST_STRIPS, limit=200)
    .violated(POOR_STRIPS)
    .missing(BARE_STRIPS, lacks="foundation_beams.flange_mm")
    .not_applicable(WITH_BEAMS),
    Cases("TS500-10.4.2", "raft-thickness")
    .met(RAFT, value=600, limit=300)
    .at_limit(WITH_BEAMS, limit=200)
    .violated(POOR_RAFT)
    .missing(BARE_RAFT, lacks="footings.thickness_mm"),
    Cases("TS500-10.4.2", "raft-beams")
    .asked(raft(kind="beam_raft"))
    .asked(WITH_BEAMS.without("foundation_beams", "SB"))
    .not_applicable(WITH_BEAMS)
    # A wall needs no beam under it.
    .not_applicable(ON_WALL)
    .not_applicable(RAFT),
    Cases("TS500-10.4.2", "given-moments")
    .met(BENT, direction="x", value=MESH, limit=steel_for(200, 1000, 534))
    .at_limit(raft(my_top_knm=resisted(MESH, 1000, 534)), direction="y")
    .violated(raft(mx_bottom_knm=300), limit=steel_for(300, 1000, 534))
    .missing(BARE_RAFT, lacks="footings.top_x")
    .not_applicable(RAFT),
    Cases("TS500-10.4.2", "raft-in-report")
    .asked(RAFT)
    .asked(BARE_RAFT)
    .not_applicable(BENT)
    .not_applicable(with_pad(BENT))
    .not_applicable(STRIPS),
    *(Cases("TS500-10.4.2", "raft-in-report").asked(BENT.changing("footings", **{cell: None})) for cell in MOMENTS),
    Cases("TS500-10.4.2", "beam-bending")
    # The flange is compressed where the top is in tension.
    .met(LOADED, value=BARS, limit=steel_for(400, 1500, DEPTH))
    # Only the web counts in a raft's beam.
    .met(strips(kind="raft_beam", m_top_knm=400), limit=steel_for(400, 500, DEPTH))
    # A block of 120 mm is deeper than the flange, so the section is a T.
    .violated(
        strips(base_mm=700, flange_mm=110, m_top_knm=1100),
        limit=OVERHANGS / FYD + steel_for(1100 - OVERHANGS * (DEPTH - 55) / 1e6, 500, DEPTH),
    )
    .at_limit(strips(m_bottom_knm=resisted(BARS, 500, DEPTH)))
    .violated(OVERLOADED, limit=steel_for(500, 500, DEPTH))
    .missing(BARE_STRIPS, lacks="foundation_beams.top"),
    Cases("TS500-10.4.2", "beam-shear")
    .met(LOADED, value=300, limit=RESISTANCE)
    .at_limit(strips(v_kn=RESISTANCE))
    .violated(OVERLOADED)
    .violated(strips(v_kn=1900, legs=8), limit=0.22 * FCD * 500 * DEPTH / 1000)
    .missing(BARE_STRIPS, lacks="foundation_beams.stirrups")
    .not_applicable(STRIPS),
    Cases("TS500-10.4.2", "uncracked")
    .met(LOADED, limit=CRACKING)
    .at_limit(strips(v_kn=CRACKING))
    .asked(OVERLOADED)
    .missing(strips(v_kn=300, cover_mm=None), lacks="foundation_beams.cover_mm")
    .not_applicable(STRIPS),
    Cases("TS500-10.4.2", "beams-in-report")
    .asked(STRIPS)
    .asked(OVERLOADED)
    .asked(strips(m_top_knm=400, v_kn=300))
    .asked(strips(m_top_knm=400, m_bottom_knm=300))
    .not_applicable(LOADED)
    .not_applicable(with_wall_footing(LOADED)),
    Cases("TS500-10.4.2", "slab-shear").asked(RAFT).asked(STRIPS),
    Cases("TS500-10.4.3", "raft-ratio")
    .met(RAFT, value=MESH / 534_000)
    .at_limit(with_ratio(0.0015), limit=0.0015)
    .violated(SPARSE, value=area(12) / 200 / 538)
    .violated(raft(top_x="0"), direction="x", value=0)
    .missing(BARE_RAFT, lacks="footings.thickness_mm"),
    Cases("TS500-10.4.3", "raft-sum")
    .met(RAFT, value=2 * MESH / 534_000)
    .at_limit(with_ratio(0.00175), limit=0.0035)
    .violated(with_ratio(0.0015))
    .violated(with_ratio(0.00175, raft(steel="S220")), limit=0.004)
    .missing(BARE_RAFT, lacks="footings.thickness_mm"),
    Cases("TS500-10.4.3", "raft-usual-ratio")
    .asked(with_ratio(0.0015))
    .asked(with_ratio(0.00199))
    .not_applicable(with_ratio(0.002))
    .not_applicable(RAFT)
    .not_applicable(SPARSE),
    Cases("TS500-10.4.3", "raft-spacing")
    .met(RAFT, value=150, limit=200)
    .at_limit(SPARSE)
    .at_limit(raft(bars_y="Ø20/250"), direction="y", limit=250)
    .violated(POOR_RAFT, direction="x", value=260)
    .violated(mesh("Ø20/250"), limit=200)
    .violated(mesh("Ø12/200", thickness_mm=130), limit=1.5 * 130)
    .missing(BARE_RAFT, direction="x", lacks="footings.top_x"),
    Cases("TS500-10.4.3", "raft-compression")
    .met(RAFT, limit=MESH / 3)
    .at_limit(raft(top_x="Ø16/450"), direction="x")
    .violated(POOR_RAFT, direction="y", limit=area(20) / 0.1 / 3)
    .missing(BARE_RAFT, direction="x", lacks="footings.top_x"),
    Cases("TS500-10.4.3", "flange-steel")
    .met(STRIPS, value=area(12) / 0.150, limit=2 * (300 - 50 - 6))
    .met(strips(steel="S220"), limit=3 * (300 - 50 - 6))
    .at_limit(strips(flange_mm=area(12) / 0.150 / 2 + 56))
    .violated(POOR_STRIPS, limit=2 * (180 - 50 - 4))
    .missing(BARE_STRIPS, lacks="foundation_beams.flange_bars"),
    Cases("TS500-10.4.3", "flange-spacing")
    .met(STRIPS, value=150)
    .at_limit(LEAST_STRIPS, limit=200)
    .violated(POOR_STRIPS)
    .violated(strips(flange_mm=130, flange_bars="Ø12/200"), limit=1.5 * 130)
    .missing(BARE_STRIPS, lacks="foundation_beams.flange_bars"),
    Cases("TS500-10.4.3", "beam-compression")
    .met(STRIPS, limit=BARS / 3)
    .at_limit(LEAST_STRIPS)
    .violated(POOR_STRIPS, value=2 * area(12))
    .missing(BARE_STRIPS, lacks="foundation_beams.top"),
    Cases("TS500-10.4.3", "beam-steel")
    .met(STRIPS, value=BARS, limit=LEAST_RATIO * 500 * DEPTH)
    # For C25, Eq. 3.1 gives 1.75 MPa and Table 3.2 gives 1.8. Either is enough.
    .met(strips(concrete="C25"), limit=0.8 * (0.35 * 25**0.5 / 1.5) / FYD * 500 * DEPTH)
    # A face needs no least bars where the span's moment on it is nil and the ends are given apart, in full.
    .met(by_span("top", "bottom", m_bottom_knm=0), value=BARS)
    .asked(by_span("top", "bottom", m_bottom_knm=50), value=2 * area(20))
    .asked(by_span("top", "bottom"), value=2 * area(20))
    .asked(by_span("top", m_bottom_knm=0), value=2 * area(20))
    .asked(by_span("bottom", m_bottom_knm=0), value=2 * area(20))
    .at_limit(strips(b_mm=BARS / LEAST_RATIO / DEPTH))
    .asked(POOR_STRIPS)
    .missing(BARE_STRIPS, lacks="foundation_beams.top"),
    Cases("TS500-10.4.3", "beam-stirrups")
    .met(STRIPS, value=2 * area(10) / 0.2, limit=LEAST_STIRRUPS)
    .at_limit(strips(b_mm=500 * 2 * area(10) / 0.2 / LEAST_STIRRUPS))
    .asked(POOR_STRIPS)
    .missing(BARE_STRIPS, lacks="foundation_beams.stirrups"),
    Cases("TS500-10.4.3", "beam-web-bars")
    .met(STRIPS, value=4 * area(12), limit=0.001 * 500 * DEPTH)
    .at_limit(strips(b_mm=4 * area(12) / 0.001 / DEPTH))
    .asked(strips(web_bars=None), value=0)
    .missing(strips(web_bars="2Ø12", cover_mm=None), lacks="foundation_beams.cover_mm")
    .met(strips(h_mm=605), limit=0.001 * 500 * (605 - 70))
    .not_applicable(strips(h_mm=600)),
    Cases("TS500-10.4.2", "slab-shear").not_applicable(strips(base_mm=500, flange_mm=None, flange_bars=None)),
    Cases("TS500-10.4.2", "beam-end-bending")
    .met(strips(m_bottom_1_knm=300), value=BARS, limit=steel_for(300, 500, DEPTH))
    .met(strips(m_bottom_2_knm=600, bottom_2="8Ø20"), value=8 * area(20), limit=steel_for(600, 500, DEPTH))
    .at_limit(strips(m_top_1_knm=resisted(BARS, 500, DEPTH)))
    .violated(strips(m_bottom_1_knm=600, bottom_2="8Ø20"), value=BARS)
    .missing(strips(m_top_2_knm=100, top=None), lacks="foundation_beams.top")
    .not_applicable(strips(m_top_1_knm=0)),
    Cases("TS500-10.4.3", "beam-end-compression")
    .met(strips(bottom_1="9Ø20"), value=BARS, limit=3 * area(20))
    .at_limit(strips(bottom_1="15Ø20"))
    .violated(strips(bottom_2="16Ø20"))
    .violated(strips(top_1="16Ø20"), value=BARS, limit=16 * area(20) / 3)
    .missing(strips(bottom_1="9Ø20", top=None), lacks="foundation_beams.top"),
    Cases("TS500-10.4.3", "beam-end-steel")
    .met(strips(m_bottom_1_knm=100), value=BARS, limit=LEAST_RATIO * 500 * DEPTH)
    .at_limit(strips(m_bottom_1_knm=100, b_mm=BARS / LEAST_RATIO / DEPTH))
    .asked(strips(m_bottom_1_knm=100, bottom_1="3Ø20"))
    .missing(strips(m_top_1_knm=100, top=None), lacks="foundation_beams.top"),
    *(
        Cases(rule, check).spares(MIXED, element=element)
        for element, checks in (("T", OF_SLABS), ("D", OF_BEAMS))
        for rule, names in checks.items()
        for check in names.split()
    ),
]


@each_of(CASES)
def test_case(case):
    case.run()
