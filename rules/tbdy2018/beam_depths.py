"""Effective depths of beams, for bars at the top and at the bottom."""

from auditor.building import beam, beam_end
from auditor.engine import Check, Expr, Quantity, Text, is_given, where

READING = Text(
    "Faydalı yükseklik verilmemişse d = h − beton örtüsü − etriye çapı − o yüzdeki en büyük donatı çapının yarısı "
    "alınır.",
    "Unless it is given, d is h less the cover, the stirrup and half the largest bar of that face.",
)
# A small d flatters the ratios of bars, and a large one the strength.
PLAUSIBLE = Check(
    "declared-depth",
    Text("Verilen faydalı yükseklik kesite uyuyor", "The given effective depth fits the section"),
    (beam.declared_d >= 0.85 * beam.depth)
    & (beam.declared_d <= beam.depth - beam.materials.cover - beam.stirrup_diameter),
    among=is_given(beam.declared_d) & beam.is_free,
    question=Text(
        "Yüksekliği {h} olan kiriş için verilen d = {d}, donatı çizimiyle uyuşuyor mu?",
        "Does d = {d}, given for a beam {h} deep, agree with the drawing of its bars?",
    ),
    values={"d": beam.declared_d, "h": beam.depth},
)


def _depth(symbol: Text, name: Text, bar: Expr) -> Quantity:
    computed = beam.depth - beam.materials.cover - beam.stirrup_diameter - bar / 2
    return Quantity(
        symbol, name, where(is_given(beam.declared_d), beam.declared_d, computed), among=beam.is_free, floor=0
    )


_TOP, _BOTTOM = Text("d_üst", "d_top"), Text("d_alt", "d_bot")
end_top = _depth(
    _TOP,
    Text("Mesnette üst donatının faydalı yüksekliği", "Effective depth of the top bars at the support"),
    beam_end.top_bar,
)
end_bottom = _depth(
    _BOTTOM,
    Text("Mesnette alt donatının faydalı yüksekliği", "Effective depth of the bottom bars at the support"),
    beam_end.bottom_bar,
)
mid_top = _depth(
    _TOP,
    Text("Açıklıkta üst donatının faydalı yüksekliği", "Effective depth of the top bars at mid-span"),
    beam.mid_top_bar,
)
mid_bottom = _depth(
    _BOTTOM,
    Text("Açıklıkta alt donatının faydalı yüksekliği", "Effective depth of the bottom bars at mid-span"),
    beam.mid_bottom_bar,
)
middle = Quantity(
    "d",
    Text("Orta bölgede faydalı yükseklik", "Effective depth in the middle zone"),
    where(beam.is_cantilever, mid_top, mid_bottom),
    among=beam.is_free,
)
