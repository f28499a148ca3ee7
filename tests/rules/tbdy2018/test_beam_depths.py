from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of

BANDED = (
    grid(ys=(0, 5), storeys="Z", walls="A1-A2").adding("beams", "band", **ends(0, 0, 5, 0)).changing("beams", d_mm=300)
)

CASES = [
    # A beam within a wall has no section of its own.
    Cases("TBDY-17.4.2.3", "declared-depth").asked(BANDED, element="B1-B2").spares(BANDED, element="band"),
]


@each_of(CASES)
def test_case(case):
    case.run()
