"""6.2.6 and 6.3: load combinations, and the design forces that follow from them."""

from auditor.building import beam, forces, storey, vertical
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Constant,
    Expr,
    Factor,
    Quantity,
    Text,
    ask,
    by,
    envelope,
    highest,
    is_given,
    maximum,
    minimum,
    pick,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_gravity
from tbdy2018.chapter_17.base import COMBINATION
from ts500.base import rule, unconfirmed

LOADS = Factor(
    "loads",
    ("gravity", "seismic"),
    (Text("depremsiz birleşimler", "non-seismic combinations"), Text("depremli birleşimler", "seismic combinations")),
)
ANALYSED = Applies(
    ~is_simplified,
    Text(
        "Basitleştirilmiş yöntemde bunun yerini TBDY 17.5–17.7 alır.",
        "In the simplified method, TBDY 17.5–17.7 takes its place.",
    ),
)
NON_SEISMIC = (
    # G, Q with snow, H, W, T
    (1.4, 1.6, 0, 0, 0),
    (1.4, 1.6, 1.6, 0, 0),
    (0.9, 0, 1.6, 0, 0),
    (1, 1.3, 0, 1.3, 0),
    (0.9, 0, 0, 1.3, 0),
    (1, 1.2, 0, 0, 1.2),
)


def _sum(terms: list[tuple[float, Expr]]) -> Expr:
    (factor, first), *others = terms
    found = first if factor == 1 else factor * first
    for factor, load in others:
        if factor:
            found = found + factor * load if factor > 0 else found - abs(factor) * load
    return found


class Design:
    """One of the designer's forces, with and without the earthquake."""

    def __init__(self, combined: chapter_4.Combined) -> None:
        self.force = combined.force
        self.gravity_high = self._gravity(1, "d+", Text("depremsiz, en büyük", "without earthquake, greatest"))
        self.gravity_low = self._gravity(-1, "d−", Text("depremsiz, en küçük", "without earthquake, least"))
        self.greatest = by(LOADS, self.gravity_high, combined.greatest())
        self.least = by(LOADS, self.gravity_low, combined.least())
        self.gravity_size = maximum(abs(self.gravity_high), abs(self.gravity_low))
        self.size = by(LOADS, self.gravity_size, combined.size())

    def _gravity(self, sign: int, suffix: str, name: Text) -> Quantity:
        force = self.force
        extreme, live, ready = (
            (maximum, force.live_high, force.gravity_high) if sign > 0 else (minimum, force.live_low, force.gravity_low)
        )
        loads = (force.dead, live + force.snow, force.soil, force.wind, force.thermal)
        signs = (1, 1, 1, sign, sign)
        of_cases = extreme(
            *(_sum([(f * s, load) for f, s, load in zip(row, signs, loads, strict=True)]) for row in NON_SEISMIC)
        )
        return Quantity(
            f"{force.symbol}({suffix})",
            Text("{force}: {part}", "{force}: {part}").format(force=force.name, part=name),
            where(force.has_gravity, where(force.has_cases, extreme(of_cases, ready), ready), of_cases),
            among=force.has_cases | force.has_gravity | force.has_ready,
        )


def of_simplified(force: Expr) -> Expr:
    """A force of TBDY 17.5, under 1.4G + 1.6Q and under G + Q + E."""
    return by(LOADS, *(pick(force, COMBINATION, COMBINATION.keys[position]) for position in (2, 0)))


axial, shear, bottom_moment, top_moment = map(
    Design, (chapter_4.axial, chapter_4.shear, chapter_4.bottom_moment, chapter_4.top_moment)
)
beam_axial, beam_shear, beam_moment = map(Design, (chapter_4.beam_axial, chapter_4.beam_shear, chapter_4.beam_moment))
span_moment, torque = (Design(chapter_4.Combined(force)) for force in (forces.span_moment, forces.beam_torque))
junction_moment = Design(chapter_4.Combined(forces.junction_moment))
span_sagging = where(
    is_given(beam.design_span_moment), maximum(span_moment.greatest, beam.design_span_moment), span_moment.greatest
)

