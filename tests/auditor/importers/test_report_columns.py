"""Materials, and the bars and forces of columns, from an invented report."""

from math import pi

import pytest

from tests.auditor.importers.gpr_text import import_with_report, row
from tests.auditor.importers.st4_text import building, model_text, named, notes, rows

COLUMNS = [f"SZ-0{number}" for number in (1, 2, 3, 4)]
OBLONG = model_text(Columns_Data=[f"{storey}0{position},30,60" for storey in (1, 2) for position in (1, 2, 3, 4)])
COVER = ["KOLON-PERDE BETONARME OPSIYONLARI", "Etriye paspayı / Boyuna donatı paspayı ....cm.= 2,5 / 4"]
TWELVE = f"{12 * pi * 14**2 / 4 / (300 * 600):.4f}"


def table(heading, *first_block):
    return [heading, row("Kolon", ""), *first_block, *(row(name, "") for name in COLUMNS[1:])]


def designed(bars, ratio=TWELVE, ties="2ø8/15/8(etriye)"):
    return table("KOLON BETONARME HESAP SONUÇLARI", row("SZ-01", bars), row("", ties), row("", f"äAs/Ac={ratio}"))


def confined(legs):
    return table("KOLON SARILMA BÖLGESİ", row("SZ-01", f"Malz.E1 C30 B420C, Etriye:í8/8, X/Y kol:{legs}, Nd"))


def read(folder, *lines):
    raw = import_with_report(folder, *COVER, *lines, model=OBLONG)
    return named(raw, "columns")["SZ-01"], notes(raw)


def test_bars_by_face_and_ties_in_millimetres(tmp_path):
    found, _ = read(tmp_path, *designed("2×4ø14+2×2ø14(govde)"))
    assert [found[name] for name in ("bars", "bars_x", "bars_y", "ties")] == ["8Ø14+4Ø14", 4, 4, "Ø8/150/80"]


def test_bars_that_do_not_fit_on_the_short_face_have_no_layout(tmp_path):
    found, _ = read(tmp_path, *designed("2×6ø14"))
    assert (found["bars"], found.get("bars_x")) == ("12Ø14", None)


@pytest.mark.parametrize(("bars", "ratio"), [("2×4ø14+2×2ø14(govde)", "0.0068"), ("2×4ø14+4 adet", TWELVE)])
def test_bars_that_the_printed_ratio_does_not_confirm_are_left_empty(tmp_path, bars, ratio):
    found, noted = read(tmp_path, *designed(bars, ratio))
    assert found.get("bars") is None
    assert "do not give the steel ratio" in noted


@pytest.mark.parametrize(("legs_in_shear", "is_noted"), [(4, False), (5, False), (3, True)])
def test_legs_are_those_of_the_confinement_check(tmp_path, legs_in_shear, is_noted):
    shear = ["KOLONLARIN KESME DAYANIM", row("SZ-01 x", 1800, 12, f"{legs_in_shear * 0.5027 / 8:.4f}")]
    found, noted = read(tmp_path, *confined("4/3"), *shear)
    assert (found["legs_x"], found["legs_y"]) == (4, 3)
    assert ("counts fewer" in noted) == is_noted


def test_the_steel_grade_and_the_cover(tmp_path):
    materials = ["BETON ve ÇELİK MALZEME BİLGİLERİ", row("Kiriş\\Kolon E1", "", "", "", 300, 4200, 4200)]
    fields = building(import_with_report(tmp_path, *materials, *confined("4/3"), *COVER, model=OBLONG))
    assert (fields["concrete"], fields["steel"], fields["cover_mm"]) == ("C30", "B420C", 25)


def forces(my):
    values = {"Üst Mx": 3.5, "Alt Mx": 3.5, "Üst My": my, "Alt My": my, "Tx": 2, "Ty": 1, "Nz": 50}
    return table("KOLON STATİK HESAP", row("SZ-01", "GGGGGG"), *(row(*each) for each in values.items()))


@pytest.mark.parametrize("my", [1.75, -1.75], ids=["frame element", "meshed wall"])
def test_forces_are_those_of_the_diagrams_with_the_top_under_the_beams(tmp_path, my):
    (found,) = rows(import_with_report(tmp_path, *forces(my), model=OBLONG), "column_forces")
    # The column is 3.5 m high, under beams of 0.6 m. The plan's y runs up, and the report's down.
    expected = {"n_kn": 500, "vx_kn": 20, "mx_bottom_knm": 35, "mx_top_knm": 35 - 20 * 2.9}
    expected |= {"vy_kn": -10, "my_bottom_knm": -17.5, "my_top_knm": -17.5 + 10 * 2.9}
    assert {name: found[name] for name in expected} == pytest.approx(expected)
