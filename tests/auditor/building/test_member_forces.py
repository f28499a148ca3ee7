"""The rows of the force tables reach the right member, in its axes, or else leave it unknown."""

import cmath
from math import radians

import numpy as np
import pytest

from auditor.building import forces
from auditor.building.steps import VERTICALS
from tbdy2018 import chapter_4
from tests.buildings import Building, ends, grid
from tests.forces import analysed, loading, with_case, without_case
from tests.values import Values

BAY = grid((0, 5), (0, 5), "Z")
FRAME = analysed(BAY)
# G = 500 and Q = 100, with no axial force from the earthquake; S_DS = 0.4.
AXIAL = 500 + 100 + 0.3 * 2 / 3 * 0.4 * 500


def value(building, expression, element):
    return Values(building).of(expression, element).ravel()


def is_unknown(building, expression, element):
    return np.isnan(value(building, expression, element)).all()


def ready(building, name, kind="seismic", **cells):
    return with_case(building, "column_forces", name, "G", combination=kind, **cells)


@pytest.mark.parametrize("case", ["G", "Q", "Q2", "EX", "EX-", "EY", "S", "H"])
def test_a_case_left_out_of_one_member_leaves_that_member_unknown(case):
    full = with_case(with_case(FRAME, "column_forces", "Q2", "Q"), "column_forces", "EX-", "EX", -1)
    full = with_case(with_case(full, "column_forces", "S", "Q", 0), "column_forces", "H", "Q", 0)
    lacking = Values(without_case(full, "column_forces", case, "A1"))
    assert np.isnan(lacking.of(chapter_4.axial.greatest(), "A1")).all()
    assert lacking.of(chapter_4.axial.greatest(), "A2") == pytest.approx([AXIAL])


@pytest.mark.parametrize(
    "building",
    [
        *(without_case(FRAME, "column_forces", case) for case in ("G", "Q", "EX", "EY")),
        *(loading(FRAME, "column_forces", case, "A1", n_kn=None) for case in ("G", "EY")),
        FRAME.without("column_forces", "A1"),
        FRAME.without("column_forces"),
        with_case(FRAME, "column_forces", "EZ", "G", n_kn=None),
        without_case(ready(ready(FRAME, "C1"), "C2"), "column_forces", "C2", "A1"),
    ],
)
def test_an_omission_is_never_a_pass(building):
    findings = building.audit("7.3.1.2").findings.query("element == 'A1'")
    assert list(findings["status"]) == ["missing_data"]
    assert list(findings["missing"]) == ["column_forces"]


def test_a_vertical_earthquake_may_be_given_for_some_members_only():
    building = without_case(with_case(FRAME, "column_forces", "EZ", "G", -1), "column_forces", "EZ", "A2")
    assert value(building, chapter_4.axial.greatest(), "A1") == pytest.approx([500 + 100 + 0.3 * 500])
    assert value(building, chapter_4.axial.greatest(), "A2") == pytest.approx([AXIAL])


def test_ready_combinations_stand_for_a_member_without_earthquake_cases():
    building = ready(ready(FRAME, "C1", n_kn=900), "1.4G+1.6Q", "gravity", n_kn=2000)
    building = without_case(without_case(building, "column_forces", "EX"), "column_forces", "EY")
    assert value(building, chapter_4.axial.greatest(), "A1") == pytest.approx([900])


def overturned(building, behind, ahead):
    building = loading(building, "column_forces", "EX", "A1 B1", n_kn=behind)
    return loading(building, "column_forces", "EX", "A2 B2", n_kn=ahead)


@pytest.mark.parametrize(
    ("building", "forwards", "backwards"),
    [
        (overturned(FRAME, -80, 80), -80, 80),
        # Spectrum results under the name of a static case.
        (loading(overturned(FRAME, 80, 80), "column_forces", "EX", mx_bottom_knm=150, mx_top_knm=30), 80, 80),
        # Shears typed as reactions, against the push that the axial forces show.
        (loading(overturned(FRAME, -80, 80), "column_forces", "EX", vx_kn=-40), 80, 80),
    ],
)
def test_signs_pair_an_axial_force_with_a_sense_only_if_they_can_be_believed(building, forwards, backwards):
    assert value(building, forces.axial.signed_quake(), "A1")[:2] == pytest.approx([forwards, backwards])


def giving(building, case, members, **cells):
    """Each member has N, V and M at the bottom; the vectors are complex numbers, and the storey is 3 m high."""
    rows = []
    for name, (axial, shear, bottom) in members.items():
        vectors = {"v{}_kn": shear, "m{}_bottom_knm": bottom, "m{}_top_knm": bottom - 3 * shear}
        row = {key.format("x"): v.real for key, v in vectors.items()}
        row |= {key.format("y"): v.imag for key, v in vectors.items()}
        rows.append({"member": name, "storey": "Z", "case": case, "n_kn": axial} | row | cells)
    return Building(building.fields, building.tables | {"column_forces": rows})


