from math import pi, sin

import pytest

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import CIRCLE, NO_BARS, beams, columns, polygon
from tests.values import Values
from ts500.cover import layers

WALLED = grid((0, 5, 10, 15), (0, 5), "Z", "A1-A2 B1-B2 A4-B4")
COVERED = (
    WALLED.changing("beams", "A2-A3", cover_mm=20)
    .changing("beams", "B2-B3", cover_mm=19)
    .changing("columns", "A3", cover_mm=20)
    .changing("columns", "B3", cover_mm=19)
    .changing("walls", "A1-A2", cover_mm=15)
    .changing("walls", "B1-B2", cover_mm=14)
    .changing("slabs", "DA1", cover_mm=15)
    .changing("slabs", "DA2", cover_mm=14)
)
BAY = grid((0, 5), (0, 5), "Z")
EXPOSED, UNCOVERED = BAY.declaring(cover_mm=25), BAY.declaring(cover_mm=None)
BASEMENT = grid((0, 5), (0, 5), "B Z").adding("walls", "S", "B", kind="basement", **ends(0, -2, 5, -2))
BURIED = BASEMENT.changing("walls", cover_mm=50)


def in_wall(**cells):
    """The beam W lies within a wall."""
    return WALLED.adding("beams", "W", **ends(1, 0, 4, 0), **cells)


def barred(bars, **cells):
    return dict.fromkeys(NO_BARS, bars) | cells


# A web of 300 mm has 220 mm inside its stirrups. Five Ø20 of a layer take 200 mm, or 260 mm with 40 mm between them.
BEAMS = beams(
    usual=barred("3Ø16"),
    full=barred("10Ø20", b_mm=280),
    crowded=barred("11Ø20"),
    thick=barred("8Ø32"),
    tall=barred("11Ø20", h_mm=600),
    just_tall=barred("11Ø20", h_mm=505),
    lone=barred("1Ø16"),
    two_layers=barred("7Ø20"),
    one_layer=barred("5Ø20", b_mm=280),
    honest=barred("7Ø20", d_mm=437),
    # Two layers: 70 mm of the 290 + 25 that one would take move 45 mm inwards, so d ≤ 450 − 45 · 70 / 315 = 440.
    deepest=barred("7Ø20", d_mm=440),
    too_deep=barred("7Ø20", d_mm=440.1),
    flattering=barred("7Ø20", d_mm=450),
    coarse=barred("10Ø20", b_mm=340),
    bottom_heavy={name: "11Ø20" for name in NO_BARS if name.startswith("bottom")},
    no_stirrups={"stirrups": None},
)
COARSE = BEAMS.declaring(aggregate_mm=30)
EMBEDDED = in_wall(cover_mm=15, **barred("7Ø20")).declaring(aggregate_mm=15)


def faced(count, diameter=20, **cells):
    return {"bars": f"{2 * count + 4}Ø{diameter}", "bars_x": count, "bars_y": 4} | cells


NO_FACES = {"bars_x": None, "bars_y": None}
COLUMNS = columns(
    usual={},
    full=faced(7, bx_mm=460),
    close=faced(8),
    thick=faced(6, 32),
    round=CIRCLE,
    few=NO_FACES,
    many=NO_FACES | {"bars": "20Ø20"},
    coarse=faced(6, bx_mm=450),
    fine=faced(7),
    polygon=polygon(),
)
COARSE_COLUMNS = COLUMNS.declaring(aggregate_mm=37.5)


def fitting(place):
    return [
        Cases("TS500-9.5.2", f"{place}-fit")
        .met(BEAMS, element="usual", value=2 * 16 + 25, limit=220)
        .met(BEAMS, element="tall", value=4 * 20 + 3 * 25)
        .met(BEAMS, element="just_tall", value=4 * 20 + 3 * 25)
        .met(BEAMS, element="lone", value=16)
        .spares(EMBEDDED, element="W")
        .at_limit(BEAMS, element="full")
        .violated(BEAMS, element="crowded", value=6 * 20 + 5 * 25)
        .violated(BEAMS, element="bottom_heavy", value=6 * 20 + 5 * 25)
        .violated(BEAMS, element="thick", value=4 * 32 + 3 * 32)
        .missing(BEAMS, element="no_stirrups", lacks="beams.stirrups"),
        Cases("TS500-9.5.2", f"{place}-aggregate")
        .met(COARSE, element="usual", value=2 * 16 + 40, limit=220)
        .at_limit(COARSE, element="coarse")
        .violated(COARSE, element="full", value=5 * 20 + 4 * 40, limit=200)
        .missing(COARSE, element="no_stirrups", lacks="beams.stirrups")
        .spares(EMBEDDED, element="W")
        # Bars that do not fit whatever the aggregate fail only once.
        .spares(COARSE, element="crowded")
        .not_applicable(BEAMS),
        Cases("TS500-9.5.2", f"{place}-layers")
        .asked(BEAMS, element="two_layers")
        .asked(BEAMS, element="flattering")
        .asked(BEAMS, element="too_deep")
        .spares(BEAMS, element="deepest")
        .spares(EMBEDDED, element="W")
        .asked(COARSE, element="coarse"),
    ]


