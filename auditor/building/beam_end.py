"""The two ends of each span, and what they meet."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

from auditor.building.beam import BEAM, SPAN, UNLISTED, UNSUPPORTED, if_supported, part_of
from auditor.building.column import COLUMN
from auditor.building.population import BY_DIRECTION, Label, Lacking, Population
from auditor.building.steps import SPANS
from auditor.building.vertical import VERTICAL
from auditor.building.wall import LEG, WALLS_LEFT_OUT, leg_among
from auditor.engine.bounds import Gap
from auditor.engine.expression import Expr
from auditor.engine.functions import where
from auditor.engine.nodes import Step
from auditor.engine.quantity import TRUTH, Described, Given, Quantity
from auditor.geometry.beams import Beam, End
from auditor.geometry.plan import part, tidy
from auditor.geometry.spans import SpanEnd, line_beyond
from auditor.geometry.verticals import Leg
from auditor.text import Text, join


@cache
def _place(span: Text | None, number: int) -> Text:
    return join(filter(None, (span, Text("{n}. uç", "end {n}").format(n=number))), ", ")


def location_of(beam: Beam, end: End) -> Text:
    return _place(part_of(beam), end.number)


def _location(end: SpanEnd) -> Text:
    return location_of(end.beam, end.end)


# Where walls are left out, so are the ends that meet them.
_LEFT_OUT: Step[Lacking] = Step(lambda beams, walls: {**beams, **walls}, UNLISTED, WALLS_LEFT_OUT)
END = Population(
    "beam",
    Text("Kiriş uçları", "Beam ends"),
    BEAM,
    Step(lambda spans: [end for span in spans for end in span.ends], SPANS),
    lambda end: Label(end.beam.index, end.span.storey, end.beam.listed.name, location=_location(end)),
    unlisted=_LEFT_OUT,
)


def _leg_in_line(end: SpanEnd) -> Leg | None:
    return end.end.support.leg if end.end.support and end.end.is_in_line else None


far = END.link(Text("öbür uç", "far end"), END, lambda end: end.far)
opposite = END.link(Text("mesnedin öbür yanı", "beyond the support"), END, lambda end: end.opposite)
support = END.link(Text("mesnet", "support"), VERTICAL, lambda end: end.vertical)
column = END.link(Text("kolon", "column"), COLUMN, lambda end: end.vertical)
carrier = END.link(Text("oturduğu kiriş", "carrying beam"), SPAN, lambda end: end.rests_on)
wall_in_line = END.link(Text("perde", "wall"), LEG, lambda end, legs: leg_among(_leg_in_line(end), legs), LEG.objects)

meets_vertical = END.test(
    Text("kolon veya perdeye saplanıyor", "meets a column or wall"),
    lambda end: True if end.vertical else if_supported(end.span, False),
    unknown=UNSUPPORTED,
)
is_held = END.test(
    Text("mesnetli uç", "supported end"), lambda end: end.is_held or if_supported(end.span, False), unknown=UNSUPPORTED
)
is_in_line_with_wall = END.test(
    Text("perdeye kuvvetli doğrultuda saplanıyor", "meets a wall in its strong direction"),
    lambda end: end.end.is_in_line,
)
is_continuous = END.test(
    Text("iç mesnet", "interior support"),
    lambda end: if_supported(end.opposite.span, end.opposite.span.kind == "span") if end.opposite else False,
    unknown=UNSUPPORTED,
)
heading = END.measure(
    "cos θ",
    Text(
        "Mesnetten açıklığa doğru birim vektörün bileşeni",
        "Component of the unit vector from the support into the span",
    ),
    "",
    lambda end: [round(part(end.inward, direction), 9) for direction in (0, 1)],
    factors=BY_DIRECTION,
    signed=True,
)
soffit = END.measure(
    "h_k",
    Text("Kiriş altının kat kotuna uzaklığı", "Depth of the beam's soffit below the floor"),
    "m",
    lambda end: max(end.beam.listed.depth + end.beam.listed.drop, 0.0),
)

is_span_start = END.test(Text("açıklığın başı", "start of the span"), lambda end: end is end.span.ends[0])


def _position(end: SpanEnd) -> float:
    """From the root of a cantilever, and else from the span's start."""
    if (span := end.rests_on) is None:
        return 0.0
    start, finish = (each.end.face for each in sorted(span.ends, key=lambda each: not each.is_held))
    return min(max(((end.end.centre - start) / (finish - start)).real, 0.0), 1.0) if finish != start else 0.0


