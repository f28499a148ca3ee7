from math import hypot, pi, sqrt

import numpy as np
import pytest
import shapely

from tests.buildings import ends, grid
from tests.forces import analysed, with_case, without_case
from tests.peer_sections import peer_section, peer_strength
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.every_combination import Shape
from tests.rules.ts500.uprights import BAY, FYD, LOADED, WALLED, area, ell, under

RULE = "TS500-7.1"
UNLOADED = BAY.declaring(method="general")
BRACED, FREE = (LOADED.declaring(sway=sway) for sway in ("prevented", "free"))
SQUARE = Shape((500, 500), (4, 4))
GRAVITY, LIGHT = 1.4 * 500 + 1.6 * 100, (0.9 - 0.3 * 2 / 3 * 0.4) * 500
E_MIN = 0.015 + 0.03 * 0.5


def capacity(axial, along_x, along_y):
    return SQUARE.capacities(np.array([axial]), np.array([complex(along_x, along_y)]))[0]


def swaying(moment):
    return {"mx_bottom_knm": moment, "mx_top_knm": -moment, "vx_kn": moment / 1.5}


# Under 0.9G and the earthquake along x, 30 % of that along y bends the column the other way.
FULL = 300
for _ in range(8):
    FULL = sqrt(capacity(LIGHT, FULL, 15) ** 2 - 15**2)
BENT = under(under(BRACED, "A1", EX=swaying(FULL)), "A2", EX=swaying(400))
BENT = under(BENT, "B1", G={"n_kn": 4000})
STEEL = area(12, 20) * FYD / 1000
PULLED = under(under(LOADED, "A1", EX={"n_kn": -STEEL - LIGHT}), "A2", EX={"n_kn": -2000})
PULLED = under(PULLED, "B1", EX={"n_kn": -1000})
POLYGONAL = analysed(BAY.changing("columns", "A1", **ell(300)))

# With 6 m storeys, the moments of Q2 are the smaller but bend the columns in single curvature.
TALL = with_case(
    under(
        analysed(BAY.changing("storeys", height_m=6)).declaring(sway="prevented"),
        G={"n_kn": 2000},
        Q={"mx_bottom_knm": 105, "mx_top_knm": -105},
    ),
    "column_forces",
    "Q2",
    "Q",
    mx_bottom_knm=100,
    mx_top_knm=100,
)
BEAM = 0.5 * (0.15 * 0.5**2 / 12 + 0.075 * 0.15**2 / 12 + 0.15 * 0.075 / 0.225 * 0.175**2) / 5


def alpha(height):
    return 0.5**4 / 12 / height / BEAM


def free_factor(height):
    return (20 - alpha(height) / 2) / 20 * sqrt(1 + alpha(height) / 2)


def critical(length):
    return pi**2 * 0.4 * 32e6 * 0.5**4 / 12 / length**2


HEAVY = 1.4 * 2000 + 1.6 * 100
BETA = 1 / (1 - 1.3 * HEAVY * (1 + 2800 / HEAVY) / critical((0.7 + 0.05 * alpha(6)) * 5.5))
STOREY = 0.45 * 4 * critical(free_factor(3) * 2.5)


def standing(height, **fields):
    """A1 is a cantilever along y."""
    return analysed(BAY.without("beams", "A1-B1").changing("storeys", height_m=height)).declaring(**fields)


def wall_capacity(axial):
    """5 m by 300 mm, with 14Ø20 in each metre at the ends and Ø12/200 on both faces between them."""
    zone = [(complex(sign * x, 0), area(2, 20)) for sign in (1, -1) for x in np.linspace(1552, 2448, 7)]
    web = [(complex(x, 0), area(2, 12) * 15 / 10) for x in np.linspace(-1350, 1350, 10)]
    return (
        peer_strength(peer_section(shapely.box(-2500, -150, 2500, 150), zone + web, 30, 420), axial * 1e3)[0].real / 1e6
    )


WALL = analysed(WALLED)
BASEMENT = analysed(grid((0, 5), (0, 5), "B Z")).declaring(sway="free", basement_wall_sides=3)
WALLS_ON_TOP = grid((0, 5), (0, 5)).without("columns", storey="1").without("beams", "A1-A2 B1-B2", "1")
for name, y in (("WA", 0), ("WB", 5)):
    WALLS_ON_TOP = WALLS_ON_TOP.adding("walls", name, "1", **ends(0, y, 5, y))

