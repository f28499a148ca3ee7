"""The row of Table 4.1 that holds in each direction, after the fall-backs of 4.3.4, and the R and D that it allows."""

from auditor.building import analysis, column, site, slab
from auditor.engine import (
    BUILDING,
    Choice,
    Expr,
    Quantity,
    Text,
    any_of,
    every,
    fact,
    first_of,
    is_given,
    minimum,
    total,
    unknown,
    where,
)
from tbdy2018.chapter_3.classes import design_class, is_lettered
from tbdy2018.chapter_3.s3_height import is_above_base
from tbdy2018.chapter_3.s6_irregularities import least_strength_ratio
from tbdy2018.chapter_4 import factors
from tbdy2018.chapter_4.overturning import edge_share, has_walls, has_walls_along, largest_share, wall_share

# R, D and the lowest number of BYS. A16 is limited by its own height.
_TABLE = {
    "A11": (8, 3, 3),
    "A12": (7, 2.5, 2),
    "A13": (6, 2.5, 2),
    "A14": (8, 2.5, 2),
    "A15": (7, 2.5, 2),
    "A16": (3, 2, 2),
    "A21": (6, 2.5, 4),
    "A22": (5, 2.5, 4),
    "A23": (6, 2.5, 6),
    "A24": (5, 2.5, 6),
    "A31": (4, 2.5, 7),
    "A32": (4, 2, 6),
    "A33": (4, 2, 6),
}
_PRECAST = Text(
    "Tablo 4.1'in yalnız yerinde dökme sistemleri denetlenir", "Only the cast-in-place systems of Table 4.1 are audited"
)


def claims(*codes: str) -> Expr:
    return is_given(analysis.system_code) & analysis.system_code.one_of(*codes)


def _share_of_floors(kind: str, symbol: Text, name: Text) -> Quantity:
    spanning = total(slab.area, BUILDING, is_above_base & slab.kind.one_of("solid", "ribbed", "flat"))
    is_of_kind = is_above_base & slab.kind.one_of(kind)
    return Quantity(
        symbol, name, where(any_of(is_of_kind, BUILDING), total(slab.area, BUILDING, is_of_kind) / spanning, 0)
    )


ribbed_share = _share_of_floors(
    "ribbed",
    Text("A_dişli/A", "A_ribbed/A"),
    Text("Dişli döşemelerin alan payı", "Share of ribbed slabs in the floors"),
)
flat_share = _share_of_floors(
    "flat",
    Text("A_kirişsiz/A", "A_flat/A"),
    Text("Kirişsiz döşemelerin alan payı", "Share of flat slabs in the floors"),
)
is_ribbed = fact(Text("döşemeler çoğunlukla dişli", "the floors are mostly ribbed"), ribbed_share > 0.5)
is_all_flat = flat_share >= 0.9

is_high, is_mixed, is_limited = (site.ductility.one_of(level) for level in ("high", "mixed", "limited"))
has_columns = any_of(is_above_base & every(column.COLUMN), BUILDING)
is_pinned = site.declares(analysis.two_stage, "yes")
walls_take_most = wall_share >= 0.75
claims_walls_only = fact(
    Text("deprem yükünün tamamını perdelerin taşıdığı beyan edilmiş", "the walls are declared to take the whole load"),
    where(is_given(analysis.system_code), analysis.system_code.one_of("A12", "A13", "A32"), site.system.one_of("wall")),
)
is_walls_only = fact(
    Text("yalnız perdeli sistem", "walls alone"),
    claims_walls_only & has_walls_along & (~has_columns | walls_take_most | is_pinned | is_all_flat),
)
_claims_frames_only = where(
    is_given(analysis.system_code),
    analysis.system_code.one_of("A11", "A16", "A31"),
    factors.overstrength >= _TABLE["A11"][1],
)
is_frames_only = fact(
    Text("yalnız çerçeveli sistem", "frames alone"), ~has_walls | (_claims_frames_only & ~has_walls_along)
)
_is_coupled = fact(
    Text("bağ kirişli perdeler (Ω ≥ 1/3)", "coupled walls (Ω ≥ 1/3)"),
    claims("A12", "A14", "A21", "A23") & ~site.declares(site.coupled_walls, "no") & (analysis.coupling_degree >= 1 / 3),
)


def _by_row(values: dict[str, Expr | float]) -> Expr:
    """Decided branch by branch, so that a value which the open branches share stays known."""

    def of_walls(coupled: str, solid: str) -> Expr:
        return where(_is_coupled, values[coupled], values[solid])

    high = first_of(
        (is_frames_only, where(claims("A16"), values["A16"], values["A11"])),
        (is_walls_only | walls_take_most, of_walls("A12", "A13")),
        otherwise=of_walls("A14", "A15"),
    )
    mixed = where(walls_take_most, where(is_ribbed, of_walls("A23", "A24"), of_walls("A21", "A22")), values["A31"])
    limited = first_of((is_walls_only, values["A32"]), (walls_take_most, values["A33"]), otherwise=values["A31"])
    return first_of((is_high, high), (is_mixed, mixed), otherwise=limited)


row = Choice(
    Text("Tablo 4.1'de geçerli satır", "Row of Table 4.1 that holds"),
    _by_row({code: position for position, code in enumerate(_TABLE)}),
    {code: Text(code, code) for code in _TABLE},
)


def _of_table(symbol: Text, name: Text, values: dict[str, Expr | float]) -> Quantity:
    value = _by_row(values)
    return Quantity(symbol, name, where(site.declares(site.construction, "precast"), unknown(value, _PRECAST), value))


def _column(position: int) -> dict[str, Expr | float]:
    return {code: cells[position] for code, cells in _TABLE.items()}


behaviour_factor = _of_table(Text("R_tablo", "R_table"), Text("Tablo 4.1'deki R", "R of Table 4.1"), _column(0))
overstrength = _of_table(Text("D_tablo", "D_table"), Text("Tablo 4.1'deki D", "D of Table 4.1"), _column(1))
_by_4_3_4_5 = where(wall_share > 0.40, 2, 3)
_by_4_3_1_2 = where(design_class.equals(4) & ~is_lettered, 2, 4)
lowest_height_class = _of_table(
    Text("BYS_izin", "BYS_allowed"),
    Text("İzin verilen en yüksek binanın sınıfı", "Class of the tallest building allowed"),
    _column(2) | {"A14": _by_4_3_4_5, "A15": _by_4_3_4_5, "A21": _by_4_3_1_2, "A22": _by_4_3_1_2},
)

layout_factor = Quantity(
    Text("k_perde", "k_walls"),
    Text("Perde yerleşimi için R çarpanı (4.3.2.4)", "Factor on R for the layout of the walls (4.3.2.4)"),
    where((design_class <= 2) & has_walls_along & ((largest_share > 1 / 3) | (edge_share < 1 / 6)), 0.8, 1),
)
_weak_storey_factor = Quantity(
    "k_B1",
    Text("Zayıf kat için R çarpanı (3.6.2.3)", "Factor on R for a weak storey (3.6.2.3)"),
    minimum(1.25 * least_strength_ratio, 1),
)
allowed_behaviour_factor = Quantity(
    Text("R_izin", "R_allowed"),
    Text("İzin verilen en büyük davranış katsayısı", "Greatest behaviour factor allowed"),
    behaviour_factor * layout_factor * _weak_storey_factor,
)
