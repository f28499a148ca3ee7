"""When the chapter applies, where the building's base is, and the floor loads that its sections share."""

from auditor.building import site, storey, vertical, wall
from auditor.engine import (
    BUILDING,
    Applies,
    Factor,
    Quantity,
    Text,
    accumulated,
    any_of,
    at,
    by,
    count,
    every,
    fact,
    has_unlisted,
    highest,
    total,
    unknown,
    where,
)
from tbdy2018.chapter_3 import class_of_height, is_in_rigid_basement

SIMPLIFIED = Applies(
    site.method.one_of("simplified"),
    Text(
        "Proje, Bölüm 17'nin basitleştirilmiş yöntemiyle tasarlanmamış.",
        "The project is not designed by the simplified method of Chapter 17.",
    ),
)
SIZED_BY_CHAPTER = Applies(
    site.method.one_of("simplified", "preliminary"),
    Text(
        "Proje genel yöntemle tasarlanmış; Bölüm 17 uygulanmaz.",
        "The project is designed by the general method, so Chapter 17 does not apply.",
    ),
)
FRAMES_ONLY = Applies(~wall.building_has_walls, Text("Taşıyıcı sistemde perde var.", "The structure has walls."))
WITH_WALLS = Applies(wall.building_has_walls, Text("Taşıyıcı sistemde perde yok.", "The structure has no walls."))
walls_are_listed = any_of(every(wall.WALL), storey.STOREY) | ~has_unlisted(vertical.VERTICAL, storey.STOREY)
"""Undecided for a storey without any column or wall, which must not pass for one without walls."""

basements = Quantity(
    Text("n_bodrum", "n_basements"),
    Text("Bodrum kat sayısı", "Number of basements"),
    count(storey.is_basement, BUILDING),
)
WITH_BASEMENT = Applies(basements >= 1, Text("Binada bodrum kat yok.", "The building has no basement."))

is_above_base = fact(Text("bina tabanının üstünde", "above the base"), ~is_in_rigid_basement)
is_first_storey = fact(
    Text("taban üstündeki ilk kat", "first storey above the base"),
    is_above_base & ~at(is_above_base, storey.below, False),
)

_is_small = storey.gross_area <= 0.25 * highest(storey.gross_area, BUILDING)
is_roof_addition = fact(
    Text("çatı eklentisi", "roof addition"),
    storey.is_over_declared_top & (count(storey.is_over_declared_top, BUILDING) <= 1) & _is_small,
)
is_main_storey = ~is_roof_addition
ROOF_ADDITION = Text(
    "Beyan edilen son katın üstündeki tek kat, alanı en büyük katın %25'ini aşmıyorsa çatı eklentisi sayılır "
    "(3.3.1.3): yüksekliğe ve plan sınırlarına girmez, yükü ise hesaba katılır.",
    "A single storey over the declared top one is a roof addition (3.3.1.3) if it has at most 25 % of the largest "
    "floor's area: it is left out of the height and the limits on the plan, but its load counts.",
)

height = Quantity(
    "H_N,17",
    Text("Bina yüksekliği, 17.1.1'deki tabana göre", "Height from the base of 17.1.1"),
    total(storey.height, BUILDING, is_above_base & is_main_storey),
)
height_class = Quantity(
    "BYS_17", Text("17.1.1'deki tabana göre BYS", "BYS from the base of 17.1.1"), class_of_height(height)
)
elevation = Quantity(
    "H_i",
    Text("Kat döşemesinin bina tabanından yüksekliği", "Height of the floor above the base"),
    accumulated(where(is_above_base, storey.height, 0), storey.above),
    among=is_above_base,
)

snow_share = Quantity(
    "0.2S", Text("Çatıya eklenen kar yükü", "Snow added to the roof"), where(storey.is_roof, 0.2 * site.snow, 0)
)
q = Quantity("q", Text("Hareketli yük (çatıda 0,2S dahil)", "Live load, with 0.2S on the roof"), storey.q + snow_share)
ROOF = Text(
    "En üst kat ile yarıdan fazlasının üstü açık olan katlar çatı sayılır; hareketli yüklerine 0,2S eklenir.",
    "The top floor, and any floor that is more than half uncovered, is a roof: 0.2S is added to its live load.",
)

COMBINATION = Factor(
    "combination",
    ("G+Q+0.2S+E", "0.9G+E", "1.4G+1.6Q"),
    (Text("G + Q + 0,2S ± E", "G + Q + 0.2S ± E"), Text("0,9G ± E", "0.9G ± E"), Text("1,4G + 1,6Q", "1.4G + 1.6Q")),
)
dead_factor = Quantity("γ_G", Text("Sabit yük katsayısı", "Factor on dead load"), by(COMBINATION, 1, 0.9, 1.4))
live_factor = Quantity("γ_Q", Text("Hareketli yük katsayısı", "Factor on live load"), by(COMBINATION, 1, 0, 1.6))
earthquake_factor = Quantity(
    "γ_E", Text("Deprem etkisi katsayısı", "Factor on the earthquake"), by(COMBINATION, 1, 1, 0)
)
is_seismic = earthquake_factor > 0

_listed_height = accumulated(where(is_above_base, storey.height, 0), wall.below) + at(
    accumulated(where(is_above_base, storey.height, 0), wall.above), wall.below, 0
)
_BARE_STOREY = Text(
    "Bir katın kolon ve perdeleri verilmemiş; perde o katta da sürüyor olabilir",
    "A storey's columns and walls are not given, and the wall may go on through it",
)
wall_height = Quantity(
    "H_w",
    Text("Perdenin bina tabanından ölçülen toplam yüksekliği", "Height of the whole wall above the base"),
    where(
        any_of(is_above_base & ~walls_are_listed, BUILDING),
        _listed_height + unknown(_listed_height, _BARE_STOREY),
        _listed_height,
    ),
)
