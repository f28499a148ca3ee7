from tests.auditor.building.capacity.solving import area
from tests.buildings import ends
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    BAY,
    CIRCLE,
    NO_COLUMNS,
    OBLONG,
    POLYGONAL,
    SMALL,
    columns,
    just_within,
    loads,
    polygon,
    unanalysed,
)

RULE, MIDDLE = "TBDY-7.3.4.1", "TBDY-7.3.4.2"
SPIRAL = CIRCLE | {"tie_form": "spiral"}
COLUMNS = columns(
    usual={},
    long_zone={"confined_mm": 800, "ties": "Ø8/50/200"},
    short_zone={"confined_mm": 749, "ties": "Ø6/49/201"},
    one_spacing={"confined_mm": None, "ties": "Ø10/100"},
    meeting={"confined_mm": 1250, "ties": "Ø10/120/300"},
    nearly_meeting={"confined_mm": 1249},
    no_zone={"confined_mm": None, "ties": "Ø10/100/250"},
    small=SMALL | {"ties": "Ø10/96/150"},
    narrow=OBLONG | {"by_mm": 300, "ties": "Ø10/101/151"},
    thick_bars={"bars": "12Ø26", "ties": "Ø10/151/200"},
    mixed={"bars": "4Ø26+8Ø16"},
    oblong=OBLONG,
    turned=OBLONG | {"angle_deg": 90},
    three_legs={"legs_x": 3},
    two_legs={"bx_mm": 320, "by_mm": 320, "legs_x": 2},
    x_bars_only={"bx_mm": 320, "by_mm": 320, "bars_y": None},
    y_bars_only={"bx_mm": 320, "by_mm": 320, "bars_x": None},
    broad={"by_mm": 900, "bars_x": None, "bars_y": None, "legs_x": 3},
    bare={"ties": None},
    hooped=CIRCLE | {"tie_form": "hoops"},
    polygon=polygon() | {"ties": "Ø10/125/210"},
    spiral=SPIRAL | {"ties": "Ø10/70"},
    spiral_80=SPIRAL | {"ties": "Ø10/80"},
    thin_spiral=SPIRAL | {"diameter_mm": 400, "ties": "Ø10/70"},
    bare_spiral=SPIRAL | {"ties": None},
)
HIGH = BAY.changing("storeys", "1", height_m=6.5).changing("beams", "A1-A2", "Z", h_mm=1100, drop_mm=-600)
HIGH = HIGH.changing("beams", "B1-B2 A2-B2", "1", drop_mm=-800)
SPLIT = BAY.changing("storeys", "1", height_m=4.5).changing("beams", storey="Z", drop_mm=1500)
FLAGPOLES = (
    BAY.adding("columns", "free", "1", x_m=2.5, y_m=8)
    .adding("columns", "hanging", "1", x_m=8, y_m=8)
    .adding("beams", "arm", "1", **ends(8, 8, 9.5, 8))
)

# Two such zones would fill the height, but a cantilever has one.
STOUT_POLE = FLAGPOLES.changing("columns", "free", bx_mm=800, confined_mm=1500, ties="Ø10/100/250")
# With no beam over it, its clear height is the storey's less the slab.
CLOSE_POLE = FLAGPOLES.changing("columns", "free", confined_mm=3000 - 150 - 1)
# A beam between floors does not hold the column's top, nor does it set the soffit.
PROPPED = FLAGPOLES.adding("beams", "landing", "1", drop_mm=1500, **ends(8, 8, 5, 5))
HIGH_LANDING = HIGH.adding("beams", "landing", "1", drop_mm=3000, **ends(0, 5, 5, 5))
BEAMLESS = BAY.adding("columns", "free", x_m=2.5, y_m=2.5)


def tie_demand(across, along=500):
    """A_sh/s of Eq. 7.1 for Ø10 legs that run along the second side."""
    shell = across * along / ((across - 60) * (along - 60)) - 1
    return max(0.30 * shell, 0.075) * (across - 70) * 30 / 420


def hoop_demand(diameter):
    return max(0.45 * (diameter**2 / (diameter - 60) ** 2 - 1), 0.12) * 30 / 420


def hoops(spacing, diameter=500):
    return 4 * area(1, 10) / ((diameter - 70) * spacing)


