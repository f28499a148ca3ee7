import sys

import pytest
from shapely import Point, Polygon, affinity, box

from auditor.submission.problems import InputError
from auditor.submission.validate import validate
from tests.auditor.importers.ifc_text import frame, import_text
from tests.auditor.importers.st4_text import building, ends, named, notes, rows


def with_solid(folder, *solid):
    model = frame()
    model.solid(*solid)
    raw = import_text(folder, model.text())
    validate(raw)
    return raw


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_a_frame(tmp_path, schema):
    raw = import_text(tmp_path, frame(schema).text())
    assert [(row["storey"], row["height_m"], row["g_kpa"]) for row in rows(raw, "storeys")] == [
        ("Zemin", 3, None),
        ("1. Kat", 3, None),
    ]
    assert [(row["bx_mm"], row["by_mm"], row["angle_deg"]) for row in rows(raw, "columns")] == [(300, 500, 0)] * 4
    assert [(*ends(row), row["b_mm"], row["h_mm"], row["drop_mm"]) for row in rows(raw, "beams")] == [
        (0, 0, 6, 0, 250, 500, 0)
    ] * 2
    assert {(row["thickness_mm"], row["kind"], row["g_kpa"]) for row in rows(raw, "slabs")} == {
        (120, "cantilever", None)
    }
    assert building(raw)["concrete"] == "C30"


def test_a_row_remembers_its_line(tmp_path):
    text = frame().text()
    assert "IFCCOLUMN" in text.splitlines()[import_text(tmp_path, text).tables["columns"].row_numbers[0] - 1]


def test_a_turned_column_keeps_its_sides(tmp_path):
    shape = affinity.rotate(box(2700, 3850, 3300, 4150), 30)
    column = named(with_solid(tmp_path, "COLUMN", "S9", shape, 0, 3000), "columns")["S9"]
    assert [column[name] for name in ("x_m", "y_m", "bx_mm", "by_mm", "angle_deg")] == [3, 4, 600, 300, 30]


def test_a_round_column_and_an_angle(tmp_path):
    circle = Point(3000, 4000).buffer(200, quad_segs=6)
    assert named(with_solid(tmp_path, "COLUMN", "S9", circle, 0, 3000), "columns")["S9"]["diameter_mm"] == 400
    angle = Polygon([(0, 4000), (600, 4000), (600, 4300), (300, 4300), (300, 4600), (0, 4600)])
    assert named(with_solid(tmp_path, "COLUMN", "S9", angle, 0, 3000), "columns")["S9"]["outline_mm"].count(";") == 5


@pytest.mark.parametrize("kind", ["WALL", "COLUMN"])
def test_a_wall_under_either_name(tmp_path, kind):
    walls = rows(with_solid(tmp_path, kind, "P1", box(0, 3875, 2000, 4125), 0, 6000), "walls")
    assert [(sorted(ends(row)), row["thickness_mm"]) for row in walls] == [([0, 2, 4, 4], 250)] * 2


@pytest.mark.parametrize("material", ["Gazbeton", "Concrete Masonry Units", "Tugla", None])
def test_a_partition_is_no_wall(tmp_path, material):
    raw = with_solid(tmp_path, "WALL", "P1", box(0, 3875, 2000, 4125), 0, 3000, material)
    assert not rows(raw, "walls")
    assert "were left out: P1." in notes(raw)


def test_a_column_of_no_stated_class_does_not_get_that_of_the_others(tmp_path):
    raw = with_solid(tmp_path, "COLUMN", "S9", box(0, 4000, 400, 4400), 0, 3000, "Beton")
    columns = named(raw, "columns")
    assert (building(raw)["concrete"], columns["S1"]["concrete"], columns["S9"]["concrete"]) == (None, "C30", None)


@pytest.mark.parametrize("material", ["Steel S275", None])
def test_a_building_that_is_not_concrete_is_refused(tmp_path, material):
    with pytest.raises(InputError, match="no concrete column or wall"):
        import_text(tmp_path, frame(material=material).text())


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("END-ISO-10303-21;", "", "cut short"),
        ("ISO-10303-21;\nH", "H", "Not an IFC file"),
        ("'IFC4'", "'IFC9'", "damaged"),
    ],
)
def test_a_faulty_file_is_refused(tmp_path, old, new, expected):
    with pytest.raises(InputError, match=expected):
        import_text(tmp_path, frame().text().replace(old, new))


def test_without_the_extra_the_message_says_how_to_install_it(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "ifcopenshell.geom", None)
    with pytest.raises(InputError, match="pip install"):
        import_text(tmp_path, frame().text())
