"""The ETABS and IFC samples, against the facts that were counted from them by other means."""

import json
from collections import Counter
from functools import cache

import pytest

from auditor.engine.registry import installed
from auditor.engine.result import Result
from auditor.importers import import_model, read_submission
from auditor.submission.problems import InputError
from auditor.submission.validate import validate
from tests.auditor.importers.st4_text import building, notes, rows
from tests.shared_files import shared

FRAMES = ["e2k/v19_kgf_m_5st.$et", "e2k/v19_n_mm_6st.$et", "e2k/v23_kn_m_4st.e2k", "e2k/v23_n_mm_4st.$et"]
CORES, HOUSES = "e2k/v9_kn_m_12st.e2k", "e2k/v22_tonf_comma_5st.e2k"
TOWER, HOUSE = "ifc/revit_ifc2x3_frame_10lv.ifc", "ifc/revit_ifc4_rebar_house.ifc"


def each(*names):
    return pytest.mark.parametrize("name", [pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in names])


@cache
def imported(name):
    return import_model(shared(f"models/{name}"))


def facts(name):
    return json.loads(shared("models/facts.json").read_text(encoding="utf-8"))[name]


def sections(raw, table, *sides):
    return Counter("x".join(f"{side:.0f}" for side in sorted(row[side] for side in sides)) for row in rows(raw, table))


@each(*FRAMES, CORES, HOUSES, TOWER, HOUSE)
def test_it_is_audited_and_cannot_pass_without_its_bars(name):
    result = Result(validate(imported(name)), installed())
    assert result.verdict in ("fail", "incomplete")
    assert result.counts["missing_data"] > 0


@each(*FRAMES, CORES, HOUSES, TOWER)
def test_storeys(name):
    assert [round(row["height_m"] * 1000) for row in rows(imported(name), "storeys")] == facts(name)[
        "storey_heights_mm"
    ]


@each(*FRAMES, CORES, TOWER)
def test_columns(name):
    assert sections(imported(name), "columns", "bx_mm", "by_mm") == facts(name)["column_sections_mm"]


@each(*FRAMES, TOWER, HOUSE)
def test_beams(name):
    found = sections(imported(name), "beams", "b_mm", "h_mm")
    assert found.total() == facts(name)["beams"]
    assert found.items() >= facts(name)["beam_sections_mm"].items()


@each(*FRAMES, CORES, HOUSES)
def test_only_bars_that_are_given_are_read(name):
    assert sum(bool(row["bars"]) for row in rows(imported(name), "columns")) == facts(name)["columns_with_given_bars"]


@each(CORES)
def test_meshed_cores_are_their_piers_and_spandrels(name):
    raw = imported(name)
    assert len(rows(raw, "walls")) == facts(name)["piers"]
    assert "72 panel(s) over openings in walls are listed as beams" in notes(raw)
    assert building(raw)["concrete"] == "C27.6"


@each(HOUSES)
def test_steel_is_counted(name):
    known = facts(name)
    steel = known["columns"] - known["concrete_columns"] + known["beams"] - known["concrete_beams"]
    assert f"{steel} member(s) that are not concrete" in notes(imported(name))


def test_one_building_in_two_units_gives_the_same_tables():
    first, second = (import_model(shared(f"models/{name}")).tables for name in FRAMES[2:])
    assert {name: table.rows for name, table in first.items()} == {name: table.rows for name, table in second.items()}


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("ifc/etabs_ifc4_analysis.ifc", "only an analysis view"),
        ("tables/etabs_edited_frame_6st.xlsx", r"\.e2k"),
        ("tables/sap26_tsc2018_empty.$2k", "Export the model as IFC"),
    ],
)
def test_what_is_not_read_says_what_to_send(name, advice):
    with pytest.raises(InputError, match=advice):
        validate(read_submission(shared(f"models/{name}")))
