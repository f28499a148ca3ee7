"""The moment capacities of each beam end."""

from __future__ import annotations

import numpy as np

from auditor.building import beam, beam_end, slab
from auditor.building.beam import SPAN
from auditor.building.beam_end import END
from auditor.building.capacity.inputs import NMM_PER_KNM, Capacity, Inputs, strengths
from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds
from auditor.engine.expression import ATOM, Expr, Spelled, Speller
from auditor.engine.functions import minimum, where
from auditor.engine.groups import count, highest, lowest
from auditor.engine.nodes import Run
from auditor.engine.quantity import is_given
from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import stacked
from auditor.mechanics.strength import strength
from auditor.text import Text


def _from_face(bar: Expr) -> Expr:
    computed = beam.materials.cover + beam.stirrup_diameter + bar / 2
    return where(is_given(beam.declared_d), beam.depth - beam.declared_d, computed)


_WEB = Inputs(
    END,
    **strengths(beam.materials),
    width=beam.width,
    height=beam.depth,
    drop=END.measure("", Text("", ""), "mm", lambda end: end.beam.listed.drop, signed=True).definition,
    top=beam_end.top_steel,
    bottom=beam_end.bottom_steel,
    top_edge=_from_face(beam_end.top_bar),
    bottom_edge=_from_face(beam_end.bottom_bar),
)


def _flange(is_on_side: Expr) -> Inputs:
    """TS 500 6.3.6, on one side of the web. Of several slabs along that side, the most of each size counts."""
    # Where supports may be unlisted the count has no upper bound, but a span has only two ends.
    zero_moment_share = where(beam.is_cantilever, 1.5, 1 - 0.2 * minimum(count(beam_end.is_continuous, SPAN), 2))
    thickness = where(slab.kind.one_of("ribbed"), slab.topping, slab.thickness)
    room = where(slab.support.one_of("one_edge"), slab.across, slab.across / 2)
    overhang = highest(minimum(6 * thickness, room), slab.beam, is_on_side)
    return Inputs(
        END,
        width=minimum(overhang, zero_moment_share * beam.span_length / 10, 6 * beam.depth),
        thickness=highest(thickness, slab.beam, is_on_side),
        drop=lowest(slab.drop, slab.beam, is_on_side),
    )


_FLANGES = _flange(slab.is_left_of_beam), _flange(~slab.is_left_of_beam)


def _strips(web: dict[str, Array], flanges: list[dict[str, Bounds]], is_widest: bool) -> Array:
    """The widths, tops and bottoms of the web and its flanges, measured down from the top of the beam."""
    strips = [(web["width"], 0 * web["height"], web["height"])]
    for flange in flanges:
        width, thickness = (flange[name].high if is_widest else flange[name].low for name in ("width", "thickness"))
        drop = flange["drop"]
        top = np.where((drop.low == drop.high) & (width > 0), drop.low - web["drop"], 0)
        strips.append((width, np.clip(top, 0, web["height"]), np.clip(top + thickness, 0, web["height"])))
    return np.stack(strips, axis=-1)


class _BeamCapacity(Capacity):
    def __init__(self, is_sagging: bool) -> None:
        super().__init__((_WEB, *_FLANGES))
        self.domain, self.is_sagging = END, is_sagging

    def solve(self, run: Run) -> Bounds:
        web, is_known, gaps = _WEB.read(run)
        low, high = np.zeros(len(is_known)), np.full(len(is_known), np.inf)
        if is_known.any():
            flanges = [run[flange] for flange in _FLANGES]
            known = {name: values[is_known] for name, values in web.items()}
            # Under a hogging moment only a slab that is listed, at the soffit of an upstand beam, is compressed.
            moments = [
                self._moments(known, *_strips(web, flanges, is_widest)[:, is_known])
                for is_widest in {False, self.is_sagging}
            ]
            least, most = np.min(moments, axis=0), np.max(moments, axis=0)
            low[is_known], high[is_known] = least, np.where(most - least > bounds.TOLERANCE * most, most, least)
            sizes = (size for flange in flanges for size in flange.values())
            gaps += [(gap, mask & is_known) for gap, mask in bounds.gaps_of(*sizes)]
        return bounds.settled(low, high, gaps)

    def _moments(self, web: dict[str, Array], widths: Array, tops: Array, bottoms: Array) -> Array:
        areas = np.column_stack([web["top"], web["bottom"]])
        depths = np.column_stack([web["top_edge"], web["height"] - web["bottom_edge"]])
        sections = stacked(widths, tops, bottoms, areas, depths, design_materials(web["fck"], web["fyk"]))
        return strength(sections.facing(1 if self.is_sagging else -1)).moment / NMM_PER_KNM

    def symbols(self, speller: Speller) -> Spelled:
        return Text("kesit hesabından", "by strain compatibility")[speller.language], ATOM


hogging: Expr = _BeamCapacity(is_sagging=False)
"""With the top bars in tension."""
sagging: Expr = _BeamCapacity(is_sagging=True)
"""With the bottom bars in tension, and the slab as a flange."""
