"""7.3.1 to 7.3.3: sections and longitudinal bars of columns. 7.7 takes the same checks."""

from auditor.building import column, column_outline, site
from auditor.engine import (
    BUILDING,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    ask,
    ask_unless_all,
    at,
    ceiling,
    every,
    given_or_asked,
    highest,
    is_given,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_7 import base, design_forces
from tbdy2018.chapter_7.base import HIGH_FRAMES, verticals
from tbdy2018.chapter_7.s3_confinement import middle_spacing
from tbdy2018.details import column_steel_ratio, short_side

SIZE = (
    Check(
        "least-size",
        Text("En küçük enkesit boyutu", "Least size of the section"),
        short_side >= where(column.is_circle, Constant(350, "mm"), Constant(300, "mm")),
        when=[base.HAS_SIDES],
    ),
    ask_unless_all(
        column_outline.thinnest_leg >= Constant(300, "mm"),
        base.polygon_question(
            Text("Çokgen kolonlar", "Polygonal columns"),
            Text(
                "Madde yalnız dikdörtgen ve dairesel kolonları anar. Bir kolu 300 mm'den ince veya bir yüzü eğik olan "
                "çokgen kolonların kesiti yeterli mi?",
                "The clause names only rectangles and circles. Are the sections adequate of those polygonal columns "
                "that have a leg under 300 mm or an oblique face?",
            ),
        ),
        among=~base.has_sides,
    ),
)


def axial_area(equation: str | None = None) -> Check:
    return Check(
        "axial-area",
        Text("Eksenel basınç için kolon alanı", "Column area for axial load"),
        column.area >= design_forces.axial_for_area / (0.40 * verticals.fck),
        equation,
    )


BARS = (
    Check(
        "least-steel", Text("En az boyuna donatı oranı", "Least ratio of longitudinal bars"), column_steel_ratio >= 0.01
    ),
    Check(
        "most-steel",
        Text("En çok boyuna donatı oranı", "Greatest ratio of longitudinal bars"),
        column_steel_ratio <= 0.04,
    ),
    Check("bar-diameter", Text("En küçük donatı çapı", "Smallest bar"), column.smallest_bar >= Constant(14, "mm")),
    Check(
        "bar-count",
        Text("Dairesel kolonda donatı sayısı", "Bars of a circular column"),
        column.bar_count >= 6,
        among=column.is_circle,
    ),
)

lapped_steel = column.steel_area + maximum(at(column.steel_area, column.below, 0), column.steel_area)
LAP_RATIO = ask_unless_all(
    lapped_steel / column.area <= 0.06,
    ask(
        "lap-ratio",
        Text("Ek kesitinde toplam donatı oranı", "Ratio of bars at a lap"),
        Text(
            "Bazı kolonlarda çubukların hepsi aynı kesitte eklenirse oran %6'yı aşıyor. Ekler, %6 aşılmayacak biçimde "
            "şaşırtılmış veya manşonlu mu?",
            "In some columns, lapping all bars at one section would exceed 6 %. Are their splices staggered or "
            "coupled so as to stay within it?",
        ),
        when=[base.WITH_COLUMNS],
    ),
)

_anchorage = Quantity(
    "ℓ_b/φ",
    Text("Kolonların gerektirdiği kenetlenme boyu / donatı çapı", "Anchorage that the columns need, over bar diameter"),
    highest(base.anchorage_in_diameters(verticals), BUILDING, every(column.COLUMN)),
)
_lap_spacing = minimum(where(base.has_sides, short_side, column_outline.thinnest_leg) / 3, Constant(150, "mm"))
_LAP_LENGTH = Text("Bindirme boyu", "Lap length")
LAPS = (
    ask(
        "lap-position",
        Text("Ekin yeri", "Place of the laps"),
        Text(
            "Kolon açılımlarında bindirmeli ekler serbest yüksekliğin orta üçte birinde mi?",
            "On the column elevations, do the laps lie in the middle third of the clear height?",
        ),
        when=[base.WITH_COLUMNS],
    ),
    *given_or_asked(
        is_given(site.lap),
        [Check("lap-length", _LAP_LENGTH, site.lap >= _anchorage, when=[base.WITH_COLUMNS])],
        ask(
            "lap-length-on-drawings",
            _LAP_LENGTH,
            Text(
                "Kolon donatısının bindirme boyu en az {length} φ mi?",
                "Are the laps of the column bars at least {length} φ long?",
            ),
            when=[base.WITH_COLUMNS],
            length=ceiling(_anchorage),
        ),
    ),
    ask_unless_all(
        middle_spacing <= _lap_spacing,
        ask(
            "lap-ties",
            Text("Ek boyunca etriye aralığı", "Tie spacing along a lap"),
            Text(
                "Bazı kolonların orta bölge etriyesi ek bölgesi için seyrek. Ek boyunca aralık, en küçük boyutun "
                "1/3'üne ve 150 mm'ye indirilmiş mi?",
                "The middle ties of some columns are too far apart for a lap. Along the laps, are they closed up to "
                "1/3 of the least size and 150 mm?",
            ),
            when=[base.WITH_COLUMNS],
        ),
    ),
)
CHANGE_OF_SECTION = ask(
    "change-of-section",
    Text("Kesit değişiminde ve en üst katta kenetlenme", "Anchorage at a change of section and at the roof"),
    Text(
        "Kesit değişiminde donatının eğimi en çok 1/6 mı? Daha büyük değişimde ve en üst katta kolon donatısı kiriş "
        "içinde en az {length} φ kenetlenip en az 12φ kancayla bitiyor mu?",
        "At a change of section, do the bars slope by at most 1/6? At a larger one and at the roof, are they anchored "
        "in the beam over at least {length} φ, with a hook of at least 12φ?",
    ),
    when=[base.WITH_COLUMNS],
    length=ceiling(maximum(1.5 * _anchorage, 40)),
)
COUPLERS = ask(
    "couplers",
    Text("Manşonlu veya kaynaklı eklerin şaşırtılması", "Stagger of couplers and welds"),
    Text(
        "Kolonlarda manşonlu veya kaynaklı ek varsa, yan yana çubukların ekleri en az 600 mm aralıklı mı?",
        "If column bars have couplers or welds, are those of neighbouring bars at least 600 mm apart?",
    ),
    when=[base.WITH_COLUMNS],
)

RULES = (
    Rule(
        "TBDY-7.3.1.1",
        Text("En küçük kolon kesiti", "Least column section"),
        Text(
            "Dikdörtgen kolonun kısa kenarı en az 300 mm, dairesel kolonun çapı en az 350 mm'dir.",
            "A rectangular column's short side is at least 300 mm, a circular one's diameter 350 mm.",
        ),
        SIZE,
        when=HIGH_FRAMES,
    ),
    Rule(
        "TBDY-7.3.1.2",
        Text("Kolonda eksenel basınç sınırı", "Limit on a column's axial load"),
        Text(
            "G + Q + E altındaki en büyük basınç, 0,40 A_c f_ck değerini aşmaz.",
            "The greatest compression under G + Q + E is at most 0.40 A_c f_ck.",
        ),
        [axial_area()],
        when=HIGH_FRAMES,
        readings=[design_forces.REDUCTION],
    ),
    Rule(
        "TBDY-7.3.2.1",
        Text("Kolonda boyuna donatı", "Longitudinal bars of a column"),
        Text(
            "Donatı oranı %1 ile %4 arasında, çap en az 14 mm'dir. Dairesel kolonda en az 6 çubuk bulunur.",
            "The ratio of bars is 1 % to 4 %, and none is under 14 mm. A circular column has at least 6.",
        ),
        BARS,
        when=HIGH_FRAMES,
    ),
    Rule(
        "TBDY-7.3.2.2",
        Text("Ek kesitinde donatı oranı", "Bars at a lap"),
        Text(
            "Bindirmeli ek yapılan kesitte toplam donatı oranı %6'yı aşmaz.",
            "Where bars are lapped, their whole ratio is at most 6 %.",
        ),
        [LAP_RATIO],
        when=HIGH_FRAMES,
        readings=[
            Text(
                "Kolonun donatısı, kendisininki ile alttaki kolonunkinin büyüğü kadar donatıyla eklenir.",
                "A column's bars are lapped with as much steel as the larger of its own and that of the column below.",
            )
        ],
    ),
    Rule(
        "TBDY-7.3.3.1",
        Text("Kolon donatısının bindirmeli eki", "Laps of column bars"),
        Text(
            "Ek, serbest yüksekliğin orta üçte birinde ve en az ℓ_b boyundadır. Ek boyunca etriye aralığı en küçük "
            "boyutun 1/3'ünü ve 150 mm'yi aşmaz.",
            "A lap lies in the middle third of the clear height and is at least ℓ_b long. Along it the ties are at "
            "most 1/3 of the least size and 150 mm apart.",
        ),
        LAPS,
        when=HIGH_FRAMES,
        readings=[base.TS500_ANCHORAGE],
    ),
    Rule(
        "TBDY-7.3.3.2",
        Text("Kolon kesitinin değişmesi", "Change of a column's section"),
        Text(
            "Birleşimde donatının eğimi 1/6'yı aşmaz. Aksi halde ve en üst katta donatı, kiriş içinde 1,5ℓ_b ve 40φ "
            "kenetlenir.",
            "In a joint the bars slope by at most 1/6. Otherwise, and at the roof, they are anchored in the beam over "
            "1.5ℓ_b and 40φ.",
        ),
        [CHANGE_OF_SECTION],
        when=HIGH_FRAMES,
    ),
    Rule(
        "TBDY-7.3.3.3",
        Text("Kolonda manşonlu ve kaynaklı ekler", "Couplers and welds in a column"),
        Text(
            "Yan yana çubukların ekleri arasında en az 600 mm bulunur.",
            "The splices of neighbouring bars are at least 600 mm apart.",
        ),
        [COUPLERS],
        when=HIGH_FRAMES,
    ),
)
