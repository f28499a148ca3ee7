import pytest

from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.foundations import (
    BASE_MOMENT,
    BAY,
    COMBINED,
    FCTD,
    GRAVITY,
    LEAST,
    PADS,
    RAFT,
    SEISMIC,
    WALLED,
    on_pads,
    on_raft,
    outline,
    turned,
)
from tests.values import Values
from ts500.punching import of_footing

STRESS = 1000 * FCTD
# Footings of 600 mm with Ø16 bars under 50 mm of cover
DEPTH = 0.534
SIDE = 0.5 + DEPTH
UNDER = STRESS * 4 * SIDE * DEPTH
ON_RAFT = GRAVITY - (GRAVITY + 3 * 0.9 * 500) / 81 * SIDE**2
IN_TWO = on_raft(on_raft(analysed(BAY), plan=(-2, -2, 0, 7)), "R2", (0, -2, 7, 7))
FLUSH = on_raft(analysed(BAY), plan=(-0.25, -0.25, 5.25, 5.25))


def on_pad(force):
    return loading(PADS, "column_forces", "G", "A1", n_kn=(force - 160) / 1.4)


def on_column(force, building=RAFT):
    """The soil can take 300 kN/m², and the mean reaction is about 55 kN/m²."""
    return loading(building, "column_forces", "G", "A1", n_kn=(force - 160) / 1.4)


def swaying(axis):
    """A1 takes 2440 kN with the earthquake, and 800 kNm at the base with that along the axis.

    The raft resists about 2340 kN of 2390 where this earthquake leads, and 2600 kN where the other does.
    """
    cells = {"n_kn": 1800, f"m{axis}_bottom_knm": 500, f"v{axis}_kn": 500}
    return loading(RAFT, "column_forces", f"E{axis.upper()}", "A1", **cells)


SWAYING_FORCE = SEISMIC + 1800 - (SEISMIC + 1800 + 3 * LEAST) / 81 * SIDE**2
NEARLY = on_column(UNDER + 150)
# The perimeter that runs out to the edge resists 2413 kN of 2477, and the closed one 2798 kN of 2490.
BY_AN_EDGE = on_column(2550, on_raft(analysed(BAY), plan=(-0.75, -2, 7, 7)))
# The perimeter that runs out to the corner encloses 4.2 m² and resists 2783 kN of 2654. The closed one gets 2838 kN.
BY_A_CORNER = on_column(2900, on_raft(analysed(BAY), plan=(-1.54, -1.54, 7, 7)))
UNDER_WALL = on_raft(analysed(WALLED.declaring(bearing_kpa=300)))
BARE_PADS = PADS.changing("footings", cover_mm=None)
A1 = {"location": "A1"}

CASES = [
    Cases("TS500-8.3.1", "footing")
    .met(PADS, value=GRAVITY * (1 - SIDE**2 / 2.5**2), limit=UNDER)
    .met(turned(PADS, 30), value=GRAVITY * (1 - SIDE**2 / 2.5**2), limit=UNDER)
    .met(PADS.declaring(foundation="piled"), value=GRAVITY, limit=UNDER)
    .met(on_pads(BAY))
    .met(RAFT, value=ON_RAFT, limit=UNDER)
    .met(IN_TWO, value=ON_RAFT, limit=UNDER)
    .met(COMBINED, element="TA1", value=GRAVITY - (GRAVITY + 0.9 * 500) / (7.5 * 2.5) * SIDE**2, limit=UNDER)
    .at_limit(on_pad(UNDER / (1 - SIDE**2 / 2.5**2)), element="TA1")
    .violated(RAFT.changing("footings", thickness_mm=250), limit=STRESS * 4 * 0.684 * 0.184)
    .violated(FLUSH.changing("footings", thickness_mm=400))
    .missing(BARE_PADS, lacks="footings.cover_mm")
    .missing(RAFT.without("columns").without("column_forces"), lacks="columns")
    .spares(UNDER_WALL, element="R", location="A1-A2")
    .not_applicable(BAY, says="No pad or raft")
    .not_applicable(RAFT.changing("footings", kind="beam_raft")),
    # Beyond the mean reaction the soil relieves a raft by at most its strength, which must be given, and not on piles.
    Cases("TS500-8.3.1", "footing")
    .spares(NEARLY, element="R", **A1)
    .violated(on_column(UNDER + 301 * SIDE**2), **A1)
    .violated(NEARLY.declaring(bearing_kpa=None), **A1)
    .violated(NEARLY.declaring(foundation="piled"), **A1, value=UNDER + 150),
    Cases("TS500-8.3.1", "raft-reaction")
    .asked(NEARLY, **A1)
    .asked(swaying("x"), **A1, says=f"punching force is {SWAYING_FORCE:.0f}")
    .asked(swaying("y"), **A1, says=f"punching force is {SWAYING_FORCE:.0f}")
    .asked(BY_AN_EDGE, **A1)
    .asked(BY_A_CORNER, **A1)
    .not_applicable(RAFT)
    .not_applicable(on_column(UNDER + 301 * SIDE**2))
    .not_applicable(UNDER_WALL)
    .not_applicable(BARE_PADS),
    Cases("TS500-8.3.1", "other-supports").not_applicable(RAFT.changing("footings", kind="beam_raft")),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_footing_takes_the_moment_at_its_base():
    factor = Values(PADS).of(of_footing.factor, "TA1")[0, 1]
    assert factor.ravel() == pytest.approx(1 / (1 + 1.5 * 1.3 * 0.4 * BASE_MOMENT / SEISMIC / SIDE))


def test_a_raft_is_checked_on_the_closed_perimeter_too_where_that_fits():
    near = on_raft(analysed(BAY), plan=(-0.75, -2, 7, 7))
    assert list(Values(near).of(of_footing.perimeter, "R")[0]) == pytest.approx([4 * SIDE, SIDE + 2 + DEPTH])
    assert Values(FLUSH).of(of_footing.perimeter, "R").ravel() == pytest.approx(2 * (0.5 + DEPTH / 2))


def test_a_re_entrant_corner_of_a_raft_shortens_the_perimeter():
    building = RAFT.changing("footings", **outline((0, 0), (0, -2), (7, -2), (7, 7), (-2, 7), (-2, 0)))
    assert Values(building).of(of_footing.perimeter, "R").ravel()[0] == pytest.approx(3 * SIDE)
