import json

import pytest

from auditor.cli import main
from auditor.review.changes import compare
from tests.auditor.cli.calls import SOUND, THIN, written
from tests.buildings import grid

# Eq. 17.1 asks for 0.00014 · 22 kN/m² · 3 · 25 m² = 0.231 m² at B2, and under 15 kN/m² for 0.1575 m².
LOADED = grid(storeys="Z 1 2").changing("storeys", g_kpa=20).changing("columns", "B2", "Z", bx_mm=400, by_mm=400)
WEAK = SOUND.changing("columns", "A1", bars="12Ø14")
SHAKEN = grid(storeys="Z 1 2").changing("columns", bx_mm=350, by_mm=350).declaring(sds=1.5)


def fates(old, new, clause):
    return {fate for fate, found in compare(old.audit(clause), new.audit(clause)).fates.items() if found}


@pytest.mark.parametrize(
    ("old", "new", "clause", "expected"),
    [
        (THIN, SOUND, "17.4.1.1", "fixed"),
        (THIN, THIN.changing("columns", "A1", bx_mm=260), "17.4.1.1", "open"),
        (SOUND, THIN, "17.4.1.1", "new"),
        (THIN, THIN.without("columns", "A1"), "17.4.1.1", "member_removed"),
        (THIN, THIN.changing("columns", "A1", column="S9"), "17.4.1.1", "member_removed new"),
        (WEAK, WEAK.changing("columns", "A1", bars=None), "17.4.2.1", "data_removed"),
        (SOUND.changing("columns", "A1", concrete="C20"), SOUND, "7.2.5.1", "data_removed"),
        (LOADED, LOADED.changing("storeys", g_kpa=13), "17.3.1.1", "load_lowered"),
        (SHAKEN, SHAKEN.declaring(sds=0.1), "17.3.1.2", "load_lowered"),
        (LOADED, LOADED.changing("storeys", g_kpa=13).changing("columns", bx_mm=500, by_mm=500), "17.3.1.1", "fixed"),
        (THIN, SOUND.declaring(sds=0.2).without("beams", "B1-B2"), "17.4.1.1", "fixed"),
    ],
)
def test_what_became_of_a_violation(old, new, clause, expected):
    assert fates(old, new, clause) == set(expected.split())


def test_the_command_names_the_fix_and_the_inputs(tmp_path, capsys):
    old, new = written(THIN, tmp_path / "a"), written(SOUND.without("slabs", "DA1"), tmp_path / "b")
    main(["diff", old, new, "--lang", "en"])
    said = " ".join(capsys.readouterr().out.split())
    assert "TBDY-17.4.1.1" in said.partition("Fixed")[2]
    assert "columns, bx_mm A1 (Z): 250 → 500" in said and "slabs DA1 (Z): removed" in said
    main(["diff", old, new, "--json"])
    changes = json.loads(capsys.readouterr().out)
    assert "TBDY-17.4.1.1/short-side/column/A1/Z" in changes["violations"]["fixed"]
    assert [(each["column"], each["old"], each["new"]) for each in changes["inputs"]][:1] == [("bx_mm", 250, 500)]
