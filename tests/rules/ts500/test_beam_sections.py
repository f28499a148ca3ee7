import pytest

from tests.auditor.building.capacity.solving import area
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    FYD,
    NO_BARS,
    NO_FRAME_BEAMS,
    beams,
    loads,
    with_cantilever,
    with_secondary,
)
from tests.rules.ts500.test_beam_bending import COUPLED

LEAST = 0.8 * 1.9 / 1.5 / FYD
BALANCED = 0.85 * 0.82 * 20 / FYD * 600 / (600 + FYD)


def ratio(count, diameter=16, width=300):
    return area(count, diameter) / (width * (460 - diameter / 2))


def barred(top, bottom):
    return {name: top if name.startswith("top") else bottom for name in NO_BARS}


# The net ratio of 8Ø25 over 2Ø25, and what a flange of 1000 mm by 150 mm adds to the balanced area.
NET = ratio(6, 25)
FLANGE_STEEL = 0.85 * 20 / FYD * 1000 * 150
TEE_WIDTH = (area(14, 32) / 0.85 - FLANGE_STEEL) / (BALANCED * 444)
WEB = 0.001 * 300 * 652

SIZED = beams(
    usual={},
    shallow={"h_mm": 440},
    thrice={"h_mm": 450},
    narrow={"b_mm": 190},
    slim={"b_mm": 200},
    wide={"b_mm": 1000},
    wider={"b_mm": 1010},
    deep={"h_mm": 1810, "web_bars": "10Ø12"},
    nearly_deep={"h_mm": 1800, "web_bars": "10Ø12"},
    six_hundred={"h_mm": 600, "web_bars": "2Ø8"},
    tall={"h_mm": 700, "web_bars": "4Ø12"},
    ten={"h_mm": 700, "web_bars": "2Ø10", "b_mm": 300 * area(2, 10) / WEB},
    eight={"h_mm": 700, "web_bars": "2Ø8"},
    spread={"h_mm": 696, "web_bars": "2Ø12"},
    tall_bare={"h_mm": 700, "web_bars": "2Ø12"} | NO_BARS,
    least=barred("3Ø16", "3Ø16") | {"b_mm": 300 * ratio(3) / LEAST},
    lean=barred("2Ø14", "2Ø14"),
    pinned={"top_1": "2Ø12", "top_2": "2Ø12", "kind": "secondary"},
    most=barred("6Ø25", "6Ø25") | {"b_mm": 300 * ratio(6, 25) / 0.02},
    crowded=barred("6Ø25", "6Ø25"),
    balanced=barred("8Ø25", "2Ø25") | {"b_mm": 300 * NET / (0.85 * BALANCED)},
    brittle=barred("8Ø25", "2Ø25"),
    upturned=barred("2Ø25", "8Ø25") | {"drop_mm": -350},
    tee=barred("2Ø32", "16Ø32") | {"b_mm": TEE_WIDTH},
    twelve={"top_mid": "2Ø12"},
    thin_bar={"bottom_2": "3Ø16+1Ø10"},
    third={"bottom_mid": "9Ø16"},
    under_third={"bottom_mid": "10Ø16"},
    bare=NO_BARS,
    no_stirrups={"stirrups": None, "top_1": "8Ø25", "top_2": "8Ø25"},
)
SIZED = with_cantilever(SIZED, top_1="2Ø12", top_2=None, bottom_2=None)
SIZED = with_secondary(SIZED, top_1="2Ø12", top_2="2Ø12", b_mm=190)
SIZED = with_secondary(SIZED, "behind", x=7.5, top_1="2Ø12")
SIZED = with_cantilever(SIZED, "overhang", x=7.5)
# It stands out from the middle of a beam, with no span behind it.
SIZED = with_cantilever(SIZED, "bracket", x=12.5, top_1="2Ø12", h_mm=1200, web_bars="6Ø12")

BAY = grid((0, 5), (0, 5), "Z")
# Simple spans of 1.5 m clear.
SHORT = with_secondary(grid((0, 5), (0, 5), "Z").adding("beams", "cross", **ends(0, 1.8, 5, 1.8)), x=1)
SHORT = SHORT.changing("beams", "secondary", y2_m=1.8, h_mm=1010).adding(
    "beams", "joist", h_mm=1000, **ends(3, 0, 3, 1.8)
)
THIN = BAY.changing("slabs", thickness_mm=90).changing("beams", "A1-A2", h_mm=290)
TALL = BAY.changing("beams", "A1-A2", h_mm=610)
NO_COLUMNS = TALL.changing("beams", web_bars="2Ø12").without("columns")
NO_BEAMS = BAY.without("beams")
PRESSED = loads(
    analysed(BAY),
    "beam_forces",
    **{"A1-A2": {"EX": {"n_kn": 450}}, "B1-B2": {"G": {"n_kn": 330}}, "A1-B1": {"G": {"n_kn": None}}},
)
UNPRESSED = analysed(BAY).changing("beam_forces", n_kn=None)


