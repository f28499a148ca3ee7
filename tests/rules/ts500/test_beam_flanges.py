"""6.3.6: the flange that works with a beam."""

import pytest

from tests.buildings import ends, grid
from tests.rules.tbdy2018.chapter_7.frames import beams, with_cantilever
from tests.values import Values
from ts500.beam_sections import flange_thickness, flange_width, inertia

# Three spans of 5 m along X; panels 4 m and 1.2 m wide lie on either side of axis B.
FLOOR = (
    with_cantilever(grid((0, 5, 10, 15), (0, 4, 5.2), "Z"))
    .adding("slabs", "balcony", kind="cantilever", **ends(0, -1.75, 5, 0))
    .changing("slabs", "DA3", thickness_mm=60)
)
DROPPED = beams(level={}, lowered={"drop_mm": 100}, below={"drop_mm": 1500}, upstand={"drop_mm": -350})


@pytest.mark.parametrize(
    ("element", "overhangs"),
    [
        ("C1-C2", 0.8 * 5000 / 10),
        ("A2-A3", 0.6 * 5000 / 10),
        ("B2-B3", 2 * 0.6 * 5000 / 10),
        ("A3-A4", 6 * 60),
        ("cantilever", 1.5 * 1750 / 10),
    ],
)
def test_flange_by_the_span_and_the_slab(element, overhangs):
    assert Values(FLOOR).of(flange_width, element) == pytest.approx((300 + overhangs) / 1e3)


def test_flange_reaches_at_most_halfway_to_the_next_web():
    values = Values(grid((0, 8), (0, 1.2), "Z"))
    assert values.of(flange_width, "A1-A2") == pytest.approx(0.3 + (1.2 - 0.3) / 2)


@pytest.mark.parametrize(
    ("element", "width", "thickness"),
    [("level", 1.3, 0.15), ("lowered", 1.3, 0.05), ("below", 0.3, 0), ("upstand", 0.3, 0)],
)
def test_only_a_slab_at_the_top_of_the_beam_is_its_flange(element, width, thickness):
    dropped = Values(DROPPED)
    assert dropped.of(flange_width, element) == pytest.approx(width)
    assert dropped.of(flange_thickness, element) == pytest.approx(thickness)


def test_inertia_of_the_flanged_section():
    centroid = (0.15 * 0.25 + 0.15 * 0.075) / 0.3
    about_top = 0.3 * 0.5**3 / 3 + 1.0 * 0.15**3 / 3
    assert Values(DROPPED).of(inertia, "level") == pytest.approx(about_top - 0.3 * centroid**2)


@pytest.mark.parametrize(("element", "thickness"), [("B3-B4", 0.06), ("A3-A4", 0.06), ("C3-C4", 0.15)])
def test_the_flange_is_as_thick_as_the_thinner_slab_or_the_only_one(element, thickness):
    assert Values(FLOOR).of(flange_thickness, element) == pytest.approx(thickness)
