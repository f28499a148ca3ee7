from tests.buildings import grid
from tests.forces import analysed, loading, without_case
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import BAY, WALLED, on_raft

FCTD = 0.35 * 30**0.5 / 1.5
# Slabs of 300 mm with Ø10 bars under 30 mm of cover, on columns of 500 mm.
SIMPLIFIED = grid(storeys="Z").without("beams").changing("slabs", kind="flat", thickness_mm=300, g_kpa=9)
FLAT = analysed(SIMPLIFIED).declaring(foundation="pad")
WITH_STEEL = FLAT.changing("slabs", punching_steel="yes")
RAFT = on_raft(analysed(BAY))
PLAIN = analysed(BAY).declaring(foundation="pad")
# G + Q + 0.3 E_Z, and D times the earthquake's moment
AXIAL, MOMENT = 1.08 * 500 + 100, 3 * 50


def stress(force, depth):
    """In MPa, on a closed square perimeter: γ_f is 0.6, and the section modulus 4 b² d / 3."""
    side = 0.5 + depth
    return (force / (4 * side * depth) + 0.4 * MOMENT / (4 * side**2 * depth / 3)) / 1000


def with_dead_load(building, name, force):
    return loading(building, "column_forces", "G", name, n_kn=force)


IN_SLAB = stress(AXIAL - 9 * 0.76**2, 0.26)
IN_RAFT = stress(AXIAL - 4 * 0.9 * 500 / 81 * 1.034**2, 0.534)
LIGHTER = 500 - (IN_SLAB - FCTD) * 1000 * 4 * 0.76 * 0.26 / 1.08
# More load on one column raises the mean reaction too.
HEAVIER = 500 + (FCTD - IN_RAFT) * 1000 * 4 * 1.034 * 0.534 / (1.08 - 0.9 / 81 * 1.034**2)


def steel(clause, check):
    return Cases(f"TBDY-7.11.{clause}", check).asked(WITH_STEEL).not_applicable(FLAT)


CASES = [
    Cases("TBDY-7.11.7", "punching")
    .asked(SIMPLIFIED)
    .asked(analysed(BAY))
    .asked(on_raft(analysed(WALLED)))
    .not_applicable(RAFT)
    .not_applicable(FLAT)
    .not_applicable(PLAIN),
    Cases("TBDY-7.11.8", "slab")
    .met(with_dead_load(FLAT, "B2", 400), element="B2", value=stress(1.08 * 400 + 100 - 9 * 0.76**2, 0.26), limit=FCTD)
    .at_limit(with_dead_load(FLAT, "B2", LIGHTER), element="B2")
    .asked(with_dead_load(FLAT, "B2", LIGHTER + 1), element="B2")
    .missing(without_case(FLAT, "column_forces", "G", "B2"), element="B2", lacks="column_forces")
    .not_applicable(PLAIN),
    Cases("TBDY-7.11.8", "raft")
    .met(RAFT, value=IN_RAFT, limit=FCTD)
    .at_limit(with_dead_load(RAFT, "A1", HEAVIER), location="A1")
    .asked(RAFT.changing("footings", thickness_mm=290))
    .missing(RAFT.changing("footings", thickness_mm=None), lacks="footings.thickness_mm"),
    steel(10, "punching-steel"),
    steel(11, "spread-steel"),
    steel(12, "strips"),
    steel(13, "extent"),
]


@each_of(CASES)
def test_case(case):
    case.run()
