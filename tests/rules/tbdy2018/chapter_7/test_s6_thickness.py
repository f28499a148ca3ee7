import pytest

from tests.buildings import ends
from tests.forces import analysed, loading
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_7.walls import (
    CHANNEL,
    FCTD,
    NO_WALLS,
    SQUAT,
    TALL,
    TEE,
    VERTICAL_SHARE,
    Z,
    as_column,
    coupled,
    in_basement,
    in_frame,
    loaded,
    plain,
    pressed,
    ready,
    walls,
    with_legs,
)


def axial_area_cases(rule, ductility):
    """A_c = 1.5 m² takes 0.35 × 30 MPa × 1.5 m² = 15750 kN."""
    wall = SQUAT.declaring(ductility=ductility)
    full = 15750 / (1 + VERTICAL_SHARE)
    pierced = wall.adding("wall_openings", "O", "Z", x_m=4.5, y_m=5, width_mm=500, height_mm=500)
    return (
        Cases(rule, "axial-area")
        .met(analysed(wall), value=1.5, limit=(500 * (1 + VERTICAL_SHARE) + 100) / 10500)
        .at_limit(pressed(wall, full))
        .violated(pressed(wall, full + 1))
        .violated(pressed(pierced, full), **Z, value=4.5 * 0.3)
        .met(ready(analysed(wall)), limit=500 / 10500)
        .missing(wall, lacks="column_forces")
    )


def rocking(kind):
    """The earthquake moves 14000 kN from one pier to the other."""
    building = loading(analysed(coupled("Z 1", kind)), "column_forces", "EX", "P", n_kn=-14000)
    return loading(building, "column_forces", "EX", "R", n_kn=14000)


def of_height(building, height_m, storey="*"):
    return building.changing("storeys", storey, height_m=height_m)


def walls_alone(thickness_mm=200, storeys="Z 1"):
    """A wall of 5 m each way under floors of 144 m², with no columns."""
    building = in_frame(plain(storeys)).adding("walls", "R", **ends(9, 2, 9, 7)).without("columns").without("beams")
    return walls(building, thickness_mm=thickness_mm).declaring(system="wall", sds=1.5)


def shaken(building, along_x, along_y=100):
    forces = loading(
        loaded(building, along_x, 3 * along_x), "column_forces", "EX", "R", vx_kn=0, mx_bottom_knm=0, mx_top_knm=0
    )
    cells = {"vy_kn": along_y / 2, "my_bottom_knm": 1.5 * along_y, "my_top_knm": 0}
    return loading(forces, "column_forces", "EY", **cells)


ALONE = walls_alone()
MOST_SHEAR = 0.5 * FCTD * 1000
"""Eq. 7.14, for ΣA_g = 1 m²."""
AMPLE = shaken(ALONE, MOST_SHEAR)
STUBBED = with_legs("Z 1", X=(2, 5, 6.7, 5), Y=(2, 5, 2, 6), V=(6.7, 5, 6.7, 6))
PANELS = with_legs("Z", P=(1, 5, 6, 5)).adding("walls", "R", **ends(6, 5, 10.3, 5))
X = {"element": "X"}

COUPLED_ALONG_Y = (
    with_legs("Z", P=(5, 1, 5, 5))
    .adding("walls", "R", **ends(5, 6.5, 5, 10.5))
    .adding("beams", "BK", kind="coupling", **ends(5, 5, 5, 6.5))
)
WEIGHT = 2 * 144 * (10 + 2)
OVERLOADED = shaken(ALONE.declaring(sds=0.4), MOST_SHEAR + 1)


def of_four_storeys(length):
    """ΣA_p = 576 m², of which 0.002 is a wall of 200 mm by 5.76 m."""
    building = walls(walls_alone(storeys=TALL), "P", x2_m=2 + length)
    return shaken(walls(building, "R", y2_m=8), 100)


