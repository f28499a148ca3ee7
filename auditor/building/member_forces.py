"""Brings the rows of the force tables to the members that the geometry found."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
import shapely

from auditor.building.load_cases import LoadCases, read_cases
from auditor.engine.bounds import Array
from auditor.geometry import wall_layout
from auditor.geometry.beams import Beam, End
from auditor.geometry.plan import (
    PARALLEL_DEG,
    Plan,
    Point,
    corners,
    heading,
    nearest_x,
    part,
    strip,
    unit,
)
from auditor.geometry.spans import Span, SpanEnd
from auditor.geometry.verticals import Vertical
from auditor.submission.forces import EARTHQUAKES
from auditor.submission.model import Columns

VERTICAL_COMPONENTS = ("n_kn", "vx_kn", "vy_kn", "mx_bottom_knm", "my_bottom_knm", "mx_top_knm", "my_top_knm")
BEAM_COMPONENTS = ("n_kn", "v_1_kn", "v_2_kn", "m_1_knm", "m_2_knm", "t_knm")
_QUARTERS = np.array([1, 1j, -1, -1j])


class _Piece(NamedTuple):
    """What one name of `column_forces` stands for: a whole member, or a panel or leg of it."""

    owner: int
    row: int
    position: Point
    own_x: Point


def of_verticals(plan: Plan, verticals: list[Vertical], table: Columns, columns: Columns, walls: Columns) -> LoadCases:
    """Along each member's sides. The forces of panels or legs are added up about the centroid of the whole."""
    marked = Columns(table.arrays | {"is_own": table["axes"] == "own"})
    rows, given = read_cases(marked, "member", (*VERTICAL_COMPONENTS, "is_own"))
    if not rows or not verticals:
        return replace(given, values=given.values[..., :-1]).rows([-1] * len(verticals))
    owner, row, position, own_x = map(np.array, zip(*_pieces(plan, verticals, rows, columns, walls), strict=True))
    typed = given.values[row, :, :-1]
    to_plan = np.where(given.values[row, :, -1] == 1, own_x[:, None], heading(-plan.turn_deg))
    in_plan = _turned(typed, to_plan)
    cases = replace(given, senses=_senses(given, typed, in_plan, position))

    firsts = np.flatnonzero(np.diff(owner, prepend=-1))
    sides = np.array([*map(_side_along_x, verticals, own_x[firsts])], dtype=complex)[owner]
    centres = np.array([vertical.section.centre for vertical in verticals])[owner]
    is_shared = np.bincount(owner)[owner] > 1
    # Extremes that do not act at one time can be neither added up nor turned, other than by right angles.
    are_extremes = cases.are_sizes() | (cases.loads == "envelope")
    turn = to_plan / sides[:, None]
    square = _QUARTERS[np.round(np.angle(turn) / (np.pi / 2)).astype(int) % 4]
    values = _turned(typed, np.where(are_extremes, square, turn))
    values[are_extremes & (np.abs(np.angle(turn / square, deg=True)) > PARALLEL_DEG), 1:] = np.nan
    values[np.ix_(is_shared, are_extremes)] = np.nan

    arm = np.round((position - centres) / sides, 6)[is_shared, None]
    values[is_shared, :, 3:] += values[is_shared, :, :1] * np.stack([arm.real, arm.imag] * 2, axis=2)
    if _moments_oppose_shears(in_plan[:, cases.senses != 0]):
        values[is_shared, :, 3:] = np.nan
    return replace(
        cases, values=np.add.reduceat(values, firsts), present=np.logical_or.reduceat(given.present[row], firsts)
    )


def _pieces(
    plan: Plan,
    verticals: list[Vertical],
    rows: Mapping[tuple[str, int], int],
    columns: Columns,
    walls: Columns,
) -> Iterator[_Piece]:
    starts, ends = plan.ends(walls)
    turns = (heading(angle - plan.turn_deg) for angle in columns["angle_deg"])
    listed_columns = list(zip(columns["column"], plan.points(columns["x_m"], columns["y_m"]), turns, strict=True))
    listed_walls = list(zip(walls["wall"], (starts + ends) / 2, map(unit, ends - starts), strict=True))
    groups = list(zip(walls["group"], walls["level"], strict=True))
    group_sizes = Counter(groups)
    for vertical in verticals:
        listed = [listed_columns[r] for r in vertical.column_rows]
        by_group = defaultdict(list)
        for r in vertical.wall_rows:
            by_group[groups[r]].append(r)
        for group, own in by_group.items():
            if group in rows and group_sizes[group] == len(own):
                centre = vertical.section.centre
                if len(own) < len(vertical.wall_rows) + len(vertical.column_rows):
                    legs = [strip(starts[r], ends[r], walls["thickness_mm"][r] / 1000) for r in own]
                    centre = complex(corners(shapely.union_all(legs).centroid)[0])
                yield _Piece(vertical.index, rows[group], centre, listed_walls[min(own)][2])
            else:
                listed += [listed_walls[r] for r in own]
        for name, position, own_x in listed:
            yield _Piece(vertical.index, rows.get((name, vertical.storey + plan.lowest_level), -1), position, own_x)


