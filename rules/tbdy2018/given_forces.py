"""Whether the designer's forces can be those of this building. Forces in tonnes, say, would pass any member."""

from auditor.building import forces, storey, wall
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    accumulated,
    across,
    any_of,
    ask,
    at,
    between,
    by,
    is_given,
    maximum,
    minimum,
    total,
    where,
)
from auditor.engine.bounds import Gap
from tbdy2018.chapter_2 import sds

_NOT_GIVEN = Text("İç kuvvet tablosu verilmemiş.", "No table of forces is given.")
_LIGHTEST_FLOOR = Constant(5, "kN/m2")
_MARGIN = 0.5

_is_above_ground = ~storey.is_basement
_is_ground = _is_above_ground & at(storey.is_basement, storey.below, True)
_carried = Quantity(
    "W",
    Text("Katın ve üstündeki katların sabit yükü", "Dead load of the floor and of those above it"),
    accumulated(where(is_given(storey.g), storey.g, _LIGHTEST_FLOOR) * storey.area, storey.below),
)
_axial, _shear = forces.axial, forces.shear
_dead = Quantity(
    "ΣN(G)",
    Text("Zemin üstü katlarda düşey yük eksenel kuvvetlerinin toplamı", "All gravity axial forces above ground"),
    total(where(_axial.has_cases, _axial.dead, (_axial.ready_high + _axial.ready_low) / 2), BUILDING, _is_above_ground),
)
_along = by(DIRECTION, _shear.along_x, _shear.along_y)
_forwards, _backwards = (where(_shear.has_cases, _along, ready) for ready in (_shear.ready_high, -1 * _shear.ready_low))
_storey_shear = Quantity(
    "ΣV(E)",
    Text("Zemin kat kesme kuvveti, iki yönün küçüğü", "Shear of the ground storey, the lesser of both senses"),
    minimum(total(_forwards, BUILDING, _is_ground), total(_backwards, BUILDING, _is_ground)),
)
_is_plane_wall = wall.faces & ~across(wall.faces) & _is_above_ground
_swing = (_forwards + _backwards) / 2
_in_plane = Quantity(
    Text("ΣV_düzlem", "ΣV_in"),
    Text("Perdelerin düzlemlerindeki deprem kesme kuvvetleri", "Earthquake shears in the planes of the walls"),
    total(_swing, BUILDING, _is_plane_wall),
)
_out_of_plane = Quantity(
    Text("ΣV_dik", "ΣV_out"),
    Text("Aynı perdelerin düzlemlerine dik deprem kesme kuvvetleri", "Earthquake shears across the same walls"),
    total(across(_swing), BUILDING, _is_plane_wall),
)


def _credible(name: str, title: Text, value: Expr, least: Expr, doubt: Text, *when: Applies) -> Check:
    """Too little is no violation by the design: the table cannot be used."""
    requirement = maximum(value, 0) >= between(0, least, Gap(doubt, "column_forces"))
    return Check(name, title, requirement, when=[Applies(forces.has_column_forces, _NOT_GIVEN), *when])


CHECKS = (
    _credible(
        "dead-load",
        Text("Verilen eksenel kuvvetler binanın ağırlığıyla uyumlu", "The given axial forces fit the weight"),
        _dead,
        _MARGIN * total(_carried, BUILDING, _is_above_ground),
        Text(
            "column_forces: eksenel kuvvetler kat ağırlıklarının yarısına ulaşmalı; kuvvetler ton değil kN olmalı",
            "column_forces: the axial forces must reach half the weight of the floors; expected kN, not tonnes",
        ),
    ),
    _credible(
        "earthquake",
        Text("Verilen kesme kuvvetleri bir depremle uyumlu", "The given shears fit an earthquake"),
        _storey_shear,
        _MARGIN * 0.04 * sds * total(_carried, BUILDING, _is_ground),
        Text(
            "column_forces: kat kesme kuvveti Denk. 4.19'daki alt sınırın yarısına ulaşmalı; birimi, eksenleri ve "
            "hazır birleşimlerde depremin iki yönünün de bulunduğunu kontrol edin",
            "column_forces: the storey shear must reach half the minimum of Eq. 4.19; check the unit, the axes, and "
            "that ready combinations have both senses of the earthquake",
        ),
    ),
    _credible(
        "wall-axes",
        Text("Perde kuvvetleri doğru eksenlerde", "The walls' forces are in the right axes"),
        _in_plane,
        _out_of_plane,
        Text(
            "column_forces: perdeler düzlemlerinde, düzlemlerine dik olandan çok kesme almalı; kuvvetler yerel "
            "eksenlerdeyse axes sütununa own yazın",
            "column_forces: walls must take more shear in their planes than across them; if the forces are in local "
            "axes, write own in the column axes",
        ),
        Applies(
            any_of(_is_plane_wall, BUILDING),
            Text("Bu doğrultuda dikdörtgen perde yok.", "No rectangular wall runs in this direction."),
        ),
    ),
    ask(
        "source",
        Text("İç kuvvetlerin kaynağı", "Source of the forces"),
        Text(
            "Tablolardaki iç kuvvetler hesap raporundakilerle aynı mı; bütün hareketli yük düzenlemelerini, ek "
            "dışmerkezlikleri, Bölüm 4'ün büyütmelerini ve varsa kar, zemin itkisi ve 4.4.3.1'in düşey depremini "
            "içeriyor mu?",
            "Are the tables' forces those of the calculation report, with every live-load pattern, the accidental "
            "eccentricities, the magnifiers of Chapter 4, and any snow, earth pressure and vertical earthquake of "
            "4.4.3.1?",
        ),
        when=[Applies(forces.has_column_forces | forces.has_beam_forces, _NOT_GIVEN)],
    ),
)
READING = Text(
    "Yapı yeniden çözülmez. Verilen kuvvetler yalnızca kaba birim ve eksen hatalarına karşı sınanır; g_kpa verilmemiş "
    "bir kat bunun için 5 kN/m² sayılır.",
    "The structure is not analysed again. The given forces are tested only for gross errors of unit and axes, for "
    "which a floor without g_kpa counts as 5 kN/m².",
)
