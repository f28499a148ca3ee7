"""Sorts the pieces of a model into storeys, and makes members of them."""

from collections import Counter, defaultdict
from dataclasses import replace
from itertools import pairwise

import shapely

from auditor.importers.common.basement import basements_by_name
from auditor.importers.common.draft import Draft
from auditor.importers.common.floors import add_floor
from auditor.importers.common.members import FULL_HEIGHT, Storey, Upright, footprint, wall_legs
from auditor.importers.common.notes import ON_GROUND
from auditor.importers.common.pieces import TOO_SMALL, BeamPiece, Level, Pieces, Plate
from auditor.importers.common.runs import GAP, joined, overlap
from auditor.importers.common.spans import spans_of, without_span
from auditor.importers.common.supports import settle_on_supports
from auditor.importers.common.tables import add_storeys
from auditor.importers.common.wall_groups import group_walls
from auditor.importers.common.walls import merge_panels
from auditor.submission import limits
from auditor.submission.contract import TABLES
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

# Metres. Levels nearer than this are one floor: a finished level and its slab, say.
_SAME_FLOOR = 0.6
_MEMBER_TABLES = ("columns", "walls", "beams", "slabs")

_NO_BUILDING = Text(
    "Modelde kattan kata uzanan betonarme kolon ya da perde yok. Yalnız betonarme binalar denetlenir: binanın "
    "taşıyıcı sistem modelini, elemanların malzemesiyle birlikte gönderin veya `auditor template` kullanın.",
    "The model has no concrete column or wall that runs from floor to floor. Only concrete buildings are audited: send "
    "the structural model, with the material of its members, or fill in the tables of `auditor template`.",
)
_NO_FLOOR = Text(
    "Kirişi ya da döşemesi olmayan {count} kot kat sayılmadı: {names}.",
    "{count} level(s) without a floor of their own do not end a storey: {names}.",
)
_SHORT_POSTS = Text(
    "Kat yüksekliğinin dörtte üçüne ulaşmayan {count} kolon aktarılmadı; kısa kolon iseler elle ekleyin: {names}.",
    "{count} column(s) under three quarters of their storey's height were left out; add any short column: {names}.",
)
_IN_WALLS = Text(
    "Bütünüyle bir perdenin içinde kalan {count} kolon perdenin parçası sayıldı: {names}.",
    "{count} column(s) that lie wholly within a wall are taken as part of it: {names}.",
)
_NO_SPAN = Text(
    "Bir perdenin ya da kolonun içinde kalan {count} kiriş parçası açıklık sayılmadı: {names}.",
    "{count} piece(s) of beam that lie within a wall or a column are not listed as spans: {names}.",
)
_ROOFS = Text(
    "Bir döşemenin üstündeki {count} eğik plak (çatı, rampa) aktarılmadı; ayrıca incelenmelidir: {names}.",
    "{count} sloping slab(s) over a floor (a roof, a ramp) were left out; review them separately: {names}.",
)
_TANGLED = Text(
    "Modelin geometrisi çözülemedi ({reason}). Çakışan ya da kendini kesen elemanları düzeltin.",
    "The geometry of the model cannot be resolved ({reason}). Mend the members that coincide or cross themselves.",
)
_BASEMENTS = Text(
    "Kat adlarına ve kotlarına göre bodrum sayılanlar: {names}. Yanlışsa storeys.level sütununu düzeltin.",
    "Taken as basements, by their names and elevations: {names}. If that is wrong, correct storeys.level.",
)
_NO_BASEMENT = Text(
    "Model bodrumları işaretlemez; en alt kat ({name}) zemin kat sayıldı. Yanlışsa storeys.level sütununu düzeltin.",
    "The model does not mark basements; the lowest storey ({name}) is taken as the ground storey. If that is wrong, "
    "correct storeys.level.",
)


