"""Requirements that the tables may or may not settle. What they leave open is asked once, not for each member."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from auditor.engine.expression import Expr
from auditor.engine.groups import ALWAYS, any_of, count
from auditor.engine.nodes import BUILDING
from auditor.engine.quantity import Quantity
from auditor.engine.rule import Applies, Check
from auditor.text import Text

_ASKED = Text("Tablolarda verilmemiş; denetçiye soruldu.", "Not given in the tables; put to the reviewer.")
_NOTHING_TO_ASK = Text(
    "Tablolarda verilmiş veya konu olan eleman yok.", "Given in the tables, or no member is concerned."
)


def given_or_asked(given: Expr, checks: Sequence[Check], question: Check, among: Expr = ALWAYS) -> list[Check]:
    """The checks where an optional column is filled in, and the question if it is empty anywhere."""
    lacking = ~given if among is ALWAYS else among & ~given
    if given.domain is BUILDING:
        checked = [replace(check, when=[*check.when, Applies(given, _ASKED)]) for check in checks]
    else:
        checked = [replace(check, among=check.among & among & given) for check in checks]
    anywhere = lacking if lacking.domain is BUILDING else any_of(lacking, BUILDING)
    return [*checked, replace(question, when=[*question.when, Applies(anywhere, _NOTHING_TO_ASK)])]


def ask_unless_all(met: Expr, question: Check, among: Expr = ALWAYS) -> Check:
    """Passes if the tables show it for every member. Otherwise the drawings may still meet it in some other way."""
    name = Text("Tablolardan doğrulanamayan eleman sayısı", "Members for which the tables do not show it")
    unmet = Quantity("n", name, count(~met if among is ALWAYS else among & ~met, BUILDING))
    return replace(question, requirement=unmet <= 0)
