"""Columns. A value by direction follows the plan, also where the column is turned by a right angle."""

from __future__ import annotations

import shapely

from auditor.building.population import BY_DIRECTION, Population, lacking
from auditor.building.steps import GRID, NO_AXES, STACKS, UNLISTED, VERTICALS
from auditor.building.vertical import VERTICAL, alike, label_of
from auditor.engine.bounds import Gap
from auditor.engine.factors import by
from auditor.engine.functions import where
from auditor.engine.nodes import DIRECTION, Step
from auditor.engine.quantity import Choice, Described, Given, Quantity
from auditor.geometry.plan import PARALLEL_DEG, Shape
from auditor.geometry.verticals import Vertical
from auditor.text import Text

COLUMN = Population(
    "column",
    Text("Kolonlar", "Columns"),
    VERTICAL,
    Step(lambda verticals: [vertical for vertical in verticals if vertical.kind == "column"], VERTICALS),
    lambda column: label_of(column, column.index),
    tables=["columns"],
    unlisted=Step(lambda unlisted: lacking(columns=unlisted.columns), UNLISTED),
)

below = COLUMN.link(Text("alt", "below"), COLUMN, lambda column, stacks: alike(column, stacks, "below"), STACKS)
above = COLUMN.link(Text("üst", "above"), COLUMN, lambda column, stacks: alike(column, stacks, "above"), STACKS)

_NO_RECTANGLE = Gap(
    Text(
        "Kolon dikdörtgen değil; bu kural yalnızca dikdörtgen kesitler için yazılmıştır",
        "The column is no rectangle, and the rule is written for rectangles only",
    )
)
_ASKEW = Gap(
    Text(
        "Kolon, kenarları X ve Y'ye paralel bir dikdörtgen değil; bu kesit yöntemin kapsamı dışındadır",
        "The column is no rectangle along X and Y, so its section is beyond the method",
    )
)


def _sides(column: Vertical) -> tuple[float, float] | None:
    return {"rectangle": column.sides, "circle": column.section.extent}.get(column.form)


area = COLUMN.measure(
    "A_c", Text("Kolonun enkesit alanı", "Area of the column"), "m2", lambda column: column.section.area
)
inertia = COLUMN.measure(
    "I",
    Text("Kolonun eylemsizlik momenti", "Inertia of the column"),
    "m4",
    lambda column: column.section.inertia,
    factors=BY_DIRECTION,
)
is_circle = COLUMN.test(Text("dairesel kesit", "circular"), lambda column: column.form == "circle")
is_rectangle = COLUMN.test(Text("dikdörtgen kesit", "rectangular"), lambda column: column.form == "rectangle")
side = COLUMN.measure(
    "h",
    Text("Kolonun o doğrultudaki kenarı (dairede çap)", "Side along the direction (a circle's diameter)"),
    "mm",
    _sides,
    unknown=_NO_RECTANGLE,
    factors=BY_DIRECTION,
)
aligned_side = COLUMN.measure(
    "h",
    Text("Kolonun o doğrultudaki kenarı", "Side along the direction"),
    "mm",
    lambda column: column.sides if column.form == "rectangle" and column.skew <= PARALLEL_DEG else None,
    unknown=_ASKEW,
    factors=BY_DIRECTION,
)
is_on_axis = COLUMN.test(
    Text("o doğrultuda bir aks kesitten geçiyor", "an axis in this direction passes through the section"),
    lambda column, grid: [(column, direction) in grid.on_axis for direction in (0, 1)] if grid.has_axes else None,
    GRID,
    unknown=NO_AXES,
    factors=BY_DIRECTION,
)


def _walls_by_storey(verticals: list[Vertical]) -> dict[int, Shape]:
    storeys = {vertical.storey for vertical in verticals if vertical.kind == "wall"}
    walls = [vertical for vertical in verticals if vertical.kind == "wall"]
    united = {
        storey: shapely.union_all([wall.section.shape for wall in walls if wall.storey == storey]) for storey in storeys
    }
    shapely.prepare(list(united.values()))
    return united


