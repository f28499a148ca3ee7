"""Flat slabs: the columns that carry them, and the spans between those."""

from __future__ import annotations

from typing import Any

from auditor.building.column import COLUMN
from auditor.building.population import BY_DIRECTION, Label, Lacking, Population, lacking
from auditor.building.slab import SLAB, UNLISTED
from auditor.building.steps import FLOORS, PLAN, SPANS, VERTICALS
from auditor.building.steps import UNLISTED as MEMBERS_UNLISTED
from auditor.building.vertical import VERTICAL
from auditor.engine.nodes import Step
from auditor.engine.quantity import Choice, Given
from auditor.geometry.flat_slabs import FlatSpan, Head, find_flat_spans, find_heads
from auditor.geometry.verticals import Vertical
from auditor.text import Text

_YES_NO = {"yes": Text("var", "yes"), "no": Text("yok", "no")}
drop_panels = Choice(Text("Tabla", "Drop panels"), Given(SLAB, "slabs.drop_panels"), _YES_NO)
punching_steel = Choice(Text("Zımbalama donatısı", "Punching steel"), Given(SLAB, "slabs.punching_steel"), _YES_NO)

_LEFT_OUT: Step[Lacking] = Step(
    lambda slabs, members: {**slabs, **lacking(columns=members.columns)}, UNLISTED, MEMBERS_UNLISTED
)
_HEADS = Step(find_heads, PLAN, VERTICALS, SPANS, FLOORS)


def _with_rows(heads: list[Head], columns: list[Vertical]) -> list[tuple[Head, int]]:
    rows = {column: row for row, column in enumerate(columns)}
    return [(head, rows[head.column]) for head in heads]


def _label(head: Head, parent: int) -> Label:
    return Label(parent, head.column.storey, head.column.name)


HEAD = Population(
    "column",
    Text("Kirişsiz döşeme taşıyan kolonlar", "Columns under flat slabs"),
    COLUMN,
    Step(_with_rows, _HEADS, COLUMN.objects),
    lambda it: _label(*it),
    unlisted=_LEFT_OUT,
)
has_beam = HEAD.test(Text("kolona kiriş saplanıyor", "a beam meets the column"), lambda it: it[0].has_beam)
to_edge = HEAD.measure(
    Text("a_kenar", "a_edge"),
    Text("Kolon yüzünden en yakın döşeme kenarına uzaklık", "From the column's face to the nearer edge of the slab"),
    "m",
    lambda it: it[0].to_edge,
    factors=BY_DIRECTION,
)
to_flat_edge = HEAD.measure(
    Text("a_plak", "a_flat"),
    Text("Kolon yüzünden kirişsiz plağın en yakın kenarına uzaklık", "From the column's face to the flat slab's edge"),
    "m",
    lambda it: it[0].to_flat_edge,
    factors=BY_DIRECTION,
)
longest_span = HEAD.measure(
    "ℓ",
    Text("Kolona komşu açıklıkların büyüğü", "The longer span beside the column"),
    "m",
    lambda it: [max((each[1] for each in it[0].neighbours[2 * d : 2 * d + 2] if each), default=0.0) for d in (0, 1)],
    factors=BY_DIRECTION,
)
cut_span = HEAD.measure(
    Text("ℓ_tam", "ℓ_full"),
    Text("Kesintiye uğrayan açıklığın tam boyu", "Full length of a span that is cut short"),
    "m",
    lambda it: [length for length, _ in it[0].cut],
    factors=BY_DIRECTION,
)
cut_clear_span = HEAD.measure(
    Text("ℓ_n,tam", "ℓ_n,full"),
    Text("Kesintiye uğrayan açıklığın tam serbest boyu", "Full clear length of a span that is cut short"),
    "m",
    lambda it: [clear for _, clear in it[0].cut],
    factors=BY_DIRECTION,
)


def _of_heads(name: Text, field: str) -> Population[tuple[Head, int, Any]]:
    def listed(heads: list[Head]) -> list[tuple[Head, int, Any]]:
        return [(head, row, each) for row, head in enumerate(heads) for each in getattr(head, field)]

    return Population("column", name, HEAD, Step(listed, _HEADS), lambda it: _label(it[0], it[1]))


CARRIED = _of_heads(Text("Kolonun taşıdığı döşemeler", "Slabs that the column carries"), "slabs")
carried = CARRIED.link(Text("döşeme", "slab"), SLAB, lambda it: it[2])
BESIDE = _of_heads(Text("Kolonun çevresindeki öbür döşemeler", "Other slabs round the column"), "others")
beside = BESIDE.link(Text("döşeme", "slab"), SLAB, lambda it: it[2])
OPENING = _of_heads(Text("Kolona yakın boşluklar", "Openings near the column"), "openings")
opening_distance = OPENING.measure(
    Text("a_boşluk", "a_open"), Text("Boşluğun kolona uzaklığı", "Distance of the opening"), "m", lambda it: it[2][0]
)
shaded_share = OPENING.measure(
    "Δu/u",
    Text("Çevrenin boşluğun teğetleri arasında kalan kısmı", "Share of the perimeter between the tangents"),
    "",
    lambda it: it[2][1],
)


def _span_label(span: FlatSpan) -> Label:
    between = "–".join(sorted((span.head.column.name, span.other.name)))
    return Label(span.slab.index, span.slab.storey, span.slab.name, location=Text(between, between))


SPAN = Population(
    "slab",
    Text("Kirişsiz döşeme açıklıkları", "Spans of flat slabs"),
    SLAB,
    Step(find_flat_spans, _HEADS, SPANS),
    _span_label,
    unlisted=_LEFT_OUT,
)
first = SPAN.link(Text("kolon", "column"), VERTICAL, lambda span: span.head.column)
second = SPAN.link(Text("öbür mesnet", "other support"), VERTICAL, lambda span: span.other)
is_along = SPAN.test(
    Text("o doğrultuda", "along the direction"),
    lambda span: [span.direction == d for d in (0, 1)],
    factors=BY_DIRECTION,
)
is_end_span = SPAN.test(Text("kenar açıklık", "end span"), lambda span: span.is_end)
span_length = SPAN.measure(
    "ℓ_1", Text("Mesnet eksenleri arasındaki açıklık", "Span between the axes"), "m", lambda span: span.length
)
clear_span = SPAN.measure("ℓ_n", Text("Serbest açıklık", "Clear span"), "m", lambda span: span.clear)
width = SPAN.measure(
    "ℓ_2",
    Text("Açıklığın taşıdığı döşeme genişliği", "Width of floor that the span carries"),
    "m",
    lambda span: sum(span.widths),
)
column_strip = SPAN.measure(
    Text("b_kolon", "b_col"),
    Text("Kolon şeridinin genişliği", "Width of the column strip"),
    "m",
    lambda span: span.strip_width,
)
slab_count = SPAN.measure(
    "n", Text("Açıklığı paylaşan döşeme sayısı", "Slabs that share the span"), "", lambda span: span.slab_count
)
