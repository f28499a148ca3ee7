"""The example of docs/writing-rules.md, found through its entry point."""

import re
import sys
import tomllib
from pathlib import Path

import pytest

from auditor.engine.registry import RegistryError, installed
from tests.rules.lacks import case_lacks, citation_lacks, language_lacks, unit_lacks

MANUAL = (Path(__file__).parents[2] / "docs" / "writing-rules.md").read_text(encoding="utf-8")
PACKAGE, PROJECT, TESTS = re.findall(r"```\w+\n(.*?)```", MANUAL, re.DOTALL)


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Lays a module and its entry points on the path, as pip would."""

    def install(source):
        project = tomllib.loads(PROJECT)["project"]
        record = tmp_path / f"town_rules-{project['version']}.dist-info"
        record.mkdir()
        (record / "METADATA").write_text(f"Name: {project['name']}\nVersion: {project['version']}\n")
        ((group, points),) = project["entry-points"].items()
        (record / "entry_points.txt").write_text("\n".join([f"[{group}]", *(f"{k} = {v}" for k, v in points.items())]))
        (tmp_path / "town_rules.py").write_text(source, encoding="utf-8")
        monkeypatch.syspath_prepend(tmp_path)
        installed.cache_clear()

    yield install
    sys.modules.pop("town_rules", None)
    installed.cache_clear()


def test_the_example_is_installed_passes_its_cases_and_lacks_nothing(install):
    install(PACKAGE)
    module = {}
    exec(TESTS, module)
    assert {code.id for code in installed().codes} >= {"TBDY", "TOWN"}
    (rule,), (cases,) = installed().select(["TOWN"]), module["CASES"]
    for case in cases.cases:
        case.run()
    assert [*citation_lacks(rule), *language_lacks(rule), *unit_lacks(rule), *case_lacks(rule, [cases])] == []


def test_an_entry_point_that_is_no_code_is_named(install):
    install("CODE = []")
    with pytest.raises(RegistryError, match="town_rules:CODE"):
        installed()
