"""The summary of an audit, which always fits one screen."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from auditor.engine.result import Result
from auditor.reporting import wording
from auditor.reporting.places import names
from auditor.reporting.plain import clipped, wrapped
from auditor.text import Language, Text

HEIGHT = 24
_MOST_INPUTS = 3

_VIOLATED = Text(
    "İhlal edilen maddeler (ihlal sayısı, en büyük kullanım oranı):", "Violated clauses (findings, worst utilisation):"
)
_MORE = Text("… ve {count} madde daha: {rules}", "… and {count} more: {rules}")
_UNLOCKS = Text("En çok denetimi bekleten eksik girdiler:", "The missing inputs that hold up most checks:")
_NOTES = Text("Girdiye ilişkin {count} not raporda.", "Notes on the input, in the report: {count}.")
_SCOPE = Text("Kapsam: ", "Scope: ")
_REPORT = Text("Rapor: ", "Report: ")


def summary(result: Result, language: Language, files: Sequence[Path] = ()) -> list[str]:
    heading, sentence = wording.verdict(result)
    counts = (f"{label[language]} {count}" for label, count in wording.tallies(result).values())
    top = [clipped(result.project or wording.UNNAMED[language]), heading[language]]
    top += [*wrapped(sentence[language], most=2), clipped(" | ".join(counts)), ""]
    # A path is never cut short: it is there to be copied.
    bottom = [*_remarks(result, language), *(f"{_REPORT[language]}{file}" for file in files)]
    return [*top, *_violations(result, language, HEIGHT - len(top) - len(bottom)), *bottom]


def _violations(result: Result, language: Language, room: int) -> list[str]:
    """As many clauses as there is room for, in the regulation's order: scope and layout come before their effects."""
    failed = result.findings[result.findings["status"] == "fail"]
    if failed.empty:
        return []
    titles = {rule.id: rule.title[language] for rule in result.rules}
    clauses = list(failed.groupby("rule", sort=False))
    room = max(room - 2, 1)
    shown = clauses if len(clauses) <= room else clauses[: room - 1]
    lines = [_VIOLATED[language]]
    for rule, rows in shown:
        worst = wording.ratio(rows["utilisation"].max(), language)
        title, members = clipped(titles[str(rule)], 42), names(rows["element"].dropna(), 2)
        lines.append(clipped(f"  {rule:<14} {title:<42} {len(rows):>5} {worst:>6}  {members}".rstrip()))
    if len(shown) < len(clauses):
        others = [str(rule) for rule, _ in clauses[len(shown) :]]
        lines += wrapped(_MORE.format(count=len(others), rules=", ".join(others))[language], "  ", most=1)
    return [*lines, ""]


def _remarks(result: Result, language: Language) -> list[str]:
    lines = []
    if wanted := result.unlocks()[:_MOST_INPUTS]:
        listed = ", ".join(f"{source} ({count})" for source, count in wanted)
        lines += [_UNLOCKS[language], clipped(f"  {listed}")]
    lines += wrapped(" ".join(wording.caveats(result, language)), "! ", most=3)
    lines += wrapped(wording.overridden(result, language), "! ", most=1)
    scope = [wording.selection(result, language), *(f"{code.id}: {code.scope[language]}" for code in result.codes)]
    lines += wrapped(" ".join(scope).strip(), _SCOPE[language], most=3)
    if notes := result.submission.notes:
        lines.append(_NOTES.format(count=len(notes))[language])
    return lines
