"""8.3: punching of flat slabs, pads and rafts."""

from auditor.building import flat_slab, foundation, site, vertical
from auditor.building.flat_slab import HEAD, carried
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    at,
    by,
    fact,
    first_of,
    has,
    highest,
    in_any,
    in_case,
    is_given,
    maximum,
    total,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018 import punching_perimeter as perimeter
from tbdy2018.chapter_7.base import has_sides, is_simplified
from tbdy2018.punching_perimeter import Perimeter, is_head, is_on_plate, is_seated, of_head, thinnest
from ts500 import flat_slabs, footing_forces, loads, panels, slab_moments
from ts500.base import doubt, rule, unconfirmed
from ts500.footing_forces import concurrent
from ts500.loads import LOADS
from ts500.materials import of_footings, of_slabs
from ts500.punching_resistance import Punching

_slab_load = of_head("p_d", Text("Plağın tasarım yükü", "Design load of the slab"), thinnest(slab_moments.pressure))
_greatest_load = of_head(
    Text("p_d,maks", "p_d,max"),
    Text("Kolona oturan plakların en büyük tasarım yükü", "Greatest design load of the slabs on the column"),
    highest(at(slab_moments.pressure, carried), HEAD),
)
_analysed = loads.axial.greatest - at(loads.axial.greatest, vertical.above, 0)
_delivered = of_head(
    "F_d",
    Text("Plağın kolona verdiği kuvvet", "Force that the slab puts on the column"),
    where(
        is_simplified, _greatest_load * vertical.share, maximum(_analysed, by(LOADS, _slab_load * vertical.share, 0))
    ),
)
_unbalanced = of_head(
    "M_u",
    Text(
        "Plağın üstündeki ve altındaki kolon momentlerinin toplamı", "Column moments above and below the slab together"
    ),
    where(
        is_simplified,
        Constant(0, "kNm"),
        concurrent(loads.top_moment, chapter_4.top_moment)
        + at(concurrent(loads.bottom_moment, chapter_4.bottom_moment), vertical.above, 0),
    ),
)
_fctd = of_head(
    "f_ctd", Text("Plağın tasarım çekme dayanımı", "Design tensile strength of the slab"), thinnest(of_slabs.fctd)
)


def _in_slab(ring: Perimeter) -> Punching:
    return Punching(
        ring,
        force=_delivered,
        moments=_unbalanced,
        pressure=where(is_simplified, _slab_load, by(LOADS, _slab_load, thinnest(slab_moments.dead_load))),
        fctd=_fctd,
        # An earthquake may as well press on the ends at the edge.
        leans_inward=in_case(LOADS, "gravity"),
    )


def _falls_short(punching: Punching) -> Expr:
    return in_any(in_any(punching.demand > punching.resistance, LOADS), footing_forces.LEAD)


# A thinner slab beside the column resists more than an edge, and less than the flat slab itself.
_with_edge = _in_slab(perimeter.in_flat_slab)
_needs_thinner_side = fact(
    Text("daha ince komşu sayılmadan yetmiyor", "falls short without the thinner slab beside it"),
    perimeter.has_weak_side & ~perimeter.has_ribbed_side & _falls_short(_with_edge),
)
of_slab = _in_slab(perimeter.in_slab(perimeter.has_weak_side & ~_needs_thinner_side))
_has_steel = fact(
    Text("zımbalama donatısı var", "has punching steel"),
    any_of(at(site.declares(flat_slab.punching_steel, "yes"), carried), HEAD),
)
_has_drop = fact(Text("tablalı", "has a drop panel"), any_of(at(flat_slabs.has_drop_panels, carried), HEAD))
_needs_help = is_head & _falls_short(of_slab)
_rests_on_thinner_side = is_head & _needs_thinner_side & ~_needs_help
_relies_on_steel = _needs_help & _has_steel & ~_has_drop & ~flat_slab.has_beam
_is_short = of_slab.demand > of_slab.resistance

_seated = foundation.seated_column
_column_force = at(loads.greatest_axial, foundation.seated)
_least = at(where(vertical.is_structural, maximum(loads.least_axial, 0), 0), foundation.seated)
_on_plate = Quantity(
    "ΣN_d,min",
    Text("Plağa oturan elemanların en küçük eksenel kuvvetleri", "Least axial forces of the members on the plate"),
    at(total(total(foundation.seated_share * _least, foundation.FOOTING), foundation.plate), foundation.plate),
    among=footing_forces.is_pad | footing_forces.is_raft,
)
_reaction = Quantity(
    "q_0",
    Text("Ortalama zemin tepkisi", "Mean soil reaction"),
    first_of(
        (footing_forces.is_piled, 0),
        (has(foundation.lone_column), _column_force / foundation.area),
        otherwise=(_column_force + maximum(_on_plate - _least, 0)) / foundation.plate_area,
    ),
    among=is_seated,
)
_base_moment = Quantity(
    "M_d",
    Text("Temel tabanındaki moment", "Moment at the footing's base"),
    footing_forces.base_moment(
        at(footing_forces.column_moment, _seated), at(footing_forces.column_shear, _seated), foundation.thickness
    ),
    among=is_seated,
)
of_footing = Punching(
    perimeter.in_footing, force=_column_force, moments=_base_moment, pressure=_reaction, fctd=of_footings.fctd
)
# Under a column a raft presses harder than on the mean, by an amount that only the soil's strength bounds.
_most_relief = where(
    ~footing_forces.is_piled & is_given(site.bearing_strength),
    maximum(site.bearing_strength - _reaction, 0) * perimeter.in_footing.area,
    0,
)


def _in_any_case(condition: Expr) -> Expr:
    return in_any(in_any(in_any(condition, LOADS), footing_forces.LEAD), perimeter.PERIMETER)


