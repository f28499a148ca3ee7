"""17.2.10: slabs."""

from auditor.building import beam, beam_end, slab
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    at,
    by,
    fact,
    has,
    is_given,
    minimum,
    pick,
    where,
)
from tbdy2018.chapter_17 import base

_is_ribbed = slab.kind.one_of("ribbed")
topping = Quantity(
    "t",
    slab.topping.name,
    # A topping that is not given is still no thicker than the whole slab.
    where(is_given(slab.topping), slab.topping, minimum(slab.topping, slab.thickness)),
    among=_is_ribbed,
)
_collects = any_of(has(beam_end.wall_in_line), beam.SPAN)
_ribs_run_along = by(DIRECTION, slab.rib_direction.one_of("x"), slab.rib_direction.one_of("y")) & at(
    beam.is_along, slab.beam
)
_ribs_follow_beam = fact(
    Text("dişler kirişe paralel", "the ribs run along the beam"),
    pick(_ribs_run_along, DIRECTION, "x") | pick(_ribs_run_along, DIRECTION, "y"),
)


RULES = (
    Rule(
        "TBDY-17.2.10",
        Text("Döşemeler", "Floors"),
        Text(
            "Kirişli plak en az 150 mm, dişli döşemenin plağı en az 70 mm kalınlıktadır. Dişler, perdelere yük "
            "aktaran kirişlere dik uzanır; kolon ve perdeler arasındaki kirişler süneklik düzeyi yüksek olarak "
            "düzenlenir.",
            "A solid slab is at least 150 mm thick, the topping of a ribbed one 70 mm. Ribs run across the beams that "
            "deliver load to walls, and the beams between supports are detailed for high ductility.",
        ),
        [
            Check(
                "on-beams",
                Text("Kirişli veya dişli döşeme", "A slab on beams, or a ribbed one"),
                slab.kind.one_of("solid", "ribbed", "cantilever"),
            ),
            Check(
                "thickness",
                Text("Plak kalınlığı", "Slab thickness"),
                slab.thickness >= Constant(150, "mm"),
                among=slab.kind.one_of("solid", "cantilever"),
            ),
            Check(
                "topping",
                Text("Dişli döşemede plak kalınlığı", "Topping"),
                topping >= Constant(70, "mm"),
                among=_is_ribbed,
            ),
            Check(
                "rib-direction",
                Text("Dişler aktarma kirişine dik", "Ribs across the collector beam"),
                ~_ribs_follow_beam,
                among=_is_ribbed & at(_collects, slab.beam),
            ),
            ask(
                "ductile-beams",
                Text("Dişli döşemede çerçeve kirişleri", "Frame beams of a ribbed floor"),
                Text(
                    "Dişli döşemelerde kolon ve perdeler arasındaki kirişler süneklik düzeyi yüksek çerçeve kirişi "
                    "olarak (7.4) donatılmış mı?",
                    "In the ribbed floors, are the beams between columns and walls detailed as high-ductility frame "
                    "beams (7.4)?",
                ),
                when=[
                    Applies(
                        any_of(_is_ribbed, BUILDING),
                        Text("Binada dişli döşeme yok.", "The building has no ribbed floor."),
                    )
                ],
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Bölümde kirişsiz döşemeye yer verilmediğinden kirişsiz döşeme ihlal sayılır. 150 mm sınırı konsol "
                "plaklara da uygulanır.",
                "The chapter offers no flat slab, so one is a violation. The 150 mm hold for cantilever slabs too.",
            )
        ],
    ),
)
