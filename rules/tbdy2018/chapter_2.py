"""Chapter 2: the design spectra."""

from collections.abc import Mapping

from auditor.building import analysis, site
from auditor.engine import (
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    ask,
    first_of,
    interpolate,
    is_given,
    maximum,
    minimum,
    unknown,
    where,
)
from tbdy2018.general import GENERAL, ROUNDED, allowing_for_rounding

_SS = (0.25, 0.50, 0.75, 1.00, 1.25, 1.50)
_TABLE_2_1 = {
    "ZA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
    "ZC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
    "ZD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
    "ZE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
}
_S1 = (0.10, 0.20, 0.30, 0.40, 0.50, 0.60)
_TABLE_2_2 = {
    "ZA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZB": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
    "ZD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
    "ZE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
}
_SITE_SPECIFIC = Text(
    "ZF zeminde tablo değeri yoktur; sahaya özel analizden bulunan building.sds ve building.sd1 verilmelidir",
    "Soil ZF has no table value; give building.sds and building.sd1 from the site-specific analysis",
)
_LONG_CORNER = Constant(6, "s")
_is_site_specific = site.declares(analysis.site_specific, "yes")


def _soil_factor(table: str, mapped: Expr, points: tuple[float, ...], rows: Mapping[str, tuple[float, ...]]) -> Expr:
    name = Text(f"Tablo {table}", f"Table {table}")
    return first_of(
        *((site.soil_class.one_of(soil), interpolate(name, mapped, points, row)) for soil, row in rows.items()),
        otherwise=unknown(mapped, _SITE_SPECIFIC),
    )


def _can_be_derived(mapped: Quantity) -> Expr:
    return is_given(mapped) & is_given(site.soil_class) & ~site.soil_class.one_of("ZF")


def _least(mapped: Quantity, factor: Quantity) -> Expr:
    return where(_is_site_specific, 0.9 * mapped * factor, mapped * factor)


def _governing(declared: Quantity, mapped: Quantity, factor: Quantity) -> Expr:
    return where(
        is_given(declared),
        where(_can_be_derived(mapped), maximum(declared, _least(mapped, factor)), declared),
        where(is_given(mapped), mapped * factor, declared),
    )


class Spectrum:
    """The horizontal elastic design spectrum of one level of ground motion."""

    def __init__(self, motion: site.Motion) -> None:
        def named(symbol: str, name: Text, definition: Expr, equation: str | None = None) -> Quantity:
            return Quantity(symbol + motion.mark, motion.of_level(name), definition, equation=equation)

        self.short_factor = Quantity(
            "F_S" + motion.mark,
            motion.of_level(Text("Kısa periyot bölgesi için yerel zemin etki katsayısı", "Short-period site factor")),
            _soil_factor("2.1", motion.ss, _SS, _TABLE_2_1),
            among=is_given(motion.ss),
        )
        self.long_factor = Quantity(
            "F_1" + motion.mark,
            motion.of_level(Text("1 saniye periyot için yerel zemin etki katsayısı", "Site factor at 1 s")),
            _soil_factor("2.2", motion.s1, _S1, _TABLE_2_2),
            among=is_given(motion.s1),
        )
        self.sds = named(
            "S_DS",
            Text("Kısa periyot tasarım spektral ivme katsayısı", "Short-period design spectral acceleration"),
            _governing(motion.sds, motion.ss, self.short_factor),
            "2.1",
        )
        self.sd1 = named(
            "S_D1",
            Text("1 saniye periyot için tasarım spektral ivme katsayısı", "Design spectral acceleration at 1 s"),
            _governing(motion.sd1, motion.s1, self.long_factor),
            "2.1",
        )
        self.corner = Quantity(
            "T_B" + motion.mark,
            motion.of_level(Text("Spektrumun üst köşe periyodu", "Upper corner period of the spectrum")),
            self.sd1 / self.sds,
            "s",
            equation="2.3",
        )
        self.first_corner = Quantity(
            "T_A" + motion.mark,
            motion.of_level(Text("Spektrumun alt köşe periyodu", "Lower corner period of the spectrum")),
            0.2 * self.corner,
            "s",
            equation="2.3",
        )

    def at(self, period: Expr) -> Expr:
        """S_ae of Eq. 2.2, in g. The least of its four branches is the one that holds, and keeps bounds tight."""
        rising = (0.4 + 0.6 * period / self.first_corner) * self.sds
        return minimum(rising, self.sds, self.sd1 / period, self.sd1 * _LONG_CORNER / period**2)


design, frequent = Spectrum(site.design_motion), Spectrum(site.frequent_motion)
sds, sd1, elastic_spectrum = design.sds, design.sd1, design.at
sds_dd3, sd1_dd3 = frequent.sds, frequent.sd1

