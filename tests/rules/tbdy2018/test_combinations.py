"""The envelopes of 4.4 against a plain list of every combination."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.building import forces
from auditor.engine import Constant
from tbdy2018 import chapter_4
from tests.buildings import Building, grid
from tests.values import Values

BAY = grid((0, 5), (0, 5), "Z").declaring(method="general")
COLUMNS, BEAMS = ("A1", "A2", "B1", "B2"), ("A1-A2", "B1-B2", "A1-B1", "A2-B2")
COLUMN_CELLS = ("n_kn", "vx_kn", "vy_kn", "mx_bottom_knm", "my_bottom_knm", "mx_top_knm", "my_top_knm")
BEAM_CELLS = ("n_kn", "v_1_kn", "v_2_kn", "m_1_knm", "m_2_knm")
READY = ("C1", "C2", "C3")


def some_of(*names, least=1):
    return st.lists(st.sampled_from(names), min_size=least, unique=True)


case_names = st.tuples(
    st.just(["G"]),
    some_of("Q", "Q1", "Q_Q_"),
    some_of("EX", "EX-", "EXN", "RSX"),
    some_of("EY+", "EY-", "RSY1", "RSY2"),
    some_of("S", "H", "EZ", "WX", least=0),
).map(lambda lists: [name for names in lists for name in names])


def push_of(case):
    return -1 if case.endswith(("-", "N")) else 1


def column_row(case, index, random):
    """Random, but in equilibrium over 3 m, and an earthquake compresses the columns ahead of it."""
    axial, shear = random.uniform(-50, 300), random.uniform(-10, 10, 2)
    if case == "G":
        axial += 100
    if case.startswith(("EX", "EY")):
        direction = "XY".index(case[1])
        shear[direction] = push_of(case) * random.uniform(11, 60)
        axial = push_of(case) * (1 if index >> direction & 1 else -1) * random.uniform(0, 200)
    bottom = shear * random.uniform(1, 2, 2)
    row = np.array([axial + 50 * (case in READY), *shear, *bottom, *(bottom - 3 * shear)])
    return np.abs(row) if case.startswith("RS") else row


def beam_row(case, random):
    row = random.uniform(-40, 40, 5)
    return row + np.array([0, 80, -80, -30, -30]) * (case in ("G", *READY))


def combinations(effects, sds, factor=1):
    """Eq. 4.9 to 4.12 for one internal force, given its value in each case."""
    listed = [effects[case] for case in READY if case in effects]
    if "G" not in effects:
        return listed

    def starting(*prefixes):
        return [value for case, value in effects.items() if case.startswith(prefixes)]

    dead = effects["G"]
    vertical = np.sign(dead) * max(abs(2 / 3 * sds * dead), abs(effects.get("EZ", 0)))
    for live, x, y, (on_x, on_y), sign_x, sign_y in product(
        starting("Q"), starting("EX", "RSX"), starting("EY", "RSY"), ((1, 0.3), (0.3, 1)), (1, -1), (1, -1)
    ):
        horizontal = factor * (sign_x * on_x * x + sign_y * on_y * y)
        listed.append(dead + live + 0.2 * effects.get("S", 0) + horizontal + 0.3 * vertical)
        listed.append(0.9 * dead + effects.get("H", 0) + horizontal - 0.3 * vertical)
    return listed


def table(key, cells, members):
    return [
        {key: name, "storey": "Z", "case": case, "combination": "seismic" if case in READY else None}
        | dict(zip(cells, row, strict=True))
        for name, cases in members.items()
        for case, row in cases.items()
    ]


@settings(max_examples=30, derandomize=True, deadline=None, database=None)
@given(
    names=case_names,
    forms=st.lists(st.sampled_from(["cases", "cases", "ready", "both"]), min_size=4, max_size=4),
    sds=st.floats(0.1, 2),
    seed=st.integers(0, 2**32),
)
def test_envelopes_are_the_extremes_of_every_combination(names, forms, sds, seed):
    random = np.random.default_rng(seed)
    given_as = [{"cases": names, "ready": READY, "both": [*names, *READY]}[form] for form in forms]
    columns = {name: {case: column_row(case, n, random) for case in given_as[n]} for n, name in enumerate(COLUMNS)}
    beams = {name: {case: beam_row(case, random) for case in given_as[n]} for n, name in enumerate(BEAMS)}
    tables = {"column_forces": table("member", COLUMN_CELLS, columns), "beam_forces": table("beam", BEAM_CELLS, beams)}
    values = Values(Building(BAY.fields | {"sds": sds}, BAY.tables | tables))

    def compare(combined, name, cases, *components):
        """Each component is a column of the table and the sign that it takes."""
        effects = [{case: sign * row[index] for case, row in cases.items()} for index, sign in components]
        plain, magnified = ([combinations(each, sds, factor) for each in effects] for factor in (1, 2.5))
        assert values.of(combined.greatest(), name).ravel() == pytest.approx(np.max(plain, axis=1))
        assert values.of(combined.least(), name).ravel() == pytest.approx(np.min(plain, axis=1))
        assert values.of(combined.size(), name).ravel() == pytest.approx(np.abs(plain).max(axis=1))
        # Ready combinations alone do not tell the earthquake's part.
        expected = np.abs(magnified).max(axis=1) * (1 if "G" in cases else np.nan)
        assert values.of(combined.size(Constant(2.5)), name).ravel() == pytest.approx(expected, nan_ok=True)

    for name, cases in columns.items():
        compare(chapter_4.axial, name, cases, (0, 1))
        compare(chapter_4.shear, name, cases, (1, 1), (2, 1))
        compare(chapter_4.bottom_moment, name, cases, (3, 1), (4, 1))
        compare(chapter_4.top_moment, name, cases, (5, 1), (6, 1))
        if "G" in cases:
            assert values.of(forces.axial.signed_quake(), name)[0] == pytest.approx(axial_by_sense(cases))
    for name, cases in beams.items():
        compare(chapter_4.beam_axial, name, cases, (0, 1), (0, 1))
        compare(chapter_4.beam_shear, name, cases, (1, 1), (2, -1))
        compare(chapter_4.beam_moment, name, cases, (3, 1), (4, 1))


def axial_by_sense(cases):
    """The greatest compression when the earthquake pushes towards +x, −x, +y and −y."""

    def greatest(axis, sense):
        static = [sense * push_of(case) * row[0] for case, row in cases.items() if case.startswith(f"E{axis}")]
        return max(static + [row[0] for case, row in cases.items() if case.startswith(f"RS{axis}")])

    return np.array([[greatest(axis, sense) for sense in (1, -1)] for axis in "XY"])
