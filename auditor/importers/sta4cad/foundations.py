"""The rafts, strips and tie beams of a model, as rows of the submission."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.common.draft import Row, metres, millimetres, outline
from auditor.importers.common.members import shortened
from auditor.importers.sta4cad.building import has_records
from auditor.importers.sta4cad.model import Model, ModelDraft, centre_line
from auditor.importers.sta4cad.source import Line
from auditor.submission.problems import InputError
from auditor.text import Text, join

_LEAST_SIZE_M = 0.101

_UNREAD = Text(
    "Modelde olup aktarılmayan temeller: {things}. Bunlar paftadan denetlenmelidir.",
    "Foundations in the model that were not imported: {things}. Check them on the drawings.",
)
_PILES = Text("kazıklar", "piles")
_PADS = Text(
    "Tekil temellerin yalnız boyutları aktarıldı; bu aktarım gerçek bir projeyle denenmedi, paftayla karşılaştırın.",
    "Only the sizes of the pads were imported, which has not been tried on a real project; check them on the plans.",
)


@dataclass(frozen=True)
class Strip:
    name: str
    centre: Leg
    """From tip to tip, as wide as the web."""
    depth: float


def add_foundation_sizes(draft: ModelDraft) -> None:
    model = draft.model
    unread = [_PILES] if has_records(model.source, "Piles", 1) else []
    readers: tuple[tuple[str, str, str, Callable[[Model, str, Line], Row | None]], ...] = (
        ("footings", "footing", "Slab foundations", _raft),
        ("footings", "footing", "Single footings", _pad),
        ("foundation_beams", "beam", "Continuous foundations", _strip),
        ("tie_beams", "tie_beam", "Tie beams", _tie_beam),
    )
    seen = Counter[tuple[str, str]]()
    for table, key, section, read in readers:
        for name, line in _records(model, section):
            seen[table, name] += 1
            try:
                row = read(model, name, line)
            except InputError:
                row = None
            if row is None:
                unread.append(Text(name, name))
            else:
                row.cells[key] = name if seen[table, name] == 1 else f"{name} ({seen[table, name]})"
                draft.rows[table].append(row)
    _join_rafts_and_strips(draft.rows["footings"], draft.rows["foundation_beams"])
    if any(row.cells["kind"] == "pad" for row in draft.rows["footings"]):
        draft.notes.append(_PADS)
    if unread:
        draft.notes.append(_UNREAD.format(things=join(unread)))


def _records(model: Model, section: str) -> list[tuple[str, Line]]:
    """The name and first line of each record. The last one only closes the section."""
    lines = model.source.sections[section].lines if section in model.source.sections else []
    starts = [index for index in range(1, len(lines)) if lines[index].width > 1 and lines[index - 1].width == 1]
    return [(lines[index - 1].text or f"#{number}", lines[index]) for number, index in enumerate(starts[:-1], 1)]


def _raft(model: Model, name: str, line: Line) -> Row | None:
    left, right, top, bottom = 2, 3, 4, 5
    around = ((left, bottom), (right, bottom), (right, top), (left, top))
    corners = [model.grid.crossing(line, *fields) for fields in around]
    shape, thickness = shapely.Polygon(corners), line[1] / 100
    if not shape.is_valid or shape.area < _LEAST_SIZE_M**2 or thickness < _LEAST_SIZE_M:
        return None
    cells: dict[str, object] = {"kind": "raft", **millimetres(thickness=thickness)}
    x1, y1, x2, y2 = shape.bounds
    if math.isclose(shape.area, (x2 - x1) * (y2 - y1)):
        return Row(line, cells | metres(x1=x1, y1=y1, x2=x2, y2=y2), shape)
    return Row(line, cells | {"outline_m": outline(corners, digits=4)}, shape)


def _pad(model: Model, name: str, line: Line) -> Row | None:
    """Only one that is square to the axes and centred on its column, since the codes of the others are not known."""
    step = model.source.header(5).whole(5)
    standing = [each for each in model.storeys[0].uprights if each.line.whole(1) == step + line.whole(1) % step]
    half_x, half_y, thickness = line[2] / 200, line[3] / 200, line[6] / 100
    if len(standing) != 1 or any(line[field] for field in (4, 5, 8)) or min(half_x, half_y, thickness) < _LEAST_SIZE_M:
        return None
    x, y = standing[0].outline.centroid.x, standing[0].outline.centroid.y
    plan = metres(x1=x - half_x, y1=y - half_y, x2=x + half_x, y2=y + half_y)
    return Row(line, {"kind": "pad", **plan, **millimetres(thickness=thickness)})


def _strip(model: Model, name: str, line: Line) -> Row | None:
    depth, web, base = line[2] / 100, line[3] / 100, max(line[3], line[4]) / 100
    if min(depth, web) < _LEAST_SIZE_M:
        return None
    between_axes = centre_line(model.grid, line, axis_field=5, width=web, offset_field=10)
    # An overhang of 1 stands for none.
    centre = shortened(between_axes, *(-line[field] / 100 if line[field] > 1 else 0.0 for field in (8, 9)))
    cells = {"kind": "strip", **ends_of(centre), **millimetres(b=web, h=depth, base=base)}
    return Row(line, cells, Strip(name, centre, depth))


def _tie_beam(model: Model, name: str, line: Line) -> Row | None:
    width, depth = line[1] / 100, line[2] / 100
    if min(width, depth) < _LEAST_SIZE_M:
        return None
    return Row(line, ends_of(centre_line(model.grid, line, axis_field=3, width=width)) | millimetres(b=width, h=depth))


def ends_of(leg: Leg) -> dict[str, object]:
    return metres(x1=leg.x1, y1=leg.y1, x2=leg.x2, y2=leg.y2)


def _join_rafts_and_strips(rafts: list[Row], strips: list[Row]) -> None:
    """A strip that lies on a raft is its beam."""
    for row in strips:
        if isinstance(strip := row.member, Strip):
            line = shapely.LineString([(strip.centre.x1, strip.centre.y1), (strip.centre.x2, strip.centre.y2)])
            plans = [(raft, raft.member) for raft in rafts if isinstance(raft.member, shapely.Polygon)]
            under = [raft for raft, plan in plans if plan.intersects(line)]
            covered = shapely.union_all([plan for _, plan in plans]).intersection(line)
            if under and covered.length > line.length / 2:
                row.cells["kind"] = "raft_beam"
                for raft in under:
                    raft.cells["kind"] = "beam_raft"
