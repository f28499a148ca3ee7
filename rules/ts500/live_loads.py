"""TS 498: the least live load for a floor's use. Clause numbers are those of the 2021 edition."""

from auditor.building import floor_use, slab, storey
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Choice,
    Code,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    first_of,
    is_given,
)
from tbdy2018.chapter_7 import design_forces
from tbdy2018.chapter_7.base import DESIGNED
from ts500.base import doubt

_KPA = {
    1.5: "attic",
    2.0: "dwelling office ward terrace roof",
    3.5: "dwelling_stair classroom dormitory clinic roof_garden",
    5.0: "corridor public_stair balcony shop assembly library workshop garage",
    7.5: "stand",
}


def _least(use: Choice, among: Expr) -> Quantity:
    branches = ((use.one_of(*uses.split()), Constant(load, "kN/m2")) for load, uses in _KPA.items())
    return Quantity(
        "q_min",
        Text("Kullanıma göre en az hareketli yük", "Least live load for the use"),
        first_of(*branches, otherwise=0),
        among=among,
    )


def _has_value(use: Choice) -> Applies:
    return Applies(
        ~use.one_of("service_roof"),
        Text("Çizelgede bu kullanım için değer yok.", "The table has no value for this use."),
    )


_has_storey_use = is_given(floor_use.storey_use)
# A slab with its floor's use and load would only repeat the floor's finding.
_differs = floor_use.has_own_use | (floor_use.has_use & floor_use.has_own_load)
_is_large_balcony = floor_use.has_use & floor_use.use.one_of("balcony") & (slab.area > Constant(10, "m2"))
_of_large_balcony = Quantity(
    "q_min",
    Text("Büyük balkonda hareketli yük (2021)", "Live load of a large balcony (2021)"),
    (5 + 0.35 * (slab.area / Constant(1, "m2") - 10)) * Constant(1, "kN/m2"),
    among=_is_large_balcony,
)

_LOADS = Rule(
    "TS498-15.1",
    Text("Hareketli yükler", "Live loads"),
    Text(
        "Hareketli yük en az; çatı arasında 1,5, konut ve büroda 2, sınıf ve konut merdiveninde 3,5, koridor, balkon, "
        "mağaza ve garajda 5, oturma yeri sabit olmayan tribünde 7,5 kN/m²'dir.",
        "The live load is at least 1.5 kN/m² in an attic, 2 in dwellings and offices, 3.5 in classrooms and on a "
        "dwelling's stairs, 5 in corridors, balconies, stores and garages, and 7.5 on stands without fixed seats.",
    ),
    [
        Check(
            "storey",
            Text("Katın hareketli yükü", "Live load of the floor"),
            storey.q >= _least(floor_use.storey_use, _has_storey_use),
            when=[_has_value(floor_use.storey_use)],
            among=_has_storey_use,
        ),
        Check(
            "slab",
            Text("Döşemenin hareketli yükü", "Live load of the slab"),
            slab.q >= _least(floor_use.use, _differs),
            when=[_has_value(floor_use.use)],
            among=_differs,
        ),
        doubt(
            "large-balcony",
            Text("10 m²'den büyük balkon", "A balcony over 10 m²"),
            Text(
                "Tek bir kaynağa göre 2021 baskısı bu balkonda {need} ister; projede {load} var. Standardın metnine "
                "göre yeterli mi?",
                "By a single source, the 2021 edition asks {need} of this balcony, and the design has {load}. Is that "
                "enough by the standard's text?",
            ),
            _is_large_balcony & (slab.q < _of_large_balcony),
            need=_of_large_balcony,
            load=slab.q,
        ),
        ask(
            "uses",
            Text("Kullanımı verilmeyen katlar", "Floors whose use is not given"),
            Text(
                "Kullanımı (use) verilmeyen katlarda hareketli yükler, balkon ve merdivenler dahil, mimari projedeki "
                "kullanıma göre TS 498'e uygun mu?",
                "On the floors whose use is not given, do the live loads, those of balconies and stairs too, meet TS "
                "498 for the use on the architect's plans?",
            ),
            when=[
                Applies(
                    any_of(~_has_storey_use, BUILDING),
                    Text("Her katın kullanımı verilmiş.", "The use of every floor is given."),
                )
            ],
        ),
        ask(
            "other-uses",
            Text("Katının kullanımını alan döşemeler", "Slabs that take their floor's use"),
            Text(
                "Kendi kullanımı (slabs.use) verilmeyen döşemelerden balkon, merdiven veya koridor olanlar, TS 498'in "
                "bunlar için istediği daha büyük yükle hesaplanmış mı?",
                "Of the slabs without a use of their own (slabs.use), are those that are balconies, stairs or "
                "corridors designed for the greater load that TS 498 asks of them?",
            ),
            when=[
                Applies(
                    any_of(floor_use.has_use & ~floor_use.has_own_use, BUILDING),
                    Text("Katının kullanımını alan döşeme yok.", "No slab takes its floor's use."),
                )
            ],
        ),
    ],
    when=[DESIGNED],
    readings=[
        Text(
            "Kendi kullanımı verilmeyen döşeme, katının kullanımını alır. Yalnız bakım için çıkılan çatının çizelgede "
            "değeri yoktur.",
            "A slab without its own use takes that of its floor. The table has no value for a roof that is entered "
            "only for maintenance.",
        )
    ],
)
_REDUCTION = Rule(
    "TS498-16",
    Text("Hareketli yük azaltması", "Reduction of live load"),
    Text(
        "Üçten çok kat taşıyan kolon, perde ve temelde hareketli yük, konutta 0,60'a, hafif işyerinde 0,80'e kadar "
        "azaltılabilir; katların yükü aynı olmalıdır. Öbür kullanımlarda azaltılmaz.",
        "On a column, wall or footing under more than three floors of equal load, live load may fall to 0.60 in "
        "dwellings and 0.80 in light workplaces. Other uses have no reduction.",
    ),
    when=[DESIGNED],
    defines=[design_forces.live_reduction],
    readings=[
        Text(
            "Yalnız TBDY'nin istediği N_dm hesabında kullanılır. İşyerinde, büro da olsa, güvenli yandaki hafif "
            "işyeri satırı alınır.",
            "It is used only for N_dm, where TBDY calls for it. A workplace, even an office, takes the safer row of "
            "light workplaces.",
        )
    ],
)

CODE = Code(
    "TS498",
    edition=Text(
        "TS 498 (1997 ve 2021): Yapı Elemanlarının Boyutlandırılmasında Alınacak Yükler",
        "TS 498 (1997 and 2021): Design Loads for Buildings",
    ),
    scope=Text(
        "Kullanımı verilen katların hareketli yükleri. Değerler standardın kendisinden değil, ikincil kaynaklardan "
        "alınmıştır.",
        "Live loads of the floors whose use is given. The values come from secondary sources, not from the standard "
        "itself.",
    ),
    rules=(_LOADS, _REDUCTION),
)
