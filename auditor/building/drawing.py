"""The members and axes as a plan shows them, under the names that findings give them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from auditor.building.steps import ENDS, PLAN, SPANS, VERTICALS
from auditor.engine.nodes import Cells, Step
from auditor.geometry.floors import outlines_of
from auditor.geometry.grid import Axis, axis_of
from auditor.geometry.plan import Plan, Point, Shape, strip, unit
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Vertical
from auditor.submission.model import Columns

Kind = Literal["footing", "slab", "opening", "foundation_beam", "tie_beam", "beam", "wall", "column"]
FOUNDATIONS = -1
"""The storey of what belongs to none."""


@dataclass(frozen=True, eq=False)
class Drawn:
    kind: Kind
    name: str
    storey: int
    shape: Shape
    row: int = -1
    """In the table of its kind. A column or wall has its `vertical` instead."""
    along: Point = 1
    others: tuple[str, ...] = ()
    """The names of its legs, or of the spans that it is part of."""
    vertical: Vertical | None = None


def _members(
    plan: Plan,
    verticals: list[Vertical],
    spans: list[Span],
    slabs: Columns,
    footings: Columns,
    *beams: Columns,
) -> list[Drawn]:
    """Those that lie underneath first."""
    drawn = [
        Drawn("footing", name, FOUNDATIONS, outline, row)
        for row, (name, outline) in enumerate(zip(footings["footing"], outlines_of(footings, plan), strict=True))
    ]
    listed = zip(slabs.records(), plan.storeys(slabs), outlines_of(slabs, plan), strict=True)
    for row, (slab, storey, outline) in enumerate(listed):
        drawn.append(Drawn("opening" if slab.kind == "opening" else "slab", slab.slab, storey, outline, row))
    drawn.sort(key=lambda each: each.kind == "opening")
    in_spans = defaultdict(list)
    for span in spans:
        for beam in span.beams:
            in_spans[beam.listed.row].append(span.name)
    drawn += _lines("foundation_beam", beams[0], plan, {})
    drawn += _lines("tie_beam", beams[1], plan, {})
    drawn += _lines("beam", beams[2], plan, in_spans)
    for vertical in sorted(verticals, key=lambda each: each.kind == "column"):
        kind: Kind = "column" if vertical.kind == "column" else "wall"
        legs = tuple(leg.name for leg in vertical.legs)
        along = max(vertical.legs, key=lambda leg: leg.length).along if vertical.legs else 1
        drawn.append(Drawn(kind, vertical.name, vertical.storey, vertical.section.shape, -1, along, legs, vertical))
    return drawn


def _lines(kind: Kind, table: Columns, plan: Plan, others: dict[int, list[str]]) -> Iterator[Drawn]:
    storeys = plan.storeys(table) if kind == "beam" else [FOUNDATIONS] * len(table)
    starts, ends = (points.tolist() for points in plan.ends(table))
    for row, (name, width) in enumerate(
        zip(table["tie_beam" if kind == "tie_beam" else "beam"].tolist(), table["b_mm"].tolist(), strict=True)
    ):
        shape, along = strip(starts[row], ends[row], width / 1000), unit(ends[row] - starts[row])
        yield Drawn(kind, name, storeys[row], shape, row, along, tuple(others.get(row, ())))


def _axes(plan: Plan, table: Columns, verticals: list[Vertical]) -> list[Axis]:
    middle = sum(vertical.section.centre for vertical in verticals) / max(len(verticals), 1)
    return [axis_of(cells, plan, middle) for cells in table.records()]


MEMBERS = Step(
    _members,
    *(PLAN, VERTICALS, SPANS),
    Cells("slabs", f"slab level {ENDS} outline_m kind"),
    Cells("footings", f"footing {ENDS} outline_m"),
    Cells("foundation_beams", f"beam {ENDS} b_mm"),
    Cells("tie_beams", f"tie_beam {ENDS} b_mm"),
    Cells("beams", f"beam level {ENDS} b_mm"),
)
AXES = Step(_axes, PLAN, Cells("axes", "axis x_m y_m slope"), VERTICALS)
