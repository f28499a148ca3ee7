from itertools import pairwise
from math import pi

import pytest

from tests.buildings import Building, grid
from tests.forces import analysed, loading, without_case
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import CIRCLE, polygon
from tests.rules.ts500.foundations import BAY, WALLED, on_pads, on_raft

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


def stacked(below, above):
    """Two storeys, with these axial forces of B2 in the X earthquake. The lower slab adds G = 200 and no moment."""
    building = grid(storeys="Z 1").without("beams").changing("slabs", kind="flat", thickness_mm=300, g_kpa=9)
    building = loading(analysed(building).declaring(foundation="pad"), "column_forces", "G", storey="Z", n_kn=700)
    for case, axis in (("EX", "x"), ("EY", "y")):
        building = loading(building, "column_forces", case, **{f"m{axis}_bottom_knm": 0, f"m{axis}_top_knm": 0})
    for storey, force in (("Z", below), ("1", above)):
        building = loading(building, "column_forces", "EX", "B2", storey, n_kn=force)
    return building


def under_the_slab(quake):
    value = (1.08 * 200 + 3 * quake - 9 * 0.76**2) / (4 * 0.76 * 0.26) / 1000
    return {"element": "B2", "storey": "Z", "value": value}


def combined(building, gravity, quake):
    """Only two ready combinations, of axial force alone."""
    rows = [
        row | {"case": case, "combination": "seismic", "n_kn": gravity + sign * quake}
        for row in building.tables["column_forces"]
        if row["case"] == "G"
        for case, sign in (("C1", 1), ("C2", -1))
    ]
    return Building(building.fields, building.tables | {"column_forces": rows})


def steel(clause, check):
    return Cases(f"TBDY-7.11.{clause}", check).asked(WITH_STEEL).not_applicable(FLAT)


def circular(building):
    return building.changing("columns", "B2", **CIRCLE)


def round_a_circle(force):
    """γ_f is 0.60, and a thin ring of diameter b has a section modulus of π b² d / 4."""
    return (force / (pi * 0.76 * 0.26) + 0.4 * MOMENT / (pi * 0.76**2 * 0.26 / 4)) / 1000


def combined_in(storey, building, gravity, quake):
    """The other storey keeps its load cases."""
    rows = building.without("column_forces", storey=storey).tables["column_forces"]
    rows += [row for row in combined(building, gravity, quake).tables["column_forces"] if row["storey"] == storey]
    return Building(building.fields, building.tables | {"column_forces": rows})


TAKEN = FCTD * 1000 * 4 * 0.76 * 0.26 + 9 * 0.76**2
"""The force of a column without moment that brings the slab to its limit."""
WITH_POLYGON = FLAT.changing("columns", "B2", **polygon())
WALL_ON_RAFT = on_raft(analysed(WALLED))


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
    .met(stacked(50, 10), **under_the_slab(50 - 10))
    .met(stacked(10, 50), **under_the_slab(50 - 10))
    .met(stacked(50, -50), **under_the_slab(50 + 50))
    .asked(stacked(150, -150), **under_the_slab(150 + 150))
    # The perimeter takes 1010 kN: more than 500 + 3 × 100 and 500 + 300, and less than 500 + 3 × 300.
    .met(combined(FLAT, 500, 100), element="B2")
    .missing(combined(FLAT, 500, 300), element="B2", lacks="column_forces")
    .missing(without_case(FLAT, "column_forces", "G", "B2"), element="B2", lacks="column_forces")
    .not_applicable(PLAIN),
    Cases("TBDY-7.11.8", "raft")
    .met(RAFT, value=IN_RAFT, limit=FCTD)
    .at_limit(with_dead_load(RAFT, "A1", HEAVIER), location="A1")
    .asked(RAFT.changing("footings", thickness_mm=290))
    # The perimeter takes 2823 kN: more than 1500 + 3 × 400 and 1500 + 800, and less than 1500 + 3 × 800.
    .met(combined(RAFT, 1500, 400))
    .missing(combined(RAFT, 1500, 800), lacks="column_forces")
    .missing(RAFT.changing("footings", thickness_mm=None), lacks="footings.thickness_mm"),
    steel(10, "punching-steel"),
    steel(11, "spread-steel"),
    steel(12, "strips"),
    steel(13, "extent"),
    Cases("TBDY-7.11.7", "punching")
    .asked(SIMPLIFIED.declaring(foundation="pad"))
    .asked(WITH_POLYGON)
    .asked(WALL_ON_RAFT.declaring(foundation="pad"))
    .asked(on_pads(analysed(BAY)).declaring(foundation="piled"))
    .asked(on_raft(analysed(BAY), plan=(-2, -2, 7, 2)))
    # A column that starts on the floor above needs no raft under it.
    .not_applicable(on_raft(analysed(grid((0, 5), (0, 5)).adding("columns", "post", "1", x_m=8, y_m=0)))),
    Cases("TBDY-7.11.8", "slab")
    .asked(circular(FLAT), element="B2", value=round_a_circle(AXIAL - 9 * pi * 0.76**2 / 4))
    .spares(WITH_POLYGON, element="B2")
    # Each direction takes 30 % of the other.
    .met(loading(stacked(50, 10), "column_forces", "EY", "B2", "1", n_kn=20), **under_the_slab(40 + 0.3 * 20))
    .met(loading(stacked(50, 10), "column_forces", "EY", "B2", "1", n_kn=60), **under_the_slab(0.3 * 40 + 60))
    .at_limit(combined(FLAT, TAKEN - 3 * 100, 100), element="B2")
    .missing(combined(FLAT, TAKEN - 3 * 100 + 1, 100), element="B2", lacks="column_forces")
    # With a ready combination on either side of the slab, the two columns' earthquake forces may be opposed.
    .met(combined_in("Z", stacked(0, 10), AXIAL + 1.08 * 200, 50), **under_the_slab(50 + 10))
    .met(combined_in("1", stacked(50, 0), AXIAL, 0), **under_the_slab(50)),
    Cases("TBDY-7.11.8", "raft")
    .spares(WALL_ON_RAFT, element="R", location="A1-A2")
    .spares(on_pads(analysed(BAY)).changing("slabs", kind="flat"), element="TA1"),
    Cases("TBDY-7.11.13", "extent").asked(WITH_STEEL, says=f"down to {FCTD / 2:.3f}"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_stress_to_expect_in_a_raft_is_that_of_its_own_concrete():
    building = on_raft(analysed(WALLED)).changing("footings", concrete="C25")
    (question,) = building.audit("7.11.7").working("en")["reason"]
    stresses = [float(word) for word, unit in pairwise(question.replace(",", "").split()) if unit == "MPa"]
    assert stresses == pytest.approx([0.35 * 25**0.5 / 1.5], rel=5e-3)
