"""Finds rows whose cells are each possible, but not together."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from auditor.submission.common_columns import ENDS
from auditor.submission.notation import Outline
from auditor.submission.sheet import Array, Sheet
from auditor.submission.storey_checks import check_storey_results
from auditor.text import Text

_SHORTEST_M = 0.001
_THINNEST_COLUMN_MM = 100
_SHORTEST_ZONE_MM = 10

_ONE_COORDINATE = Text("x_m ve y_m değerlerinden yalnız biri bekleniyor", "expected exactly one of x_m and y_m")
_ONE_SECTION = Text(
    "kesit tek bir biçimde verilmeli: bx_mm ile by_mm, diameter_mm veya outline_mm",
    "expected exactly one section: bx_mm with by_mm, or diameter_mm, or outline_mm",
)
_ONE_PLAN = Text(
    "plan tek bir biçimde verilmeli: x1_m, y1_m, x2_m, y2_m veya outline_m",
    "expected either all of x1_m, y1_m, x2_m, y2_m, or outline_m",
)
_NO_LENGTH = Text(
    "iki uç aynı noktada, uzunluk sıfır; farklı iki uç bekleniyor",
    "both ends are at one point, so the length is zero; expected two different ends",
)
_NO_AREA = Text(
    "dikdörtgenin alanı sıfır; {other} değerinden farklı bir değer bekleniyor",
    "the rectangle has no area; expected a value other than that of {other}",
)
_THIN_OUTLINE = Text(
    "kesit hiçbir yerde 100 mm'den kalın değil; santimetre yazılmış olabilir, mm bekleniyor",
    "the section is nowhere thicker than 100 mm; this looks like centimetres, expected mm",
)
_ZONE_IN_METRES = Text("metre yazılmış olabilir; mm bekleniyor", "this looks like metres; expected mm")
_BAR_COUNT = Text(
    "{count} çubuk var; bars_x = {x} ve bars_y = {y} için 2×({x}+{y})−4 = {expected} çubuk bekleniyor",
    "{count} bars, but bars_x = {x} and bars_y = {y} make 2×({x}+{y})−4 = {expected}",
)
_FACE_COUNT = Text(
    "karşılıklı iki yüz için {needed} çubuk gerekir; bars sütununda {count} çubuk var",
    "two opposite faces need {needed} bars, but bars has {count}",
)
_TOO_MUCH_STEEL = Text(
    "donatı alanı ({steel} mm²) kesit alanından ({section} mm²) küçük olmalı",
    "expected less steel ({steel} mm²) than the area of the section ({section} mm²)",
)
_NO_CORE = Text(
    "{cover} mm beton örtüsü (cover_mm) bu kesitte çekirdek bırakmıyor; daha büyük kesit veya daha az örtü bekleniyor",
    "a cover of {cover} mm (cover_mm) leaves no core in this section; expected a larger section or less cover",
)
_DEPTH = Text(
    "faydalı yükseklik h_mm ({h} mm) değerinden küçük olmalı", "expected an effective depth less than h_mm ({h} mm)"
)
_TOPPING = Text(
    "tabla kalınlığı thickness_mm ({h} mm) değerini aşamaz", "expected a topping no thicker than thickness_mm ({h} mm)"
)
_BASE = Text("taban genişliği b_mm ({b} mm) değerinden küçük olamaz", "expected a base no narrower than b_mm ({b} mm)")
_FLANGE = Text("pabuç kalınlığı h_mm ({h} mm) değerini aşamaz", "expected a flange no thicker than h_mm ({h} mm)")


def check_rows(sheet: Sheet, building_cover: float) -> None:
    if sheet.table.name == "axes":
        sheet.report_where(sheet.given["x_m"] == sheet.given["y_m"], "x_m", _ONE_COORDINATE)
    elif sheet.table.name == "storey_results":
        check_storey_results(sheet)
    elif sheet.size and (check := _MEMBER_CHECKS.get(sheet.table.name)):
        check(sheet, np.where(sheet.given["cover_mm"], sheet["cover_mm"], building_cover))


def _columns(sheet: Sheet, cover: Array) -> None:
    _one_form(sheet, _ONE_SECTION, ("bx_mm", "by_mm"), ("diameter_mm",), ("outline_mm",))
    _zone(sheet, "confined_mm")
    _core(sheet, cover, "ties", "bx_mm", "by_mm", "diameter_mm")
    area = np.fmax(sheet["bx_mm"] * sheet["by_mm"], np.pi * sheet["diameter_mm"] ** 2 / 4)
    for index, outline in enumerate(sheet["outline_mm"]):
        if outline is None:
            continue
        if not _area_within(outline, _THINNEST_COLUMN_MM / 2):
            sheet.report(index, "outline_mm", _THIN_OUTLINE)
            continue
        area[index] = _area_within(outline, 0)
        if cover[index] > 0 and not _area_within(outline, cover[index]):
            sheet.report(index, "outline_mm", _NO_CORE.format(cover=float(cover[index])))
    _steel(sheet, "bars", sheet.part("bars", "area"), area)
    _bar_count(sheet)


def _bar_count(sheet: Sheet) -> None:
    count, x, y = sheet.part("bars", "count"), sheet["bars_x"], sheet["bars_y"]
    rectangle = sheet.given["bx_mm"] & sheet.given["by_mm"]
    expected = 2 * (x + y) - 4
    contradicts = rectangle & (np.abs(count - expected) > 0)
    sheet.report_where(contradicts, "bars", _BAR_COUNT, count=count, x=x, y=y, expected=expected)
    for face in ("bars_x", "bars_y"):
        needed = 2 * sheet[face]
        sheet.report_where(rectangle & ~contradicts & (needed > count), face, _FACE_COUNT, needed=needed, count=count)


def _walls(sheet: Sheet, cover: Array) -> None:
    length_mm = 1000 * _length(sheet)
    _zone(sheet, "boundary_mm")
    _core(sheet, cover, "boundary_ties", "thickness_mm")
    end_mm = np.where(sheet["boundary_mm"] >= _SHORTEST_ZONE_MM, sheet["boundary_mm"], length_mm / 2)
    _steel(sheet, "boundary_bars", sheet.part("boundary_bars", "area"), end_mm * sheet["thickness_mm"])


def _beams(sheet: Sheet, cover: Array) -> None:
    _length(sheet)
    _zone(sheet, "confined_mm")
    _core(sheet, cover, "stirrups", "b_mm", "h_mm")
    sheet.report_where(sheet["d_mm"] >= sheet["h_mm"], "d_mm", _DEPTH, h=sheet["h_mm"])
    section = sheet["b_mm"] * sheet["h_mm"]
    for place in ("1", "mid", "2"):
        top, bottom = (np.nan_to_num(sheet.part(f"{face}_{place}", "area")) for face in ("top", "bottom"))
        _steel(sheet, f"top_{place}", np.where(top >= bottom, top + bottom, 0), section)
        _steel(sheet, f"bottom_{place}", np.where(top < bottom, top + bottom, 0), section)


def _plate(sheet: Sheet, cover: Array) -> None:
    _one_form(sheet, _ONE_PLAN, ENDS, ("outline_m",))
    for first, second in (("x1_m", "x2_m"), ("y1_m", "y2_m")):
        sheet.report_where(np.abs(sheet[second] - sheet[first]) < _SHORTEST_M, second, _NO_AREA.format(other=first))
    thickness = sheet["thickness_mm"]
    sheet.report_where(cover >= thickness, "thickness_mm", _NO_CORE, cover=cover)


def _slabs(sheet: Sheet, cover: Array) -> None:
    _plate(sheet, cover)
    thickness = sheet["thickness_mm"]
    sheet.report_where(sheet["topping_mm"] > thickness, "topping_mm", _TOPPING, h=thickness)


def _foundation_beams(sheet: Sheet, cover: Array) -> None:
    _length(sheet)
    _core(sheet, cover, "stirrups", "b_mm", "h_mm")
    sheet.report_where(sheet["base_mm"] < sheet["b_mm"], "base_mm", _BASE, b=sheet["b_mm"])
    sheet.report_where(sheet["flange_mm"] > sheet["h_mm"], "flange_mm", _FLANGE, h=sheet["h_mm"])


def _one_form(sheet: Sheet, message: Text, *forms: tuple[str, ...]) -> None:
    """Each row fills in all the columns of one form, and none of another."""
    begun = np.array([np.any([sheet.given[name] for name in form], axis=0) for form in forms])
    for position, form in enumerate(forms):
        for name in form:
            unfinished = begun[position] & (begun.sum(axis=0) == 1) & ~sheet.given[name]
            surplus = begun[:position].any(axis=0) & sheet.given[name] & (name not in sheet.misspelt)
            sheet.report_where(unfinished | surplus, name, message)
    sheet.report_where(np.logical_not(begun.any(axis=0)), forms[0][0], message)


def _length(sheet: Sheet) -> Array:
    length = np.hypot(sheet["x2_m"] - sheet["x1_m"], sheet["y2_m"] - sheet["y1_m"])
    sheet.report_where(length < _SHORTEST_M, "x2_m", _NO_LENGTH)
    return np.where(length < _SHORTEST_M, np.nan, length)


def _zone(sheet: Sheet, column: str) -> None:
    sheet.report_where((sheet[column] > 0) & (sheet[column] < _SHORTEST_ZONE_MM), column, _ZONE_IN_METRES)


def _core(sheet: Sheet, cover: Array, ties: str, *sides: str) -> None:
    shell = 2 * (cover + np.nan_to_num(sheet.part(ties, "diameter")))
    for side in sides:
        sheet.report_where(shell >= sheet[side], side, _NO_CORE, cover=cover)


def _steel(sheet: Sheet, column: str, steel: Array, section: Array) -> None:
    sheet.report_where(steel >= section, column, _TOO_MUCH_STEEL, steel=steel.round(), section=section.round())


@lru_cache(maxsize=1024)
def _area_within(outline: Outline, margin: float) -> float:
    from shapely import Polygon

    return Polygon(outline).buffer(-margin).area


_MEMBER_CHECKS: dict[str, Callable[[Sheet, Array], None]] = {
    "columns": _columns,
    "walls": _walls,
    "beams": _beams,
    "slabs": _slabs,
    "footings": _plate,
    "foundation_beams": _foundation_beams,
}