_NOTHING_TO_COMPARE = Text(
    "Beyan edilen değer ile harita değeri ve ZA–ZE arasında bir zemin sınıfı birlikte verilmemiş.",
    "The declared value is not given together with the mapped one and a soil class from ZA to ZE.",
)


def _claim(name: str, symbol: str, declared: Quantity, mapped: Quantity, factor: Quantity) -> Check:
    return Check(
        name,
        Text(f"Beyan edilen {symbol}", f"The declared {symbol}"),
        declared >= allowing_for_rounding(_least(mapped, factor)),
        "2.1",
        when=[Applies(is_given(declared) & _can_be_derived(mapped), _NOTHING_TO_COMPARE)],
    )


_motion = site.design_motion

RULES = (
    Rule(
        "TBDY-2.3.2.2",
        Text("Tasarım spektral ivme katsayıları", "Design spectral accelerations"),
        Text(
            "S_DS ve S_D1, harita değerleri S_S ve S_1 ile yerel zemin sınıfına bağlı F_S ve F_1 katsayılarının "
            "çarpımıdır. Sahaya özel spektrum bunların %90'ından küçük olamaz (2.4.1.2).",
            "S_DS and S_D1 are the mapped S_S and S_1 times the factors F_S and F_1 of the soil class. A site-specific "
            "spectrum reaches at least 90 % of them (2.4.1.2).",
        ),
        [
            _claim("sds", "S_DS", _motion.sds, _motion.ss, design.short_factor),
            _claim("sd1", "S_D1", _motion.sd1, _motion.s1, design.long_factor),
            ask(
                "site",
                Text("Harita değerleri ve zemin sınıfı", "Mapped values and soil class"),
                Text(
                    "Parselin AFAD tehlike haritası raporu ve zemin etüdündeki zemin sınıfı (16.4), S_DS = {sds} ve "
                    "S_D1 = {sd1} değerlerini doğruluyor mu?",
                    "Do the plot's AFAD hazard map report and the soil class of the ground investigation (16.4) bear "
                    "out S_DS = {sds} and S_D1 = {sd1}?",
                ),
                when=[GENERAL],
                sds=sds,
                sd1=sd1,
            ),
        ],
        defines=[sds],
        readings=[
            Text(
                "Hem katsayı hem de harita değeri ve zemin sınıfı verilmişse, beyan edilen ile hesaplanan değerin "
                "büyüğü kullanılır. Tablo 2.1 ve 2.2'de ara değerler doğrusal enterpolasyonla bulunur.",
                "Where an acceleration is given as well as its mapped value and the soil class, the larger of the "
                "declared and the computed value is used. Tables 2.1 and 2.2 are interpolated linearly.",
            ),
            ROUNDED,
        ],
    ),
    Rule(
        "TBDY-2.3.4.1",
        Text("Yatay elastik tasarım spektrumu", "Horizontal elastic design spectrum"),
        Text(
            "Spektrum T_A'ya kadar 0,4 S_DS'den S_DS'ye yükselir, T_B'ye kadar sabit kalır; sonra S_D1/T, 6 s'den "
            "sonra 6 S_D1/T² olur (Denk. 2.2).",
            "The spectrum rises from 0.4 S_DS to S_DS at T_A and stays there until T_B. It is then S_D1/T, and "
            "6 S_D1/T² beyond 6 s (Eq. 2.2).",
        ),
        when=[GENERAL],
        defines=[sd1, design.first_corner, design.corner],
    ),
    Rule(
        "TBDY-2.4.2",
        Text("Sahaya özel analiz", "Site-specific analysis"),
        Text(
            "ZF zeminde tablo değerleri kullanılamaz; sahaya özel zemin davranış analizi yapılır (16.5).",
            "The tables do not hold on soil ZF, which needs a site response analysis (16.5).",
        ),
        [
            ask(
                "site-analysis",
                Text("Sahaya özel analiz raporu", "Report of the site-specific analysis"),
                Text(
                    "Spektrum, tasarım gözetimi (1.3.2) altında yapılmış sahaya özel bir analize dayanıyor ve her "
                    "periyotta standart spektrumun en az %90'ına ulaşıyor mu?",
                    "Does the spectrum rest on a site-specific analysis made under design supervision (1.3.2), and "
                    "reach 90 % of the standard spectrum at every period?",
                ),
                when=[
                    Applies(
                        site.declares(site.soil_class, "ZF") | _is_site_specific,
                        Text(
                            "ZF zemin veya sahaya özel spektrum beyan edilmemiş.",
                            "Neither soil ZF nor a site-specific spectrum is declared.",
                        ),
                    )
                ],
            )
        ],
    ),
)
