"""Which row of Table 4.1 holds, and when 4.3.2.4 reduces its R."""

import pytest

from tbdy2018.chapter_4 import table_4_1
from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_4.systems import DUAL, FRAME, RIBS, floored, sharing, walled_along, without_columns
from tests.storey_results import analysing, with_results, with_walls
from tests.values import Values

SEVERE = DUAL.declaring(sds=0.5)
NO_MOMENTS = dict.fromkeys(("overturning_knm", "wall_moment_knm", "largest_wall_knm", "edge_walls_knm"))
# Both walls along X stand 1.5 m inside the outer axes.
SET_BACK = sharing(grid(ys=(0, 1.5, 8.5, 10), walls="B1-B2 C2-C3")).declaring(sds=0.5)
ON_BASEMENT = with_results(grid(storeys="B Z")).declaring(basement_wall_sides=4)


def claiming(code, building, **cells):
    return analysing(building, system_code=code, **cells)


def coupled(code, building, degree=0.5):
    return claiming(code, building, coupling_degree=degree).declaring(coupled_walls="yes")


def with_flange(length):
    """A wall along X, with a leg of 300 mm thickness along Y."""
    legs = grid(walls="A1-A2").adding("walls", "F", **ends(0, -0.15, 0, length - 0.15))
    return claiming("A11", sharing(legs.changing("walls", group="L")))


def on_one_edge(wall):
    return analysing(sharing(grid(walls=wall)), **NO_MOMENTS).declaring(sds=0.5)


MIXED, LIMITED = with_walls(0.75, ductility="mixed"), with_walls(0.75, ductility="limited")
ROWS = {
    "frames": (FRAME, "A11"),
    "pinned columns": (claiming("A16", FRAME), "A16"),
    "coupled walls with 75 %": (coupled("A14", with_walls(0.75)), "A12"),
    "solid walls with 75 %": (with_walls(0.75), "A13"),
    "coupled by a third": (coupled("A14", DUAL, 1 / 3), "A14"),
    "coupled by less": (coupled("A14", DUAL, 0.333), "A15"),
    "declared to have no coupled walls": (coupled("A14", DUAL).declaring(coupled_walls="no"), "A15"),
    "mixed, coupled": (coupled("A21", MIXED), "A21"),
    "mixed": (MIXED, "A22"),
    "mixed, ribbed, coupled": (coupled("A23", MIXED.changing("slabs", **RIBS)), "A23"),
    "mixed, ribbed": (MIXED.changing("slabs", **RIBS), "A24"),
    "mixed, under 75 %": (with_walls(0.74, ductility="mixed"), "A31"),
    "limited, under 75 %": (with_walls(0.74, ductility="limited"), "A31"),
    "limited walls": (claiming("A32", LIMITED), "A32"),
    "limited walls and frames": (LIMITED, "A33"),
    # A claim of walls alone needs more than the claim while they take half of the moment.
    "walls claimed": (claiming("A13", DUAL), "A15"),
    "walls claimed, two stages": (claiming("A13", DUAL).declaring(two_stage="yes"), "A13"),
    "walls claimed, 90 % flat slabs": (claiming("A13", floored(0.9, kind="flat")), "A13"),
    "walls claimed, 89 % flat slabs": (claiming("A13", floored(0.89, kind="flat")), "A15"),
    "walls claimed, no columns": (without_columns(), "A13"),
    "walls claimed, a column below the base": (
        without_columns("B Z").declaring(basement_wall_sides=4).adding("columns", "P", "B", x_m=8, y_m=2.5),
        "A13",
    ),
    "walls that end with the basement": (
        sharing(grid(storeys="B Z").adding("walls", "W", "B", **ends(1, 2.5, 4, 2.5))),
        "A11",
    ),
}


def is_row(building, code):
    """Along X and Y."""
    return table_4_1.row.one_of(code).values(Values(building).run).low.ravel().tolist()


