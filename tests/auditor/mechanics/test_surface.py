import numpy as np
import pytest

from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import Bars, Outline, Sections, circles
from auditor.mechanics.strength import axial_limits, biaxial_strength
from auditor.mechanics.surface import estimated_usage


def rectangles(sides, fck=30, fyk=420):
    """With a bar of 400 mm² in each corner and in the middle of each side."""
    half = np.array(sides, dtype=float) / 2

    def points(halves, signs):
        return np.stack([halves[:, 0] * x + 1j * halves[:, 1] * y for x, y in signs], axis=1)

    signs = [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    corners, bars = points(half, signs), points(half - 50, [*signs, (1, 0), (-1, 0), (0, 1), (0, -1)])
    outline = Outline(corners, np.roll(corners, -1, axis=1))
    return Sections(outline, Bars(bars, np.full(bars.shape, 400.0)), design_materials(fck, fyk))


SECTIONS = {
    "square": rectangles([(400, 400)]),
    "long": rectangles([(250, 1400)], 50, 500),
    "strong": rectangles([(600, 300)], 80),
    "round": circles(500, 400, 32, 2500, design_materials(30, 420)),
}


@pytest.mark.parametrize("section", SECTIONS.values(), ids=SECTIONS)
@pytest.mark.parametrize(("low", "high", "error"), [(0, 0.9, 0.01), (-0.9, 0, 0.04), (0.9, 0.98, 0.1)])
def test_a_moment_equal_to_the_strength_uses_all_of_it(section, low, high, error):
    random, (tension, squash) = np.random.default_rng(0), axial_limits(section)
    share = random.uniform(low, high, 100)
    axial, heading = share * np.where(share < 0, -tension, squash), np.exp(1j * np.linspace(0, np.pi / 2, 100))
    moment = heading * biaxial_strength(section.take(np.zeros(100, dtype=int)), axial, heading)
    assert estimated_usage(section, axial[None], moment.real[None], moment.imag[None]) == pytest.approx(1, abs=error)


def test_an_axial_force_beyond_the_section_ranks_above_any_moment_and_by_its_excess():
    (tension,), (squash,) = axial_limits(SECTIONS["square"])
    axial, moment = np.array([[0, 1.1 * squash, 1.2 * tension, 1.3 * squash]]), np.array([[1e12, 0, 0, 0]])
    assert (np.diff(estimated_usage(SECTIONS["square"], axial, moment, moment)) > 0).all()


def test_each_row_is_of_its_own_section():
    sides = [(600, 300), (300, 600), (600, 300)]
    axial, along_x, along_y = np.full((3, 1), 5e5), np.array([[1e8], [0], [2e8]]), np.array([[0], [1e8], [0]])
    first, turned, doubled = estimated_usage(rectangles(sides), axial, along_x, along_y)[:, 0]
    assert (turned, doubled) == pytest.approx((first, 2 * first))
