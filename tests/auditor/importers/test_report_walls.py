from math import pi

import pytest

from tests.auditor.importers.gpr_text import import_with_report, row
from tests.auditor.importers.st4_text import model_text, named, notes

ELL = [(0, 0), (240, 0), (240, 30), (30, 30), (30, 120), (0, 120)]
MODEL = model_text(
    Columns_Data=[f"{number},40,40" for number in (101, 102, 103, 104, 203, 204)] + ["201,300,25"],
    Polygon_columns=["202,1"],
    Polygon_section=[f"{x},{y},1" for x, y in ELL],
)
OPTIONS = [
    "Min.başlık bölgesi.(Hcr)......= .002",
    "Min.başlık bölgesi......Lu= 35 cm",
    "Min.başlık bölgesi.(Hcr)......Lu=B x 2",
    "Min.başlık bölgesi.(Hcr)......Lu=D x .25",
    "Min.başlık bölgesi......Lu=B x 1",
    "Min.başlık bölgesi......Lu=D x .1",
]


def ratio(section, *groups):
    return f"{sum(count * pi * bar**2 / 4 for count, bar in groups) / section:.4f}"


RECTANGLE = "2×10ø16+2×7ø10(govde)", ratio(3000 * 250, (20, 16), (14, 10))
POLYGON = "26ø10+24ø16", ratio(3300 * 300, (26, 10), (24, 16))


def designed(name, bars, printed_ratio, mark=""):
    return [
        "KOLON BETONARME HESAP SONUÇLARI",
        row("Kolon", "", "Donatı"),
        row(name, "", bars),
        row("", "", "ø10/[18]/7(etriye)"),
        row(mark, "", ""),
        row("", "", f"äAs/Ac={printed_ratio}"),
        *(row(other, "", "") for other in ("SZ-01", "SZ-02", "SZ-03", "SZ-04") if other != name),
    ]


def read(folder, *lines):
    return named(import_with_report(folder, *lines, model=MODEL), "walls")


def test_a_rectangle_has_zone_bars_and_counted_web_bars(tmp_path):
    wall = read(tmp_path, *OPTIONS, *designed("SZ-01", *RECTANGLE))["SZ-01"]
    assert (wall["boundary_bars"], wall["web_bars"]) == ("10Ø16", "7Ø10")
    assert (wall["web_horizontal"], wall["boundary_ties"]) == ("Ø10/180", "Ø10/70")
    assert wall["boundary_mm"] is wall["web_vertical"] is wall["bars"] is None


@pytest.mark.parametrize(("options", "mark", "length"), [(OPTIONS, "Hcrò", 750), (OPTIONS, "", 350), ([], "", None)])
def test_the_assumed_zone_is_the_least_that_the_options_allow(tmp_path, options, mark, length):
    wall = read(tmp_path, *options, *designed("SZ-01", *RECTANGLE, mark))["SZ-01"]
    assert wall["assumed_boundary_mm"] == length


def test_each_leg_of_a_polygon_has_the_total(tmp_path):
    walls = read(tmp_path, *designed("SZ-02", *POLYGON))
    for leg in (walls["SZ-02/1"], walls["SZ-02/2"]):
        assert (leg["bars"], leg["boundary_bar_mm"], leg["boundary_bars"]) == ("26Ø10+24Ø16", 16, None)
        assert leg["web_horizontal"] == "Ø10/180"


def test_the_zones_bar_is_left_open_where_the_thicker_bars_come_first(tmp_path):
    assert read(tmp_path, *designed("SZ-02", "24ø16+26ø10", POLYGON[1]))["SZ-02/1"]["boundary_bar_mm"] is None


def test_a_rectangle_in_another_notation_gives_only_its_total(tmp_path):
    wall = read(tmp_path, *designed("SZ-01", "2×4ø16+2×6ø16+2×7ø10(govde)", RECTANGLE[1]))["SZ-01"]
    assert (wall["bars"], wall["boundary_bars"], wall["boundary_bar_mm"]) == ("8Ø16+12Ø16+14Ø10", None, None)


@pytest.mark.parametrize(
    ("bars", "printed"), [(RECTANGLE[0], "0.0090"), (RECTANGLE[0], "***"), ("2×10ø16+?", "0.0054"), ("", "0.0000")]
)
def test_bars_that_the_printed_ratio_does_not_confirm_are_left_empty(tmp_path, bars, printed):
    raw = import_with_report(tmp_path, *designed("SZ-01", bars, printed), model=MODEL)
    wall = named(raw, "walls")["SZ-01"]
    assert wall["boundary_bars"] is wall["web_bars"] is wall["bars"] is None
    assert "does not give the ratio that the report prints: SZ-01" in notes(raw)


@pytest.mark.parametrize(("sides", "vertical"), [("Bx=560 By=25", "Ø14/224"), ("Bx=560 By=40", None), ("", None)])
def test_a_panels_bars_are_spaced_over_its_clear_length(tmp_path, sides, vertical):
    lines = row("Panel", "", "Donatı"), row("PB-01", sides, "2×25ø14 (düşey)"), row("", "", "ø10/25 (yatay)")
    panel = read(tmp_path, "PANEL BETONARME HESAP SONUÇLARI", *lines)["PB-01"]
    assert (panel["web_vertical"], panel["web_horizontal"]) == (vertical, "Ø10/250")
