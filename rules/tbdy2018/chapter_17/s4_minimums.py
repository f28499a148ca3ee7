"""17.4: least sections and reinforcement."""

from auditor.building import beam, beam_end, column, wall
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    maximum,
    minimum,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_17 import base
from tbdy2018.details import (
    bottom_ratio,
    column_steel_ratio,
    column_width,
    leg_distance,
    long_side,
    short_side,
    stirrup_area,
    tie_area,
    top_ratio,
)

_WHEN = [base.SIZED_BY_CHAPTER]

_ratio = Quantity(
    "r",
    Text("Kenar oranı, 1 ile 2 arasında", "Ratio of the sides, held to 1…2"),
    minimum(maximum(long_side / short_side, 1), 2),
)
_RECTANGLE = Applies(
    column.is_rectangle,
    Text(
        "Kolon dikdörtgen değil; denetçiye ayrıca sorulur.",
        "The column is no rectangle; the reviewer is asked separately.",
    ),
)
_OTHER_SHAPES = Applies(
    any_of(~column.is_rectangle, BUILDING), Text("Bütün kolonlar dikdörtgen.", "All columns are rectangles.")
)
_HAS_SIDES = Applies(column.is_rectangle | column.is_circle, _RECTANGLE.otherwise)

_tie_ratio = Quantity(
    "ρ_sh",
    Text("Orta bölgede enine donatı oranı", "Ratio of ties in the middle zone"),
    tie_area / (column.tie_spacing * column_width),
)

_stirrup_ratio = Quantity(
    "ρ_w",
    Text("Orta bölgede enine donatı oranı", "Ratio of stirrups in the middle zone"),
    stirrup_area / (beam.stirrup_spacing * beam.width),
)
_SPANNING = Applies(~beam.is_cantilever, Text("Konsol kiriş.", "The beam is a cantilever."))

