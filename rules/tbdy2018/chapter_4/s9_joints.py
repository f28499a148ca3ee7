"""4.9.3: seismic joints between blocks and between neighbouring buildings."""

from auditor.building import site, storey
from auditor.building import storey_results as results
from auditor.building.storey_results import ECCENTRICITY
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    accumulated,
    any_of,
    ask,
    ceiling,
    envelope,
    highest,
    is_given,
    maximum,
    root,
    where,
)
from tbdy2018.chapter_3 import importance, is_in_rigid_basement
from tbdy2018.chapter_3.s6_irregularities import mean_drift
from tbdy2018.chapter_4.factors import behaviour_factor
from tbdy2018.general import GENERAL

_NOT_DETACHED = Applies(
    ~site.declares(results.neighbour, "none"),
    Text("Bitişik bina veya blok olmadığı beyan edilmiş.", "No building or block is declared to adjoin."),
)
_ADJOINS = Applies(
    is_given(results.neighbour) | any_of(is_given(results.gap), BUILDING),
    Text("Bitişik blok beyan edilmemiş; 4.9.3.1'de soruldu.", "No adjoining block is declared; 4.9.3.1 asks."),
)

displacement = Quantity(
    "u",
    Text("Katın ortalama azaltılmış yerdeğiştirmesi", "Mean reduced displacement of the floor"),
    envelope(
        where(results.has_displacement, results.displacement, accumulated(mean_drift, storey.above)), ECCENTRICITY
    ),
    "mm",
)
_neighbours = where(is_given(results.neighbour_displacement), results.neighbour_displacement, displacement)


def _gap_with(factor: Expr | float) -> Expr:
    return envelope(factor * behaviour_factor / importance * root(displacement**2 + _neighbours**2), DIRECTION)


gap_for_sway = Quantity(
    "α√(u₁² + u₂²)",
    Text("Yerdeğiştirmelerin gerektirdiği derz", "Gap that the displacements need"),
    _gap_with(where(results.neighbour.one_of("level"), 0.25, 0.5)),
    "mm",
)
_elevation = Quantity(
    "H_i",
    Text("Kat döşemesinin bina tabanından yüksekliği", "Height of the floor above the base"),
    accumulated(where(is_in_rigid_basement, 0, storey.height), storey.above),
)
least_gap = Quantity(
    "d_min",
    Text("En küçük derz boşluğu", "Least gap"),
    Constant(30, "mm") + Constant(10, "mm") * ceiling(maximum(_elevation - Constant(6, "m"), 0) / Constant(3, "m")),
    "mm",
)
_widest = [
    Quantity(symbol, name, highest(maximum(least_gap, _gap_with(factor)), BUILDING), "mm")
    for factor, symbol, name in (
        (0.25, "d_a", Text("Döşemeler aynı seviyedeyse gereken derz", "Gap needed with floors at the same levels")),
        (0.5, "d_b", Text("Döşemeler farklı seviyedeyse gereken derz", "Gap needed with floors at other levels")),
    )
]
_has_gap = is_given(results.gap)

