"""The four real STA4CAD projects, each audited once for all tests of a process."""

from functools import cache

from auditor import audit
from auditor.importers.sta4cad.report.printed import read_report
from tests.shared_files import shared

PROJECTS = ("frame_3st", "flatslab_4st", "dual_3st", "dual_8st")


@cache
def audited(name):
    return audit(shared(f"models/st4/{name}.st4"))


@cache
def report_of(name):
    return read_report(shared(f"models/st4/{name}.gpr"))
