"""The end forces of beams, by load case."""

from collections.abc import Iterator

from auditor.importers.sta4cad.draft import Row
from auditor.importers.sta4cad.report.cases import KN_PER_TONNE, case_of, without_idle_cases
from auditor.importers.sta4cad.report.members import Block, Members
from auditor.importers.sta4cad.report.printed import Printed

# The program prints end moments, which turn the same way at both ends.
_FORCES = {"SolM": ("m_1_knm", -1), "SagM": ("m_2_knm", 1), "SolV": ("v_1_kn", 1), "SagV": ("v_2_kn", 1)}


def add_beam_forces(members: Members) -> None:
    rows: list[Row] = []
    for span, block in members.of_spans("KİRİŞ STATİK"):
        for beam in (row for row in members.rows_of(span) if "beam" in row.cells):
            rows += _cases(beam, block)
    members.draft.rows["beam_forces"] += without_idle_cases(rows)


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
