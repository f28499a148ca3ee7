"""What the `building` table declares."""

from __future__ import annotations

from functools import reduce
from operator import or_

import pandas as pd

from auditor.engine.expression import NO, YES, Constant, Expr
from auditor.engine.functions import where
from auditor.engine.nodes import BUILDING, Cells, Domain, Step
from auditor.engine.quantity import TRUTH, Choice, Described, Given, Measured, Quantity, is_given
from auditor.submission.common_columns import STEEL_YIELD_MPA
from auditor.submission.contract import TABLES
from auditor.text import Text

YES_NO = YES, NO


def choice_field(field: str, name: Text, *options: Text) -> Choice:
    keys = TABLES["building"][field].choices
    labels = options or [Text(key, key) for key in keys]
    return Choice(name, Given(BUILDING, f"building.{field}"), dict(zip(keys, labels, strict=True)))


def number_field(symbol: str | Text, name: Text, field: str, unit: str = "") -> Quantity:
    return Quantity(symbol, name, Given(BUILDING, f"building.{field}", unit))


method = choice_field(
    "method",
    Text("Yöntem", "Method"),
    *(Text("basitleştirilmiş", "simplified"), Text("ön tasarım", "preliminary"), Text("genel", "general")),
)
system = choice_field(
    "system",
    Text("Taşıyıcı sistem", "Structural system"),
    *(Text("çerçeve", "frame"), Text("perde + çerçeve", "wall + frame"), Text("yalnız perde", "walls only")),
)
ductility = choice_field(
    "ductility",
    Text("Süneklik düzeyi", "Ductility level"),
    *(Text("yüksek", "high"), Text("sınırlı", "limited"), Text("karma", "mixed")),
)
construction = choice_field(
    "construction",
    Text("Yapım biçimi", "Construction"),
    Text("yerinde dökme", "cast in place"),
    Text("önüretimli", "precast"),
)
occupancy = choice_field(
    "occupancy",
    Text("Kullanım amacı", "Occupancy"),
    *(Text("konut", "residential"), Text("işyeri", "workplace"), Text("diğer", "other")),
)
foundation = choice_field(
    "foundation",
    Text("Temel", "Foundation"),
    *(Text("radye", "raft"), Text("sürekli", "strip"), Text("tekil", "pad"), Text("kazıklı", "piled")),
)
infill_joints = choice_field(
    "infill_joints",
    Text("Dolgu duvar bağlantısı", "Infill connection"),
    Text("esnek derzli", "flexible"),
    Text("bitişik", "rigid"),
)
coupled_walls = choice_field(
    "coupled_walls", Text("Boşluklu perde", "Coupled walls"), Text("var", "yes"), Text("yok", "no")
)
wall_openings = choice_field(
    "wall_openings", Text("Perde boşluğu", "Openings in walls"), Text("var", "yes"), Text("yok", "no")
)
short_columns = choice_field(
    "short_columns", Text("Kısa kolon", "Short columns"), Text("var", "yes"), Text("yok", "no")
)
squat_factor_applied = choice_field(
    "squat_factor_applied",
    Text("Verilen kuvvetler bodur perde katsayısını içeriyor", "The given forces include the factor for squat walls"),
    *YES_NO,
)
construction_joints = choice_field(
    "construction_joints",
    Text("İnşaat derzi", "Construction joints"),
    Text("pürüzlendirilmiş", "roughened"),
    Text("düz", "smooth"),
)
overstrength = number_field(
    Text("D_beyan", "D_declared"), Text("Projede kullanılan D", "Overstrength factor as declared"), "overstrength"
)
forces_at = choice_field(
    "forces_at",
    Text("İç kuvvetlerin verildiği yer", "Where the forces are given"),
    *(Text("mesnet yüzü", "faces"), Text("düğüm noktası", "nodes")),
)
sway = choice_field(
    "sway",
    Text("Yanal öteleme", "Sway"),
    *(
        Text("önlenmiş", "prevented"),
        Text("önlenmemiş", "free"),
        Text("ikinci mertebe çözümle", "analysed to second order"),
    ),
)
exposure = choice_field(
    "exposure",
    Text("Çevre koşulu", "Exposure"),
    *(Text("bina içi, normal", "indoors"), Text("bina içi nemli veya bina dışı normal", "humid indoors, or outdoors")),
    *(Text("bina dışı, nemli", "humid outdoors"), Text("zararlı ortam", "aggressive")),
)
partitions = choice_field(
    "partitions",
    Text("Bölme duvarları", "Partitions"),
    *(Text("sehime duyarlı", "sensitive to deflection"), Text("duyarlı değil", "tolerant"), Text("yok", "none")),
)
aggregate = number_field(
    Text("D_maks", "D_max"), Text("En büyük agrega çapı", "Largest aggregate"), "aggregate_mm", "mm"
)
allowable_pressure = number_field(
    Text("σ_em", "σ_all"), Text("Zemin emniyet gerilmesi", "Allowable soil pressure"), "allowable_kpa", "kN/m2"
)
bearing_strength = number_field(
    "q_t", Text("Temel taşıma gücü tasarım dayanımı", "Design bearing strength"), "bearing_kpa", "kN/m2"
)
soil_class = choice_field("soil_class", Text("Yerel zemin sınıfı", "Soil class"))

