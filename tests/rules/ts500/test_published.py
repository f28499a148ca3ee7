"""Each value of the worked examples of K. Darılmaz, Betonarme (Birsen, 2022), is compared or accounted for."""

import numpy as np
import pytest

from tests.auditor.mechanics import test_published_examples as mechanics
from tests.auditor.mechanics.test_published_examples import examples
from tests.rules.tbdy2018.chapter_7 import test_s5_joints as joints
from tests.rules.tbdy2018.chapter_7 import test_s6_published as walls
from tests.rules.ts500.published import Example
from tests.rules.ts500.reproductions import HERE

OUTSIDE = {"deep-beam-01": "The design of deep beams (8.5) is not audited."}

_NO_ANALYSIS = "The audit analyses no frame, so it has no effective stiffness of TBDY 4.5.8."
NOT_REPRODUCED = {
    "column-biaxial-01": {"nr_kn": "Bresler's estimate; the audit solves the section, and finds some 10 % less."},
    "column-nm-02": {"n0_net_area_kn": "The audit does not deduct the concrete that bars displace."},
    "column-nm-05": dict.fromkeys(("n_ratio", "m_ratio"), "The coordinates of a chart; the audit uses none."),
    **{f"flange-width-0{n}": {"i_effective_mm4": _NO_ANALYSIS} for n in (1, 2, 3)},
    "footing-06": {"as_min_mm2": "A raft fails by the minima of slabs; one below 0.002 is only asked about."},
    "joint-01": {"v_column_kn": "The audit takes the column's shear from the designer's forces."},
    "punching-01": dict.fromkeys(("ex_mm", "ey_mm"), "The audit does not raise them to the minimum of 6.3.10."),
    "slab-02": {"vcr_kn": "The book takes f_ctd = 1.15 MPa for C25, and the audit the 1.2 of Table 3.2."},
}

_OF_A_SECTION = "a_mm c_mm mr_knm mu_knm ultimate_curvature_per_m mr_at_zero_axial_knm"
ELSEWHERE = [
    # A test, its examples, and those of their values that it compares
    (mechanics.test_moment_and_neutral_axis, mechanics.SECTIONS, _OF_A_SECTION),
    (mechanics.test_a_beam_whose_steel_hardens, ["beam-characteristic-01"], _OF_A_SECTION),
    (
        mechanics.test_the_steel_that_a_design_requires_carries_its_moment,
        mechanics.DESIGNS,
        "a_mm c_mm as_required_mm2",
    ),
    (mechanics.test_the_squash_load_is_that_of_the_gross_area, ["column-axial-01"], "n0_gross_area_kn"),
    (
        mechanics.test_the_points_of_an_interaction_diagram,
        ["column-nm-02"],
        "c_balanced_mm m_balanced_knm n_tension_kn",
    ),
    (mechanics.test_an_octagon, ["column-nm-03"], "n_balanced_kn m_balanced_knm n_tension_kn"),
    (mechanics.test_the_steel_of_a_design_chart_carries_its_moment, ["column-nm-05"], ""),
    (mechanics.test_a_column_bent_about_both_axes, ["column-biaxial-01"], "n0_gross_area_kn"),
    (
        mechanics.test_the_moments_at_a_joint,
        ["joint-01"],
        "beam_mr_sagging_knm beam_mr_hogging_knm column_to_beam_moment_ratio",
    ),
    (joints.test_the_published_joint, ["joint-01"], "ve_kn v_limit_kn confined joint_passes strong_column_passes"),
    (
        walls.test_the_end_zone_of_a_published_wall,
        ["wall-01"],
        "end_zone_length_mm end_zone_area_required_mm2 enlarged_end_sufficient",
    ),
    (walls.test_the_shear_cap_of_a_published_wall, ["wall-01"], "shear_cap_amplification_factor"),
]


def compared_elsewhere(name):
    return {key for _, names, keys in ELSEWHERE if name in names for key in keys.split()}


@pytest.mark.parametrize("name", HERE)
def test_example(name):
    example = Example(name)
    values, published = HERE[name](example), set(example.case["published"])
    assert published & set(values)
    for key in published & set(values):
        example.agrees(key, np.ravel(values[key])[0])
    assert published - set(values) - compared_elsewhere(name) == set(NOT_REPRODUCED.get(name, ()))


def test_every_example_but_the_seismic_ones_is_tested_or_outside_the_product():
    published = {case["id"]: set(case["published"]) for case in examples()["cases"] if "seismic" not in case["id"]}
    tested = {*HERE, *(name for _, names, _ in ELSEWHERE for name in names)}
    assert tested == set(published) - set(OUTSIDE)
    assert (len(published), len(tested), len(OUTSIDE)) == (49, 48, 1)
    for name in tested - set(HERE):
        assert published[name] - compared_elsewhere(name) == set(NOT_REPRODUCED.get(name, ())), name
