"""The 20-storey example, against the figures of the thesis that it comes from."""

import json
from functools import cache
from math import pi
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import auditor
from auditor.engine import Constant
from tests.buildings import ends, grid
from tests.forces import analysed
from tests.rules.ts500.published import found, value
from tests.shared_files import shared
from ts500 import sections
from ts500.materials import of_building

FOLDER = Path(__file__).resolve().parents[1] / "data" / "tube-20"
CLAUSES = [
    "TBDY-7.2.5",
    "TBDY-7.3.1",
    "TBDY-7.3.2",
    "TBDY-7.3.4",
    "TBDY-7.4.1",
    "TBDY-7.4.2",
    "TBDY-7.4.4",
    "TBDY-7.6.1",
]
CLAUSES += ["TS500-7.1", "TS500-7.6.2.2", "TS500-8.1", "TS500-11"]
# The thesis rounds f_ctd to 1.15 MPa; Table 3.2 gives 1.8 / 1.5.
AS_ROUNDED = 1.15 / 1.2
BAY = grid(xs=(0, 5), ys=(0, 5), storeys="Z").declaring(concrete="C25", steel="S420")


@pytest.fixture(scope="module")
def result():
    return auditor.audit(FOLDER, only=CLAUSES)


@pytest.fixture(scope="module")
def ground(result):
    return result.findings.query("storey == 'Z'")


@pytest.fixture(scope="module")
def failed(result):
    failed = result.findings.query("status == 'fail'")
    return failed.assign(type=failed["element"].str.partition("/")[0])


@cache
def source():
    return json.loads(shared("cases/tube-frame-20-storey.json").read_text(encoding="utf-8"))


def case(name):
    case = next(case for case in source()["cases"] if case["id"] == f"tube-{name}")
    return case["given"], {key: approx(figure, rel=case["tolerance"]) for key, figure in case["published"].items()}


def violations(clause):
    return [each for each in source()["tbdy_2018_assessment"] if (each["verdict"], each["clause"]) == ("fail", clause)]


def of(findings, rule, check, element=None):
    chosen = findings[(findings["rule"] == rule) & (findings["check"] == check)]
    return chosen if element is None else chosen[chosen["element"] == element]


def table(name):
    return pd.read_csv(FOLDER / f"{name}.csv", dtype={"storey": str})


def required_steel(knm, b_mm, d_mm, building=BAY):
    section = Constant(knm, "kNm"), Constant(b_mm, "mm"), Constant(d_mm, "mm")
    return value(sections.required_steel(of_building, *section), building) * 1e6


def test_its_name_gives_the_source_and_says_that_the_plan_is_reconstructed(result):
    assert "Aydın" in result.project and "reconstructed" in result.project
    assert len(result.storeys) == 20 and result.verdict == "fail"


def test_the_floors_weigh_what_the_thesis_says():
    storeys, (_, published) = table("storeys"), case("weights")
    weights = (storeys["g_kpa"] + 0.3 * storeys["q_kpa"]) * 37 * 22.5
    assert weights.sum() == published["total_weight_kn"]
    assert weights[storeys["level"] >= 0].sum() == published["above_ground_weight_kn"]


def test_members_whose_forces_the_thesis_lacks_have_none(result):
    building = source()["building"]
    listed = {member["id"] for kind in ("beams", "columns") for member in building[f"ground_storey_{kind}"]}
    findings = result.findings.query("rule == 'TS500-7.1' and element.notna()")
    others = findings[~(findings["element"].isin(listed) & (findings["storey"] == "Z"))]
    assert set(others["status"]) == {"missing_data"}


def test_the_thickness_of_the_slabs(ground):
    for name, rule, slab in (("two-way", "TS500-11.4.2", "D110"), ("one-way", "TS500-11.2.2", "D101")):
        finding = of(ground, rule, "thickness", slab).iloc[0]
        assert (finding["status"], finding["limit"]) == ("pass", case(f"slab-{name}-thickness")[1]["h_min_mm"])


def test_the_bars_that_the_moments_of_the_thesis_need():
    given, published = case("slab-steel")
    rows = zip(given["md_knm"], given["d_mm"], strict=True)
    plain = BAY.declaring(steel="S220")
    assert [required_steel(knm, 1000, depth, plain) for knm, depth in rows] == published["as_required_mm2"]
    given, published = case("beam-steel")
    assert list(map(required_steel, given["md_knm"], given["b_mm"], given["d_mm"])) == published["as_required_mm2"]
    given, published = case("raft-steel")
    assert [required_steel(knm, 1000, given["d_mm"]) for knm in given["md_knm"]] == published["as_required_mm2"]


