"""8.3: punching of flat slabs, pads and rafts."""

from math import pi

from auditor.building import column, flat_slab, foundation, site, slab, vertical
from auditor.building.flat_slab import HEAD, carried
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    across,
    any_of,
    ask,
    at,
    by,
    every,
    fact,
    first_of,
    has,
    in_any,
    lowest,
    maximum,
    minimum,
    pick,
    root,
    total,
    where,
)
from tbdy2018.chapter_7.base import has_sides, is_simplified
from ts500 import footing_forces, loads, panels, slab_moments, two_way_slabs
from ts500.base import doubt, rule, unconfirmed
from ts500.loads import LOADS
from ts500.materials import of_footings, of_slabs


def _x(value: Expr) -> Expr:
    return pick(value, DIRECTION, "x")


class Punching:
    """Round one column. `sides`, `to_edge` and `moments` are by direction."""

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
    ) -> None:
        def named(
            symbol: str, name: Text, value: Expr, unit: str | None = None, equation: str | None = None
        ) -> Quantity:
            return Quantity(symbol, name, value, unit, equation=equation, among=among, floor=0)

        loaded = minimum(sides, 3 * across(sides))
        closed, opened = loaded + depth, loaded + depth / 2 + to_edge
        is_open = minimum(2 * opened + across(closed), opened + across(opened)) < minimum(
            2 * (closed + across(closed)), closed + 2 * across(opened)
        )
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
        rounding = where(is_circle, pi / 4, 1)
        self.perimeter = named(
            "u_p", Text("Zımbalama çevresi", "Punching perimeter"), kept * rounding * _x(along + crosswise), "mm"
        )
        self.eccentricity = named(
            "e",
            Text("Zımbalamada dışmerkezlik", "Eccentricity in punching"),
            0.4 * moments / maximum(force, Constant(1, "kN")),
            "mm",
        )

        far_face = (faces_across - 1) * across(self.side)
        centroid = self.side * (along / 2 + far_face) / (along + crosswise)
        inertia = self.side**2 * (along / 3 + far_face) - (along + crosswise) * centroid**2
        # Gravity presses on the inner face; an earthquake may as well press on the ends at the edge.
        modulus = named(
            "W_m/d",
            Text("Çevrenin mukavemet momenti", "Section modulus of the perimeter"),
            inertia / by(LOADS, centroid, self.side - centroid),
        )
        term = self.eccentricity * (along + crosswise) / modulus / (1 + root(across(self.side) / self.side))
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


def _thinnest(value: Expr) -> Expr:
    return lowest(at(value, carried), HEAD, at(panels.is_flat, carried))


_is_head = every(HEAD) & ~flat_slab.has_beam
_is_checked = _is_head & has_sides


def _of_head(symbol: str, name: Text, value: Expr) -> Quantity:
    return Quantity(symbol, name, value, among=_is_checked, floor=0)


_slab_depth = _of_head(
    "d",
    Text("Plağın ortalama faydalı yüksekliği", "Mean effective depth of the slab"),
    _thinnest(two_way_slabs.mean_depth),
)
_slab_load = _of_head("p_d", Text("Plağın tasarım yükü", "Design load of the slab"), _thinnest(slab_moments.pressure))
_of_floor = _slab_load * vertical.share
_analysed = loads.axial.greatest - at(loads.axial.greatest, vertical.above, 0)
_delivered = _of_head(
    "F_d",
    Text("Plağın kolona verdiği kuvvet", "Force that the slab puts on the column"),
    where(is_simplified, _of_floor, maximum(_analysed, by(LOADS, _of_floor, 0))),
)
_unbalanced = _of_head(
    "M_u",
    Text(
        "Plağın üstündeki ve altındaki kolon momentlerinin toplamı", "Column moments above and below the slab together"
    ),
    where(is_simplified, Constant(0, "kNm"), loads.top_moment.size + at(loads.bottom_moment.size, vertical.above, 0)),
)
_shaded = total(flat_slab.shaded_share, HEAD, flat_slab.opening_distance <= 5 * _slab_depth)
of_slab = Punching(
    sides=column.side,
    is_circle=column.is_circle,
    to_edge=flat_slab.to_edge,
    depth=_slab_depth,
    force=_delivered,
    moments=_unbalanced,
    pressure=by(LOADS, _slab_load, _thinnest(slab_moments.dead_load)),
    fctd=_of_head(
        "f_ctd", Text("Plağın tasarım çekme dayanımı", "Design tensile strength of the slab"), _thinnest(of_slabs.fctd)
    ),
    kept=maximum(1 - _shaded, 0),
    among=_is_checked,
)
_has_steel = fact(
    Text("zımbalama donatısı var", "has punching steel"),
    any_of(at(site.declares(flat_slab.punching_steel, "yes"), carried), HEAD),
)
_has_drop = fact(Text("tablalı", "has a drop panel"), any_of(at(two_way_slabs.has_drop_panels, carried), HEAD))
_relies_on_steel = _is_checked & _has_steel & ~_has_drop & (of_slab.demand > of_slab.resistance)

