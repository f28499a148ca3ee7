"""Spans, and the listed beams that make them up. Most spans are one beam."""

from __future__ import annotations

from collections import defaultdict

from auditor.building.population import BY_DIRECTION, Label, Population, lacking
from auditor.building.site import Materials
from auditor.building.steps import BEAMS_UNLISTED, GRID, NO_AXES, SPANS, STACKS
from auditor.building.storey import STOREY
from auditor.engine.bounds import Gap
from auditor.engine.expression import Expr
from auditor.engine.functions import unknown, where
from auditor.engine.nodes import Step
from auditor.engine.quantity import Choice, Given
from auditor.geometry.beams import Beam
from auditor.geometry.plan import PARALLEL_DEG, are_parallel, dots, near_pairs, strips
from auditor.geometry.spans import Span, spans_in_line
from auditor.text import Text

UNLISTED = Step(lambda storeys: lacking(beams=storeys), BEAMS_UNLISTED)
UNSUPPORTED = Gap(
    Text(
        "Kirişin mesnetleri bulunamadı: koordinatları ile kolon ve perdelerin eksiksiz verildiğini kontrol edin",
        "The beam's supports were not found: check its coordinates, and that all columns and walls are given",
    )
)


def part_of(beam: Beam) -> Text | None:
    return Text("{n}. açıklık", "span {n}").format(n=beam.part) if beam.part else None


SPAN = Population(
    "beam",
    Text("Kiriş açıklıkları", "Beam spans"),
    STOREY,
    SPANS,
    lambda span: Label(span.storey, span.storey, span.name, location=part_of(span.beams[0])),
    unlisted=UNLISTED,
)


def if_supported(span: Span, value: object) -> object:
    return None if span.kind == "unknown" else value


span_length = SPAN.measure(
    "ℓ",
    Text("Açıklık (mesnet ortasından mesnet ortasına)", "Span between the centres of the supports"),
    "m",
    lambda span: if_supported(span, span.length),
    unknown=UNSUPPORTED,
)
clear_span = SPAN.measure(
    "ℓ_n", Text("Serbest açıklık", "Clear span"), "m", lambda s: if_supported(s, s.clear), unknown=UNSUPPORTED
)
skew = SPAN.measure(
    "α", Text("X veya Y doğrultusundan sapma", "Angle to the nearer of X and Y"), "deg", lambda span: span.skew
)
is_free = SPAN.test(
    Text("perde veya kolon içinde kalmıyor", "not within a wall or column"), lambda span: span.kind != "embedded"
)
is_cantilever = SPAN.test(
    Text("konsol", "cantilever"), lambda s: if_supported(s, s.kind == "cantilever"), unknown=UNSUPPORTED
)
is_frame = SPAN.test(
    Text("çerçeve kirişi", "frame beam"), lambda span: if_supported(span, span.is_frame), unknown=UNSUPPORTED
)
is_along = SPAN.test(
    Text("o doğrultuda", "along the direction"),
    lambda span: [span.direction == d for d in (0, 1)],
    factors=BY_DIRECTION,
)
_is_square_to_axes = SPAN.test(Text("X veya Y'ye paralel", "along X or Y"), lambda span: span.skew <= PARALLEL_DEG)
_SLOPING = Text(
    "Kiriş X ve Y doğrultularına göre eğik; eğik kiriş yöntemin kapsamı dışındadır",
    "The beam slopes against X and Y, and a sloping beam is beyond the method",
)


def if_square_to_axes(force: Expr) -> Expr:
    """A force that is worked out for X and Y says nothing of a sloping beam."""
    return where(_is_square_to_axes, force, unknown(force, _SLOPING))


spans_in_row = SPAN.measure(
    Text("n_açıklık", "n_spans"),
    Text("Sürekli kirişin açıklık sayısı", "Spans of the continuous beam"),
    "",
    lambda span, counts: counts[span.index],
    Step(spans_in_line, SPANS),
)
carries_vertical = SPAN.test(
    Text("üzerine kolon veya perde oturuyor", "a column or wall stands on it"),
    lambda s, stacks: s in stacks.loaded_spans,
    STACKS,
)

