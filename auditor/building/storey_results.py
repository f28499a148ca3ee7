"""What the designer reports of each storey: its weight, its earthquake force and its drifts."""

from __future__ import annotations

import numpy as np

from auditor.building.steps import LEVELS
from auditor.building.storey import STOREY
from auditor.engine.bounds import Array, Gap
from auditor.engine.expression import Expr
from auditor.engine.factors import by
from auditor.engine.nodes import BUILDING, DIRECTION, Cells, Factor, Step
from auditor.engine.quantity import TRUTH, Choice, Described, Given, Measured, Quantity, is_given
from auditor.engine.units import UNITS
from auditor.submission.model import Columns
from auditor.submission.storey_tables import STOREY_CASES
from auditor.text import Text

ECCENTRICITY = Factor("eccentricity", ("+5%", "-5%"), (Text("+%5", "+5 %"), Text("−%5", "−5 %")))

weight = STOREY.given(
    "w_i", Text("Katın beyan edilen deprem ağırlığı", "Seismic weight as declared"), "storeys.weight_kn", "kN"
)
dead = STOREY.given("w_G", Text("Katın beyan edilen sabit yükü", "Dead load as declared"), "storeys.dead_kn", "kN")
live = STOREY.given("w_Q", Text("Katın beyan edilen hareketli yükü", "Live load as declared"), "storeys.live_kn", "kN")
members_dead = STOREY.given(
    "g_Σ", Text("Elemanlardan toplanan sabit yük", "Dead load added up from the members"), "storeys.g_kn", "kN"
)
members_live = STOREY.given(
    "q_Σ", Text("Döşemelerden toplanan hareketli yük", "Live load added up from the slabs"), "storeys.q_kn", "kN"
)
live_factor = STOREY.given(
    Text("n_beyan", "n_declared"),
    Text("Projede kullanılan hareketli yük katılım katsayısı", "Live-load factor as declared"),
    "storeys.live_factor",
)
_forces = [Given(STOREY, f"storeys.force_{axis}_kn", "kN") for axis in "xy"]
has_force = by(DIRECTION, *map(is_given, _forces))
force = Quantity(
    Text("F_i,beyan", "F_i,declared"),
    Text("Projede kata etkitilen deprem yükü", "Storey force as declared"),
    Described("storeys.force_x_kn / force_y_kn", by(DIRECTION, *_forces)),
)
eccentricity = STOREY.given(
    "e/L", Text("Projede uygulanan ek dışmerkezlik oranı", "Accidental eccentricity as applied"), "storeys.eccentricity"
)
gap = STOREY.given("d", Text("Deprem derzinin genişliği", "Width of the seismic joint"), "storeys.gap_mm", "mm")
neighbour_displacement = STOREY.given(
    Text("u_komşu", "u_neighbour"),
    Text("Komşu bloğun azaltılmış yerdeğiştirmesi", "Reduced displacement of the neighbour"),
    "storeys.neighbour_displacement_mm",
    "mm",
)

neighbour = Choice(
    Text("Bitişik bina veya blok", "Adjoining building or block"),
    Given(BUILDING, "building.neighbour"),
    {
        "none": Text("yok", "none"),
        "level": Text("döşemeleri aynı seviyede", "floors at the same levels"),
        "offset": Text("döşemeleri farklı seviyede", "floors at other levels"),
    },
)
diaphragm = Choice(
    Text("Döşeme modeli", "Model of the floors"),
    Given(BUILDING, "building.diaphragm"),
    {"rigid": Text("rijit diyafram", "rigid diaphragm"), "shell": Text("iki boyutlu sonlu eleman", "shell elements")},
)
_second_order = [Given(BUILDING, f"building.second_order_{axis}") for axis in "xy"]
has_second_order_factor = by(DIRECTION, *map(is_given, _second_order))
second_order_factor = Quantity(
    Text("β_II,beyan", "β_II,declared"),
    Text("Projede uygulanan ikinci mertebe büyütme katsayısı", "Second-order factor as applied"),
    Described("building.second_order_x / second_order_y", by(DIRECTION, *_second_order)),
)


def _by_case(levels: Columns, results: Columns) -> Array:
    """The table's last column, by storey and case."""
    cells = np.full((len(levels), len(STOREY_CASES)), np.nan)
    storeys = results["level"] - int(levels["level"].min())
    *_, values = results.arrays.values()
    cells[storeys, np.array([STOREY_CASES.index(case) for case in results["case"]], int)] = values
    return cells


def _result(column: str, symbol: str | Text, name: Text, unit: str, signed: bool = False) -> tuple[Quantity, Expr]:
    """A column of `storey_results`, and whether it is filled in."""
    source, factors = f"storey_results.{column}", (DIRECTION, ECCENTRICITY)
    step = Step(_by_case, LEVELS, Cells("storey_results", f"case level {column}"))
    value = Measured(
        STOREY,
        step,
        lambda cells: cells * UNITS[unit].scale,
        unit,
        unknown=Gap.empty(source),
        factors=factors,
        signed=signed,
    )
    is_filled = Measured(STOREY, step, lambda cells: np.isfinite(cells).astype(float), TRUTH, factors=factors)
    filled = Text("{source} verilmiş", "{source} is given").format(source=source)
    return Quantity(symbol, name, Described(source, value)), Described(filled, is_filled)


greatest_drift, _ = _result(
    "drift_max_mm",
    Text("Δ_maks", "Δ_max"),
    Text("En büyük azaltılmış göreli kat ötelemesi", "Greatest reduced drift"),
    "mm",
)
least_drift, has_least_drift = _result(
    "drift_min_mm", "Δ_min", Text("En küçük azaltılmış göreli kat ötelemesi", "Least reduced drift"), "mm", signed=True
)
declared_mean_drift, has_mean_drift = _result(
    "drift_mean_mm",
    Text("Δ_ort,beyan", "Δ_mean,declared"),
    Text("Verilen ortalama göreli kat ötelemesi", "Mean drift as given"),
    "mm",
)
displacement, has_displacement = _result(
    "displacement_mm",
    "u_i",
    Text("Katın ortalama azaltılmış yerdeğiştirmesi", "Mean reduced displacement of the floor"),
    "mm",
)
shear, _ = _result(
    "shear_kn", "V_i", Text("Ötelemeleri doğuran kat kesme kuvveti", "Storey shear that causes the drifts"), "kN"
)
