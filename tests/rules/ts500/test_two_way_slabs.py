import pytest

from tests.buildings import ends, grid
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
from tests.values import Values
from ts500 import flat_slabs


def slabs(building, **cells):
    return building.changing("slabs", **cells)


def thickness(span, aspect, continuity):
    return span / (15 + 20 / aspect) * (1 - continuity / 4)


def need(factor, depth=115, span=3.7):
    return steel_for(factor * PRESSURE * span**2, depth)


ONE, TWO = floor((0, 4), (0, 6)), floor((0, 4, 8), (0, 6))
STEEL, ALONE, LONG_SHARE = area(10, 180), thickness(3700, 1.5, 0), 5.7 / (2 * (3.7 + 5.7))
NO_THICKNESS, NO_BARS = slabs(ONE, thickness_mm=None), slabs(ONE, bars_x=None, bars_y=None)
SPARSE = slabs(ONE, bars_x="Ø8/300", bars_y="Ø6/300")
BALCONY = with_balcony(ONE, length=6)
THREE_EDGES = ONE.without("beams", "A1-B1")
BENT = slabs(ONE, bars_x="Ø10/300", bent_x="Ø10/300", bars_y="Ø10/400", bent_y="Ø10/400")
# Beside a square of 6 m, whose three discontinuous edges give it 0.058.
UNEVEN = floor((0, 4, 10), (0, 6))
ONE_WAY = floor((0, 3.3), (0, 7))
WALLED = grid((0, 4), (0, 6), "Z", "A1-B1 A2-B2 A1-A2 B1-B2")
SHARED = {"element": "DA1", "location": "east edge"}


def over_support(building, bars):
    return building.changing("slabs", "DA1", top_east=bars)


FLAT = floor((0, 5, 10, 15), (0, 6.5), kind="flat", thickness_mm=250, g_kpa=7, bars_x="Ø14/150", bars_y="Ø14/150")
FLAT = FLAT.without("beams")
SMALL_FLAT = floor((0, 4), (0, 4), kind="flat", thickness_mm=180).without("beams")
# One row for the whole floor, which is longer the way that its bays are shorter.
WHOLE_FLAT = FLAT.without("slabs", "DA2 DA3").changing("slabs", x2_m=15, bars_x="Ø14/220", bars_y="Ø14/220")
LANDING = ONE.adding("slabs", "L", kind="flat", **ends(-1.2, 2, 0, 4))
FLAT_PRESSURE, FLAT_DEPTH = 1.4 * 7 + 1.6 * 2, 250 - 30 - 14
# Along the edge a strip carries half the bay and half a column, and its column strip is ℓ/4 and half a column wide.
STATIC, STRIP = FLAT_PRESSURE * (6.5 / 2 + 0.25) * 4.5**2 / 8, 5 / 4 + 0.25
END_SPAN = {"element": "DA1", "location": "A1–A2"}
END_NEED = steel_for(0.6 * 0.5 * STATIC / STRIP, FLAT_DEPTH)

# Without B2, the line of 10 m from B1 to B3 rests on that of 6 m from A2 to C2.
CROSSED = floor((0, 5, 10), (0, 3, 6), kind="flat", thickness_mm=250).without("beams").without("columns", "B2")
THICK_CROSSED = slabs(CROSSED, thickness_mm=320)


def with_ratios(x, y):
    """Of Ø6 bars, taken at the depth of the outer layer."""
    return slabs(THREE_EDGES, bars_x=bars_of(x * 1000 * 117, 6), bars_y=bars_of(y * 1000 * 117, 6))


def with_light_main(ratio):
    """The bars along x are too far apart to be the main ones, and those along y too few for a one-way plate."""
    return slabs(THREE_EDGES, bars_x="Ø10/220", bars_y=bars_of(ratio * 1000 * 117, 6))


