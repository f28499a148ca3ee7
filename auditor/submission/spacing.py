"""Decides whether bar spacings were typed in centimetres or millimetres."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from auditor.submission.sheet import Array, Mask, Sheet
from auditor.text import Text

_MOST_CM, _LEAST_MM = 40, 50
_WIDEST_MM = 1000
_NARROWEST_GAP_MM = 20

_DECLARED = Text(
    "Donatı aralıkları {unit} olarak okundu (spacing_unit).", "Bar spacings were read in {unit} (spacing_unit)."
)
_INFERRED = {
    "cm": Text(
        "Donatı aralıkları cm olarak okundu: hepsi 40 veya daha küçük.",
        "Bar spacings were read in cm: all are 40 or less.",
    ),
    "mm": Text(
        "Donatı aralıkları mm olarak okundu: hepsi 50 veya daha büyük.",
        "Bar spacings were read in mm: all are 50 or more.",
    ),
}
_UNCLEAR = Text(
    "aralığın birimi belirsiz ({cm} hücre cm, {mm} hücre mm gibi); bütün aralıkları cm (en çok 40) veya mm "
    "(en az 50) olarak yazın ya da building tablosunda spacing_unit verin",
    "the unit of this spacing is unclear ({cm} cells look like cm, {mm} like mm); expected all spacings in cm "
    "(40 or less) or all in mm (50 or more), or spacing_unit in building",
)
_TOO_CLOSE = Text(
    "{spacing} mm aralıkta çubukların arasına beton girmez; aralığı ve birimini (cm, mm) kontrol edin",
    "a spacing of {spacing} mm leaves no room for concrete between the bars; check it and its unit (cm, mm)",
)
_TOO_WIDE = Text(
    f"aralık {{spacing}} mm okundu, en çok {_WIDEST_MM} mm bekleniyor; birimini (cm, mm) kontrol edin",
    f"the spacing reads as {{spacing}} mm, expected at most {_WIDEST_MM} mm; check its unit (cm, mm)",
)


@dataclass(frozen=True)
class _Spacings:
    sheet: Sheet
    column: str
    smaller: Array
    larger: Array

    def look_like(self, unit: str) -> Mask:
        return self.larger <= _MOST_CM if unit == "cm" else self.smaller >= _LEAST_MM


def settle_spacing_unit(building: Sheet, sheets: Iterable[Sheet]) -> tuple[float, list[Text]]:
    """Millimetres in one typed unit, and the note that says so."""
    columns = [
        _Spacings(sheet, name, sheet.part(name, "end_spacing"), sheet.part(name, "spacing"))
        for sheet in sheets
        for name in sheet.typed
        if sheet.table[name].kind == "ties"
    ]
    if all(np.isnan(column.larger).all() for column in columns):
        return 1, []
    declared = building.given["spacing_unit"][0]
    unit = building["spacing_unit"][0] if declared else _infer(columns)
    if unit is None:
        return 1, []
    scale = 10 if unit == "cm" else 1
    for column in columns:
        _check_possible(column, scale)
    return scale, [_DECLARED.format(unit=unit) if declared else _INFERRED[unit]]


def _infer(columns: list[_Spacings]) -> str | None:
    cm, mm = (sum(int(column.look_like(unit).sum()) for column in columns) for unit in ("cm", "mm"))
    usual = "cm" if cm > mm else "mm"
    unclear = False
    for column in columns:
        # The odd ones out are named; with no majority, every cell is.
        odd = ~np.isnan(column.larger) & ~(column.look_like(usual) & (cm != mm))
        column.sheet.report_where(odd, column.column, _UNCLEAR.format(cm=cm, mm=mm))
        unclear |= bool(odd.any())
    return None if unclear else usual


def _check_possible(column: _Spacings, scale: int) -> None:
    sheet, smaller, larger = column.sheet, column.smaller * scale, column.larger * scale
    gap = smaller - sheet.part(column.column, "diameter")
    # Centimetres under spacing_unit=mm would pass every limit on spacing.
    too_close = (gap <= 0) | ((smaller <= _MOST_CM) & (gap < _NARROWEST_GAP_MM))
    sheet.report_where(too_close, column.column, _TOO_CLOSE, spacing=smaller)
    sheet.report_where(larger > _WIDEST_MM, column.column, _TOO_WIDE, spacing=larger)
