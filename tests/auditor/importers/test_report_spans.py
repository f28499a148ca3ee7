"""The bars of beams and slabs, from an invented report."""

import pytest

from tests.auditor.importers.gpr_text import import_with_report, row
from tests.auditor.importers.st4_text import named, notes

BEAMS = [f"KZ-0{number}" for number in (1, 2, 3, 4)]
USUAL = ("2ø12(mon.)+2ø14(göv.)", "3ø14(düz)", "1ø16(sol üst ila.)+2ø12(sağ alt ila.)", " ", "2×ø10/20/9(etriye)")


def designed(name, terms=USUAL):
    """The table sees a beam along y from its other side."""
    moments = (5, 0, 3, -5, 0) if name in BEAMS[:2] else (-5, 0, 3, 5, 0)
    titles = (f"{name} Mduz. (tm)", "max M", "fcd", "As'", "As")
    lines = [row(title, *moments, term) for title, term in zip(titles, terms, strict=True)]
    return [*lines, row("Asw", "", "", "", "", "", "")]


def beams(folder, terms=USUAL):
    lines = [line for name in BEAMS for line in designed(name, terms)]
    raw = import_with_report(folder, "KİRİŞ BETONARME HESAP SONUÇLARI", row("Kiriş"), *lines)
    return named(raw, "beams"), notes(raw)


def test_continuous_and_extra_bars_of_a_beam(tmp_path):
    found = beams(tmp_path)[0]["KZ-01"]
    expected = {"top_1": "2Ø12+1Ø16", "top_mid": "2Ø12", "top_2": "2Ø12", "web_bars": "2Ø14", "legs": 4}
    expected |= {"bottom_1": "3Ø14", "bottom_mid": "3Ø14", "bottom_2": "3Ø14+2Ø12", "stirrups": "Ø10/90/200"}
    assert {name: found[name] for name in expected} == expected


def test_left_is_the_second_end_of_a_beam_along_y(tmp_path):
    found = beams(tmp_path)[0]["KZ-03"]
    assert (found["top_1"], found["top_2"]) == ("2Ø12", "2Ø12+1Ø16")


@pytest.mark.parametrize("term", ["2ø14(pilye)", "2ø99(sol üst ila.)", "2ø14(düz)", "?"])
def test_a_term_that_is_not_understood_leaves_the_bars_empty(tmp_path, term):
    found, noted = beams(tmp_path, (*USUAL[:3], term, USUAL[4]))
    assert (found["KZ-01"].get("top_1"), found["KZ-01"].get("bottom_mid")) == (None, None)
    assert found["KZ-01"]["stirrups"] == "Ø10/90/200"
    assert "not wholly readable" in noted


def slab(folder, along_x, thickness=15):
    lines = [
        row("DZ-01 X", 1.0, 3.1, 0.8, 2.5, 0, 0, along_x),
        row(f"d={thickness}cm Y", 0, 0, 0.4, 2, 0, 0, "ø8/20(düz)"),
    ]
    return named(import_with_report(folder, "DÖŞEME BETONARME HESAP SONUÇLARI", *lines), "slabs")["DZ-01"]


def test_straight_bent_and_added_bars_of_a_slab(tmp_path):
    found = slab(tmp_path, "ø8/36(düz)+ø8/36(pil)+ø10/30(sol ila)")
    expected = {"bars_x": "Ø8/360", "bent_x": "Ø8/360", "top_west": "Ø10/300", "top_east": "0", "bent_y": "0"}
    assert {name: found[name] for name in expected} == expected
    assert (found["m_west_knm"], found["mx_knm"]) == pytest.approx((10, 8), abs=0.051)


def test_the_bars_of_a_slab_of_another_thickness_are_not_taken(tmp_path):
    assert slab(tmp_path, "ø8/18(düz)", thickness=12).get("bars_x") is None
