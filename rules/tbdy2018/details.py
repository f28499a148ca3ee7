"""Sizes, ratios and resistances that Chapters 7 and 17 both use."""

from auditor.building import beam, beam_end, column, vertical, wall, wall_bars
from auditor.engine import (
    DIRECTION,
    Given,
    Quantity,
    Text,
    across,
    ceiling,
    envelope,
    is_given,
    least_of,
    maximum,
    minimum,
    total,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.strengths import bar_area, of_verticals

short_side = Quantity(
    Text("b_kısa", "b_short"), Text("Kolonun kısa kenarı", "Short side of the column"), least_of(column.side, DIRECTION)
)
long_side = Quantity(
    Text("b_uzun", "b_long"), Text("Kolonun uzun kenarı", "Long side of the column"), envelope(column.side, DIRECTION)
)
column_steel_ratio = Quantity(
    "ρ_t", Text("Kolonun boyuna donatı oranı", "Ratio of longitudinal bars"), column.steel_area / column.area
)
column_edge = Quantity(
    "d′",
    Text("Yüzden en dış donatının merkezine uzaklık", "From the face to the centre of the outer bars"),
    vertical.materials.cover + column.tie_diameter + column.largest_bar / 2,
)
column_width = Quantity(
    "b", Text("Kolonun etriye kollarına dik kenarı", "Side across the tie legs"), across(column.side)
)
tie_area = Quantity(
    "A_sh",
    Text("O doğrultudaki etriye kolu ve çirozların alanı", "Area of the tie legs along the direction"),
    column.legs * bar_area(column.tie_diameter),
    "mm2",
    among=~column.is_circle,
)
_gaps = Quantity(
    "n−1",
    Text("Kollara dik yüzdeki donatı aralığı sayısı", "Gaps between the bars of the face across the legs"),
    across(column.face_bars) - 1,
    among=column.is_rectangle,
    floor=1,
)
_share = ceiling(_gaps / (column.legs - 1)) / _gaps
_has_face_bars = is_given(Given(column.COLUMN, "columns.bars_x")) & is_given(Given(column.COLUMN, "columns.bars_y"))
# Whatever the bars, the largest gap lies between that of evenly spaced legs and the whole width.
widest_share = where(_has_face_bars, _share, minimum(maximum(_share, 1 / (column.legs - 1)), 1))
leg_distance = Quantity(
    "a",
    Text("Etriye kolları ve çirozlar arasındaki en büyük uzaklık", "Largest distance between tie legs"),
    (column_width - 2 * vertical.materials.cover - column.tie_diameter) * widest_share,
    among=column.is_rectangle,
    floor=0,
)
LEG_DISTANCE = Text(
    "Kollar, o yüzde eşit aralıklı dizilmiş boyuna donatıları tutar; a bu düzendeki en büyük aralıktır.",
    "The legs hold evenly spaced bars of their face, and a is the largest gap that this leaves.",
)

top_ratio = Quantity(
    Text("ρ_üst", "ρ_top"),
    Text("Mesnette üst donatı oranı", "Ratio of top bars at the support"),
    beam_end.top_steel / (beam.width * beam_depths.end_top),
)
bottom_ratio = Quantity(
    Text("ρ_alt", "ρ_bot"),
    Text("Mesnette alt donatı oranı", "Ratio of bottom bars at the support"),
    beam_end.bottom_steel / (beam.width * beam_depths.end_bottom),
)
stirrup_area = Quantity(
    "A_sw",
    Text("Etriye kollarının alanı", "Area of the stirrup legs"),
    beam.legs * bar_area(beam.stirrup_diameter),
    "mm2",
)

horizontal_web_ratio = Quantity(
    "ρ_sh",
    Text("Yatay gövde donatısı oranı", "Ratio of horizontal web bars"),
    2 * bar_area(wall.horizontal_bar) / (wall.horizontal_spacing * wall.thickness),
)
_leg_area = Quantity(
    "A_ch", Text("Perdenin veya kolun brüt alanı", "Gross area of the wall or leg"), wall.length * wall.thickness, "m2"
)
web_area = Quantity(
    "ΣA_ch",
    Text("Yüke paralel kolların alanı", "Area of the legs along the load"),
    total(_leg_area, wall.WALL, wall.is_facing),
    among=wall.faces,
)
wall_resistance = Quantity(
    "V_r",
    Text("Perdenin kesme dayanımı", "Shear resistance of the wall"),
    total(_leg_area * (0.65 * of_verticals.fctd + horizontal_web_ratio * of_verticals.fyd), wall.WALL, wall.is_facing),
    equation="7.17",
    among=wall.faces,
)
# A wall declared to have no boundary zones has no bars to list for them.
boundary_steel = where(is_given(wall.boundary_steel) | (wall.boundary_length > 0), wall.boundary_steel, 0)
leg_steel = where(wall_bars.is_spread, wall_bars.share_of_total, 2 * boundary_steel + wall_bars.web_steel)
