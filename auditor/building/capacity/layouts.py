"""The sections of columns and walls, with their bars placed from what the tables say."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely

from auditor.building import column, vertical, wall, wall_bars
from auditor.building.capacity.inputs import MM_PER_M, Gaps, Inputs, strengths
from auditor.building.column import COLUMN
from auditor.building.steps import VERTICALS
from auditor.building.vertical import VERTICAL
from auditor.building.wall import LEG
from auditor.engine.bounds import Array, Gap
from auditor.engine.expression import Expr
from auditor.engine.functions import where
from auditor.engine.nodes import Node, Run
from auditor.engine.quantity import Given
from auditor.geometry import wall_layout
from auditor.geometry.plan import shapes
from auditor.geometry.verticals import Vertical
from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import Bars, Sections, bar_lines, circles, outlines, rectangles
from auditor.mechanics.strength import Interaction
from auditor.text import Text

POLYGON = Gap(
    Text(
        "Çokgen kesitli kolonda donatıların yerleri tablodan belirlenemiyor",
        "The table does not say where the bars of a polygonal column lie",
    )
)
_BASEMENT = Gap(
    Text("Bodrum çevre perdesinin taşıma gücü momenti hesaplanmaz", "No moment capacity is found for a basement wall")
)
_WEB_STRIPS = 20
"""The web bars of each face are shared among this many points."""
_HEADINGS = np.array([1, -1, 1j, -1j])
"""The compressed side, for each direction and each sense."""

Values = dict[str, Array]


class Batch(NamedTuple):
    """Members of one form. Each has a section for every direction and sense, in that order."""

    rows: Array
    weakest: Interaction
    strongest: Interaction
    """It differs only where the tables leave open which of a column's bars stand where."""


_zone_length = where(wall_bars.is_spread, 0, wall_bars.zone_length)


def _in_zone(value: Expr) -> Expr:
    return where(_zone_length > 0, value, 0)


COLUMNS = Inputs(
    COLUMN,
    **strengths(vertical.materials),
    area=column.steel_area,
    count=column.bar_count,
    largest=column.largest_bar,
    smallest=Given(COLUMN, "columns.bars.smallest", "mm"),
    edge=vertical.materials.cover + column.tie_diameter + column.largest_bar / 2,
    face_bars=where(column.is_rectangle & (column.bar_count > 4), column.face_bars, 2),
)
_LEGS = Inputs(
    LEG,
    **strengths(vertical.materials),
    zone=_zone_length,
    zone_area=_in_zone(wall.boundary_steel),
    zone_count=_in_zone(Given(LEG, "walls.boundary_bars.count")),
    zone_bar=_in_zone(Given(LEG, "walls.boundary_bars.largest", "mm")),
    web_bar=where(wall_bars.is_spread, wall_bars.thickest_of_total, wall_bars.web_bar),
    web_area=where(wall_bars.is_spread, wall_bars.share_of_total, wall_bars.web_steel),
    cover=vertical.materials.cover + wall.horizontal_bar,
)
INPUTS = COLUMNS, _LEGS


class Layout(Node[tuple[list[Batch], Gaps]]):
    """The members whose sections are known, and why the others' are not."""

    label = "sections"

    def needs(self) -> Iterator[Node[Any]]:
        return iter(INPUTS)

    def compute(self, run: Run) -> tuple[list[Batch], Gaps]:
        return _lay_out(run)


def _lay_out(run: Run) -> tuple[list[Batch], Gaps]:
    verticals = run[VERTICALS]
    kinds, forms = np.array([v.kind for v in verticals], dtype=str), np.array([v.form for v in verticals], dtype=str)
    gaps = [(POLYGON, (kinds == "column") & (forms == "polygon")), (_BASEMENT, kinds == "basement")]
    batches = []
    for inputs in INPUTS:
        values, is_known, own_gaps = inputs.read(run)
        owner = inputs.domain.owners(VERTICAL, run)
        gaps += [(gap, np.bincount(owner, mask, len(verticals)) > 0) for gap, mask in own_gaps]
        is_whole = ~np.isin(owner, owner[~is_known])
        # Plain walls are solved apart from groups, whose rows of bars are far longer.
        for form in ("rectangle", "polygon" if inputs is _LEGS else "circle"):
            if (chosen := is_whole & (forms[owner] == form)).any():
                rows = np.unique(owner[chosen])
                members, own = [verticals[row] for row in rows], {name: v[chosen] for name, v in values.items()}
                batches.append(Batch(rows, *_interactions(members, own)))
    return batches, gaps


def _interactions(members: list[Vertical], values: Values) -> tuple[Interaction, Interaction]:
    if members[0].legs or members[0].form == "circle":
        only = Interaction((_walls if members[0].legs else _circles)(members, values))
        return only, only
    weakest = Interaction(_rectangles(members, values, is_strongest=False))
    is_mixed = (values["largest"] > values["smallest"]).any()
    return weakest, Interaction(_rectangles(members, values, is_strongest=True)) if is_mixed else weakest


def bar_area(diameter: Array) -> Array:
    return np.asarray(np.pi * diameter**2 / 4)


