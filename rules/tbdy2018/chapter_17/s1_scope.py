"""17.1: scope."""

from auditor.building import site, storey, wall
from auditor.engine import Applies, Caveat, Check, Constant, Gap, Rule, Text, between, maximum
from tbdy2018.chapter_17 import base

_ONE_BASEMENT = Check("basements", Text("En fazla bir bodrum kat", "At most one basement"), base.basements <= 1)
_USE = (
    Check("use-class", Text("Bina kullanım sınıfı", "Use class"), site.use_class.equals(3)),
    Check(
        "occupancy",
        Text("Konut veya işyeri", "Dwellings or workplaces"),
        site.occupancy.one_of("residential", "workplace"),
    ),
)
_WALLED_SIDES = Check(
    "walled-sides",
    Text("Bodrumu çeviren perdeler", "Walls round the basement"),
    (wall.walled_sides >= site.basement_wall_sides) & (site.basement_wall_sides >= 2),
    when=[
        base.WITH_BASEMENT,
        Applies(
            maximum(site.basement_wall_sides, wall.walled_sides) >= 2,
            Text("Bodrum rijit perdelerle çevrili değil.", "The basement is not closed by rigid walls."),
        ),
    ],
    among=storey.is_basement,
    question=Text(
        "Bodrum, beyan edildiği gibi {declared} kenardan rijit perdelerle çevrili mi? Verilen perdeler {found} kenarı "
        "kapatıyor.",
        "Do rigid walls close {declared} sides of the basement, as declared? The listed walls close {found}.",
    ),
    values={"declared": site.basement_wall_sides, "found": wall.walled_sides},
)
_WALLS_LACKING = Gap(
    Text(
        "Verilen bodrum perdeleri, beyan edilenden az kenarı kapatıyor; eksik perdeleri ekleyin veya "
        "building.basement_wall_sides değerini düzeltin",
        "The listed basement walls close fewer sides than declared; add the walls that are left out, or correct "
        "building.basement_wall_sides",
    ),
    "walls",
)
# The declared sides move the base and so every force: a building must not pass on sides that its walls do not show.
_WALLS_LISTED = Check(
    "declared-sides",
    Text("Beyan edilen bodrum perdeleri verilmiş", "The declared basement walls are listed"),
    between(wall.walled_sides, 4, _WALLS_LACKING) >= site.basement_wall_sides,
    among=storey.is_basement & (site.basement_wall_sides >= 2),
)
_BASE = Text(
    "Bina tabanı, üç veya dört kenarı perdeli bodrumun üstündeki döşeme, değilse temel üstüdür; projenin beyan ettiği "
    "taban kullanılmaz.",
    "The base is the slab over a basement walled on three or four sides, or else the top of the foundation; the "
    "declared base is not used.",
)

PRELIMINARY = Caveat(
    site.method.one_of("preliminary"),
    Text(
        "Bu bir ön tasarım denetimidir (17.1.4): yalnız boyutlar ve en az donatılar denetlenir, kesin tasarım "
        "yerine geçmez.",
        "This is an audit of a preliminary design (17.1.4): only sizes and least reinforcement are checked. It is "
        "no final design.",
    ),
)

RULES = (
    Rule(
        "TBDY-17.1.1",
        Text("Kapsam: yapım biçimi, bodrum ve yükseklik", "Scope: construction, basement and height"),
        Text(
            "Yöntem, en fazla bir bodrumlu yerinde dökme binalar içindir. DTS 1 ve 2'de BYS ≥ 6, DTS 3 ve 4'te BYS ≥ 7 "
            "olmalıdır; ikisi de H_N ≤ 17,5 m demektir.",
            "The method is for cast-in-place buildings with at most one basement. BYS must be at least 6 in DTS 1 and "
            "2, and at least 7 in DTS 3 and 4; both mean H_N ≤ 17.5 m.",
        ),
        [
            Check(
                "cast-in-place",
                Text("Yerinde dökme betonarme", "Cast in place"),
                site.construction.one_of("cast_in_place"),
            ),
            _ONE_BASEMENT,
            Check("height", Text("Bina yüksekliği", "Building height"), base.height <= Constant(17.5, "m")),
            _WALLED_SIDES,
            _WALLS_LISTED,
        ],
        when=[base.SIMPLIFIED],
        defines=[base.height, base.height_class],
        readings=[_BASE, base.ROOF_ADDITION],
    ),
    Rule(
        "TBDY-17.1.2",
        Text("Kuralların kullanım sınırı", "Where the rules may be used"),
        Text(
            "Bölüm 17'nin kuralları başka bir bölüme göre yapılan tasarımda kullanılamaz.",
            "The rules of Chapter 17 serve no design made under another chapter.",
        ),
    ),
    Rule(
        "TBDY-17.1.3",
        Text("Kapsam: kullanım amacı", "Scope: use"),
        Text(
            "Bina, BKS = 3 olan bir konut veya işyeri olmalıdır.",
            "The building must hold dwellings or workplaces of use class BKS 3.",
        ),
        _USE,
        when=[base.SIMPLIFIED],
    ),
    Rule(
        "TBDY-17.1.4",
        Text("Ön tasarımda kullanım", "Use for preliminary design"),
        Text(
            "17.3 ve 17.4, H_N ≤ 28 m olan (DTS 1 ve 2'de BYS ≥ 5, DTS 3 ve 4'te BYS ≥ 6), en fazla bir bodrumlu BKS "
            "= 3 konut ve işyerlerinin ön tasarımında kullanılabilir. Bu, kesin tasarım yerine geçmez.",
            "17.3 and 17.4 may serve for the preliminary sizing of BKS 3 dwellings and workplaces with at most one "
            "basement and H_N ≤ 28 m (BYS ≥ 5 in DTS 1 and 2, BYS ≥ 6 in DTS 3 and 4). This is no final design.",
        ),
        [
            Check("height", Text("Bina yüksekliği", "Building height"), base.height <= Constant(28, "m")),
            _ONE_BASEMENT,
            *_USE,
            _WALLED_SIDES,
            _WALLS_LISTED,
        ],
        when=[
            Applies(
                site.method.one_of("preliminary"),
                Text("Proje bir ön tasarım değil.", "The project is no preliminary design."),
            )
        ],
        defines=[base.height, base.height_class],
        readings=[_BASE, base.ROOF_ADDITION],
    ),
)
