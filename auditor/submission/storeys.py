"""The order of the storeys, and the storeys that each member row stands for."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from auditor.submission import limits
from auditor.submission.notation import storey_name
from auditor.submission.sheet import Sheet
from auditor.submission.spelling import fold
from auditor.text import Text

_RESERVED = Text(
    'kat adı "*" olamaz ve ".." içeremez; her kat için bir satır bekleniyor',
    'a storey name cannot be "*" or contain ".."; expected one row for each storey',
)
_GAP = Text(
    "kat sıraları ardışık olmalı; {below} değerinden sonra {expected} bekleniyor",
    "levels must be consecutive; expected {expected} after {below}",
)
_NO_GROUND = Text(
    "zemin kat yok; zemin kat için 0, bodrumlar için eksi değer bekleniyor",
    "there is no ground storey; expected level 0 for it, and negative levels for basements",
)
_UNKNOWN = Text("bilinmeyen kat; şunlardan biri bekleniyor: {names}", "unknown storey; expected one of: {names}")
_UNKNOWN_SPAN = Text(
    "bilinmeyen kat; bir kat adı ({names}), {lowest}..{highest} gibi bir aralık veya * bekleniyor",
    "unknown storey; expected a storey ({names}), a range like {lowest}..{highest}, or *",
)
_DOWNWARDS = Text("kat aralığı alttan üste yazılır; {range} bekleniyor", "a range runs upwards; expected {range}")
_BASE_ABOVE_TOP = Text(
    "top_storey ({top}) katının üstünde; aynı kat veya daha alttaki bir kat bekleniyor",
    "is above top_storey ({top}); expected the same storey or a lower one",
)
_DUPLICATE = Text(
    "bu eleman {storey} katı için satır {row} içinde de var; her eleman her katta bir kez yazılmalı",
    "duplicate: row {row} already gives this member in storey {storey}; expected each member once in a storey",
)
_DUPLICATE_CASE = Text(
    "bu elemanın bu yüklemesi {storey} katı için satır {row} içinde de var; her yükleme bir kez yazılmalı",
    "duplicate: row {row} already gives this case of this member in storey {storey}; expected each case once",
)
_NOT_A_BASEMENT = Text(
    "bodrum perdesi yalnız bodrum katta (level < 0) olabilir; {storey} katı bodrum değil",
    "expected a basement wall only in a basement (level < 0), which storey {storey} is not",
)


@dataclass(frozen=True)
class Storeys:
    names: list[str]
    """From the lowest up."""
    lowest_level: int
    sound: bool
    """False if the table has faults. Names can then still be looked up, but their order means nothing."""

    def find(self, typed: str) -> int | None:
        name = storey_name(typed.strip())
        if name in self.names:
            return self.names.index(name)
        # Only letter case is forgiven: without its sign, storey -1 would be storey 1.
        alike = [position for position, known in enumerate(self.names) if _same_but_for_case(known, name)]
        return alike[0] if len(alike) == 1 else None

    def span(self, typed: str) -> range | Text:
        """The positions of the storeys that a cell names, or what is wrong with it."""
        if typed == "*":
            return range(len(self.names))
        if (single := self.find(typed)) is not None:
            return range(single, single + 1)
        text = typed.replace("…", "..")
        # A name may itself end in a full stop, so every cut is tried.
        for cut in (cut for cut in range(len(text)) if text.startswith("..", cut)):
            first, last = self.find(text[:cut]), self.find(text[cut + 2 :])
            if first is None or last is None:
                continue
            if first > last and self.sound:
                return _DOWNWARDS.format(range=f"{self.names[last]}..{self.names[first]}")
            return range(first, last + 1) if self.sound else range(0)
        return _UNKNOWN_SPAN.format(names=", ".join(self.names), lowest=self.names[0], highest=self.names[-1])


def _same_but_for_case(one: str, other: str) -> bool:
    return [fold(letter) or letter for letter in one] == [fold(letter) or letter for letter in other]


def order_storeys(sheet: Sheet) -> Storeys:
    limits.check_count(sheet.size, limits.STOREYS, limits.OF_STOREYS, sheet.source.table)
    names, levels = sheet["storey"], sheet["level"]
    reserved = np.array([name is not None and (name == "*" or ".." in name) for name in names], dtype=bool)
    sheet.report_where(reserved, "storey", _RESERVED)
    order = np.argsort(levels, kind="stable").tolist()
    complete = sheet.size > 0 and not np.isnan(levels).any()
    if complete:
        for below, above in pairwise(order):
            if levels[above] - levels[below] > 1:
                sheet.report(above, "level", _GAP.format(below=int(levels[below]), expected=int(levels[below]) + 1))
        if levels.min() > 0 or levels.max() < 0:
            sheet.report(order[0], "level", _NO_GROUND)
    known = list(dict.fromkeys(name for name in names[order] if name is not None))
    sound = complete and len(known) == sheet.size and bool((np.diff(levels[order]) == 1).all())
    return Storeys(known, int(levels.min()) if complete else 0, sound)


def check_base_and_top(building: Sheet, storeys: Storeys) -> None:
    positions = []
    for field in ("base_storey", "top_storey"):
        if (name := building[field][0]) is None or not storeys.names:
            continue
        if (position := storeys.find(name)) is None:
            building.report(0, field, _UNKNOWN.format(names=", ".join(storeys.names)))
        else:
            building[field][0] = storeys.names[position]
            positions.append(position)
    if storeys.sound and positions != sorted(positions):
        building.report(0, "base_storey", _BASE_ABOVE_TOP.format(top=building["top_storey"][0]))


def member_spans(sheet: Sheet, storeys: Storeys) -> list[range]:
    """For each row, the positions of its storeys; none where that cannot be told."""
    distinct = {typed: storeys.span(typed) for typed in set(sheet["storey"]) if typed and storeys.names}
    spans = []
    for index, typed in enumerate(sheet["storey"]):
        span = distinct.get(typed, range(0))
        if isinstance(span, Text):
            sheet.report(index, "storey", span)
            span = range(0)
        spans.append(span)
    most = limits.ROWS if sheet.table.repeats_by else limits.MEMBERS
    limits.check_count(sum(map(len, spans)), most, limits.OF_MEMBERS, sheet.source.table)
    _check_duplicates(sheet, spans, storeys)
    if sheet.table.name == "walls" and storeys.sound:
        for index, span in enumerate(spans):
            if sheet["kind"][index] == "basement" and span and storeys.lowest_level + span[-1] >= 0:
                sheet.report(index, "kind", _NOT_A_BASEMENT.format(storey=storeys.names[span[-1]]))
    return spans


def _check_duplicates(sheet: Sheet, spans: list[range], storeys: Storeys) -> None:
    key = sheet.table.key
    taken: dict[tuple[str, str], dict[int, int]] = defaultdict(dict)
    repeats_by = sheet.table.repeats_by
    for index, (name, span) in enumerate(zip(sheet[key], spans, strict=True)):
        if name is None:
            continue
        rows = taken[name, str(sheet[repeats_by][index] or index).upper() if repeats_by else ""]
        if clashes := [position for position in span if rows.setdefault(position, index) != index]:
            row = sheet.source.rows[rows[clashes[0]]]
            message = _DUPLICATE_CASE if repeats_by else _DUPLICATE
            sheet.report(index, repeats_by or key, message.format(row=row, storey=storeys.names[clashes[0]]))
