"""The length of the punching perimeter near edges, by TS 500 8.3.1. Columns are of 500 mm; lengths are in metres."""

import pytest
from pytest import approx

from tbdy2018.punching_perimeter import in_flat_slab, in_footing
from tests.buildings import grid
from tests.forces import analysed
from tests.rules.ts500.foundations import BAY, on_pads, on_raft
from tests.values import Values

FLAT = grid(storeys="Z").without("beams").changing("slabs", kind="flat", thickness_mm=300)
"""d = 260 mm."""
CLOSED = 0.5 + 0.26


def to_edge(overhang, depth=0.26):
    return overhang + 0.5 + depth / 2


def overhanging(overhang):
    """Beyond the west faces of the columns on axis 1."""
    return FLAT.changing("slabs", "DA1 DB1", x1_m=-0.25 - overhang)


@pytest.mark.parametrize(
    ("overhang", "column", "length"),
    [
        # The two perimeters are equal at an overhang of 510 mm, and in the corner at one of 760 mm.
        (0.505, "B1", 2 * to_edge(0.505) + CLOSED),
        (0.515, "B1", 4 * CLOSED),
        (0.755, "A1", to_edge(0.755) + to_edge(0)),
        (0.765, "A1", CLOSED + 2 * to_edge(0)),
    ],
)
def test_near_an_edge_the_shorter_perimeter_is_taken(overhang, column, length):
    assert Values(overhanging(overhang)).of(in_flat_slab.length, column) == approx([length])


def test_a_ribbed_slab_is_an_edge_however_deep_it_is():
    building = FLAT.changing("slabs", "DA2 DB2", kind="ribbed", thickness_mm=320)
    assert Values(building).of(in_flat_slab.length, "B2") == approx([2 * to_edge(0) + CLOSED])


@pytest.mark.parametrize(("overhang", "closed"), [(0.265, 2 * to_edge(0.265, 0.534) + 1.034), (0.269, 4 * 1.034)])
def test_a_raft_has_a_closed_perimeter_only_where_it_reaches_half_its_depth_beyond_the_column(overhang, closed):
    """d = 534 mm, and only A1 stands on the raft."""
    building = on_raft(BAY, plan=(-0.25 - overhang, -2, 2, 2))
    shortest = 2 * to_edge(overhang, 0.534) + 1.034
    assert list(Values(building).of(in_footing.length, "R").ravel()) == approx([closed, shortest])


def test_columns_do_not_punch_a_raft_with_beams():
    building = on_raft(on_pads(analysed(BAY)).without("footings", "TA1 TA2"), plan=(-2, -2, 7, 2))
    found = building.changing("footings", "R", kind="beam_raft").audit("TS500-8.3.1").findings
    assert set(found[found["check"] == "footing"]["element"]) == {"TB1", "TB2"}
