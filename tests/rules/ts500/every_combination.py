"""The check of a column, worked out for every combination, sign and end in plain loops.

The frame has one bay each way and two storeys. Forces are N, then M_x and M_y at the foot, then at the top.
"""

from dataclasses import dataclass
from itertools import product
from math import cos, inf, pi, radians, sin, sqrt

import numpy as np

from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import Bars, Outline, Sections
from auditor.mechanics.strength import biaxial_strength
from tests.buildings import Building, grid

SPANS, HEIGHT, SDS, STOREYS = (5, 4), 4.4, 0.9, ("Z", "1")
BEAM_DEPTHS = (0.6, 0.4)
MODULUS, FCK = 32e6, 30e3
EDGE = 30 + 10 + 20 / 2


@dataclass(frozen=True)
class Shape:
    """In mm, along the axes in which the forces are used. A circle has no faces, and 8 bars."""

    sides: tuple
    faces: tuple = ()
    angle: float = 0

    def area(self):
        return self.sides[0] * self.sides[1] * (1 if self.faces else pi / 4) / 1e6

    def inertia(self, axis):
        return self.area() * (self.sides[axis] / 1000) ** 2 / (12 if self.faces else 16)

    def corners(self):
        if self.faces:
            return [complex(x * self.sides[0], y * self.sides[1]) / 2 for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1))]
        return list(self.sides[0] / 2 * np.exp(2j * pi * np.arange(120) / 120))

    def bars(self):
        if not self.faces:
            return list((self.sides[0] / 2 - EDGE) * np.exp(2j * pi * (np.arange(8) + 0.25) / 8))
        xs, ys = (np.linspace(EDGE - s / 2, s / 2 - EDGE, n) for s, n in zip(self.sides, self.faces, strict=True))
        return [complex(x, y) for x, y in product(xs, ys) if x in xs[[0, -1]] or y in ys[[0, -1]]]

    def capacities(self, axial, moments):
        corners, bars = np.array([self.corners()]), np.array([self.bars()])
        outline, steel = Outline(corners, np.roll(corners, -1, axis=1)), Bars(bars, np.full(bars.shape, pi * 100))
        sections = Sections(outline, steel, design_materials([30], [420])).take(np.zeros(len(axial), dtype=int))
        return biaxial_strength(sections, axial * 1e3, np.exp(1j * np.angle(moments))) / 1e6


SHAPES = {
    "A1": Shape((300, 600), (2, 4)),
    "A2": Shape((550, 300), (4, 3)),
    "B1": Shape((450, 450)),
    "B2": Shape((320, 500), (3, 4), angle=30),
}
FRAME = (
    grid((0, SPANS[0]), (0, SPANS[1]))
    .declaring(method="general", sds=SDS)
    .changing("storeys", height_m=HEIGHT)
    .changing("beams", "A1-A2 B1-B2", h_mm=600)
    .changing("beams", "A1-B1 A2-B2", h_mm=400)
    .changing("columns", "A1", bx_mm=300, by_mm=600, bars="8Ø20", bars_x=2, bars_y=4, legs_y=2)
    .changing("columns", "A2", bx_mm=300, by_mm=550, bars="10Ø20", bars_x=3, bars_y=4, legs_y=3, angle_deg=90)
    .changing("columns", "B1", diameter_mm=450, bars="8Ø20", **dict.fromkeys(["bx_mm", "by_mm", "bars_x", "bars_y"]))
    .changing("columns", "B2", bx_mm=320, by_mm=500, bars="10Ø20", bars_x=3, bars_y=4, legs_y=3, angle_deg=30)
)
MEMBERS = list(product(SHAPES, STOREYS))


def with_forces(forces, kinds=(), **fields):
    """`forces` has the cases of each member. B2's are turned into the plan's axes, unless they have no signs."""
    rows = []
    for (name, storey), cases in forces.items():
        for case, (axial, *moments) in cases.items():
            kind = dict(kinds).get(case)
            is_own = bool(SHAPES[name].angle) and (case.startswith("RS") or kind == "envelope")
            angle = 0 if is_own else radians(SHAPES[name].angle)
            foot, top = (complex(*pair) * complex(cos(angle), sin(angle)) for pair in (moments[:2], moments[2:]))
            shear = (foot + top if case.startswith("RS") else foot - top) / HEIGHT
            rows.append(
                {"member": name, "storey": storey, "case": case, "combination": kind, "n_kn": axial}
                | {"axes": "own" if is_own else None, "vx_kn": shear.real, "vy_kn": shear.imag}
                | {"mx_bottom_knm": foot.real, "my_bottom_knm": foot.imag}
                | {"mx_top_knm": top.real, "my_top_knm": top.imag}
            )
    return Building(FRAME.fields | fields, FRAME.tables | {"column_forces": rows})


def _named(cases, prefix):
    return [values for case, values in cases.items() if case.startswith(prefix)]


