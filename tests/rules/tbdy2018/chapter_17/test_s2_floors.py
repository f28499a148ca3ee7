from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.layouts import FRAME, UNKNOWN_WALLS, WALLED

RULE = "TBDY-17.2.10"


def ribbed(building, slab, **cells):
    usual = {"kind": "ribbed", "thickness_mm": 320, "topping_mm": 80, "rib_direction": "y"}
    return building.changing("slabs", slab, **usual | cells)


# The corner slab DA1 of WALLED lies on a collector each way; without the wall along Y, only on that along X.
ONE_COLLECTOR = (
    WALLED.without("walls", "B1-C1").adding("columns", "B1", x_m=0, y_m=5).adding("columns", "C1", x_m=0, y_m=10)
)

CASES = [
    Cases(RULE, "on-beams")
    .met(FRAME)
    .met(ribbed(FRAME, "DA1"))
    .violated(FRAME.changing("slabs", "DA1", kind="flat"), element="DA1")
    .missing(FRAME.changing("slabs", kind=None), lacks="slabs.kind")
    .missing(FRAME.without("slabs"), lacks="slabs"),
    Cases(RULE, "thickness")
    .met(FRAME.changing("slabs", thickness_mm=160), value=160, limit=150)
    .at_limit(FRAME)
    .violated(FRAME.changing("slabs", thickness_mm=149))
    .violated(FRAME.changing("slabs", "DA1", kind="cantilever", thickness_mm=120), element="DA1")
    .missing(FRAME.changing("slabs", thickness_mm=None), lacks="slabs.thickness_mm", limit=150)
    .missing(FRAME.changing("slabs", kind=None, thickness_mm=100), lacks="slabs.kind")
    .not_applicable(ribbed(FRAME, "*")),
    Cases(RULE, "topping")
    .met(ribbed(FRAME, "DA1"), value=80, limit=70)
    .at_limit(ribbed(FRAME, "DA1", topping_mm=70, thickness_mm=None))
    .violated(ribbed(FRAME, "DA1", topping_mm=69))
    .violated(ribbed(FRAME, "DA1", topping_mm=None, thickness_mm=60), value=60)
    .missing(ribbed(FRAME, "DA1", topping_mm=None), lacks="slabs.topping_mm")
    .not_applicable(FRAME),
    Cases(RULE, "rib-direction")
    .met(ribbed(ONE_COLLECTOR, "DA1"), location="A1-A2")
    .violated(ribbed(ONE_COLLECTOR, "DA1", rib_direction="x"), location="A1-A2")
    .violated(ribbed(WALLED, "DA1"), location="A1-B1")
    .missing(ribbed(WALLED, "DA1", rib_direction=None), lacks="slabs.rib_direction")
    .missing(ribbed(UNKNOWN_WALLS, "DA1"), lacks="walls")
    .missing(ribbed(WALLED, "DA1").without("beams"), lacks="beams")
    .spares(ribbed(WALLED, "DA1"), element="DA3")
    .not_applicable(ribbed(FRAME, "DA1")),
    Cases(RULE, "ductile-beams").asked(ribbed(FRAME, "DA1")).not_applicable(FRAME),
]


@each_of(CASES)
def test_case(case):
    case.run()
