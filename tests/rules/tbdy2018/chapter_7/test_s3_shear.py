from math import pi

from tests.auditor.building.capacity.solving import area
from tests.buildings import ends
from tests.forces import analysed
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.frames import (
    BAY,
    CIRCLE,
    FCTD,
    FYD,
    HAIR,
    HOGGING,
    NO_COLUMNS,
    OBLONG,
    POLYGONAL,
    ROOT,
    SMALL,
    columns,
    just_within,
    loads,
    polygon,
    ready,
    small_column,
    unanalysed,
    usual_column,
)
from tests.rules.tbdy2018.chapter_7.test_s3_confinement import hoop_demand, hoops, tie_demand
from tests.rules.tbdy2018.chapter_7.test_s3_strong_columns import AT_SEVENTY, ONE_WAY, UNDER_SEVENTY, sheared

RULE, SHORT = "TBDY-7.3.7.5", "TBDY-7.3.8"


def concrete(axial=410, width=500, depth=450, gross=500**2):
    stress = axial * 1e3 / gross
    return 0.8 * 0.65 * FCTD * width * depth * (1 + (0.07 if stress > 0 else 0.3) * stress) / 1e3


def ties(spacing, legs=4, depth=450, diameter=10):
    return area(legs, diameter) / spacing * FYD * depth / 1e3


END, MIDDLE, SECTION = concrete() + ties(100), concrete() + ties(150), 0.85 * 500**2 * ROOT / 1e3
PLASTIC, BEAMS = 1.4 * usual_column(640), 1.4 * HOGGING


def quake(shear, **cells):
    return {"EY": {"vy_kn": shear, **cells}}


FORCES = {
    "capped": {},
    "yielding": quake(100),
    "uneven": quake(110, my_top_knm=-150),
    "weak": {"G": {"n_kn": 200}, "Q": {"n_kn": 50}},
    "floored": quake(400),
    "at_end": quake(END),
    "at_middle": quake(MIDDLE),
    "at_section": quake(SECTION),
    "over": quake(1.001 * SECTION),
    "twentieth": {"G": {"n_kn": 375 / 0.82}},
    "over_twentieth": {"G": {"n_kn": 376 / 0.82}},
    "light_leaning": {"G": {"n_kn": 400, "vy_kn": 40 / 1.08}},
    "pulled": quake(40, n_kn=910),
    "torn": quake(40, n_kn=1270),
}
SECTIONS = {"weak": SMALL, "circle": CIRCLE, "turned": OBLONG | {"angle_deg": 90}, "polygon": polygon()}
SECTIONS |= {"meeting": {"confined_mm": 1250}, "sparse": {"ties": "Ø8/100/300", "legs_y": 2}}
# Every joint holds or is exempt, so α = 1. D = 3.
LOADED = loads(analysed(columns("Z 1", **{name: {} for name in FORCES} | SECTIONS)), "column_forces", **FORCES)
READY = ready(loads(LOADED, "column_forces", sparse=quake(100)))
UPSTAND = loads(analysed(BAY.changing("beams", "A1-A2", "Z", h_mm=1100, drop_mm=-600)), "column_forces", A1=quake(100))
# B1 is weak under a heavy load. A1 misses Eq. 7.3 too, but is light.
LIGHT_AND_WEAK = loads(
    analysed(BAY.changing("columns", "A1 B1", **SMALL)), "column_forces", A1={"G": {"n_kn": 150}, "EX": {"vx_kn": 20}}
)
UNFOUNDED = loads(
    analysed(BAY.changing("columns", **SECTIONS["sparse"]).without("columns", storey="Z")),
    "column_forces",
    A1=quake(100),
)
# By Eq. 17.9 to 17.11, each of four columns takes a quarter of S_DS W / 4; Eq. 17.41 doubles it.
SIMPLIFIED = 2 * 0.4 * 2 * (10 + 0.3 * 2) * 25 / 4 / 4


def of(element, storey="Z"):
    return {"element": element, "storey": storey, "direction": "y"}


def eq_7_7(check, exact, limit):
    return (
        Cases(RULE, check)
        .met(LOADED, **of("capped"), value=3 * 40, limit=limit, equation="7.7")
        .at_limit(LOADED, **of(exact))
        .violated(LOADED, **of("over"))
        .missing(unanalysed(BAY), lacks="column_forces")
        .not_applicable(LOADED, element="polygon")
    )


def free_length(shear):
    return 2 * PLASTIC / shear * 1e3 * (1 + HAIR)


