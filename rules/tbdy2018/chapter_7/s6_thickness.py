"""7.6.1: area and thickness of walls."""

from auditor.building import coupling, forces, storey, wall, wall_details, wall_opening
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    any_of,
    at,
    by,
    every,
    fact,
    highest,
    in_all,
    in_any,
    lowest,
    maximum,
    minimum,
    total,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_7 import base, design_forces
from tbdy2018.chapter_7.base import WALLS, verticals
from tbdy2018.chapter_17.base import is_above_base, is_first_storey

_own_net_area = wall.area - total(wall_opening.width * at(wall.thickness, wall_opening.leg), wall_opening.wall)
_is_pier = in_any(coupling.is_coupled, DIRECTION)
_net_area = Quantity(
    "A_c",
    Text(
        "Boşluklar düşülmüş enkesit alanı (boşluklu perdede bütün parçaların)",
        "Area less openings; of a coupled wall, that of all its piers",
    ),
    where(_is_pier, at(total(_own_net_area, coupling.first_pier), coupling.first_pier), _own_net_area),
)
_axial = Quantity(
    "N_dm",
    Text(
        "G + Q + E altında en büyük eksenel basınç (boşluklu perdede toplam)",
        "Greatest compression under G + Q + E; of a coupled wall, the whole",
    ),
    where(
        _is_pier,
        design_forces.reduced_axial(
            chapter_4.coupled_axial, at(total(design_forces.axial_for_area, coupling.first_pier), coupling.first_pier)
        ),
        design_forces.axial_for_area,
    ),
)


def axial_area(equation: str | None = None) -> Check:
    return Check(
        "axial-area",
        Text("Eksenel basınç için perde alanı", "Wall area for axial load"),
        _net_area >= _axial / (0.35 * verticals.fck),
        equation,
    )


_wall_area = Quantity(
    "ΣA_g",
    Text(
        "Taban üstündeki ilk katta o doğrultudaki perdelerin alanı",
        "Area of the walls along the direction, in the first storey above the base",
    ),
    total(wall.length * wall.thickness, BUILDING, wall.acts_as_wall & is_first_storey),
    "m2",
)
_floor_area = Quantity("ΣA_p", Text("Bütün katların alanı", "Area of all floors"), total(storey.area, BUILDING))
# No spectrum exceeds S_DS, and no reduction factor of a wall system is less than its D.
_most_shear = (
    sds * total((storey.g + storey.q) * storey.area, BUILDING, is_above_base) / where(base.has_ductile_walls, 2.5, 2)
)
_own_shear = where(
    forces.shear.has_cases, by(DIRECTION, forces.shear.along_x, forces.shear.along_y), chapter_4.shear.quake()
)
_storey_shear = total(_own_shear, BUILDING, is_first_storey)
_base_shear = Quantity(
    "V_t",
    Text("Taban kesme kuvveti", "Base shear"),
    where(
        any_of(is_first_storey & ~forces.shear.has_cases, BUILDING), minimum(_storey_shear, _most_shear), _storey_shear
    ),
)
_tensile_strength = Quantity(
    "f_ctd",
    Text(
        "İlk kattaki perdelerin en küçük tasarım çekme dayanımı",
        "Least design tensile strength of the first storey's walls",
    ),
    lowest(verticals.fctd, BUILDING, is_first_storey & every(wall.WALL)),
)
_wall_ratio = Quantity(
    "ΣA_g/ΣA_p", Text("Perde alanı oranı", "Ratio of wall area"), _wall_area / _floor_area, equation="7.14"
)
_shear_stress = Quantity(
    "V_t/ΣA_g",
    Text("Perdelerde ortalama kayma gerilmesi", "Mean shear stress of the walls"),
    _base_shear / _wall_area,
    "MPa",
    equation="7.14",
)
has_ample_walls = fact(
    Text("yalnız perdeli sistemde Denk. 7.14 sağlanıyor", "Eq. 7.14 holds in a system of walls alone"),
    where(
        base.is_wall_system & ~base.is_simplified,
        in_all((_wall_ratio >= 0.002) & (_shear_stress <= 0.5 * _tensile_strength), DIRECTION),
        False,
    ),
)
_least_thickness = where(
    has_ample_walls,
    maximum(highest(storey.height, BUILDING) / 20, Constant(200, "mm")),
    maximum(storey.height / where(wall_details.is_held_at_both_ends, 20, 16), Constant(250, "mm")),
)

