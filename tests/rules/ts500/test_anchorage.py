from math import ceil

from tests.buildings import ends
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import with_cantilever
from tests.rules.ts500.uprights import BAY, FCTD, FYD, WALLED

BASIC = 0.12 * FYD / FCTD
IN_C20 = 0.12 * FYD / (1.6 / 1.5)
GENERAL = BAY.declaring(method="general", hook_dia=30)


def declaring(length):
    return GENERAL.declaring(anchorage_dia=length, lap_dia=length, hook_dia=length and 0.75 * length)


EXACT, SHORT, AMPLE, UNDECLARED = map(declaring, (BASIC, 34, 90, None))
NO_CONCRETE = GENERAL.declaring(concrete=None)
THICK = BAY.changing("columns", "A1", bars="12Ø36")
THICK_WALL = WALLED.changing("walls", boundary_bars="14Ø40")
WEAK_BEAM = BAY.changing("beams", "A1-A2", concrete="C20")
# Neither the tip of a cantilever nor a beam within a wall has bars to anchor.
UNANCHORED = with_cantilever(WALLED, top_2=None, bottom_2=None).adding(
    "beams", "inside", top_1="2Ø36", **ends(1, 0, 4, 0)
)


def length(clause, declared, share=1):
    return (
        Cases(f"TS500-{clause}", "length")
        .met(GENERAL, value=declared, limit=share * BASIC)
        .at_limit(EXACT)
        .violated(SHORT)
        .missing(NO_CONCRETE, lacks="building.concrete")
        .not_applicable(UNDECLARED)
    )


CASES = [
    length("9.1.2.1", 50)
    .met(BAY.declaring(concrete="C50", steel="S220"), limit=2 * 20)
    .met(BAY.declaring(steel="B500C"), limit=0.12 * 500 / 1.15 / FCTD)
    .met(THICK, limit=BASIC * 100 / (132 - 36))
    .met(THICK_WALL, limit=BASIC * 100 / (132 - 40))
    # The increase is stated up to Ø40, and a thicker bar keeps that of Ø40.
    .met(WALLED.changing("walls", boundary_bars="14Ø50"), limit=BASIC * 100 / (132 - 40))
    .met(UNANCHORED, limit=BASIC)
    .met(WEAK_BEAM, limit=IN_C20)
    .met(BAY.changing("slabs", concrete="C20"), limit=IN_C20)
    .met(BAY.adding("footings", "R", kind="raft", concrete="C20", **ends(-1, -1, 6, 6)), limit=IN_C20),
    length("9.1.2.2", 30, 0.75).not_applicable(BAY),
    length("9.2.5.1", 60),
    length("9.2.7", 60).met(WEAK_BEAM, limit=BASIC).met(THICK, limit=BASIC * 100 / (132 - 36)),
    *(
        Cases(f"TS500-{clause}", "length-on-drawings").asked(UNDECLARED).not_applicable(GENERAL)
        for clause in ("9.1.2.1", "9.1.2.2", "9.2.5.1", "9.2.7")
    ),
    *(
        Cases(f"TS500-{clause}", "increases").asked(GENERAL).asked(UNDECLARED).not_applicable(AMPLE)
        for clause in ("9.1.2.1", "9.1.2.2", "9.2.5.1")
    ),
    # Nothing is asked of a length that serves in Position I with close bars, or of such a lap in a tension member.
    *(
        Cases(f"TS500-{clause}", "increases")
        .not_applicable(GENERAL.declaring(**{field: factor * BASIC}))
        .asked(GENERAL.declaring(**{field: factor * BASIC - 0.1}))
        for clause, field, factor in (
            ("9.1.2.1", "anchorage_dia", 1.4 * 1.2),
            ("9.1.2.2", "hook_dia", 0.75 * 1.4 * 1.2),
            ("9.2.5.1", "lap_dia", 1.8 * 1.4),
        )
    ),
    Cases("TS500-9.1.2.1", "increases").asked(AMPLE.declaring(steel="S220"), says="are plain bars hooked"),
    Cases("TS500-9.2.6.1", "large-bars")
    .met(UNANCHORED, value=20)
    .met(BAY, value=20, limit=30)
    .at_limit(BAY.changing("beams", "A1-A2", bottom_mid="2Ø30"))
    .asked(THICK, value=36)
    .asked(THICK_WALL, value=40)
    .missing(BAY.changing("columns", "A1", bars=None), lacks="columns.bars"),
    *(
        Cases(f"TS500-{clause}", check).asked(BAY)
        for clause, check in (
            *(("9.1.4", "hooks"), ("9.2.2", "gap"), ("9.2.3", "couplers"), ("9.2.4", "welds"), ("9.2.5.1", "ties")),
            *(("9.2.6.1", "ties"), ("9.3.1", "hooks"), ("9.3.2", "bend"), ("9.4", "bending")),
        )
    ),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_the_questions_give_the_lengths_to_expect():
    result = UNDECLARED.audit("TS500-9")
    questions = dict(zip(result.findings["id"], result.working("en")["reason"], strict=True))
    for check, factors in {
        "9.1.2.1/length-on-drawings": [1],
        "9.1.2.1/increases": [1.4],
        "9.1.2.2/length-on-drawings": [0.75],
        "9.1.2.2/increases": [0.75 * 1.4],
        "9.2.5.1/increases": [1.5, 1.5 * 1.4],
        "9.2.7/length-on-drawings": [1],
    }.items():
        assert all(f" {ceil(factor * BASIC)} φ" in questions[f"TS500-{check}/building"] for factor in factors), check
