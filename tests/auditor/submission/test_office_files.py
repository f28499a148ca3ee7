"""The same submission as offices send it. The digest of the validated tables decides every finding."""

import datetime
import zipfile
from collections import Counter

import pytest

from auditor.importers import read_submission
from auditor.submission import glossary
from auditor.submission.contract import TABLES
from auditor.submission.problems import InputError, Place
from auditor.submission.validate import validate
from tests.auditor.submission import samples
from tests.auditor.submission.books import WRITERS, Error
from tests.auditor.submission.samples import edited, only_problem, sample, save_folder, sound_digest

every_format = pytest.mark.parametrize("suffix", WRITERS)

TURKISH = {
    "BİNA": [
        ["Alan", "Değer", "Açıklama"],
        ["Proje adı", "Işık Apartmanı"],
        ["TAŞIYICI SİSTEM", "Perde + Çerçeve", "mimari projeye göre"],
        ["beton sinifi", "BS30"],
        ["Çelik", "b420c"],
        ["Paspayı (cm)", 3],
        ["SDS", 0.45],
    ],
    "Katlar": [["Kat", "Sıra", "Yükseklik (cm)"], ["B", -1, 280], ["Z", 0, 350], [1, 1, 300], [2, 2, 300]],
    "aks": [["Aks", "x [m]", "y [m]"], [1, 0], ["A", None, 4.5]],
    "Kolonlar": [
        ["IŞIK APARTMANI", None, "Kolon tablosu", None, "Tarih: 12.03.2026"],
        [],
        ["Kolon No", "KAT", "x (m)", "y (m)", "bx\n(cm)", "by_cm", "Donatı", "Donatı x", "Donatı y", "Etriye", "Kol x"],
        [" S10\u00a0", "*", 0, 0, 40, 50, "2x5 Q 20", 3, 4, "f10/10/15", 4],
        [],
        ["S2", "Z..1", 5, -1.2, 30, 45, "8φ14", 3, 3, "∅8/20/8", 2, None, "revize edilecek"],
    ],
    "PERDELER": [
        ["Perde", "Kat", "x1 (m)", "y1 (m)", "x2 (m)", "y2 (m)", "Kalınlık (cm)", "Tür", "Gövde düşey", "Notlar"],
        ["P1", "B", 0, 0, 5, 0, 30, "BODRUM", "Φ12/20", "su yalıtımı var"],
    ],
    "KİRİŞLER": [
        ["Kiriş", "Kat", "x1 (m)", "y1 (m)", "x2 (m)", "y2 (m)", "b (cm)", "h (cm)", "Üst 1", "Etriye"],
        ["K1", "Z", 0, 0, 5, 0, 30, 50, "2ø14 + 3 Ø 16", "Ø8/10/20"],
    ],
    "dosemeler": [["ad", "kat", "x1_m", "y1_m", "x2_m", "y2_m", "kalinlik cm"], ["D1", "Z", 0, 0, 5, 4.5, 15]],
    "Kolon Notları": [["Bu sayfa", "okunmaz"]],
    "Metraj": [["Beton", 120]],
}


def digest_of(path):
    return validate(read_submission(path)).digest


def as_csv(rows, separator):
    def spelled(cell):
        text = "" if cell is None else str(cell).replace(".", ",") if isinstance(cell, float) else str(cell)
        return f'"{text}"' if "\n" in text else text

    return "".join(separator.join(map(spelled, [*row, None, None])) + "\r\n" for row in rows)


def book(folder, suffix, sheets, merges=()):
    WRITERS[suffix](path := folder / f"proje.{suffix}", sheets, merges)
    return path


@every_format
def test_a_turkish_workbook(tmp_path, suffix):
    assert digest_of(book(tmp_path, suffix, TURKISH)) == sound_digest()


@pytest.mark.parametrize(
    ("encoding", "separator", "first_line"),
    [("utf-8-sig", ";", ""), ("utf-16", "\t", ""), ("cp1254", ";", "sep=;\r\n")],
)
def test_turkish_csv_files(tmp_path, encoding, separator, first_line):
    for title, rows in TURKISH.items():
        text = first_line + as_csv(rows, separator)
        if encoding == "cp1254":
            text = text.translate(str.maketrans("φ∅Φ", "ØØØ"))
        (tmp_path / f"{title}.csv").write_bytes(text.encode(encoding))
    assert digest_of(tmp_path) == sound_digest()


class _TurkishWindowsEntry(zipfile.ZipInfo):
    def _encodeFilenameFlags(self):
        return self.filename.encode("cp857"), 0


@pytest.mark.parametrize("entry", [zipfile.ZipInfo, _TurkishWindowsEntry])
def test_a_zip_of_a_folder(tmp_path, entry):
    with zipfile.ZipFile(path := tmp_path / "proje.zip", "w") as archive:
        for title, rows in TURKISH.items():
            archive.writestr(entry(f"Işık/{title}.csv"), as_csv(rows, ";"))
            archive.writestr(entry(f"__MACOSX/Işık/._{title}.csv"), b"\0\5")
    assert digest_of(path) == sound_digest()


