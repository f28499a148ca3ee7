"""9.5: cover, and whether the bars fit."""

from math import pi

from auditor.building import beam, beam_end, column, site, slab, vertical
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    ask_unless_all,
    by,
    ceiling,
    is_given,
    maximum,
    minimum,
    root,
    sine,
    where,
)
from tbdy2018 import details
from tbdy2018.chapter_7.base import has_sides
from ts500.base import FACE, doubt, rule
from ts500.beam_sections import is_support
from ts500.walls import WITH_BASEMENT_WALLS

_for_aggregate = 4 * site.aggregate / 3
_WITH_AGGREGATE = Applies(
    is_given(site.aggregate),
    Text("aggregate_mm verilmemiş; denetçiye soruldu.", "aggregate_mm is not given; put to the reviewer."),
)
_FOR_AGGREGATE = Text("{title}: agregaya göre", "{title}: for the aggregate")
_room = Quantity(
    Text("b_iç", "b_in"),
    Text("Etriyenin içindeki genişlik", "Width inside the stirrup"),
    beam.width - 2 * (beam.materials.cover + beam.stirrup_diameter),
    among=beam.is_free,
)
layers = Quantity(
    Text("n_sıra", "n_layers"),
    Text("Bir yüze konabilecek sıra sayısı", "Layers that one face may take"),
    maximum(ceiling(beam.depth / Constant(250, "mm")), 2),
    among=beam.is_free,
)


def _mean_bar(area: Expr, number: Expr) -> Expr:
    """Of bars of mixed sizes, never less than their mean diameter."""
    return root(4 * area / (pi * maximum(number, 1)))


def _fitting(place: str, title: Text, among: Expr, area: Expr, number: Expr, largest: Expr) -> list[Check]:
    bar = Quantity(
        Text("φ_ort", "φ_mean"),
        Text("Ortalama çubuk çapı", "Mean bar diameter"),
        _mean_bar(area, number),
        "mm",
        among=among,
    )
    gap = maximum(Constant(25, "mm"), largest)
    widest_gap = where(_WITH_AGGREGATE.condition, maximum(gap, _for_aggregate), gap)

    def width(bars: Expr, clear: Expr) -> Expr:
        return bars * bar + maximum(bars - 1, 0) * clear

    layered, for_aggregate = (
        Quantity(
            Text("b_gerekli", "b_req"),
            Text("Sıralara bölünen çubukların istediği genişlik", "Width that the bars need in layers"),
            width(ceiling(number / layers), clear),
            "mm",
            among=among,
        )
        for clear in (gap, widest_gap)
    )
    single = Quantity(
        Text("b_tek", "b_single"),
        Text("Tek sıranın istediği genişlik", "Width that one layer needs"),
        width(number, widest_gap),
        "mm",
        among=among,
    )
    # At least this share of the bars lies in a second layer, and moves their centroid inwards.
    displaced = (single - _room) / (single + widest_gap)
    deepest = beam.depth - beam.materials.cover - beam.stirrup_diameter - bar / 2 - displaced * (bar + widest_gap)
    allows_for_layers = is_given(beam.declared_d) & (beam.declared_d <= deepest)
    return [
        Check(f"{place}-fit", title, layered <= _room, among=among),
        Check(
            f"{place}-aggregate",
            _FOR_AGGREGATE.format(title=title),
            for_aggregate <= _room,
            when=[_WITH_AGGREGATE],
            among=among & (layered <= _room),
        ),
        doubt(
            f"{place}-layers",
            Text("{title}: tek sıra", "{title}: one layer").format(title=title),
            Text(
                "Çubuklar tek sıraya sığmıyor ({need} gerekli, {room} var); denetimdeki faydalı yükseklik ise ikinci "
                "sırayı gözetmiyor. Çubuklar tablaya yayılmış ya da küçülen d ile de yeterli mi? (Küçülen d, d_mm "
                "sütununda verilirse denetim onu kullanır.)",
                "The bars do not fit in one layer ({need} needed, {room} there), yet the audit's effective depth does "
                "not allow for a second. Are they spread into the flange, or adequate with the smaller d? (Given that "
                "in d_mm, the audit uses it.)",
            ),
            among & (for_aggregate <= _room) & (single > _room) & ~allows_for_layers,
            need=single,
            room=_room,
        ),
    ]