_seated = foundation.seated_column
_is_plate = every(foundation.SEAT) & (footing_forces.is_pad | footing_forces.is_raft)
_is_seated = _is_plate & at(has_sides, _seated, False)
_column_force = at(loads.greatest_axial, foundation.seated)
_reaction = Quantity(
    "q_0",
    Text("Ortalama zemin tepkisi", "Mean soil reaction"),
    where(
        footing_forces.is_pad & has(foundation.lone_column),
        _column_force,
        total(
            at(where(vertical.is_structural, maximum(loads.least_axial, 0), 0), foundation.seated), foundation.FOOTING
        ),
    )
    / foundation.area,
    among=_is_seated,
)
of_footing = Punching(
    sides=at(column.side, _seated),
    is_circle=at(column.is_circle, _seated, False),
    to_edge=foundation.to_edge,
    depth=footing_forces.mean_depth,
    force=_column_force,
    moments=at(footing_forces.column_moment, _seated),
    pressure=_reaction,
    fctd=of_footings.fctd,
    kept=Constant(1),
    among=_is_seated,
)
_WITH_FLAT = Applies(any_of(panels.is_flat, BUILDING), Text("Kirişsiz döşeme yok.", "No slab is flat."))
_on_raft_or_pad = any_of(_is_plate & ~_is_seated, BUILDING)

