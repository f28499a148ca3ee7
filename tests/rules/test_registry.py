"""Walks the registry: every rule has its citation, both languages, consistent units and its cases."""

from dataclasses import replace
from functools import cache
from importlib import import_module
from pathlib import Path

import pytest

from auditor.building import column, site
from auditor.engine import Applies, Check, Constant, Either, Quantity, Rule, Text, ask, unknown
from auditor.engine.registry import installed
from auditor.engine.units import UNITS
from tests.buildings import grid
from tests.rules.cases import Cases
from tests.rules.lacks import case_lacks, citation_lacks, language_lacks, unit_lacks

every_rule = pytest.mark.parametrize("rule", installed().rules.values(), ids=lambda rule: rule.id)


@cache
def modules_with_cases():
    folder = Path(__file__).parent
    names = (".".join(path.relative_to(folder).with_suffix("").parts) for path in sorted(folder.rglob("test_*.py")))
    return [module for name in names if hasattr(module := import_module(f"tests.rules.{name}"), "CASES")]


def written():
    return [cases for module in modules_with_cases() for cases in module.CASES]


@every_rule
def test_rule_lacks_nothing(rule):
    lacks = [*citation_lacks(rule), *language_lacks(rule), *unit_lacks(rule), *case_lacks(rule, written())]
    assert not lacks, "\n".join(lacks)


def test_every_case_is_of_a_registered_rule():
    assert {cases.rule for cases in written()} <= set(installed().rules)


def test_every_case_is_run():
    for module in modules_with_cases():
        marks = (mark for test in vars(module).values() for mark in getattr(test, "__dict__", {}).get("pytestmark", ()))
        run = {id(case) for mark in marks if mark.name == "parametrize" for case in mark.args[1]}
        assert {id(case) for cases in module.CASES for case in cases.cases} <= run, module.__name__


def test_every_code_names_its_edition_and_scope():
    assert all(all((text.tr, text.en)) for code in installed().codes for text in (code.edition, code.scope))


TITLE = Text("Kolon alanı", "Column area")
LIMIT = Constant(0.09, "m2")
AREA = Check("area", TITLE, column.area >= LIMIT, "1.1")
SOUND = Rule("DEMO-1.2", TITLE, TITLE, [AREA])
ANY = grid()


def with_check(**changes):
    return replace(SOUND, checks=[replace(AREA, **changes)])


def cases(*kinds):
    listed = Cases(SOUND.id, AREA.name)
    for kind in kinds:
        getattr(listed, kind)(ANY)
    return listed


USUAL = ("met", "violated", "at_limit", "missing")


def test_a_sound_rule_lacks_nothing():
    lacks = [*citation_lacks(SOUND), *language_lacks(SOUND), *unit_lacks(SOUND), *case_lacks(SOUND, [cases(*USUAL)])]
    assert lacks == []


@pytest.mark.parametrize("rule", [replace(SOUND, id="DEMO-"), replace(SOUND, id="DEMO-x"), with_check(equation="")])
def test_the_walk_catches_a_bad_citation(rule):
    assert list(citation_lacks(rule))


@pytest.mark.parametrize(
    "text",
    [
        Text("", "Column area"),
        Text("Kolon alanı", " "),
        Text("Column area", "Column area"),
        Text("Area", "Area"),
        Text("Kolon alanı", "Kolonun alanı"),
        Text("Area of the column", "The column's area"),
        Text("Alan {a}", "Area {b}"),
    ],
)
def test_the_walk_catches_a_lacking_language_wherever_the_text_stands(text):
    for rule in (
        replace(SOUND, summary=text),
        replace(SOUND, readings=[text]),
        replace(SOUND, when=[Applies(site.use_class >= 3, text)]),
        with_check(title=text),
        with_check(requirement=Quantity("A", text, column.area) >= LIMIT),
        with_check(requirement=unknown(column.area, text) >= LIMIT),
    ):
        assert list(language_lacks(rule))


@pytest.mark.parametrize(
    "rule",
    [replace(SOUND, title=Text("", "")), replace(SOUND, title="Area"), with_check(question=Text("{a}?", "{a}?"))],
)
def test_the_walk_catches_no_wording_and_a_field_without_value(rule):
    assert list(language_lacks(rule))


def test_the_walk_catches_inconsistent_units():
    relabelled = Quantity("A", TITLE, column.area)
    rule = with_check(requirement=relabelled >= LIMIT)
    relabelled.unit = UNITS["m"]
    assert len(list(unit_lacks(rule))) == 2
    assert list(unit_lacks(with_check(requirement=column.area**4 >= LIMIT**4)))


@pytest.mark.parametrize("kind", USUAL)
def test_the_walk_catches_each_lacking_case_unless_it_is_excused(kind):
    others = cases(*(other for other in USUAL if other != kind))
    assert list(case_lacks(SOUND, [others])) == [f"area has no case: {kind}"]
    assert list(case_lacks(SOUND, [others.never(kind, because="No building has one.")])) == []


@pytest.mark.parametrize(
    ("rule", "listed", "lack"),
    [
        (SOUND, [], "area has no cases"),
        (SOUND, [cases(*USUAL), Cases(SOUND.id, "aera")], "aera is no check of the rule"),
        (SOUND, [cases(*USUAL).never("met", because="So.")], "area needs no excuse: met"),
        (with_check(question=TITLE), [cases(*USUAL)], "area has no case: asked"),
        (replace(SOUND, checks=[ask("area", TITLE, TITLE)]), [cases("met")], "area has no case: asked"),
        (with_check(when=[Applies(column.is_circle, TITLE)]), [cases(*USUAL)], "area has no case: not_applicable"),
        (
            with_check(equation=Either(column.is_circle, "1.1", "1.2")),
            [cases(*USUAL).met(ANY, equation="1.1")],
            "area has no case: equation 1.2",
        ),
    ],
)
def test_what_is_required_follows_from_the_form_of_the_check(rule, listed, lack):
    assert list(case_lacks(rule, listed)) == [lack]
