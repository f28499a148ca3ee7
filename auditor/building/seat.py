"""What a column or wall stands on where it does not simply go on downwards."""

from __future__ import annotations

from auditor.building import vertical
from auditor.building.steps import STACKS, VERTICALS
from auditor.engine.quantity import Choice
from auditor.geometry.plan import are_parallel, strip
from auditor.geometry.spans import Span
from auditor.geometry.stacks import Stacks
from auditor.geometry.verticals import Vertical
from auditor.text import Text

_SEATS = {
    "continuous": Text("temel veya kendi devamı", "the foundation or its own continuation"),
    "partial": Text("kısmen alttaki eleman", "the member below, in part"),
    "beam": Text("iki ucundan mesnetli kiriş", "a beam supported at both ends"),
    "cantilever": Text("konsol kiriş", "a cantilever beam"),
    "columns": Text("kolonlar", "columns"),
    "other": Text("döşeme veya dolaylı mesnet", "a slab or an indirect support"),
}
_LEAST_OVERLAP_M2 = 1e-4
_WHOLE = 0.98


def _spans_under(member: Vertical, stacks: Stacks) -> list[Span]:
    return [
        span
        for span in stacks.loaded_spans
        if span.storey == member.storey - 1
        and strip(span.start, span.finish, span.width).intersection(member.section.shape).area > _LEAST_OVERLAP_M2
    ]


def _of_column(under: list[Span]) -> str:
    if any(span.kind == "span" and not _hangs_on_cantilever(span) for span in under):
        return "beam"
    return "cantilever" if any(span.kind == "cantilever" for span in under) else "other"


def _hangs_on_cantilever(span: Span) -> bool:
    return any(end.rests_on and end.rests_on.kind == "cantilever" for end in span.ends)


def _of_wall(wall: Vertical, under: list[Span], verticals: list[Vertical]) -> str:
    shape = wall.section.shape
    overlaps = [other.section.shape.intersection(shape).area for other in verticals if other.storey == wall.storey - 1]
    # A wall that thickens downwards may become a column by its proportions alone.
    if max(overlaps, default=0) >= _WHOLE * shape.area:
        return "continuous"
    if (touched := sum(overlap > _LEAST_OVERLAP_M2 for overlap in overlaps)) > 1:
        return "columns"
    if any(are_parallel(span.along, leg.along) for span in under for leg in wall.legs) and not touched:
        return "beam"
    return "columns" if touched else "other"


def _seat(member: Vertical, stacks: Stacks, verticals: list[Vertical]) -> int | None:
    seat: str = stacks.of[member.index].footing
    if seat == "unknown":
        return None
    if seat == "interrupted":
        under = _spans_under(member, stacks)
        seat = _of_column(under) if member.kind == "column" else _of_wall(member, under, verticals)
    return list(_SEATS).index("continuous" if seat == "foundation" else seat)


_found = vertical.VERTICAL.unnamed("", _seat, STACKS, VERTICALS, unknown=vertical.UNLISTED_BELOW)
seat = Choice(Text("Oturduğu yer", "Stands on"), _found, _SEATS)
