"""The storeys' weights, earthquake forces and drifts."""

from auditor.importers.sta4cad.draft import Draft
from auditor.importers.sta4cad.report.printed import Report


def add_storey_results(draft: Draft, report: Report) -> None:
    pass
