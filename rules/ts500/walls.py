"""Chapter 12 and 8.1.7: walls, and shear friction at their construction joints."""

from auditor.building import site, wall, wall_bars, wall_details, wall_opening
from auditor.building.wall import BASEMENT_WALL
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Given,
    Quantity,
    Text,
    any_of,
    ask,
    ask_unless_all,
    by,
    every,
    given_or_asked,
    in_all,
    is_given,
    maximum,
    minimum,
    where,
)
from tbdy2018 import details
from tbdy2018.chapter_7 import s6_shear
from tbdy2018.chapter_7.base import WALLS, is_simplified
from tbdy2018.chapter_17 import s5_member_forces
from tbdy2018.strengths import bar_area
from ts500 import loads, sections
from ts500.base import rule, unconfirmed
from ts500.loads import LOADS
from ts500.materials import of_verticals

_is_basement = every(BASEMENT_WALL)
WITH_BASEMENT_WALLS = Applies(
    any_of(_is_basement, BUILDING), Text("Bodrum çevre perdesi yok.", "There is no basement perimeter wall.")
)
_ANY = [
    Applies(
        any_of(every(wall.WALL), BUILDING) | WITH_BASEMENT_WALLS.condition,
        Text("Binada perde yok.", "The building has no walls."),
    )
]
_VERTICAL, _HORIZONTAL = (
    Text("Düşey donatı oranı", "Ratio of vertical bars"),
    Text("Yatay donatı oranı", "Ratio of horizontal bars"),
)
_SPACING = Text("Donatı aralığı", "Bar spacing")


def _ratio(symbol: str, name: Text, bar: Expr, spacing: Expr, thickness: Expr) -> Quantity:
    return Quantity(symbol, name, 2 * bar_area(bar) / (spacing * thickness))


def _spaced(spacing: Expr, thickness: Expr) -> Expr:
    return spacing <= minimum(1.5 * thickness, Constant(300, "mm"))


def _of_basement(symbol: str, like: Quantity, path: str) -> Quantity:
    return BASEMENT_WALL.given(symbol, like.name, f"walls.{path}", "mm")


_bar_v, _spacing_v = (
    _of_basement("φ_v", wall.vertical_bar, "web_vertical.diameter"),
    _of_basement("s_v", wall.vertical_spacing, "web_vertical.spacing"),
)
_bar_h, _spacing_h = (
    _of_basement("φ_h", wall.horizontal_bar, "web_horizontal.diameter"),
    _of_basement("s_h", wall.horizontal_spacing, "web_horizontal.spacing"),
)


def _of_end_column(path: str, unit: str = "mm") -> Given:
    return Given(BASEMENT_WALL, f"columns.{path}", unit)


_end_steel, _end_tie, _end_spacing = (
    _of_end_column("bars.area", "mm2"),
    _of_end_column("ties.diameter"),
    _of_end_column("ties.spacing"),
)
_basement_vertical = where(
    wall.is_end_column,
    Quantity("ρ_v", _VERTICAL, _end_steel / wall.basement_area, among=wall.is_end_column),
    _ratio("ρ_v", _VERTICAL, _bar_v, _spacing_v, wall.basement_thickness),
)
_basement_horizontal = where(
    wall.is_end_column,
    _ratio("ρ_h", _HORIZONTAL, _end_tie, _end_spacing, wall.basement_thickness),
    _ratio("ρ_h", _HORIZONTAL, _bar_h, _spacing_h, wall.basement_thickness),
)
_basement_spacing = where(wall.is_end_column, _end_spacing, maximum(_spacing_v, _spacing_h))
_vertical_ratio = where(wall_bars.has_only_total, wall_bars.total_steel / wall.area, wall_bars.vertical_ratio)


def _in_basement(title: Text) -> Text:
    return Text("{title} (bodrum perdesi)", "{title} (basement wall)").format(title=title)


