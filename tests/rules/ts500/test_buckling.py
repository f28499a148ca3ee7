from math import pi, radians, sqrt, tan

import numpy as np
import pytest

from auditor.engine import where
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.uprights import BAY, LOADED, NO_SIDES, WALLED, with_basement_walls
from tests.values import Values
from ts500 import buckling

ONE_WAY = analysed(grid((0, 5), (0, 5), "Z 1 2").without("beams", "A1-B1"))
FLAT = analysed(BAY.without("beams", "A1-B1 A2-B2").changing("slabs", kind="flat", thickness_mm=250))

CASES = [
    Cases("TS500-7.6.2.1", "declared")
    .asked(LOADED.declaring(sway="prevented"))
    .asked(LOADED.declaring(sway="analysed"))
    .not_applicable(LOADED)
    .not_applicable(LOADED.declaring(sway="free")),
    Cases("TS500-7.6.2.2", "held")
    .met(LOADED)
    .met(FLAT)
    .at_limit(LOADED)
    .asked(ONE_WAY, value=2 * 3)
    .asked(analysed(BAY.without("beams", "A1-A2")), value=2)
    # It is the wall that has no beam across it.
    .met(analysed(grid((0, 5), (0, 5, 10), "Z", "A1-A2").without("beams", "A1-B1 A2-B2")))
    .missing(BAY.without("beams").declaring(method="general"), lacks="beams"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def stiffness(depth=0.5):
    """Half of I/ℓ of an edge beam of one span."""
    web, flange = 0.3 * depth, 0.5 * 0.15
    own = web * depth**2 / 12 + flange * 0.15**2 / 12
    return 0.5 * (own + web * flange / (web + flange) * ((depth - 0.15) / 2) ** 2) / 5


def factors(low, high):
    mean = (low + high) / 2
    free = (20 - mean) / 20 * sqrt(1 + mean) if mean < 2 else 0.9 * sqrt(1 + mean)
    return min(0.7 + 0.05 * (low + high), 0.85 + 0.05 * low, 1), free


def found(building, element="A1", clear=2.5, side=0.5):
    """k by state of sway, storey and direction."""
    values = Values(building)
    return np.array([values.of(each.slenderness, element) for each in (buckling.braced, buckling.unbraced)]) * (
        np.divide(side, clear) / sqrt(12)
    )


def of_columns(of_storey):
    return where(buckling.is_column, of_storey, 0)


ALPHA = 0.5**4 / 12 / 3 / stiffness()


def test_a_regular_frame():
    building = grid((0, 5), (0, 5), "Z 1 2")
    expected = [factors(0, 2 * ALPHA), factors(2 * ALPHA, 2 * ALPHA), factors(ALPHA, 2 * ALPHA)]
    assert found(building)[..., 0].T == pytest.approx(np.array(expected))
    values = Values(building)
    for state, factor in zip((buckling.braced, buckling.unbraced), expected[0], strict=True):
        assert values.of(state.load, "A1")[0] == pytest.approx(pi**2 * 0.4 * 32e6 * 0.5**4 / 12 / (factor * 2.5) ** 2)


def test_ends_without_a_beam_are_pinned_and_the_slab_ends_the_clear_height():
    assert found(ONE_WAY, clear=2.85)[..., 1] == pytest.approx(np.array([[0.85, 1, 1], [2, 1, 1]]))


def test_a_column_pinned_at_both_ends_leans_on_the_others():
    values = Values(ONE_WAY)
    others = values.of(buckling.unbraced.load, "A2")[1, 1]
    assert values.of(of_columns(buckling.storey_buckling), "A1")[1, 1] == pytest.approx(2 * others)
    assert values.of(buckling.is_slender_if_free, "A1")[1, 1]


def test_a_beam_almost_square_to_the_direction_is_no_restraint():
    building = grid((0, 5), (0, 5), "Z 1").without("beams", "A1-B1").changing("beams", "A1-A2", y2_m=0.1)
    assert found(building, clear=2.85)[1, :, 1] == pytest.approx([2, 1])


def test_a_weak_beam_is_never_worse_than_none():
    building = BAY.changing("columns", "A1", bx_mm=1400)
    assert found(building, side=1.4)[1, 0, 0] == pytest.approx(2)


def test_a_beam_between_floors_does_not_restrain_the_top():
    building = BAY.without("beams", "A1-B1").adding("beams", "landing", drop_mm=1500, **ends(0, 0, 0, 5))
    assert found(building, clear=2.85)[1, 0, 1] == pytest.approx(2)


def test_each_direction_has_the_clear_height_under_its_own_beams():
    building = BAY.changing("beams", "A1-A2", h_mm=800)
    expected = [factors(0, ALPHA * stiffness() / stiffness(0.8)), factors(0, ALPHA)]
    assert found(building, clear=np.array([2.2, 2.5]))[:, 0].T == pytest.approx(np.array(expected))


def test_a_turned_column_buckles_about_its_own_axes():
    building = BAY.changing("columns", "A1", bx_mm=300, by_mm=900, angle_deg=30)
    assert found(building, side=0.3)[:, 0, 0] == pytest.approx(factors(0, 0.9 * 0.3**3 / 12 / 3 / stiffness()))


def test_a_round_column_has_a_quarter_of_its_diameter():
    building = BAY.changing("columns", "A1", **NO_SIDES, diameter_mm=500)
    expected = factors(0, pi * 0.5**4 / 64 / 3 / stiffness())
    assert found(building, side=0.5 / 4 * sqrt(12))[:, 0, 0] == pytest.approx(expected)


def test_a_flat_slab_restrains_with_its_strip():
    strip = 0.5 * 2.5 * 0.25**3 / 12 / 5
    assert found(FLAT, clear=2.75)[0, 0, 1] == pytest.approx(factors(0, 0.5**4 / 12 / 3 / strip)[0])


def test_a_column_on_a_beam_is_pinned_there():
    building = grid((0, 5, 10), (0, 5), "Z 1").without("columns", "A2", "Z")
    assert found(building, "A2")[1, 0, 1] > 2


def test_a_wall_loads_the_columns_only_across_its_plane():
    load = Values(analysed(WALLED)).of(of_columns(buckling.storey_load), "B1")[0]
    assert load == pytest.approx(np.outer([2, 3], [1.4 * 500 + 1.6 * 100, 600 + 0.3 * 2 / 3 * 0.4 * 500]))


def test_columns_left_out_above_leave_the_length_open():
    assert np.isnan(found(grid((0, 5), (0, 5)).without("columns", storey="1"))[1]).all()


def test_a_pinned_top_leaves_the_length_to_the_restraint_of_the_foot():
    building = grid((0, 5), (0, 5)).changing("storeys", height_m=9).without("beams", "A1-B1", "1")
    foot = 2 * 0.5**4 / 12 / 9 / stiffness()
    assert found(building, clear=8.85)[:, 1, 1] == pytest.approx([0.85 + 0.05 * foot, 2 + 0.3 * foot])


def test_a_cantilever_is_no_restraint():
    building = BAY.without("beams", "A1-B1").adding("beams", "C", **ends(0, 0, 0, -2))
    assert found(building, clear=2.85)[1, 0, 1] == pytest.approx(2)


@pytest.mark.parametrize(("degrees", "is_pinned"), [(9.9, True), (10, False)])
def test_a_beam_restrains_from_ten_degrees_off_square(degrees, is_pinned):
    y = 5 * tan(radians(degrees))
    building = grid((0, 5), (0, 5)).without("beams", "A1-B1").changing("columns", "A2", y_m=y)
    building = building.changing("beams", "A1-A2", y2_m=y).changing("beams", "A2-B2", y1_m=y)
    assert Values(building).of(buckling.has_no_restraint, "A1")[1, 1] == is_pinned


def test_a_thick_flat_slab_shortens_a_thin_column():
    building = FLAT.changing("columns", bx_mm=300, by_mm=300)
    # The strip runs from the column's outer face to the middle of the bay.
    alpha = 0.3**4 / 12 / 3 / (0.5 * (0.15 + 2.5) * 0.25**3 / 12 / 5)
    assert found(building, clear=2.75, side=0.3)[:, 0, 1] == pytest.approx(factors(0, alpha))


@pytest.mark.parametrize(("slenderness", "is_slender"), [(21.9, False), (22.1, True)])
def test_a_column_that_sways_is_slender_beyond_22(slenderness, is_slender):
    side = 2 * 2850 * sqrt(12) / slenderness
    building = BAY.without("beams", "A1-B1").changing("columns", "A1", by_mm=side)
    assert Values(building).of(buckling.is_slender_if_free, "A1")[0, 1] == is_slender


def test_a_basement_wall_does_not_load_the_columns():
    load = Values(analysed(with_basement_walls(W={}))).of(of_columns(buckling.storey_load), "B1")
    assert load[0, :, 0] == pytest.approx(4 * (1.4 * 500 + 1.6 * 100))
