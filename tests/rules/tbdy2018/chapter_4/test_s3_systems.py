"""4.1.4 and 4.3: the row of Table 4.1, and what it allows."""

import pytest

from tests.buildings import grid
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_4.systems import DUAL, FRAME, RIBS
from tests.storey_results import analysing, tower, with_results, with_walls

RIBBED, RIBBED_DUAL = FRAME.changing("slabs", **RIBS), DUAL.changing("slabs", **RIBS)
FLAT = DUAL.changing("slabs", kind="flat")
MOSTLY_FLAT = DUAL.changing("slabs", "DA1 DA2 DB1", kind="flat")
NO_MOMENTS = analysing(DUAL, wall_moment_knm=None, largest_wall_knm=None, edge_walls_knm=None)
WALLS_ONE_WAY = analysing(DUAL.without("walls", "A3-B3 B1-C1"), "y", r=8, d=3)
# The lower storey has 0.7 of the upper one's columns.
WEAK = FRAME.changing("columns", storey="Z", bx_mm=350)


def walls_alone(building, **fields):
    return analysing(building, system_code="A13", r=6).declaring(**fields)


def of_forces(moment):
    """Each of the two walls of a direction has that base moment, and the storey forces overturn by 900 kNm."""
    building = analysed(analysing(NO_MOMENTS, overturning_knm=None)).changing("storeys", force_x_kn=100, force_y_kn=100)
    building = loading(building, "column_forces", "EX", mx_bottom_knm=moment, mx_top_knm=moment - 100)
    return loading(building, "column_forces", "EY", my_bottom_knm=moment, my_top_knm=moment - 100).declaring(sds=1)


