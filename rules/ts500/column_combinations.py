"""The combinations that govern each column, whose strength needs forces that act at one time."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from auditor.building import column, forces, site, storey, vertical
from auditor.building.capacity.biaxial import SECTIONS, ColumnSections
from auditor.building.load_cases import LoadCases
from auditor.engine import DIRECTION, Constant, Described, Expr, Factor, Gap, Quantity, Text, by
from auditor.engine.bounds import Array, Bounds
from auditor.engine.nodes import Step
from auditor.engine.quantity import TRUTH, Measured
from auditor.geometry.verticals import Vertical
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_7.base import has_sides
from ts500 import buckling
from ts500.loads import LOADS, NON_SEISMIC
from ts500.materials import of_verticals

SWAY = Factor(
    "sway",
    ("braced", "free"),
    (
        Text("öteleme önlenmişse en elverişsizi", "worst if braced"),
        Text("öteleme önlenmemişse en elverişsizi", "worst if free to sway"),
    ),
)
may_govern = has_sides & by(SWAY, ~site.declares(site.sway, "free") | storey.is_basement, ~buckling.is_declared_braced)
_LARGEST_MAGNIFIER = 1e6
_COMPONENTS = [0, 3, 4, 5, 6]
"""N, and then the moments along X and Y at the bottom and at the top."""


class _Combination(NamedTuple):
    """By member and component."""

    signed: Array
    size: Array
    """The part whose sign is not known."""
    sustained: Array
    is_due: Array
    acts_together: bool = True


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
    is_due = cases.can_be_combined()
    if not is_seismic:
        is_due = is_due | ~cases.has("gravity")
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
        yield _Combination((high + low) / 2, (high - low) / 2, high, are_due[:, extremes[0]], False)


def _storey_loads(combinations: list[_Combination], storeys: Array, counts: Array) -> Array:
    """ΣN_d of each member's storey, by combination and direction. It is not known unless all have the combination."""
    axial = np.stack([np.where(c.is_due & c.acts_together, c.signed[:, 0], np.nan) for c in combinations], axis=1)
    sums = np.zeros((storeys.max() + 1, len(combinations), len(DIRECTION)))
    np.add.at(sums, storeys, np.where(counts[:, None], axial[..., None], 0))
    return np.asarray(sums[storeys])


def _states(combinations: list[_Combination], rows: list[int], shares: Array) -> tuple[Array, Array]:
    """By column and state: N, N_gd, then by direction the moment at one end, M_2, M_1/M_2 and the share of ΣN_d.

    And which of them are due.
    """
    parts = zip(*((each.signed, each.size, each.sustained, each.is_due) for each in combinations), strict=True)
    signed, size, sustained, is_due = (np.stack(part, axis=1)[rows] for part in parts)
    moments = np.abs(signed[..., 1:]) + size[..., 1:]
    bottom, top = moments[..., :2], moments[..., 2:]
    larger = np.maximum(bottom, top)
    is_double = (signed[..., 1:3] * signed[..., 3:] < 0) & (size[..., 1:3] + size[..., 3:] == 0)
    ratio = np.where(is_double, -1, 1) * np.divide(
        np.minimum(bottom, top), larger, out=np.ones(larger.shape), where=larger > 0
    )
    states = [
        np.concatenate([signed[..., :1] + sign * size[..., :1], sustained[..., :1], end, larger, ratio, shares], axis=2)
        for sign in ((1, -1) if size[..., 0].any() else (1,))
        for end in (bottom, top)
    ]
    return np.concatenate(states, axis=1), np.tile(is_due, len(states))


class _Stability(NamedTuple):
    eccentricity: Bounds
    crushing: Bounds
    braced_slenderness: Bounds
    braced_load: Bounds
    is_slender_if_free: Bounds
    free_slenderness: Bounds
    free_load: Bounds
    has_no_restraint: Bounds
    storey_load: Bounds
    storey_buckling: Bounds


def _magnifier(factor: Array | float, axial: Array, load: Array) -> Array:
    margin = np.fmax(1 - 1.3 * axial / load, 1 / _LARGEST_MAGNIFIER)
    return np.asarray(np.maximum(factor / margin, 1))


