"""The table of modes, whose effective masses are added up again."""

from itertools import takewhile

from auditor.importers.common.draft import Row
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in

_SUM = "ä"


def read_modal_masses(report: Report, rows: dict[str, Row]) -> None:
    """Leaves the rows alone unless every mode has its period and its mass."""
    # The next check, whose heading ends so, may list modes of its own.
    section = takewhile(lambda line: "KONTROL" not in line.text, report.after("^MODAL ANALIZ - YAPI PERYOD"))
    table = [line for line in section if line.is_row]
    periods = _by_mode(table, "T")
    for axis, row in rows.items():
        masses = _by_mode(table, f"M{axis}r%")
        if periods and len(masses) == len(periods):
            row.fill(masses[-1][0], modal_mass_pct=round(sum(mass for _, mass in masses), 3))


def _by_mode(table: list[Printed], title: str) -> list[tuple[Printed, float]]:
    """Nine modes fit across the page; the rest follow in further blocks."""
    cells = [(line, cell) for line in table if line.cell(0) == title for cell in line.cells[1:]]
    values = [(line, number_in(cell)) for line, cell in cells if cell and not cell.startswith(_SUM)]
    known = [(line, value) for line, value in values if value is not None]
    return known if len(known) == len(values) else []
