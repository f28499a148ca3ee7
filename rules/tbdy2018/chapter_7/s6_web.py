"""7.6.3 and 7.6.4: web bars of walls."""

from auditor.building import wall, wall_bars, wall_details
from auditor.engine import (
    BUILDING,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    ask,
    ceiling,
    every,
    given_or_asked,
    highest,
    is_given,
    maximum,
    total,
    where,
)
from tbdy2018.chapter_7 import base
from tbdy2018.chapter_7.base import WALLS
from tbdy2018.chapter_7.s6_boundary_zones import least_length
from tbdy2018.chapter_7.s6_thickness import has_ample_walls
from tbdy2018.details import horizontal_web_ratio, leg_steel
from tbdy2018.wall_heights import is_critical, is_slender

least_web_ratio = where(has_ample_walls, 0.002, 0.0025)
_most_spacing = where(has_ample_walls, Constant(300, "mm"), Constant(250, "mm"))
_has_web = ~wall_bars.has_zone_length | (2 * wall_bars.zone_length < wall_details.length)
_whole_ratio = Quantity(
    "ρ_t",
    Text("Bütün düşey donatının kesit alanına oranı", "All vertical bars over the area of the section"),
    where(
        wall_bars.is_spread,
        wall_bars.with_end_columns(wall_bars.total_steel) / wall.area,
        leg_steel / (wall.length * wall.thickness),
    ),
    among=~is_slender,
)
zone_count = Quantity(
    Text("n_uç", "n_zones"),
    Text("Kolun uç bölgesi sayısı; ortak köşe yarım sayılır", "Boundary zones of the leg; a shared corner is half"),
    where(is_slender, 2 - wall.corner_ends / 2, 0),
    among=wall_bars.has_only_total,
)
longest_web = Quantity(
    Text("ℓ_gövde", "ℓ_web"),
    Text("En kısa uç bölgeleri arasında kalan gövde", "Web between the shortest zones allowed"),
    wall_details.length - where(is_slender, 2 * least_length, wall.corner_ends * wall.thickness / 2),
    among=wall_bars.has_only_total,
)
_least_count = Quantity(
    "Σn_min",
    Text("Perdede gereken en az düşey donatı sayısı", "Fewest vertical bars that the wall needs"),
    ceiling(total(4 * zone_count + 2 * maximum(longest_web / _most_spacing - 1, 0), wall.WALL)),
    among=wall_bars.has_only_total,
)

_thinness = Quantity(
    "k_φ",
    Text("İnce çiroz için artırma katsayısı", "Increase for thin crossties"),
    where(
        is_given(wall_details.crosstie_diameter), maximum(wall.horizontal_bar / wall_details.crosstie_diameter, 1), 1
    ),
    among=_has_web,
)
_CROSSTIE = Text("Gövde çirozlarının çapı", "Diameter of the web's crossties")