_BEAMS = Step(lambda spans: [(beam, span) for span in spans for beam in span.beams], SPANS)
BEAM = Population(
    "beam",
    Text("Kirişler", "Beams"),
    SPAN,
    _BEAMS,
    lambda it: Label(
        it[1].index, it[0].storey, it[0].listed.name, location=part_of(it[0]), sources={"beams": [it[0].listed.row]}
    ),
    tables=["beams"],
    unlisted=UNLISTED,
)

materials = Materials(BEAM, "beams")
width = BEAM.given("b_w", Text("Kiriş genişliği", "Beam width"), "beams.b_mm", "mm")
depth = BEAM.given("h", Text("Kiriş yüksekliği", "Beam depth"), "beams.h_mm", "mm")
declared_d = BEAM.given("d", Text("Projede verilen faydalı yükseklik", "Effective depth as given"), "beams.d_mm", "mm")
stirrup_diameter = BEAM.given("φ_w", Text("Etriye çapı", "Stirrup diameter"), "beams.stirrups.diameter", "mm")
stirrup_spacing = BEAM.given(
    "s", Text("Orta bölgede etriye aralığı", "Stirrup spacing in the middle zone"), "beams.stirrups.spacing", "mm"
)
end_spacing = BEAM.given(
    "s_k",
    Text("Sarılma bölgesinde etriye aralığı", "Stirrup spacing in the end zones"),
    "beams.stirrups.end_spacing",
    "mm",
)
end_zone = BEAM.given("ℓ_k", Text("Sarılma bölgesinin uzunluğu", "Length of an end zone"), "beams.confined_mm", "mm")
legs = BEAM.given(Text("n_kol", "n_legs"), Text("Etriye kolu sayısı", "Stirrup legs"), "beams.legs")
wall_load = BEAM.given(
    Text("g_duvar", "g_wall"),
    Text("Kiriş üzerindeki duvar yükü", "Partition load on the beam"),
    "beams.wall_load_kn_m",
    "kN/m",
)
design_span_moment = BEAM.given(
    Text("M_d,açıklık", "M_d,span"),
    Text("Projedeki açıklık tasarım momenti", "Design moment of the span as given"),
    "beams.m_span_knm",
    "kNm",
)
design_torque = BEAM.given(
    Text("T_proje", "T_given"),
    Text("Projedeki tasarım burulma momenti", "Design torque as given"),
    "beams.t_design_knm",
    "kNm",
)
shear_offset = BEAM.given(
    "x_V",
    Text("Verilen kesme kuvvetinin mesnet yüzüne uzaklığı", "From the face to where the given shear acts"),
    "beams.shear_offset_mm",
    "mm",
)
mid_top_steel = BEAM.given(
    Text("A_s,üst", "A_s,top"), Text("Açıklıkta üst donatı", "Top bars at mid-span"), "beams.top_mid.area", "mm2"
)
mid_bottom_steel = BEAM.given(
    Text("A_s,alt", "A_s,bot"), Text("Açıklıkta alt donatı", "Bottom bars at mid-span"), "beams.bottom_mid.area", "mm2"
)
mid_top_bar = BEAM.given(
    Text("φ_üst", "φ_top"),
    Text("Açıklıkta en büyük üst donatı", "Largest top bar at mid-span"),
    "beams.top_mid.largest",
    "mm",
)
mid_bottom_bar = BEAM.given(
    Text("φ_alt", "φ_bot"),
    Text("Açıklıkta en büyük alt donatı", "Largest bottom bar at mid-span"),
    "beams.bottom_mid.largest",
    "mm",
)
free_length = BEAM.measure(
    Text("ℓ_net", "ℓ_free"),
    Text("Kolon ve perde yüzleri arasındaki uzunluk", "Length between the faces of columns and walls"),
    "m",
    lambda it: 0.0 if it[0].is_embedded else abs(it[0].ends[1].face - it[0].ends[0].face),
)

