"""run.py, with the programs that it starts replaced by a recorder."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import run


class Programs:
    def __init__(self):
        self.commands = []
        self.status = 0
        self.install_error = None

    def run(self, command, **options):
        if "venv" in command:
            for name in ("bin/python", "Scripts/python.exe"):
                python = Path(command[-1], name)
                python.parent.mkdir(parents=True, exist_ok=True)
                python.touch()
        if "install" in command:
            assert options["stdout"] is sys.stderr
            self.commands.append(list(command[1:]))
            if self.install_error:
                raise self.install_error
        return subprocess.CompletedProcess(command, 0)

    def call(self, command, **options):
        self.commands.append(list(command[1:]))
        return self.status

    @property
    def installs(self):
        return [command[-1] for command in self.commands if "install" in command]


@pytest.fixture
def programs(tmp_path, monkeypatch):
    (tmp_path / "pyproject.toml").write_text("[project]")
    recorder = Programs()
    monkeypatch.setattr(run, "ROOT", tmp_path)
    monkeypatch.setattr(subprocess, "run", recorder.run)
    monkeypatch.setattr(subprocess, "call", recorder.call)
    return recorder


@pytest.mark.parametrize("status", [0, 1, 2, 3])
def test_arguments_and_exit_status_are_passed_on(programs, capsys, status):
    programs.status = status
    assert run.main(["check", "bir klasör", "--json"]) == status
    assert programs.commands[-1] == ["-m", "auditor", "check", "bir klasör", "--json"]
    assert capsys.readouterr().out == ""


def test_test_runs_pytest_in_parallel(programs):
    run.main(["test", "-k", "walls"])
    assert programs.commands[-1] == ["-m", "pytest", "-n", "auto", "-k", "walls"]


def test_installs_only_what_is_not_yet_there(programs):
    for command in ("check", "check", "test", "check", "test"):
        run.main([command])
    assert programs.installs == [".", ".[test]"]


def test_installs_again_when_the_project_file_changes(programs, tmp_path):
    run.main(["check"])
    (tmp_path / "pyproject.toml").write_text("[project]\nname = 'other'")
    run.main(["check"])
    assert programs.installs == [".", "."]


@pytest.mark.parametrize("error", [KeyboardInterrupt(), subprocess.CalledProcessError(1, "pip"), PermissionError()])
def test_an_unfinished_install_is_no_verdict_and_is_repeated(programs, error):
    run.main(["check"])
    programs.install_error = error
    assert run.main(["test"]) not in (0, 1, 3)
    programs.install_error = None
    assert run.main(["check"]) == 0
    assert programs.installs == [".", ".[test]", "."]


def test_a_failed_install_is_explained_in_both_languages(programs, capsys):
    programs.install_error = subprocess.CalledProcessError(1, "pip")
    run.main(["check"])
    message = capsys.readouterr().err
    assert "Kurulum tamamlanamadı" in message
    assert "Set-up failed" in message


def test_an_old_python_is_told_so(programs, monkeypatch, capsys):
    ast.parse(Path(run.__file__).read_text(encoding="utf-8"), feature_version=(3, 7))
    with monkeypatch.context() as patch:
        patch.setattr(sys, "version_info", (3, 10, 12))
        status = run.main(["check"])
    assert status not in (0, 1, 3)
    assert programs.commands == []
    message = capsys.readouterr().err
    assert "3.11 veya daha yenisi" in message
    assert "3.11 or newer" in message
