"""TS 500 (February 2000), as secondary sources give it."""

from auditor.engine import Code, Rule, Text
from ts500 import (
    anchorage,
    beam_bending,
    beam_sections,
    columns,
    continuous_footings,
    cover,
    cracking,
    deflection,
    flat_slabs,
    footings,
    loads,
    materials,
    one_way_slabs,
    punching,
    ribbed_slabs,
    shear,
    strength,
    torsion,
    two_way_slabs,
    wall_footings,
    walls,
)
from ts500.overlaps import OVERLAPS

_MODULES = (
    *(materials, loads, beam_sections, beam_bending, columns, strength, shear, torsion, punching, anchorage, cover),
    *(footings, wall_footings, continuous_footings),
    *(one_way_slabs, ribbed_slabs, two_way_slabs, flat_slabs, walls, deflection, cracking),
)


def _number(rule: Rule) -> list[int]:
    return [int(part) for part in rule.clause.split(".")]


CODE = Code(
    "TS500",
    edition=Text(
        "TS 500 (Şubat 2000): Betonarme Yapıların Tasarım ve Yapım Kuralları",
        "TS 500 (February 2000): Requirements for Design and Construction of Reinforced Concrete Structures",
    ),
    scope=Text(
        "İkincil kaynaklardan, Bölüm 3 ve 6–13 (yüksek kiriş, kısa konsol ve hasır donatı hariç). Standardın kendi "
        "metni kullanılmamıştır; hiçbir kaynağın doğrulamadığı koşul ihlal sayılmaz, sorulur.",
        "From secondary sources, Chapters 3 and 6–13 but for deep beams, corbels and welded mesh. The standard's own "
        "text was not used; a requirement that no source confirms is asked, never failed.",
    ),
    rules=sorted((rule for module in _MODULES for rule in module.RULES), key=_number),
    overlaps=OVERLAPS,
    not_covered={
        "4–5": Text("Betonun yapımı ve kalıp", "Making of the concrete, and formwork"),
        "8": Text("Yüksek kirişler ve kısa konsollar", "Deep beams and corbels"),
        "9": Text("Hasır donatı", "Welded mesh"),
    },
)
