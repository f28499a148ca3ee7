"""The classes that the designer claims, and the seismic results of the whole building."""

import re
from collections.abc import Iterator

from auditor.importers.common.draft import Row
from auditor.importers.sta4cad.building import DUCTILITY_BY_CODE
from auditor.importers.sta4cad.model import ModelDraft
from auditor.importers.sta4cad.report.base_shear import read_base_shears, read_overturning
from auditor.importers.sta4cad.report.modes import read_modal_masses
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.submission.analysis_tables import ANALYSIS, SYSTEM_CODES

_NUMBER = r"(\d*[.,]?\d+)"
_FIELDS = {
    rf"^BINA YUKSEKLIK SINIFI BYS ?: ?([1-8]) Hn= ?{_NUMBER} ?m": ("height_class", "total_height_m"),
    rf"^BINA KULLANIM SINIFI BKS ?: ?[123] I ?= ?{_NUMBER}": ("importance",),
    rf"sonum orani ?: ?%{_NUMBER}": ("damping_pct",),
}
_SPECTRUM = rf"^TASARIM SPECTRAL IVME KATSAYISI \S+ ?: ?{_NUMBER} / {_NUMBER}(?: DD-?\d, {_NUMBER} / {_NUMBER} DD-?3)?"
_LAST_DIGIT = 0.001
# TBDY Table 4.2 as the program prints it: bending, axial, and shear along both local axes.
_EFFECTIVE_STIFFNESS = {
    "Perde": [0.25, 0.5, 0.5, 1],
    "Bodrum perdesi": [0.5, 0.8, 0.5, 1],
    "Döşeme": [0.25, 0.25, 0.25, 1],
    "Çerçeve kirişi": [0.35, 1, 1, 1],
    "Çerçeve kolonu": [0.7, 1, 1, 1],
    "Bağ kirişi": [0.15, 1, 1, 1],
    "Perde çubuk": [0.5, 1, 0.5, 0.5],
}


def add_analysis(draft: ModelDraft, report: Report) -> None:
    if not any(report.search(r"^DEPREM STANDARDI[ .]*: ?TBDY ?2018")):
        return
    _read_claims(draft, report)
    _read_spectrum(draft, report)
    _read_stiffness(draft, report)
    rows = _rows(draft, report)
    _read_system(draft, report, rows)
    _read_periods(report, rows)
    read_modal_masses(report, rows)
    read_base_shears(report, rows)
    read_overturning(draft, report, rows)


def _first(report: Report, pattern: str) -> Iterator[tuple[Printed, re.Match[str]]]:
    if found := next(report.search(pattern), None):
        yield found


def _rows(draft: ModelDraft, report: Report) -> dict[str, Row]:
    """Those that the model has begun, if it follows the same code."""
    if not draft.rows[ANALYSIS.name]:
        line, _ = next(report.search("^DEPREM STANDARDI"))
        draft.rows[ANALYSIS.name] = [Row(line, {"direction": direction}) for direction in "xy"]
    return {str(row.cells["direction"]): row for row in draft.rows[ANALYSIS.name]}


def _read_claims(draft: ModelDraft, report: Report) -> None:
    for pattern, names in _FIELDS.items():
        for line, found in _first(report, pattern):
            draft.declare(line, **dict(zip(names, map(number_in, found.groups()), strict=True)))
    for line, found in _first(report, r"^DEPREM TASARIM SINIFI DTS ?: ?([1-4]a?)\b"):
        draft.declare(line, design_class=found[1])
    for line, found in _first(report, r"^DEPREM YER HAREKETI DUZEYI[ .]*: ?DD-?([1-4])"):
        draft.declare(line, ground_motion=f"DD-{found[1]}")
    for line, found in _first(report, r"^BINA KULLANIM SINIFI BKS ?: ?([123])"):
        of_model = draft.fields.get("use_class", (None,))[0]
        if not isinstance(of_model, int) or int(found[1]) < of_model:
            draft.declare(line, use_class=int(found[1]))
    for line, found in _first(report, r"^DEPREM (?:ANALIZI|HESABI YONTEMI)[ .]*: ?.*?(MOD SUPERP|MOD BIRL|ESDEGER)"):
        draft.declare(line, analysis_method="equivalent" if found[1] == "ESDEGER" else "modal")
    for line, _ in _first(report, r"^Iki asamali deprem analizi ?: ?TBDY 4\.3\.4\.4"):
        draft.declare(line, two_stage="yes")