_ring = column.side - 2 * details.column_edge
_gaps = Quantity(
    "n−1",
    Text("Bir yüzdeki donatı aralığı sayısı", "Gaps between the bars of a face"),
    # Where the bars of a face are not counted, they are at most half of all.
    minimum(column.face_bars, column.bar_count / 2) - 1,
    among=column.is_rectangle,
    floor=1,
)
_column_gap = Quantity(
    Text("s_net", "s_clear"),
    Text("Kolon çubukları arasındaki net uzaklık", "Clear distance between the column's bars"),
    where(column.is_circle, _ring * sine(180 / column.bar_count), _ring / _gaps)
    - _mean_bar(column.steel_area, column.bar_count),
    among=has_sides,
)
_COLUMN_GAPS = Text("Kolon çubuklarının aralığı", "Gaps between a column's bars")
_has_wide_gaps = _column_gap >= maximum(Constant(40, "mm"), 1.5 * column.largest_bar)
_is_wall = ~vertical.is_column
_sheltered, _exposed = Constant(20, "mm"), Constant(25, "mm")
_has_thin_cover = any_of(beam.is_free & (beam.materials.cover < _exposed), BUILDING) | any_of(
    vertical.is_column & (vertical.materials.cover < _exposed), BUILDING
)

RULES = (
    rule(
        "9.5.1",
        Text("Beton örtüsü", "Cover"),
        Text(
            "Net örtü; zemine değen elemanda 50, hava koşullarına açık kiriş ve kolonda 25, içeridekinde 20, perde ve "
            "döşemede 15 mm'dir.",
            "Clear cover is 50 mm against soil, 25 mm on a beam or column in the weather, 20 mm on one indoors, and "
            "15 mm on a wall or slab.",
        ),
        [
            Check(
                "beam",
                Text("Kirişte beton örtüsü", "Cover of a beam"),
                beam.materials.cover >= _sheltered,
                among=beam.is_free,
            ),
            Check(
                "vertical",
                Text("Kolon ve perdede beton örtüsü", "Cover of a column or wall"),
                vertical.materials.cover >= where(_is_wall, Constant(15, "mm"), _sheltered),
            ),
            Check("slab", Text("Döşemede beton örtüsü", "Cover of a slab"), slab.materials.cover >= Constant(15, "mm")),
            ask(
                "exposed",
                Text("Hava koşullarına açık elemanlar", "Members in the weather"),
                Text(
                    "Örtüsü 25 mm'den az kiriş veya kolon var. Bunların hepsi bina içinde mi?",
                    "Some beams or columns have under 25 mm of cover. Are all of those indoors?",
                ),
                when=[
                    Applies(
                        _has_thin_cover,
                        Text(
                            "Bütün kiriş ve kolonlarda örtü en az 25 mm.", "All beams and columns have at least 25 mm."
                        ),
                    )
                ],
            ),
            ask_unless_all(
                vertical.materials.cover >= Constant(50, "mm"),
                ask(
                    "against-soil",
                    Text("Zemine değen perdeler", "Walls against the soil"),
                    Text(
                        "Bodrum çevre perdelerinin zemine değen yüzünde örtü en az 50 mm mi, ya da bu yüz zeminden "
                        "yalıtılmış mı?",
                        "Does the soil face of the basement walls have 50 mm of cover, or is it kept from the soil?",
                    ),
                    when=[WITH_BASEMENT_WALLS],
                ),
                among=~vertical.is_structural,
            ),
        ],
        readings=[
            Text(
                "Bunlar alt sınırdır; zararlı ortam ve yangın dayanımı daha fazlasını isteyebilir. Temeller 10.1'de "
                "denetlenir.",
                "These are minima: aggressive exposure or fire resistance may need more. Footings are checked under "
                "10.1.",
            )
        ],
    ),
    rule(
        "9.5.2",
        Text("Donatı aralığı", "Gaps between bars"),
        Text(
            "Net aralık; bir sırada en az 25 mm, φ ve en büyük agreganın 4/3'ü, kolonda ayrıca 40 mm ve 1,5φ'dir.",
            "The clear gap in a layer is at least 25 mm, φ and 4/3 of the largest aggregate, and in a column also 40 "
            "mm and 1.5φ.",
        ),
        [
            *_fitting(
                "support",
                Text("Mesnette çubukların sığması", "Bars fit at the support"),
                is_support,
                *(
                    by(FACE, *pair)
                    for pair in (
                        (beam_end.top_steel, beam_end.bottom_steel),
                        beam_end.bar_counts,
                        (beam_end.top_bar, beam_end.bottom_bar),
                    )
                ),
            ),
            *_fitting(
                "span",
                Text("Açıklıkta çubukların sığması", "Bars fit in the span"),
                beam.is_free,
                *(
                    by(FACE, *pair)
                    for pair in (
                        (beam.mid_top_steel, beam.mid_bottom_steel),
                        beam.mid_bar_counts,
                        (beam.mid_top_bar, beam.mid_bottom_bar),
                    )
                ),
            ),
            Check("column", _COLUMN_GAPS, _has_wide_gaps, among=has_sides),
            Check(
                "column-aggregate",
                _FOR_AGGREGATE.format(title=_COLUMN_GAPS),
                _column_gap >= _for_aggregate,
                when=[_WITH_AGGREGATE],
                among=has_sides & _has_wide_gaps,
            ),
            ask(
                "on-drawings",
                Text("Eklerde ve sıralar arasında aralık", "Gaps at laps and between layers"),
                Text(
                    "Net aralıklar bindirme bölgelerinde, çokgen kolonlarda ve perde uçlarında da yeterli ve en "
                    "büyük agreganın en az 4/3'ü mü; üst üste sıralar aynı düşeyde ve en az 25 mm ve φ aralıklı mı?",
                    "Are the clear gaps enough at laps, in polygonal columns and at the ends of walls too, and at "
                    "least 4/3 of the largest aggregate; and are layers aligned and at least 25 mm and φ apart?",
                ),
            ),
        ],
        readings=[
            Text(
                "Kirişte, yüksekliğin her 250 mm'si için bir (en az iki) sıraya da sığmayan donatı ihlaldir. "
                "aggregate_mm boşsa agrega sınırı hesaplanmaz, sorulur.",
                "In a beam, bars are a violation if they do not fit even in a layer for each 250 mm of depth, and at "
                "least two. With aggregate_mm empty, the aggregate's limit is asked and not calculated.",
            )
        ],
    ),
    rule(
        "9.5.3",
        Text("Demet donatı", "Bundles"),
        Text(
            "Demet en çok 3 nervürlü çubuktur; çapı 1,2φ√n alınır.",
            "A bundle has at most 3 ribbed bars, and counts as a bar of 1.2φ√n.",
        ),
        [
            ask(
                "bundles",
                Text("Demet donatı", "Bundles"),
                Text(
                    "Demet donatı yok ya da demetler en çok 3 nervürlü çubuklu; örtü, aralık ve kenetlenmeleri 1,2φ√n "
                    "çapına göre mi?",
                    "Are there no bundles, or has each at most 3 ribbed bars, with cover, gaps and anchorage for a "
                    "diameter of 1.2φ√n?",
                ),
            )
        ],
    ),
    rule(
        "9.5.4",
        Text("Temel altı betonu", "Blinding"),
        Text(
            "Zemin üzerine konan donatının altına en az 50 mm grobeton dökülür.",
            "Bars placed over the ground lie on at least 50 mm of blinding.",
        ),
        [
            ask(
                "blinding",
                Text("Temel altı betonu", "Blinding"),
                Text(
                    "Temel kesitlerinde en az 50 mm grobeton var mı?",
                    "Do the foundation's sections show at least 50 mm of blinding?",
                ),
            )
        ],
    ),
)
