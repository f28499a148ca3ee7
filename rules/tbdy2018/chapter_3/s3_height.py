"""3.3: the base, the height and the height class. A declared base or top counts only as far as 3.3.1 allows."""

from auditor.building import analysis, site, storey, wall
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Caveat,
    Check,
    Quantity,
    Rule,
    Text,
    accumulated,
    any_of,
    at,
    count,
    fact,
    highest,
    in_all,
    is_given,
    minimum,
    total,
    where,
)
from tbdy2018.chapter_3.classes import class_of_height, is_in_rigid_basement
from tbdy2018.general import GENERAL, ROUNDED, allowing_for_rounding, if_declared

_walled_base = Quantity(
    Text("z_izin", "z_allowed"),
    Text(
        "Perdeli bodrumun temel üstünden yüksekliği; yoksa sıfır",
        "Height of the walled basement over the foundation, or zero",
    ),
    total(storey.height, BUILDING, is_in_rigid_basement),
)
_has_base_storey = any_of(storey.is_from_declared_base, BUILDING)
_declared_base = Quantity(
    Text("z_beyan", "z_declared"),
    Text("Beyan edilen tabanın temel üstünden yüksekliği", "Height of the declared base over the foundation"),
    where(_has_base_storey, total(storey.height, BUILDING, ~storey.is_from_declared_base), _walled_base)
    + where(is_given(site.base_offset), site.base_offset, 0),
)
_is_stiff = analysis.period <= 1.1 * analysis.upper_period
_is_too_soft = fact(
    Text("periyotlar 3.3.1.1(b)'yi sağlamıyor", "the periods break 3.3.1.1(b)"),
    ~in_all(where(is_given(analysis.period) & is_given(analysis.upper_period), _is_stiff, True), DIRECTION),
)
base = Quantity(
    Text("z_taban", "z_base"),
    Text("Bina tabanının temel üstünden yüksekliği", "Height of the base over the foundation"),
    where(_is_too_soft, 0, minimum(_declared_base, _walled_base)),
)
ceiling = Quantity(
    Text("z_üst", "z_top"),
    Text("Kat tavanının temel üstünden yüksekliği", "Height of the storey's ceiling above the foundation"),
    accumulated(storey.height, storey.above),
)
is_above_base = fact(Text("bina tabanının üstünde", "above the base"), ceiling > base)
is_first_storey = fact(
    Text("taban üstündeki ilk kat", "first storey above the base"),
    is_above_base & ~at(is_above_base, storey.below, False),
)
ON_BASEMENT = Applies(
    (_declared_base > 0) & (_walled_base > 0),
    Text("Bina tabanı rijit bir bodrumun üstünde alınmamış.", "The base is not taken on top of a rigid basement."),
)

_is_over = storey.is_over_declared_top
_over_top = count(_is_over, BUILDING)
_share_of_roof = Quantity(
    Text("A/A_çatı", "A/A_roof"),
    Text(
        "Kat alanının, beyan edilen son katın alanına oranı", "Area of the floor over that of the declared top storey"
    ),
    storey.gross_area / highest(storey.gross_area, BUILDING, ~_is_over & at(_is_over, storey.above, False)),
    among=_is_over,
)
_is_partial = _share_of_roof <= 0.5
is_left_out = fact(Text("çatı uzantısı", "roof-top addition"), _is_over & _is_partial & (_over_top <= 2))
height = Quantity(
    "H_N", Text("Bina yüksekliği", "Building height"), total(storey.height, BUILDING, ~is_left_out) - base
)
height_class = Quantity("BYS", Text("Bina yükseklik sınıfı", "Building height class"), class_of_height(height))

TALL = Caveat(
    GENERAL.condition & (height_class <= 1),
    Text(
        "Bina yüksek binadır (BYS 1). Bölüm 13'ün kuralları denetlenmez.",
        "This is a tall building (BYS 1). The rules of Chapter 13 are not audited.",
    ),
)

