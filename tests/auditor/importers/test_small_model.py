"""Expected values are worked out, apart from the importer, from the model in st4_text.py."""

import pytest

from auditor.submission.contract import TABLES
from auditor.submission.validate import validate
from tests.auditor.importers.st4_text import (
    SIDES,
    building,
    ends,
    import_text,
    model_text,
    named,
    notes,
    panel,
    points,
    rows,
)

SLAB = "201,15,.5,.2,0,0,0,0,1001,1002,2001,2002"
BEAMS = [f"{201 + index},30,60,45,{side}" for index, side in enumerate(SIDES)]


@pytest.fixture
def imported(tmp_path):
    return lambda **sections: import_text(tmp_path, model_text(**sections))


def test_the_building_holds_what_the_model_states_and_nothing_else(imported):
    assert {field: value for field, value in building(imported()).items() if value is not None} == {
        "name": "IŞIKLI ÇARŞI",
        "sds_dd3": 0.3,
        "sd1_dd3": 0.1,
        "method": "general",
        "system": "frame",
        "ductility": "high",
        "construction": "cast_in_place",
        "use_class": 2,
        "sds": 0.9,
        "sd1": 0.3,
        "ss": 0.75,
        "s1": 0.2,
        "soil_class": "ZC",
        "concrete": "C30",
        "steel": "S420",
        "basement_wall_sides": 4,
        "base_storey": "Z",
        "top_storey": "Z",
    }


def test_another_code_gives_no_seismic_values(tmp_path):
    raw = import_text(tmp_path, model_text().replace("TBDY2018 FORMULU", "TDY2007"))
    assert [building(raw)[field] for field in ("sds", "ss", "soil_class", "use_class", "ductility")] == [None] * 5
    assert "TBDY 2018 spectrum" in notes(raw)


def test_tables_follow_the_contract_and_point_to_the_models_lines(imported):
    raw, lines = imported(), model_text().splitlines()
    validate(raw)
    for name in ("storeys", "axes", "columns", "walls", "beams", "slabs"):
        assert raw.tables[name].header == TABLES[name].names
    beams = raw.tables["beams"]
    assert (beams.file, beams.sheet) == ("small.ST4", "Beams Data")
    assert [lines[number - 1][:3] for number in beams.row_numbers] == ["201", "202", "203", "204"]


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("BODRUM\nB-", "ZEMİN\nZ-", [("B", -1), ("Z", 0)]),
        ("2. Bodrum\n2B", "1. Bodrum\n1B", [("2B", -2), ("1B", -1)]),
        ("Zemin kat\n1", "Normal\n2", [("1", 0), ("2", 1)]),
        ("\n", "\n", [("1", -1), ("2", 0)]),  # only the base of H_N, at 3 m, tells
    ],
)
def test_storey_names_and_levels(tmp_path, first, second, expected):
    raw = import_text(tmp_path, model_text().replace("BODRUM\nB-", first).replace("ZEMİN\nZ-", second))
    assert [(row["storey"], row["level"]) for row in rows(raw, "storeys")] == expected


def test_a_storeys_weight_counts_each_joint_once(imported):
    storey = named(imported(), "storeys")["Z"]
    clear_beams = 2 * 5.6 + 2 * 3.6
    beams = clear_beams * (0.3 * 0.6 - 0.15 * 0.15)  # half of each beam's width lies under the slab
    columns = 4 * (0.4 * 0.4 * 3.5 - 0.2 * 0.2 * 0.15)
    assert storey["g_kpa"] == pytest.approx((24 * 5 + 25 * (beams + columns) + clear_beams * 10) / 24, abs=1e-3)
    assert (storey["height_m"], storey["q_kpa"]) == (3.5, 2)


