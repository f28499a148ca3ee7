"""The report for the permit file."""

from __future__ import annotations

from collections.abc import Iterator

from auditor.engine.result import Result
from auditor.reporting import reviewed, wording
from auditor.reporting.figures.members import members_of
from auditor.reporting.figures.plans import plans
from auditor.reporting.lookups import lookups
from auditor.reporting.outline import CheckBlock, ClauseBlock, Line, outline, problems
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
from auditor.reporting.places import names, spelled
from auditor.reporting.trace import trace
from auditor.review.standing import Standing
from auditor.text import Language, Text

_TITLE = Text("Yönetmelik denetim raporu", "Code audit report")
_PROBLEMS = Text(
    "Madde|Sağlanmayan koşul, en ağırı başta|Elemanlar|En elverişsizi|Adet|Oran",
    "Clause|Requirement not met, the most severe first|Members|The worst|Count|Ratio",
)
_LINES = Text("Elemanlar (kat)|Hesap|Sonuç|Oran", "Members (storey)|Working|Outcome|Ratio")
_SATISFIED = Text(
    "Madde|Denetim ve belirleyici elemanın hesabı|Eleman (kat)|Sonuç|Oran|Adet",
    "Clause|Check, and the working of its governing member|Member (storey)|Outcome|Ratio|Count",
)
_LACKING = Text("Madde|Denetim|Beklenen değer ve elemanlar|Adet", "Clause|Check|Value to expect, and members|Count")
_QUESTIONS = Text("Madde|Soru|Elemanlar|Adet", "Clause|Question|Members|Count")
_CLAUSES = Text("Madde|Başlık|Durum|Bulgular ya da gerekçe", "Clause|Title|Status|Findings, or the reason")
_MORE = Text("(+{count} benzer soru; kontrol listesinde)", "(+{count} like it, in the checklist)")


def render(result: Result, language: Language, review: Standing | None = None) -> bytes:
    return as_pdf(_TITLE[language], result, language, _Report(result, language, review).blocks())


