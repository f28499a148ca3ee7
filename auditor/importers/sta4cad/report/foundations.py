"""The strength of the soil, the foundations' cover, and the bars and forces of the strips, span by span."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise, takewhile

from auditor.importers.common.draft import Row
from auditor.importers.common.members import KN_PER_TONNE, shortened
from auditor.importers.sta4cad.foundations import Strip, ends_of
from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.submission.contract import BUILDING
from auditor.text import Text

_HEADING = re.compile(r"(\S.*?) +M.TEMAD. TEMEL. +Bo/D= *([0-9.]+)/ *([0-9.]+)")
_BARS = re.compile(r"([1-9][0-9]?)ø([1-4][0-9])\((.+)\)")
_STIRRUPS = re.compile(r"([1-9]?)ø([89]|1[0-9])/([5-9]|[1-9][0-9])(?:/([5-9]|[1-9][0-9]))?\(etriye\)")
_PRESSURE = re.compile(r"([0-9.]+)t/m²")
_ROWS = ("Mduz", "max M", "fcd", "As'", "As ")
# A strip is a beam upside down: its "straight" bars lie on top, and its "assembly" bars below.
_KINDS = {
    "düz": "top",
    "mon": "bottom",
    "sol üst ila": "top_1",
    "sol alt ila": "bottom_1",
    "sag üst ila": "top_2",
    "sag alt ila": "bottom_2",
    "gövde": "web_bars",
    "govde": "web_bars",
}
_MOMENT_CELLS = {"m_bottom_1_knm": 1, "m_top_1_knm": 2, "m_bottom_2_knm": 4, "m_top_2_knm": 5}
_FACES = ("top", "bottom")
# Metres by which the printed spans may miss the strip's length.
_ROUNDING = 0.06

_RAFTS = Text(
    "Radyenin donatısı, momentleri ve zemin gerilmesi raporda yok; faydalı yüksekliği temel paspayından alındı.",
    "The report does not print the raft's bars, moments or soil pressure; its effective depth is taken from the "
    "foundations' cover.",
)
_UNREAD = Text(
    "Şu sürekli temellerin donatısı raporda bulunamadı ya da okunamadı, boş bırakıldı: {names}.",
    "The bars of these strips are absent from the report or unreadable, and are left empty: {names}.",
)
_HOGGING = Text(
    "Şu temel açıklıklarında rapordaki açıklık momenti altta çekme oluşturuyor; alt ilavelerin oraya uzandığı "
    "paftadan doğrulanmalı: {names}.",
    "In these spans of strips the report's span moment stretches the bottom; confirm on the drawings that the "
    "added bars reach that far: {names}.",
)


@dataclass(frozen=True)
class DesignedSpan:
    """The five rows of one span or cantilever of a strip."""

    rows: list[Printed]

    def figure(self, name: str) -> tuple[Printed, float] | None:
        """L, Vr or Vd."""
        for row in self.rows:
            if (found := re.match(rf"{name}= *([0-9.]+)", row.cell(6))) and (value := number_in(found[1])) is not None:
                return row, value
        return None

    @property
    def bars(self) -> dict[str, list[tuple[Printed, str]]] | None:
        """None if any group is not understood, since it may belong anywhere."""
        groups: dict[str, list[tuple[Printed, str]]] = {kind: [] for kind in _KINDS.values()}
        for row in self.rows:
            for term in filter(None, row.cell(7).split("+")):
                found = _BARS.fullmatch(term.strip())
                if found and (kind := _KINDS.get(found[3].replace("ğ", "g").strip(". "))):
                    groups[kind].append((row, f"{found[1]}Ø{found[2]}"))
                elif "etriye" not in term:
                    return None
        return groups if groups["top"] and groups["bottom"] else None


def add_foundations(draft: ModelDraft, report: Report) -> None:
    for line, found in report.search(r"^ZEMİN TAŞIMA GÜCÜ TASARIM GERİLMESİ.*: ?([0-9.,]+)$"):
        if BUILDING["bearing_kpa"].takes(strength := (number_in(found[1]) or 0) * KN_PER_TONNE):
            draft.declare(line, bearing_kpa=strength)
    _add_covers(draft, report)
    if any(row.cells["kind"] != "pad" for row in draft.rows["footings"]):
        draft.notes.append(_RAFTS)
    if draft.rows["foundation_beams"]:
        _add_strips(draft, report)


def _add_covers(draft: ModelDraft, report: Report) -> None:
    """The first is the stirrups' clear cover, and the second is measured to the centre of the bars."""
    line = next(iter(report.after("^TEMEL BETONARME OPSIYONLARI")), None)
    found = line and re.search(r"Etriye paspay.*= *([0-9.,]+) */ *([0-9.,]+)$", line.text)
    if not (line and found):
        return
    clear, to_centre = ((number_in(size) or 0) * 10 for size in found.groups())
    if not BUILDING["cover_mm"].takes(clear):
        return
    for row in (*draft.rows["footings"], *draft.rows["foundation_beams"]):
        sizes = [size for name in ("thickness_mm", "b_mm", "h_mm") if isinstance(size := row.cells.get(name), float)]
        if min(sizes) > 3 * max(clear, to_centre):
            row.fill(line, cover_mm=clear)
            if row.cells["kind"] in ("raft", "beam_raft") and to_centre > clear:
                row.fill(line, d_mm=sizes[0] - to_centre)


