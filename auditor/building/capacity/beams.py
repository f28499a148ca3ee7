"""The moment capacities of each beam, at its ends and in the span."""

from __future__ import annotations

import numpy as np

from auditor.building import beam, beam_end, beam_junction, flange
from auditor.building.beam import BEAM
from auditor.building.beam_end import END
from auditor.building.capacity.inputs import NMM_PER_KNM, Capacity, Inputs, strengths
from auditor.engine import bounds
from auditor.engine.bounds import Array, Bounds
from auditor.engine.expression import ATOM, Expr, Spelled, Speller
from auditor.engine.functions import where
from auditor.engine.nodes import Domain, Run
from auditor.engine.quantity import is_given
from auditor.mechanics.materials import design_materials
from auditor.mechanics.sections import stacked
from auditor.mechanics.strength import strength
from auditor.text import Text


def _from_face(bar: Expr) -> Expr:
    computed = beam.materials.cover + beam.stirrup_diameter + bar / 2
    return where(is_given(beam.declared_d), beam.depth - beam.declared_d, computed)


def _inputs(domain: Domain, top: Expr, bottom: Expr, top_bar: Expr, bottom_bar: Expr) -> tuple[Inputs, ...]:
    """The web, and then its two flanges."""
    web = Inputs(
        domain,
        **strengths(beam.materials),
        width=beam.width,
        height=beam.depth,
        drop=BEAM.unnamed("mm", lambda it: it[0].listed.drop, signed=True),
        top=top,
        bottom=bottom,
        top_edge=_from_face(top_bar),
        bottom_edge=_from_face(bottom_bar),
    )
    return web, *(Inputs(domain, **side._asdict()) for side in flange.SIDES)


_AT_END = _inputs(END, beam_end.top_steel, beam_end.bottom_steel, beam_end.top_bar, beam_end.bottom_bar)
_IN_SPAN = _inputs(BEAM, beam.mid_top_steel, beam.mid_bottom_steel, beam.mid_top_bar, beam.mid_bottom_bar)
_AT_JUNCTION = _inputs(
    beam_junction.JUNCTION,
    *(beam_junction.top_steel, beam_junction.bottom_steel, beam_junction.top_bar, beam_junction.bottom_bar),
)


def _strips(web: dict[str, Array], flanges: list[dict[str, Bounds]], is_widest: bool) -> Array:
    """The widths, tops and bottoms of the web and its flanges, measured down from the top of the beam."""
    strips = [(web["width"], 0 * web["height"], web["height"])]
    for side in flanges:
        width, thickness = (side[name].high if is_widest else side[name].low for name in ("width", "thickness"))
        drop = side["drop"]
        top = np.where((drop.low == drop.high) & (width > 0), drop.low - web["drop"], 0)
        strips.append((width, np.clip(top, 0, web["height"]), np.clip(top + thickness, 0, web["height"])))
    return np.stack(strips, axis=-1)


class _BeamCapacity(Capacity):
    def __init__(self, inputs: tuple[Inputs, ...], is_sagging: bool) -> None:
        super().__init__(inputs)
        self.domain, self.is_sagging = inputs[0].domain, is_sagging

    def solve(self, run: Run) -> Bounds:
        web, is_known, gaps = self.inputs[0].read(run)
        low, high = np.zeros(len(is_known)), np.full(len(is_known), np.inf)
        if is_known.any():
            flanges = [run[side] for side in self.inputs[1:]]
            known = {name: values[is_known] for name, values in web.items()}
            # Under a hogging moment only a slab that is listed, at the soffit of an upstand beam, is compressed.
            moments = [
                self._moments(known, *_strips(web, flanges, is_widest)[:, is_known])
                for is_widest in {False, self.is_sagging}
            ]
            least, most = np.min(moments, axis=0), np.max(moments, axis=0)
            low[is_known], high[is_known] = least, np.where(most - least > bounds.TOLERANCE * most, most, least)
            sizes = (size for side in flanges for size in side.values())
            gaps += [(gap, mask & is_known) for gap, mask in bounds.gaps_of(*sizes)]
        return bounds.settled(low, high, gaps)

    def _moments(self, web: dict[str, Array], widths: Array, tops: Array, bottoms: Array) -> Array:
        areas = np.column_stack([web["top"], web["bottom"]])
        depths = np.column_stack([web["top_edge"], web["height"] - web["bottom_edge"]])
        sections = stacked(widths, tops, bottoms, areas, depths, design_materials(web["fck"], web["fyk"]))
        return strength(sections.facing(1 if self.is_sagging else -1)).moment / NMM_PER_KNM

    def symbols(self, speller: Speller) -> Spelled:
        return Text("kesit hesabından", "by strain compatibility")[speller.language], ATOM


hogging: Expr = _BeamCapacity(_AT_END, is_sagging=False)
"""With the top bars in tension."""
sagging: Expr = _BeamCapacity(_AT_END, is_sagging=True)
"""With the bottom bars in tension, and the slab as a flange."""
span_hogging: Expr = _BeamCapacity(_IN_SPAN, is_sagging=False)
span_sagging: Expr = _BeamCapacity(_IN_SPAN, is_sagging=True)
junction_hogging: Expr = _BeamCapacity(_AT_JUNCTION, is_sagging=False)
junction_sagging: Expr = _BeamCapacity(_AT_JUNCTION, is_sagging=True)
