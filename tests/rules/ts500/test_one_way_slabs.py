from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.slabs import (
    PRESSURE,
    area,
    bars_of,
    dead_load_for,
    floor,
    moment_of,
    steel_for,
    with_balcony,
    with_moments,
)

ONE, TWO, THREE = (floor(xs, (0, 7)) for xs in ((0, 3.3), (0, 3.3, 6.6), (0, 3.3, 6.6, 9.9)))
SPAN, DEPTH, STEEL = 3.0, 150 - 30 - 5, area(10, 180)
SQUARE = floor((0, 5), (0, 5))
BALCONY = with_balcony(SQUARE)
THREE_EDGES, TWO_EDGES = SQUARE.without("beams", "A1-B1"), ONE.without("beams", "A1-A2 B1-B2")
TWO_WAY, FLAT = floor((0, 4, 8), (0, 6)), floor((0, 5), (0, 5), kind="flat").without("beams")
BEAMS_UNLISTED = grid((0, 7), (0, 3.3), "Z", "A1-B1 A2-B2").without("beams")
END_TO_END = floor((0, 3.3), (0, 7, 14))


def slabs(building, **cells):
    return building.changing("slabs", **cells)


NO_THICKNESS, NO_BARS = slabs(ONE, thickness_mm=None), slabs(ONE, bars_x=None, bars_y=None)
THIN = slabs(ONE, thickness_mm=110)
SPARSE = slabs(ONE, bars_x="Ø8/250", bars_y="Ø6/330")
WIDEST = slabs(ONE, bars_x="Ø10/200", bars_y="Ø10/300")
HALF_BENT = slabs(ONE, bars_x="Ø10/300", bent_x="Ø10/300")
BARE_TOP = slabs(TWO, top_west="0", top_east="0", top_south="0", top_north="0")
LIGHT_TOP = slabs(TWO, top_west="Ø8/200", top_east="Ø8/200", top_south="Ø10/200", top_north="Ø10/200")
UNKNOWN_TOP = slabs(LIGHT_TOP, bars_x=None, thickness_mm=None)


def loaded(building, factor, steel=STEEL, span=SPAN):
    """So that a moment of p ℓ_n² over the factor takes exactly these bars."""
    return slabs(building, g_kpa=dead_load_for(factor * moment_of(steel, DEPTH) / span**2))


def with_top(building, factor):
    """The added bars carry exactly p ℓ_n² over the factor."""
    return loaded(slabs(building, top_west="Ø10/250", top_east="Ø10/250"), factor, area(10, 250))


# A continuous span needs 92 mm² for p ℓ_n²/24.
TOO_LIGHT = slabs(TWO, bars_x="Ø5/250")
# The outer supports of DA1 lack their bars. Those of DA3 are given, and DA2 spans both ways.
MIXED = (
    floor((0, 3.3, 8.3, 11.6), (0, 7))
    .changing("slabs", "DA2 DA3", bars_x="Ø12/100")
    .changing("slabs", "DA3", top_east="Ø12/200")
)

