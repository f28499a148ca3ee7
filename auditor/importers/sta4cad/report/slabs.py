"""The bars and design moments of the slabs."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from auditor.importers.common.draft import Row
from auditor.importers.common.members import KN_PER_TONNE, Slab
from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.submission.floor_tables import SLABS
from auditor.submission.notation import THICKEST_BAR_MM, THINNEST_BAR_MM
from auditor.text import Text

_NAME = re.compile(r"(D.*?[0-9]+)\s*X")
_THICKNESS = re.compile(r"d=\s*([0-9.]+)\s*cm\s*Y")
_TERM = re.compile(r"ø([0-9]{1,2})/([0-9]{1,2}(?:\.[0-9])?)\(([^)]+)(\)?)")
_DEFLECTION = re.compile(r"([0-9.]+) *[<>]")
# In the order of printing.
_KINDS = ("düz", "pil", "sol", "sağ", "Mon")
_CELL_WIDTH, _SPAN = 44, 3
# In tonne-metres.
_HALF_DIGIT, _MOST_MOMENT = 0.005, 9999
# The program's "left" of a strip along Y is its lower end on the drawing.
_EDGES = {"x": ("west", "east"), "y": ("south", "north")}
_CLOSEST_MM, _TOUCH_M = 60, 0.05

_COVER = Text(
    "Rapor, {cover} mm plak paspayını iki doğrultuda da donatı eksenine ölçüyor; net örtü bundan yarım çap eksik "
    "alındı.",
    "The report measures the slabs' cover of {cover} mm to the centre of the bars of both directions; the clear cover "
    "is taken as half a bar less.",
)
_UNREAD = Text(
    "{count} döşemenin donatısı raporda bulunamadı ya da okunamadı, boş bırakıldı: {names}.",
    "The bars of {count} slab(s) are absent from the report or unreadable, and are left empty: {names}.",
)


@dataclass(frozen=True)
class _Spaced:
    diameter: int
    spacing: float

    def __str__(self) -> str:
        return f"Ø{self.diameter}/{self.spacing:g}"


_Bars = dict[str, _Spaced | None]
"""By kind. None says that there are none, and a kind that is absent is unknown."""


def add_slab_bars(draft: ModelDraft, report: Report) -> None:
    listed = [(row, row.member) for row in draft.rows["slabs"] if isinstance(row.member, Slab)]
    names, printed = Counter(slab.name for _, slab in listed), list(designed_slabs(report))
    counts = Counter(name for name, *_ in printed)
    certain = {name: lines for name, *lines in printed if counts[name] == names[name] == 1}
    to_centre, unread = _cover(report), []
    for row, slab in listed:
        if slab.is_flight:
            continue
        lines = certain.get(slab.name)
        bars = _fill(row, slab, *lines) if lines and not slab.is_ribbed and _has_thickness(slab, lines[1]) else []
        if len(bars) < len(_EDGES):
            unread.append(str(row.cells["slab"]))
        elif to_centre:
            _fill_depth(row, slab, max(bars), *to_centre)
    _add_deflections(report, {slab.name: row for row, slab in listed if slab.name in certain and "bars_x" in row.cells})
    _share_with_landings(
        [(row, certain[slab.name]) for row, slab in listed if slab.is_flight and slab.name in certain], draft
    )
    if to_centre and any("d_mm" in row.cells for row, _ in listed):
        draft.notes.append(_COVER.format(cover=to_centre[1]))
    if unread:
        draft.notes.append(_UNREAD.format(count=len(unread), names=", ".join(unread[:4]) + "…" * (len(unread) > 4)))


def designed_slabs(report: Report) -> Iterator[tuple[str, Printed, Printed]]:
    """Each slab's name, with its rows for X and for Y."""
    rows = report.table("DÖŞEME BETONARME HESAP SONUÇLARI")
    for along_x, along_y in pairwise(rows):
        if (name := _NAME.fullmatch(along_x.cell(0))) and _THICKNESS.fullmatch(along_y.cell(0)):
            yield name[1], along_x, along_y


def _add_deflections(report: Report, rows: dict[str, Row]) -> None:
    """The immediate one under G + Q. Zero stands for one that was not calculated."""
    for line in report.table("DÖŞEME STATİK HESAP SONUÇLARI"):
        found = _DEFLECTION.match(line.cell(10))
        if (
            found
            and line.cell(0) in rows
            and 0 < (deflection := number_in(found[1]) or 0) <= SLABS["deflection_mm"].high
        ):
            rows[line.cell(0)].fill(line, deflection_mm=deflection)


