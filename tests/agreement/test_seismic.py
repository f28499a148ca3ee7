"""Our base shears and drifts against those that the STA4CAD reports print."""

import numpy as np
import pytest
from pytest import approx

from tbdy2018.chapter_3.s6_irregularities import torsion
from tbdy2018.chapter_4 import s7_base_shear, s9_drift
from tests.real_projects import KN, PROJECTS, computed, report_of

pytestmark = [pytest.mark.xdist_group("real"), pytest.mark.parametrize("name", PROJECTS)]
# The program divides a drift by the length of its column, and we by the height of the storey.
WITH_LONGER_COLUMNS = {"dual_3st": 1, "dual_8st": 6}


def test_the_equivalent_base_shear(name):
    theirs = [float(next(report_of(name).search(rf"^{axis} Deprem kontrol: \S+ × (\S+)"))[1][1]) for axis in "XY"]
    assert list(computed(name, s7_base_shear.base_shear).ravel() / KN) == approx(theirs, rel=0.005)


@pytest.mark.parametrize(
    ("quantity", "cell", "last_digit"),
    [(torsion, 4, 0.01), (s9_drift.drift_ratio, 6, 1e-5), (s9_drift.stability_index, 7, 1e-5)],
    ids=["torsion", "drift", "second order"],
)
def test_the_ratios_of_each_storey(name, quantity, cell, last_digit):
    ours = computed(name, quantity)
    for direction, axis in enumerate("XY"):
        sides = [
            [float(row.cell(cell).split()[0]) for row in reversed(rows) if row.cell(0).isdigit()]
            for rows in (report_of(name).table(rf"{axis} YÖNÜ \({side}") for side in (r"\+", "-"))
        ]
        for storey, (own, theirs) in enumerate(zip(ours[:, direction], np.max(sides, axis=0), strict=True)):
            if quantity is not torsion and storey == WITH_LONGER_COLUMNS.get(name):
                assert theirs <= own <= 1.5 * theirs
            elif theirs:
                assert own == approx(theirs, rel=0.01, abs=last_digit), storey