RULES = (
    Rule(
        "TBDY-3.3.1.1",
        Text("Bina tabanı", "Base of the building"),
        Text(
            "Bodrum en az üç yandan rijit perdelerle çevriliyse ve kütlesi hâkim periyodu %10'dan çok uzatmıyorsa "
            "taban bodrumun üstüdür; değilse temel üstüdür (3.3.1.2).",
            "The base is the top of a basement that rigid walls close on three sides or more, and whose mass lengthens "
            "the dominant period by at most 10 %. Otherwise it is the top of the foundation (3.3.1.2).",
        ),
        [
            Check(
                "base",
                Text("Beyan edilen taban kotu", "Level of the declared base"),
                _declared_base <= _walled_base,
                when=[
                    Applies(
                        _has_base_storey | is_given(site.base_offset),
                        Text("Ayrıca bir taban beyan edilmemiş.", "No other base than the obvious one is declared."),
                    )
                ],
            ),
            Check(
                "walled-sides",
                Text("Bodrumu çeviren perdeler", "Walls round the basement"),
                wall.walled_sides >= 3,
                when=[ON_BASEMENT],
                among=storey.is_basement,
                question=Text(
                    "Bodrum en az üç yandan rijit perdelerle çevrili mi? Verilen perdeler {found} kenarı kapatıyor.",
                    "Do rigid walls close at least three sides of the basement? The listed walls close {found}.",
                ),
                values={"found": wall.walled_sides},
            ),
            Check(
                "periods",
                Text("Bodrumun periyoda etkisi", "Effect of the basement on the period"),
                _is_stiff,
                when=[ON_BASEMENT],
            ),
        ],
        when=[GENERAL],
        defines=[base],
        readings=[
            Text(
                "Daha aşağıda beyan edilen taban güvenli taraftadır ve kullanılır; daha yukarıdaki kullanılmaz. Su "
                "basmanı kotu taban değildir. Periyotlar verilmemişse taban bodrumun üstünde alınır, ancak denetim "
                "eksik kalır. Oranın tam 1,1 olması, formüldeki gibi kabul edilir.",
                "A base declared lower is on the safe side and is used; one declared higher is not. A plinth is no "
                "base. Without the periods the base stays on top of the basement, but the audit is incomplete. A "
                "ratio of exactly 1.1 is accepted, as in the formula.",
            )
        ],
    ),
    Rule(
        "TBDY-3.3.1.3",
        Text("Bina yüksekliği", "Building height"),
        Text(
            "H_N, bina tabanından ölçülür. Yalnızca makine dairesi gibi küçük kütleli çatı uzantıları sayılmayabilir.",
            "H_N is measured from the base. Only light additions on the roof, such as a machine room, may be left out.",
        ),
        [
            Check(
                "top-storey",
                Text("H_N'ye katılmayan kat, tam bir kat değil", "What is left out of H_N is no whole storey"),
                _is_partial,
                when=[GENERAL],
                among=_is_over,
            ),
            Check(
                "roof-addition",
                Text("Çatı uzantısı küçük kütleli", "The roof-top addition is light"),
                (_share_of_roof <= 0.25) & (_over_top <= 1),
                when=[GENERAL],
                among=_is_over & _is_partial,
                question=Text(
                    "H_N'ye katılmayan bu kat, makine dairesi gibi küçük kütleli bir uzantı mı? Alanının son katın "
                    "alanına oranı {share}.",
                    "Is this storey, which is left out of H_N, a light addition such as a machine room? Its area is "
                    "{share} of that of the top storey.",
                ),
                values={"share": _share_of_roof},
            ),
            Check(
                "height",
                Text("Beyan edilen H_N", "The declared H_N"),
                analysis.height >= allowing_for_rounding(height),
                when=[GENERAL, if_declared(analysis.height)],
            ),
        ],
        defines=[height],
        readings=[
            Text(
                "Yönetmelik “küçük kütle” için sayı vermez. Beyan edilen son katın üstünde, alanı onun %25'ini aşmayan "
                "tek kat kabul edilir; yarısına kadar olanlar sorulur. Daha büyük bir kat veya ikiden çok kat H_N'ye "
                "katılır. Bölüm 17 kendi yüksekliğini 17.1.1'e göre bulur.",
                "The code gives no number for “light”. One storey over the declared top, with up to 25 % of its area, "
                "is accepted; up to half is asked. A larger storey, or more than two, count in H_N. Chapter 17 finds "
                "its own height, by 17.1.1.",
            ),
            ROUNDED,
        ],
    ),
    Rule(
        "TBDY-3.3.2.1",
        Text("Bina yükseklik sınıfı", "Building height class"),
        Text(
            "BYS, H_N ve DTS'ye göre Tablo 3.3'ten okunur. Bina yükseldikçe BYS küçülür.",
            "BYS is read from Table 3.3 by H_N and DTS. The taller the building, the lower its number.",
        ),
        [
            Check(
                "height-class",
                Text("Beyan edilen BYS", "The declared BYS"),
                analysis.height_class <= height_class,
                when=[GENERAL, if_declared(analysis.height_class)],
            )
        ],
        defines=[height_class],
    ),
    Rule(
        "TBDY-3.3.2.2",
        Text("Yüksek binalar", "Tall buildings"),
        Text("BYS 1 olan bina Bölüm 13'e göre tasarlanır.", "A building of BYS 1 is designed to Chapter 13."),
        [
            Check(
                "tall",
                Text("Bina yüksek bina değil", "The building is not a tall one"),
                height_class >= 2,
                question=Text(
                    "Bina yüksek binadır. Burada denetlenmeyen Bölüm 13 kuralları, tasarım gözetimi (1.3.2) altında "
                    "uygulanmış mı?",
                    "This is a tall building. Were the rules of Chapter 13, which are not audited here, applied under "
                    "design supervision (1.3.2)?",
                ),
            )
        ],
        when=[GENERAL],
    ),
)