position = END.measure(
    "ξ",
    Text("Oturduğu kirişteki yerinin serbest açıklığa oranı", "Place on the carrying beam, over its clear span"),
    "",
    _position,
)

_is_first = END.test(Text("1. uç", "end 1"), lambda end: end.end.number == 1)
_INNER_SUPPORT = Gap(
    Text(
        "Kiriş tek satırda birden çok açıklık geçiyor; ara mesnet donatısı için her açıklığı ayrı satırda verin",
        "One row runs over several supports; list each span on a row of its own to give the bars at this one",
    ),
    "beams",
)
_is_listed = END.unnamed(TRUTH, lambda end: end.end.is_listed)


def _picked(face: str, measure: str, unit: str) -> Expr:
    first, second = (Given(BEAM, f"beams.{face}_{number}.{measure}", unit) for number in (1, 2))
    unknown = END.unnamed(unit, lambda end: 0.0 if end.end.is_listed else None, unknown=_INNER_SUPPORT)
    return Described(f"beams.{face}_1 / {face}_2", where(_is_listed, where(_is_first, first, second), unknown))


def _bars(symbol: Text, name: Text, face: str, measure: str, unit: str) -> Quantity:
    return Quantity(symbol, name, _picked(face, measure, unit), unit)


top_steel = _bars(
    Text("A_s,üst", "A_s,top"), Text("Mesnette üst donatı", "Top bars at the support"), "top", "area", "mm2"
)
bottom_steel = _bars(
    Text("A_s,alt", "A_s,bot"), Text("Mesnette alt donatı", "Bottom bars at the support"), "bottom", "area", "mm2"
)
top_bar = _bars(
    Text("φ_üst", "φ_top"),
    Text("Mesnette en büyük üst donatı", "Largest top bar at the support"),
    "top",
    "largest",
    "mm",
)
bottom_bar = _bars(
    Text("φ_alt", "φ_bot"),
    Text("Mesnette en büyük alt donatı", "Largest bottom bar at the support"),
    "bottom",
    "largest",
    "mm",
)

smallest_bars = [_picked(face, "smallest", "mm") for face in ("top", "bottom")]
bar_counts = [_picked(face, "count", "") for face in ("top", "bottom")]


def _distance(origin: SpanEnd, point: complex) -> float:
    return tidy(abs(point - origin.end.face))


def _line_length(end: SpanEnd) -> float:
    return _distance(end, line_beyond(end)[-1].far.end.centre)


line_length = END.measure(
    Text("L_kiriş", "L_line"),
    Text("Perde yüzünden kirişin planda son bulduğu noktaya uzaklık", "Length of the beam line from the wall's face"),
    "m",
    lambda end: _line_length(end) if end.end.is_in_line else 0.0,
)


@dataclass(frozen=True)
class Station:
    """A beam end on the line of beams that runs out from a wall."""

    end: SpanEnd
    origin: SpanEnd
    wall: str
    is_near: bool


def _stations(ends: list[SpanEnd]) -> list[Station]:
    return [
        Station(end, origin, leg.name, end is near)
        for origin in ends
        if (leg := _leg_in_line(origin)) and leg.index >= 0
        for near in line_beyond(origin)
        for end in near.span.ends
    ]


STATION = Population(
    "beam",
    Text("Aktarma kirişi kesitleri", "Sections of the collector beams"),
    END,
    Step(_stations, END.objects),
    lambda it: Label(
        it.end.index,
        it.end.span.storey,
        it.end.beam.listed.name,
        location=join((_location(it.end), Text(it.wall, it.wall)), ", "),
    ),
    unlisted=_LEFT_OUT,
)
origin = STATION.link(Text("perde yüzü", "wall face"), END, lambda station: station.origin)
is_at_wall = STATION.test(Text("perde yüzünde", "at the wall's face"), lambda station: station.end is station.origin)
is_near_end = STATION.test(
    Text("açıklığın perdeye yakın ucu", "the span's end nearer the wall"), lambda station: station.is_near
)
station_distance = STATION.measure(
    "x",
    Text("Kesitin perde yüzüne uzaklığı", "Distance from the wall's face"),
    "m",
    lambda it: _distance(it.origin, it.end.end.face),
)
mid_span_distance = STATION.measure(
    "x_m",
    Text("Açıklık ortasının perde yüzüne uzaklığı", "Distance of mid-span from the wall's face"),
    "m",
    lambda it: _distance(it.origin, (it.end.end.face + it.end.far.end.face) / 2),
)