use_class = number_field("BKS", Text("Bina kullanım sınıfı", "Building use class"), "use_class")


class Motion:
    """What the project states of one level of ground motion."""

    def __init__(self, level: str, suffix: str = "") -> None:
        self.level, self.mark = level, f",{level}" if suffix else ""

        def mapped(symbol: str, name: Text, field: str) -> Quantity:
            return number_field(symbol + self.mark, self.of_level(name), field + suffix)

        def declared(symbol: str, field: str) -> Quantity:
            name = Text(f"Projede beyan edilen {symbol}", f"{symbol} as declared")
            marked = Text(f"{symbol}{self.mark},beyan", f"{symbol}{self.mark},declared")
            return number_field(marked, self.of_level(name), field + suffix)

        self.sds, self.sd1 = declared("S_DS", "sds"), declared("S_D1", "sd1")
        self.ss = mapped(
            "S_S",
            Text("Kısa periyot harita spektral ivme katsayısı", "Mapped short-period spectral acceleration"),
            "ss",
        )
        self.s1 = mapped(
            "S_1",
            Text("1 saniye periyot için harita spektral ivme katsayısı", "Mapped spectral acceleration at 1 s"),
            "s1",
        )

    def of_level(self, name: Text) -> Text:
        return Text(f"{name.tr} ({self.level})", f"{name.en} ({self.level})") if self.mark else name


design_motion, frequent_motion = Motion("DD-2"), Motion("DD-3", "_dd3")
# Models seldom state the snow, and it is so small a part of a column's load that most checks hold under any.
snow = Quantity("S", Text("Kar yükü", "Snow load"), Given(BUILDING, "building.snow_kpa", "kN/m2", capped=True))
basement_wall_sides = number_field(
    Text("n_kenar", "n_sides"),
    Text("Bodrumun perdeyle çevrili kenar sayısı", "Walled sides of the basement"),
    "basement_wall_sides",
)
base_offset = number_field(
    Text("Δ_taban", "Δ_base"),
    Text("Beyan edilen tabanın, katının alt kotundan yüksekliği", "Height of the declared base within its storey"),
    "base_offset_m",
    "m",
)
anchorage = number_field(
    "ℓ_b/φ", Text("Düz kenetlenme boyu / donatı çapı", "Straight anchorage over bar diameter"), "anchorage_dia"
)
lap = number_field("ℓ_0/φ", Text("Bindirme boyu / donatı çapı", "Lap length over bar diameter"), "lap_dia")
hook = number_field(
    "ℓ_bk/φ", Text("90° kancalı kenetlenme boyu / donatı çapı", "Hooked anchorage over bar diameter"), "hook_dia"
)


def is_filled_anywhere(column: Given) -> Expr:
    step = Step(lambda cells: pd.notna(cells[column.column]).any(), Cells(column.table, column.column))
    return Measured(BUILDING, step, float, TRUTH)


class Materials:
    """A member's own concrete, steel and cover, or else the building's."""

    def __init__(self, domain: Domain, *tables: str) -> None:
        def first_given(field: str, unit: str) -> Expr:
            value: Expr = Given(BUILDING, f"building.{field}", unit)
            for table in tables:
                own = Given(domain, f"{table}.{field}", unit)
                value = where(is_given(own), own, value)
            return Described(" / ".join(f"{table}.{field.partition('.')[0]}" for table in (*tables, "building")), value)

        self.fck = Quantity(
            "f_ck",
            Text("Betonun karakteristik basınç dayanımı", "Characteristic concrete strength"),
            first_given("concrete", "MPa"),
        )
        self.fyk = Quantity(
            "f_yk",
            Text("Donatının karakteristik akma dayanımı", "Characteristic yield strength"),
            first_given("steel.yield", "MPa"),
        )
        self.cover = Quantity("c_c", Text("Net beton örtüsü", "Clear cover"), first_given("cover_mm", "mm"))
        classes = {name: Text(name, name) for name in STEEL_YIELD_MPA}
        self.steel = Choice(Text("Donatı sınıfı", "Steel class"), first_given("steel", ""), classes)
        self.own_concrete = [is_given(Given(domain, f"{table}.concrete")) for table in tables]
        self.own_steel = [is_given(Given(domain, f"{table}.steel")) for table in tables]
        own = (Given(domain, f"{table}.{field}") for table in tables for field in ("concrete", "steel.yield"))
        self.any_own = reduce(or_, (is_filled_anywhere(column) for column in own), Constant(False))


materials = Materials(BUILDING)


def declares(choice: Choice, key: str) -> Expr:
    """For an optional cell that claims a feature or a relief: an empty one claims nothing."""
    return is_given(choice) & choice.one_of(key)
