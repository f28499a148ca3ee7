from cmath import rect
from math import radians

import pytest
from pytest import approx

from tests.buildings import ends
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    ELL,
    FYD,
    SHORT_TEE,
    SLENDER,
    SQUAT,
    TOP,
    VERTICAL_SHARE,
    Z,
    area,
    as_column,
    capacity,
    coupled,
    in_basement,
    in_frame,
    loaded,
    over_two_basements,
    plain,
    pressed,
    ready,
    walls,
    with_legs,
    with_shears,
)

LIGHT, HEAVY = (0.9 - VERTICAL_SHARE) * 500, (1 + VERTICAL_SHARE) * 500 + 100
"""The axial forces of Eq. 4.12 and 4.11."""
SQUAT_FACTOR = 3 / (1 + 6 / 5)
NUMERICAL = "A capacity is found by iteration; the other cases lie half a per cent to either side of it."
SIX = plain("Z 1 2 3 4 5")
CANTILEVER = with_shears(SLENDER, 100, 200, 300, 400)
"""3000, 1800, 900 and 300 kNm at the feet of its storeys."""
DUAL = with_shears(SLENDER, -100, 200, 300, 400)


def axial_strength_cases(rule, ductility):
    def pulled(tension):
        unbent = loaded(pressed(SQUAT.declaring(ductility=ductility), 0), 0, 0)
        return loading(unbent, "column_forces", "EX", n_kn=-tension)

    yielding = (2 * area(14, 20) + area(2, 12) * 3000 / 200) * FYD / 1000
    return (
        Cases(rule, "axial-strength")
        .met(pulled(0.9 * yielding))
        .violated(pulled(1.1 * yielding), value=0)
        .at_limit(pulled(1.1 * yielding), "fail")
        .missing(SQUAT.declaring(ductility=ductility), lacks="column_forces")
    )


def bending_cases(rule, ductility):
    def bent(moment):
        return loaded(SQUAT.declaring(ductility=ductility), 40, moment)

    full = capacity(LIGHT) / SQUAT_FACTOR
    return (
        Cases(rule, "bending")
        .met(bent(0.995 * full), value=0.995 * capacity(LIGHT))
        .violated(bent(1.005 * full))
        .met(bent(1.005 * full).declaring(squat_factor_applied="yes"), value=1.005 * full)
        .missing(SQUAT.declaring(ductility=ductility), lacks="column_forces")
        .missing(ready(bent(1.1 * full)), lacks="column_forces")
        .violated(ready(bent(1.5 * full)))
        .met(ready(bent(1.1 * full)).declaring(squat_factor_applied="yes"), value=1.1 * full)
        .missing(walls(bent(full), boundary_bars=None), lacks="walls.boundary_bars")
        .never("at_limit", because=NUMERICAL)
    )


def framed(building, length=5, **cells):
    """A beam goes on from the wall's end to a column."""
    building = in_frame(building).adding("columns", "S", x_m=12, y_m=5)
    return building.adding("beams", "K", **ends(2 + length, 5, 12, 5), **cells)


def with_strong_beam(share):
    """The beam's top bars alone, at d = 1500 mm, give this share of what Eq. 7.3 allows a wall of 2 m."""
    moment, force_per_mm = share * 2 * capacity(LIGHT, 2000) / 1.2 * 1e6, 0.85 * 20 * 1000
    force = force_per_mm * (1500 - (1500**2 - 2 * moment / force_per_mm) ** 0.5)
    bars = f"{round(force / FYD / area(1, 10))}Ø10"
    cells = {"b_mm": 1000, "h_mm": 1600, "d_mm": 1500, "top_1": bars, "bottom_1": "0"}
    return analysed(framed(plain("Z 1", 2), 2, **cells))


OVER_BASEMENTS = loaded(with_shears(in_basement(over_two_basements(4)), 100, 200, 300, 0, 0), 100, 500, storey="A B")
"""1800 kNm at the ground floor, and 500 kNm in each basement."""


