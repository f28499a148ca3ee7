"""7.6.6: design moments and shears of walls."""

from auditor.building import beam_end, coupling, forces, site, storey, wall, wall_bars, wall_details, wall_stack
from auditor.building.wall import SENSE
from auditor.engine import (
    Applies,
    Check,
    Expr,
    Link,
    Plot,
    Quantity,
    Rule,
    Text,
    any_of,
    at,
    envelope,
    fact,
    has,
    highest,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018 import chapter_4, wall_heights
from tbdy2018.chapter_4 import overstrength
from tbdy2018.chapter_7 import base, design_forces
from tbdy2018.chapter_7.design_forces import least_capacity
from tbdy2018.chapter_7.s3_strong_columns import hogging, sagging
from tbdy2018.chapter_17.s6_shear import wall_design_shear
from tbdy2018.wall_heights import at_foot, at_top, critical_height, height, is_under_base, level

_slenderness = Quantity(
    "H_w/ℓ_w",
    Text("Perdenin o doğrultudaki narinliği", "Slenderness of the wall along the direction"),
    height / wall_details.extent,
    among=wall.faces,
)
_is_slender = _slenderness > 2
_is_applied = fact(
    Text("katsayı verilen kuvvetlere uygulanmış", "the given forces include the factor"),
    site.declares(site.squat_factor_applied, "yes"),
)
squat_factor = Quantity(
    "β",
    Text("Bodur perdede iç kuvvet büyütme katsayısı (4.3.4.9)", "Magnifier for a squat wall (4.3.4.9)"),
    where(
        _is_slender | coupling.is_coupled | _is_applied,
        1,
        minimum(3 / (1 + _slenderness), 2),
    ),
    among=wall.faces,
)
SQUAT = Text(
    "4.3.4.9'un katsayısı, building.squat_factor_applied ile uygulanmış olduğu beyan edilmedikçe yatay depreme burada "
    "uygulanır.",
    "The factor of 4.3.4.9 is applied here to the horizontal earthquake, unless building.squat_factor_applied says "
    "that the forces include it.",
)

_bottom, _top = chapter_4.bottom_moment, chapter_4.top_moment
analysed_moment = Quantity(
    "M_d",
    Text("Kattaki en büyük hesap momenti", "Greatest analysed moment in the storey"),
    maximum(_bottom.size(squat_factor), _top.size(squat_factor)),
    among=wall.faces,
)
_base_moment = Quantity(
    "M_d,t",
    Text("Perde tabanındaki hesap momenti", "Analysed moment at the wall's base"),
    at_foot(_bottom.size()),
    among=wall.faces,
)
_bends_forward = [pick(force.signed_quake(), SENSE, "+E") for force in (forces.bottom_moment, forces.top_moment)]
_reverses = fact(
    Text("tepe momenti tabandakine ters", "the top moment opposes that of the base"),
    _top.force.has_cases & (at_foot(_bends_forward[0]) * at_top(_bends_forward[1]) < 0),
)
_top_moment = Quantity(
    Text("M_d,tepe", "M_d,top"),
    Text(
        "Perde tepesindeki hesap momenti; tabandakine ters ise eksi",
        "Analysed moment at the wall's top; negative if against that at its base",
    ),
    where(_reverses, -1 * at_top(abs(_bends_forward[1])), at_top(_top.size())),
    among=wall.faces,
)
_envelope = _base_moment - (_base_moment - _top_moment) * maximum(level - critical_height, 0) / height
_is_in_envelope = fact(
    Text("moment zarfı geçerli", "the moment envelope holds"),
    _is_slender & (wall_heights.is_critical_along | ~is_under_base),
)
_design_moment = Quantity(
    "M_Ed",
    Text("Perdenin tasarım eğilme momenti", "Design moment of the wall"),
    where(_is_in_envelope, maximum(_envelope, analysed_moment), analysed_moment),
    among=wall.faces,
)


def bending(moment: Expr) -> Check:
    plot = Plot([design_forces.low_axial, design_forces.high_axial], wall.sign_of_sense * moment)
    title = Text("Perdede eğilme", "Bending of the wall")
    return Check("bending", title, moment <= least_capacity, among=wall.faces, plot=plot)


# Beyond the squash or tension load the capacity is zero, which a moment of zero would still meet.
AXIAL_STRENGTH = Check(
    "axial-strength",
    Text("Eksenel kuvvet kesitin dayanımı içinde", "The axial force is within the section's strength"),
    least_capacity > 0,
    among=wall.faces,
)
BIAXIAL = Text(
    "Perde yalnızca kollarının doğrultusunda denetlenir; iki eksenli eğilme ve düşey yük birleşimleri TS 500'e aittir.",
    "A wall is checked along its legs only; biaxial bending and the gravity combinations belong to TS 500.",
)

_is_in_line = base.is_in_joint & beam_end.is_in_line_with_wall
_is_joint = wall_details.is_strong & any_of(_is_in_line, beam_end.support)
_beam_capacity = Quantity(
    "M_ri + M_rj",
    Text(
        "Perdeye kuvvetli doğrultuda saplanan kirişlerin taşıma gücü momentleri",
        "Capacities of the beams in line with the wall",
    ),
    total(where(base.sags, sagging, hogging), beam_end.support, _is_in_line),
    among=_is_joint,
)
_upper_capacity = Quantity(
    Text("M_r,üst", "M_r,above"),
    Text("Üst kattaki kesitin taşıma gücü momenti", "Capacity of the section above"),
    at(least_capacity, wall_stack.above, 0),
    among=_is_joint,
)

_analysed_shear = Quantity(
    "V_d",
    Text("Perdede düşey yük ve depremden oluşan kesme kuvveti", "Shear of the wall under gravity and earthquake"),
    chapter_4.shear.size(squat_factor),
    among=wall.faces,
)
_base_capacity = Quantity(
    "M_p,t",
    Text("Perde tabanındaki moment kapasitesi", "Plastic moment at the wall's base"),
    1.25 * at_foot(envelope(design_forces.greatest_capacity, SENSE)),
    among=wall.faces,
)
_dynamic_factor = Quantity(
    "β_v",
    Text("Kesme kuvveti dinamik büyütme katsayısı", "Dynamic magnifier of shear"),
    where(base.is_wall_system, 1.0, 1.5),
)
_capacity_shear = Quantity(
    "V_p",
    Text("Taban kapasitesinden bulunan kesme kuvveti", "Shear from the capacity at the base"),
    _dynamic_factor * _base_capacity / _base_moment * _analysed_shear,
    equation="7.16",
    among=wall.faces & _is_slender,
)
_cap = Quantity(
    "V_D",
    Text(
        "Depremi 1,2D (bağ kirişli perdede 1,4D) ile büyütülmüş kesme kuvveti",
        "Shear with the earthquake multiplied by 1.2D, or 1.4D if coupled",
    ),
    chapter_4.shear.size(where(coupling.is_coupled, 1.4, 1.2) * overstrength),
    among=wall.faces & _is_slender,
)
_magnified = Quantity(
    "V_m",
    Text("Büyütülmüş kesme kuvveti", "Magnified shear"),
    maximum(where(_base_moment > 0, minimum(_capacity_shear, _cap), _cap), _analysed_shear),
    among=wall.faces & _is_slender,
)
_is_at_third = fact(
    Text("H_w/3 kotundaki kat", "the storey at H_w/3"),
    ~is_under_base & (level <= height / 3) & (level + storey.height > height / 3),
)


def _at_third(foot: Link) -> Expr:
    return at(highest(_magnified, foot, _is_at_third), foot)


_third_shear = Quantity(
    "V_m(H_w/3)",
    Text("H_w/3 kotundaki büyütülmüş kesme kuvveti", "Magnified shear at H_w/3"),
    wall_heights.by_foot(_at_third),
    among=wall.faces & _is_slender,
)
_rise = Quantity(
    "ξ",
    Text(
        "Kat tabanının H_w/3 (0) ile tepe (1) arasındaki yeri",
        "Place of the storey's foot from H_w/3 (0) to the top (1)",
    ),
    (level - height / 3) / (2 * height / 3),
    among=wall.faces & _is_slender & (level > height / 3),
)
_shear_envelope = where(
    level > height / 3, maximum(_magnified, (1 - _rise) * _third_shear + _rise * at_foot(_magnified) / 2), _magnified
)
limited_shear = Quantity(
    "D·V_d",
    Text("D ile büyütülmüş kesme kuvveti", "Shear multiplied by D"),
    overstrength * _analysed_shear,
    among=wall.faces,
)
design_shear = Quantity(
    "V_e",
    Text("Perdenin tasarım kesme kuvveti", "Design shear of the wall"),
    where(
        base.is_simplified,
        wall_design_shear,
        where(base.has_ductile_walls, where(_is_slender, _shear_envelope, _analysed_shear), limited_shear),
    ),
    among=wall.faces,
)

RULES = (
    Rule(
        "TBDY-7.6.6.1",
        Text("Perdenin tasarım eğilme momenti", "Design moment of a wall"),
        Text(
            "H_w/ℓ_w > 2 ise taban momenti kritik yükseklik boyunca sabit alınır; üstünde, taban ve tepe momentlerini "
            "birleştiren doğruya paralel azalır. Öbür perdelerde hesap momenti kullanılır.",
            "With H_w/ℓ_w > 2 the base moment holds all through the critical height, and above it falls parallel to "
            "the line from the base moment to the top one. Other walls take the analysed moment.",
        ),
        [bending(_design_moment), AXIAL_STRENGTH],
        when=[*base.HIGH_WALLS, base.replaced_by("17.6.1")],
        defines=[_design_moment],
        readings=[
            Text(
                "Her kat, tabanındaki tasarım momentiyle denetlenir; bu, kendi hesap momentinden küçük alınmaz. "
                "Perdenin küçüldüğü kot yeni bir taban sayılır. Tepe momenti, yalnızca işaretli yüklemeler öyle "
                "gösteriyorsa tabandakine ters alınır.",
                "Each storey is checked for the design moment at its foot, and for no less than its own analysed "
                "moment. A level where the wall shrinks is a new base. The top moment opposes that of the base only "
                "where signed load cases show it.",
            ),
            SQUAT,
            BIAXIAL,
            design_forces.CAPACITIES,
            wall_bars.ASSUMED_LAYOUT,
        ],
    ),
    Rule(
        "TBDY-7.6.6.2",
        Text("Perdenin kirişlerden güçlü olması", "Walls stronger than beams"),
        Text(
            "H_w/ℓ_w > 2 olan perde, kuvvetli doğrultusunda her katta Denk. 7.3'ü sağlar.",
            "A wall with H_w/ℓ_w > 2 meets Eq. 7.3 on each floor in its strong direction.",
        ),
        [
            Check(
                "strong-wall",
                Text("Güçlü perde", "Strong wall"),
                least_capacity + _upper_capacity >= 1.2 * _beam_capacity,
                "7.3",
                when=[
                    Applies(_is_slender, Text("H_w/ℓ_w ≤ 2.", "H_w/ℓ_w ≤ 2.")),
                    Applies(
                        has(wall_stack.above),
                        Text(
                            "Perde üst kata devam etmiyor (7.3.5.3(b)).",
                            "The wall does not go on upwards (7.3.5.3(b)).",
                        ),
                    ),
                ],
                among=_is_joint,
            )
        ],
        when=base.HIGH_WALLS,
        readings=[design_forces.CAPACITIES, wall_bars.ASSUMED_LAYOUT],
    ),
    Rule(
        "TBDY-7.6.6.3",
        Text("Perdenin tasarım kesme kuvveti", "Design shear of a wall"),
        Text(
            "H_w/ℓ_w > 2 ise V_d, β_v (M_p/M_d)_t ile büyütülür; depremi 1,2D (bağ kirişli perdede 1,4D) ile "
            "büyütülmüş değeri aşması gerekmez. Öbür perdelerde hesap kesme kuvveti kullanılır.",
            "With H_w/ℓ_w > 2, V_d is multiplied by β_v (M_p/M_d) of the base, and need not exceed the shear with the "
            "earthquake multiplied by 1.2D, or 1.4D if coupled. Other walls take the analysed shear.",
        ),
        when=[*base.HIGH_WALLS, base.replaced_by("17.6.4")],
        defines=[_capacity_shear, _cap, design_shear],
        readings=[
            Text(
                "Şekil 7.12(c): büyütülmüş kesme kuvveti H_w/3'e kadar aynen alınır; zarf oradan tepede taban "
                "değerinin yarısına doğrusal gider. M_p = 1,25 M_r, onu en büyük yapan eksenel kuvvetle hesaplanır.",
                "Figure 7.12(c): the magnified shear holds up to H_w/3, and from there the envelope runs straight to "
                "half the base value at the top. M_p = 1.25 M_r takes the axial force that makes it greatest.",
            ),
            SQUAT,
        ],
    ),
)
