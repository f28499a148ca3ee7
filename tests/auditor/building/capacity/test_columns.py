from math import cos, inf, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from auditor.building import beam, storey, vertical
from auditor.building.capacity import greatest_moment_capacity, least_moment_capacity, moment_capacity
from auditor.building.wall import SENSE
from auditor.engine import DIRECTION, Constant, Factor, Quantity, at, between, by
from auditor.engine.units import UnitError
from tests.auditor.building.capacity.solving import NAME, area, audited, by_bisection, kn, registry_of, solved
from tests.buildings import grid

FRAME = grid(xs=(0, 5), ys=(0, 5), storeys="Z")
EDGE = 30 + 10 + 20 / 2
OBLONG = FRAME.changing("columns", "A1", bx_mm=700, by_mm=400, bars="12Ø20", bars_x=5, bars_y=3)


def evenly(height, areas):
    return list(zip(areas, np.linspace(EDGE, height - EDGE, len(areas)), strict=True))


def square(axial, **materials):
    return by_bisection([(500, 0, 500)], evenly(500, [area(n, 20) for n in (4, 2, 2, 4)]), axial, **materials)


def oblong(axial):
    strong = by_bisection([(400, 0, 700)], evenly(700, [area(n, 20) for n in (3, 2, 2, 2, 3)]), axial)
    return strong, by_bisection([(700, 0, 400)], evenly(400, [area(n, 20) for n in (5, 2, 5)]), axial)


def ranging(low, high):
    return between(kn(low), kn(high), NAME)


PEAK = max(square(axial) for axial in range(1700, 2100, 2))


@pytest.mark.parametrize("axial", [-1000, 0, 1250, 5000])
def test_a_rectangle_in_each_direction(axial):
    strong, weak = oblong(axial)
    assert solved(OBLONG, moment_capacity(kn(axial)), "A1").exact == approx([strong, strong, weak, weak])
    assert solved(OBLONG, moment_capacity(kn(axial)), "B2").exact == approx([square(axial)] * 4)


@pytest.mark.parametrize(("angle", "is_swapped"), [(30, False), (60, True), (90, True), (180, False)])
def test_a_turned_column_bends_about_its_own_nearest_axis(angle, is_swapped):
    x, y = oblong(900)[:: -1 if is_swapped else 1]
    turned = OBLONG.changing("columns", "A1", angle_deg=angle)
    assert solved(turned, moment_capacity(kn(900)), "A1").exact == approx([x, x, y, y])


def test_a_column_has_its_own_materials():
    building = FRAME.changing("columns", "A1", concrete="C70", steel="B500C")
    assert solved(building, moment_capacity(kn(3000)), "A1").exact == approx([square(3000, fck=70, fyk=500)] * 4)


def test_the_largest_bars_stand_in_the_corners():
    building = FRAME.changing("columns", "A1", bars="4Ø20+8Ø14")
    face, side = area(2, 20) + area(2, 14), area(2, 14)
    expected = by_bisection([(500, 0, 500)], evenly(500, [face, side, side, face]), 800)
    for capacity in (moment_capacity(kn(800)), greatest_moment_capacity(kn(800), kn(800))):
        assert solved(building, capacity, "A1").exact == approx([expected] * 4)


def test_other_large_bars_stand_where_they_flatter_the_design_least():
    building = FRAME.changing("columns", "A1", bars="8Ø20+4Ø14")
    for capacity, outer, inner in (
        (moment_capacity(kn(800)), 14, 20),
        (greatest_moment_capacity(kn(800), kn(800)), 20, 14),
    ):
        face, side = area(2, 20) + area(2, outer), area(2, inner)
        expected = by_bisection([(500, 0, 500)], evenly(500, [face, side, side, face]), 800)
        assert solved(building, capacity, "A1").exact == approx([expected] * 4)


def test_four_bars_need_no_count_by_face():
    building = FRAME.changing("columns", "A1", bars="4Ø20", bars_x=None, bars_y=None)
    expected = by_bisection([(500, 0, 500)], evenly(500, [area(2, 20)] * 2))
    assert solved(building, moment_capacity(kn(0)), "A1").exact == approx([expected] * 4)


@pytest.mark.parametrize(("fck", "taper"), [(30, 1), (60, 0.9)])
def test_a_circle_is_the_mean_of_the_two_ways_that_its_cage_can_stand(fck, taper):
    cells = {"bx_mm": None, "by_mm": None, "bars_x": None, "bars_y": None, "diameter_mm": 600, "bars": "8Ø20"}
    strips = [(taper * 2 * sqrt(300**2 - (z - 299.5) ** 2), z, z + 1) for z in range(600)]
    ways = [
        by_bisection(strips, [(area(1, 20), 300 - 250 * cos((n + turn) * pi / 4)) for n in range(8)], 1500, fck)
        for turn in (0, 0.5)
    ]
    found = solved(FRAME.changing("columns", "A1", concrete=f"C{fck}", **cells), moment_capacity(kn(1500)), "A1")
    assert found.exact == approx([sum(ways) / 2] * 4, rel=2e-3)


@pytest.mark.parametrize("axial", [-area(12, 20) * 0.42 / 1.15 - 1, 17 * 250 + area(12, 20) * 0.42 / 1.15 + 1])
def test_no_moment_is_carried_beyond_the_axial_strength(axial):
    assert solved(FRAME, moment_capacity(kn(axial)), "A1").exact == [0] * 4