def _own_area(column: Vertical, walls: dict[int, Shape]) -> float:
    shape, storey_walls = column.section.shape, walls.get(column.storey)
    inside = shape.intersection(storey_walls).area if storey_walls and storey_walls.intersects(shape) else 0.0
    return column.section.area - round(inside, 8)


own_area = COLUMN.measure(
    "A_c",
    Text("Kolon alanı (perdeyle çakışan kısım hariç)", "Column area, less what lies within a wall"),
    "m2",
    _own_area,
    Step(_walls_by_storey, VERTICALS),
)

steel_area = COLUMN.given(
    "A_st", Text("Toplam boyuna donatı alanı", "Area of all longitudinal bars"), "columns.bars.area", "mm2"
)
bar_count = COLUMN.given("n_t", Text("Boyuna donatı sayısı", "Number of longitudinal bars"), "columns.bars.count")
largest_bar = COLUMN.given(
    "φ", Text("En büyük boyuna donatı çapı", "Largest longitudinal bar"), "columns.bars.largest", "mm"
)
tie_diameter = COLUMN.given("φ_w", Text("Etriye çapı", "Tie diameter"), "columns.ties.diameter", "mm")
tie_spacing = COLUMN.given(
    "s", Text("Orta bölgede etriye aralığı", "Tie spacing in the middle zone"), "columns.ties.spacing", "mm"
)

_is_turned = COLUMN.test(Text("90° döndürülmüş", "turned by 90°"), lambda column: column.is_quarter_turned)


def _by_direction(symbol: Text, name: Text, field: str) -> Quantity:
    own_x, own_y = (Given(COLUMN, f"columns.{field}_{axis}") for axis in "xy")
    value = by(DIRECTION, where(_is_turned, own_y, own_x), where(_is_turned, own_x, own_y))
    return Quantity(symbol, name, Described(f"columns.{field}_x / {field}_y", value))


legs = _by_direction(
    Text("n_kol", "n_legs"), Text("O doğrultudaki etriye kolu ve çiroz sayısı", "Tie legs along the direction"), "legs"
)
face_bars = _by_direction(
    Text("n_yüz", "n_face"),
    Text("O doğrultuya paralel bir yüzdeki donatı sayısı", "Bars on a face parallel to the direction"),
    "bars",
)

smallest_bar = COLUMN.given(
    "φ_min", Text("En küçük boyuna donatı çapı", "Smallest longitudinal bar"), "columns.bars.smallest", "mm"
)
end_spacing = COLUMN.given(
    "s_c", Text("Sarılma bölgesinde etriye aralığı", "Tie spacing in the end zones"), "columns.ties.end_spacing", "mm"
)
end_zone = COLUMN.given(
    "ℓ_c", Text("Sarılma bölgesinin uzunluğu", "Length of an end zone"), "columns.confined_mm", "mm"
)
tie_form = Choice(
    Text("Enine donatı biçimi", "Form of the ties"),
    Given(COLUMN, "columns.tie_form"),
    {"hoops": Text("etriye", "hoops"), "spiral": Text("sürekli spiral", "a continuous spiral")},
)
joint_tie_diameter = COLUMN.given(
    "φ_j", Text("Birleşimde etriye çapı", "Tie diameter in the joint"), "columns.joint_ties.diameter", "mm"
)
joint_tie_spacing = COLUMN.given(
    "s_j", Text("Birleşimde etriye aralığı", "Tie spacing in the joint"), "columns.joint_ties.spacing", "mm"
)
short_length = COLUMN.given(
    Text("ℓ_kısa", "ℓ_short"),
    Text("Kısa kolonun serbest boyu", "Free length of a short column"),
    "columns.short_mm",
    "mm",
)