greatest_axial = Quantity(
    "N_d",
    Text("En büyük tasarım eksenel kuvveti", "Greatest design axial force"),
    where(is_simplified, of_simplified(s5_gravity.axial), axial.greatest),
    among=vertical.is_structural,
)
least_axial = Quantity(
    "N_d,min",
    Text("En küçük tasarım eksenel kuvveti", "Least design axial force"),
    where(is_simplified, 0.9 * s5_gravity.dead_axial, axial.least),
    among=vertical.is_structural,
)
_length = Quantity(
    "L",
    Text("Binanın plandaki en büyük uzunluğu", "Greatest plan length"),
    envelope(highest(storey.side, BUILDING), DIRECTION),
)

RULES = (
    rule(
        "6.2.6",
        Text("Yük birleşimleri", "Load combinations"),
        Text(
            "Birleşimler 1,4G + 1,6Q; zemin itkisiyle 1,4G + 1,6Q + 1,6H ve 0,9G + 1,6H; rüzgârla G + 1,3Q + 1,3W ve "
            "0,9G + 1,3W; sıcaklıkla G + 1,2Q + 1,2T'dir. Sehim ve çatlakta katsayılar 1'dir.",
            "The combinations are 1.4G + 1.6Q; with earth pressure 1.4G + 1.6Q + 1.6H and 0.9G + 1.6H; with wind G + "
            "1.3Q + 1.3W and 0.9G + 1.3W; with temperature G + 1.2Q + 1.2T. For deflection and cracking the factors "
            "are 1.",
        ),
        [
            ask(
                "other-loads",
                Text("Rüzgâr, sıcaklık ve sıvı basıncı", "Wind, temperature and fluids"),
                Text(
                    "Binada etkili olan rüzgâr, sıcaklık, büzülme, oturma ve sıvı basıncı (katsayısı 1,4) verilen iç "
                    "kuvvetlerde yer alıyor mu, ya da belirleyici olmadıkları gösterilmiş mi?",
                    "Do the given forces include any wind, temperature, shrinkage, settlement and fluid pressure "
                    "(factor 1.4) that act on the building, or are those shown not to govern?",
                ),
            )
        ],
        when=[ANALYSED],
        readings=[
            Text(
                "Depremli birleşimler TBDY 4.4.4'tekilerdir. Kar, hareketli yüke eklenir. W ve T iki işaretle de "
                "alınır; tabloda hiç bulunmayan yük sıfırdır.",
                "The seismic combinations are those of TBDY 4.4.4. Snow adds to the live load. W and T act with "
                "either sign, and a load that the table does not have at all is zero.",
            )
        ],
    ),
    rule(
        "6.3.3",
        Text("Hareketli yük düzenlemesi", "Patterns of live load"),
        Text(
            "Sürekli elemanlarda hareketli yük en elverişsiz biçimde yerleştirilir. Verilen Q yüklemelerinin en "
            "elverişsizi alınır; hepsinin verilip verilmediği TBDY 4.4.4.1'de sorulur.",
            "On continuous members the live load is placed for the worst effect. The worst of the given Q cases is "
            "taken, and TBDY 4.4.4.1 asks whether all are given.",
        ),
        when=[ANALYSED],
    ),
    rule(
        "6.3.4",
        Text("Genleşme derzleri", "Expansion joints"),
        Text(
            "Derzsiz uzunluk 40 m'yi (sıcaklık değişiminden korunmuşsa 60 m'yi) aşarsa sıcaklık ve büzülme hesaba "
            "katılır.",
            "Beyond 40 m without a joint, or 60 m if shielded from temperature change, temperature and shrinkage are "
            "calculated.",
        ),
        [unconfirmed("length", Text("Derzsiz uzunluk", "Length without a joint"), _length <= Constant(40, "m"))],
    ),
)
