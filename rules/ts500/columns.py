"""7.4: sections, bars and ties of columns."""

from auditor.building import column, column_outline, site
from auditor.engine import (
    Check,
    Constant,
    Quantity,
    Text,
    ask,
    ask_unless_all,
    every,
    minimum,
    where,
)
from tbdy2018 import details
from tbdy2018.chapter_7 import s3_bars, s3_confinement
from tbdy2018.chapter_7.base import HAS_SIDES, WITH_COLUMNS, polygon_question
from tbdy2018.details import column_steel_ratio
from ts500 import loads
from ts500.base import rule, unconfirmed
from ts500.materials import of_verticals

_held_bars = Quantity(
    "a",
    Text("Etriye veya çirozla tutulan çubukların aralığı", "Distance between the bars that ties hold"),
    (details.column_width - 2 * details.column_edge) * details.widest_share,
    among=column.is_rectangle,
    floor=0,
)

_CHECKS = (
    Check(
        "least-size",
        Text("En küçük enkesit boyutu", "Least size of the section"),
        details.short_side >= where(column.is_circle, Constant(300, "mm"), Constant(250, "mm")),
        when=[HAS_SIDES],
    ),
    Check(
        "least-leg",
        Text("I, T veya L kesitte kol kalınlığı", "Thickness of the legs of an I, T or L"),
        column_outline.thinnest_leg >= Constant(200, "mm"),
        among=column_outline.thinnest_leg > 0,
    ),
    polygon_question(
        Text("Çokgen kolonlar", "Polygonal columns"),
        Text(
            "Çokgen kolonlarda her köşede bir çubuk var mı; tutulan çubuklar en çok 300 mm aralıklı ve kollar en az "
            "200 mm (kutu kesitte 120 mm) kalın mı?",
            "Do the polygonal columns have a bar in every corner, held bars at most 300 mm apart, and legs at least "
            "200 mm thick (120 mm in a box)?",
        ),
    ),
    Check(
        "axial",
        Text("Eksenel kuvvetin üst sınırı", "Upper limit of the axial force"),
        loads.greatest_axial <= 0.9 * of_verticals.fcd * column.area,
        "7.7",
    ),
    Check(
        "least-steel",
        Text("En az boyuna donatı oranı", "Least ratio of longitudinal bars"),
        column_steel_ratio >= 0.01,
        "7.8",
    ),
    Check(
        "most-steel",
        Text("En çok boyuna donatı oranı", "Greatest ratio of longitudinal bars"),
        column_steel_ratio <= 0.04,
        "7.9",
    ),
    ask_unless_all(
        s3_bars.lapped_steel / column.area <= 0.06,
        ask(
            "lap-ratio",
            Text("Ek kesitinde toplam donatı oranı", "Ratio of bars at a lap"),
            Text(
                "Bazı kolonlarda bütün çubuklar bir kesitte eklenirse oran %6'yı aşar. Ekler buna göre şaşırtılmış mı?",
                "Some columns would exceed 6 % with all their bars lapped at one section. Are the laps staggered for "
                "that?",
            ),
        ),
    ),
    Check("bar-diameter", Text("En küçük donatı çapı", "Smallest bar"), column.smallest_bar >= Constant(14, "mm")),
    Check(
        "bar-count",
        Text("Boyuna donatı sayısı", "Number of longitudinal bars"),
        column.bar_count >= where(site.declares(column.tie_form, "spiral"), 6, 4),
    ),
    Check("tie-diameter", Text("Etriye çapı", "Tie diameter"), column.tie_diameter >= column.largest_bar / 3),
    Check(
        "tie-spacing",
        Text("Etriye aralığı", "Tie spacing"),
        s3_confinement.middle_spacing <= minimum(12 * column.smallest_bar, Constant(200, "mm")),
    ),
    Check(
        "held-bars",
        Text("Tutulan çubukların aralığı", "Distance between held bars"),
        _held_bars <= Constant(300, "mm"),
        among=column.is_rectangle,
    ),
)

RULES = (
    rule(
        "7.4.1",
        Text("Kolonlar", "Columns"),
        Text(
            "Kenar en az 250 mm, çap 300 mm; N_d en çok 0,9 f_cd A_c'dir. Donatı oranı %1 ile %4 (ekte %6) arasında, "
            "çubuklar en az Ø14'tür. Etriye en az φ/3 çaplı, en çok 12φ ve 200 mm aralıklıdır; tutulan çubukların "
            "arası en çok 300 mm'dir.",
            "A side is at least 250 mm and a diameter 300 mm; N_d is at most 0.9 f_cd A_c. Bars are at least Ø14 and "
            "make 1 % to 4 % (6 % at a lap). Ties are at least φ/3 thick and at most 12φ and 200 mm apart, and hold "
            "bars at most 300 mm apart.",
        ),
        _CHECKS,
        when=[WITH_COLUMNS],
        readings=[
            Text(
                "Gerekenin 1,3 katı donatıda oranın %0,5'e inebilmesi uygulanmaz; TBDY buna izin vermez. Hareketli "
                "yük azaltılmaz. Beton örtüsü 9.5.1'de denetlenir.",
                "The relief to 0.5 % for 1.3 times the required steel is not given, since TBDY does not allow it. The "
                "live load is not reduced. Cover is checked under 9.5.1.",
            ),
            details.LEG_DISTANCE,
        ],
    ),
    rule(
        "7.4.2†",
        Text("Eksenel çekme altındaki elemanlar", "Members in axial tension"),
        Text("Donatı oranı en az 1,5 f_ctd/f_yd'dir.", "The ratio of bars is at least 1.5 f_ctd/f_yd."),
        [
            unconfirmed(
                "least-steel",
                Text("Çekme alan kolonda donatı oranı", "Ratio of bars of a column in tension"),
                column_steel_ratio >= 1.5 * of_verticals.fctd / of_verticals.fyd,
                among=every(column.COLUMN) & (loads.least_axial < 0),
            )
        ],
        when=[loads.ANALYSED, WITH_COLUMNS],
    ),
)