def _add_strips(draft: ModelDraft, report: Report) -> None:
    listed = [(row, row.member) for row in draft.rows["foundation_beams"] if isinstance(row.member, Strip)]
    names, designs, pressures = Counter(strip.name for _, strip in listed), designed_strips(report), _pressures(report)
    rows, unread = [], []
    for row, strip in listed:
        is_certain = names[strip.name] == 1
        if is_certain and strip.name in pressures:
            line, pressure = pressures[strip.name]
            row.fill(line, pressure_kpa=pressure * KN_PER_TONNE)
        sizes = strip.name, round(strip.centre.thickness * 100), round(strip.depth * 100)
        spans = _split(row, strip, designs.get(sizes, [])) if is_certain else []
        rows += spans or [row]
        if not spans or any("top" not in span.cells for span in spans):
            unread.append(strip.name)
    draft.rows["foundation_beams"] = rows
    if unread:
        draft.notes.append(_UNREAD.format(names=", ".join(unread)))
    if hogging := [str(row.cells["beam"]) for row in rows if row.cells.get("m_bottom_knm", 0) is None]:
        draft.notes.append(_HOGGING.format(names=", ".join(hogging)))


def _by_strip(report: Report, heading: str) -> dict[tuple[str, int, int], list[Printed]]:
    """The rows under each strip's name, width and depth in cm. A new page may repeat either heading, or neither."""
    strips: dict[tuple[str, int, int], list[Printed]] = {}
    rows: list[Printed] = []
    for line in takewhile(lambda line: _goes_on(line, heading), report.after(f"^{heading}")):
        if line.is_row:
            rows.append(line)
        elif found := _HEADING.match(line.text):
            width, depth = (round(number_in(size) or 0) for size in found.groups()[1:])
            rows = strips.setdefault((found[1], width, depth), [])
    return strips


def _goes_on(line: Printed, heading: str) -> bool:
    return line.is_row or line.is_rule or line.text.startswith(heading) or bool(_HEADING.match(line.text))


def designed_strips(report: Report) -> dict[tuple[str, int, int], list[DesignedSpan]]:
    designs = {}
    for key, rows in _by_strip(report, "TEMEL BETONARME HESAP SONUÇLARI").items():
        body = [row for row in rows if not row.cell(1).startswith("altM")]
        spans = [DesignedSpan(body[start : start + len(_ROWS)]) for start in range(0, len(body), len(_ROWS))]
        in_order = (row.cell(0).startswith(_ROWS[index % len(_ROWS)]) for index, row in enumerate(body))
        if not len(body) % len(_ROWS) and all(in_order):
            designs[key] = spans
    return designs


