"""The audit finds the utilisation that trying every combination gives."""

from functools import cache

import numpy as np
import pytest
import shapely

from tests.peer_sections import peer_section, peer_strength
from tests.rules.ts500.every_combination import (
    MEMBERS,
    SHAPES,
    of_cases,
    with_earthquake,
    with_forces,
    without_earthquake,
    worst,
)


def drawn(kind):
    """Gravity bends a column either way, so that single and double curvature compete."""
    random, forces = np.random.default_rng(1), {}

    def gravity(axial, moment):
        return np.array([axial * random.uniform(0.6, 1.2), *random.uniform(-moment, moment, 4)])

    def lateral(axis, side, moment):
        foot = moment * random.uniform(0.6, 1.2) * np.roll([1, random.uniform(-0.2, 0.2)], axis)
        return np.array([side * moment * random.uniform(1, 3), *foot, *(-foot * random.uniform(-0.3, 1))])

    for name, storey in MEMBERS:
        sides, share = (1 if name[1] == "2" else -1, 1 if name[0] == "B" else -1), 1 if storey == "Z" else 0.35
        cases = {"G": gravity(1000 * share, 45), "Q1": gravity(250 * share, 15), "Q2": gravity(120 * share, 25)}
        if kind == "spectrum":
            cases |= {case: np.abs(lateral(axis, 1, 50)) for axis, case in enumerate(("RSX", "RSY"))}
        else:
            size = 10 if kind == "wind" else 55
            cases |= {case: lateral(axis, sides[axis], size) for case, axis in (("EX+", 0), ("EX-", 0), ("EY", 1))}
        if kind == "wind":
            cases |= {"WX": lateral(0, sides[0], 45), "WY": lateral(1, sides[1], 45), "T": gravity(-20, 50)}
        if kind in ("wind", "signed"):
            cases |= {"S": gravity(20, 3), "H": gravity(5, 20)}
        forces[name, storey] = {case: values * (1.45 if kind == "heavy" else 1) for case, values in cases.items()}
    return forces


@cache
def trial(kind):
    """The table of forces, the kinds of its ready rows, and each member's combinations."""
    forces = drawn(kind)
    if kind not in ("ready", "envelope"):
        return forces, {}, {member: of_cases(cases) for member, cases in forces.items()}
    rows, combinations = {}, {}
    for member, cases in forces.items():
        gravity = {f"D{n}": each[0] for n, each in enumerate(without_earthquake(cases))}
        seismic = {f"E{n}": each[0] for n, each in enumerate(with_earthquake(cases))}
        combinations[member] = [(each, each[0], 0) for each in gravity.values()]
        if kind == "ready":
            combinations[member] += [(each, each[0], 0) for each in seismic.values()]
        else:
            high, low = np.max([*seismic.values()], axis=0), np.min([*seismic.values()], axis=0)
            seismic = {"MAX": high, "MIN": low}
            combinations[member].append(((high + low) / 2, high[0], (high - low) / 2))
        rows[member] = gravity | seismic
    kinds = dict.fromkeys(gravity, "gravity") | dict.fromkeys(seismic, "seismic" if kind == "ready" else kind)
    return rows, kinds, combinations


@cache
def expected(kind, member, sways):
    forces, _, combinations = trial(kind)
    if kind != "envelope":
        return worst(combinations, member, sways)
    # An envelope does not show the storey's load, which no column's greatest force with or without earthquake exceeds.
    bound = sum(
        min(forces[name, member[1]]["MAX"][0], max(each[0][0] for each in combinations[name, member[1]][:-1]))
        for name in SHAPES
    )
    gravity, seismic = ({key: listed[part] for key, listed in combinations.items()} for part in np.s_[:-1, -1:])
    return max(worst(gravity, member, sways), worst(seismic, member, sways, bound), key=lambda found: found[0])


def audited(kind, sway):
    findings = with_forces(*trial(kind)[:2], sway=sway).audit("TS500-7.1").findings
    return findings[findings["check"] == "column"].set_index(["element", "storey"])


@pytest.mark.parametrize("sway", ["prevented", "free"])
@pytest.mark.parametrize("kind", ["signed", "spectrum", "wind", "ready", "envelope"])
def test_the_worst_combination_is_found(kind, sway):
    found = audited(kind, sway)
    for member in MEMBERS:
        usage = expected(kind, member, sway == "free")[0]
        # How the cage of a round column is turned is not known.
        assert found["utilisation"][member] == pytest.approx(usage, rel=2e-2 if member[0] == "B1" else 1e-4), member
        assert found["status"][member] == ("pass" if usage <= 1 else "fail"), member


def test_sway_is_asked_for_only_where_it_changes_the_answer():
    found = audited("heavy", None)
    for member in MEMBERS:
        met = [expected("heavy", member, sways)[0] <= 1 for sways in (False, True)]
        assert found["status"][member] == ("pass" if all(met) else "missing_data" if any(met) else "fail"), member
    assert set(found["missing"][found["status"] == "missing_data"]) == {"building.sway"}
    assert set(found["status"]) == {"pass", "missing_data", "fail"}


@pytest.mark.parametrize("name", ["A1", "A2", "B2"])
def test_the_capacity_is_that_of_concreteproperties(name):
    shape, (_, axial, moment) = SHAPES[name], expected("signed", (name, "Z"), True)
    polygon = shapely.Polygon([(corner.real, corner.imag) for corner in shape.corners()])
    section = peer_section(polygon, [(bar, np.pi * 100) for bar in shape.bars()], 30, 420)

    def turned(angle):
        return peer_strength(section, axial * 1e3, np.exp(1j * angle))[0] / 1e6 / (moment / abs(moment))

    tried = [(angle, turned(angle)) for angle in (0.05, 1.5)]
    while abs(np.angle(tried[-1][1])) > 1e-3:
        (a, at_a), (b, at_b) = tried[-2:]
        angle = np.clip(b - np.angle(at_b) * (b - a) / (np.angle(at_b) - np.angle(at_a)), 0, np.pi / 2)
        tried.append((angle, turned(angle)))
        assert len(tried) < 15
    assert audited("signed", "free")["limit"][name, "Z"] == pytest.approx(abs(tried[-1][1]), rel=3e-3)