CLOSE = {"ties": "Ø10/100", "short_mm": 2400}
SHORTENED = analysed(
    columns(
        confined=CLOSE,
        open={"short_mm": 1000},
        at_resistance=CLOSE | {"short_mm": free_length(END)},
        at_section=CLOSE | {"short_mm": free_length(SECTION), "ties": "Ø10/120"},
        stub={"short_mm": 800, "legs_x": 2},
        light=CLOSE,
        exact=CLOSE | {"ties": f"Ø10/{just_within(area(4, 10) / (2 / 3 * tie_demand(500)))}"},
        bare=CLOSE | {"ties": None},
        polygon=CLOSE | polygon(),
        circle=CIRCLE | CLOSE,
        open_circle=CIRCLE | {"short_mm": 2400},
        exact_circle=CIRCLE | CLOSE | {"ties": f"Ø10/{just_within(hoops(1) / (2 / 3 * hoop_demand(500)))}"},
        bare_circle=CIRCLE | CLOSE | {"ties": None},
        tall={},
        tall_circle=CIRCLE,
    )
)
SHORTENED = loads(SHORTENED, "column_forces", light={"G": {"n_kn": 400}})
SPIRAL = CIRCLE | {"tie_form": "spiral", "short_mm": 1000}
SPIRALS = columns(
    close=SPIRAL | {"ties": "Ø10/70"},
    exact=SPIRAL | {"ties": "Ø10/80"},
    opening=SPIRAL | {"ties": "Ø12/70/100"},
    bare=SPIRAL | {"ties": None},
    tall=SPIRAL | {"short_mm": None},
    square={"short_mm": 1000},
)
LANDING = (
    BAY.adding("beams", "landing", "Z", **ends(0, 0, 5, 0), drop_mm=1500)
    .changing("columns", "A2", short_mm=1000)
    .changing("beams", "B1-B2", "Z", h_mm=1500, drop_mm=-1000)
)


def landing(drop_mm):
    return LANDING.changing("beams", "landing", drop_mm=drop_mm)


def cut_off(confined_mm):
    return LANDING.changing("columns", short_mm=1000, ties="Ø10/150/100", confined_mm=confined_mm)