def without_earthquake(cases):
    """Pairs of the forces and their lasting axial force."""
    g, snow, soil = cases["G"], cases.get("S", 0), cases.get("H", 0)
    lives = [live + snow for live in _named(cases, "Q")]
    found = [(0.9 * g + 1.6 * soil, 0.9)]
    for q in lives:
        found += [(1.4 * g + 1.6 * q, 1.4), (1.4 * g + 1.6 * q + 1.6 * soil, 1.4)]
    for sign, wind in product((1, -1), _named(cases, "W")):
        found += [(0.9 * g + 1.3 * sign * wind, 0.9), *((g + 1.3 * q + 1.3 * sign * wind, 1) for q in lives)]
    for sign, thermal, q in product((1, -1), _named(cases, "T"), lives):
        found.append((g + 1.2 * q + 1.2 * sign * thermal, 1))
    return [(forces, factor * g[0], 0) for forces, factor in found]


def with_earthquake(cases):
    """The forces that have signs, their lasting axial force, and the forces that have none."""
    g, found = cases["G"], []
    vertical = 0.3 * 2 / 3 * SDS * g
    rests = [(g + q + 0.2 * cases.get("S", 0) + vertical, g[0]) for q in _named(cases, "Q")]
    for rest, lasting in [*rests, (0.9 * g + cases.get("H", 0) - vertical, 0.9 * g[0])]:
        for a, b in ((1, 0.3), (0.3, 1)):
            for x, y, i, j in product(_named(cases, "EX"), _named(cases, "EY"), (1, -1), (1, -1)):
                found.append((rest + i * a * x + j * b * y, lasting, 0))
            found += [(rest, lasting, a * x + b * y) for x, y in product(_named(cases, "RSX"), _named(cases, "RSY"))]
    return found


def of_cases(cases):
    return without_earthquake(cases) + with_earthquake(cases)


def _length_factors(shape, storey, axis):
    """Braced and free. An edge beam of one span has an overhang of a tenth of it."""
    depth, overhang = BEAM_DEPTHS[axis], SPANS[axis] / 10
    web, flange = 0.3 * depth, overhang * 0.15
    centroid = (web * depth / 2 + flange * 0.075) / (web + flange)
    inertia = web * (depth**2 / 12 + (depth / 2 - centroid) ** 2) + flange * (0.15**2 / 12 + (0.075 - centroid) ** 2)
    one_column = shape.inertia(axis) / HEIGHT / (0.5 * inertia / SPANS[axis])
    low, high = (0, 2 * one_column) if storey == "Z" else (one_column, 2 * one_column)
    mean = (low + high) / 2
    free = (20 - mean) / 20 * sqrt(1 + mean) if mean < 2 else 0.9 * sqrt(1 + mean)
    return min(0.7 + 0.05 * (low + high), 0.85 + 0.05 * low, 1), min(free, 2 + 0.3 * low)


def _buckling(shape, storey, axis, sways):
    length = _length_factors(shape, storey, axis)[sways] * (HEIGHT - BEAM_DEPTHS[axis])
    return length / sqrt(shape.inertia(axis) / shape.area()), pi**2 * 0.4 * MODULUS * shape.inertia(axis) / length**2


def _magnified(factor, axial, load):
    return max(1, factor / (1 - 1.3 * axial / load)) if 1.3 * axial < load else inf


def _design_moment(member, axis, sways, axial, lasting, storey_load, here, there):
    shape, storey = SHAPES[member[0]], member[1]
    axial = max(axial, 0)
    least = axial * (15 + 0.03 * shape.sides[axis]) / 1000
    m1, m2 = sorted((here, there), key=abs)
    slenderness, load = _buckling(shape, storey, axis, sways)
    ratio = m1 / m2 if m2 and abs(m2) >= least else 1
    if slenderness <= (22 if sways else min(34 - 12 * ratio, 40)):
        return max(abs(here), least)
    if not sways:
        creep = min(lasting / axial, 1) if axial else 0
        return _magnified(max(0.4, 0.6 + 0.4 * ratio), axial, load / (1 + creep)) * max(abs(m2), least)
    own = _magnified(1, axial, load)
    of_storey = _magnified(1, storey_load, sum(_buckling(each, storey, axis, True)[1] for each in SHAPES.values()))
    takes_both = axial > 0 and slenderness > 35 / sqrt(axial / (FCK * shape.area()))
    return (own * of_storey if takes_both else max(own, of_storey)) * max(abs(m2), least)


def worst(combinations, member, sways, storey_load=None):
    """The greatest utilisation, with its axial force and moment. All members list their combinations in one order."""
    states = set()
    for index, (signed, lasting, size) in enumerate(combinations[member]):
        in_storey = storey_load or sum(combinations[name, member[1]][index][0][0] for name in SHAPES)
        for signs in product((1, -1), repeat=5 if np.any(size) else 0):
            axial, *moments = signed + np.multiply(signs or 0, size)
            if np.any(size) and (np.abs(moments) < np.abs(signed[1:]) + size[1:] - 1e-9).any():
                continue
            # Without signs, the curvature may be single.
            moments = np.abs(moments) if np.any(size) else moments
            for ends in ((moments[:2], moments[2:]), (moments[2:], moments[:2])):
                x, y = (
                    _design_moment(member, axis, sways, axial, lasting, in_storey, ends[0][axis], ends[1][axis])
                    for axis in (0, 1)
                )
                states.add((axial, complex(x, y)))
    axial, moments = map(np.array, zip(*states, strict=True))
    with np.errstate(divide="ignore"):
        usage = np.abs(moments) / SHAPES[member[0]].capacities(axial, np.nan_to_num(moments, posinf=1e9))
    return usage.max(), axial[usage.argmax()], moments[usage.argmax()]
