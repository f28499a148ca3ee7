from tests.rules.cases import Cases, each_of
from tests.rules.ts500.slabs import (
    FCD,
    FCTD,
    FYD,
    PRESSURE,
    area,
    bars_of,
    dead_load_for,
    floor,
    moment_of,
    steel_for,
    with_balcony,
    with_opening,
)

PLAIN = {"kind": "ribbed", "thickness_mm": 320, "topping_mm": 70, "rib_direction": "x"}
RIBS = PLAIN | {"rib_width_mm": 100, "rib_gap_mm": 400, "rib_bars": "2Ø12", "rib_top_bars": "2Ø14"}
RIBS |= {"rib_stirrups": "Ø8/200", "cross_ribs": 1}
ONE, TWO = floor((0, 5.3), (0, 5), **RIBS), floor((0, 5.3, 10.6), (0, 5), **RIBS)
UNDETAILED, SOLID = floor((0, 5.3), (0, 5), **PLAIN), floor((0, 5), (0, 5))
BALCONY = with_balcony(SOLID, 2, **RIBS)
SPAN, DEPTH, LOAD, STEEL = 5, 320 - 30 - 8 - 6, PRESSURE * 0.5, 2 * area(12)
CRACKING = 0.65 * FCTD * 100 * DEPTH / 1000


def ribs(building=ONE, **cells):
    return building.changing("slabs", **cells)


def sheared(shear, **cells):
    return ribs(g_kpa=dead_load_for(shear / (SPAN / 2 - DEPTH / 1000) / 0.5), **cells)


def resistance(spacing, diameter=8):
    return 0.8 * CRACKING + 2 * area(diameter) / spacing * FYD * DEPTH / 1000


LEAST = ribs(topping_mm=50, rib_gap_mm=500, thickness_mm=250, bars_x="Ø8/250", bars_y="Ø8/250", rib_stirrups="Ø8/250")
POOR = ribs(topping_mm=45, rib_gap_mm=750, rib_width_mm=80, thickness_mm=240, cross_ribs=0)
POOR = ribs(POOR, bars_x="Ø5/300", bars_y="Ø5/300", rib_stirrups="Ø8/300", rib_bars="1Ø8")
UNKNOWN = ribs(topping_mm=None, thickness_mm=None, bars_x=None, bars_y=None)
NO_KIND, CRACKED = ribs(kind=None), sheared(1.5 * CRACKING)
LEAST_STIRRUPS = 0.3 * FCTD / FYD * 100 * 1000
# In so thin a topping the stress block reaches the web.
DEEP_BLOCK = ribs(topping_mm=30, rib_gap_mm=200, g_kpa=30, rib_bars="2Ø20")
OVERHANGS = 0.85 * FCD * 200 * 30
IN_WEB = (1.4 * 30 + 1.6 * 2) * 0.3 * SPAN**2 / 8 - OVERHANGS * (272 - 15) / 1e6
# C30 has k_1 = 0.82.
BALANCED = 0.85 * 0.82 * FCD / FYD * 600 / (600 + FYD)
HEAVY_BALCONY = ribs(BALCONY, rib_top_bars="3Ø20", rib_bars="1Ø12")


def with_ratio(ratio):
    return ribs(rib_width_mm=STEEL / ratio / DEPTH)


THREE = floor((0, 5.3, 10.6, 15.9), (0, 5), **RIBS)
# Solid slabs to the north make two spans across the ribs, which is nothing to the ribs.
BESIDE_SOLID = floor((0, 5.3, 10.6, 15.9), (0, 5, 10)).changing("slabs", "DA1 DA2 DA3", **RIBS)
# DA2 is solid, whatever is left in its cells for ribs.
HALF_SOLID = TWO.changing("slabs", "DA2", kind="solid")
PIERCED = with_opening(CRACKED, 1, 1, 3, 3)


def loaded(building, factor, moment, **cells):
    """So that w ℓ_n² over the factor is this moment."""
    return ribs(building, g_kpa=dead_load_for(factor * moment / SPAN**2 / 0.5), **cells)


