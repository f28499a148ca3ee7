from itertools import pairwise

import pytest

from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of

SIMPLIFIED = grid(storeys="Z")
RAFT = SIMPLIFIED.declaring(method="general")
PLAIN = RAFT.declaring(foundation="pad")
WALLED = grid(storeys="Z", walls="A1-A2").declaring(method="general")
FLAT = PLAIN.changing("slabs", "DA1", kind="flat")
# The missing corner is half of each side, where A3 needs a fifth.
ELL = PLAIN.without("slabs", "DB2").without("beams", "C2-C3 B3-C3").without("columns", "C3")
OVER_BASEMENT = grid(storeys="B Z").declaring(method="general", basement_wall_sides=4)


def thinned(building):
    """Case III of A2 needs no opening."""
    return building.changing("slabs", "DA1", thickness_mm=80)


def ribbed(topping):
    return PLAIN.changing("slabs", "DA1 DA2", kind="ribbed", thickness_mm=320, topping_mm=topping)


def pierced(building):
    return building.adding("slabs", "Void", **ends(6, 6, 9, 9), kind="opening")


def with_wing(along_x, along_y):
    """A plan of 10 m by 10 m, in which a wing of these sides projects."""
    building = grid((0, 10 - along_x, 10), (0, 10 - along_y, 10), "Z").declaring(method="general")
    return building.without("slabs", "DB1").without("beams", "C1-C2 B1-C1").without("columns", "C1")


CASES = [
    Cases("TBDY-7.11.1", "diaphragm").asked(SIMPLIFIED),
    Cases("TBDY-7.11.2", "topping")
    .met(ribbed(80), value=80, limit=70)
    .at_limit(ribbed(70))
    .violated(ribbed(69))
    .missing(ribbed(60).changing("slabs", kind=None), lacks="slabs.kind")
    .not_applicable(PLAIN),
    Cases("TBDY-7.11.2", "topping-on-drawings").asked(ribbed(None)).not_applicable(ribbed(70)).not_applicable(PLAIN),
    Cases("TBDY-7.11.2", "rib-connection").asked(ribbed(70)).not_applicable(PLAIN),
    Cases("TBDY-7.11.3", "in-plane-stresses").asked(PLAIN).not_applicable(SIMPLIFIED),
    Cases("TBDY-7.11.4", "collectors").asked(pierced(PLAIN)).asked(thinned(PLAIN)).asked(ELL).not_applicable(PLAIN),
    Cases("TBDY-7.11.5", "transfer")
    .asked(pierced(WALLED))
    .asked(thinned(WALLED))
    .asked(OVER_BASEMENT)
    .not_applicable(OVER_BASEMENT.declaring(basement_wall_sides=0))
    .asked(WALLED.changing("slabs", kind="flat"))
    .not_applicable(WALLED)
    .not_applicable(FLAT),
    Cases("TBDY-7.11.6", "openings").asked(pierced(SIMPLIFIED)).not_applicable(PLAIN),
    Cases("TBDY-7.11.14", "flat-slab-bars").asked(FLAT).not_applicable(RAFT),
    # A3 needs more than a fifth of the plan in both directions.
    Cases("TBDY-7.11.4", "collectors")
    .asked(with_wing(2.02, 2.02))
    .not_applicable(with_wing(2, 2.3))
    .not_applicable(with_wing(2.3, 2)),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(("building", "fck"), [(PLAIN, 30), (PLAIN.changing("slabs", "DA1", concrete="C25"), 25)])
def test_the_stresses_to_expect_are_those_of_the_weakest_slab(building, fck):
    (question,) = building.audit("7.11.3").working("en")["reason"]
    stresses = [float(word) for word, unit in pairwise(question.replace(",", "").split()) if unit == "MPa"]
    assert stresses == pytest.approx([0.35 * fck**0.5 / 1.5, 0.85 * fck / 1.5, 0.65 * fck**0.5], rel=5e-3)


def test_a_collector_is_confined_from_half_the_strength_of_the_weakest_beam():
    (question,) = pierced(PLAIN).changing("beams", "A1-A2", concrete="C25").audit("7.11.4").working("en")["reason"]
    assert [float(word) for word, unit in pairwise(question.split()) if unit == "MPa"] == [0.5 * 25]
