"""Chapter 2: the design spectral acceleration."""

from auditor.building import site
from auditor.engine import Quantity, Rule, Text, first_of, interpolate, is_given, maximum, unknown, where

_SS = (0.25, 0.50, 0.75, 1.00, 1.25, 1.50)
_TABLE_2_1 = {
    "ZA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
    "ZB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
    "ZC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
    "ZD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
    "ZE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
}
_SITE_SPECIFIC = Text(
    "ZF zeminde tablo değeri yoktur; sahaya özel analizden bulunan building.sds verilmelidir",
    "Soil ZF has no table value; give building.sds from the site-specific analysis",
)

soil_factor = Quantity(
    "F_S",
    Text("Kısa periyot bölgesi için yerel zemin etki katsayısı", "Short-period site factor"),
    first_of(
        *(
            (site.soil_class.one_of(soil), interpolate(Text("Tablo 2.1", "Table 2.1"), site.ss, _SS, row))
            for soil, row in _TABLE_2_1.items()
        ),
        otherwise=unknown(site.ss, _SITE_SPECIFIC),
    ),
    among=is_given(site.ss),
)
_can_be_derived = is_given(site.ss) & is_given(site.soil_class) & ~site.soil_class.one_of("ZF")
sds = Quantity(
    "S_DS",
    Text("Kısa periyot tasarım spektral ivme katsayısı", "Short-period design spectral acceleration"),
    where(
        is_given(site.declared_sds),
        where(_can_be_derived, maximum(site.declared_sds, site.ss * soil_factor), site.declared_sds),
        where(is_given(site.ss), site.ss * soil_factor, site.declared_sds),
    ),
    equation="2.1",
)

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
