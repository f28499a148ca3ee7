"""What holds for the forces of every building on a grid."""

from itertools import accumulate

import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.buildings import Building, ends, grid
from tests.rules.tbdy2018.chapter_17.worked_forces import ROUND, Sheet, with_basement

FORCES = ("17.5", "17.6", "17.7", "17.8", "17.9")
QUICK = settings(max_examples=15, deadline=None, derandomize=True, database=None)
_AXES = st.lists(st.sampled_from((3, 3.6, 4.25, 5, 6.5)), min_size=2, max_size=3).map(
    lambda spans: (0, *accumulate(spans))
)


@st.composite
def buildings(draw):
    xs, ys = draw(_AXES), draw(_AXES)
    storeys = draw(st.sampled_from(("Z", "Z 1", "Z 1 2", "B Z 1")))
    bays = sorted({row["beam"] for row in grid(xs, ys).tables["beams"]})
    walls = draw(
        st.sampled_from((0, 2, 3, 4)).flatmap(
            lambda n: st.lists(st.sampled_from(bays), min_size=n, max_size=n, unique=True)
        )
    )
    building = grid(xs, ys, storeys, " ".join(walls)).declaring(sds=draw(st.floats(0.2, 1.5)), snow_kpa=1)
    building = building.changing("storeys", "Z", height_m=3.5, g_kpa=draw(st.floats(8, 14)))
    building = building.changing("columns", bx_mm=draw(st.sampled_from((400, 700))), bars_x=5, bars_y=3, legs_y=3)
    building = building.changing("beams", top_1="6Ø16", bottom_2="4Ø16", wall_load_kn_m=draw(st.floats(0, 10)))
    if walls:
        building = building.changing("walls", group="G")
    if draw(st.booleans()):
        building = building.adding("beams", "T", **ends(1.2, 0, 1.2, ys[1]))
    if draw(st.booleans()):
        building = building.adding("beams", "K", **ends(xs[-1], ys[1], xs[-1] + 1.4, ys[1]))
        building = building.adding("slabs", "DK", kind="cantilever", **ends(0, -1.2, xs[1], 0))
    if draw(st.booleans()):
        building = building.changing("slabs", "DB2", kind="ribbed", rib_direction=draw(st.sampled_from("xy")))
    return building


def _sums(sheet, symbol, *keys):
    return sheet.rows(symbol).groupby(["storey", *keys])["value"].sum()


@QUICK
@given(buildings())
def test_the_parts_add_up(building):
    sheet = Sheet(building, "17.5")
    assert _sums(sheet, "F_i").sum() == pytest.approx(sheet.rows("V_t")["value"].item())

    slabs = pd.DataFrame(building.tables["slabs"])
    floors = ((slabs["x2_m"] - slabs["x1_m"]) * (slabs["y2_m"] - slabs["y1_m"])).groupby(slabs["storey"]).sum()
    assert _sums(sheet, "A_0").to_dict() == pytest.approx(floors.to_dict())

    storeys, walls = _sums(sheet, "V_i"), _sums(sheet, "V_wall", "direction")
    columns = _sums(sheet, "V_col", "direction")
    assert len(columns) == 2 * len(storeys)
    for (storey, direction), shear in columns.items():
        has_walls = (storey, direction) in set(
            map(tuple, sheet.rows("ΣV_col", equation="17.28")[["storey", "direction"]].to_numpy())
        )
        assert has_walls == any(
            row[f"{direction}1_m"] != row[f"{direction}2_m"] for row in building.tables.get("walls", ())
        )
        assert shear == pytest.approx(storeys[storey] / (3 if has_walls else 1))
        # A lone wall has no known shear.
        if has_walls and sheet.rows("k", storey=storey)["element"].nunique() > 1:
            assert walls[storey, direction] >= storeys[storey] * (1 - 1e-9)


def _rewritten(building, change, tables=None):
    return Building(
        building.fields,
        {
            name: [change(row) for row in rows] if name in (tables or building.tables) else rows
            for name, rows in building.tables.items()
        },
    )


def _exchanging(*pairs):
    other = {a: b for first, second in pairs for a, b in ((first, second), (second, first))}
    return lambda row: {
        other.get(key, key): other.get(cell, cell) if key == "rib_direction" else cell for key, cell in row.items()
    }


def with_x_and_y_swapped(building):
    names = ("{}", "{}_m", "{}1_m", "{}2_m", "b{}_mm", "bars_{}", "legs_{}")
    return _rewritten(building, _exchanging(*((name.format("x"), name.format("y")) for name in names)))


def mirrored(building):
    return _rewritten(building, lambda row: row | {key: 7 - row[key] for key in ("x_m", "x1_m", "x2_m") if key in row})


def end_for_end(building):
    names = ("x{}_m", "y{}_m", "top_{}", "bottom_{}")
    return _rewritten(building, _exchanging(*((name.format(1), name.format(2)) for name in names)), ("beams",))


def _outcome(building):
    findings = building.audit(FORCES).findings
    ordered = findings.fillna({"element": "", "storey": "", "check": ""}).sort_values(
        ["rule", "check", "element", "storey", "status", "utilisation"]
    )
    return list(ordered[["rule", "check", "element", "storey", "status"]].itertuples(index=False)), list(
        ordered["utilisation"]
    )


@settings(QUICK, max_examples=5)
@given(buildings())
def test_findings_do_not_depend_on_how_the_plan_is_drawn(building):
    places, utilisations = _outcome(building)
    for redrawn in (with_x_and_y_swapped, mirrored, end_for_end):
        other_places, other_utilisations = _outcome(redrawn(building))
        assert other_places == places, redrawn.__name__
        assert other_utilisations == pytest.approx(utilisations, rel=1e-5, abs=1e-6, nan_ok=True), redrawn.__name__


def test_every_equation_is_listed_under_its_number():
    squat = with_basement(0).changing("storeys", g_kpa=60).changing("columns", "B2", **ROUND)
    oblong = grid((0, 4, 8), (0, 5, 10)).changing("beams", "A1-A2", top_mid="0")
    listed = {number for building in (squat, oblong) for number in Sheet(building).quantities["equation"].dropna()}
    assert {f"17.{number}" for number in range(9, 53)} <= listed


def test_each_finding_names_what_governs():
    result = with_basement(0).audit(FORCES)
    worked = result.findings[result.findings["status"].isin(("pass", "fail"))]
    # The loads of these are the same in every combination, or are those of one alone.
    by_combination = worked[~worked["rule"].isin(("TBDY-17.5.2.1", "TBDY-17.6.4", "TBDY-17.7.2", "TBDY-17.9.1"))]
    assert by_combination["case"].str.contains("G").all()
    by_end = worked[worked["check"].str.contains("bending|biaxial|support|tension|gravity")]
    assert by_end["location"].str.match("top|bottom|end [12]").all()
    for language in ("tr", "en"):
        working = result.working(language)
        assert all(working.loc[by_combination.index, "case"]) and all(working.loc[by_end.index, "location"])
