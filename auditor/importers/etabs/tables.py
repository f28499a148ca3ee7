"""Lays a model out as the tables of a submission."""

from dataclasses import replace
from pathlib import Path

from auditor.importers.common.assembly import assemble
from auditor.importers.common.axes import axis_rows
from auditor.importers.common.draft import Draft
from auditor.importers.common.members import CONCRETE_KN_M3
from auditor.importers.common.pieces import Pieces
from auditor.importers.etabs.areas import add_areas
from auditor.importers.etabs.frames import add_frames
from auditor.importers.etabs.loads import Loads
from auditor.importers.etabs.source import Source
from auditor.importers.etabs.space import Space, grid_lines
from auditor.submission import limits
from auditor.submission.raw import RawSubmission
from auditor.text import Text

_NOT_IN_THE_MODEL = Text(
    "ETABS {version} modelinden geometri, malzeme ve düşey yükler okundu; genel yöntem varsayıldı. Deprem "
    "parametreleri, analiz sonuçları, etriyeler, kiriş ve perde donatıları tablolara yazılmalıdır.",
    "Geometry, materials and gravity loads were read from the ETABS {version} model, and the general method is "
    "assumed. Seismic parameters, results, ties, and the bars of beams and walls have to be typed into the tables.",
)
_GIVEN_BARS = Text(
    "Kesiti “kontrol edilecek” (CHECK) olan {count} kolonun boyuna donatısı okundu; paftadan doğrulayın: {names}.",
    "The bars of {count} column(s) whose section is to be checked (CHECK) were read; confirm them on the drawings: "
    "{names}.",
)
_PLACEHOLDERS = Text(
    "{count} kolonun donatısı modelde kesinleşmemiş (DESIGN); boş bırakıldı: {names}.",
    "The model holds only placeholder bars (DESIGN) for {count} column(s), which are left empty: {names}.",
)
_WEIGHED = Text(
    "Kat ağırlıkları elemanlardan (25 kN/m³) ve modelin sabit ve hareketli yüklerinden toplandı.",
    "Storey weights were added up from the members (25 kN/m³) and the model's dead and live loads.",
)
_UNLOADED = Text(
    "Modelde öz ağırlık dışında sabit yük yok; kat ve döşeme ağırlıkları boş bırakıldı.",
    "The model has no dead load but its own weight, so the weights of storeys and slabs are left empty.",
)
_OTHER_LOADS = Text(
    "Türü sabit ya da hareketli olmayan {count} düşey yük durumu ağırlıklara katılmadı: {names}.",
    "{count} gravity load pattern(s) that are neither dead nor live are not in the weights: {names}.",
)
_OTHER_STEEL = Text(
    "Donatı çeliğinin akma dayanımı her elemanda 220, 420 ya da 500 MPa değil; çelik sınıfı boş bırakıldı.",
    "The yield strength of the bars is not 220, 420 or 500 MPa throughout, so the class of steel is left empty.",
)


def import_file(path: Path) -> RawSubmission:
    source = Source(path)
    for keyword in ("LINEASSIGN", "AREAASSIGN"):
        limits.check_count(len(source.listed[keyword]), limits.MEMBERS, limits.OF_PIECES, source.head.place)
    space, loads, draft = Space(source), Loads(source), Draft(source.head)
    pieces = Pieces(space.levels, is_solid=False, loads=list(loads.on_points(space)))
    add_frames(space, loads, pieces)
    add_areas(space, loads, pieces)
    if not loads.has_dead:
        pieces.plates = [replace(plate, dead_load=None) for plate in pieces.plates]
        pieces.beams = [replace(beam, wall_load=None) for beam in pieces.beams]
    draft.notes += [_NOT_IN_THE_MODEL.format(version=source.version), _WEIGHED if loads.has_dead else _UNLOADED]
    draft.rows["axes"] = axis_rows(grid_lines(source))
    assemble(pieces, draft, CONCRETE_KN_M3 if loads.has_dead else None)
    titles = [record.name for record in (*source.listed["TITLE2"], *source.listed["TITLE1"]) if any(record.names)]
    draft.declare(source.head, name=next(iter(titles), None), method="general", snow_kpa=round(loads.snow, 3) or None)
    for message, has_bars in ((_GIVEN_BARS, True), (_PLACEHOLDERS, False)):
        rows = (row for row in draft.rows["columns"] if ("bars" in row.cells) is has_bars)
        draft.note_members(message, [str(row.cells["column"]) for row in rows])
    draft.note_members(_OTHER_LOADS, list(loads.unread))
    if "steel" not in draft.fields:
        draft.notes.append(_OTHER_STEEL)
    return draft.submission()
