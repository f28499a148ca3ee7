"""Leaving data out hides no violation."""

from functools import cache, partial
from itertools import chain

import pandas as pd
import pytest

import auditor
from auditor.submission.contract import TABLES
from tests.buildings import Building, ends, grid


def spoiled(building):
    """With a mistake in nearly every column."""
    return (
        building.declaring(ductility="limited", construction="precast", use_class=2, occupancy="other", sds=2.5)
        .declaring(concrete="C20", steel="B500C", foundation="pad", infill_joints="rigid", coupled_walls="yes")
        .declaring(anchorage_dia=30, lap_dia=30, hook_dia=12, snow_kpa=5, basement_wall_sides=2)
        .adding("walls", "S", "B", kind="basement", thickness_mm=180, **ends(0, -2, 14, -2))
        .adding("slabs", "BL", "Z 1", kind="cantilever", thickness_mm=120, **ends(-2.5, 0, 0, 5))
        .changing("storeys", height_m=6, g_kpa=16, q_kpa=5, infill_x_m2=20, infill_y_m2=20)
        .changing("storeys", "Z", g_kpa=4, infill_x_m2=0, infill_y_m2=0)
        .changing("columns", bx_mm=280, by_mm=600, bars="8Ø14", bars_x=2, bars_y=4, ties="Ø8/250", legs_x=2, legs_y=2)
        .changing("columns", "B2", "1", by_mm=500)
        .changing("beams", b_mm=250, h_mm=450, stirrups="Ø8/250", wall_load_kn_m=15)
        .changing("beams", **{f"{face}_{at}": "2Ø12" for face in ("top", "bottom") for at in ("1", "mid", "2")})
        .changing("slabs", "DA1", kind="ribbed", thickness_mm=300, topping_mm=50, rib_direction="x")
    )


XS, YS = (0, 5, 11, 14), (0, 5, 13)
WEAK_WALLS = {"thickness_mm": 200, "boundary_mm": 400, "boundary_bars": "4Ø12", "web_horizontal": "Ø8/300"}
BUILDINGS = {
    "frame": spoiled(grid(XS, YS, "B Z 1")),
    "walled": spoiled(
        grid(XS, YS, "B Z 1", "A2-A3 B4-C4 C3-C4")
        .changing("walls", **WEAK_WALLS)
        .changing("walls", "B4-C4 C3-C4", group="L")
    ),
}


@cache
def violations(name):
    findings = BUILDINGS[name].audit().findings
    return findings[findings["status"] == "fail"]


# A member cannot be placed without these, and a wall without a group stands alone by the contract.
DEFINING = {"x_m", "y_m", "x1_m", "y1_m", "x2_m", "y2_m", "bx_mm", "by_mm", "group"}


def empty_columns(building, tables):
    for table in tables:
        rows = [building.fields] if table == "building" else building.tables.get(table, ())
        filled = {key for row in rows for key in row} - DEFINING
        for name in (column.name for column in TABLES[table].columns if column.name in filled and not column.required):
            edit = building.declaring if table == "building" else partial(building.changing, table)
            yield f"{table}.{name}", edit(**{name: None})


def absent_tables(building):
    for table in sorted(building.tables.keys() - {"storeys"}):
        yield table, building.without(table)


def bare_storeys(building):
    for storey in ("Z", "1"):
        for tables in (["columns", "walls"], ["beams"], ["slabs"]):
            rows = {table: [row for row in building.tables[table] if row["storey"] != storey] for table in tables}
            yield f"{tables[0]}-of-{storey}", Building(building.fields, building.tables | rows)


def omissions():
    frame, walled = BUILDINGS["frame"], BUILDINGS["walled"]
    for name, edits in (
        ("frame", chain(empty_columns(frame, ["building", "storeys"]), absent_tables(frame))),
        ("walled", chain(empty_columns(walled, TABLES), absent_tables(walled), bare_storeys(walled))),
    ):
        yield from (pytest.param(name, building, id=f"{name}-{omitted}") for omitted, building in edits)


@pytest.mark.parametrize(("name", "building"), list(omissions()))
def test_no_violation_becomes_a_pass_or_vanishes(name, building):
    result = building.audit()
    before, after = violations(name), result.findings
    assert list(after.loc[(after["status"] == "pass") & after["id"].isin(before["id"]), "id"]) == []
    assert set(before["rule"]) <= set(after.loc[~after["status"].isin(("pass", "not_applicable")), "rule"])
    assert all(result.working("tr").loc[after["status"] == "missing_data", "reason"])


@pytest.mark.parametrize("table", ["axes", "columns", "walls", "beams", "slabs"])
def test_a_table_of_headers_alone_is_an_absent_one(table):
    frames = BUILDINGS["walled"].frames()
    headed = auditor.audit(frames | {table: frames[table].iloc[:0]}).findings
    pd.testing.assert_frame_equal(headed, BUILDINGS["walled"].without(table).audit().findings)
