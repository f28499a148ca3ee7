"""Where the clauses on frames hold, and what counts as a joint or as a system of walls."""

import pytest

from auditor.building import wall
from auditor.engine import every
from auditor.engine.registry import installed
from tbdy2018.chapter_7.base import is_wall_system
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import BAY, HOGGING
from tests.values import Values

HIGH, LIMITED = ["TBDY-7.3", "TBDY-7.4"], ["TBDY-7.7", "TBDY-7.8", "TBDY-7.9"]
# These only explain, and hold for no building in particular.
UNCONDITIONAL = {f"TBDY-{clause}" for clause in ("7.3.4", "7.3.5.3", "7.3.6.3", "7.7.4", "7.7.5.3", "7.8.5.3")}
# Chapter 17 has its own strong-column rule and its own design shears.
REPLACED = "7.3.5.1 7.3.5.2 7.3.6.1 7.3.6.2 7.3.7.1 7.3.7.2 7.3.7.3 7.3.7.4 7.4.1.2 7.4.5.1"


@pytest.mark.parametrize(
    ("clauses", "fields", "reason"),
    [
        (HIGH, {"method": "preliminary"}, "preliminary sizing"),
        (HIGH, {"method": "general", "ductility": "limited"}, "frames are of limited ductility"),
        (HIGH, {"method": "general", "ductility": "mixed"}, "frames are of limited ductility"),
        (LIMITED, {"method": "preliminary", "ductility": "limited"}, "preliminary sizing"),
        (LIMITED, {"method": "general"}, "frames are of high ductility"),
        (REPLACED.split(), {"method": "simplified"}, "In the simplified method"),
    ],
)
def test_a_clause_that_does_not_hold_says_why(clauses, fields, reason):
    rules = {rule.id for rule in installed().select(clauses)} - UNCONDITIONAL
    result = BAY.declaring(**fields).audit(sorted(rules))
    assert set(result.findings["status"]) == {"not_applicable"}
    assert all(reason in said for said in result.unsettled("en")["reason"])


def shifted(drop_mm, names="A1-A2", slab="solid", **cells):
    """Of the beams at the top of A1, the one along X or both."""
    return analysed(BAY.changing("beams", names, "Z", drop_mm=drop_mm, **cells).changing("slabs", kind=slab))


JOINT, BOTH = {"element": "A1", "storey": "Z", "direction": "x"}, "A1-A2 A1-B1"
ON_PADS = grid(xs=(0, 5), ys=(0, 5), storeys="Z").declaring(foundation="pad", method="general")
CASES = [
    Cases("TBDY-7.3.5.1", "strong-column")
    .met(shifted(999), **JOINT, limit=1.2 * HOGGING)
    .spares(shifted(1000), **JOINT)
    .met(shifted(-999), **JOINT, limit=1.2 * HOGGING)
    .spares(shifted(-1000), **JOINT)
    # An upstand beam whose soffit is still in the floor.
    .met(shifted(-1000, h_mm=1100, top_1="3Ø16"), **JOINT)
    # On a split level the joint lies with the beams, unless a flat slab meets the column at the floor.
    .met(shifted(1000, BOTH), **JOINT, limit=1.2 * HOGGING)
    .met(shifted(-1000, BOTH), **JOINT, limit=1.2 * HOGGING)
    .spares(shifted(1000, BOTH, "flat"), **JOINT)
    .spares(shifted(-1000, BOTH, "flat"), **JOINT),
    # A clause that is one question gives the first reason for which it does not hold.
    Cases("TBDY-7.11.7", "punching").not_applicable(ON_PADS, says="neither a flat slab nor a raft"),
]


@each_of(CASES)
def test_case(case):
    case.run()


WALLED = grid(xs=(0, 5), ys=(0, 5), storeys="Z", walls="A1-A2 B1-B2").declaring(system="wall")
POSTED = WALLED.adding("columns", "post", x_m=8, y_m=0)


@pytest.mark.parametrize(
    ("building", "expected"),
    [
        (WALLED, True),
        (WALLED.declaring(system="wall_frame"), False),
        (POSTED, True),
        (POSTED.adding("beams", "arm", **ends(8, 0, 9.5, 0)), True),
        (POSTED.adding("beams", "link", **ends(5, 0, 8, 0)), False),
    ],
)
def test_walls_alone_are_the_structure_unless_a_column_is_part_of_a_frame(building, expected):
    assert set(Values(building).of(is_wall_system & every(wall.WALL), "A1-A2")) == {expected}
