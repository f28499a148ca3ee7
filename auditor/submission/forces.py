"""The names of load cases, and what the tables of forces must agree with."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from auditor.submission.sheet import Sheet
from auditor.text import Text

_CASE = re.compile(r"(G|S|H|EZ)$|(Q|EX|EY|RSX|RSY|W)")

_UNKNOWN_CASE = Text(
    "bilinmeyen yükleme; G, S, H, EZ veya Q, EX, EY, RSX, RSY, W ile başlayan bir ad bekleniyor. "
    "Hazır bir birleşimse combination sütununu doldurun",
    "unknown load case; expected G, S, H, EZ, or a name that starts with Q, EX, EY, RSX, RSY or W. "
    "For a ready combination, fill in the column combination",
)
_UNKNOWN_MEMBER = Text(
    "{storey} katında bu adla bir eleman yok; {tables} tablosundaki bir ad bekleniyor",
    "storey {storey} has no member of this name; expected a name from {tables}",
)
_TWO_MEMBERS = Text(
    "{storey} katında bu ad birden çok elemana ait; kolon, perde ve gruplara farklı adlar verin",
    "this name fits more than one member of storey {storey}; expected different names for columns, walls and groups",
)
_SHEAR_SIGN = Text(
    "sabit yük altında v_1_kn, v_2_kn değerinden büyük olmalı; kesme kuvveti 1. uçta artı, 2. uçta eksi bekleniyor",
    "under dead load v_1_kn must exceed v_2_kn; expected a positive shear at end 1 and a negative one at end 2",
)
_MOMENT_SIGN = Text(
    "sabit yük altında açıklık momenti uç momentlerinin ortalamasından küçük olamaz; altta çekme artı bekleniyor",
    "under dead load the span moment cannot be below the mean of the end moments; expected sagging to be positive",
)
_AXIAL_SIGN = Text(
    "sabit yük altında eksenel kuvvetlerin toplamı eksi çıkıyor; basınç artı bekleniyor",
    "the axial forces under dead load add up to less than zero; expected compression to be positive",
)


def load_of(case: str) -> str | None:
    """Which load a case is of: `Q2` is a pattern of `Q`, `EX-` one eccentricity of `EX`."""
    found = _CASE.match(case.upper())
    return found[0] if found else None


def check_forces(sheets: Mapping[str, Sheet], spans: Mapping[str, list[range]], storeys: Sequence[str]) -> None:
    for table, named_by in (
        ("column_forces", (("columns", "column"), ("walls", "wall"), ("walls", "group"))),
        ("beam_forces", (("beams", "beam"),)),
    ):
        sheet = sheets[table]
        if not sheet.size:
            continue
        loads = np.array([load_of(case or "") for case in sheet["case"]], dtype=object)
        is_case = sheet.given["case"] & ~sheet.given["combination"]
        sheet.report_where(is_case & ~loads.astype(bool), "case", _UNKNOWN_CASE)
        _check_signs(sheet, is_case & (loads == "G"))
        owners: dict[tuple[str, int], set[str]] = defaultdict(set)
        for members, column in named_by:
            for name, span in zip(sheets[members][column], spans[members], strict=True):
                for position in span:
                    owners[name, position].add(members)
        # A member's own faulty row would only be reported a second time.
        if not any(sheets[members].problems for members, _ in named_by):
            tables = " / ".join(dict.fromkeys(members for members, _ in named_by))
            _check_members(sheet, spans[table], owners, storeys, tables)


def _check_members(
    sheet: Sheet, spans: list[range], owners: Mapping[tuple[str, int], set[str]], storeys: Sequence[str], tables: str
) -> None:
    key, reported = sheet.table.key, set()
    for index, (name, span) in enumerate(zip(sheet[key], spans, strict=True)):
        position = next((p for p in span if len(owners.get((name, p), ())) != 1), None)
        if name and position is not None and (name, position) not in reported:
            reported.add((name, position))
            message = _TWO_MEMBERS if (name, position) in owners else _UNKNOWN_MEMBER
            sheet.report(index, key, message.format(storey=storeys[position], tables=tables))


def _check_signs(sheet: Sheet, is_dead: np.ndarray) -> None:
    """Programs differ in their signs, and a wrong one could pass a member. Dead load acts downwards, so it tells."""
    if sheet.table.name == "column_forces":
        if np.nansum(sheet["n_kn"][is_dead]) < 0:
            sheet.report(int(np.argmax(is_dead & (sheet["n_kn"] < 0))), "n_kn", _AXIAL_SIGN)
        return
    sheet.report_where(is_dead & (sheet["v_1_kn"] <= sheet["v_2_kn"]) & (sheet["v_2_kn"] != 0), "v_2_kn", _SHEAR_SIGN)
    mean = (sheet["m_1_knm"] + sheet["m_2_knm"]) / 2
    sheet.report_where(is_dead & (sheet["m_mid_knm"] < mean - 1), "m_mid_knm", _MOMENT_SIGN)