CASES = [
    axial_strength_cases("TBDY-7.6.6.1", "high"),
    bending_cases("TBDY-7.6.6.1", "high")
    .met(CANTILEVER, storey="1", value=3000)
    .met(CANTILEVER, storey="2", value=3000 - 3000 * (6 - 5) / 12)
    .met(CANTILEVER.declaring(ductility="mixed"), **TOP, value=3000 - 3000 * (9 - 5) / 12)
    .met(ready(CANTILEVER), **TOP, value=3000 - 3000 * (9 - 5) / 12)
    .met(loading(DUAL, "column_forces", "EX", "P", "3", mx_top_knm=-120), **TOP, value=2400 - (2400 + 120) * 4 / 12)
    .met(loaded(CANTILEVER, 100, 4000, storey="2"), storey="2", value=4000)
    .violated(walls(with_shears(SLENDER, *[800] * 4), storey="2", boundary_bars="4Ø14"), storey="2")
    .met(in_basement(with_shears(plain("B Z 1 2 3"), 100, 200, 300, 400, -500)), storey="1", value=3000)
    .met(with_shears(in_basement(plain("B Z 1 2 3")), 100, 200, 300, 400, 0), storey="B", value=3000)
    .met(with_shears(walls(SIX, storey="3 4 5", x2_m=5.5), *[100] * 6), storey="4", value=900)
    .met(loaded(plain("Z", 7), 40, 1000), value=2 * 1000)
    .met(loaded(coupled("Z 1"), 40, 1000), element="P", value=1000)
    .not_applicable(SLENDER.declaring(method="simplified"))
    .not_applicable(CANTILEVER.declaring(ductility="limited")),
    Cases("TBDY-7.6.6.2", "strong-wall")
    .met(with_strong_beam(0.99), **Z)
    .violated(with_strong_beam(1.01), **Z)
    .met(framed(SLENDER).declaring(method="simplified"), **Z)
    .missing(framed(SLENDER), **Z, lacks="column_forces")
    .not_applicable(framed(SLENDER), **TOP)
    .not_applicable(framed(SQUAT))
    .not_applicable(in_frame(SLENDER).adding("beams", "K", **ends(4, 5, 4, 12)))
    .not_applicable(in_frame(SHORT_TEE).adding("beams", "K", **ends(2, 5.4, 2, 12)))
    .never("at_limit", because="Both sides are found by iteration; the other cases lie 1 % to either side."),
    Cases("TBDY-7.6.6.1", "bending")
    .met(loaded(CANTILEVER, 60, 300, storey="3"), **TOP, value=3000 - (3000 - 120) * 4 / 12)
    # Ready combinations have no signs to leave the envelope in doubt.
    .violated(
        ready(walls(with_shears(SLENDER, *[800] * 4), storey="3", boundary_bars="4Ø14")), **TOP, value=9600 * 8 / 12
    )
    .met(OVER_BASEMENTS, storey="B", value=1800)
    .met(OVER_BASEMENTS, storey="A", value=500)
    .met(with_shears(SQUAT, 100, 200), storey="1", value=SQUAT_FACTOR * 300),
    # The group is a wall along Y too, but this beam meets the side of its other leg.
    Cases("TBDY-7.6.6.2", "strong-wall").not_applicable(in_frame(ELL).adding("beams", "K", **ends(5, 5, 5, 12))),
]


@each_of(CASES)
def test_case(case):
    case.run()


def design_shears(building, element="P"):
    """Upwards, as 7.6.7 takes them."""
    found = building.audit("TBDY-7.6.7.1").findings
    return list(found[(found["check"] == "section") & (found["element"] == element)]["value"])


def test_the_shear_grows_with_the_overstrength_of_the_base():
    factor = 1.5 * 1.25 * capacity(HEAVY) / 12000
    assert 1 < factor < 1.2 * 2.5
    assert design_shears(with_shears(SLENDER, *[1000] * 4)) == approx([factor * 1000] * 4, rel=1e-3)


def test_walls_that_carry_everything_have_no_dynamic_magnifier():
    building = with_shears(SLENDER.declaring(system="wall"), *[1000] * 4)
    assert design_shears(building)[0] == approx(1.25 * capacity(HEAVY) / 12000 * 1000, rel=1e-3)


def test_a_wall_too_weak_in_bending_keeps_its_analysed_shear():
    assert design_shears(with_shears(SLENDER, *[3000] * 4)) == approx([3000] * 4)


@pytest.mark.parametrize(("building", "factor"), [(SLENDER, 1.2 * 2.5), (coupled(), 1.4 * 2.5)])
def test_the_cap_multiplies_the_earthquake_alone(building, factor):
    forces = loading(loaded(building, 100, 300), "column_forces", "Q", "P", vx_kn=20, mx_bottom_knm=60)
    assert design_shears(forces) == approx([20 + factor * 100] * 4)


