"""A wall's section as 17.7 and 17.8.5 see it: webs along the load, and flanges across it at either face."""

from auditor.building import vertical, wall
from auditor.building.wall import SENSE, WALL
from auditor.building.wall_bars import web_steel
from auditor.engine import Quantity, Text, any_of, fact, highest, maximum, swapped, total, unknown, where
from tbdy2018.chapter_17.interaction import EDGE_DISTANCE, OUTER_STEEL, Interaction, strengths
from tbdy2018.details import boundary_steel, leg_steel

_steel = Quantity(
    "A_st",
    Text("Toplam düşey donatı", "All vertical bars"),
    total((2 - wall.corner_ends / 2) * boundary_steel + web_steel, WALL),
    "mm2",
)

_at_compressed_face = wall.reaches_compressed_face
_at_tension_face = fact(
    Text("çekme yüzüne ulaşıyor", "reaches the tension face"), swapped(wall.reaches_compressed_face, SENSE)
)
_is_web = fact(Text("gövde", "web"), wall.is_along & _at_compressed_face & _at_tension_face)
_is_flange = fact(Text("yüke dik kol", "leg across the load"), ~wall.is_along & wall.is_group)
has_compressed_flange = fact(
    Text("başlık basınçta", "a flange is in compression"), any_of(_is_flange & _at_compressed_face, WALL)
)
_has_tension_flange = fact(
    Text("başlık çekmede", "a flange is in tension"), any_of(_is_flange & _at_tension_face, WALL)
)

_NO_WEB = Text(
    "Perdenin bu doğrultuda bir yüzünden öbürüne uzanan gövdesi yok; bu kesit yöntemin kapsamı dışındadır",
    "No web of the wall runs from one face to the other in this direction, so its section is beyond the method",
)
_width = Quantity(
    "b",
    Text("Gövdelerin toplam kalınlığı", "Thickness of all webs"),
    where(any_of(_is_web, WALL), total(wall.thickness, WALL, _is_web), unknown(wall.thickness, _NO_WEB)),
    among=wall.faces,
)
_tension_steel = Quantity(
    "A_s",
    Text(
        "Çekme yüzündeki başlığın veya uç bölgelerinin donatısı",
        "Bars of the flange or boundary zones at the tension face",
    ),
    where(
        _has_tension_flange,
        total(leg_steel, WALL, _is_flange & _at_tension_face),
        total(boundary_steel, WALL, _at_tension_face),
    ),
    "mm2",
    among=wall.faces,
)
_edge = Quantity(
    "d′",
    EDGE_DISTANCE,
    where(
        _has_tension_flange,
        highest(wall.thickness, WALL, _is_flange & _at_tension_face),
        highest(maximum(wall.boundary_length, wall.thickness), WALL, wall.is_along),
    )
    / 2,
    among=wall.faces,
)
_outer_steel = Quantity(
    "A_su",
    OUTER_STEEL,
    where(_has_tension_flange, _tension_steel, 2 * total(boundary_steel, WALL, _is_web)),
    among=wall.faces,
)

interaction = Interaction(
    steel=_steel,
    outer_steel=_outer_steel,
    width=_width,
    depth=vertical.extent,
    edge=_edge,
    among=wall.faces & ~has_compressed_flange,
)
_lever = Quantity(
    "z",
    Text(
        "Çekme donatısı ile basınç başlığının ortası arasındaki uzaklık (d − d′)",
        "From the tension bars to the middle of the compressed flange (d − d′)",
    ),
    vertical.extent - _edge - highest(wall.thickness, WALL, _is_flange & _at_compressed_face) / 2,
    among=wall.faces & has_compressed_flange,
    floor=0,
)
_couple = _tension_steel * strengths.fyd * _lever
flanged_capacity = Quantity(
    Text("M_r,başlık", "M_r,flange"),
    Text("Başlık basınçtayken taşıma gücü momenti", "Moment capacity with a flange in compression"),
    where(any_of(_is_web, WALL), _couple, unknown(_couple, _NO_WEB)),
    equation="17.44",
    among=wall.faces & has_compressed_flange,
)
