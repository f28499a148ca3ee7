import json

import pytest
from pytest import approx

from auditor.cli import main

USUAL = {"b": "400", "h": "600", "concrete": "C30", "steel": "B420C", "layer": "942@40 942@560", "axial": "1250"}
YIELD = 420 / 1.15
# Both layers yield and cancel, so the block alone carries the axial force.
BLOCK = 1250e3 / (0.85 * 20 * 400)
MOMENT = (1250e3 * (300 - BLOCK / 2) + 942 * YIELD * 520) / 1e6


@pytest.fixture
def section(capsys):
    def call(*flags, lang="en", **changed):
        given = (f"--{name}={value}" for name, values in (USUAL | changed).items() for value in values.split())
        status = main(["section", *given, *flags, "--lang", lang])
        return status, *capsys.readouterr()

    return call


def test_json(section):
    status, out, _ = section("--json")
    found = json.loads(out)
    assert (status, found["note"]) == (0, None)
    assert (found["mr_knm"], found["c_mm"]) == approx((MOMENT, BLOCK / 0.82))
    assert [layer["stress_mpa"] for layer in found["layers"]] == approx([YIELD, -YIELD])
    assert section("--json", lang="tr")[1] == out


@pytest.mark.parametrize(
    ("lang", "mark", "words"), [("en", ".", "Moment capacity"), ("tr", ",", "Taşıma gücü momenti")]
)
def test_text(section, lang, mark, words):
    status, out, _ = section(lang=lang)
    assert status == 0 and words in out
    assert (
        f"M_r = {MOMENT:.4g} kNm".replace(".", mark) in out and f"c = {BLOCK / 0.82:.1f} mm".replace(".", mark) in out
    )


def test_values_are_typed_as_in_a_table_and_the_force_may_be_left_out(section):
    found = json.loads(section("--json", concrete="c30/37", steel="b420c", layer="942,5@560", axial="")[1])
    assert found["mr_knm"] == approx(942.5 * YIELD * (560 - 942.5 * YIELD / (17 * 400) / 2) / 1e6)


def test_tension(section):
    found = json.loads(section("--axial", "-100", "--json", layer="942@560", axial="")[1])
    block = 942 * YIELD - 100e3
    assert found["mr_knm"] == approx((block * (300 - block / (17 * 400) / 2) + 942 * YIELD * 260) / 1e6)


def test_above_c50_the_block_is_the_eurocodes(section):
    assert "(EN 1992-1-1): 32.3 MPa over 0.775·c" in section(concrete="C60")[1]


@pytest.mark.parametrize(
    ("axial", "kind", "limit"), [("5000", "compression", 17 * 240 + 1.884 * YIELD), ("-700", "tension", 1.884 * YIELD)]
)
def test_a_force_beyond_the_strength_is_said_plainly(section, axial, kind, limit):
    found = json.loads(section("--json", axial=axial)[1])
    assert (found["mr_knm"], found["c_mm"], found[f"{kind}_limit_kn"]) == (0, None, approx(limit))
    assert f"cannot carry this axial force: its strength in {kind} is {limit:.6g} kN" in found["note"]
    assert found["note"] in section(axial=axial)[1] and "taşıyamaz" in section(axial=axial, lang="tr")[1]


def test_a_force_that_needs_a_moment_of_the_other_sign(section):
    assert "no moment of this sign" in section(layer="4000@560", axial="5400")[1]


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("b", "0", "from 80 to 5000 mm"),
        ("b", "wide", "finite number"),
        ("h", "0.6", "from 101 to 30000 mm"),
        ("h", "1.200", "could be 1200 or 1.2"),
        ("concrete", "B420C", "concrete class"),
        ("concrete", "C100", "from 8 to 90 MPa"),
        ("steel", "C30", "B420C"),
        ("layer", "942", "AREA@DEPTH"),
        ("layer", "942@", "AREA@DEPTH"),
        ("layer", "-942@40", "from 1 to"),
        ("layer", "942@600", "from 10 to 590 mm"),
        ("layer", "942@0.56", "from 10 to 590 mm"),
        ("layer", "250000@300", "less than the section's"),
        ("layer", "", "required"),
        ("axial", "nan", "finite number"),
        ("axial", "1e300", "kN"),
    ],
)
def test_bad_input(section, name, typed, message):
    status, out, error = section("--json", **{name: typed})
    assert (status, out) == (2, "") and f"--{name}" in error and message in error


def test_every_problem_is_reported_at_once(section):
    status, _, error = section(lang="tr", h="x", steel="St37", layer="942@560 3Ø20")
    assert status == 2 and "Sorun sayısı: 3" in error and "ALAN@DERİNLİK bekleniyor" in error
