import re

import pytest

from auditor.submission.problems import InputError
from auditor.submission.validate import validate
from tests.auditor.importers.e2k_text import beam, import_text, model_text, panel
from tests.auditor.importers.st4_text import building, ends, notes, rows


@pytest.fixture
def imported(tmp_path):
    def run(*more, **replaced):
        text = model_text(*more)
        for old, new in replaced.values():
            assert old in text
            text = text.replace(old, new)
        raw = import_text(tmp_path, text)
        validate(raw)
        return raw

    return run


def ground(raw, table):
    return [row for row in rows(raw, table) if row["storey"] == "Zemin"]


def test_sizes_come_from_the_section_and_not_from_its_name(imported):
    raw = imported()
    assert [(row["bx_mm"], row["by_mm"]) for row in ground(raw, "columns")] == [(500, 300)] * 4
    assert [(row["b_mm"], row["h_mm"]) for row in ground(raw, "beams")] == [(300, 500)] * 4
    assert [building(raw)[name] for name in ("name", "concrete", "steel")] == ["Çınar Apartmanı", "C30", "S420"]


def test_the_weight_of_a_storey(imported):
    raw = imported('LINELOAD "B1" "Zemin" TYPE "UNIFF" DIR "GRAV" LC "G" FVAL 6')
    slab = 24 * (0.12 * 25 + 1.5)
    columns = 4 * 25 * (0.15 * 3 - 0.25 * 0.15 * 0.12)
    beams = 25 * (2 * 5.5 + 2 * 3.7) * (0.3 * 0.5 - 0.15 * 0.12)
    storey = rows(raw, "storeys")[0]
    assert (storey["g_kn"], storey["q_kn"]) == (pytest.approx(slab + columns + beams + 6 * 5.5, abs=0.06), 48)


def test_a_model_without_loads_is_not_weighed(imported):
    raw = imported(loads=("AREALOAD", "$ AREALOAD"))
    assert {row[name] for table in ("storeys", "slabs") for row in rows(raw, table) for name in ("g_kpa", "q_kpa")} == {
        None
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1254", "utf-16"])
def test_decimal_commas_and_encodings_change_nothing(tmp_path, encoding):
    commas = re.sub(r"( [0-9]+)\.([0-9]+)", r"\1,\2", model_text()).replace("\n", "\r\n")
    assert "D 0,5" in commas
    assert import_text(tmp_path, commas, encoding) == import_text(tmp_path, model_text())


@pytest.mark.parametrize(
    ("units", "strength", "expected"),
    [('"TONF" "M"', 2500, "C25"), ('"KGF" "M"', 2549291, "C25"), ('"LB" "M"', 6200013, "C27.6")],
)
def test_a_strength_in_other_units(imported, units, strength, expected):
    raw = imported(units=('"KN" "M"', units), fc=("FC 30000", f"FC {strength}"), loads=("AREALOAD", "$"))
    assert building(raw)["concrete"] == expected


def test_placeholder_bars_are_never_read(imported):
    assert {(row["bars"], row["ties"], row["cover_mm"]) for row in rows(imported(), "columns")} == {(None, None, None)}


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [('"R-3-3"', ("8Ø16", 3)), ('"R-5-3"', ("12Ø16", None)), ('"R-3-3" CORNERBARAREA 0.000314', ("4Ø20+4Ø16", 3))],
)
def test_the_bars_of_a_section_to_be_checked(imported, pattern, expected):
    column = rows(imported(check=('"DESIGN"', '"CHECK"'), pattern=('"R-3-3"', pattern)), "columns")[0]
    assert (column["bars"], column["bars_x"], column["cover_mm"], column["ties"]) == (*expected, 30, None)


def test_a_later_record_adds_to_an_earlier_one(imported):
    raw = imported('LINEASSIGN "C1" "Zemin" ANG 90')
    assert [(row["column"], row["angle_deg"]) for row in ground(raw, "columns")][:2] == [("C1", 90), ("C2", 0)]
    assert len(rows(raw, "columns")) == 8


def test_a_member_of_another_concrete_keeps_its_own(imported):
    raw = imported(slab=('"Slab" MATERIAL "C30"', '"Slab" MATERIAL "C40"'))
    assert (building(raw)["concrete"], rows(raw, "slabs")[0]["concrete"]) == ("C30", "C40")


def test_steel_is_counted_and_left_out(imported):
    raw = imported(beam("X1", (3, 0), (3, 4), 'SECTION "HEA"'), beam("N1", (2, 0), (2, 4), 'SECTION "NONE"'))
    assert len(ground(raw, "beams")) == 4
    assert "1 member(s) that are not concrete (steel, timber, masonry) were left out and are not audited: X1." in notes(
        raw
    )


def test_a_steel_building_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"no concrete column or wall.*send"):
        import_text(tmp_path, model_text().replace('SECTION "S40x40"\n', 'SECTION "HEA"\n'))


