"""The list of the clauses that are covered."""

from __future__ import annotations

import json
from collections.abc import Iterator

from auditor.engine.registry import Registry
from auditor.reporting.json_report import as_bytes
from auditor.reporting.plain import wrapped
from auditor.reporting.wording import KINDS
from auditor.text import Language


def as_json(registry: Registry, language: Language) -> bytes:
    listed = [
        {"rule": rule.id, "title": rule.title[language], "inputs": registry.inputs(rule), "kind": rule.kind}
        | {"checks": [check.name for check in rule.checks], "number_confirmed": rule.is_number_confirmed}
        for rule in registry.select()
    ]
    return as_bytes("[" + ",\n ".join(json.dumps(entry, ensure_ascii=False) for entry in listed) + "]\n")


def as_lines(registry: Registry, language: Language) -> Iterator[str]:
    for code in registry.codes:
        yield from wrapped(code.edition[language]) + wrapped(code.scope[language])
        yield from (f"  {r.cited:<16} {KINDS[r.kind][language]:<11} {r.title[language]}" for r in code.rules)