def _read_spectrum(draft: ModelDraft, report: Report) -> None:
    """The model has a digit more, and is kept where it agrees. Otherwise the report tells what was analysed."""
    for line, found in _first(report, _SPECTRUM):
        for name, text in zip(("sds", "sd1", "sds_dd3", "sd1_dd3"), found.groups(), strict=True):
            of_model = draft.fields.get(name, (None,))[0]
            printed = number_in(text or "")
            if printed and not (isinstance(of_model, float) and abs(of_model - printed) < _LAST_DIGIT):
                draft.declare(line, **{name: printed})


def _read_stiffness(draft: ModelDraft, report: Report) -> None:
    printed = {row.cell(0): row for row in report.table("ÇATLAMIŞ KESİT ETKİN KESİT RİJİTLİĞİ")}
    rows = [(printed[name], expected) for name, expected in _EFFECTIVE_STIFFNESS.items() if name in printed]
    values = [[row.value(position) for position in (1, 2, 3, 4)] for row, _ in rows]
    if len(rows) < len(_EFFECTIVE_STIFFNESS) or any(None in found for found in values):
        return
    differing = [row for (row, expected), found in zip(rows, values, strict=True) if found != expected]
    draft.declare(differing[0] if differing else rows[0][0], effective_stiffness="no" if differing else "yes")


def _read_system(draft: ModelDraft, report: Report, rows: dict[str, Row]) -> None:
    for line, found in _first(
        report, rf"^SISTEM DAYANIM FAZLALIGI KATSAYISI D ?:.* - ?({SYSTEM_CODES.replace(' ', '|')})$"
    ):
        draft.declare(line, ductility=DUCTILITY_BY_CODE[found[1][:2]], construction="cast_in_place")
        for row in rows.values():
            row.fill(line, system_code=found[1])
    for column, title in (("r", "YAPI DAVRANIS KATSAYISI R"), ("d", "SISTEM DAYANIM FAZLALIGI KATSAYISI D")):
        # One value serves both directions, or two stand as X / Y.
        for line, found in _first(report, rf"^{title} ?: ?{_NUMBER}(?: ?/ ?{_NUMBER})?"):
            for row, text in zip(rows.values(), (found[1], found[2] or found[1]), strict=True):
                row.fill(line, **{column: number_in(text)})
    _read_factors_of_storeys(report, rows)


def _read_factors_of_storeys(report: Report, rows: dict[str, Row]) -> None:
    """The table of masses gives the R and D that each storey was analysed with, after any reduction by the program."""
    storeys = (row for row in report.table("KAT KÜTLESİ ve RİJİTLİK MERKEZİ") if row.cell(0).isdigit())
    if (top := next(storeys, None)) is None or len(top.cells) != 8:
        return
    for column, position in (("r", 5), ("d", 6)):
        values = [number_in(text) for text in top.cell(position).split("/")]
        if len(values) <= 2 and all(values):
            for row, value in zip(rows.values(), (values[0], values[-1]), strict=True):
                row.fill(top, **{column: value})


def _read_periods(report: Report, rows: dict[str, Row]) -> None:
    """The mode with the most mass is not always the dominant one: it may be a stiff basement's own."""
    for axis, row in rows.items():
        for line, found in _first(report, rf"^T1{axis}=.* T{axis}= ?{_NUMBER} s.*>> T{axis}1= ?{_NUMBER} s"):
            row.fill(line, period_s=number_in(found[1]), period_used_s=number_in(found[2]))
        for line, found in _first(report, rf"^T{axis} tum=.* T{axis} ust\({_NUMBER}s\)"):
            row.fill(line, upper_period_s=number_in(found[1]))