CASES = [
    Cases("TBDY-4.1.4", "ground-motion")
    .met(FRAME.declaring(ground_motion="DD-2"))
    .violated(FRAME.declaring(ground_motion="DD-3"))
    .not_applicable(FRAME)
    .never("missing", because="It applies only where the level is given."),
    Cases("TBDY-4.1.4", "advanced-target")
    .asked(tower(43, sds=0.5, use_class=1))
    .not_applicable(tower(42, sds=0.5, use_class=1))
    .not_applicable(tower(43, sds=0.5)),
    Cases("TBDY-4.3.1", "height-class")
    .met(FRAME, value=8, limit=3)
    .met(DUAL, limit=2)
    .met(with_walls(0.4), limit=3)
    .met(with_walls(0.75, ductility="mixed"), limit=4)
    .met(with_walls(0.75, ductility="mixed", sds=0.3), limit=2)
    .met(with_walls(0.75, ductility="mixed", sds=0.3, use_class=1), limit=4)
    .met(with_walls(0.75, ductility="mixed").changing("slabs", **RIBS), limit=6)
    .met(with_walls(0.74, ductility="mixed"), limit=7)
    .met(with_walls(0.75, ductility="limited"), limit=6)
    .met(analysing(FLAT, system_code="A32").declaring(ductility="limited"), limit=6)
    .at_limit(tower(56, sds=1))
    .at_limit(tower(17.5, ductility="limited"))
    .violated(tower(57, sds=1), value=2)
    .violated(tower(18, ductility="limited"), value=6, limit=7)
    .missing(tower(18, ductility=None), lacks="building.ductility"),
    Cases("TBDY-4.3.1", "single-storey")
    .met(analysing(with_results(grid(storeys="Z")).changing("storeys", height_m=12), system_code="A16"))
    .violated(analysing(with_results(grid(storeys="Z")).changing("storeys", height_m=12.1), system_code="A16"))
    .violated(analysing(FRAME, system_code="A16"))
    .missing(analysing(with_results(grid(storeys="B Z")), system_code="A16").declaring(basement_wall_sides=None))
    .not_applicable(FRAME),
    Cases("TBDY-4.3.2.1", "behaviour-factor")
    .met(analysing(FRAME, r=6), limit=8)
    .at_limit(FRAME)
    .at_limit(DUAL)
    .at_limit(with_walls(0.5, sds=1))
    .at_limit(with_walls(0.3))
    .at_limit(analysing(DUAL, system_code="A14", r=8, coupling_degree=0.34).declaring(coupled_walls="yes"))
    .at_limit(of_forces(200))
    .at_limit(WALLS_ONE_WAY, direction="y", limit=8)
    .at_limit(WALLS_ONE_WAY, direction="x", limit=7)
    .violated(analysing(WALLS_ONE_WAY, d=2.5), direction="y", limit=7)
    .violated(FLAT.declaring(system="wall"), limit=6)
    .violated(analysing(DUAL, system_code="A14", r=8, coupling_degree=0.33).declaring(coupled_walls="yes"), limit=7)
    .violated(analysing(DUAL, system_code="A11", r=8), limit=7)
    .violated(with_walls(0.75), limit=6)
    .violated(with_walls(0.7, sds=0.5), limit=0.8 * 7)
    .violated(with_walls(0.3, sds=0.5), limit=0.8 * 7)
    .violated(of_forces(310), limit=0.8 * 7)
    .violated(of_forces(140), limit=0.8 * 7)
    .violated(with_walls(0.75, ductility="mixed"), limit=5)
    .violated(with_walls(0.74, ductility="mixed"), limit=4)
    .violated(FRAME.declaring(ductility="limited"), limit=4)
    .violated(WEAK, limit=1.01 * 8 * 1.25 * 0.7)
    .missing(NO_MOMENTS, lacks="column_forces")
    .missing(analysing(FRAME, r=None), lacks="analysis.r"),
    Cases("TBDY-4.3.2.1", "overstrength")
    .met(analysing(DUAL, d=3), limit=2.5)
    .met(with_walls(0.75, ductility="limited"), limit=2)
    .at_limit(FRAME)
    .at_limit(analysing(FRAME, d=None).declaring(overstrength=3))
    .violated(analysing(FRAME, d=2.5))
    .violated(analysing(with_walls(0.74, ductility="limited"), d=2), limit=2.5)
    .missing(analysing(FRAME, d=None), lacks="analysis.d"),
    Cases("TBDY-4.3.4.1", "limited")
    .met(FRAME.declaring(use_class=1))
    .violated(FRAME.declaring(use_class=1, ductility="limited"))
    .missing(FRAME.declaring(use_class=1, ductility=None), lacks="building.ductility")
    .not_applicable(FRAME.declaring(ductility="limited")),
    Cases("TBDY-4.3.4.1", "mixed")
    .met(tower(7, use_class=1, ductility="mixed", sds=0.5), value=8)
    .at_limit(tower(10.5, use_class=1, ductility="mixed", sds=0.5))
    .violated(tower(11, use_class=1, ductility="mixed", sds=0.5))
    .missing(tower(11, use_class=1, ductility=None, sds=0.5), lacks="building.ductility")
    .not_applicable(tower(20, use_class=1, ductility="mixed")),
    Cases("TBDY-4.3.4.2", "ductility")
    .met(analysing(FRAME, system_code="A11"))
    .met(analysing(DUAL, system_code="A22").declaring(ductility="mixed"))
    .violated(analysing(FRAME, "y", system_code="A31"), direction="y")
    .violated(analysing(FRAME, system_code="A11").declaring(ductility="limited"))
    .missing(analysing(FRAME, system_code="A11").declaring(ductility=None), lacks="building.ductility"),
    Cases("TBDY-4.3.4.3", "frames")
    .met(FRAME.declaring(ductility="limited"))
    .violated(FRAME.declaring(ductility="limited", sds=0.5))
    .violated(RIBBED.declaring(sds=0.5))
    .missing(FRAME.declaring(ductility="limited", sds=None), lacks="building.sds")
    .not_applicable(FRAME)
    .not_applicable(DUAL.declaring(ductility="limited")),
    Cases("TBDY-4.3.4.3", "ribbed")
    .met(RIBBED.declaring(ductility="limited"))
    .violated(RIBBED)
    .missing(RIBBED.declaring(ductility=None), lacks="building.ductility")
    .not_applicable(FRAME.changing("slabs", "DA1 DA2", **RIBS))
    .not_applicable(RIBBED_DUAL),
    Cases("TBDY-4.3.4.3", "ribbed-with-walls")
    .met(RIBBED_DUAL.declaring(ductility="mixed"))
    .asked(RIBBED_DUAL)
    .missing(RIBBED_DUAL.declaring(ductility=None), lacks="building.ductility")
    .not_applicable(RIBBED),
    Cases("TBDY-4.3.4.4", "walls-only")
    .met(walls_alone(FLAT))
    .violated(FLAT)
    .violated(walls_alone(FRAME.changing("slabs", kind="flat")))
    .missing(FLAT.declaring(system=None), lacks="building.system")
    .not_applicable(MOSTLY_FLAT),
    Cases("TBDY-4.3.4.4", "mostly-flat")
    .met(walls_alone(MOSTLY_FLAT))
    .asked(MOSTLY_FLAT)
    .missing(MOSTLY_FLAT.declaring(system=None), lacks="building.system")
    .not_applicable(FLAT),
    Cases("TBDY-4.3.4.4", "two-stages")
    .met(FLAT.declaring(two_stage="yes"))
    .violated(FLAT.declaring(two_stage="no"))
    .missing(MOSTLY_FLAT.declaring(two_stage="no", system=None), lacks="building.system")
    .not_applicable(MOSTLY_FLAT.declaring(two_stage="no")),
    Cases("TBDY-4.3.4.4", "two-stages-in-report").asked(FLAT).not_applicable(MOSTLY_FLAT),
    Cases("TBDY-4.3.4.5", "declared-share")
    .met(analysing(DUAL, wall_share=0.74))
    .met(analysing(DUAL, wall_share=0.8, r=6))
    .asked(analysing(DUAL, wall_share=0.75))
    .missing(analysing(DUAL, wall_share=0.8, r=None), lacks="analysis.r"),
    Cases("TBDY-4.3.4.5", "walls-alone")
    .met(walls_alone(with_walls(0.9), two_stage="yes"), value=0.9)
    .at_limit(walls_alone(with_walls(0.75), two_stage="yes"))
    .asked(walls_alone(DUAL, two_stage="yes"))
    .missing(walls_alone(NO_MOMENTS, two_stage="yes"), lacks="column_forces"),
    Cases("TBDY-4.3.4.6", "fall-back")
    .met(with_walls(0.75, ductility="mixed", sds=1))
    .met(with_walls(0.5, ductility="mixed"))
    .asked(with_walls(0.74, ductility="limited", sds=1))
    .missing(NO_MOMENTS.declaring(ductility="mixed", sds=1), lacks="column_forces")
    .not_applicable(DUAL),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("code", "ductility", "share", "r", "d"),
    [
        ("A12", "high", 0.9, 7, 2.5),
        ("A13", "high", 0.9, 6, 2.5),
        ("A14", "high", 0.5, 8, 2.5),
        ("A15", "high", 0.5, 7, 2.5),
        ("A21", "mixed", 0.9, 6, 2.5),
        ("A22", "mixed", 0.9, 5, 2.5),
        ("A23", "mixed", 0.9, 6, 2.5),
        ("A24", "mixed", 0.9, 5, 2.5),
        ("A32", "limited", 0.9, 4, 2),
        ("A33", "limited", 0.9, 4, 2),
    ],
)
def test_the_rows_with_walls(code, ductility, share, r, d):
    building = with_walls(share, ductility=ductility, coupled_walls="yes")
    if code in ("A23", "A24"):
        building = building.changing("slabs", **RIBS)
    found = analysing(building, system_code=code, coupling_degree=0.5).audit("TBDY-4.3.2.1").findings
    assert set(zip(found["check"], found["limit"], strict=True)) == {("behaviour-factor", r), ("overstrength", d)}
