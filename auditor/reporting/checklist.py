"""The items of a QA checklist: blank for a method and a system, or those that apply to one audit."""

from __future__ import annotations

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from math import inf, isfinite, isnan

import pandas as pd

from auditor.engine.registry import Registry
from auditor.engine.result import Result
from auditor.engine.rule import Check, Rule
from auditor.engine.spelling import Symbols
from auditor.engine.working import formula
from auditor.reporting import reviewed, wording
from auditor.reporting.lookups import Limit, expected_values
from auditor.reporting.places import names
from auditor.review.standing import Standing
from auditor.submission.contract import BUILDING
from auditor.submission.glossary import choice_label
from auditor.submission.readers import read_frames
from auditor.submission.validate import validate
from auditor.text import Language, Text

_CALCULATION = Text("Hesap raporu", "Calculation report")
_FOUNDATIONS = Text("Temel paftaları", "Foundation drawings")
_LAYOUT = Text("Kalıp planları", "Formwork plans")
_NOTES = Text("Genel notlar ve tip detaylar", "General notes and typical details")
_DRAWINGS = {
    "column": Text("Kolon aplikasyonu ve açılımları", "Column plans and elevations"),
    **dict.fromkeys(("wall", "opening"), Text("Perde detayları", "Wall details")),
    "beam": Text("Kiriş açılımları", "Beam elevations"),
    "slab": Text("Döşeme donatı planları", "Slab reinforcement plans"),
    **dict.fromkeys(("footing", "foundation_beam", "tie_beam"), _FOUNDATIONS),
    **dict.fromkeys(("axis", "bay"), _LAYOUT),
}
# A check of the whole building belongs to the drawing of what its English wording speaks of first.
_SUBJECTS = {
    r"calculation report|analys|\bmodel|spectr|period|drift|base shear|combination": _CALCULATION,
    r"footing|foundation|\braft|\btie beam|\bpile": _FOUNDATIONS,
    r"\bwall|boundary zone|coupling": _DRAWINGS["wall"],
    r"\bcolumn|\bjoint": _DRAWINGS["column"],
    r"\bbeam|stirrup": _DRAWINGS["beam"],
    r"\bslab|\bribs?\b|punching": _DRAWINGS["slab"],
    r"\bplan\b|\baxes\b|storey|irregular": _LAYOUT,
}
_IS_IT_MET = Text("{title}: koşul sağlanıyor mu?", "{title}: is the requirement met?")
_AS_LISTED = Text("{title}: her elemanda beklenen değer sağlanıyor mu?", "{title}: has each member its expected value?")
_IS_IT = Text("{title}: {relation} {limit} koşulu sağlanıyor mu?", "{title}: is it {relation} {limit}?")
_IN_WORDS = {"≥": Text("en az", "at least"), "≤": Text("en çok", "at most")}
_BLANK = Text(
    "Boş liste. Yöntem: {method}; taşıyıcı sistem: {system}.", "A blank list. Method: {method}; system: {system}."
)
_AUTOMATIC = Text("otomatik", "automatic")
_MOST_EXPECTED = 4
TITLE = Text("Kalite kontrol listesi", "QA checklist")


@dataclass
class Item:
    rule: Rule
    check: Check
    drawing: str
    question: str
    formula: str
    """With its fractions marked."""
    status: str = ""
    """Empty in a blank list."""
    findings: list[int] = field(default_factory=list)
    members: str = ""
    expected: list[tuple[str, str]] = field(default_factory=list)
    """Each value with its members, the hardest to meet first; of an automatic item, the governing outcome."""
    answer: str = ""
    answered_by: str = ""
    is_decided: bool = False

    @property
    def is_automatic(self) -> bool:
        return self.status in ("pass", "fail")

    def values(self, most: int = _MOST_EXPECTED) -> list[str]:
        shown = [f"{value} ({members})" if members else value for value, members in self.expected[:most]]
        return shown + [f"… {value}" for value, _ in self.expected[most:][-1:]]


@dataclass(frozen=True)
class Checklist:
    items: list[Item]
    result: Result | None
    about: str
    language: Language


def of_audit(result: Result, language: Language, review: Standing | None = None) -> Checklist:
    """What is left to answer comes first, by drawing."""
    items = sorted(
        items_of(result, language, review),
        key=lambda it: (it.is_automatic, it.status != "fail", "" if it.is_automatic else it.drawing),
    )
    about = " ".join([wording.verdict(result)[1][language], wording.overridden(result, language)])
    return Checklist(items, result, about.strip(), language)


