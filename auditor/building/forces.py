"""The designer's forces as quantities, load by load. How they combine is for the rules."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from auditor.building import coupling, member_forces
from auditor.building.beam import BEAM
from auditor.building.beam_end import END
from auditor.building.beam_junction import JUNCTION
from auditor.building.load_cases import LoadCases, Parts, parts_of
from auditor.building.site import is_filled_anywhere
from auditor.building.steps import PLAN, VERTICALS
from auditor.building.vertical import VERTICAL
from auditor.building.wall import SENSE
from auditor.engine.bounds import Array, Gap
from auditor.engine.expression import Expr
from auditor.engine.nodes import DIRECTION, Cells, Domain, Factor, Step
from auditor.engine.quantity import TRUTH, Described, Given, Measured, Quantity, fact
from auditor.text import Text

_ABSENT = Text(
    "{table} tablosunda bu elemanın (veya bağlı olduğu elemanın) iç kuvvetleri yok, eksik ya da kullanılamıyor",
    "{table} lacks usable forces for this member, or for one that it meets",
)
_NEEDS_CASES = Text(
    "{table} tablosunda bu elemanın yüklemeleri (G, Q, EX, EY) yok, eksik ya da kullanılamıyor",
    "{table} lacks usable load cases (G, Q, EX, EY) for this member",
)
_NAMES = {
    "dead": ("G", Text("sabit yük", "dead load")),
    "live_high": ("Q+", Text("hareketli yük, en büyük", "live load, greatest")),
    "live_low": ("Q−", Text("hareketli yük, en küçük", "live load, least")),
    "snow": ("S", Text("kar", "snow")),
    "soil": ("H", Text("zemin itkisi", "earth pressure")),
    "vertical": ("EZ", Text("verilen düşey deprem", "vertical earthquake as given")),
    "ready_high": ("B+", Text("hazır depremli birleşimler, en büyük", "ready seismic combinations, greatest")),
    "ready_low": ("B−", Text("hazır depremli birleşimler, en küçük", "ready seismic combinations, least")),
    "wind": ("W", Text("rüzgâr, en büyük mutlak değer", "wind, greatest size")),
    "thermal": ("T", Text("sıcaklık, büzülme, oturma", "temperature, shrinkage, settlement")),
    "gravity_high": ("D+", Text("hazır depremsiz birleşimler, en büyük", "ready non-seismic combinations, greatest")),
    "gravity_low": ("D−", Text("hazır depremsiz birleşimler, en küçük", "ready non-seismic combinations, least")),
}


class Force:
    """One internal force. With two components, they are those of the two directions."""

    def __init__(
        self, symbol: str, name: Text, unit: str, domain: Domain, table: str, parts: Step[Parts], *components: int
    ) -> None:
        self.symbol, self.name = symbol, name
        self._unit, self._domain, self._table, self._parts, self._components = unit, domain, table, parts, components
        self._factors = (DIRECTION,) if len(components) == 2 else ()
        self.needs_cases = Gap(_NEEDS_CASES.format(table=table), table)
        self.has_cases, self.has_ready = (
            self._truth(lambda parts: parts.has_cases, Text("yüklemeler verilmiş", "load cases are given")),
            self._truth(lambda parts: parts.has_ready, Text("hazır birleşim verilmiş", "combinations are given")),
        )
        self.has_gravity = self._truth(
            lambda parts: parts.has_gravity, Text("hazır depremsiz birleşim verilmiş", "gravity combinations are given")
        )
        (
            self.dead,
            self.live_high,
            self.live_low,
            self.snow,
            self.soil,
            self.vertical,
            self.ready_high,
            self.ready_low,
            self.wind,
            self.thermal,
            self.gravity_high,
            self.gravity_low,
        ) = map(self._part, _NAMES)
        self.along_x, self.along_y = (self._size(direction) for direction in (0, 1))

    def _truth(self, select: Callable[[Parts], Array], name: Text) -> Quantity:
        return Quantity(name, name, Described(self._table, Measured(self._domain, self._parts, select, TRUTH)))

    def _quantity(
        self, suffix: str, name: Text, select: Callable[[Parts], Array], factors: tuple[Factor, ...], among: Expr
    ) -> Quantity:
        gap = self.needs_cases if among is self.has_cases else Gap(_ABSENT.format(table=self._table), self._table)

        def chosen(parts: Parts) -> Array:
            return select(parts)[..., self._components]

        value = Measured(self._domain, self._parts, chosen, self._unit, unknown=gap, factors=factors, signed=True)
        worded = Text("{force}: {load}", "{force}: {load}").format(force=self.name, load=name)
        return Quantity(f"{self.symbol}({suffix})", worded, Described(self._table, value), among=among)

    def _part(self, part: str) -> Quantity:
        among = {"ready": self.has_ready, "gravity": self.has_gravity}.get(part.partition("_")[0], self.has_cases)
        return self._quantity(*_NAMES[part], lambda parts: getattr(parts, part), self._factors, among)

    def _size(self, direction: int) -> Expr:
        axis = "XY"[direction]
        name = Text("{axis} depremi, en büyük mutlak değer", "earthquake along {axis}, greatest size").format(axis=axis)
        size = self._quantity(
            f"E{axis}", name, lambda parts: parts.quake[:, direction].max(axis=1), self._factors, self.has_cases
        )
        size.floor = 0
        return size

    def signed_quake(self) -> Quantity:
        """By the earthquake's direction and sense; of two components, the one along the earthquake."""

        def select(parts: Parts) -> Array:
            own = [parts.quake[:, d, :, self._components[d % len(self._components)]] for d in (0, 1)]
            return np.stack(own, axis=1)

        value = Measured(
            self._domain,
            self._parts,
            select,
            self._unit,
            unknown=self.needs_cases,
            factors=(DIRECTION, SENSE),
            signed=True,
        )
        name = Text("{force}: deprem, işaretiyle", "{force}: earthquake, with its sign").format(force=self.name)
        return Quantity(f"{self.symbol}(E)", name, Described(self._table, value), among=self.has_cases)


