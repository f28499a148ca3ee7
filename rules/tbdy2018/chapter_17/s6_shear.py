"""17.6.4 to 17.6.6: design shears, and the resistance that TS 500 and Chapter 7 give against them."""

from math import pi

from auditor.building import beam, beam_end, column, storey, wall
from auditor.engine import Check, Constant, Expr, Quantity, Text, at, highest, lowest, maximum, minimum, where
from tbdy2018 import beam_depths
from tbdy2018.chapter_17 import base, s5_gravity, s5_member_forces, s7_beams
from tbdy2018.chapter_17.interaction import strengths
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s7_columns_and_walls import CIRCLE, column_depth, column_width, columns
from tbdy2018.details import column_edge, stirrup_area, tie_area, wall_resistance, web_area
from tbdy2018.strengths import TS500_SHEAR, bar_area

_RESISTANCE = Text("Kesme dayanımı", "Shear resistance")
_SECTION = Text("Kesit boyutu için üst sınır", "Upper limit for the size of the section")
_END_ZONES = Text(
    "Sarılma bölgelerinin depremli kesme hesabı (V_c = 0 durumu dahil) 7.3.7.5 ve 7.4.5.2'de denetlenir.",
    "Seismic shear in the confined end zones, where V_c may be zero, is checked under 7.3.7.5 and 7.4.5.2.",
)

wall_design_shear = Quantity(
    "V_e",
    Text("Perdenin tasarım kesme kuvveti", "Design shear of the wall"),
    2 * s5_member_forces.design_wall_shear,
    equation="17.40",
    among=wall.faces,
)

_clear_height = Quantity(
    "ℓ_n",
    Text("Kolonun serbest yüksekliği", "Clear height of the column"),
    storey.height - highest(beam_end.soffit, beam_end.column),
    floor=0,
)
column_design_shear = Quantity(
    "V_e",
    Text("Kolonun tasarım kesme kuvveti", "Design shear of the column"),
    minimum(2 * (1.4 * columns.usable) / maximum(_clear_height, 0), 2 * s5_member_forces.design_column_shear),
    equation="17.41",
    among=base.is_seismic,
)
_column_depth = Quantity(
    "d", Text("Kolonun faydalı yüksekliği", "Effective depth of the column"), column_depth - column_edge, floor=0
)
_tie_area = where(column.is_circle, 2 * bar_area(column.tie_diameter) * pi / 4, tie_area)
_column_resistance = Quantity(
    "V_r",
    _RESISTANCE,
    strengths.concrete_shear(column_width, _column_depth)
    * (1 + 0.07 * s5_gravity.axial / column.area / Constant(1, "MPa"))
    + _tie_area / column.tie_spacing * strengths.fyd * _column_depth,
    among=base.is_seismic,
)

_beams = s7_beams.strengths
_is_frame_end = beam_end.meets_vertical & ~beam.is_cantilever
_far_capacity = at(where(beam_end.meets_vertical, s7_beams.sagging.capacity, 0), beam_end.far)
beam_design_shear = Quantity(
    "V_e",
    Text("Kirişin tasarım kesme kuvveti", "Design shear of the beam"),
    s5_gravity.line_load * beam.clear_span / 2 + 1.4 * (s7_beams.hogging.capacity + _far_capacity) / beam.clear_span,
    equation="17.42",
    among=_is_frame_end & base.is_seismic,
)


def _beam_resistance(spacing: Expr, depth: Expr) -> Expr:
    return _beams.concrete_shear(beam.width, depth) + stirrup_area / spacing * _beams.fyd * depth


_middle_resistance = Quantity(
    "V_r",
    Text("Orta bölgenin kesme dayanımı", "Shear resistance of the middle zone"),
    lowest(_beam_resistance(beam.stirrup_spacing, beam_depths.middle), beam.SPAN),
    among=beam.is_free,
)
_end_resistance = Quantity(
    Text("V_r,uç", "V_r,end"),
    Text("Mesnetteki kesme dayanımı", "Shear resistance at the support"),
    _beam_resistance(beam.end_spacing, beam_depths.end_top),
    among=beam_end.is_held,
)
_greatest_shear = Quantity(
    "V_d",
    Text("Mesnetteki en büyük kesme kuvveti", "Greatest shear at the support"),
    where(_is_frame_end & base.is_seismic, maximum(beam_design_shear, s5_gravity.beam_shear), s5_gravity.beam_shear),
    among=beam_end.is_held,
)
_web = beam.width * beam_depths.end_top