CASES = [
    Cases("TS500-11.2.1", "irregular")
    .asked(THREE_EDGES)
    .not_applicable(BALCONY)
    .not_applicable(FLAT)
    # Only the moments and the deflection together are a separate calculation.
    .not_applicable(with_moments(THREE_EDGES, deflection_mm=5))
    .asked(with_moments(THREE_EDGES))
    .asked(slabs(THREE_EDGES, deflection_mm=5)),
    Cases("TS500-11.2.2", "least-thickness")
    .met(ONE, value=150, limit=80)
    .met(slabs(ONE, thickness_mm=70, use="service_roof"), limit=60)
    .at_limit(slabs(ONE, thickness_mm=80))
    .violated(slabs(ONE, thickness_mm=70, use=None).changing("storeys", use=None), limit=80)
    .violated(slabs(THREE_EDGES, thickness_mm=70), limit=80)
    # It may span both ways, and 11.4.2 has no relief for roofs.
    .violated(slabs(THREE_EDGES, thickness_mm=70, use="service_roof"), limit=80)
    .violated(THIN.changing("storeys", use="garage"), limit=120)
    .missing(NO_THICKNESS, lacks="slabs.thickness_mm")
    .violated(slabs(ONE, thickness_mm=70, use="dwelling"), limit=80)
    .not_applicable(SQUARE)
    .not_applicable(FLAT),
    Cases("TS500-11.2.2", "thickness")
    .met(ONE, limit=3000 / 25)
    .met(TWO, limit=3000 / 30)
    .met(TWO.changing("slabs", "DA2", drop_mm=300), limit=3000 / 25)
    .met(BALCONY, element="BL", limit=1500 / 12)
    .at_limit(with_balcony(SQUARE, 1.8))
    .violated(with_balcony(SQUARE, 2), limit=2000 / 12)
    .violated(THIN, value=110, limit=3000 / 25)
    .missing(NO_THICKNESS, lacks="slabs.thickness_mm")
    .missing(THIN.without("beams"), lacks="beams"),
    Cases("TS500-11.2.2", "bending")
    .met(ONE, direction="x", value=STEEL, limit=steel_for(PRESSURE * SPAN**2 / 8, DEPTH))
    .met(TWO, limit=steel_for(PRESSURE * SPAN**2 / 24, DEPTH))
    .met(BALCONY, limit=steel_for(PRESSURE * 1.5**2 / 2, DEPTH))
    .at_limit(loaded(ONE, 8))
    .violated(SPARSE, value=area(8, 250), limit=steel_for(PRESSURE * SPAN**2 / 8, 116))
    .violated(with_balcony(SQUARE, 2), limit=steel_for(PRESSURE * 2**2 / 2, DEPTH))
    .violated(BALCONY.changing("slabs", "BL", top_east="0"), value=0)
    .missing(slabs(ONE, g_kpa=None), lacks="slabs.g_kpa")
    # An analysis may relieve a simple span, but no cantilever, and no span below its fixed-end moment.
    .spares(with_moments(SPARSE), element="DA1")
    .violated(with_moments(with_balcony(SQUARE, 2, drop_mm=100)), element="BL")
    .violated(with_moments(TOO_LIGHT), limit=steel_for(PRESSURE * SPAN**2 / 24, 117.5)),
    Cases("TS500-11.2.2", "span-moment")
    .not_applicable(loaded(THREE, 10.99, span=SPAN + 0.15))
    .asked(loaded(THREE, 11.01, span=SPAN + 0.15), element="DA1")
    .asked(loaded(THREE, 15.01, span=SPAN + 0.15), element="DA2")
    .spares(loaded(THREE, 14.99, span=SPAN + 0.15), element="DA2")
    .not_applicable(loaded(ONE, 7.99, span=SPAN + 0.15))
    .asked(loaded(ONE, 8.01, span=SPAN + 0.15))
    .not_applicable(with_moments(loaded(THREE, 11.01, span=SPAN + 0.15)))
    .not_applicable(slabs(TWO_WAY, bars_x="Ø10/300"))
    # A violation is not asked about as well.
    .not_applicable(TOO_LIGHT),
    Cases("TS500-11.2.2", "outer-support")
    .met(LIGHT_TOP, value=area(8, 200), limit=STEEL / 2)
    .at_limit(HALF_BENT, value=area(10, 300))
    .violated(BARE_TOP, value=0, limit=STEEL / 2)
    .missing(UNKNOWN_TOP, lacks="slabs.bars_x")
    .spares(LIGHT_TOP, element="DA1", location="east edge")
    .not_applicable(slabs(SQUARE, top_west="0"))
    # An edge with no listed beam is left to the one finding that the beams are missing.
    .spares(slabs(BEAMS_UNLISTED, top_south="0"), element="DA1", location="south edge"),
    Cases("TS500-11.2.2", "outer-support-on-drawings")
    .asked(ONE)
    .not_applicable(HALF_BENT)
    .asked(MIXED, says=f"up to {STEEL / 2:.1f} mm²/m"),
    Cases("TS500-11.2.2", "inner-support")
    .met(LIGHT_TOP, value=area(8, 200), limit=0.002 * 1000 * DEPTH)
    .met(slabs(TWO, bent_x="Ø10/300"), value=2 * area(10, 300), limit=steel_for(PRESSURE * SPAN**2 / 8, DEPTH))
    .met(slabs(THREE, bent_x="Ø10/300"), limit=steel_for(PRESSURE * SPAN**2 / 9, DEPTH))
    .at_limit(TWO.changing("slabs", "DA1", top_east=bars_of(0.002 * 1000 * DEPTH)))
    .violated(BARE_TOP, value=0)
    .missing(UNKNOWN_TOP, lacks="slabs.thickness_mm")
    .not_applicable(slabs(TWO_WAY, top_east="0"))
    .not_applicable(slabs(END_TO_END, top_north="0")),
    Cases("TS500-11.2.2", "inner-support-on-drawings").asked(TWO).not_applicable(LIGHT_TOP),
    Cases("TS500-11.2.2", "support-moment")
    .not_applicable(with_top(TWO, 7.99))
    .asked(with_top(TWO, 8.01))
    .not_applicable(with_top(THREE, 8.99))
    .asked(with_top(THREE, 9.01))
    .not_applicable(with_moments(with_top(TWO, 8.01)))
    .not_applicable(slabs(TWO_WAY, top_east="Ø8/200"))
    # Bent-up bars alone may not be all, and bars below the least ratio are a violation.
    .not_applicable(slabs(TWO, bent_x="Ø8/400"))
    .not_applicable(BARE_TOP),
    Cases("TS500-11.2.3", "main-ratio")
    .met(ONE, direction="x", value=STEEL / 1000 / DEPTH, limit=0.002)
    .met(ONE.declaring(steel="S220"), limit=0.003)
    .at_limit(slabs(ONE, bars_x=bars_of(0.002 * 1000 * DEPTH)))
    .violated(SPARSE, value=area(8, 250) / 1000 / 116)
    .missing(NO_BARS, lacks="slabs.bars_x"),
    Cases("TS500-11.2.3", "main-spacing")
    .met(HALF_BENT, value=150, limit=200)
    .at_limit(WIDEST)
    .violated(THIN, value=180, limit=1.5 * 110)
    .violated(BALCONY.changing("slabs", "BL", top_east="0"))
    .missing(NO_BARS, lacks="slabs.bars_x"),
    Cases("TS500-11.2.3", "straight-bars")
    .met(slabs(TWO, bars_x="Ø8/300", bent_x="Ø10/300"), value=area(8, 300), limit=(area(8, 300) + area(10, 300)) / 3)
    .at_limit(HALF_BENT)
    .asked(slabs(ONE, bars_x="Ø8/300", bent_x="Ø10/300"), limit=(area(8, 300) + area(10, 300)) / 2)
    .missing(slabs(HALF_BENT, bars_x=None), lacks="slabs.bars_x")
    .not_applicable(ONE)
    .not_applicable(slabs(ONE, bent_y="Ø10/300"))
    .not_applicable(slabs(TWO_WAY, bent_x="Ø10/300")),
    Cases("TS500-11.2.3", "distribution")
    .met(BALCONY, direction="y", limit=STEEL / 5)
    .at_limit(slabs(ONE, bars_x="Ø10/60", bars_y="Ø10/300"))
    .violated(slabs(SPARSE, bars_x="Ø12/150"), value=area(6, 330), limit=area(12, 150) / 5)
    .missing(NO_BARS, lacks="slabs.bars_y")
    .not_applicable(SQUARE),
    Cases("TS500-11.2.3", "distribution-spacing")
    .met(ONE, direction="y", value=180, limit=300)
    .at_limit(WIDEST)
    .violated(SPARSE, value=330)
    .missing(NO_BARS, lacks="slabs.bars_y"),
    Cases("TS500-11.2.3", "short-edge")
    .met(LIGHT_TOP, value=area(10, 200), limit=0.6 * STEEL)
    .at_limit(slabs(SPARSE, top_south="Ø8/300"))
    .violated(slabs(SPARSE, top_south="Ø8/300").declaring(steel="S220"), limit=area(8, 200))
    .met(slabs(SPARSE, top_south="Ø8/350").declaring(steel="B500C"), limit=0.6 * area(8, 250))
    .violated(BARE_TOP)
    .missing(UNKNOWN_TOP, lacks="slabs.bars_x"),
    Cases("TS500-11.2.3", "short-edge-on-drawings").asked(ONE).not_applicable(LIGHT_TOP),
    Cases("TS500-11.2.3", "short-edge-reach").asked(ONE).not_applicable(BALCONY).not_applicable(TWO_EDGES),
]


@each_of(CASES)
def test_case(case):
    case.run()
