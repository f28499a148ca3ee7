"""The areas of a model, as the panels of walls and the plates of floors."""

from dataclasses import replace
from itertools import combinations

import shapely

from auditor.geometry.legs import Leg
from auditor.importers.common.draft import millimetres
from auditor.importers.common.members import CONCRETE_KN_M3
from auditor.importers.common.pieces import INCLINED, NOT_CONCRETE, UNREAD_SHAPE, Load, Panel, Pieces, Plate
from auditor.importers.common.runs import GAP
from auditor.importers.etabs import materials
from auditor.importers.etabs.loads import Gravity, Loads
from auditor.importers.etabs.source import Record, Source
from auditor.importers.etabs.space import Point, Space
from auditor.text import Text

_MOST_CORNERS = 500
_CORNERS = Text("Köşe sayısı 3 ile {most} arasında olmalı.", "Expected from 3 to {most} corners.")
_RAFTS = Text(
    "Radye ya da temel olarak tanımlı {count} alan aktarılmadı: {names}.",
    "{count} area(s) defined as a raft or a footing were left out: {names}.",
)


def add_areas(space: Space, loads: Loads, pieces: Pieces) -> None:
    source = space.source
    for assignment in source.listed["AREAASSIGN"]:
        corners = _corners(space, assignment)
        panel, plate = _panel(assignment, corners), _plate(assignment, corners)
        shell = panel or plate
        if assignment.word("OPENING") == "YES":
            pieces.panels += [replace(panel, is_opening=True)] if panel else []
            pieces.plates += [plate] if plate and not panel else []
            continue
        load = loads.on_area(assignment) if plate and not panel else Gravity()
        is_null = assignment.word("SECTION") in ("", "NONE")
        section = None if is_null else source.get("SHELLPROP", assignment.text("SECTION"), assignment)
        material = section and source.find("MATERIAL", section.text("MATERIAL") or section.text("CONCMATERIAL"))
        reason = _why_not(section, material, shell, is_plate=not panel)
        if section and material and not reason:
            if panel:
                pieces.panels.append(_wall(source, section, material, panel))
            elif plate:
                pieces.plates.append(_slab(source, assignment, section, material, plate, load))
            continue
        if reason:
            pieces.skipped[reason].append(assignment.name)
        area = panel.face.area if panel else plate.outline.area if plate else 0.0
        own = _thickness(source, section) * materials.unit_weight(source, material) if section and material else 0.0
        pieces.loads.append(Load(max(z for _, z in corners), (own + load.dead) * area, (load.live or 0.0) * area))


def _why_not(
    section: Record | None, material: Record | None, shell: Panel | Plate | None, is_plate: bool
) -> Text | None:
    if section is None:
        return None
    if section.word("DECKTYPE") == "UNFILLED" or (material and not materials.is_concrete(material)):
        return NOT_CONCRETE
    if shell is None or material is None or not _has_thickness(section):
        return UNREAD_SHAPE
    if section.word("SLABTYPE") in ("MAT", "FOOTING"):
        return _RAFTS
    return INCLINED if is_plate and section.word("PROPTYPE") == "WALL" and _rise(shell) > 1 else None


def _rise(shell: Panel | Plate) -> float:
    """Over the width of its plan."""
    if isinstance(shell, Panel):
        return 0.0
    return (shell.tops[1] - shell.tops[0]) / (4 * shell.outline.area / shell.outline.length)


def _corners(space: Space, assignment: Record) -> list[Point]:
    area = space.source.get("AREA", assignment.name, assignment)
    count = round(area.number_at(2, "AREA"))
    if not 3 <= count <= _MOST_CORNERS:
        raise area.error(_CORNERS.format(most=_MOST_CORNERS), area.at(2))
    return [space.point(area.at(3 + at), assignment, area.number_at(3 + count + at, "AREA")) for at in range(count)]


def _panel(assignment: Record, corners: list[Point]) -> Panel | None:
    """None unless the area is upright."""
    if max(z for _, z in corners) - min(z for _, z in corners) < GAP:
        return None
    start, end = max(combinations([at for at, _ in corners], 2), key=lambda pair: abs(pair[1] - pair[0]))
    if abs(end - start) < GAP:
        return None
    local = [((at - start) / (end - start) * abs(end - start), z) for at, z in corners]
    face = shapely.Polygon([(at.real, z) for at, z in local])
    if max(abs(at.imag) for at, _ in local) > GAP or not face.is_valid:
        return None
    return Panel(assignment.name, assignment, Leg(start.real, start.imag, end.real, end.imag, 0.0), face)


def _plate(assignment: Record, corners: list[Point]) -> Plate | None:
    outline, heights = shapely.Polygon([(at.real, at.imag) for at, _ in corners]), [z for _, z in corners]
    if not outline.is_valid or outline.area < GAP**2:
        return None
    return Plate(assignment.name, assignment, outline, (min(heights), max(heights)))


_THICKNESS = ("WALLTHICKNESS", "SLABTHICKNESS", "DECKSLABDEPTH", "TM", "SLABDEPTH")


def _has_thickness(section: Record) -> bool:
    return any(key in section.values for key in _THICKNESS)


def _first(source: Source, section: Record, *keys: str) -> float:
    return next((source.length(section.number(key)) for key in keys if key in section.values), 0.0)


def _thickness(source: Source, section: Record) -> float:
    """Of a ribbed floor, that of its topping."""
    return next((source.length(section.positive(key)) for key in _THICKNESS if key in section.values), 0.0)


def _wall(source: Source, section: Record, material: Record, panel: Panel) -> Panel:
    centre = replace(panel.centre, thickness=_thickness(source, section))
    return replace(panel, centre=centre, cells=materials.concrete_cells(source, material))


def _slab(source: Source, assignment: Record, section: Record, material: Record, plate: Plate, load: Gravity) -> Plate:
    topping, cells = _thickness(source, section), materials.concrete_cells(source, material)
    ribs = max(_first(source, section, "DECKRIBDEPTH", "RIBDEPTH"), _first(source, section, "OVERALLDEPTH") - topping)
    width = _first(source, section, "DECKRIBWIDTHBOTTOM", "SLABRIBWIDTHBOTTOM", "SLABRIBWIDTHTOP", "RIBWIDTH")
    spacing = _first(source, section, "DECKRIBSPACING", "SLABRIBSPACING", "SLABRIBSPACING1", "RIBSPACING")
    is_ribbed, concrete = ribs > 0 and section.word("DECKTYPE") not in ("SOLID", "SOLID SLAB"), topping
    if is_ribbed:
        cells += tuple(millimetres(topping=topping).items())
        share = width / spacing if 0 < width < spacing else 1.0
        concrete += ribs * (share * (2 - share) if section.word("SLABTYPE") == "WAFFLE" else share)
        cells += tuple(millimetres(rib_width=width, rib_gap=spacing - width).items()) if share < 1 else ()
        angle = assignment.number("ANG", 0) + 90 * (section.number("SLABRIBPARALLELTOAXIS", 1) - 1)
        cells += (
            () if section.word("SLABTYPE") == "WAFFLE" else (("rib_direction", {0.0: "x", 90.0: "y"}.get(angle % 180)),)
        )
    own = concrete * CONCRETE_KN_M3
    # A designer who makes the concrete weightless has put its weight among the loads.
    dead = own + load.dead if materials.unit_weight(source, material) > 1 else max(own, load.dead)
    thickness = topping + (ribs if is_ribbed else 0.0)
    return replace(plate, thickness=thickness, dead_load=dead, live_load=load.live, is_ribbed=is_ribbed, cells=cells)
