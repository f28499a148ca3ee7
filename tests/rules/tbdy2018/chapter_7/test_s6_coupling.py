from math import ceil, hypot, radians, sin, sqrt

from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    FCTD,
    FYD,
    SQUAT,
    area,
    coupled,
    in_frame,
)

RULE = "TBDY-7.6.8.2"
WEB = 300 * 750
THRESHOLD, MOST = 1.5 * WEB * FCTD / 1000, 0.85 * WEB * sqrt(30) / 1000
DIAGONALS = {"diagonal_bars": "6Ø22", "diagonal_deg": 20, "diagonal_ties": "Ø10/90"}
FULL = 2 * area(6, 22) * FYD * sin(radians(20)) / 1000


def sheared(shear=500, kind="coupling", **cells):
    """The earthquake is the beam's only load."""
    building = analysed(coupled("Z", kind, **DIAGONALS | cells))
    for case in ("G", "Q"):
        building = loading(building, "beam_forces", case, "BK", v_1_kn=0, v_2_kn=0, m_1_knm=0, m_mid_knm=0, m_2_knm=0)
    moment = 0.75 * shear
    return loading(building, "beam_forces", "EX", "BK", v_1_kn=-shear, v_2_kn=-shear, m_1_knm=moment, m_2_knm=-moment)


def in_mixed_system(check, limit):
    """Too shallow for diagonals, and with bars enough that D times the earthquake is its design shear."""

    def beam(design_shear):
        bars = dict.fromkeys(("top_1", "bottom_1", "top_2", "bottom_2"), "8Ø26")
        return sheared(design_shear / 2.5, h_mm=740, d_mm=690, **bars).declaring(ductility="mixed")

    return (
        Cases(RULE, check)
        .met(beam(100), element="BK", value=100, limit=limit)
        .at_limit(beam(limit))
        .violated(beam(limit + 1))
        .missing(coupled("Z", h_mm=740, d_mm=690).declaring(ductility="mixed"), lacks="beam_forces")
        .not_applicable(sheared(100))
    )


def stirrups(spacing):
    return area(2, 10) / spacing * FYD * 690 / 1000


FRAMED = in_frame(SQUAT)
UNDECLARED = FRAMED.declaring(coupled_walls=None)
ON_COLUMNS = analysed(FRAMED.changing("beams", "A1-A2", kind="coupling"))


def one_sided(building):
    """Without its second pier the beam is a cantilever."""
    return building.without("walls", "R").without("column_forces", "R").adding("columns", "post", x_m=30, y_m=30)


BK = {"element": "BK"}


