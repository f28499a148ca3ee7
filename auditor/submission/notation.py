"""Reads the text of one cell: a number, a material, reinforcement as on the drawings, an outline."""

import math
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from auditor.submission.decimals import if_ambiguous
from auditor.submission.declaration import Column, Kind
from auditor.submission.glossary import choice_named
from auditor.submission.raw import Rejected
from auditor.text import Text

Outline = tuple[tuple[float, float], ...]

THINNEST_BAR_MM, THICKEST_BAR_MM = 4, 50
STOREY_COLUMNS = ("storey", "base_storey", "top_storey")

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_SIZE = r"([0-9]{1,5}(?:[.,][0-9]+)?)"
_SIGN = r"(?:[ØøφΦϕ∅⌀Qq]|[fF][iİI]?)"
_BARS = re.compile(rf"\s*(?:([1-9][0-9]?)\s*[xX×*]\s*)?([1-9][0-9]{{0,3}})\s*{_SIGN}\s*{_SIZE}\s*")
_TIES = re.compile(rf"{_SIGN}\s*{_SIZE}\s*/\s*{_SIZE}(?:\s*/\s*{_SIZE})?")
_NONE = re.compile(r"0([.,]0+)?")
_CONCRETE = re.compile(rf"(?:[cC]|[bB][sS])?\s*{_SIZE}(?:\s*/\s*{_SIZE})?")

_NOT_A_NUMBER = Text(
    "sonlu bir sayı bekleniyor; birim ve binlik ayırıcı yazmayın",
    "expected a finite number, with no unit and no thousands separator",
)
_NOT_CONCRETE = Text("C30 veya C30/37 gibi bir beton sınıfı bekleniyor", "expected a concrete class like C30 or C30/37")
_NOT_BARS = Text(
    "8Ø16 veya 3Ø16+2Ø14 gibi bir donatı bekleniyor (donatı yoksa 0)",
    "expected bars like 8Ø16 or 3Ø16+2Ø14 (0 for none)",
)
_NOT_TIES = Text(
    "Ø12/200 veya Ø10/100/150 gibi çap ve aralık bekleniyor",
    "expected a diameter and spacing like Ø12/200 or Ø10/100/150",
)
_NO_SUCH_BAR = Text(
    "donatı çapı {low} ile {high} mm arasında olmalı", "expected a bar diameter from {low} to {high} mm"
).format(low=THINNEST_BAR_MM, high=THICKEST_BAR_MM)
_NOT_AN_OUTLINE = Text(
    '"x y; x y; x y" biçiminde en az üç köşe bekleniyor', 'expected three or more corners, as "x y; x y; x y"'
)
_NOT_A_POLYGON = Text(
    "çokgenin alanı sıfır veya kenarları kesişiyor; köşeleri çevre boyunca sırayla yazın",
    "the outline has no area or crosses itself; expected its corners in order round the edge",
)


@dataclass(frozen=True, slots=True)
class Bars:
    text: str
    area: float
    count: float
    largest: float
    smallest: float


@dataclass(frozen=True, slots=True)
class Ties:
    """The spacings are as typed: their unit is known only once every table has been read."""

    diameter: float
    end_spacing: float
    spacing: float


def parse(text: str, column: Column) -> object:
    """The value of a cell that is not empty, or `Rejected`. Ranges and choices are left to the schema."""
    return _PARSERS[column.kind](text, column)


def storey_name(text: str) -> str:
    """Storey 1 comes out of a column of numbers as 1.0."""
    return text[:-2] if re.fullmatch(r"-?[0-9]+[.,]0", text) else text


def _decimal(text: str) -> float:
    return float(text.replace(",", ".")) + 0.0  # Adding zero turns -0.0 into 0.0.


def _text(text: str, column: Column) -> str:
    return storey_name(text) if column.name in STOREY_COLUMNS else text


def _number(text: str, column: Column) -> float | Rejected:
    signed = text.replace("−", "-")
    if not _NUMBER.fullmatch(signed) or not math.isfinite(value := _decimal(signed)):
        return Rejected(text, _NOT_A_NUMBER)
    return value


def _choice(text: str, column: Column) -> str:
    return choice_named(column, text) or text


def _concrete(text: str, _: Column) -> float | Rejected:
    if found := _CONCRETE.fullmatch(text):
        cylinder = _decimal(found[1])
        if found[2] is None or cylinder < _decimal(found[2]) <= 1.4 * cylinder:
            return cylinder
    return Rejected(text, _NOT_CONCRETE)


def _bars(text: str, _: Column) -> Bars | Rejected:
    if _NONE.fullmatch(text):
        return Bars("0", 0.0, 0.0, 0.0, 0.0)
    counts: Counter[float] = Counter()
    for term in text.split("+"):
        if not (found := _BARS.fullmatch(term)):
            return Rejected(text, _NOT_BARS)
        counts[_decimal(found[3])] += int(found[1] or 1) * int(found[2])
    if min(counts) < THINNEST_BAR_MM or max(counts) > THICKEST_BAR_MM:
        return Rejected(text, _NO_SUCH_BAR)
    groups = sorted(counts.items(), reverse=True)
    return Bars(
        "+".join(f"{count}Ø{diameter:g}" for diameter, count in groups),
        sum(count * math.pi * diameter**2 / 4 for diameter, count in groups),
        counts.total(),
        max(counts),
        min(counts),
    )


def _ties(text: str, column: Column) -> Ties | Rejected:
    if column.may_be_none and _NONE.fullmatch(text):
        return Ties(0.0, math.nan, math.nan)
    if not (found := _TIES.fullmatch(text)):
        return Rejected(text, _NOT_TIES)
    diameter, *spacings = (_decimal(size) for size in found.groups() if size is not None)
    if not THINNEST_BAR_MM <= diameter <= THICKEST_BAR_MM:
        return Rejected(text, _NO_SUCH_BAR)
    return Ties(diameter, min(spacings), max(spacings))


def _outline(text: str, column: Column) -> Outline | Rejected:
    from shapely import Polygon  # Most submissions have no outline, and need not wait for this.

    corners: list[tuple[float, float]] = []
    for pair in (corner.split() for corner in text.split(";") if corner.strip()):
        if len(pair) != 2:
            return Rejected(text, _NOT_AN_OUTLINE)
        x, y = (_number(coordinate, column) for coordinate in pair)
        if isinstance(x, Rejected):
            return Rejected(text, x.reason)
        if isinstance(y, Rejected):
            return Rejected(text, y.reason)
        for coordinate in pair if column.name.endswith("_mm") else ():
            if (unclear := if_ambiguous(coordinate, column, 1, None)) and len(coordinate.lstrip("+-−")) <= 5:
                return Rejected(text, unclear.reason)
        if max(abs(x), abs(y)) > column.high:
            return Rejected(text, _NOT_AN_OUTLINE)
        if corners[-1:] != [(x, y)]:
            corners.append((x, y))
    if corners and corners[0] == corners[-1]:
        corners.pop()
    if len(corners) < 3:
        return Rejected(text, _NOT_AN_OUTLINE)
    polygon = Polygon(corners)
    return tuple(corners) if polygon.area > 1e-6 and polygon.is_valid else Rejected(text, _NOT_A_POLYGON)


_PARSERS: dict[Kind, Callable[[str, Column], object]] = {
    "text": _text,
    "number": _number,
    "whole": _number,
    "choice": _choice,
    "steel": _choice,
    "concrete": _concrete,
    "bars": _bars,
    "ties": _ties,
    "outline": _outline,
}
