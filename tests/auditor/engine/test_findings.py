"""The identity of findings, and what they rest on."""

import pandas as pd
import pytest

from auditor.building import beam_end, column, site, storey
from auditor.engine import BUILDING, Applies, Factor, Text, accumulated, at, by, total
from tests.auditor.engine.demo import TEXT, audit, check, findings, rule
from tests.buildings import ends, grid

THREE = grid(xs=(0, 5), ys=(0, 5), storeys="Z 1 2")
WALLED = grid((0, 5, 10, 15), walls="A2-A3 C2-C3 A1-B1").changing("columns", "B2", bx_mm=250)


@pytest.fixture(scope="module")
def whole():
    return WALLED.audit().findings


def test_ids_are_unique_and_name_the_place(whole):
    assert whole["id"].is_unique and not whole["id"].str.contains("#").any()
    assert "TBDY-17.4.1.1/short-side/column/B2/Z" in set(whole["id"])


def test_ids_stay_unique_where_a_column_and_a_stocky_wall_share_a_name():
    building = THREE.without("columns", "B2").adding("walls", "A1", **ends(4.5, 5, 5.5, 5))
    ids = findings(building, column.area >= 0)["id"]
    assert len(ids) == 4 * 3 and ids.is_unique


def test_ids_survive_a_revision_and_another_order_of_rows(whole):
    revised = WALLED.changing("columns", bx_mm=550).changing("beams", top_1="6Ø16")
    reordered = type(revised)(revised.fields, {name: rows[::-1] for name, rows in revised.tables.items()})
    # A question about a member is asked only while there is a doubt.
    before, after = (
        set(table.loc[table["check"] != "support-layers", "id"]) for table in (whole, reordered.audit().findings)
    )
    assert after == before


def test_the_end_that_governs_is_no_part_of_the_id():
    end = Factor("end", ("top", "bottom"), (Text("üst", "top"), Text("alt", "bottom")), "location")
    first, second = (findings(THREE, by(end, *demands) <= 3) for demands in ((1, 2), (2, 1)))
    assert (first["location"].item(), second["location"].item()) == ("bottom", "top")
    assert first["id"].item() == second["id"].item()


def test_the_two_ends_of_a_beam_keep_their_own_ids_whichever_face_governs():
    face = Factor("face", ("top", "bottom"), (Text("üst", "top"), Text("alt", "bottom")), "location")
    found = findings(THREE, by(face, beam_end.top_steel, beam_end.bottom_steel) >= 0).query(
        "element == 'A1-A2' and storey == 'Z'"
    )
    assert [name.rpartition("/")[2] for name in found["id"]] == ["end 1", "end 2"]


def test_a_finding_that_lacks_data_names_its_end_but_no_face():
    face = Factor("face", ("top", "bottom"), (Text("üst", "top"), Text("alt", "bottom")), "location")
    bars = by(face, beam_end.top_steel, beam_end.bottom_steel)
    found = findings(THREE.changing("beams", top_1=None, bottom_1=None), bars >= 2 * bars)
    assert set(found.loc[found["status"] == "missing_data", "location"]) == {"end 1"}


@pytest.mark.parametrize("only", ["17.1", "17.2.20", "17.3", "17.4.2", "17.6", "17.7", "17.9"])
def test_only_gives_the_findings_of_the_full_audit(whole, only):
    part = whole[(whole["rule"] + ".").str.startswith(f"TBDY-{only}.")].reset_index(drop=True)
    # A clause that is not selected governs nothing.
    pd.testing.assert_frame_equal(*(table.drop(columns="governed_by") for table in (WALLED.audit(only).findings, part)))


def cells_behind(requirement, finding, **options):
    result = audit(THREE, rule(check(requirement, **options)))
    return {(place.column, place.row) for place in result.rests_on(f"DEMO-1/trial/{finding}")}


def row_of(name):
    """Under the header, as in a file."""
    return 2 + "Z12".index(name)


@pytest.mark.parametrize(
    ("value", "finding", "storeys"),
    [
        (storey.g, "storey/1", "1"),
        (at(storey.g, storey.above, 0), "storey/1", "2"),
        (at(storey.g, storey.above, 0), "storey/2", ""),
        (accumulated(storey.g, storey.below), "storey/1", "12"),
        (total(storey.g, BUILDING), "building", "Z12"),
    ],
)
def test_a_finding_rests_on_the_cells_that_it_reads(value, finding, storeys):
    assert cells_behind(value >= 0, finding) == {("g_kpa", row_of(name)) for name in storeys}


def test_a_finding_rests_on_its_geometry_and_its_conditions():
    assert ("bx_mm", 2) in cells_behind(column.area >= 0, "column/A1/Z")
    assert ("bx_mm", 3) not in cells_behind(column.area >= 0, "column/A1/Z")
    (excluding,) = cells_behind(storey.g >= 0, "storey", when=[Applies(site.use_class <= 2, TEXT)])
    assert excluding[1] is not None


def test_an_unknown_id_is_an_error():
    with pytest.raises(KeyError):
        cells_behind(storey.g >= 0, "storey/9")


def test_unlocks_counts_the_findings_that_wait_for_each_column():
    building = THREE.changing("storeys", g_kpa=None).changing("storeys", "Z", q_kpa=None).changing("columns", bars=None)
    checks = (check(storey.g <= storey.q), check(storey.q >= 0, "settled"), check(column.bar_count >= 4, "bars"))
    assert audit(building, rule(*checks)).unlocks() == [
        ("columns.bars", 12),
        ("storeys.g_kpa", 3),
        ("storeys.q_kpa", 1),
    ]