def test_the_force_may_differ_by_direction_sense_and_any_other_factor():
    first, last = (Factor(name, ("1", "2"), (NAME, NAME)) for name in ("a", "z"))
    axial = by(first, kn(0), kn(800)) + by(DIRECTION, kn(0), kn(400))
    axial += by(SENSE, kn(0), kn(200)) + by(last, kn(0), kn(100))
    expected = [oblong(100 * case)[case // 4 % 2] for case in range(16)]
    assert solved(OBLONG, moment_capacity(axial), "A1").exact == approx(expected)


@pytest.mark.parametrize(
    ("low", "high", "least", "greatest"),
    [
        (0, 1000, square(0), square(1000)),
        (3000, 4000, square(4000), square(3000)),
        (1000, 4000, square(4000), PEAK),
        (1000, 9000, 0, PEAK),
        (-inf, inf, 0, PEAK),
    ],
)
def test_a_force_within_bounds_gives_bounds(low, high, least, greatest):
    found = solved(FRAME, moment_capacity(ranging(low, high)), "A1")
    assert found.low == approx([least] * 4) and found.high == approx([greatest] * 4, rel=1e-4)
    assert found.reasons == NAME.en


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [(0, 1000, square(1000)), (1000, 0, square(1000)), (0, 4000, PEAK), (3000, 9000, square(3000)), (8000, 9000, 0)],
)
def test_the_greatest_capacity_within_a_range(low, high, expected):
    assert solved(FRAME, greatest_moment_capacity(kn(low), kn(high)), "A1").exact == approx([expected] * 4, rel=1e-4)


def test_the_greatest_capacity_where_the_range_is_itself_uncertain():
    found = solved(FRAME, greatest_moment_capacity(ranging(0, 200), ranging(500, 1000)), "A1")
    assert (found.low[0], found.high[0]) == approx((square(500), square(1000)))
    found = solved(FRAME, greatest_moment_capacity(ranging(-inf, inf), ranging(0, inf)), "A1")
    assert (found.low[0], found.high[0]) == approx((0, PEAK), rel=1e-4)
    found = solved(FRAME, greatest_moment_capacity(ranging(-inf, 0), ranging(4000, inf)), "A1")
    assert found.exact == approx([PEAK] * 4, rel=1e-4)


@pytest.mark.parametrize(("low", "high", "expected"), [(0, 1000, square(0)), (1000, 4500, square(4500)), (0, 9000, 0)])
def test_the_least_capacity_within_a_range(low, high, expected):
    assert solved(FRAME, least_moment_capacity(kn(low), kn(high)), "A1").exact == approx([expected] * 4, rel=1e-4)


def test_the_least_capacity_where_the_range_is_itself_uncertain():
    found = solved(FRAME, least_moment_capacity(ranging(0, 200), ranging(500, 1000)), "A1")
    assert (found.low[0], found.high[0]) == approx((square(0), square(200)))
    found = solved(FRAME, least_moment_capacity(ranging(-inf, inf), ranging(0, inf)), "A1")
    assert (found.low[0], found.high[0]) == approx((0, PEAK), rel=1e-4)


def test_an_empty_load_is_named():
    found = solved(FRAME.changing("storeys", g_kpa=None), moment_capacity(vertical.carried(storey.g)), "A1")
    assert found.lacks == {"storeys.g_kpa"} and found.low == [0] * 4


def test_a_force_that_is_not_a_number_may_be_any():
    found = solved(FRAME, moment_capacity(at(vertical.carried(storey.g), vertical.above)), "A1")
    assert (found.low[0], found.high[0]) == approx((0, PEAK), rel=1e-4) and found.reasons


@pytest.mark.parametrize("cell", ["bars", "bars_x", "bars_y", "ties"])
def test_an_empty_cell_leaves_only_its_own_column_unknown(cell):
    building = FRAME.changing("columns", "A1", **{cell: None})
    found = solved(building, moment_capacity(kn(0)), "A1")
    assert found.is_unknown and found.lacks == {f"columns.{cell}"}
    assert solved(building, moment_capacity(kn(0)), "A2").exact == approx([square(0)] * 4)


@pytest.mark.parametrize("field", ["concrete", "steel", "cover_mm"])
def test_an_empty_material_is_the_only_reason_given(field):
    found = solved(FRAME.declaring(**{field: None}), moment_capacity(kn(0)), "A1")
    assert found.is_unknown and found.reasons == f"building.{field} is not given"


def test_sections_beyond_the_method_are_unknown():
    outline = "-300 -300; 300 -300; 300 0; 0 0; 0 300; -300 300"
    angle = FRAME.changing("columns", "A1", bx_mm=None, by_mm=None, bars_x=None, bars_y=None, outline_mm=outline)
    for building, reason in ((angle, "polygonal"), (FRAME.declaring(concrete="C100"), "above C90")):
        found = solved(building, moment_capacity(kn(0)), "A1")
        assert found.is_unknown and reason in found.reasons


def test_only_a_force_on_a_column_or_wall_is_accepted():
    with pytest.raises(UnitError):
        moment_capacity(Constant(1, "kNm"))
    with pytest.raises(TypeError):
        moment_capacity(beam.wall_load * beam.width)


def test_the_working_shows_the_force_and_the_cells_behind_it():
    axial = Quantity("N_d", NAME, kn(1250))
    requirement = moment_capacity(axial) <= greatest_moment_capacity(kn(0), axial)
    result = audited(FRAME, requirement)
    working = result.working("en").iloc[0]
    assert working["formula"].replace("\u00a0", " ") == "M_r(N_d) ≤ max M_r(0 kN … N_d)"
    assert working["substituted"].replace("\u00a0", " ") == "M_r(1250 kN) ≤ max M_r(0 kN … 1250 kN)"
    cells = {(place.row, place.column) for place in result.rests_on(result.findings["id"][0])}
    assert {row for row, column in cells if column == "bars"} == {2}
    registry = registry_of(requirement)
    assert {"columns.bars_x", "walls.boundary_bars", "building.cover_mm"} <= set(registry.inputs(registry.select()[0]))