CASES = [
    Cases("TS500-11.4.2", "thickness")
    .met(ONE, value=150, limit=ALONE)
    .met(TWO, limit=thickness(3700, 1.5, LONG_SHARE))
    .met(TWO.changing("slabs", "DA2", kind="opening"), limit=ALONE)
    .met(TWO.changing("slabs", "DA2", drop_mm=300), limit=ALONE)
    .met(BALCONY, limit=thickness(3700, 1.5, LONG_SHARE))
    .met(grid((0, 4), (0, 6), "Z", "A1-B1 A2-B2"), limit=ALONE)
    .met(floor((0, 2, 6.8, 8.8), (0, 2, 9.2, 11.2), thickness_mm=120), element="DB2", limit=119.12)
    .at_limit(floor((0, 2.5), (0, 2.5), thickness_mm=80))
    .violated(slabs(ONE, thickness_mm=130), limit=ALONE)
    .missing(NO_THICKNESS, lacks="slabs.thickness_mm")
    # Whatever the unlisted beams add, no more than the whole perimeter is continuous.
    .violated(slabs(WALLED, thickness_mm=90), element="DA1", limit=thickness(3700, 1.5, 1)),
    Cases("TS500-11.4.2", "cantilever-edge")
    .asked(slabs(BALCONY, thickness_mm=130))
    .not_applicable(BALCONY)
    # Too thin even with the cantilever, which is a violation.
    .not_applicable(slabs(BALCONY, thickness_mm=115))
    .not_applicable(slabs(with_balcony(ONE_WAY, length=7), thickness_mm=118)),
    Cases("TS500-11.4.2", "flat-thickness")
    .met(FLAT, value=250, limit=6000 / 30)
    .met(slabs(FLAT, drop_panels="yes"), limit=6000 / 35)
    .met(slabs(SMALL_FLAT, drop_panels="yes"), limit=140)
    .at_limit(SMALL_FLAT)
    .violated(slabs(FLAT, thickness_mm=190))
    .violated(slabs(SMALL_FLAT, thickness_mm=170), limit=180)
    .not_applicable(LANDING)
    .missing(slabs(FLAT, thickness_mm=None), lacks="slabs.thickness_mm"),
    Cases("TS500-11.4.2", "flat-without-columns").asked(LANDING).not_applicable(FLAT),
    Cases("TS500-11.4.2", "flat-column")
    .met(FLAT, direction="x", value=500, limit=300)
    .met(FLAT, direction="y", limit=6500 / 20)
    .at_limit(SMALL_FLAT.changing("columns", bx_mm=None, by_mm=None, diameter_mm=300, bars_x=None, bars_y=None))
    .violated(FLAT.changing("columns", bx_mm=300, angle_deg=90), direction="y", value=300)
    .missing(slabs(FLAT, kind=None), element="A1", lacks="slabs.kind"),
    Cases("TS500-11.4.2", "flat-cut-span")
    .asked(CROSSED, element="B1", direction="x")
    .asked(THICK_CROSSED.changing("columns", bx_mm=450), element="B1", direction="x")
    .asked(slabs(FLAT, thickness_mm=190).adding("slabs", "O", kind="opening", **ends(4, 2, 6, 4)), element="A2")
    .not_applicable(THICK_CROSSED)
    .not_applicable(FLAT),
    Cases("TS500-11.4.3", "span")
    .met(ONE, direction="x", value=STEEL, limit=need(0.075))
    .met(ONE, direction="y", limit=need(0.050, 105))
    .met(TWO, direction="x", limit=need(0.064))
    .met(BENT, direction="x", value=2 * area(10, 300))
    .at_limit(slabs(ONE, g_kpa=dead_load_for(moment_of(STEEL, 115) / 0.075 / 3.7**2)), direction="x")
    .violated(SPARSE, direction="x", value=area(8, 300), limit=need(0.075, 116))
    .missing(slabs(ONE, g_kpa=None), lacks="slabs.g_kpa")
    .met(with_moments(ONE), direction="x", limit=need(0.075))
    .spares(with_moments(SPARSE), element="DA1", direction="x")
    .not_applicable(ONE_WAY),
    Cases("TS500-11.4.3", "support")
    .met(BENT, location="west edge", value=area(10, 300), limit=need(0.075 / 2))
    .met(BENT, location="south edge", value=area(10, 400), limit=need(0.050 / 2))
    .met(slabs(TWO, bent_x="Ø10/300"), **SHARED, value=2 * area(10, 300), limit=need(0.085))
    .met(over_support(UNEVEN, "Ø10/200"), element="DA2", limit=need(0.085))
    .at_limit(over_support(TWO, bars_of(need(0.085))))
    .violated(over_support(TWO, "Ø8/200"), value=area(8, 200), limit=need(0.085, 116))
    .violated(over_support(floor((0, 4, 6), (0, 6)), "0"), **SHARED, limit=need(0.064 / 2))
    .violated(slabs(ONE, top_north="0"), location="north edge", value=0)
    .missing(slabs(over_support(TWO, "Ø10/200"), g_kpa=None), **SHARED, lacks="slabs.g_kpa")
    .met(with_moments(TWO, top_east="Ø10/200"), **SHARED, limit=steel_for(8 / 2, 115))
    .not_applicable(slabs(ONE_WAY, top_west="0"))
    # An edge with no listed beam is left to the one finding that the beams are missing.
    .spares(
        grid((0, 4), (0, 6), "Z", "A1-B1 A2-B2").without("beams").changing("slabs", top_south="0"),
        element="DA1",
        location="south edge",
    ),
    Cases("TS500-11.4.3", "support-on-drawings")
    .asked(ONE)
    .not_applicable(BENT)
    .asked(TWO, says=f"up to {need(0.085):.1f} mm²/m")
    .asked(over_support(TWO, "Ø10/200"), says=f"up to {need(0.064 / 2):.1f} mm²/m"),
    Cases("TS500-11.4.3", "support-moment")
    .asked(over_support(UNEVEN, bars_of(0.99 * need(0.058, span=5.7))), element="DA2")
    .not_applicable(over_support(UNEVEN, bars_of(1.01 * need(0.058, span=5.7)))),
    Cases("TS500-11.4.4.2", "span")
    .met(FLAT, **END_SPAN, value=area(14, 150), limit=END_NEED)
    .met(FLAT, element="DA2", location="A2–A3", limit=steel_for(0.6 * 0.35 * STATIC / STRIP, FLAT_DEPTH))
    .at_limit(slabs(FLAT, bars_x=bars_of(END_NEED, 14)), **END_SPAN)
    .asked(slabs(FLAT, bars_x="Ø8/200"), **END_SPAN)
    .missing(slabs(FLAT, g_kpa=None), lacks="slabs.g_kpa"),
    Cases("TS500-11.4.4.2", "supports").asked(FLAT).not_applicable(LANDING),
    Cases("TS500-11.4.4.2", "conditions").asked(FLAT).not_applicable(ONE),
    Cases("TS500-11.4.4.2", "thickness")
    .met(FLAT, value=250, limit=6500 / 30)
    .at_limit(slabs(SMALL_FLAT, thickness_mm=200))
    .asked(SMALL_FLAT, limit=200)
    .missing(slabs(FLAT, thickness_mm=None), lacks="slabs.thickness_mm"),
    Cases("TS500-11.4.5", "ratio")
    .met(ONE, direction="y", value=STEEL / 1000 / 105, limit=0.0015)
    .at_limit(slabs(ONE, bars_x=bars_of(0.0015 * 1000 * 115)), direction="x")
    .violated(SPARSE, direction="y", value=area(6, 300) / 1000 / 109)
    .missing(NO_BARS, direction="x", lacks="slabs.bars_x")
    .not_applicable(ONE_WAY),
    Cases("TS500-11.4.5", "sum")
    .met(ONE, value=STEEL / 1000 * (1 / 115 + 1 / 105), limit=0.0035)
    .met(ONE.declaring(steel="S220"), limit=0.004)
    .at_limit(slabs(ONE, bars_x=bars_of(0.002 * 1000 * 115), bars_y=bars_of(0.0015 * 1000 * 105)))
    .violated(SPARSE)
    .missing(NO_BARS, lacks="slabs.bars_x")
    .not_applicable(ONE_WAY),
    Cases("TS500-11.4.5", "spacing")
    .met(BENT, direction="x", value=150, limit=200)
    .met(BENT, direction="y", value=200, limit=1.5 * 150)
    .met(WHOLE_FLAT, direction="y", limit=250)
    .at_limit(slabs(ONE, thickness_mm=120))
    .violated(WHOLE_FLAT, direction="x", value=220, limit=200)
    .violated(floor((0, 5), (0, 5), bars_x="Ø10/220", bars_y="Ø10/210"), direction="y", limit=200)
    .missing(WHOLE_FLAT.without("columns"), direction="x", lacks="columns")
    .missing(NO_BARS, direction="y", lacks="slabs.bars_y")
    .not_applicable(ONE_WAY),
    Cases("TS500-11.4.5", "irregular")
    .met(THREE_EDGES)
    .violated(slabs(THREE_EDGES, bars_x="Ø10/220", bars_y="Ø10/220"))
    .violated(slabs(THREE_EDGES, bars_y="Ø10/330"))
    .violated(slabs(THREE_EDGES, bars_x="Ø6/200", bars_y="Ø6/200"))
    .met(with_ratios(0.0021, 0.0009))
    .met(with_ratios(0.0009, 0.0023))
    .met(with_ratios(0.0019, 0.0019))
    .violated(with_ratios(0.0018, 0.0009))
    .violated(with_ratios(0.0019, 0.0019).declaring(steel="S220"))
    .violated(slabs(THREE_EDGES, bars_x="Ø14/100", bars_y="Ø6/300"))
    .missing(slabs(THREE_EDGES, bars_x=None), lacks="slabs.bars_x")
    .met(with_light_main(0.00151))
    .violated(with_light_main(0.00149))
    .not_applicable(ONE)
    .not_applicable(FLAT)
    # Only in a cantilever do the bars at the root take the place of its own.
    .violated(slabs(with_ratios(0.0018, 0.0009), top_east="Ø10/150"))
    .violated(slabs(with_ratios(0.0018, 0.0009), kind="cantilever"))
    .not_applicable(slabs(with_ratios(0.0018, 0.0009), kind="cantilever", top_east="Ø10/150")),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_moments_of_a_column_strip():
    static, moment, _ = next(rule for rule in flat_slabs.RULES if rule.id == "TS500-11.4.4.2").defines
    values = Values(FLAT)
    for name, shares in (("DA1", [0.30, 0.6 * 0.50, 0.75 * 0.70]), ("DA2", [0.75 * 0.65, 0.6 * 0.35, 0.75 * 0.65])):
        found = values.of(moment, name)[abs(values.of(static, name) - STATIC) < 1e-6]
        assert found.tolist() == [pytest.approx([share * STATIC / STRIP for share in shares])] * 2


def test_a_flat_slab_does_not_pass_for_want_of_its_columns():
    findings = slabs(FLAT, thickness_mm=190).without("columns").audit("TS500-11.4.2").findings
    assert "pass" not in set(findings["status"])


@pytest.mark.parametrize("building", [BALCONY, UNEVEN, THREE_EDGES, FLAT, floor((0, 3, 6), (0, 7))])
def test_a_floor_with_the_usual_cells_lacks_nothing(building):
    assert "missing_data" not in set(building.audit("TS500-11").findings["status"])
