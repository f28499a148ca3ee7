"""The committed files that are made from the rules. `python -m tests.generated` writes them anew."""

from pathlib import Path

import auditor
from auditor.engine.registry import installed
from auditor.reporting import catalogue, html_report, terminal

ROOT = Path(__file__).resolve().parents[1]


def coverage_page():
    return {
        "docs/clauses.md": catalogue.as_markdown(installed()).encode(),
        "docs/readings.md": catalogue.readings_as_markdown(installed()).encode(),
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
