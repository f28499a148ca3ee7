"""Chapter 2: the design spectra."""

from auditor.building import site
from auditor.engine import (
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    first_of,
    interpolate,
    is_given,
    maximum,
    minimum,
    unknown,
    where,
)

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


def _soil_factor(table: str, mapped: Expr, points: tuple[float, ...], rows: dict[str, tuple[float, ...]]) -> Expr:
    name = Text(f"Tablo {table}", f"Table {table}")
    return first_of(
        *((site.soil_class.one_of(soil), interpolate(name, mapped, points, row)) for soil, row in rows.items()),
        otherwise=unknown(mapped, _SITE_SPECIFIC),
    )


def _can_be_derived(mapped: Quantity) -> Expr:
    return is_given(mapped) & is_given(site.soil_class) & ~site.soil_class.one_of("ZF")


def _governing(declared: Quantity, mapped: Quantity, factor: Quantity) -> Expr:
    return where(
        is_given(declared),
        where(_can_be_derived(mapped), maximum(declared, mapped * factor), declared),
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

RULES = (
    Rule(
        "TBDY-2.3.2.2",
        Text("Tasarım spektral ivme katsayısı", "Design spectral acceleration"),
        Text(
            "S_DS, harita değeri S_S ile yerel zemin sınıfına bağlı F_S katsayısının çarpımıdır.",
            "S_DS is the mapped S_S times the factor F_S of the soil class.",
        ),
        defines=[sds],
        readings=[
            Text(
                "Hem S_DS hem de S_S ve zemin sınıfı verilmişse, beyan edilen ile hesaplanan değerin büyüğü "
                "kullanılır.",
                "Where S_DS is given as well as S_S and the soil class, the larger of the declared and the computed "
                "value is used.",
            )
        ],
    ),
)