RULES = (
    Rule(
        "TBDY-4.9.3.1",
        Text("Deprem derzi", "Seismic joint"),
        Text(
            "Derz, her katta iki bloğun yerdeğiştirmelerinin kareleri toplamının karekökünün α katından az olamaz. "
            "α, döşemeler aynı seviyedeyse 0,25 R/I, değilse 0,5 R/I'dır.",
            "At each floor the gap is at least α times the root of the sum of the squares of both blocks' "
            "displacements. α is 0.25 R/I if the floors are at the same levels, and otherwise 0.5 R/I.",
        ),
        [
            Check("gap", gap_for_sway.name, results.gap >= gap_for_sway, among=_has_gap, when=[_NOT_DETACHED]),
            ask(
                "gap-asked",
                Text("Derz genişliği", "Width of the joint"),
                Text(
                    "Bitişik bir bina veya blok varsa, derz en üst katta döşemeler aynı seviyedeyse en az {level}, "
                    "değilse en az {offset} mi; blokları bütün doğrultularda serbest bırakıyor mu? Komşunun "
                    "yerdeğiştirmesi verilmemişse bu binanınkine eşit alındı.",
                    "If a building or block adjoins, is the gap at the top at least {level} with floors at the same "
                    "levels, or {offset} otherwise, and does it leave the blocks free in every direction? Unless it "
                    "is given, the neighbour's displacement is taken to equal this building's.",
                ),
                when=[
                    _NOT_DETACHED,
                    Applies(
                        any_of(~_has_gap & ~is_in_rigid_basement, BUILDING),
                        Text("Derz genişlikleri verilmiş.", "The gaps are given."),
                    ),
                ],
                level=_widest[0],
                offset=_widest[1],
            ),
        ],
        when=[GENERAL],
        readings=[
            Text(
                "Derzin doğrultusu bilinmediğinden iki doğrultunun elverişsizi alınır. Komşunun yerdeğiştirmesi "
                "verilmemişse bu binanınkine eşit sayılır.",
                "The joint's direction is not known, so the worse of both governs. Unless it is given, the "
                "neighbour's displacement equals this building's.",
            )
        ],
    ),
    Rule(
        "TBDY-4.9.3.2",
        Text("En küçük derz boşluğu", "Least gap"),
        Text(
            "Derz, 6 m yüksekliğe kadar en az 30 mm'dir; sonraki her 3 m için 10 mm eklenir.",
            "The gap is at least 30 mm up to a height of 6 m, and 10 mm more for each further 3 m.",
        ),
        [Check("least-gap", least_gap.name, results.gap >= least_gap, among=_has_gap, when=[_NOT_DETACHED])],
        when=[GENERAL],
        defines=[least_gap],
        readings=[
            Text(
                "Başlanan her 3 m tam sayılır. Yükseklik, en az üç kenarı perdeli bodrumun üstünden, yoksa temelden "
                "ölçülür.",
                "Any part of 3 m counts in full. The height is measured from the top of a basement walled on three "
                "or four sides, or else from the foundation.",
            )
        ],
    ),
    Rule(
        "TBDY-4.9.3.3",
        Text("Derzin serbestliği", "Freedom of the joint"),
        Text(
            "Derz, blokların bütün doğrultularda birbirinden bağımsız hareket etmesine izin verir.",
            "The joint lets the blocks move independently in every direction.",
        ),
        [
            ask(
                "free",
                Text("Bloklar bağımsız", "The blocks are independent"),
                Text(
                    "Derz ayrıntıları, blokların bütün doğrultularda bağımsız hareketine izin veriyor mu?",
                    "Do the joint's details let the blocks move independently in every direction?",
                ),
                when=[_NOT_DETACHED, _ADJOINS],
            )
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.9.3.4",
        Text("Bloklar arasındaki köprüler", "Bridges between blocks"),
        Text(
            "İki bloğu bağlayan elemanın hareketli mesnedi, blokların azaltılmış yerdeğiştirmelerinin mutlak "
            "değerleri toplamının en az 1,5 R/I katı kadar, her doğrultu ve yönde hareket edebilir.",
            "The sliding support of a link between two blocks can travel, in each direction and sense, at least "
            "1.5 R/I times the sum of the sizes of their reduced displacements.",
        ),
        [
            ask(
                "travel",
                Text("Hareketli mesnedin kapasitesi", "Travel of the sliding support"),
                Text(
                    "Blokları bağlayan bir köprü varsa, hareketli mesnedi her yönde 1,5 (R/I)(|u₁| + |u₂|) kadar "
                    "(en üst katta {travel}) hareket edebiliyor mu?",
                    "If a bridge links the blocks, can its sliding support travel 1.5 (R/I)(|u₁| + |u₂|) in every "
                    "sense ({travel} at the top)?",
                ),
                when=[_NOT_DETACHED, _ADJOINS],
                travel=Quantity(
                    "s",
                    Text("Hareketli mesnette gereken kapasite", "Travel that a sliding support needs"),
                    highest(
                        envelope(1.5 * behaviour_factor / importance * (displacement + _neighbours), DIRECTION),
                        BUILDING,
                    ),
                    "mm",
                ),
            )
        ],
        when=[GENERAL],
    ),
)
