"""What beams rest on. Columns are 500 mm square and beams 300 mm wide unless a test says otherwise."""

import pytest
from pytest import approx

from auditor.building import beam_end, steps
from auditor.building.column import COLUMN
from auditor.engine import highest
from auditor.geometry.spans import spans_in_line
from tests.auditor.geometry.plans import NO_RECTANGLE, Found, holders, one_storey, with_beams, with_column, with_walls
from tests.buildings import ends, grid


def summary(span):
    return span.kind, holders(span), approx(span.length, abs=1e-3), approx(span.clear, abs=1e-3)


@pytest.mark.parametrize(
    ("cells", "length", "clear"),
    [
        ({}, 5, 4.5),
        ({"x_m": 5.1, "y_m": 5.1}, 5.1, 4.6),
        ({"bx_mm": 300, "by_mm": 800, "angle_deg": 90}, 5, 5 - 0.25 - 0.4),
        ({"angle_deg": 45}, 5, 5 - 0.25 - 0.25 * 2**0.5),
        (NO_RECTANGLE | {"diameter_mm": 600}, 5, 5 - 0.25 - 0.3),
        (NO_RECTANGLE | {"outline_mm": "-400 -200; 400 -200; 400 200; 200 400; -200 400; -400 200"}, 5, 4.35),
    ],
    ids=["centred", "off-centre", "quarter turn", "diamond", "circle", "polygon"],
)
def test_a_span_runs_between_centres_and_its_clear_span_between_faces(cells, length, clear):
    span = Found(one_storey().changing("columns", "B2", **cells)).span("B1-B2")
    assert summary(span) == ("span", ["B1", "B2"], length, clear)


@pytest.mark.parametrize(("start", "end"), [(0.25, 4.75), (0.29, 4.71), (-0.25, 5.25), (5, 0)])
def test_a_beam_typed_to_the_faces_or_backwards_is_the_same_span(start, end):
    span = Found(one_storey().changing("beams", "B1-B2", x1_m=start, x2_m=end)).span("B1-B2")
    assert (span.is_frame, span.length, span.clear) == (True, 5, 4.5)


def test_a_beam_meets_a_wall_at_its_end_or_across_its_thickness():
    found = Found(one_storey(walls="B1-B2"))
    in_line, across = found.span("B2-B3"), found.span("A2-B2")
    assert summary(in_line) == ("span", ["B1-B2", "B3"], 5, 4.75)
    assert summary(across) == ("span", ["A2", "B1-B2"], 5, 5 - 0.25 - 0.15)
    assert (in_line.ends[0].end.is_in_line, across.ends[1].end.is_in_line) == (True, False)


def test_a_wide_beam_meets_a_wall_beside_its_centre_line():
    building = one_storey(walls="B1-B2").changing("beams", "B2-B3", b_mm=800, y1_m=5.25, y2_m=5.25)
    span = Found(building).span("B2-B3")
    assert summary(span) == ("span", ["B1-B2", "B3"], 5, 4.75)
    assert span.ends[0].end.is_in_line


def test_a_beam_within_a_wall_is_no_span():
    assert Found(with_walls(one_storey(), P=(0, 0, 5, 0))).span("A1-A2").kind == "embedded"


def test_one_row_over_several_columns_is_cut_at_each():
    found = Found(with_beams(one_storey(xs=(0, 4, 10)).without("beams", "B1-B2 B2-B3"), K=(0, 5, 11.5, 5)))
    assert [summary(span) for span in found.spans("K")] == [
        ("span", ["B1", "B2"], 4, 3.5),
        ("span", ["B2", "B3"], 6, 5.5),
        ("cantilever", ["B3", None], 1.5, 1.25),
    ]
    listed = [end.end.is_listed for span in found.spans("K") for end in span.ends]
    assert listed == [True, False, False, False, False, True]
    assert {spans_in_line(found[steps.SPANS])[span.index] for span in found.spans("K")} == {2}


def test_rows_that_meet_in_mid_air_are_one_span():
    building = with_beams(one_storey().without("beams", "B1-B2"), K1=(0, 5, 2, 5), K2=(5, 5, 2, 5), T=(2, 0, 2, 5))
    found = Found(building)
    assert summary(found.span("K1+K2")) == ("span", ["B1", "B2"], 5, 4.5)
    assert holders(found.span("T")) == ["A1-A2", "K1+K2"]


def test_beams_on_beams_on_beams():
    found = Found(with_beams(one_storey(), T=(2, 0, 2, 5), U=(2, 3, 5, 3)))
    assert summary(found.span("T")) == ("span", ["A1-A2", "B1-B2"], 5, 4.7)
    assert summary(found.span("U")) == ("span", ["T", "A2-B2"], 3, 2.7)
    assert not found.span("T").is_frame


def test_one_row_across_its_carrier_is_cut_there():
    found = Found(with_beams(one_storey(ys=(0, 4, 10)), T=(2.5, 0, 2.5, 10)))
    assert [summary(span) for span in found.spans("T")] == [
        ("span", ["A1-A2", "B1-B2"], 4, 3.7),
        ("span", ["B1-B2", "C1-C2"], 6, 5.7),
    ]
    assert summary(found.span("B1-B2")) == ("span", ["B1", "B2"], 5, 4.5)


