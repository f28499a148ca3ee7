"""The four real STA4CAD projects, each audited once for all tests of a process."""

from functools import cache

import numpy as np

from auditor import audit
from auditor.engine.nodes import Run
from auditor.importers.sta4cad.report.members import blocks
from auditor.importers.sta4cad.report.printed import read_report
from tests.shared_files import shared

PROJECTS = ("frame_3st", "flatslab_4st", "dual_3st", "dual_8st")
KN = 10
"""To the tonne, as the program takes it."""


@cache
def audited(name):
    return audit(shared(f"models/st4/{name}.st4"))


@cache
def report_of(name):
    return read_report(shared(f"models/st4/{name}.gpr"))


def printed(name, heading):
    """The rows of each member in a table of the report."""
    return dict(blocks(report_of(name).table(heading)))


@cache
def run_of(name):
    return Run(audited(name).submission)


def computed(name, expression):
    """By row, and then by direction or combination. Of a range, the low end."""
    with np.errstate(all="ignore"):
        return expression.filled(run_of(name), expression.domain, expression.factors).low


def by_element(name, expression):
    return dict(zip(run_of(name)[expression.domain].element, computed(name, expression), strict=True))
