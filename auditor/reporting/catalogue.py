"""The list of the clauses that are covered."""

from __future__ import annotations

import json
from collections import Counter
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


def as_markdown(registry: Registry) -> str:
    """The coverage page of the manual."""
    lines = [
        "# Clauses covered",
        "",
        "Generated from the rules by `python -m tests.generated`. `auditor explain CLAUSE` shows a clause's formulas,",
        "readings and inputs. An automatic clause is decided from the tables, a manual one is a question for the",
        "reviewer, and a definition only gives a quantity or a scope.",
    ]
    for code in registry.codes:
        kinds = Counter(rule.kind for rule in code.rules)
        checks = sum(len(rule.checks) for rule in code.rules)
        lines += ["", f"## {code.edition.en}", "", code.scope.en, ""]
        lines.append(f"{len(code.rules)} clauses ({', '.join(f'{kinds[k]} {k}' for k in KINDS)}), {checks} checks.")
        lines += ["", "| Clause | Title | Başlık | Kind | Checks |", "|---|---|---|---|---|"]
        for rule in code.rules:
            cells = (
                rule.cited.partition("-")[2],
                rule.title.en,
                rule.title.tr,
                rule.kind,
                ", ".join(c.name for c in rule.checks),
            )
            lines.append("| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |")
        if code.not_covered:
            lines += ["", "Not covered: " + "; ".join(f"{n} ({t.en})" for n, t in code.not_covered.items()) + "."]
    return "\n".join(lines) + "\n"


def readings_as_markdown(registry: Registry) -> str:
    """A reading that several clauses share stands once."""
    clauses: dict[str, list[str]] = {}
    for rule in registry.select():
        for reading in rule.readings:
            clauses.setdefault(reading.en, []).append(rule.cited)
    lines = [
        "# Our readings of unclear clauses",
        "",
        "Generated from the rules by `python -m tests.generated`. Reports show each reading beside its clause, in",
        "Turkish too.",
        "",
        "| Clauses | Reading |",
        "|---|---|",
    ]
    lines += (f"| {', '.join(cited)} | " + text.replace("|", r"\|") + " |" for text, cited in clauses.items())
    return "\n".join(lines) + "\n"
