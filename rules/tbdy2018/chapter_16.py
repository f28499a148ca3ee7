"""16.8: the soil pressure under shallow foundations, and the tie beams between them."""

from auditor.building import foundation, site, tie_beam, vertical
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    ask_unless_all,
    at,
    every,
    is_given,
    maximum,
    where,
)
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_7 import base, design_forces
from tbdy2018.strengths import of_building

_WHEN = [
    base.DESIGNED,
    Applies(site.foundation.one_of("strip", "pad", "piled"), Text("Temel radye.", "The foundation is a raft.")),
]
_NEEDED = Applies(
    ~site.declares(site.soil_class, "ZA"),
    Text("ZA zeminde bağ kirişi yapılmayabilir.", "On soil ZA tie beams may be left out."),
)
_is_listed = any_of(every(tie_beam.TIE_BEAM), BUILDING)
_UNLISTED = Applies(
    ~_is_listed, Text("Bağ kirişleri tie_beams tablosunda verilmiş.", "The tie beams are given in tie_beams.")
)

_is_founded = vertical.footing.one_of("foundation")
_NO_GRID = Applies(
    _is_listed
    | ~any_of(every(foundation.BEAM), BUILDING)
    | any_of(_is_founded & ~foundation.is_tied_by_beams, BUILDING),
    Text("Sürekli temeller her elemanı iki doğrultuda bağlıyor.", "The strips tie every member in both directions."),
)

_largest = maximum(
    *(at(design_forces.greatest_axial, end, 0) for end in (tie_beam.first_member, tie_beam.second_member))
)
_carried = Quantity(
    "N_k",
    Text(
        "Bağlanan kolon veya perdelerdeki en büyük eksenel kuvvet",
        "Greatest axial force of the columns or walls that it joins",
    ),
    where(tie_beam.joins_members, _largest, Constant(float("inf"), "kN")),
)
_force = Quantity(
    "N_b", Text("Bağ kirişinin eksenel kuvveti", "Axial force of the tie beam"), 0.10 * sds * _carried, equation="16.13"
)
_area = tie_beam.width * tie_beam.depth

