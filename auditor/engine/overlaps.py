"""Finds the violations that only repeat a member's defect under another clause."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from math import isnan

import numpy as np

from auditor.engine.bounds import Array


def governing_rules(findings: Mapping[str, Array], overlaps: Iterable[Sequence[str]]) -> Array:
    """For a repeated violation the rule that governs it, and else None.

    Of a group, the rule that the member misses by most governs; of equals, the first listed.
    """
    governing = np.empty(len(findings["status"]), dtype=object)
    places = {check: (group, -rank) for group, checks in enumerate(overlaps) for rank, check in enumerate(checks)}
    failed = np.flatnonzero(findings["status"] == "fail")
    columns = (findings[name][failed].tolist() for name in ("rule", "check", "element", "storey", "utilisation"))
    defects: dict[tuple[int, str, str], list[tuple[float, int, str, int]]] = {}
    for position, rule, check, element, storey, ratio in zip(failed.tolist(), *columns, strict=True):
        if place := places.get(f"{rule}/{check}"):
            # A violation with no ratio is one with no capacity at all.
            severity = np.inf if isnan(ratio) else round(ratio, 6)
            defects.setdefault((place[0], element, storey), []).append((severity, place[1], rule, position))
    for violations in defects.values():
        worst = max(violations)[2]
        governing[[position for _, _, rule, position in violations if rule != worst]] = worst
    return governing
