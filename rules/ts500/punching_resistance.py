"""8.3.1: the force on a punching perimeter, and what it resists."""

from auditor.engine import DIRECTION, Constant, Expr, Text, across, first_of, in_any, maximum, root, where
from tbdy2018.punching_perimeter import Perimeter, along_x

_NEVER = Constant(False)


class Punching:
    """`moments` are by direction. `leans_inward` says that the moment presses on the face opposite the edge."""

    def __init__(
        self, ring: Perimeter, *, force: Expr, moments: Expr, pressure: Expr, fctd: Expr, leans_inward: Expr = _NEVER
    ) -> None:
        named, self.side, self.perimeter = ring.named, ring.side, ring.effective
        self.eccentricity = named(
            "e",
            Text("Zımbalamada dışmerkezlik", "Eccentricity in punching"),
            0.4 * moments / maximum(force, Constant(1, "kN")),
            "mm",
        )
        modulus = named(
            "W_m/d",
            Text("Çevrenin mukavemet momenti", "Section modulus of the perimeter"),
            ring.inertia / where(leans_inward, ring.centroid, self.side - ring.centroid),
        )
        term = self.eccentricity * ring.length / modulus / (1 + root(across(self.side) / self.side))
        e, other = along_x(self.eccentricity), along_x(across(self.eccentricity))
        excess = first_of(
            (in_any(ring.is_open, DIRECTION), along_x(term + across(term))),
            (ring.is_circle, 2 * root(e**2 + other**2) / along_x(self.side)),
            otherwise=1.5 * (e + other) / along_x(root(self.side * across(self.side))),
        )
        self.factor = named("γ", Text("Eğilme etkisi katsayısı", "Factor for bending"), 1 / (1 + maximum(excess, 0)))
        self.demand = named(
            "V_pd",
            Text("Tasarım zımbalama kuvveti", "Design punching force"),
            maximum(force - pressure * ring.area, 0),
        )
        self.resistance = named(
            "V_pr",
            Text("Zımbalama dayanımı", "Punching resistance"),
            self.factor * fctd * self.perimeter * ring.depth,
            equation="8.21",
        )