def test_the_slabs_have_the_depths_of_the_thesis(ground):
    ratios = [
        *of(ground, "TS500-11.2.3", "main-ratio", "D101")["value"],
        *of(ground, "TS500-11.4.5", "ratio", "D110")["value"],
    ]
    depths = [pi * 10**2 / 4 / spacing / ratio for spacing, ratio in zip((100, 75, 110), ratios, strict=True)]
    assert depths == approx(case("slab-steel")[0]["d_mm"])


def test_the_shear_strength_of_the_beams(result, ground):
    _, published = case("beam-shear")
    listed = result.quantities.query("equation == '8.1' and storey == 'Z'")
    cracking = np.array([listed[listed["element"] == beam]["value"].iloc[0] for beam in ("K101", "K102")]) * AS_ROUNDED
    assert (list(cracking), list(0.8 * cracking)) == (published["vcr_kn"], published["vc_kn"])
    crushing = [of(ground, "TS500-8.1.5", "beam-crushing", beam)["limit"].iloc[0] for beam in ("K101", "K102")]
    assert crushing == published["vmax_ts500_kn"]


@pytest.mark.parametrize("name", ["S101", "S102", "S108"])
def test_the_shear_that_the_ties_of_a_column_carry(result, ground, name):
    """The thesis puts the bars 30 mm from the face; the assumed cover puts them deeper."""
    given, published = case(f"column-shear-{name}")
    direction, depth = "y" if name == "S101" else "x", given["column_d_mm"] + 30 - (46 if name == "S108" else 45)
    place = f"element == '{name}' and direction == '{direction}'"
    resistance = of(ground, "TS500-8.1.4", "column").query(place)["limit"].item()
    cracking = result.quantities.query(f"equation == '8.1' and storey == 'Z' and {place}")["value"]
    of_ties = [(resistance - 0.8 * each) * given["column_d_mm"] / depth for each in cracking]
    assert published["vw_kn"] in of_ties


def test_the_effective_length_of_a_column_that_sways(result):
    """Read off the building's own columns, whose restraints lie on both sides of those of the thesis."""
    given, published = case("effective-length")
    columns = result.quantities.query("symbol in ('α_top', 'α_foot', 'k_sway')")
    columns = columns.pivot(index=["element", "storey", "direction"], columns="symbol", values="value").dropna()
    columns = columns.assign(mean=(columns["α_top"] + columns["α_foot"]) / 2).sort_values("mean")
    factors = np.interp(given["alpha_mean_ratio"], columns["mean"], columns["k_sway"], left=np.nan, right=np.nan)
    assert list(factors) == published["k_factor"]


def test_the_punching_resistance_of_the_raft():
    """Under a small building, as the thesis does not give the size of its raft."""
    given, published = case("raft-punching")
    building = BAY.changing("columns", bx_mm=given["cx_mm"], by_mm=given["cy_mm"])
    bars = {"cover_mm": 50, "bars_x": "Ø26/150", "bars_y": "Ø26/150", "thickness_mm": given["d_mm"] + 50 + 26}
    building = analysed(building.adding("footings", "R", kind="raft", **ends(-5, -5, 10, 10), **bars))
    building = building.changing(
        "column_forces", mx_bottom_knm=0, my_bottom_knm=0, mx_top_knm=0, my_top_knm=0, vx_kn=0, vy_kn=0
    )
    assert found(building, "TS500-8.3.1", "footing").limit * AS_ROUNDED == published["vpr_kn"]


def test_two_beams_are_too_weak_in_bending(failed):
    (listed,) = violations("TS500 7.1")
    weak = failed.query("rule == 'TS500-7.1'")
    assert [(each.element, each.location.split()[-1], each.value, each.limit) for each in weak.itertuples()] == [
        (
            beam["member"],
            {"sagging": "bottom", "hogging": "top"}[beam["sense"]],
            approx(beam["md_knm"]),
            approx(beam["mr_knm"], rel=1e-3),
        )
        for beam in listed["members"]
    ]


