from tests.auditor.building.capacity.solving import area
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    BAY,
    FCTD,
    FYD,
    NO_FRAME_BEAMS,
    beams,
    loads,
    unanalysed,
    with_cantilever,
    with_secondary,
)

RULE = "TBDY-7.4.1.1"
DEEP = {"b_mm": 400, "h_mm": 1200}
SLIM = {"b_mm": 200, "h_mm": 250}
SIZED = beams(
    usual={},
    least={"b_mm": 250, "h_mm": 875},
    narrow={"b_mm": 249, "h_mm": 875},
    wide={"b_mm": 950, "h_mm": 450},
    too_wide={"b_mm": 950, "h_mm": 449},
    pinned=SLIM | {"kind": "secondary"},
    deep_pinned=DEEP | {"kind": "secondary", "web_bars": "2Ø10"},
    quarter=DEEP | {"h_mm": 1125},
    shallow_webbed={"web_bars": "2Ø10"},
    webbed=DEEP | {"web_bars": "6Ø14"},
    exact=DEEP | {"h_mm": 1296, "web_bars": "6Ø12", "top_1": "16Ø12", "bottom_1": "4Ø12"},
    few=DEEP | {"web_bars": "5Ø10"},
    bare=DEEP | {"web_bars": "6Ø14", "top_2": None, "top_mid": None},
)
SIZED = with_secondary(with_cantilever(SIZED, **SLIM), **SLIM)
NO_WEB_BARS = beams(deep=DEEP)
SHALLOW = BAY.changing("beams", h_mm=300).changing("beams", "A1-A2", h_mm=299)
RIBBED = SHALLOW.changing("slabs", kind="ribbed", thickness_mm=300, topping_mm=70)
NO_BEAMS = BAY.without("beams")
# Beams between the two walls meet them in the weak direction; the others meet one in line, or a column.
WALLED = grid(ys=(0, 5), storeys="Z", walls="A1-A2 B1-B2").changing("beams", b_mm=200).changing("walls", x1_m=-0.5)
SKEW = BAY.adding("beams", "slim", "Z", **ends(0, 0, 2.5, 5), **SLIM).adding(
    "beams", "stout", "Z", **ends(5, 0, 3.5, 5)
)
SKEW = SKEW.adding("beams", "lanky", "Z", **ends(0, 5, -2, 5), h_mm=1051).adding(
    "beams", "tie", "Z", **ends(-2, 0, -2, 8)
)
SKEW = SKEW.adding("columns", "C1", "Z", x_m=-2, y_m=0).adding("columns", "C2", "Z", x_m=-2, y_m=8)
# It leaves one wall in that wall's plane, and meets the other across it.
BETWEEN_WALLS = (
    grid(ys=(0, 5), storeys="Z", walls="A1-A2 A3-B3").changing("beams", b_mm=200).changing("walls", "A3-B3", y1_m=-1)
)


def sized(check):
    return Cases(RULE, check).missing(NO_BEAMS, lacks="beams")


STIRRUPS = beams(
    usual={},
    long_zone={"confined_mm": 1100, "stirrups": "Ø8/113/227"},
    short_zone={"confined_mm": 999, "stirrups": "Ø6/100/229"},
    one_spacing={"confined_mm": None, "stirrups": "Ø10/100"},
    meeting={"confined_mm": 2250, "stirrups": "Ø10/100/400"},
    no_zone={"confined_mm": None},
    half_depth={"stirrups": "Ø10/126/226"},
    thin_bar={"bottom_1": "2Ø16+1Ø12", "stirrups": "Ø10/96/200"},
    tall={"h_mm": 900, "stirrups": "Ø10/201/250"} | dict.fromkeys(("top_1", "bottom_1", "top_2", "bottom_2"), "3Ø26"),
    broad={"b_mm": 420},
    too_broad={"b_mm": 421},
    four_legs={"b_mm": 800, "legs": 4},
    least_area={"b_mm": area(2, 10) / (0.3 * FCTD / FYD * 200)},
    lean={"b_mm": 750},
    no_legs={"legs": None},
    bare={"stirrups": None, "b_mm": 500},
)
STIRRUPS = with_cantilever(with_cantilever(STIRRUPS, confined_mm=750), "covered", 5, h_mm=800, confined_mm=1500)