CASES = [
    eq_7_7("section", "at_section", SECTION)
    # On the foundation the column's own capacity; at the joints the beams', shared as the analysed moments are.
    .met(LOADED, **of("yielding"), value=(PLASTIC + BEAMS / 2) / 2.5)
    .met(LOADED, **of("yielding", "1"), value=(BEAMS / 2 + BEAMS) / 2.5)
    .met(LOADED, **of("uneven"), value=(PLASTIC + BEAMS * 3 / 4) / 2.5)
    .met(LOADED, **of("uneven", "1"), value=max((BEAMS / 4 + BEAMS) / 2.5, 110))
    .met(LOADED, **of("weak"), value=2 * 1.4 * small_column(1.08 * 200 + 50) / 2.5)
    .met(LOADED, **of("floored"), value=400)
    .met(LOADED, **of("circle"), limit=0.85 * pi * 250**2 * ROOT / 1e3)
    .met(UPSTAND, **of("A1", "1"), value=(BEAMS / 2 + BEAMS) / (2.5 - 0.6))
    # With no beam along the direction, both ends take the column's own capacity.
    .met(loads(ONE_WAY["x"], "column_forces", B1=quake(200)), **of("B1"), value=2 * PLASTIC / 2.5)
    # 7.3.6.2 magnifies the strong columns only, and only where Eq. 7.4 holds.
    .met(sheared(20), element="A1", storey="Z", direction="x", value=3 * 20)
    .met(LIGHT_AND_WEAK, element="A1", storey="Z", direction="x", value=3 * 20)
    .met(LIGHT_AND_WEAK, element="A2", storey="Z", direction="x", value=3 * 40 / (100 / 140))
    .met(UNDER_SEVENTY, element="A2", storey="Z", direction="x", value=3 * 35)
    .met(AT_SEVENTY, element="A2", storey="Z", direction="x", value=3 * 35 / 0.7)
    .met(AT_SEVENTY, **of("A1"), value=2 * 1.4 * small_column(640) / 2.5)
    .met(BAY, storey="Z", value=SIMPLIFIED),
    eq_7_7("end-zone", "at_end", END)
    .met(LOADED, **of("twentieth"), limit=ties(100))
    .met(LOADED, **of("over_twentieth"), limit=concrete(376) + ties(100))
    .met(LOADED, **of("light_leaning"), value=40 + 3 * 40, limit=concrete(0.82 * 400) + ties(100))
    .met(LOADED, **of("pulled"), limit=ties(100))
    .met(BAY, storey="Z", value=SIMPLIFIED, limit=ties(100)),
    eq_7_7("middle-zone", "at_middle", MIDDLE)
    .met(LOADED, **of("twentieth"), limit=concrete(375) + ties(150))
    .met(LOADED, **of("pulled"), limit=concrete(-500) + ties(150))
    .met(LOADED, **of("torn"), limit=ties(150))
    .met(LOADED, **of("meeting"), limit=END)
    .met(LOADED, **of("circle"), limit=concrete(410, 500, 400, pi * 250**2) + ties(150, 2, 400))
    .met(LOADED, **of("turned"), limit=concrete(410, 400, 650, 400 * 700) + ties(150, 3, 650))
    # Ready combinations leave V_e between V_d and D V_d.
    .met(READY, **of("capped"), value=3 * 40, limit=concrete(600) + ties(150))
    .violated(READY, **of("over"), value=1.001 * SECTION)
    .missing(READY, **of("sparse"), lacks="column_forces")
    # The joint below may spare the foot its own capacity, but the columns there are not given.
    .missing(UNFOUNDED, **of("A1", "1"), lacks="columns")
    .not_applicable(BAY),
    Cases(RULE, "polygons").asked(POLYGONAL).not_applicable(BAY),
    Cases(SHORT, "resistance")
    .met(SHORTENED, element="confined", value=2 * PLASTIC / 2.4, limit=END)
    .met(SHORTENED, element="light", value=2 * 1.4 * usual_column(1.08 * 400 + 100) / 2.4, limit=ties(100))
    .at_limit(SHORTENED, element="at_resistance")
    .violated(SHORTENED, element="open", value=2 * PLASTIC / 1.0, limit=MIDDLE)
    .spares(SHORTENED, element="tall")
    .missing(SHORTENED, element="bare", lacks="columns.ties")
    .not_applicable(SHORTENED, element="polygon")
    .not_applicable(BAY),
    Cases(SHORT, "section")
    .met(SHORTENED, element="confined", limit=SECTION)
    .at_limit(SHORTENED, element="at_section")
    .violated(SHORTENED, element="stub")
    .missing(SHORTENED, element="bare", lacks="columns.ties")
    # No axial force gives this column a moment that could crush it.
    .met(unanalysed(BAY).changing("columns", short_mm=2400))
    .not_applicable(SHORTENED, element="polygon"),
    Cases(SHORT, "tie-spacing")
    .met(SHORTENED, element="confined", value=100, limit=6 * 20)
    .at_limit(SHORTENED, element="at_section")
    .violated(SHORTENED, element="open", value=150)
    .spares(SHORTENED, element="tall")
    # A landing cuts off 1 m, which the end zone covers or does not.
    .met(cut_off(1000), element="A1", storey="Z", value=100)
    .violated(cut_off(999), element="A1", storey="Z", value=150)
    .missing(cut_off(None), element="A1", storey="Z", lacks="columns.confined_mm")
    .violated(cut_off(1000), element="A2", storey="1", value=150)
    .missing(SHORTENED, element="bare", lacks="columns.ties"),
    Cases(SHORT, "tie-area")
    .met(SHORTENED, element="open", limit=2 / 3 * 150 * tie_demand(500))
    .at_limit(SHORTENED, element="exact")
    .violated(SHORTENED, element="stub", direction="x")
    .spares(SHORTENED, element="tall")
    .spares(SHORTENED, element="circle")
    .missing(SHORTENED, element="bare", lacks="columns.ties"),
    Cases(SHORT, "hoop-ratio")
    .met(SHORTENED, element="circle", value=hoops(100), limit=2 / 3 * hoop_demand(500))
    .at_limit(SHORTENED, element="exact_circle")
    .violated(SHORTENED, element="open_circle", value=hoops(150))
    .spares(SHORTENED, element="tall_circle")
    .spares(SHORTENED, element="confined")
    .missing(SHORTENED, element="bare_circle", lacks="columns.ties"),
    Cases(SHORT, "spiral-pitch")
    .met(SPIRALS, element="close", value=70, limit=80)
    .at_limit(SPIRALS, element="exact")
    .violated(SPIRALS, element="opening", value=100, limit=80)
    .spares(SPIRALS, element="tall")
    .missing(SPIRALS, element="bare", lacks="columns.ties"),
    Cases(SHORT, "spiral-on-drawings").asked(SHORTENED).not_applicable(SPIRALS),
    Cases(SHORT, "polygons").asked(SHORTENED).not_applicable(POLYGONAL).not_applicable(SPIRALS),
    Cases(SHORT, "beam-between-floors")
    .asked(LANDING, element="A1")
    .asked(LANDING, element="B1", storey="1")
    .met(LANDING, element="A2")
    .asked(landing(1000), element="A1", storey="Z")
    .spares(landing(999), element="A1", storey="Z")
    .missing(BAY.without("beams"), lacks="beams"),
    Cases(SHORT, "on-drawings").asked(BAY).not_applicable(BAY.declaring(short_columns="no")).not_applicable(NO_COLUMNS),
]


@each_of(CASES)
def test_case(case):
    case.run()
