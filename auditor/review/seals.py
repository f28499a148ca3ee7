"""A short hash of the values that a finding rests on, which a decision is bound to."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable
from functools import cache
from typing import Any

from auditor.engine.result import Result
from auditor.submission.cells import is_empty
from auditor.submission.contract import TABLES


def seals(result: Result, positions: Iterable[int]) -> dict[int, str]:
    """Of the finding's status and numbers, and of the cells that its formula reads in the building and in its member.

    What other members add to it shows in its numbers. No wording goes in, so a seal outlasts a new translation.
    """
    findings, tables = result.findings, result.submission.tables
    columns = [findings[name].tolist() for name in ("rule", "check", "status", "missing")]

    @cache
    def inputs(rule: str, name: str | None) -> list[tuple[str, str]]:
        checks = [check for check in result.registry.rules[rule].checks if check.name == name]
        read = [each for check in checks for each in (check.requirement, *check.values.values()) if each is not None]
        return [
            (table, column) for path in result.registry.inputs_of(*read) for table, _, column in [path.partition(".")]
        ]

    @cache
    def cells(table: str, column: str) -> list[Any]:
        return tables[table][column].tolist()

    found = {}
    for position in positions:
        rule, check, status, missing = (column[position] for column in columns)
        numbers, rows = result.numbers_of(position), result.rows_of(position) | {"building": [0]}
        given = [
            (table, column, _spelled(cells(table, column)[row]))
            for table, column in inputs(rule, check)
            for row in rows.get(table, ())
            if column != TABLES[table].key and not is_empty(cells(table, column)[row])
        ]
        spelled = repr((status, missing, list(map(_spelled, numbers)), sorted(given)))
        found[position] = hashlib.sha256(spelled.encode("utf-8", "backslashreplace")).hexdigest()[:16]
    return found


def _spelled(cell: object) -> str:
    """Nine digits drop the noise that differs between processors."""
    return f"{round(cell, 9) + 0.0:.9g}" if isinstance(cell, float) else str(cell)
