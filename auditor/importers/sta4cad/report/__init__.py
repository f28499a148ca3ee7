"""The calculation report (.gpr) that lies beside a model: its bars, forces and seismic results."""

from collections import Counter
from pathlib import Path

from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.analysis import add_analysis
from auditor.importers.sta4cad.report.beam_bars import add_beam_bars
from auditor.importers.sta4cad.report.beam_forces import add_beam_forces
from auditor.importers.sta4cad.report.belonging import check_belonging
from auditor.importers.sta4cad.report.column_forces import add_column_forces
from auditor.importers.sta4cad.report.columns import add_column_bars
from auditor.importers.sta4cad.report.foundations import add_foundations
from auditor.importers.sta4cad.report.materials import add_materials
from auditor.importers.sta4cad.report.members import Members
from auditor.importers.sta4cad.report.printed import Report, read_report
from auditor.importers.sta4cad.report.slabs import add_slab_bars
from auditor.importers.sta4cad.report.storey_results import add_storey_results
from auditor.importers.sta4cad.report.walls import add_wall_bars


def report_beside(model: Path) -> Report | None:
    """The report of the model's name, in any letter case."""
    wanted = f"{model.stem}.gpr".casefold()
    found = sorted(file for file in model.parent.iterdir() if file.name.casefold() == wanted)
    return read_report(found[0]) if found else None


def add_report(draft: ModelDraft, report: Report) -> None:
    members = Members(draft, report)
    check_belonging(members)
    draft.declare(report.lines[0], spacing_unit="mm", forces_at="faces")
    _name_axes(members)
    add_materials(members)
    add_column_bars(members)
    add_column_forces(members)
    add_wall_bars(members)
    add_beam_bars(members)
    add_beam_forces(members)
    for add in (add_analysis, add_storey_results, add_slab_bars, add_foundations):
        add(draft, report)


def _name_axes(members: Members) -> None:
    """As on the drawings. An axis without a name of its own keeps its number."""
    rows = {row.line.place: row for row in members.draft.rows["axes"]}
    names = Counter([name for *_, name, _ in members.listed_axes] + [row.cells["axis"] for row in rows.values()])
    for axis, line, name, _ in members.listed_axes:
        if name and names[name] == 1:
            rows[axis.line.place].fill(line, axis=name)
