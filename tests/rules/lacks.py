"""What a registered rule lacks: a citation, a language, consistent units or its cases."""

import re
from collections import defaultdict
from dataclasses import fields, is_dataclass
from string import Formatter

from auditor.engine import Either, Expr, Link, Quantity, Text
from auditor.engine.expression import SUM, Comparison, Infix, common_unit
from auditor.engine.units import UNITS, UnitError
from tests.rules.cases import kinds_required

_NUMBER = re.compile(r"\d+(\.\d+)*[a-z]?")
_WORD = re.compile(r"(?<![\w{.])[^\W\d_]{2,}[a-zçğıöşü]{2}(?![\w}.]\w)")
_TURKISH_LETTER = re.compile("[çğıöşüÇĞİÖŞÜ]")
_ENGLISH_WORD = re.compile(r"\b(the|and|of|with|is|are)\b", re.IGNORECASE)


def parts_of(*roots):
    """Every text, expression and record that can be reached from these, once."""
    found, waiting = {}, list(roots)
    while waiting:
        part = waiting.pop()
        if id(part) in found:
            continue
        found[id(part)] = part
        if isinstance(part, list | tuple):
            waiting += part
        elif isinstance(part, dict):
            waiting += part.values()
        elif isinstance(part, Expr | Link):
            waiting += vars(part).values()
        elif is_dataclass(part) and not isinstance(part, Text | type):
            waiting += (getattr(part, field.name) for field in fields(part))
        elif callable(part):
            # The reason why a value is unknown may be held by the function that gives it.
            waiting += (cell.cell_contents for cell in getattr(part, "__closure__", None) or ())
    return list(found.values())


def citation_lacks(rule):
    if not _NUMBER.fullmatch(rule.clause):
        yield f"'{rule.clause}' is no clause number"
    for part in parts_of(rule):
        equation = getattr(part, "equation", None)
        for number in equation.numbers() if isinstance(equation, Either) else [equation]:
            if number is not None and not _NUMBER.fullmatch(number):
                yield f"'{number}' is no equation number"


def _fields(wording):
    return sorted(name for _, name, _, _ in Formatter().parse(wording) if name is not None)


def text_lacks(text):
    if bool(text.tr.strip()) != bool(text.en.strip()):
        yield f"one language is empty: {text}"
    if _fields(text.tr) != _fields(text.en):
        yield f"the fields differ: {text}"
    is_copy = text.tr == text.en and _WORD.search(text.en)
    if is_copy or _TURKISH_LETTER.search(text.en) or _ENGLISH_WORD.search(text.tr):
        yield f"untranslated: {text}"


def language_lacks(rule):
    parts = parts_of(rule)
    shown = [rule.title, rule.summary, *rule.readings, *(scope.otherwise for scope in rule.when)]
    shown += [part.name for part in parts if isinstance(part, Quantity)]
    for check in rule.checks:
        shown += [check.title, *(scope.otherwise for scope in check.when), *filter(None, [check.question])]
        if check.question and set(_fields(check.question.en)) != set(check.values):
            yield f"{check.name}: the question's fields are not its values"
    yield from (f"no wording: {text!r}" for text in shown if not isinstance(text, Text) or not text.en.strip())
    for text in (part for part in parts if isinstance(part, Text)):
        yield from text_lacks(text)


def unit_lacks(rule):
    """Building an expression refuses mixed dimensions too; this also sees a unit that was assigned afterwards."""
    for part in parts_of(rule):
        if isinstance(part, Comparison) or (isinstance(part, Infix) and part.binding == SUM):
            try:
                common_unit(*part.parts)
            except UnitError as error:
                yield str(error)
        if isinstance(part, Quantity) and part.unit.dimension != part.definition.unit.dimension:
            yield f"{part.label} is not in the unit of its definition"
    for check in rule.checks:
        if isinstance(check.requirement, Comparison) and check.requirement.compared_in.name not in UNITS:
            yield f"{check.name} compares in {check.requirement.compared_in.name}, which is no known unit"


def case_lacks(rule, written):
    have, excused = defaultdict(set), defaultdict(set)
    for cases in (cases for cases in written if cases.rule == rule.id):
        have[cases.check] |= cases.kinds()
        excused[cases.check] |= set(cases.excuses)
    yield from (f"{name} is no check of the rule" for name in set(have) - {check.name for check in rule.checks})
    for check in rule.checks:
        required, kinds, excuses = kinds_required(check), have[check.name], excused[check.name]
        if not kinds:
            yield f"{check.name} has no cases"
        elif lacking := required - kinds - excuses:
            yield f"{check.name} has no case: {', '.join(sorted(lacking))}"
        if idle := excuses - (required - kinds):
            yield f"{check.name} needs no excuse: {', '.join(sorted(idle))}"
