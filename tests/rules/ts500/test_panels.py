"""Spans, continuity and bars, as the plan gives them."""

import numpy as np
import pytest

from auditor.building import panel
from tests.buildings import ends, grid
from tests.rules.ts500.slabs import area, floor, with_balcony, with_opening
from tests.values import Values
from ts500 import panels

ONE, TWO = floor((0, 4), (0, 5)), floor((0, 4, 8), (0, 5))
KINDS = {"two-way": panels.is_two_way, "one-way": panels.is_one_way, "cantilever": panels.is_cantilever}
WEST, EAST = 0, 1
RIBS = {"kind": "ribbed", "rib_direction": "y"}
TWO_EDGES = ONE.without("beams", "A1-B1 A2-B2")


def with_side_beam(building, reach):
    return building.adding("beams", "K", **ends(-0.15 - reach, 0, 0, 0))


@pytest.mark.parametrize(
    ("building", "name", "kind", "span"),
    [
        (floor((0, 3), (0, 6)), "DA1", "two-way", 2.7),
        (floor((0, 3), (0, 6.05)), "DA1", "one-way", 2.7),
        (TWO_EDGES, "DA1", "one-way", 4.7),
        (ONE.changing("slabs", **RIBS), "DA1", None, None),
        (TWO_EDGES.changing("slabs", **RIBS), "DA1", None, None),
        (with_balcony(ONE, **RIBS), "BL", None, None),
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
    assert values.of(panels.is_regular, name).item() == (kind is not None)
    assert kind is None or values.of(panels.main_span, name) == pytest.approx([span])


SQUARE = floor((0, 5), (0, 5))


@pytest.mark.parametrize(
    ("building", "name", "direction"),
    [
        (ONE, "DA1", "x"),
        (ONE.without("columns"), "DA1", "x"),
        (TWO_EDGES, "DA1", "y"),
        (with_opening(ONE, 1, 1, 2.5, 2.5), "DA1", "x"),
        # In a square, that of the closer bars.
        (SQUARE.changing("slabs", bars_x="Ø10/150"), "DA1", "x"),
        (SQUARE.changing("slabs", bars_y="Ø10/150"), "DA1", "y"),
        # A flat slab that no column carries goes by its outline, whichever edge has a beam.
        (ONE.adding("slabs", "F", kind="flat", bars_x="Ø10/150", **ends(-3, 2, 0, 4)), "F", "y"),
    ],
)
def test_the_main_direction(building, name, direction):
    assert Values(building).of(panels.is_main, name).tolist() == [[direction == "x", direction == "y"]]


def test_unlisted_beams_may_turn_the_main_direction():
    between_walls = grid((0, 6), (0, 4), "Z", "A1-B1 A2-B2").without("beams")
    assert np.isnan(Values(between_walls).of(panels.is_main, "DA1")).all()


@pytest.mark.parametrize(("building", "span"), [(ONE, 4), (TWO_EDGES, 5), (ONE.changing("slabs", **RIBS), 5)])
def test_the_span_between_the_axes_follows_the_main_direction(building, span):
    assert Values(building).of(panels.main_axis_span, "DA1") == pytest.approx([span])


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
        (with_opening(TWO, 4, 0, 6, 1.75), 3.1 / 4.7),
        (with_opening(TWO, 4, 0, 6, 1.7), 3.15 / 4.7),
        (TWO.adding("beams", "K", **ends(4, 2.2, 8, 2.2)), 1),
        (grid((0, 4, 8), (0, 5), "Z", "A2-B2"), 1),
    ],
)
def test_what_makes_an_edge_continuous(building, share):
    values = Values(building)
    assert values.of(panels.continuous_share, "DA1") == pytest.approx([0, share, 0, 0])
    assert values.of(panels.is_continuous, "DA1")[EAST] == (share >= 2 / 3)


def test_an_edge_without_a_beam_is_no_continuous_support():
    assert not Values(TWO.without("beams", "A2-B2")).of(panels.is_continuous, "DA1").any()


