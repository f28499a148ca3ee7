"""Our results for walls against those that the STA4CAD reports print, in tonnes."""

import re
from functools import cache
from itertools import product
from math import sqrt

import pytest
from pytest import approx

from auditor.importers.sta4cad.report.members import blocks, first_match
from tests.real_projects import audited, report_of

pytestmark = pytest.mark.xdist_group("real")
WALLED = ("flatslab_4st", "dual_3st", "dual_8st")
FCK = {"flatslab_4st": 30, "dual_3st": 35, "dual_8st": 30}
LONGITUDINAL = ("least-steel", "total-steel", "total-count", "vertical-ratio", "whole-section", "basement-vertical")
SPACING = ("tie-spacing", "horizontal-spacing", "basement-spacing")
V_E, V_R, V_MAX, V_FRICTION = 6, 7, 8, 10


@cache
def of_walls(name):
    findings = audited(name).findings
    return findings[(findings["element_type"] == "wall") & findings["element"].notna()]


def ours(name, clause, check, side):
    found = of_walls(name).query("rule == @clause and check == @check").fillna({"direction": ""})
    return dict(zip(zip(found["element"], found["direction"], strict=True), found[side], strict=True))


@cache
def designs(name):
    listed = blocks(report_of(name).table("KOLON BETONARME HESAP"))
    return {wall: block for wall, block in listed if first_match(block, r"/\[")}


def is_polygon(name, wall):
    return "Polygon" in designs(name)[wall][0].text


def pairs(name, clause, check, side, column, polygons=False):
    """By wall and direction: our value in tonnes, and that of the report's table of wall shear."""
    found = ours(name, clause, check, side)
    return {
        key: (found[key] / 10, row.value(column))
        for wall, block in blocks(report_of(name).table("PERDELERİN KESME"))
        for row in block
        if (key := (wall, row.cell(1).lower())) in found and wall in designs(name)
        if is_polygon(name, wall) == polygons
    }


def ratios(compared):
    assert compared
    return [own / printed for own, printed in compared.values()]


@pytest.mark.parametrize("name", WALLED)
@pytest.mark.parametrize("checks", [LONGITUDINAL, SPACING])
def test_every_leg_and_basement_wall_has_a_verdict_on_its_bars(name, checks):
    found = of_walls(name)
    listed = set(found[found["rule"] == "TS500-12.2"]["element"])
    settled = set(found[found["check"].isin(checks) & found["status"].isin(["pass", "fail"])]["element"])
    assert len(listed) > 30
    assert listed - settled == set()


@pytest.mark.parametrize("name", WALLED)
def test_only_what_the_report_leaves_out_is_missing(name):
    found = of_walls(name)
    found = found[found["rule"].str.match(r"TBDY-7\.(6|10)") & (found["status"] == "missing_data")]
    zones = ("mm", "bars", "ties", "legs_across", "legs_along")
    unprinted = {"walls.web_vertical", "walls.web_ties_per_m2", *(f"walls.boundary_{part}" for part in zones)}
    assert {column for missing in found["missing"] for column in missing.split(", ")} <= unprinted
    assert found[found["check"].isin(["length", "reach", "count", "least-steel"])]["limit"].notna().all()


@pytest.mark.parametrize("name", WALLED)
def test_steel_ratios_of_polygons(name):
    """SB-023 and SZ-023 are one section with a panel, whose bars and area we add."""
    found = {leg.split("/")[0]: ratio for (leg, _), ratio in ours(name, "TS500-12.3", "vertical", "value").items()}
    polygons = [wall for wall in designs(name) if is_polygon(name, wall) and wall not in ("SB-023", "SZ-023")]
    printed = [float(first_match(designs(name)[wall], r"As/Ac=([\d.]+)")[1][1]) for wall in polygons]
    assert polygons
    assert [found[wall] for wall in polygons] == approx(printed, abs=0.00005)


@pytest.mark.parametrize("name", WALLED)
def test_shear_resistance_of_rectangles(name):
    assert all(
        ratio == approx(1, abs=0.002) for ratio in ratios(pairs(name, "TBDY-7.6.7.1", "resistance", "limit", V_R))
    )


@pytest.mark.parametrize("name", WALLED)
def test_upper_limit_of_shear_differs_by_the_programs_tonne(name):
    """Here alone the program takes a tonne as 9.81 kN."""
    found = ratios(pairs(name, "TBDY-7.6.7.1", "section", "limit", V_MAX))
    assert found == approx([0.981] * len(found), abs=0.001)


