"""8.2: torsion of beams."""

from functools import reduce
from operator import add

from auditor.building import beam, beam_end, forces, site
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Described,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    by,
    ceiling,
    fact,
    highest,
    in_any,
    is_given,
    lowest,
    maximum,
    minimum,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7 import s4_sections
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.strengths import bar_area
from ts500 import beam_bending, loads, sections
from ts500.base import FACE, rule
from ts500.beam_sections import SIDES, WITH_BEAMS, is_support
from ts500.beam_shear import cracking, depth, design_shear, spacing
from ts500.loads import LOADS
from ts500.materials import of_beams

_has_design_torque = is_given(beam.design_torque)
_is_analysed = (forces.has_beam_torque | any_of(_has_design_torque, BUILDING)) & ~is_simplified
_WHEN = [
    WITH_BEAMS,
    Applies(_is_analysed, Text("Burulma momenti verilmemiş; 8.2.3'te sorulur.", "No torque is given; 8.2.3 asks.")),
]

_of_flanges = (side.thickness**2 * minimum(side.width, 3 * side.thickness) / 3 for side in SIDES)
modulus = Quantity(
    "S",
    Text("Burulma dayanım momenti", "Torsional modulus"),
    reduce(add, _of_flanges, minimum(beam.width, beam.depth) ** 2 * maximum(beam.width, beam.depth) / 3),
    among=beam.is_free,
)
cracking_torque = Quantity(
    "T_cr", Text("Burulmada çatlama momenti", "Cracking torque"), 1.35 * of_beams.fctd * modulus, among=beam.is_free
)
_given = Quantity(
    "T",
    Text("Hesaplanan burulma momenti", "Analysed torque"),
    where(
        forces.has_beam_torque,
        where(_has_design_torque, maximum(loads.torque.size, beam.design_torque), loads.torque.size),
        beam.design_torque,
    ),
    among=is_support,
)
_negligible = Quantity(
    "T_0",
    Text("İhmal edilebilen en büyük burulma momenti", "Greatest torque that is negligible"),
    0.65 * of_beams.fctd * modulus,
    "kNm",
    among=beam.is_free,
)
_matters = fact(Text("burulma ihmal edilemez", "torsion is not negligible"), is_support & (_given > _negligible))
_is_needed = beam.torsion.one_of("equilibrium")
_torque = Quantity(
    "T_d",
    Text("Tasarım burulma momenti", "Design torque"),
    where(_is_needed, _given, minimum(_given, cracking_torque)),
    among=_matters,
)
_for_minimum = Quantity(
    "T_d,min",
    Text("En az donatıya esas burulma momenti", "Torque for the least steel"),
    where(_is_needed, _given, cracking_torque),
    among=_matters,
)
interaction = Quantity(
    "(V_d/V_cr)² + (T_d/T_cr)²",
    Text("Kesme ve burulmada çatlama ölçütü", "Cracking under shear and torsion"),
    (design_shear / cracking) ** 2 + (_torque / cracking_torque) ** 2,
    among=_matters,
)

