"""Our results for columns against those that the STA4CAD reports print."""

import re
from math import pi

import pytest
from pytest import approx

from auditor.building import column
from auditor.importers.sta4cad.report.members import first_match
from tbdy2018.chapter_7 import s3_shear
from tests.real_projects import KN, PROJECTS, audited, by_element, printed, report_of
from ts500 import loads

pytestmark = [pytest.mark.xdist_group("real"), pytest.mark.parametrize("name", PROJECTS)]
DESIGN = "KOLON BETONARME HESAP"


def settled(name, clauses, check):
    found = audited(name).findings
    return found[found["rule"].isin(clauses) & (found["check"] == check) & found["status"].isin(["pass", "fail"])]


def axial_forces(name):
    """Of each column: the design table, then G, the patterns of Q, H, the four earthquakes and E_Z."""
    designs, statics = printed(name, DESIGN), printed(name, "KOLON STATİK")
    for member in by_element(name, column.area):
        gravity, lateral = (row for row in statics[member] if row.cell(0) == "Nz")
        (header,) = (row for row in statics[member] if "Deprem Z" in row.cells)
        dead, *live, soil = map(gravity.value, range(1, 9))
        quakes = [lateral.value(position) for position in range(1, 5)]
        yield member, designs[member], dead, live, soil, quakes, abs(lateral.value(header.cells.index("Deprem Z")))


def test_steel_ratios(name):
    designs, found = printed(name, DESIGN), settled(name, ["TS500-7.4.1"], "most-steel")
    assert len(found) >= 25
    for member, ratio in zip(found["element"], found["value"], strict=True):
        assert ratio == approx(float(first_match(designs[member], r"As/Ac= *([0-9.]+)")[1][1]), abs=0.00011), member


def test_the_axial_force_of_gravity_differs_only_by_the_live_load(name):
    """The program takes the full live load, reduced in the one tall building. We take the worst pattern, whole."""
    ours = by_element(name, loads.greatest_axial)
    for member, design, dead, live, soil, _, _ in axial_forces(name):
        own, theirs = ours[member][0] / KN, design[0].value(2)
        assert own >= theirs - 0.02, member
        if not soil:
            assert own == approx(1.4 * dead + 1.6 * max(live), abs=0.02), member
            if max(live) == live[0] and name != "dual_8st":
                assert own == approx(theirs, rel=0.02), member


def test_the_least_axial_force_differs_only_by_the_other_direction(name):
    """The program's axial force leaves out the 30 % of TBDY Eq. 4.9."""
    ours, compared = by_element(name, loads.least_axial), 0
    for member, design, dead, live, soil, quakes, vertical in axial_forces(name):
        if soil:
            continue
        along_x, along_y = max(map(abs, quakes[:2])), max(map(abs, quakes[2:]))
        steady = min(0.9 * dead - 0.3 * vertical, dead + min(live) + 0.3 * vertical)
        assert ours[member][1] / KN == approx(steady - max(along_x, along_y) - 0.3 * min(along_x, along_y), abs=0.03)
        theirs = min(design[4].value(2), design[5].value(2))
        assert theirs >= 0.9 * dead - 0.3 * vertical - max(along_x, along_y) - 0.03, member
        compared += 1
    assert compared


def test_the_shear_of_the_ties_differs_only_by_the_depth_and_the_legs(name):
    """The program takes the whole side for d, and may count other legs for shear than for confinement."""
    ours, sides, depths = (by_element(name, each) for each in (s3_shear.end_ties, column.side, s3_shear.shear_depth))
    confined, compared = printed(name, "KOLON SARILMA"), 0
    for row in report_of(name).table("KOLONLARIN KESME DAYANIM"):
        member, _, axis = row.cell(0).partition(" ")
        if member in ours and member in confined:
            along = "xy".index(axis.strip())
            ties = re.search(r"(\d+)/(\d+), X/Y kol:(\d+)/(\d+)", confined[member][0].text)
            bar, spacing, *legs = map(int, ties.groups())
            share = legs[along] * pi * bar**2 / 400 / spacing / row.value(3)
            whole_side = ours[member][along] * sides[member][along] / depths[member][along]
            assert whole_side == approx(share * KN * row.value(4), rel=0.002), member
            compared += 1
    assert compared >= 38


def test_confinement_demands(name):
    """The program measures b_k to the outside of the ties, and we to their centres."""
    tables = printed(name, "KOLON SARILMA")
    found = settled(name, ["TBDY-7.3.4.1", "TBDY-7.7.4.1"], "tie-area")
    ratios = {}
    for member, axis, limit in zip(found["element"], found["direction"], found["limit"], strict=True):
        if member in tables:
            theirs = re.search(r"Asw2\)=([0-9.]+)", tables[member][1 + "xy".index(axis)].text)
            ratios[member, axis] = limit / (100 * float(theirs[1]))
    unrelieved = {member for (member, _), ratio in ratios.items() if ratio > 1.4}
    assert len(ratios) >= 38
    assert all(0.96 <= ratio / (1.5 if key[0] in unrelieved else 1) <= 1.005 for key, ratio in ratios.items())
    # The program gives the relief of 2/3 to limited ductility too, and judges it by its own, lower axial force.
    if name.startswith("dual"):
        force, area = by_element(name, loads.greatest_axial), by_element(name, column.area)
        assert all(force[member][1] > 0.2 * area[member] * 30_000 for member in unrelieved)
    else:
        assert unrelieved == {member for member, _ in ratios}
