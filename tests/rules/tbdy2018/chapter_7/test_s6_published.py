"""Two examples of K. Darılmaz, Betonarme (Birsen, 2022), and the walls of four real projects."""

import json
import re
from math import hypot

import pytest
from pytest import approx

import auditor
from auditor.engine import Constant
from auditor.importers import import_model
from tbdy2018.chapter_7.s6_shear import friction
from tests.auditor.importers.st4_text import ends, rows
from tests.auditor.mechanics.test_published_examples import examples
from tests.forces import loading
from tests.rules.tbdy2018.chapter_7.walls import (
    SQUAT,
    loaded,
    plain,
    walls,
    with_legs,
)
from tests.shared_files import shared
from tests.values import Values


def example(name):
    case = next(case for case in examples()["cases"] if case["id"] == name)
    return case["given"], case["published"], case["tolerance"]


def first(building, clause, check, element):
    found = building.audit(f"TBDY-{clause}").findings
    return found[(found["check"] == check) & (found["element"] == element) & (found["storey"] == "Z")].iloc[0]


def test_the_end_zone_of_a_published_wall():
    given, published, tolerance = example("wall-01")
    length, side = given["lw_mm"] / 1000, given["enlarged_end_area_mm2"] ** 0.5
    rectangle = walls(plain(length=length), thickness_mm=given["bw_mm"])
    assert first(rectangle, "7.6.2.3", "length", "P")["limit"] == approx(published["end_zone_length_mm"], rel=tolerance)

    half = side / 2000
    enlarged = with_legs(P=(2, 5, 2 + length, 5), E=(2 + half, 5 - half, 2 + half, 5 + half))
    enlarged = walls(enlarged, "P", thickness_mm=given["bw_mm"], boundary_mm=side)
    found = first(walls(enlarged, "E", thickness_mm=side, boundary_mm=side / 2), "7.6.2.4", "area", "P")
    assert found["value"] * 1e6 == approx(given["enlarged_end_area_mm2"])
    assert found["limit"] * 1e6 == approx(published["end_zone_area_required_mm2"], rel=tolerance)
    assert (found["status"] == "pass") == published["enlarged_end_sufficient"]


def test_the_shear_cap_of_a_published_wall():
    """The example gives V_d and the cap, from which its factor leaves one way to split V_d."""
    given, published, tolerance = example("wall-01")
    cap = given["v_with_amplified_earthquake_kn"]
    quake = (cap - given["vd_kn"]) / (published["shear_cap_amplification_factor"] - 1)
    building = loaded(walls(plain(length=given["lw_mm"] / 1000), thickness_mm=given["bw_mm"]), quake, given["md_knm"])
    building = loading(building, "column_forces", "Q", "P", vx_kn=given["vd_kn"] - quake)
    found = building.audit("TBDY-7.6.6.3").quantities
    assert list(found[found["symbol"] == "V_D"]["value"]) == approx([cap] * 4, rel=tolerance)


def test_published_shear_friction():
    given, published, tolerance = example("shear-friction-01")
    steel, fyd = Constant(published["awf_mm2"], "mm2"), Constant(given["fyd_mpa"], "MPa")
    resistance = friction(steel, fyd, given["friction_factor"]).evaluate(Values(SQUAT).run)
    assert resistance.low.item() == approx(given["vd_kn"], rel=tolerance)


def undersized(model):
    """The walls and legs thinner than 7.6.1.2 allows, and all of them, as (name, storey)."""
    facts = json.loads(shared("models/facts.json").read_text(encoding="utf-8"))[f"st4/{model}.st4"]
    raw = import_model(shared(f"models/st4/{model}.st4"))
    heights = dict(zip((row["storey"] for row in rows(raw, "storeys")), facts["storey_heights_mm"], strict=True))
    listed = [row for row in rows(raw, "walls") if row["kind"] == "structural"]

    def is_web_of_channel(row):
        x1, y1, x2, y2 = ends(row)
        others = [
            ends(other) for other in listed if other is not row and row["group"] and other["group"] == row["group"]
        ]
        points = [point for other in others for point in (other[:2], other[2:])]
        return all(any(hypot(x - a, y - b) < 0.5 for a, b in points) for x, y in ((x1, y1), (x2, y2)))

    def least(row):
        x1, y1, x2, y2 = ends(row)
        return max(
            250, heights[row["storey"]] / (20 if is_web_of_channel(row) else 16), hypot(x2 - x1, y2 - y1) * 1000 / 30
        )

    thin = [row for row in listed if row["thickness_mm"] < least(row)]
    return ({(row["wall"], row["storey"]) for row in each} for each in (thin, listed))


@pytest.mark.parametrize(("model", "count"), [("frame_3st", 0), ("flatslab_4st", 0), ("dual_3st", 9), ("dual_8st", 0)])
def test_real_projects_lose_just_their_undersized_walls(model, count):
    result = auditor.audit(shared(f"models/st4/{model}.st4"), only=["TBDY-7.6.1"])
    found = result.findings

    def panels(chosen):
        return {
            (name, storey)
            for element, storey in zip(chosen["element"], chosen["storey"], strict=True)
            for name in element.split("+")
        }

    thin, listed = undersized(model)
    assert len(thin) == count
    assert panels(found[found["status"] == "fail"]) == thin
    assert panels(found[(found["check"] == "thickness") & found["status"].isin(["pass", "fail"])]) >= listed


def test_the_report_of_a_real_project_confirms_the_sizes_of_its_rejected_walls():
    report = shared("models/st4/dual_3st.gpr").read_text(encoding="cp1254", errors="replace")
    for name in ("SB-003", "SB-022"):
        sizes = re.search(rf"¡{name}¡Bx=(\d+).*?By=(\d+).*?Hk=([\d.]+)m", report, re.DOTALL)
        assert min(int(sizes[1]), int(sizes[2])) == 30 < float(sizes[3]) * 100 / 16