def stirrup_cases(rule, quarter, most):
    """`quarter` is a quarter of the depth that counts for the usual beam, and `most` the greatest spacing."""
    yield (
        Cases(rule, "zone-length")
        .met(STIRRUPS, element="long_zone", value=1100, limit=2 * 500)
        .at_limit(STIRRUPS, element="usual")
        .violated(STIRRUPS, element="short_zone")
        .met(STIRRUPS, element="one_spacing", value=4500)
        .met(STIRRUPS, element="meeting", value=4500)
        .violated(STIRRUPS, element="cantilever", value=750, limit=1000)
        .at_limit(STIRRUPS, element="covered", limit=1500)
        .missing(STIRRUPS, element="no_zone", lacks="beams.confined_mm", limit=1000)
    )
    yield (
        Cases(rule, "stirrup-diameter")
        .met(STIRRUPS, element="usual", value=10, limit=8)
        .at_limit(STIRRUPS, element="long_zone")
        .violated(STIRRUPS, element="short_zone")
        .missing(STIRRUPS, element="bare", lacks="beams.stirrups")
    )
    yield (
        Cases(rule, "stirrup-spacing")
        .met(STIRRUPS, element="usual", value=100, limit=quarter)
        .at_limit(STIRRUPS, element="thin_bar", location="end 1", limit=8 * 12)
        .violated(STIRRUPS, element="half_depth", value=126, limit=quarter)
        .violated(STIRRUPS, element="tall", limit=most)
        .spares(STIRRUPS, element="cantilever", location="end 2")
        .missing(STIRRUPS, element="bare", lacks="beams.stirrups")
    )
    yield (
        Cases(rule, "middle-spacing")
        .met(STIRRUPS, element="usual", value=200, limit=452 / 2)
        .met(STIRRUPS, element="meeting", value=100)
        .at_limit(STIRRUPS, element="half_depth")
        .violated(STIRRUPS, element="short_zone", limit=456 / 2)
        .missing(STIRRUPS, element="bare", lacks="beams.stirrups")
    )
    yield (
        Cases(rule, "middle-area")
        .met(STIRRUPS, element="usual", value=area(2, 10), limit=0.3 * FCTD / FYD * 300 * 200)
        .at_limit(STIRRUPS, element="least_area")
        .violated(STIRRUPS, element="lean")
        .missing(STIRRUPS, element="bare", lacks="beams.stirrups")
    )
    yield (
        Cases(rule, "leg-distance")
        .met(STIRRUPS, element="four_legs", value=(800 - 70) / 3, limit=350)
        .met(STIRRUPS, element="no_legs", value=300 - 70)
        .at_limit(STIRRUPS, element="broad")
        .violated(STIRRUPS, element="too_broad")
        .missing(STIRRUPS, element="bare", lacks="beams.stirrups")
    )
    yield Cases(rule, "first-stirrup").asked(BAY).not_applicable(NO_FRAME_BEAMS)


PUSHED = loads(
    analysed(with_secondary(beams(pushed={}, tenth={}, over={}, unknown={}))),
    "beam_forces",
    pushed={"EX": {"n_kn": -100}, "EY": {"n_kn": 50}},
    tenth={"EX": {"n_kn": 450}},
    over={"EX": {"n_kn": 451}},
    unknown={"EX": {"n_kn": None}},
)
NO_AXIAL = analysed(BAY).changing("beam_forces", n_kn=None)

