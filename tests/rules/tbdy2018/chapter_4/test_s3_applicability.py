"""4.1.4, 4.3.1 and 4.3.4: the buildings and the directions that each requirement is about."""

from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_4.systems import ACROSS, DUAL, FRAME, RIBS, floored, walled_along, without_columns
from tests.storey_results import analysing, tower, with_walls

RIBBED_DUAL = with_walls(0.8).changing("slabs", **RIBS)
FLAT = DUAL.changing("slabs", kind="flat")
MOSTLY_FLAT = floored(0.89, kind="flat")
ONE_WAY = walled_along("x")
NO_WALLS = "The structure has no walls."


def walls_alone(building, directions="*"):
    return analysing(building, directions, system_code="A13")


def in_either(direction):
    """What one direction alone is enough for."""
    return [
        Cases("TBDY-4.3.1", "single-storey").violated(analysing(FRAME, direction, system_code="A16")),
        Cases("TBDY-4.3.4.3", "frames").violated(walled_along(direction).declaring(ductility="limited", sds=0.5)),
        Cases("TBDY-4.3.4.3", "ribbed").not_applicable(walled_along(direction).changing("slabs", **RIBS)),
        Cases("TBDY-4.3.4.3", "ribbed-with-walls").asked(walls_alone(RIBBED_DUAL, ACROSS[direction])),
        Cases("TBDY-4.3.4.4", "mostly-flat").asked(walls_alone(MOSTLY_FLAT, ACROSS[direction])),
        Cases("TBDY-4.3.4.4", "two-stages").violated(walls_alone(MOSTLY_FLAT, direction).declaring(two_stage="no")),
    ]


CASES = [
    *in_either("x"),
    *in_either("y"),
    # Table 3.3: BYS 3 and 2 reach from 42 m to 70 m in DTS 1 and 2, and from 56 m in DTS 3.
    Cases("TBDY-4.1.4", "advanced-target")
    .asked(tower(70, sds=0.75, use_class=1))
    .not_applicable(tower(70.1, sds=0.75, use_class=1))
    .not_applicable(tower(57, sds=0.49, use_class=1)),
    Cases("TBDY-4.3.4.2", "ductility").not_applicable(FRAME),
    Cases("TBDY-4.3.4.3", "frames")
    # DTS 3a is not DTS 3.
    .violated(FRAME.declaring(ductility="limited", use_class=1))
    .not_applicable(RIBBED_DUAL),
    Cases("TBDY-4.3.4.3", "ribbed-with-walls")
    .met(walls_alone(RIBBED_DUAL))
    .asked(floored(0.505, **RIBS))
    .not_applicable(floored(0.5, **RIBS)),
    Cases("TBDY-4.3.4.4", "mostly-flat")
    .asked(floored(0.505, kind="flat"), says="0.505")
    .asked(walls_alone(ONE_WAY.changing("slabs", "DA1 DA2 DB1", kind="flat")))
    .not_applicable(floored(0.5, kind="flat"))
    .not_applicable(floored(0.9, kind="flat")),
    Cases("TBDY-4.3.4.4", "two-stages").not_applicable(FLAT),
    Cases("TBDY-4.3.4.4", "two-stages-in-report").not_applicable(FLAT.declaring(two_stage="yes")),
    Cases("TBDY-4.3.4.5", "declared-share")
    # Where the audit finds 75 % too, there is nothing to ask: 4.3.2.1 judges R.
    .met(analysing(with_walls(0.75), wall_share=0.75))
    .not_applicable(DUAL)
    .not_applicable(analysing(DUAL, wall_share=0.8).declaring(ductility="mixed"))
    .not_applicable(analysing(ONE_WAY, "y", wall_share=0.8))
    .not_applicable(analysing(walls_alone(with_walls(0.8)), wall_share=0.8))
    .not_applicable(FRAME, says=NO_WALLS),
    Cases("TBDY-4.3.4.5", "walls-alone")
    .not_applicable(DUAL.declaring(two_stage="yes"))
    .not_applicable(walls_alone(DUAL))
    .not_applicable(walls_alone(ONE_WAY, "y").declaring(two_stage="yes"))
    .not_applicable(without_columns().declaring(two_stage="yes")),
    Cases("TBDY-4.3.4.6", "fall-back")
    # Walls alone along X and frames alone along Y: nowhere do they share the load.
    .not_applicable(analysing(walled_along("x", 0.8), "x", system_code="A32").declaring(ductility="limited"))
    .not_applicable(FRAME.declaring(ductility="limited"), says=NO_WALLS),
]


@each_of(CASES)
def test_case(case):
    case.run()
