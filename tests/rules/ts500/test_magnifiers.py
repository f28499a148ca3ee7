"""7.6.2.3 and 7.6.2.5 on A1, a 500 mm column that has no beam along y."""

from math import pi, sqrt

import pytest

from tests.buildings import grid
from tests.forces import analysed
from tests.rules.ts500.uprights import BAY, under
from tests.values import Values
from ts500.strength import design_moment

RADIUS, INERTIA = 0.5 / sqrt(12), 0.5**4 / 12
# Half of I/ℓ of the edge beam, with its flange.
BEAM = 0.5 * (0.15 * 0.5**2 / 12 + 0.075 * 0.15**2 / 12 + 0.15 * 0.075 / 0.225 * 0.175**2) / 5
MOMENT = 160


def critical(length):
    return pi**2 * 0.4 * 32e6 * INERTIA / length**2


def magnifier(axial, load, factor=1):
    return factor / (1 - 1.3 * axial / load)


def loaded(building, height, sway, dead, live=0, ratio=1):
    """1.6Q bends A1 by `MOMENT` at the foot. The other columns carry 1.4 × 500 + 1.6 × 100 = 860 kN."""
    building = analysed(building.without("beams", "A1-B1").changing("storeys", height_m=height)).declaring(sway=sway)
    bending = {"my_bottom_knm": MOMENT / 1.6, "my_top_knm": ratio * MOMENT / 1.6}
    return under(building, "A1", G={"n_kn": dead}, Q={"n_kn": live} | bending)


def braced(slenderness, **loads):
    """Fixed at the foot and pinned at the top, so that k = 0.85, under a slab of 150 mm."""
    return loaded(BAY, 0.15 + slenderness * RADIUS / 0.85, "prevented", **loads)


def found(building, storey=0):
    """M_d along y without earthquake, over the end moment."""
    state = int(building.fields["sway"] == "free")
    return Values(building).of(design_moment, "A1")[storey, 1, 0, state] / MOMENT


@pytest.mark.parametrize(("ratio", "limit", "factor"), [(0.5, 34 - 12 * 0.5, 0.6 + 0.4 * 0.5), (-1, 40, 0.4)])
def test_a_braced_column_is_magnified_beyond_its_limit_of_slenderness(ratio, limit, factor):
    within, beyond = (braced(limit + step, dead=3400, ratio=ratio) for step in (-0.05, 0.05))
    assert found(within) == pytest.approx(1)
    assert found(beyond) == pytest.approx(magnifier(1.4 * 3400, critical((limit + 0.05) * RADIUS) / (1 + 1), factor))


def test_no_more_than_the_whole_axial_force_lasts():
    building = braced(30, dead=3000, live=-100)
    assert found(building) == pytest.approx(magnifier(1.4 * 3000 - 1.6 * 100, critical(30 * RADIUS) / (1 + 1)))


def test_up_to_22_a_braced_column_is_short_whatever_its_forces():
    building = BAY.without("beams", "A1-B1").changing("storeys", height_m=0.15 + 21.9 * RADIUS / 0.85)
    result = building.declaring(method="general", sway="prevented").audit("TS500-7.6.2.3")
    said = {line.symbol: span for line, span in result.defined(result.rules[0], "en")}
    assert said["slender if braced"] == "no"


@pytest.mark.parametrize(("share", "combined"), [(0.99, max), (1.01, lambda own, of_storey: own * of_storey)])
def test_a_very_slender_column_that_sways_takes_both_magnifiers(share, combined):
    # A1 and B1 are cantilevers with k = 2 and a clear height of 4 m.
    axial = share * 30_000 * 0.25 * (35 / (2 * 4 / RADIUS)) ** 2
    mean = INERTIA / 4.15 / BEAM / 2
    framed = critical((20 - mean) / 20 * sqrt(1 + mean) * 3.65)
    own, of_storey = magnifier(axial, critical(2 * 4)), magnifier(axial + 3 * 860, 2 * critical(2 * 4) + 2 * framed)
    assert found(loaded(BAY, 4.15, "free", dead=axial / 1.4)) == pytest.approx(combined(own, of_storey))


def test_a_column_pinned_at_both_ends_creeps_in_a_storey_that_sways():
    # In the upper storey only A2 and B2 resist sway, with α at the top and 2α at the foot.
    axial, mean = 1.4 * 3000 + 1.6 * 100, 1.5 * INERTIA / 7 / BEAM
    own = magnifier(axial, critical(6.85) / (1 + 1.4 * 3000 / axial))
    of_storey = magnifier(axial + 3 * 860, 2 * critical(0.9 * sqrt(1 + mean) * 6.5))
    building = loaded(grid((0, 5), (0, 5)), 7, "free", dead=3000, live=100)
    assert found(building, storey=1) == pytest.approx(own * of_storey)