CASES = [
    axial_area_cases("TBDY-7.6.1.1", "high")
    .met(rocking("coupling"), value=2 * 1.2, limit=2 * (500 * (1 + VERTICAL_SHARE) + 100) / 10500)
    .violated(rocking("frame"), value=1.2)
    .met(analysed(SQUAT.declaring(ductility="mixed")))
    .not_applicable(SQUAT.declaring(ductility="limited")),
    Cases("TBDY-7.6.1.2", "thickness")
    .met(SQUAT, value=300, limit=250)
    .at_limit(of_height(SQUAT, 4.8))
    .violated(of_height(SQUAT, 4.81))
    .violated(walls(SQUAT, thickness_mm=249).declaring(ductility="limited"), limit=250)
    .violated(of_height(as_column(SQUAT), 5), limit=5000 / 16)
    .violated(walls(in_basement(plain("B Z")).without("walls", "P", "Z"), thickness_mm=200), element="P")
    .at_limit(of_height(CHANNEL, 6), **X)
    .violated(of_height(CHANNEL, 6), element="Y", limit=6000 / 16)
    .violated(of_height(STUBBED, 6), **X, limit=6000 / 16)
    .at_limit(AMPLE, limit=200)
    .violated(shaken(ALONE, MOST_SHEAR + 1), limit=250)
    .violated(shaken(ALONE, 100, along_y=MOST_SHEAR + 1), limit=250)
    .violated(shaken(walls_alone(storeys=TALL), 100), limit=250)
    .violated(of_height(AMPLE, 4.2, "1"), limit=4200 / 20)
    .violated(AMPLE.declaring(system="wall_frame"), limit=250)
    .violated(
        analysed(walls(in_frame(SQUAT), thickness_mm=200).adding("walls", "R", **ends(9, 2, 9, 7))).declaring(
            system="wall"
        ),
        element="P",
    )
    .met(ALONE.declaring(sds=0.4), limit=200)
    .missing(ALONE, lacks="column_forces")
    .missing(ALONE.declaring(sds=0.7, overstrength=5), lacks="column_forces")
    .missing(NO_WALLS, lacks="walls")
    .not_applicable(NO_WALLS.declaring(system="frame"))
    .not_applicable(SQUAT.declaring(method="preliminary")),
    Cases("TBDY-7.6.1.2", "thickness-for-length")
    .met(SQUAT, limit=5000 / 30)
    .at_limit(plain("Z", length=9))
    .violated(PANELS, element="P+R", limit=9300 / 30)
    .met(CHANNEL, **X, limit=4400 / 30)
    .met(TEE, element="Y", limit=1850 / 30)
    .met(STUBBED, **X, limit=5000 / 30)
    .missing(NO_WALLS, lacks="walls"),
    Cases("TBDY-7.6.1.1", "axial-area").met(analysed(COUPLED_ALONG_Y), value=2 * 1.2),
    Cases("TBDY-7.6.1.2", "thickness")
    .at_limit(of_four_storeys(5.76), limit=200)
    .violated(of_four_storeys(5.75), limit=250)
    .violated(AMPLE.declaring(method="simplified"), limit=250)
    # Eq. 7.14 is about the first storey alone.
    .at_limit(walls(AMPLE, storey="1", concrete="C25"), limit=200)
    .violated(walls(AMPLE, storey="Z", concrete="C25"), limit=250)
    # Without forces V_t is at most S_DS W / D, with the D of Table 4.1.
    .met(ALONE.declaring(sds=0.999 * 2.5 * MOST_SHEAR / WEIGHT), limit=200)
    .missing(ALONE.declaring(sds=1.001 * 2.5 * MOST_SHEAR / WEIGHT), lacks="column_forces")
    .met(ALONE.declaring(sds=0.999 * 2 * MOST_SHEAR / WEIGHT, ductility="limited"), limit=200)
    .missing(ALONE.declaring(sds=1.001 * 2 * MOST_SHEAR / WEIGHT, ductility="limited"), lacks="column_forces")
    # That bound does not lower a shear that is given.
    .violated(OVERLOADED, limit=250)
    .violated(OVERLOADED.without("column_forces", storey="1"), limit=250),
]


@each_of(CASES)
def test_case(case):
    case.run()


def test_both_sides_of_eq_7_14_are_listed():
    found = AMPLE.audit("TBDY-7.6.1.3").quantities
    values = found[(found["equation"] == "7.14") & (found["direction"] == "x")].set_index("symbol")["value"]
    assert values["ΣA_g/ΣA_p"] == pytest.approx(1 / found.set_index("symbol")["value"]["ΣA_p"])
    assert values["V_t/ΣA_g"] == pytest.approx(0.5 * FCTD)