# Legs of 3 m × 0.3 m and 2.7 m × 0.3 m that touch without overlapping.
ELL = BAY.adding("walls", "P1", **ends(10, 0.15, 13, 0.15), group="L")
ELL = ELL.adding("walls", "P2", **ends(10.15, 0.3, 10.15, 3), group="L")
CENTROID = (3 * (11.5 + 0.15j) + 2.7 * (10.15 + 1.65j)) / 5.7
LEGS = {"P1": (400, 200 + 5j, 900 + 10j), "P2": (-300, 10 + 20j, 15 + 100j)}
IN_LINE = BAY.adding("walls", "P1", **ends(10, 0, 12, 0), group="P")
IN_LINE = IN_LINE.adding("walls", "P2", **ends(12, 0, 16, 0), group="P")


def sizes(vector):
    return pytest.approx([abs(vector.real), abs(vector.imag)], abs=1e-3)


def test_the_legs_of_a_group_are_added_about_its_centroid():
    values = Values(giving(ELL, "EX", LEGS))
    couple = 400 * (11.5 + 0.15j - CENTROID) - 300 * (10.15 + 1.65j - CENTROID)
    assert values.of(forces.axial.along_x, "L") == pytest.approx([100])
    assert values.of(forces.shear.along_x, "L")[0] == sizes(210 + 25j)
    assert values.of(forces.bottom_moment.along_x, "L")[0] == sizes(915 + 110j + couple)
    assert values.of(forces.top_moment.along_x, "L")[0] == sizes(915 + 110j - 3 * (210 + 25j) + couple)


def test_panels_in_line_are_added_about_their_middle():
    building = giving(IN_LINE, "EX", {"P1": (-300, 50, 200), "P2": (300, 150, 900)})
    assert value(building, forces.bottom_moment.along_x, "P1+P2") == sizes(200 + 900 + 300 * 2 + 300 * 1)


@pytest.mark.parametrize(("building", "group", "element"), [(ELL, "L", "L"), (IN_LINE, "P", "P1+P2")])
@pytest.mark.parametrize("case", ["EX", "RSX"])
def test_a_group_given_whole_is_taken_as_it_is(building, group, element, case):
    building = giving(building, case, {group: (100, 210 + 25j, 2000 + 300j)})
    assert value(building, forces.bottom_moment.along_x, element) == sizes(2000 + 300j)


def test_a_group_given_whole_is_added_to_a_panel_in_line_with_it():
    building = ELL.adding("walls", "P3", **ends(13, 0.15, 15, 0.15))
    building = giving(building, "EX", {"L": (-100, 200, 2000), "P3": (100, 50, 300)})
    couple = 100 * (14 - CENTROID.real)
    assert value(building, forces.bottom_moment.along_x, "L")[0] == pytest.approx(2000 + 300 + couple)


@pytest.mark.parametrize(
    ("building", "expression"),
    [
        (giving(ELL, "EX", {"P1": LEGS["P1"]}), forces.bottom_moment.along_x),
        (giving(ELL, "RSX", LEGS), forces.bottom_moment.along_x),
        (giving(ELL, "MAX", LEGS, combination="envelope"), forces.bottom_moment.ready_high),
        (giving(ELL, "EX", LEGS, mx_bottom_knm=-900, mx_top_knm=-300), forces.bottom_moment.along_x),
        # The group has a leg elsewhere, whose share of the whole is not known.
        (
            giving(ELL.adding("walls", "P3", **ends(20, 0, 23, 0), group="L"), "EX", {"L": LEGS["P1"]}),
            forces.shear.along_x,
        ),
    ],
)
def test_legs_that_cannot_be_added_leave_the_group_unknown(building, expression):
    assert is_unknown(building, expression, "L")


def test_ready_combinations_are_added_leg_by_leg():
    assert value(giving(ELL, "C1", LEGS, combination="seismic"), forces.shear.ready_high, "L") == sizes(210 + 25j)


def turned(building, degrees):
    def moved(row):
        for x, y in (("x_m", "y_m"), ("x1_m", "y1_m"), ("x2_m", "y2_m")):
            if x in row:
                point = complex(row[x], row[y]) * cmath.rect(1, radians(degrees))
                row = row | {x: point.real, y: point.imag}
        return row | ({"angle_deg": degrees} if "column" in row else {})

    members = {name: [*map(moved, building.tables.get(name, ()))] for name in ("columns", "walls", "beams")}
    return Building(building.fields, building.tables | members | {"axes": [], "slabs": []})


def column_at(degrees):
    return BAY.changing("columns", "A1", bx_mm=700, angle_deg=degrees)


@pytest.mark.parametrize(
    ("building", "degrees", "along_sides"),
    [
        (column_at(30), 30, 40 + 10j),
        (column_at(90), 90, 10 + 40j),
        (column_at(120), 120, 10 + 40j),
        (turned(column_at(0), 25), 25, 40 + 10j),
        (turned(column_at(0), -70), -70, 10 + 40j),
    ],
)
def test_forces_are_resolved_along_the_sides_of_a_turned_column(building, degrees, along_sides):
    own = 40 + 10j
    in_plan = own * cmath.rect(1, radians(degrees))
    for case, shear, axes in (("EX", in_plan, None), ("EX", own, "own"), ("RSX", own, "own")):
        values = Values(giving(building, case, {"A1": (0, shear, 2 * shear)}, axes=axes))
        assert values.of(forces.shear.along_x, "A1")[0] == sizes(along_sides)
        assert values.of(forces.bottom_moment.along_x, "A1")[0] == sizes(2 * along_sides)


