"""Refuses a report of another project, or of an earlier state of this one: its bars and forces could pass a weak model.

Only what both files state is compared, so a report printed without some of its tables is still accepted.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from auditor.importers.common.draft import Located, some
from auditor.importers.sta4cad.report.materials import materials_of
from auditor.importers.sta4cad.report.members import Members, blocks, first_match
from auditor.importers.sta4cad.report.printed import Printed, number_in
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

Thing = TypeVar("Thing")
_MOST_SHOWN = 20

_REFUSED = Text(
    "Hesap raporu bu modele ait değil ya da model rapordan sonra değişmiş; {count} fark var. Müelliften modelin "
    "güncel raporunu isteyin. Yalnız modeli denetlemek için raporu modelin yanından kaldırın.",
    "The calculation report is not this model's, or the model was changed after it; differences: {count}. Ask the "
    "designer for the model's current report. To audit the model alone, move the report away from it.",
)
_DIFFERS = Text(
    "{what}: raporda {printed}, modelde {modelled} (modelin {line}. satırı)",
    "{what}: {printed} in the report, {modelled} in the model (its line {line})",
)
_ONLY_PRINTED = Text("raporda var, modelde yok: {names}", "in the report but not in the model: {names}")
_ONLY_MODELLED = Text("modelde var, raporda yok: {names}", "in the model but not in the report: {names}")
_MORE = Text("… ve {count} fark daha", "… and {count} more")

_STOREYS = Text("kat adedi", "number of storeys")
_AXES = Text("{name} yönü aks sayısı", "number of {name} axes")
_AXIS = Text("{name} aksının yeri (m)", "position of axis {name} (m)")
_CONCRETE = Text("beton dayanımı (MPa)", "concrete strength (MPa)")
_SIDE = Text("{name} (cm)", "{name} (cm)")
_HEIGHT = Text("{name} yüksekliği (m)", "height of {name} (m)")
_AREA = Text("{name} kesit alanı (dm²)", "area of {name} (dm²)")
_DEPTH = Text("{name} yüksekliği (cm)", "depth of {name} (cm)")
_WIDTH = Text("{name} genişliği (cm)", "width of {name} (cm)")
_LINE_LOAD = Text("{name} yükü (t/m)", "load of {name} (t/m)")
_THICKNESS = Text("{name} kalınlığı (cm)", "thickness of {name} (cm)")
_DEAD_LOAD = Text("{name} sabit yükü (t/m²)", "dead load of {name} (t/m²)")
_LIVE_LOAD = Text("{name} hareketli yükü (t/m²)", "live load of {name} (t/m²)")
_SYMBOL = Text("{name}", "{name}")


class _Pair(NamedTuple):
    what: Text
    name: str
    line: Printed
    printed: str
    source: Located
    modelled: float

    @property
    def differs(self) -> bool:
        """By more than the last printed digit."""
        value, decimals = number_in(self.printed), len(re.split("[.,]", f"{self.printed}.")[1])
        return value is not None and abs(value - self.modelled) > (1.001 * 10**-decimals if decimals else 0.999)

    @property
    def problem(self) -> Problem:
        fields = {"printed": self.printed, "modelled": round(self.modelled, 3), "line": self.source.place.row}
        return Problem(self.line.place, _DIFFERS.format(what=self.what.format(name=self.name), **fields))


def check_belonging(members: Members) -> None:
    pairs = (pair for compare in (_general, _axes, _uprights, _spans, _slabs) for pair in compare(members))
    problems = [*_absent(members), *(pair.problem for pair in pairs if pair.differs)]
    if problems:
        whole, hidden = Place(members.report.file), len(problems) - _MOST_SHOWN
        more = [Problem(whole, _MORE.format(count=hidden))] if hidden > 0 else []
        raise InputError([Problem(whole, _REFUSED.format(count=len(problems))), *problems[:_MOST_SHOWN], *more])


def _absent(members: Members) -> Iterator[Problem]:
    model, report = members.draft.model, members.report
    storeys, on_ground = model.storeys, set(model.on_ground)
    tables = {
        "KOLON STATİK": [[each.name for each in storey.uprights] for storey in storeys],
        "KOLON BETONARME HESAP": [[each.name for each in storey.uprights] for storey in storeys],
        "KİRİŞ VE PANEL BİLGİLERİ": [[each.name for each in (*storey.beams, *storey.panels)] for storey in storeys],
    }
    surplus, lacking = set(), set()
    for heading, by_storey in tables.items():
        printed = Counter(name for name, _ in blocks(report.table(heading)) if name not in on_ground)
        surplus |= set(printed - Counter(name for names in by_storey for name in names))
        # The program can print chosen storeys alone.
        for names in (names for names in by_storey if any(name in printed for name in names)):
            lacking |= set(Counter(names) - printed)
    # A span that has moved to other axes is another span.
    surplus |= {row.cell(0) for row, span in members.listed_spans if not span} - on_ground
    for message, absent in ((_ONLY_PRINTED, surplus), (_ONLY_MODELLED, lacking)):
        if absent:
            yield Problem(Place(report.file), message.format(names=some(sorted(absent))))


def _general(members: Members) -> Iterator[_Pair]:
    model, report = members.draft.model, members.report
    header = model.source.header
    stated = (
        (r"^KAT ADEDİ[ .]*: ?(\S+)", _STOREYS, "", header(4), len(model.storeys)),
        (r"^X yönü aks sayısı[ .]*: ?(\S+)", _AXES, "X", header(5), header(5)[1]),
        (r"^Y yönü aks sayısı[ .]*: ?(\S+)", _AXES, "Y", header(5), header(5)[2]),
        (r"Ss/Sı ?: ?(\S+) /", _SYMBOL, "Ss", header(14), header(14)[4]),
        (r"Ss/Sı ?: ?\S+ / (\S+)", _SYMBOL, "S1", header(14), header(14)[5]),
        (r"^YAPI DAVRANIŞ KATSAYISI R ?: ?(\S+)$", _SYMBOL, "R", header(4), header(4)[5]),
    )
    for pattern, what, name, source, modelled in stated:
        for line, found in list(report.search(pattern))[:1]:
            yield _Pair(what, name, line, found[1], source, modelled)
    if material := materials_of(report).get("E1"):
        source = model.source.first_line("Materials")
        yield _Pair(_CONCRETE, "", material.line, f"{material.concrete_mpa:g}", source, source[1] / 10)


def _axes(members: Members) -> Iterator[_Pair]:
    for axis, row, _, offset in members.listed_axes:
        yield _Pair(_AXIS, axis.name, row, offset, axis.line, axis.line[2])


def _uprights(members: Members) -> Iterator[_Pair]:
    for upright, block in members.of_uprights("KOLON BETONARME HESAP"):
        for symbol, side in zip(("Bx", "By"), upright.sides or (), strict=False):
            if found := first_match(block, rf"{symbol}= *([0-9.]+)"):
                yield _Pair(_SIDE, f"{upright.name} {symbol}", found[0], found[1][1], upright.line, side * 100)
    for upright, block in members.of_uprights("KOLON STATİK"):
        if found := first_match(block, r"H = *([0-9.]+) m"):
            yield _Pair(_HEIGHT, upright.name, found[0], found[1][1], upright.line, upright.top - upright.bottom)
    polygons = {f"S{upright.line.whole(1)}": upright for upright in members.uprights if not upright.sides}
    polygon = None
    for row in members.report.table("POLİGON KOLON KESİT"):
        if named := re.match(r"POLIGON KOLON NO *: *(\S+)", row.cell(0)):
            polygon = polygons.get(named[1])
        elif polygon and (area := re.match(r"A *= *([0-9]+\.[0-9])", row.cell(0))):
            yield _Pair(_AREA, polygon.name, row, area[1], polygon.line, polygon.outline.area * 100)


def _spans(members: Members) -> Iterator[_Pair]:
    for row, span in members.listed_spans:
        if span:
            yield _Pair(_DEPTH, span.name, row, row.cell(4), span.line, span.line[3])
            yield _Pair(_WIDTH, span.name, row, row.cell(5), span.line, span.line[2])
            yield _Pair(_LINE_LOAD, span.name, row, row.cell(6), span.line, span.line[4] / 100)


def _slabs(members: Members) -> Iterator[_Pair]:
    model = members.draft.model
    slabs = _unique((slab.name, slab.line) for storey in model.storeys for slab in storey.slabs)
    for name, row in _unique((row.cell(0), row) for row in members.report.table("DÖŞEME BİLGİLERİ")).items():
        if line := slabs.get(name):
            yield _Pair(_THICKNESS, name, row, re.split("[^0-9.]", row.cell(6))[0], line, line[2])
            yield _Pair(_DEAD_LOAD, name, row, row.cell(9), line, line[3])
            yield _Pair(_LIVE_LOAD, name, row, row.cell(10), line, line[4])


def _unique(named: Iterable[tuple[str, Thing]]) -> dict[str, Thing]:
    listed = list(named)
    counts = Counter(name for name, _ in listed)
    return {name: thing for name, thing in listed if counts[name] == 1}
