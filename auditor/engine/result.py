"""The outcome of an audit. Documents are made from this alone."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from typing import Literal, TypeVar

import numpy as np
import pandas as pd

from auditor.engine.bounds import Array
from auditor.engine.derivation import Deriver, Point, Worked
from auditor.engine.expression import in_language
from auditor.engine.findings import as_frame, entries, finding_columns, size_of
from auditor.engine.judging import FAIL, PASS, STATUSES, Remark, Verdicts, excluding, node_of
from auditor.engine.listing import by_rule, quantities_table
from auditor.engine.nodes import BUILDING, Node, Run
from auditor.engine.overlaps import governing_rules
from auditor.engine.plots import Plotted, plotted
from auditor.engine.quantity import Quantity
from auditor.engine.registry import Registry
from auditor.engine.rule import Applies, Check, Rule
from auditor.engine.sheet import Reference, Sheet, SheetTable
from auditor.engine.spelling import Numbers, Symbols, spell_value
from auditor.engine.tracing import Branch, branches, cells_behind
from auditor.engine.working import named_in, printed_in, working_table
from auditor.submission.model import Submission
from auditor.submission.problems import Place
from auditor.text import Language, Text

T = TypeVar("T")
Verdict = Literal["pass", "fail", "incomplete"]
_MEMBERS = ("column", "wall", "beam", "slab")


class Result:
    """`verdict`, `findings` and `quantities` are the same in every language."""

    def __init__(self, submission: Submission, registry: Registry, only: Sequence[str] = ()) -> None:
        self.submission, self.only = submission, tuple(only)
        self.rules = registry.select(only)
        self.codes = [code for code in registry.codes if any(rule.code == code.id for rule in self.rules)]
        self.registry, self._run = registry, Run(submission)
        self._workings: dict[Language, pd.DataFrame] = {}
        self._unsettled: dict[Language, pd.DataFrame] = {}
        self._sheets: dict[Language, Sheet] = {}
        self._numbers: dict[Check, Numbers] = {}
        registry.evaluate(self.rules, self._run)
        columns = finding_columns(self.rules, self._run)
        overlaps = (group for code in registry.codes for group in code.overlaps)
        self.findings = as_frame(columns | {"governed_by": governing_rules(columns, overlaps)})

    @cached_property
    def members_checked(self) -> bool:
        judged = (entry for _, entry in self._entries[0] if isinstance(entry, Verdicts))
        of_members = (entry.status for entry in judged if entry.check.domain.element_type in _MEMBERS)
        return any(np.count_nonzero((status == PASS) | (status == FAIL)) for status in of_members)

    @cached_property
    def verdict(self) -> Verdict:
        if self.counts["fail"]:
            return "fail"
        return "incomplete" if self.counts["missing_data"] or not self.members_checked else "pass"

    @cached_property
    def counts(self) -> dict[str, int]:
        """The number of findings of each status, the gravest first."""
        found = np.bincount(self._statuses, minlength=len(STATUSES)).tolist()
        return dict(reversed(list(zip(STATUSES, found, strict=True))))

    @cached_property
    def _statuses(self) -> Array:
        return np.concatenate([np.atleast_1d(entry.status) for _, entry in self._entries[0]])

    @property
    def project(self) -> str:
        name = self.submission.columns["building"]["name"][0]
        return name if isinstance(name, str) else ""

    @property
    def storeys(self) -> list[str]:
        """From the lowest up."""
        return list(self.submission.columns["storeys"]["storey"])

    @property
    def overrides(self) -> dict[str, str | float | None]:
        """The fields of `building` that were set for this audit, with the values that it used."""
        places = sorted(self.submission.sources["building"].fields.items())
        fields = {
            name: self.submission.columns["building"][name].tolist()[0] for name, at in places if at.file == "--set"
        }
        return {name: None if pd.isna(value) else value for name, value in fields.items()}

    @cached_property
    def definitions(self) -> list[Rule]:
        """The clauses that hold for this building but require nothing of their own."""
        return [rule for rule in self.rules if not rule.checks and self._run[node_of(rule)].applies]

    @cached_property
    def caveats(self) -> dict[Text, list[Rule]]:
        """What a reader must know before relying on the results, with the clauses that it is said of."""
        caveats: dict[Text, list[Rule]] = {}
        for code in self.codes:
            for caveat in code.caveats:
                if caveat.condition.values(self._run).low[0] > 0:
                    caveats[caveat.text] = [rule for rule in self.rules if rule.code == code.id]
        for rule in self.rules:
            if text := self.caveat_on(rule):
                caveats.setdefault(text, []).append(rule)
        return caveats

    def caveat_on(self, rule: Rule) -> Text | None:
        return self._run[node_of(rule)].caveat

    @cached_property
    def _listed(self) -> list[tuple[Rule, list[Quantity]]]:
        owners = {quantity: rule for rule in self.registry.rules.values() for quantity in rule.defines}
        return list(by_rule(self.rules, self._run, owners))

    @cached_property
    def quantities(self) -> pd.DataFrame:
        return quantities_table(self._listed, self._run)

    def working(self, language: Language) -> pd.DataFrame:
        """For each row of `findings`, as text that is empty where it has no meaning.

        `title` and `formula` of the check, and `typeset`, the same with its fractions marked; `substituted`, the
        formula with numbers; `value`, `relation` and `limit` as they came out; `reason`, which for a manual finding
        is the question; `location`, `case` and `caveat`.
        """
        if language not in self._workings:
            self._workings[language] = working_table(self.rules, self._run, language)
        return self._workings[language]

    def unsettled(self, language: Language) -> pd.DataFrame:
        """The rows of `working` that are neither met nor violated. They are few, and the only ones with a reason."""
        chosen = np.flatnonzero((self._statuses != PASS) & (self._statuses != FAIL))
        if language in self._workings:
            return self._workings[language].iloc[chosen]
        if language not in self._unsettled:
            self._unsettled[language] = working_table(self.rules, self._run, language, is_whole=False).set_axis(chosen)
        return self._unsettled[language]

    def sheet(self, language: Language) -> list[tuple[Rule, list[SheetTable]]]:
        """The calculation, in the order of the clauses."""
        sheet = self._sheet(language)
        sections = ((rule, sheet.tables(quantities)) for rule, quantities in self._listed)
        return [(rule, tables) for rule, tables in sections if tables]

    def legend(self, checks: Sequence[Check], language: Language) -> list[Reference]:
        """What the symbols in the formulas of some checks stand for."""
        used = named_in(*(check.requirement for check in checks if check.requirement is not None))
        return self._sheet(language).references(used)

    def defined(self, rule: Rule, language: Language) -> list[tuple[Reference, str]]:
        """What a clause defines, each with its value or the range of its values."""
        sheet = self._sheet(language)
        return [(sheet.references([q])[0], span) for q in rule.defines if (span := sheet.span(q))]

    def _sheet(self, language: Language) -> Sheet:
        if language not in self._sheets:
            self._sheets[language] = Sheet(self._listed, self._run, language)
        return self._sheets[language]

    def headline(self, language: Language) -> list[tuple[str, str, str]]:
        """Symbol, name and value of the figures that describe the whole building."""
        lines = []
        for quantity in (quantity for code in self.codes for quantity in code.headline):
            value = self._run[quantity]
            shown = spell_value(quantity, value.low.item(), value.high.item(), language)[0]
            lines.append((in_language(quantity.symbol, Symbols(language)), quantity.name[language], shown))
        return lines

    def unlocks(self) -> list[tuple[str, int]]:
        """Each absent `table` or `table.column` with the number of findings that wait for it, the most wanted first."""
        counts = Counter(source for missing in self.findings["missing"].dropna() for source in missing.split(", "))
        return sorted(counts.items(), key=lambda entry: (-entry[1], entry[0]))

    def plotted(self) -> dict[tuple[str, str, str], Plotted]:
        return plotted(self.rules, self._run)

    def computed(self, node: Node[T]) -> T:
        """What a document draws: the geometry and the sections that the checks themselves used."""
        return self._run[node]

    def rests_on(self, finding_id: str) -> list[Place]:
        """The cells of the submission behind a finding."""
        rule, entry, position = self._find(finding_id)
        if isinstance(entry, Verdicts):
            return cells_behind(entry.check, int(entry.row[position]), self.registry, self._run)
        scopes = (*rule.when, *(entry.check.when if entry.check else ()))
        whole = [scope for scope in scopes if scope.condition.domain is BUILDING]
        return cells_behind(Check("", rule.title, None, when=whole), 0, self.registry, self._run)

    def derivation(self, finding_id: str, language: Language) -> list[list[Worked]]:
        """Each quantity behind a finding in its governing case, inputs first, worked out at the places that matter."""
        deriver = Deriver(self._run, language)
        start = self._start(finding_id, deriver)
        return deriver.trail(start) if start else []

    def tree(self, finding_id: str, language: Language) -> list[Branch]:
        """The same quantities from the finding down, each once, with the cells of those that were typed."""
        deriver = Deriver(self._run, language)
        start = self._start(finding_id, deriver)
        return list(branches(start, deriver, self.registry)) if start else []

    def _start(self, finding_id: str, deriver: Deriver) -> Point | None:
        _, entry, position = self._find(finding_id)
        if not isinstance(entry, Verdicts) or (requirement := entry.check.requirement) is None:
            return None
        case = dict(zip(entry.check.factors, entry.case[position].tolist(), strict=True))
        return deriver.seen(requirement, entry.check.domain, int(entry.row[position]), case)

    def numbers_of(self, position: int) -> list[float]:
        """Both bounds of each value in the formula or the question of a finding, unrounded."""
        _, entry, at = self._at(position)
        if not isinstance(entry, Verdicts):
            return []
        check = entry.check
        if check not in self._numbers:
            self._numbers[check] = Numbers("en", self._run, check.domain, check.factors)
        numbers = self._numbers[check]
        numbers.move_to(int(entry.row[at]), *entry.case[at].tolist())
        return [end for value in printed_in(check) for end in numbers.bounds(value)]

    def rows_of(self, position: int) -> dict[str, list[int]]:
        """By table, the rows that list the member of a finding."""
        _, entry, at = self._at(position)
        found: dict[str, list[int]] = {}
        if not isinstance(entry, Verdicts):
            return found
        for domain in entry.check.domain.lineage:
            row = entry.check.domain.owners(domain, self._run)[entry.row[at]]
            for table, (here, there) in self._run[domain].sources.items():
                found.setdefault(table, there[here == row].tolist())
        return found

    def is_ruled_out(self, scopes: Sequence[Applies]) -> bool:
        with np.errstate(all="ignore"):
            return excluding(scopes, self._run) is not None

    def _find(self, finding_id: str) -> tuple[Rule, Verdicts | Remark, int]:
        for position in self.findings.index[self.findings["id"] == finding_id]:
            return self._at(position)
        raise KeyError(finding_id)

    def _at(self, position: int) -> tuple[Rule, Verdicts | Remark, int]:
        listed, starts = self._entries
        index = bisect_right(starts, position) - 1
        return *listed[index], position - starts[index]

    @cached_property
    def _entries(self) -> tuple[list[tuple[Rule, Verdicts | Remark]], list[int]]:
        listed = list(entries(self.rules, self._run))
        return listed, [0, *accumulate(size_of(entry) for _, entry in listed)]
