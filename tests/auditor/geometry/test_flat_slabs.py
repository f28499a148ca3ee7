"""Where the spans of a flat slab end."""

import pytest

from auditor.building import flat_slab
from tests.buildings import ends, grid
from tests.values import Values

FLAT = grid(xs=(0, 5, 10), ys=(0, 3, 6), storeys="Z").without("beams").changing("slabs", kind="flat")


def span_along_x(building, column):
    return Values(building).of(flat_slab.longest_span, column)[0, 0]


def test_a_span_rests_on_a_shorter_one_that_crosses_it():
    # Without B2, the line of 6 m from A2 to C2 carries that of 10 m from B1 to B3.
    building = FLAT.without("columns", "B2")
    assert span_along_x(building, "B1") == pytest.approx(5)
    assert Values(building).of(flat_slab.longest_span, "A2")[0, 1] == pytest.approx(6)


@pytest.mark.parametrize(("size", "span"), [(0.5, 5), (2, 0)])
def test_only_a_large_opening_ends_a_span(size, span):
    building = FLAT.adding("slabs", "O", kind="opening", **ends(1.5, 3 - size / 2, 1.5 + size, 3 + size / 2))
    assert span_along_x(building, "B1") == pytest.approx(span)