def test_partitions_and_strips_add_to_the_storey_only(imported):
    plain = imported()
    loaded = imported(Walls=["2,0,60,19,10250,2001,1001,1002,0"], Slabs_Data=["201,20,15,30,1001,2001,2002,0"])
    added = named(loaded, "storeys")["Z"]["g_kpa"] - named(plain, "storeys")["Z"]["g_kpa"]
    assert added == pytest.approx((6 * 5.6 + 3 * 3.6) / 24, abs=2e-3)
    assert (rows(loaded, "slabs"), rows(loaded, "beams")) == (rows(plain, "slabs"), rows(plain, "beams"))


def test_light_concrete_is_raised_to_25_kn_m3(tmp_path):
    raw = import_text(tmp_path, model_text().replace("318000,2.5", "318000,2.3"))
    assert named(raw, "slabs")["DZ-01"]["g_kpa"] == pytest.approx(5 + 0.15 * 2)


def test_a_storey_without_slabs_has_no_load_per_area(imported):
    raw = imported(Floors_Data=[SLAB, SLAB.replace("201", "7", 1)])
    assert named(raw, "storeys")["B"]["g_kpa"] is None
    assert "Storey B has almost no slab" in notes(raw)
    assert "plinth level were skipped: DS-07" in notes(raw)


@pytest.mark.parametrize(
    ("position", "expected"),
    [
        ("0,0", (0, 0, 0)),
        ("-1,-1", (0.15, -0.3, 0)),
        ("1,1", (-0.15, 0.3, 0)),
        ("-50,200", (0.1, 0.1, 0)),
        ("-1,-1,0,90", (0.3, 0.15, 90)),
    ],
)
def test_column_offsets_and_angle(imported, position, expected):
    raw = imported(Column_axis_data=[f"1,1001,2001,{position}"], Columns_Data=["201,30,60"])
    (column,) = rows(raw, "columns")
    assert (column["x_m"], column["y_m"], column["angle_deg"]) == expected
    assert (column["bx_mm"], column["by_mm"]) == (300, 600)


def test_round_columns_and_the_limit_between_column_and_wall(imported):
    raw = imported(Columns_Data=["201,50,0", "202,25,149", "203,25,150"], Beams_Data=[])
    assert [(row["diameter_mm"], row["by_mm"]) for row in rows(raw, "columns")] == [(500, None), (None, 1490)]
    (wall,) = rows(raw, "walls")
    assert (wall["wall"], ends(wall), wall["thickness_mm"]) == ("SZ-03", (0, -4.75, 0, -3.25), 250)
    assert (wall["kind"], wall["group"], building(raw)["system"]) == ("structural", None, "wall")


def test_a_polygonal_wall_is_a_group_of_legs_and_a_stocky_polygon_a_column(imported):
    def ell(size, number):
        return [f"{x},{y},{number}" for x, y in [(0, 0), (size, 0), (size, 20), (20, 20), (20, 60), (0, 60)]]

    raw = imported(Columns_Data=[], Polygon_columns=["201,7", "204,8"], Polygon_section=ell(200, 7) + ell(60, 8))
    legs = {name: (ends(row), row["group"]) for name, row in named(raw, "walls").items() if row["storey"] == "Z"}
    assert legs == {"SZ-01/1": ((0.1, -0.6, 0.1, 0), "SZ-01"), "SZ-01/2": ((0, -0.1, 2, -0.1), "SZ-01")}
    (column,) = rows(raw, "columns")
    assert (column["x_m"], column["y_m"]) == (6.22, -4.22)
    assert points(column["outline_mm"]) == [(-220, 220), (380, 220), (380, 20), (-20, 20), (-20, -380), (-220, -380)]
    validate(raw)


def test_a_beam_runs_on_its_own_centre_line_from_a_columns_middle_to_a_walls_end(imported):
    raw = imported(
        Column_axis_data=["1,1001,2001,-1,-1", "1,1002,2001,1,-1"],
        Columns_Data=["201,50,40", "202,180,30"],
        Beams_Data=["201,30,60,145,2001,1001,1002,-1,0,0,0,-40,-40"],
    )
    (beam,) = rows(raw, "beams")
    assert ends(beam) == (0.25, -0.15, 4.2, -0.15)
    assert (beam["b_mm"], beam["h_mm"], beam["drop_mm"], beam["wall_load_kn_m"]) == (300, 600, 400, 10)