def test_a_secondary_beam_that_runs_on_past_the_edge_ends_in_a_cantilever():
    spans = Found(with_beams(one_storey(), T=(2.5, -1.5, 2.5, 5))).spans("T")
    assert [(span.kind, span.length) for span in spans] == [("cantilever", 1.5), ("span", 5)]


def test_a_beam_on_another_level_carries_nothing():
    building = with_beams(one_storey(), T=(2, 0, 2, 5)).changing("beams", "T", drop_mm=1500)
    assert Found(building).span("T").kind == "unknown"


def test_an_edge_beam_rests_on_the_tips_of_two_cantilevers():
    found = Found(with_beams(one_storey(), K1=(0, 0, 0, -1.5), K2=(5, 0, 5, -1.5), edge=(0, -1.5, 5, -1.5)))
    assert summary(found.span("edge")) == ("span", ["K1", "K2"], 5, 4.7)
    assert found.overhangs == {"K1": (1.5, 5), "K2": (1.5, 5)}


@pytest.mark.parametrize(("width", "kind"), [(1.5, "span"), (4, "cantilever")])
def test_at_a_corner_without_a_column_a_much_longer_beam_rests_on_the_shorter(width, kind):
    found = Found(one_storey(xs=(0, width, 10)).without("columns", "A1"))
    assert (found.span("A1-A2").kind, found.span("A1-B1").kind) == ("cantilever", kind)


def test_a_beam_in_mid_air_has_no_span_and_its_checks_say_why():
    result = with_beams(one_storey(), K=(20, 20, 25, 20)).audit("17.4.1.2")
    rows = result.findings.query("element == 'K' and check == 'depth-for-span'")
    assert list(rows.status) == ["missing_data"]
    assert "supports were not found" in result.working("en").reason[rows.index[0]]


def test_a_sloping_beam_is_measured_along_itself():
    span = Found(with_beams(one_storey(), K=(0, 0, 5, 5))).span("K")
    assert summary(span) == ("span", ["A1", "B2"], 5 * 2**0.5, approx(4.5 * 2**0.5, abs=3e-3))


def test_auxiliary_axes_make_no_bays():
    building = one_storey(xs=(0, 4, 10)).adding("axes", "idle", x_m=2).adding("axes", "face", x_m=4.25)
    bays = Found(building)[steps.GRID].bays
    assert [(bay.first.axis.name, bay.length) for bay in bays] == [("1", 4), ("2", 6), ("A", 5), ("B", 5)]


def test_a_sloping_auxiliary_axis_through_many_columns_is_no_frame_line():
    building = with_column(one_storey(), "S1", 2.5, 2).adding("axes", "own", y_m=2)
    building = building.adding("axes", "diagonal", y_m=0, slope=0.8)
    assert {"own", "diagonal"} & Found(building).lines.keys() == {"own"}


def test_a_sloping_axis_with_beams_is_a_frame_line():
    building = one_storey().without("axes", "3").adding("axes", "3", x_m=10, slope=0.1)
    building = building.changing("columns", "B3", x_m=10.5).changing("columns", "C3", x_m=11)
    building = building.changing("beams", "A3-B3 B2-B3", x2_m=10.5).changing("beams", "C2-C3", x2_m=11)
    line = Found(building.changing("beams", "B3-C3", **ends(10.5, 5, 11, 10))).lines["3"]
    assert (line.gap, line.axis.along.real / line.axis.along.imag) == (0, approx(0.1))


def test_gaps_in_a_frame_line_and_beyond_its_ends():
    assert Found(one_storey().without("beams", "B1-B2")).lines["B"].gap == 4.5
    line = Found(one_storey().without("beams", "B1-B2").without("columns", "B1")).lines["B"]
    assert (line.gap, line.shortfall) == (0, 4.75)


def test_the_span_behind_a_balcony_ends_at_a_line_that_passes_behind_it():
    building = with_column(one_storey(), "S", 10, 1).adding("axes", "short", y_m=1)
    building = building.adding("slabs", "D", kind="cantilever", **ends(0, -1.5, 5, 0))
    assert Found(building).overhangs == {"D": (1.5, 5)}


def test_a_floor_on_walls_alone_needs_no_beams():
    hut = grid().without("columns", storey="1").without("beams", storey="1").without("slabs", "DA2 DB1 DB2", "1")
    two_walls = with_walls(hut, "1", P1=(0, 0, 5, 0), P2=(0, 0, 0, 5))
    assert list(Found(two_walls)[steps.BEAMS_UNLISTED]) == [False, True]
    assert list(Found(with_walls(two_walls, "1", P3=(5, 0, 5, 5)))[steps.BEAMS_UNLISTED]) == [False, False]


def test_the_clear_height_of_a_column_ends_under_the_deepest_beam():
    found = Found(one_storey().changing("beams", "B1-B2", h_mm=700).changing("beams", "C2-C3", drop_mm=100))
    soffits = highest(beam_end.soffit, beam_end.column).evaluate(found.run).low
    depths = dict(zip((column.name for column in found[COLUMN.objects]), soffits, strict=True))
    assert [depths[name] for name in ("A1", "B2", "C3")] == approx([0.5, 0.7, 0.5 + 0.1])