def assemble(pieces: Pieces, draft: Draft, unit_weight: float | None) -> None:
    """Adds the storeys, their members, the concrete and the notes to `draft`."""
    limits.check_count(len(pieces.levels) - 1, limits.STOREYS, limits.OF_STOREYS, draft.origin.place)
    try:
        _assemble(pieces, draft, unit_weight)
    except shapely.GEOSException as error:
        raise InputError([Problem(Place(draft.origin.place.file), _TANGLED.format(reason=str(error)))]) from error


def _assemble(pieces: Pieces, draft: Draft, unit_weight: float | None) -> None:
    _drop_the_smallest(pieces)
    storeys = _storeys(pieces)
    merge_panels(pieces, storeys)
    _add_posts(pieces, storeys)
    used = [index for index, storey in enumerate(storeys) if storey.standing]
    if not used:
        raise InputError([Problem(Place(draft.origin.place.file), _NO_BUILDING)])
    storeys = storeys[used[0] : used[-1] + 1]
    draft.notes.append(_number(storeys))
    beams, plates = _by_storey(pieces, storeys)
    for index, storey in enumerate(storeys):
        storey.beams = spans_of(beams[index], storey)
        for piece in without_span(beams[index], storey.beams):
            pieces.skipped[_NO_SPAN].append(piece.name)
            storey.carry((piece.wall_load or 0.0) * piece.centre.length)
        settle_on_supports(storey, moves_panels=False)
        for roof in add_floor(plates[index], storey):
            pieces.skipped[_ROOFS].append(roof.name)
            storey.carry((roof.dead_load or 0.0) * roof.outline.area, (roof.live_load or 0.0) * roof.outline.area)
    for storey in storeys:
        group_walls(storey, next((each for each in storeys if each.level == 0), None))
    add_storeys(draft, storeys, unit_weight, draft.origin)
    for name in ("concrete", "steel"):
        _share(draft, name)
    for message, names in pieces.skipped.items():
        draft.note_members(message, names)


def _drop_the_smallest(pieces: Pieces) -> None:
    def fits(name: str, table: str, **sizes: float) -> bool:
        if any(round(size * 1000, 1) < TABLES[table][f"{column}_mm"].low for column, size in sizes.items()):
            pieces.skipped[TOO_SMALL].append(name)
            return False
        return True

    pieces.posts = [post for post in pieces.posts if fits(post.name, "columns", bx=_width(post))]
    pieces.beams = [beam for beam in pieces.beams if fits(beam.name, "beams", b=beam.centre.thickness, h=beam.depth)]
    pieces.panels = [
        panel
        for panel in pieces.panels
        if panel.is_opening or fits(panel.name, "walls", thickness=panel.centre.thickness)
    ]
    pieces.plates = [
        plate for plate in pieces.plates if not plate.thickness or fits(plate.name, "slabs", thickness=plate.thickness)
    ]


def _width(post: Upright) -> float:
    return post.diameter or min(post.sides or [2 * shapely.maximum_inscribed_circle(post.outline).length])


def _storeys(pieces: Pieces) -> list[Storey]:
    floors = [z for piece in pieces.lying for z in piece.tops] + [load.z for load in pieces.loads]
    ordered = sorted(pieces.levels, key=lambda level: level.z)
    counts = Counter(_nearest(ordered, z) for z in {round(z, 3) for z in floors})
    levels = ordered[:1]
    for level in ordered[1:]:
        has_floor = not counts or counts[level] or level is ordered[-1]
        if has_floor and level.z - levels[-1].z >= _SAME_FLOOR:
            levels.append(level)
        else:
            pieces.skipped[_NO_FLOOR].append(level.name)
    storeys: list[Storey] = []
    for lower, upper in pairwise(levels):
        named = lower if pieces.is_solid else upper
        # `..` and `*` mean several storeys.
        name = named.name.replace("..", ".").replace("..", ".").strip(" *") or str(len(storeys) + 1)
        while any(storey.name == name for storey in storeys):
            name += "'"
        storeys.append(Storey(name, "", named.line, 0, round(lower.z, 4), round(upper.z, 4)))
    return storeys


