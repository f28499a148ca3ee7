"""A wall's vertical bars, in the three ways that they may be given: by spacing, by count, or as one total."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass

from auditor.building import wall, wall_details
from auditor.building.population import Label, Population
from auditor.building.steps import VERTICALS
from auditor.building.wall import LEG, WALL, WALLS_LEFT_OUT
from auditor.engine.bounds import Gap
from auditor.engine.expression import Constant, Expr
from auditor.engine.functions import between, ceiling, first_of, maximum, minimum, where
from auditor.engine.groups import any_of, highest, total
from auditor.engine.nodes import Cells, Step
from auditor.engine.quantity import Described, Given, Quantity, fact, is_given
from auditor.geometry.plan import TOUCH
from auditor.geometry.verticals import Vertical
from auditor.submission.model import Columns
from auditor.text import Text

_assumed_length = LEG.given(
    Text("ℓ_u,kabul", "ℓ_u,assumed"),
    Text("Uç bölgesinin kabul edilen uzunluğu", "Assumed length of a boundary zone"),
    "walls.assumed_boundary_mm",
    "mm",
)
_counted_steel = LEG.given(
    Text("A_s,yüz", "A_s,face"),
    Text("Bir yüzdeki düşey gövde donatısı", "Vertical web bars of one face"),
    "walls.web_bars.area",
    "mm2",
)
_counted_bars = LEG.given(
    Text("n_yüz", "n_face"),
    Text("Bir yüzdeki düşey gövde donatısı sayısı", "Number of vertical web bars on one face"),
    "walls.web_bars.count",
)
_has_spacing = is_given(wall.vertical_spacing)

is_assumed = fact(
    Text("uç bölgesinin uzunluğu kabul edilmiş", "the zone's length is assumed"),
    is_given(_assumed_length) & ~is_given(wall.boundary_length) & wall.is_one_row,
)
is_counted = fact(
    Text("gövde donatısı adetle verilmiş", "the web bars are given by count"),
    is_given(_counted_steel) & ~_has_spacing & wall.is_one_row,
)
has_zone_length = is_given(wall.boundary_length) | is_assumed
zone_length = where(is_assumed, _assumed_length, wall.boundary_length)

# Tie legs hold bars and are at most 25 tie diameters apart, so a zone's bars can span only so much.
_longest_zone = minimum(ceiling(wall_details.bar_count / 2) * 25 * wall_details.tie_diameter, wall.length / 2)
_open_length = between(_assumed_length, maximum(_assumed_length, _longest_zone), Gap.empty("walls.boundary_mm"))
_possible_length = Quantity(
    "ℓ_u",
    Text("Uç bölgesinin olası uzunluğu", "Possible length of a boundary zone"),
    Described(Text("en az walls.assumed_boundary_mm", "at least walls.assumed_boundary_mm"), _open_length),
    "mm",
    among=is_assumed,
)
possible_zone_length = where(is_assumed, _possible_length, wall.boundary_length)
"""For a requirement that a longer zone would meet: the assumed length can pass it, but not fail it."""

_web_length = maximum(wall.length - 2 * possible_zone_length, 0)
_bar_area = math.pi * wall.vertical_bar**2 / 4
vertical_ratio = Quantity(
    "ρ_v",
    Text("Düşey gövde donatısı oranı", "Ratio of vertical web bars"),
    where(
        is_counted,
        2 * _counted_steel / (_web_length * wall.thickness),
        2 * _bar_area / (wall.vertical_spacing * wall.thickness),
    ),
)
_counted_spacing = Quantity(
    "s_v", wall.vertical_spacing.name, _web_length / (_counted_bars + 1), "mm", among=is_counted
)
vertical_spacing = where(is_counted, _counted_spacing, wall.vertical_spacing)
web_bar = where(is_counted, Given(LEG, "walls.web_bars.largest", "mm"), wall.vertical_bar)
web_steel = Quantity(
    Text("A_s,gövde", "A_s,web"),
    Text("Uç bölgeleri arasındaki düşey gövde donatısı", "Vertical bars between the boundary zones"),
    where(
        is_counted,
        2 * _counted_steel,
        2 * _bar_area * maximum(wall.length - 2 * zone_length, 0) / wall.vertical_spacing,
    ),
    "mm2",
)


@dataclass(frozen=True)
class _Part:
    """The rows that have one total: the legs of a group, a panel in line with them, or a row of `columns`."""

    wall: Vertical
    wall_row: int
    table: str
    rows: list[int]


def _parts(walls: list[Vertical], table: Columns) -> list[_Part]:
    groups, found = table["group"].tolist(), []
    for wall_row, each in enumerate(walls):
        rows: dict[str | int, list[int]] = defaultdict(list)
        for row in each.wall_rows:
            rows[groups[row] if isinstance(groups[row], str) else row].append(row)
        found += [_Part(each, wall_row, "walls", own) for own in rows.values()]
        found += [_Part(each, wall_row, "columns", [row]) for row in each.column_rows]
    return found


_PART = Population(
    "wall",
    Text("Perde parçaları", "Parts of walls"),
    WALL,
    Step(_parts, WALL.objects, Cells("walls", "group")),
    lambda part: Label(part.wall_row, part.wall.storey, part.wall.name, sources={part.table: part.rows}),
    tables=["walls", "columns"],
    unlisted=WALLS_LEFT_OUT,
)
_part_is_one_row = _PART.test(wall.is_one_row.name, lambda part: len(part.rows) == 1)


def _of_part(field: str, unit: str = "") -> Expr:
    whole, zone, face = (Given(_PART, f"walls.{name}.{field}", unit) for name in ("bars", "boundary_bars", "web_bars"))
    added = maximum(zone, face) if field == "largest" else 2 * (zone + face)
    column = Given(_PART, f"columns.bars.{field}", unit)
    is_added = _part_is_one_row & is_given(face) & ~is_given(whole)
    return Described("walls.bars", first_of((is_given(column), column), (is_added, added), otherwise=whole))


total_steel = Quantity(
    "A_st", Text("Perdenin bütün düşey donatısı", "All vertical bars of the wall"), total(_of_part("area", "mm2"), WALL)
)
total_count = Quantity(
    "Σn", Text("Perdenin düşey donatı sayısı", "Number of the wall's vertical bars"), total(_of_part("count"), WALL)
)
thickest_of_total = highest(_of_part("largest", "mm"), WALL)

_IN_COLUMN = Gap(
    Text(
        "Perde bir kolonun içinde bitiyor; kolon donatısının ne kadarının uç bölgesine ait olduğu bilinmiyor",
        "The wall ends in a column, and how many of that column's bars belong to its boundary zone is not known",
    ),
    "walls.boundary_bars",
)


def _ends_in_column(it: Vertical, verticals: list[Vertical]) -> bool:
    columns = (other.section.shape for other in verticals if other.storey == it.storey and other.kind == "column")
    return len(it.wall_rows) > len(it.legs) and any(it.section.shape.dwithin(shape, TOUCH) for shape in columns)


_has_end_column = WALL.test(
    Text("paneli bir kolonda bitiyor", "its panel ends in a column"), _ends_in_column, VERTICALS
)


def with_end_columns(amount: Expr) -> Expr:
    """A total leaves out the column that ends a panel in line with the wall, so it can pass but not fail there."""
    return where(_has_end_column, between(amount, Constant(math.inf, amount.unit.name), _IN_COLUMN), amount)


_has_total = (
    is_given(Given(LEG, "walls.bars.count"))
    | is_given(Given(LEG, "columns.bars.count"))
    | (is_given(_counted_steel) & ~wall.is_one_row)
)
is_spread = fact(
    Text("toplam donatı perdeye eşit dağıtılmış", "the total of the bars is spread evenly"),
    any_of(_has_total, WALL) & any_of(~(has_zone_length & (_has_spacing | is_counted)), WALL),
)
has_only_total = fact(
    Text("düşey donatının yalnız toplamı verilmiş", "only the total of the vertical bars is given"),
    is_spread & any_of(~(wall.is_one_row & (_has_spacing | is_counted)), WALL),
)
_leg_area = wall.length * wall.thickness
share_of_total = Quantity(
    Text("A_s,kol", "A_s,leg"),
    Text("Toplam düşey donatıdan kola düşen pay", "The leg's share of all vertical bars"),
    total_steel * _leg_area / total(_leg_area, WALL),
    "mm2",
    among=is_spread,
)

_zone_bar = LEG.given("φ_min", wall_details.smallest_bar.name, "walls.boundary_bar_mm", "mm")
smallest_zone_bar = where(
    is_given(_zone_bar) & ~is_given(wall_details.smallest_bar), _zone_bar, wall_details.smallest_bar
)
largest_zone_bar = first_of(
    (is_spread, thickest_of_total),
    (zone_length > 0, Given(LEG, "walls.boundary_bars.largest", "mm")),
    otherwise=0,
)

ASSUMED_ZONES = Text(
    "Uç bölgesinin uzunluğu verilmemişse assumed_boundary_mm alınır. Adetle verilen gövde donatısı, iki uç bölgesi "
    "arasına eşit aralıkla dizilir. Daha uzun bir uç bölgesiyle sağlanabilecek koşul ihlal değil, eksik veridir.",
    "Where a zone's length is not given, assumed_boundary_mm stands for it. Web bars given by count are evenly spaced "
    "between the two zones. What a longer zone could meet is missing data, not a violation.",
)
ASSUMED_LAYOUT = Text(
    "Düşey donatının yalnız toplamı verilmişse, dayanım hesabında bütün kolların iki yüzüne eşit dağıtılır. Uç "
    "bölgesinin uzunluğu verilmemişse assumed_boundary_mm alınır.",
    "Where only the total of the vertical bars is given, strength is found with it spread evenly over both faces of "
    "all legs. Where a zone's length is not given, assumed_boundary_mm stands for it.",
)
