import numpy as np
import pytest

from tests.buildings import grid
from tests.forces import with_case, without_case
from tests.rules.cases import Cases, each_of
from tests.rules.ts500.uprights import BAY, LOADED
from tests.values import Values
from ts500 import loads

CASES = [
    Cases("TS500-6.2.6", "other-loads").asked(LOADED).not_applicable(BAY),
    Cases("TS500-6.3.4", "length")
    .met(BAY, value=5, limit=40)
    .at_limit(grid((0, 5), (0, 20, 40), "Z"))
    .asked(grid((0, 20, 41), (0, 5), "Z"), value=41)
    .missing(BAY.without("slabs").without("beams").without("columns")),
]


@each_of(CASES)
def test_case(case):
    case.run()


def adding(building=LOADED, kind=None, **cases):
    for case, axial in cases.items():
        building = with_case(building, "column_forces", case, "G", n_kn=axial, combination=kind)
    return building


NO_QUAKES = without_case(without_case(LOADED, "column_forces", "EX"), "column_forces", "EY")
READY = adding(NO_QUAKES, "seismic", C1=700, C2=400)
ONLY_READY = without_case(without_case(READY, "column_forces", "G"), "column_forces", "Q")


@pytest.mark.parametrize(
    ("building", "greatest", "least"),
    [
        (LOADED, 1.4 * 500 + 1.6 * 100, 0.9 * 500),
        (adding(Q2=150, Q3=-200), 1.4 * 500 + 1.6 * 150, 500 - 1.3 * 200),
        (adding(S=20), 1.4 * 500 + 1.6 * 120, 0.9 * 500),
        (adding(H=50), 1.4 * 500 + 1.6 * 100 + 1.6 * 50, 0.9 * 500),
        (adding(H=-50), 1.4 * 500 + 1.6 * 100, 0.9 * 500 - 1.6 * 50),
        (adding(WX=100, WY=-300), 500 + 1.3 * 100 + 1.3 * 300, 0.9 * 500 - 1.3 * 300),
        (adding(T=-300), 500 + 1.2 * 100 + 1.2 * 300, 500 + 1.2 * 100 - 1.2 * 300),
        (adding(kind="gravity", D1=900), 900, 0.9 * 500),
        (READY, 1.4 * 500 + 1.6 * 100, 0.9 * 500),
        (adding(READY, "gravity", D1=800, D2=600), 800, 600),
        (ONLY_READY, np.nan, np.nan),
        (without_case(adding(WX=100), "column_forces", "WX", "A1"), np.nan, np.nan),
    ],
)
def test_the_combinations_without_earthquake(building, greatest, least):
    values = Values(building)
    found = [values.of(force, "A1")[0, 0] for force in (loads.greatest_axial, loads.least_axial)]
    assert found == pytest.approx([greatest, least], nan_ok=True)


def test_the_seismic_ones_are_those_of_tbdy():
    values, vertical = Values(LOADED), 0.3 * 2 / 3 * 0.4 * 500
    found = [values.of(force, "A1")[0, 1] for force in (loads.greatest_axial, loads.least_axial)]
    assert found == pytest.approx([500 + 100 + vertical, 0.9 * 500 - vertical])


@pytest.mark.parametrize(("building", "status"), [(READY, "pass"), (ONLY_READY, "missing_data")])
def test_dead_and_live_cases_serve_beside_ready_seismic_combinations(building, status):
    findings = building.audit("TS500-7.1").findings
    assert set(findings["status"][findings["check"] == "column"]) == {status}


def test_the_least_axial_force_of_the_simplified_method_is_that_of_the_lightened_dead_load():
    assert Values(BAY).of(loads.least_axial, "A1") == pytest.approx(0.9 * 10 * 2.5 * 2.5)