RULES = (
    Rule(
        "TBDY-16.8.3.1",
        Text("Yüzeysel temelin taşıma gücü", "Bearing strength of a shallow foundation"),
        Text(
            "Statik ve depremli her yüklemede temel taban basıncı, tasarım dayanımı q_t'yi aşmaz.",
            "In every static and seismic case, the soil pressure is within the design strength q_t.",
        ),
        [
            Check(
                "footing",
                Text("Tekil temel veya radyede taban basıncı", "Soil pressure under a pad or raft"),
                foundation.pressure <= site.bearing_strength,
                "16.6",
                among=is_given(foundation.pressure),
            ),
            Check(
                "beam",
                Text("Sürekli temelde taban basıncı", "Soil pressure under a strip"),
                foundation.beam_pressure <= site.bearing_strength,
                "16.6",
                among=is_given(foundation.beam_pressure),
            ),
        ],
        when=[
            base.DESIGNED,
            Applies(
                any_of(is_given(foundation.pressure), BUILDING) | any_of(is_given(foundation.beam_pressure), BUILDING),
                Text(
                    "Taban basıncı verilmemiş; TS 500 10.1'de hesaplanır veya sorulur.",
                    "No soil pressure is given; TS 500 10.1 calculates it or asks.",
                ),
            ),
        ],
        readings=[
            Text(
                "Taban basıncı ve q_t projeden alınır. Oturmalar (16.8.3.4) ve kayma (16.8.4) denetlenmez.",
                "The pressure and q_t are the designer's. Settlement (16.8.3.4) and sliding (16.8.4) are not checked.",
            )
        ],
    ),
    Rule(
        "TBDY-16.8.5.1",
        Text("Temel bağ kirişleri", "Tie beams"),
        Text(
            "Tekil temeller ve kazık başlıkları iki doğrultuda, sürekli temeller kolon ve perde hizalarında birbirine "
            "bağlanır.",
            "Pads and pile caps are tied in both directions, and strips on the lines of columns and walls.",
        ),
        [
            ask_unless_all(
                foundation.is_tied_by_beams,
                ask(
                    "layout",
                    Text("Bağ kirişlerinin yerleşimi", "Layout of the tie beams"),
                    Text(
                        "Temel planında tekil temeller ve kazık başlıkları iki doğrultuda, sürekli temeller her "
                        "kolon ve perde hizasında birbirine bağlanmış mı?",
                        "On the foundation plan, are pads and pile caps tied in both directions, and strips at every "
                        "line of columns or walls?",
                    ),
                ),
                among=_is_founded,
            )
        ],
        when=[*_WHEN, _NEEDED],
        readings=[
            Text(
                "İki doğrultuda uzanan sürekli temeller birbirini bağlar; ayrıca bağ kirişi aranmaz.",
                "Strips that run in both directions tie one another, and need no tie beams.",
            )
        ],
    ),
    Rule(
        "TBDY-16.8.5.2",
        Text("Bağ kirişinin kotu", "Level of a tie beam"),
        Text(
            "Bağ kirişi, temel altı ile kolon tabanı arasında herhangi bir kotta olabilir.",
            "A tie beam may lie at any level from the underside of the footing to the foot of the column.",
        ),
        [
            ask(
                "level",
                Text("Bağ kirişinin kotu", "Level of the tie beams"),
                Text(
                    "Temel kesitlerinde bağ kirişleri temel altı ile kolon tabanı arasında mı?",
                    "On the foundation's sections, do the tie beams lie between the underside of the footings and the "
                    "foot of the columns?",
                ),
            )
        ],
        when=[*_WHEN, _NEEDED, _NO_GRID],
    ),
    Rule(
        "TBDY-16.8.5.3",
        Text("Bağ kirişinin eksenel kuvveti", "Axial force of a tie beam"),
        Text(
            "Bağ kirişi, bağladığı elemanlardaki en büyük eksenel kuvvetin 0,10 S_DS katına göre tasarlanır.",
            "A tie beam is designed for 0.10 S_DS times the greatest axial force of the members that it joins.",
        ),
        when=_WHEN,
        defines=[_force],
        readings=[
            Text(
                "N_k, depremli birleşimlerin en büyüğüdür; basitleştirilmiş yöntemde G + Q'dur.",
                "N_k is the greatest of the seismic combinations; in the simplified method, G + Q.",
            )
        ],
    ),
    Rule(
        "TBDY-16.8.5.4",
        Text("Bağ kirişinin kesiti ve donatısı", "Section and bars of a tie beam"),
        Text(
            "Çekmeyi yalnız donatı taşır. Kesit en az 300 mm × 300 mm, donatı oranı en az %0,5, etriye en az "
            "Ø8/200'dür.",
            "The bars alone take the tension. The section is at least 300 mm × 300 mm, with 0.5 % of steel and "
            "stirrups of Ø8/200.",
        ),
        [
            Check("width", Text("Genişlik", "Width"), tie_beam.width >= Constant(300, "mm")),
            Check("depth", Text("Yükseklik", "Depth"), tie_beam.depth >= Constant(300, "mm")),
            Check("steel-ratio", Text("Donatı oranı", "Ratio of bars"), tie_beam.steel / _area >= 0.005),
            Check(
                "stirrup-diameter",
                Text("Etriye çapı", "Stirrup diameter"),
                tie_beam.stirrup_diameter >= Constant(8, "mm"),
            ),
            Check(
                "stirrup-spacing",
                Text("Etriye aralığı", "Stirrup spacing"),
                tie_beam.stirrup_spacing <= Constant(200, "mm"),
            ),
            Check(
                "tension",
                Text("Çekme dayanımı", "Tensile strength"),
                _force <= tie_beam.steel * of_building.fyd,
                "16.13",
            ),
            ask(
                "on-drawings",
                Text("Bağ kirişi kesitleri (çizimlerden)", "Sections of the tie beams (from the drawings)"),
                Text(
                    "Bağ kirişleri en az 300 mm × 300 mm, %0,5 donatılı ve Ø8/200 etriyeli mi; donatıları 0,10 S_DS "
                    "N_k çekmesini taşıyor mu?",
                    "Are the tie beams at least 300 mm × 300 mm, with 0.5 % of steel and stirrups of Ø8/200, and do "
                    "their bars carry a tension of 0.10 S_DS N_k?",
                ),
                when=[_NEEDED, _UNLISTED, _NO_GRID],
            ),
        ],
        when=_WHEN,
        readings=[
            Text(
                "Çekmeyi taşıyan kesit aynı basıncı da taşır. Bağ kirişinin zemin veya taban betonuyla sarılı olduğu, "
                "burkulmadığı kabul edilir.",
                "A section that carries the tension also carries the same compression. The beam is taken to be held "
                "against buckling by the soil or the ground slab.",
            )
        ],
    ),
    Rule(
        "TBDY-16.8.5.5",
        Text("Bağ kirişi yerine döşeme", "A slab in place of tie beams"),
        Text(
            "En az 150 mm kalınlıkta olan ve aynı kuvveti taşıdığı gösterilen döşeme bağ kirişinin yerini tutar.",
            "A slab of at least 150 mm that is shown to carry the same force may replace the tie beams.",
        ),
        [
            ask(
                "slab",
                Text("Bağ kirişi yerine döşeme", "A slab in place of tie beams"),
                Text(
                    "Bağ kirişi yerine döşeme kullanıldıysa en az 150 mm kalınlıkta mı ve 0,10 S_DS N_k kuvvetini "
                    "taşıdığı hesapla gösterilmiş mi?",
                    "If a slab replaces the tie beams, is it at least 150 mm thick, and is it shown by calculation to "
                    "carry 0.10 S_DS N_k?",
                ),
            )
        ],
        when=[*_WHEN, _NEEDED, _UNLISTED, _NO_GRID],
    ),
)