def at_span_limit(factor):
    return loaded(THREE, factor, moment_of(STEEL, DEPTH, 500), rib_top_bars="3Ø20")


def at_support_limit(building, factor):
    return loaded(building, factor, moment_of(2 * area(14), DEPTH, 100))


CASES = [
    Cases("TS500-11.3.1", "rib-gap")
    .met(ONE, value=400, limit=700)
    .at_limit(ribs(rib_gap_mm=700))
    .violated(POOR)
    .missing(NO_KIND, lacks="slabs.kind")
    .not_applicable(SOLID)
    .spares(HALF_SOLID, element="DA2")
    .not_applicable(UNDETAILED),
    Cases("TS500-11.3.1", "irregular")
    .asked(ONE.without("beams", "A1-B1"))
    .asked(ribs(BALCONY, rib_direction="y"))
    .not_applicable(ONE.without("beams", "A1-A2"))
    .asked(PIERCED)
    .not_applicable(HALF_SOLID),
    Cases("TS500-11.3.2", "topping")
    .met(ONE, value=70, limit=50)
    .at_limit(LEAST)
    .violated(POOR)
    .missing(UNKNOWN, lacks="slabs.topping_mm")
    .spares(HALF_SOLID, element="DA2"),
    Cases("TS500-11.3.2", "depth")
    .met(ONE, value=320, limit=5000 / 20)
    .met(TWO, limit=5000 / 25)
    .met(ribs(TWO, rib_direction="y"), limit=4700 / 20)
    .met(BALCONY, limit=2000 / 10)
    .at_limit(LEAST)
    .violated(POOR)
    .missing(ribs(thickness_mm=240, rib_direction=None), lacks="slabs.rib_direction")
    .spares(with_balcony(ONE), element="BL"),
    Cases("TS500-11.3.2", "topping-for-gap")
    .met(ONE, limit=400 / 10)
    .at_limit(LEAST)
    .violated(ribs(UNDETAILED, rib_gap_mm=750), limit=75)
    .missing(UNKNOWN, lacks="slabs.topping_mm")
    .spares(HALF_SOLID, element="DA2")
    .not_applicable(UNDETAILED),
    Cases("TS500-11.3.2", "rib-width")
    .met(ribs(rib_width_mm=120), limit=100)
    .at_limit(ONE)
    .violated(ribs(UNDETAILED, rib_width_mm=80))
    .missing(NO_KIND, lacks="slabs.kind")
    .spares(HALF_SOLID, element="DA2")
    .not_applicable(UNDETAILED),
    Cases("TS500-11.3.2", "sizes-on-drawings")
    .asked(UNDETAILED)
    .not_applicable(ONE)
    .asked(ribs(rib_width_mm=None))
    .asked(ribs(rib_gap_mm=None))
    .not_applicable(BALCONY),
    Cases("TS500-11.3.2", "cross-ribs")
    .met(floor((0, 7.3), (0, 5), **RIBS), limit=1)
    .at_limit(ONE)
    .violated(POOR, value=0, limit=1)
    .violated(floor((0, 7.4), (0, 5), **RIBS), limit=2)
    .not_applicable(floor((0, 4.3), (0, 5), **RIBS))
    .missing(NO_KIND, lacks="slabs.kind")
    .met(floor((0, 4.35), (0, 5), **RIBS), limit=1)
    .not_applicable(PIERCED),
    Cases("TS500-11.3.2", "cross-ribs-on-drawings").asked(UNDETAILED).not_applicable(ONE),
    Cases("TS500-11.3.2", "cross-rib-size")
    .asked(ONE)
    .not_applicable(UNDETAILED)
    .asked(floor((0, 7.4), (0, 5), **RIBS | {"cross_ribs": 2}))
    .not_applicable(floor((0, 4.3), (0, 5), **RIBS))
    .not_applicable(ribs(cross_ribs=0))
    .not_applicable(PIERCED),
    Cases("TS500-11.3.2", "shear")
    .met(ONE, value=LOAD * (SPAN / 2 - 0.276), limit=resistance(200))
    .met(TWO, value=LOAD * (1.15 * SPAN / 2 - 0.276))
    .met(BALCONY, value=LOAD * (2 - 0.275))
    .met(ribs(rib_stirrups="Ø8/50"), limit=0.22 * FCD * 100 * DEPTH / 1000)
    .at_limit(sheared(resistance(200)))
    .violated(sheared(1.01 * resistance(200)))
    .missing(ribs(g_kpa=None), lacks="slabs.g_kpa")
    .not_applicable(PIERCED)
    .not_applicable(ribs(CRACKED, rib_bars=None)),
    # At the face the shear is 2.5 / (2.5 - 0.276) = 1.124 times that at d.
    Cases("TS500-11.3.2", "indirect-support")
    .asked(sheared(resistance(200)))
    .asked(sheared(0.89 * resistance(200)), says=f"the shear is {0.89 * resistance(200) * 2.5 / 2.224:.4g} kN")
    .not_applicable(sheared(0.889 * resistance(200)))
    .not_applicable(sheared(resistance(200), rib_bars=None))
    .not_applicable(sheared(1.01 * resistance(200))),
    # The ribs carry the shear, so the check of a solid plate is not theirs.
    Cases("TS500-8.1.3", "slab").not_applicable(ONE),
    Cases("TS500-11.3.2", "least-stirrups")
    .met(CRACKED, value=2 * area(8, 200), limit=LEAST_STIRRUPS)
    .at_limit(ribs(CRACKED, rib_stirrups=bars_of(LEAST_STIRRUPS / 2, 6)))
    .violated(ribs(CRACKED, rib_stirrups="Ø5/400"))
    .not_applicable(ONE)
    .missing(ribs(g_kpa=None), lacks="slabs.g_kpa")
    .not_applicable(PIERCED)
    .not_applicable(ribs(CRACKED, rib_bars=None)),
    Cases("TS500-11.3.3", "topping-steel")
    .met(ONE, value=area(10, 180), limit=0.0015 * 70 * 1000)
    .at_limit(ribs(bars_x=bars_of(105, 6)), direction="x")
    .violated(POOR, value=area(5, 300), limit=0.0015 * 45 * 1000)
    .missing(UNKNOWN, lacks="slabs.topping_mm")
    .spares(HALF_SOLID, element="DA2"),
    Cases("TS500-11.3.3", "topping-spacing")
    .met(ONE, value=180, limit=250)
    .at_limit(LEAST)
    .violated(POOR)
    .missing(UNKNOWN, direction="x", lacks="slabs.bars_x")
    .spares(HALF_SOLID, element="DA2"),
    Cases("TS500-11.3.3", "stirrup-spacing")
    .met(ONE, value=200, limit=250)
    .at_limit(LEAST)
    .violated(CRACKED, limit=DEPTH / 2)
    .violated(sheared(3.01 * CRACKING, rib_stirrups="Ø8/100"), limit=DEPTH / 4)
    .missing(ribs(g_kpa=None), lacks="slabs.g_kpa")
    # Cracking does not widen the 250 mm of an uncracked rib, although d/2 is 278 mm.
    .violated(ribs(thickness_mm=600, g_kpa=40, rib_stirrups="Ø8/260"), limit=250)
    .not_applicable(PIERCED),
    Cases("TS500-11.3.3", "least-steel")
    .met(ONE, value=STEEL / 100 / DEPTH, limit=0.8 * FCTD / FYD)
    .met(BALCONY, value=2 * area(14) / 100 / 275)
    .at_limit(with_ratio(0.8 * FCTD / FYD))
    .violated(ribs(rib_bars="1Ø8"))
    .missing(UNKNOWN, lacks="slabs.thickness_mm"),
    Cases("TS500-11.3.3", "most-steel")
    .met(ONE, limit=0.02)
    .at_limit(ribs(rib_bars="2Ø20", rib_width_mm=2 * area(20) / 0.02 / 272))
    .violated(DEEP_BLOCK, value=2 * area(20) / 100 / 272)
    .missing(UNKNOWN, lacks="slabs.thickness_mm"),
    Cases("TS500-11.3.3", "net-steel")
    .met(ONE, value=STEEL / 100 / DEPTH, limit=0.85 * (BALANCED + 0.85 * FCD / FYD * 400 / 100 * 70 / DEPTH))
    .met(BALCONY, value=(2 * area(14) - STEEL) / 100 / 275, limit=0.85 * BALANCED)
    .at_limit(ribs(HEAVY_BALCONY, rib_width_mm=(3 * area(20) - area(12)) / (0.85 * BALANCED) / 272))
    .violated(HEAVY_BALCONY, value=(3 * area(20) - area(12)) / 100 / 272)
    .missing(ribs(HEAVY_BALCONY, rib_bars=None), lacks="slabs.rib_bars")
    # Each overhang is at most six times the topping.
    .met(
        ribs(topping_mm=50, rib_gap_mm=700), limit=0.85 * (BALANCED + 0.85 * FCD / FYD * 2 * 6 * 50 / 100 * 50 / DEPTH)
    ),
    Cases("TS500-11.3.3", "bar-size")
    .met(BALCONY, value=14, limit=12)
    .at_limit(ONE)
    .asked(ribs(rib_bars="1Ø14+1Ø10"), value=10)
    .missing(NO_KIND, lacks="slabs.kind"),
    Cases("TS500-11.3.3", "bending")
    .met(ONE, value=STEEL, limit=steel_for(LOAD * SPAN**2 / 8, DEPTH, 500))
    .met(TWO, limit=steel_for(LOAD * SPAN**2 / 24, DEPTH, 500))
    .met(BALCONY, value=2 * area(14), limit=steel_for(LOAD * 2**2 / 2, 275, 100))
    .met(DEEP_BLOCK, limit=OVERHANGS / FYD + steel_for(IN_WEB, 272, 100))
    .at_limit(ribs(g_kpa=dead_load_for(8 * moment_of(STEEL, DEPTH, 500) / SPAN**2 / 0.5)))
    .violated(POOR)
    .missing(ribs(g_kpa=None), lacks="slabs.g_kpa"),
    Cases("TS500-11.3.3", "ribs-on-drawings")
    .asked(UNDETAILED)
    .not_applicable(ONE)
    .asked(ribs(rib_gap_mm=None))
    .asked(ribs(rib_stirrups=None))
    .asked(ribs(rib_bars=None))
    .asked(ribs(BALCONY, rib_top_bars=None)),
    Cases("TS500-11.3.3", "continuous-ribs")
    .not_applicable(TWO)
    .asked(ribs(TWO, rib_top_bars="2Ø10"))
    .asked(ribs(TWO, rib_top_bars=None))
    .asked(ribs(TWO, rib_bars="1Ø10"))
    .not_applicable(at_span_limit(10.99))
    .asked(at_span_limit(11.01), element="DA1")
    .spares(at_span_limit(14.99), element="DA2")
    .asked(at_span_limit(15.01), element="DA2")
    .not_applicable(at_support_limit(TWO, 7.99))
    .asked(at_support_limit(TWO, 8.01))
    .not_applicable(at_support_limit(BESIDE_SOLID, 8.99))
    .asked(at_support_limit(THREE, 9.01))
    .not_applicable(ribs(rib_top_bars=None))
    .spares(with_opening(ribs(TWO, rib_top_bars=None), 1, 1, 3, 3), element="DA1")
    .not_applicable(ribs(TWO, rib_top_bars=None, rib_stirrups=None))
    # Below w ℓ_n²/24, which needs 53 mm², the bars are a violation.
    .not_applicable(ribs(TWO, rib_bars="1Ø8")),
]


@each_of(CASES)
def test_case(case):
    case.run()