def items_of(result: Result, language: Language, review: Standing | None = None) -> list[Item]:
    """One for each check and status, and for each wording of a question. What does not apply is left out."""
    findings, working = result.findings, result.working(language)
    groups = defaultdict(list)
    keys = zip(
        *(column.tolist() for column in (findings["rule"], findings["check"], findings["status"], working["reason"])),
        strict=True,
    )
    for position, (rule, check, status, reason) in enumerate(keys):
        if status != "not_applicable":
            groups[rule, check, status, reason if status == "manual" else ""].append(position)
    elements, limits, ratios = (findings[name].tolist() for name in ("element", "limit", "utilisation"))
    typeset, values, relations, shown = (working[name].tolist() for name in ("typeset", "value", "relation", "limit"))
    items = []
    for (clause, name, status, question), positions in groups.items():
        # A check that some members fail is answered by those.
        if status == "pass" and (clause, name, "fail", "") in groups:
            continue
        rule = result.registry.rules[clause]
        item = _item(rule, next(check for check in rule.checks if check.name == name), language, question)
        item.status, item.findings, item.formula = status, positions, "" if question else typeset[positions[0]]
        item.members = names((elements[at] or "" for at in positions), 8)
        if status == "missing_data":
            rows = [Limit(elements[at] or "", limits[at], relations[at], shown[at]) for at in positions]
            item.expected = [(value, names(each, 3)) for value, each in expected_values(rows)]
            # The values say it more plainly than the formula, if every member has one.
            if all(isfinite(row.limit) and row.relation for row in rows):
                item.formula, item.question = "", _as_question(item, language)
        elif status != "manual":
            worst = max(positions, key=lambda at: -inf if isnan(ratios[at]) else ratios[at])
            item.expected = [(f"{values[worst]} {relations[worst]} {shown[worst]}", elements[worst] or "")] * bool(
                relations[worst]
            )
            item.answer, item.answered_by = (
                reviewed.ANSWERS["yes" if status == "pass" else "no"][language],
                _AUTOMATIC[language],
            )
        if review:
            _add_decisions(item, review, language)
        items.append(item)
    return items


def _as_question(item: Item, language: Language) -> str:
    relation, _, limit = item.expected[0][0].partition(" ")
    if item.expected[1:] or relation not in _IN_WORDS:
        return _AS_LISTED.format(title=item.check.title)[language]
    return _IS_IT.format(title=item.check.title, relation=_IN_WORDS[relation], limit=limit)[language]


def _add_decisions(item: Item, review: Standing, language: Language) -> None:
    made = [review.decided[at] for at in item.findings if at in review.decided]
    if made:
        item.is_decided = True
        answer = "no" if any(decision.answer == "no" for decision in made) else made[0].answer
        part = f" ({len(made)}/{len(item.findings)})" if len(made) < len(item.findings) else ""
        item.answer = "; ".join(filter(None, (item.answer, reviewed.ANSWERS[answer][language] + part)))
        item.answered_by = "; ".join(dict.fromkeys(f"{decision.by}, {decision.date}" for decision in made))


def blank(registry: Registry, method: str, system: str, language: Language) -> Checklist:
    """Every check that the method and the system do not rule out."""
    # Chapter 17 is only for systems of high ductility.
    fields = {"method": method, "system": system} | ({} if method == "general" else {"ductility": "high"})
    declared, unknown = _empty(fields, registry), _empty({"name": ""}, registry)
    checks = ((rule, check) for rule in registry.select() for check in rule.checks)
    kept = [(rule, check) for rule, check in checks if _may_apply(rule, check, declared, unknown, system)]
    chosen = {
        name: choice_label(BUILDING[name], key, language) for name, key in (("method", method), ("system", system))
    }
    items = sorted((_blank(rule, check, language) for rule, check in kept), key=lambda item: item.drawing)
    return Checklist(items, None, _BLANK.format(**chosen)[language], language)


def _empty(fields: dict[str, str], registry: Registry) -> Result:
    building = pd.DataFrame({"field": list(fields), "value": list(fields.values())})
    storeys = pd.DataFrame({"storey": ["B", "Z", "1"], "level": [-1, 0, 1], "height_m": 3})
    return Result(validate(read_frames({"building": building, "storeys": storeys})), registry)


def _may_apply(rule: Rule, check: Check, declared: Result, unknown: Result, system: str) -> bool:
    """Only the declarations rule a check out, never the emptiness of the made-up building."""
    is_of_wall = check.domain.element_type in ("wall", "opening")
    # A frame may still have the walls of a basement, which an empty submission leaves unlisted.
    if system == "frame" and is_of_wall and not declared.computed(check.domain).unlisted:
        return False
    return not declared.is_ruled_out([each for each in (*rule.when, *check.when) if not unknown.is_ruled_out([each])])


def _blank(rule: Rule, check: Check, language: Language) -> Item:
    symbols = {name: value.spell(Symbols(language))[0] for name, value in check.values.items()}
    question = check.question[language].format(**symbols) if check.question and check.requirement is None else ""
    return replace(_item(rule, check, language, question), formula=formula(check, Symbols(language, stacks=True)))


def _item(rule: Rule, check: Check, language: Language, question: str) -> Item:
    asked = question or _IS_IT_MET.format(title=check.title)[language]
    return Item(rule, check, _drawing(rule, check)[language], asked, "")


def _drawing(rule: Rule, check: Check) -> Text:
    if check.domain.element_type in _DRAWINGS:
        return _DRAWINGS[check.domain.element_type]
    for text in (check.question, check.title, rule.title):
        found = [
            (hit.start(), drawing)
            for words, drawing in _SUBJECTS.items()
            if text and (hit := re.search(words, text.en, re.I))
        ]
        if found:
            return min(found)[1]
    return _NOTES if check.question else _CALCULATION
