"""Coupling beams, and the walls that they join into one."""

from __future__ import annotations

from auditor.building.beam import BEAM, SPAN
from auditor.building.population import BY_DIRECTION
from auditor.building.steps import SPANS, VERTICALS
from auditor.building.vertical import VERTICAL
from auditor.building.wall import WALL
from auditor.engine.nodes import Cells, Step
from auditor.geometry.plan import connected
from auditor.geometry.spans import Span
from auditor.geometry.verticals import Vertical
from auditor.submission.model import Columns
from auditor.text import Text


def _piers(span: Span) -> list[Vertical]:
    return [end.vertical for end in span.ends if end.vertical and end.vertical.kind == "wall"]


def _joins_walls_in_line(span: Span) -> bool:
    return len(_piers(span)) == 2 and all(end.end.is_in_line for end in span.ends)


def _kinds(span: Span, beams: Columns) -> set[str]:
    kinds = beams["kind"]
    return {kind for beam in span.beams if isinstance(kind := kinds[beam.listed.row], str)}


def _candidates(spans: list[Span], beams: Columns) -> set[Span]:
    """Beams between two walls in line, of which the table does not say what kind they are."""
    return {s for s in spans if s.kind != "embedded" and _joins_walls_in_line(s) and not _kinds(s, beams)}


def _coupling_spans(spans: list[Span], beams: Columns, building: Columns) -> set[Span]:
    """Those declared so that meet a wall; and all the candidates, in a building that declares coupled walls."""
    declared = {s for s in spans if s.kind != "embedded" and _piers(s) and "coupling" in _kinds(s, beams)}
    return declared | _candidates(spans, beams) if (building["coupled_walls"] == "yes").any() else declared


def _systems(verticals: list[Vertical], spans: set[Span]) -> list[int]:
    """For each column and wall, the index of the first of those that it is coupled to."""
    pairs = [(piers[0].index, piers[1].index) for piers in map(_piers, spans) if len(piers) == 2]
    first = {index: group[0] for group in connected(len(verticals), pairs) for index in group}
    return [first[index] for index in range(len(verticals))]


_SPANS = Step(_coupling_spans, SPANS, Cells("beams", "kind"), Cells("building", "coupled_walls"))
SYSTEMS = Step(_systems, VERTICALS, _SPANS)

is_coupling = SPAN.test(Text("bağ kirişi", "coupling beam"), lambda span, spans: span in spans, _SPANS)
first_pier = WALL.link(
    Text("boşluklu perde", "coupled wall"),
    VERTICAL,
    lambda wall, systems, verticals: verticals[systems[wall.index]],
    *(SYSTEMS, VERTICALS),
)
is_coupled = WALL.test(
    Text("bağ kirişli perde", "coupled wall"),
    lambda wall, coupled: [(wall, direction) in coupled for direction in (0, 1)],
    Step(lambda spans: {(pier, span.direction) for span in spans for pier in _piers(span)}, _SPANS),
    factors=BY_DIRECTION,
)

diagonal_steel = BEAM.given(
    "A_sd", Text("Bir çapraz demetin donatısı", "Bars of one diagonal bundle"), "beams.diagonal_bars.area", "mm2"
)
diagonal_count = BEAM.given("n_d", Text("Demetteki donatı sayısı", "Bars in a bundle"), "beams.diagonal_bars.count")
diagonal_bar = BEAM.given(
    "φ_d", Text("En küçük çapraz donatı çapı", "Smallest diagonal bar"), "beams.diagonal_bars.smallest", "mm"
)
diagonal_angle = BEAM.given("γ", Text("Demetin yatayla açısı", "Slope of a bundle"), "beams.diagonal_deg", "deg")
bundle_tie = BEAM.given(
    "φ_wd", Text("Demet etriyesinin çapı", "Diameter of a bundle's ties"), "beams.diagonal_ties.diameter", "mm"
)
bundle_tie_spacing = BEAM.given(
    "s_d", Text("Demet etriyesinin aralığı", "Spacing of a bundle's ties"), "beams.diagonal_ties.spacing", "mm"
)
