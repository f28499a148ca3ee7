"""7.1 for slabs: their bars under the moments that the designer gives."""

from auditor.building import panel, site, slab, slab_bars, storey
from auditor.engine import BUILDING, Applies, Check, Expr, Quantity, Text, any_of, ask, is_given, lowest
from ts500 import panels
from ts500.base import doubt
from ts500.slab_moments import is_analysed, steel_for

_is_plate = panels.is_plate | panels.is_flat
_in_span = _is_plate & slab_bars.has_span_moment & (slab_bars.span_moment > 0)
_at_edge = _is_plate & panel.is_rim & slab_bars.has_edge_moment & (slab_bars.edge_moment > 0)
_NEED = Text("A_s,gerekli", "A_s,req"), Text("Verilen moment için gereken donatı", "Bars that the given moment needs")

_bottom = Quantity(
    "A_s",
    Text("Alt donatı (düz ve pilye)", "Bottom bars, straight and bent-up"),
    slab_bars.straight_steel + slab_bars.bent_steel,
    "mm2/m",
    among=_in_span,
)
span_need = Quantity(*_NEED, steel_for(slab_bars.span_moment, panels.depth), "mm2/m", among=_in_span)
edge_need = Quantity(*_NEED, steel_for(slab_bars.edge_moment, panels.top_depth), "mm2/m", among=_at_edge)
_inner_need = Quantity(
    Text("A_s,iç sıra", "A_s,inner"),
    Text("İç sıranın yüksekliğiyle gereken donatı", "Bars needed at the depth of the inner layer"),
    steel_for(slab_bars.span_moment, panels.layered_depth),
    "mm2/m",
    among=_in_span,
)
# Away from a beam or wall, a moment at an edge that has no top bars at all may be one that stretches the bottom.
_is_open = (panels.top_steel < edge_need) & (
    (panels.most_top_steel >= edge_need) | ~panels.has_top_bars | (~panel.is_held & (panels.most_top_steel <= 0))
)
_is_roof = is_analysed & storey.is_roof


def below_coefficients(among: Expr, name: str, title: Text, given: Expr, approximate: Expr) -> Check:
    """Bars that only the designer's own, smaller moment can justify."""
    return doubt(
        name,
        title,
        Text(
            "Donatı, katsayılarla bulunan momenti ({approximate}) karşılamıyor; projedeki moment {given}. Hesapta "
            "yükler, kenarların sürekliliği ve kotlar kalıp planındaki gibi mi?",
            "The bars do not resist the moment by the coefficients, {approximate}; the designer's is {given}. Does "
            "the analysis have the loads, the continuity of the edges and the levels as the formwork plan does?",
        ),
        among & is_analysed,
        given=given,
        approximate=approximate,
    )


CHECKS = [
    Check(
        "slab-span",
        Text("Döşemenin açıklıkta eğilme dayanımı", "Bending strength of a slab in the span"),
        _bottom >= span_need,
        among=_in_span,
    ),
    doubt(
        "slab-inner-layer",
        Text("Döşemede iç sıradaki donatı", "The inner layer of a slab's bars"),
        Text(
            "Hesap iki doğrultuda aynı faydalı yüksekliği alıyor. Bu doğrultunun çubukları öbürlerinin üstündeyse "
            "{need} gerekir; döşemede {steel} var. Çizimdeki beton örtüsü ve sıralama bu yüksekliği sağlıyor mu?",
            "The calculation gives both directions the same effective depth. If these bars lie on the others, {need} "
            "is needed, and the slab has {steel}. Do the cover and the order of layers on the drawings give that "
            "depth?",
        ),
        _in_span & is_given(slab.declared_d) & (_bottom >= span_need) & (_bottom < _inner_need),
        need=_inner_need,
        steel=_bottom,
    ),
    Check(
        "slab-support",
        Text("Döşemenin mesnette eğilme dayanımı", "Bending strength of a slab at a support"),
        panels.top_steel >= edge_need,
        among=_at_edge & ~_is_open,
    ),
    doubt(
        "slab-support-bars",
        Text("Mesneti geçen üst donatı", "Top bars that cross a support"),
        Text(
            "Projedeki mesnet momenti {need} ister; tablolara göre bütün kenar boyunca {steel} var. Çizimde komşu "
            "döşemenin üst donatısı veya ek donatı mesnedi geçip kenetlenerek farkı kapatıyor mu?",
            "The designer's support moment needs {need}, and the tables show {steel} along the whole edge. On the "
            "drawings, do added bars, or the top bars of the next slab anchored past the support, make up the rest?",
        ),
        _at_edge & _is_open,
        need=edge_need,
        steel=panels.top_steel,
    ),
    ask(
        "slab-snow",
        Text("Çatı döşemesinde kar", "Snow on the roof slabs"),
        Text(
            "Çatı döşemelerinin hareketli yükü (en az {load}) yörenin kar yükünü karşılıyor mu?",
            "Does the live load of the roof slabs ({load} at the least) cover the snow of the site?",
        ),
        when=[
            Applies(
                any_of(_is_roof, BUILDING) & ~is_given(site.snow),
                Text(
                    "Kar yükü verilmiş veya momentleri verilen çatı döşemesi yok.",
                    "The snow is given, or no roof slab has given moments.",
                ),
            )
        ],
        load=lowest(slab.q, BUILDING, _is_roof),
    ),
]
READING = Text(
    "Döşemede momentler projeden alınır. Mesnette iki yanın pilyeleri, döşemenin kendi üst hasırı ve bir kez ek donatı "
    "sayılır; komşunun üst hasırı ancak sorularak sayılır.",
    "The moments of slabs are the designer's. At a support the bent-up bars of both sides count, with the slab's own "
    "top mesh and, once, the added bars; the neighbour's top mesh is only asked about.",
)
