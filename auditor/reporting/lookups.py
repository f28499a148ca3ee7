"""Turns the findings that lack data into a few questions, each with the values to expect on the drawings."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from math import isfinite
from typing import NamedTuple

from auditor.engine.result import Result
from auditor.engine.rule import Rule
from auditor.reporting.places import names
from auditor.text import Language, Text

# The first pattern that fits an input gives its question.
_QUESTIONS = {
    "columns.confined_mm": Text(
        "Kolon sarılma bölgeleri yeterince uzun mu?", "Are the columns' confined zones long enough?"
    ),
    "columns.legs_?": Text(
        "Kolonlarda yeterli etriye kolu ve çiroz var mı?", "Do the columns have enough tie legs and crossties?"
    ),
    "columns.bars_?": Text(
        "Kolon donatıları yüzlere nasıl dağılmış?", "How are the columns' bars shared between the faces?"
    ),
    "beams.confined_mm": Text(
        "Kiriş sarılma bölgeleri yeterince uzun mu?", "Are the beams' confined zones long enough?"
    ),
    "walls.boundary_mm": Text("Perde uç bölgeleri yeterince uzun mu?", "Are the walls' boundary zones long enough?"),
    "walls.boundary_legs_*": Text(
        "Perde uç bölgelerinde yeterli etriye kolu ve çiroz var mı?",
        "Do the boundary zones have enough tie legs and crossties?",
    ),
    "walls.boundary_*": Text(
        "Her perde uç bölgesinin donatısı yeterli mi?", "Does each boundary zone have enough steel?"
    ),
    "walls.web_ties_per_m2": Text(
        "Perde gövdelerinde yeterli çiroz var mı?", "Do the walls' webs have enough crossties?"
    ),
    "walls.web_*": Text("Her perde gövdesinin donatısı yeterli mi?", "Does each wall's web have enough steel?"),
    "building.snow_kpa": Text("Çatının kar yükü ne kadar?", "What is the snow load on the roof?"),
    "building.sway": Text("Katların yanal ötelemesi önlenmiş mi?", "Are the storeys braced against sway?"),
    "building.*": Text("Binaya ilişkin şu bilgiler nedir?", "What are these facts of the building?"),
    "storey*": Text("Katlara ilişkin şu bilgiler nedir?", "What are these facts of the storeys?"),
    "*_forces*": Text("Hesap raporundaki iç kuvvetler nedir?", "What are the forces in the calculation report?"),
    "columns*": Text("Kolon paftaları şunları sağlıyor mu?", "Do the column drawings meet these?"),
    "wall*": Text("Perde paftaları şunları sağlıyor mu?", "Do the wall drawings meet these?"),
    "beams*": Text("Kiriş paftaları şunları sağlıyor mu?", "Do the beam drawings meet these?"),
    "slabs*": Text("Döşeme paftaları şunları sağlıyor mu?", "Do the slab drawings meet these?"),
    **dict.fromkeys(
        ("footings*", "foundation_beams*", "tie_beams*"),
        Text("Temel paftaları şunları sağlıyor mu?", "Do the foundation drawings meet these?"),
    ),
    "*": Text("Projede şu bilgiler nedir?", "What does the project give for these?"),
}


class Expected(NamedTuple):
    value: str
    """With its relation, such as `≥ 900 mm`."""
    elements: set[str]


@dataclass
class Waiting:
    """A check that the answer would settle."""

    rule: Rule
    name: str | None
    title: str
    count: int
    expected: list[Expected]
    """The hardest to meet first. A finding whose limit is itself unknown has none."""

    def members(self, position: int) -> str:
        return names(self.expected[position].elements, 4)

    def brief(self) -> str:
        shown = [f"{each.value} {self.members(at)}".strip() for at, each in enumerate(self.expected[:3])]
        return "; ".join(shown + [f"… {each.value}" for each in self.expected[3:][-1:]])


@dataclass
class Lookup:
    question: str
    inputs: list[str]
    checks: list[Waiting]

    @property
    def count(self) -> int:
        return sum(check.count for check in self.checks)


def lookups(result: Result, language: Language, leaving_out: Collection[int] = ()) -> list[Lookup]:
    """Those that settle the most findings first. A finding that lacks several inputs goes to the most wanted."""
    lacks = (result.findings["status"] == "missing_data") & result.findings["missing"].notna()
    lacks &= ~result.findings.index.isin(list(leaving_out))
    if not lacks.any():
        return []
    findings = result.findings[lacks]
    texts = result.unsettled(language).loc[findings.index]
    wanted: Counter[Text] = Counter()
    for source, count in result.unlocks():
        wanted[_question(source)] += count
    chosen = {
        missing: max(map(_question, missing.split(", ")), key=wanted.__getitem__)
        for missing in set(findings["missing"])
    }
    rows: dict[Text, dict[tuple[str, str | None, str], list[Limit]]] = defaultdict(lambda: defaultdict(list))
    inputs: dict[Text, set[str]] = defaultdict(set)
    for missing, question in chosen.items():
        inputs[question] |= {source for source in missing.split(", ") if _question(source) == question}
    columns = [findings[name].tolist() for name in ("missing", "rule", "check", "element", "limit")]
    columns += [texts[name].tolist() for name in ("title", "relation", "limit")]
    for missing, rule, check, element, limit, title, relation, shown in zip(*columns, strict=True):
        rows[chosen[missing]][rule, check, title].append(Limit(element or "", limit, relation, shown))
    rules = {rule.id: rule for rule in result.rules}
    found = [
        Lookup(
            question[language],
            sorted(inputs[question]),
            [
                Waiting(rules[rule], check, title or rules[rule].title[language], len(same), expected_values(same))
                for (rule, check, title), same in checks.items()
            ],
        )
        for question, checks in rows.items()
    ]
    return sorted(found, key=lambda lookup: -lookup.count)


class Limit(NamedTuple):
    element: str
    limit: float
    relation: str
    shown: str


@cache
def _question(source: str) -> Text:
    return next(question for pattern, question in _QUESTIONS.items() if fnmatchcase(source, pattern))


def expected_values(rows: list[Limit]) -> list[Expected]:
    known = (row for row in rows if isfinite(row.limit) and row.relation)
    elements: dict[str, set[str]] = defaultdict(set)
    for row in sorted(known, key=lambda row: -row.limit if row.relation in "≥>" else row.limit):
        elements[f"{row.relation} {row.shown}"].add(row.element)
    return [Expected(*entry) for entry in elements.items()]
