"""Moves the ends of beams and panels from the crossings of axes to their supports, along their own centre lines."""

from dataclasses import replace

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.common.members import Span, Storey, are_parallel, direction, extent, footprint, shortened

# Metres by which a crossing of axes may miss the support that it stands for.
_REACH = 0.06
# Metres of a beam's width that must overlap a support; a member that only brushes its side does not carry it.
_BEARING = 0.02

_Part = tuple[shapely.Polygon, Leg | None]


def settle_on_supports(storey: Storey, moves_panels: bool = True) -> None:
    """Panels that do not move are whole walls, and hold beams as uprights do."""
    parts: list[_Part] = [(upright.outline, None) for upright in storey.uprights if not upright.legs]
    parts += [(footprint(leg), leg) for upright in storey.uprights for leg in upright.legs]
    if not moves_panels:
        parts += [(footprint(panel.centre), panel.centre) for panel in storey.panels]
    tree = shapely.STRtree([shape for shape, _ in parts])
    panels = [panel.centre for panel in storey.panels]
    girders = panels + [beam.centre for beam in storey.beams]

    def settled(span: Span, carriers: list[Leg]) -> Span:
        drawn = span.centre
        nearby = tree.query(footprint(drawn), predicate="dwithin", distance=2 * _REACH)
        near = [parts[index] for index in sorted(nearby)]
        start = _shift(drawn, near, carriers)
        end = _shift(Leg(drawn.x2, drawn.y2, drawn.x1, drawn.y1, drawn.thickness), near, carriers)
        # A member that lies wholly within one support has no span to find.
        if drawn.length - start - end < _REACH:
            return span
        return replace(span, centre=shortened(drawn, start, end))

    storey.beams = [settled(beam, girders) for beam in storey.beams]
    if moves_panels:
        storey.panels = [settled(panel, panels) for panel in storey.panels]


def _shift(span: Leg, uprights: list[_Part], carriers: list[Leg]) -> float:
    """How far the first end moves into the span; 0 if nothing carries it."""
    on_upright = _shift_to_upright(span, uprights)
    if on_upright is not None:
        return on_upright
    crossings = (_shift_to_crossing(span, other) for other in carriers)
    return min((shift for shift in crossings if shift is not None), key=abs, default=0.0)


def _shift_to_upright(span: Leg, uprights: list[_Part]) -> float | None:
    """To the middle of a column or of a wall that it crosses, or to the end of a wall in line with it."""
    along = direction(span)
    origin = span.x1 * along[0] + span.y1 * along[1]
    narrowed = replace(span, thickness=max(span.thickness - 2 * _BEARING, _BEARING))
    band = footprint(shortened(narrowed, -100, -100))
    found = []
    for shape, wall in uprights:
        bearing = band.intersection(shape)
        if bearing.is_empty:
            continue
        far_face, near_face = (distance - origin for distance in extent(bearing, along))
        if far_face - _REACH <= 0 <= near_face + _REACH:
            in_line = wall is not None and are_parallel(span, wall)
            found.append((round(near_face, 3), in_line, near_face if in_line else (far_face + near_face) / 2))
    # Of several, the one that the span meets first.
    return max(found)[2] if found else None


def _shift_to_crossing(span: Leg, other: Leg) -> float | None:
    """To the centre line of a beam or panel that passes the first end."""
    if are_parallel(span, other):
        return None
    (ux, uy), (vx, vy) = direction(span), direction(other)
    dx, dy, sine = other.x1 - span.x1, other.y1 - span.y1, ux * vy - uy * vx
    along_span, along_other = (dx * vy - dy * vx) / sine, (dx * uy - dy * ux) / sine
    overrun = span.thickness / 2 + _REACH
    passes = abs(along_span * sine) <= other.thickness / 2 + _REACH
    return along_span if passes and -overrun <= along_other <= other.length + overrun else None
