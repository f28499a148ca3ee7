"""6.3.10, 7.1 and the magnifiers of 7.6.2: sections under bending and axial force."""

from math import inf

from auditor.building import capacity, column, forces, site, wall
from auditor.engine import (
    DIRECTION,
    Check,
    Expr,
    Plot,
    Quantity,
    Text,
    fact,
    first_of,
    maximum,
    minimum,
    pick,
    root,
    where,
)
from tbdy2018.chapter_7.base import HAS_SIDES, has_sides, polygon_question
from ts500 import beam_bending, buckling, loads, slab_strength
from ts500 import column_combinations as chosen
from ts500.base import rule
from ts500.buckling import WHEN, braced, is_slender_if_free, sways, unbraced
from ts500.column_combinations import may_govern
from ts500.materials import of_verticals


def _magnifier(factor: Expr | float, axial: Expr, load: Expr) -> Expr:
    """Eq. 7.24 and 7.27. It has no bound where the force reaches N_k/1.3."""
    return maximum(factor / maximum(1 - 1.3 * maximum(axial, 0) / load, 0), 1)


_compression = maximum(chosen.axial, 0)
_least = Quantity(
    "M_min",
    Text("En küçük moment", "Least moment"),
    _compression * chosen.eccentricity,
    "kNm",
    equation="6.16",
    among=may_govern,
)
_ratio = where(chosen.larger_moment >= _least, minimum(chosen.moment_ratio, 1), 1)
_larger = maximum(chosen.larger_moment, _least)
_first_order = Quantity(
    Text("M_kısa", "M_short"),
    Text("Narinlik etkisi olmadan tasarım momenti", "Design moment without slenderness"),
    maximum(chosen.moment, _least),
    among=may_govern,
)

_braced_is_slender = fact(
    Text("öteleme önlenmişse narin", "slender if braced"), braced.slenderness > minimum(34 - 12 * _ratio, 40)
)
_creep = Quantity(
    "R_m",
    Text("Sünme oranı", "Creep ratio"),
    where(chosen.axial > 0, minimum(maximum(chosen.sustained / chosen.axial, 0), 1), 0),
    among=may_govern,
)
_braced_magnifier = Quantity(
    Text("β_ö", "β_b"),
    Text("Öteleme önlenmişse büyütme katsayısı", "Magnifier if braced"),
    _magnifier(maximum(0.6 + 0.4 * _ratio, 0.4), chosen.axial, braced.load / (1 + _creep)),
    equation="7.24",
    among=may_govern,
)
_own_magnifier = Quantity(
    "β",
    Text("Öteleme önlenmemişse kolonun büyütme katsayısı", "Magnifier of the column if free to sway"),
    _magnifier(1, chosen.axial, where(buckling.has_no_restraint, unbraced.load / (1 + _creep), unbraced.load)),
    equation="7.24",
    among=may_govern,
)
_storey_magnifier = Quantity(
    "β_s",
    Text("Katın moment büyütme katsayısı", "Magnifier of the storey"),
    _magnifier(1, chosen.storey_share * buckling.storey_load, buckling.storey_buckling),
    equation="7.27",
    among=may_govern,
)
_unbraced_magnifier = where(
    unbraced.slenderness > 35 / root(_compression / chosen.crushing),
    _own_magnifier * _storey_magnifier,
    maximum(_own_magnifier, _storey_magnifier),
)
_slenderness = Quantity(
    "ℓ_k/i", Text("Narinlik", "Slenderness"), where(sways, unbraced.slenderness, braced.slenderness)
)
design_moment = Quantity(
    "M_d",
    Text("Kolonun tasarım momenti", "Design moment of the column"),
    first_of(
        # Without the forces, nothing else is worth asking for.
        (~chosen.is_known, chosen.unknown_moment),
        (sways, where(is_slender_if_free, _unbraced_magnifier * _larger, _first_order)),
        otherwise=where(_braced_is_slender, _braced_magnifier * _larger, _first_order),
    ),
    among=may_govern,
)
_along_x, _along_y = (pick(design_moment, DIRECTION, key) for key in DIRECTION.keys)
_resultant = Quantity(
    "M_d",
    Text("İki doğrultudaki momentin bileşkesi", "Resultant of the two moments"),
    root(_along_x**2 + _along_y**2),
    "kNm",
    among=may_govern,
)
_capacity = Quantity(
    "M_r",
    Text("Bileşke doğrultusunda taşıma gücü momenti", "Moment capacity along the resultant"),
    capacity.biaxial_capacity(chosen.axial, _along_x, _along_y),
    among=may_govern,
)
# Without the forces, building.sway is not yet worth asking for.
_storey_limit = Quantity(
    Text("ΣN_d,maks", "ΣN_d,max"),
    Text("Kat yükünün üst sınırı", "Upper limit of the storey's load"),
    where(sways | ~forces.has_column_forces, 0.45 * buckling.storey_buckling, inf),
    among=buckling.has_columns,
)
_tension = Quantity(
    "N_t",
    Text("En büyük eksenel çekme", "Greatest axial tension"),
    maximum(0 - loads.least_axial, 0),
    among=buckling.is_column,
)
_wall_moment = Quantity(
    "M_d",
    Text("Perdede depremsiz tasarım momenti", "Design moment of the wall without earthquake"),
    maximum(loads.bottom_moment.gravity_size, loads.top_moment.gravity_size),
    among=wall.faces,
)
_wall_capacity = Quantity(
    "M_r",
    Text(
        "Perdenin depremsiz eksenel kuvvetle taşıma gücü",
        "Capacity of the wall under its axial force without earthquake",
    ),
    capacity.least_moment_capacity(loads.axial.gravity_low, loads.axial.gravity_high),
    among=wall.faces,
)

