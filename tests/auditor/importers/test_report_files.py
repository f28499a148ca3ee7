"""Reports that are refused, and where a value of a report comes from."""

import shutil

import pytest

from auditor.importers import import_model
from auditor.submission.problems import InputError
from tests.auditor.importers.gpr_text import import_with_report, report_text, row
from tests.auditor.importers.st4_text import import_text, model_text
from tests.real_projects import audited
from tests.shared_files import shared


def refusal(action):
    with pytest.raises(InputError) as refused:
        action()
    return [(problem.place.file, problem.place.row, problem.message.en) for problem in refused.value.problems]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["KAT ADEDİ.....: 3"], "number of storeys: 3 in the report, 2 in the model"),
        (["YAPI DAVRANIŞ KATSAYISI R : 8"], "R: 8 in the report, 7 in the model"),
        (["DÖŞEME BİLGİLERİ", row("DZ-01", *[""] * 5, 15, "", "", "0.400", "0.200")], "dead load of DZ-01"),
        (["KOLON STATİK", *(row(f"SZ-0{n}") for n in range(1, 6))], "in the report but not in the model: SZ-05"),
        (["KOLON STATİK", *(row(f"SZ-0{n}") for n in range(1, 4))], "in the model but not in the report: SZ-04"),
        (["KOLON BETONARME HESAP", *(row(f"SZ-0{n}", f"Bx={39 + n}") for n in (2, 3, 4, 1))], "SZ-02 Bx (cm): 41"),
    ],
)
def test_a_report_that_differs_from_the_model_is_refused_with_the_difference(tmp_path, lines, expected):
    summary, first, *_ = refusal(lambda: import_with_report(tmp_path, *lines))
    assert "is not this model's" in summary[2]
    assert first[0] == "small.gpr" and expected in first[2]


def test_the_report_of_another_real_project_is_refused(tmp_path):
    shutil.copy(shared("models/st4/frame_3st.st4"), tmp_path / "one.st4")
    shutil.copy(shared("models/st4/flatslab_4st.gpr"), tmp_path / "ONE.GPR")
    problems = refusal(lambda: import_model(tmp_path / "one.st4"))
    assert "is not this model's" in problems[0][2]
    assert any("number of storeys: 4 in the report, 3 in the model" in message for *_, message in problems)


@pytest.mark.parametrize(
    ("text", "expected"),
    [(report_text("KAT ADEDİ: 2").removesuffix("0,0,0\n"), "cut short"), ("Sayın yetkili,\n", "Not a STA4CAD")],
)
def test_a_file_that_is_no_whole_report_is_refused(tmp_path, text, expected):
    (tmp_path / "small.gpr").write_bytes(text.encode("cp1254"))
    ((file, _, message),) = refusal(lambda: import_text(tmp_path, model_text()))
    assert file == "small.gpr" and expected in message


@pytest.mark.xdist_group("real")
def test_a_finding_leads_back_to_the_line_that_printed_its_bars():
    result = audited("frame_3st")
    (finding,) = result.findings.query("rule == 'TS500-7.4.1' and check == 'most-steel' and element == 'SB-07'")["id"]
    lines = shared("models/st4/frame_3st.gpr").read_bytes().decode("cp1254", "replace").split("\n")
    (printed,) = {lines[place.row - 1] for place in result.rests_on(finding) if place.file == "frame_3st.gpr"}
    assert "SB-07" in printed and "2×3ø14+2×1ø14" in printed
