"""The strength of rectangular and circular columns in bending about both axes at once."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from auditor.building.capacity.inputs import MM_PER_M, N_PER_KN, NMM_PER_KNM, Capacity, Gaps
from auditor.building.capacity.layouts import COLUMNS, POLYGON, Values, bar_area, circular
from auditor.building.column import COLUMN
from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds
from auditor.engine.expression import ATOM, Expr, Spelled, Speller
from auditor.engine.nodes import Node, Run
from auditor.geometry.verticals import Vertical
from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import Outline, Sections, bar_lines
from auditor.mechanics.strength import biaxial_strength, strength
from auditor.mechanics.surface import estimated_usage

_QUADRANTS = np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j])
_LARGEST = 1e12


class ColumnSections:
    """The columns whose bars are known, by form."""

    def __init__(self, batches: list[tuple[str, Array, Sections]], gaps: Gaps) -> None:
        self.batches, self.gaps = batches, gaps

    def usage(self, axial: Array, along_x: Array, along_y: Array) -> Array:
        """An estimate for a row of cases of each column, in kN and kNm. Of an unknown section, the moment's size."""
        usage = np.hypot(along_x, along_y)
        for _, rows, sections in self.batches:
            moments = (each[rows] * NMM_PER_KNM for each in (along_x, along_y))
            usage[rows] = estimated_usage(sections, axial[rows] * N_PER_KN, *moments)
        return np.asarray(usage)


class _Sections(Node[ColumnSections]):
    label = "column sections"

    def needs(self) -> Iterator[Node[Any]]:
        return iter((COLUMNS, COLUMN.objects))

    def compute(self, run: Run) -> ColumnSections:
        columns = run[COLUMN.objects]
        values, is_known, gaps = COLUMNS.read(run)
        forms, batches = np.array([column.form for column in columns], dtype=str), []
        for form, lay_out in (("rectangle", _rectangles), ("circle", circular)):
            if len(rows := np.flatnonzero(is_known & (forms == form))):
                own = {name: value[rows] for name, value in values.items()}
                batches.append((form, rows, lay_out([columns[row] for row in rows], own)))
        return ColumnSections(batches, [*gaps, (POLYGON, forms == "polygon")])


SECTIONS = _Sections()


def _rectangles(columns: list[Vertical], values: Values) -> Sections:
    """The largest bars stand in the corners, and the others share the rest of the steel evenly."""
    half = (np.array([each.sides for each in columns]) * MM_PER_M / 2).round(3)

    def scaled(halves: Array) -> Array:
        return np.asarray(halves[:, :1] * _QUADRANTS.real + 1j * halves[:, 1:] * _QUADRANTS.imag)

    outline, corners = scaled(half), scaled(half - values["edge"][:, None])
    inner = np.tile(values["face_bars"] - 2, 2).astype(int)
    others = inner.sum(axis=1)
    in_corners = np.minimum(4 * bar_area(values["largest"]), values["area"] - others * bar_area(values["smallest"]))
    in_corners = np.where(others > 0, np.maximum(in_corners, 0), values["area"])
    step = (np.roll(corners, -1, axis=1) - corners) / (inner + 1)
    lines = (
        np.hstack([corners, corners + step]),
        np.hstack([corners, corners + step * inner]),
        np.hstack([np.ones_like(inner), inner]),
        np.hstack(
            [
                np.tile(in_corners[:, None] / 4, 4),
                inner * ((values["area"] - in_corners) / np.maximum(others, 1))[:, None],
            ]
        ),
        np.tile(np.arange(len(columns))[:, None], 8),
    )
    first, last, number, area, owner = (each.ravel() for each in lines)
    bars = bar_lines(first, last, number, area, owner, len(columns))
    return Sections(
        Outline(outline, np.roll(outline, -1, axis=1)), bars, design_materials(values["fck"], values["fyk"])
    )


def biaxial_capacity(axial: Expr, along_x: Expr, along_y: Expr) -> Expr:
    """M_r in the direction of the resultant of two moments, which are sizes."""
    return _Biaxial(axial, along_x, along_y)


class _Biaxial(Capacity):
    def __init__(self, *forces: Expr) -> None:
        super().__init__((COLUMNS,), *forces)
        self.domain = COLUMN

    def uses(self) -> Iterator[Node[Any] | str]:
        yield SECTIONS
        yield from super().uses()

    def solve(self, run: Run) -> Bounds:
        """Of moments known within bounds, the least and the greatest together enclose the verdict."""
        sections = run[SECTIONS]
        axial, along_x, along_y = forces = [part.filled(run, COLUMN, self.factors) for part in self.parts]
        ends = [(along_x.low, along_y.low), (along_x.high, along_y.high)]
        moments = np.stack([np.minimum(x, _LARGEST) + 1j * np.minimum(y, _LARGEST) for x, y in ends])
        is_known = (axial.low == axial.high) & ~np.isnan(moments).any(axis=0)
        found = np.full(moments.shape, np.nan)
        for form, rows, listed in sections.batches:
            if len(own := np.argwhere(is_known[rows])):
                place = (rows[own[:, 0]], *own[:, 1:].T)
                chosen, force = listed.take(np.tile(own[:, 0], 2)), np.tile(axial.low[place] * N_PER_KN, 2)
                heading = np.exp(1j * np.angle(moments[:, *place].ravel()).round(9))
                solved = (
                    strength(chosen, force).moment if form == "circle" else biaxial_strength(chosen, force, heading)
                )
                found[:, *place] = solved.reshape(2, -1) / NMM_PER_KNM
        is_solved = ~np.isnan(found[0])
        low, high = np.where(is_solved, found.min(axis=0), 0), np.where(is_solved, found.max(axis=0), np.inf)
        # An extreme that settles the verdict is held against the capacity in its own direction.
        low = np.where(np.abs(moments[1]) <= found[1], found[1], low)
        high = np.where(np.abs(moments[0]) > found[0], found[0], high)
        gaps = [(gap, mask.reshape(-1, *[1] * len(self.factors))) for gap, mask in sections.gaps]
        return bounds.settled(low, high, [*gaps, *bounds.gaps_of(*forces)])

    def spell(self, speller: Speller) -> Spelled:
        return "M_r({})".format("; ".join(part.spell(speller)[0] for part in self.parts)), ATOM
