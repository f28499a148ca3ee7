"""Storey results from an invented report."""

import pytest

from auditor.submission.validate import validate
from tests.auditor.importers.gpr_text import import_with_report, row
from tests.auditor.importers.st4_text import building, named, rows

WEIGHTS = (
    "KAT KÜTLESİ ve RİJİTLİK MERKEZİ (t)",
    row("Kat", "H", "Wg", "Wq", "n", "R", "D", "ä Wk"),
    row(2, 6.5, 30, 5, 0.3, 7, 2.5, 31.5),
    row(1, 3, 50, 5, 0.6, 7, 2.5, 53),
)
FORCES = (
    "DEPREM KUVVETİ (t)",
    row("Kat", *("Modal", "Eşdeğer", "Deprem", "Kat") * 2),
    row(2, 1, 2, 3, "UST KAT", 4, 5, 6, "UST KAT"),
    row(1, 0.1, 0.2, 0.3, "BODRUM", 0.4, 0.5, 0.6, "BODRUM"),
    row("ä", 1.1, 2.2, 3.3, "GENEL", 4.4, 5.5, 6.6, "GENEL"),
)


def drifts(first, second):
    return (
        "Y YÖNÜ (-)",
        row("Kat", "ôY düst(m)", "ôY dalt(m)", "ôY ort", "nbi"),
        row(1, first, second, 0.009, 1.0),
    )


def test_weights_are_in_kilonewtons_and_remember_their_line(tmp_path):
    raw = import_with_report(tmp_path, *WEIGHTS)
    lower = named(raw, "storeys")["B"]
    assert [lower[name] for name in ("dead_kn", "live_kn", "live_factor", "weight_kn")] == [500, 50, 0.6, 530]
    place = validate(raw).place("storeys", 0, "weight_kn")
    assert (place.file, place.row) == ("small.gpr", 10)


@pytest.mark.parametrize(
    "lines",
    [
        (*WEIGHTS, row(1, 3, 10, 1, 0.3, 7, 2.5, 10.3)),
        (*WEIGHTS, row(3, 9, 10, 1, 0.3, 7, 2.5, 10.3)),
        (WEIGHTS[0], row("Kat", "H", "Wq", "Wg", "n"), *WEIGHTS[2:]),
        (*WEIGHTS[:2], row(2, 6.5, "***", 5, 0.3, 7, 2.5, 0)),
    ],
    ids=["two diaphragms", "a storey too many", "other columns", "overflow"],
)
def test_an_unclear_table_of_weights_leaves_them_empty(tmp_path, lines):
    assert [storey["weight_kn"] for storey in rows(import_with_report(tmp_path, *lines), "storeys")] == [None, None]


def test_the_shear_of_a_storey_adds_up_the_design_forces_above_it(tmp_path):
    raw = import_with_report(tmp_path, *FORCES, *drifts("0.001» SB-01", "0.002» SB-02"))
    assert [(storey["force_x_kn"], storey["force_y_kn"]) for storey in rows(raw, "storeys")] == [(3, 6), (30, 60)]
    (result,) = rows(raw, "storey_results")
    assert (result["case"], result["storey"], result["shear_kn"]) == ("EY-", "B", 66)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("0.0010» SB-01", "0.0025» SB-02", (2.5, 1)),
        ("0.0000»   S000", "0.0025» SB-02", (2.5, 2.5)),
        ("-0.0030» SB-01", "0.0010» SB-02", (3, -1)),
        ("*******» SB-01", "0.0010» SB-02", (None, None)),
    ],
)
def test_drifts_are_those_of_the_two_sides_and_not_the_printed_mean(tmp_path, first, second, expected):
    (result,) = rows(import_with_report(tmp_path, *drifts(first, second)), "storey_results")
    assert (result["drift_max_mm"], result["drift_min_mm"], result["drift_mean_mm"]) == (*expected, None)


@pytest.mark.parametrize(("limit", "joints"), [("0.008", "rigid"), ("0.016", "flexible"), ("0.020", None)])
def test_the_drift_limit_tells_how_the_infill_is_joined(tmp_path, limit, joints):
    assert building(import_with_report(tmp_path, f"X max(di/hi)Ë{limit}·K"))["infill_joints"] == joints
