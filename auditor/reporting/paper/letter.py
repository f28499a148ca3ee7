"""The letter that asks the designer for corrections."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from auditor.engine.result import Result
from auditor.engine.rule import Rule
from auditor.engine.working import required_relation
from auditor.reporting import wording
from auditor.reporting.checklist import items_of
from auditor.reporting.lookups import lookups
from auditor.reporting.outline import CheckBlock, problems
from auditor.reporting.paper.blocks import (
    Content,
    as_pdf,
    heading,
    lines,
    of,
    permit_block,
    signature_block,
    symbols,
    table,
)
from auditor.reporting.places import names, spelled
from auditor.review.standing import Standing
from auditor.text import Language, Text

_MOST_MEMBERS, _MOST_LINES = 48, 3
_LONGEST_FORMULA = 60
"""A longer one would crowd the letter, and is in the report."""
_WIDTHS = (0.6, 6, 5, 3, 2.5)
_TITLE = Text("Proje düzeltme yazısı", "Request for corrections")
_DEAR = Text("Sayın {name},", "Dear {name},")
_DESIGNER = Text("Proje Müellifi", "Designer")
_OPENING = Text(
    "Statik projenizin {codes} hükümlerine göre denetiminde aşağıdaki eksiklikler görülmüştür. Giderilerek projenin "
    "yeniden sunulmasını rica ederim. Her elemanın hesabı denetim raporundadır.",
    "The audit of your structural project under {codes} found the defects below. Please correct them and submit the "
    "project again. The audit report has the working for every member.",
)
_NO_DEFECT = Text(
    "Statik projenizin {codes} hükümlerine göre denetiminde, düzeltilmesi istenen bir ihlal yoktur. Bu yazı bir onay "
    "değildir.",
    "The audit of your structural project under {codes} leaves no violation to be corrected. This letter is no "
    "approval.",
)
_DEFECTS = Text("No|Madde ve koşul|Elemanlar|Projede|Gereken", "No.|Clause and requirement|Members|Provided|Required")
_REFUSED = Text("Paftalarda sağlanmadığı görülenler", "Found not to be met on the drawings")
_ANSWERS = Text(
    "No|Madde ve soru (yanıt: hayır)|Elemanlar|Açıklama", "No.|Clause and question (answered no)|Members|Remark"
)
_WANTED = Text("Denetimin tamamlanması için gereken bilgiler", "Information needed to finish the audit")
_NOT_MET = Text("sağlanmıyor", "not met")


def render(result: Result, language: Language, review: Standing | None = None) -> bytes:
    return as_pdf(_TITLE[language], result, language, _blocks(result, language, review))


def _blocks(result: Result, language: Language, review: Standing | None) -> Iterator[Content]:
    decided = review.decided if review else {}
    defects = [_defect(rule, check, language) for rule, check in problems(result, language, leaving_out=decided)]
    refused = list(_refused(result, language, review)) if review else []
    designer = result.submission.tables["building"]["designer"].iloc[0]
    yield from (of("title", _TITLE[language]), permit_block(result, language))
    yield of("paragraph", _DEAR.format(name=designer if isinstance(designer, str) else _DESIGNER)[language])
    opening = (_OPENING if defects or refused else _NO_DEFECT).format(codes=", ".join(code.id for code in result.codes))
    yield of(
        "paragraph",
        opening[language],
        " ",
        wording.selection(result, language),
        " ",
        wording.overridden(result, language),
    )
    if defects:
        yield table(_WIDTHS, ((f"{number}", *row) for number, row in enumerate(defects, 1)), _DEFECTS[language])
    if refused:
        rows = ((f"{number}", *row) for number, row in enumerate(refused, len(defects) + 1))
        yield from (heading(_REFUSED[language], 2), table((0.6, 8, 4, 4.5), rows, _ANSWERS[language]))
    if wanted := lookups(result, language, leaving_out=decided):
        yield from (heading(_WANTED[language], 2), of("paragraph", lines(*(f"• {each.question}" for each in wanted))))
    yield signature_block(language)


def _defect(rule: Rule, check: CheckBlock, language: Language) -> tuple[Content, ...]:
    """Where members differ, the values of the worst few."""
    formula = of("small", symbols(check.typeset)) if len(check.formula) <= _LONGEST_FORMULA else ""
    said = lines([of("strong", rule.cited, " "), symbols(check.title)], formula)
    members = names(check.elements, _MOST_MEMBERS) or spelled([spot for line in check.lines for spot in line.spots])
    if len(check.lines) == 1 and len(check.elements) <= _MOST_MEMBERS:
        members = spelled(check.lines[0].spots)
    worst = check.lines[:_MOST_LINES]
    if not worst[0].working.relation:
        found = symbols(worst[0].working.substituted)
        return (
            said,
            members or wording.BUILDING[language],
            lines(_NOT_MET[language], of("small", found)),
            of("small", symbols(rule.title[language])),
        )
    firsts = [
        line.spots[0].element.partition(", ")[0] or line.spots[0].storey if check.lines[1:] else "" for line in worst
    ]
    pairs: list[Content] = []
    for line, first in zip(worst, firsts, strict=True):
        pairs += [
            [line.working.value, of("small", first and f" {first}")],
            f"{required_relation(line.working.relation)} {line.working.limit}",
        ]
    pairs += ["…"] * bool(check.lines[_MOST_LINES:])
    return said, members or wording.BUILDING[language], of("pairs", *pairs, widths=_WIDTHS[-2:])


def _refused(result: Result, language: Language, review: Standing) -> Iterator[tuple[Content, ...]]:
    elements = result.findings["element"].tolist()
    for item in items_of(result, language):
        by_reason = defaultdict(list)
        for at in item.findings:
            if at in review.decided and review.decided[at].answer == "no":
                by_reason[review.decided[at].reason].append(elements[at] or "")
        for reason, members in by_reason.items():
            asked = lines([of("strong", item.rule.cited, " "), symbols(item.question)], "; ".join(item.values()))
            yield asked, names(members, _MOST_MEMBERS), reason
