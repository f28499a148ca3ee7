"""Which findings belong to each member that is drawn."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

from auditor.building.drawing import MEMBERS, Drawn
from auditor.engine.result import Result
from auditor.reporting.wording import STATUSES

# A finding on a column or wall may be of either type, whichever the member is.
_FAMILIES = {"wall": "column", "opening": "slab"}


@dataclass(frozen=True)
class Member:
    number: int
    drawn: Drawn
    storey: str
    """Empty for a foundation."""
    findings: list[int]
    status: str
    """The gravest of its findings."""


def members_of(result: Result) -> list[Member]:
    findings, storeys = result.findings, [*result.storeys, ""]
    by_name: dict[tuple[str, str, str], list[int]] = defaultdict(list)
    named: dict[Any, Any] = findings.groupby(
        ["element_type", "element", findings["storey"].fillna("")], sort=False
    ).indices
    for (kind, name, storey), positions in named.items():
        by_name["column" if kind == "wall" else kind, name, storey] += list(map(int, positions))
    order = list(STATUSES)
    ranks = findings["status"].map(order.index).tolist()
    members = []
    for number, drawn in enumerate(result.computed(MEMBERS)):
        family, storey = _FAMILIES.get(drawn.kind, drawn.kind), storeys[drawn.storey]
        own = sorted(at for name in {drawn.name, *drawn.others} for at in by_name.get((family, name, storey), ()))
        members.append(Member(number, drawn, storey, own, order[min(map(ranks.__getitem__, own), default=-1)]))
    return members
