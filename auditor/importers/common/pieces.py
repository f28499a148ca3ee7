"""A model as its program stores it: pieces in space, in metres and kilonewtons, not yet sorted into storeys."""

from collections import defaultdict
from dataclasses import dataclass, field

import shapely
from shapely.geometry.base import BaseGeometry

from auditor.geometry.legs import Leg
from auditor.importers.common.members import XY, Cells, Line, Upright
from auditor.text import Text


@dataclass(frozen=True)
class Level:
    name: str
    line: Line
    z: float


@dataclass(frozen=True)
class Panel:
    name: str
    line: Line
    centre: Leg
    face: BaseGeometry
    """Its elevation: the distance from the start of `centre`, and z."""
    cells: Cells = ()
    is_opening: bool = False


@dataclass(frozen=True)
class BeamPiece:
    name: str
    line: Line
    centre: Leg
    depth: float
    tops: XY
    """z at each end."""
    wall_load: float | None = None
    cells: Cells = ()


@dataclass(frozen=True)
class Plate:
    name: str
    line: Line
    outline: shapely.Polygon
    tops: XY
    """The lowest and the highest z of its upper face."""
    thickness: float = 0.0
    """0 for an opening."""
    dead_load: float | None = None
    live_load: float | None = None
    is_ribbed: bool = False
    cells: Cells = ()


@dataclass(frozen=True)
class Load:
    """Kilonewtons on something that is not imported."""

    z: float
    dead: float = 0.0
    live: float = 0.0


@dataclass
class Pieces:
    levels: list[Level]
    is_solid: bool
    """Solids reach their true faces, and a storey is named after its foot. Otherwise they are the lines and shells of
    an analysis, which end at centre lines, and a storey is named after its floor."""
    posts: list[Upright] = field(default_factory=list)
    panels: list[Panel] = field(default_factory=list)
    beams: list[BeamPiece] = field(default_factory=list)
    plates: list[Plate] = field(default_factory=list)
    loads: list[Load] = field(default_factory=list)
    skipped: defaultdict[Text, list[str]] = field(default_factory=lambda: defaultdict(list))
    """Names by the note that they are listed in."""

    @property
    def lying(self) -> list[BeamPiece | Plate]:
        return [*self.beams, *self.plates]


NOT_CONCRETE = Text(
    "Betonarme olmayan (çelik, ahşap, yığma) {count} eleman aktarılmadı ve denetlenmedi: {names}.",
    "{count} member(s) that are not concrete (steel, timber, masonry) were left out and are not audited: {names}.",
)
INCLINED = Text(
    "{count} eğik kolon, çapraz ya da eğik perde aktarılmadı; ayrıca incelenmelidir: {names}.",
    "{count} inclined column(s), brace(s) or leaning wall(s) were left out; review them separately: {names}.",
)
UNREAD_SHAPE = Text(
    "Biçimi okunamayan {count} eleman aktarılmadı; tablolara elle ekleyin: {names}.",
    "{count} member(s) whose shape cannot be read were left out; add them to the tables: {names}.",
)
TOO_SMALL = Text(
    "Tabloların aldığından küçük {count} eleman aktarılmadı; taşıyıcı iseler ayrıca incelenmelidir: {names}.",
    "{count} member(s) smaller than the tables take were left out; if they bear load, review them separately: {names}.",
)