RULES = (
    rule(
        "8.3.1",
        Text("Zımbalama dayanımı", "Punching resistance"),
        Text(
            "Kolondan d/2 uzaktaki çevrede V_pd, γ f_ctd u_p d değerini aşmaz. γ, dengelenmemiş momentin etkisidir.",
            "On the perimeter at d/2 from the column, V_pd does not exceed γ f_ctd u_p d, where γ allows for the "
            "unbalanced moment.",
        ),
        [
            Check(
                "slab",
                Text("Kirişsiz plakta zımbalama", "Punching of a flat slab"),
                of_slab.demand <= of_slab.resistance,
                "8.20",
                when=[_WITH_FLAT],
                among=_is_checked & (~(_has_steel | _has_drop) | (of_slab.demand <= of_slab.resistance)),
            ),
            doubt(
                "drop-panel",
                Text("Tablalı plakta zımbalama", "Punching at a drop panel"),
                Text(
                    "Tablasız plak {demand} zımbalama kuvvetine {resistance} ile karşı koyar. Tabla içindeki ve "
                    "dışındaki çevreler hesapla yeterli gösterilmiş mi?",
                    "Without its drop panel the slab resists {resistance} of a punching force of {demand}. Are the "
                    "perimeters within and outside the panel shown by calculation to be adequate?",
                ),
                _is_checked & _has_drop & (of_slab.demand > of_slab.resistance),
                demand=of_slab.demand,
                resistance=of_slab.resistance,
                when=[_WITH_FLAT],
            ),
            Check(
                "footing",
                Text("Temelde zımbalama", "Punching of a footing"),
                of_footing.demand <= of_footing.resistance,
                "8.20",
                when=[
                    Applies(
                        any_of(_is_plate, BUILDING),
                        Text("Tekil temel veya kirişsiz radye verilmemiş.", "No pad or raft without beams is given."),
                    )
                ],
                among=_is_seated,
            ),
            ask(
                "other-supports",
                Text("Perde uçlarında ve çokgen kolonlarda zımbalama", "Punching at wall ends and polygonal columns"),
                Text(
                    "Kirişsiz plak veya temel plağına birleşen perde uçlarında ve çokgen kolonlarda (dışbükey "
                    "çevreyle) zımbalama hesapla yeterli gösterilmiş mi?",
                    "Where wall ends or polygonal columns (by their convex outline) meet a flat slab or a footing, is "
                    "punching shown by calculation to be safe?",
                ),
                when=[
                    Applies(
                        _on_raft_or_pad
                        | (
                            _WITH_FLAT.condition
                            & (
                                any_of(~has_sides, BUILDING)
                                | any_of(~vertical.is_column & vertical.is_structural, BUILDING)
                            )
                        ),
                        Text("Böyle bir birleşim yok.", "There is no such joint."),
                    )
                ],
            ),
        ],
        readings=[
            Text(
                "Kenara yakın kolonda kapalı çevre ile kenara uzanan çevrenin kısası alınır ve γ, Denk. 8.22'den "
                "bulunur. Uzun kenar, kısanın en çok 3 katı sayılır; 5d içindeki boşluğun gölgesi çevreden düşülür. "
                "Dışmerkezlik 6.3.10'un alt sınırına yükseltilmez. Kiriş saplanan kolonda plak zımbalaması aranmaz.",
                "Near an edge the shorter of the closed perimeter and that running out to the edge is taken, with γ "
                "from Eq. 8.22. A long side counts as at most 3 short ones, and the shadow of an opening within 5d is "
                "taken off. The eccentricity is not raised to the minimum of 6.3.10. No slab is checked at a column "
                "that a beam meets.",
            ),
            Text(
                "En büyük kuvvet ve momentler birlikte alınır. Basitleştirilmiş yöntem kirişsiz plağa izin vermez; "
                "orada yalnız merkezî düşey yük denetlenir. Radyede çevre içindeki tepki, kolon ve perdelerin en "
                "küçük eksenel kuvvetlerinin ortalamasıdır.",
                "The greatest force and moments are taken together. The simplified method allows no flat slab, and "
                "under it only a concentric gravity load is checked. In a raft, the reaction within the perimeter is "
                "the mean of the least axial forces of the columns and walls.",
            ),
        ],
    ),
    rule(
        "8.3.2†",
        Text("Zımbalama donatısı", "Punching steel"),
        Text(
            "Donatıyla dayanım en çok 1,5V_pr'ye çıkar; donatı ancak 250 mm ve daha kalın plakta sayılır.",
            "Steel raises the resistance to at most 1.5V_pr, and counts only in a slab of 250 mm or more.",
        ),
        [
            Check(
                "limit",
                Text("Donatılı dayanımın üst sınırı", "Upper limit with steel"),
                of_slab.demand <= 1.5 * of_slab.resistance,
                among=_relies_on_steel,
            ),
            unconfirmed(
                "thickness",
                Text("Donatının sayılması için kalınlık", "Thickness for the steel to count"),
                _of_head("h", Text("Plağın kalınlığı", "Thickness of the slab"), _thinnest(slab.thickness))
                >= Constant(250, "mm"),
                among=_relies_on_steel,
            ),
            doubt(
                "steel",
                Text("Zımbalama donatısının hesabı", "Design of the punching steel"),
                Text(
                    "Donatısız dayanım {resistance}, zımbalama kuvveti {demand}. Çizimdeki zımbalama donatısı farkı "
                    "karşılıyor mu?",
                    "The resistance without steel is {resistance} and the punching force {demand}. Does the punching "
                    "steel on the drawings make up the difference?",
                ),
                _relies_on_steel,
                demand=of_slab.demand,
                resistance=of_slab.resistance,
            ),
        ],
        when=[_WITH_FLAT],
        readings=[
            Text(
                "punching_steel boşsa donatı yoktur. Temelde donatı sayılmaz.",
                "An empty punching_steel means none. In a footing no steel counts.",
            )
        ],
    ),
)
