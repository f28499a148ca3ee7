from math import pi, sqrt

from tests.rules.cases import each_of
from tests.rules.tbdy2018.chapter_17.layouts import BEAM_IN_WALL, SECONDARY
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    BEAM_D,
    BEAM_WEIGHT,
    CANTILEVERED,
    FCD,
    FCTD,
    FRAME,
    FULL,
    FYD,
    GRAVITY,
    LIGHT,
    ROUND,
    SEISMIC,
    WALLED,
    bars,
    beam_capacity,
    column_capacity,
    governing,
    line_load,
    partitioned,
    shaken,
    storey_shears,
    swept,
)

WALL = {"element": "A2-A3", "storey": "Z", "direction": "x"}
COLUMN = {"element": "B2", "storey": "Z", "direction": "x"}
BEAM = {"element": "B1-B2", "storey": "Z"}
HEAVY = WALLED.changing("storeys", g_kpa=30)
THINLY_TIED = FRAME.changing("columns", ties="Ø8/100/200", legs_x=2, legs_y=2)
STUMPY = FRAME.changing("storeys", height_m=1, g_kpa=20)
WALL_RESISTANCE = 300 * 5000 * (0.65 * FCTD + bars(2, 12) / (150 * 300) * FYD) / 1e3
CLEAR = 4.5


def wall_shear(limit, g=10):
    return lambda sds: {"value": 2 * storey_shears(225, sds, g)[0] / 2, "limit": limit}


def column_shear(sds, axial, *, g=10, clear=2.5, edge=50):
    return min(2 * 1.4 * column_capacity(axial, edge) / clear, 2 * storey_shears(100, sds, g)[0] * 2 / 12)


def concrete(b, d):
    return 0.8 * 0.65 * FCTD * b * d / 1e3


def thinly_tied(sds):
    def sides(dead, live, _):
        axial, d = 2 * 25 * (10 * dead + 2 * live), 500 - 48
        resistance = concrete(500, d) * (1 + 0.07 * axial * 1e3 / 500**2) + bars(2, 8) / 200 * FYD * d / 1e3
        return column_shear(sds, axial, edge=48), resistance

    return governing(sides, SEISMIC)


def stumpy(sds):
    limit = min(0.85 * 500**2 * sqrt(30), 0.22 * FCD * 500 * 450) / 1e3
    return governing(
        lambda dead, live, _: (column_shear(sds, 50 * (20 * dead + 2 * live), g=20, clear=0.5), limit), SEISMIC
    )


def round_column():
    h = 0.85 * 600
    area, d = pi * 600**2 / 4, h - 50
    resistance = concrete(area / h, d) * (1 + 0.07 * 450e3 / area) + pi / 4 * bars(2, 10) / 150 * FYD * d / 1e3
    return {"case": LIGHT, "value": 2 * storey_shears(100)[0] * 2 / 12, "limit": resistance}


def beam_resistance(spacing):
    return concrete(300, BEAM_D) + bars(2, 10) / spacing * FYD * BEAM_D / 1e3


def capacity_shear(partition, hogging=5, sagging=3):
    from_moments = 1.4 * (beam_capacity(hogging) + beam_capacity(sagging)) / CLEAR
    return {
        "case": FULL,
        "value": line_load(1, 1, 2, partition) * CLEAR / 2 + from_moments,
        "limit": beam_resistance(200),
    }


def gravity_shear(limit, from_face=0):
    return lambda load: {
        "case": GRAVITY,
        "value": line_load(1.4, 1.6, 2, load) * (1.15 * CLEAR / 2 - from_face),
        "limit": limit,
    }


def greatest_shear(partition):
    limit = min(0.85 * sqrt(30), 0.22 * FCD) * 300 * BEAM_D / 1e3
    return max(
        capacity_shear(partition) | {"limit": limit},
        gravity_shear(limit)(partition),
        key=lambda worked: worked["value"],
    )


def beam_cases(check, work, violated):
    cases = swept("TBDY-17.6.6", check, partitioned(FRAME, "B1-B2"), work, 0, violated, location="end 2", **BEAM)
    return (
        cases.missing(FRAME.changing("beams", wall_load_kn_m=None), lacks="beams.wall_load_kn_m")
        .spares(BEAM_IN_WALL, element="H")
        .spares(CANTILEVERED, element="K", location="end 2")
    )


CASES = [
    swept("TBDY-17.6.4", "resistance", shaken(WALLED), wall_shear(WALL_RESISTANCE), 0.4, 4, **WALL)
    .missing(WALLED.changing("walls", web_horizontal=None).declaring(sds=2), lacks="walls.web_horizontal", **WALL)
    # The concrete alone is enough here, whatever the bars.
    .met(WALLED.changing("walls", web_horizontal=None))
    .not_applicable(FRAME),
    swept("TBDY-17.6.4", "section", shaken(HEAVY), wall_shear(0.85 * 1500 * sqrt(30), 30), 0.4, 3, **WALL).missing(
        WALLED.declaring(concrete=None), lacks="building.concrete"
    ),
    swept("TBDY-17.6.5", "resistance", shaken(THINLY_TIED), thinly_tied, 0.4, 3, **COLUMN)
    .met(FRAME.changing("columns", "B2", **ROUND), **round_column(), **COLUMN)
    .missing(FRAME.changing("columns", ties=None), lacks="columns.ties"),
    swept("TBDY-17.6.5", "section", shaken(STUMPY), stumpy, 0.4, 3.5, **COLUMN)
    # The column is stronger under 1.4G + 1.6Q, but only an earthquake bends it to its capacity.
    .met(FRAME.declaring(sds=3), case=FULL, value=2 * 1.4 * column_capacity(50 * (10 + 2)) / 2.5, **COLUMN)
    .missing(FRAME.declaring(concrete=None), lacks="building.concrete"),
    beam_cases("resistance", capacity_shear, 60)
    # The top bars of this end yield together with the bottom bars of the other.
    .met(
        FRAME.changing("beams", "B1-B2", top_2="6Ø16", bottom_1="4Ø16"),
        **capacity_shear(0, 6, 4),
        location="end 2",
        **BEAM,
    )
    .spares(SECONDARY, element="T")
    .spares(CANTILEVERED, element="K"),
    beam_cases("gravity-at-support", gravity_shear(beam_resistance(100)), 100),
    beam_cases("gravity-in-middle", gravity_shear(beam_resistance(200), from_face=1), 100),
    beam_cases("section", greatest_shear, 180)
    # Secondary beams and cantilevers have only their gravity shear.
    .met(SECONDARY, element="T", value=(2 * (1.4 * 5 + 1.6 * 2) * 2.2 / 2 + 1.4 * BEAM_WEIGHT) * 4.7 / 2)
    .met(CANTILEVERED, element="K", value=1.4 * BEAM_WEIGHT * 1.25),
]


@each_of(CASES)
def test_case(case):
    case.run()
