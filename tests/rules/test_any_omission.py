"""Whatever one cell is emptied or one table dropped, no violation becomes a pass."""

from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.submission.problems import InputError
from tests.buildings import Building, ends, grid
from tests.forces import analysed, loading, with_case

# The manual says what an empty cell of these stands for, so emptying one describes another building.
WITH_DEFAULTS = {
    *(f"{table}.{field}" for table in ("columns", "walls", "beams", "slabs") for field in ("concrete", "cover_mm")),
    *("slabs.q_kpa", "slabs.use", "storeys.use", "slabs.drop_mm", "beams.d_mm"),
    *("building.partitions", "building.construction_joints"),
}
_FEW_BARS = {f"{face}_{place}": "2Ø10" for face in ("top", "bottom") for place in ("1", "mid", "2")}
_RIBS = {"rib_width_mm": 80, "rib_gap_mm": 800, "rib_bars": "1Ø8", "rib_stirrups": "Ø6/400", "cross_ribs": 0}
_THIN = {"thickness_mm": 70, "bars_x": "Ø6/450", "bars_y": "Ø6/450", "cover_mm": 10, "q_kpa": 1}
_PAD = {"kind": "pad", "thickness_mm": 200, "depth_m": 1, "bars_x": "Ø8/300", "bars_y": "Ø8/300", "cover_mm": 30}
_STRIP = {"kind": "strip", "b_mm": 300, "h_mm": 350, "base_mm": 800, "flange_mm": 150, "flange_bars": "Ø6/300"}
_STRIP |= {"top": "2Ø10", "bottom": "6Ø16", "stirrups": "Ø6/300", "legs": 2, "cover_mm": 30}

FAILING = (
    grid((0, 5, 7), (0, 5, 11), "Z 1", walls="C1-C2")
    .declaring(concrete="C20", anchorage_dia=20, lap_dia=20, hook_dia=12, foundation="pad", sway="free", snow_kpa=3)
    .declaring(allowable_kpa=60, bearing_kpa=90, partitions="sensitive", construction_joints="smooth")
    .changing("storeys", height_m=5, use="library")
    .changing("columns", bx_mm=240, by_mm=500, bars="4Ø12", bars_x=2, bars_y=2, ties="Ø6/300", legs_x=2, legs_y=2)
    .changing("columns", "B2", bars="20Ø32", bars_x=4, bars_y=8, cover_mm=15)
    .changing("walls", thickness_mm=140, boundary_bars="4Ø8", web_vertical="Ø6/400", web_horizontal="Ø6/400")
    .changing("beams", b_mm=180, h_mm=280, stirrups="Ø6/300", wall_load_kn_m=20, torsion="equilibrium", **_FEW_BARS)
    .changing("beams", "A1-A2", h_mm=700, top_1="14Ø26", bottom_mid="14Ø26", web_bars="2Ø8")
    .changing("slabs", **_THIN, bent_x="Ø6/900", top_west="0", top_south="Ø6/900")
    .changing("slabs", "DB1", kind="ribbed", thickness_mm=150, topping_mm=40, rib_direction="x", **_RIBS)
    .changing("slabs", "DA1 DA2 DB2", "1", kind="flat")
    .without("beams", "A2-A3 A3-B3", "1")
    .adding("slabs", "BL", kind="cantilever", **_THIN, **ends(-2, 0, 0, 5))
    .adding("footings", "T1", **_PAD, **ends(-0.3, -1.2, 0.3, 1.2))
    .adding("footings", "T2", **_PAD, **ends(3.5, 3.5, 6.5, 6.5))
    .adding("foundation_beams", "TK", **_STRIP, m_bottom_knm=400, m_top_knm=400, v_kn=900, **ends(7, 0, 7, 11))
)
_ANALYSED = loading(analysed(FAILING).changing("beam_forces", t_knm=15), "column_forces", "G", n_kn=900)
BUILDINGS = {"simplified": FAILING, "general": with_case(_ANALYSED, "column_forces", "WX", "EX", 2)}


@cache
def violations(method):
    return BUILDINGS[method].audit().findings.query("status == 'fail'")


def omissions(building):
    """Every column is as likely as any other, however many rows its table has."""

    def emptied(table, key, index):
        rows = [row | {key: None} if at == index else row for at, row in enumerate(building.tables[table])]
        return Building(building.fields, building.tables | {table: rows})

    fields = [key for key in building.fields if f"building.{key}" not in WITH_DEFAULTS]
    cells = {}
    for table, rows in building.tables.items():
        for index, row in enumerate(rows):
            for key in (key for key in row if f"{table}.{key}" not in WITH_DEFAULTS):
                cells.setdefault((table, key), []).append(index)
    return {
        **{("building", key): ([0], lambda _, key=key: building.declaring(**{key: None})) for key in fields},
        **{(table, None): ([0], lambda _, table=table: building.without(table)) for table in building.tables},
        **{place: (rows, lambda index, place=place: emptied(*place, index)) for place, rows in cells.items()},
    }


OMISSIONS = {method: omissions(building) for method, building in BUILDINGS.items()}


def assert_no_violation_passes(method, place, row):
    try:
        after = OMISSIONS[method][place][1](row).audit().findings
    except InputError:
        return  # A required cell: there is no verdict at all.
    assert list(after.loc[(after["status"] == "pass") & after["id"].isin(violations(method)["id"]), "id"]) == []


def test_the_building_fails_in_every_chapter():
    chapters = {rule.partition(".")[0] for rule in violations("general")["rule"]}
    assert chapters >= {"TBDY-7", "TS498-15", *(f"TS500-{number}" for number in range(7, 14))}


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.sampled_from(sorted(BUILDINGS)), st.data())
def test_no_omission_turns_a_violation_into_a_pass(method, data):
    place = data.draw(st.sampled_from(list(OMISSIONS[method])))
    assert_no_violation_passes(method, place, data.draw(st.sampled_from(OMISSIONS[method][place][0])))
