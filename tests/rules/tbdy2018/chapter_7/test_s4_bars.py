from math import ceil

from tests.auditor.building.capacity.solving import area
from tests.buildings import ends
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    ANCHORAGE,
    BAY,
    CIRCLE,
    FCTD,
    FYD,
    NO_BARS,
    NO_FRAME_BEAMS,
    beams,
    loads,
    polygon,
    unanalysed,
    with_cantilever,
    with_secondary,
)

LEAST = 0.8 * FCTD / FYD
BALANCED_C25 = 0.85 * 0.85 * 25 / 1.5 / FYD * 600 / (600 + FYD)


def ratio(count, diameter=16, width=300):
    return area(count, diameter) / (width * (460 - diameter / 2))


def top(bars):
    return {"top_1": bars, "top_2": bars}


def bottom(bars):
    return {"bottom_1": bars, "bottom_2": bars}


BARRED = beams(
    usual={},
    least=top("3Ø16") | {"b_mm": 300 * ratio(3) / LEAST},
    lean=top("2Ø14") | bottom("2Ø14"),
    hanging=bottom("2Ø14"),
    ample={},
    twelve={"top_mid": "2Ø12"},
    ten={"bottom_2": "3Ø16+1Ø10"},
    single={"top_mid": "1Ø16", "top_1": "4Ø16", "top_2": "3Ø16"},
    unequal={"top_mid": "1Ø16", "top_1": "3Ø16"},
    half=top("6Ø16"),
    third=top("10Ø16"),
    under_third=top("11Ø16"),
    most=top("6Ø25") | bottom("6Ø25") | {"bottom_mid": "6Ø25", "b_mm": 300 * ratio(6, 25) / 0.02},
    crowded=top("6Ø25") | bottom("6Ø25") | {"bottom_mid": "6Ø25"},
    brittle={"concrete": "C25", "top_1": "7Ø22", "bottom_1": "2Ø12", "bottom_mid": "7Ø22", "top_mid": "2Ø12"},
    upturned={"concrete": "C25", "bottom_1": "7Ø22", "top_1": "2Ø12"},
    bare=NO_BARS,
)
BARRED = with_cantilever(BARRED, top_1="2Ø12", top_2=None, bottom_2=None)
BARRED = with_secondary(BARRED, **dict.fromkeys(NO_BARS, "1Ø10"))
# The least hogging moment of gravity is 0.82 × 40 kNm, and the usual earthquake gives 45 kNm.
NO_SAGGING = {"EX": {"m_1_knm": 32, "m_2_knm": -32, "v_1_kn": -14.2, "v_2_kn": -14.2}}
LOADED = loads(analysed(BARRED), "beam_forces", hanging=NO_SAGGING, ample=NO_SAGGING)
SEVERE = LOADED.declaring(sds=0.5)
HOOKED = (
    BAY.changing("columns", "A1", bx_mm=40 + 0.4 * ANCHORAGE * 20)
    .changing("beams", "A1-A2", bottom_1="3Ø20", top_1="6Ø14")
    .changing("columns", "B1", bx_mm=300)
    .changing("beams", "B1-B2", top_1="2Ø16+2Ø20")
    .changing("columns", "B2", **CIRCLE | {"diameter_mm": 400})
)
# With the factor for top bars, the hook of a Ø16 needs 307 mm; without it, 219 mm.
TOP_HOOK = 0.4 * 1.4 * ANCHORAGE * 16
TIGHT = (
    BAY.changing("columns", "A1", bx_mm=40 + TOP_HOOK)
    .changing("columns", "A2", bx_mm=39 + TOP_HOOK)
    .changing("columns", "B1", bx_mm=300)
    .changing("columns", "B2", **polygon())
)
C40 = BAY.declaring(concrete="C40")
ANCHORAGE_C40 = ANCHORAGE * (30 / 40) ** 0.5
# Walls may be missing from the tables, but none can hold a beam that lies within a column.
BURIED = (
    BAY.changing("columns", "A1", bx_mm=1500).adding("beams", "buried", **ends(-0.7, 0, 0.7, 0)).declaring(system=None)
)


def bare(rule, check, lacks):
    """A beam between beams is left to TS 500."""
    cases = Cases(f"TBDY-{rule}", check).spares(LOADED, element="secondary")
    return cases.missing(LOADED, element="bare", lacks=f"beams.{lacks}", **at_end(lacks))


def at_end(column):
    return {"location": "end 1"} if column.endswith("1") else {}


def asked_of_beams(rule, check):
    return Cases(f"TBDY-{rule}", check).asked(BAY).not_applicable(NO_FRAME_BEAMS)


