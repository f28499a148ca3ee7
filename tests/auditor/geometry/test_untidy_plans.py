"""Valid but untidy plans never crash the audit, and whatever stays undecided says why."""

import random

import pytest

from auditor.building import steps
from tests.auditor.geometry.plans import NO_RECTANGLE, Found, with_column
from tests.buildings import ends, grid

MEMBERS = ("columns", "walls", "beams", "slabs")
SECTIONS = (
    {"bx_mm": 300, "by_mm": 2400},
    {"bx_mm": 300, "by_mm": 700, "angle_deg": 37},
    NO_RECTANGLE | {"diameter_mm": 600},
    NO_RECTANGLE | {"outline_mm": "0 0; 2000 0; 2000 300; 300 300; 300 900; 0 900"},
    NO_RECTANGLE | {"outline_mm": "0 0; 3000 0; 3000 400; 900 400; 900 700; 0 700"},
    NO_RECTANGLE | {"outline_mm": "0 0; 800 0; 300 700"},
    {},
)


def untidy(seed):
    chance = random.Random(seed)
    storeys = chance.choice(["Z", "Z 1", "B Z", "B Z 1"])
    building = grid(storeys=storeys, walls=chance.choice(["", "A1-A2 B3-C3", "B1-B2 A2-B2 C2-C3"]))
    building = building.declaring(basement_wall_sides=chance.randint(0, 4) if "B" in storeys else 0)

    def coordinate():
        return chance.choice([0, 5, 10, 0, 5, 10, 2.5, 0.15, 5.25, -1.5, 900, round(chance.uniform(-2, 12), 3)])

    def step():
        return chance.choice([0.002, 0.04, 0.3, 1.5, 2.5, 5, 5, 10]) * chance.choice([1, -1])

    for number in range(chance.randint(2, 14)):
        table, name = chance.choice(MEMBERS), f"X{number}"
        storey = chance.choice(["*", *storeys.split()])
        x, y, dx, dy = coordinate(), coordinate(), step(), step()
        rows = building.tables.get(table)
        if rows and chance.random() < 0.3:
            building = building.without(table, chance.choice(["*", *[next(iter(row.values())) for row in rows[:9]]]))
        elif table == "columns":
            building = with_column(building, name, x, y, storey, **chance.choice(SECTIONS))
        elif table == "slabs":
            kind = chance.choice(["solid", "cantilever", "opening", "ribbed", "flat", None])
            building = building.adding(table, name, storey, kind=kind, **ends(x, y, x + dx, y + dy))
        else:
            dx, dy = chance.choice([(dx, 0), (0, dy), (dx, 0), (0, dy), (dx, dy)])
            wall = {"group": chance.choice([None, "U"]), "kind": "basement" if storey == "B" else None}
            cells = wall if table == "walls" else {"drop_mm": chance.choice([0, 0, 0, 1500])}
            building = building.adding(table, name, storey, **ends(x, y, x + dx, y + dy), **cells)
    return building


def only(building, *tables):
    for table in (table for table in MEMBERS if table not in tables and building.tables.get(table)):
        building = building.without(table)
    return building


def audited(building):
    result = building.audit()
    findings = result.findings
    assert findings.id.is_unique
    for language in ("tr", "en"):
        reasons = result.working(language).reason
        assert all(reasons[findings.status.isin(("missing_data", "manual", "not_applicable"))])
        result.sheet(language)
    return result


@pytest.mark.parametrize("seed", range(12))
def test_an_untidy_plan(seed):
    building = untidy(seed)
    audited(building)
    for storey in range(len(building.tables["storeys"])):
        found = Found(building, storey)
        if found.floor and any(vertical.kind != "basement" for vertical in found.verticals.values()):
            assert sum(found.shares.values()) == pytest.approx(found.floor.net.area)
    assert all(0 <= span.clear < float("inf") for span in found[steps.SPANS])


@pytest.mark.parametrize(
    "building",
    [
        only(grid()),
        with_column(only(grid(storeys="Z")), "S", 0, 0),
        only(grid(walls="A1-A2 B3-C3"), "walls"),
        only(grid(), "beams"),
        only(grid(), "slabs"),
        grid().changing("slabs", kind="opening"),
    ],
    ids=["no members", "a lone column", "only walls", "only beams", "only slabs", "only openings"],
)
def test_a_fragment_of_a_building_never_passes(building):
    result = audited(building)
    assert result.verdict != "pass"
    assert "missing_data" in set(result.findings.status)
