"""Slabs under the designer's own moments."""

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.slabs import area, floor, moment_of, steel_for, with_moments

TOPS = dict.fromkeys(("top_west", "top_east", "top_south", "top_north"), "Ø10/200")
STEEL, TOP = area(10, 180), area(10, 200)


def analysed(xs=(0, 4), ys=(0, 6), **cells):
    return with_moments(floor(xs, ys), **TOPS | cells)


def over_middle(moment, **cells):
    return analysed((0, 4, 8)).changing("slabs", "DA1", m_east_knm=moment, **cells)


def at_west(bars):
    return analysed(m_west_knm=10, top_west=bars)


def on_three_edges(deflection, **cells):
    return analysed(deflection_mm=deflection, **cells).without("beams", "A1-B1").declaring(partitions="none")


MIDDLE = {"element": "DA1", "location": "east edge"}
NO_TOP = {"top_west": "0", "top_east": "0"}
MESH_BEYOND = over_middle(10, **NO_TOP).changing("slabs", "DA2", **NO_TOP, top_x="Ø10/200")
RIBBED = {"kind": "ribbed", "topping_mm": 70, "rib_direction": "x"}
NO_MOMENTS = floor((0, 4), (0, 6)).declaring(method="general")
DIVIDED = analysed((0, 8), m_east_knm=10).adding("beams", "K", **ends(4, 0, 4, 6))
ANALYSED_BELOW = with_moments(grid((0, 4), (0, 6))).changing("slabs", storey="1", mx_knm=None)
# On a roof, live load may deflect it by ℓ/180; q is 2 of 7 kN/m². The free edge is at the beam's axis.
MOST_DEFLECTION = 3850 / 180 * 7 / 2

CASES = [
    Cases("TS500-7.1", "slab-span")
    .met(analysed(), direction="x", value=STEEL, limit=steel_for(8, 115))
    .met(analysed(), direction="y", limit=steel_for(4, 105))
    .met(analysed(d_mm=112), direction="y", limit=steel_for(4, 112))
    .met(analysed(d_mm=140), direction="x", limit=steel_for(8, 115))
    .at_limit(analysed(mx_knm=moment_of(STEEL, 115)), direction="x")
    .violated(analysed(mx_knm=20), direction="x")
    .missing(analysed(bars_x=None), direction="x", lacks="slabs.bars_x")
    .met(analysed(kind="flat"), direction="x", limit=steel_for(8, 115))
    .spares(analysed(my_knm=0), element="DA1", direction="y")
    .not_applicable(analysed(**RIBBED))
    .not_applicable(NO_MOMENTS),
    Cases("TS500-7.1", "slab-inner-layer")
    .asked(analysed(d_mm=115, my_knm=moment_of(STEEL, 110)), direction="y")
    .not_applicable(analysed(d_mm=115))
    # Bars that miss even the given depth are a violation.
    .not_applicable(analysed(d_mm=115, my_knm=moment_of(STEEL, 116)))
    .not_applicable(analysed(d_mm=115, my_knm=moment_of(STEEL, 110), **RIBBED))
    .not_applicable(analysed(bars_y=None)),
    Cases("TS500-7.1", "slab-support")
    .met(over_middle(10), **MIDDLE, value=TOP, limit=steel_for(10, 115))
    .met(over_middle(20, top_x="Ø10/200"), **MIDDLE, value=2 * TOP)
    .at_limit(over_middle(moment_of(TOP, 115)), **MIDDLE)
    .violated(over_middle(20), **MIDDLE)
    .missing(over_middle(10).declaring(steel=None), **MIDDLE, lacks="building.steel")
    .violated(at_west("0"), location="west edge", value=0)
    .violated(at_west("Ø8/300").without("beams", "A1-B1"), location="west edge", value=area(8, 300))
    .spares(MESH_BEYOND, **MIDDLE)
    .spares(over_middle(10), element="DA1", location="west edge")
    # The moment of a row is at its own edge, not over a beam within it.
    .met(DIVIDED, location="panel 2, east edge", limit=steel_for(10, 115))
    .spares(DIVIDED, element="DA1", location="panel 1, east edge")
    .not_applicable(over_middle(10, **RIBBED))
    .not_applicable(NO_MOMENTS.changing("slabs", **TOPS)),
    Cases("TS500-7.1", "slab-support-bars")
    .asked(MESH_BEYOND, **MIDDLE)
    .not_applicable(over_middle(10))
    .asked(at_west(None), location="west edge")
    # With no beam and no top bars, the moment may be one that stretches the bottom.
    .asked(at_west("0").without("beams", "A1-B1"), location="west edge")
    .not_applicable(NO_MOMENTS),
    Cases("TS500-7.1", "slab-snow")
    .asked(analysed().declaring(snow_kpa=None))
    .not_applicable(analysed())
    .not_applicable(ANALYSED_BELOW.declaring(snow_kpa=None)),
    Cases("TS500-11.2.1", "irregular-deflection")
    .met(on_three_edges(0.99 * MOST_DEFLECTION))
    .asked(on_three_edges(1.01 * MOST_DEFLECTION))
    .missing(on_three_edges(1, q_kpa=None).changing("storeys", q_kpa=None))
    .not_applicable(analysed(deflection_mm=5)),
    Cases("TS500-11.2.2", "span-analysis")
    .asked(analysed((0, 3.3), (0, 7), bars_x="Ø8/200"))
    .not_applicable(analysed((0, 3.3), (0, 7)))
    .not_applicable(analysed((0, 3.3), (0, 7), bars_y="Ø8/300")),
    Cases("TS500-11.4.3", "span-analysis")
    .asked(analysed(bars_x="Ø8/200"), direction="x")
    .not_applicable(analysed())
    .not_applicable(floor((0, 4), (0, 6), bars_x="Ø8/200"))
    .not_applicable(analysed((0, 3.3), (0, 7), bars_x="Ø8/200")),
    Cases("TS500-11.4.3", "support-analysis")
    .asked(over_middle(5, top_east="Ø8/250").changing("slabs", "DA2", top_west="Ø8/250"), **MIDDLE)
    .not_applicable(over_middle(10))
    # Below half the designer's span moment they are a violation, and that is all that an outer edge must take.
    .not_applicable(analysed((0, 4, 8), **NO_TOP))
    .not_applicable(analysed(top_west="Ø6/250"))
    # Added bars may be unlisted.
    .not_applicable(analysed((0, 4, 8), top_west=None, top_east=None, bent_x="Ø8/400"))
    .not_applicable(analysed((0, 3.3, 6.6), (0, 7), mx_knm=2, top_west="Ø5/300", top_east="Ø5/300")),
]


@each_of(CASES)
def test_case(case):
    case.run()
