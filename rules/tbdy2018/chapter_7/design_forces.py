"""The forces that the chapter's rules take: those of 17.5 in the simplified method, and else the designer's."""

from auditor.building import capacity, column, forces, site, storey, vertical
from auditor.building.wall import SENSE
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Expr,
    Quantity,
    Text,
    accumulated,
    between,
    by,
    every,
    first_of,
    highest,
    interpolate,
    lowest,
    minimum,
    swapped,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_gravity, s5_member_forces

_axial = chapter_4.axial
_signed = forces.axial.signed_quake()
_crosswise = 0.3 * by(DIRECTION, forces.axial.along_y, forces.axial.along_x)
_service, _lightest = s5_gravity.dead_axial + s5_gravity.live_axial, 0.9 * s5_gravity.dead_axial


def _of_verticals(symbol: str | Text, name: Text, simplified: Expr, general: Expr) -> Quantity:
    return Quantity(symbol, name, where(is_simplified, simplified, general), among=vertical.is_structural)


high_axial = _of_verticals(
    "N_d+",
    Text("Depremin o doğrultu ve yönünde en büyük eksenel kuvvet", "Greatest axial force for that direction and sense"),
    _service,
    _axial.greatest(_signed + _crosswise),
)
low_axial = _of_verticals(
    "N_d−",
    Text("Depremin o doğrultu ve yönünde en küçük eksenel kuvvet", "Least axial force for that direction and sense"),
    _lightest,
    _axial.least(swapped(_signed, SENSE) + _crosswise),
)
greatest_axial = _of_verticals(
    Text("N_d,maks", "N_d,max"),
    Text("Depremli birleşimlerde en büyük eksenel basınç", "Greatest compression of the seismic combinations"),
    _service,
    _axial.greatest(),
)
least_axial = _of_verticals(
    "N_d,min",
    Text("Depremli birleşimlerde en küçük eksenel kuvvet", "Least axial force of the seismic combinations"),
    _lightest,
    _axial.least(),
)

# Several members may stand on one, and their floors count once.
_floors = Quantity(
    Text("n_kat", "n_floors"),
    Text("Taşınan kat sayısı", "Floors carried"),
    minimum(accumulated(1, vertical.below), accumulated(1, storey.below)),
    among=vertical.is_structural,
)
_TS498 = Text("TS 498", "TS 498")
_FLOORS = (3, 4, 5, 6, 7, 8, 9)
_reduced = first_of(
    (
        site.occupancy.one_of("residential"),
        interpolate(_TS498, _floors, _FLOORS, (1, 0.95, 0.88, 0.80, 0.71, 0.65, 0.60)),
    ),
    (
        site.occupancy.one_of("workplace"),
        interpolate(_TS498, _floors, _FLOORS, (1, 0.98, 0.94, 0.90, 0.86, 0.83, 0.80)),
    ),
    otherwise=1,
)
_UNEQUAL = Text(
    "Katların hareketli yükleri farklı; TS 498'in azaltma katsayısı tablodan okunamıyor",
    "The floors have different live loads, so the reduction of TS 498 cannot be read from its table",
)
_has_floor_above = ~storey.is_roof
live_reduction = Quantity(
    "β",
    Text("Hareketli yük azaltma katsayısı", "Live-load reduction"),
    where(
        highest(storey.q, BUILDING, _has_floor_above) <= lowest(storey.q, BUILDING, _has_floor_above),
        _reduced,
        between(_reduced, 1, _UNEQUAL),
    ),
    among=vertical.is_structural,
)
REDUCTION = Text(
    "N_dm = G + βQ + E'dir; E, doğrultuları birleştirilmiş yatay depremi ve düşey depremin %30'unu içerir. β, taşınan "
    "kat sayısına göre TS 498'den (ikincil kaynaklardan; işyerinde hafif işyeri satırından) alınır. Q yüklemeleri "
    "azaltılmamış sayılır; hazır birleşimler azaltılmaz.",
    "N_dm is G + βQ + E, where E has both horizontal directions and 30 % of the vertical earthquake. β is read from "
    "TS 498 by the floors carried (from secondary sources; for workplaces, the row of light workshops). The Q cases "
    "are taken to be unreduced; ready combinations are not reduced.",
)


def reduced_axial(
    combined: chapter_4.Combined, simplified: Expr = s5_gravity.dead_axial + live_reduction * s5_gravity.live_axial
) -> Expr:
    force = combined.force
    of_cases = force.dead + live_reduction * force.live_high + combined.horizontal + 0.3 * combined.vertical
    return where(is_simplified, simplified, combined.greater(of_cases, force.ready_high))


axial_for_area = Quantity(
    "N_dm",
    Text("G + Q + E altında en büyük eksenel basınç", "Greatest compression under G + Q + E"),
    reduced_axial(_axial),
    among=vertical.is_structural,
)

least_capacity = Quantity(
    "M_r",
    Text(
        "Depremin yönüyle uyumlu en küçük taşıma gücü momenti", "Least moment capacity for that sense of the earthquake"
    ),
    capacity.least_moment_capacity(low_axial, high_axial),
    among=vertical.is_structural,
)
greatest_capacity = Quantity(
    Text("M_r,maks", "M_r,max"),
    Text(
        "Depremin yönüyle uyumlu en büyük taşıma gücü momenti",
        "Greatest moment capacity for that sense of the earthquake",
    ),
    capacity.greatest_moment_capacity(low_axial, high_axial),
    among=vertical.is_structural,
)
CAPACITIES = Text(
    "Taşıma gücü momentleri, tarafsız eksen doğrultuya dik alınarak şekil değiştirme uygunluğundan bulunur (7.2.4). "
    "İşaretsiz (RSX, RSY) veya hazır birleşimli kuvvetlerde eksenel kuvvetin iki ucu da her yönle eşleştirilir. "
    "Farklı çaplı kolon donatısının büyüğü köşelerde, kalanı elverişsiz yüzde kabul edilir.",
    "Moment capacities come from strain compatibility (7.2.4), with the neutral axis across the direction. With "
    "unsigned cases (RSX, RSY) or ready combinations, both extremes of the axial force go with each sense. Of column "
    "bars of mixed sizes the largest stand in the corners, and the others where they are least favourable.",
)

column_quake_shear = Quantity(
    "V_E",
    Text("Kolonda yalnız depremden oluşan kesme kuvveti", "Shear of the column under the earthquake alone"),
    where(is_simplified, s5_member_forces.design_column_shear, chapter_4.shear.quake()),
)
column_shear = Quantity(
    "V_d",
    Text("Kolonda düşey yük ve depremden oluşan kesme kuvveti", "Shear of the column under gravity and earthquake"),
    where(is_simplified, s5_member_forces.design_column_shear, chapter_4.shear.size()),
)
amplified_column_shear = Quantity(
    "V_D",
    Text("Depremi D ile büyütülmüş kesme kuvveti", "Shear with the earthquake multiplied by D"),
    where(is_simplified, chapter_4.overstrength * column_quake_shear, chapter_4.shear.size(chapter_4.overstrength)),
    among=every(column.COLUMN),
)
