"""The report's tables of members, cut into a block of rows for each member and matched with the model's."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from auditor.importers.common.draft import Row
from auditor.importers.common.members import Span, Upright
from auditor.importers.sta4cad.grid import Axis
from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.printed import Printed, Report

Member = TypeVar("Member", Span, Upright)
Block = list[Printed]

_LABEL = re.compile(r"[SKP][^\s¡]*?[0-9]+(?=Mduz|\s|$)")
_AXIS = re.compile(r"¡ *([0-9]+) *¡([^¡]{6})¡ *-?[0-9.]+ *¡ *(-?[0-9.]+) *¡(?= {7}|$)")


def label_of(row: Printed) -> str | None:
    """A long name runs into the word that follows it."""
    return found[0] if (found := _LABEL.match(row.cell(0))) else None


def blocks(rows: Iterable[Printed]) -> list[tuple[str, Block]]:
    """Each named row with those under it. The header that a new page repeats belongs to no member."""
    found: list[tuple[str, Block]] = []
    header = None
    for row in rows:
        if name := label_of(row):
            found.append((name, [row]))
        elif not found:
            header = header or row.text
        elif row.text != header:
            found[-1][1].append(row)
    return found


def first_match(block: Block, pattern: str) -> tuple[Printed, re.Match[str]] | None:
    return next(((row, found) for row in block if (found := re.search(pattern, row.text))), None)


@dataclass
class Members:
    """The model's members in the order of the report, which alone tells apart the spans that share a name."""

    draft: ModelDraft
    report: Report

    @cached_property
    def uprights(self) -> list[Upright]:
        return [upright for storey in self.draft.model.storeys for upright in storey.uprights]

    @cached_property
    def listed_spans(self) -> list[tuple[Printed, Span | None]]:
        """Each row of the table of beams and panels, with the span that has its name and axes."""
        grid = self.draft.model.grid
        waiting: dict[tuple[str, ...], list[Span]] = {}
        for span in self.all_spans:
            axes = (grid.axis(span.line, field).name for field in (5, 6, 7))
            waiting.setdefault((span.name, *axes), []).append(span)
        listed = []
        for name, (row, *_) in blocks(self.report.table("KİRİŞ VE PANEL BİLGİLERİ")):
            alike = waiting.get((name, *map(row.cell, (1, 2, 3))))
            listed.append((row, alike.pop(0) if alike else None))
        return listed

    @cached_property
    def listed_axes(self) -> list[tuple[Axis, Printed, str, str]]:
        """Each axis with its row, the name that it has on the drawings, and its offset. X and Y stand side by side."""
        axes, listed = self.draft.model.grid.axes, []
        for line in self.report.after("^YAPI AKS BİLGİLERİ"):
            if "KOLONLARI" in line.text or (line.is_row and "Kolon" in line.text):
                break
            for found in _AXIS.finditer(line.text):
                # Past the last X axis, a Y axis starts the line.
                number = int(found[1])
                if axis := (found.start() == 0 and axes.get(1000 + number)) or axes.get(2000 + number):
                    listed.append((axis, line, found[2].strip(), found[3]))
        return listed

    @cached_property
    def all_spans(self) -> list[Span]:
        return [span for storey in self.draft.model.storeys for span in (*storey.beams, *storey.panels)]

    @cached_property
    def _rows(self) -> dict[int, list[Row]]:
        rows: dict[int, list[Row]] = {}
        for table in ("columns", "walls", "beams"):
            for row in self.draft.rows[table]:
                rows.setdefault(id(row.member), []).append(row)
        return rows

    def rows_of(self, member: Span | Upright) -> list[Row]:
        """One for each leg of a wall; none for a low panel."""
        return self._rows.get(id(member), [])

    def of_uprights(self, heading: str) -> list[tuple[Upright, Block]]:
        return _matched(self.uprights, blocks(self.report.table(heading)))

    def of_spans(self, heading: str) -> list[tuple[Span, Block]]:
        listed = [span for _, span in self.listed_spans if span]
        known, names = set(map(id, listed)), Counter(span.name for span in self.all_spans)
        if any(id(span) not in known for span in self.all_spans):
            # Without the table of axes, only a name that stands once is certain.
            listed = [span for span in self.all_spans if names[span.name] == 1]
        return _matched(listed, blocks(self.report.table(heading)))


def _matched(members: Sequence[Member], named: list[tuple[str, Block]]) -> list[tuple[Member, Block]]:
    """A name with more or fewer blocks than members is left out, since its blocks could go to the wrong ones."""
    waiting: dict[str, list[Member]] = {}
    for member in members:
        waiting.setdefault(member.name, []).append(member)
    counts = Counter(name for name, _ in named)
    certain = {name for name, same in waiting.items() if len(same) == counts[name]}
    return [(waiting[name].pop(0), block) for name, block in named if name in certain]
