"""The names of load cases, and what the tables of forces must agree with."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from auditor.submission import force_signs
from auditor.submission.sheet import Mask, Sheet
from auditor.text import Text

EARTHQUAKES = ("EX", "EY", "RSX", "RSY")
READY_SEISMIC = ("seismic", "envelope")
# Other letters make another word: WALL is no wind, and QUAKE no live load.
_CASE = re.compile(r"(G|S|H|EZ)|(T)[PN\W\d_]*|(Q)[Q\W\d_]*|(EX|EY|RSX|RSY)[PN\W\d_]*|(W)[XYPN\W\d_]*")

_UNKNOWN_CASE = Text(
    "bilinmeyen yükleme; G, S, H, EZ ya da sonuna sayı veya işaret eklenebilen Q, T, EX, EY, RSX, RSY, WX, WY "
    "bekleniyor. Sabit yükleri tek bir G'de toplayın; hazır bir birleşimse combination sütununu doldurun",
    "unknown load case; expected G, S, H or EZ, or else Q, T, EX, EY, RSX, RSY, WX or WY, which a number or sign may "
    "follow. Add all dead loads into one G; for a ready combination, fill in the column combination",
)
_UNKNOWN_MEMBER = Text(
    "{storey} katında bu adla bir eleman yok; {tables} tablosundaki bir ad bekleniyor",
    "storey {storey} has no member of this name; expected a name from {tables}",
)
_TWO_MEMBERS = Text(
    "{storey} katında bu ad birden çok elemana ait; kolon, perde ve gruplara farklı adlar verin",
    "this name fits more than one member of storey {storey}; expected different names for columns, walls and groups",
)
_NAMED_BY = {
    "column_forces": (("columns", "column"), ("walls", "wall"), ("walls", "group")),
    "beam_forces": (("beams", "beam"),),
}


def load_of(case: str) -> str | None:
    """Which load a case is of: `Q2` is a pattern of `Q`, `EX-` one eccentricity of `EX`."""
    found = _CASE.fullmatch(case.upper())
    return next(filter(None, found.groups())) if found else None


def check_forces(sheets: Mapping[str, Sheet], spans: Mapping[str, list[range]], storeys: Sequence[str]) -> None:
    height_of = dict(zip(sheets["storeys"]["storey"], sheets["storeys"]["height_m"], strict=True))
    for table, named_by in _NAMED_BY.items():
        if not (sheet := sheets[table]).size:
            continue
        of = partial(_rows_of, _loads(sheet))
        if table == "beam_forces":
            force_signs.check_beams(sheet, of("G"), of(*READY_SEISMIC, "gravity"))
        else:
            heights = np.array([height_of[storeys[span[0]]] if span else np.nan for span in spans[table]])
            weighted = [of("G"), of(*READY_SEISMIC), of("gravity")]
            force_signs.check_columns(sheet, weighted, of(*EARTHQUAKES, *READY_SEISMIC), of("EX", "EY"), heights)
        # A member's own faulty row would only be reported a second time.
        if not any(sheets[members].problems for members, _ in named_by):
            _check_members(sheet, sheets, spans, storeys)


def _rows_of(loads: Sequence[str | None], *wanted: str) -> Mask:
    return np.array([load in wanted for load in loads])


def _loads(sheet: Sheet) -> list[str | None]:
    """For each row its load, or the kind of its ready combination. Reports each unknown name once."""
    known = {case: load_of(case) for case in set(sheet["case"]) if case}
    unknown: dict[str, int] = {}
    for index in np.flatnonzero(~sheet.given["combination"]).tolist():
        if (case := sheet["case"][index]) and not known[case]:
            unknown.setdefault(case, index)
    for index in unknown.values():
        sheet.report(index, "case", _UNKNOWN_CASE)
    return [kind or known.get(case) for case, kind in zip(sheet["case"], sheet["combination"], strict=True)]


def _check_members(
    sheet: Sheet, sheets: Mapping[str, Sheet], spans: Mapping[str, list[range]], storeys: Sequence[str]
) -> None:
    named_by = _NAMED_BY[sheet.table.name]
    owners: dict[tuple[str, int], set[str]] = defaultdict(set)
    for members, column in named_by:
        for name, span in zip(sheets[members][column], spans[members], strict=True):
            for position in span:
                owners[name, position].add(column)
    tables = " / ".join(dict.fromkeys(members for members, _ in named_by))
    key, reported = sheet.table.key, set()
    for index, (name, span) in enumerate(zip(sheet[key], spans[sheet.table.name], strict=True)):
        faulty = next((p for p in span if len(owners.get((name, p), ())) != 1), None)
        if name and faulty is not None and (name, faulty) not in reported:
            reported.add((name, faulty))
            message = _TWO_MEMBERS if (name, faulty) in owners else _UNKNOWN_MEMBER
            sheet.report(index, key, message.format(storey=storeys[faulty], tables=tables))
