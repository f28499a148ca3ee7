"""How the decisions bear on one audit. They never change a finding or the verdict."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from auditor.engine.result import Result
from auditor.review.decisions import Decision
from auditor.review.seals import seals

FITTING = {"fail": ("accepted",), "manual": ("yes", "no"), "missing_data": ("yes", "no")}
"""The answers that a finding of each status takes."""


@dataclass
class Entry:
    """One decision, with what has become of each of its findings."""

    decision: Decision
    holding: list[int] = field(default_factory=list)
    """Positions among the findings."""
    lapsed: list[str] = field(default_factory=list)
    """The ids of those whose values have changed, or that are gone."""
    replaced: list[str] = field(default_factory=list)

    @property
    def state(self) -> Literal["holds", "partly_lapsed", "lapsed", "replaced"]:
        if self.lapsed:
            return "partly_lapsed" if self.holding else "lapsed"
        return "holds" if self.holding else "replaced"


class Standing:
    def __init__(self, result: Result, decisions: Sequence[Decision]) -> None:
        self.result = result
        self.entries = [Entry(decision) for decision in decisions]
        self.decided: dict[int, Decision] = {}
        """By the position of the finding."""
        positions = {identity: position for position, identity in enumerate(result.findings["id"].tolist())}
        latest = {identity: entry for entry in self.entries for identity in entry.decision.findings}
        statuses, audited = result.findings["status"].tolist(), {rule.id for rule in result.rules}
        current = seals(result, (positions[identity] for identity in latest if identity in positions))
        for entry in self.entries:
            for identity, seal in entry.decision.findings.items():
                position, answer = positions.get(identity, -1), entry.decision.answer
                if latest[identity] is not entry or answer == "withdrawn":
                    entry.replaced.append(identity)
                elif current.get(position) == seal and answer in FITTING.get(statuses[position], ()):
                    entry.holding.append(position)
                    self.decided[position] = entry.decision
                elif not result.only or identity.partition("/")[0] in audited:
                    entry.lapsed.append(identity)

    @cached_property
    def open(self) -> dict[str, int]:
        """How many findings of each status still await a decision."""
        statuses = self.result.findings["status"].tolist()
        settled = Counter(statuses[position] for position in self.decided)
        return {status: self.result.counts[status] - settled[status] for status in FITTING}

    @cached_property
    def answers(self) -> Counter[str]:
        return Counter(decision.answer for decision in self.decided.values())

    @property
    def outcome(self) -> Literal["returned", "open", "closed"]:
        if self.open["fail"] or self.answers["no"]:
            return "returned"
        is_whole = self.result.members_checked and not self.result.only
        return "closed" if is_whole and not any(self.open.values()) else "open"


def decision_on(
    result: Result, positions: Iterable[int], answer: str, by: str, date: str, reason: str = ""
) -> Decision:
    identities = result.findings["id"].tolist()
    return Decision(answer, by, date, reason, {identities[at]: seal for at, seal in seals(result, positions).items()})
