"""17.2.4 to 17.2.6 and 17.2.9: plan, spans, storey heights and constant sections."""

from auditor.building import beam, column, grid, storey, vertical, wall
from auditor.engine import (
    DIRECTION,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    at,
    count,
    fact,
    has,
    has_unlisted,
    maximum,
    minimum,
    pick,
)
from tbdy2018.chapter_17 import base
from tbdy2018.chapter_17.base import is_main_storey

_sides = [pick(storey.side, DIRECTION, axis) for axis in DIRECTION.keys]
_long_side = Quantity(Text("L_uzun", "L_long"), Text("Planın uzun kenarı", "Long side of the plan"), maximum(*_sides))
_short_side = Quantity(
    Text("L_kısa", "L_short"), Text("Planın kısa kenarı", "Short side of the plan"), minimum(*_sides)
)
_DRAWING_TOLERANCE = Constant(0.5, "deg")
_NONE = Constant(0, "m")

_next_bay = at(grid.bay_length, grid.next_bay)
_bays = Quantity(
    Text("n_açıklık", "n_spans"),
    Text("O doğrultudaki açıklık sayısı", "Spans along the direction"),
    count(grid.bay_is_along, storey.STOREY),
)
_lower_height = at(storey.height, storey.below)
_has_lower_twin = has(vertical.alike_below) & vertical.is_structural & is_main_storey
_goes_on = fact(
    vertical.goes_on_upwards.name,
    vertical.goes_on_upwards | at(has_unlisted(vertical.VERTICAL, storey.STOREY), storey.above, False),
)
_has_lower_beam = has(beam.below) & is_main_storey
_is_on_line = beam.is_on_frame_line & beam.is_free