def _nearest(levels: list[Level], z: float) -> Level:
    return min(levels, key=lambda level: abs(level.z - z))


def _number(storeys: list[Storey]) -> Text:
    """Gives each storey its level, and says how."""
    named = basements_by_name([(storey.name,) for storey in storeys])
    below = sum(storey.bottom < 0 and storey.top <= _SAME_FLOOR for storey in storeys) if named is None else named
    # A model that lies wholly below its datum still has a ground storey.
    count = below if below < len(storeys) else 0
    for index, storey in enumerate(storeys):
        storey.level = index - count
    if count:
        return _BASEMENTS.format(names=", ".join(storey.name for storey in storeys[:count]))
    return _NO_BASEMENT.format(name=storeys[0].name)


def _add_posts(pieces: Pieces, storeys: list[Storey]) -> None:
    """The pieces of a column within one storey are one column, with the least of their sections."""
    stacks = defaultdict(list)
    for post in pieces.posts:
        stacks[round(post.outline.centroid.x, 2) + 0.0, round(post.outline.centroid.y, 2) + 0.0].append(post)
    used = set()
    for storey in storeys:
        walls = shapely.union_all([footprint(panel.centre).buffer(GAP) for panel in storey.panels])
        extent = storey.bottom, storey.top
        for stack in stacks.values():
            within = [post for post in stack if overlap((post.bottom, post.top), extent) > storey.height / 20]
            heights = joined((post.bottom, post.top) for post in within)
            if not any(overlap(part, extent) >= FULL_HEIGHT * storey.height for part in heights):
                continue
            used |= set(map(id, within))
            # A column of the next storey may begin a little way down this one.
            main = [post for post in within if overlap((post.bottom, post.top), extent) > storey.height / 4] or within
            post = min(main, key=lambda post: round(post.outline.area, 6))
            if post.outline.difference(walls).area < post.outline.area / 10:
                pieces.skipped[_IN_WALLS].append(post.name)
            else:
                legs = () if post.diameter else wall_legs(post.outline)
                storey.uprights.append(replace(post, bottom=storey.bottom, top=storey.top, legs=legs))
    pieces.skipped[_SHORT_POSTS] += [post.name for post in pieces.posts if id(post) not in used]


def _by_storey(pieces: Pieces, storeys: list[Storey]) -> tuple[list[list[BeamPiece]], list[list[Plate]]]:
    def covered(z: float) -> int:
        """What lies a little above a floor belongs to it. -1 is the ground."""
        return sum(z > storey.bottom + storey.height / 3 for storey in storeys) - 1

    beams: list[list[BeamPiece]] = [[] for _ in storeys]
    plates: list[list[Plate]] = [[] for _ in storeys]
    for piece in pieces.lying:
        # A flight belongs to the floor that it climbs to, and a spandrel to the floor that it hangs from.
        index = covered(max(piece.tops) - (piece.depth / 2 if isinstance(piece, BeamPiece) and piece.depth > 1 else 0))
        if index < 0:
            pieces.skipped[ON_GROUND].append(piece.name)
        elif isinstance(piece, BeamPiece):
            beams[index].append(piece)
        else:
            plates[index].append(piece)
    for load in pieces.loads:
        if (index := covered(load.z)) >= 0:
            storeys[index].carry(load.dead, load.live)
    return beams, plates


def _share(draft: Draft, material: str) -> None:
    """The commonest class becomes the building's, unless it would then stand in for a column or beam that has none."""
    rows = [row for name in _MEMBER_TABLES for row in draft.rows[name] if row.cells.get("kind") != "opening"]
    stated = [row for row in rows if material in row.cells]
    counts = Counter(row.cells[material] for row in stated)
    if stated and None not in counts:
        usual = counts.most_common(1)[0][0]
        same = [row for row in stated if row.cells[material] == usual]
        draft.declare(same[0].line, **{material: usual})
        for row in same:
            del row.cells[material]