@pytest.mark.parametrize(("building", "code"), ROWS.values(), ids=ROWS)
def test_the_row_that_holds(building, code):
    assert is_row(building, code) == [True, True]


def test_a_direction_without_walls_is_not_one_of_walls_alone():
    assert is_row(claiming("A13", walled_along("x")).declaring(two_stage="yes"), "A13") == [True, False]


@pytest.mark.parametrize(
    ("building", "share"),
    [
        (ON_BASEMENT.changing("slabs", storey="Z", kind="flat"), 1),
        (ON_BASEMENT.changing("slabs", storey="B", kind="flat").changing("slabs", "DA1", "Z", kind="flat"), 1 / 4),
        (FRAME.changing("slabs", kind="flat").adding("slabs", "K", kind="cantilever", **ends(10, 0, 12, 10)), 1),
    ],
)
def test_the_share_of_flat_slabs_leaves_out_the_basement_and_cantilevers(building, share):
    assert Values(building).run[table_4_1.flat_share].low == pytest.approx([share])


@pytest.mark.parametrize(
    ("building", "holds"),
    [
        (SEVERE, True),
        (DUAL.declaring(sds=0.75), True),
        (DUAL.declaring(sds=0.49), False),
        (FRAME.declaring(sds=0.5), False),
    ],
)
def test_the_layout_of_walls_matters_in_dts_1_and_2(building, holds):
    assert ("k_walls" in set(building.audit("TBDY-4.3.2.4").quantities["symbol"])) == holds


CASES = [
    Cases("TBDY-4.3.2.4", "edge-walls")
    .met(sharing(grid(walls="A1-A2 C2-C3")).declaring(sds=0.5), direction="x")
    .asked(SET_BACK, direction="x")
    .asked(sharing(grid(walls="A1-A2")).declaring(sds=0.5), direction="x")
    .asked(sharing(grid(walls="C1-C2")).declaring(sds=0.5), direction="x")
    .missing(SET_BACK.declaring(sds=None))
    .not_applicable(analysing(SET_BACK, edge_walls_knm=None))
    .not_applicable(analysing(SET_BACK, edge_walls_knm=0)),
    Cases("TBDY-4.3.1", "height-class")
    .met(with_walls(0.401), limit=2)
    # The table sets no class for A16, so any below a tall building's will do.
    .met(claiming("A16", FRAME), limit=2),
    Cases("TBDY-4.3.2.1", "behaviour-factor")
    .at_limit(analysing(SEVERE, largest_wall_knm=1000 / 3), limit=7)
    .violated(analysing(SEVERE, largest_wall_knm=334), limit=0.8 * 7)
    .at_limit(analysing(SEVERE, edge_walls_knm=1000 / 6), limit=7)
    .violated(analysing(SEVERE, edge_walls_knm=166), limit=0.8 * 7)
    # An edge axis without a wall takes nothing, whatever the moments are.
    .violated(on_one_edge("A1-A2"), direction="x")
    .violated(on_one_edge("C1-C2"), direction="x")
    # The designer may count walls further in as those of the edge axis, by giving their moment.
    .at_limit(SET_BACK, direction="x", limit=7)
    .violated(analysing(SET_BACK, edge_walls_knm=None), direction="x", limit=0.8 * 7)
    # 4.5.3.3: a leg is a wall from six times its thickness.
    .met(with_flange(1.2), direction="y", limit=8)
    .at_limit(with_flange(1.8), direction="y", limit=7)
    .violated(claiming("A16", FRAME), limit=3),
    Cases("TBDY-4.3.2.1", "overstrength")
    .at_limit(with_walls(0.74, ductility="mixed"), limit=2.5)
    .met(claiming("A16", FRAME), limit=2)
    # The direction's own D comes before the building's.
    .violated(analysing(FRAME, d=2.5).declaring(overstrength=3), value=2.5, limit=3),
]


@each_of(CASES)
def test_case(case):
    case.run()
