from tests.buildings import grid
from tests.rules.cases import Cases, each_of

FRAME = grid()

CASES = [
    Cases("TBDY-17.4.1.1", "short-side")
    .met(FRAME, value=500, limit=300)
    .at_limit(FRAME.changing("columns", "B2", bx_mm=300), element="B2")
    .violated(FRAME.changing("columns", "B2", by_mm=299), element="B2", value=299)
    .missing(FRAME.without("columns"), lacks="columns"),
]


@each_of(CASES)
def test_case(case):
    case.run()