CASES = [
    bare("7.4.2.1", "top-ratio", "top_1")
    .met(LOADED, element="usual", value=ratio(5), limit=LEAST, equation="7.8")
    .at_limit(LOADED, element="least")
    .violated(LOADED, element="lean")
    .violated(LOADED, element="cantilever", value=ratio(2, 12)),
    bare("7.4.2.1", "bottom-ratio", "bottom_1")
    .met(LOADED, element="usual", value=ratio(3), limit=LEAST)
    .at_limit(LOADED, element="least")
    .violated(LOADED, element="lean")
    .not_applicable(LOADED, element="hanging")
    .met(LOADED, element="ample")
    .spares(LOADED, element="cantilever")
    .met(unanalysed(BARRED), element="usual")
    .missing(unanalysed(BARRED), element="lean", lacks="beam_forces")
    .violated(BAY.declaring(sds=1.5).changing("beams", **bottom("2Ø14")), storey="Z"),
    bare("7.4.2.2", "bar-diameter", "top_mid")
    .met(LOADED, element="usual", value=16, limit=12)
    .at_limit(LOADED, element="twelve")
    .at_limit(LOADED, element="cantilever")
    .violated(LOADED, element="ten")
    .spares(BURIED, element="buried"),
    bare("7.4.2.2", "continuous-bars", "top_mid")
    .met(LOADED, element="usual", value=3, limit=2)
    .at_limit(LOADED, element="twelve")
    .violated(LOADED, element="single"),
    # S_DS = 0.4 is DTS 3, and 0.5 is DTS 2.
    bare("7.4.2.3", "bottom-share", "bottom_1")
    .met(LOADED, element="usual", value=area(3, 16), limit=0.3 * area(5, 16))
    .at_limit(LOADED, element="third")
    .violated(LOADED, element="under_third")
    .at_limit(SEVERE, element="half")
    .violated(SEVERE, element="third", limit=0.5 * area(10, 16))
    .met(BAY.declaring(sds=None), limit=0.5 * area(5, 16)),
    bare("7.4.2.4", "top-at-support", "top_1")
    .met(LOADED, element="usual", value=ratio(5), limit=0.02)
    .at_limit(LOADED, element="most")
    .violated(LOADED, element="crowded")
    .violated(LOADED, element="brittle", location="end 1", limit=0.85 * BALANCED_C25 + ratio(2, 12)),
    bare("7.4.2.4", "bottom-at-support", "bottom_1")
    .met(LOADED, element="usual", value=ratio(3), limit=0.02)
    .at_limit(LOADED, element="most")
    .violated(LOADED, element="crowded")
    .violated(LOADED, element="upturned", location="end 1", limit=0.85 * BALANCED_C25 + ratio(2, 12)),
    bare("7.4.2.4", "in-span", "bottom_mid")
    .met(LOADED, element="usual", value=ratio(3), limit=0.02)
    .at_limit(LOADED, element="most")
    .violated(LOADED, element="crowded")
    .spares(LOADED, element="cantilever")
    .violated(LOADED, element="brittle", limit=0.85 * BALANCED_C25 + area(2, 12) / (300 * 449)),
    bare("7.4.3.1", "top-through", "top_mid")
    .met(LOADED, element="usual", value=area(3, 16), limit=area(5, 16) / 4)
    .at_limit(LOADED, element="single")
    .violated(LOADED, element="unequal", limit=area(5, 16) / 4),
    bare("7.4.3.1", "hook-room", "top_1")
    .met(LOADED, element="usual", value=500 - 40, limit=0.4 * ANCHORAGE * 16)
    .at_limit(HOOKED, element="A1-A2", location="end 1")
    .violated(HOOKED, element="B1-B2", location="end 1", value=300 - 40, limit=0.4 * ANCHORAGE * 20)
    .met(HOOKED, element="A1-B1", value=500 - 40)
    .met(HOOKED, element="B1-B2", location="end 2", value=400 - 40)
    .met(TIGHT, element="A1-A2", location="end 1")
    .not_applicable(TIGHT, element="A1-A2", location="end 2", says="only without the factor of 1.4")
    .spares(TIGHT, element="B1-B2", location="end 2")
    # Bars that go on beyond the column need no hook.
    .spares(LOADED, element="A1-A2", location="end 2"),
    bare("7.4.3.1", "top-hook-room", "top_1")
    .met(LOADED, element="usual", value=500 - 40, limit=TOP_HOOK)
    .at_limit(TIGHT, element="A1-A2", location="end 1")
    .asked(TIGHT, element="A1-A2", location="end 2")
    .asked(TIGHT, element="B1-B2", location="end 1", says="leaves 260 mm")
    .asked(TIGHT, element="B1-B2", location="end 1", says=f"would need {TOP_HOOK:.0f}")
    # Bottom bars are in Position II, however large.
    .met(HOOKED, element="A1-A2", location="end 1", limit=0.4 * 1.4 * ANCHORAGE * 14)
    # What is a violation is not asked as well.
    .spares(HOOKED, element="B1-B2", location="end 1")
    .spares(LOADED, element="A1-A2", location="end 2"),
    asked_of_beams("7.4.3.1", "hooks")
    .asked(C40, says=f"least {ceil(ANCHORAGE_C40)} φ in all, {ceil(0.4 * ANCHORAGE_C40)} φ of it horizontal")
    .asked(
        C40, says=f"needs 50 φ. For top bars (Position I), the length that TS 500 asks is {ceil(1.4 * ANCHORAGE_C40)} φ"
    ),
    asked_of_beams("7.4.3.1", "bottom-bars").asked(BAY, says="at least 50 φ"),
    *(asked_of_beams("7.4.3.2", check) for check in ("laps", "couplers")),
]


@each_of(CASES)
def test_case(case):
    case.run()
