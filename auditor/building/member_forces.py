"""Brings the rows of the force tables to the members that the geometry found."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from auditor.building.load_cases import LoadCases, read_cases
from auditor.geometry.plan import Plan, Point, corners, heading, unit
from auditor.geometry.spans import SpanEnd
from auditor.geometry.verticals import Vertical

VERTICAL_COMPONENTS = ("n_kn", "vx_kn", "vy_kn", "mx_bottom_knm", "my_bottom_knm", "mx_top_knm", "my_top_knm")
BEAM_COMPONENTS = ("n_kn", "v_1_kn", "v_2_kn", "m_1_knm", "m_2_knm")


def of_verticals(
    plan: Plan, verticals: list[Vertical], table: pd.DataFrame, columns: pd.DataFrame, walls: pd.DataFrame
) -> LoadCases:
    """In each member's own axes. The forces of panels or legs are added up about the centroid of the whole."""
    rows, given = read_cases(table, "member", VERTICAL_COMPONENTS)
    senses = given.senses.copy()
    for direction, load in enumerate(("EX", "EY")):
        senses[given.of(load)] = np.sign(np.nansum(given.values[:, given.of(load), 1 + direction], axis=0))
    found = replace(given.rows([-1] * len(verticals)), senses=senses)
    if not rows:
        return found
    starts, ends = plan.ends(walls)
    listed_columns = list(zip(columns["column"], plan.points(columns["x_m"], columns["y_m"]), strict=True))
    listed_walls = list(zip(walls["wall"], (starts + ends) / 2, strict=True))
    for vertical in verticals:
        parts = [listed_columns[row] for row in vertical.column_rows] + [
            listed_walls[row] for row in vertical.wall_rows
        ]
        level, centre = vertical.storey + plan.lowest_level, vertical.section.centre
        is_group = vertical.name not in dict(parts)
        if len(parts) == 1 or (is_group and (vertical.name, level) in rows):
            parts = [(vertical.name if len(parts) > 1 else parts[0][0], centre)]
        taken = given.rows([rows.get((name, level), -1) for name, _ in parts])
        values = _turned(taken.values, heading(-plan.turn_deg))
        for part, (_, position) in zip(values, parts, strict=True):
            if offset := complex(np.round(position - centre, 6)):
                part[:, 3:] += part[:, :1] * [offset.real, offset.imag, offset.real, offset.imag]
        found.values[vertical.index] = _turned(values.sum(axis=0), 1 / _own_x(vertical))
        found.present[vertical.index] = taken.present.any(axis=0)
    return found


def _own_x(vertical: Vertical) -> Point:
    if not vertical.skew or vertical.form != "rectangle":
        return 1
    first, second = corners(vertical.section.shape)[:2]
    return max((unit(second - first) * quarter for quarter in (1, 1j, -1, -1j)), key=lambda way: way.real)


def _turned(values: np.ndarray, turn: Point) -> np.ndarray:
    if turn == 1:
        return values
    vectors = (values[..., 1::2] + 1j * values[..., 2::2]) * turn
    turned = values.copy()
    turned[..., 1::2], turned[..., 2::2] = vectors.real, vectors.imag
    return turned


def of_beam_ends(plan: Plan, ends: list[SpanEnd], table: pd.DataFrame) -> LoadCases:
    """Axial force, shear, moment, and the shear of the span if simply supported. Downward loads give positive shear."""
    rows, given = read_cases(table, "beam", BEAM_COMPONENTS)
    places = [(end.beam.listed.name, end.span.storey + plan.lowest_level) for end in ends]
    found = given.rows(
        [rows.get(place, -1) if end.end.is_listed else -1 for end, place in zip(ends, places, strict=True)]
    )
    axial, v_1, v_2, m_1, m_2 = np.moveaxis(found.values, 2, 0)
    is_first = np.array([end.end.number == 1 for end in ends], dtype=bool)[:, None]
    shear, moment = np.where(is_first, v_1, -v_2), np.where(is_first, m_1, m_2)
    lengths = np.array([abs(end.far.end.face - end.end.face) for end in ends])[:, None]
    simple = shear - (moment[[end.far.index for end in ends]] - moment) / lengths
    return replace(found, values=np.stack([axial, shear, moment, simple], axis=2))