def _rectangles(columns: list[Vertical], values: Values, is_strongest: bool) -> Sections:
    sides, face_bars = (np.array([each.sides for each in columns]) * MM_PER_M).round(3), values["face_bars"]
    height, width, layers, across = (pair.ravel() for both in (sides, face_bars) for pair in (both, both[:, ::-1]))
    own = {name: np.repeat(value, 2) for name, value in values.items() if name != "face_bars"}
    # The largest bars stand in the corners. Which face has the larger of the others is not known.
    large, small = bar_area(own["largest"]), bar_area(own["smallest"])
    on_faces, on_sides = 2 * (across - 2), 2 * (layers - 2)
    rest = np.maximum(own["area"] - 4 * large, (on_faces + on_sides) * small)
    if is_strongest:
        side_area = np.maximum(on_sides * small, rest - on_faces * large)
    else:
        side_area = np.minimum(on_sides * large, rest - on_faces * small)
    number, last = np.arange(layers.max())[:, None], layers - 1
    inner = (number < last) * side_area / np.maximum(layers - 2, 1)
    areas = np.where((number == 0) | (number == last), (own["area"] - side_area) / 2, inner)
    depths = own["edge"] + (height - 2 * own["edge"]) * np.minimum(number / last, 1)
    sections = rectangles(width, height, areas.T, depths.T, design_materials(own["fck"], own["fyk"]))
    return sections.take(np.repeat(np.arange(len(sections)), 2))


def circular(columns: list[Vertical], values: Values) -> Sections:
    diameter = np.array([each.section.extent[0] for each in columns]) * MM_PER_M
    laws = design_materials(values["fck"], values["fyk"], narrows=True)
    # How the cage is turned is not known. Twice as many half bars give the mean of its two extreme positions.
    count = np.maximum(2 * values["count"], 1)
    return circles(diameter, diameter - 2 * values["edge"], count, values["area"], laws)


def _circles(columns: list[Vertical], values: Values) -> Sections:
    sections = circular(columns, values)
    return sections.take(np.repeat(np.arange(len(sections)), len(_HEADINGS)))


def _walls(walls: list[Vertical], values: Values) -> Sections:
    centres, axes = (
        np.array([each.section.centre for each in walls]),
        np.array([wall_layout.own_x(each) for each in walls]),
    )

    def local(points: Array, owner: Array) -> Array:
        """Rounded, so that like walls are found alike wherever they stand."""
        return np.asarray(((points - centres[owner]) / axes[owner] * MM_PER_M).round(3))

    oriented = shapely.orient_polygons(shapes(each.section.shape for each in walls))
    parts, part_owner = shapely.get_parts(oriented, return_index=True)
    rings, ring_part = shapely.get_rings(parts, return_index=True)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    corner_owner = part_owner[ring_part[ring]]
    outline = outlines(local(corners[:, 0] + 1j * corners[:, 1], corner_owner), ring, corner_owner, len(walls))

    legs = [(leg, each) for each in walls for leg in each.legs]
    owner = np.repeat(np.arange(len(walls)), [len(each.legs) for each in walls])
    ends = local(np.array([(leg.start, leg.end) for leg, _ in legs]).T, owner)
    is_corner = np.array(
        [[wall_layout.is_corner(end, leg, each) for end in (leg.start, leg.end)] for leg, each in legs]
    ).T
    thickness = np.array([leg.thickness for leg, _ in legs]) * MM_PER_M
    bars = _wall_bars(ends, thickness, is_corner, values, owner, len(walls))

    first_leg = np.searchsorted(owner, np.arange(len(walls)))
    sections = Sections(outline, bars, design_materials(values["fck"][first_leg], values["fyk"][first_leg]))
    return sections.take(np.repeat(np.arange(len(walls)), len(_HEADINGS))).facing(np.tile(_HEADINGS, len(walls)))


def _wall_bars(ends: Array, thickness: Array, is_corner: Array, values: Values, owner: Array, count: int) -> Bars:
    """Lines of bars along both faces of each leg: one in each boundary zone, and one in the web between them."""
    length = np.abs(ends[1] - ends[0])
    along = (ends[1] - ends[0]) / length
    zone = np.minimum(values["zone"], length / 2)
    web = length - 2 * zone
    zone_edge, web_edge = (values["cover"] + values[bar] / 2 for bar in ("zone_bar", "web_bar"))
    zone_bars, strips = np.ceil(values["zone_count"] / 2).astype(int), np.full(len(owner), _WEB_STRIPS)
    # Two legs that share a corner zone each bring half of its bars.
    zone_area = values["zone_area"] / 2 / (1 + is_corner)
    margin = zone + web / _WEB_STRIPS / 2

    def lines() -> Iterator[tuple[Array, ...]]:
        for first, last, edge, number, area in (
            (zone_edge, zone - zone_edge, zone_edge, zone_bars, zone_area[0]),
            (length - zone + zone_edge, length - zone_edge, zone_edge, zone_bars, zone_area[1]),
            (margin, length - margin, web_edge, strips, values["web_area"] / 2),
        ):
            for face in (1j, -1j):
                origin = ends[0] + along * face * np.maximum(thickness / 2 - edge, 0)
                yield origin + along * first, origin + along * last, number, area, owner

    first, last, number, area, owners = (np.concatenate(parts) for parts in zip(*lines(), strict=True))
    return bar_lines(first, last, number, area, owners, count)