def of(check):
    return Cases("TS500-7.3", check)


def bare(check, lacks):
    return of(check).missing(SIZED, element="bare", lacks=f"beams.{lacks}", **at_end(lacks))


def at_end(column):
    return {"location": "end 1"} if column.endswith("_1") else {}


LEAN = analysed(beams(lean={"bottom_mid": "2Ø12", "m_span_knm": 0}))
HOGGED = loads(LEAN, "beam_forces", lean={"G": {"m_mid_knm": -20}})
SAGGED = HOGGED.changing("beams", "lean", m_span_knm=5)
# Without the earthquake G + 1.3Q sags; with it, 1.08G + Q does not.
SAGGED_BY_LIVE_LOAD = loads(HOGGED, "beam_forces", lean={"Q": {"m_mid_knm": 19}})
SAGGED_BY_SWAY = loads(HOGGED, "beam_forces", lean={"EX": {"m_mid_knm": 30}})
SAGGED_AT_COLUMNS = LEAN.changing("beams", "lean", top_1="2Ø12", top_2="2Ø12").changing(
    "beam_forces", "lean", m_1_knm=0, m_2_knm=0
)


def split(moment, live=0, quake=0):
    """A line of two beams over a cross beam, with these moments of G, Q and the earthquake where they meet."""
    light = {"top_1": "2Ø12", "top_2": "2Ø12", "m_span_knm": 40}
    building = beams(cross={}).adding("beams", "left", **ends(0, 2.5, 5, 2.5), **light)
    building = analysed(building.adding("beams", "right", **ends(5, 2.5, 10, 2.5), **light))
    at_cross = {"G": {"m_2_knm": moment}, "Q": {"m_2_knm": live}, "EX": {"m_2_knm": quake}}
    return loads(building, "beam_forces", left=at_cross)