def amounts(share):
    """Ties that give just that share of Eq. 7.1 and 7.2, and others around them."""
    return columns(
        usual={},
        exact={"ties": f"Ø10/{just_within(area(4, 10) / (share * tie_demand(500)))}/400"},
        few={"legs_x": 2, "legs_y": 3, "ties": "Ø10/120/150"},
        oblong=OBLONG,
        turned=OBLONG | {"angle_deg": 90},
        large={"bx_mm": 800, "by_mm": 800, "legs_x": 6},
        bare={"ties": None},
        circle=CIRCLE | {"ties": "Ø10/70/150"},
        exact_circle=CIRCLE | {"ties": f"Ø10/{just_within(hoops(1) / (share * hoop_demand(500)))}/400"},
        loose_circle=CIRCLE | {"ties": "Ø10/160"},
        large_circle=CIRCLE | {"diameter_mm": 700, "ties": "Ø10/55/150"},
        bare_circle=CIRCLE | {"ties": None},
    )


def amount_cases(rule, share, building):
    yield (
        Cases(rule, "tie-area")
        .met(building, element="usual", value=area(4, 10), limit=share * 100 * tie_demand(500), equation="7.1")
        .met(building, element="oblong", direction="x", value=area(3, 10), limit=share * 100 * tie_demand(400, 700))
        .met(building, element="oblong", direction="y", value=area(5, 10), limit=share * 100 * tie_demand(700, 400))
        .met(building, element="turned", direction="x", value=area(5, 10), limit=share * 100 * tie_demand(700, 400))
        .met(building, element="large", direction="x", limit=share * 100 * 0.075 * 730 * 30 / 420)
        .at_limit(building, element="exact")
        .violated(building, element="few", direction="x", value=area(2, 10))
        .met(building, element="few", direction="y")
        .spares(building, element="circle")
        .missing(building, element="bare", lacks="columns.ties")
    )
    yield (
        Cases(rule, "hoop-ratio")
        .met(building, element="circle", value=hoops(70), limit=share * hoop_demand(500), equation="7.2")
        .met(building, element="large_circle", value=hoops(55, 700), limit=share * 0.12 * 30 / 420)
        .at_limit(building, element="exact_circle")
        .violated(building, element="loose_circle")
        .spares(building, element="usual")
        .missing(building, element="bare_circle", lacks="columns.ties")
    )


LIGHT = amounts(2 / 3)
# N_d = 1.08 G + Q, and 0.20 A_c f_ck is 1500 kN in the square and 1178 kN in the circle.
LOADED = loads(
    analysed(columns(fifth={}, heavy={"legs_x": 3}, circle=CIRCLE)),
    "column_forces",
    fifth={"G": {"n_kn": 1250}, "Q": {"n_kn": 150}},
    heavy={"G": {"n_kn": 1250}, "Q": {"n_kn": 150}, "EX": {"n_kn": 1}},
    circle={"G": {"n_kn": 1000}},
)


def tie_cases(rule):
    yield (
        Cases(rule, "tie-diameter")
        .met(COLUMNS, element="usual", value=10, limit=8)
        .at_limit(COLUMNS, element="long_zone")
        .violated(COLUMNS, element="short_zone")
        .missing(COLUMNS, element="bare", lacks="columns.ties")
    )
    yield (
        Cases(rule, "leg-distance")
        .met(COLUMNS, element="usual", value=430 / 3, limit=250)
        .met(COLUMNS, element="oblong", direction="x", value=330 / 2)
        .met(COLUMNS, element="turned", direction="x", value=630 / 4)
        .at_limit(COLUMNS, element="two_legs", direction="x")
        # A third leg has no bar in the middle of a face of four.
        .violated(COLUMNS, element="three_legs", direction="x", value=430 * 2 / 3)
        # Wherever the bars stand, the gap is at most the core's width and at least that of evenly spaced legs.
        .met(COLUMNS, element="x_bars_only", direction="x", value=320 - 70)
        .met(COLUMNS, element="y_bars_only", direction="y", value=320 - 70)
        .violated(COLUMNS, element="broad", direction="x", value=(900 - 70) / 2)
        .spares(COLUMNS, element="hooped")
        .missing(COLUMNS, element="bare", lacks="columns.ties")
    )


