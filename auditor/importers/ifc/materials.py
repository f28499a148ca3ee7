"""What an element is made of. IFC has only the names that its author gave, in any language."""

import re
from dataclasses import dataclass

from auditor.importers.common.members import Cells
from auditor.importers.ifc.source import Entity
from auditor.submission.spelling import fold

_CONCRETE = re.compile(r"concret|beton|betao|hormig|calcestr|混凝土|砼|бетон|(^|_)(c|bs)_?[1-9][0-9](_|$)")
# Blocks and screeds are called concrete too.
_OTHER = re.compile(
    r"masonry|block|blok|bloco|bloque|brick|tugla|briket|bims|gaz_?beton|aerated|porenbeton|screed|砌|砖"
    r"|steel|celik|stahl|acier|acero|(^|_)aco(_|$)|metal|钢(?!筋)|(^|_)s_?(235|275|355)|alumin"
    r"|timber|wood|ahsap|holz|madeira|madera|bois|木|glass|gyps|alci"
)
_CLASS = re.compile(r"(?<![a-z])(?:c|bs)[ _-]?([1-9][0-9])(?![0-9x])|([1-9][0-9](?:\.[0-9])?) ?mpa", re.IGNORECASE)


@dataclass(frozen=True)
class Material:
    is_concrete: bool | None
    """None if no name tells."""
    strength: float | None = None
    core: float | None = None
    """Of a layered element, the thickness of its concrete, in the file's unit."""

    @property
    def cells(self) -> Cells:
        return (("concrete", self.strength and f"C{self.strength:g}"),)


def material_of(element: Entity) -> Material:
    from ifcopenshell.util.element import get_material, get_materials

    materials = get_materials(element)
    names = [f"{each.Name or ''} {getattr(each, 'Category', None) or ''}" for each in materials if each]
    concrete = [name for name in names if _is_concrete(name)]
    if not concrete:
        if any(_OTHER.search(fold(name)) for name in names):
            return Material(False)
        # The name of a type such as C30 is its size or its mark, and not a class.
        called = fold(f"{element.Name or ''} {element.ObjectType or ''}")
        return Material(False if _OTHER.search(called) else bool(_CONCRETE.search(called)) or None)
    classes = [float(found[1] or found[2]) for name in concrete if (found := _CLASS.search(name))]
    layers = getattr(get_material(element, should_skip_usage=True), "MaterialLayers", ())
    cores = [layer.LayerThickness for layer in layers if layer.Material and _is_concrete(layer.Material.Name or "")]
    return Material(True, min(classes, default=None), max(cores) if cores and len(layers) > 1 else None)


def _is_concrete(name: str) -> bool:
    return bool(_CONCRETE.search(fold(name))) and not _OTHER.search(fold(name))


def bears_load(wall: Entity) -> bool | None:
    from ifcopenshell.util.element import get_pset

    stated = get_pset(wall, "Pset_WallCommon", "LoadBearing")
    return stated if isinstance(stated, bool) else None
