"""Examples 13-1 and 13-2 of K. Darılmaz, Betonarme (Birsen, 2022)."""

from pytest import approx

from auditor.engine.nodes import Run
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from tbdy2018 import chapter_2, chapter_3
from tbdy2018.chapter_4 import s5_weights, s7_base_shear, s7_storey_forces
from tests.buildings import grid
from tests.rules.tbdy2018.chapter_7.test_s6_published import example
from tests.storey_results import analysing, tower, with_results


def values(quantity, building):
    """Along x, and from the lowest storey up."""
    found = Run(validate(read_frames(building.frames())))[quantity]
    assert (found.low == found.high).all()
    return [row.flat[0] for row in found.low]


def test_the_classes_and_corner_periods_of_a_school():
    given, published, tolerance = example("seismic-01")
    school = tower(given["hn_m"], sds=given["sds_g"], sd1=given["sd1_g"], use_class=int(published["bks_class"]))
    (position,) = values(chapter_3.named_design_class, school)
    assert chapter_3.named_design_class.keys[int(position)] == published["dts_class"]
    assert values(chapter_3.importance, school) == [published["importance_factor"]]
    assert values(chapter_3.height_class, school) == [int(published["bys_class"])]
    assert values(chapter_2.design.first_corner, school) == approx([published["ta_s"]], abs=0.005)
    assert values(chapter_2.design.corner, school) == approx([published["tb_s"]], rel=tolerance)


def test_the_equivalent_forces_of_a_frame():
    given, published, tolerance = example("seismic-02")
    frame = with_results(grid(storeys="1 2 3")).changing("storeys", height_m=given["level_by_storey_m"][0])
    frame = frame.declaring(sds=given["sds_g"], sd1=given["sd1_g"])
    for storey, dead, live in zip("123", given["g_by_storey_kn"], given["q_by_storey_kn"], strict=True):
        frame = frame.changing("storeys", storey, g_kn=dead, q_kn=live)
    weights = values(s5_weights.expected_weight, frame)
    assert sum(weights) / 9.81 == approx(published["total_mass_t"], rel=tolerance)
    for storey, weight in zip("123", weights, strict=True):
        frame = frame.changing("storeys", storey, weight_kn=weight)
    (period,) = values(s7_base_shear.empirical_period, frame)
    assert period == approx(published["tpa_s"], rel=tolerance)
    frame = analysing(frame, period_s=period, r=given["r_factor"])
    for quantity, keys in (
        (s7_base_shear.elastic_acceleration, ["sae_g"]),
        (s7_base_shear.base_shear, ["base_shear_kn"]),
        (s7_storey_forces.top_force, ["top_extra_force_kn"]),
        (s7_storey_forces.storey_force, ["f1_kn", "f2_kn", "f3_kn"]),
    ):
        assert values(quantity, frame) == approx([published[key] for key in keys], rel=tolerance)
