"""13.2. The arithmetic is in N and mm, for C30 and the sections of tests/buildings.py."""

from math import pi

import pytest
from pytest import approx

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


def effective(knm, overhang, hogging=False, flange=150):
    """Of the 300 × 500 beam, with 3Ø16 in the span and 5Ø16 over a support."""
    parts = [(300, 500), (overhang, flange)]
    centroid = sum(b * h * h / 2 for b, h in parts) / sum(b * h for b, h in parts)
    gross = sum(b * h**3 / 12 + b * h * (h / 2 - centroid) ** 2 for b, h in parts)
    cracking = 2.5 * FCTD * gross / (centroid if hogging else 500 - centroid)
    steel, width, outer = 200_000 / E * BAR * (5 if hogging else 3), 300, 0 if hogging else overhang

    def about_axis(c, power):
        return ((width + outer) * c**power - outer * max(c - flange, 0) ** power) / power

    axis = solve(lambda c: about_axis(c, 2) - steel * (D - c), 0, D)
    share = min(cracking / (knm * 1e6), 1) ** 3
    return share * gross + (1 - share) * (about_axis(axis, 3) + steel * (D - axis) ** 2)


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


def immediate(building, element):
    """Under G, and under G + Q."""
    found = building.audit("TS500-13.2.2").quantities
    return list(found.query("symbol == 'δ_i' and element == @element and storey == 'Z'")["value"])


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


def strips(thickness, **cells):
    """One-way slabs of 3 m: two end spans and an interior one."""
    return grid(xs=(0, 3, 6, 9), ys=(0, 7), storeys="Z").changing("slabs", thickness_mm=thickness, **cells)


STRIPS = strips(110)
RIBBED = strips(160, kind="ribbed", rib_direction="x", topping_mm=70)
BALCONY = grid(xs=(0, 5), ys=(0, 5)).adding("slabs", "BD", kind="cantilever", **ends(5, 0, 6.65, 5))
FLAT = grid(xs=(0, 5), ys=(0, 5), storeys="Z").changing("slabs", kind="flat", thickness_mm=250)

