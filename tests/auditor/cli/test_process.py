"""What depends on the system: start-up, language, encodings and pipes."""

import ctypes
import json
import os
from types import SimpleNamespace

import pytest

from auditor import __version__
from auditor.cli import arguments
from tests.auditor.cli.calls import SIZES, THIN, in_process_of_its_own, written

WITHOUT_PANDAS = ("-c", "import sys; sys.modules['pandas'] = None; from auditor.cli import main; sys.exit(main())")


@pytest.mark.parametrize(
    ("asked", "said"),
    [(["--help"], "explain"), (["check", "-h", "--lang", "tr"], "kullanım"), (["--version"], __version__)],
)
def test_help_needs_no_pandas(asked, said):
    done = in_process_of_its_own(*asked, before=WITHOUT_PANDAS, PYTHONIOENCODING="utf-8")
    assert done.returncode == 0
    assert said in done.stdout.decode()


def test_a_broken_installation_is_no_verdict():
    done = in_process_of_its_own("check", "anything", before=WITHOUT_PANDAS)
    assert (done.returncode, done.stdout) == (70, b"")


def test_a_stream_without_turkish_or_greek_gets_readable_text():
    done = in_process_of_its_own("explain", "17.4.2.1", "--lang", "tr", PYTHONIOENCODING="cp1252")
    text = done.stdout.decode("cp1252")
    assert done.returncode == 0
    assert "rho_t >= 0,01" in text
    assert "donati" in text


def test_json_is_the_same_utf_8_whatever_the_stream_and_the_process(tmp_path):
    folders = [written(THIN.declaring(name="Işık ρ"), tmp_path / name) for name in "ab"]
    first, second = (
        in_process_of_its_own("check", folder, "--json", "--lang", "tr", PYTHONIOENCODING=code, PYTHONHASHSEED=seed)
        for folder, code, seed in zip(folders, ("ascii", "cp1254"), "12", strict=True)
    )
    assert first.stdout == second.stdout
    assert json.loads(first.stdout.decode("utf-8"))["project"] == "Işık ρ"


def test_a_closed_pipe_changes_no_verdict(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    folder = written(THIN.changing("columns", "A1", bx_mm=400), tmp_path / "block")
    done = in_process_of_its_own("check", folder, *SIZES, "--json", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.fixture
def no_locale(monkeypatch):
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(variable, raising=False)
    return monkeypatch


@pytest.mark.parametrize(
    ("system", "given", "language"),
    [("tr_TR.UTF-8", [], "tr"), ("de_DE", [], "en"), ("tr_TR", ["--lang", "en"], "en"), ("C", ["--lang=tr"], "tr")],
)
def test_the_language_is_the_systems_unless_asked(no_locale, system, given, language):
    no_locale.setenv("LANG", system)
    assert arguments.chosen_language(given) == language


@pytest.mark.parametrize(
    ("display", "region", "language"), [(0x41F, 0x409, "tr"), (0x409, 0x41F, "tr"), (0x409, 0x809, "en")]
)
def test_windows_is_asked_for_its_language(no_locale, display, region, language):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: display, GetUserDefaultLangID=lambda: region)
    no_locale.setattr(arguments, "sys", SimpleNamespace(platform="win32"))
    no_locale.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    assert arguments.chosen_language([]) == language
