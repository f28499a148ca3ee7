"""The figures that a report prints for beams and joints, beside the audit's own."""

from collections import defaultdict
from functools import cache, cached_property

import numpy as np

from auditor.building import beam, beam_end
from auditor.engine import envelope
from auditor.engine.nodes import Run
from auditor.importers.sta4cad.report.members import blocks
from tbdy2018.chapter_7 import s4_shear
from tests.real_projects import audited, report_of
from ts500 import beam_bending, beam_sections, loads, torsion

KN, CM2 = 10, 1e-4


class Figures:
    """Each method gives rows of (ours, printed, label). Spans that share a name are left out."""

    def __init__(self, name):
        self.result, self.report = audited(name), report_of(name)
        self.run = Run(self.result.submission)

    def _ours(self, expression):
        """By beam and end, or by beam alone. Of a range, the low end."""
        with np.errstate(all="ignore"):
            low = expression.filled(self.run, expression.domain, expression.factors).low
        rows = self.run[expression.domain]
        if expression.domain is not beam_end.END:
            return dict(zip(rows.element, low, strict=True))
        ends = self.run[beam_end.END.objects]
        return {
            (end.beam.listed.name, end.end.number): value
            for end, value in zip(ends, low, strict=True)
            if end.is_held and not end.beam.part
        }

    def _printed(self, heading):
        return dict(blocks(self.report.table(heading)))

    @cached_property
    def _sides(self):
        """For each end, its first column in the design table, which sees a beam along y from the other side."""
        listed = self._printed("KİRİŞ VE PANEL BİLGİLERİ")
        return {
            (name, end): cell
            for name, (row, *_) in listed.items()
            for end, cell in zip((1, 2), (4, 1) if row.cell(1).endswith("X") else (1, 4), strict=True)
        }

    def _of_design(self, expression, row, offset, unit):
        design = self._printed("KİRİŞ BETONARME")
        return [
            (ours, unit * abs(design[key[0]][row].value(self._sides[key] + offset)), key)
            for key, ours in self._ours(expression).items()
            if key[0] in design
        ]

    def top_steel(self):
        return self._of_design(beam_end.top_steel, 4, 0, CM2)

    def bottom_steel(self):
        return self._of_design(beam_end.bottom_steel, 4, 1, CM2)

    def hogging(self):
        return self._of_design(envelope(beam_bending.hogging, loads.LOADS), 1, 0, KN)

    def sagging(self):
        return self._of_design(envelope(beam_bending.sagging, loads.LOADS), 1, 1, KN)

    def least_steel(self):
        """The least area printed for any span of a section is the minimum of that section."""
        design = self._printed("KİRİŞ BETONARME")
        widths, depths = self._ours(beam.width), self._ours(beam.depth)
        least = self._ours(beam_sections.least_ratio * beam.width * s4_shear.beam_depths.mid_bottom)
        sections = defaultdict(list)
        for name in least.keys() & design.keys():
            if printed := design[name][4].value(3):
                sections[widths[name], depths[name]].append((printed * CM2, least[name], name))
        return [(ours, printed, name) for printed, ours, name in map(min, sections.values())]

    def _of_row(self, heading, expression, cells):
        table = self._printed(heading)
        return [
            (ours, KN * float(table[name][0].cell(cells[end - 1]).rstrip("*")), (name, end))
            for (name, end), ours in self._ours(expression).items()
            if name in table
        ]

    def capacity(self, expression, *cells):
        return self._of_row("KİRİŞLERİN KESME GÜVENLİK", expression, cells)

    def strength(self, expression, cell):
        return self._of_row("KİRİŞLERİN KESME ve BURULMA", expression, (cell, cell))

    def cracking_torque(self):
        table = self._printed("KİRİŞLERİN KESME ve BURULMA")
        ours = self._ours(torsion.cracking_torque)
        return [(ours[name], KN * table[name][0].value(6), name) for name in ours.keys() & table.keys()]

    def joints(self, side):
        """`side` is 0 for the shear and 1 for its limit."""
        found = self.result.findings.query("rule == 'TBDY-7.5.2.2' and check == 'joint-shear'")
        ours = {(row.element, row.direction): (row.value, row.limit)[side] for row in found.itertuples()}
        rows = self.report.table("KOLON-KİRİŞ BİRLEŞİM KESME")
        printed = {tuple(row.cell(0).split()): row.cell(11).replace(">", "<").split("<") for row in rows}
        return [(ours[key], KN * float(printed[key][side]), key) for key in ours.keys() & printed.keys()]


figures = cache(Figures)