CASES = [
    Cases(RULE, "zone-length")
    .met(COLUMNS, element="long_zone", value=800, limit=1.5 * 500)
    .at_limit(COLUMNS, element="usual")
    .violated(COLUMNS, element="short_zone")
    .met(COLUMNS, element="small", limit=500)
    .violated(COLUMNS, element="turned", limit=1.5 * 700)
    .met(COLUMNS, element="one_spacing", value=2500)
    .met(COLUMNS, element="meeting", value=2500)
    .met(COLUMNS, element="nearly_meeting", value=1249)
    .violated(HIGH, element="B1", storey="1", limit=(6500 - 500) / 6)
    .violated(HIGH, element="B2", storey="1", limit=(6500 + 800 - 500) / 6)
    .violated(HIGH_LANDING, element="B2", storey="1", limit=(6500 + 800 - 500) / 6)
    .violated(HIGH, element="A1", storey="1", limit=(6500 - 500 - 600) / 6)
    .violated(SPLIT, storey="1", limit=(4500 + 1500 - 500) / 6)
    .violated(FLAGPOLES, element="free", limit=2 * 500)
    .violated(STOUT_POLE, element="free", value=1500, limit=2 * 800)
    .violated(FLAGPOLES, element="hanging", limit=2 * 500)
    .violated(PROPPED, element="hanging", limit=2 * 500)
    .met(CLOSE_POLE, element="free", value=2849)
    # It is no cantilever if it goes on upwards, or may do so, or carries a flat slab.
    .met(BEAMLESS, element="free", storey="Z", limit=1.5 * 500)
    .missing(BEAMLESS.without("columns", storey="1"), element="free", lacks="columns")
    .met(BEAMLESS.changing("slabs", kind="flat"), element="free", storey="1", limit=1.5 * 500)
    .missing(COLUMNS, element="no_zone", lacks="columns.confined_mm", limit=750)
    .not_applicable(COLUMNS, element="polygon"),
    Cases(RULE, "into-foundation").asked(BAY).not_applicable(NO_COLUMNS),
    *(Cases(rule, "polygons").asked(POLYGONAL).not_applicable(BAY) for rule in (RULE, MIDDLE)),
    *tie_cases(RULE),
    *tie_cases(MIDDLE),
    Cases(RULE, "least-spacing")
    .met(COLUMNS, element="usual", value=100, limit=50)
    .at_limit(COLUMNS, element="long_zone")
    .violated(COLUMNS, element="short_zone")
    .missing(COLUMNS, element="bare", lacks="columns.ties"),
    Cases(RULE, "tie-spacing")
    .met(COLUMNS, element="usual", value=100, limit=6 * 20)
    .at_limit(COLUMNS, element="small", limit=6 * 16)
    .violated(COLUMNS, element="narrow", limit=300 / 3)
    .violated(COLUMNS, element="thick_bars", limit=150)
    .violated(COLUMNS, element="mixed", limit=6 * 16)
    .violated(COLUMNS, element="polygon", limit=6 * 20)
    .missing(COLUMNS, element="bare", lacks="columns.ties", limit=120),
    *amount_cases(RULE, 2 / 3, LIGHT),
    Cases(RULE, "tie-area")
    .met(LOADED, element="fifth", limit=2 / 3 * 100 * tie_demand(500))
    .violated(LOADED, element="heavy", direction="x", limit=100 * tie_demand(500))
    # Without forces: enough under any, too little under any, and enough only under a light one.
    .met(unanalysed(LIGHT), element="usual", limit=100 * tie_demand(500))
    .violated(unanalysed(LIGHT), element="few", direction="x", limit=2 / 3 * 120 * tie_demand(500))
    .missing(unanalysed(LIGHT), element="few", direction="y", lacks="column_forces"),
    Cases(RULE, "hoop-ratio")
    .violated(LOADED, element="circle", value=hoops(100), limit=hoop_demand(500))
    .met(unanalysed(LIGHT), element="circle", limit=hoop_demand(500))
    .missing(unanalysed(LIGHT), element="exact_circle", lacks="column_forces"),
    Cases(RULE, "spiral-pitch")
    .met(COLUMNS, element="spiral", value=70, limit=80)
    .at_limit(COLUMNS, element="spiral_80")
    .violated(COLUMNS, element="thin_spiral", limit=330 / 5)
    .spares(COLUMNS, element="hooped")
    .missing(COLUMNS, element="bare_spiral", lacks="columns.ties"),
    Cases(RULE, "spiral-on-drawings").asked(LIGHT).not_applicable(COLUMNS),
    Cases(MIDDLE, "tie-spacing")
    .met(COLUMNS, element="usual", value=150, limit=200)
    .met(COLUMNS, element="meeting", value=120)
    # Zones of unknown length are not taken to meet.
    .violated(COLUMNS, element="no_zone", value=250)
    .violated(STOUT_POLE, element="free", value=250, limit=200)
    .at_limit(COLUMNS, element="long_zone")
    .violated(COLUMNS, element="short_zone")
    .violated(COLUMNS, element="narrow", limit=300 / 2)
    .violated(COLUMNS, element="polygon", limit=200)
    .missing(COLUMNS, element="bare", lacks="columns.ties"),
]


@each_of(CASES)
def test_case(case):
    case.run()