def _of_coupled_walls(cases: LoadCases, systems: list[int]) -> Parts:
    values = np.zeros(cases.values.shape)
    np.add.at(values, systems, np.where(cases.are_sizes()[:, None], np.abs(cases.values), cases.values))
    return parts_of(replace(cases, values=values[systems]))


VERTICAL_CASES = Step(
    member_forces.of_verticals,
    *(PLAN, VERTICALS),
    Cells("column_forces", " ".join(("member level case combination axes", *member_forces.VERTICAL_COMPONENTS))),
    *(
        Cells("columns", "column x_m y_m angle_deg"),
        Cells("walls", "wall level x1_m y1_m x2_m y2_m thickness_mm group"),
    ),
)
_VERTICALS = (VERTICAL, "column_forces", Step(parts_of, VERTICAL_CASES))
axial = Force("N", Text("Eksenel kuvvet", "Axial force"), "kN", *_VERTICALS, 0)
shear = Force("V", Text("Kesme kuvveti", "Shear"), "kN", *_VERTICALS, 1, 2)
bottom_moment = Force("M_a", Text("Alt uç momenti", "Moment at the bottom"), "kNm", *_VERTICALS, 3, 4)
top_moment = Force("M_ü", Text("Üst uç momenti", "Moment at the top"), "kNm", *_VERTICALS, 5, 6)
coupled_axial = Force(
    "ΣN",
    Text("Boşluklu perdenin toplam eksenel kuvveti", "Axial force of the whole coupled wall"),
    *("kN", VERTICAL, "column_forces", Step(_of_coupled_walls, VERTICAL_CASES, coupling.SYSTEMS), 0),
)

_BEAM_CASES = Step(
    member_forces.of_beam_ends,
    *(PLAN, END.objects),
    Cells("beam_forces", " ".join(("beam level case combination", *member_forces.BEAM_COMPONENTS))),
)
_ENDS = (END, "beam_forces", Step(parts_of, _BEAM_CASES))
beam_axial = Force("N", Text("Eksenel kuvvet", "Axial force"), "kN", *_ENDS, 0)
beam_shear = Force("V", Text("Kesme kuvveti", "Shear"), "kN", *_ENDS, 1)
beam_moment = Force("M", Text("Mesnet momenti", "Moment at the support"), "kNm", *_ENDS, 2)
simple_shear = Force("V_0", Text("Basit kiriş kesme kuvveti", "Shear as a simple span"), "kN", *_ENDS, 3)
beam_torque = Force("T", Text("Burulma momenti", "Torque"), "kNm", *_ENDS, 4)
_MIDDLE_CASES = Step(
    member_forces.of_beam_middles,
    *(PLAN, BEAM.objects),
    Cells("beam_forces", "beam level case combination m_mid_knm m_1_knm m_2_knm v_1_kn v_2_kn"),
    Cells("beams", "m_span_knm"),
)
span_moment = Force(
    "M", Text("Açıklık momenti", "Moment in the span"), "kNm", BEAM, "beam_forces", Step(parts_of, _MIDDLE_CASES), 0
)
_JUNCTION_CASES = Step(
    member_forces.of_junctions,
    *(PLAN, JUNCTION.objects),
    Cells("beam_forces", "beam level case combination m_1_knm m_2_knm"),
)
junction_moment = Force(
    "M",
    Text("Kiriş parçalarının birleştiği kesitte moment", "Moment where the beams of a span join"),
    *("kNm", JUNCTION, "beam_forces", Step(parts_of, _JUNCTION_CASES), 0),
)


def _is_listed(domain: Domain, path: str, source: str) -> Quantity:
    return fact(Text("{it} verilmiş", "{it} is given").format(it=source), is_filled_anywhere(Given(domain, path)))


has_beam_axial = _is_listed(END, "beam_forces.n_kn", "beam_forces.n_kn")
has_beam_torque = _is_listed(END, "beam_forces.t_knm", "beam_forces.t_knm")
has_column_forces = _is_listed(VERTICAL, "column_forces.case", "column_forces")
has_beam_forces = _is_listed(END, "beam_forces.case", "beam_forces")