RULES = (
    Rule(
        "TBDY-17.2.4",
        Text("Kat planı ve akslar", "Plan and axes"),
        Text(
            "Plan dikdörtgene yakın, uzun kenarı en çok 30 m ve kısa kenarın en çok 4 katıdır. Taşıyıcı sistem "
            "birbirine dik, kesintisiz akslar üzerindedir; akstan kaymaz.",
            "The plan is nearly a rectangle whose long side is at most 30 m and 4 times the short one. The structure "
            "lies on unbroken axes at right angles, and does not shift off them.",
        ),
        [
            Check(
                "rectangular",
                Text("Dikdörtgene yakın plan", "Nearly rectangular plan"),
                storey.box_fill >= 0.9,
                among=is_main_storey,
                question=Text(
                    "Bu kat planı dikdörtgene yakın sayılabilir mi?",
                    "Can this floor's plan count as nearly a rectangle?",
                ),
            ),
            Check("long-side", Text("Uzun kenar", "Long side"), _long_side <= Constant(30, "m"), among=is_main_storey),
            Check(
                "side-ratio",
                Text("Kenar oranı", "Ratio of the sides"),
                _long_side / _short_side <= 4,
                among=is_main_storey,
            ),
            Check(
                "orthogonal-axes",
                Text("Akslar birbirine dik", "Axes at right angles"),
                grid.skew <= _DRAWING_TOLERANCE,
                among=is_main_storey,
            ),
            Check(
                "orthogonal-walls",
                Text("Perdeler akslara paralel", "Walls along the axes"),
                wall.skew <= _DRAWING_TOLERANCE,
                among=is_main_storey,
            ),
            Check(
                "orthogonal-beams",
                Text("Çerçeve kirişleri akslara paralel", "Frame beams along the axes"),
                beam.skew <= Constant(3, "deg"),
                among=beam.is_frame & is_main_storey,
            ),
            Check(
                "column-on-axis",
                Text("Kolon aks üzerinde", "Column on its axis"),
                column.is_on_axis,
                among=is_main_storey,
            ),
            Check(
                "wall-on-axis", Text("Perde aks üzerinde", "Wall on its axis"), wall.is_on_axis, among=is_main_storey
            ),
            Check("unbroken", Text("Aks kesintisiz", "Frame line unbroken"), grid.gap <= _NONE, among=is_main_storey),
            Check(
                "full-length",
                Text("Aks kat boyunca sürüyor", "Frame line crosses the floor"),
                grid.shortfall <= Constant(0.5, "m"),
                among=is_main_storey,
                question=Text(
                    "Bu aks, kat kenarına varmadan bitiyor. Bu durum süreksizlik oluşturmadan kabul edilebilir mi?",
                    "This frame line stops before the edge of the floor. Can that be accepted as no break in it?",
                ),
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Kenarlar, konsollar dahil döşemeleri çevreleyen dikdörtgenin kenarlarıdır. Konsolsuz plan kendi "
                "dikdörtgeninin %90'ını doldurmuyorsa karar denetçiye bırakılır.",
                "The sides are those of the box round the slabs, cantilevers included. A plan that, without "
                "cantilevers, fills less than 90 % of its box goes to the reviewer.",
            ),
            Text(
                "Aks kesitinden geçen eleman aks üzerindedir. İki mesnet arasında kiriş veya perde olmaması ihlaldir; "
                "kat kenarından 0,5 m'den önce biten aks denetçiye sorulur. Aks ve perdelerde 0,5°, kirişlerde 3° "
                "sapma çizim payı sayılır.",
                "A member is on an axis that passes through its section. A stretch between two supports without beam "
                "or wall is a violation; a line that stops over 0.5 m short goes to the reviewer. Axes and walls may "
                "be off by 0.5°, beams by 3°.",
            ),
        ],
    ),
    Rule(
        "TBDY-17.2.5",
        Text("Açıklıklar ve konsollar", "Spans and cantilevers"),
        Text(
            "Açıklıklar 3 m ile 7,5 m arasındadır ve her doğrultuda en az iki tanedir. Komşu açıklıkların farkı uzun "
            "olanın 1/5'ini; konsol 2 m'yi ve komşu açıklığın 1/3'ünü aşmaz.",
            "Spans are 3 m to 7.5 m, and there are at least two each way. Neighbours differ by at most 1/5 of the "
            "longer. A cantilever is at most 2 m and 1/3 of the span behind it.",
        ),
        [
            Check(
                "longest-span",
                Text("En büyük açıklık", "Longest span"),
                grid.bay_length <= Constant(7.5, "m"),
                among=is_main_storey,
            ),
            Check(
                "longest-beam-span",
                Text("Çerçeve kirişinin açıklığı", "Span of a frame beam"),
                beam.span_length <= Constant(7.5, "m"),
                among=beam.is_frame & is_main_storey,
            ),
            Check(
                "shortest-span",
                Text("En küçük açıklık", "Shortest span"),
                grid.bay_length >= Constant(3, "m"),
                among=is_main_storey,
            ),
            Check("span-count", Text("Açıklık sayısı", "Number of spans"), _bays >= 2, among=is_main_storey),
            Check(
                "neighbouring-spans",
                Text("Komşu açıklıkların farkı", "Difference between neighbouring spans"),
                abs(grid.bay_length - _next_bay) <= maximum(grid.bay_length, _next_bay) / 5,
                among=has(grid.next_bay)
                & ~grid.is_core_gap
                & ~at(grid.is_core_gap, grid.next_bay, False)
                & is_main_storey,
            ),
            Check(
                "cantilever-length",
                Text("Konsol uzunluğu", "Length of a cantilever"),
                grid.overhang <= Constant(2, "m"),
                among=is_main_storey,
            ),
            Check(
                "cantilever-ratio",
                Text("Konsolun komşu açıklığa oranı", "Cantilever against its back span"),
                grid.overhang <= grid.back_span / 3,
                among=is_main_storey,
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Açıklıklar, kolon veya perde taşıyan akslar arasında ölçülür; yardımcı akslar sayılmaz. U veya C "
                "perdenin serbest uçları arasındaki açıklık yalnızca komşu açıklık koşulundan muaftır.",
                "Spans lie between the axes that carry columns or walls; auxiliary axes do not count. The gap between "
                "the free ends of a U or C is exempt only from the rule on neighbours.",
            ),
            Text(
                "7,5 m sınırı çerçeve kirişlerine de uygulanır: kolonu kaldırılmış bir aks kesişimi açıklığı bölmez.",
                "The 7.5 m hold for each frame beam too: a crossing of axes without a column divides no span.",
            ),
            Text(
                "Konsol sınırları konsol döşemelere de uygulanır; uzunluk mesnet ortasından ölçülür.",
                "The limits on cantilevers hold for cantilever slabs too; the length runs from the middle of the "
                "support.",
            ),
        ],
    ),
    Rule(
        "TBDY-17.2.6",
        Text("Kat yükseklikleri", "Storey heights"),
        Text(
            "Hiçbir kat 4 m'den yüksek değildir; komşu katların yükseklik farkı yüksek olanın 1/5'ini aşmaz.",
            "No storey is over 4 m high, and neighbouring storeys differ by at most 1/5 of the taller.",
        ),
        [
            Check("height", Text("Kat yüksekliği", "Storey height"), storey.height <= Constant(4, "m")),
            Check(
                "height-change",
                Text("Komşu katların yükseklik farkı", "Difference between neighbouring storeys"),
                abs(storey.height - _lower_height) <= maximum(storey.height, _lower_height) / 5,
                among=has(storey.below) & is_main_storey,
            ),
        ],
        when=[base.SIMPLIFIED],
    ),
    Rule(
        "TBDY-17.2.9",
        Text("Enkesitlerin değişmemesi", "Sections stay the same"),
        Text(
            "Kolon ve perde kesitleri yukarı doğru küçülmez. Kiriş kesiti katlar arasında ve bir aks boyunca değişmez.",
            "No column or wall gets smaller going up. A beam keeps its section from floor to floor and along its axis.",
        ),
        [
            Check(
                "size",
                Text("Kolon ve perde boyutu", "Size of a column or wall"),
                vertical.extent >= at(vertical.extent, vertical.alike_below),
                among=_has_lower_twin,
            ),
            Check(
                "area",
                Text("Kolon ve perde alanı", "Area of a column or wall"),
                vertical.area >= at(vertical.area, vertical.alike_below),
                among=_has_lower_twin,
            ),
            Check(
                "leg-thickness",
                Text("Perde kolu kalınlığı", "Thickness of a leg"),
                wall.thickness >= at(wall.thickness, wall.leg_below),
                among=has(wall.leg_below) & wall.is_group & is_main_storey,
            ),
            Check(
                "continues",
                Text("Kolon veya perde üst katta sürüyor", "The column or wall goes on upwards"),
                _goes_on,
                among=vertical.is_structural
                & vertical.is_under_next_floor
                & base.is_above_base
                & at(is_main_storey, storey.above, False),
            ),
            Check(
                "beam-between-floors",
                Text("Kiriş kesiti alt kattakiyle aynı", "Beam as on the floor below"),
                beam.width.equals(at(beam.width, beam.below)) & beam.depth.equals(at(beam.depth, beam.below)),
                among=_has_lower_beam,
            ),
            Check(
                "beam-along-axis",
                Text("Kiriş kesiti aks boyunca aynı", "Beam as the others of its line"),
                beam.width.equals(beam.line_width) & beam.depth.equals(beam.line_depth),
                among=_is_on_line,
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Tabanın üstünde, üstünde kat varken biten kolon veya perde, kesiti küçültülmüş sayılır. Bodrum "
                "çevre perdeleri karşılaştırılmaz.",
                "Above the base, a column or wall that stops under a further floor counts as made smaller. Basement "
                "perimeter walls are not compared.",
            )
        ],
    ),
)
