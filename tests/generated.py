"""The committed files that are made from the rules. `python -m tests.generated` writes them anew."""

from collections import Counter
from pathlib import Path

import auditor
from auditor.engine.registry import installed
from auditor.reporting import html_report, terminal
from auditor.reporting.wording import KINDS

ROOT = Path(__file__).resolve().parents[1]


def clauses_page(registry):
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


def readings_page(registry):
    """A reading that several clauses share stands once."""
    clauses = {}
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


def coverage_page():
    return {
        "docs/clauses.md": clauses_page(installed()).encode(),
        "docs/readings.md": readings_page(installed()).encode(),
    }


def specimen():
    """Only sizes and least reinforcement, which keeps it small."""
    result = auditor.audit(ROOT / "data" / "apartment-mistakes", only=["17.3", "17.4"])
    return {
        "reports/specimen/report-en.html": html_report.render(result, "en"),
        "reports/specimen/report-tr.html": html_report.render(result, "tr"),
        "reports/specimen/summary.txt": "\n".join([*terminal.summary(result, "en"), ""]).encode(),
    }


if __name__ == "__main__":
    for name, content in (coverage_page() | specimen()).items():
        (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / name).write_bytes(content)
        print(name)
