"""The two forms of a project's page: the building's facts, and the decisions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from werkzeug.datastructures import MultiDict

from auditor.engine.result import Result
from auditor.reporting import wording
from auditor.reporting.checklist import Item, items_of
from auditor.reporting.places import Spot, spelled
from auditor.review.decisions import Decision
from auditor.review.standing import FITTING, Standing, decision_on
from auditor.submission import glossary
from auditor.submission.contract import BUILDING, PERMIT_FIELDS
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Language, Text

Form = MultiDict[str, str]

# More findings than this in one item are decided together.
_MOST_CHOSEN = 400
_UNFITTING = Text("bu bulguya bu karar verilemez", "this finding does not take this answer")
_NOTHING_CHOSEN = Text("hiçbir yanıt işaretlenmedi", "no answer was chosen")
_NO_ANSWER = Text("açıklama yazılmış, ama yanıt işaretlenmemiş", "a reason is typed, but no answer is chosen")


@dataclass(frozen=True)
class Fact:
    name: str
    label: str
    note: str
    example: str
    choices: dict[str, str]
    waiting: int
    """How many findings lack it."""
    is_prominent: bool


def facts_of(result: Result, given: set[str], language: Language) -> list[Fact]:
    """The fields that the submission leaves empty, the most wanted first."""
    wanted, facts = dict(result.unlocks()), []
    for column in (column for column in BUILDING.columns if column.name not in given):
        entry, waiting = glossary.entry("building", column.name), wanted.get(f"building.{column.name}", 0)
        choices = {choice: glossary.choice_label(column, choice, language) for choice in column.choices}
        is_prominent = bool(waiting) or column.name in PERMIT_FIELDS or column.name in result.overrides
        label = glossary.heading("building", column.name, language)
        facts.append(Fact(column.name, label, entry.note[language], entry.example, choices, waiting, is_prominent))
    return sorted(facts, key=lambda fact: -fact.waiting)


@dataclass(frozen=True)
class Question:
    key: int
    item: Item
    answers: tuple[str, ...]
    places: list[tuple[int, str, bool]]
    """Each finding, where it is, and whether it is chosen at first. Empty if there is no choice."""
    is_open: bool


def questions_of(review: Standing, language: Language) -> list[Question]:
    result = review.result
    working, found = result.working(language), []
    columns = [result.findings[name].fillna("").tolist() for name in ("element", "storey", "direction")]
    locations, values, relations, limits = (
        working[name].tolist() for name in ("location", "value", "relation", "limit")
    )
    for item in (item for item in items_of(result, language, review) if item.status in FITTING):
        undecided = {at for at in item.findings if at not in review.decided}
        places = []
        for at in item.findings if 1 < len(item.findings) <= _MOST_CHOSEN else ():
            element, storey, direction = (column[at] for column in columns)
            place = spelled([Spot(element, storey, f"{locations[at]} {direction.upper()}".strip())])
            outcome = (
                f"{values[at]} {relations[at]} {limits[at]}"
                if item.status == "fail"
                else wording.required(relations[at], limits[at], language)
            )
            places.append((at, f"{place} {outcome}".strip(), at in undecided or not undecided))
        answers = (*FITTING[item.status], *["withdrawn"] * (len(undecided) < len(item.findings)))
        found.append(Question(item.findings[0], item, answers, places, bool(undecided)))
    return found


def decisions_in(form: Form, review: Standing, language: Language) -> list[Decision]:
    """Raises InputError with every fault of the form."""
    made, problems = [], []
    for place, outcome in _read(form, review, language):
        if fault := outcome.fault() if isinstance(outcome, Decision) else outcome:
            problems.append(Problem(place, fault))
        elif isinstance(outcome, Decision):
            made.append(outcome)
    if problems or not made:
        raise InputError(problems or [Problem(Place(Text("Kararlar", "Decisions")[language]), _NOTHING_CHOSEN)])
    return made


def _read(form: Form, review: Standing, language: Language) -> Iterator[tuple[Place, Decision | Text]]:
    for question in questions_of(review, language):
        answer, reason = (" ".join(form.get(f"{name}-{question.key}", "").split()) for name in ("answer", "reason"))
        place, ticked = Place(question.item.rule.cited), set(form.getlist(f"finding-{question.key}"))
        if answer in question.answers:
            chosen = [at for at in question.item.findings if not question.places or str(at) in ticked]
            yield (
                place,
                decision_on(review.result, chosen, answer, form.get("by", "").strip(), form.get("date", ""), reason),
            )
        elif answer or reason:
            yield place, _UNFITTING if answer else _NO_ANSWER
