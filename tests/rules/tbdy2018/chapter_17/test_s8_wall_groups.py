from math import sqrt

import numpy as np
import pytest

from tbdy2018.chapter_17.wall_sections import has_compressed_flange, interaction
from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of
from tests.rules.tbdy2018.chapter_17.worked_forces import (
    BOUNDARY,
    FCD,
    FULL,
    FYD,
    LIGHT,
    THREE_BAYS,
    WALLED,
    Sheet,
    bars,
    capacity,
    governing,
    loaded,
    shaken,
    storey_shears,
    swept,
    wall_moment,
    web,
)
from tests.values import Values


def twins(first, second, storeys="Z 1"):
    """Two equal groups, opposite each other about the middle of the plan: each takes half the shear."""
    building = grid(THREE_BAYS, THREE_BAYS, storeys, f"{first} {second}")
    return building.changing("walls", first, group="G").changing("walls", second, group="H")


TEES = ("A1-A2 A2-A3 A2-B2", "D2-D3 D3-D4 C3-D3")
L, T, U = twins("A1-A2 A1-B1", "D3-D4 C4-D4"), twins(*TEES), twins("A1-A2 A1-B1 A2-B2", "D3-D4 C4-D4 C3-D3")
LIP = {"group": "G", "boundary_mm": 500, "boundary_bars": "6Ø20"}
C = U.adding("walls", "left", **ends(0, 5, 1, 5), **LIP).adding("walls", "right", **ends(4, 5, 5, 5), **LIP)
KINKED = WALLED.changing("walls", "A2-A3", group="G").adding("walls", "P", group="G", **ends(10, 0, 13, 1.5))
"""Both legs are nearer to X than to Y."""
GROUP = {"element": "G", "storey": "Z"}
LEG, LONG_LEG = 2 * BOUNDARY + web(5000), 2 * BOUNDARY + web(10_000)
LEG_AREA, CORNER = 300 * 5000, 150 * 150
DEPTH = 5000 + 150
TEE = {"area": 3 * LEG_AREA - 300 * 150, "steel": LEG + LONG_LEG}


def couple(steel, lever):
    return steel * FYD * lever / 1e6


def flange_compressed(sds):
    strength = couple(BOUNDARY, DEPTH - 500 - 150)
    return {"case": f"{FULL}, -E", "value": wall_moment(DEPTH / 1e3, sds), "limit": strength}


def along_the_flange_of_a_t(sds, g=10, floors=2):
    def sides(dead, live, e):
        axial = floors * (6.25 + 12.5 + 12.5 + 25) * (dead * g + live * 2)
        return e * wall_moment(10, sds, g, floors), capacity(
            axial, b=300, h=10_000, outer=2 * BOUNDARY, edge=500, **TEE
        )

    return governing(sides, suffix=", +E")


CASES = [
    Cases("TBDY-17.8.2", "equal-legs")
    .met(C, value=1, limit=1, **GROUP)
    .at_limit(U, value=5)
    .violated(U.changing("walls", "A2-B2", y2_m=4.5), value=5, limit=4.5, **GROUP)
    .violated(C.changing("walls", "left", x2_m=1.2), value=1.2, limit=1, **GROUP)
    .not_applicable(L)
    .missing(U.without("walls"), lacks="walls"),
    swept("TBDY-17.8.5", "bending", shaken(L), flange_compressed, 0.4, 2, equation="17.44", location="bottom", **GROUP)
    .met(T, equation="17.50", direction="x", **along_the_flange_of_a_t(0.4), **GROUP)
    .met(
        loaded(twins(*TEES, "Z 1 2"))(200).declaring(sds=0.1),
        equation="17.49",
        direction="x",
        **along_the_flange_of_a_t(0.1, 200, 3),
        **GROUP,
    )
    .missing(L.changing("walls", boundary_bars=None), lacks="walls.boundary_bars")
    .spares(KINKED, element="G", direction="y")
    .not_applicable(WALLED),
    Cases("TBDY-17.6.4", "section")
    .met(U, direction="x", value=storey_shears(225)[0], limit=0.85 * LEG_AREA * sqrt(30) / 1e3, **GROUP)
    .met(U, direction="y", value=storey_shears(225)[0], limit=0.85 * 2 * LEG_AREA * sqrt(30) / 1e3, **GROUP),
]


