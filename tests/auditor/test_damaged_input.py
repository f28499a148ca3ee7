"""Whatever is done to a file, the outcome is a result or an input error."""

import io
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from auditor.importers import read_submission
from auditor.submission.contract import TABLES
from auditor.submission.notation import parse
from auditor.submission.problems import InputError
from auditor.submission.raw import Rejected
from auditor.submission.validate import validate
from tests.auditor.importers import e2k_text, ifc_text, st4_text
from tests.auditor.submission import books, samples

ODD = [
    "",
    "0",
    "-1",
    "9",
    "1e9",
    "1e-9",
    "1e999",
    "nan",
    ",",
    ".",
    '"',
    "'",
    "$",
    "#1",
    ";",
    "\n",
    "\t",
    "Ø",
    "İ",
    "\0",
    "/",
    "x",
]
EDITS = st.lists(st.tuples(st.integers(0, 9973), st.integers(0, 6), st.sampled_from(ODD)), min_size=1, max_size=3)
WALL = [e2k_text.panel("W", (0, 8), (6, 8)), e2k_text.panel("V", (0, 8), (0, 9)), e2k_text.beam("T", (3, 0), (3, 8))]
MODELS = {"a.e2k": e2k_text.model_text(*WALL), "a.ifc": ifc_text.frame().text(), "a.st4": st4_text.model_text()}


def damaged(content, edits):
    for place, length, new in edits:
        # Multiplied, so that the small numbers which Hypothesis prefers fall all over the file.
        start = place * 7919 % max(len(content), 1)
        content = content[:start] + (new if isinstance(content, str) else new.encode()) + content[start + length :]
    return content


def assert_read_or_refused(path):
    try:
        assert len(validate(read_submission(path)).digest) == 64
    except InputError as error:
        assert error.describe("tr") != error.describe("en")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("damaged")


@settings(max_examples=300)
@given(st.text("0123456789Øøφ∅fQx×+/ .,-e²٣", max_size=14), st.sampled_from(["bars", "ties", "concrete", "outline_mm"]))
def test_the_notations(text, column):
    value = parse(text, TABLES["columns"][column])
    if isinstance(value, Rejected):
        assert value.reason.tr
    elif column == "bars":
        assert 0 <= value.area < float("inf")


@settings(max_examples=80)
@given(st.sampled_from(sorted(samples.TABLES)), EDITS)
def test_a_table(folder, name, edits):
    assert_read_or_refused(samples.save_folder(folder, **{name: damaged(samples.TABLES[name], edits)}))


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
@settings(max_examples=30)
@given(EDITS, st.integers(0, 40))
def test_a_workbook(folder, suffix, edits, part):
    path = folder / f"a.{suffix}"
    sheets = {
        name: [list(map(samples.typed, line.split(","))) for line in text.splitlines()]
        for name, text in samples.TABLES.items()
    }
    getattr(books, suffix)(path, sheets)
    with (
        suppress(zipfile.BadZipFile),
        zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old,
        zipfile.ZipFile(path, "w") as new,
    ):
        for index, name in enumerate(old.namelist()):
            new.writestr(name, damaged(old.read(name), edits if index == part % len(old.namelist()) else []))
    if suffix == "xls" or part > 35:
        path.write_bytes(damaged(path.read_bytes(), [(place, len(new.encode()), new) for place, _, new in edits]))
    assert_read_or_refused(path)


@pytest.mark.parametrize("name", MODELS)
@settings(max_examples=80)
@given(EDITS)
def test_a_model(tmp_path_factory, name, edits):
    path = tmp_path_factory.getbasetemp() / name
    path.write_text(damaged(MODELS[name], edits), encoding="utf-8")
    assert_read_or_refused(path)