def _senses(cases: LoadCases, typed: Array, in_plan: Array, positions: Array) -> Array:
    """The way that each earthquake case pushes, from its shears; none where its signs cannot be believed."""
    senses = np.zeros(len(cases.loads))
    for direction, load in enumerate(("EX", "EY")):
        along = np.array([part(position, direction) for position in positions])
        for case in cases.of(load):
            axial = np.nan_to_num(typed[:, case, 0])
            sense = np.sign(np.nansum(in_plan[:, case, 1 + direction]))
            is_spectrum = axial.any() and not (typed[:, case] < 0).any()
            senses[case] = 0 if is_spectrum or _overturns_against(sense * axial, along) else sense
    return senses


def _overturns_against(axial: Array, along: Array) -> bool:
    """A push compresses the columns ahead of it. That shows only if the forces balance, as those of a whole do."""
    sizes = np.abs(axial)
    if abs(axial.sum()) >= 0.1 * sizes.sum():
        return False
    couples = axial * (along - np.average(along, weights=sizes))
    return bool(couples.sum() < -0.25 * np.abs(couples).sum() - 1e-6)


def _moments_oppose_shears(values: Array) -> bool:
    """A shear makes the moment grow downwards. With the other sign, a leg's moment would cancel its axial force's."""
    return bool((np.nansum((values[..., 3:5] - values[..., 5:7]) * values[..., 1:3], axis=(0, 1)) < 0).any())


def _side_along_x(vertical: Vertical, own_x: Point) -> Point:
    """The axes in which the member's capacity is found: of its sides, or of its longest leg, the one nearest to X."""
    if vertical.legs:
        return wall_layout.own_x(vertical)
    if not vertical.skew or vertical.form != "rectangle":
        return 1
    first, second = corners(vertical.section.shape)[:2]
    side = unit(second - first)
    # At 45° both sides are as near to X, and the column's own x settles it.
    return nearest_x(own_x if abs((side / own_x) ** 4 - 1) < 1e-3 else side)


def _turned(values: Array, turn: Array) -> Array:
    """An empty cell spoils only the components that it has a part in."""
    cos, sin = (np.round(share, 12)[..., None] for share in (turn.real, turn.imag))

    def times(factor: Array, component: Array) -> Array:
        return np.where(factor == 0, 0, factor * component)

    x, y, turned = values[..., 1::2], values[..., 2::2], values.copy()
    turned[..., 1::2], turned[..., 2::2] = times(cos, x) - times(sin, y), times(sin, x) + times(cos, y)
    return turned


def of_beam_ends(plan: Plan, ends: list[SpanEnd], table: Columns) -> LoadCases:
    """Axial force, shear, moment, the shear as a simple span, and torque. Downward loads give positive shear."""
    rows, given = read_cases(table, "beam", BEAM_COMPONENTS)
    places = [(end.beam.listed.name, end.span.storey + plan.lowest_level) for end in ends]
    found = given.rows(
        [rows.get(place, -1) if end.end.is_listed else -1 for end, place in zip(ends, places, strict=True)]
    )
    axial, v_1, v_2, m_1, m_2, torque = np.moveaxis(found.values, 2, 0)
    is_first = np.array([end.end.number == 1 for end in ends], dtype=bool)[:, None]
    shear, moment = np.where(is_first, v_1, -v_2), np.where(is_first, m_1, m_2)
    far = [end.far.index for end in ends]
    lengths = np.array([abs(end.far.end.face - end.end.face) for end in ends])[:, None]
    simple = shear - (moment[far] - moment) / lengths
    # A span that its dead load lifts has a wrong sign, or is no simple span.
    simple[((shear + shear[far])[:, found.of("G")] < 0).any(axis=1)] = np.nan
    return replace(found, values=np.stack([axial, shear, moment, simple, torque], axis=2))


def _of_beams(plan: Plan, beams: list[Beam], table: Columns, components: list[str]) -> LoadCases:
    """A row that runs over several supports has no one middle."""
    rows, given = read_cases(table, "beam", components)
    return given.rows(
        [-1 if beam.part else rows.get((beam.listed.name, beam.storey + plan.lowest_level), -1) for beam in beams]
    )


def of_beam_middles(plan: Plan, beams: list[tuple[Beam, Span]], table: Columns, listed: Columns) -> LoadCases:
    """Where the greatest span moment is given as a design value, each case's follows from its end forces."""
    pieces = [beam for beam, _ in beams]
    found = _of_beams(plan, pieces, table, ["m_mid_knm", "m_1_knm", "m_2_knm", "v_1_kn", "v_2_kn"])
    given, m_1, m_2, v_1, v_2 = np.moveaxis(found.values, 2, 0)
    lengths = np.array([abs(beam.ends[1].face - beam.ends[0].face) for beam in pieces])[:, None]
    has_design_value = pd.notna(listed["m_span_knm"])[[beam.listed.row for beam in pieces], None]
    # An earthquake or wind puts no load on the span; its end shears differ only by what the slab takes over.
    load = np.where(np.isin(found.loads, (*EARTHQUAKES, "W")), 0, v_1 - v_2)
    under_even_load = (m_1 + m_2) / 2 + load * lengths / 8
    return replace(found, values=np.where(np.isnan(given) & has_design_value, under_even_load, given)[..., None])


def of_junctions(plan: Plan, junctions: list[tuple[Beam, End]], table: Columns) -> LoadCases:
    found = _of_beams(plan, [beam for beam, _ in junctions], table, ["m_1_knm", "m_2_knm"])
    is_first = np.array([end.number == 1 for _, end in junctions], dtype=bool)[:, None, None]
    return replace(found, values=np.where(is_first, found.values[..., :1], found.values[..., 1:]))
