"""`auditor explain`."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from auditor.cli import console
from auditor.cli.arguments import Parser, declare_overrides
from auditor.cli.check import SUBMISSION
from auditor.cli.status import DONE
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Language, Text, join

HELP = Text(
    "bir maddeyi, ya da bir bulgunun hesabını ve dayandığı hücreleri göster",
    "show a clause, or the working of a finding and the cells that it rests on",
)

_WHAT = Text(
    "madde (17.3.1.1) veya bulgu (TBDY-17.3.1.1/axial-area/column/S6/Z; kısaca 17.3.1.1/S6/Z)",
    "a clause (17.3.1.1) or a finding (TBDY-17.3.1.1/axial-area/column/S6/Z; for short 17.3.1.1/S6/Z)",
)
_NO_CLAUSE = Text(
    "böyle bir madde yok; maddeleri `auditor rules` listeler", "no such clause; `auditor rules` lists the clauses"
)
_NO_FINDING = Text(
    "bu projede böyle bir bulgu yok; madde/eleman/kat bekleniyor",
    "the submission has no such finding; expected clause/member/storey",
)
_NEEDS_SUBMISSION = Text(
    "bir bulgu için proje de gerekir: auditor explain BULGU PROJE",
    "a finding needs its submission: auditor explain FINDING SUBMISSION",
)


def declare(parser: Parser) -> None:
    parser.option("what", _WHAT, Text("MADDE|BULGU", "CLAUSE|FINDING"))
    about = join([Text("bulgu için", "for a finding"), SUBMISSION], ": ")
    parser.option("submission", about, Text("PROJE", "SUBMISSION"), type=Path, nargs="?")
    declare_overrides(parser)


def run(options: Namespace, language: Language) -> int:
    from auditor.api import audit
    from auditor.engine.registry import installed
    from auditor.reporting import explanation

    def refusal(reason: Text) -> InputError:
        return InputError([Problem(Place("explain"), reason, options.what)])

    clause, _, place = options.what.partition("/")
    if not (rules := installed().select([clause])):
        raise refusal(_NO_CLAUSE)
    if options.submission is None:
        if place:
            raise refusal(_NEEDS_SUBMISSION)
        console.say(line for rule in rules for line in explanation.of_clause(rule, installed(), language))
        return DONE
    result = audit(options.submission, only=clause, overrides=dict(options.overrides))
    if not (positions := explanation.matching(result, place)):
        raise refusal(_NO_FINDING)
    console.say(explanation.of_findings(result, positions, language))
    return DONE