@each_of(CASES)
def test_case(case):
    case.run()


@pytest.mark.parametrize(
    ("building", "share", "webs", "section"),
    [
        (L, 31.25, 1, {"area": 2 * LEG_AREA - CORNER, "steel": 2 * LEG - BOUNDARY, "outer": LEG}),
        (T, 56.25, 1, TEE | {"outer": LONG_LEG}),
        (U, 56.25, 2, {"area": 3 * LEG_AREA - 2 * CORNER, "steel": 3 * LEG - 2 * BOUNDARY, "outer": LEG}),
    ],
    ids="LTU",
)
def test_both_senses_across_a_flange(building, share, webs, section):
    """The flange of G lies at the low end of Y, and that of H at the high end."""
    sheet = Sheet(building, ("17.7.5", "17.8.5"))
    in_tension = capacity(0.9 * 10 * 2 * share, b=300 * webs, h=DEPTH, edge=150, **section)
    for group, stretching, pressing in (("G", "+E", "-E"), ("H", "-E", "+E")):
        sheet.expect("M_r", in_tension, group, direction="y", equation="17.50", case=f"{LIGHT}, {stretching}")
        sheet.expect(
            "M_r,flange",
            couple(webs * BOUNDARY, DEPTH - 500 - 150),
            group,
            direction="y",
            equation="17.44",
            case=pressing,
        )


def test_a_flange_at_each_face_works_as_a_couple():
    Sheet(U, "17.8.5").expect("M_r,flange", couple(LEG, 5000), "G", direction="x", equation="17.44")
    sheet = Sheet(C, "17.8.5")
    sheet.expect("M_r,flange", couple(LEG, 5000), "G", direction="y", equation="17.44", case="+E")
    sheet.expect("M_r,flange", couple(2 * bars(12, 20), 5000), "G", direction="y", equation="17.44", case="-E")


def test_the_couple_acts_between_the_middles_of_flanges_of_any_thickness():
    building = U.changing("walls", "A1-A2", thickness_mm=400)
    building = building.changing("walls", "A1-B1", thickness_mm=250).changing("walls", "A2-B2", thickness_mm=350)
    Sheet(building, "17.8.5").expect("M_r,flange", couple(LEG, 5000), "G", direction="x")


def test_a_leg_that_stops_short_of_the_tension_face_adds_no_bars_there():
    sheet = Sheet(U.changing("walls", "A2-B2", y2_m=4), "17.8.5")
    sheet.expect("M_r,flange", couple(BOUNDARY, DEPTH - 500 - 150), "G", direction="y", case="-E")


def test_only_a_leg_from_face_to_face_is_a_web():
    """An h: a leg of 10 m, one across its middle, and from there one of 5 m to the upper face."""
    building = grid(THREE_BAYS, THREE_BAYS, walls="A1-B1 B1-C1 B1-B2 B2-C2").changing("walls", group="G")
    Sheet(building, "17.7.4").expect("N_br", 0.42 * FCD * 300 * 10_000 / 1e3, "G", direction="y")


def test_across_its_plane_a_plain_wall_is_neither_web_nor_flange():
    values = Values(WALLED)
    assert not values.of(has_compressed_flange, "A2-A3").any()
    along, across = values.of(interaction.balanced_force, "A2-A3")[0]
    assert list(along) == pytest.approx([0.42 * FCD * LEG_AREA / 1e3] * 2)
    assert np.isnan(across).all()


def test_a_group_is_as_stiff_as_its_whole_section():
    """The L as its leg along X, and what is left of the other: width, height and the middle of each along X."""
    parts = [(5, 0.3, 2.5), (0.3, 4.85, 0), (0.15, 0.15, -0.075)]
    centre = sum(w * h * x for w, h, x in parts) / sum(w * h for w, h, _ in parts)
    inertia = sum(h * w**3 / 12 + w * h * (x - centre) ** 2 for w, h, x in parts)
    Sheet(L, "17.5.1.2").expect("k", 12 * inertia / 3, "G", direction="x")