_edge = beam.materials.cover + beam.stirrup_diameter + maximum(beam_end.top_bar, beam_end.bottom_bar) / 2
_core_width, _core_height = maximum(beam.width - 2 * _edge, 0), maximum(beam.depth - 2 * _edge, 0)
core_area = Quantity(
    "A_e",
    Text("Köşe çubuklarının çevrelediği alan", "Area within the corner bars"),
    _core_width * _core_height,
    "mm2",
    among=_matters,
)
_perimeter = Quantity(
    "u_e", Text("Bu alanın çevresi", "Perimeter of that area"), 2 * (_core_width + _core_height), among=_matters
)
_leg = Quantity(
    "A_o/s",
    Text("Bir etriye kolunun birim boydaki alanı", "One stirrup leg along the beam"),
    bar_area(beam.stirrup_diameter) / spacing,
    "mm2/m",
    among=_matters,
)
for_shear = Quantity(
    "A_ov/s",
    Text("Bir kolun kesme için gereken alanı", "What one leg needs for shear"),
    maximum(design_shear - 0.8 * cracking, 0) / (depth * beam.legs * of_beams.fyd),
    "mm2/m",
    among=_matters,
)
_stress = Quantity(
    "τ",
    Text("Gövdedeki kayma gerilmesi", "Shear stress in the web"),
    _torque / modulus + design_shear / (beam.width * depth),
    "MPa",
    among=_matters,
)
_for_bending = Quantity(
    Text("A_s,eğilme", "A_s,bending"),
    Text("O yüzde eğilme için gereken donatı", "What bending needs at the face"),
    sections.required_steel(
        of_beams,
        by(FACE, beam_bending.hogging, beam_bending.sagging),
        beam.width,
        by(FACE, beam_depths.end_top, beam_depths.end_bottom),
    ),
    "mm2",
    among=_matters,
)
# Torsion pulls on the top and the bottom alike, so a surplus at one face does not help the other.
_spare = Quantity(
    "A_sl",
    Text("Burulmaya kalan boyuna donatı", "Longitudinal bars left for torsion"),
    maximum(2 * (by(FACE, beam_end.top_steel, beam_end.bottom_steel) - _for_bending) + beam.web_steel, 0),
    "mm2",
    among=_matters,
)
_fewest_bars = Quantity(
    "n_min",
    Text("Mesnette üst veya alt yüzdeki en az çubuk sayısı", "Fewest bars at the top or bottom of the support"),
    Described("beams.top / bottom", minimum(*beam_end.bar_counts)),
    among=_matters,
)
_bar_spacing = Quantity(
    Text("s_boyuna", "s_long"),
    Text("Çevre boyunca boyuna donatı aralığı", "Spacing of the bars round the section"),
    maximum(_core_height / ceiling((beam.web_bar_count + 1) / 2), _core_width / maximum(_fewest_bars - 1, 1)),
    among=_matters,
)
_is_twisted = in_any(_matters, LOADS)
# One design torque for a whole beam does not say at which section it acts, or with what shear and moment.
_is_located = _matters & forces.has_beam_torque
_is_unlocated = beam.is_free & _has_design_torque & ~forces.has_beam_torque
_widest_spacing = minimum(beam_depths.middle / 2, _perimeter / 8, Constant(300, "mm"))
_expected = {
    "torque": beam.design_torque,
    "limit": _negligible,
    "spacing": Quantity(
        Text("s_maks", "s_max"),
        Text("Burulmada en büyük etriye aralığı", "Widest stirrup spacing in torsion"),
        lowest(_widest_spacing, beam.SPAN),
        "mm",
        among=_is_unlocated,
    ),
    "bars": Quantity(
        "A_sl",
        Text("Burulma için gereken boyuna donatı", "Longitudinal bars that torsion needs"),
        maximum(beam.design_torque, cracking_torque) * highest(_perimeter / core_area, beam.SPAN) / (2 * of_beams.fyd),
        "mm2",
        among=_is_unlocated,
    ),
}


def _twisted(name: str, title: Text, requirement: Expr, among: Expr = _is_located) -> Check:
    return Check(name, title, requirement, among=among)


