"""Lays a model out as the tables of a submission."""

from collections.abc import Iterator
from pathlib import Path

from auditor.importers.common.assembly import assemble
from auditor.importers.common.axes import GridLine, axis_rows
from auditor.importers.common.draft import Draft
from auditor.importers.common.members import Upright
from auditor.importers.common.notes import ON_GROUND
from auditor.importers.common.pieces import NOT_CONCRETE, UNREAD_SHAPE, BeamPiece, Level, Load, Panel, Pieces
from auditor.importers.ifc import solids
from auditor.importers.ifc.materials import Material, bears_load, material_of
from auditor.importers.ifc.mesh import Mesh, Z
from auditor.importers.ifc.source import DAMAGED, Entity, Source
from auditor.submission import limits
from auditor.submission.cells import shown
from auditor.submission.problems import InputError, Place, Problem
from auditor.submission.raw import RawSubmission
from auditor.text import Text

_LETTERS = {"IfcColumn": "S", "IfcBeam": "K", "IfcWall": "P", "IfcSlab": "D"}
_UNREAD_KINDS = ("IfcMember", "IfcFooting", "IfcPile", "IfcStairFlight", "IfcRampFlight", "IfcBuildingElementProxy")
# Metres by which columns must rise above the highest level to make a storey of their own.
_ANOTHER_STOREY = 1.5

_READ = Text(
    "{schema} modelinden yalnız geometri ve beton sınıfı okundu. Yöntem, yükler, deprem parametreleri ve "
    "donatılar tablolara yazılmalıdır. Elemanlar, dosyadaki etiketleri (Tag) ile adlandırıldı.",
    "Only geometry and the concrete class were read from the {schema} model. The method, loads, seismic "
    "parameters and bars have to be typed into the tables. Members are named by their tags in the file.",
)
_ANALYSIS_VIEW = Text(
    "Bu dosya yalnız analiz görünümü (IfcStructuralCurveMember); içinde kolon ya da perde elemanı yok. ETABS "
    "modelini .e2k olarak gönderin veya IFC'yi koordinasyon görünümüyle dışa aktarın.",
    "This file is only an analysis view (IfcStructuralCurveMember), with no column or wall element. Send the ETABS "
    "model as .e2k, or export the IFC in a coordination view.",
)
_NO_LEVELS = Text(
    "Modelde kat (IfcBuildingStorey) yok. Modeli katlarıyla birlikte dışa aktarın.",
    "The model has no storey (IfcBuildingStorey). Export it with its levels.",
)
_SEVERAL = Text(
    "Dosyada katları olan {count} bina var. Her binayı ayrı dosyaya aktarın.",
    "The file holds {count} buildings with storeys. Export each to a file of its own.",
)
_ASSUMED = Text(
    "Malzemesi belirtilmeyen {count} eleman betonarme sayıldı: {names}.",
    "{count} member(s) whose material is not stated are taken as concrete: {names}.",
)
_PARTITIONS = Text(
    "Betonarme ya da taşıyıcı olarak tanımlanmamış {count} duvar perde sayılmadı: {names}.",
    "{count} wall(s) that are not marked as concrete, or are marked as bearing no load, were left out: {names}.",
)
_OTHER_KINDS = Text(
    "{count} başka eleman (çapraz, temel, merdiven, tanımsız nesne) aktarılmadı: {names}.",
    "{count} other element(s) (braces, foundations, stairs, proxies) were not imported: {names}.",
)
_BARS = Text(
    "Modeldeki {count} donatı çubuğu okunmadı; donatıyı paftadan yazın.",
    "The model's {count} reinforcing bars were not read; type the bars from the drawings.",
)


def import_file(path: Path) -> RawSubmission:
    draft, pieces = read(path)
    assemble(pieces, draft, None)
    return draft.submission()


def read(path: Path) -> tuple[Draft, Pieces]:
    try:
        return _read(Source(path))
    except (InputError, OSError):
        raise
    # The library checks no attribute's type, so a damaged file fails wherever that attribute is first used.
    except Exception as error:
        raise InputError(
            [Problem(Place(path.name), DAMAGED.format(reason=shown(str(error)) or type(error).__name__))]
        ) from error


