"""Spans: what a beam, or a chain of beams, bridges from support to support."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Literal

from auditor.geometry.beams import REACH, Beam, End, Listed, cut_at_beams, cut_at_supports
from auditor.geometry.plan import (
    PARALLEL_DEG,
    Array,
    Plan,
    Point,
    are_parallel,
    by_storey,
    dots,
    near_pairs,
    nearest_direction,
    skew_deg,
    strips,
    tidy,
    unit,
)
from auditor.geometry.verticals import Vertical, supports_of
from auditor.submission.model import Columns

_KINK_DEG = 15.0
"""Beams that meet at no more than this angle continue each other."""
_PROPPED = 1.5
"""Of two cantilevers that meet, one that is this many times as long is over three times as flexible, and rests."""

Piece = tuple[Beam, End]
"""A beam of a chain, with the end by which the chain enters it."""


@dataclass(eq=False)
class SpanEnd:
    span: Span
    beam: Beam
    end: End
    rests_on: Span | None = None
    opposite: SpanEnd | None = None
    """The end that continues this one beyond the support."""
    index: int = -1

    @property
    def vertical(self) -> Vertical | None:
        return self.end.support.vertical if self.end.support else None

    @property
    def far(self) -> SpanEnd:
        return self.span.ends[self is self.span.ends[0]]

    @property
    def inward(self) -> Point:
        return self.beam.inward(self.end)

    @property
    def is_held(self) -> bool:
        return self.vertical is not None or self.rests_on is not None


@dataclass(eq=False)
class Span:
    pieces: list[Piece]
    kind: Literal["span", "cantilever", "embedded", "unknown"] = "unknown"
    index: int = -1
    rank: float = 0
    """0 between columns and walls; a span rests only on those of lower rank."""
    ends: tuple[SpanEnd, SpanEnd] = field(init=False)

    def __post_init__(self) -> None:
        (first, start), (last, entry) = self.pieces[0], self.pieces[-1]
        self.ends = SpanEnd(self, first, start), SpanEnd(self, last, last.other(entry))
        self.beams, self.storey = [beam for beam, _ in self.pieces], first.storey
        self.start, self.finish = start.centre, self.ends[1].end.centre
        longest = max(self.beams, key=lambda beam: abs(beam.ends[1].face - beam.ends[0].face))
        self.along, self.skew, self.direction = longest.along, skew_deg(longest.along), nearest_direction(longest.along)
        self.width = longest.listed.width
        self.name = "+".join(dict.fromkeys(beam.listed.name for beam in self.beams))

    @property
    def length(self) -> float:
        return tidy(abs(self.finish - self.start))

    @property
    def clear(self) -> float:
        halves = sum(end.rests_on.width / 2 for end in self.ends if end.rests_on)
        return tidy(max(abs(self.ends[1].end.face - self.ends[0].end.face) - halves, 0.0))

    @property
    def is_frame(self) -> bool:
        return self.kind == "span" and all(end.vertical for end in self.ends)

    def runs_along(self, direction: int) -> bool:
        return self.direction == direction and self.skew <= PARALLEL_DEG


def find_spans(plan: Plan, table: Columns, verticals: list[Vertical], supports_listed: list[bool]) -> list[Span]:
    """Where columns or walls may be missing, only a beam that is seen to join two of them counts as a span."""
    starts, ends = (points.tolist() for points in plan.ends(table))
    listed = [
        Listed(row, cells.beam, storey, starts[row], ends[row], cells.b_mm / 1e3, cells.h_mm / 1e3, cells.drop_mm / 1e3)
        for row, (cells, storey) in enumerate(zip(table.records(), plan.storeys(table), strict=True))
    ]
    spans: list[Span] = []
    for rows, standing, complete in zip(
        by_storey(listed, plan), by_storey(verticals, plan), supports_listed, strict=True
    ):
        beams = cut_at_supports(rows, supports_of(standing))
        found = [Span([(beam, beam.ends[0])], "embedded") for beam in beams if beam.is_embedded]
        free = [beam for beam in beams if not beam.is_embedded]
        found += _supported(free) if complete else [_between_supports([(beam, beam.ends[0])]) for beam in free]
        _pair_opposites(found)
        spans += sorted(found, key=lambda span: min((beam.listed.row, beam.part) for beam in span.beams))
    for index, span in enumerate(spans):
        span.index, span.ends[0].index, span.ends[1].index = index, 2 * index, 2 * index + 1
    for index, beam in enumerate(beam for span in spans for beam in span.beams):
        beam.index = index
    return spans


def _between_supports(chain: list[Piece]) -> Span:
    span = Span(chain)
    span.kind = "span" if all(end.vertical for end in span.ends) else "unknown"
    return span


def _on_one_level(first: Beam, second: Beam) -> bool:
    a, b = first.listed, second.listed
    return a.drop < b.drop + b.depth and b.drop < a.drop + a.depth


def _continue(first: Piece, second: Piece) -> bool:
    ahead, back = first[0].inward(first[1]), second[0].inward(second[1])
    return (ahead / back).real < 0 and are_parallel(ahead, back, _KINK_DEG) and _on_one_level(first[0], second[0])


def _contacts(beams: list[Beam]) -> tuple[dict[End, Piece], dict[End, list[Beam]]]:
    """For the ends that meet no column or wall: the beam that continues each, and the beams that it runs into."""
    loose = [(beam, end) for beam in beams for end in beam.ends if end.support is None]
    if not loose:
        return {}, {}
    tips = dots([end.centre for _, end in loose])
    joined: dict[End, Piece] = {}
    candidates = [
        (loose[a], loose[b]) for a, b in near_pairs(tips, tips, 0.35) if a < b and _continue(loose[a], loose[b])
    ]
    for first, second in sorted(candidates, key=lambda pair: abs(pair[0][1].centre - pair[1][1].centre)):
        if first[0] is not second[0] and first[1] not in joined and second[1] not in joined:
            joined[first[1]], joined[second[1]] = second, first
    touched = defaultdict(list)
    for tip, index in near_pairs(tips, _outlines(beams), REACH):
        (beam, end), other = loose[tip], beams[index]
        reach = [((point.centre - end.centre) / other.along).real for point in other.ends]
        beside = reach[0] - beam.listed.width <= 0 <= reach[1] + beam.listed.width
        if beside and not are_parallel(beam.along, other.along, _KINK_DEG) and _on_one_level(beam, other):
            touched[end].append(other)
    return joined, touched


def _chains(beams: list[Beam], joined: dict[End, Piece]) -> Iterator[list[Piece]]:
    seen: set[Beam] = set()
    # A closed ring has no first beam; the second pass starts it anywhere.
    for rings in (False, True):
        for beam in beams:
            entry = next((end for end in beam.ends if rings or end not in joined), None)
            chain: list[Piece] = []
            piece = (beam, entry) if entry else None
            while piece and piece[0] not in seen:
                seen.add(piece[0])
                chain.append(piece)
                piece = joined.get(piece[0].other(piece[1]))
            if chain:
                yield chain


def _supported(beams: list[Beam]) -> list[Span]:
    """A beam that is listed across the one that carries it is cut there, as it is over a column."""
    spans = _settled(beams)
    ranks = {beam: span.rank for span in spans for beam in span.beams}
    resting = [beam for beam in beams if ranks[beam] > 0]
    crossed = defaultdict(list)
    for upper, lower in near_pairs(_outlines(resting), _outlines(beams), 0) if resting else ():
        beam, other = resting[upper], beams[lower]
        if (
            ranks[other] < ranks[beam]
            and not are_parallel(beam.along, other.along, _KINK_DEG)
            and _on_one_level(beam, other)
        ):
            crossed[beam].append(other)
    cut = cut_at_beams(beams, crossed)
    return spans if len(cut) == len(beams) else _settled(cut)


def _outlines(beams: list[Beam]) -> Array:
    rows = [beam.listed for beam in beams]
    return strips([row.start for row in rows], [row.end for row in rows], [row.width for row in rows])


def _settled(beams: list[Beam]) -> list[Span]:
    """Spans between columns and walls hold first, then what rests on them, then cantilevers, and so on outwards."""
    joined, touched = _contacts(beams)
    spans = [_between_supports(chain) for chain in _chains(beams, joined)]
    settled = [span for span in spans if span.kind == "span"]
    waiting = [span for span in spans if span.kind == "unknown"]
    holding = {beam: span for span in settled for beam in span.beams}

    def carrier(end: End) -> Span | None:
        return next((holding[beam] for beam in touched.get(end, ()) if beam in holding), None)

    for rank in count(1):
        waiting = [
            part for span in waiting for part in _split(span, [bool(carrier(entry)) for _, entry in span.pieces])
        ]
        for end in (end for span in waiting for end in span.ends):
            end.rests_on = carrier(end.end)
        bridging = [span for span in waiting if all(end.is_held for end in span.ends)]
        from_verticals = [span for span in waiting if any(end.vertical for end in span.ends)]
        hanging = from_verticals or [span for span in waiting if any(end.is_held for end in span.ends)]
        if not (ready := bridging or _unpropped(hanging, touched)):
            break
        for span in ready:
            span.kind, span.rank = "span" if bridging else "cantilever", rank
            holding |= dict.fromkeys(span.beams, span)
        settled += ready
        waiting = [span for span in waiting if span.kind == "unknown"]
    for span in waiting:
        span.rank = math.inf
    return settled + waiting


def _unpropped(hanging: list[Span], touched: dict[End, list[Beam]]) -> list[Span]:
    """Without those whose free end meets a much shorter one, which carries it."""
    lengths = {beam: span.length for span in hanging for beam in span.beams}

    def is_propped(span: Span) -> bool:
        met = (beam for end in span.ends if not end.is_held for beam in touched.get(end.end, ()))
        return any(_PROPPED * lengths.get(beam, math.inf) < span.length for beam in met)

    return [span for span in hanging if not is_propped(span)]


def _split(span: Span, held: list[bool]) -> list[Span]:
    cuts = [0, *(index for index in range(1, len(held)) if held[index])]
    return [span] if len(cuts) == 1 else [Span(span.pieces[a:b]) for a, b in zip(cuts, [*cuts[1:], None], strict=True)]


def _pair_opposites(spans: list[Span]) -> None:
    meeting: dict[Vertical | Span, list[SpanEnd]] = defaultdict(list)
    for end in (end for span in spans for end in span.ends):
        if holder := end.vertical or end.rests_on:
            meeting[holder].append(end)
    for holder, ends in meeting.items():
        is_column = isinstance(holder, Vertical) and holder.kind == "column"
        for end in ends:
            inward = unit(end.inward)
            offsets = {
                other: (other.end.face - end.end.face) / inward for other in ends if (other.inward / inward).real < 0
            }
            facing = [
                other
                for other, offset in offsets.items()
                if _continue((end.beam, end.end), (other.beam, other.end))
                and offset.real <= REACH
                and (is_column or abs(offset.imag) <= max(end.span.width, other.span.width))
            ]
            end.opposite = min(facing, key=lambda other: abs(offsets[other]), default=None)


def line_beyond(end: SpanEnd) -> list[SpanEnd]:
    """The near ends of the spans that follow one another from this end, up to a wall in line or the last support."""
    line = [end]
    while (following := line[-1].far.opposite) and not line[-1].far.end.is_in_line and following not in line:
        line.append(following)
    return line


def spans_in_line(spans: list[Span]) -> list[int]:
    """For each span, how many spans its continuous beam has. Cantilevers do not count."""
    counts: dict[Span, int] = {}
    for span in spans:
        if span not in counts:
            line = {near.span for end in span.ends for near in line_beyond(end)}
            counts |= dict.fromkeys(line, sum(other.kind == "span" for other in line))
    return [counts[span] for span in spans]
