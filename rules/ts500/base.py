"""How the clauses of TS 500 are cited, and how what is not certain is put to the reviewer."""

from collections.abc import Sequence

from auditor.building import foundation
from auditor.engine import ALWAYS, Applies, Check, Expr, Factor, Quantity, Rule, Text
from auditor.engine.expression import Comparison
from tbdy2018.chapter_7.base import DESIGNED

FACE = foundation.FACE
ZONE = Factor("zone", ("end", "middle"), (Text("uç bölge", "end zone"), Text("orta bölge", "middle zone")), "location")

_FROM_MEMORY = Text(
    "Bu koşulu hiçbir kaynak doğrulamıyor; bu yüzden ihlal sayılmadı. Projedeki değer {value}, hatırlanan sınır "
    "{limit}. TS 500'ün metnine göre uygun mu?",
    "No source confirms this requirement, so it is not counted as a violation. The design has {value}, and the limit "
    "as remembered is {limit}. Is that acceptable by the text of TS 500?",
)


def rule(
    clause: str,
    title: Text,
    summary: Text,
    checks: Sequence[Check] = (),
    *,
    when: Sequence[Applies] = (),
    defines: Sequence[Quantity] = (),
    readings: Sequence[Text] = (),
) -> Rule:
    """A † after the clause says that no source confirms its number."""
    number = clause.removesuffix("†")
    return Rule(
        f"TS500-{number}",
        title,
        summary,
        checks,
        [DESIGNED, *when],
        defines,
        readings,
        is_number_confirmed=number == clause,
    )


def unconfirmed(
    name: str, title: Text, requirement: Comparison, *, among: Expr = ALWAYS, when: Sequence[Applies] = ()
) -> Check:
    """A requirement that no source confirms. It never fails a design."""
    sides = {"value": requirement.value, "limit": requirement.limit}
    numbers = {key: Quantity(title, title, side, requirement.compared_in.name) for key, side in sides.items()}
    return Check(name, title, requirement, among=among, when=when, question=_FROM_MEMORY, values=numbers)


def doubt(
    name: str, title: Text, question: Text, among: Expr, *, when: Sequence[Applies] = (), **values: Expr
) -> Check:
    """A question about the members that another check passes on an assumption, or does not reach."""
    return Check(name, title, None, when=when, among=among, question=question, values=values)
