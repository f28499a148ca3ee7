from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.storey_results import with_results

# Floors of 100 m², with g = 10 and q = 2 kN/m².
FRAME = with_results(grid())
WEIGHT = 1000 + 0.3 * 200


def declaring(**cells):
    return FRAME.changing("storeys", **cells)


CASES = [
    Cases("TBDY-4.5.9.2", "weight")
    .met(FRAME, value=1100, limit=0.95 * WEIGHT)
    .met(FRAME.declaring(snow_kpa=1), storey="1", limit=0.95 * (WEIGHT + 0.3 * 100))
    .met(FRAME.declaring(snow_kpa=1), storey="Z", limit=0.95 * WEIGHT)
    .met(FRAME.declaring(use_class=2), limit=0.95 * (1000 + 0.6 * 200))
    .met(declaring(g_kn=100, q_kn=0, weight_kn=60), limit=100 - 50)
    .at_limit(declaring(weight_kn=0.95 * WEIGHT))
    .asked(declaring(weight_kn=1000), value=1000)
    .asked(declaring(live_factor=0.8), limit=0.95 * (1000 + 0.8 * 200))
    .missing(declaring(weight_kn=None), lacks="storeys.weight_kn")
    .missing(declaring(g_kpa=None), lacks="storeys.g_kpa")
    .not_applicable(FRAME.declaring(method="simplified")),
    Cases("TBDY-4.5.9.2", "sum")
    .met(declaring(dead_kn=1000, live_kn=200), limit=0.995 * WEIGHT)
    .at_limit(declaring(dead_kn=1000, live_kn=200, weight_kn=0.995 * WEIGHT))
    .violated(declaring(dead_kn=1100, live_kn=200))
    .not_applicable(declaring(dead_kn=1000))
    .not_applicable(declaring(live_kn=200))
    .missing(declaring(dead_kn=1000, live_kn=200, weight_kn=None), lacks="storeys.weight_kn"),
    Cases("TBDY-4.5.9.2", "live-factor")
    .met(declaring(live_factor=0.6), limit=0.3)
    .at_limit(declaring(live_factor=0.3))
    .violated(declaring(live_factor=0.3, use="classroom"), limit=0.6)
    .violated(declaring(live_factor=0.3).declaring(use_class=2), limit=0.6)
    .at_limit(declaring(live_factor=0.3, use="office"))
    # Without the use class, the building may be one for crowds.
    .missing(declaring(live_factor=0.3).declaring(use_class=None), lacks="building.use_class")
    .met(declaring(live_factor=0.6).declaring(use_class=None))
    .not_applicable(FRAME),
    Cases("TBDY-4.5.9.2", "use")
    .asked(FRAME.declaring(occupancy="other"))
    .asked(FRAME.declaring(occupancy=None))
    .asked(FRAME.declaring(occupancy="residential", use_class=1))
    .asked(FRAME.changing("slabs", "DA1", use="shop"))
    .missing(FRAME.declaring(use_class=None), lacks="building.use_class")
    .not_applicable(FRAME.changing("slabs", "DA1", use="balcony"))
    .not_applicable(FRAME.without("slabs"))
    .not_applicable(FRAME.declaring(occupancy="workplace"))
    .not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_question_gives_both_weights():
    result = declaring(weight_kn=900).audit("4.5.9.2")
    question = result.working("en").reason[result.findings.check == "weight"].iloc[0]
    assert "900\xa0kN" in question
    assert "1060\xa0kN" in question
