"""The forces that checks mark on interaction diagrams."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from auditor.engine.bounds import Array
from auditor.engine.expression import Expr
from auditor.engine.findings import entries
from auditor.engine.judging import FAIL, PASS, Verdicts
from auditor.engine.labels import storey_names
from auditor.engine.nodes import DIRECTION, Run
from auditor.engine.rule import Rule

Forces = list[list[float]]
"""Pairs of an axial force and a moment, in kN and kNm."""


@dataclass
class Plotted:
    """Of one member in one direction."""

    demands: dict[str, Forces] = field(default_factory=dict)
    """By clause."""
    corners: Forces = field(default_factory=list)


def plotted(rules: Sequence[Rule], run: Run) -> dict[tuple[str, str, str], Plotted]:
    """By element, storey and direction. Of a force that is known only within bounds, the greater is marked."""
    found: dict[tuple[str, str, str], Plotted] = defaultdict(Plotted)
    for rule, entry in entries(rules, run):
        if isinstance(entry, Verdicts) and (plot := entry.check.plot):
            for place, forces in _forces(entry, [(axial, plot.moment) for axial in plot.axial], run):
                found[place].demands.setdefault(rule.cited, []).extend(forces)
            for place, forces in _forces(entry, plot.corners, run) if plot.corners else ():
                found[place].corners = sorted(forces)
    return found


def _forces(
    verdicts: Verdicts, pairs: Sequence[tuple[Expr, Expr]], run: Run
) -> Iterator[tuple[tuple[str, str, str], Forces]]:
    check, parts = verdicts.check, [part for pair in pairs for part in pair]
    factors = tuple(sorted({DIRECTION, *(factor for part in (*parts, check.among) for factor in part.factors)}))
    rows = np.unique(verdicts.row[np.isin(verdicts.status, (PASS, FAIL))])
    if not len(rows):
        return

    def outermost(expression: Expr) -> Array:
        with np.errstate(all="ignore"):
            value = expression.filled(run, check.domain, factors)
        known = np.where(np.abs(value.low) > np.abs(value.high), value.low, value.high)[rows]
        return np.reshape(np.moveaxis(known, 1 + factors.index(DIRECTION), 1), (len(rows), len(DIRECTION), -1))

    forces = np.concatenate([np.stack(list(map(outermost, pair)), axis=-1) for pair in pairs], axis=2).round(1) + 0.0
    is_shown = np.isfinite(forces).all(axis=-1) & np.tile(outermost(check.among) > 0, len(pairs))
    labels = run[check.domain]
    assert labels.element is not None, "A plot belongs to a member"
    places = zip(labels.element[rows], storey_names(run)[labels.storey[rows]], strict=True)
    for (element, storey), own, shown in zip(places, forces, is_shown, strict=True):
        for direction, points, chosen in zip(DIRECTION.keys, own, shown, strict=True):
            if distinct := dict.fromkeys(map(tuple, points[chosen].tolist())):
                yield (element, storey, direction), list(map(list, distinct))
