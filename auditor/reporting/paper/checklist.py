"""The checklist, to be ticked on paper."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from auditor.reporting import reviewed, wording
from auditor.reporting.checklist import TITLE, Checklist
from auditor.reporting.paper.blocks import (
    Content,
    as_pdf,
    heading,
    lines,
    of,
    permit_block,
    signature_block,
    status,
    symbols,
    table,
)
from auditor.text import Text

_HEADINGS = Text(
    "No|Madde|Soru|Beklenen değer ve elemanlar|Yanıt", "No.|Clause|Question|Value to expect, and members|Answer"
)
_ANSWERED_HEADINGS = Text("No|Madde|Denetim|Belirleyici sonuç|Yanıt", "No.|Clause|Check|Governing outcome|Answer")
_ASKED = Text("Paftalardan yanıtlanacaklar", "To answer from the drawings")
_ANSWERED = Text("Otomatik yanıtlananlar", "Answered automatically")
_HOW = Text("“Evet”, koşulun sağlandığı anlamına gelir.", "“Yes” means that the requirement is met.")


def render(listed: Checklist) -> bytes:
    return as_pdf(TITLE[listed.language], listed.result, listed.language, _blocks(listed))


def _blocks(listed: Checklist) -> Iterator[Content]:
    items, result, about, language = listed.items, listed.result, listed.about, listed.language
    yield from (of("title", TITLE[language]), permit_block(result, language))
    yield of("paragraph", about, " ", _HOW[language], " ", wording.UNCONFIRMED[language])
    numbers = {id(item): str(number) for number, item in enumerate(items, 1)}
    ticks: Content = [of("tick", reviewed.ANSWERS["yes"][language]), " ", of("tick", reviewed.ANSWERS["no"][language])]
    if asked := [item for item in items if not item.is_automatic]:
        yield heading(_ASKED[language])
    for drawing, own in groupby(asked, lambda item: item.drawing):
        rows = (
            (
                *(numbers[id(item)], item.rule.cited, symbols(item.question)),
                lines(symbols(item.formula), *item.values(), "" if item.expected else of("small", item.members)),
                lines(of("strong", item.answer), of("small", item.answered_by)) if item.answer else ticks,
            )
            for item in own
        )
        yield from (heading(drawing, 2), table((0.7, 2.2, 6.6, 5.2, 2.2), rows, _HEADINGS[language]))
    if answered := [item for item in items if item.is_automatic]:
        settled = (
            (
                numbers[id(item)],
                item.rule.cited,
                symbols(item.check.title[language]),
                lines(*item.values()),
                status(item.status, item.answer),
            )
            for item in answered
        )
        yield from (
            heading(_ANSWERED[language]),
            table((0.7, 2.2, 6.6, 5.2, 2.2), settled, _ANSWERED_HEADINGS[language]),
        )
    yield signature_block(language)
