"""The worked examples of K. Darılmaz, Betonarme (Birsen, 2022)."""

import json
from functools import cache

import numpy as np
import pytest
from pytest import approx

from auditor.building.capacity import hogging, moment_capacity, sagging
from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import Bars, Sections, outlines, rectangles, stacked
from auditor.mechanics.strength import axial_limits, biaxial_strength, strength
from tests.auditor.building.capacity.solving import area, by_bisection, kn, solved
from tests.buildings import grid
from tests.shared_files import shared

MOMENTS = ("mr_knm", "mu_knm", "mr_at_zero_axial_knm")
BEAMS = [
    *(f"beam-characteristic-0{n}" for n in (1, 2, 3)),
    *(f"beam-singly-{n:02}" for n in (1, 2, 3, 4, 5, 10, 11)),
    *("beam-doubly-01", "beam-doubly-03", "beam-flanged-02"),
]
SECTIONS = [*BEAMS[1:], "column-nm-02", "column-nm-06", "column-nm-07"]
DESIGNS = ["beam-design-02", "beam-design-05", "beam-design-06", "beam-flanged-03"]


@cache
def examples():
    return json.loads(shared("cases/published-examples.json").read_text(encoding="utf-8"))


class Example:
    def __init__(self, name):
        self.case = next(case for case in examples()["cases"] if case["id"] == name)
        self.given = self.case["given"]
        self.exact = self.case.get("recomputed_unrounded", self.case["recomputed"])
        factors = {"concrete_factor": 1, "steel_factor": 1} if "characteristic" in name else {}
        self.laws = design_materials(self.given["fck_mpa"], self.given["fyk_mpa"], **factors)

    def layers(self):
        return np.transpose([(layer["as_mm2"], layer["depth_mm"]) for layer in self.given["layers"]])

    def section(self, steel=None):
        given = self.given
        areas, depths = self.layers() if "layers" in given else (steel or given["as_mm2"], given["d_mm"])
        height = given.get("h_mm", np.max(depths) + 40)
        if "bf_mm" not in given:
            return rectangles(given["b_mm"], height, areas, depths, self.laws)
        widths = [given["bw_mm"], given["bf_mm"] - given["bw_mm"]]
        return stacked(widths, 0, [height, given["hf_mm"]], areas, depths, self.laws)

    def agrees(self, key, value):
        """Closely with the example's own arithmetic unrounded, and with the printed figure as the book rounds."""
        tolerance = self.case.get("tolerance_unrounded", self.case["tolerance"])
        assert np.ravel(value) == approx(self.exact[key], rel=3e-4), key
        assert np.ravel(value) == approx(self.case["published"][key], rel=tolerance), key

    def compare(self, found):
        values = {"c_mm": found.depth, "a_mm": found.depth * self.laws.block_ratio}
        values |= {"ultimate_curvature_per_m": 0.003 / found.depth * 1e3}
        values |= dict.fromkeys(MOMENTS, found.moment / 1e6)
        keys = values.keys() & self.exact.keys()
        assert keys
        for key in keys:
            self.agrees(key, values[key])


def polygon(corners, points, areas, laws):
    ring = np.zeros(len(corners) + 1, dtype=int)
    outline = outlines(np.append(corners, corners[0]), ring, ring, 1)
    return Sections(outline, Bars(np.array([points]), np.array([areas])), laws)


def test_no_example_of_a_capacity_is_left_out():
    topics = ("beam-characteristic", "beam-singly", "beam-doubly", "beam-flanged", "beam-design", "column")
    columns = ["column-axial-01", "column-biaxial-01", *(f"column-nm-0{n}" for n in (2, 3, 5, 6, 7))]
    assert {case["id"] for case in examples()["cases"] if case["id"].startswith(topics)} == {*BEAMS, *DESIGNS, *columns}


@pytest.mark.parametrize("name", SECTIONS)
def test_moment_and_neutral_axis(name):
    example = Example(name)
    example.compare(strength(example.section(), example.given.get("nd_kn", 0) * 1e3))


def test_a_beam_whose_steel_hardens():
    example = Example(BEAMS[0])
    example.laws = example.laws._replace(yield_stress=example.laws.yield_stress * example.given["hardening_factor"])
    example.compare(strength(example.section()))


@pytest.mark.parametrize("name", DESIGNS)
def test_the_steel_that_a_design_requires_carries_its_moment(name):
    example = Example(name)
    found = strength(example.section(example.exact["as_required_mm2"]))
    assert found.moment / 1e6 == approx([example.given["md_knm"]], rel=3e-4)
    example.compare(found)


def test_the_squash_load_is_that_of_the_gross_area():
    example = Example("column-axial-01")
    given = example.given
    section = rectangles(given["b_mm"], given["h_mm"], given["ast_mm2"] / 2, [40, 460], example.laws)
    example.agrees("n0_gross_area_kn", axial_limits(section)[1] / 1e3)


def test_the_points_of_an_interaction_diagram():
    example = Example("column-nm-02")
    (areas, depths), depth = example.layers(), example.exact["c_balanced_mm"]
    tension, squash = axial_limits(example.section())
    example.agrees("n_tension_kn", -tension / 1e3)
    # This one figure of the book deducts the concrete that the bars displace.
    example.agrees("n0_net_area_kn", (squash - 0.85 * 20 * areas.sum()) / 1e3)
    # The outer layers yield, and cancel.
    balanced = strength(example.section(), 0.85 * 20 * 300 * 0.82 * depth + areas[1] * 600 * (1 - depths[1] / depth))
    example.agrees("c_balanced_mm", balanced.depth)
    example.agrees("m_balanced_knm", balanced.moment / 1e6)