def test_the_lightest_slabs_have_too_few_bars(failed):
    (listed,) = violations("TS500 11.2.3")
    slabs = of(failed, "TS500-11.2.3", "main-ratio")
    assert set(slabs["type"]) == {"D102", "D105"}
    # The Ø8 bars lie 101 mm deep, where the thesis has 100.
    assert slabs["value"].to_numpy() * 101e3 == approx(listed["as_provided_mm2_per_m"], rel=1e-3)
    assert slabs["limit"].to_numpy() * 100e3 == approx(listed["as_min_120mm_slab_mm2_per_m"])


def test_the_clauses_of_chapter_7_that_fail_are_those_listed(failed):
    listed = [each["clause"] for each in source()["tbdy_2018_assessment"] if each["verdict"] == "fail"]
    assert [clause for clause in listed if clause.startswith("TBDY 7")] == [
        f"TBDY {clause}" for clause in ("7.2.5", "7.3.1.1", "7.3.4.1", "7.3.4.1", "7.4.2.3", "7.4.4")
    ]
    # The legs that are too far apart in the end zones are so in the middle zone (7.3.4.2) too.
    clauses = ("7.2.5.3", "7.3.1.1", "7.3.4.1", "7.3.4.2", "7.4.2.3", "7.4.4")
    assert {rule for rule in failed["rule"] if "TBDY" in rule} == {f"TBDY-{clause}" for clause in clauses}


def test_every_slab_has_a_steel_that_is_barred(failed):
    slabs = table("slabs").query("kind != 'opening'")["slab"]
    assert set(of(failed, "TBDY-7.2.5.3", "steel-slab")["element"]) == set(slabs)


def test_the_small_columns_of_the_top_six_storeys_are_too_thin(failed):
    (listed,) = violations("TBDY 7.3.1.1")
    thin = of(failed, "TBDY-7.3.1.1", "least-size")
    assert set(thin["storey"]) == set(map(str, range(10, 16))) and len(thin) == 6 * 50
    assert set(thin["type"]) == {f"S{100 + n}" for n in (1, 2, 3, 4, 5, 6, 7, 11)}
    assert set(zip(thin["value"], thin["limit"], strict=True)) == {(listed["b_mm"], listed["limit_mm"])}


def test_the_ground_columns_are_not_confined(failed):
    spacing, legs = violations("TBDY 7.3.4.1")
    for check in ("tie-spacing", "tie-area", "leg-distance"):
        assert of(failed, "TBDY-7.3.4.1", check).query("storey == 'Z'")["element"].nunique() == 60
    for name, limit in (("S101", "limit_20mm_bars_mm"), ("S108", "limit_22mm_bars_mm")):
        finding = of(failed, "TBDY-7.3.4.1", "tie-spacing", name).iloc[0]
        assert [finding["value"], finding["limit"]] == approx([spacing["spacing_mm"], spacing[limit]])
    distance, area = (of(failed, "TBDY-7.3.4.1", check, "S108").iloc[0] for check in ("leg-distance", "tie-area"))
    assert [distance["value"], distance["limit"]] == approx([legs["leg_spacing_mm"], legs["leg_spacing_limit_mm"]])
    assert area["value"] == approx(legs["ash_provided_mm2"], abs=0.5)
    assert area["limit"] >= legs["ash_required_at_least_mm2"] - 0.5


def test_eight_beams_have_too_few_bottom_bars_at_their_supports(failed):
    (listed,) = violations("TBDY 7.4.2.3")
    short = of(failed, "TBDY-7.4.2.3", "bottom-share")
    shares = dict(zip(short["type"], short["value"] / short["limit"] * 0.5, strict=True))
    assert shares == approx({beam["member"]: beam["bottom_to_top_ratio"] for beam in listed["members"]}, abs=0.005)


def test_nineteen_beams_have_their_stirrups_too_far_apart(failed):
    (listed,) = violations("TBDY 7.4.4")
    wide = of(failed, "TBDY-7.4.4", "stirrup-spacing")
    assert {(each.type, round(each.value), round(each.limit)) for each in wide.itertuples()} == {
        (beam["member"], beam["spacing_mm"], beam["limit_mm"]) for beam in listed["members"]
    }


def test_it_is_too_tall_for_the_equivalent_lateral_force():
    (finding,) = auditor.audit(FOLDER, only="TBDY-4.6.2.2").findings.itertuples()
    # Over 42 m in DTS 1 is BYS 3 or lower, and Table 4.4 needs at least 4.
    assert (finding.status, finding.value) == ("fail", 3)
