from cmath import rect
from math import radians

import pytest

from tests.buildings import ends
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    CHANNEL,
    ELL,
    LIPPED,
    SHORT_TEE,
    SLENDER,
    SQUAT,
    TEE,
    TOP,
    Z,
    as_column,
    in_basement,
    in_frame,
    over_two_basements,
    plain,
    stopping,
    walls,
    with_legs,
)

X, Y = {"element": "X"}, {"element": "Y"}
ON_PERIMETER = in_basement(with_legs("B Z 1", P=(2, 0, 4.5, 0)).without("walls", "P", "B"))
SQUAT_TEE = with_legs("Z 1", X=(2, 5, 6.85, 5), Y=(2, 4.6, 2, 5.4))
OVER_A_DOOR = walls(SLENDER, storey="Z", x2_m=4.5).adding("walls", "R", "Z", **ends(5.1, 5, 7, 5))
PODIUM = with_legs(X=(2, 5, 6.85, 5), Y=(2, 5, 2, 8.85)).without("walls", "Y", "2 3")

# P rises from the upper basement, where it stands on a wall of the lower one.
DEEP = in_basement(over_two_basements()).without("walls", "P", "A")
DEEP = DEEP.adding("walls", "inner", "A", kind="basement", **ends(0, 5, 12, 5))

CASES = [
    Cases("TBDY-7.6.2.1", "present")
    .met(SLENDER)
    .violated(walls(SLENDER, boundary_mm=0, boundary_bars=None))
    .violated(walls(SLENDER, boundary_bars="0"))
    .met(plain(length=5.99))
    .not_applicable(plain(length=6))
    .not_applicable(stopping(SLENDER, "3"))
    .not_applicable(SQUAT_TEE)
    .missing(SLENDER.without("walls", storey="3"), lacks="walls")
    .met(SHORT_TEE)
    .met(OVER_A_DOOR, element="R")
    .met(PODIUM, **X)
    .not_applicable(PODIUM, **Y)
    .missing(walls(SLENDER, boundary_mm=None), lacks="walls.boundary_mm")
    .missing(as_column(SLENDER), lacks="walls.boundary_mm"),
    Cases("TBDY-7.6.2.2", "into-basement").asked(ON_PERIMETER).not_applicable(in_basement(plain("B Z 1"))),
    Cases("TBDY-7.6.2.3", "length")
    .at_limit(SLENDER, storey="1", limit=0.2 * 5000)
    .violated(walls(SLENDER, boundary_mm=999), **Z)
    .met(SLENDER, storey="2", limit=0.1 * 5000)
    .met(plain(length=2), **Z, limit=2 * 300)
    .met(plain(length=2), **TOP, limit=300)
    .violated(walls(ELL, boundary_mm=990), **X, **Z, limit=0.2 * 5000)
    .at_limit(SHORT_TEE, **Y, **Z, limit=800 / 2)
    .missing(walls(SLENDER, boundary_mm=None), **Z, lacks="walls.boundary_mm", limit=1000)
    .not_applicable(SQUAT),
    Cases("TBDY-7.6.2.4", "reach")
    .met(ELL, value=1000 - 300, limit=300)
    .at_limit(walls(TEE, boundary_mm=600), **X)
    .violated(walls(TEE, boundary_mm=599), **X)
    .violated(walls(CHANNEL, thickness_mm=250, boundary_mm=500), value=250, limit=300)
    .violated(walls(ELL, "X", thickness_mm=400, boundary_mm=650), **X, value=350, limit=400)
    .missing(walls(ELL, boundary_mm=None), lacks="walls.boundary_mm")
    .not_applicable(SQUAT_TEE)
    .not_applicable(SLENDER),
    Cases("TBDY-7.6.2.4", "area")
    .met(ELL, **X, **Z, value=0.3 * (1 + 0.7), limit=0.3 * 1)
    .at_limit(walls(CHANNEL, boundary_mm=650), **X, **Z)
    .violated(walls(CHANNEL, boundary_mm=640), **X, **Z)
    .met(walls(SHORT_TEE, "X", boundary_mm=600), **X, **Z, value=0.3 * (0.8 + 0.3))
    .violated(walls(SHORT_TEE, "X", boundary_mm=450), **X, **Z)
    .met(TEE, **X, value=0.3)
    .missing(walls(ELL, boundary_mm=None), lacks="walls.boundary_mm")
    .not_applicable(SQUAT_TEE),
    Cases("TBDY-7.6.2.4", "area-in-flange").asked(walls(TEE, boundary_mm=800)).not_applicable(TEE),
    Cases("TBDY-7.6.2.1", "present").met(with_legs(Y=(5, 2, 5, 6.85), X=(4.6, 2, 5.4, 2)), **X),
    Cases("TBDY-7.6.2.2", "into-basement")
    .not_applicable(DEEP)
    .not_applicable(in_basement(with_legs("B Z 1", P=(2, 0, 4.5, 0)).without("walls", "P", "B"), 2)),
    # The two zones of a short leg meet at its middle.
    Cases("TBDY-7.6.2.4", "reach").at_limit(walls(LIPPED, "Y V", boundary_mm=575), **Y, limit=1150 / 2 - 300),
    Cases("TBDY-7.6.2.4", "area-in-flange")
    .not_applicable(walls(SHORT_TEE, "X", boundary_mm=600))
    .asked(walls(walls(SHORT_TEE, "X", boundary_mm=600), "Y", boundary_mm=399), says="0.3 m")
    .not_applicable(walls(stopping(TEE, "2 3"), boundary_mm=800)),
]


