import pytest
from pytest import approx

from auditor.building.capacity import hogging, sagging
from tests.auditor.building.capacity.solving import area, audited, by_bisection, solved
from tests.buildings import ends, grid

FRAME = grid(xs=(0, 5, 10, 15), ys=(0, 5, 10), storeys="Z")
WEB, TOP, BOTTOM, EDGE = (300, 0, 500), area(5, 16), area(3, 16), 30 + 10 + 8


def sagging_with(*flanges, edge=EDGE):
    return by_bisection([WEB, *flanges], [(TOP, edge), (BOTTOM, 500 - edge)])


def hogging_with(*flanges, edge=EDGE):
    return by_bisection([WEB, *flanges], [(BOTTOM, edge), (TOP, 500 - edge)])


def test_each_end_has_its_own_bars():
    building = FRAME.changing("beams", "B1-B2", top_2="4Ø22", bottom_2="0")
    lever = 500 - 51 - area(4, 22) * 420 / 1.15 / (0.85 * 20 * 300) / 2
    assert solved(building, hogging, "B1-B2").exact == approx([hogging_with(), area(4, 22) * 420 / 1.15 * lever / 1e6])


def test_a_given_depth_holds_for_both_faces_and_needs_no_cover():
    building = FRAME.declaring(cover_mm=None).changing("beams", d_mm=430, stirrups=None)
    assert solved(building, hogging, "B1-B2").exact == approx([hogging_with(edge=70)] * 2)


@pytest.mark.parametrize(
    ("building", "name", "overhangs", "thickness"),
    [
        (FRAME, "B1-B2", 0.8 * 5000 / 5, 150),
        (FRAME, "B2-B3", 0.6 * 5000 / 5, 150),
        (FRAME, "A1-A2", 0.8 * 5000 / 10, 150),
        (grid(xs=(0, 5), storeys="Z"), "B1-B2", 5000 / 5, 150),
        (FRAME.changing("slabs", thickness_mm=60), "B1-B2", 2 * 6 * 60, 60),
        (FRAME.changing("slabs", kind="ribbed", thickness_mm=300, topping_mm=50), "B1-B2", 2 * 6 * 50, 50),
        (grid(xs=(0, 8), ys=(0, 1.5, 6), storeys="Z"), "B1-B2", (1500 - 300) / 2 + 800, 150),
        (FRAME.adding("slabs", "K", kind="cantilever", **ends(0, -0.5, 5, 0)), "A1-A2", 400 + 350, 150),
        (FRAME.changing("slabs", "DA1", kind="opening"), "A1-A2", 0, 0),
    ],
)
def test_the_effective_flange(building, name, overhangs, thickness):
    assert solved(building, sagging, name).exact == approx([sagging_with((overhangs, 0, thickness))] * 2)


def test_a_dropped_slab_is_below_the_compressed_concrete():
    assert solved(FRAME.changing("slabs", drop_mm=300), sagging, "B1-B2").exact == approx([sagging_with()] * 2)


def test_the_slab_of_an_upstand_beam_is_compressed_in_hogging():
    building = FRAME.changing("beams", "A1-A2", drop_mm=-350)
    assert solved(building, sagging, "A1-A2").exact == approx([sagging_with()] * 2)
    assert solved(building, hogging, "A1-A2").exact == approx([hogging_with((400, 0, 150))] * 2)


@pytest.mark.parametrize(
    ("building", "lacks"),
    [(FRAME.without("slabs"), "slabs"), (FRAME.changing("slabs", thickness_mm=None), "slabs.thickness_mm")],
)
def test_without_slab_data_sagging_lies_between_the_web_and_the_widest_flange(building, lacks):
    found = solved(building, sagging, "B1-B2")
    assert found.low == approx([sagging_with()] * 2) and found.high == approx([sagging_with((800, 0, 500))] * 2)
    assert found.lacks == {lacks}
    assert solved(building, hogging, "B1-B2").exact == approx([hogging_with()] * 2)


@pytest.mark.parametrize("cell", ["top_1", "bottom_1", "stirrups"])
@pytest.mark.parametrize("capacity", [hogging, sagging])
def test_an_empty_cell_is_named(capacity, cell):
    found = solved(FRAME.changing("beams", "B1-B2", **{cell: None}), capacity, "B1-B2")
    assert (found.low[0], found.high[0], found.lacks) == (0, float("inf"), {f"beams.{cell}"})


def test_the_working_shows_the_moments_and_the_cells_behind_them():
    result = audited(FRAME, sagging <= hogging)
    working = result.working("en").iloc[0]
    assert working["formula"] == "by strain compatibility ≤ by strain compatibility"
    assert working["substituted"].split()[::3] == [f"{sagging_with((400, 0, 150)):.4g}", f"{hogging_with():.4g}"]
    assert {"top_1", "thickness_mm"} <= {place.column for place in result.rests_on(result.findings["id"][0])}
