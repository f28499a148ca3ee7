"""The table of a batch: each verdict, and the clauses that are violated most."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from auditor.batch.runner import TABLE, Outcome
from auditor.engine.registry import installed
from auditor.reporting import wording
from auditor.reporting.plain import clipped
from auditor.reporting.spreadsheet import Sheet, as_xlsx
from auditor.submission.writer import write_workbook
from auditor.text import Language, Text

_VERDICTS = wording.VERDICTS | {
    "unreadable": Text("OKUNAMADI", "UNREADABLE"),
    "error": Text("İÇ HATA", "INTERNAL ERROR"),
}
_TITLES = Text("Sonuçlar|En çok ihlal edilenler", "Verdicts|Most violated")
_VERDICT_HEADINGS = Text(
    "Dosya|Proje|Sonuç|{counts}|En çok ihlal edilen maddeler|Sorun",
    "Submission|Project|Verdict|{counts}|Most violated clauses|Problem",
)
_CLAUSE_HEADINGS = Text(
    "Madde|Başlık|İhlal eden proje|İhlal sayısı", "Clause|Title|Submissions that violate it|Violations"
)
_MOST_VIOLATED = Text("En çok projede ihlal edilen maddeler:", "The clauses that most submissions violate:")
_MOST_SHOWN = 5


def _clauses(outcomes: list[Outcome], language: Language) -> list[tuple[str, str, int, int]]:
    projects, findings = Counter[str](), Counter[str]()
    for outcome in outcomes:
        projects.update(outcome.violated.keys())
        findings.update(outcome.violated)
    rules = installed().rules
    rows = [(rules[rule].cited, rules[rule].title[language], projects[rule], findings[rule]) for rule in projects]
    return sorted(rows, key=lambda row: (-row[2], -row[3], row[0]))


def write(outcomes: list[Outcome], folder: Path, language: Language) -> Path:
    statuses = list(wording.STATUSES)[:4]
    rows = (
        (
            *(each.name, each.project, _VERDICTS[each.verdict][language], *map(each.counts.get, statuses)),
            ", ".join(f"{rule} ({count})" for rule, count in Counter(each.violated).most_common(_MOST_SHOWN)),
            each.problem.replace("\n", " | "),
        )
        for each in outcomes
    )
    headings = _VERDICT_HEADINGS.format(counts="|".join(wording.STATUSES[key][language] for key in statuses))[language]
    first, second = _TITLES[language].split("|")
    sheets = (
        Sheet(first, headings.split("|"), (28, 28, 22, 11, 11, 11, 11, 60, 60), rows),
        Sheet(second, _CLAUSE_HEADINGS[language].split("|"), (18, 60, 16, 14), _clauses(outcomes, language)),
    )
    write_workbook(as_xlsx(sheets), folder / TABLE, replace=True)
    return folder / TABLE


def summary(outcomes: list[Outcome], language: Language) -> Iterator[str]:
    counts = Counter(each.verdict for each in outcomes)
    yield " | ".join(f"{label[language]} {counts[key]}" for key, label in _VERDICTS.items() if counts[key])
    yield from [clipped(f"  {each.name}: {each.problem.splitlines()[0]}") for each in outcomes if each.problem][
        :_MOST_SHOWN
    ]
    if clauses := _clauses(outcomes, language)[:_MOST_SHOWN]:
        yield _MOST_VIOLATED[language]
        yield from (clipped(f"  {clause:<16} {projects:>5}  {title}") for clause, title, projects, _ in clauses)
