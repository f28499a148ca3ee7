"""Lays a model out as the tables of a submission."""

from pathlib import Path

from auditor.importers.common.draft import Row
from auditor.importers.common.tables import add_storeys
from auditor.importers.sta4cad.building import analysis_rows, building_fields
from auditor.importers.sta4cad.foundations import add_foundation_sizes
from auditor.importers.sta4cad.grid import Axis
from auditor.importers.sta4cad.model import ModelDraft, read_model
from auditor.importers.sta4cad.notes import import_notes
from auditor.importers.sta4cad.report import add_report, report_beside
from auditor.submission.raw import RawSubmission


def import_file(path: Path) -> RawSubmission:
    model, report = read_model(path), report_beside(path)
    draft = ModelDraft(model)
    draft.notes += import_notes(model, has_report=report is not None)
    draft.rows["axes"] = [_axis(axis) for axis in model.grid.axes.values()]
    add_storeys(draft, model.storeys, model.unit_weight, model.source["Columns Data"].heading)
    for name, (value, line) in building_fields(model).items():
        draft.declare(line, **{name: value})
    draft.rows["analysis"] = analysis_rows(model.source)
    add_foundation_sizes(draft)
    if report:
        add_report(draft, report)
    return draft.submission()


def _axis(axis: Axis) -> Row:
    return Row(
        axis.line, {"axis": axis.name, "x_m" if axis.fixes_x else "y_m": axis.offset, "slope": axis.slope or None}
    )
