from math import pi

from tests.buildings import grid
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.uprights import BAY, FCD, FCTD, FYD, LOADED, NO_SIDES, WALLED, area, ell, under

RULE = "TS500-7.4.1"
FOUR = {"bars_x": 2, "bars_y": 2, "legs_x": 2, "legs_y": 2}
ROUND = NO_SIDES | {"diameter_mm": 300, "bars": "6Ø14"}
COLUMNS = {
    "usual": {},
    "least": {"bx_mm": 250, "by_mm": 400, "bars": "4Ø20", **FOUR},
    "thin": {"by_mm": 240},
    "round": ROUND | {"tie_form": "spiral", "ties": "Ø8/100/168"},
    "small": ROUND | {"diameter_mm": 290, "bars": "5Ø16", "tie_form": "spiral"},
    "ell": ell(250),
    "ell200": ell(200),
    "ell190": ell(190),
    "oblique": NO_SIDES | {"outline_mm": "-300 -250; 300 -250; 150 250; -150 250"},
    "one": {"bx_mm": area(12, 20) / 0.01 / 500},
    "four": {"bars": "12Ø30", "bx_mm": area(12, 30) / 0.04 / 500},
    "heavy": {"bars": "12Ø34", "ties": "Ø10/100/210"},
    "lean": {"bars": "4Ø20+8Ø12"},
    "meeting": {"ties": "Ø10/100/250", "confined_mm": 2900},
    "odd": {"legs_x": 3, "legs_y": 2},
    "turned": {"bx_mm": 300, "by_mm": 700, "legs_x": 2, "angle_deg": 90},
    "bare": {"bars": None, "ties": None, "legs_x": None, "legs_y": None, "bars_x": None, "bars_y": None},
}
VARIED = BAY
for number, (name, cells) in enumerate(COLUMNS.items()):
    VARIED = VARIED.adding("columns", name, x_m=10 + 2 * number, y_m=0, **cells)
UNLISTED = BAY.without("columns")
CAP = 0.9 * FCD * 500 * 500 / 1000
PRESSED = under(LOADED, "A1", G={"n_kn": (CAP - 160) / 1.4})
PRESSED = under(under(PRESSED, "A2", Q={"n_kn": 2400}), "B1", EX={"n_kn": -3900})
PULLED = under(
    analysed(
        BAY.changing("columns", "A2", bars="12Ø10").changing(
            "columns", "B1", bx_mm=area(12, 20) / (1.5 * FCTD / FYD) / 900, by_mm=900
        )
    ),
    "A1 A2 B1",
    EX={"n_kn": -420},
)

CASES = [
    Cases(RULE, "least-size")
    .met(VARIED, element="usual", value=500, limit=250)
    .at_limit(VARIED, element="least")
    .at_limit(VARIED, element="round", limit=300)
    .violated(VARIED, element="thin", value=240)
    .violated(VARIED, element="small", value=290)
    .not_applicable(VARIED, element="ell")
    .missing(UNLISTED),
    Cases(RULE, "least-leg")
    .met(VARIED, element="ell", value=250, limit=200)
    .at_limit(VARIED, element="ell200")
    .violated(VARIED, element="ell190", value=190)
    .spares(VARIED, element="thin")
    .spares(VARIED, element="oblique")
    .missing(UNLISTED),
    Cases(RULE, "polygons").asked(VARIED).not_applicable(BAY),
    Cases(RULE, "axial")
    .met(PRESSED, element="B2", value=1.4 * 500 + 1.6 * 100, limit=CAP)
    .met(BAY, value=(1.4 * 10 + 1.6 * 2) * 2.5 * 2.5)
    .at_limit(PRESSED, element="A1")
    .violated(PRESSED, element="A2", value=1.4 * 500 + 1.6 * 2400)
    .violated(PRESSED, element="B1", value=600 + 3900 + 0.3 * 2 / 3 * 0.4 * 500)
    .missing(BAY.declaring(method="general"), lacks="column_forces"),
    Cases(RULE, "least-steel")
    .met(VARIED, element="round", value=area(6, 14) / (pi * 150**2), limit=0.01)
    .at_limit(VARIED, element="one")
    .violated(VARIED, element="lean", value=(area(4, 20) + area(8, 12)) / 500**2)
    .missing(VARIED, element="bare", lacks="columns.bars"),
    Cases(RULE, "most-steel")
    .met(VARIED, element="usual", value=area(12, 20) / 500**2, limit=0.04)
    .at_limit(VARIED, element="four")
    .violated(VARIED, element="heavy", value=area(12, 34) / 500**2)
    .missing(VARIED, element="bare"),
    Cases(RULE, "lap-ratio")
    .met(BAY)
    .at_limit(BAY.changing("columns", bars="12Ø28", bx_mm=2 * area(12, 28) / 0.06 / 500))
    .asked(BAY.changing("columns", bars="12Ø28", bx_mm=2 * area(12, 28) / 0.0601 / 500), value=4)
    .asked(VARIED)
    .asked(grid((0, 5), (0, 5)).changing("columns", "A1", "Z", bars="12Ø28").changing("columns", "A1", "1", bx_mm=350))
    .missing(BAY.changing("columns", "A1", bars=None)),
    Cases(RULE, "bar-diameter")
    .met(VARIED, element="usual", value=20, limit=14)
    .at_limit(VARIED, element="round")
    .violated(VARIED, element="lean", value=12)
    .missing(VARIED, element="bare"),
    Cases(RULE, "bar-count")
    .met(VARIED, element="usual", value=12, limit=4)
    .at_limit(VARIED, element="least")
    .at_limit(VARIED, element="round", limit=6)
    .violated(VARIED, element="small", value=5, limit=6)
    .missing(VARIED, element="bare"),
    Cases(RULE, "tie-diameter")
    .met(VARIED, element="lean", value=10, limit=20 / 3)
    .at_limit(VARIED, element="four")
    .violated(VARIED, element="heavy", limit=34 / 3)
    .missing(VARIED, element="bare", lacks="columns.ties"),
    Cases(RULE, "tie-spacing")
    .met(VARIED, element="usual", value=150, limit=200)
    .met(VARIED, element="meeting", value=100)
    .at_limit(VARIED, element="round", limit=12 * 14)
    .violated(VARIED, element="lean", limit=12 * 12)
    .violated(VARIED, element="heavy", value=210, limit=200)
    .missing(VARIED, element="bare"),
    Cases(RULE, "held-bars")
    .met(VARIED, element="usual", value=400 / 3, limit=300)
    .met(VARIED, element="odd", direction="x", value=400 * 2 / 3)
    .at_limit(VARIED, element="least", direction="x")
    .violated(VARIED, element="odd", direction="y", value=400)
    .violated(VARIED, element="turned", direction="y", value=600)
    .spares(VARIED, element="round")
    .missing(VARIED, element="bare"),
    Cases("TS500-7.4.2", "least-steel")
    .met(PULLED, element="A1", value=area(12, 20) / 500**2, limit=1.5 * FCTD / FYD)
    .at_limit(PULLED, element="B1")
    .asked(PULLED, element="A2", value=area(12, 10) / 500**2)
    .not_applicable(LOADED)
    .not_applicable(under(analysed(WALLED), "A1-A2", EX={"n_kn": -420}))
    .missing(BAY.declaring(method="general"), lacks="column_forces"),
]


@each_of(CASES)
def test_case(case):
    case.run()
