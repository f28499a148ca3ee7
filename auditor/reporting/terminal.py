"""The summary of an audit, which always fits one screen."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from auditor.engine.result import Result
from auditor.reporting import reviewed, wording
from auditor.reporting.places import names
from auditor.reporting.plain import clipped, wrapped
from auditor.review.standing import Standing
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


def summary(
    result: Result, language: Language, files: Sequence[Path] = (), review: Standing | None = None
) -> list[str]:
    heading, sentence = wording.verdict(result)
    counts = (f"{label[language]} {count}" for label, count in wording.tallies(result).values())
    top = [clipped(result.project or wording.UNNAMED[language]), heading[language]]
    top += [*wrapped(sentence[language], most=2), *wrapped(" | ".join(counts), most=2)]
    top += [*(wrapped(". ".join(reviewed.outcome(review, language)), most=2) if review else ()), ""]
    # A path is never cut short: it is there to be copied.
    bottom = [*_remarks(result, language), *(f"{_REPORT[language]}{file}" for file in files)]
    return [*top, *_violations(result, language, HEIGHT - len(top) - len(bottom)), *bottom]


def _violations(result: Result, language: Language, room: int) -> list[str]:
    """The worst clauses that there is room for, in the regulation's order. One without a ratio counts as worst."""
    failed = result.findings[(result.findings["status"] == "fail") & result.findings["governed_by"].isna()]
    if failed.empty:
        return []
    clauses = failed.groupby("rule", sort=False)
    ratios = clauses["utilisation"].max()
    repeats = wrapped(wording.repeats(result, language), "  ", most=1)
    room = max(room - 2 - len(repeats), 1)
    ranked = list(ratios.sort_values(ascending=False, na_position="first", kind="stable").index)
    others = ranked[room - 1 :] if len(ranked) > room else []
    lines = [_VIOLATED[language]]
    for rule in (rule for rule in result.rules if rule.id in ratios.index and rule.id not in others):
        rows, worst = clauses.get_group(rule.id), wording.ratio(ratios[rule.id], language)
        start = f"  {rule.cited:<14} {clipped(rule.title[language], 42):<42} {len(rows):>5} {worst:>6}  "
        two, one = (f"{start}{names(rows['element'].dropna(), most)}".rstrip() for most in (2, 1))
        lines.append(two if two == clipped(two) else clipped(one))
    if others:
        cited = {rule.id: rule.cited for rule in result.rules}
        listed = ", ".join(cited[other] for other in others)
        lines += wrapped(_MORE.format(count=len(others), rules=listed)[language], "  ", most=1)
    return [*lines, *repeats, ""]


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