def test_unlisted_beams_add_no_third_continuous_support():
    walls = "A1-B1 A2-B2 A3-B3 A4-B4 A1-A2 A2-A3 A3-A4 B1-B2 B2-B3 B3-B4"
    assert Values(grid((0, 4, 8, 12), (0, 5), "Z", walls)).of(panels.continuous_sides, "DA2")[0, 0] == 2


@pytest.mark.parametrize(
    ("building", "is_middle"),
    [(TWO, True), (floor((0, 4, 8, 12), (0, 5)), False), (with_opening(TWO, 4, 0, 6, 2), False)],
)
def test_the_middle_support_of_two_spans(building, is_middle):
    assert Values(building).of(panels.is_between_end_spans, "DA1").tolist() == [0, is_middle, 0, 0]


def test_a_balcony_borders_an_edge_without_restraining_it():
    values = Values(with_balcony(ONE))
    assert values.of(panels.bordered_share, "DA1")[WEST] == pytest.approx(1)
    assert values.of(panels.continuous_share, "DA1")[WEST] == 0
    assert values.of(panel.is_held, "BL").tolist() == [0, 1, 0, 0]
    assert values.of(panels.is_main_support, "BL").tolist() == [0, 1, 0, 0]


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
        # The neighbour borders 3.1 and then 3.15 m of 4.7, on either side of 2/3.
        (ADDED.changing("slabs", "DA2", y2_m=3.25), OWN, False),
        (ADDED.changing("slabs", "DA2", y2_m=3.3), BOTH + area(12, 250), True),
        # A sunken part beside it need list no bars.
        (
            ADDED.changing("slabs", "DA2", y2_m=4).adding("slabs", "W", drop_mm=300, **ends(4, 4, 8, 5)),
            BOTH + area(12, 250),
            True,
        ),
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
        # Its own bars hold until the added ones at its root are given.
        (BALCONY.changing("slabs", "DA1", bent_x="Ø12/300"), area(8, 200), 200, 8),
        (BALCONY.changing("slabs", "BL", top_west="Ø12/150"), area(8, 200), 200, 8),
        (BALCONY.changing("slabs", "DA1", top_west="0"), area(8, 200), 200, 8),
        (BALCONY.changing("slabs", "BL", bars_x="Ø14/200", top_east="Ø10/150"), area(10, 150), 150, 10),
        (BALCONY.changing("slabs", "BL", top_x="Ø10/300", top_east="Ø10/300"), 2 * area(10, 300), 150, 10),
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


def test_the_bars_at_the_root_are_no_distribution_bars():
    values = Values(BALCONY.changing("slabs", "BL", top_east="Ø12/150"))
    assert values.of(panels.steel, "BL")[0, 1] * 1e6 == pytest.approx(area(10, 180))


@pytest.mark.parametrize(("mesh", "steel"), [(None, area(8, 200)), ("Ø10/150", area(10, 150))])
def test_the_straight_bars_of_a_balcony_are_at_the_top_unless_it_has_a_top_mesh(mesh, steel):
    values = Values(BALCONY.changing("slabs", "BL", top_x=mesh))
    assert values.of(panels.top_steel, "BL")[EAST] * 1e6 == pytest.approx(steel)


def test_the_bars_that_a_slab_shares_with_its_balcony_count_once():
    values = Values(BALCONY.changing("slabs", "DA1", top_west="Ø8/200"))
    assert values.of(panels.top_steel, "DA1")[WEST] * 1e6 == pytest.approx(area(8, 200))


def test_straight_and_bent_bars_act_together_with_the_short_way_outermost():
    values = Values(floor((0, 5), (0, 4), bars_x="Ø8/200", bars_y="Ø10/300", bent_y="Ø12/300"))
    assert values.of(panels.steel, "DA1")[0] * 1e6 == pytest.approx([area(8, 200), area(10, 300) + area(12, 300)])
    assert values.of(panels.spacing, "DA1")[0] * 1e3 == pytest.approx([200, 150])
    assert values.of(panels.depth, "DA1")[0] * 1e3 == pytest.approx([150 - 30 - 12 - 4, 150 - 30 - 6])