def _share_with_landings(flights: list[tuple[Row, list[Printed]]], draft: ModelDraft) -> None:
    """A flight is listed as an opening, so the added bars that it has over a joint go to the slab beyond."""
    for flight, lines in flights:
        beside = [row for row in draft.rows["slabs"] if row.cells["storey"] == flight.cells["storey"]]
        for (axis, edges), line in zip(_EDGES.items(), lines, strict=True):
            bars = _bars(line.cell(7))
            for kind, facing, end in (("sol", edges[1], 0), ("sağ", edges[0], 1)):
                for row in beside:
                    if bars.get(kind) and row.cells.get(f"top_{facing}") == "0" and _adjoins(flight, row, axis, end):
                        row.fill(line, **{f"top_{facing}": str(bars[kind])})


def _adjoins(flight: Row, other: Row, axis: str, end: int) -> bool:
    """At the flight's lower (0) or upper (1) end along the axis, and over some of its width."""
    if not (isinstance(flight.member, Slab) and isinstance(other.member, Slab)):
        return False
    own, next_to, along = flight.member.outline.bounds, other.member.outline.bounds, "xy".index(axis)
    shared = min(own[3 - along], next_to[3 - along]) - max(own[1 - along], next_to[1 - along])
    return abs(own[along + 2 * end] - next_to[along + 2 - 2 * end]) < _TOUCH_M < shared


def _has_thickness(slab: Slab, line: Printed) -> bool:
    found = _THICKNESS.fullmatch(line.cell(0))
    return found is not None and abs((number_in(found[1]) or 0) - slab.thickness * 100) <= 0.5


def _cover(report: Report) -> tuple[Printed, float] | None:
    for line, found in report.search(r"Plaklarda paspayı.*= ?([0-9.,]+)$"):
        if centimetres := number_in(found[1]):
            return line, round(centimetres * 10, 1)
    return None


def _fill_depth(row: Row, slab: Slab, bar: int, line: Printed, to_centre: float) -> None:
    clear, depth = to_centre - bar / 2, round(slab.thickness * 1000 - to_centre, 1)
    if SLABS["cover_mm"].takes(clear) and depth > to_centre / 2:
        row.fill(line, cover_mm=clear, d_mm=depth)


def _fill(row: Row, slab: Slab, along_x: Printed, along_y: Printed) -> list[int]:
    """Returns the largest bottom bar of each direction that could be read."""
    (left, bottom), _, (right, top), _ = slab.corners
    largest = []
    for axis, line, is_in_order in (("x", along_x, left < right), ("y", along_y, bottom < top)):
        bars = _bars(line.cell(7))
        if len(line.cells) != 8 or not bars.get("düz") or "pil" not in bars:
            continue
        columns = {"düz": f"bars_{axis}", "pil": f"bent_{axis}", "Mon": f"top_{axis}"}
        moments = {f"m{axis}_knm": _moment(line, _SPAN)}
        # Of a slab whose axes were entered the wrong way round, left and right are uncertain.
        if is_in_order:
            first, second = _EDGES[axis]
            columns |= {"sol": f"top_{first}", "sağ": f"top_{second}"}
            moments |= {f"m_{first}_knm": _moment(line, 1), f"m_{second}_knm": _moment(line, 5)}
        row.fill(line, **{name: str(bars[kind] or 0) for kind, name in columns.items() if kind in bars})
        row.fill(line, **{name: value for name, value in moments.items() if value is not None})
        largest.append(max(each.diameter for each in (bars["düz"], bars["pil"]) if each))
    return largest


def _moment(line: Printed, cell: int) -> float | None:
    """The least that rounds to the printed figure. At an edge, one that is given no steel is no design moment."""
    moment, steel = line.value(cell), line.value(cell + 1)
    if moment is None or abs(moment) > _MOST_MOMENT:
        return None
    return 0.0 if steel == 0 and cell != _SPAN else max(abs(moment) - _HALF_DIGIT, 0) * KN_PER_TONNE


def _bars(text: str) -> _Bars:
    """A long list is cut off at the cell's edge, and what would have followed stays unknown."""
    bars: _Bars = {}
    terms = text.split("+")
    is_cut = len(text) >= _CELL_WIDTH
    for term in terms:
        found = _TERM.fullmatch(term)
        may_be_cut = is_cut and term is terms[-1]
        later = [kind for kind in _KINDS[len(bars) :] if found and kind.startswith(found[3][:3])]
        if not (found and len(later) == 1 and (found[4] or may_be_cut)):
            return bars if may_be_cut else {}
        spaced = _Spaced(int(found[1]), float(found[2]) * 10)
        if not (THINNEST_BAR_MM <= spaced.diameter <= THICKEST_BAR_MM and spaced.spacing >= _CLOSEST_MM):
            return {}
        bars |= dict.fromkeys(_KINDS[len(bars) : _KINDS.index(later[0])]) | {later[0]: spaced}
    return bars if is_cut else dict.fromkeys(_KINDS) | bars