RULES = (
    Rule(
        "TBDY-7.6.3.1",
        Text("Perde gövde donatısı", "Web bars of a wall"),
        Text(
            "İki yüzdeki düşey ve yatay gövde donatısının her biri en az 0,0025 oranında ve en çok 250 mm aralıklıdır.",
            "The vertical and the horizontal web bars of both faces each have a ratio of at least 0.0025, and are at "
            "most 250 mm apart.",
        ),
        [
            Check(
                "vertical-ratio",
                Text("Düşey donatı oranı", "Ratio of vertical bars"),
                wall_bars.vertical_ratio >= least_web_ratio,
                among=_has_web,
            ),
            Check(
                "whole-section",
                Text("Bodur perdenin bütün kesitinde düşey donatı", "Vertical bars of a squat wall's whole section"),
                _whole_ratio >= least_web_ratio,
                among=~is_slender
                & (wall_bars.has_only_total | (wall_bars.has_zone_length & (wall_bars.zone_length > 0))),
            ),
            Check(
                "horizontal-ratio",
                Text("Yatay donatı oranı", "Ratio of horizontal bars"),
                horizontal_web_ratio >= least_web_ratio,
            ),
            Check(
                "vertical-spacing",
                Text("Düşey donatı aralığı", "Spacing of vertical bars"),
                wall_bars.vertical_spacing <= _most_spacing,
                among=_has_web,
            ),
            Check(
                "total-count",
                Text("Perdenin toplam düşey donatı sayısı", "Number of all the wall's vertical bars"),
                wall_bars.with_end_columns(wall_bars.total_count) >= _least_count,
                among=wall_bars.has_only_total,
            ),
            Check(
                "horizontal-spacing",
                Text("Yatay donatı aralığı", "Spacing of horizontal bars"),
                wall.horizontal_spacing <= _most_spacing,
            ),
        ],
        when=WALLS,
        readings=[
            Text("7.6.3.2 sağlanıyorsa onun sınırları kullanılır.", "Where 7.6.3.2 is met, its limits are used."),
            wall_bars.ASSUMED_ZONES,
            Text(
                "Yalnız toplam verilmişse çubuk sayısı, her uç bölgesinde dört çubuğa ve gövdede en büyük aralığa "
                "yetmelidir. Çubukların dağılımı çizimden doğrulanır.",
                "Where only a total is given, it must have four bars for each zone and enough for the widest spacing "
                "in the web. The drawings must show how they are shared out.",
            ),
        ],
    ),
    Rule(
        "TBDY-7.6.3.2",
        Text("Azaltılmış gövde donatısı", "Reduced web bars"),
        Text(
            "Denk. 7.14 sağlanıyorsa oran 0,002'ye inebilir, aralık 300 mm'ye çıkabilir.",
            "Where Eq. 7.14 holds, the ratio may fall to 0.002 and the spacing rise to 300 mm.",
        ),
        readings=[
            Text(
                "7.6.1.3'teki gibi yalnız perdeli binalar içindir; 7.6.3.1'de denetlenir.",
                "Like 7.6.1.3 it is for buildings of walls alone; the check is under 7.6.3.1.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.3.3",
        Text("Gövde çirozları", "Crossties of the web"),
        Text(
            "Gövdenin her metrekaresinde kritik yükseklikte en az 10, üstünde en az 4 çiroz bulunur. Yatay donatıdan "
            "ince çirozların sayısı çap oranında artırılır.",
            "Each square metre of web has at least 10 crossties within the critical height and 4 above it. Ones "
            "thinner than the horizontal bars are more by the ratio of the diameters.",
        ),
        [
            Check(
                "count",
                Text("Çiroz sayısı", "Number of crossties"),
                wall_details.crossties >= where(is_critical, Constant(10, "1/m2"), Constant(4, "1/m2")) * _thinness,
                among=_has_web,
            ),
            *given_or_asked(
                is_given(wall_details.crosstie_diameter),
                [],
                ask(
                    "diameter-on-drawings",
                    _CROSSTIE,
                    Text(
                        "Gövde çirozları en az yatay donatı çapında mı (inceyse sayıları çap oranında artırılmış mı)?",
                        "Are the web's crossties at least as thick as the horizontal bars, or else more by the ratio "
                        "of the diameters?",
                    ),
                ),
                among=_has_web,
            ),
        ],
        when=WALLS,
    ),
    Rule(
        "TBDY-7.6.4",
        Text("Gövde donatısının düzenlenmesi", "Placing the web bars"),
        Text(
            "Yatay gövde donatısı uç bölgesinde kenetlenir; ekleri şaşırtmalı ve en az 1,5ℓ_b boyundadır.",
            "Horizontal web bars are anchored in the boundary zones, and their laps are staggered and at least 1.5ℓ_b "
            "long.",
        ),
        [
            ask(
                "anchorage",
                Text("Yatay donatının kenetlenmesi", "Anchorage of the horizontal bars"),
                Text(
                    "Uç bölgeleri kapalı etriye ve çirozlarla sarılı mı; yatay gövde donatısı uç bölgesinde "
                    "kenetlenip perde kenarına en çok 150 mm kala bitiyor mu?",
                    "Are the boundary zones confined by closed ties and crossties, and are the horizontal bars "
                    "anchored in them, ending within 150 mm of the wall's edge?",
                ),
            ),
            ask(
                "laps",
                Text("Yatay donatının ekleri", "Laps of the horizontal bars"),
                Text(
                    "Yatay gövde donatısının ekleri şaşırtmalı, en az {length} φ boyunda ve 90° kancalı mı? Kancasız "
                    "ek, en çok 200 mm aralıklı en az altı düşey çubuğun iç tarafında kalmalıdır.",
                    "Are the laps of the horizontal bars staggered, at least {length} φ long and hooked at 90°? An "
                    "unhooked lap must lie inside at least six vertical bars that are at most 200 mm apart.",
                ),
                length=ceiling(1.5 * highest(base.anchorage_in_diameters(base.verticals), BUILDING, every(wall.WALL))),
            ),
        ],
        when=WALLS,
        readings=[base.TS500_ANCHORAGE],
    ),
)
