"""Spans, continuity and bars, as the plan gives them."""

import numpy as np
import pytest

from auditor.building import panel
from tests.buildings import ends, grid
from tests.rules.ts500.slabs import area, floor, with_balcony
from tests.values import Values
from ts500 import panels, slab_moments

ONE, TWO = floor((0, 4), (0, 5)), floor((0, 4, 8), (0, 5))
KINDS = {"two-way": panels.is_two_way, "one-way": panels.is_one_way, "cantilever": panels.is_cantilever}
WEST, EAST = 0, 1


def with_opening(building, *corners):
    return building.adding("slabs", "O", kind="opening", **ends(*corners))


def with_side_beam(building, reach):
    return building.adding("beams", "K", **ends(-0.15 - reach, 0, 0, 0))


@pytest.mark.parametrize(
    ("building", "name", "kind", "span"),
    [
        (floor((0, 3), (0, 6)), "DA1", "two-way", 2.7),
        (floor((0, 3), (0, 6.05)), "DA1", "one-way", 2.7),
        (ONE.without("beams", "A1-B1 A2-B2"), "DA1", "one-way", 4.7),
        (ONE.without("beams", "A1-B1"), "DA1", None, None),
        (ONE.changing("slabs", kind="cantilever"), "DA1", "two-way", 3.7),
        (grid((0, 4), (0, 5), "Z", "A1-B1 A2-B2"), "DA1", "two-way", 3.7),
        (
            grid((0, 4), (0, 5), "Z", "A1-B1 A2-B2")
            .without("beams", "A1-A2 B1-B2")
            .adding("beams", "K", **ends(0, 5, 4, 5)),
            "DA1",
            None,
            None,
        ),
        (with_opening(ONE, 1, 1, 2, 2), "DA1", "two-way", 3.7),
        (with_opening(ONE, 1, 1, 2.5, 2.5), "DA1", None, None),
        (with_opening(ONE, 0.15, 0.5, 0.4, 4.5), "DA1", None, None),
        (with_balcony(ONE), "BL", "cantilever", 1.5),
        (with_balcony(ONE, kind="solid"), "BL", "cantilever", 1.5),
        (with_side_beam(with_balcony(ONE, 1), 1), "BL", "cantilever", 1),
        (with_side_beam(with_balcony(ONE, 2), 2), "BL", None, None),
        (with_balcony(ONE, 3).adding("slabs", "F", kind="flat", **ends(-3.15, 5, 0, 9)), "BL", None, None),
        (with_balcony(ONE, 3).adding("slabs", "F", kind="cantilever", **ends(-3.15, 5, 0, 6)), "BL", "cantilever", 3),
    ],
)
def test_how_a_panel_spans(building, name, kind, span):
    values = Values(building)
    assert {key: values.of(is_it, name).item() for key, is_it in KINDS.items()} == {key: key == kind for key in KINDS}
    assert kind is None or values.of(panels.main_span, name) == pytest.approx([span])


def test_a_secondary_beam_divides_a_slab():
    values = Values(floor((0, 6), (0, 5)).adding("beams", "K", **ends(2, 0, 2, 5)))
    assert values.of(panels.aspect, "DA1") == pytest.approx([5 / 2, 5 / 4])
    assert values.of(panels.main_span, "DA1") == pytest.approx([1.7, 3.7])
    assert values.of(panels.continuous_sides, "DA1").tolist() == [[1, 0], [1, 0]]


@pytest.mark.parametrize("table", ["walls", "beams"])
def test_unlisted_supports_leave_open_how_a_panel_spans(table):
    values = Values(grid((0, 4, 8, 12), (0, 5), "Z", "A2-B2 A3-B3").without(table))
    assert np.isnan(values.of(panels.is_one_way, "DA2")).all()


@pytest.mark.parametrize(
    ("building", "share"),
    [
        (TWO, 1),
        (TWO.changing("slabs", "DA2", thickness_mm=None), 1),
        (TWO.changing("slabs", "DA2", drop_mm=75), 1),
        (TWO.changing("slabs", "DA2", drop_mm=100), 0),
        (TWO.changing("slabs", drop_mm=300), 1),
        (TWO.changing("slabs", "DA2", kind="opening"), 0),
        (TWO.without("slabs", "DA2"), 0),
        (TWO.changing("slabs", "DA2", kind="ribbed", rib_direction="x"), 1),
        (TWO.changing("slabs", "DA2", kind="ribbed", rib_direction="y"), 0),
        (with_opening(TWO, 4, 0, 6, 2), 2.85 / 4.7),
        (TWO.adding("beams", "K", **ends(4, 2.2, 8, 2.2)), 1),
        (grid((0, 4, 8), (0, 5), "Z", "A2-B2"), 1),
    ],
)
def test_what_makes_an_edge_continuous(building, share):
    values = Values(building)
    assert values.of(panels.continuous_share, "DA1") == pytest.approx([0, share, 0, 0])
    assert values.of(panels.is_continuous, "DA1")[EAST] == (share >= 2 / 3)