def test_above_a_third_of_the_height_the_envelope_runs_to_half_the_base_shear():
    """H_w = 15 m, so storey 1 holds H_w/3 = 5 m. The cap of 1.2D = 3 governs throughout."""
    building = with_shears(plain("Z 1 2 3 4"), 10, 20, 110, 90, 100)
    envelope = [270 + (150 - 270) * (level - 5) / 10 for level in (9, 12)]
    assert design_shears(building) == approx([300, 270, 330, *envelope])


@pytest.mark.parametrize("top_storey", [3, 3.2])
def test_a_third_of_the_height_at_or_just_above_a_floor_lies_in_the_storey_over_it(top_storey):
    """Storey 2 starts at 6 m."""
    building = with_shears(SIX.changing("storeys", "5", height_m=top_storey), 10, 10, 10, 80, 90, 100)
    height = 15 + top_storey
    envelope = [240 + (150 - 240) * (level - height / 3) / (2 * height / 3) for level in (9, 12, 15)]
    assert design_shears(building) == approx([300, 270, 240, *envelope])


def test_a_basement_deeper_than_a_third_of_the_height_does_not_raise_the_envelope():
    building = with_shears(in_basement(plain("B Z 1", 2.5)), 10, 100, -200)
    assert design_shears(building) == approx([600, 300, 300 + (150 - 300) * (3 - 2) / 4])


def test_the_envelope_starts_over_a_rigid_basement():
    building = with_shears(in_basement(plain("B Z 1 2 3")), 10, 20, 90, 100, -200)
    envelope = [270 + (150 - 270) * (level - 4) / 8 for level in (6, 9)]
    assert design_shears(building) == approx([600, 300, 270, *envelope])


@pytest.mark.parametrize(
    ("building", "factor"),
    [
        (SQUAT, SQUAT_FACTOR),
        (SQUAT.declaring(squat_factor_applied="yes"), 1),
        (plain("Z 1", 3), 1),
        (SQUAT.declaring(ductility="mixed"), SQUAT_FACTOR),
        (SQUAT.declaring(ductility="limited"), 2 * SQUAT_FACTOR),
        (plain("Z 1", 2.5).declaring(ductility="limited"), 2),
    ],
)
def test_other_walls_take_the_analysed_shear_with_each_factor_once(building, factor):
    assert design_shears(loaded(building, 100, 300)) == approx([factor * 100] * 2)


def pushing(building, case, shear):
    """A shear in plan axes, as x + yi, on the cantilever P."""
    cells = {"vx_kn": shear.real, "vy_kn": shear.imag, "mx_bottom_knm": 3 * shear.real, "my_bottom_knm": 3 * shear.imag}
    return loading(building, "column_forces", case, "P", mx_top_knm=0, my_top_knm=0, **cells)


@pytest.mark.parametrize("degrees", [30, 45, 60, 135])
def test_a_sloping_wall_takes_the_forces_along_itself(degrees):
    along = rect(1, radians(degrees))
    building = analysed(in_frame(with_legs("Z 1", P=(6, 4, 6 + 5 * along.real, 4 + 5 * along.imag))))
    building = pushing(pushing(building, "EX", 100 * along), "EY", 10j * along)
    assert design_shears(building) == approx([SQUAT_FACTOR * 100] * 2, rel=1e-5)


def test_so_does_a_sloping_group():
    along = rect(1, radians(30))
    web, flange = 4 + 4j + 4.85 * along, 4 + 4j + 2.85j * along
    building = with_legs("Z 1", P=(4, 4, web.real, web.imag), R=(4, 4, flange.real, flange.imag))
    building = analysed(in_frame(building)).without("column_forces", "R")
    building = pushing(pushing(building, "EX", 100 * along), "EY", 10j * along)
    found = design_shears(building.changing("column_forces", "P", member="G"), "G")
    assert found == approx([SQUAT_FACTOR * 100, 1 * 10] * 2, rel=1e-5)


def test_a_wall_among_the_columns_has_the_same_shear():
    assert design_shears(loaded(as_column(SQUAT), 100, 300)) == approx([SQUAT_FACTOR * 100] * 2)


def test_the_simplified_method_takes_eq_17_40():
    building = in_frame(SQUAT).adding("walls", "R", **ends(9, 2, 9, 7)).declaring(method="simplified")
    found = building.audit("TBDY-17").quantities
    expected = found[(found["equation"] == "17.40") & (found["element"] == "P")]["value"]
    assert len(expected) == 2
    assert design_shears(building) == approx(list(expected))
