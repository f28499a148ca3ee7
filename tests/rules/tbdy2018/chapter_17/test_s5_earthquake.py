import pytest

from tests.rules.tbdy2018.chapter_17.worked_forces import WALLED, Sheet

HEIGHTS, WEIGHTS = (3.5, 3), ((12 + 0.3 * 2) * 225, (10 + 0.3 * (2 + 0.2 * 1.5)) * 225)
BASE_SHEAR = 0.4 * sum(WEIGHTS) / 4
FORCES = [BASE_SHEAR * w * h / (WEIGHTS[0] * 3.5 + WEIGHTS[1] * 6.5) for w, h in zip(WEIGHTS, (3.5, 6.5), strict=True)]
# Direction, thickness and centre of each wall. All are 5 m long.
WALLS = {
    "A2-A3": ("x", 0.4, 7.5, 0),
    "D2-D3": ("x", 0.3, 7.5, 15),
    "B1-C1": ("y", 0.3, 0, 7.5),
    "B4-C4": ("y", 0.35, 15, 7.5),
}


@pytest.fixture(scope="module")
def sheet():
    building = WALLED.declaring(snow_kpa=1.5).changing("storeys", "Z", height_m=3.5, g_kpa=12)
    for name, (_, thickness, _, _) in WALLS.items():
        building = building.changing("walls", name, thickness_mm=thickness * 1e3)
    return Sheet(building, "17.5.1")


def stiffness(name, direction, height=3.5):
    own, thickness, _, _ = WALLS[name]
    return (thickness * 5**3 if own == direction else 5 * thickness**3) / height


SUM_X, SUM_Y = (sum(stiffness(name, direction) for name in WALLS) for direction in "xy")
CENTRE_X = sum(stiffness(name, "y") * x for name, (_, _, x, _) in WALLS.items()) / SUM_Y
CENTRE_Y = sum(stiffness(name, "x") * y for name, (_, _, _, y) in WALLS.items()) / SUM_X
ECCENTRICITY = max(abs(CENTRE_X - 7.5), abs(CENTRE_Y - 7.5))
TWIST = (
    sum(stiffness(name, "y") * x**2 + stiffness(name, "x") * y**2 for name, (_, _, x, y) in WALLS.items())
    - CENTRE_X**2 * SUM_Y
    - CENTRE_Y**2 * SUM_X
)


def test_storey_forces(sheet):
    sheet.expect("V_t", BASE_SHEAR, storey=None, equation="17.9")
    sheet.expect("F_i", FORCES[0], equation="17.10")
    sheet.expect("V_i", FORCES[1], storey="1", equation="17.11")
    sheet.expect("M_i", FORCES[1] * 3, storey="1", equation="17.12")
    sheet.expect("M_dev", FORCES[0] * 3.5 + FORCES[1] * 6.5, storey=None, equation="17.13")


def test_torsion(sheet):
    sheet.expect("CR", CENTRE_X, direction="x", equation="17.14")
    sheet.expect("CR", CENTRE_Y, direction="y", equation="17.14")
    sheet.expect("k", 5 * 0.4**3 / 3.5, "A2-A3", direction="y", equation="17.15")
    sheet.expect("k", 0.3 * 5**3 / 3.5, "B1-C1", direction="y", equation="17.16")
    sheet.expect("T_floor", FORCES[0] * ECCENTRICITY, equation="17.17")
    sheet.expect("T_i", FORCES[1] * ECCENTRICITY, storey="1", equation="17.18")
    sheet.expect("T_t", BASE_SHEAR * ECCENTRICITY, storey=None, equation="17.19")
    sheet.expect("k_T", TWIST, equation="17.20")


@pytest.mark.parametrize("name", WALLS)
def test_forces_of_a_wall(sheet, name):
    direction, thickness, x, y = WALLS[name]
    lever, equation = (abs(y - CENTRE_Y), "17.22") if direction == "x" else (abs(x - CENTRE_X), "17.23")
    twisted = ECCENTRICITY * lever * stiffness(name, direction) / TWIST
    share = thickness / sum(wall[1] for wall in WALLS.values() if wall[0] == direction) + twisted
    sheet.expect("ΔV_T", BASE_SHEAR * twisted, name, equation=equation)
    sheet.expect("V_wall", BASE_SHEAR * share, name, equation="17.21")
    sheet.expect("F_wall", FORCES[0] * share, name, equation="17.26")
    sheet.expect("F_wall", FORCES[1] * share, name, "1", equation="17.27")
    sheet.expect("M_wall", FORCES[1] * share * 3, name, "1", equation="17.24")
    sheet.expect("M_wall", (FORCES[0] * 3.5 + FORCES[1] * 6.5) * share, name, equation="17.25")
