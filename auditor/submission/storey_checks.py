"""Finds rows of `storey_results` whose cells are each possible, but not together."""

from auditor.submission.sheet import Sheet
from auditor.submission.storey_tables import STOREY_CASES
from auditor.text import Text

_UNKNOWN_CASE = Text(
    "bilinmeyen yükleme; şunlardan biri bekleniyor: {cases} (doğrultu ve ek dışmerkezliğin işareti)",
    "unknown case; expected one of: {cases} (the direction, and the sign of the accidental eccentricity)",
).format(cases=", ".join(STOREY_CASES))
_OVER_GREATEST = Text(
    "mutlak değeri drift_max_mm ({greatest} mm) değerini aşamaz",
    "expected no more in size than drift_max_mm ({greatest} mm)",
)
_UNDER_LEAST = Text(
    "drift_min_mm ({least} mm) değerinden küçük olamaz", "expected no less than drift_min_mm ({least} mm)"
)


def check_storey_results(sheet: Sheet) -> None:
    for index, typed in enumerate(sheet["case"]):
        if typed is None:
            continue
        if (case := typed.upper().replace("−", "-").replace(" ", "")) in STOREY_CASES:
            sheet["case"][index] = case
        else:
            sheet.report(index, "case", _UNKNOWN_CASE)
    greatest, least, mean = (sheet[f"drift_{which}_mm"] for which in ("max", "min", "mean"))
    sheet.report_where(abs(least) > greatest, "drift_min_mm", _OVER_GREATEST, greatest=greatest)
    sheet.report_where(mean > greatest, "drift_mean_mm", _OVER_GREATEST, greatest=greatest)
    sheet.report_where(mean < least, "drift_mean_mm", _UNDER_LEAST, least=least)