_shear = Quantity(
    "V_d",
    Text("Derzdeki tasarım kesme kuvveti", "Design shear at the joint"),
    where(is_simplified, by(LOADS, 0, s5_member_forces.design_wall_shear), loads.shear.size),
    among=wall.faces,
)
_friction_steel = Quantity(
    "A_wf",
    Text("Derzi kesmesi gereken donatı", "Steel that must cross the joint"),
    sections.friction_steel(of_verticals, _shear, 0 - loads.least_axial, where(s6_shear.is_smooth, 0.6, 1.0)),
    "mm2",
    equation="8.8",
    among=wall.faces,
)
_smooth_would_do = s6_shear.joint_steel >= sections.friction_steel(of_verticals, _shear, 0 - loads.least_axial, 0.6)

RULES = (
    rule(
        "8.1.7",
        Text("Kesme sürtünmesi", "Shear friction"),
        Text(
            "Derzde V_d, μ A_wf f_yd değerini ve 0,2 f_cd A_c sınırını (f_cd en çok 25 MPa) aşmaz. Düzleme dik çekme "
            "ayrı donatı ister; kalıcı basınç donatıdan düşülebilir.",
            "At a joint V_d exceeds neither μ A_wf f_yd nor 0.2 f_cd A_c, with f_cd at most 25 MPa. Tension across "
            "the plane needs its own steel, and lasting compression may be credited.",
        ),
        [
            Check(
                "friction",
                Text("Derzi kesen donatı", "Steel across the joint"),
                s6_shear.joint_steel >= _friction_steel,
                "8.8",
                among=wall.faces,
            ),
            Check(
                "section",
                Text("Derz yüzeyi için üst sınır", "Upper limit for the joint's area"),
                _shear <= 0.2 * minimum(of_verticals.fcd, Constant(25, "MPa")) * details.web_area,
                among=wall.faces,
            ),
            ask_unless_all(
                in_all(~wall.faces | in_all(_smooth_would_do, LOADS), DIRECTION),
                ask(
                    "roughening",
                    Text("Derzlerin pürüzlendirilmesi", "Roughening of the joints"),
                    Text(
                        "Bazı perdelerin donatısı düz derzde (μ = 0,6) yetmiyor. Proje, derzlerin en az 5 mm "
                        "pürüzlendirilmesini istiyor mu?",
                        "The bars of some walls are not enough for a smooth joint (μ = 0.6). Does the project call "
                        "for the joints to be roughened by at least 5 mm?",
                    ),
                    when=[
                        Applies(
                            ~is_given(site.construction_joints),
                            Text("Derz türü beyan edilmiş.", "The kind of joint is declared."),
                        )
                    ],
                ),
            ),
        ],
        when=WALLS[1:],
        readings=[
            Text(
                "Perdelerin her kat tabanındaki yatay derzine, en küçük eksenel kuvvetle uygulanır. μ, pürüzlü derzde "
                "1,0, düz beyan edilende 0,6'dır. Donatı derze diktir; tablolarda birdöküm düzlem (1,4), çelik yüzey "
                "(0,7) veya eğik donatı verilemez.",
                "It is applied to the horizontal joint at the foot of a wall in each storey, with the least axial "
                "force. μ is 1.0 if the joint is roughened and 0.6 if declared smooth. The bars are normal to it; the "
                "tables cannot describe a monolithic plane (1.4), a steel face (0.7) or inclined bars.",
            )
        ],
    ),
    rule(
        "12.2",
        Text("Perde kalınlığı", "Thickness of a wall"),
        Text(
            "Uzunluğu kalınlığının en az 7 katı olan eleman perdedir; kalınlığı en az 150 mm'dir.",
            "A wall is at least 7 times as long as it is thick, and at least 150 mm thick.",
        ),
        [
            Check("thickness", Text("En küçük kalınlık", "Least thickness"), wall.thickness >= Constant(150, "mm")),
            Check(
                "basement-thickness",
                _in_basement(Text("En küçük kalınlık", "Least thickness")),
                wall.basement_thickness >= Constant(150, "mm"),
            ),
        ],
        when=_ANY,
        readings=[
            Text(
                "Perde sayılmak için TBDY'nin oranı olan 6 geçerlidir.",
                "What counts as a wall follows TBDY, whose ratio is 6.",
            )
        ],
    ),
    rule(
        "12.3",
        Text("Perde donatısı", "Bars of a wall"),
        Text(
            "İki yüzdeki düşey ve yatay donatının her biri kesitin en az 0,0015'i, aralığı en çok 1,5t ve 300 mm'dir. "
            "Ağlar m²'de 4 çirozla bağlanır; boşluk kenarlarına 2Ø16 konur.",
            "Vertical and horizontal bars of both faces each make at least 0.0015 of the section, at most 1.5t and "
            "300 mm apart. Four crossties per m² join the grids, and 2Ø16 line each edge of an opening.",
        ),
        [
            Check("vertical", _VERTICAL, _vertical_ratio >= 0.0015),
            unconfirmed("horizontal", _HORIZONTAL, details.horizontal_web_ratio >= 0.0015),
            Check(
                "spacing",
                _SPACING,
                _spaced(maximum(wall_bars.vertical_spacing, wall.horizontal_spacing), wall.thickness),
            ),
            unconfirmed(
                "crossties",
                Text("Çiroz sayısı", "Crossties"),
                wall_details.crossties >= Constant(4, "1/m2"),
                among=is_given(wall_details.crossties),
            ),
            *given_or_asked(
                (is_given(_bar_v) & is_given(_bar_h)) | (is_given(_end_steel) & is_given(_end_tie)),
                [
                    Check("basement-vertical", _in_basement(_VERTICAL), _basement_vertical >= 0.0015),
                    unconfirmed("basement-horizontal", _in_basement(_HORIZONTAL), _basement_horizontal >= 0.0015),
                    Check(
                        "basement-spacing", _in_basement(_SPACING), _spaced(_basement_spacing, wall.basement_thickness)
                    ),
                ],
                ask(
                    "basement-on-drawings",
                    Text("Bodrum perdelerinin donatısı", "Bars of the basement walls"),
                    Text(
                        "Bodrum çevre perdelerinde iki yüzde, her doğrultuda toplam en az 0,0015 oranında ve en çok "
                        "1,5t ve 300 mm aralıklı donatı var mı?",
                        "Do the basement walls have bars on both faces, at least 0.0015 each way in all, and at most "
                        "1.5t and 300 mm apart?",
                    ),
                ),
                among=_is_basement,
            ),
            ask(
                "earth-pressure",
                Text("Bodrum perdesinde zemin itkisi", "Earth pressure on the basement walls"),
                Text(
                    "Bodrum çevre perdeleri zemin itkisinin eğilme ve kesmesine göre hesaplanmış, iki ağı m²'de en az "
                    "4 çirozla bağlanmış mı?",
                    "Are the basement walls designed for bending and shear from earth pressure, with their grids "
                    "joined by at least 4 crossties per m²?",
                ),
                when=[WITH_BASEMENT_WALLS],
            ),
            unconfirmed(
                "openings",
                Text("Boşluk kenarındaki donatı†", "Bars along an opening†"),
                minimum(wall_opening.vertical_steel, wall_opening.horizontal_steel) / 2
                >= 2 * bar_area(Constant(16, "mm")),
                among=is_given(wall_opening.vertical_steel) & is_given(wall_opening.horizontal_steel),
            ),
        ],
        when=_ANY,
        readings=[
            Text(
                "Bu, kaynakları en zayıf bölümdür; taşıyıcı perdede TBDY 7.6 daha sıkıdır. † ile işaretli koşulun "
                "madde numarası doğrulanamadı.",
                "This chapter has the weakest sources, and for structural walls TBDY 7.6 is stricter. The clause "
                "number of the check marked † is unconfirmed.",
            ),
            Text(
                "Bodrum perdesinin içinde kalan kolonda boyuna donatı düşey, etriye yatay donatı sayılır.",
                "In a column that is part of a basement wall, the bars count as vertical and the ties as horizontal.",
            ),
            wall_bars.ASSUMED_ZONES,
        ],
    ),
)
