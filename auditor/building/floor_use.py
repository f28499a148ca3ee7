"""What floors are used for."""

from __future__ import annotations

from auditor.building import storey
from auditor.building.site import is_filled_anywhere
from auditor.building.slab import SLAB
from auditor.engine.functions import where
from auditor.engine.quantity import Choice, Described, Given, is_given
from auditor.text import Text

_USES = {
    "attic": Text("çatı arası odası", "attic room"),
    "dwelling": Text("konut", "dwelling"),
    "office": Text("büro", "office"),
    "ward": Text("hastane odası", "hospital room"),
    "terrace": Text("teras", "terrace"),
    "roof": Text("zaman zaman kullanılan çatı", "roof in occasional use"),
    "service_roof": Text("yalnız bakım için çıkılan çatı", "roof for maintenance only"),
    "dwelling_stair": Text("konut merdiveni", "stair of a dwelling"),
    "classroom": Text("sınıf", "classroom"),
    "dormitory": Text("yatakhane", "dormitory"),
    "clinic": Text("muayene odası, hastane mutfağı", "examination room, hospital kitchen"),
    "roof_garden": Text("çatı bahçesi", "roof garden"),
    "corridor": Text("büro, hastane, okul koridoru", "corridor of an office, hospital or school"),
    "public_stair": Text("umuma açık merdiven", "public stair"),
    "balcony": Text("balkon", "balcony"),
    "shop": Text("mağaza, lokanta", "store, restaurant"),
    "assembly": Text("toplantı salonu, cami, tiyatro", "assembly hall, mosque, theatre"),
    "library": Text("kütüphane, arşiv", "library, archive"),
    "workshop": Text("hafif atölye", "light workshop"),
    "garage": Text("garaj", "garage"),
    "stand": Text("oturma yeri sabit olmayan tribün", "stand without fixed seats"),
}
_own_use, _storey_use = Given(SLAB, "slabs.use"), Given(storey.STOREY, "storeys.use")
storey_use = Choice(Text("Katın kullanımı", "Use of the floor"), _storey_use, _USES)
use = Choice(
    Text("Döşemenin kullanımı", "Use of the slab"),
    Described("slabs.use / storeys.use", where(is_given(_own_use), _own_use, _storey_use)),
    _USES,
)
has_own_use = is_given(_own_use)
any_own_use = is_filled_anywhere(_own_use)
has_storey_use = is_given(_storey_use)
has_use = has_own_use | has_storey_use
has_own_load = is_given(Given(SLAB, "slabs.q_kpa", "kN/m2"))
