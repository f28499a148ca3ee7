"""4.6 to 4.8: the method, the period, the base shear and the storey forces."""

import math

import pytest

from tbdy2018.chapter_4 import s7_base_shear
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.storey_results import analysing, drifting, tower, with_results, with_walls
from tests.values import Values

EQUIVALENT = {"analysis_method": "equivalent"}
# Two floors of 1100 kN at 3 m and 6 m. T = T_B = 0.5 s, so S_aR = 0.4 / 8.
SHEAR = 2200 * 0.4 / 8
FRAME = analysing(with_results(grid()), base_shear_kn=120).declaring(**EQUIVALENT)
MODAL = FRAME.declaring(analysis_method="modal")
CAP = 1.4 * 0.1 * 6**0.75
ON_BASEMENT = analysing(with_results(grid(storeys="B Z 1")), base_shear_kn=120).declaring(
    basement_wall_sides=4, **EQUIVALENT
)
TWISTED = drifting(FRAME, 3, 1, "EX+", "Z")
OPENED = MODAL.changing(
    "slabs", "DA1 DA2", "Z", kind="opening", g_kpa=None, thickness_mm=None, bars_x=None, bars_y=None
)
TOP = 0.0075 * 2 * SHEAR
UPPER = (SHEAR - TOP) * 2 / 3 + TOP
# Two webs of 5 m × 0.3 m in each direction.
WALL_AREA = 2 * 1.5 * (0.2 + (5 / 6) ** 2)
# A machine room of 300 kN over half of the roof. It adds to V_tE, but N stays 2.
WITH_HUT = (
    with_results(grid(ys=(0, 5), storeys="Z 1 2"))
    .declaring(top_storey="1", **EQUIVALENT)
    .without("slabs", "DA2", "2")
    .without("beams", "A2-A3 B2-B3 A3-B3", "2")
    .without("columns", "A3 B3", "2")
    .changing("storeys", force_x_kn=100, force_y_kn=100)
    .changing("storeys", "2", weight_kn=300)
)
HUT_SHEAR = 2500 * 0.4 / 8
HUT_TOP = 0.0075 * 2 * HUT_SHEAR


def pushed(building, lower, upper):
    forces = building.changing("storeys", "Z", force_x_kn=lower, force_y_kn=lower)
    return forces.changing("storeys", "1", force_x_kn=upper, force_y_kn=upper)