def test_a_column_through_two_storeys_stands_in_both(imported):
    raw = imported('POINT "9" 3 0', 'LINE "C9" COLUMN "9" "9" 2', 'LINEASSIGN "C9" "K1" SECTION "S40x40"')
    assert [row["storey"] for row in rows(raw, "columns") if row["column"] == "C9"] == ["Zemin", "K1"]
    spans = {row["beam"]: ends(row) for row in ground(raw, "beams")}
    assert (spans["B1/1"], spans["B1/2"]) == ((0, 0, 3, 0), (3, 0, 6, 0))


def test_an_inclined_column_is_listed_as_skipped(imported):
    raw = imported('POINT "9" 1 0', 'LINE "C9" BRACE "1" "9" 1', 'LINEASSIGN "C9" "K1" SECTION "S40x40"')
    assert "leaning wall(s) were left out; review them separately: C9." in notes(raw)


def test_the_pieces_of_a_beam_are_one_span_and_cut_the_slab(imported):
    raw = imported(beam("T1", (3, 0), (3, 1)), beam("T2", (3, 3.5), (3, 1)), beam("T3", (3, 3.5), (3, 4)))
    assert [ends(row) for row in ground(raw, "beams") if row["beam"].startswith("T")] == [(3, 0, 3, 4)]
    assert sorted((*ends(row), row["kind"]) for row in ground(raw, "slabs")) == [
        (0, 0, 3, 4, "solid"),
        (3, 0, 6, 4, "solid"),
    ]


def test_meshed_panels_are_one_wall(imported):
    mesh = [panel(f"W{x}{top}", (x, 8), (x + 1, 8), top, top + 1.5) for x in (0, 1, 2) for top in (0, 1.5)]
    (wall,) = rows(imported(*mesh), "walls")
    assert (*ends(wall), wall["thickness_mm"], wall["group"]) == (0, 8, 3, 8, 250, None)


def test_legs_that_meet_are_a_group_from_outer_face_to_outer_face(imported):
    walls = rows(imported(panel("Wa", (0, 8), (3, 8)), panel("Wb", (0, 10), (0, 8))), "walls")
    assert {ends(row) for row in walls} == {(-0.125, 8, 3, 8), (0, 7.875, 0, 10)}
    assert {row["group"] for row in walls} == {"Wa"}


def test_a_door_parts_a_wall_and_its_lintel_is_a_beam(imported):
    raw = imported(panel("W", (0, 8), (6, 8)), panel("O", (2, 8), (3.2, 8), top=0.8, how='OPENING "Yes"'))
    assert sorted(map(ends, rows(raw, "walls"))) == [(0, 8, 2, 8), (3.2, 8, 6, 8)]
    (lintel,) = (row for row in rows(raw, "beams") if row["beam"] == "W")
    assert (*ends(lintel), lintel["b_mm"], lintel["h_mm"], lintel["storey"]) == (2, 8, 3.2, 8, 250, 800, "Zemin")


def test_a_small_hole_is_an_opening_of_one_wall(imported):
    raw = imported(panel("W", (0, 8), (6, 8)), panel("O", (2, 8), (2.8, 8), 1, 1.6, how='OPENING "Yes"'))
    (wall,), (hole,) = rows(raw, "walls"), rows(raw, "wall_openings")
    assert (ends(wall), hole["x_m"], hole["width_mm"], hole["height_mm"]) == ((0, 8, 6, 8), 2.4, 800, 600)


def test_a_parapet_is_no_wall(imported):
    raw = imported(panel("W", (0, 8), (6, 8), top=2))
    assert not rows(raw, "walls")
    assert "part-height wall(s) are not listed as walls: W." in notes(raw)


def test_a_basement_with_walls_all_round(imported):
    corners = [(0, 0), (6, 0), (6, 4), (0, 4)]
    raw = imported(*(panel(f"W{n}", corners[n - 1], corners[n]) for n in range(4)), name=("Zemin", "1. Bodrum"))
    assert [row["level"] for row in rows(raw, "storeys")] == [-1, 0]
    assert ({row["kind"] for row in rows(raw, "walls")}, building(raw)["basement_wall_sides"]) == ({"basement"}, 4)


def test_a_turned_grid(imported):
    first, second = rows(imported(grid=('"CARTESIAN"', '"CARTESIAN" UX 10 UY 0 RZ 90')), "axes")
    assert (first["y_m"], second["x_m"]) == (0, 6)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("D 0.5 B 0.3", "D 0.5x B 0.3", 'row 16: "0.5x": D must be a number'),
        ("D 0.5 B 0.3", "D -0.5 B 0.3", "row 16: .*D must be greater than zero"),
        ('"KN" "M"', '"KN" "YD"', "row 3: Expected a line UNITS"),
        ('POINT "2" 6 0', "", '"2": No POINT has this name'),
        ('POINT "2" 6 0', 'POINT "2" 6 0\nPOINT "2" 7 0', "row 28: .*defined twice"),
        ('POINT "2" 6 0', 'POINT "2 6 0', "row 27: .*quotation mark"),
        ("END\n$ END OF MODEL FILE", "", "cut short"),
        ("ETABS", "SAFE", "Not an ETABS text model"),
    ],
)
def test_a_fault_is_named_with_its_line(tmp_path, old, new, expected):
    with pytest.raises(InputError, match=expected):
        import_text(tmp_path, model_text().replace(old, new, 1))
