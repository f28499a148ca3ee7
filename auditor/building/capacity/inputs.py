"""Hands the engine's values to the section mechanics, which work in N and mm and need exact numbers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from auditor.building.site import Materials
from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds, Gap
from auditor.engine.expression import Constant, Expr
from auditor.engine.functions import unknown, where
from auditor.engine.nodes import Domain, Node, Run
from auditor.engine.quantity import Source
from auditor.engine.units import UNITS
from auditor.mechanics.materials import STRONGEST_CONCRETE
from auditor.text import Text

N_PER_KN, MM_PER_M = 1e3, 1e3
NMM_PER_KNM = N_PER_KN * MM_PER_M
Gaps = list[tuple[Gap, Array]]

_TOO_STRONG = Text(
    "C90'ın üstündeki betonlar için gerilme bloğu tanımlı değildir", "No stress block is defined for concrete above C90"
)


def strengths(materials: Materials) -> dict[str, Expr]:
    is_covered = materials.fck <= Constant(STRONGEST_CONCRETE, "MPa")
    # An empty cell leaves both branches open, and is then the only reason to give.
    is_too_strong = _Certainly(~is_covered)
    return {"fck": where(is_too_strong, unknown(materials.fck, _TOO_STRONG), materials.fck), "fyk": materials.fyk}


class _Certainly(Expr):
    is_truth = True

    def evaluate(self, run: Run) -> Bounds:
        return Bounds.exactly(self.parts[0].evaluate(run).low)


class Inputs(Node[dict[str, Bounds]]):
    """Named values of one domain, in N and mm."""

    label = "section data"

    def __init__(self, domain: Domain, **values: Expr) -> None:
        self.domain, self.values = domain, values

    def needs(self) -> Iterator[Node[Any] | str]:
        yield self.domain
        for value in self.values.values():
            yield from value.uses()

    def reach(self, run: Run, owner: Domain, rows: Array) -> Iterator[tuple[Expr, Array]]:
        own = np.flatnonzero(np.isin(self.domain.owners(owner, run), rows))
        return (value.seen_from(self.domain, run, own) for value in self.values.values())

    def compute(self, run: Run) -> dict[str, Bounds]:
        found = {}
        for name, value in self.values.items():
            scale = N_PER_KN**value.unit.force * MM_PER_M**value.unit.length
            filled = value.filled(run, self.domain, value.factors)
            found[name] = Bounds((filled.low * scale).round(6), (filled.high * scale).round(6), filled.gaps)
        return found

    def read(self, run: Run) -> tuple[dict[str, Array], Array, Gaps]:
        """The values, the rows at which all are known, and why the others are not."""

        def by_row(mask: Array) -> Array:
            return np.asarray(mask.any(axis=tuple(range(1, mask.ndim))))

        found = run[self]
        is_known = ~np.any([by_row(value.low != value.high) for value in found.values()], axis=0)
        gaps = [(gap, by_row(mask)) for gap, mask in bounds.gaps_of(*found.values())]
        return {name: value.low for name, value in found.items()}, is_known, gaps


class Capacity(Expr):
    """A moment that is solved once in an audit, however often it is printed."""

    unit = UNITS["kNm"]

    def __init__(self, inputs: tuple[Inputs, ...], *forces: Expr) -> None:
        super().__init__(*forces)
        self.inputs, self._solution = inputs, _Solution(self)

    def solve(self, run: Run) -> Bounds:
        raise NotImplementedError

    def evaluate(self, run: Run) -> Bounds:
        return run[self._solution]

    def uses(self) -> Iterator[Node[Any] | str]:
        yield self._solution
        yield from super().uses()

    def reach(self, run: Run, rows: Array) -> Iterator[tuple[Expr, Array]]:
        yield from super().reach(run, rows)
        yield _Section(self), rows


class _Section(Source):
    """Leads to the cells that describe a section, and keeps their arithmetic out of the working."""

    def __init__(self, capacity: Capacity) -> None:
        super().__init__()
        self.domain, self.inputs = capacity.domain, capacity.inputs

    def reach(self, run: Run, rows: Array) -> Iterator[tuple[Expr, Array]]:
        return (found for inputs in self.inputs for found in inputs.reach(run, self.domain, rows))


class _Solution(Node[Bounds]):
    label = "M_r"

    def __init__(self, capacity: Capacity) -> None:
        self.capacity = capacity

    def needs(self) -> Iterator[Node[Any] | str]:
        yield from self.capacity.inputs
        for force in self.capacity.parts:
            yield from force.uses()

    def compute(self, run: Run) -> Bounds:
        return self.capacity.solve(run)