RULES = (
    rule(
        "6.3.10",
        Text("En küçük dışmerkezlik", "Least eccentricity"),
        Text("Kolonda moment en az N_d (15 mm + 0,03h) alınır.", "A column's moment is at least N_d (15 mm + 0.03h)."),
        when=WHEN,
        defines=[chosen.eccentricity, _least],
        readings=[Text("İki doğrultuda birlikte uygulanır.", "It is applied in both directions at once.")],
    ),
    *buckling.RULES,
    rule(
        "7.6.2",
        Text("Moment büyütme yönteminin sınırı", "Limit of the magnifier method"),
        Text(
            "ℓ_k/i > 100 olan kolon ikinci mertebe çözümle hesaplanır.",
            "A column with ℓ_k/i > 100 needs a second-order analysis.",
        ),
        [
            Check(
                "slenderness",
                Text("Narinliğin üst sınırı", "Upper limit of slenderness"),
                _slenderness <= 100,
                among=~site.declares(site.sway, "analysed"),
                question=Text(
                    "Narinlik {ratio}; moment büyütme yöntemi geçerli değil. Kolon ikinci mertebe çözümle hesaplanmış "
                    "mı?",
                    "The slenderness is {ratio}, beyond the magnifier method. Is the column designed by a "
                    "second-order analysis?",
                ),
                values={"ratio": _slenderness},
            )
        ],
        when=WHEN,
    ),
    rule(
        "7.6.2.3",
        Text("Narinliğin ihmal edilmesi", "When slenderness is negligible"),
        Text(
            "ℓ_k/i, öteleme önlenmişse 34 − 12M_1/M_2 ve 40'ı, önlenmemişse 22'yi aşmıyorsa moment büyütülmez.",
            "No moment is magnified if ℓ_k/i is within 34 − 12M_1/M_2 and 40 when braced, or 22 when free to sway.",
        ),
        when=WHEN,
        defines=[_braced_is_slender, is_slender_if_free],
        readings=[
            Text(
                "İşaretsiz kuvvetlerde ve en küçük moment belirleyiciyse tek eğrilik kabul edilir.",
                "Single curvature is assumed for unsigned forces, and where the least moment governs.",
            )
        ],
    ),
    rule(
        "7.6.2.5",
        Text("Moment büyütme katsayıları", "Moment magnifiers"),
        Text(
            "β = C_m/(1 − 1,3N_d/N_k), β_s = 1/(1 − 1,3ΣN_d/ΣN_k)'dır. Ötelemesi önlenmemiş katta büyüğü, çok narin "
            "kolonda çarpımları alınır ve ΣN_d en çok 0,45ΣN_k olur.",
            "β is C_m/(1 − 1.3N_d/N_k) and β_s is 1/(1 − 1.3ΣN_d/ΣN_k). A storey that sways takes the larger, or for "
            "a very slender column their product, and its ΣN_d is at most 0.45ΣN_k.",
        ),
        [
            Check(
                "storey",
                Text("Katın duraylılığı", "Stability of the storey"),
                buckling.storey_load <= _storey_limit,
                "7.28",
                among=buckling.has_columns & buckling.may_sway,
            )
        ],
        when=WHEN,
        defines=[_storey_magnifier, _braced_magnifier, _own_magnifier],
        readings=[
            Text(
                "ΣN_k yalnız kolonlarındır; ΣN_d'ye o doğrultuda çalışmayan perdelerin yükü de girer. β_s her "
                "birleşimin kendi kat yüküyle bulunur. Kolonun uçları arasında yatay yük olmadığı kabul edilir.",
                "ΣN_k is that of the columns alone, while ΣN_d takes in the walls that do not work in the direction. "
                "β_s takes the storey's load in each combination. No lateral load is taken to act between a column's "
                "ends.",
            )
        ],
    ),
    rule(
        "7.6.2.6",
        Text("İki doğrultuda eğilmede narinlik", "Slenderness in biaxial bending"),
        Text(
            "Her doğrultunun momenti kendi katsayısıyla büyütülür.", "Each direction's moment takes its own magnifier."
        ),
        when=WHEN,
        defines=[design_moment],
    ),
    rule(
        "7.1",
        Text("Eğilme ve eksenel kuvvet altında taşıma gücü", "Strength in bending and axial force"),
        Text(
            "Tasarım momenti; düzlem kesit, 0,003 ezilme kısalması, 0,85 f_cd dikdörtgen blok ve elastoplastik "
            "çelikle bulunan taşıma gücünü aşmaz.",
            "The design moment is within the capacity found from plane sections, a crushing strain of 0.003, a "
            "rectangular block of 0.85 f_cd and elastic-plastic steel.",
        ),
        [
            *beam_bending.CHECKS,
            Check(
                "column",
                Text("Kolonda eksenel kuvvet ve iki eksenli eğilme", "Axial force and biaxial bending of a column"),
                _resultant <= _capacity,
                among=may_govern | ~has_sides,
                when=[HAS_SIDES],
                plot=Plot([chosen.axial], wall.sign_of_sense * design_moment),
            ),
            Check(
                "column-tension",
                Text("Kolonda eksenel çekme", "Axial tension of a column"),
                _tension <= column.steel_area * of_verticals.fyd,
            ),
            polygon_question(
                Text("Çokgen kolonların taşıma gücü", "Strength of polygonal columns"),
                Text(
                    "Hesap raporunda çokgen kolonlar, en küçük dışmerkezlik ve narinlikle birlikte iki eksenli "
                    "eğilmede ve kesmede yeterli mi?",
                    "In the calculation report, are the polygonal columns adequate in shear and in biaxial bending, "
                    "with least eccentricity and slenderness?",
                ),
            ),
            Check(
                "wall",
                Text("Perdede depremsiz eğilme", "Bending of a wall without earthquake"),
                _wall_moment < _wall_capacity,
                among=wall.faces,
                plot=Plot([loads.axial.gravity_low, loads.axial.gravity_high], wall.sign_of_sense * _wall_moment),
            ),
            *slab_strength.CHECKS,
        ],
        when=[loads.ANALYSED],
        readings=[
            beam_bending.READING,
            Text(
                "Kolonun bütün birleşimleri, birlikte etkiyen N, M_x ve M_y ile iki ucunda taranır; depremli ve "
                "depremsiz en elverişsizleri tam olarak çözülür. Uç momentleri verildiği gibi kullanılır. İşaretsiz "
                "yüklemeler ve zarflar en elverişsiz işaretle alınır; zarfın uç değerleri birlikte etkitildiğinden "
                "yüklemeler daha elverişli sonuç verebilir. En kalın çubuklar köşelerdedir; kalan donatı öbür "
                "çubuklara eşit dağıtılır.",
                "All of a column's combinations are scanned at both ends, with the N, M_x and M_y that act together, "
                "and the worst with and without earthquake are solved exactly. End moments are used as given. Unsigned "
                "cases and envelopes take their worst signs; an envelope's extremes are applied at once, so load "
                "cases may give a better result. The largest bars stand in the corners, and the others share the rest "
                "of the steel evenly.",
            ),
            Text(
                "Perde yalnız kendi düzleminde denetlenir; depremli eğilmesi TBDY 7.6.6'dadır.",
                "A wall is checked in its plane only, and its bending in the earthquake under TBDY 7.6.6.",
            ),
            slab_strength.READING,
        ],
    ),
)
