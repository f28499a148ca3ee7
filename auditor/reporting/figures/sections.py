"""The section of a member with its bars and ties, as its row gives them. What the row leaves open is drawn hollow."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from math import ceil, isnan
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import shapely
from shapely import affinity

from auditor.building.drawing import Drawn
from auditor.engine.result import Result
from auditor.geometry.plan import Shape, corners
from auditor.geometry.verticals import Vertical
from auditor.reporting.figures import svg
from auditor.reporting.plain import printable
from auditor.submission import glossary
from auditor.submission.contract import TABLES
from auditor.text import Language, Text, number

# Millimetres from the face to the bars, in the drawing only.
_EDGE = 45
_MOST_BARS = 400
_CONCRETE, _TIE = f'fill="#eceff3" stroke="{svg.INK}" stroke-width="4"', 'fill="none" stroke="#17549c" stroke-width="7"'
_PLACED, _UNPLACED = f'fill="{svg.INK}"', f'fill="#fff" stroke="{svg.INK}" stroke-width="3"'
_TABLES = {"slab": "slabs", "opening": "slabs", "footing": "footings", "beam": "beams"}
_TABLES |= {"foundation_beam": "foundation_beams", "tie_beam": "tie_beams"}
_PLACES = {"1": Text("1. uç", "end 1"), "mid": Text("açıklık", "span"), "2": Text("2. uç", "end 2")}
_UNSHOWN = ("storey", "x_m", "y_m", "x1_m", "y1_m", "x2_m", "y2_m", "outline_m", "outline_mm")

Row = dict[str, Any]


class _Bars(NamedTuple):
    number: int = 0
    size: float = 0.0


class Sections:
    """Each distinct figure and list of cells is made once, and known by its position."""

    def __init__(self, result: Result, language: Language) -> None:
        self.figures: dict[str, int] = {}
        self.facts: dict[tuple[tuple[str, str], ...], int] = {}
        self._language, self._tables = language, result.submission.columns
        self._rows: dict[str, list[Row]] = {}
        self._known: dict[object, tuple[int, int]] = {}

    def of(self, drawn: Drawn) -> tuple[int, int]:
        vertical = drawn.vertical
        listed = [(_TABLES[drawn.kind], drawn.row)] if vertical is None else []
        listed += [("columns", row) for row in vertical.column_rows] if vertical else []
        listed += [("walls", row) for row in vertical.wall_rows] if vertical else []
        rows = [(table, self._table(table)[row]) for table, row in listed]
        shape = vertical and (corners(drawn.shape) - vertical.section.centre).round(3).tobytes()
        key = shape, *((table, *row.items()) for table, row in rows), drawn.name if len(rows) > 1 else ""
        if key not in self._known:
            figure = self._of_vertical(vertical) if vertical else _of_beam(rows[0][1], self._language)
            facts = tuple(
                fact
                for (table, row), (_, at) in zip(rows, listed, strict=True)
                for fact in self._facts(table, row, at, len(rows) > 1)
            )
            self._known[key] = (
                self.figures.setdefault(figure, len(self.figures)),
                self.facts.setdefault(facts, len(self.facts)),
            )
        return self._known[key]

    def _table(self, name: str) -> list[Row]:
        """The filled cells of each row, without its name and place."""
        if name not in self._rows:
            table = self._tables[name]
            rows: list[Row] = [{} for _ in range(len(table))]
            for head in (head for head in table.arrays if head not in (TABLES[name].key, "level", *_UNSHOWN)):
                filled = np.flatnonzero(pd.notna(table[head]))
                for row, cell in zip(filled.tolist(), table[head][filled].tolist(), strict=True):
                    rows[row][head] = cell
            self._rows[name] = rows
        return self._rows[name]

    def _facts(self, table: str, row: Row, index: int, is_part: bool) -> Iterator[tuple[str, str]]:
        if is_part:
            yield printable(self._tables[table][TABLES[table].key][index]), ""
        for name, cell in row.items():
            if "." not in name and not (name in ("angle_deg", "drop_mm") and cell == 0):
                yield _fact(table, name, cell, self._language)

    def _of_vertical(self, vertical: Vertical) -> str:
        centre = vertical.section.centre
        shape = affinity.affine_transform(
            vertical.section.shape, (1e3, 0, 0, 1e3, -1e3 * centre.real, -1e3 * centre.imag)
        )
        parts = [svg.outline(_rings(shape), _CONCRETE)]
        for row in (self._table("columns")[at] for at in vertical.column_rows[:1]):
            parts += _column(shape, row, vertical)
        rows = [self._table("walls")[at] for at in vertical.wall_rows]
        for leg in (leg for leg in vertical.legs if leg.wall_rows):
            ends = (leg.start - centre) * 1e3, (leg.end - centre) * 1e3
            parts += _leg(*ends, leg.thickness * 1e3, self._table("walls")[leg.wall_rows[0]])
        if not any("boundary_bars" in row or "web_vertical" in row for row in rows):
            parts += (bar for row in rows[:1] for bar in _round_the_edge(shape, _bars(row, "bars"), _UNPLACED))
        left, bottom, right, top = shape.bounds
        return svg.figure(parts, complex(left - 20, bottom - 20), complex(right + 20, top + 20), "")


@lru_cache(maxsize=4096)
def _fact(table: str, name: str, cell: str | float, language: Language) -> tuple[str, str]:
    column, heading = TABLES[table][name], glossary.heading(table, name, language)
    if isinstance(cell, str):
        return heading, glossary.choice_label(column, cell, language) if column.choices else printable(cell)
    return heading, number(cell, language, 5)


def _bars(row: Row, name: str) -> _Bars:
    return _Bars(min(int(row.get(f"{name}.count", 0)), _MOST_BARS), row.get(f"{name}.largest", 0.0))


def _rings(shape: Shape) -> list[list[complex]]:
    return [corners(ring).tolist() for ring in shapely.get_rings(shapely.get_parts(shape))]


def _spaced(start: complex, end: complex, count: int) -> list[complex]:
    return [start + (end - start) * at / (count - 1) for at in range(count)] if count != 1 else [(start + end) / 2]


def _row_of(start: complex, end: complex, count: int, size: float, style: str = _PLACED) -> Iterator[str]:
    if count > 0:
        yield svg.circles(_spaced(start, end, min(count, _MOST_BARS)), max(size / 2, 5), style)


def _round_the_edge(shape: Shape, bars: _Bars, style: str) -> Iterator[str]:
    edge = shape.buffer(-_EDGE, join_style="mitre").boundary
    if bars.number and edge is not None and not edge.is_empty:
        points = shapely.line_interpolate_point(edge, np.arange(bars.number) / bars.number, normalized=True)
        yield svg.circles((complex(point.x, point.y) for point in points), bars.size / 2, style)


def _column(shape: Shape, row: Row, vertical: Vertical) -> Iterator[str]:
    bars = _bars(row, "bars")
    if "ties" in row:
        yield svg.outline(_rings(shape.buffer(bars.size / 2 + 4 - _EDGE, join_style="mitre")), _TIE)
    if vertical.form != "rectangle" or not {"bx_mm", "bars", "bars_x", "bars_y"} <= row.keys() or vertical.legs:
        yield from _round_the_edge(shape, bars, _PLACED if vertical.form == "circle" else _UNPLACED)
        return
    first, second, third = corners(shape.buffer(-_EDGE, join_style="mitre"))[:3].tolist() or (0j, 0j, 0j)
    # Of a square, the side nearer to the column's own x.
    is_x = abs((second - first).real) >= abs((second - first).imag)
    along_x, along_y = (
        (second - first, third - second) if is_x != vertical.is_quarter_turned else (third - second, second - first)
    )
    for name, along, across in (("x", along_x, along_y), ("y", along_y, along_x)):
        # Legs that run along one side stand beside each other on the other.
        for at in _spaced(-across / 2, across / 2, int(row.get(f"legs_{name}", 2)))[1:-1]:
            yield svg.line(at - along / 2, at + along / 2, _TIE)
    for name, along, across in (("x", along_x, along_y), ("y", along_y, along_x)):
        for side in (across / 2, -across / 2):
            yield from _row_of(side - along / 2, side + along / 2, int(row[f"bars_{name}"]), bars.size)


def _leg(start: complex, end: complex, thickness: float, row: Row) -> Iterator[str]:
    length = abs(end - start)
    along, zone, bars = (
        (end - start) / length,
        min(row.get("boundary_mm", np.nan), length / 2),
        _bars(row, "boundary_bars"),
    )
    style, side = _UNPLACED if isnan(zone) else _PLACED, along * 1j * max(thickness / 2 - _EDGE, 0)
    if isnan(zone):
        zone = min(row.get("assumed_boundary_mm", length / 5), length / 2) if bars.number else 0.0
    for origin, inward in ((start, along), (end, -along)) if zone > _EDGE else ():
        near, far, out = origin + inward * _EDGE, origin + inward * zone, side + along * 14j
        if "boundary_ties" in row:
            ends = near - inward * 14, far + inward * 14
            yield svg.outline([[ends[0] + out, ends[1] + out, ends[1] - out, ends[0] - out]], _TIE)
        for face, count in ((side, ceil(bars.number / 2)), (-side, bars.number // 2)):
            yield from _row_of(near + face, far + face, count, bars.size, style)
    spacing = row.get("web_vertical.spacing", 0)
    count, size = (int((length - 2 * zone) // spacing), row["web_vertical.diameter"]) if spacing else (0, 0.0)
    if not spacing and "web_bars" in row:
        count, size, style = _bars(row, "web_bars").number // 2, _bars(row, "web_bars").size, _UNPLACED
    margin = zone + (length - 2 * zone) / (count + 1)
    for face in (side, -side):
        if "web_horizontal" in row:
            out = face + face / max(abs(face), 1) * 14
            yield svg.line(start + along * _EDGE + out, end - along * _EDGE + out, _TIE)
        yield from _row_of(
            start + along * margin + face, end - along * margin + face, count, size, _PLACED if spacing else style
        )


def _of_beam(row: Row, language: Language) -> str:
    if "b_mm" not in row:
        return ""
    faces = {label[language]: (_bars(row, f"top_{at}"), _bars(row, f"bottom_{at}")) for at, label in _PLACES.items()}
    if "top" in row or "bottom" in row:
        faces = {"": (_bars(row, "top"), _bars(row, "bottom"))}
    elif "bars" in row:
        count, size = _bars(row, "bars")
        faces = {"": (_Bars(count // 2, size), _Bars(ceil(count / 2), size))}
    legs = int(row.get("legs", 2)) if "stirrups" in row else 0
    return _beam_figure(row["b_mm"], row["h_mm"], tuple(faces.items()), _bars(row, "web_bars"), legs)


@lru_cache(maxsize=1024)
def _beam_figure(
    width: float, depth: float, faces: tuple[tuple[str, tuple[_Bars, _Bars]], ...], web: _Bars, legs: int
) -> str:
    parts, gap = [], max(width, depth) / 4
    for position, (title, (top, bottom)) in enumerate(faces):
        low = complex(position * (width + gap), 0)

        def box(inset: float, low: complex = low) -> list[complex]:
            return [
                low + complex(x, y)
                for x, y in (
                    (inset, inset),
                    (width - inset, inset),
                    (width - inset, depth - inset),
                    (inset, depth - inset),
                )
            ]

        parts.append(svg.outline([box(0)], _CONCRETE))
        if legs:
            a, b, _, d = hoop = box(_EDGE - 14)
            parts.append(svg.outline([hoop], _TIE))
            parts += (svg.line(at, at + d - a, _TIE) for at in _spaced(a, b, legs)[1:-1])
        a, b, c, d = box(_EDGE)
        parts += [*_row_of(a, b, *bottom), *_row_of(d, c, *top)]
        rise = (d - a) / (web.number // 2 + 1)
        parts += [
            *_row_of(a + rise, d - rise, web.number // 2, web.size),
            *_row_of(b + rise, c - rise, web.number // 2, web.size),
        ]
        parts.append(svg.label(title, low + complex(width / 2, -gap / 2), gap / 2.4))
    return svg.figure(parts, complex(-20, -gap), complex(len(faces) * (width + gap) - gap + 20, depth + 20), "")
