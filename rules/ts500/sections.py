"""Formulas for sections that beams, slabs and foundations share. A width of 1 gives values per metre."""

from math import inf

from auditor.engine import Constant, Expr, first_of, maximum, minimum, never_below, root, where
from auditor.engine.expression import Operand
from ts500.materials import MPA, Strengths


def block_depth(strengths: Strengths, moment: Expr, width: Operand, depth: Expr) -> Expr:
    return depth - root(depth**2 - 2 * moment / (0.85 * strengths.fcd * width))


def required_steel(strengths: Strengths, moment: Expr, width: Operand, depth: Expr) -> Expr:
    """Of a rectangle without compression bars. No amount is enough where the bars would not yield."""
    block = never_below(block_depth(strengths, moment, width, depth), 0)
    steel = moment / (strengths.fyd * never_below(depth - block / 2, depth / 2))
    return where(block <= strengths.balanced_block * depth, steel, inf)


def balanced_with_flange(strengths: Strengths, overhang: Expr, thickness: Expr, width: Expr, depth: Expr) -> Expr:
    """The balanced ratio on b_w d, with the overhangs in compression."""
    in_flange = overhang / width * minimum(thickness / depth, strengths.balanced_block)
    return strengths.balanced_ratio + 0.85 * strengths.fcd / strengths.fyd * in_flange


def web_bars(width: Expr, depth: Expr) -> Expr:
    """Eq. 7.6."""
    return 0.001 * width * depth


def moment_at_face(moment: Expr, shear: Expr, support: Expr) -> Expr:
    return moment - shear * support / 3


def axial_factor(stress: Expr) -> Expr:
    """1 + γ N_d/A_c of Eq. 8.1, with compression positive."""
    return first_of(
        (stress >= 0, 1 + 0.07 * maximum(stress, 0) / MPA),
        (stress > Constant(-0.5, "MPa"), 1),
        otherwise=maximum(1 + 0.3 * minimum(stress, 0) / MPA, 0),
    )


def cracking_shear(strengths: Strengths, width: Operand, depth: Expr) -> Expr:
    """Eq. 8.1 without axial force."""
    return 0.65 * strengths.fctd * width * depth


def shear_resistance(strengths: Strengths, cracking: Expr, legs_area: Expr, spacing: Expr, depth: Expr) -> Expr:
    """Eq. 8.4 and 8.5."""
    return 0.8 * cracking + legs_area / spacing * strengths.fyd * depth


def least_stirrups(strengths: Strengths, width: Expr) -> Expr:
    """A_sw/s of Eq. 8.6."""
    return 0.3 * strengths.fctd / strengths.fyd * width


def crushing_shear(strengths: Strengths, width: Expr, depth: Expr) -> Expr:
    """Eq. 8.7."""
    return 0.22 * strengths.fcd * width * depth


def friction_steel(strengths: Strengths, shear: Expr, tension: Expr, friction: Operand) -> Expr:
    """Eq. 8.8, and the steel for a force across the plane. Compression is a negative tension."""
    return maximum((shear / friction + tension) / strengths.fyd, 0)


def tee_centroid(web: Expr, height: Expr, overhang: Expr, flange: Expr) -> Expr:
    """From the top. `overhang` is that of both sides together."""
    return (web * height**2 + overhang * flange**2) / (2 * (web * height + overhang * flange))


def tee_inertia(web: Expr, height: Expr, overhang: Expr, flange: Expr) -> Expr:
    web_area, flange_area = web * height, overhang * flange
    apart = flange_area / (1 + flange_area / web_area) * ((height - flange) / 2) ** 2
    return web * height**3 / 12 + overhang * flange**3 / 12 + apart


def cracking_moment(strengths: Strengths, inertia: Expr, to_tension_face: Expr) -> Expr:
    """Eq. 13.2."""
    return 2.5 * strengths.fctd * inertia / to_tension_face


def cracked_axis(web: Operand, depth: Expr, steel: Expr, overhang: Expr | None = None, flange: Operand = 0) -> Expr:
    """The depth of the neutral axis. `steel` is the tension bars' area times the modular ratio."""
    if overhang is None:
        return 2 * depth / (1 + root(1 + 2 * web * depth / steel))
    in_flange, area = cracked_axis(web + overhang, depth, steel), steel + overhang * flange
    in_web = (root(area**2 + web * (2 * steel * depth + overhang * flange * flange)) - area) / web
    return where(in_flange <= flange, in_flange, in_web)


def cracked_inertia(
    web: Operand, depth: Expr, steel: Expr, axis: Expr, overhang: Expr | None = None, flange: Operand = 0
) -> Expr:
    rectangle = web * axis**3 / 3 + steel * (depth - axis) ** 2
    return rectangle if overhang is None else rectangle + overhang * (axis**3 - maximum(axis - flange, 0) ** 3) / 3


def effective_inertia(gross: Expr, cracked: Expr, cracking: Expr, moment: Expr) -> Expr:
    """Eq. 13.1."""
    share = minimum(cracking / moment, 1) ** 3
    return share * gross + (1 - share) * cracked
