from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.test_s6_design_forces import CANTILEVER, axial_strength_cases, bending_cases
from tests.rules.tbdy2018.chapter_7.test_s6_thickness import axial_area_cases
from tests.rules.tbdy2018.chapter_7.walls import (
    SQUAT,
    coupled,
    in_frame,
)

RULE = "TBDY-7.10"


def limited(building, coupled_walls=None):
    return building.declaring(ductility="limited", coupled_walls=coupled_walls)


CASES = [
    axial_area_cases(RULE, "limited").not_applicable(SQUAT.declaring(ductility="mixed")),
    axial_strength_cases(RULE, "limited"),
    bending_cases(RULE, "limited").met(limited(CANTILEVER), storey="1", value=1800),
    Cases(RULE, "solid-walls")
    .met(limited(in_frame(SQUAT), "no"))
    .met(limited(coupled("Z", kind=None), "no"))
    .violated(limited(coupled("Z"), "no"))
    .violated(limited(SQUAT, "yes"))
    .missing(limited(SQUAT), lacks="beams")
    .not_applicable(limited(coupled("Z", kind=None))),
    Cases(RULE, "solid-on-drawings")
    .asked(limited(coupled("Z", kind=None)))
    .not_applicable(limited(in_frame(SQUAT), "no")),
]


@each_of(CASES)
def test_case(case):
    case.run()