CASES = [
    Cases("TBDY-4.6.2.2", "method")
    .met(FRAME, value=8, limit=5)
    .met(tower(60, analysis_method="modal"), limit=1)
    .met(tower(28))
    .at_limit(tower(42, sds=1, **EQUIVALENT), limit=4)
    .at_limit(tower(42, **EQUIVALENT), limit=5)
    .at_limit(tower(42, sds=0.5, **EQUIVALENT), limit=4)
    # η_b = 4 / 2, and then 4 / 1.99.
    .at_limit(drifting(tower(42, **EQUIVALENT), 4, 0), limit=5)
    .violated(drifting(tower(42, **EQUIVALENT), 4, -0.02), limit=6)
    .violated(tower(43, sds=1, **EQUIVALENT))
    .violated(drifting(tower(29, sds=1, **EQUIVALENT), 4, -0.1, "EY-", "0"), limit=5)
    .violated(drifting(tower(29, **EQUIVALENT), 4.1, storey="0"), limit=6)
    .missing(tower(43), lacks="building.analysis_method")
    .missing(tower(29, **EQUIVALENT).without("storey_results"), lacks="storey_results.drift_max_mm"),
    Cases("TBDY-4.7.1.1", "base-shear")
    .met(FRAME, value=120, limit=0.99 * SHEAR)
    .met(ON_BASEMENT, limit=0.99 * SHEAR)
    .met(analysing(FRAME, period_s=2), limit=0.99 * 2200 * 0.2 / CAP / 8)
    .met(analysing(tower(40, sds=1, sd1=0.1, **EQUIVALENT), period_s=2, base_shear_kn=200), limit=0.99 * 4400 * 0.04)
    .at_limit(analysing(FRAME, base_shear_kn=0.99 * SHEAR))
    .violated(analysing(FRAME, period_s=0.25), limit=0.99 * 2200 * 0.4 / (3 + 5 * 0.25 / 0.5))
    .violated(FRAME.declaring(use_class=1), limit=0.99 * 1.5 * SHEAR)
    .violated(analysing(FRAME, r=4), limit=0.99 * 2 * SHEAR)
    .violated(FRAME.declaring(ductility="limited"), limit=0.99 * 2 * SHEAR)
    .violated(FRAME.declaring(ss=0.5, s1=0.25, soil_class="ZC"))
    .missing(FRAME.changing("storeys", weight_kn=None), lacks="storeys.weight_kn")
    .missing(analysing(FRAME, base_shear_kn=None), lacks="analysis.base_shear_kn")
    .not_applicable(MODAL),
    Cases("TBDY-4.7.1.1", "member-shears")
    .met(analysed(FRAME), value=9 * 40, limit=0.9 * 120)
    .at_limit(analysing(analysed(FRAME), base_shear_kn=400))
    .asked(analysing(analysed(FRAME), base_shear_kn=410))
    .met(analysed(FRAME).without("column_forces", "A1", "1"), value=9 * 40)
    .not_applicable(analysed(FRAME).without("column_forces", "A1", "Z"))
    .not_applicable(FRAME.without("columns"))
    .missing(analysing(analysed(FRAME), base_shear_kn=None), lacks="analysis.base_shear_kn")
    .not_applicable(FRAME),
    Cases("TBDY-4.7.2", "storey-shear")
    .met(pushed(FRAME, 40, 80), storey="1", value=80, limit=0.99 * UPPER)
    .met(pushed(ON_BASEMENT, 40, 80), storey="1", limit=0.99 * UPPER)
    .met(pushed(FRAME, 10, 110), storey="Z", value=120, limit=0.99 * SHEAR)
    .at_limit(pushed(FRAME, 40, 0.99 * UPPER), storey="1")
    .violated(pushed(FRAME, 60, 60), storey="1")
    .met(WITH_HUT, storey="2", limit=0.99 * (HUT_SHEAR - HUT_TOP) * 300 * 9 / (1100 * 3 + 1100 * 6 + 300 * 9))
    .met(WITH_HUT, storey="Z", limit=0.99 * HUT_SHEAR)
    .missing(FRAME, lacks="storeys.force_x_kn", direction="x")
    .not_applicable(MODAL),
    Cases("TBDY-4.7.3.2", "period")
    .met(analysing(FRAME, period_used_s=0.5), limit=1.01 * CAP)
    .at_limit(analysing(FRAME, period_used_s=1.01 * CAP))
    .violated(analysing(with_walls(0.5), period_used_s=0.5), limit=1.01 * 1.4 * 0.07 * 6**0.75)
    .violated(
        analysing(with_walls(0.9), period_used_s=0.5, system_code="A13"),
        limit=1.01 * 1.4 * 0.1 / math.sqrt(WALL_AREA) * 6**0.75,
    )
    # At 12 m, A_t = 3 × (0.2 + (5/12)²) = 1.12 m² would give C_t = 0.094.
    .met(
        analysing(with_walls(0.9), period_used_s=0.5, system_code="A13").changing("storeys", height_m=6),
        limit=1.01 * 1.4 * 0.07 * 12**0.75,
    )
    .missing(analysing(ON_BASEMENT, period_used_s=0.6).declaring(basement_wall_sides=None))
    .not_applicable(FRAME),
    Cases("TBDY-4.7.4", "eccentricity")
    .met(TWISTED.changing("storeys", eccentricity=0.08), storey="Z", limit=0.99 * 0.05 * (1.5 / 1.2) ** 2)
    .at_limit(TWISTED.changing("storeys", eccentricity=0.99 * 0.05 * (1.5 / 1.2) ** 2), storey="Z")
    .violated(TWISTED.changing("storeys", eccentricity=0.05), storey="Z")
    .violated(drifting(FRAME, 3, -1).changing("storeys", eccentricity=0.05), limit=0.99 * 0.05 * (2 / 1.2) ** 2)
    .missing(TWISTED, storey="Z", lacks="storeys.eccentricity")
    .violated(drifting(FRAME, 2.42, 1.58).changing("storeys", eccentricity=0.05), limit=0.99 * 0.05 * (1.21 / 1.2) ** 2)
    .not_applicable(drifting(FRAME, 2.4, 1.6))
    .not_applicable(TWISTED.declaring(analysis_method="modal")),
    Cases("TBDY-4.7.5", "basement")
    # 1500 kN × 0.4 S_DS / 1.5
    .asked(ON_BASEMENT.changing("storeys", "B", weight_kn=1500), says="160 kN")
    .not_applicable(FRAME),
    Cases("TBDY-4.8.1.2", "modal-mass")
    .met(analysing(MODAL, modal_mass_pct=99))
    .at_limit(analysing(MODAL, modal_mass_pct=95))
    .violated(analysing(MODAL, modal_mass_pct=90))
    .missing(MODAL, lacks="analysis.modal_mass_pct")
    .not_applicable(FRAME),
    Cases("TBDY-4.8.1.2", "modes-left-out")
    .met(analysing(MODAL, modal_mass_pct=99), value=1)
    .at_limit(analysing(MODAL, modal_mass_pct=97), limit=3)
    .asked(analysing(MODAL, modal_mass_pct=96.9))
    .missing(MODAL, lacks="analysis.modal_mass_pct")
    .not_applicable(FRAME),
    # In DTS 1 and 2, BYS 6 ends at 17.5 m. Eq. 4.27 gives a frame 0.1 H^(3/4).
    Cases("TBDY-4.7.3.3", "calculated")
    .met(analysing(tower(18, sds=0.5), period_s=1), value=1 - 0.1 * 18**0.75)
    .at_limit(analysing(tower(18, sds=0.5), period_s=1.01 * 0.1 * 18**0.75), "manual")
    .asked(analysing(tower(18, sds=0.5), period_s=0.87))
    .missing(analysing(tower(18, sds=0.5), period_s=None), lacks="analysis.period_s")
    .not_applicable(tower(17.5, sds=0.5))
    .not_applicable(tower(30, sds=0.49))
    .not_applicable(tower(18, sds=0.5, method="preliminary")),
    Cases("TBDY-4.8.4.1", "base-shear")
    .met(MODAL, limit=0.99 * 0.8 * SHEAR)
    .met(TWISTED.declaring(analysis_method="modal"), limit=0.99 * 0.9 * SHEAR)
    .met(drifting(MODAL, 4.1, storey="Z"), limit=0.99 * 0.9 * SHEAR)  # B2
    .met(MODAL.adding("columns", "P", "1", x_m=2.5, y_m=0), limit=0.99 * 0.9 * SHEAR)  # B3
    .at_limit(analysing(MODAL, base_shear_kn=0.99 * 0.8 * SHEAR))
    .violated(analysing(MODAL, base_shear_kn=80))
    .violated(analysing(MODAL, modal_shear_kn=130), limit=0.99 * 130)
    .missing(analysing(MODAL, base_shear_kn=90).without("storey_results"), lacks="storey_results.drift_max_mm")
    .not_applicable(FRAME),
    Cases("TBDY-4.8.4.1", "other-irregularity")
    .met(OPENED, limit=0.99 * 0.9 * SHEAR)
    .at_limit(analysing(OPENED, base_shear_kn=0.99 * 0.9 * SHEAR))
    .asked(analysing(OPENED, base_shear_kn=90))
    .asked(analysing(MODAL, base_shear_kn=90).adding("slabs", "W", **ends(10, 0, 13, 5)))  # A3
    .asked(analysing(MODAL, base_shear_kn=90).changing("columns", storey="Z", bx_mm=390))  # B1
    .not_applicable(drifting(OPENED, 3, 1))  # A1 as well
    .missing(analysing(OPENED, base_shear_kn=None), lacks="analysis.base_shear_kn")
    .not_applicable(MODAL),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(("modal_shear", "factor"), [(44, 0.8 * SHEAR / 44), (130, 1)])
def test_modal_results_are_scaled_up_and_never_down(modal_shear, factor):
    scaling = Values(analysing(MODAL, modal_shear_kn=modal_shear)).run[s7_base_shear.scaling]
    assert scaling.low.ravel() == pytest.approx([factor] * 2)


def test_without_the_period_the_reduction_lies_between_d_and_r():
    reduction = Values(analysing(FRAME, period_s=None)).run[s7_base_shear.reduction]
    assert reduction.low.ravel() == pytest.approx([3, 3])
    assert reduction.high.ravel() == pytest.approx([8, 8])


@pytest.mark.parametrize("rule", ["TBDY-4.7.2", "TBDY-4.7.4"])
def test_the_equivalent_forces_are_those_of_the_storeys_above_the_base(rule):
    assert set(drifting(ON_BASEMENT, 3, 1).audit(rule).findings["storey"]) == {"Z", "1"}
