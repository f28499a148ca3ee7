import math

from tests.buildings import grid
from tests.rules.cases import Cases, each_of
from tests.storey_results import analysing, drifting, with_results, with_walls

FLEXIBLE = with_results(grid())
FRAME = FLEXIBLE.declaring(infill_joints="rigid")
NO_DD3 = FRAME.declaring(sds_dd3=None, sd1_dd3=None)
NO_DRIFTS = FRAME.without("storey_results")
SPECTRAL_MM = 0.5**2 / (4 * math.pi**2) * 9810 * 0.4
# θ = Δ × 2200 kN / (100 kN × 3000 mm) in the lower storey, against 0.12 × 3 / (0.5 × 8) = 0.09.
SWAYING = drifting(FRAME, 15)
BETA = 0.88 + 0.5 * 8 / 3 * 0.11

CASES = [
    Cases("TBDY-4.9.1.1", "credible")
    .met(FRAME, value=8 * 4, limit=0.6 * SPECTRAL_MM)
    .at_limit(drifting(FRAME, 0.6 * SPECTRAL_MM / 16))
    .asked(drifting(FRAME, 0.002))
    .missing(NO_DRIFTS, lacks="storey_results.drift_max_mm"),
    Cases("TBDY-4.9.1.3", "drift")
    .met(FRAME, value=0.4 * 8 * 2 / 3000, limit=0.008, equation="4.34a")
    .met(FRAME.declaring(use_class=1), value=0.4 * 8 / 1.5 * 2 / 3000)
    .met(drifting(FLEXIBLE, 10), limit=0.016, equation="4.34b")
    .met(NO_DD3, value=8 * 2 / 3000)
    .met(FRAME.declaring(infill_joints=None))
    .at_limit(drifting(FRAME, 7.5))
    .violated(drifting(FRAME, 7.6, 1, "EY-", "1"), storey="1", direction="y", value=0.4 * 8 * 7.6 / 3000)
    .violated(drifting(FLEXIBLE, 15.1))
    .missing(drifting(NO_DD3, 4), lacks="building.sds_dd3")
    .missing(drifting(FRAME, 10).declaring(infill_joints=None), lacks="building.infill_joints")
    .missing(FRAME.without("storey_results", "EX-"), direction="x", lacks="storey_results.drift_max_mm")
    .not_applicable(NO_DRIFTS.declaring(method="simplified")),
    Cases("TBDY-4.9.1.3", "tested-joints")
    .asked(drifting(FLEXIBLE, 10))
    # 0.4 × 8 × 7.5 mm / 3000 mm = 0.008
    .asked(drifting(FLEXIBLE, 7.6, cases="EX+", storey="Z"))
    .asked(drifting(FLEXIBLE, 7.6, cases="EY-", storey="1"))
    .not_applicable(drifting(FLEXIBLE, 7.5))
    .not_applicable(FLEXIBLE)
    .not_applicable(drifting(FRAME, 10)),
    Cases("TBDY-4.9.2.2", "index")
    .met(FRAME, value=2 * 2200 / 100 / 3000, limit=0.09)
    .met(
        drifting(with_results(grid(storeys="B Z")), 50, storey="B").declaring(basement_wall_sides=4),
        value=2 * 11 / 3000,
    )
    .at_limit(drifting(FRAME, 0.09 * 3000 / 22))
    .met(with_walls(0.5), limit=0.12 * 2.5 / (0.5 * 7))
    .met(analysing(with_walls(0.7, sds=0.5), r=0.8 * 7), limit=0.12 * 2.5 / (0.5 * 0.8 * 7))
    .asked(SWAYING, value=0.11)
    .not_applicable(SWAYING.declaring(second_order_x=1.05, second_order_y=1.05))
    .asked(analysing(SWAYING, r=6), limit=0.09)
    .asked(analysing(drifting(with_walls(0.5), 13), d=3), value=13 * 22 / 3000, limit=0.12 * 2.5 / (0.5 * 7))
    .missing(FRAME.changing("storey_results", shear_kn=None), lacks="storey_results.shear_kn")
    .missing(FRAME.changing("storeys", weight_kn=None), lacks="storeys.weight_kn"),
    Cases("TBDY-4.9.2.3", "factor")
    .met(SWAYING.declaring(second_order_x=1.05), limit=BETA)
    .at_limit(FRAME.declaring(second_order_x=1))
    .violated(SWAYING.declaring(second_order_y=1), direction="y", limit=BETA)
    .violated(analysing(SWAYING, r=6).declaring(second_order_y=1), direction="y", limit=BETA)
    .missing(NO_DRIFTS.declaring(second_order_x=1.1)),
]


@each_of(CASES)
def test_case(case):
    case.run()
