from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import FRAME, UNKNOWN_METHOD, WALLED, of_height, with_circle

CASES = [
    Cases("TBDY-17.2.20", "sizing")
    .met(WALLED)
    .at_limit(FRAME, value=0)
    .violated(FRAME.changing("beams", "A1-A2", h_mm=490), value=2)
    .violated(FRAME.changing("beams", "A1-A2", h_mm=490).changing("columns", bars=None))
    .missing(FRAME.changing("columns", bars=None), lacks="columns.bars")
    .missing(FRAME.without("beams"), lacks="beams"),
    Cases("TBDY-17.2.20", "sizing-questions")
    .met(WALLED)
    .at_limit(FRAME, value=0)
    .asked(with_circle(FRAME, "B2", 500), value=2)
    .missing(UNKNOWN_METHOD, lacks="building.method"),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_broken_limit_marks_the_results_that_rest_on_the_method():
    assert not any(FRAME.audit("17.7.2").working("en")["caveat"])
    assert all(of_height(FRAME, 4.5).audit("17.7.2").working("en")["caveat"])