@each_of(CASES)
def test_case(case):
    case.run()


def critical(building, element="P"):
    """Only a critical storey asks for ten crossties."""
    found = walls(building, boundary_mm=600).audit("TBDY-7.6.3.3").findings
    return " ".join(found[(found["element"] == element) & (found["limit"] == 10)]["storey"])


SIX, TEN = "Z 1 2 3 4 5", "Z 1 2 3 4 5 6 7 8 9"
TWO_BASEMENTS = over_two_basements()


@pytest.mark.parametrize(
    ("building", "storey", "height", "critical_height", "storeys"),
    [
        pytest.param(SLENDER, "Z", 12, 5, "Z 1", id="the length governs"),
        pytest.param(plain(TEN, 3), "Z", 30, 30 / 6, "Z 1", id="a sixth of the height governs"),
        pytest.param(plain(TEN, 2), "Z", 30, 2 * 2, "Z 1", id="twice the length is the most"),
        pytest.param(plain(length=3), "Z", 12, 3, "Z", id="a storey ends at H_cr"),
        pytest.param(plain(length=3.01), "Z", 12, 3.01, "Z 1", id="a storey begins just within H_cr"),
        pytest.param(stopping(SLENDER, "3"), "Z", 9, 5, "Z 1", id="stops below the roof"),
        pytest.param(walls(plain(SIX), storey="3 4 5", x2_m=6), "3", 18, 5, "Z 1", id="loses just 20 %"),
        pytest.param(walls(plain(SIX), storey="3 4 5", x2_m=5.9), "3", 9, 3.9, "Z 1 3 4", id="loses over 20 %"),
        pytest.param(walls(plain(SIX), storey="Z 1 2", thickness_mm=600), "3", 18, 5, "Z 1", id="half as thick"),
        pytest.param(walls(plain(SIX), storey="Z 1 2", thickness_mm=610), "3", 9, 5, "Z 1 3 4", id="under half"),
        pytest.param(in_basement(plain("B Z 1 2"), 3), "B", 9, 5, "B Z 1", id="rigid basement"),
        pytest.param(in_basement(plain("B Z 1 2"), 2), "B", 12, 5, "B Z", id="basement walled on two sides"),
        pytest.param(in_basement(TWO_BASEMENTS), "A", 9, 5, "B Z 1", id="two rigid basements"),
        pytest.param(stopping(in_basement(TWO_BASEMENTS), "Z 1 2", "P"), "B", 6, 5, "", id="basements only"),
        pytest.param(in_basement(plain("B Z 1", 2), 2), "B", 9, 2, "B", id="one storey by 7.6.2.2"),
        pytest.param(in_basement(plain("B Z 1", 2), 2).declaring(method="simplified"), "B", 9, 2, "B Z", id="17.2.19"),
        pytest.param(
            in_basement(plain("B Z 1", 2), 0).declaring(method="simplified"), "B", 9, 2, "B Z", id="any basement"
        ),
        pytest.param(
            in_basement(over_two_basements(2), 2).declaring(method="simplified"), "A", 15, 15 / 6, "A Z", id="between"
        ),
    ],
)
def test_the_critical_height(building, storey, height, critical_height, storeys):
    found = building.audit("TBDY-7.6.2.2").quantities
    found = found[(found["element"] == "P") & (found["storey"] == storey)].set_index("symbol")["value"]
    assert (found["H_w"], found["H_cr"]) == pytest.approx((height, critical_height))
    assert critical(building) == storeys


def test_a_leg_that_shrinks_starts_a_critical_zone_but_leaves_the_other_direction_slender():
    building = walls(with_legs(SIX, X=(2, 5, 6.85, 5), Y=(2, 5, 2, 8.85)), "Y", "4 5", y2_m=7.35)
    assert critical(building, "X") == "Z 1 4"
    found = building.audit("TBDY-7.6.2.1").findings
    assert set(found[found["element"] == "X"]["status"]) == {"pass"}


def turned(degrees, **legs):
    def line(x1, y1, x2, y2):
        first, last = (complex(x - 4, y - 6) * rect(1, radians(degrees)) + 6 + 6j for x, y in ((x1, y1), (x2, y2)))
        return first.real, first.imag, last.real, last.imag

    return in_frame(with_legs(**{name: line(*points) for name, points in legs.items()}))


@pytest.mark.parametrize(
    "building",
    [
        pytest.param(with_legs(X=(1.85, 5, 6.85, 5), Y=(2, 4.85, 2, 8.85)), id="to the outer faces"),
        pytest.param(with_legs(X=(6.85, 5, 2.15, 5), Y=(2, 8.85, 2, 4.85)), id="to an inner face, backwards"),
        pytest.param(turned(30, X=(2, 5, 6.85, 5), Y=(2, 5, 2, 8.85)), id="sloping"),
    ],
)
def test_a_group_is_judged_alike_however_its_legs_are_typed(building):
    clauses = ["TBDY-7.6.1.2", "TBDY-7.6.2", "TBDY-7.6.3", "TBDY-7.6.5"]
    found, expected = (each.audit(clauses).findings.set_index("id").sort_index() for each in (building, ELL))
    assert found["status"].equals(expected["status"])
    for side in ("value", "limit"):
        assert list(found[side]) == pytest.approx(list(expected[side]), rel=1e-5, nan_ok=True)
