"""The bars and stirrups of beams."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from auditor.importers.sta4cad.draft import Row
from auditor.importers.sta4cad.members import Span
from auditor.importers.sta4cad.report.members import Block, Members
from auditor.importers.sta4cad.report.printed import Printed
from auditor.submission.notation import THICKEST_BAR_MM, THINNEST_BAR_MM

_TERM = re.compile(r"\+?([^()]+)\(([^()]+)\)")
_BARS = re.compile(r"([1-9][0-9]{0,2})ø([0-9]{1,2})")
_STIRRUPS = re.compile(r"(?:([1-9])×)?ø([0-9]{1,2})/([1-9][0-9]?)(?:/([1-9][0-9]?))?\(etriye\)")
_CONTINUOUS = {"mon.": "top", "düz": "bottom", "göv.": "web"}
_EXTRA = re.compile(r"(sol|sağ) (üst|alt) ila\.")
_FACES = {"üst": "top", "alt": "bottom"}
_ROWS = 6
# Metres of wall across which extra bars were seen to run. All beams that meet a longer wall share its one node too.
_LONGEST_SUPPORT = 2.0
_AXIS_FIELD = 5


@dataclass(frozen=True)
class _Group:
    bars: str
    line: Printed


@dataclass
class _Design:
    """What the report prints for one span, by the places of the `beams` table."""

    span: Span
    row: Row
    groups: dict[str, _Group] = field(default_factory=dict)


def add_beam_bars(members: Members) -> None:
    designs: dict[int, _Design] = {}
    for span, block in members.of_spans("KİRİŞ BETONARME"):
        for row in (row for row in members.rows_of(span) if "beam" in row.cells):
            _add_stirrups(row, block)
            is_reversed = members.draft.model.grid.axis(span.line, _AXIS_FIELD).fixes_x
            if _signs_fit(block, is_reversed) and (groups := _groups(block, is_reversed)):
                designs[id(span)] = _Design(span, row, groups)
    beyond = dict(_neighbours(members))
    for design in designs.values():
        _add_continuous(design)
        for end in (1, 2):
            other = beyond.get((id(design.span), end))
            if other is None or id(other) in designs:
                _add_end(design, end, designs[id(other)] if other else None)


def _add_stirrups(row: Row, block: Block) -> None:
    for line in block:
        if (found := _STIRRUPS.fullmatch(line.cell(-1))) and _is_bar(found[2]):
            spacings = "/".join(f"{spacing}0" for spacing in (found[4], found[3]) if spacing)
            row.fill(line, stirrups=f"Ø{found[2]}/{spacings}", legs=2 * int(found[1] or 1))


def _is_bar(diameter: str) -> bool:
    return THINNEST_BAR_MM <= int(diameter) <= THICKEST_BAR_MM


def _signs_fit(block: Block, is_reversed: bool) -> bool:
    """This table alone sees a beam along y from the other side, and the signs of its end moments turn with it."""
    if len(block) < _ROWS or "Asw" not in block[_ROWS - 1].cell(0):
        return False
    turning = sum(sign * (block[1].value(cell) or 0) for cell, sign in ((1, 1), (2, -1), (4, -1), (5, 1)))
    return turning <= 0 if is_reversed else turning >= 0


def _groups(block: Block, is_reversed: bool) -> dict[str, _Group]:
    """Nothing if any term is of a kind not seen before, such as bent-up bars: it could count at any place."""
    groups: dict[str, _Group] = {}
    for line in block[: _ROWS - 2]:
        if _TERM.sub("", line.cell(-1)):
            return {}
        for bars, kind in _TERM.findall(line.cell(-1)):
            place, found = _place(kind, is_reversed), _BARS.fullmatch(bars)
            if not (place and found and _is_bar(found[2])) or place in groups:
                return {}
            groups[place] = _Group(f"{found[1]}Ø{found[2]}", line)
    return groups if {"top", "bottom"} <= groups.keys() else {}


def _place(kind: str, is_reversed: bool) -> str | None:
    if extra := _EXTRA.fullmatch(kind):
        return f"{_FACES[extra[2]]}_{1 if (extra[1] == 'sol') != is_reversed else 2}"
    return _CONTINUOUS.get(kind)


def _neighbours(members: Members) -> Iterator[tuple[tuple[int, int], Span]]:
    """The span that goes on from each end: of those at the same axis and node of the analysis, the nearest."""
    ending: defaultdict[tuple[str, str], list[Span]] = defaultdict(list)
    starting: defaultdict[tuple[str, str], list[Span]] = defaultdict(list)
    for line, span in members.listed_spans:
        if span and span.name.startswith("K") and len(nodes := line.cell(7).split("-")) == 2:
            starting[line.cell(1), nodes[0]].append(span)
            ending[line.cell(1), nodes[1]].append(span)
    for node, spans in ending.items():
        pairs = [(first, second) for first in spans for second in starting[node] if first is not second]
        taken: set[tuple[int, int]] = set()
        for first, second in sorted(pairs, key=_gap):
            ends = (id(first), 2), (id(second), 1)
            if _gap((first, second)) <= _LONGEST_SUPPORT and taken.isdisjoint(ends):
                taken.update(ends)
                yield from zip(ends, (second, first), strict=True)


def _gap(pair: tuple[Span, Span]) -> float:
    first, second = (span.centre for span in pair)
    return math.dist((first.x2, first.y2), (second.x1, second.y1))


def _add_continuous(design: _Design) -> None:
    top, bottom, web = design.groups["top"], design.groups["bottom"], design.groups.get("web")
    design.row.fill(top.line, top_mid=top.bars)
    design.row.fill(bottom.line, bottom_mid=bottom.bars)
    design.row.fill((web or top).line, web_bars=web.bars if web else "0")


def _add_end(design: _Design, end: int, beyond: _Design | None) -> None:
    """The extra bars over a support serve both spans, and are printed with one of them."""
    for face in _FACES.values():
        own = design.groups[face]
        extra = design.groups.get(f"{face}_{end}") or (beyond and beyond.groups.get(f"{face}_{3 - end}"))
        design.row.fill((extra or own).line, **{f"{face}_{end}": f"{own.bars}+{extra.bars}" if extra else own.bars})