CASES = [
    Cases("TBDY-7.6.8.1", "on-drawings")
    .asked(UNDECLARED)
    .asked(FRAMED.declaring(coupled_walls="yes"))
    .not_applicable(FRAMED)
    .not_applicable(coupled("Z").declaring(coupled_walls=None))
    .not_applicable(UNDECLARED.declaring(method="simplified"))
    .not_applicable(UNDECLARED.declaring(ductility="limited")),
    Cases("TBDY-7.6.8.1", "degree-of-coupling").asked(coupled("Z")).not_applicable(FRAMED),
    in_mixed_system("end-zone", stirrups(100)),
    in_mixed_system("middle-zone", 0.52 * FCTD * 300 * 690 / 1000 + stirrups(100)),
    in_mixed_system("section", 0.85 * 300 * 690 * sqrt(30) / 1000),
    Cases(RULE, "diagonal-area")
    .met(sheared(), limit=500e3 / (2 * FYD * sin(radians(20))))
    .at_limit(sheared(FULL))
    .violated(sheared(FULL + 1))
    .violated(sheared(THRESHOLD + 1, diagonal_bars="0"))
    .violated(sheared(900, diagonal_deg=60), limit=900e3 / (2 * FYD * 800 / hypot(800, 1500)))
    .met(sheared(h_mm=750, d_mm=700))
    .met(sheared(kind=None).declaring(coupled_walls="yes"))
    .missing(sheared(diagonal_bars=None), lacks="beams.diagonal_bars")
    .missing(coupled("Z"), lacks="beam_forces")
    .not_applicable(sheared(THRESHOLD))
    .not_applicable(sheared(h_mm=749, d_mm=700))
    .not_applicable(sheared(kind=None))
    .not_applicable(sheared(kind="frame").declaring(coupled_walls="yes"))
    .not_applicable(sheared().declaring(ductility="limited")),
    Cases(RULE, "diagonal-count")
    .met(sheared())
    .at_limit(sheared(diagonal_bars="4Ø26"))
    .violated(sheared(diagonal_bars="3Ø32"))
    .missing(sheared(diagonal_bars=None), lacks="beams.diagonal_bars"),
    Cases(RULE, "bundle-tie-diameter")
    .met(sheared())
    .at_limit(sheared(diagonal_ties="Ø8/90"))
    .violated(sheared(diagonal_ties="Ø6/90"))
    .missing(coupled("Z", **DIAGONALS), lacks="beam_forces"),
    Cases(RULE, "bundle-tie-spacing")
    .met(sheared(), limit=100)
    .at_limit(sheared(diagonal_ties="Ø8/100"))
    .violated(sheared(diagonal_bars="20Ø12", diagonal_ties="Ø8/100"), limit=8 * 12)
    .missing(sheared(diagonal_bars=None), lacks="beams.diagonal_bars"),
    Cases(RULE, "stirrup-spacing")
    .met(sheared(diagonal_ties=None, stirrups="Ø10/100"), limit=6 * 22)
    .at_limit(sheared(diagonal_ties=None, diagonal_bars="4Ø26", stirrups="Ø10/150"))
    .asked(sheared(diagonal_ties=None, stirrups="Ø10/140"))
    .missing(sheared(diagonal_ties=None, stirrups=None), lacks="beams.stirrups"),
    Cases(RULE, "details")
    .asked(sheared(), says=f"{ceil(1.5 * 0.12 * FYD / FCTD)} φ")
    .not_applicable(sheared(THRESHOLD)),
    Cases("TBDY-7.6.8.3", "section")
    .met(sheared(), value=500, limit=MOST)
    .at_limit(sheared(MOST))
    .violated(sheared(MOST + 1).declaring(ductility="mixed"))
    .missing(coupled("Z"), lacks="beam_forces")
    .not_applicable(ON_COLUMNS),
    # In a mixed system only the coupling beams that need no diagonals go by 7.4.5.
    Cases(RULE, "end-zone")
    .spares(sheared(100, "frame").declaring(ductility="mixed"), **BK)
    .spares(sheared().declaring(ductility="mixed"), **BK),
    Cases(RULE, "diagonal-count").spares(sheared(THRESHOLD), **BK),
    *(
        Cases(RULE, check)
        .spares(sheared(THRESHOLD), **BK)
        .spares(sheared(diagonal_bars="0"), **BK)
        .spares(sheared(diagonal_ties=None, stirrups="Ø10/100"), **BK)
        for check in ("bundle-tie-diameter", "bundle-tie-spacing")
    ),
    Cases(RULE, "stirrup-spacing").spares(sheared(), **BK).spares(sheared(THRESHOLD, diagonal_ties=None), **BK),
    # 7.4.5 leaves this beam to its diagonals, so they are checked even where it meets only one pier.
    Cases(RULE, "diagonal-area")
    .violated(one_sided(sheared(FULL + 1)), **BK)
    .spares(one_sided(sheared(wall_load_kn_m=200)).declaring(method="simplified"), **BK),
    Cases("TBDY-7.6.8.3", "section")
    .violated(one_sided(sheared(MOST + 1)), location="end 1")
    .spares(one_sided(sheared(MOST + 1)), **BK, location="end 2"),
]


@each_of(CASES)
def test_case(case):
    case.run()
