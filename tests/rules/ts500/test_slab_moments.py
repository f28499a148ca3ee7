"""The loads of slabs and the coefficients of their moments."""

import numpy as np
import pytest

from tests.buildings import grid
from tests.rules.ts500.slabs import PRESSURE, floor, steel_for, with_moments
from tests.values import Values
from ts500 import slab_moments

ONE = floor((0, 4), (0, 5))
RIBBED = ONE.changing("slabs", kind="ribbed", g_kpa=1.5, thickness_mm=320, topping_mm=70)


@pytest.mark.parametrize(
    ("building", "is_analysed"),
    [
        (with_moments(ONE), True),
        (with_moments(ONE, kind="flat"), True),
        (with_moments(RIBBED), False),
        (with_moments(ONE, m_north_knm=None), False),
        (with_moments(ONE).declaring(method="simplified"), False),
    ],
)
def test_whose_own_moments_count(building, is_analysed):
    assert Values(building).of(slab_moments.is_analysed, "DA1").item() == is_analysed


@pytest.mark.parametrize(
    ("building", "loads"),
    [
        (grid().declaring(snow_kpa=3), [2, 3]),
        (with_moments(grid()).declaring(snow_kpa=3), [2, 3]),
        (grid().declaring(snow_kpa=None), [2, np.nan]),
        # With the designer's moments, snow that is not given is asked about.
        (with_moments(grid()).declaring(snow_kpa=None), [2, 2]),
    ],
)
def test_snow_lies_on_the_roof_only(building, loads):
    assert Values(building).of(slab_moments.live_load, "DA1") == pytest.approx(loads, nan_ok=True)


@pytest.mark.parametrize(
    ("building", "load"),
    [
        (ONE, 1.4 * 5 + 1.6 * 2),
        (ONE.changing("slabs", g_kpa=1.5), 1.4 * 25 * 0.15 + 1.6 * 2),
        (ONE.declaring(snow_kpa=3), 1.4 * 5 + 1.6 * 3),
        (RIBBED.changing("slabs", rib_width_mm=100, rib_gap_mm=400), 1.4 * 25 * (0.07 + 0.25 * 100 / 500) + 1.6 * 2),
        # Without both sizes of the ribs, only the weight of the topping is certain.
        (RIBBED.changing("slabs", rib_width_mm=100), 1.4 * 25 * 0.07 + 1.6 * 2),
        (RIBBED.changing("slabs", rib_gap_mm=400), 1.4 * 25 * 0.07 + 1.6 * 2),
    ],
)
def test_the_design_load(building, load):
    assert Values(building).of(slab_moments.pressure, "DA1") == pytest.approx([load])


ASPECTS = (1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2.0)
NO_SUPPORT = (None,) * 8
# By the discontinuous edges: the short way at the support and in the span, and then the long way.
TABLE = {
    "none": ((33, 40, 45, 50, 54, 59, 71, 83), (25, 30, 34, 38, 41, 45, 53, 62), 33, 25),
    "one": ((42, 47, 53, 57, 61, 65, 75, 85), (31, 35, 40, 43, 46, 49, 56, 64), 42, 31),
    "adjacent": ((49, 56, 62, 66, 70, 73, 82, 90), (37, 42, 47, 50, 53, 55, 62, 68), 49, 37),
    "both short": ((56, 61, 65, 69, 71, 73, 77, 80), (44, 46, 49, 51, 53, 55, 58, 60), None, 44),
    "both long": (NO_SUPPORT, (44, 53, 60, 65, 68, 71, 77, 80), 56, 44),
    "three": ((58, 65, 71, 77, 81, 85, 92, 98), (44, 49, 54, 58, 61, 64, 69, 74), 58, 44),
    "four": (NO_SUPPORT, (50, 57, 62, 67, 71, 75, 81, 83), None, 50),
}
# In the storeys above the first, the middle row, the middle column and the middle panel are dropped.
ROWS = [
    *(("DB2", 0, "none"), ("DB1", 0, "one"), ("DA2", 0, "one"), ("DA1", 0, "adjacent")),
    *(("DB2", 1, "both short"), ("DB1", 1, "three"), ("DB2", 2, "both long"), ("DA2", 2, "three"), ("DB2", 3, "four")),
]


@pytest.mark.parametrize(("column", "aspect"), list(enumerate(ASPECTS)))
def test_every_moment_coefficient(column, aspect):
    values = Values(
        grid((0, 4, 8, 12), [4 * aspect * n for n in range(4)], "Z 1 2 3")
        .changing("slabs", "DB1 DB2 DB3", "1", drop_mm=300)
        .changing("slabs", "DA2 DB2 DC2", "2", drop_mm=300)
        .changing("slabs", "DB2", "3", drop_mm=300)
    )
    for name, storey, row in ROWS:
        supports, spans, long_support, long_span = TABLE[row]
        found = [
            values.of(factor, name)[storey] * 1000 for factor in (slab_moments.support_factor, slab_moments.span_factor)
        ]
        assert np.ravel(found) == pytest.approx([supports[column] or 0, long_support or 0, spans[column], long_span]), (
            row
        )


@pytest.mark.parametrize(
    ("building", "factors"),
    [
        (floor((0, 6.5, 13, 19.5), (0, 4)), [44, (71 + 77) / 2]),
        (floor((0, 4, 8, 12), (0, 6.5)), [(55 + 58) / 2, 44]),
        (floor((0, 4, 8, 12), (0, 4.2)), [(44 + 46) / 2, 44]),
    ],
)
def test_coefficients_are_interpolated_and_turn_with_the_plan(building, factors):
    assert Values(building).of(slab_moments.span_factor, "DA2")[0] * 1000 == pytest.approx(factors)


def test_a_one_way_slab_has_a_support_moment_only_where_its_span_is_continuous():
    values = Values(floor((0, 3.3, 6.6), (0, 7)))
    need = steel_for(PRESSURE * 3**2 / 8, 115)
    assert values.of(slab_moments.own_support_need, "DA1")[:2] * 1e6 == pytest.approx([0, need])