CASES = [
    of("least-depth")
    .met(SIZED, element="usual", value=500, limit=3 * 150)
    .at_limit(SIZED, element="thrice")
    .violated(SIZED, element="shallow", value=440, limit=450)
    .violated(THIN, element="A1-A2", value=290, limit=300)
    .missing(BAY.changing("slabs", thickness_mm=None), lacks="slabs.thickness_mm"),
    of("least-width")
    .met(SIZED, element="usual", value=300, limit=200)
    .at_limit(SIZED, element="slim")
    .violated(SIZED, element="narrow", value=190)
    .violated(SIZED, element="secondary")
    .missing(NO_BEAMS, lacks="beams"),
    of("greatest-width")
    .met(SIZED, element="usual", value=300, limit=500 + 500)
    .at_limit(SIZED, element="wide")
    .violated(SIZED, element="wider", value=1010)
    .missing(NO_COLUMNS),
    of("deep-beam")
    .asked(SIZED, element="deep")
    .asked(SHORT, element="secondary")
    .spares(SHORT, element="joist")
    .spares(SIZED, element="bracket")
    .spares(COUPLED, element="A2-A3"),
    of("axial")
    .met(PRESSED, element="A2-B2", value=0, limit=0.1 * 30 * 300 * 500 / 1e3)
    .at_limit(PRESSED, element="A1-A2")
    .violated(PRESSED, element="B1-B2", value=1.4 * 330)
    .missing(PRESSED, element="A1-B1", lacks="beam_forces")
    .not_applicable(UNPRESSED)
    .not_applicable(PRESSED.declaring(method="simplified"))
    .not_applicable(SIZED),
    of("axial-in-report")
    .asked(UNPRESSED.declaring(ductility="limited"))
    .not_applicable(UNPRESSED)
    .not_applicable(PRESSED.declaring(ductility="limited"))
    .not_applicable(PRESSED),
    bare("least-in-span", "bottom_mid")
    .met(SIZED, element="usual", value=ratio(3), limit=LEAST)
    .at_limit(SIZED, element="least")
    .violated(SIZED, element="lean", value=ratio(2, 14)),
    bare("least-at-support", "top_1")
    .met(SIZED, element="usual", value=ratio(5), limit=LEAST)
    .at_limit(SIZED, element="least")
    .violated(SIZED, element="lean", value=ratio(2, 14))
    .violated(SIZED, element="cantilever", value=ratio(2, 12))
    .violated(SIZED, element="bracket", value=area(2, 12) / (300 * 1154))
    .violated(SIZED, element="behind", value=ratio(2, 12)),
    bare("net-in-span", "bottom_mid")
    .met(SIZED, element="third", value=ratio(9 - 3), limit=0.85 * (BALANCED + FLANGE_STEEL / (300 * 452)))
    .at_limit(SIZED, element="tee")
    .violated(SIZED, element="upturned", value=NET, limit=0.85 * BALANCED),
    of("net-at-support")
    .missing(SIZED, element="no_stirrups", lacks="beams.stirrups")
    .met(SIZED, element="usual", value=ratio(5 - 3), limit=0.85 * BALANCED)
    .at_limit(SIZED, element="balanced")
    .violated(SIZED, element="brittle", value=NET)
    .violated(SIZED, element="upturned", value=NET),
    bare("most-in-span", "bottom_mid")
    .met(SIZED, element="usual", value=ratio(3), limit=0.02)
    .at_limit(SIZED, element="most")
    .violated(SIZED, element="crowded", value=ratio(6, 25)),
    of("most-at-support")
    .missing(SIZED, element="bare")
    .met(SIZED, element="usual", value=ratio(5), limit=0.02)
    .at_limit(SIZED, element="most")
    .violated(SIZED, element="brittle", value=ratio(8, 25))
    .violated(SIZED, element="upturned", value=ratio(8, 25)),
    bare("bar-diameter", "top_mid")
    .met(SIZED, element="usual", value=16, limit=12)
    .at_limit(SIZED, element="twelve")
    .violated(SIZED, element="thin_bar", value=10),
    bare("bottom-into-support", "bottom_1")
    .met(SIZED, element="usual", value=area(3, 16), limit=area(1, 16))
    .at_limit(SIZED, element="third")
    .violated(SIZED, element="under_third", limit=area(10, 16) / 3),
    of("curtailment").asked(SIZED),
    of("web-area")
    .met(SIZED, element="tall", value=area(4, 12), limit=WEB)
    .at_limit(SIZED, element="ten")
    .violated(SIZED, element="eight", value=area(2, 8))
    .missing(NO_BEAMS, lacks="beams"),
    of("web-diameter")
    .met(SIZED, element="tall", value=12, limit=10)
    .at_limit(SIZED, element="ten")
    .violated(SIZED, element="eight", value=8)
    .missing(NO_BEAMS, lacks="beams"),
    of("web-spacing")
    .met(SIZED, element="tall", value=(700 - 2 * 48) / 3, limit=300)
    .at_limit(SIZED, element="spread")
    .violated(SIZED, element="eight", value=(700 - 2 * 48) / 2)
    .missing(SIZED, element="tall_bare", lacks="beams.top_mid"),
    of("web-bars-on-drawings").asked(TALL).not_applicable(SIZED),
    Cases("TS500-7.3", "least-in-span")
    .not_applicable(HOGGED, element="lean")
    .violated(SAGGED, element="lean")
    .violated(SAGGED_BY_LIVE_LOAD, element="lean")
    .violated(SAGGED_BY_SWAY, element="lean")
    .met(HOGGED.changing("beams", "lean", bottom_mid="3Ø16"), element="lean", value=ratio(3)),
    Cases("TS500-7.3", "least-at-support")
    .not_applicable(split(30), element="left", location="end 2")
    .violated(split(-1), element="left", location="end 2")
    .violated(split(30, live=-25), element="left", location="end 2")
    .violated(split(30, quake=45), element="left", location="end 2")
    .met(split(30).changing("beams", "left", top_2="3Ø16"), element="left", location="end 2", value=ratio(3))
    # At a column the minimum holds whatever the forces.
    .violated(SAGGED_AT_COLUMNS, element="lean"),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("check", "element"),
    [
        ("deep-beam", "nearly_deep"),
        ("web-diameter", "six_hundred"),
        ("least-at-support", "secondary"),
        ("least-at-support", "pinned"),
        ("least-in-span", "cantilever"),
        ("net-in-span", "cantilever"),
        ("most-in-span", "cantilever"),
        ("bottom-into-support", "cantilever"),
        ("greatest-width", "secondary"),
    ],
)
def test_a_beam_that_a_check_is_not_about_has_no_finding(check, element):
    findings = SIZED.audit("TS500-7.3").findings
    assert element not in set(findings.loc[findings["check"] == check, "element"])


def test_a_beam_within_a_wall_passes_nothing():
    assert set(NO_FRAME_BEAMS.audit("TS500-7.3").findings["status"]) == {"not_applicable"}