def _design_moments(states: Array, of: _Stability, storeys: Array, load: int) -> tuple[Array, Array]:
    """M_d of every state, braced and free, as `strength.design_moment` gives it for the chosen ones.

    What is known only within bounds is taken at its worst.
    """
    axial, sustained = np.maximum(states[..., :1], 0), states[..., 1:2]
    least = axial * of.eccentricity.low[:, None]
    short, larger = np.maximum(states[..., 2:4], least), np.maximum(states[..., 4:6], least)
    ratio = np.where(states[..., 4:6] >= least, states[..., 6:8], 1)
    creep = np.clip(np.divide(sustained, axial, out=np.zeros(axial.shape), where=axial > 0), 0, 1)
    braced = _magnifier(np.maximum(0.6 + 0.4 * ratio, 0.4), axial, of.braced_load.low[:, None] / (1 + creep))
    is_slender = of.braced_slenderness.high[:, None] > np.minimum(34 - 12 * ratio, 40)

    own = _magnifier(1, axial, of.free_load.low[:, None] / (1 + creep * of.has_no_restraint.low[:, None]))
    in_storey = states[..., 8:10] * of.storey_load.high[storeys, None, :, load]
    of_storey = _magnifier(1, in_storey, of.storey_buckling.low[storeys, None])
    takes_both = of.free_slenderness.high[:, None] > 35 / np.sqrt(axial / of.crushing.low[:, None, None])
    free = np.where(takes_both, own * of_storey, np.maximum(own, of_storey))
    return (
        np.where(is_slender, braced * larger, short),
        np.where(of.is_slender_if_free.high[:, None] > 0, free * larger, short),
    )


def _governing(
    given: LoadCases,
    verticals: list[Vertical],
    columns: list[Vertical],
    sections: ColumnSections,
    acceleration: Bounds,
    loads_columns: Bounds,
    stability: _Stability,
) -> Array:
    """By column, load, state of sway and value. The strengths here only rank; the rules work out the exact ones."""
    cases = LoadCases(given.values[..., _COMPONENTS], given.present, given.loads, given.senses)
    found = np.full((len(columns), len(LOADS), len(SWAY), 10), np.nan)
    known = float(acceleration.low[0]) if acceleration.low[0] == acceleration.high[0] else np.nan
    rows, storeys = [each.index for each in columns], np.array([each.storey for each in verticals], dtype=int)
    for load in range(len(LOADS) if columns and cases.present.any() else 0):
        combinations = [*_of_cases(cases, load == 1, known), *_ready(cases, load == 1)]
        low, high = (
            each[storeys[rows], None, :, load] for each in (stability.storey_load.low, stability.storey_load.high)
        )
        shares = _storey_loads(combinations, storeys, loads_columns.high > 0)[rows] / high
        states, is_due = _states(
            combinations, rows, np.where((low == high) & np.isfinite(shares), np.maximum(shares, 0), 1)
        )
        is_known = is_due.any(axis=1) & ~(np.isnan(states).any(axis=2) & is_due).any(axis=1)
        numbers = np.nan_to_num(states)
        moments = np.hstack(_design_moments(numbers, stability, storeys[rows], load))
        usage = sections.usage(np.tile(numbers[..., 0], len(SWAY)), moments[..., 0], moments[..., 1])
        worst = np.where(is_due[:, None], usage.reshape(len(columns), len(SWAY), -1), -1).argmax(axis=2)
        found[is_known, load] = np.take_along_axis(states, worst[..., None], axis=1)[is_known]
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
crushing = Quantity(
    "N_ck",
    Text("Beton kesitin basınç dayanımı", "Strength of the concrete section"),
    of_verticals.fck * column.area,
)
_STABILITY = Step(
    _Stability,
    *(eccentricity, crushing, buckling.braced.slenderness, buckling.braced.load, buckling.is_slender_if_free),
    *(buckling.unbraced.slenderness, buckling.unbraced.load, buckling.has_no_restraint),
    *(buckling.storey_load, buckling.storey_buckling),
)
_STATES = Step(
    _governing,
    *(forces.VERTICAL_CASES, vertical.VERTICAL.objects, column.COLUMN.objects, SECTIONS),
    *(sds, buckling.loads_columns, _STABILITY),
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
    factors = (DIRECTION, LOADS, SWAY) if len(positions) == 2 else (LOADS, SWAY)
    value = Measured(
        column.COLUMN,
        _STATES,
        lambda found: np.moveaxis(found[..., positions], 3, 1),
        unit,
        unknown=_ABSENT,
        factors=factors,
        signed=signed,
    )
    return Quantity(symbol, name, Described("column_forces", value), among=may_govern)


_KNOWN = Text("kolonun iç kuvvetleri biliniyor", "the column's forces are known")
is_known = Quantity(
    _KNOWN,
    _KNOWN,
    Described(
        "column_forces",
        Measured(column.COLUMN, _STATES, lambda found: ~np.isnan(found[..., 0, 0]), TRUTH, factors=(LOADS,)),
    ),
)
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
storey_share = _chosen(
    "r_N",
    Text("Belirleyici birleşimdeki kat yükünün ΣN_d'ye oranı", "Storey's load in the governing combination, over ΣN_d"),
    "",
    8,
    9,
)
unknown_moment = Described("column_forces", moment * sds)
"""Any moment at all, for want of the forces or of S_DS."""