def _pressures(report: Report) -> dict[str, tuple[Printed, float]]:
    """The greatest under each strip, of those at its columns and those within its spans."""
    printed = [(row.cell(0), row, row.value(-1)) for row in report.table("ZEMİN TAŞIMA GÜCÜ GERİLMESİ")]
    for (name, *_), rows in _by_strip(report, "TEMEL STATİK HESAP SONUÇLARI").items():
        printed += [(name, row, number_in(found[1])) for row in rows if (found := _PRESSURE.fullmatch(row.cell(4)))]
    ascending = sorted(((name, row, value) for name, row, value in printed if value), key=lambda each: each[2])
    return {name: (row, value) for name, row, value in ascending}


def _split(whole: Row, strip: Strip, spans: list[DesignedSpan]) -> list[Row]:
    """A row for each span, or none if the spans do not make up the strip."""
    lengths = [found[1] for span in spans if (found := span.figure("L")) and found[1] > 0]
    length = strip.centre.length
    if not spans or len(lengths) < len(spans) or abs(sum(lengths) - length) > _ROUNDING:
        return []
    rows = []
    stations = [0.0, *(reached * length / sum(lengths) for reached in accumulate(lengths))]
    for number, (span, (start, end)) in enumerate(zip(spans, pairwise(stations), strict=True), 1):
        cells = whole.cells | ends_of(shortened(strip.centre, start, length - end)) | {"beam": f"{strip.name}/{number}"}
        rows.append(replace(whole, cells=cells, elsewhere=dict(whole.elsewhere)))
        _fill_forces(rows[-1], span)
        _fill_stirrups(rows[-1], span)
    _fill_bars(rows, spans)
    return rows


def _fill_forces(row: Row, span: DesignedSpan) -> None:
    """The first row holds what a moment loses between the column's axis and its face."""
    to_face, at_axis = span.rows[:2]
    for name, cell in _MOMENT_CELLS.items():
        moment, loss = at_axis.value(cell), to_face.value(cell)
        if moment is not None and loss is not None:
            row.fill(at_axis, **{name: abs(moment - loss) * KN_PER_TONNE if moment else 0.0})
    if (middle := at_axis.value(3)) is not None:
        # A negative one stretches the bottom near a column, where only the drawings show which bars reach.
        row.fill(at_axis, m_top_knm=abs(middle) * KN_PER_TONNE, m_bottom_knm=0.0 if middle >= 0 else None)
    if shear := span.figure("Vd"):
        row.fill(shear[0], v_kn=shear[1] * KN_PER_TONNE)


def _fill_stirrups(row: Row, span: DesignedSpan) -> None:
    for line in span.rows:
        if found := _STIRRUPS.fullmatch(line.cell(7)):
            spacings = "/".join(f"{size}0" for size in found.groups()[2:] if size)
            row.fill(line, stirrups=f"Ø{found[2]}/{spacings}", legs=2 * int(found[1] or 1))


def _fill_bars(rows: list[Row], spans: list[DesignedSpan]) -> None:
    """The added bars at a column are printed with one of the two spans, and serve both."""
    groups = [span.bars for span in spans]
    for index, (row, own) in enumerate(zip(rows, groups, strict=True)):
        if own is None:
            continue
        cells = {kind: own[kind] for kind in (*_FACES, "web_bars") if own[kind]}
        for end, far, other in ((1, 2, index - 1), (2, 1, index + 1)):
            beyond = groups[other] if 0 <= other < len(groups) else {}
            if beyond is not None:
                for face in _FACES:
                    cells[f"{face}_{end}"] = own[face] + (own[f"{face}_{end}"] or beyond.get(f"{face}_{far}", []))
        for name, bars in cells.items():
            row.fill(bars[-1][0], **{name: "+".join(text for _, text in bars)})
