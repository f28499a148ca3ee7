"""Pieces that lie along one line in plan."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol, TypeVar

import numpy as np

from auditor.geometry.legs import Leg
from auditor.importers.common.members import XY

GAP = 0.02
"""Metres by which pieces may miss a line, or each other, and still be one member."""


class _Straight(Protocol):
    @property
    def centre(self) -> Leg: ...


_Piece = TypeVar("_Piece", bound=_Straight)


@dataclass(frozen=True)
class Run:
    """A line that heads rightwards, or up the plan."""

    origin: complex
    heading: complex

    @classmethod
    def along(cls, leg: Leg) -> "Run":
        start, end = ends(leg)
        heading = (end - start) / abs(end - start)
        return cls(start, heading if (heading * (1 - 0.01j)).real > 0 else -heading)

    def distance(self, point: complex) -> float:
        return ((point - self.origin) / self.heading).real

    def stretch(self, leg: Leg) -> XY:
        first, second = map(self.distance, ends(leg))
        return min(first, second), max(first, second)

    def leg(self, start: float, end: float, thickness: float) -> Leg:
        first, second = self.origin + start * self.heading, self.origin + end * self.heading
        return Leg(first.real, first.imag, second.real, second.imag, thickness)


def ends(leg: Leg) -> tuple[complex, complex]:
    return complex(leg.x1, leg.y1), complex(leg.x2, leg.y2)


def in_runs(pieces: Iterable[_Piece]) -> list[tuple[Run, list[_Piece]]]:
    """The longest piece sets each line."""
    ordered = sorted(pieces, key=lambda piece: -round(piece.centre.length, 4))
    points = np.array([ends(piece.centre) for piece in ordered]).reshape(-1, 2)
    runs, left = [], np.arange(len(ordered))
    while left.size:
        run = Run.along(ordered[left[0]].centre)
        on_it = np.abs(((points[left] - run.origin) / run.heading).imag).max(axis=1) <= GAP
        on_it[0] = True
        runs.append((run, [ordered[index] for index in left[on_it]]))
        left = left[~on_it]
    return runs


def joined(stretches: Iterable[XY]) -> list[XY]:
    whole: list[XY] = []
    for start, end in sorted(stretches):
        if whole and start <= whole[-1][1] + GAP:
            whole[-1] = whole[-1][0], max(whole[-1][1], end)
        else:
            whole.append((start, end))
    return whole


def overlap(first: XY, second: XY) -> float:
    return max(min(first[1], second[1]) - max(first[0], second[0]), 0.0)