RULES = (
    Rule(
        "TBDY-17.4.1.1",
        Text("En küçük kolon kesiti", "Least column section"),
        Text(
            "Kolonun kısa kenarı en az 300 mm, uzun kenarı kısa kenarın en çok 2 katıdır.",
            "A column's short side is at least 300 mm, and its long side at most twice that side.",
        ),
        [
            Check("short-side", Text("Kısa kenar", "Short side"), short_side >= Constant(300, "mm"), when=[_HAS_SIDES]),
            Check(
                "side-ratio",
                Text("Kenar oranı", "Ratio of the sides"),
                long_side / short_side <= 2,
                when=[_RECTANGLE],
            ),
            ask(
                "other-shapes",
                Text("Dikdörtgen olmayan kolonlar", "Columns that are no rectangles"),
                Text(
                    "Madde yalnızca kare ve dikdörtgen kolonları tanımlar. Dairesel ve çokgen kolonlar 300 mm × 300 "
                    "mm kesitten zayıf olmayacak biçimde mi?",
                    "The clause covers only squares and rectangles. Are the circular and polygonal columns no weaker "
                    "than a section of 300 mm × 300 mm?",
                ),
                when=[_OTHER_SHAPES],
            ),
        ],
        when=_WHEN,
    ),
    Rule(
        "TBDY-17.4.1.2",
        Text("En küçük kiriş kesiti", "Least beam section"),
        Text(
            "Kiriş en az 300 mm × 500 mm'dir. Yüksekliği açıklığın 1/11'inden (perdeli binada 1/12'sinden) az, "
            "serbest açıklığın 1/4'ünden fazla olamaz.",
            "A beam is at least 300 mm × 500 mm. Its depth is at least 1/11 of the span (1/12 with walls) and at most "
            "1/4 of the clear span.",
        ),
        [
            Check(
                "width", Text("Kiriş genişliği", "Beam width"), beam.width >= Constant(300, "mm"), among=beam.is_free
            ),
            Check(
                "depth", Text("Kiriş yüksekliği", "Beam depth"), beam.depth >= Constant(500, "mm"), among=beam.is_free
            ),
            Check(
                "depth-for-span",
                Text("Açıklığa göre en küçük yükseklik", "Least depth for the span"),
                beam.depth >= beam.span_length / where(wall.building_has_walls, 12, 11),
                among=beam.is_free,
            ),
            Check(
                "depth-for-clear-span",
                Text("Serbest açıklığa göre en büyük yükseklik", "Greatest depth for the clear span"),
                beam.depth <= beam.clear_span / 4,
                when=[_SPANNING],
                among=beam.is_free,
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "Sınırlar tali kirişlere de uygulanır; son sınır konsollara uygulanmaz. Tümüyle bir perdenin içinde "
                "kalan kiriş denetlenmez.",
                "The limits hold for secondary beams too; the last does not hold for cantilevers. A beam that lies "
                "wholly within a wall is not checked.",
            )
        ],
    ),
    Rule(
        "TBDY-17.4.1.3",
        Text("En küçük perde kalınlığı", "Least wall thickness"),
        Text(
            "Perde ve perde kolu en az 250 mm ve uzunluğunun en az 1/25'i kalınlıktadır. Bodrum çevre perdesi için "
            "200 mm yeterlidir.",
            "A wall or leg is at least 250 mm thick, and at least 1/25 of its length. A basement perimeter wall needs "
            "only 200 mm.",
        ),
        [
            Check("thickness", Text("Perde kalınlığı", "Wall thickness"), wall.thickness >= Constant(250, "mm")),
            Check(
                "thickness-for-length",
                Text("Uzunluğa göre kalınlık", "Thickness for the length"),
                wall.thickness >= wall.length / 25,
            ),
            Check(
                "basement-thickness",
                Text("Bodrum çevre perdesi kalınlığı", "Thickness of a basement wall"),
                wall.basement_thickness >= Constant(200, "mm"),
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "Aynı doğrultuda birbirine değen paneller tek perdedir; kalınlığı en incesininkidir.",
                "Panels that touch in line are one wall, as thick as the thinnest of them.",
            )
        ],
    ),
    Rule(
        "TBDY-17.4.1.4",
        Text("En küçük perde uzunluğu", "Least wall length"),
        Text(
            "Perde ve perde kolunun uzunluğu, bina yüksekliğinin en az 1/8'idir.",
            "A wall or leg is at least 1/8 as long as the building is high.",
        ),
        [Check("length", Text("Perde uzunluğu", "Wall length"), wall.length >= base.height / 8)],
        when=_WHEN,
        readings=[
            Text(
                "Yükseklik 17.1.1'deki bina tabanından ölçülür: üçten az kenarı perdeli bodrum zemin kat sayılır "
                "(17.2.14). Bodrum çevre perdeleri denetlenmez.",
                "The height runs from the base of 17.1.1: a basement walled on fewer than three sides counts as the "
                "ground storey (17.2.14). Basement perimeter walls are not checked.",
            )
        ],
    ),
    Rule(
        "TBDY-17.4.2.1",
        Text("Kolonda en az boyuna donatı", "Least longitudinal bars of a column"),
        Text(
            "Boyuna donatı oranı kare kolonda en az 0,010, kenar oranı 2 olanda en az 0,015'tir; arası doğrusaldır.",
            "The ratio of longitudinal bars is at least 0.010 in a square column and 0.015 with sides of 2 to 1, and "
            "linear between.",
        ),
        [
            Check(
                "steel-ratio",
                Text("Boyuna donatı oranı", "Ratio of longitudinal bars"),
                column_steel_ratio >= 0.010 + 0.005 * (_ratio - 1),
            )
        ],
        when=_WHEN,
        readings=[
            Text(
                "Dairesel kolon kare sayılır. Çokgen kolon 0,015'i sağlıyorsa uygun, 0,010'un altındaysa ihlaldir.",
                "A circle counts as a square. A polygon passes with 0.015 and fails below 0.010.",
            )
        ],
    ),
    Rule(
        "TBDY-17.4.2.2",
        Text("Kolon orta bölgesinde en az enine donatı", "Least ties in a column's middle zone"),
        Text(
            "Enine donatı oranı kare kolonda en az 0,00165, kenar oranı 2 olanda en az 0,0025'tir. Aralık, kısa "
            "kenarın yarısını ve 200 mm'yi; kollar arası uzaklık etriye çapının 25 katını aşmaz.",
            "The ratio of ties is at least 0.00165 in a square column and 0.0025 with sides of 2 to 1. Their spacing "
            "is at most half the short side and 200 mm, and their legs are at most 25 tie diameters apart.",
        ),
        [
            Check(
                "tie-ratio",
                Text("Enine donatı oranı", "Ratio of ties"),
                _tie_ratio >= 0.00165 + 0.00085 * (_ratio - 1),
                when=[_RECTANGLE],
            ),
            Check("tie-spacing", Text("Etriye aralığı", "Tie spacing"), column.tie_spacing <= Constant(200, "mm")),
            Check(
                "tie-spacing-for-side",
                Text("Kısa kenara göre etriye aralığı", "Tie spacing for the short side"),
                column.tie_spacing <= short_side / 2,
                when=[_HAS_SIDES],
            ),
            Check(
                "leg-distance",
                Text("Etriye kolları arasındaki uzaklık", "Distance between tie legs"),
                leg_distance <= 25 * column.tie_diameter,
                when=[_RECTANGLE],
            ),
            ask(
                "other-shapes",
                Text("Dikdörtgen olmayan kolonlarda enine donatı", "Ties of columns that are no rectangles"),
                Text(
                    "Dairesel ve çokgen kolonların orta bölgesinde enine donatı oranı en az 0,00165 (uzun kesitlerde "
                    "0,0025), aralık en küçük boyutun en çok yarısı ve kollar arası en çok 25 etriye çapı mı?",
                    "In the middle zone of circular and polygonal columns, is the ratio of ties at least 0.00165 "
                    "(0.0025 in long sections), their spacing at most half the least size, and are their legs at most "
                    "25 tie diameters apart?",
                ),
                when=[_OTHER_SHAPES],
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "b, kollara dik kenardır. Kollar, o yüzde eşit aralıklı dizilmiş boyuna donatıları tutar; a bu "
                "düzendeki en büyük aralıktır.",
                "b is the side across the legs. The legs hold evenly spaced bars of that face, and a is the largest "
                "gap that this leaves.",
            )
        ],
    ),
    Rule(
        "TBDY-17.4.2.3",
        Text("Kiriş mesnedinde en az boyuna donatı", "Least bars at a beam's support"),
        Text(
            "Kolon veya perdeye birleşen kiriş kesitinde üst donatı oranı en az 0,006, alt donatı oranı en az "
            "0,004'tür.",
            "Where a beam meets a column or wall, the ratio of its top bars is at least 0.006 and that of its bottom "
            "bars 0.004.",
        ),
        [
            Check(
                "top-ratio",
                Text("Üst donatı oranı", "Ratio of top bars"),
                top_ratio >= 0.006,
                among=beam_end.meets_vertical,
            ),
            Check(
                "bottom-ratio",
                Text("Alt donatı oranı", "Ratio of bottom bars"),
                bottom_ratio >= 0.004,
                among=beam_end.meets_vertical,
            ),
            beam_depths.PLAUSIBLE,
        ],
        when=_WHEN,
        readings=[beam_depths.READING],
    ),
    Rule(
        "TBDY-17.4.2.4",
        Text("Kiriş orta bölgesinde en az enine donatı", "Least stirrups in a beam's middle zone"),
        Text(
            "Enine donatı oranı en az 0,0025, etriye aralığı faydalı yüksekliğin en çok yarısıdır.",
            "The ratio of stirrups is at least 0.0025, and their spacing at most half the effective depth.",
        ),
        [
            Check(
                "stirrup-ratio",
                Text("Enine donatı oranı", "Ratio of stirrups"),
                _stirrup_ratio >= 0.0025,
                among=beam.is_free,
            ),
            Check(
                "stirrup-spacing",
                Text("Etriye aralığı", "Stirrup spacing"),
                beam.stirrup_spacing <= beam_depths.middle / 2,
                among=beam.is_free,
            ),
        ],
        when=_WHEN,
        readings=[beam_depths.READING],
    ),
)
