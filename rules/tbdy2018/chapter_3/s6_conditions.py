"""3.6.2: what an irregular building must meet, and what is forbidden."""

from auditor.building import storey, vertical
from auditor.building import storey_results as results
from auditor.building.seat import seat
from auditor.engine import Applies, Check, Rule, Text, ask, given_or_asked, has, is_given
from tbdy2018.chapter_3 import s6_irregularities as irregular
from tbdy2018.general import GENERAL

_is_shell = results.diaphragm.one_of("shell")
_is_irregular_in_plan = irregular.has_a2 | irregular.has_a3
_IRREGULAR_IN_PLAN = Applies(
    _is_irregular_in_plan,
    Text("Geometride A2 veya A3 düzensizliği bulunmadı.", "The geometry shows neither A2 nor A3."),
)
_SHELL_FLOORS = Text("Döşemeler iki boyutlu sonlu elemanlarla modellenmiş", "The floors are modelled as shells")
_is_upper_column, _is_upper_wall = has(storey.below) & vertical.is_column, has(storey.below) & ~vertical.is_column

RULES = (
    Rule(
        "TBDY-3.6.2.2",
        Text("A2 ve A3 düzensizliğinde döşeme modeli", "Floors of a building with A2 or A3"),
        Text(
            "A2 veya A3 varsa döşemeler, deprem kuvvetlerini aktarabildiklerini göstermek için levha ya da kabuk "
            "sonlu elemanlarla modellenir.",
            "With A2 or A3, the floors are modelled with membrane or shell elements, to show that they pass on the "
            "earthquake forces.",
        ),
        [
            *given_or_asked(
                is_given(results.diaphragm),
                [Check("model", _SHELL_FLOORS, _is_shell, when=[_IRREGULAR_IN_PLAN])],
                ask(
                    "model-asked",
                    _SHELL_FLOORS,
                    Text(
                        "Binada A2 (boşluk oranı {openings}; sınır 1/3) veya A3 (çıkıntı oranı {projection}; sınır "
                        "0,20) düzensizliği var. Döşemeler hesapta rijit diyafram olarak değil, levha ya da kabuk "
                        "sonlu elemanlarla modellenmiş mi?",
                        "The building has A2 (share of openings {openings}; limit 1/3) or A3 (projection "
                        "{projection}; limit 0.20). Does the analysis model the floors with membrane or shell "
                        "elements, and not as rigid diaphragms?",
                    ),
                    when=[_IRREGULAR_IN_PLAN],
                    openings=irregular.greatest_opening_share,
                    projection=irregular.greatest_projection_share,
                ),
            ),
            ask(
                "A2-local",
                Text("A2: yerel boşluklar ve ani değişim", "A2: local openings and sudden changes"),
                Text(
                    "Döşemeler, boşluklara ve kalınlık ya da kot değişimlerine rağmen ani bir zayıflama göstermiyor "
                    "mu; gösteriyorsa levha ya da kabuk sonlu elemanlarla modellenmiş mi?",
                    "Are the floors free of a sudden weakening at their openings and changes of thickness or level, "
                    "or else modelled with membrane or shell elements?",
                ),
                when=[
                    Applies(
                        irregular.may_be_weakened,
                        Text(
                            "Döşemelerde boşluk, kalınlık veya kot değişimi yok.",
                            "The floors have no opening and no change of thickness or level.",
                        ),
                    ),
                    Applies(
                        ~(_is_irregular_in_plan | (is_given(results.diaphragm) & _is_shell)),
                        Text(
                            "Döşemeler zaten sonlu elemanlarla modellenmiş veya modellenmesi gerekiyor.",
                            "The floors are, or must be, modelled as shells in any case.",
                        ),
                    ),
                ],
            ),
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-3.6.2.3",
        Text("Zayıf kat", "Weak storey"),
        Text(
            "η_c hiçbir katta 0,60'tan küçük olamaz. En küçük η_c 0,60 ile 0,80 arasındaysa R, iki doğrultuda da "
            "1,25 η_c ile çarpılır.",
            "η_c is nowhere below 0.60. If the least η_c lies from 0.60 to 0.80, R is multiplied by 1.25 η_c in both "
            "directions.",
        ),
        [
            Check(
                "weak-storey",
                Text("Dayanım düzensizliği katsayısı", "Strength irregularity factor"),
                irregular.strength_ratio >= 0.60,
                among=has(storey.above),
            ),
            irregular.ask_about_infill("infill"),
        ],
        when=[GENERAL],
        readings=[
            Text(
                "R'nin azaltılması, projede kullanılan R ile birlikte Bölüm 4'te denetlenir.",
                "The reduction of R is checked in Chapter 4, with the R that the project uses.",
            )
        ],
    ),
    Rule(
        "TBDY-3.6.2.4",
        Text("Aşağıya devam etmeyen kolon ve perdeler", "Columns and walls that do not go on downwards"),
        Text(
            "Kolon konsola veya guseye; perde kolonlara veya kendi düzleminde bir kirişin açıklığına oturamaz. İki "
            "ucundan mesnetli kirişe oturan kolon için düşey deprem hesabı yapılır (4.4.3).",
            "No column stands on a cantilever or a bracket, and no wall on columns or, in its own plane, within a "
            "beam's span. A column on a beam supported at both ends needs the vertical earthquake of 4.4.3.",
        ),
        [
            Check(
                "column",
                Text("Kolon konsola oturmuyor", "The column is not on a cantilever"),
                ~seat.one_of("cantilever"),
                among=_is_upper_column & ~seat.one_of("partial", "other"),
            ),
            Check(
                "wall",
                Text("Perde kolonlara veya kirişe oturmuyor", "The wall is not on columns or a beam"),
                ~seat.one_of("columns", "beam"),
                among=_is_upper_wall & ~seat.one_of("partial", "other"),
            ),
            Check(
                "unclear",
                Text("Kısmen veya dolaylı mesnetli düşey eleman", "Column or wall supported in part or indirectly"),
                None,
                among=seat.one_of("partial", "other"),
                question=Text(
                    "Bu eleman alttakinin üzerine tam oturmuyor. Mesnedi izin verilen türden mi (kolon konsola veya "
                    "guseye, perde kolonlara veya kiriş açıklığına oturmuyor)?",
                    "This member does not stand wholly on one below. Is its support of a permitted kind (no column "
                    "on a cantilever or bracket, no wall on columns or within a beam's span)?",
                ),
            ),
        ],
        when=[GENERAL],
        readings=[
            Text(
                "Kısmi bodrumun dışında kalan kolon ve perdeler temele oturuyor kabul edilir. Kirişe oturan kolonun "
                "düşey deprem hesabı 4.4.3.1'in konusudur.",
                "Columns and walls outside a partial basement are taken to stand on the foundation. The vertical "
                "earthquake of a column on a beam is the subject of 4.4.3.1.",
            )
        ],
    ),
)