RULES = (
    Rule(
        "TBDY-7.6.1.1",
        Text("Perdede eksenel basınç sınırı", "Limit on a wall's axial load"),
        Text(
            "G + Q + E altındaki en büyük basınç, boşluklar düşülmüş alanla 0,35 A_c f_ck değerini aşmaz. Boşluklu "
            "perde bütün olarak ele alınır.",
            "The greatest compression under G + Q + E is at most 0.35 A_c f_ck on the area less openings. A coupled "
            "wall is taken as a whole.",
        ),
        [axial_area()],
        when=base.HIGH_WALLS,
        readings=[design_forces.REDUCTION],
    ),
    Rule(
        "TBDY-7.6.1.2",
        Text("Perde kalınlığı", "Thickness of a wall"),
        Text(
            "Kalınlık en az 250 mm, kat yüksekliğinin 1/16'sı (iki ucu tutulu kolda 1/20'si) ve yanal doğrultuda "
            "tutulmamış boyun 1/30'udur.",
            "A wall is at least 250 mm thick, 1/16 of the storey height (1/20 for a leg held at both ends), and 1/30 "
            "of its length that is not held sideways.",
        ),
        [
            Check(
                "thickness",
                Text("Kat yüksekliğine göre kalınlık", "Thickness for the storey height"),
                wall.thickness >= _least_thickness,
            ),
            Check(
                "thickness-for-length",
                Text("Tutulmamış boya göre kalınlık", "Thickness for the unbraced length"),
                wall.thickness >= wall_details.free_length / 30,
            ),
        ],
        when=WALLS,
        readings=[
            Text(
                "Bodrum çevre perdeleri 7.6'nın dışındadır. Bir kolu yalnızca aynı grupta olan ve kendisi de perde "
                "olan (uzunluğu kalınlığının en az 6 katı) kollar tutar. Kat yüksekliği storeys tablosundakidir. "
                "7.6.1.3 sağlanıyorsa onun sınırı kullanılır.",
                "Basement perimeter walls are outside 7.6. A leg is held only by legs of its group that are walls "
                "themselves, at least 6 times as long as thick. The storey height is that of the table storeys. Where "
                "7.6.1.3 is met, its limit is used.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.1.3",
        Text("Yalnız perdeli binada kalınlık", "Thickness in a building of walls alone"),
        Text(
            "ΣA_g/ΣA_p ≥ 0,002 ve V_t/ΣA_g ≤ 0,5 f_ctd ise (Denk. 7.14) kalınlık, en yüksek katın 1/20'sine ve 200 "
            "mm'ye inebilir.",
            "With ΣA_g/ΣA_p ≥ 0.002 and V_t/ΣA_g ≤ 0.5 f_ctd (Eq. 7.14), a wall may be as thin as 1/20 of the tallest "
            "storey and 200 mm.",
        ),
        when=[
            *WALLS,
            chapter_4.GENERAL,
            Applies(
                base.is_wall_system,
                Text("Taşıyıcı sistem yalnız perdelerden oluşmuyor.", "The structure is not of walls alone."),
            ),
        ],
        defines=[_wall_area, _floor_area, _base_shear, _wall_ratio, _shear_stress, has_ample_walls],
        readings=[
            Text(
                "İki koşul iki doğrultuda da aranır; kalınlık 7.6.1.2'de denetlenir. Kolona saplanan çerçeve kirişi "
                "olan bina yalnız perdeli sayılmaz. V_t, ilk kattaki deprem kesme kuvvetlerinin toplamıdır; "
                "yüklemeler verilmemişse en çok S_DS (G + Q)/D olabilir.",
                "Both conditions must hold in both directions; the thickness is checked under 7.6.1.2. A building "
                "with frame beams on columns is not of walls alone. V_t is the sum of the first storey's earthquake "
                "shears; where no load cases give it, it is at most S_DS (G + Q)/D.",
            )
        ],
    ),
)
