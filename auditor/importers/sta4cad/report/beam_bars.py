"""The bars and stirrups of beams. The bars over a support come from the spans on both sides of it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from auditor.importers.common.draft import Row
from auditor.importers.common.members import Span
from auditor.importers.sta4cad.report.beam_design import Design, Group, read_design, read_stirrups
from auditor.importers.sta4cad.report.members import Members
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.text import Text

_FACES = ("top", "bottom")
_AXIS_FIELD = 5
_USUAL_LONGEST_SUPPORT_CM = 200
_LAP_OPTIONS = {"top": "^Üst ilaveye, montaj.*= *Evet", "bottom": "^Alt ilaveye, düz.*= *Evet"}
_CAPACITY_CELLS = {"top_1": 2, "bottom_1": 3, "top_2": 4, "bottom_2": 5}
_ROUNDING_CM2 = 0.02

_UNREAD = Text(
    "{count} kirişin boyuna donatısı raporda bulunamadı veya tam okunamadı (ilki {name}); o hücreler boş bırakıldı.",
    "The longitudinal bars of {count} beam(s) are absent from the report or not wholly readable (first {name}); those "
    "cells are left empty.",
)


@dataclass(frozen=True)
class _Beam:
    row: Row
    design: Design
    capacities: Printed | None


def add_beam_bars(members: Members) -> None:
    beams = dict(_read_beams(members))
    beyond = dict(_neighbours(members))
    lapped = {face for face, option in _LAP_OPTIONS.items() if any(members.report.search(option))}
    for span, beam in beams.items():
        groups = beam.design.groups
        for face in _FACES:
            _fill(beam.row, f"{face}_mid", [groups[face]])
        beam.row.fill(groups.get("web", groups["top"]).line, web_bars=str(groups.get("web", 0)))
        for end in (1, 2):
            other = beyond.get((span, end))
            if other is None or other in beams:
                for face in _FACES:
                    bars = _at_end(beam, face, end, beams[other].design if other else None, face in lapped)
                    _fill(beam.row, f"{face}_{end}", bars)
    if unread := [row for row in members.draft.rows["beams"] if not row.cells.keys() >= _CAPACITY_CELLS.keys()]:
        members.draft.notes.append(_UNREAD.format(count=len(unread), name=unread[0].cells["beam"]))


def _read_beams(members: Members) -> Iterator[tuple[int, _Beam]]:
    capacities = {id(span): block[0] for span, block in members.of_spans("KİRİŞLERİN KESME GÜVENLİK")}
    for span, block in members.of_spans("KİRİŞ BETONARME"):
        for row in (row for row in members.rows_of(span) if "beam" in row.cells):
            if stirrups := read_stirrups(block):
                row.fill(stirrups[0], **stirrups[1])
            if design := read_design(block, members.draft.model.grid.axis(span.line, _AXIS_FIELD).fixes_x):
                yield id(span), _Beam(row, design, capacities.get(id(span)))


def _fill(row: Row, place: str, groups: list[Group]) -> None:
    if groups:
        row.fill(groups[-1].line, **{place: "+".join(map(str, groups))})


def _at_end(beam: _Beam, face: str, end: int, beyond: Design | None, is_lapped: bool) -> list[Group]:
    """The extra bars over a support serve both spans, and are printed with one of them. Empty if it is not certain."""
    own, extra = beam.design.groups[face], beam.design.groups.get(f"{face}_{end}")
    if beyond is None:
        return [own, extra] if extra else [own]
    onward = beyond.groups[face]
    if extra := extra or beyond.groups.get(f"{face}_{3 - end}"):
        return [own, onward, extra] if is_lapped else [own, extra]
    # Now and then the program runs the continuous bars of both spans over the support, and prints no extra ones.
    both, required = own.area_cm2 + onward.area_cm2, beam.design.required_cm2[f"{face}_{end}"] - _ROUNDING_CM2
    counted = _top_counted_cm2(beam, end, beyond) if face == "top" else None
    if is_lapped or (counted and math.isclose(counted, both, rel_tol=0.1)):
        return [own, onward]
    return [] if counted is None and own.area_cm2 < required <= both else [own]


def _top_counted_cm2(beam: _Beam, end: int, beyond: Design) -> float | None:
    """The top bars in the end's printed capacity, by proportion to that of the bottom bars."""
    if beam.capacities is None:
        return None
    top, bottom = (beam.capacities.value(_CAPACITY_CELLS[f"{face}_{end}"]) for face in _FACES)
    area = sum(group.area_cm2 for group in _at_end(beam, "bottom", end, beyond, is_lapped=False))
    return area * top / bottom if top and bottom and area else None


def _neighbours(members: Members) -> Iterator[tuple[tuple[int, int], int]]:
    """The span that goes on from each end: of those at the same axis and node of the analysis, the nearest."""
    meeting: defaultdict[tuple[str, str, int], list[Span]] = defaultdict(list)
    for line, span in members.listed_spans:
        if span and span.name.startswith("K") and len(nodes := line.cell(7).split("-")) == 2:
            for end, node in enumerate(nodes, 1):
                meeting[line.cell(1), node, end].append(span)
    longest = _longest_support_m(members.report)
    for (axis, node, end), spans in meeting.items():
        others = meeting.get((axis, node, 3 - end), [])
        for span in spans:
            gaps = {id(other): abs(_tip(span, end) - _tip(other, 3 - end)) for other in others if other is not span}
            if gaps and min(gaps.values()) <= longest:
                yield (id(span), end), min(gaps, key=gaps.__getitem__)


def _tip(span: Span, end: int) -> complex:
    return complex(span.centre.x1, span.centre.y1) if end == 1 else complex(span.centre.x2, span.centre.y2)


def _longest_support_m(report: Report) -> float:
    """All the beams that meet a wall share its one node, but no bars run across a long one."""
    stated = (number_in(found[1]) for _, found in report.search(r"^Süreklilik için max\. kolon.*= *(\S+)"))
    return (next(stated, None) or _USUAL_LONGEST_SUPPORT_CM) / 100
