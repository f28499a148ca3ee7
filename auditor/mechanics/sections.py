"""Batches of sections, and the ways to make them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from auditor.mechanics.materials import Array, Materials

_CIRCLE_SIDES = 64


class Outline(NamedTuple):
    """A row of edges for each section, anticlockwise round concrete and clockwise round holes, in any order."""

    starts: Array
    ends: Array


class Bars(NamedTuple):
    """A row of bars for each section. A short row is filled with bars of no area."""

    points: Array
    areas: Array


@dataclass(frozen=True)
class Sections:
    outline: Outline
    bars: Bars
    materials: Materials

    def __post_init__(self) -> None:
        object.__setattr__(self, "materials", Materials(*(np.broadcast_to(law, len(self)) for law in self.materials)))

    def __len__(self) -> int:
        return len(self.outline.starts)

    def take(self, rows: Array) -> Sections:
        return Sections(
            Outline(*(array[rows] for array in self.outline)),
            Bars(*(array[rows] for array in self.bars)),
            Materials(*(array[rows] for array in self.materials)),
        )

    def facing(self, heading: ArrayLike) -> Sections:
        """Turned so that the side towards this unit vector is the compressed one."""
        turn = np.conj(heading).reshape(-1, 1)
        outline = Outline(*(points * turn for points in self.outline))
        return replace(self, outline=outline, bars=Bars(self.bars.points * turn, self.bars.areas))

    def distinct(self) -> tuple[Sections, Array]:
        """The sections that differ, and which of them each section is."""
        columns = [*self.outline, *self.bars, *self.materials]
        table = np.ascontiguousarray(np.column_stack(columns)) + 0.0
        keys = table.view(np.dtype((np.void, table.shape[1] * table.itemsize))).ravel().tolist()
        # Hashing the rows is several times as quick as sorting them.
        firsts: dict[bytes, int] = {}
        twins = np.fromiter(map(firsts.setdefault, keys, range(len(keys))), dtype=int)
        first, which = np.unique(twins, return_inverse=True)
        return self.take(first), which


def rectangles(width: ArrayLike, height: ArrayLike, areas: ArrayLike, depths: ArrayLike, laws: Materials) -> Sections:
    """`areas` and `depths` have a row of layers for each section; depths are from the compressed face."""
    return stacked(np.reshape(width, (-1, 1)), 0.0, np.reshape(height, (-1, 1)), areas, depths, laws)


def stacked(
    widths: ArrayLike, tops: ArrayLike, bottoms: ArrayLike, areas: ArrayLike, depths: ArrayLike, laws: Materials
) -> Sections:
    """Rectangles whose widths add up, such as a web and its flanges, for bending about one axis only."""
    half, top, bottom = np.broadcast_arrays(0.5j * np.atleast_2d(widths), np.negative(tops), np.negative(bottoms))
    corners = [bottom - half, top - half, top + half, bottom + half]
    layers = np.broadcast_arrays(-np.atleast_2d(depths) + 0j, np.asarray(areas, dtype=float))
    return Sections(Outline(np.hstack(corners), np.hstack([*corners[1:], corners[0]])), Bars(*layers), laws)


def circles(diameter: ArrayLike, bar_circle: ArrayLike, count: ArrayLike, area: ArrayLike, laws: Materials) -> Sections:
    """`area` is shared by `count` bars, spaced evenly from +x round a circle of the diameter `bar_circle`."""
    outer, inner, bars, steel = (np.reshape(value, (-1, 1)) for value in (diameter, bar_circle, count, area))
    step = 2 * np.pi / _CIRCLE_SIDES
    # The polygon has the circle's area.
    corners = outer / 2 * np.sqrt(step / np.sin(step)) * np.exp(1j * step * np.arange(_CIRCLE_SIDES))
    number = np.arange(bars.max(initial=1))
    placed = Bars(inner / 2 * np.exp(2j * np.pi * number / bars), (number < bars) * steel / bars)
    return Sections(Outline(corners, np.roll(corners, -1, axis=1)), placed, laws)


def outlines(corners: Array, ring: Array, owner: Array, count: int) -> Outline:
    """Any polygons. Each corner names its ring and its section; a ring ends by repeating its first corner."""
    is_edge = ring[:-1] == ring[1:]
    return Outline(*_in_rows(owner[:-1][is_edge], count, corners[:-1][is_edge], corners[1:][is_edge]))


def bar_lines(first: Array, last: Array, number: Array, area: Array, owner: Array, count: int) -> Bars:
    """Lines on which `number` bars share `area`, evenly from the first point to the last. A lone bar lies midway."""
    line = np.repeat(np.arange(len(number)), number)
    share = np.where(number[line] > 1, _ranks(line) / np.maximum(number[line] - 1, 1), 0.5)
    points = first[line] + share * (last - first)[line]
    return Bars(*_in_rows(owner[line], count, points, area[line] / number[line]))


def _ranks(ordered: Array) -> Array:
    """The position of each entry among its equals."""
    return np.asarray(np.arange(len(ordered)) - np.searchsorted(ordered, ordered))


def _in_rows(owner: Array, count: int, *columns: Array) -> Sequence[Array]:
    order = np.argsort(owner, kind="stable")
    rank = _ranks(owner[order])
    tables = [np.zeros((count, rank.max(initial=0) + 1), column.dtype) for column in columns]
    for table, column in zip(tables, columns, strict=True):
        table[owner[order], rank] = column[order]
    return tables
