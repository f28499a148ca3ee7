"""Joins the straight walls of a storey that meet at an angle into L, T, U and box sections."""

from dataclasses import replace

import networkx as nx
import shapely
from shapely.geometry.base import BaseGeometry

from auditor.geometry.legs import Leg
from auditor.importers.common.basement import find_perimeter
from auditor.importers.common.members import Span, Storey, Upright, are_parallel, direction, footprint, shortened
from auditor.importers.common.runs import GAP, ends
from auditor.importers.common.slab_kinds import slab_kinds


def group_walls(storey: Storey, ground: Storey | None) -> None:
    """Turns panels into uprights. Those that only hold back the soil stay panels."""
    perimeter = find_perimeter(storey, slab_kinds(storey)).panels if storey.level < 0 else frozenset()
    above = shapely.union_all(ground.standing if ground and perimeter else [])
    kept = [panel for panel in storey.panels if panel in perimeter and not _goes_on(panel, above)]
    walls = [panel for panel in storey.panels if panel not in kept]
    shapes = [footprint(wall.centre) for wall in walls]
    meeting: nx.Graph[int] = nx.Graph()
    meeting.add_nodes_from(range(len(walls)))
    for first, second in shapely.STRtree(shapes).query(shapes, "dwithin", GAP).T.tolist() if walls else ():
        if not are_parallel(walls[first].centre, walls[second].centre):
            meeting.add_edge(first, second)
    for group in nx.connected_components(meeting):
        members = sorted(group, key=lambda index: (-round(walls[index].centre.length, 3), index))
        legs = tuple(_to_faces(walls[at].centre, [walls[other].centre for other in meeting[at]]) for at in members)
        outline = shapely.union_all([footprint(leg) for leg in legs])
        first = walls[members[0]]
        weakest = min((walls[index] for index in members), key=_strength)
        storey.uprights.append(
            Upright(first.name, first.line, outline, storey.bottom, storey.top, legs, cells=weakest.cells)  # type: ignore[arg-type]
        )
    storey.panels = kept


def _goes_on(panel: Span, above: BaseGeometry) -> bool:
    shape = footprint(panel.centre)
    return shape.intersection(above).area > shape.area / 2


def _strength(wall: Span) -> float:
    return float(str(dict(wall.cells).get("concrete") or "C0")[1:])


def _to_faces(leg: Leg, others: list[Leg]) -> Leg:
    """An end that lies at another leg goes on to the far face of that leg."""
    back = replace(leg, x1=leg.x2, y1=leg.y2, x2=leg.x1, y2=leg.y1)
    return shortened(leg, -_overrun(leg, others), -_overrun(back, others))


def _overrun(leg: Leg, others: list[Leg]) -> float:
    start, heading = ends(leg)[0], complex(*direction(leg))
    overruns = [0.0]
    for other in others:
        across = complex(*direction(other))
        offset, sine = (start - ends(other)[0]) / across, (heading / across).imag
        is_abreast = -leg.thickness <= offset.real <= other.length + leg.thickness
        if is_abreast and abs(offset.imag) <= other.thickness / 2 + GAP and abs(sine) > 0.5:
            overruns.append(offset.imag / sine + other.thickness / 2)
    return max(overruns)
