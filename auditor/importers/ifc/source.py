"""Opens an IFC file, and gives its elements with their meshes and the lines that they stand on."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from auditor.importers.ifc.mesh import Mesh
from auditor.submission import limits
from auditor.submission.problems import InputError, Place, Problem
from auditor.text import Text

Entity = Any
_NUMBERED = re.compile(rb"\s*#([0-9]{1,12})\s*=\s*IFC(COLUMN|BEAM|WALL|SLAB|BUILDING|GRID|PROJECT\b)", re.IGNORECASE)
_TAIL = 2000

_NOT_INSTALLED = Text(
    "IFC okumak için IfcOpenShell gerekir. Kurmak için: pip install ifcopenshell ([ifc] eklentisi)",
    "Reading IFC needs IfcOpenShell. To install it: pip install ifcopenshell (the [ifc] extra)",
)
_FOREIGN = Text(
    "IFC dosyası değil: ISO-10303-21 ile başlamalı. Modeli IFC2X3 ya da IFC4 olarak dışa aktarın.",
    "Not an IFC file: it must begin with ISO-10303-21. Export the model as IFC2X3 or IFC4.",
)
_TRUNCATED = Text(
    "Dosya yarıda kesilmiş: END-ISO-10303-21 satırı yok. Modeli yeniden dışa aktarın.",
    "The file is cut short: END-ISO-10303-21 is absent. Export the model again.",
)
DAMAGED = Text(
    "IFC dosyası bozuk ({reason}). Modeli IFC2X3 ya da IFC4 olarak yeniden dışa aktarın.",
    "The IFC file is damaged ({reason}). Export the model again as IFC2X3 or IFC4.",
)


@dataclass(frozen=True)
class Line:
    place: Place


class Source:
    def __init__(self, path: Path) -> None:
        limits.check_size(path, limits.IFC_BYTES)
        self.head = Line(Place(path.name, None, 1))
        self._rows = self._scan(path)
        try:
            import ifcopenshell.geom
            import ifcopenshell.util.unit
        except ImportError as error:
            raise self.error(_NOT_INSTALLED) from error
        self.file = ifcopenshell.open(str(path), ".ifc")
        self.metres = float(ifcopenshell.util.unit.calculate_unit_scale(self.file))

    def _scan(self, path: Path) -> dict[int, int]:
        with path.open("rb") as stream:
            if b"ISO-10303-21" not in stream.read(100):
                raise self.error(_FOREIGN)
            stream.seek(max(path.stat().st_size - _TAIL, 0))
            if b"END-ISO-10303-21" not in stream.read():
                raise self.error(_TRUNCATED)
            stream.seek(0)
            return {int(found[1]): row for row, text in enumerate(stream, 1) if (found := _NUMBERED.match(text))}

    def error(self, message: Text) -> InputError:
        return InputError([Problem(Place(self.head.place.file), message)])

    def line(self, entity: Entity) -> Line:
        return Line(Place(self.head.place.file, None, self._rows.get(entity.id(), 1)))

    def all(self, *kinds: str) -> list[Entity]:
        return sorted((entity for kind in kinds for entity in self.file.by_type(kind)), key=lambda entity: entity.id())

    def placement(self, entity: Entity) -> Any:
        """A 4 x 4 matrix into world coordinates, in metres."""
        from ifcopenshell.util.placement import get_local_placement

        matrix = np.array(get_local_placement(entity.ObjectPlacement), dtype=float)
        matrix[:3, 3] *= self.metres
        return matrix

    def meshes(self, elements: list[Entity]) -> Iterator[tuple[Entity, Mesh | None]]:
        from ifcopenshell import geom

        settings = geom.settings()
        settings.set("use-world-coords", True)
        for element in elements:
            try:
                shape = geom.create_shape(settings, element)
            except RuntimeError:
                yield element, None
                continue
            vertices = np.array(shape.geometry.verts, dtype=float).reshape(-1, 3)
            triangles = vertices[np.array(shape.geometry.faces, dtype=int).reshape(-1, 3)]
            yield element, Mesh(triangles) if len(triangles) and (np.abs(triangles) < 1e8).all() else None
