"""Pads and rafts, foundation beams, and what stands on them."""

from __future__ import annotations

import numpy as np
import shapely

from auditor.building.column import COLUMN
from auditor.building.population import BY_DIRECTION, Label, Population, lacking
from auditor.building.site import Materials
from auditor.building.steps import ENDS, FOUNDED, PLAN, UNLISTED
from auditor.building.vertical import VERTICAL
from auditor.engine.bounds import Gap
from auditor.engine.factors import across, by, pick
from auditor.engine.functions import minimum, where
from auditor.engine.nodes import BUILDING, DIRECTION, Cells, Factor, Step
from auditor.engine.quantity import Choice, Described, Given, Measured, Quantity, is_given
from auditor.geometry.flat_slabs import edge_distances, notched_share
from auditor.geometry.foundations import (
    Footing,
    FoundationBeam,
    find_clear_spans,
    find_footings,
    find_foundation_beams,
    stands_on,
    tied_by_beams,
    wall_faces,
)
from auditor.geometry.plan import tidy
from auditor.geometry.verticals import Vertical
from auditor.text import Text

FACE = Factor("face", ("top", "bottom"), (Text("üst", "top"), Text("alt", "bottom")), "location")

FOOTING = Population(
    "footing",
    Text("Tekil ve radye temeller", "Pads and rafts"),
    BUILDING,
    Step(find_footings, PLAN, Cells("footings", f"footing kind {ENDS} outline_m thickness_mm"), FOUNDED),
    lambda it: Label(0, -1, it.name, sources={"footings": [it.row]}),
    tables=["footings"],
)
kind = Choice(
    Text("Temel türü", "Kind of footing"),
    Given(FOOTING, "footings.kind"),
    {
        "pad": Text("tekil", "pad"),
        "raft": Text("kirişsiz radye", "raft"),
        "beam_raft": Text("kirişli radye", "raft with beams"),
    },
)
materials = Materials(FOOTING, "footings")
# The building's cover is that of members in the air.
cover = FOOTING.given("c_c", Text("Net beton örtüsü", "Clear cover"), "footings.cover_mm", "mm")
thickness = FOOTING.given("h", Text("Temel kalınlığı", "Thickness of the footing"), "footings.thickness_mm", "mm")
declared_d = FOOTING.given(
    "d", Text("Projede verilen faydalı yükseklik", "Effective depth as given"), "footings.d_mm", "mm"
)
_PRESSURE = Text("Projedeki en büyük temel taban basıncı", "The designer's greatest soil pressure")
pressure = FOOTING.given("q_0", _PRESSURE, "footings.pressure_kpa", "kN/m2")
embedment = FOOTING.given("D_f", Text("Temel derinliği", "Depth of the base below the ground"), "footings.depth_m", "m")
area = FOOTING.measure(
    "A", Text("Temelin taban alanı", "Plan area of the footing"), "m2", lambda it: tidy(it.shape.area)
)
side = FOOTING.measure(
    "B", Text("Temelin o doğrultudaki kenarı", "Side of the footing"), "m", lambda it: it.sides, factors=BY_DIRECTION
)
lone_column = FOOTING.link(Text("kolon", "column"), COLUMN, lambda it: it.lone_column)
projection = FOOTING.measure(
    "L",
    Text("Temelin kolon yüzünden taşan kısmı", "Cantilever from the column's face"),
    "m",
    lambda it: it.cantilevers,
    factors=BY_DIRECTION,
)
offset = FOOTING.measure(
    "e_0",
    Text("Kolonun temel merkezinden kaçıklığı", "Offset of the column from the pad's middle"),
    "m",
    lambda it: it.offsets,
    factors=BY_DIRECTION,
)
plate = FOOTING.link(Text("plak", "plate"), FOOTING, lambda it, listed: listed[it.first_row], FOOTING.objects)
plate_area = FOOTING.measure(
    Text("A_plak", "A_plate"),
    Text("Taban alanı (radyede bitişik parçalarla)", "Plan area, with the adjoining parts of a raft"),
    "m2",
    lambda it: tidy(it.plate.area),
)