def test_a_zip_of_a_workbook(tmp_path):
    with zipfile.ZipFile(path := tmp_path / "proje.zip", "w") as archive:
        archive.write(book(tmp_path, "xlsx", TURKISH), "statik/proje.xlsx")
    assert digest_of(path) == sound_digest()


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["a/columns.csv", "b/columns.csv"], "given twice"),
        (["a.st4", "b.xlsx"], "several"),
        (["a.dwg"], "Send the model"),
    ],
)
def test_a_zip_that_is_not_one_project(tmp_path, names, expected):
    with zipfile.ZipFile(path := tmp_path / "proje.zip", "w") as archive:
        for name in names:
            archive.writestr(name, samples.TABLES["columns"])
    with pytest.raises(InputError, match=expected):
        digest_of(path)


@every_format
def test_a_storey_merged_down_its_members(tmp_path, suffix):
    header, first = TURKISH["KİRİŞLER"]
    beams = [header, first, ["K2", "Z", 0, 4.5, 5, 4.5, *first[6:]], ["K3", "Z", 0, 0, 0, 4.5, *first[6:]]]
    apart = digest_of(book(tmp_path, suffix, TURKISH | {"KİRİŞLER": beams}))
    assert digest_of(book(tmp_path, suffix, TURKISH | {"KİRİŞLER": beams}, [("KİRİŞLER", 1, range(1, 4))])) == apart


@every_format
@pytest.mark.parametrize(("cell", "expected"), [(datetime.date(2026, 10, 20), "date"), (Error(), "spreadsheet error")])
def test_a_cell_that_a_spreadsheet_has_spoilt_is_named_by_its_own_heading(tmp_path, suffix, cell, expected):
    header, beam = TURKISH["KİRİŞLER"]
    problem = only_problem(
        read_submission(book(tmp_path, suffix, TURKISH | {"KİRİŞLER": [header, [*beam[:-1], cell]]}))
    )
    assert problem.place == Place(f"proje.{suffix}", "KİRİŞLER", 2, "Etriye")
    assert expected in problem.message.en


@pytest.mark.parametrize(
    "typed", ["8Ø16", "8ø16", "8φ16", "8Φ16", "8∅16", "8f16", "8Q16", "8 Ø 16", "2x4Ø16", "2×4q16"]
)
def test_the_notations_of_bars(typed):
    assert validate(edited("beams", top_1=typed)).tables["beams"]["top_1"][0] == "8Ø16"


@pytest.mark.parametrize("typed", ["C30/37", "BS30", "bs 30", "c30"])
def test_the_notations_of_concrete(typed):
    assert validate(edited("building", concrete=typed)).digest == sound_digest()


@pytest.mark.parametrize(
    ("field", "typed", "meant"), [("foundation", "Radye", "raft"), ("occupancy", "KONUT", "residential")]
)
def test_turkish_values(field, typed, meant):
    assert validate(sample(), {field: typed}).tables["building"][field][0] == meant


@pytest.mark.parametrize(("heading", "meant"), [("kalınlık", "kalınlık (mm)"), ("kalınlk (cm)", "kalınlık (mm)")])
def test_a_heading_without_its_unit_or_misspelt_is_not_guessed(heading, meant):
    problem = only_problem(sample(slabs=samples.TABLES["slabs"].replace("thickness_mm", heading)))
    assert f'"{meant}"' in problem.message.tr


@pytest.mark.parametrize(
    ("separator", "weight", "beside", "read"),
    [
        (",", "1.250", "3", 1.25),
        (";", "1,250", "3", 1.25),
        (";", "1.250", "3.5", 1.25),
        (";", "1.250", "3,5", None),
        (";", "1.250", "3", None),
        (",", '"1,250"', "3", None),
        ("\t", "1.250", "3", None),
        ("\t", "1,250", "3,5", 1.25),
    ],
)
def test_a_thousand_or_a_fraction_is_told_from_the_table_or_refused(tmp_path, separator, weight, beside, read):
    rows = [["storey", "level", "height_m", "live_kn"], ["Z", "0", beside, weight]]
    others = dict.fromkeys(("columns", "walls", "beams", "slabs"))
    raw = read_submission(save_folder(tmp_path, storeys="\n".join(map(separator.join, rows)), **others))
    if read:
        assert validate(raw).tables["storeys"]["live_kn"][0] == read
    else:
        problem = only_problem(raw)
        assert (problem.place.row, problem.place.column) == (2, "live_kn")
        assert "could be 1250 or 1.25" in problem.message.en


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_no_two_columns_or_values_share_a_name(table):
    names = Counter(typed for column in table.names for typed in dict(glossary.spellings(table.name, column)))
    assert [typed for typed, count in names.items() if count > 1] == []
    assert not any(glossary.is_remark(name) for name in names)
    for column in table.columns:
        assert glossary.entry(table.name, column.name).note.tr and glossary.entry(table.name, column.name).note.en
        for choice in column.choices:
            assert {glossary.choice_named(column, name) for name in glossary.choice_names(column, choice)} == {choice}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("a.EDB", ".$et"),
        ("a.$2k", "as IFC"),
        ("a.dwg", "Send the model"),
        ("a.gpr", "Give the model"),
        ("a.rar", "zip"),
    ],
)
def test_a_format_that_is_not_read_says_what_to_send(tmp_path, name, expected):
    (tmp_path / name).write_bytes(b"\0")
    with pytest.raises(InputError) as refused:
        read_submission(tmp_path / name)
    assert expected in str(refused.value)
