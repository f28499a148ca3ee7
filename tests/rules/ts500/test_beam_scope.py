"""A beam that lies within a wall is no beam to TS 500."""

from tests.buildings import ends
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import loads
from tests.rules.ts500.uprights import WALLED

_CELLS = {"h_mm": 2500, "web_bars": "2Ø8", "m_span_knm": 50, "t_design_knm": 500, "confined_mm": None}
_SHEAR = {"G": {"v_1_kn": 3000, "v_2_kn": -3000}}
INSIDE = analysed(WALLED.adding("beams", "inside", **ends(1, 0, 4, 0), **_CELLS)).declaring(partitions="sensitive")
INSIDE = loads(INSIDE, "beam_forces", inside=_SHEAR)
CHECKS = {
    "7.1": "beam-support beam-span beam-span-top",
    "7.3": "least-depth least-width greatest-width deep-beam axial net-at-support most-in-span most-at-support "
    "bottom-into-support web-area",
    "8.1.4": "beam longer-zone",
    "8.1.5": "least-stirrups beam-crushing",
    "8.1.6": "spacing",
    "8.2.3": "design-torque",
    "8.2.6": "corner-bars",
    "13.2.1": "beam",
    "13.2.4": "roof sensitive",
}

CASES = [
    Cases(f"TS500-{clause}", check).spares(INSIDE, element="inside")
    for clause, checks in CHECKS.items()
    for check in checks.split()
]


@each_of(CASES)
def test_case(case):
    case.run()