is_on_frame_line = BEAM.test(
    Text("taşıyıcı aks üzerinde", "on a frame line"),
    lambda it, grid: it[0] in grid.usual_section if grid.has_axes else None,
    GRID,
    unknown=NO_AXES,
)
line_width = BEAM.measure(
    Text("b_w,aks", "b_w,line"),
    Text("Akstaki kirişlerin çoğunun genişliği", "Width of most beams of the line"),
    "mm",
    lambda it, grid: grid.usual_section.get(it[0], (None, None))[0],
    GRID,
    unknown=NO_AXES,
)
line_depth = BEAM.measure(
    Text("h_aks", "h_line"),
    Text("Akstaki kirişlerin çoğunun yüksekliği", "Depth of most beams of the line"),
    "mm",
    lambda it, grid: grid.usual_section.get(it[0], (None, None))[1],
    GRID,
    unknown=NO_AXES,
)


def _beams_below(beams: list[tuple[Beam, Span]]) -> dict[Beam, tuple[Beam, Span]]:
    """For each beam, the one at its place on the nearest lower floor that has one."""
    floors = defaultdict(list)
    for entry in (entry for entry in beams if not entry[0].is_embedded):
        floors[entry[0].storey].append(entry)
    found: dict[Beam, tuple[Beam, Span]] = {}
    for storey, upper in floors.items():
        for lower in (floors[other] for other in sorted(floors, reverse=True) if other < storey):
            if not (waiting := [beam for beam, _ in upper if beam not in found]):
                break
            middles = dots([(beam.ends[0].face + beam.ends[1].face) / 2 for beam in waiting])
            starts, ends = (
                [beam.ends[number].face - beam.inward(beam.ends[number]) * 1e-3 for beam, _ in lower]
                for number in (0, 1)
            )
            for above, below in near_pairs(
                middles, strips(starts, ends, [beam.listed.width for beam, _ in lower]), 0.15
            ):
                beam, other = waiting[above], lower[below][0]
                if are_parallel(beam.along, other.along) and abs(beam.listed.drop - other.listed.drop) < 0.8:
                    found.setdefault(beam, lower[below])
    return found


below = BEAM.link(Text("alt kat", "floor below"), BEAM, lambda it, found: found.get(it[0]), Step(_beams_below, _BEAMS))

drop = BEAM.given(
    Text("düşüklük", "drop"), Text("Kirişin kat kotundan düşüklüğü", "Drop below the floor"), "beams.drop_mm", "mm"
)
smallest_mid_bars = [Given(BEAM, f"beams.{face}_mid.smallest", "mm") for face in ("top", "bottom")]
mid_bar_counts = [Given(BEAM, f"beams.{face}_mid.count") for face in ("top", "bottom")]
web_steel = BEAM.given(
    Text("A_s,gövde", "A_s,web"),
    Text("İki yüzdeki gövde donatısı", "Web bars of both faces"),
    "beams.web_bars.area",
    "mm2",
)
web_bar = BEAM.given(
    Text("φ_gövde", "φ_web"), Text("En küçük gövde donatısı çapı", "Smallest web bar"), "beams.web_bars.smallest", "mm"
)
web_bar_count = BEAM.given(
    Text("n_gövde", "n_web"), Text("Gövde donatısı sayısı", "Number of web bars"), "beams.web_bars.count"
)
kind = Choice(
    Text("Kiriş türü", "Kind of beam"),
    Given(BEAM, "beams.kind"),
    {
        "frame": Text("çerçeve kirişi", "frame beam"),
        "secondary": Text("tali veya mafsallı", "secondary or pinned"),
        "coupling": Text("bağ kirişi", "coupling beam"),
    },
)
torsion = Choice(
    Text("Burulma türü", "Kind of torsion"),
    Given(BEAM, "beams.torsion"),
    {
        "equilibrium": Text("denge burulması", "equilibrium"),
        "compatibility": Text("uygunluk burulması", "compatibility"),
    },
)