RULES = (
    method_rule(
        "TBDY-17.6.4",
        Text("Perdede kesme kuvveti", "Shear of a wall"),
        Text(
            "Perde, deprem kesme kuvvetinin iki katını 7.6.7'deki dayanımla karşılar.",
            "A wall resists twice its earthquake shear, with the resistance of 7.6.7.",
        ),
        [
            Check("resistance", _RESISTANCE, wall_design_shear <= wall_resistance, "17.40", among=wall.faces),
            Check(
                "section", _SECTION, wall_design_shear <= strengths.crushing_limit(web_area), "7.18", among=wall.faces
            ),
        ],
        when=[base.WITH_WALLS],
        defines=[wall_design_shear],
        readings=[
            Text(
                "İnşaat derzlerindeki kesme sürtünmesi 7.6.7.2'de denetlenir.",
                "Shear friction at construction joints is checked under 7.6.7.2.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.6.5",
        Text("Kolon orta bölgesinde kesme kuvveti", "Shear in a column's middle zone"),
        Text(
            "Tasarım kesme kuvveti, iki uçtaki 1,4 M_r momentlerinden bulunur; deprem kesme kuvvetinin iki katını "
            "aşması gerekmez.",
            "The design shear follows from 1.4 M_r at both ends, and need not exceed twice the earthquake shear.",
        ),
        [
            Check("resistance", _RESISTANCE, column_design_shear <= _column_resistance, "17.41", among=base.is_seismic),
            Check(
                "section",
                _SECTION,
                column_design_shear
                <= minimum(strengths.crushing_limit(column.area), 0.22 * strengths.fcd * column_width * _column_depth),
                "7.7",
                among=base.is_seismic,
            ),
        ],
        defines=[column_design_shear],
        readings=[
            Text(
                "Serbest yükseklik, kolona saplanan en derin kirişin altına kadardır. M_r ve V_c aynı birleşimin "
                "eksenel kuvvetiyle hesaplanır.",
                "The clear height runs to the lowest soffit of the beams on the column. M_r and V_c take the axial "
                "force of the same combination.",
            ),
            CIRCLE,
            TS500_SHEAR,
            _END_ZONES,
        ],
    ),
    method_rule(
        "TBDY-17.6.6",
        Text("Kirişte kesme kuvveti", "Shear of a beam"),
        Text(
            "Orta bölgenin etriyeleri, wℓ_n/2 ile iki uçtaki 1,4 M_r momentlerinden doğan kesme kuvvetinin toplamını "
            "karşılar.",
            "The stirrups of the middle zone resist wℓ_n/2 together with the shear from 1.4 M_r at both ends.",
        ),
        [
            Check(
                "resistance",
                Text("Orta bölgede depremli kesme dayanımı", "Seismic shear in the middle zone"),
                beam_design_shear <= _middle_resistance,
                "17.42",
                among=_is_frame_end & base.is_seismic,
            ),
            Check(
                "gravity-at-support",
                Text("Mesnette düşey yük kesmesi", "Gravity shear at the support"),
                s5_gravity.beam_shear <= _end_resistance,
                among=beam_end.is_held,
            ),
            Check(
                "gravity-in-middle",
                Text("Orta bölgede düşey yük kesmesi", "Gravity shear in the middle zone"),
                maximum(s5_gravity.beam_shear - s5_gravity.spread_load * beam.end_zone, 0) <= _middle_resistance,
                among=beam_end.is_held,
            ),
            Check(
                "section",
                _SECTION,
                _greatest_shear <= minimum(_beams.crushing_limit(_web), 0.22 * _beams.fcd * _web),
                "7.10",
                among=beam_end.is_held,
            ),
        ],
        defines=[beam_design_shear],
        readings=[
            Text(
                "Kapasite kesmesi kolon veya perdeye saplanan uçlarda aranır. Tablo 17.1'in kesme kuvveti, konsollar "
                "ve tali kirişler dahil her mesnette ayrıca denetlenir.",
                "The capacity shear applies at ends that meet a column or wall. The shear of Table 17.1 is checked as "
                "well at every support, of cantilevers and secondary beams too.",
            ),
            TS500_SHEAR,
            _END_ZONES,
        ],
    ),
)
