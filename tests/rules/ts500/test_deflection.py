"""13.2. The arithmetic is in N and mm, for C30 and the sections of tests/buildings.py."""

from math import pi

from tests.buildings import ends, grid
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of

E, FCTD, D, BAR = 32_000, 1.9 / 1.5, 500 - 30 - 10 - 8, pi * 16**2 / 4
CREEP = 2 / (1 + 50 * 3 * BAR / (300 * D))


def solve(rising, target, high):
    low = 0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < target else (low, middle)
    return low


def neutral_axis(steel, overhang=0, flange=150):
    """Of the cracked 300 × 500 beam, where the concrete's first moment equals that of the bars."""

    def unbalanced(c):
        return ((300 + overhang) * c**2 - overhang * max(c - flange, 0) ** 2) / 2 - 200_000 / E * steel * (D - c)

    return solve(unbalanced, 0, D)


def effective(knm, overhang, hogging=False, flange=150):
    """Of the 300 × 500 beam, with 3Ø16 in the span and 5Ø16 over a support."""
    parts = [(300, 500), (overhang, flange)]
    centroid = sum(b * h * h / 2 for b, h in parts) / sum(b * h for b, h in parts)
    gross = sum(b * h**3 / 12 + b * h * (h / 2 - centroid) ** 2 for b, h in parts)
    cracking = 2.5 * FCTD * gross / (centroid if hogging else 500 - centroid)
    steel, outer = (5 * BAR, 0) if hogging else (3 * BAR, overhang)
    axis = neutral_axis(steel, outer, flange)
    concrete = ((300 + outer) * axis**3 - outer * max(axis - flange, 0) ** 3) / 3
    share = min(cracking / (knm * 1e6), 1) ** 3
    return share * gross + (1 - share) * (concrete + 200_000 / E * steel * (D - axis) ** 2)


def simple(knm, length=6000, factor=5 / 48, overhang=650):
    """Beam A1-A2 of one bay: its flange is a tenth of 6.5 m, on one side."""
    return factor * knm * 1e6 * length**2 / (E * effective(knm, overhang))


def live(dead, added, **how):
    return simple(dead + added, **how) - simple(dead, **how)


def total(dead, added, **how):
    return simple(dead + added, **how) + CREEP * simple(dead, **how)


def bent(building, dead, added, name="A1-A2"):
    for case, moment in (("G", dead), ("Q", added)):
        building = loading(building, "beam_forces", case, name, m_1_knm=0, m_mid_knm=moment, m_2_knm=0)
    return building


BAY = grid(xs=(0, 6.5), ys=(0, 5))
LONG = analysed(BAY).declaring(forces_at="faces")
LIGHT, HEAVY = bent(LONG, 60, 20), bent(LONG, 60, 160)
SENSITIVE = LIGHT.declaring(partitions="sensitive")
UNLOADED = BAY.declaring(method="general")
FLOOR, ROOF = {"element": "A1-A2", "storey": "Z"}, {"element": "A1-A2", "storey": "1"}

ROW = grid(xs=(0, 6, 13.5, 19.5), ys=(0, 4.2), storeys="Z").changing("slabs", thickness_mm=168)
WITH_ARM = grid(xs=(0, 5), ys=(0, 5), storeys="Z").adding("beams", "ARM", **ends(5, 0, 8, 0))
UNHELD = grid(xs=(0, 5), ys=(0, 5), storeys="Z").without("columns")


def with_joist(dead, added):
    """A beam rests on the middle of A1-A2, and leaves it the same flange."""
    return bent(analysed(BAY.adding("beams", "JOIST", **ends(3.25, 0, 3.25, 5))), dead, added).declaring(
        forces_at="faces"
    )


def under_one_load(deflection, dead, limit):
    """The live moment at which the beam would just reach the limit if all its load stood at mid-span."""
    return solve(lambda added: deflection(dead, added, factor=1 / 12), limit, 500)


