from dataclasses import replace
from pathlib import Path

import pytest

from auditor.reporting import plain, terminal, wording
from auditor.reporting.places import Places, Spot, names
from auditor.reporting.terminal import summary
from tests.auditor.reporting.audits import HOSTILE, hostile, mixed
from tests.buildings import grid


@pytest.fixture(scope="module")
def dreadful():
    building = grid(xs=(0, 2, 11), storeys="Z 1").declaring(name="x" * 150, concrete="C16", sds=2, use_class=1)
    building = building.changing("columns", bx_mm=200, by_mm=500, ties="Ø8/300").changing("slabs", thickness_mm=80)
    building = building.changing("beams", b_mm=200, h_mm=300, stirrups="Ø8/300", top_1="2Ø8", bottom_2=None)
    return building.changing("storeys", height_m=5).declaring(lap_dia=20).audit()


@pytest.mark.parametrize("language", ["tr", "en"])
def test_the_summary_fits_one_screen_and_counts_what_it_leaves_out(dreadful, language):
    lines = summary(dreadful, language, [Path("reports/a.html"), Path("reports/a.json")])
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 100
    defects = dreadful.findings.query("status == 'fail' and governed_by.isna()")
    left_out = defects["rule"].nunique() - sum(line.startswith(("  TBDY-", "  TS500-")) for line in lines)
    assert any(line.startswith("  …") and f" {left_out} " in line for line in lines)
    worst = dreadful.findings.query("status == 'fail'").nlargest(1, "utilisation")["rule"].item()
    assert any(worst in line for line in lines)


def test_a_clause_that_is_left_out_keeps_its_dagger(dreadful, monkeypatch):
    monkeypatch.setattr(terminal, "HEIGHT", 0)
    monkeypatch.setattr(dreadful, "rules", [replace(rule, is_number_confirmed=False) for rule in dreadful.rules])
    (left_out,) = (line for line in summary(dreadful, "tr") if line.startswith("  …"))
    assert left_out.count("†,") == left_out.count(",") > 0


def test_the_summary_names_violations_missing_inputs_and_scope():
    text = "\n".join(summary(mixed(), "en"))
    for expected in ("VIOLATIONS FOUND", "TBDY-17.2.5", "columns.bars (", "may not use", "Scope: TBDY"):
        assert expected in text


def test_names_stay_text():
    assert summary(hostile(), "en")[0] == HOSTILE
    assert plain.clipped("a\x1b[2J\r\nb") == r"a\x1b[2J\r\nb"


@pytest.mark.parametrize(
    ("value", "shown"), [(1.0004, "1,0004"), (1 + 1e-12, "1,00"), (0.5, "0,50"), (float("nan"), "")]
)
def test_a_ratio_over_one_looks_it(value, shown):
    assert wording.ratio(value, "tr") == shown


def test_merged_places_mean_no_more_than_they_did():
    found = [(element, storey, "X") for element in ("S10", "S2") for storey in "B123"] + [
        ("S3", "Z", "X"),
        ("S3", "Z", "Y"),
    ]
    assert Places("BZ123").merged(found) == [Spot("S2, S10", "B, 1..3", "X"), Spot("S3", "Z", "X / Y")]
    assert names(["K4", "K3", "K2", "K1"], 2) == "K1, K2 (+2)"
