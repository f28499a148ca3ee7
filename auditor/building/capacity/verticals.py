"""The moment capacities of columns and walls under an axial force."""

from __future__ import annotations

import numpy as np

from auditor.building.capacity.inputs import N_PER_KN, NMM_PER_KNM, Capacity, Gaps
from auditor.building.capacity.layouts import INPUTS, Batch, Layout
from auditor.building.vertical import VERTICAL
from auditor.building.wall import SENSE
from auditor.engine import bounds
from auditor.engine.bounds import UNDEFINED, Array, Bounds
from auditor.engine.expression import ATOM, Constant, Expr, Spelled, Speller, common_unit
from auditor.engine.nodes import DIRECTION, Run, Step
from auditor.text import Text

_LAYOUT = Layout()


def moment_capacity(axial: Expr) -> Expr:
    """M_r in each direction and sense. The force is positive in compression; +E compresses the positive side."""
    return _VerticalCapacity(axial)


def greatest_moment_capacity(low: Expr, high: Expr) -> Expr:
    """The greatest M_r under any axial force from `low` to `high`."""
    return _VerticalCapacity(low, high, is_greatest=True)


def least_moment_capacity(low: Expr, high: Expr) -> Expr:
    """The least M_r under any axial force from `low` to `high`; the curve may dip between them."""
    return _VerticalCapacity(low, high)


def _curves(layout: tuple[list[Batch], Gaps]) -> tuple[list[Array], dict[int, list[int]]]:
    curves: list[Array] = []
    of_member: dict[int, list[int]] = {}
    for rows, weakest, _ in layout[0]:
        points, which = weakest.curves()
        of_member |= dict(zip(rows.tolist(), (which.reshape(len(rows), -1) + len(curves)).tolist(), strict=True))
        curves += list(points / (N_PER_KN, NMM_PER_KNM))
    return curves, of_member


CURVES = Step(_curves, _LAYOUT)
"""The distinct curves in kN and kNm, and for each member whose bars are known those of +X, −X, +Y and −Y."""


class _VerticalCapacity(Capacity):
    def __init__(self, *forces: Expr, is_greatest: bool = False) -> None:
        super().__init__(INPUTS, *forces)
        if self.domain not in VERTICAL.lineage:
            raise TypeError(f"An axial force belongs to a column or wall, not to {self.domain.label}")
        common_unit(Constant(1, "kN"), *forces)
        self.is_greatest, self.domain = is_greatest, VERTICAL
        self.factors = tuple(sorted({*self.factors, DIRECTION, SENSE}))

    def solve(self, run: Run) -> Bounds:
        batches, member_gaps = run[_LAYOUT]
        forces = [_defined(part.filled(run, VERTICAL, self.factors)) for part in self.parts]
        lower, upper = bounds.least(*forces), bounds.greatest(*forces)
        # The force is sure to cover the range from lower.high to upper.low or, if there is none, a point between them.
        inner = np.minimum(lower.high, upper.low), np.maximum(lower.high, upper.low)
        least, greatest = self._range(batches, *inner)
        is_outer = len(forces) == 1 or (lower.is_exact and upper.is_exact)
        outer = (least, greatest) if is_outer else self._range(batches, lower.low, upper.high)
        is_covered = lower.high <= upper.low
        if self.is_greatest:
            low, greatest = np.where(is_covered, greatest, least), outer[1]
        else:
            low, greatest = outer[0], np.where(is_covered, least, greatest)
        is_solved = np.isfinite(greatest)
        low = np.where(is_solved, np.where(greatest - low > bounds.TOLERANCE * greatest, low, greatest), 0)
        gaps = [(gap, mask.reshape(-1, *[1] * len(self.factors))) for gap, mask in member_gaps]
        return bounds.settled(low, greatest, [*gaps, *bounds.gaps_of(*forces)])

    def _range(self, batches: list[Batch], low: Array, high: Array) -> Array:
        """The least and greatest capacity of every member; infinite where its section is not known."""
        found = np.full((2, *low.shape), np.inf)
        axes = [2 + self.factors.index(factor) for factor in (DIRECTION, SENSE)]
        forces, moments = (np.moveaxis(array, axes, (2, 3)) for array in (np.stack([low, high]) * N_PER_KN, found))
        for rows, weakest, strongest in batches:
            own = forces[:, rows]
            by_section = own.reshape(2, len(rows) * len(DIRECTION) * len(SENSE), -1)
            solved = (strongest if self.is_greatest else weakest).moment_range(*by_section)
            moments[:, rows] = np.reshape(solved, own.shape) / NMM_PER_KNM
        return found

    def spell(self, speller: Speller) -> Spelled:
        forces = " … ".join(part.spell(speller)[0] for part in self.parts)
        extreme = Text("maks ", "max ")[speller.language] if self.is_greatest else "min "
        prefix = extreme if len(self.parts) > 1 else ""
        return f"{prefix}M_r({forces})", ATOM


def _defined(force: Bounds) -> Bounds:
    """A force that is not a number may be anything."""
    undefined = np.isnan(force.low) | np.isnan(force.high)
    low, high = np.where(undefined, -np.inf, force.low), np.where(undefined, np.inf, force.high)
    return bounds.settled(low, high, [*force.gaps.items(), (UNDEFINED, undefined)])
