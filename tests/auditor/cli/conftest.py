from types import SimpleNamespace

import pytest

from auditor.cli import main


@pytest.fixture
def call(capsys, monkeypatch, tmp_path):
    """Runs `auditor` in an empty folder, on an English system."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LANGUAGE", "en")

    def run(*arguments):
        status = main(arguments)
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run
