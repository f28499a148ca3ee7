"""Checks of materials: for the building, and for each member that has a material of its own."""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from operator import or_

from auditor.building import beam, site, slab, vertical
from auditor.building.site import Materials
from auditor.engine import BUILDING, Applies, Check, Expr, Text, any_of, where

_MEMBERS = (
    (vertical.materials, "vertical", Text("kolon ve perdeler", "columns and walls")),
    (beam.materials, "beam", Text("kirişler", "beams")),
    (slab.materials, "slab", Text("döşemeler", "slabs")),
)
_NONE_OF_THEIR_OWN = Text("Bu elemanlar için ayrı malzeme verilmemiş.", "These members have no material of their own.")
Checks = Callable[[Materials], list[Check]]


def for_each_material(concrete: Checks, steel: Checks = lambda materials: []) -> list[Check]:
    checks = [*concrete(site.materials), *steel(site.materials)]
    for materials, kind, name in _MEMBERS:
        checks += [
            replace(
                check,
                name=f"{check.name}-{kind}",
                title=Text("{title} ({name})", "{title} ({name})").format(title=check.title, name=name),
                when=[Applies(materials.any_own, _NONE_OF_THEIR_OWN)],
                among=reduce(or_, own),
            )
            for listed, own in ((concrete, materials.own_concrete), (steel, materials.own_steel))
            for check in listed(materials)
        ]
    return checks


def uses_steel(key: str) -> Expr:
    own = (where(m.any_own, any_of(m.steel.one_of(key), BUILDING), False) for m, _, _ in _MEMBERS)
    return reduce(or_, own, site.materials.steel.one_of(key))
