"""The example with a designer's forces."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import auditor
from tests import plane_frames

FOLDER = Path(__file__).resolve().parents[1] / "data" / "frame-general"
AREA = 9.5 * 9


def table(name):
    return pd.read_csv(FOLDER / f"{name}.csv")


def test_it_passes_with_nothing_missing():
    result = auditor.audit(FOLDER)
    assert result.findings.query("status in ('fail', 'missing_data')").id.tolist() == []
    assert result.verdict == "pass"


def test_without_its_forces_only_those_tables_are_missing():
    tables = {path.stem: table(path.stem) for path in FOLDER.glob("*.csv") if "forces" not in path.stem}
    result = auditor.audit(tables)
    missing = result.findings.query("status == 'missing_data'")["missing"]
    assert set(missing.str.split(", ").explode()) == {"column_forces", "beam_forces"}
    assert result.verdict == "incomplete"


def test_the_ground_storey_carries_the_loads():
    sums = table("column_forces").query("storey == 'Z'").groupby("case")[["n_kn", "vx_kn", "vy_kn"]].sum()
    dead, live, snow = (11 + 8.5) * AREA, (2 + 1.5) * AREA, 0.75 * AREA
    # S_DS = 0.65 × 1.24 on soil ZC
    shear = 0.806 * (dead + 0.3 * live + 0.3 * snow) / 6
    loads = {"G": [dead, 0, 0], "Q": [live, 0, 0], "S": [snow, 0, 0], "EX": [0, shear, 0], "EY": [0, 0, shear]}
    assert len(sums) == 7
    for case, found in sums.iterrows():
        assert list(found) == pytest.approx(loads[case.rstrip("+-")], abs=0.05)


def test_the_moments_balance_at_a_corner_joint():
    columns = table("column_forces").query("member == 'S1'").set_index(["storey", "case"])
    beams = table("beam_forces").query("storey == 'Z'").set_index(["beam", "case"])
    for axis, beam in (("x", "K1"), ("y", "K7")):
        passed = columns.loc["1", f"m{axis}_bottom_knm"] - columns.loc["Z", f"m{axis}_top_knm"]
        assert dict(passed) == pytest.approx(dict(beams.loc[beam, "m_1_knm"]), abs=0.02)


def test_its_drifts_and_periods_are_those_of_its_frames():
    storeys = table("storeys")
    for case, listed in table("storey_results").groupby("case"):
        axis = case[1].lower()
        forces = storeys[f"force_{axis}_kn"].to_numpy()
        drifts = 1000 * np.diff(plane_frames.displacements(axis, forces, float(f"{case[2]}0.05")), prepend=0)
        assert list(listed.drift_max_mm) == pytest.approx(drifts.max(axis=0), abs=0.001)
        assert list(listed.drift_min_mm) == pytest.approx(drifts.min(axis=0), abs=0.001)
        period = table("analysis").set_index("direction").period_s[axis]
        assert period == pytest.approx(plane_frames.period(axis, storeys.weight_kn, forces), abs=0.001)