def _by_direction(symbol: Text | str, name: Text, pattern: str, unit: str) -> Quantity:
    along_x, along_y = (Given(FOOTING, f"footings.{pattern.format(axis)}", unit) for axis in "xy")
    return Quantity(symbol, name, Described(f"{along_x.source} / {along_y.column}", by(DIRECTION, along_x, along_y)))


bottom_steel = _by_direction(
    Text("A_s,alt", "A_s,bot"), Text("Alt donatı", "Bottom bars"), "bars_{}.per_metre", "mm2/m"
)
bottom_bar = _by_direction("φ", Text("Alt donatının çapı", "Diameter of the bottom bars"), "bars_{}.diameter", "mm")
bottom_spacing = _by_direction(
    "s", Text("Alt donatının aralığı", "Spacing of the bottom bars"), "bars_{}.spacing", "mm"
)
top_steel = _by_direction(Text("A_s,üst", "A_s,top"), Text("Üst donatı", "Top bars"), "top_{}.per_metre", "mm2/m")
top_spacing = _by_direction(
    Text("s_üst", "s_top"), Text("Üst donatının aralığı", "Spacing of the top bars"), "top_{}.spacing", "mm"
)
bottom_moment = _by_direction(
    Text("m_d,alt", "m_d,bot"),
    Text("Altta çekme oluşturan tasarım momenti", "Design moment, bottom in tension"),
    "m{}_bottom_knm",
    "kNm/m",
)
top_moment = _by_direction(
    Text("m_d,üst", "m_d,top"),
    Text("Üstte çekme oluşturan tasarım momenti", "Design moment, top in tension"),
    "m{}_top_knm",
    "kNm/m",
)
has_top_moment, has_bottom_moment = (
    by(DIRECTION, *(is_given(Given(FOOTING, f"footings.m{axis}_{face}_knm")) for axis in "xy"))
    for face in ("top", "bottom")
)
_has_bars = is_given(Given(FOOTING, "footings.bars_x.diameter")) & is_given(Given(FOOTING, "footings.bars_y.diameter"))
_between_layers = thickness - cover - pick(bottom_bar + across(bottom_bar), DIRECTION, "x") / 2
mean_depth = Quantity(
    "d",
    Text("İki doğrultunun ortalama faydalı yüksekliği", "Mean effective depth of both directions"),
    where(
        is_given(declared_d), minimum(declared_d, where(_has_bars, _between_layers, thickness - cover)), _between_layers
    ),
    floor=0,
)

SEAT = Population(
    "footing",
    Text("Temele oturan kolon ve perdeler", "Columns and walls on the footings"),
    FOOTING,
    Step(lambda footings: [(footing, member) for footing in footings for member in footing.members], FOOTING.objects),
    lambda it: Label(it[0].row, -1, it[0].name, location=Text(it[1].name, it[1].name)),
    unlisted=Step(lambda unlisted: lacking(columns=unlisted.columns, walls=unlisted.walls), UNLISTED),
)
seated = SEAT.link(Text("eleman", "member"), VERTICAL, lambda it: it[1])
seated_column = SEAT.link(Text("kolon", "column"), COLUMN, lambda it: it[1])
to_edge = SEAT.measure(
    Text("a_kenar", "a_edge"),
    Text("Kolon yüzünden en yakın temel kenarına uzaklık", "From the column's face to the nearer edge of the footing"),
    "m",
    lambda it: edge_distances(it[1], it[0].plate),
    factors=BY_DIRECTION,
)
notched = SEAT.measure(
    "Δu/u",
    Text("Çevrenin girintili köşede kalan kısmı", "Share of the perimeter in a re-entrant corner"),
    "",
    lambda it: 0.0 if np.isnan(it[0].thickness) else notched_share(it[1], it[0].plate, it[0].thickness / 2),
)
seated_share = SEAT.measure(
    "k",
    Text("Elemanın bu temele oturan kısmı", "Share of the member that stands on this footing"),
    "",
    lambda it: tidy(it[0].shape.intersection(it[1].section.shape).area / it[1].section.shape.area),
)

