"""The punching perimeter at d/2 from a column, in a flat slab and in a footing. TS 500 8.3.1 uses it too."""

from math import pi

from auditor.building import column, flat_slab, foundation, slab, slab_bars
from auditor.building.flat_slab import HEAD, beside, carried
from auditor.engine import (
    ALWAYS,
    DIRECTION,
    Expr,
    Factor,
    Quantity,
    Text,
    across,
    any_of,
    at,
    every,
    fact,
    has,
    in_case,
    lowest,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018.chapter_7.base import has_sides

PERIMETER = Factor(
    "perimeter",
    ("closed", "shortest"),
    (Text("kapalı çevre", "closed perimeter"), Text("en kısa çevre", "shortest perimeter")),
)


def along_x(value: Expr) -> Expr:
    return pick(value, DIRECTION, "x")


class Perimeter:
    """Round one column. `sides` and `to_edge` are by direction.

    `kept` is the share of the closed perimeter that no opening shades. The perimeter runs out to an edge where that
    is shorter and `may_open`, or where it must.
    """

    def __init__(
        self,
        *,
        sides: Expr,
        is_circle: Expr,
        to_edge: Expr,
        depth: Expr,
        kept: Expr,
        among: Expr,
        may_open: Expr = ALWAYS,
    ) -> None:
        self.is_circle, self.depth, self.among = is_circle, depth, among
        loaded = minimum(sides, 3 * across(sides))
        closed = self.named("b_0", Text("Kapalı çevrenin kenarı", "Side of the closed perimeter"), loaded + depth, "mm")
        opened = self.named(
            Text("b_kenar", "b_edge"),
            Text("Kenara uzanan çevrenin kenarı", "Side of the perimeter that runs out to the edge"),
            loaded + depth / 2 + to_edge,
            "mm",
        )
        is_shorter = minimum(2 * opened + across(closed), opened + across(opened)) < minimum(
            2 * (closed + across(closed)), closed + 2 * across(opened)
        )
        reaches_edge = Text("çevre kenara uzanıyor", "the perimeter runs out to the edge")
        self.is_open = Quantity(
            reaches_edge, reaches_edge, is_shorter & (may_open | (to_edge < depth / 2)), among=among
        )
        self.side = self.named(
            "b",
            Text("Zımbalama çevresinin o doğrultudaki kenarı", "Side of the punching perimeter"),
            where(self.is_open, opened, closed),
            "mm",
        )
        faces_across = self.named(
            "n",
            Text("Çevrenin o doğrultuya dik kenar sayısı", "Faces of the perimeter across the direction"),
            where(self.is_open, 1, 2),
        )
        along, crosswise = across(faces_across) * self.side, faces_across * across(self.side)
        self.length = self.named(
            "u_0",
            Text("Çevreyi saran dikdörtgenin uzunluğu", "Length of the perimeter as a rectangle"),
            along_x(along + crosswise),
            "mm",
        )
        self.rounding = where(is_circle, pi / 4, 1)
        self.effective = self.named(
            "u_p",
            Text("Zımbalama çevresi", "Punching perimeter"),
            self.rounding
            * where(
                kept < 1, maximum(self.length - (1 - kept) * along_x(2 * (closed + across(closed))), 0), self.length
            ),
            "mm",
        )
        far_face = (faces_across - 1) * across(self.side)
        self.centroid = self.named(
            "c",
            Text("İç yüzden çevrenin ağırlık merkezine uzaklık", "From the inner face to the perimeter's centroid"),
            self.side * (along / 2 + far_face) / self.length,
            "mm",
        )
        self.inertia = self.side**2 * (along / 3 + far_face) - self.length * self.centroid**2
        self.area = self.rounding * along_x(self.side * across(self.side))

    def named(
        self, symbol: str | Text, name: Text, value: Expr, unit: str | None = None, equation: str | None = None
    ) -> Quantity:
        return Quantity(symbol, name, value, unit, equation=equation, among=self.among, floor=0)


def thinnest(value: Expr) -> Expr:
    """The least among the flat slabs that a column carries."""
    return lowest(at(value, carried), HEAD, at(slab.kind.one_of("flat"), carried))


is_head = every(HEAD) & has_sides


def of_head(symbol: str | Text, name: Text, value: Expr) -> Quantity:
    return Quantity(symbol, name, value, among=is_head, floor=0)


_depth = of_head(
    "d", Text("Plağın ortalama faydalı yüksekliği", "Mean effective depth of the slab"), thinnest(slab_bars.mean_depth)
)
thickness = of_head("h", Text("Plağın kalınlığı", "Thickness of the slab"), thinnest(slab.thickness))
has_ribbed_side = fact(
    Text("komşu döşeme dişli", "a slab beside it is ribbed"), any_of(at(slab.kind.one_of("ribbed"), beside), HEAD)
)
has_weak_side = fact(
    Text("komşu döşeme daha ince veya dişli", "a slab beside it is thinner or ribbed"),
    has_ribbed_side | any_of(at(slab.thickness, beside) < thickness, HEAD),
)
_kept = of_head(
    "k_u",
    Text("Kapalı çevrenin boşluklardan artan kısmı", "Share of the closed perimeter that openings leave"),
    maximum(1 - total(flat_slab.shaded_share, HEAD, flat_slab.opening_distance <= 5 * _depth), 0),
)


def in_slab(stops_at_others: Expr) -> Perimeter:
    """Where the condition holds, the slabs of other kinds round the column count as an edge."""
    return Perimeter(
        sides=column.side,
        is_circle=column.is_circle,
        to_edge=where(stops_at_others, flat_slab.to_flat_edge, flat_slab.to_edge),
        depth=_depth,
        kept=_kept,
        among=is_head,
    )


in_flat_slab = in_slab(has_weak_side)
is_on_plate = every(foundation.SEAT) & foundation.kind.one_of("pad", "raft")
is_seated = is_on_plate & at(has_sides, foundation.seated_column, False)
in_footing = Perimeter(
    sides=at(column.side, foundation.seated_column),
    is_circle=at(column.is_circle, foundation.seated_column, False),
    to_edge=foundation.to_edge,
    depth=foundation.mean_depth,
    kept=1 - foundation.notched,
    among=is_seated,
    # The shorter perimeter encloses more of the reaction, so it need not be the worse one.
    may_open=in_case(PERIMETER, "shortest") & ~has(foundation.lone_column),
)
