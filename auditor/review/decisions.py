"""The reviewer's decisions, and the file that keeps them. Nothing in it is ever removed. See docs/review.md."""

from __future__ import annotations

import datetime
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from auditor.submission import limits
from auditor.submission.cells import shown
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.readers import cannot_open
from auditor.text import Text

FORMAT = 1
ANSWERS = ("yes", "no", "accepted", "withdrawn")

_NOT_A_REVIEW = Text("inceleme dosyası değil ya da bozuk ({reason})", "not a review file, or damaged ({reason})")
_NEWER = Text(
    "inceleme dosyası daha yeni bir sürümle (biçim {found}) yazılmış; programı güncelleyin",
    "the review file was written by a newer version (format {found}); update the program",
)
_NO_ANSWER = Text("karar şunlardan biri olmalı: {answers}", "expected one of these answers: {answers}")
_NO_NAME = Text("kararı verenin adı gerekli", "the name of the reviewer is required")
_NO_DATE = Text("tarih YYYY-AA-GG biçiminde olmalı", "expected a date as YYYY-MM-DD")
_NO_REASON = Text("bir ihlali kabul etmek için gerekçe gerekli", "accepting a violation needs a reason")
_NO_FINDINGS = Text("en az bir bulgu seçilmeli", "at least one finding must be chosen")


@dataclass(frozen=True)
class Decision:
    answer: str
    """yes or no, of a question or of missing data; accepted, of a violation; withdrawn, of an earlier decision."""
    by: str
    date: str
    reason: str
    findings: Mapping[str, str]
    """Each id, with the seal of the values that the finding rested on."""

    def fault(self) -> Text | None:
        if self.answer not in ANSWERS:
            return _NO_ANSWER.format(answers=", ".join(ANSWERS))
        if not self.by.strip():
            return _NO_NAME
        try:
            datetime.date.fromisoformat(self.date)
        except ValueError:
            return _NO_DATE
        if self.answer == "accepted" and not self.reason.strip():
            return _NO_REASON
        return None if self.findings else _NO_FINDINGS


def as_bytes(decisions: Sequence[Decision]) -> bytes:
    content = {"format": FORMAT, "decisions": list(map(asdict, decisions))}
    return (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode("utf-8", "backslashreplace")


def read_decisions(path: Path) -> list[Decision]:
    """In the order that they were made. Raises InputError."""
    place = Place(path.name)
    try:
        content = json.loads(limits.read_bytes(path))
        if content["format"] > FORMAT:
            raise InputError([Problem(place, _NEWER.format(found=int(content["format"])))])
        if content["format"] != FORMAT:
            raise ValueError("format")
        decisions = [_decision(entry) for entry in content["decisions"]]
    except OSError as error:
        raise InputError([cannot_open(place, error)]) from error
    except (ValueError, KeyError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise InputError(
            [Problem(place, _NOT_A_REVIEW.format(reason=shown(f"{type(error).__name__}: {error}")))]
        ) from error
    faults = ((f"decisions[{index}]", decision.fault()) for index, decision in enumerate(decisions))
    if problems := [Problem(place, fault, where) for where, fault in faults if fault]:
        raise InputError(problems)
    return decisions


def _decision(entry: dict[str, object]) -> Decision:
    texts, findings = [entry["answer"], entry["by"], entry["date"], entry.get("reason", "")], entry["findings"]
    if not isinstance(findings, dict) or not all(isinstance(each, str) for each in (*texts, *findings.values())):
        raise TypeError("answer, by, date, reason and each seal are texts")
    answer, by, date, reason = map(str, texts)
    return Decision(answer, by, date, reason, findings)
