"""Reads the members of a model into their storeys."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import filterfalse
from pathlib import Path

from auditor.geometry.legs import Leg
from auditor.importers.common.draft import Draft
from auditor.importers.common.members import CONCRETE_KN_M3, KN_PER_TONNE, Slab, Span, Storey
from auditor.importers.common.supports import settle_on_supports
from auditor.importers.sta4cad.grid import Grid, centre_offset, read_grid
from auditor.importers.sta4cad.source import Line, Source, read_source
from auditor.importers.sta4cad.storeys import read_storeys
from auditor.importers.sta4cad.uprights import UprightReader
from auditor.text import Text

# Line loads are stored in whole hundredths of a tonne per metre.
_LOAD_UNIT = KN_PER_TONNE / 100

_BAD_STEP = Text("Eleman numaralama adımı 100 ya da 1000 olmalı.", "The step of member numbers must be 100 or 1000.")
_NO_STOREY = Text("Eleman, modelde olmayan bir katta.", "The member is on a storey that the model does not have.")
_NO_LENGTH = Text("Elemanın iki ucu aynı noktada.", "Both ends of the member are at the same point.")
_NO_AREA = Text("Döşemenin aksları bir alan çevrelemiyor.", "The axes of the slab enclose no area.")
_NO_MEMBERS = Text("Modelde kolon ya da perde yok.", "The model has no column or wall.")


@dataclass
class Model:
    source: Source
    grid: Grid
    storeys: list[Storey]
    declared_unit_weight: float
    on_ground: list[str] = field(default_factory=list)
    """Members at foundation or plinth level, which belong to no storey."""

    @property
    def unit_weight(self) -> float:
        return max(self.declared_unit_weight, CONCRETE_KN_M3)


class ModelDraft(Draft):
    def __init__(self, model: Model) -> None:
        super().__init__(model.source.header(1))
        self.model = model


def read_model(path: Path) -> Model:
    source = read_source(path)
    model = Model(source, read_grid(source), read_storeys(source), source.first_line("Materials")[4] * KN_PER_TONNE)
    slab_step, beam_step, column_step = (_step(source.header(5), position) for position in (3, 4, 5))

    uprights = UprightReader.of(source, model.grid, column_step)
    for storey, name, record in _by_storey(model, "S", source["Columns Data"].records(3), column_step):
        storey.uprights.append(uprights.plain(name, storey, record))
    for storey, name, record in _by_storey(model, "S", source["Polygon columns"].records(2), column_step):
        storey.uprights.append(uprights.polygonal(name, storey, record))
    spans = source["Beams Data"].records(3)
    for storey, name, (line, *_) in _by_storey(model, "P", filter(_is_panel, spans), beam_step):
        storey.panels.append(_beam(model, name, line))
    for storey, name, (line, *_) in _by_storey(model, "K", filterfalse(_is_panel, spans), beam_step):
        storey.beams.append(_beam(model, name, line))
    strips = source["Slabs Data"].records()
    for storey, name, (line,) in _by_storey(model, "M", strips, _strip_step(model, strips, beam_step)):
        storey.strips.append(_span(model.grid, name, line))
    for storey, name, (line, _) in _by_storey(model, "D", source["Floors Data"].records(2), slab_step):
        storey.slabs.append(_slab(model, name, line))
    for (line,) in source["Walls"].records():
        if line.whole(1):
            centre = centre_line(model.grid, line, axis_field=6, width=line[4] / 100)
            _storey(model, line, line.whole(1)).partitions.append(Span("", line, centre, 0.0, line[3] * _LOAD_UNIT))

    if not any(storey.standing for storey in model.storeys):
        raise source["Columns Data"].heading.error(_NO_MEMBERS)
    for storey in model.storeys:
        settle_on_supports(storey)
    return model


def _step(line: Line, position: int) -> int:
    if line[position] not in (100, 1000):
        raise line.error(_BAD_STEP, f"{line[position]:g}")
    return line.whole(position)


def _storey(model: Model, line: Line, index: int) -> Storey:
    if not 1 <= index <= len(model.storeys):
        raise line.error(_NO_STOREY, str(line.whole(1)))
    return model.storeys[index - 1]


def _strip_step(model: Model, strips: list[list[Line]], beam_step: int) -> int:
    """The header has no step for strips: take the one that puts them all on storeys, trying the beams' first."""
    ids = [line.whole(1) for (line,) in strips]
    steps = (step for step in (beam_step, 100, 1000) if all(1 <= each // step <= len(model.storeys) for each in ids))
    return next(steps, beam_step)


def _is_panel(record: list[Line]) -> bool:
    return record[0][15] == 1


def _by_storey(
    model: Model, letter: str, records: Iterable[list[Line]], step: int
) -> Iterator[tuple[Storey, str, list[Line]]]:
    """Each record with its storey and its name as the report prints it, such as KZ-01."""
    for record in records:
        index, number = divmod(record[0].whole(1), step)
        digits = str(number).zfill(len(str(step - 1)))
        if index == 0:
            plinth_prefix = model.source["Story"].lines[1].text
            model.on_ground.append(letter + plinth_prefix + digits)
        else:
            storey = _storey(model, record[0], index)
            yield storey, letter + storey.prefix + digits, record


def centre_line(grid: Grid, line: Line, axis_field: int, width: float, offset_field: int | None = None) -> Leg:
    """The axis is followed by the axes at the two ends and, unless it stands elsewhere, the offset."""
    start, end = grid.crossing(line, axis_field, axis_field + 1), grid.crossing(line, axis_field, axis_field + 2)
    if math.dist(start, end) < 1e-3:
        raise line.error(_NO_LENGTH)
    offset = centre_offset(line[offset_field or axis_field + 3], width)
    dx, dy = (offset * part for part in grid.axis(line, axis_field).plus_side)
    return Leg(start[0] + dx, start[1] + dy, end[0] + dx, end[1] + dy, width)


def _span(grid: Grid, name: str, line: Line) -> Span:
    centre = centre_line(grid, line, axis_field=5, width=line.positive(2) / 100)
    return Span(name, line, centre, line.positive(3) / 100, line[4] * _LOAD_UNIT)


def _beam(model: Model, name: str, line: Line) -> Span:
    """Unlike a strip's, the load of a beam or panel includes its own weight."""
    span = _span(model.grid, name, line)
    masonry = line[4] * _LOAD_UNIT - span.centre.thickness * span.depth * model.declared_unit_weight
    return replace(span, wall_load=masonry if masonry > _LOAD_UNIT else 0.0, drops=(-line[12] / 100, -line[13] / 100))


def _slab(model: Model, name: str, line: Line) -> Slab:
    left, right, top, bottom = 9, 10, 11, 12
    around = ((left, bottom), (right, bottom), (right, top), (left, top))
    corners = tuple(model.grid.crossing(line, *fields) for fields in around)
    thickness, is_flight = line.positive(2) / 100, line[25] == 1
    # Only stairs and ribbed floors have a direction (field 5); only ribs have a spacing (field 7).
    is_ribbed = not is_flight and (line[5] != 0 or line[7] != 0)
    dead_load = line[3] * KN_PER_TONNE
    if not is_ribbed:
        finishes = max(dead_load - thickness * model.declared_unit_weight, 0.0)
        dead_load = thickness * model.unit_weight + finishes
    slab = Slab(
        name, line, corners, thickness, dead_load, line[4] * KN_PER_TONNE, -line[16] / 100, is_flight, is_ribbed
    )
    if not slab.outline.is_valid or slab.outline.area < 1e-6:
        raise line.error(_NO_AREA)
    return slab