def test_namesakes_are_numbered_by_position_and_meet_on_the_beam_between_them(imported):
    spans = ["201,30,60,45,2001,1003,1002", "201,30,60,45,2001,1001,1003", "202,20,60,30,1003,2001,2002,-1"]
    beams = named(imported(axis_counts="3,2", Axis_data=["0,0", "0,6", "0,2", "0,0", "0,4"], Beams_Data=spans), "beams")
    assert {name: ends(row) for name, row in beams.items()} == {
        "KZ-01/1": (0, 0, 2.1, 0),
        "KZ-01/2": (2.1, 0, 6, 0),
        "KZ-02": (2.1, 0, 2.1, -4),
    }
    assert {row["wall_load_kn_m"] for row in beams.values()} == {0}


def test_a_sloping_axis_is_mirrored_with_the_plan(imported):
    raw = imported(Axis_data=["0,0", ".25,6", "0,0", "0,4"])
    axis, column = named(raw, "axes")["2X"], named(raw, "columns")["SZ-04"]
    assert (axis["x_m"], axis["slope"], column["x_m"], column["y_m"]) == (6, -0.25, 7, -4)
    assert points(named(raw, "slabs")["DZ-01"]["outline_m"]) == [(0, -4), (7, -4), (6, 0), (0, 0)]
    validate(raw)


@pytest.mark.parametrize(
    ("slab", "beams", "kind"),
    [
        (SLAB, BEAMS, "solid"),
        (SLAB, [], "flat"),
        ("201,15,.5,.2,0,0,0,0,1002,1003,2001,2002", BEAMS, "cantilever"),
        ("201,32,.5,.2,1,10,40,7,1001,1002,2001,2002", BEAMS, "ribbed"),
        ("201,15,.5,.2,1,0,0,0,1001,1002,2001,2002" + ",0" * 12 + ",1", BEAMS, "opening"),
    ],
)
def test_slab_kinds(imported, slab, beams, kind):
    axes = ["0,0", "0,6", "0,7.5", "0,0", "0,4"]
    raw = imported(axis_counts="3,2", Axis_data=axes, Floors_Data=[slab], Beams_Data=beams)
    assert named(raw, "slabs")["DZ-01"]["kind"] == kind


@pytest.mark.parametrize("count", range(5))
def test_basement_sides_are_counted(imported, count):
    raw = imported(Beams_Data=[panel(101 + index, side) for index, side in enumerate(SIDES[:count])])
    assert building(raw)["basement_wall_sides"] == count


def test_only_full_height_perimeter_panels_of_a_basement_are_basement_walls(imported):
    panels = [panel(101, SIDES[0]), panel(102, "1003,2001,2002"), panel(103, SIDES[1], 100), panel(201, SIDES[0], 350)]
    raw = imported(axis_counts="3,2", Axis_data=["0,0", "0,6", "0,3", "0,0", "0,4"], Beams_Data=panels)
    kinds = {name: row["kind"] for name, row in named(raw, "walls").items()}
    assert kinds == {"PB-01": "basement", "PB-02": "structural", "PZ-01": "structural"}
    assert building(raw)["basement_wall_sides"] == 1
    assert "only weighed: PB-03" in notes(raw)


def test_what_is_not_read_is_said(tmp_path):
    text = model_text(Windows=["101,1,1,1,1"]).replace("14.1", "15.0").replace("/Symmetri/\n0", "/Symmetri/\n1")
    said = notes(import_text(tmp_path, text))
    assert all(words in said for words in ("STA4CAD 15.0", "wall openings", "symmetry"))