def test_an_octagon():
    example = Example("column-nm-03")
    strips, (areas, depths) = example.given["width_profile"], example.layers()
    side = np.array([-s[f"{end}_mm"] + 0.5j * s[f"width_{end}_mm"] for s in strips for end in ("top", "bottom")])
    section = polygon(np.append(side, side[::-1].conj()), -depths + 0j, areas, example.laws)
    balanced = strength(section, example.exact["n_balanced_kn"] * 1e3)
    assert balanced.depth == approx([depths.max() * 600 / (600 + 420 / 1.15)], rel=3e-4)
    example.agrees("m_balanced_knm", balanced.moment / 1e6)
    example.agrees("n_tension_kn", -axial_limits(section)[0] / 1e3)


def test_the_steel_of_a_design_chart_carries_its_moment():
    example = Example("column-nm-05")
    given, edge = example.given, example.given["bar_centre_cover_mm"]
    face = next(slip["recomputed"] for slip in examples()["discrepancies"] if slip.get("case") == "column-nm-05")
    areas, depths = [face, face * given["web_to_face_steel_ratio"], face], np.linspace(edge, given["h_mm"] - edge, 3)
    found = strength(rectangles(given["b_mm"], given["h_mm"], areas, depths, example.laws), given["nd_kn"] * 1e3)
    assert found.moment / 1e6 == approx([given["md_knm"]], rel=3e-4)


def test_a_column_bent_about_both_axes():
    """The book combines two chart readings by Bresler's formula and places no bars; we take four in the corners."""
    example = Example("column-biaxial-01")
    given, signs = example.given, np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])
    corners = (signs.real * given["b_mm"] + 1j * signs.imag * given["h_mm"]) / 2
    section = polygon(corners, corners - 40 * signs, [given["ast_mm2"] / 4] * 4, example.laws)
    squash = axial_limits(section)[1] / 1e3
    example.agrees("n0_gross_area_kn", squash)
    example.agrees("nr_kn", 1 / (1 / given["nrx_kn"] + 1 / given["nry_kn"] - 1 / squash))

    def load_at(eccentricity):
        forces = np.arange(500e3, 3000e3, 5e3)
        moments = biaxial_strength(section.take(0 * forces.astype(int)), forces, eccentricity / abs(eccentricity))
        return forces[moments >= forces * abs(eccentricity)].max() / 1e3

    about_y, about_x = load_at(given["ex_mm"]), load_at(1j * given["ey_mm"])
    assert (about_y, about_x) == approx((given["nrx_kn"], given["nry_kn"]), rel=0.07)
    # Bresler's formula is an estimate, and here it is some 10 % too hopeful.
    estimate = 1 / (1 / about_y + 1 / about_x - 1 / squash[0])
    assert 0.88 * estimate < load_at(given["ex_mm"] + 1j * given["ey_mm"]) < estimate


def test_the_moments_at_a_joint():
    """As an audit finds them. The book leaves out the compression bars, so each end here has the bars of one face."""
    example = Example("joint-01")
    given = example.given
    assert (given["as_top_mm2"], given["as_bottom_mm2"]) == approx((area(5, 16), area(3, 16)), abs=0.5)
    span = (given["beam_bf_mm"] - given["beam_bw_mm"]) * 5 / 1000
    building = grid(xs=(0, span), storeys="Z").declaring(cover_mm=20)
    building = building.changing("beams", b_mm=given["beam_bw_mm"], d_mm=given["beam_d_mm"], bottom_1="0", top_2="0")
    building = building.changing("columns", bx_mm=500, by_mm=400, bars="8Ø20", bars_x=3, bars_y=3)
    beams = solved(building, hogging, "B1-B2").exact[0], solved(building, sagging, "B1-B2").exact[1]
    columns = [solved(building, moment_capacity(kn(given[f"nd_{n}_kn"])), "B1").exact[0] for n in ("upper", "lower")]
    assert beams == approx([example.exact[f"beam_mr_{sense}_knm"] for sense in ("hogging", "sagging")], rel=5e-4)
    assert columns == approx([Example(f"column-nm-0{n}").exact["mr_knm"] for n in (6, 7)], rel=5e-4)
    example.agrees("column_to_beam_moment_ratio", sum(columns) / sum(beams))


@pytest.mark.parametrize("name", ["flange-width-01", "flange-width-02", "flange-width-03"])
def test_the_effective_width_of_a_flange(name):
    case = next(case for case in examples()["cases"] if case["id"] == name)
    given, span = case["given"], case["given"]["span_mm"] / 1000
    building = grid(xs=(0, span) if given["zero_moment_length_factor"] == 1 else (0, span, 2 * span), storeys="Z")
    building = building.changing("beams", b_mm=given["bw_mm"], h_mm=given["h_mm"], d_mm=560, top_1="0")
    building = building.changing("slabs", thickness_mm=given["hf_mm"])
    found = solved(building, sagging, "A1-A2" if given["shape"] == "L" else "B1-B2").exact[0]
    assert found == approx(by_bisection([(case["published"]["bf_mm"], 0, 600)], [(area(3, 16), 560)]))
