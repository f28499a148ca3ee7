"""Validates a raw submission: either every table comes out sound, or every fault is reported at once."""

from collections.abc import Mapping
from pathlib import PurePath

import pandas as pd

from auditor.submission.consistency import check_rows
from auditor.submission.contract import TABLES
from auditor.submission.forces import check_forces
from auditor.submission.frames import build_frame, digest
from auditor.submission.layout import Layout
from auditor.submission.model import Submission
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission, RawTable
from auditor.submission.schema import check_cells
from auditor.submission.spacing import settle_spacing_unit
from auditor.submission.storeys import check_base_and_top, member_spans, order_storeys
from auditor.text import Text

_NO_TABLE = Text("zorunlu {name} tablosu yok", "the required table {name} is missing")
_NO_STOREYS = Text(
    "tabloda kat yok; her kat için bir satır bekleniyor", "the table is empty; expected a row per storey"
)
_UNKNOWN_TABLE = Text("bilinmeyen tablo; şunlardan biri bekleniyor: {names}", "unknown table; expected one of: {names}")
_KIND_FROM_PLAN = Text(
    "Bodrumda türü (walls.kind) verilmeyen perdelerden, çevrede olup zemin katta devam etmeyenler bodrum çevre "
    "perdesi, diğerleri taşıyıcı perde sayıldı.",
    "Of the basement's walls without a kind (walls.kind), those on the perimeter that do not go on in the ground "
    "storey are taken as basement walls, and the others as structural.",
)


def validate(raw: RawSubmission, overrides: Mapping[str, str] | None = None) -> Submission:
    """`overrides` replace fields of `building`, and an empty one clears its field. Raises `InputError`."""
    tables = {name: raw.tables.get(name) or _absent(name, raw) for name in TABLES}
    layout = Layout()
    building = layout.building(tables["building"], overrides or {})
    sheets = {name: building if name == "building" else layout.table(TABLES[name], tables[name]) for name in TABLES}

    for sheet in sheets.values():
        check_cells(sheet)
        check_rows(sheet, building["cover_mm"][0])
    storeys = order_storeys(sheets["storeys"])
    check_base_and_top(building, storeys)
    spans = {name: member_spans(sheet, storeys) for name, sheet in sheets.items() if sheet.table.holds_members}
    check_forces(sheets, spans, storeys.names)
    spacing_scale, spacing_notes = settle_spacing_unit(building, sheets.values())

    problems = [*raw.problems, *layout.problems, *(problem for sheet in sheets.values() for problem in sheet.problems)]
    for name in ("building", "storeys"):
        if name not in raw.tables and name not in raw.unreadable:
            problems.append(Problem(tables[name].place(), _NO_TABLE.format(name=name)))
    if "storeys" in raw.tables and not sheets["storeys"].size and not layout.problems:
        problems.append(Problem(tables["storeys"].place(), _NO_STOREYS))
    for name in sorted(raw.tables.keys() - TABLES.keys()):
        problems.append(Problem(raw.tables[name].place(), _UNKNOWN_TABLE.format(names=", ".join(TABLES)), name))
    if problems:
        raise InputError(_in_reading_order(problems, [table.place() for table in tables.values()]))

    built = {name: build_frame(sheet, storeys, spans.get(name), spacing_scale) for name, sheet in sheets.items()}
    frames = {name: frame for name, (frame, _) in built.items()}
    sources = {name: source for name, (_, source) in built.items()}
    notes = [*raw.notes, *layout.notes, *spacing_notes]
    if (pd.isna(frames["walls"]["kind"]) & (frames["walls"]["level"] < 0)).any():
        notes.append(_KIND_FROM_PLAN)
    return Submission(frames, tuple(notes), digest(frames), sources)


def _absent(name: str, raw: RawSubmission) -> RawTable:
    """An empty table, placed where the user would add it."""
    other = next(iter(raw.tables.values()), None)
    if other is None or PurePath(other.file).suffix.lower() == ".csv":
        return RawTable([], [], [], f"{name}.csv")
    if other.file in raw.tables:
        return RawTable([], [], [], name)
    return RawTable([], [], [], other.file, None if other.sheet is None else name)


def _in_reading_order(problems: list[Problem], tables: list[Place]) -> list[Problem]:
    ranks = {place: rank for rank, place in enumerate(tables)}
    return sorted(
        problems, key=lambda each: (ranks.get(Place(each.place.file, each.place.sheet), -1), each.place.row or 0)
    )