class _Report:
    def __init__(self, result: Result, language: Language, review: Standing | None) -> None:
        self.result, self.language, self.review = result, language, review
        self.sections = outline(result, language)

    def t(self, turkish: str, english: str) -> str:
        return Text(turkish, english)[self.language]

    def blocks(self) -> Iterator[Content]:
        yield from (of("title", _TITLE[self.language]), permit_block(self.result, self.language))
        for part in (self.summary, self.basis, self.decisions, self.plans, self.violations, self.lacking):
            yield from part()
        yield from (*self.questions(), *self.satisfied(), *self.clauses())
        yield signature_block(self.language)

    def summary(self) -> Iterator[Content]:
        result, language = self.result, self.language
        verdict, sentence = wording.verdict(result)
        yield of(
            "notice", of("status", verdict[language], key=result.verdict), " ", sentence[language], key=result.verdict
        )
        if self.review:
            outcome, counts = reviewed.outcome(self.review, language)
            yield of("notice", of("strong", outcome), ". ", counts, key="manual")
        tallies = wording.tallies(result).items()
        yield of("paragraph", [[status(key, f"{count} {label[language]}"), "  "] for key, (label, count) in tallies])
        yield of(
            "paragraph",
            [[symbols(symbol), " ", of("strong", value), "  "] for symbol, _, value in result.headline(language)],
        )
        remarks = (wording.selection(result, language), wording.overridden(result, language))
        yield from (of("paragraph", text) for text in remarks if text)
        yield from (of("paragraph", symbols(text)) for text in wording.caveats(result, language))
        rows = [
            (
                rule.cited,
                symbols(check.title),
                names(check.elements, 3),
                _outcome(check.lines[0]),
                f"{check.count}/{check.total}",
                self.ratio(check.lines[0]),
            )
            for rule, check in problems(result, language)
        ]
        if rows:
            yield table((2.2, 5.6, 3.2, 3.6, 1.3, 0.9), rows, _PROBLEMS[language])
            yield of("paragraph", of("small", wording.repeats(result, language)))
        yield of("together", of("contents"))

    def basis(self) -> Iterator[Content]:
        yield heading(self.t("Dayanak, kapsam ve varsayımlar", "Basis, scope and assumptions"))
        for code in self.result.codes:
            yield of("paragraph", of("strong", code.edition[self.language], ". "), code.scope[self.language])
        yield of(
            "paragraph",
            wording.DISCLAIMER[self.language],
            " ",
            wording.RATIO[self.language],
            " ",
            wording.UNCONFIRMED[self.language],
        )
        yield from (of("paragraph", "• ", note[self.language]) for note in self.result.submission.notes)

    def decisions(self) -> Iterator[Content]:
        if self.review and self.review.entries:
            yield from (heading(reviewed.TITLE[self.language]), of("lead", reviewed.LAPSING[self.language]))
            rows = (reviewed.listed(entry, self.review, self.language) for entry in self.review.entries)
            yield table((4, 3, 2, 4, 2.5, 1.8), rows, reviewed.HEADINGS[self.language])

    def plans(self) -> Iterator[Content]:
        key: Content = [[status(each, language=self.language), " "] for each in wording.STATUSES]
        for number, plan in enumerate(plans(self.result, members_of(self.result), self.language)):
            first = [heading(self.t("Kat planları", "Plans"))] * (number == 0)
            drawn = of("plan", plan.svg, title=plan.title, height=min(176 * plan.aspect, 215))
            yield of("together", *first, heading(plan.title, 2), drawn, of("paragraph", of("small", key)))

    def violations(self) -> Iterator[Content]:
        for number, clause in enumerate(self.sections["fail"]):
            yield [heading(self.t("İhlaller", "Violations"))] * (number == 0)
            yield heading([clause.rule.cited, " ", symbols(clause.rule.title[self.language])], 2)
            yield of("lead", symbols(clause.rule.summary[self.language]))
            for reading in clause.rule.readings:
                yield of(
                    "paragraph", of("small", wording.READINGS[self.language], ": ", symbols(reading[self.language]))
                )
            for check in clause.checks:
                yield of(
                    "lead",
                    of("strong", symbols(check.title)),
                    self.equation(check),
                    ": ",
                    symbols(check.typeset),
                    f" ({check.count}/{check.total})",
                )
                rows = (
                    (self.place(line), self.working(line), of("strong", _outcome(line)), self.ratio(line))
                    for line in check.lines
                )
                yield table((5, 7, 3.8, 0.9), rows, _LINES[self.language])
            legend = (each for each in self.result.legend(clause.shown, self.language) if each.symbol != each.name)
            yield of(
                "paragraph", of("small", [[symbols(each.symbol), ": ", symbols(each.name), ". "] for each in legend])
            )

    def lacking(self) -> Iterator[Content]:
        yield [heading(self.t("Eksik veriler", "Missing data"))] * bool(self.sections["missing_data"])
        for lookup in lookups(self.result, self.language):
            yield from (heading(lookup.question, 2), of("lead", of("small", ", ".join(lookup.inputs))))
            rows = [(each.rule.cited, symbols(each.title), each.brief(), str(each.count)) for each in lookup.checks]
            yield table((2.2, 6, 7.6, 0.9), rows, _LACKING[self.language])
        findings = self.result.findings
        others = findings[(findings["status"] == "missing_data") & findings["missing"].isna()]
        if len(others):
            working = self.result.working(self.language).loc[others.index]
            yield heading(self.t("Tablolardan çıkarılamayanlar", "What the tables cannot settle"), 2)
            groups = others.groupby([others["rule"], working["title"]], sort=False)
            rows = [
                (
                    str(rule),
                    symbols(str(title)),
                    f"{working['reason'][same.index[0]]} {names(same['element'].dropna(), 6)}",
                    str(len(same)),
                )
                for (rule, title), same in groups
            ]
            yield table((2.2, 6, 7.6, 0.9), rows, _LACKING[self.language])

    def questions(self) -> Iterator[Content]:
        rows = []
        for clause in self.sections["manual"]:
            for check in clause.checks:
                asked = list(dict.fromkeys(check.reason or line.working.reason for line in check.lines))
                more = of("small", " ", _MORE.format(count=len(asked) - 1)[self.language]) if asked[1:] else ""
                rows.append((clause.rule.cited, [symbols(asked[0]), more], names(check.elements, 6), str(check.count)))
        if rows:
            yield heading(self.t("Kontrol mühendisine sorular", "Questions for the reviewer"))
            yield table((2.2, 10.6, 3, 0.9), rows, _QUESTIONS[self.language])

    def satisfied(self) -> Iterator[Content]:
        rows = [self.governing(clause, check) for clause in self.sections["pass"] for check in clause.checks]
        if rows:
            yield heading(self.t("Sağlanan koşullar", "Requirements that are met"))
            yield table((2.2, 7.2, 2.2, 3.1, 0.85, 1.35), rows, _SATISFIED[self.language])

    def governing(self, clause: ClauseBlock, check: CheckBlock) -> tuple[Content, ...]:
        line = check.lines[0]
        title: Content = [of("strong", symbols(check.title)), self.equation(check)]
        first = line.spots[0]._replace(element=line.spots[0].element.partition(", ")[0])
        place = spelled([first]) or wording.BUILDING[self.language]
        working = lines(title, symbols(check.typeset), of("small", self.working(line)))
        return clause.rule.cited, working, place, _outcome(line), self.ratio(line), f"{check.count}/{check.total}"

    def clauses(self) -> Iterator[Content]:
        language, rows = self.language, list[tuple[Content, ...]]()
        reasons = {clause.rule.id: next(iter(clause.reasons())) for clause in self.sections["not_applicable"]}
        for clause in trace(self.result):
            rule = clause.rule
            said: Content = " ".join(
                f"{wording.MARKS[key]} {clause.counts[key]}" for key in wording.STATUSES if clause.counts[key]
            )
            if clause.status == "definition":
                said = [
                    [symbols(each.symbol), f" = {value}; "] for each, value in self.result.defined(rule, language)[:4]
                ]
            elif clause.status == "not_applicable":
                said = of("small", symbols(reasons[rule.id]))
            rows.append((rule.cited, symbols(rule.title[language]), status(clause.status, language=language), said))
        for code in self.result.codes:
            rows += [
                (f"{code.id}-{number}", title[language], wording.NOT_COVERED[language], "")
                for number, title in code.not_covered.items()
            ]
        yield from (
            heading(self.t("Bütün maddeler", "Every clause")),
            table((2.4, 5.4, 2.4, 6.6), rows, _CLAUSES[language]),
        )

    def place(self, line: Line) -> str:
        return spelled(line.spots) or wording.BUILDING[self.language]

    def working(self, line: Line) -> Content:
        return [symbols(line.working.substituted), of("small", f" ({line.working.case})") if line.working.case else ""]

    def equation(self, check: CheckBlock) -> str:
        return check.equations and f" ({wording.EQUATION[self.language]} {check.equations})"

    def ratio(self, line: Line) -> str:
        return wording.ratio(line.utilisation, self.language)


def _outcome(line: Line) -> str:
    return f"{line.working.value} {line.working.relation} {line.working.limit}".strip()