CASES = [
    Cases(RULE, "column")
    .met(BENT, element="B2", value=hypot(50, 15), limit=capacity(LIGHT, 50, 15))
    .met(under(BRACED, G={"n_kn": 2000}), value=sqrt(2) * HEAVY * E_MIN)
    .met(TALL, value=BETA * hypot(1.6 * 100, HEAVY * E_MIN))
    .met(LOADED)
    .at_limit(BENT, element="A1")
    .violated(BENT, element="A2", value=hypot(400, 15), limit=capacity(LIGHT, 400, 15))
    .violated(BENT, element="B1", limit=0)
    .violated(standing(14, sway="free"), element="A1")
    .missing(standing(14), element="A1", lacks="building.sway")
    .missing(UNLOADED, lacks="column_forces")
    .missing(LOADED.declaring(sds=None), lacks="building.sds")
    .missing(without_case(BRACED, "column_forces", "EY", "A1"), element="A1", lacks="column_forces")
    .missing(under(BRACED, "A1", Q={"my_top_knm": None}), element="A1", lacks="column_forces")
    .missing(BRACED.changing("columns", "A1", bars=None), element="A1", lacks="columns.bars")
    .not_applicable(POLYGONAL, element="A1")
    .not_applicable(BAY),
    Cases(RULE, "column-tension")
    .met(PULLED, element="B1", value=1000 - LIGHT, limit=STEEL)
    .at_limit(PULLED, element="A1")
    .violated(PULLED, element="A2", value=2000 - LIGHT)
    .missing(UNLOADED, lacks="column_forces"),
    Cases(RULE, "polygons").asked(POLYGONAL).not_applicable(LOADED),
    Cases(RULE, "wall")
    .met(under(WALL, "A1-A2", Q={"mx_top_knm": -1000}), value=1600)
    .violated(under(WALL, "A1-A2", Q={"mx_bottom_knm": 7000}), value=1.6 * 7000)
    .at_limit(under(WALL, "A1-A2", G={"n_kn": 30_000}), status="fail", limit=0)
    .missing(WALLED.declaring(method="general"), lacks="column_forces"),
    Cases("TS500-7.6.2", "slenderness")
    .met(FREE, value=free_factor(3) * 2.5 * sqrt(12) / 0.5, limit=100)
    .met(BRACED, value=0.85 * 2.5 * sqrt(12) / 0.5)
    .at_limit(standing(0.15 + 50 * 0.5 / sqrt(12), sway="free"), element="A1", direction="y")
    .asked(standing(14, sway="free"), element="A1", direction="y", value=2 * 13.85 * sqrt(12) / 0.5)
    .missing(standing(14), element="A1", direction="y", lacks="building.sway")
    .not_applicable(standing(14, sway="analysed"))
    # Walls on three sides or more brace a basement; with fewer, it sways like the rest.
    .met(BASEMENT.declaring(basement_wall_sides=4), storey="B", value=0.85 * 2.5 * sqrt(12) / 0.5)
    .met(BASEMENT.declaring(basement_wall_sides=2), storey="B", value=0.9 * sqrt(1 + alpha(3)) * 2.5 * sqrt(12) / 0.5),
    Cases("TS500-7.6.2.5", "storey")
    .met(FREE, value=4 * GRAVITY, limit=STOREY)
    .met(LOADED)
    .at_limit(under(FREE, G={"n_kn": (STOREY / 4 - 160) / 1.4}))
    .violated(under(FREE, G={"n_kn": 15_000}), value=4 * (1.4 * 15_000 + 160))
    .missing(under(LOADED, G={"n_kn": 15_000}), lacks="building.sway")
    .missing(FREE.declaring(system="wall_frame"), lacks="walls")
    .not_applicable(BRACED),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_a_wall_takes_the_capacity_under_its_least_axial_force():
    findings = WALL.audit(RULE).findings
    assert list(findings["limit"][findings["check"] == "wall"]) == pytest.approx([wall_capacity(0.9 * 500)], rel=3e-3)


def test_a_walled_basement_does_not_sway():
    findings = BASEMENT.audit("TS500-7.6.2.5").findings
    assert set(findings["storey"]) == {"Z"}


def test_a_storey_without_columns_has_no_limit_on_their_load():
    findings = analysed(WALLS_ON_TOP).declaring(sway="free").audit("TS500-7.6.2.5").findings
    assert set(findings["storey"]) == {"Z"}


def test_without_forces_the_sway_is_not_asked_for():
    findings = UNLOADED.audit([RULE, "TS500-7.6.2.5"]).findings
    assert set(findings["missing"][findings["element_type"] != "beam"].dropna()) == {"column_forces"}


@pytest.mark.parametrize(("building", "state"), [(BRACED, "worst if braced"), (FREE, "worst if free to sway")])
def test_a_finding_names_the_declared_state_of_sway(building, state):
    result = building.audit(RULE)
    assert all(state in case for case in result.working("en")["case"][result.findings["check"] == "column"])


def test_a_walled_basement_takes_the_worst_combination_of_a_braced_column():
    tall = analysed(grid((0, 5), (0, 5), "B Z").changing("storeys", height_m=6))
    tall = under(tall, G={"n_kn": 2000}, Q={"mx_bottom_knm": 105, "mx_top_knm": -105})
    tall = with_case(tall, "column_forces", "Q2", "Q", mx_bottom_knm=100, mx_top_knm=100)
    findings = tall.declaring(sway="free", basement_wall_sides=4).audit(RULE).findings
    beta = 1 / (1 - 1.3 * HEAVY * (1 + 2800 / HEAVY) / critical(0.85 * 5.5))
    found = findings.query("check == 'column' and storey == 'B'")["value"]
    assert list(found) == pytest.approx([beta * hypot(1.6 * 100, HEAVY * E_MIN)] * 4)