def _read(source: Source) -> tuple[Draft, Pieces]:
    elements = source.all(*_LETTERS)
    limits.check_count(len(elements), limits.MEMBERS, limits.OF_PIECES, source.head.place)
    if not source.all("IfcColumn", "IfcWall") and source.all("IfcStructuralMember"):
        raise source.error(_ANALYSIS_VIEW)
    draft, pieces = Draft(source.head), Pieces(_levels(source), is_solid=True)
    materials = {element.id(): material_of(element) for element in elements}
    has_concrete = any(material.is_concrete for material in materials.values())
    for element in elements:
        if reason := _why_not(element, materials[element.id()], has_concrete):
            pieces.skipped[reason].append(_name(element))
            del materials[element.id()]
    for element, mesh in source.meshes([element for element in elements if element.id() in materials]):
        _add(source, element, mesh, materials[element.id()], pieces)
    pieces.beams = solids.through_slabs(pieces.beams, pieces.plates)
    highest = max(
        (*(post.top for post in pieces.posts), *(panel.face.bounds[3] for panel in pieces.panels)), default=-1e9
    )
    if highest > max(level.z for level in pieces.levels) + _ANOTHER_STOREY:
        pieces.levels.append(Level("", source.head, highest))
    pieces.skipped[_OTHER_KINDS] += [shown(str(each.Name or each.is_a())) for each in source.all(*_UNREAD_KINDS)]
    draft.notes.append(_READ.format(schema=source.file.schema))
    if bars := source.all("IfcReinforcingBar"):
        draft.notes.append(_BARS.format(count=len(bars)))
    for project in source.all("IfcProject")[:1]:
        draft.declare(source.line(project), name=str(project.LongName or project.Name or "") or None)
    draft.rows["axes"] = axis_rows(_grid_lines(source))
    return draft, pieces


def _levels(source: Source) -> list[Level]:
    storeys = source.all("IfcBuildingStorey")
    if not storeys:
        raise source.error(_NO_LEVELS)
    parents = {link.RelatingObject for storey in storeys for link in storey.Decomposes}
    if (count := sum(parent.is_a("IfcBuilding") for parent in parents)) > 1:
        raise source.error(_SEVERAL.format(count=count))
    heights = [float(source.placement(storey)[2, 3]) for storey in storeys]
    # Some programs leave every level at the origin, and give only its elevation.
    if len(set(heights)) == 1:
        heights = [z + float(storey.Elevation or 0) * source.metres for z, storey in zip(heights, storeys, strict=True)]
    return [Level(str(each.Name or ""), source.line(each), z) for each, z in zip(storeys, heights, strict=True)]


def _name(element: Entity) -> str:
    letter, tag = (
        next(letter for kind, letter in _LETTERS.items() if element.is_a(kind)),
        str(element.Tag or "").strip(),
    )
    return f"{letter}{tag or element.id()}" if tag.isdigit() or not 0 < len(tag) <= 12 else tag


def _why_not(element: Entity, material: Material, has_concrete: bool) -> Text | None:
    if element.is_a("IfcWall"):
        return None if material.is_concrete and bears_load(element) is not False else _PARTITIONS
    if material.is_concrete is False or not has_concrete:
        return NOT_CONCRETE
    return ON_GROUND if element.is_a("IfcSlab") and element.PredefinedType == "BASESLAB" else None


def _add(source: Source, element: Entity, mesh: Mesh | None, material: Material, pieces: Pieces) -> None:
    name, core = _name(element), material.core and material.core * source.metres
    if mesh is None:
        pieces.skipped[UNREAD_SHAPE].append(name)
        return
    given = name, source.line(element), mesh, material.cells
    found: object
    if element.is_a("IfcColumn") or element.is_a("IfcBeam"):
        found = solids.column(*given) if element.is_a("IfcColumn") else solids.beam(*given)
    else:
        found = solids.wall(*given, core) if element.is_a("IfcWall") else solids.slab(*given, core)
    if isinstance(found, Text):
        pieces.skipped[found].append(name)
        pieces.loads += [] if element.is_a("IfcColumn") or element.is_a("IfcWall") else [Load(mesh.extent(Z)[1])]
        return
    if material.is_concrete is None:
        pieces.skipped[_ASSUMED].append(name)
    if isinstance(found, Upright):
        pieces.posts.append(found)
    elif isinstance(found, BeamPiece):
        pieces.beams.append(found)
    elif isinstance(found, Panel):
        pieces.panels.append(found)
    else:
        pieces.plates += found


def _grid_lines(source: Source) -> Iterator[GridLine]:
    for grid in source.all("IfcGrid"):
        matrix = source.placement(grid)
        for axis in (*(grid.UAxes or ()), *(grid.VAxes or ()), *(grid.WAxes or ())):
            curve, points = axis.AxisCurve, []
            if curve.is_a("IfcPolyline"):
                points = [point.Coordinates for point in curve.Points]
            elif curve.is_a("IfcIndexedPolyCurve"):
                points = list(curve.Points.CoordList)
            if len(points) == 2:
                ends = (matrix @ (point[0] * source.metres, point[1] * source.metres, 0, 1) for point in points)
                yield GridLine(str(axis.AxisTag or ""), source.line(grid), *(complex(x, y) for x, y, *_ in ends))
