"""The bundled examples: two sound designs, and one whose mistakes are known."""

from pathlib import Path

import pytest

import auditor

DATA = Path(__file__).resolve().parents[1] / "data"

# Clause, check, member and storeys, each with why the regulation rejects it.
MISTAKES = [
    # 1.7 m > 4.4 m / 3, though within 2 m
    ("TBDY-17.2.5", "cantilever-ratio", "BD1", "Z 1 2 3 4"),
    # 450 mm on 500 mm
    ("TBDY-17.2.9", "size", "S4", "4"),
    ("TBDY-17.2.9", "area", "S4", "4"),
    # 250 mm wide between two beams of 300 mm
    ("TBDY-17.2.9", "beam-along-axis", "K14", "Z 1 2 3 4"),
    ("TBDY-17.4.1.2", "width", "K14", "Z 1 2 3 4"),
    # 120 mm < 150 mm
    ("TBDY-17.2.10", "thickness", "D3", "B Z 1 2 3 4"),
    # 40φ < 50φ
    ("TBDY-17.2.18", "lap", None, None),
    # 700 mm < 0.2 · 4500 mm; H_cr = ℓ_w = 4.5 m reaches into storey 1, and takes in the basement
    ("TBDY-17.2.19", "critical-zone", "P1", "B Z 1"),
    # 12 · 154 / 500² = 0.0074 < 0.010
    ("TBDY-17.4.2.1", "steel-ratio", "S5", "4"),
    # 250 mm > 200 mm, while it is still half the side and 4 · 78.5 / (250 · 500) = 0.0025 > 0.00165
    ("TBDY-17.4.2.2", "tie-spacing", "S7", "3 4"),
    # 3 · 154 / (300 · 453) = 0.0034 < 0.004
    ("TBDY-17.4.2.3", "bottom-ratio", "K6", "3 4"),
    # V_t = 0.546 · 18 300 / 4 = 2500 kN, and P5 takes 14.9 / 35.2 of it: over 11 400 kNm in Z and B, and 8200 in 1.
    # Eq. 17.50 with 18Ø16 at each end and 0.9G gives under 7600 kNm.
    ("TBDY-17.7.5", "wall-bending", "P5", "B Z 1"),
    # The same mistakes under Chapter 7; for K6, 3 · 154 < 5 · 201 / 2
    ("TBDY-7.6.2.3", "length", "P1", "B Z 1"),
    ("TBDY-7.3.2.1", "least-steel", "S5", "4"),
    ("TBDY-7.3.4.2", "tie-spacing", "S7", "3 4"),
    ("TBDY-7.4.2.3", "bottom-share", "K6", "3 4"),
    # And under TS 500
    ("TS500-7.4.1", "least-steel", "S5", "4"),
    ("TS500-7.4.1", "tie-spacing", "S7", "3 4"),
    # 17.4 is broken, so the method may not be used
    ("TBDY-17.2.20", "sizing", None, None),
]


@pytest.mark.parametrize("name", ["apartment", "frame"])
def test_a_sound_design_passes_with_nothing_missing(name):
    result = auditor.audit(DATA / name)
    assert result.findings.query("status in ('fail', 'missing_data')").id.tolist() == []
    assert result.verdict == "pass"


def test_the_mistakes_break_exactly_their_clauses():
    result = auditor.audit(DATA / "apartment-mistakes")
    failed = result.findings.query("status == 'fail'")
    expected = {
        (rule, check, element, storey)
        for rule, check, element, storeys in MISTAKES
        for storey in (storeys.split() if storeys else [None])
    }
    assert set(failed[["rule", "check", "element", "storey"]].itertuples(index=False, name=None)) == expected
    assert "missing_data" not in set(result.findings.status)
    assert result.verdict == "fail"
