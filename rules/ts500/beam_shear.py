"""8.1.2 to 8.1.5 for beams: the design shear of each zone, and its resistance."""

from auditor.building import beam, beam_end, forces, joint
from auditor.engine import (
    Constant,
    Expr,
    Quantity,
    Text,
    at,
    by,
    envelope,
    has,
    in_all,
    in_any,
    is_given,
    maximum,
    minimum,
    pick,
    root,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7 import s4_sections, s4_shear
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_beam_loads, s5_gravity
from tbdy2018.details import stirrup_area
from ts500 import loads, sections
from ts500.base import ZONE
from ts500.beam_bending import is_at_nodes, is_left_to_diagonals
from ts500.beam_sections import is_support
from ts500.loads import LOADS
from ts500.materials import of_beams

depth = Quantity(
    "d",
    Text("Mesnette faydalı yükseklik", "Effective depth at the support"),
    minimum(beam_depths.end_top, beam_depths.end_bottom),
    among=is_support,
)
_by_table = by(LOADS, loads.of_simplified(s5_gravity.beam_shear), s4_shear.analysed_shear)
_end_shear = Quantity(
    "V",
    Text("Kiriş ucundaki kesme kuvveti", "Shear at the beam's end"),
    where(is_simplified, _by_table, loads.beam_shear.size),
    among=is_support,
)
_simple = forces.simple_shear
_simple_shear = Quantity(
    "V_0",
    Text("Düşey yükten basit kiriş kesme kuvveti", "Shear of the simple span under gravity"),
    where(
        _simple.has_cases,
        by(LOADS, 1.4, 1) * _simple.dead + by(LOADS, 1.6, 1) * _simple.live_high,
        by(LOADS, _simple.gravity_low, _simple.ready_low),
    ),
    among=beam.is_free & ~is_simplified,
)
_loaded_length = where(is_at_nodes, beam.span_length, beam.clear_span)
_load = Quantity(
    "w",
    Text("Kirişin katsayılı yayılı yükü", "Factored load along the beam"),
    where(
        is_simplified | s5_beam_loads.has_point_load,
        loads.of_simplified(s5_beam_loads.spread_load),
        maximum((_simple_shear + at(_simple_shear, beam_end.far)) / _loaded_length, 0),
    ),
    among=is_support,
)
_from_face = where(beam_end.meets_vertical, depth, 0)
# An end that rests on a beam needs no zone, so that of the other end may run past the middle.
_reach = beam.clear_span / where(beam_end.meets_vertical & at(has(beam_end.carrier), beam_end.far), 1, 2)


def _beyond_given_shear(distance: Expr) -> Expr:
    return where(is_given(beam.shear_offset), maximum(distance - s4_shear.shear_offset, 0), distance)


_distance = Quantity(
    "x",
    Text("Kesme hesabının yapıldığı kesitin uca uzaklığı", "From the end to the section for shear"),
    _beyond_given_shear(minimum(by(ZONE, _from_face, maximum(_from_face, beam.end_zone)), _reach))
    + where(is_at_nodes & ~is_simplified, joint.support_length / 2, 0),
    "m",
    among=is_support,
)
design_shear = Quantity(
    "V_d",
    Text("Kirişin tasarım kesme kuvveti", "Design shear of the beam"),
    maximum(_end_shear - _load * _distance, 0),
    among=is_support,
)
# Under a triangular load, least of it lies near the support.
most_shear = Quantity(
    Text("V_d,üst", "V_d,high"),
    Text("Yükün mesnede yakın kısmı en azken kesme kuvveti", "Shear with the least load near the support"),
    _end_shear
    - where(s5_beam_loads.has_point_load, 0, _load * _distance * minimum(2 * _distance / beam.clear_span, 1)),
    among=is_support,
)
_stress = where(forces.has_beam_axial & ~is_simplified, loads.beam_axial.least / (beam.width * beam.depth), 0)
_axial_factor = Quantity(
    "(1 + γN_d/A_c)",
    Text("Eksenel kuvvetin etkisi", "Effect of the axial force"),
    sections.axial_factor(_stress),
    among=is_support,
)
CRACKING = Text("Kesmede çatlama dayanımı", "Cracking shear")
cracking = Quantity(
    "V_cr",
    CRACKING,
    sections.cracking_shear(of_beams, beam.width, depth) * _axial_factor,
    equation="8.1",
    among=is_support,
)
spacing = Quantity(
    "s",
    Text("O bölgedeki etriye aralığı", "Stirrup spacing of the zone"),
    by(ZONE, beam.end_spacing, s4_sections.middle_spacing),
    among=beam.is_free,
)
RESISTANCE = Text("Kesme dayanımı", "Shear resistance")
resistance = Quantity(
    "V_r", RESISTANCE, sections.shear_resistance(of_beams, cracking, stirrup_area, spacing, depth), among=is_support
)
crushing = sections.crushing_shear(of_beams, beam.width, depth)
strength = minimum(resistance, crushing)
is_sheared = is_support & ~is_left_to_diagonals
# A beam that fails in one zone or combination needs no question about another.
is_resisted = in_all(in_all(~is_sheared | (design_shear <= strength), ZONE), LOADS)
stirrups = Quantity(
    "A_sw/s",
    Text("Birim boydaki etriye alanı", "Stirrup area along the beam"),
    stirrup_area / s4_sections.middle_spacing,
    "mm2/m",
    among=beam.is_free,
)

_excess = maximum(_end_shear - pick(resistance, ZONE, "middle"), 0)
_even = _excess / maximum(_load, Constant(1, "kN/m"))
_close_length = where(s5_beam_loads.has_point_load, _even, maximum(_even, root(_even * beam.clear_span / 2)))
_to_face = where(is_at_nodes & ~is_simplified, joint.support_length / 2, 0)
LONGER_ZONE = s4_shear.longer_zone(
    envelope(_close_length, LOADS) + s4_shear.shear_offset - _to_face,
    in_any(is_sheared & (pick(design_shear, ZONE, "end") > pick(resistance, ZONE, "middle")), LOADS),
)