BEAM = Population(
    "foundation_beam",
    Text("Temel kirişleri", "Foundation beams"),
    BUILDING,
    Step(find_foundation_beams, PLAN, Cells("foundation_beams", f"beam {ENDS} b_mm base_mm")),
    lambda it: Label(0, -1, it.name, sources={"foundation_beams": [it.row]}),
    tables=["foundation_beams"],
)
beam_kind = Choice(
    Text("Temel kirişinin türü", "Kind of foundation beam"),
    Given(BEAM, "foundation_beams.kind"),
    {
        "strip": Text("sürekli temel", "strip"),
        "wall_footing": Text("duvar altı temeli", "wall footing"),
        "raft_beam": Text("radye kirişi", "beam of a raft"),
    },
)
beam_materials = Materials(BEAM, "foundation_beams")


def _of_beam(symbol: Text | str, name: Text, field: str, unit: str = "mm") -> Quantity:
    return BEAM.given(symbol, name, f"foundation_beams.{field}", unit)


beam_cover = _of_beam("c_c", Text("Net beton örtüsü", "Clear cover"), "cover_mm")
web = _of_beam("b_w", Text("Gövde genişliği", "Width of the web"), "b_mm")
depth = _of_beam("h", Text("Toplam yükseklik", "Whole depth"), "h_mm")
base = _of_beam("B", Text("Taban genişliği", "Width of the base"), "base_mm")
flange = _of_beam("h_f", Text("Pabuç kalınlığı", "Thickness of the flange"), "flange_mm")
flange_steel = _of_beam(
    Text("A_s,pabuç", "A_s,flange"),
    Text("Pabucun enine donatısı", "Cross bars of the flange"),
    "flange_bars.per_metre",
    "mm2/m",
)
flange_bar = _of_beam(
    Text("φ_pabuç", "φ_flange"), Text("Pabuç donatısının çapı", "Diameter of the flange's bars"), "flange_bars.diameter"
)
flange_spacing = _of_beam(
    Text("s_pabuç", "s_flange"),
    Text("Pabuç donatısının aralığı", "Spacing of the flange's bars"),
    "flange_bars.spacing",
)
top = _of_beam(Text("A_s,üst", "A_s,top"), Text("Üst donatı", "Top bars"), "top.area", "mm2")
bottom = _of_beam(Text("A_s,alt", "A_s,bot"), Text("Alt donatı", "Bottom bars"), "bottom.area", "mm2")
largest_top = _of_beam(Text("φ_üst", "φ_top"), Text("En büyük üst donatı", "Largest top bar"), "top.largest")
largest_bottom = _of_beam(Text("φ_alt", "φ_bot"), Text("En büyük alt donatı", "Largest bottom bar"), "bottom.largest")
smallest_bars = [Given(BEAM, f"foundation_beams.{face}.smallest", "mm") for face in ("top", "bottom")]
bar_counts = [Given(BEAM, f"foundation_beams.{face}.count") for face in ("top", "bottom")]
web_steel = _of_beam(
    Text("A_s,gövde", "A_s,web"), Text("İki yüzdeki gövde donatısı", "Web bars of both faces"), "web_bars.area", "mm2"
)
stirrup = _of_beam("φ_w", Text("Etriye çapı", "Stirrup diameter"), "stirrups.diameter")
stirrup_spacing = _of_beam("s", Text("En büyük etriye aralığı", "Widest stirrup spacing"), "stirrups.spacing")
end_spacing = _of_beam(
    "s_k", Text("Kolon yanında etriye aralığı", "Stirrup spacing beside the columns"), "stirrups.end_spacing"
)
legs = _of_beam(Text("n_kol", "n_legs"), Text("Etriye kolu sayısı", "Stirrup legs"), "legs", "")
beam_bottom_moment = _of_beam(
    Text("M_d,alt", "M_d,bot"),
    Text("Altta çekme oluşturan tasarım momenti", "Design moment, bottom in tension"),
    "m_bottom_knm",
    "kNm",
)
beam_top_moment = _of_beam(
    Text("M_d,üst", "M_d,top"),
    Text("Üstte çekme oluşturan tasarım momenti", "Design moment, top in tension"),
    "m_top_knm",
    "kNm",
)
beam_shear = _of_beam(
    "V_d", Text("Kolon yüzünde tasarım kesme kuvveti", "Design shear at the column's face"), "v_kn", "kN"
)
beam_pressure = _of_beam("q_0", _PRESSURE, "pressure_kpa", "kN/m2")
clear_span = BEAM.measure(
    "ℓ_n",
    Text("En büyük serbest açıklık", "Longest clear span"),
    "m",
    lambda it, spans: spans[it.row],
    Step(find_clear_spans, BEAM.objects, FOUNDED),
    unknown=Gap(
        Text(
            "Temel kirişinin üzerinde iki kolon veya bir perde bulunamadı: koordinatlarını kontrol edin",
            "Neither two columns nor a wall were found on the foundation beam: check its coordinates",
        ),
        "foundation_beams",
    ),
)
carries_wall = BEAM.test(
    Text("üzerinde perde var", "a wall runs along it"), lambda it, standing: bool(wall_faces(it, standing)), FOUNDED
)
outer_face, inner_face = (
    BEAM.measure(
        symbol,
        name,
        "mm",
        lambda it, standing, extreme=extreme: extreme(wall_faces(it, standing), default=0.0),
        FOUNDED,
        signed=True,
    )
    for symbol, name, extreme in (
        (Text("a_uzak", "a_far"), Text("Eksenden duvarın uzak yüzüne", "From the axis to the wall's far face"), max),
        (
            Text("a_yakın", "a_near"),
            Text("Eksenden duvarın yakın yüzüne", "From the axis to the wall's near face"),
            min,
        ),
    )
)
is_on_beam = SEAT.test(
    Text("bir temel kirişine oturuyor", "stands on a foundation beam"),
    lambda it, beams: any(beam.web.intersects(it[1].section.shape) for beam in beams),
    BEAM.objects,
)


