"""8.3.1: the perimeter round a column, and what it resists."""

from math import pi

from auditor.engine import (
    ALWAYS,
    DIRECTION,
    Constant,
    Expr,
    Quantity,
    Text,
    across,
    first_of,
    in_any,
    maximum,
    minimum,
    pick,
    root,
    where,
)

_NEVER = Constant(False)


def _x(value: Expr) -> Expr:
    return pick(value, DIRECTION, "x")


class Punching:
    """Round one column. `sides`, `to_edge` and `moments` are by direction.

    `kept` is the share of the closed perimeter that no opening shades. The perimeter runs out to an edge where that
    is shorter and `may_open`, or where it must. `leans_inward` says that the moment presses on the face opposite the
    edge.
    """

    def __init__(
        self,
        *,
        sides: Expr,
        is_circle: Expr,
        to_edge: Expr,
        depth: Expr,
        force: Expr,
        moments: Expr,
        pressure: Expr,
        fctd: Expr,
        kept: Expr,
        among: Expr,
        may_open: Expr = ALWAYS,
        leans_inward: Expr = _NEVER,
    ) -> None:
        def named(
            symbol: str | Text, name: Text, value: Expr, unit: str | None = None, equation: str | None = None
        ) -> Quantity:
            return Quantity(symbol, name, value, unit, equation=equation, among=among, floor=0)

        loaded = minimum(sides, 3 * across(sides))
        closed = named("b_0", Text("Kapalı çevrenin kenarı", "Side of the closed perimeter"), loaded + depth, "mm")
        opened = named(
            Text("b_kenar", "b_edge"),
            Text("Kenara uzanan çevrenin kenarı", "Side of the perimeter that runs out to the edge"),
            loaded + depth / 2 + to_edge,
            "mm",
        )
        is_shorter = minimum(2 * opened + across(closed), opened + across(opened)) < minimum(
            2 * (closed + across(closed)), closed + 2 * across(opened)
        )
        reaches_edge = Text("çevre kenara uzanıyor", "the perimeter runs out to the edge")
        is_open = Quantity(reaches_edge, reaches_edge, is_shorter & (may_open | (to_edge < depth / 2)), among=among)
        self.side = named(
            "b",
            Text("Zımbalama çevresinin o doğrultudaki kenarı", "Side of the punching perimeter"),
            where(is_open, opened, closed),
            "mm",
        )
        faces_across = named(
            "n",
            Text("Çevrenin o doğrultuya dik kenar sayısı", "Faces of the perimeter across the direction"),
            where(is_open, 1, 2),
        )
        along, crosswise = across(faces_across) * self.side, faces_across * across(self.side)
        length = named(
            "u_0",
            Text("Çevreyi saran dikdörtgenin uzunluğu", "Length of the perimeter as a rectangle"),
            _x(along + crosswise),
            "mm",
        )
        rounding = where(is_circle, pi / 4, 1)
        self.perimeter = named(
            "u_p",
            Text("Zımbalama çevresi", "Punching perimeter"),
            rounding * where(kept < 1, maximum(length - (1 - kept) * _x(2 * (closed + across(closed))), 0), length),
            "mm",
        )
        self.eccentricity = named(
            "e",
            Text("Zımbalamada dışmerkezlik", "Eccentricity in punching"),
            0.4 * moments / maximum(force, Constant(1, "kN")),
            "mm",
        )

        far_face = (faces_across - 1) * across(self.side)
        centroid = named(
            "c",
            Text("İç yüzden çevrenin ağırlık merkezine uzaklık", "From the inner face to the perimeter's centroid"),
            self.side * (along / 2 + far_face) / length,
            "mm",
        )
        inertia = self.side**2 * (along / 3 + far_face) - length * centroid**2
        modulus = named(
            "W_m/d",
            Text("Çevrenin mukavemet momenti", "Section modulus of the perimeter"),
            inertia / where(leans_inward, centroid, self.side - centroid),
        )
        term = self.eccentricity * length / modulus / (1 + root(across(self.side) / self.side))
        e, other = _x(self.eccentricity), _x(across(self.eccentricity))
        excess = first_of(
            (in_any(is_open, DIRECTION), _x(term + across(term))),
            (is_circle, 2 * root(e**2 + other**2) / _x(self.side)),
            otherwise=1.5 * (e + other) / _x(root(self.side * across(self.side))),
        )
        self.factor = named("γ", Text("Eğilme etkisi katsayısı", "Factor for bending"), 1 / (1 + maximum(excess, 0)))
        self.demand = named(
            "V_pd",
            Text("Tasarım zımbalama kuvveti", "Design punching force"),
            maximum(force - pressure * rounding * _x(self.side * across(self.side)), 0),
        )
        self.resistance = named(
            "V_pr",
            Text("Zımbalama dayanımı", "Punching resistance"),
            self.factor * fctd * self.perimeter * depth,
            equation="8.21",
        )