def test_unsigned_forces_cannot_be_turned_to_a_skew_column():
    values = Values(giving(column_at(30), "RSX", {"A1": (70, 40 + 10j, 80 + 20j)}))
    assert np.isnan(values.of(forces.shear.along_x, "A1")).all()
    assert values.of(forces.axial.along_x, "A1") == pytest.approx([70])


def test_own_axes_of_a_wall_run_from_its_first_end_to_its_second():
    legs = {"P1": LEGS["P1"], "P2": tuple(each / 1j if n else each for n, each in enumerate(LEGS["P2"]))}
    assert value(giving(ELL, "EX", legs, axes="own"), forces.shear.along_x, "L") == sizes(210 + 25j)


def test_legs_are_added_in_a_turned_plan():
    turn = cmath.rect(1, radians(25))
    legs = {name: (axial, shear * turn, moment * turn) for name, (axial, shear, moment) in LEGS.items()}
    straight = value(giving(ELL, "EX", LEGS), forces.bottom_moment.along_x, "L")
    assert value(giving(turned(ELL, 25), "EX", legs), forces.bottom_moment.along_x, "L") == pytest.approx(straight)


@pytest.mark.parametrize("degrees", [30, 45, 135])
def test_a_sloping_group_takes_its_forces_along_its_longest_leg(degrees):
    building = Building(ELL.fields, ELL.tables | {"walls": turned(ELL, degrees).tables["walls"]})
    values = Values(giving(building, "EX", {"L": (0, 200 * cmath.rect(1, radians(degrees)), 0j)}))
    longest, _ = values.run[VERTICALS][-1].legs
    assert values.of(forces.shear.along_x, "L")[0, longest.direction] == pytest.approx(200)


def test_the_axial_forces_of_coupled_piers_cancel_only_if_they_have_signs():
    piers = BAY.adding("walls", "P1", **ends(10, 0, 13, 0)).adding("walls", "P2", **ends(14, 0, 17, 0))
    piers = piers.adding("beams", "K", **ends(13, 0, 14, 0), kind="coupling")
    loads = {"P1": (-300, 100, 900), "P2": (300, 100, 900)}
    assert value(giving(piers, "EX", loads), forces.coupled_axial.along_x, "P1") == pytest.approx([0])
    assert value(giving(piers, "RSX", loads), forces.coupled_axial.along_x, "P1") == pytest.approx([600])


def dead(building, beam, v_1, v_2, m_1, m_2):
    return loading(building, "beam_forces", "G", beam, v_1_kn=v_1, v_2_kn=v_2, m_1_knm=m_1, m_2_knm=m_2)


# 20 kN/m over the clear span of 4.5 m gives 45 kN, and end moments of −20 and −65 kNm move 10 kN to the second end.
def test_a_beam_gives_the_same_forces_end_for_end():
    forwards = Values(dead(FRAME, "A1-A2", 35, -55, -20, -65))
    backwards = Values(dead(FRAME.changing("beams", "A1-A2", **ends(5, 0, 0, 0)), "A1-A2", 55, -35, -65, -20))
    for force, expected in ((forces.beam_shear, [35, 55]), (forces.beam_moment, [-20, -65])):
        assert forwards.of(force.dead, "A1-A2") == pytest.approx(expected)
        assert backwards.of(force.dead, "A1-A2")[::-1] == pytest.approx(expected)
    for values in (forwards, backwards):
        assert values.of(forces.simple_shear.dead, "A1-A2") == pytest.approx([45, 45])


def test_a_chain_of_beams_is_one_span_whichever_way_its_pieces_run():
    chain = BAY.without("beams", "A1-A2").adding("beams", "K1", **ends(0, 0, 2, 0))
    chain = analysed(chain.adding("beams", "K2", **ends(5, 0, 2, 0)))
    values = Values(dead(dead(chain, "K1", 35, 0, -20, 10.6), "K2", 55, 0, -65, 10.6))
    assert [*values.of(forces.beam_shear.dead, "K1"), *values.of(forces.beam_shear.dead, "K2")] == [35, 55]
    assert [*values.of(forces.simple_shear.dead, "K1"), *values.of(forces.simple_shear.dead, "K2")] == [45, 45]


def test_a_beam_over_a_support_has_no_forces_there():
    through = grid(ys=(0, 5), storeys="Z").without("beams", "A1-A2 A2-A3").adding("beams", "K", **ends(0, 0, 10, 0))
    values = Values(analysed(through))
    assert values.of(forces.beam_shear.dead, "K") == pytest.approx([50, np.nan, np.nan, 50], nan_ok=True)
    assert np.isnan(values.of(forces.simple_shear.dead, "K")).all()


def test_one_beam_with_reversed_shears_has_no_simple_shear():
    assert is_unknown(dead(FRAME, "A1-A2", -35, 55, -20, -65), forces.simple_shear.dead, "A1-A2")
