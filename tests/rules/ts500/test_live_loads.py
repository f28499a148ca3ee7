"""TS 498."""

import pytest
from pytest import approx

from auditor.submission.common_columns import FLOOR_USES
from tests.buildings import ends, grid
from tests.rules.cases import Cases, each_of

UNDECLARED = grid(xs=(0, 5), ys=(0, 5), storeys="Z")
HOME = UNDECLARED.changing("storeys", use="dwelling")
OWN_USE = HOME.changing("slabs", use="dwelling_stair", q_kpa=3.5)
LEAST = {
    **{"attic": 1.5, "dwelling": 2, "office": 2, "ward": 2, "terrace": 2, "roof": 2},
    **dict.fromkeys(("dwelling_stair", "classroom", "dormitory", "clinic", "roof_garden"), 3.5),
    **dict.fromkeys(("corridor", "public_stair", "balcony", "shop", "assembly", "library", "workshop", "garage"), 5),
    "stand": 7.5,
}


def with_balcony(reach, q_kpa):
    return HOME.adding("slabs", "BD", kind="cantilever", use="balcony", q_kpa=q_kpa, **ends(5, 0, 5 + reach, 5))


CASES = [
    Cases("TS498-15.1", "storey")
    .met(HOME.changing("storeys", use="attic"), value=2, limit=1.5)
    .at_limit(HOME, limit=2)
    .violated(HOME.changing("storeys", use="classroom"), value=2, limit=3.5)
    .missing(HOME.changing("storeys", q_kpa=None), lacks="storeys.q_kpa")
    .not_applicable(HOME.changing("storeys", use="service_roof")),
    Cases("TS498-15.1", "slab")
    .met(HOME.changing("slabs", q_kpa=3.5), value=3.5, limit=2)
    .at_limit(OWN_USE, limit=3.5)
    .violated(HOME.changing("slabs", q_kpa=1.5), value=1.5, limit=2)
    .violated(UNDECLARED.changing("slabs", use="corridor"), value=2, limit=5)
    .missing(UNDECLARED.changing("slabs", use="corridor").changing("storeys", q_kpa=None), lacks="storeys.q_kpa")
    .spares(UNDECLARED.changing("slabs", q_kpa=1), element="DA1")
    .not_applicable(HOME.changing("slabs", use="service_roof")),
    Cases("TS498-15.1", "large-balcony")
    .asked(with_balcony(2.4, 5.69), element="BD")
    .asked(with_balcony(10.1 / 5, 5), element="BD")
    # Too little load on a small balcony is a violation under "slab".
    .spares(with_balcony(1, 2), element="BD"),
    Cases("TS498-15.1", "uses").asked(UNDECLARED).not_applicable(HOME),
    Cases("TS498-15.1", "other-uses").asked(HOME).not_applicable(OWN_USE).not_applicable(UNDECLARED),
]


@each_of(CASES)
def test_case(case):
    case.run()


def statuses(building, check):
    return set(building.audit("TS498-15.1").findings.query("check == @check")["status"])


def test_the_least_load_of_every_use():
    assert {*LEAST, "service_roof"} == set(FLOOR_USES.split())
    building = grid(xs=(0, 5), ys=(0, 5), storeys=" ".join(LEAST))
    for use in LEAST:
        building = building.changing("storeys", use, use=use)
    found = building.audit("TS498-15.1").findings.query("check == 'storey'")
    assert dict(zip(found["storey"], found["limit"], strict=True)) == LEAST


@pytest.mark.parametrize(("reach", "q_kpa"), [(2, 5), (2.4, 5 + 0.35 * (2.4 * 5 - 10))])
def test_a_balcony_of_ten_square_metres_or_with_the_greater_load_is_not_asked_about(reach, q_kpa):
    assert "manual" not in statuses(with_balcony(reach, q_kpa), "large-balcony")


def test_a_floor_with_too_little_load_is_not_failed_again_for_each_slab():
    assert "fail" not in statuses(HOME.changing("storeys", use="classroom"), "slab")


def test_nothing_passes_or_is_missing_where_no_use_is_given():
    assert set(UNDECLARED.audit("TS498-15.1").findings["status"]) == {"manual", "not_applicable"}


@pytest.mark.parametrize(
    ("occupancy", "factors"),
    [
        ("residential", (1, 1, 1, 0.95, 0.88, 0.80, 0.71, 0.65, 0.60, 0.60)),
        ("workplace", (1, 1, 1, 0.98, 0.94, 0.90, 0.86, 0.83, 0.80, 0.80)),
        ("other", (1,) * 10),
    ],
)
def test_the_reduction_by_the_floors_carried(occupancy, factors):
    tower = grid(xs=(0, 5), ys=(0, 5), storeys="Z 1 2 3 4 5 6 7 8 9").declaring(occupancy=occupancy)
    found = tower.audit("TS498-16").quantities.query("symbol == 'β' and element == 'A1'")
    assert list(found["value"])[::-1] == approx(factors)
