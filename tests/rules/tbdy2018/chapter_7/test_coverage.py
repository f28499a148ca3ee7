"""Every clause of Chapter 7 and of 16.8.5 that has a text of its own is a registered rule."""

import re

import pytest

from auditor.engine.registry import installed
from tests.shared_files import shared

CLAUSES = """
7.1.1 7.1.2 7.1.3
7.2.1.1 7.2.1.2 7.2.1.3 7.2.1.4 7.2.2 7.2.3 7.2.4 7.2.5.1 7.2.5.2 7.2.5.3 7.2.6
7.2.7.1 7.2.7.2 7.2.7.3 7.2.7.4 7.2.7.5 7.2.8 7.2.8.1 7.2.8.2
7.3.1.1 7.3.1.2 7.3.2.1 7.3.2.2 7.3.3.1 7.3.3.2 7.3.3.3 7.3.4 7.3.4.1 7.3.4.2 7.3.5.1 7.3.5.2 7.3.5.3
7.3.6.1 7.3.6.2 7.3.6.3 7.3.7.1 7.3.7.2 7.3.7.3 7.3.7.4 7.3.7.5 7.3.7.6 7.3.8
7.4.1.1 7.4.1.2 7.4.2.1 7.4.2.2 7.4.2.3 7.4.2.4 7.4.3.1 7.4.3.2 7.4.4 7.4.5.1 7.4.5.2 7.4.5.3
7.5.1 7.5.2.1 7.5.2.2 7.5.2.3
7.6.1.1 7.6.1.2 7.6.1.3 7.6.2.1 7.6.2.2 7.6.2.3 7.6.2.4 7.6.3.1 7.6.3.2 7.6.3.3 7.6.4 7.6.5.1 7.6.5.2
7.6.6.1 7.6.6.2 7.6.6.3 7.6.7.1 7.6.7.2 7.6.8.1 7.6.8.2 7.6.8.3 7.6.9
7.7.1 7.7.2 7.7.3 7.7.4 7.7.4.1 7.7.4.2 7.7.5.1 7.7.5.2 7.7.5.3 7.7.6
7.8.1 7.8.2 7.8.3 7.8.4 7.8.5.1 7.8.5.2 7.8.5.3 7.9 7.10
7.11.1 7.11.2 7.11.3 7.11.4 7.11.5 7.11.6 7.11.7 7.11.8 7.11.9 7.11.10 7.11.11 7.11.12 7.11.13 7.11.14 7.12
7.13.1.1 7.13.1.2 7.13.1.3 7.13.2.1 7.13.2.2 7.13.2.3 7.13.2.4 7.13.3
16.8.5.1 16.8.5.2 16.8.5.3 16.8.5.4 16.8.5.5
"""


def test_the_registry_has_exactly_these_clauses():
    rules = installed().select(["TBDY-7", "TBDY-16.8.5"])
    assert [rule.clause for rule in rules] == CLAUSES.split()


@pytest.mark.parametrize("name", ["tbdy-7.md", "tbdy-7.6.md"])
def test_every_row_of_the_clause_tables_is_among_them(name):
    rows = re.findall(
        r"^\| ((?:7|16)\.[1-9][.\d]*)", shared(f"clauses/{name}").read_text(encoding="utf-8"), re.MULTILINE
    )
    assert rows
    assert set(rows) <= set(CLAUSES.split())
