"""The forces of beams: those of the ends by load case, and the design values of the span moment and the torque."""

import re
from collections import defaultdict
from collections.abc import Iterator

from auditor.importers.common.draft import Row
from auditor.importers.common.members import KN_PER_TONNE
from auditor.importers.sta4cad.report.cases import case_of, without_idle_cases
from auditor.importers.sta4cad.report.members import Block, Members, blocks
from auditor.importers.sta4cad.report.printed import Printed, number_in

# The program prints end moments, which turn the same way at both ends.
_FORCES = {"SolM": ("m_1_knm", -1), "SagM": ("m_2_knm", 1), "SolV": ("v_1_kn", 1), "SagV": ("v_2_kn", 1)}
_SPAN_MOMENT = re.compile(r"(\S+) \(tm\)")
_TORQUE_CELL = 5


def add_beam_forces(members: Members) -> None:
    rows: list[Row] = []
    for span, block in members.of_spans("KİRİŞ STATİK"):
        for beam in (row for row in members.rows_of(span) if "beam" in row.cells):
            rows += _cases(beam, block)
            _add_span_moment(beam, block)
    members.draft.rows["beam_forces"] += without_idle_cases(rows)
    _add_torques(members)
    _add_shear_offset(members)


def _add_span_moment(beam: Row, block: Block) -> None:
    for line in block:
        if (found := _SPAN_MOMENT.fullmatch(line.cell(-1))) and (moment := number_in(found[1])) is not None:
            beam.fill(line, m_span_knm=KN_PER_TONNE * moment)


def _add_torques(members: Members) -> None:
    """The pieces of a span that share a name have one row between them, so each takes the greatest of its name."""
    named: defaultdict[str, list[Printed]] = defaultdict(list)
    for name, block in blocks(members.report.table("KİRİŞLERİN KESME ve BURULMA")):
        named[name].append(block[0])
    for span in (span for storey in members.draft.model.storeys for span in storey.beams):
        torques = {line: abs(value) for line in named[span.name] if (value := line.value(_TORQUE_CELL)) is not None}
        if torques and len(torques) == len(named[span.name]):
            line = max(torques, key=torques.__getitem__)
            for row in members.rows_of(span):
                row.fill(line, t_design_knm=KN_PER_TONNE * torques[line])


def _add_shear_offset(members: Members) -> None:
    """A meshed beam is loaded at its nodes, so the shear of its end is that of the middle of its last element."""
    for line, found in members.report.search(r"Birim Mesh Genişliği *([0-9.,]+) *m\b"):
        if size := number_in(found[1]):
            for row in members.draft.rows["beams"]:
                row.fill(line, shear_offset_mm=size * 1000 / 2)


def _cases(beam: Row, block: Block) -> Iterator[Row]:
    """Each row of headings has four rows of forces under it."""
    cases: dict[str, Row] = {}
    columns: list[tuple[int, Row]] = []
    for line in block:
        if line.cell(0) in _FORCES:
            _read(line, columns)
        else:
            named = [(index, case) for index, heading in enumerate(line.cells) if (case := case_of(heading))]
            member = {"beam": beam.cells["beam"], "storey": beam.cells["storey"]}
            columns = [(index, cases.setdefault(case, Row(line, member | {"case": case}))) for index, case in named]
    return iter(cases.values())


def _read(line: Printed, columns: list[tuple[int, Row]]) -> None:
    name, sign = _FORCES[line.cell(0)]
    place = line.place
    for index, row in columns:
        value = line.value(index)
        row.cells[name] = None if value is None else sign * KN_PER_TONNE * value
        row.elsewhere[name] = place
