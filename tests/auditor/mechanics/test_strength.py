import numpy as np
import pytest
from pytest import approx

from auditor.mechanics.materials import design_materials
from auditor.mechanics.resultants import Profile
from auditor.mechanics.sections import circles, rectangles, stacked
from auditor.mechanics.strength import Interaction, axial_limits, biaxial_strength, strength

C30 = design_materials(30, 420)
YIELD = 420 / 1.15
COLUMN = rectangles(400, 600, 1000, [40, 560], C30)


def random_sections(count):
    """Flanged at either face or both, with bars anywhere: far odder than a building's."""
    random = np.random.default_rng(7)
    height = random.uniform(300, 5000, (count, 1))
    widths = (
        random.uniform(200, 400, (count, 3)) * [1, 8, 8] * np.maximum(random.integers(2, size=(count, 3)), [1, 0, 0])
    )
    areas = 10 ** random.uniform(-4.5, -1.5, (count, 5)) * 300 * height
    depths = random.uniform(0.02, 0.98, (count, 5)) * height
    laws = design_materials(random.choice([20, 35, 50, 80], count), random.choice([220, 420, 500], count))
    return stacked(widths, height * [0, 0, 0.9], height * [1, 0.1, 1], areas, depths, laws), random


@pytest.mark.parametrize(
    ("fck", "stress", "ratio", "strain"),
    [
        (16, 0.85 * 16, 0.85, 3.0),
        (35, 0.85 * 35, 0.79, 3.0),
        (50, 0.85 * 50, 0.70, 3.0),
        (55, 0.85 * 0.975 * 55, 0.7875, 3.1),
        (60, 0.85 * 0.95 * 60, 0.775, 2.9),
        (90, 0.85 * 0.8 * 90, 0.70, 2.6),
    ],
)
def test_the_block_is_that_of_the_standards_tables(fck, stress, ratio, strain):
    laws = design_materials(fck, 420)
    assert (laws.block_stress, laws.block_ratio) == approx((stress / 1.5, ratio))
    assert laws.ultimate_strain * 1000 == approx(strain, abs=0.05)


def test_no_block_is_made_up_beyond_c90():
    with pytest.raises(ValueError, match="C90"):
        design_materials([30, 100], 420)


def test_beyond_the_axial_limits_nothing_is_carried():
    tension, squash = -2000 * YIELD, 17 * 400 * 600 + 2000 * YIELD
    assert np.ravel(axial_limits(COLUMN)) == approx([tension, squash])
    forces = np.array([-np.inf, tension - 1, squash + 1, np.inf])
    found = strength(COLUMN, forces[None])
    assert (found.moment == 0).all() and np.isnan(found.depth).all()
    assert (biaxial_strength(COLUMN.take(np.zeros(2, dtype=int)), forces[1:3], np.exp(0.5j)) == 0).all()


def test_a_moment_of_the_other_sign_is_no_capacity():
    lopsided = rectangles(400, 600, 4000, 560, C30)
    nearly_squashed = 17 * 400 * 600 + 3900 * YIELD
    assert strength(lopsided, nearly_squashed).moment == [0]
    missing = 100 * YIELD
    expected = 4000 * YIELD * 260 + missing * (300 - missing / (17 * 400) / 2)
    assert strength(lopsided.facing(-1), nearly_squashed).moment == approx([expected])


def test_plain_concrete_needs_compression_to_carry_a_moment():
    found = strength(rectangles(400, 600, 0, 300, C30), [[0, 17 * 400 * 200]])
    assert found.moment[0] == approx([0, 17 * 400 * 200 * (300 - 100)])


def test_every_section_comes_to_equilibrium():
    sections, random = random_sections(5000)
    tension, squash = axial_limits(sections)
    near_limit = 10 ** random.uniform(-9, 0, len(sections))
    for share in (random.random(len(sections)), near_limit, 1 - near_limit):
        axial, profile = tension + share * (squash - tension), Profile.of(sections)
        depth = strength(sections, axial).depth
        assert (np.abs(profile.force(depth / (depth + profile.height)) - axial) < 1e-9 * squash).all()


def test_a_section_does_not_depend_on_its_batch():
    sections, random = random_sections(20)
    rows, axial = random.integers(20, size=60), random.choice([0, 5e5], 60)
    alone = [strength(sections.take([row]), force).moment[0] for row, force in zip(rows, axial, strict=True)]
    assert strength(sections.take(rows), axial).moment == approx(alone)
    assert len(sections.take(rows).distinct()[0]) == len(set(rows))


def test_circles_with_different_numbers_of_bars_share_a_batch():
    both = strength(circles([500, 500], 400, [6, 11], 3000, C30), 1e6).moment
    assert both == approx([strength(circles(500, 400, count, 3000, C30), 1e6).moment[0] for count in (6, 11)])


def test_the_range_of_moments_holds_every_moment_and_no_more():
    sections, random = random_sections(400)
    tension, squash = axial_limits(sections)
    low, high = tension + np.sort(random.uniform(-0.1, 1.1, (2, len(sections))), axis=0) * (squash - tension)
    forces = np.clip(np.linspace(low, high, 1500).T, low[:, None], high[:, None])
    edges = np.clip(np.column_stack([tension, squash]), low[:, None], high[:, None])
    moments = strength(sections, np.hstack([forces, edges])).moment
    least, greatest = Interaction(sections).moment_range(low, high)
    scale = Interaction(sections).moment_range(-np.inf, np.inf)[1]
    for excess in (moments.min(axis=1) - least, greatest - moments.max(axis=1)):
        assert (excess > -1e-5 * scale).all() and (excess < 2e-3 * scale).all()


def test_bending_along_an_axis_of_symmetry_needs_no_turn_of_the_neutral_axis():
    assert biaxial_strength(COLUMN, 1e6, 1) == approx(strength(COLUMN, 1e6).moment)
