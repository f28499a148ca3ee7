"""The bars of walls, polygonal walls and panels."""

import math
import re
from dataclasses import dataclass

from auditor.importers.common.draft import Row, millimetres
from auditor.importers.common.members import Upright
from auditor.importers.sta4cad.report.members import Block, Members, first_match
from auditor.importers.sta4cad.report.printed import Printed, Report, number_in
from auditor.text import Text

_GROUP = r"([1-9]\d{0,3})ø([1-9]\d?)"
_WEB = r" ?\(g[oövde]*\)?"
_ENDS_AND_WEB = re.compile(rf"2×{_GROUP}\+2×{_GROUP}{_WEB}")
_TERM = re.compile(rf"(?:([1-9])×)?{_GROUP}(?:{_WEB})?")
_TIES = r"¡ *ø([1-9]\d?)/\[([1-9]\d?)\]/([1-9]\d?) ?\(etr"
_RATIO = r"As/Ac= *(\d*\.\d+)"
_RATIO_ROUNDING = 1e-4
_PANEL_SIDES = r"Bx= *(\d+(?:\.\d+)?) +By= *(\d+(?:\.\d+)?)"
_PANEL_VERTICAL = rf"¡ *2×{_GROUP} *\(d[üu][şs]ey"
_PANEL_HORIZONTAL = r"¡ *ø([1-9]\d?)/([1-9]\d?) *\(yatay"
_ZONE_OPTION = r"^Min\. ?başlık bölgesi\.*(\(Hcr\))?\.*Lu= ?(?:([BD]) x )?([0-9.,]+)"

_UNCONFIRMED = Text(
    "{count} perdenin düşey donatısı okunmadı; yazımı tanınmıyor veya rapordaki donatı oranını vermiyor: {names}.",
    "The vertical bars of {count} wall(s) were not read; their notation is unknown, or does not give the ratio that "
    "the report prints: {names}.",
)
_LAYOUT = Text(
    "Rapor, perde uç bölgelerinin uzunluğunu vermez: programın seçeneklerindeki en küçük uzunluk kabul edildi. Poligon "
    "perdenin toplam donatısı, dayanım hesabında kollara eşit dağıtıldı.",
    "The report does not give the length of the walls' boundary zones: the least that the program's options allow is "
    "assumed. For strength, the total bars of a polygonal wall are spread evenly over its legs.",
)


@dataclass(frozen=True)
class _LeastZone:
    """An option: a zone is at least a factor times the wall's thickness (B) or length (D), or so many centimetres."""

    line: Printed
    is_for_critical: bool
    side: str | None
    factor: float

    def length(self, wall: Upright) -> float:
        leg = wall.legs[0]
        return self.factor * {"B": leg.thickness, "D": leg.length, None: 0.01}[self.side]


def add_wall_bars(members: Members) -> None:
    options, unconfirmed = _least_zones(members.report), []
    walls = [(wall, block) for wall, block in members.of_uprights("KOLON BETONARME HESAP") if wall.legs]
    for wall, block in walls:
        rows = members.rows_of(wall)
        _add_ties(rows, block)
        if not (_add_ends_and_web(rows, wall, block, options) or _add_total(rows, wall, block)):
            unconfirmed.append(wall.name)
    for panel, block in members.of_spans("PANEL BETONARME HESAP"):
        for row in members.rows_of(panel):
            _add_panel(row, block, panel.centre.thickness)
    if len(unconfirmed) < len(walls):
        members.draft.notes.append(_LAYOUT)
    members.draft.note_members(_UNCONFIRMED, unconfirmed)


def _least_zones(report: Report) -> list[_LeastZone]:
    return [
        _LeastZone(line, bool(found[1]), found[2], factor)
        for line, found in report.search(_ZONE_OPTION)
        if (factor := number_in(found[3]))
    ]


def _add_ties(rows: list[Row], block: Block) -> None:
    """The spacing in brackets is that of the horizontal web bars, and the last that of the zones' ties."""
    if match := first_match(block, _TIES):
        line, (bar, web, zone) = match[0], map(int, match[1].groups())
        for row in rows:
            row.fill(line, web_horizontal=f"Ø{bar}/{10 * web}", boundary_ties=f"Ø{bar}/{10 * zone}")


def _gives_printed_ratio(groups: list[tuple[int, int]], wall: Upright, block: Block) -> bool:
    ratio = sum(count * math.pi * bar**2 / 4 for count, bar in groups) / (wall.outline.area * 1e6)
    printed = first_match(block, _RATIO)
    return printed is not None and abs(ratio - float(printed[1][1])) <= _RATIO_ROUNDING


def _add_ends_and_web(rows: list[Row], wall: Upright, block: Block, options: list[_LeastZone]) -> bool:
    """`2×8ø14+2×4ø12(govde)` is 8Ø14 in each boundary zone and 4Ø12 on each face between them."""
    if len(rows) != 1 or not (found := _ENDS_AND_WEB.fullmatch(block[0].cell(-1))):
        return False
    in_zone, zone_bar, on_face, web_bar = map(int, found.groups())
    if not _gives_printed_ratio([(2 * in_zone, zone_bar), (2 * on_face, web_bar)], wall, block):
        return False
    rows[0].fill(block[0], boundary_bars=f"{in_zone}Ø{zone_bar}", web_bars=f"{on_face}Ø{web_bar}")
    is_critical = any(line.cell(0).startswith("Hcr") for line in block)
    if any(option.is_for_critical == is_critical and option.side for option in options):
        holding = (option for option in options if is_critical or not option.is_for_critical)
        longest = max(holding, key=lambda option: option.length(wall))
        rows[0].fill(longest.line, **millimetres(assumed_boundary=min(longest.length(wall), wall.legs[0].length / 2)))
    return True


def _add_total(rows: list[Row], wall: Upright, block: Block) -> bool:
    """`22ø12+20ø14` is all the bars of a polygon: those of the webs, then the thicker ones of the zones."""
    printed = block[0].cell(-1)
    terms = [found for term in printed.split("+") if (found := _TERM.fullmatch(term))]
    groups = [(int(term[1] or 1) * int(term[2]), int(term[3])) for term in terms]
    if len(terms) <= printed.count("+") or not _gives_printed_ratio(groups, wall, block):
        return False
    for row in rows:
        row.fill(block[0], bars="+".join(f"{count}Ø{bar}" for count, bar in groups))
        if "×" not in printed and len(groups) <= 2 and groups[-1][1] >= groups[0][1]:
            row.fill(block[0], boundary_bar_mm=groups[-1][1])
    return True


def _add_panel(row: Row, block: Block, thickness: float) -> None:
    """The vertical bars of each face are counted over the clear length between the panel's columns."""
    if horizontal := first_match(block, _PANEL_HORIZONTAL):
        row.fill(horizontal[0], web_horizontal=f"Ø{horizontal[1][1]}/{10 * int(horizontal[1][2])}")
    vertical, sides = first_match(block, _PANEL_VERTICAL), first_match(block, _PANEL_SIDES)
    if not vertical or not sides:
        return
    count, bar = map(int, vertical[1].groups())
    across, along = sorted((10 * float(side) for side in sides[1].groups()), key=lambda mm: abs(mm - 1000 * thickness))
    if abs(across - 1000 * thickness) < 10 and along:
        row.fill(vertical[0], web_vertical=f"Ø{bar}/{math.ceil(along / count)}")
        if row.cells["kind"] == "structural":
            row.fill(vertical[0], bars=f"{2 * count}Ø{bar}")