CASES = [
    Cases("TS500-13.2.1", "beam")
    .met(ROW, element="A1-B1", value=500, limit=4200 / 10)
    .at_limit(ROW, element="A1-A2", limit=6000 / 12)
    .at_limit(ROW, element="A2-A3", limit=7500 / 15)
    .at_limit(WITH_ARM.changing("beams", "ARM", h_mm=600), element="ARM", limit=3000 / 5)
    .at_limit(WITH_ARM, element="A1-A2", limit=5000 / 10)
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
    .violated(with_joist(60, 160), **FLOOR)
    .missing(bent(LONG, 60, 75).declaring(forces_at=None), **FLOOR, lacks="building.forces_at")
    .missing(HEAVY.changing("beams", bottom_mid=None), **FLOOR, lacks="beams.bottom_mid")
    .missing(UNLOADED, **FLOOR, lacks="beam_forces"),
    Cases("TS500-13.2.4", "roof")
    .met(LIGHT, **ROOF, value=live(60, 20), limit=6000 / 180)
    .at_limit(bent(LONG, 60, solve(lambda q: live(60, q), 6000 / 180, 500)), **ROOF)
    .asked(HEAVY, **ROOF)
    .missing(UNLOADED, **ROOF, lacks="beam_forces"),
    Cases("TS500-13.2.4", "sensitive")
    .met(bent(SENSITIVE, 50, 10), element="A1-A2", value=total(50, 10), limit=6000 / 480)
    .at_limit(bent(SENSITIVE, 50, solve(lambda q: total(50, q), 6000 / 480, 500)), element="A1-A2")
    .violated(bent(SENSITIVE, 70, 30), element="A1-A2", value=total(70, 30))
    .missing(UNLOADED.declaring(partitions="sensitive"), lacks="beam_forces"),
    Cases("TS500-13.2.4", "tolerant")
    .met(LIGHT, element="A1-A2", value=total(60, 20), limit=6000 / 240)
    .at_limit(bent(LONG, 60, solve(lambda q: total(60, q), 6000 / 240, 500)), element="A1-A2")
    .asked(HEAVY, element="A1-A2")
    .missing(UNLOADED, element="A1-A2", lacks="beam_forces"),
    Cases("TS500-13.2.4", "point-loads")
    .asked(with_joist(60, 90), **FLOOR)
    .asked(with_joist(60, 40).declaring(partitions="sensitive"), **FLOOR),
    Cases("TS500-13.2.4", "plate")
    .met(STRIPS, element="DA1")
    .met(BALCONY, element="BD")
    .asked(strips(80, g_kpa=7), element="DA1")
    .met(strips(80, g_kpa=7).declaring(partitions="none"), element="DA1")
    .missing(strips(80, g_kpa=None), element="DA1", lacks="slabs.g_kpa"),
    Cases("TS500-13.2.4", "other-slabs").asked(RIBBED, element="DA1").asked(FLAT),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_result_that_the_shape_of_the_load_decides_is_neither_passed_nor_failed():
    assert live(60, 90, factor=4 / 48) < 6000 / 360 < live(60, 90)
    found = with_joist(60, 90).audit("TS500-13.2.4").findings
    assert found.query("check == 'floor' and element == 'A1-A2'").empty


def test_total_deflection_adds_the_creep_of_the_dead_load():
    found = LIGHT.audit("TS500-13.2.3").quantities.query("element == 'A1-A2' and storey == 'Z'")
    values = dict(zip(found["equation"], found["value"], strict=True))
    assert [values["13.4"], values["13.3"]] == approx([CREEP, total(60, 20)])


def test_a_single_span_takes_no_stiffness_from_its_uncracked_ends():
    assert immediate(LIGHT, "A1-A2") == approx([simple(60), simple(80)])


@pytest.mark.parametrize(("kind", "outer"), [(None, 30), ("secondary", 0)])
def test_an_end_span_takes_the_mean_with_the_supports_that_are_no_hinges(kind, outer):
    building = analysed(grid(xs=(0, 6.5, 13), ys=(0, 5), storeys="Z").changing("beams", "A1-A2", kind=kind))
    building = loading(building, "beam_forces", "G", m_1_knm=-outer, m_mid_knm=70, m_2_knm=-110)
    span, inner = effective(70, 520), effective(110, 520, hogging=True)
    inertia = 0.5 * span + 0.25 * inner + 0.25 * (effective(outer, 520, hogging=True) if outer else span)
    found = immediate(building.declaring(forces_at="faces"), "A1-A2")[0]
    assert found == approx(5 / 48 * (70 - 0.1 * (outer + 110)) * 1e6 * 6000**2 / (E * inertia))


def test_the_simplified_method_takes_the_moments_of_its_table():
    def deflection(kpa):
        load = kpa * 4.7 / 3 * (1.5 - 0.5 * (4.7 / 6.2) ** 2) + 25 * 0.3 * 0.5
        span, support = load * 6**2 / 14, load * 6**2 / 16
        return 5 / 48 * (span - 0.2 * support) * 1e6 * 6000**2 / (E * effective(span, 650))

    assert immediate(BAY, "A1-A2") == approx([deflection(5), deflection(5 + 2)])


def test_a_cantilever_takes_its_moment_from_statics():
    moment = (25 * 0.3 * 0.5 + 12) * 2.75**2 / 2
    expected = moment * 1e6 * 2750**2 / (4 * E * effective(moment, 0, hogging=True))
    assert immediate(WITH_ARM.changing("beams", "ARM", wall_load_kn_m=12), "ARM") == approx([expected] * 2)


def test_a_plate_bends_as_a_strip():
    moment, gross = (5 + 2) * 1500**2 / 2, 1000 * 150**3 / 12
    assert moment < 2.5 * FCTD * gross / 75
    assert immediate(BALCONY, "BD") == approx([moment * 1500**2 / (4 * E * gross)])
