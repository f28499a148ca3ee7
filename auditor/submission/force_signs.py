"""Refuses a table of forces that follows another program's conventions, which could pass a weak member.

A true result may look odd in any one row, so each test is of the table as a whole, and reports its clearest row.
"""

import numpy as np

from auditor.submission.sheet import Array, Mask, Sheet
from auditor.text import Text

_AXIAL = Text(
    "eksenel kuvvetlerin toplamı çekme veriyor; basınç artı bekleniyor",
    "the axial forces add up to a tension; expected compression to be positive",
)
_PLANES = Text(
    "tabloda mx, vy ile ve my, vx ile birlikte büyüyor; mx, x doğrultusundaki kesmenin momentidir (x ekseni "
    "etrafındaki değil): mx ve my sütunlarının yerini değiştirin",
    "throughout the table mx goes with vy, and my with vx; expected mx to be the moment of the shear along x (not "
    "the one about x): exchange the columns mx and my",
)
_ENDS = Text(
    "tabloda alt ve üst momentlerin farkı değil, toplamı kesme × yüksekliğe eşit; moment diyagramının değerleri "
    "bekleniyor: üst momentlerin işaretini çevirin. İşaretsiz spektrum sonuçlarını RSX, RSY olarak adlandırın",
    "throughout the table the sum of the bottom and top moments, not their difference, is shear × height; expected "
    "values of the moment diagram: reverse the sign of the top moments. Name unsigned spectrum results RSX, RSY",
)
_SHEAR = Text(
    "tablodaki kesme kuvvetleri aşağı yönlü yük vermiyor; düşey yük altında 1. uçta artı, 2. uçta eksi bekleniyor",
    "the table's shears show no downward load; under gravity, expected them positive at end 1 and negative at end 2",
)
_MOMENT = Text(
    "sabit yük altında bu sütundaki mesnet momentleri çoğunlukla artı; üstte çekme iki uçta da eksi bekleniyor",
    "under dead load the support moments of this column are mostly positive; expected hogging to be negative at both "
    "ends",
)
_FEWEST_BEAMS = 4
"""Fewer may all be pieces of one span, whose inner ends sag."""


def check_columns(sheet: Sheet, weighted: list[Mask], lateral: Mask, static: Mask, heights: Array) -> None:
    """Each of `weighted` is a set of rows under gravity. `static` are those of `lateral` with no gravity in them."""
    axial = np.nan_to_num(sheet["n_kn"])
    for rows in weighted:
        if axial[rows].sum() < 0:
            _report(sheet, rows, -axial, "n_kn", _AXIAL)
            break
    shear, bottom, top = (
        np.nan_to_num(np.array([sheet[name.format(axis)] for axis in "xy"]))
        for name in ("v{}_kn", "m{}_bottom_knm", "m{}_top_knm")
    )
    shear, moment = np.abs(shear), np.abs(bottom) + np.abs(top)
    own, crossed = ((shear * paired).sum(axis=0) for paired in (moment, moment[::-1]))
    is_complete = np.all([sheet.given[column.name] for column in sheet.table.columns if column.is_numeric], axis=0)
    if crossed[lateral & is_complete].sum() > 2 * own[lateral & is_complete].sum():
        _report(sheet, lateral & is_complete, crossed, "mx_bottom_knm", _PLANES)
        return
    # Moments may be at the faces of the beams or at their axes.
    rows, couple = static & is_complete & (heights > 0), 0.9 * shear * heights
    as_given, flipped = (np.abs(np.abs(bottom - sign * top) - couple).sum(axis=0) for sign in (1, -1))
    if flipped[rows].sum() < min(0.3 * couple[:, rows].sum(), as_given[rows].sum() / 3):
        _report(sheet, rows, as_given, "mx_top_knm", _ENDS)


def check_beams(sheet: Sheet, dead: Mask, ready: Mask) -> None:
    load, size = sheet["v_1_kn"] - sheet["v_2_kn"], np.abs(sheet["v_1_kn"]) + np.abs(sheet["v_2_kn"])
    # Shears typed without signs leave next to no load; in a ready combination, so may a large earthquake.
    for rows, share in ((dead, 0.2), (ready, 0)):
        is_lifted = rows & (load <= 0) & (size > 0)
        if is_lifted.any() and np.nansum(load[rows]) < share * np.nansum(size[rows]):
            _report(sheet, is_lifted, size, "v_2_kn", _SHEAR)
            break
    for column in ("m_1_knm", "m_2_knm"):
        moments = np.nan_to_num(sheet[column])
        if np.count_nonzero(moments[dead]) >= _FEWEST_BEAMS and moments[dead].sum() > 0.5 * np.abs(moments[dead]).sum():
            _report(sheet, dead, moments, column, _MOMENT)


def _report(sheet: Sheet, rows: Mask, clearness: Array, column: str, message: Text) -> None:
    sheet.report(int(np.argmax(np.where(rows, clearness, -np.inf))), column, message)
