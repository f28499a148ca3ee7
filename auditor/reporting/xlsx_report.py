"""The workbooks: the traceability matrix with every finding, and the checklist."""

from __future__ import annotations

from collections.abc import Iterator

from auditor.engine.result import Result
from auditor.reporting import reviewed, wording
from auditor.reporting.checklist import TITLE, Checklist
from auditor.reporting.places import names
from auditor.reporting.spreadsheet import Sheet, as_xlsx
from auditor.reporting.trace import gravest, trace
from auditor.reporting.typeset import unstacked
from auditor.review.standing import Standing
from auditor.text import Language, Text
from auditor.version import __version__

_SUMMARY, _MATRIX = Text("Özet", "Summary"), Text("İzlenebilirlik", "Traceability")
_FINDINGS, _DECISIONS = Text("Bulgular", "Findings"), Text("Kararlar", "Decisions")
_SUMMARY_HEADINGS = Text("Konu|Değer", "Subject|Value")
_MATRIX_HEADINGS = Text(
    "Madde|Başlık|Tür|Denetim|Formül|Girdiler|Elemanlar|Durum", "Clause|Title|Kind|Check|Formula|Inputs|Members|Status"
)
_FINDING_HEADINGS = Text(
    "Madde|Denetim|Durum|Eleman türü|Eleman|Kat|Yer|Doğrultu|Değer|Sınır|Birim|Oran|Birleşim|Hesap|Gerekçe ya da soru|"
    "Eksik girdi|Karar|Kimlik",
    "Clause|Check|Status|Element type|Element|Storey|Location|Direction|Value|Limit|Unit|Ratio|Case|Working|"
    "Reason or question|Missing input|Decision|Id",
)
_CHECKLIST_HEADINGS = Text(
    "No|Madde|Bakılacak pafta|Soru|Koşul|Beklenen değer ya da sonuç|Elemanlar|Durum|Yanıt|Yanıtlayan|Not",
    "No.|Clause|Drawing to look at|Question|Requirement|Value to expect, or outcome|Members|Status|Answer|"
    "Answered by|Remark",
)
_PROJECT, _DIGEST = Text("Proje", "Project"), Text("Girdinin SHA-256 özeti", "SHA-256 of the input")
_NOTE = Text("Not", "Note")


def render(result: Result, language: Language, review: Standing | None = None) -> bytes:
    counts = [label[language] for label in wording.LABELS.values()]
    sheets = [
        _summary(result, language, review),
        Sheet(
            _MATRIX[language],
            [*_MATRIX_HEADINGS[language].split("|"), *counts],
            (16, 34, 11, 40, 40, 40, 30, 14, *[11] * len(counts)),
            _matrix(result, language),
            wraps=False,
        ),
        Sheet(
            _FINDINGS[language],
            _FINDING_HEADINGS[language].split("|"),
            (16, 40, 13, 11, 11, 7, 14, 9, 10, 10, 8, 8, 16, 50, 40, 20, 16, 40),
            _findings(result, language, review),
            wraps=False,
        ),
    ]
    if review:
        rows = (reviewed.listed(entry, review, language) for entry in review.entries)
        sheets.append(
            Sheet(_DECISIONS[language], reviewed.HEADINGS[language].split("|"), (45, 30, 18, 50, 28, 18), rows)
        )
    return as_xlsx(sheets)


def render_checklist(listed: Checklist) -> bytes:
    items, result, about, language = listed.items, listed.result, listed.about, listed.language
    rows = (
        (
            *(
                number,
                item.rule.cited,
                item.drawing,
                item.question,
                unstacked(item.formula),
                "; ".join(item.values(30)),
                item.members,
            ),
            *(item.status and wording.STATUSES[item.status][language], item.answer, item.answered_by),
        )
        for number, item in enumerate(items, 1)
    )
    choices = {8: [reviewed.ANSWERS[answer][language] for answer in ("yes", "no")]}
    headings, widths = _CHECKLIST_HEADINGS[language].split("|"), (6, 16, 22, 60, 30, 36, 24, 12, 10, 16, 24)
    blank = Sheet(
        _SUMMARY[language],
        _SUMMARY_HEADINGS[language].split("|"),
        (28, 110),
        [(_NOTE[language], about), ("tbdy-auditor", __version__)],
    )
    return as_xlsx(
        [
            Sheet(TITLE[language], headings, widths, rows, choices=choices),
            _summary(result, language, None) if result else blank,
        ]
    )


def _summary(result: Result, language: Language, review: Standing | None) -> Sheet:
    verdict, sentence = wording.verdict(result)
    rows: list[tuple[str, object]] = [(_PROJECT[language], result.project), (verdict[language], sentence[language])]
    rows += [reviewed.outcome(review, language)] if review else []
    rows += [(label[language], count) for label, count in wording.tallies(result).values()]
    rows += [(code.id, f"{code.edition[language]}. {code.scope[language]}") for code in result.codes]
    remarks = [
        wording.selection(result, language),
        wording.overridden(result, language),
        *wording.caveats(result, language),
    ]
    remarks += [note[language] for note in (*result.submission.notes, wording.DISCLAIMER, wording.UNCONFIRMED)]
    rows += [(_NOTE[language], remark) for remark in remarks if remark]
    rows += [("tbdy-auditor", __version__), (_DIGEST[language], result.submission.digest)]
    return Sheet(_SUMMARY[language], _SUMMARY_HEADINGS[language].split("|"), (28, 110), rows)


def _matrix(result: Result, language: Language) -> Iterator[tuple[object, ...]]:
    elements, formulas = result.findings["element"].tolist(), result.working(language)["formula"].tolist()
    for clause in trace(result):
        rule = clause.rule
        for each in clause.checks:
            kind = "definition" if each.check is None else "manual" if each.check.requirement is None else "automatic"
            yield (
                *(
                    rule.cited,
                    rule.title[language],
                    wording.KINDS[kind][language],
                    each.check and each.check.title[language],
                ),
                *(
                    formulas[each.findings[0]],
                    ", ".join(each.inputs),
                    names(elements[at] or "" for at in each.findings),
                ),
                *(wording.LABELS[gravest(each.counts)][language], *(each.counts[status] for status in wording.LABELS)),
            )
    for code in result.codes:
        for number, title in code.not_covered.items():
            yield f"{code.id}-{number}", title[language], *[None] * 5, wording.NOT_COVERED[language]


def _findings(result: Result, language: Language, review: Standing | None) -> Iterator[tuple[object, ...]]:
    findings, working = result.findings, result.working(language)
    statuses = findings["status"].mask(findings["rule"].isin([rule.id for rule in result.definitions]), "definition")
    decided = (
        {at: reviewed.ANSWERS[decision.answer][language] for at, decision in review.decided.items()} if review else {}
    )
    columns = (
        findings["rule"].map({rule.id: rule.cited for rule in result.rules}),
        working["title"],
        statuses.map({key: label[language] for key, label in wording.LABELS.items()}),
        findings["element_type"].map({key: label[language] for key, label in wording.ELEMENTS.items()}),
        *(findings["element"], findings["storey"], working["location"], findings["direction"]),
        *(findings["value"], findings["limit"], findings["unit"], findings["utilisation"]),
        *(working["case"], working["substituted"], working["reason"], findings["missing"]),
        *(findings.index.to_series().map(decided), findings["id"]),
    )
    return zip(*(column.tolist() for column in columns), strict=True)