_rests_on_reaction = (
    footing_forces.is_raft
    & _in_any_case(of_footing.demand > of_footing.resistance)
    & ~_in_any_case(of_footing.demand - _most_relief > of_footing.resistance)
)
_WITH_FLAT = Applies(any_of(panels.is_flat, BUILDING), Text("Kirişsiz döşeme yok.", "No slab is flat."))
_on_raft_or_pad = any_of(is_on_plate & ~is_seated, BUILDING)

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
                among=is_head
                & ~(_needs_help & (_has_steel | _has_drop | flat_slab.has_beam))
                & ~_rests_on_thinner_side,
            ),
            doubt(
                "thinner-side",
                Text("Yanında daha ince döşeme olan kolonda zımbalama", "Punching beside a thinner slab"),
                Text(
                    "Daha ince komşu döşeme sayılmazsa zımbalama kuvveti {demand}, dayanım {resistance}; plak "
                    "kalınlığında sayılırsa yetiyor. Gerçek kalınlıklarla zımbalama hesapla yeterli gösterilmiş mi?",
                    "Without the thinner slab beside it, the punching force is {demand} and the resistance "
                    "{resistance}; at the full thickness it is enough. Is punching shown by calculation to be safe "
                    "with the true thicknesses?",
                ),
                _rests_on_thinner_side & (_with_edge.demand > _with_edge.resistance),
                demand=_with_edge.demand,
                resistance=_with_edge.resistance,
                when=[_WITH_FLAT],
            ),
            doubt(
                "drop-panel",
                Text("Tablalı plakta zımbalama", "Punching at a drop panel"),
                Text(
                    "Tabla sayılmazsa zımbalama kuvveti {demand}, plağın dayanımı {resistance}. Tabla içindeki ve "
                    "dışındaki çevreler hesapla yeterli gösterilmiş mi?",
                    "Without its drop panel the slab resists {resistance} of a punching force of {demand}. Are the "
                    "perimeters within and outside the panel shown by calculation to be adequate?",
                ),
                is_head & _has_drop & _is_short,
                demand=of_slab.demand,
                resistance=of_slab.resistance,
                when=[_WITH_FLAT],
            ),
            doubt(
                "with-beams",
                Text("Kiriş saplanan kolonda zımbalama", "Punching at a column that a beam meets"),
                Text(
                    "Kirişler sayılmazsa zımbalama kuvveti {demand}, plağın dayanımı {resistance}. Kirişlerin farkı "
                    "kolona aktardığı hesapla gösterilmiş mi?",
                    "Without the beams, the punching force is {demand} and the slab resists {resistance}. Are the "
                    "beams shown by calculation to take the difference to the column?",
                ),
                is_head & flat_slab.has_beam & ~_has_drop & _is_short,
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
                        any_of(is_on_plate, BUILDING),
                        Text("Tekil temel veya kirişsiz radye verilmemiş.", "No pad or raft without beams is given."),
                    )
                ],
                among=is_seated & ~_rests_on_reaction,
            ),
            doubt(
                "raft-reaction",
                Text("Zemin tepkisine bağlı radye zımbalaması", "Punching of a raft that rests on the soil's reaction"),
                Text(
                    "Ortalama zemin tepkisiyle zımbalama kuvveti {demand}, dayanım {resistance}. Radye hesabı, kolonun "
                    "altındaki tepkinin farkı kapattığını gösteriyor mu?",
                    "With the mean soil reaction the punching force is {demand}, and the resistance {resistance}. Does "
                    "the analysis of the raft show that the reaction under the column makes up the difference?",
                ),
                is_seated & _rests_on_reaction & (of_footing.demand > of_footing.resistance),
                demand=of_footing.demand,
                resistance=of_footing.resistance,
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
                "Dışmerkezlik 6.3.10'un alt sınırına yükseltilmez. Dişli bir komşu döşeme kenar "
                "sayılır; sonuç daha ince bir komşuya bağlıysa sorulur.",
                "Near an edge the shorter of the closed perimeter and that running out to the edge is taken, with γ "
                "from Eq. 8.22. A long side counts as at most 3 short ones, and the shadow of an opening within 5d is "
                "taken off. The eccentricity is not raised to the minimum of 6.3.10. A ribbed neighbour "
                "counts as an edge, and a result that rests on a thinner one is a question.",
            ),
            Text(
                "En büyük kuvvet, bir doğrultudaki deprem ve öbürünün %30'u ile birlikte alınır; hazır birleşimlerde "
                "iki moment de en büyük değerindedir. Basitleştirilmiş yöntem kirişsiz plağa izin vermez; orada "
                "yalnız merkezî düşey yük denetlenir.",
                "The greatest force is taken with the earthquake of one direction and 30 % of the other's; of ready "
                "combinations, both moments are at their greatest. The simplified method allows no flat slab, and "
                "under it only a concentric gravity load is checked.",
            ),
            Text(
                "Temelde iki çevre de, ortasında tek kolon olan temelde kapalı çevre denetlenir. Çevre içindeki tepki, "
                "o kolonun en büyük ve öbür elemanların en küçük kuvvetinden bulunan ortalamadır; kazıklı temelde "
                "sıfırdır. Radyede tepki q_t'ye çıkınca yeten kesit sorulur; q_t verilmemişse ihlaldir.",
                "In a footing both perimeters are checked, and in a pad with a lone column at its middle the closed "
                "one. The reaction within is the mean from that column's greatest force and the least of the other "
                "members; on piles it is zero. A raft that would hold with a reaction of q_t is a question, "
                "and a violation if q_t is not given.",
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
                perimeter.thickness >= Constant(250, "mm"),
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
                _relies_on_steel & _is_short,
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