RULES = (
    rule(
        "8.2.2†",
        Text("Burulmada çatlama", "Cracking in torsion"),
        Text(
            "T_cr = 1,35 f_ctd S'dir. (V_d/V_cr)² + (T_d/T_cr)² ≤ 1 ise en az donatı yeter.",
            "T_cr is 1.35 f_ctd S. Where (V_d/V_cr)² + (T_d/T_cr)² ≤ 1, the least steel is enough.",
        ),
        when=_WHEN,
        defines=[modulus, cracking_torque, core_area, interaction],
    ),
    rule(
        "8.2.3†",
        Text("Denge ve uygunluk burulması", "Equilibrium and compatibility torsion"),
        Text(
            "Denge burulmasının tamamı için donatı hesaplanır. Uygunluk burulmasında T_cr'ye göre en az donatı yeter.",
            "Equilibrium torsion is designed for in full. For compatibility torsion, the least steel for T_cr is "
            "enough.",
        ),
        [
            ask(
                "in-report",
                Text("Kirişlerde burulma", "Torsion of beams"),
                Text(
                    "Burulma momenti 0,65 f_ctd S'yi aşan kiriş (örneğin arkasında döşeme olmayan bir konsolu "
                    "taşıyan) varsa 8.2'ye göre donatılmış mı?",
                    "Is any beam whose torque exceeds 0.65 f_ctd S, such as one that carries a cantilever with no "
                    "slab behind it, reinforced to 8.2?",
                ),
                when=[Applies(~_is_analysed, Text("Burulma momentleri verilmiş.", "The torques are given."))],
            ),
            Check(
                "design-torque",
                Text("Tasarım burulma momenti", "Design torque"),
                beam.design_torque <= _negligible,
                when=[loads.ANALYSED],
                among=_is_unlocated,
                question=Text(
                    "Burulma momenti {torque}, ihmal sınırı {limit}. Etkidiği bölgede etriyeler en çok {spacing} "
                    "aralıklı ve 8.2.4 ile 8.2.5'e uygun mu; eğilme donatısına ek {bars} boyuna donatı var mı?",
                    "The torque is {torque}, and negligible only up to {limit}. Where it acts, are the stirrups at "
                    "most {spacing} apart and as 8.2.4 and 8.2.5 ask, with {bars} of bars beyond those for bending?",
                ),
                values=_expected,
            ),
        ],
        when=[WITH_BEAMS],
        readings=[
            Text(
                "Burulmanın türü beams.torsion sütunundan okunur; yalnızca sonucu değiştirdiği kirişte istenir.",
                "The kind of torsion is read from beams.torsion, and is wanted only where it changes the result.",
            ),
            Text(
                "Yalnız t_design_knm verilmişse burulmanın hangi kesitte etkidiği bilinmez. Boyuna çubukların düzeni "
                "(8.2.6) denetlenir, kesite bağlı koşullar sorulur.",
                "With t_design_knm alone, it is not known at which section the torque acts. The layout of the "
                "longitudinal bars (8.2.6) is checked, and what depends on the section is asked.",
            ),
        ],
    ),
    rule(
        "8.2.4†",
        Text("Burulma donatısı", "Steel for torsion"),
        Text(
            "Dış etriyenin bir kolu, kesmedeki payı ile T_d/(2A_e f_ywd) toplamını karşılar.",
            "A leg of the outer stirrup provides its share of the shear plus T_d/(2A_e f_ywd).",
        ),
        [
            _twisted(
                "stirrups",
                Text("Kesme ve burulma için etriye", "Stirrups for shear and torsion"),
                _leg >= where(_is_needed & (interaction > 1), for_shear + _torque / (2 * core_area * of_beams.fyd), 0),
                _is_located & ~site.declares(beam.torsion, "compatibility"),
            )
        ],
        when=_WHEN,
        defines=[for_shear],
        readings=[
            Text(
                "Boyuna donatı için istenen, 8.2.5'teki alt sınırla aynıdır ve orada denetlenir. En büyük burulma ve "
                "kesme birlikte alınır.",
                "What it asks of longitudinal bars equals the minimum of 8.2.5, and is checked there. The greatest "
                "torque and shear are taken together.",
            )
        ],
    ),
    rule(
        "8.2.5†",
        Text("Burulmada alt ve üst sınırlar", "Lower and upper limits in torsion"),
        Text(
            "0,65 f_ctd S'yi aşan burulmada etriye ve boyuna donatı için alt sınır vardır; T_d/S + V_d/(b_w d) en çok "
            "0,22 f_cd olur.",
            "A torque over 0.65 f_ctd S brings minima for stirrups and longitudinal bars, and T_d/S + V_d/(b_w d) is "
            "at most 0.22 f_cd.",
        ),
        [
            _twisted(
                "least-stirrups",
                Text("En az etriye", "Least stirrups"),
                _leg
                >= 0.15
                * of_beams.fctd
                / of_beams.fyd
                * (1 + 1.3 * minimum(_for_minimum / (design_shear * beam.width), 1))
                * beam.width,
            ),
            _twisted(
                "longitudinal",
                Text("Burulma için boyuna donatı", "Longitudinal bars for torsion"),
                _spare >= _for_minimum * _perimeter / (2 * of_beams.fyd * core_area),
            ),
            _twisted("crushing", Text("Gövdede ezilme", "Crushing of the web"), _stress <= 0.22 * of_beams.fcd),
        ],
        when=_WHEN,
        readings=[
            Text(
                "Boyuna donatı mesnette denetlenir. Üst ve alt yüzün her biri, eğilmeden artan donatısı ve gövde "
                "donatısının yarısıyla A_sl'nin yarısını karşılar. web_bars, yalnızca sonucu değiştirdiği kirişte "
                "istenir.",
                "Longitudinal bars are checked at the supports. The top and the bottom each provide half of A_sl, "
                "from what bending leaves over and half the web bars. web_bars is wanted only where it changes the "
                "result.",
            )
        ],
    ),
    rule(
        "8.2.6",
        Text("Burulma donatısının düzeni", "Detailing for torsion"),
        Text(
            "Etriye kapalı ve 135° kancalı, aralığı en çok d/2, u_e/8 ve 300 mm'dir. Boyuna çubuklar her köşede "
            "bulunur "
            "ve çevrede en çok 300 mm aralıklıdır.",
            "Stirrups are closed, with 135° hooks, and at most d/2, u_e/8 and 300 mm apart. Longitudinal bars stand "
            "in each corner, and at most 300 mm apart round the section.",
        ),
        [
            _twisted(
                "stirrup-spacing",
                Text("Etriye aralığı", "Stirrup spacing"),
                s4_sections.middle_spacing <= _widest_spacing,
            ),
            _twisted(
                "bar-spacing",
                Text("Boyuna donatı aralığı", "Spacing of the longitudinal bars"),
                _bar_spacing <= Constant(300, "mm"),
                _matters,
            ),
            _twisted("corner-bars", Text("Her köşede bir çubuk", "A bar in each corner"), _fewest_bars >= 2, _matters),
            ask(
                "hooks",
                Text("Burulma etriyesinin biçimi", "Form of stirrups in torsion"),
                Text(
                    "Burulma etkisindeki kirişlerde etriyeler kapalı ve 135° kancaları çekirdeğe dönük mü?",
                    "In the beams under torsion, are the stirrups closed, with 135° hooks turned into the core?",
                ),
                when=[
                    Applies(
                        any_of(_is_twisted, BUILDING),
                        Text("Burulma bütün kirişlerde ihmal edilebilir.", "Torsion is negligible in every beam."),
                    )
                ],
            ),
        ],
        when=_WHEN,
    ),
)