CASES = [
    Cases("TS500-9.5.1", "beam")
    .met(EXPOSED, value=25, limit=20)
    .at_limit(COVERED, element="A2-A3")
    .violated(COVERED, element="B2-B3", value=19)
    .spares(EMBEDDED, element="W")
    .missing(UNCOVERED, lacks="building.cover_mm"),
    Cases("TS500-9.5.1", "vertical")
    .met(EXPOSED, value=25, limit=20)
    .at_limit(COVERED, element="A3", limit=20)
    .at_limit(COVERED, element="A1-A2", limit=15)
    .violated(COVERED, element="B3", value=19)
    .violated(COVERED, element="B1-B2", value=14)
    .missing(UNCOVERED, lacks="building.cover_mm"),
    Cases("TS500-9.5.1", "slab")
    .met(EXPOSED, value=25, limit=15)
    .at_limit(COVERED, element="DA1")
    .violated(COVERED, element="DA2", value=14)
    .missing(UNCOVERED, lacks="building.cover_mm"),
    Cases("TS500-9.5.1", "exposed")
    .asked(COVERED)
    .asked(BAY.changing("beams", "A1-A2", cover_mm=24.9))
    .asked(BAY.changing("columns", "A1", cover_mm=24.9))
    .not_applicable(EXPOSED)
    .not_applicable(EMBEDDED)
    .not_applicable(WALLED.changing("walls", cover_mm=15)),
    Cases("TS500-9.5.1", "against-soil")
    .met(BURIED)
    .at_limit(BURIED)
    .asked(BASEMENT)
    .missing(BASEMENT.declaring(cover_mm=None), lacks="building.cover_mm")
    .not_applicable(COVERED),
    *fitting("support"),
    *fitting("span"),
    Cases("TS500-9.5.2", "column")
    .met(COLUMNS, element="usual", value=400 / 3 - 20, limit=40)
    .met(COLUMNS, element="round", value=400 * sin(pi / 8) - 20)
    .met(COLUMNS, element="few", value=400 / 5 - 20)
    .met(COLUMNS, element="close", direction="y")
    .at_limit(COLUMNS, element="full", direction="x")
    .violated(COLUMNS, element="close", direction="x", value=400 / 7 - 20)
    .violated(COLUMNS, element="thick", direction="x", value=388 / 5 - 32, limit=1.5 * 32)
    .spares(COLUMNS, element="polygon")
    .missing(COLUMNS, element="many", direction="x", lacks="columns.bars_x"),
    Cases("TS500-9.5.2", "column-aggregate")
    .met(COARSE_COLUMNS, element="usual", value=400 / 3 - 20, limit=4 * 37.5 / 3)
    .at_limit(COARSE_COLUMNS, element="coarse", direction="x")
    .violated(COARSE_COLUMNS, element="fine", direction="x", value=400 / 6 - 20)
    .missing(COARSE_COLUMNS, element="many", direction="x", lacks="columns.bars_x")
    .spares(COARSE_COLUMNS, element="polygon")
    .spares(COARSE_COLUMNS, element="close", direction="x")
    .not_applicable(COLUMNS),
    Cases("TS500-9.5.2", "on-drawings").asked(BEAMS),
    Cases("TS500-9.5.3", "bundles").asked(EXPOSED),
    Cases("TS500-9.5.4", "blinding").asked(EXPOSED),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize("place", ["support", "span"])
def test_layers_are_not_asked_about_where_one_is_enough_or_the_depth_allows_for_two(place):
    findings = BEAMS.audit("TS500-9.5.2").findings
    assert not {"one_layer", "honest", "crowded"} & set(findings.loc[findings["check"] == f"{place}-layers", "element"])


def test_a_face_may_take_a_layer_for_each_250_mm_of_depth_and_at_least_two():
    values = Values(beams(shallow={"h_mm": 250}, usual={}, deep={"h_mm": 800}))
    assert [values.of(layers, name).item() for name in ("shallow", "usual", "deep")] == [2, 2, 4]


def test_leaving_out_the_aggregate_turns_no_violation_into_a_pass():
    before, after = (building.audit("TS500-9.5.2").findings for building in (COARSE, BEAMS))
    assert not set(before.loc[before["status"] == "fail", "id"]) & set(after.loc[after["status"] == "pass", "id"])