@pytest.mark.parametrize("name", WALLED)
def test_friction_of_rectangles_differs_by_the_concrete_term(name):
    """The program prints μ A_s f_yd alone, so this also compares all the vertical steel."""
    upper = ours(name, "TBDY-7.6.7.1", "section", "limit")
    concrete_share = 0.35 * sqrt(FCK[name]) / 1.5 / (0.85 * sqrt(FCK[name]))
    compared = pairs(name, "TBDY-7.6.7.2", "friction", "limit", V_FRICTION)
    found = ratios({key: (own - concrete_share * upper[key] / 10, steel) for key, (own, steel) in compared.items()})
    assert found == approx([1] * len(found), abs=0.002)


@pytest.mark.parametrize("name", WALLED)
def test_a_polygon_resists_less_shear_than_the_program_says(name):
    """The program counts the concrete of all legs, and we only that of the legs along the load."""
    assert max(ratios(pairs(name, "TBDY-7.6.7.1", "resistance", "limit", V_R, polygons=True))) < 1


def in_storey(compared, prefix):
    return {key: pair for key, pair in compared.items() if key[0].startswith(prefix)}


def test_design_shears_at_the_base():
    """Ours are a little higher: they take the vertical earthquake, and the worse case of the other direction."""
    found = ratios(in_storey(pairs("dual_8st", "TBDY-7.6.7.1", "resistance", "value", V_E), "SZ"))
    assert len(found) == 12
    assert all(1 <= ratio <= 1.025 for ratio in found)


def design_moments(name, clause, prefix):
    def printed(wall, direction):
        return abs(next(row.value(4) for row in designs(name)[wall] if f"{direction.upper()}-(G+Q+E)" in row.text))

    found = in_storey(ours(name, clause, "bending", "value"), prefix)
    return {key: (moment / 10, printed(*key)) for key, moment in found.items()}


def test_design_moments_at_the_base_are_the_worst_of_all_senses():
    """We take each eccentric case in both senses. The program keeps its sign, but takes no less than its size."""
    statics = dict(blocks(report_of("dual_8st").table("KOLON STATİK")))
    compared = design_moments("dual_8st", "TBDY-7.6.6.1", "SZ")
    assert len(compared) == 14
    for (wall, direction), (own, printed) in compared.items():
        gravity, lateral = (row for row in statics[wall] if row.cell(0) == f"Alt M{direction}")
        along_x, along_y = ([sign * lateral.value(n) for n in cases for sign in (1, -1)] for cases in ((1, 2), (3, 4)))
        quakes = [each for x, y in product(along_x, along_y) for each in (x + 0.3 * y, y + 0.3 * x)]
        vertical = (0.3 * lateral.value(7), -0.3 * lateral.value(7))
        steady = [gravity.value(1) + gravity.value(pattern) for pattern in range(2, 8)]
        moments = [abs(sum(parts)) for parts in product(steady, quakes, vertical)]
        assert own == approx(max(moments), rel=0.002), wall
        assert max(along_x if direction == "x" else along_y) <= printed <= 1.001 * own, wall


def test_the_program_leaves_the_other_direction_out_of_the_second_analysis():
    """That is why SZ-03 fails in bending: Eq. 4.9 adds 30 % of the earthquake along Y."""
    block = dict(blocks(report_of("flatslab_4st").table("PERDELERIN DEPREM SONUCLARI")))["SZ-03"]
    own, printed = design_moments("flatslab_4st", "TBDY-7.10", "SZ-03")["SZ-03", "x"]
    assert own == approx(printed + 0.3 * block[1].value(6), rel=0.001)


@pytest.mark.parametrize(
    ("name", "differing"),
    [("flatslab_4st", {"SB-14", "SZ-16"}), ("dual_3st", {"SZ-003", "S1-023"}), ("dual_8st", set())],
)
def test_critical_storeys(name, differing):
    """docs/sta4cad-walls.md gives the cause of each difference. A critical storey needs 10 crossties per m²."""
    limits = ours(name, "TBDY-7.6.3.3", "count", "limit")
    critical = {part.split("/")[0] for (leg, _), limit in limits.items() if limit == 10 for part in leg.split("+")}
    marked = {wall for wall, block in designs(name).items() if first_match(block, "Hcr")}
    assert (critical & set(designs(name))) ^ marked == differing


def test_steel_of_the_panels_that_retain_soil():
    found = ours("dual_3st", "TS500-12.3", "basement-vertical", "value")
    listed = blocks(report_of("dual_3st").table("PANELLER ZEMİN YÜKÜ"))
    per_face = {panel: float(re.search(r"As=([\d.]+)", block[0].text)[1]) for panel, block in listed}
    assert len(per_face) == 8
    assert [found[panel, ""] * 30 * 100 / 2 for panel in per_face] == approx(list(per_face.values()), rel=0.01)
