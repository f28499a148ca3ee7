"""The combinations that govern each column, whose strength needs forces that act at one time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from auditor.building import column, forces
from auditor.building.capacity.biaxial import SECTIONS, ColumnSections
from auditor.building.load_cases import LoadCases
from auditor.engine import DIRECTION, Constant, Described, Expr, Factor, Gap, Quantity, Text
from auditor.engine.bounds import Array, Bounds
from auditor.engine.nodes import Step
from auditor.engine.quantity import Measured
from auditor.geometry.verticals import Vertical
from auditor.submission.forces import EARTHQUAKES, READY_SEISMIC
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_7.base import has_sides
from ts500 import buckling
from ts500.loads import LOADS, NON_SEISMIC

ORDER = Factor(
    "order",
    ("first", "second"),
    (Text("büyütmesiz en elverişsizi", "worst as analysed"), Text("büyütmeyle en elverişsizi", "worst when magnified")),
)
_COMPONENTS = [0, 3, 4, 5, 6]
"""N, and then the moments along X and Y at the bottom and at the top."""


class _Combination(NamedTuple):
    """By column and component."""

    signed: Array
    size: Array
    """The part whose sign is not known."""
    sustained: Array
    is_due: Array


def _of_cases(cases: LoadCases, is_seismic: bool, acceleration: float) -> Iterator[_Combination]:
    values = cases.values
    zero = np.zeros((len(values), len(_COMPONENTS)))

    def each(*loads: str, otherwise: float = 0.0) -> list[Array]:
        return [values[:, case] for case in cases.of(*loads)] or [zero + otherwise]

    def either_way(load: str) -> list[Array]:
        return [sign * case for case in each(load) for sign in (1, -1)] if len(cases.of(load)) else [zero]

    def quakes(axis: str) -> list[tuple[Array, Array]]:
        found: list[tuple[Array, Array]] = []
        for case in cases.of(f"E{axis}", f"RS{axis}"):
            own = values[:, case]
            found += [(own, zero), (-own, zero)] if cases.senses[case] else [(zero, np.abs(own))]
        return found or [(zero + np.nan, zero)]

    dead, snow, soil, patterns = each("G", otherwise=np.nan)[0], each("S")[0], each("H")[0], each("Q", otherwise=np.nan)
    is_due = cases.has(*EARTHQUAKES) | (cases.has("G", "Q") & ~cases.has(*READY_SEISMIC))
    if not is_seismic:
        for g, q, h, w, t in NON_SEISMIC:
            others = (patterns if q else [zero], either_way("W") if w else [zero], either_way("T") if t else [zero])
            for live, wind, thermal in product(*others):
                yield _Combination(
                    g * dead + q * (live + snow) + h * soil + w * wind + t * thermal, zero, g * dead, is_due
                )
        return
    given = np.where(cases.has("EZ")[:, None], np.abs(each("EZ")[0]), 0)
    vertical = 0.3 * np.where(dead >= 0, 1, -1) * np.maximum(2 * acceleration * np.abs(dead) / 3, given)
    rests = [(dead + live + 0.2 * snow + vertical, dead) for live in patterns]
    rests.append((0.9 * dead + soil - vertical, 0.9 * dead))
    for (rest, sustained), x, y, (of_x, of_y) in product(rests, quakes("X"), quakes("Y"), ((1, 0.3), (0.3, 1))):
        yield _Combination(rest + of_x * x[0] + of_y * y[0], of_x * x[1] + of_y * y[1], sustained, is_due)


def _ready(cases: LoadCases, is_seismic: bool) -> Iterator[_Combination]:
    values, are_due = cases.values, cases.are_due()
    for case in cases.of("seismic" if is_seismic else "gravity"):
        yield _Combination(values[:, case], np.zeros(values[:, case].shape), values[:, case], are_due[:, case])
    if is_seismic and len(extremes := cases.of("envelope")):
        high, low = values[:, extremes].max(axis=1), values[:, extremes].min(axis=1)
        yield _Combination((high + low) / 2, (high - low) / 2, high, are_due[:, extremes[0]])


def _states(combinations: list[_Combination]) -> tuple[Array, Array]:
    """By column and state: N, N_gd, then by direction the moment at one end, M_2 and M_1/M_2. And which are due."""
    signed, size, sustained, is_due = (np.stack(part, axis=1) for part in zip(*combinations, strict=True))
    moments = np.abs(signed[..., 1:]) + size[..., 1:]
    bottom, top = moments[..., :2], moments[..., 2:]
    larger = np.maximum(bottom, top)
    is_double = (signed[..., 1:3] * signed[..., 3:] < 0) & (size[..., 1:3] + size[..., 3:] == 0)
    ratio = np.where(is_double, -1, 1) * np.divide(
        np.minimum(bottom, top), larger, out=np.ones(larger.shape), where=larger > 0
    )
    states = [
        np.concatenate([signed[..., :1] + sign * size[..., :1], sustained[..., :1], end, larger, ratio], axis=2)
        for sign in ((1, -1) if size[..., 0].any() else (1,))
        for end in (bottom, top)
    ]
    return np.concatenate(states, axis=1), np.tile(is_due, len(states))


def _governing(
    given: LoadCases,
    columns: list[Vertical],
    sections: ColumnSections,
    acceleration: Bounds,
    eccentricity: Bounds,
    buckling_load: Bounds,
    storey_magnifier: Bounds,
) -> Array:
    """By column, load, order and value. The magnifiers here only rank; the rules work out the exact ones."""
    own = given.rows([each.index for each in columns])
    cases = LoadCases(own.values[..., _COMPONENTS], own.present, own.loads, own.senses)
    found = np.full((len(columns), len(LOADS), len(ORDER), 8), np.nan)
    known = float(acceleration.low[0]) if acceleration.low[0] == acceleration.high[0] else np.nan
    for load in range(len(LOADS) if columns else 0):
        states, is_due = _states([*_of_cases(cases, load == 1, known), *_ready(cases, load == 1)])
        is_known = is_due.any(axis=1) & ~(np.isnan(states).any(axis=2) & is_due).any(axis=1)
        numbers = np.nan_to_num(states)
        axial = numbers[..., 0]
        least = np.maximum(axial, 0)[..., None] * eccentricity.low[:, None]
        of_storey = storey_magnifier.high[[each.storey for each in columns], None, :, load]
        margin = np.fmax(1 - 1.3 * axial[..., None] / np.fmax(buckling_load.low[:, None], 1e-9), 0.1)
        magnifier = np.fmin(np.fmax(1 / margin, of_storey), 10)
        for order, moments in enumerate(
            (np.maximum(numbers[..., 2:4], least), magnifier * np.maximum(numbers[..., 4:6], least))
        ):
            worst = np.where(is_due, sections.usage(axial, moments[..., 0], moments[..., 1]), -1).argmax(axis=1)
            found[is_known, load, order] = states[np.arange(len(columns)), worst][is_known]
    return found


def least_eccentricity(side: Expr) -> Expr:
    return Constant(15, "mm") + 0.03 * side


eccentricity = Quantity(
    "e_min",
    Text("En küçük dışmerkezlik", "Least eccentricity"),
    least_eccentricity(column.side),
    equation="6.16",
    among=has_sides,
)
_STATES = Step(
    _governing,
    *(forces.VERTICAL_CASES, column.COLUMN.objects, SECTIONS),
    *(sds, eccentricity, buckling.unbraced.load, buckling.storey_magnifier),
)
_ABSENT = Gap(
    Text(
        "column_forces tablosunda bu kolonun yüklemeleri veya birleşimleri (depremsiz olanlar dahil) eksik ya da S_DS "
        "bilinmiyor",
        "column_forces lacks load cases or combinations of this column, those without earthquake included, or S_DS is "
        "not known",
    ),
    "column_forces",
)


def _chosen(symbol: str, name: Text, unit: str, *positions: int, signed: bool = False) -> Quantity:
    factors = (DIRECTION, LOADS, ORDER) if len(positions) == 2 else (LOADS, ORDER)
    value = Measured(
        column.COLUMN,
        _STATES,
        lambda found: np.moveaxis(found[..., positions], 3, 1),
        unit,
        unknown=_ABSENT,
        factors=factors,
        signed=signed,
    )
    return Quantity(symbol, name, Described("column_forces", value), among=has_sides)


axial = _chosen(
    "N_d",
    Text("Belirleyici birleşimde eksenel kuvvet", "Axial force of the governing combination"),
    "kN",
    0,
    signed=True,
)
sustained = _chosen(
    "N_gd", Text("Eksenel kuvvetin kalıcı kısmı", "Lasting part of the axial force"), "kN", 1, signed=True
)
moment = _chosen("M", Text("Belirleyici uçtaki moment", "Moment at the governing end"), "kNm", 2, 3)
larger_moment = _chosen("M_2", Text("Uç momentlerinin büyüğü", "The larger end moment"), "kNm", 4, 5)
moment_ratio = _chosen(
    "M_1/M_2",
    Text("Uç momentlerinin oranı (tek eğrilikte artı)", "Ratio of the end moments, positive in single curvature"),
    "",
    6,
    7,
    signed=True,
)
