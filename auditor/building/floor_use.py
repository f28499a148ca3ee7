"""What floors are used for."""

from __future__ import annotations

from auditor.building import storey
from auditor.building.slab import SLAB
from auditor.engine.functions import where
from auditor.engine.quantity import Choice, Described, Given, is_given
from auditor.submission.contract import FLOOR_USES
from auditor.text import Text

_USES = dict(
    zip(
        FLOOR_USES.split(),
        (
            *(Text("çatı arası odası", "attic room"), Text("konut", "dwelling"), Text("büro", "office")),
            *(
                Text("hastane odası", "hospital room"),
                Text("teras", "terrace"),
                Text("zaman zaman kullanılan çatı", "roof in occasional use"),
            ),
            *(
                Text("yalnız bakım için çıkılan çatı", "roof for maintenance only"),
                Text("konut merdiveni", "stair of a dwelling"),
            ),
            *(
                Text("sınıf", "classroom"),
                Text("yatakhane", "dormitory"),
                Text("muayene odası, hastane mutfağı", "examination room, hospital kitchen"),
            ),
            *(
                Text("çatı bahçesi", "roof garden"),
                Text("büro, hastane, okul koridoru", "corridor of an office, hospital or school"),
            ),
            *(
                Text("umuma açık merdiven", "public stair"),
                Text("balkon", "balcony"),
                Text("mağaza, lokanta", "store, restaurant"),
            ),
            *(
                Text("toplantı salonu, cami, tiyatro", "assembly hall, mosque, theatre"),
                Text("kütüphane, arşiv", "library, archive"),
            ),
            *(
                Text("hafif atölye", "light workshop"),
                Text("garaj", "garage"),
                Text("oturma yeri sabit olmayan tribün", "stand without fixed seats"),
            ),
        ),
        strict=True,
    )
)
_own_use, _storey_use = Given(SLAB, "slabs.use"), Given(storey.STOREY, "storeys.use")
storey_use = Choice(Text("Katın kullanımı", "Use of the floor"), _storey_use, _USES)
use = Choice(
    Text("Döşemenin kullanımı", "Use of the slab"),
    Described("slabs.use / storeys.use", where(is_given(_own_use), _own_use, _storey_use)),
    _USES,
)
has_own_use = is_given(_own_use)
has_use = has_own_use | is_given(_storey_use)
