import pytest

from tbdy2018 import chapter_4
from tests.buildings import grid
from tests.forces import analysed, loading, with_case, without_case
from tests.rules.cases import Cases, each_of
from tests.values import Values

BAY = grid((0, 5), (0, 5))
FRAME, UNANALYSED = analysed(BAY), BAY.declaring(method="general")
WALLED = analysed(grid(ys=(0, 5), storeys="Z", walls="A1-A2"))
ON_BASEMENT = analysed(grid((0, 5), (0, 5), "B Z 1"))
UNUSABLE = "Forces that cannot be this building's are missing data, not a fault of the design."


def pushed(building, case, **cells):
    return loading(building, "column_forces", case, **cells)


def ready(*senses):
    """G with the earthquake along both axes, in place of the cases."""
    building = FRAME
    for sense in senses:
        shears = {"vx_kn": 40 * sense, "vy_kn": 40 * sense}
        building = with_case(building, "column_forces", f"C{sense}", "G", combination="seismic", **shears)
    return without_case(without_case(building, "column_forces", "EX"), "column_forces", "EY")


# Floors of 25 m² × 10 kN/m²: the storeys carry 500 and 250 kN, on four columns each.
CASES = [
    Cases("TBDY-4.4.4.1", "dead-load")
    .met(FRAME, value=8 * 500, limit=750 / 2)
    .met(ready(1, -1), value=8 * 500)
    .met(FRAME.changing("storeys", g_kpa=None), limit=750 / 2 / 2)
    .at_limit(pushed(FRAME, "G", n_kn=375 / 8))
    .missing(pushed(FRAME, "G", n_kn=750 / 8 / 9.81), lacks="column_forces")
    .missing(FRAME.without("column_forces", "A1"), lacks="column_forces")
    .not_applicable(UNANALYSED)
    .never("violated", because=UNUSABLE),
    Cases("TBDY-4.4.4.1", "earthquake")
    .met(FRAME, value=4 * 40, limit=0.04 * 0.4 * 500 / 2)
    .met(ready(1, -1), value=4 * 40)
    .met(ready(1, -0.5), value=4 * 20)
    .met(ON_BASEMENT, value=4 * 40, limit=0.04 * 0.4 * 500 / 2)
    .at_limit(pushed(FRAME, "EX", vx_kn=1), direction="x")
    .missing(pushed(FRAME, "EY", vy_kn=0.99), direction="y", lacks="column_forces")
    .missing(ready(1), lacks="column_forces")
    .not_applicable(UNANALYSED)
    .never("violated", because=UNUSABLE),
    Cases("TBDY-4.4.4.1", "wall-axes")
    .met(pushed(WALLED, "EX", names="A1-A2", vx_kn=400), direction="x", value=400, limit=40)
    .at_limit(WALLED, direction="x")
    .missing(pushed(WALLED, "EY", names="A1-A2", vy_kn=400), direction="x", lacks="column_forces")
    .not_applicable(WALLED, direction="y")
    .at_limit(analysed(grid(ys=(0, 5), storeys="B Z", walls="A1-A2")), direction="x", value=40)
    # An L-shaped wall has no one plane.
    .not_applicable(analysed(grid(storeys="Z", walls="A1-A2 A1-B1").changing("walls", group="L")))
    .not_applicable(WALLED.without("column_forces"))
    .never("violated", because=UNUSABLE),
    Cases("TBDY-4.4.4.1", "source")
    .asked(FRAME)
    .asked(FRAME.without("column_forces"))
    .asked(FRAME.without("beam_forces"))
    .not_applicable(UNANALYSED)
    .not_applicable(FRAME.declaring(method="simplified")),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("building", "ductility", "declared", "expected"),
    [
        # Table 4.1: A11, A15, A22, A31 and A33
        *((FRAME, "high", None, 3), (WALLED, "high", None, 2.5), (WALLED, "mixed", None, 2.5)),
        *((FRAME, "limited", None, 2.5), (WALLED, "limited", None, 2)),
        *((WALLED, "limited", 2.5, 2.5), (FRAME, "high", 2, 3)),
    ],
)
def test_overstrength_is_that_of_the_table_unless_more_is_declared(building, ductility, declared, expected):
    values = Values(building.declaring(ductility=ductility, overstrength=declared))
    assert values.run[chapter_4.overstrength].low == [expected]
    assert values.run[chapter_4.overstrength].is_exact


def test_a_fifth_of_the_snow_acts_with_the_earthquake():
    snowed = with_case(FRAME, "column_forces", "S", "Q", n_kn=50)
    greatest = Values(snowed).of(chapter_4.axial.greatest(), "A1")
    assert greatest.ravel() == pytest.approx([500 + 100 + 0.2 * 50 + 0.3 * 2 / 3 * 0.4 * 500] * 2)