def test_a_balcony_borders_an_edge_without_restraining_it():
    values = Values(with_balcony(ONE))
    assert values.of(panels.bordered_share, "DA1")[WEST] == pytest.approx(1)
    assert values.of(panels.continuous_share, "DA1")[WEST] == 0
    assert values.of(panel.is_held, "BL").tolist() == [0, 1, 0, 0]


BENT = TWO.changing("slabs", "DA1", bent_x="Ø10/300").changing("slabs", "DA2", bent_x="Ø8/300")
OWN, BOTH = area(10, 300), area(10, 300) + area(8, 300)
ADDED = BENT.changing("slabs", "DA2", top_west="Ø12/250")


@pytest.mark.parametrize(
    ("building", "steel", "is_given"),
    [
        (TWO, 0, False),
        (BENT, BOTH, False),
        (BENT.changing("slabs", "DA1", top_east="0"), BOTH, True),
        (ADDED, BOTH + area(12, 250), True),
        (ADDED.changing("slabs", "DA1", top_east="Ø12/250"), BOTH + area(12, 250), True),
        (ADDED.changing("slabs", "DA1", top_east="0"), BOTH + area(12, 250), True),
        (ADDED.changing("slabs", "DA2", drop_mm=200), OWN, False),
        (ADDED.changing("slabs", "DA2", y2_m=2), OWN, False),
    ],
)
def test_the_top_bars_of_a_support(building, steel, is_given):
    values = Values(building)
    assert values.of(panels.top_steel, "DA1")[:2] * 1e6 == pytest.approx([OWN if steel else 0, steel])
    assert values.of(panels.has_top_bars, "DA1")[EAST] == is_given


BALCONY = with_balcony(ONE, bars_x="Ø8/200")


@pytest.mark.parametrize(
    ("building", "steel", "spacing", "bar"),
    [
        (BALCONY, area(8, 200), 200, 8),
        (BALCONY.changing("slabs", "BL", top_east="Ø12/150"), area(12, 150), 150, 12),
        (BALCONY.changing("slabs", "DA1", top_west="Ø12/150"), area(12, 150), 150, 12),
        (
            BALCONY.changing("slabs", "BL", top_east="Ø8/400").changing("slabs", "DA1", bent_x="Ø14/400"),
            area(8, 400) + area(14, 400),
            200,
            14,
        ),
        (
            BALCONY.changing("slabs", "BL", top_east="0").changing("slabs", "DA1", bent_x="Ø12/300"),
            area(12, 300),
            300,
            12,
        ),
    ],
)
def test_the_main_bars_of_a_balcony(building, steel, spacing, bar):
    values = Values(building)
    found = [values.of(value, "BL")[0, 0] for value in (panels.steel, panels.spacing, panels.depth)]
    assert found == pytest.approx([steel / 1e6, spacing / 1e3, (150 - 30 - bar / 2) / 1e3])


def test_the_bars_that_a_slab_shares_with_its_balcony_count_once():
    values = Values(BALCONY.changing("slabs", "DA1", top_west="Ø8/200"))
    assert values.of(panels.top_steel, "DA1")[WEST] * 1e6 == pytest.approx(area(8, 200))


def test_straight_and_bent_bars_act_together_with_the_short_way_outermost():
    values = Values(floor((0, 5), (0, 4), bars_x="Ø8/200", bars_y="Ø10/300", bent_y="Ø12/300"))
    assert values.of(panels.steel, "DA1")[0] * 1e6 == pytest.approx([area(8, 200), area(10, 300) + area(12, 300)])
    assert values.of(panels.spacing, "DA1")[0] * 1e3 == pytest.approx([200, 150])
    assert values.of(panels.depth, "DA1")[0] * 1e3 == pytest.approx([150 - 30 - 12 - 4, 150 - 30 - 6])


@pytest.mark.parametrize(
    ("building", "load"),
    [
        (ONE, 1.4 * 5 + 1.6 * 2),
        (ONE.changing("slabs", g_kpa=1.5), 1.4 * 25 * 0.15 + 1.6 * 2),
        (ONE.declaring(snow_kpa=3), 1.4 * 5 + 1.6 * 3),
        (
            floor(
                (0, 4),
                (0, 5),
                kind="ribbed",
                g_kpa=1.5,
                thickness_mm=320,
                topping_mm=70,
                rib_width_mm=100,
                rib_gap_mm=400,
            ),
            1.4 * 25 * (0.07 + 0.25 * 100 / 500) + 1.6 * 2,
        ),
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
    ],
)
def test_coefficients_are_interpolated_and_turn_with_the_plan(building, factors):
    assert Values(building).of(slab_moments.span_factor, "DA2")[0] * 1000 == pytest.approx(factors)