OPEN_LIVE, OPEN_TOTAL = under_one_load(live, 60, 6000 / 360), under_one_load(total, 50, 6000 / 480)


def under_partitions(added):
    return with_joist(50, added).declaring(partitions="sensitive")


def strips(thickness, **cells):
    """One-way slabs of 3 m: two end spans and an interior one."""
    return grid(xs=(0, 3, 6, 9), ys=(0, 7), storeys="Z").changing("slabs", thickness_mm=thickness, **cells)


STRIPS = strips(110)
RIBBED = strips(160, kind="ribbed", rib_direction="x", topping_mm=70)
BALCONY = grid(xs=(0, 5), ys=(0, 5)).adding("slabs", "BD", kind="cantilever", **ends(5, 0, 6.65, 5))
RIBBED_BALCONY = BALCONY.changing("slabs", "BD", kind="ribbed", rib_direction="x", topping_mm=70, thickness_mm=1650 / 8)
FLAT = grid(xs=(0, 5), ys=(0, 5), storeys="Z").changing("slabs", kind="flat", thickness_mm=250)

CASES = [
    Cases("TS500-13.2.1", "beam")
    .met(ROW, element="A1-B1", value=500, limit=4200 / 10)
    .at_limit(ROW, element="A1-A2", limit=6000 / 12)
    .at_limit(ROW, element="A2-A3", limit=7500 / 15)
    .at_limit(WITH_ARM.changing("beams", "ARM", h_mm=600), element="ARM", limit=3000 / 5)
    .at_limit(WITH_ARM, element="A1-A2", limit=5000 / 10)
    # A wall in line holds the end as a further span would.
    .met(grid(xs=(0, 5, 10), ys=(0, 5), storeys="Z", walls="A1-A2"), element="A2-A3", limit=5000 / 12)
    .not_applicable(WITH_ARM, element="ARM")
    .not_applicable(SENSITIVE)
    .missing(UNHELD)
    .never("violated", because="A thinner beam is not excused, which is no violation."),
    Cases("TS500-13.2.1", "slab")
    .at_limit(ROW, limit=4200 / 25)
    .met(grid(storeys="Z").changing("slabs", thickness_mm=170), limit=5000 / 30)
    .met(grid(xs=(0, 4, 8, 12), ys=(0, 5), storeys="Z"), element="DA2", limit=4000 / 35)
    .met(STRIPS, element="DA2", value=110, limit=3000 / 30)
    .not_applicable(STRIPS, element="DA1")
    .at_limit(strips(120), element="DA1", limit=3000 / 25)
    .at_limit(grid(xs=(0, 3), ys=(0, 7), storeys="Z"), limit=3000 / 20)
    .met(RIBBED, element="DA2", limit=3000 / 20)
    .not_applicable(RIBBED, element="DA1")
    .met(RIBBED.changing("slabs", thickness_mm=300), element="DA1", limit=3000 / 18)
    .met(BALCONY.changing("slabs", thickness_mm=200), element="BD", limit=1650 / 10)
    .at_limit(RIBBED_BALCONY, element="BD", limit=1650 / 8)
    .spares(FLAT, element="DA1")
    .not_applicable(ROW.declaring(partitions="sensitive"))
    .missing(ROW.changing("slabs", thickness_mm=None), lacks="slabs.thickness_mm")
    .never("violated", because="A thinner slab is not excused, which is no violation."),
    Cases("TS500-13.2.1", "partitions").asked(ROW).not_applicable(SENSITIVE),
    Cases("TS500-13.2.4", "floor")
    .met(LIGHT, **FLOOR, value=live(60, 20), limit=6000 / 360)
    .met(LIGHT.declaring(forces_at="nodes"), **FLOOR, value=live(60, 20, length=6500), limit=6000 / 360)
    .met(LIGHT.declaring(forces_at=None), **FLOOR)
    .at_limit(bent(LONG, 60, solve(lambda q: live(60, q), 6000 / 360, 500)), **FLOOR)
    .violated(HEAVY, **FLOOR, value=live(60, 160))
    # Without a point load the shape is not in doubt; with one, only a load at mid-span could still do.
    .violated(bent(LONG, 60, 90), **FLOOR, value=live(60, 90))
    .violated(with_joist(60, OPEN_LIVE + 0.1), **FLOOR)
    .spares(with_joist(60, OPEN_LIVE - 0.1), **FLOOR)
    .met(with_joist(60, 20), **FLOOR, value=live(60, 20))
    .spares(LIGHT, **ROOF)
    .spares(LIGHT, element="A1-B1")
    .missing(bent(LONG, 60, 75).declaring(forces_at=None), **FLOOR, lacks="building.forces_at")
    .missing(HEAVY.changing("beams", bottom_mid=None), **FLOOR, lacks="beams.bottom_mid")
    .missing(UNLOADED, **FLOOR, lacks="beam_forces"),
    Cases("TS500-13.2.4", "roof")
    .met(LIGHT, **ROOF, value=live(60, 20), limit=6000 / 180)
    .at_limit(bent(LONG, 60, solve(lambda q: live(60, q), 6000 / 180, 500)), **ROOF)
    .asked(HEAVY, **ROOF)
    .spares(LIGHT, **FLOOR)
    .spares(LIGHT, element="A1-B1")
    .missing(UNLOADED, **ROOF, lacks="beam_forces"),
    Cases("TS500-13.2.4", "sensitive")
    .met(bent(SENSITIVE, 50, 10), element="A1-A2", value=total(50, 10), limit=6000 / 480)
    .at_limit(bent(SENSITIVE, 50, solve(lambda q: total(50, q), 6000 / 480, 500)), element="A1-A2")
    .violated(bent(SENSITIVE, 70, 30), element="A1-A2", value=total(70, 30))
    .violated(under_partitions(OPEN_TOTAL + 0.1), element="A1-A2")
    .spares(under_partitions(OPEN_TOTAL - 0.1), element="A1-A2")
    .met(under_partitions(10), element="A1-A2", value=total(50, 10))
    .spares(LIGHT, element="A1-A2")
    .missing(UNLOADED.declaring(partitions="sensitive"), lacks="beam_forces"),
    Cases("TS500-13.2.4", "tolerant")
    .met(LIGHT, element="A1-A2", value=total(60, 20), limit=6000 / 240)
    .at_limit(bent(LONG, 60, solve(lambda q: total(60, q), 6000 / 240, 500)), element="A1-A2")
    .asked(HEAVY, element="A1-A2")
    .spares(LIGHT, element="A1-B1")
    .spares(SENSITIVE, element="A1-A2")
    .spares(LIGHT.declaring(partitions="none"), element="A1-A2")
    .missing(UNLOADED, element="A1-A2", lacks="beam_forces"),
    Cases("TS500-13.2.4", "point-loads")
    .asked(with_joist(60, 90), **FLOOR)
    .asked(under_partitions(OPEN_TOTAL - 0.1), element="A1-A2")
    .spares(with_joist(60, 90), **ROOF)
    .spares(with_joist(50, OPEN_TOTAL - 0.1), element="A1-A2")
    .spares(under_partitions(10), element="A1-A2"),
    Cases("TS500-13.2.4", "other-slabs")
    .asked(RIBBED, element="DA1")
    .asked(FLAT)
    .spares(RIBBED, element="DA2")
    .spares(STRIPS, element="DA1"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_result_that_the_shape_of_the_load_decides_is_neither_passed_nor_failed():
    assert live(60, 90, factor=4 / 48) < 6000 / 360 < live(60, 90)
    found = with_joist(60, 90).audit("TS500-13.2.4").findings
    assert found.query("check == 'floor' and element == 'A1-A2'").empty
