from tests.buildings import grid
from tests.rules.cases import Cases, each_of

FRAME = grid((0, 5), (0, 5), "Z")
WALLS = grid((0, 5), (0, 5), "Z", "A1-A2 B1-B2").declaring(system="wall")
FLAT = FRAME.without("beams").changing("slabs", kind="flat")

CASES = [
    Cases("TBDY-7.12", "bands").asked(FRAME),
    Cases("TBDY-7.13.1.1", "materials").asked(FRAME).not_applicable(FRAME.declaring(method="preliminary")),
    Cases("TBDY-7.13.1.2", "seismic-values").asked(FRAME),
    Cases("TBDY-7.13.1.3", "hook-details").asked(FRAME),
    Cases("TBDY-7.13.2.1", "layout").asked(FRAME).asked(WALLS),
    Cases("TBDY-7.13.2.2", "column-elevations").asked(FRAME).not_applicable(WALLS),
    Cases("TBDY-7.13.2.3", "column-ties").asked(FRAME).not_applicable(WALLS),
    Cases("TBDY-7.13.2.4", "wall-details").asked(WALLS).not_applicable(FRAME),
    Cases("TBDY-7.13.3", "beam-details").asked(FRAME).not_applicable(FLAT),
]


@each_of(CASES)
def test_case(case):
    case.run()