def _is_on_foundation(member: Vertical, footings: list[Footing], beams: list[FoundationBeam]) -> bool:
    return stands_on(member, [*(footing.shape for footing in footings), *(beam.base or beam.web for beam in beams)])


def _contact_area(footings: list[Footing], beams: list[FoundationBeam]) -> float:
    plans = [footing.shape for footing in footings]
    rafts = shapely.union_all(plans)
    bases = [beam.base for beam in beams if beam.base or not rafts.covers(beam.web.centroid)]
    return float("nan") if None in bases else tidy(shapely.union_all([rafts, *bases]).area)


is_on_foundation = VERTICAL.test(
    Text("verilen bir temele oturuyor", "stands on a listed footing"), _is_on_foundation, FOOTING.objects, BEAM.objects
)
is_tied_by_beams = VERTICAL.test(
    Text("iki doğrultuda temel kirişleriyle bağlı", "is tied both ways by foundation beams"),
    lambda member, tied: member in tied,
    Step(tied_by_beams, BEAM.objects, FOUNDED),
)
contact_area = Quantity(
    "ΣA",
    Text("Temellerin toplam taban alanı", "Plan area of all the foundations"),
    Measured(
        BUILDING,
        Step(_contact_area, FOOTING.objects, BEAM.objects),
        float,
        "m2",
        unknown=Gap.empty("foundation_beams.base_mm"),
    ),
)