CASES = [
    # A beam that rests on other beams at both ends has no confined zone.
    *(
        Cases("TBDY-7.4.4", check).spares(SIZED, element="secondary")
        for check in ("zone-length", "stirrup-diameter", "middle-spacing", "middle-area", "leg-distance")
    ),
    sized("least-width")
    .met(SIZED, element="usual", value=300, limit=250)
    .at_limit(SIZED, element="least")
    .violated(SIZED, element="narrow")
    .violated(WALLED, element="A2-A3")
    .violated(BETWEEN_WALLS, element="A2-A3")
    .spares(SIZED, element="pinned"),
    sized("greatest-width")
    .met(SIZED, element="usual", limit=500 + 500)
    .at_limit(SIZED, element="wide")
    .violated(SIZED, element="too_wide")
    .met(WALLED, element="A2-A3", limit=500 + 300)
    .met(BAY.changing("columns", "A1", bx_mm=800, by_mm=300), element="A1-A2", limit=500 + 300),
    sized("least-depth")
    .met(SIZED, element="usual", value=500, limit=3 * 150)
    .at_limit(SIZED, element="wide")
    .violated(SIZED, element="too_wide")
    .at_limit(RIBBED, element="B1-B2", limit=300)
    .violated(RIBBED, element="A1-A2", limit=300)
    .met(BAY.changing("slabs", kind=None), limit=3 * 150)
    .missing(BAY.without("slabs"), lacks="slabs"),
    sized("greatest-depth")
    .met(SIZED, element="usual", limit=3.5 * 300)
    .at_limit(SIZED, element="least")
    .violated(SIZED, element="narrow"),
    sized("maybe-secondary")
    .asked(SKEW, element="slim")
    .met(SKEW, element="stout")
    .asked(WALLED, element="A1-B1")
    .asked(SKEW, element="lanky")
    .spares(SIZED, element="usual")
    .spares(SIZED, element="cantilever")
    .spares(SIZED, element="secondary"),
    Cases(RULE, "web-area")
    .met(SIZED, element="webbed", value=area(6, 14), limit=0.3 * area(8, 16))
    .at_limit(SIZED, element="exact")
    .violated(SIZED, element="few")
    .spares(SIZED, element="shallow_webbed")
    .spares(SIZED, element="deep_pinned")
    .missing(SIZED, element="bare", lacks="beams.top_2"),
    sized("web-diameter")
    .met(SIZED, element="webbed", value=14, limit=12)
    .at_limit(SIZED, element="exact")
    .violated(SIZED, element="few"),
    Cases(RULE, "web-spacing")
    .met(SIZED, element="webbed", value=(1200 - 2 * 48) / 4, limit=300)
    .at_limit(SIZED, element="exact")
    .violated(SIZED, element="few", value=(1200 - 2 * 48) / 3)
    .missing(NO_BEAMS, lacks="beams"),
    Cases(RULE, "web-bars-on-drawings").asked(NO_WEB_BARS).not_applicable(SIZED),
    Cases(RULE, "web-crossties").asked(SIZED).not_applicable(BAY),
    Cases("TBDY-7.4.1.2", "axial")
    .met(PUSHED, element="pushed", value=100 + 0.3 * 50, limit=0.10 * 300 * 500 * 30 / 1e3)
    .at_limit(PUSHED, element="tenth")
    .violated(PUSHED, element="over")
    .spares(PUSHED, element="secondary")
    .missing(PUSHED, element="unknown", lacks="beam_forces")
    .not_applicable(NO_AXIAL)
    .not_applicable(BAY),
    Cases("TBDY-7.4.1.2", "axial-in-report")
    .asked(NO_AXIAL)
    .asked(unanalysed(BAY))
    .not_applicable(PUSHED)
    .not_applicable(BAY)
    .not_applicable(unanalysed(NO_FRAME_BEAMS)),
    *stirrup_cases("TBDY-7.4.4", 452 / 4, 150),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_cantilevers_secondary_and_pinned_beams_have_no_limits_on_size():
    assert not {"cantilever", "secondary", "pinned"} & set(SIZED.audit(RULE).findings["element"])


def test_nor_has_a_coupling_beam():
    coupled = grid(xs=(0, 3, 5, 8), ys=(0, 5), storeys="Z", walls="A1-A2 A3-A4")
    coupled = coupled.changing("beams", "A2-A3", kind="coupling", **SLIM)
    assert "A2-A3" not in set(coupled.audit(RULE).findings["element"])
