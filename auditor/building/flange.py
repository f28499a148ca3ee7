"""The part of the slabs that works with a beam (TS 500 6.3.6)."""

from __future__ import annotations

from typing import NamedTuple

from auditor.building import beam, beam_end, slab
from auditor.engine.expression import Expr
from auditor.engine.functions import minimum, where
from auditor.engine.groups import count, highest, lowest
from auditor.engine.quantity import Quantity
from auditor.text import Text


class Overhang(NamedTuple):
    """On one side of the web. Of several slabs along that side, the most of each size counts."""

    width: Expr
    thickness: Expr
    drop: Expr


# Where supports may be unlisted the count has no upper bound, but a span has only two ends.
_share = where(beam.is_cantilever, 1.5, 1 - 0.2 * minimum(count(beam_end.is_continuous, beam.SPAN), 2))
zero_moment_length = Quantity(
    "ℓ_p",
    Text("Moment sıfır noktaları arasındaki uzunluk", "Length between the points of zero moment"),
    _share * beam.span_length,
    among=beam.is_free,
)


def _overhang(is_on_side: Expr) -> Overhang:
    thickness = where(slab.kind.one_of("ribbed"), slab.topping, slab.thickness)
    room = where(slab.support.one_of("one_edge"), slab.across, slab.across / 2)
    widest = highest(minimum(6 * thickness, room), slab.beam, is_on_side)
    return Overhang(
        minimum(widest, zero_moment_length / 10, 6 * beam.depth),
        highest(thickness, slab.beam, is_on_side),
        lowest(slab.drop, slab.beam, is_on_side),
    )


SIDES = _overhang(slab.is_left_of_beam), _overhang(~slab.is_left_of_beam)
