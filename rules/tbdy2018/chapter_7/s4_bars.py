"""7.4.2 and 7.4.3: longitudinal bars of beams. 7.8 takes the same checks."""

from collections.abc import Sequence

from auditor.building import beam, beam_end, column, joint, vertical
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Described,
    Expr,
    Quantity,
    Rule,
    Text,
    ask,
    at,
    ceiling,
    envelope,
    highest,
    lowest,
    maximum,
    minimum,
    pick,
    where,
)
from tbdy2018 import beam_depths, chapter_4
from tbdy2018.chapter_3 import design_class
from tbdy2018.chapter_7 import base
from tbdy2018.chapter_7.base import HIGH_FRAMES, WITH_BEAMS, beams, is_joint_end, meets_structure
from tbdy2018.chapter_17 import s6_design_forces
from tbdy2018.chapter_17.base import COMBINATION
from tbdy2018.details import bottom_ratio, top_ratio

_least_ratio = Quantity(
    "ρ_min",
    Text("En az çekme donatısı oranı", "Least ratio of tension bars"),
    0.8 * beams.fctd / beams.fyd,
    equation="7.8",
    among=meets_structure,
)
_sagging = Quantity(
    "M_d⁺",
    Text("Mesnette altta çekme oluşturan en büyük moment", "Greatest moment at the support with the bottom in tension"),
    where(base.is_simplified, envelope(s6_design_forces.sagging, COMBINATION), chapter_4.beam_moment.greatest()),
    among=base.is_frame_end,
)
LEAST_STEEL = (
    Check(
        "top-ratio",
        Text("Mesnette üst donatı oranı", "Ratio of top bars at the support"),
        top_ratio >= _least_ratio,
        "7.8",
        among=is_joint_end,
    ),
    Check(
        "bottom-ratio",
        Text("Mesnette alt donatı oranı", "Ratio of bottom bars at the support"),
        bottom_ratio >= _least_ratio,
        "7.8",
        when=[
            Applies(
                (bottom_ratio >= _least_ratio) | (_sagging > 0),
                Text(
                    "Bu mesnette alt donatı hiçbir birleşimde çekmeye çalışmıyor.",
                    "No combination puts the bottom bars of this support in tension.",
                ),
            )
        ],
        among=base.is_frame_end,
    ),
)


def _over_the_span(symbol: str, name: Text, at_ends: Sequence[Expr], in_the_middle: Sequence[Expr]) -> Quantity:
    least = minimum(lowest(minimum(*at_ends), beam.SPAN, beam_end.is_held), *in_the_middle)
    return Quantity(symbol, name, Described("beams.top / bottom", least), among=beam.is_free)


smallest_bar = _over_the_span(
    "φ_min",
    Text("Kirişteki en küçük boyuna donatı", "Smallest longitudinal bar of the beam"),
    beam_end.smallest_bars,
    beam.smallest_mid_bars,
)
_fewest_bars = _over_the_span(
    "n_min",
    Text("Bir kesitin üstünde veya altındaki en az çubuk sayısı", "Fewest bars at the top or bottom of any section"),
    beam_end.bar_counts,
    beam.mid_bar_counts,
)
BARS = (
    Check(
        "bar-diameter",
        Text("En küçük donatı çapı", "Smallest bar"),
        smallest_bar >= Constant(12, "mm"),
        among=meets_structure,
    ),
    Check(
        "continuous-bars",
        Text("Üstte ve altta sürekli çubuk sayısı", "Continuous bars at top and bottom"),
        _fewest_bars >= 2,
        among=meets_structure,
    ),
)
BOTTOM_SHARE = Check(
    "bottom-share",
    Text("Mesnette alt donatının üst donatıya oranı", "Bottom bars against top bars at the support"),
    beam_end.bottom_steel >= where(design_class <= 2, 0.50, 0.30) * beam_end.top_steel,
    among=is_joint_end,
)

span_ratio = Quantity(
    Text("ρ_açıklık", "ρ_span"),
    Text("Açıklıkta alt donatı oranı", "Ratio of bottom bars in the span"),
    beam.mid_bottom_steel / (beam.width * beam_depths.mid_bottom),
    among=beam.is_free,
)
_span_compression = beam.mid_top_steel / (beam.width * beam_depths.mid_bottom)
MOST_STEEL = (
    Check(
        "top-at-support",
        Text("Mesnette en çok üst donatı", "Most top bars at the support"),
        top_ratio <= minimum(0.02, 0.85 * beams.balanced_ratio + bottom_ratio),
        among=is_joint_end,
    ),
    Check(
        "bottom-at-support",
        Text("Mesnette en çok alt donatı", "Most bottom bars at the support"),
        bottom_ratio <= minimum(0.02, 0.85 * beams.balanced_ratio + top_ratio),
        among=base.is_frame_end,
    ),
    Check(
        "in-span",
        Text("Açıklıkta en çok donatı", "Most bars in the span"),
        span_ratio <= minimum(0.02, 0.85 * beams.balanced_ratio + _span_compression),
        among=meets_structure & ~beam.is_cantilever,
    ),
)

_anchorage = Quantity(
    "ℓ_b/φ",
    Text("Kenetlenme boyu / donatı çapı", "Anchorage over bar diameter"),
    base.anchorage_in_diameters(beams),
    among=meets_structure,
)
_longest_anchorage = ceiling(highest(_anchorage, BUILDING, meets_structure))
_core = column.side - vertical.materials.cover - column.tie_diameter
_x, _y = (at(pick(_core, DIRECTION, axis), beam_end.column) for axis in DIRECTION.keys)
_ends_in_column = at(base.has_sides, beam_end.column, False) & ~joint.has_beam_beyond
_embedment = Quantity(
    "a",
    Text("Donatının kolon içinde kalabilen yatay boyu", "Horizontal length that the column offers the bars"),
    where(pick(beam.is_along, DIRECTION, "x"), _x, _y),
    among=_ends_in_column,
)
_has_room = _embedment >= 0.4 * _anchorage * maximum(beam_end.top_bar, beam_end.bottom_bar)
_POSITION_I = Constant(1.4)
_top_hook = Quantity(
    Text("a_üst", "a_top"),
    Text("Konum I artırımıyla üst donatı kancasının yatay boyu", "Horizontal part of a top bar's hook in Position I"),
    0.4 * _POSITION_I * _anchorage * beam_end.top_bar,
    "mm",
    among=_ends_in_column,
)
_has_room_on_top = _embedment >= _top_hook
TOP_HOOKS = Text(
    "Metin, 0,4ℓ_b'deki ℓ_b'nin TS 500'ün üst donatı (Konum I) için verdiği 1,4 katsayısını içerip içermediğini "
    "söylemez. Katsayısız da sığmayan kanca ihlaldir; yalnız katsayısız sığan kanca denetçiye sorulur.",
    "The text does not say whether the ℓ_b of 0.4ℓ_b includes TS 500's factor of 1.4 for top bars (Position I). A hook "
    "that does not fit even without it is a violation; one that fits only without it goes to the reviewer.",
)
ANCHORAGE = (
    Check(
        "top-through",
        Text("Açıklık boyunca süren üst donatı", "Top bars through the span"),
        beam.mid_top_steel >= highest(beam_end.top_steel, beam.SPAN, beam_end.is_held) / 4,
        among=meets_structure,
    ),
    Check(
        "hook-room",
        Text("Kenar kolonda kancanın yatay boyu", "Horizontal part of the hook in an exterior column"),
        _has_room,
        when=[
            Applies(
                _has_room_on_top | ~_has_room,
                Text(
                    "Kanca yalnız üst donatının 1,4 katsayısı olmadan sığıyor; denetçiye ayrıca sorulur.",
                    "The hook fits only without the factor of 1.4 for top bars; the reviewer is asked separately.",
                ),
            )
        ],
        among=_ends_in_column,
    ),
    Check(
        "top-hook-room",
        Text("Kenar kolonda üst donatı kancasının yatay boyu", "Horizontal part of a top hook in an exterior column"),
        _has_room_on_top,
        among=_ends_in_column & _has_room,
        question=Text(
            "Kolon, kancanın yatay kısmına {room} yer bırakıyor. Bu, temel ℓ_b ile 0,4ℓ_b'ye yeter; TS 500'ün üst "
            "donatı (Konum I) için verdiği 1,4 katsayısıyla ise {length} gerekir. Üst donatının kenetlenmesi bu "
            "haliyle kabul edilebilir mi?",
            "The column leaves {room} for the hook's horizontal part. That is enough for 0.4ℓ_b of the basic ℓ_b, but "
            "TS 500's factor of 1.4 for top bars (Position I) would need {length}. Is the anchorage of the top bars "
            "acceptable as it is?",
        ),
        values={"room": _embedment, "length": _top_hook},
    ),
    ask(
        "hooks",
        Text("Kenar mesnette kenetlenme", "Anchorage at an exterior support"),
        Text(
            "Kenar kolon ve perdelerde üst ve alt donatı çekirdeğin karşı yüzüne kadar uzatılıp etriye içinden 90° "
            "bükülmüş mü (toplam en az {length} φ, yatay kısım en az {horizontal} φ, düşey kısım en az 12φ)? Düz "
            "kenetlenme ancak {straight} φ ile mümkündür. Üst donatıda (Konum I) TS 500'ün istediği boy {top} φ'dir.",
            "In exterior columns and walls, do top and bottom bars reach the far side of the core and turn 90° inside "
            "the ties (at least {length} φ in all, {horizontal} φ of it horizontal and 12φ vertical)? A straight "
            "anchorage needs {straight} φ. For top bars (Position I), the length that TS 500 asks is {top} φ.",
        ),
        when=[WITH_BEAMS],
        length=_longest_anchorage,
        horizontal=ceiling(0.4 * highest(_anchorage, BUILDING, meets_structure)),
        straight=maximum(_longest_anchorage, 50),
        top=ceiling(_POSITION_I * highest(_anchorage, BUILDING, meets_structure)),
    ),
    ask(
        "bottom-bars",
        Text("İç mesnette alt donatının uzatılması", "Bottom bars beyond an interior support"),
        Text(
            "İç kolonlarda alt donatı, açıklığa komşu kolon yüzünden itibaren en az {length} φ uzatılmış (kot farkı "
            "varsa kancayla kenetlenmiş) mı?",
            "At interior columns, do the bottom bars run on for at least {length} φ from the face next to their span, "
            "or end in a hook where the depths differ?",
        ),
        when=[WITH_BEAMS],
        length=maximum(_longest_anchorage, 50),
    ),
)
SPLICES = (
    ask(
        "laps",
        Text("Bindirmeli eklerin yeri ve etriyesi", "Place and stirrups of laps"),
        Text(
            "Sarılma bölgelerinde, birleşimlerde ve açıklık ortasındaki alt donatıda bindirmeli ekten kaçınılmış mı; "
            "ek boyunca (açıklıktaki üst montaj donatısının ekleri dışında) en çok h/4 ve 100 mm aralıklı özel deprem "
            "etriyesi var mı?",
            "Are there no laps in confined zones, in joints or in the bottom bars at mid-span, and does each lap, but "
            "for those of top hanger bars in the span, have seismic stirrups at most h/4 and 100 mm apart?",
        ),
        when=[WITH_BEAMS],
    ),
    ask(
        "couplers",
        Text("Manşonlu veya kaynaklı ekler", "Couplers and welds"),
        Text(
            "Kirişlerde manşonlu veya kaynaklı ek varsa, bir kesitte birer çubuk atlanarak ve en az 600 mm "
            "şaşırtılarak yapılmış mı?",
            "If beam bars have couplers or welds, is at most every other bar spliced at a section, with neighbours at "
            "least 600 mm apart?",
        ),
        when=[WITH_BEAMS],
    ),
)
SCOPE = Text(
    "Kurallar, konsollar dahil bir kolona veya taşıyıcı perdeye saplanan kirişlere ve o uçlarına uygulanır. Öbür "
    "kirişler TS 500'e tabidir.",
    "The rules hold for beams that meet a column or structural wall, cantilevers included, and at those ends. Other "
    "beams are left to TS 500.",
)

RULES = (
    Rule(
        "TBDY-7.4.2.1",
        Text("Mesnette en az çekme donatısı", "Least tension bars at a support"),
        Text(
            "Mesnette çekme donatısı oranı en az 0,8 f_ctd/f_yd'dir.",
            "At a support the ratio of tension bars is at least 0.8 f_ctd/f_yd.",
        ),
        LEAST_STEEL,
        when=HIGH_FRAMES,
        readings=[
            SCOPE,
            Text(
                "Bir birleşimde çekmeye çalışan alt donatı da çekme donatısıdır.",
                "Bottom bars that some combination puts in tension are tension bars too.",
            ),
            beam_depths.READING,
        ],
    ),
    Rule(
        "TBDY-7.4.2.2",
        Text("Kirişte donatı çapı ve sürekli donatı", "Bar size and continuous bars of a beam"),
        Text(
            "Boyuna donatı en az Ø12'dir; üstte ve altta en az ikişer çubuk açıklık boyunca sürer.",
            "Bars are at least Ø12, and at least two run through the span at the top and two at the bottom.",
        ),
        BARS,
        when=HIGH_FRAMES,
    ),
    Rule(
        "TBDY-7.4.2.3",
        Text("Mesnette alt donatı", "Bottom bars at a support"),
        Text(
            "Alt donatı, üst donatının DTS 1 ve 2'de en az %50'si, öbür sınıflarda %30'udur.",
            "The bottom bars are at least 50 % of the top bars in DTS 1 and 2, and 30 % otherwise.",
        ),
        [BOTTOM_SHARE],
        when=HIGH_FRAMES,
    ),
    Rule(
        "TBDY-7.4.2.4",
        Text("Kirişte en çok çekme donatısı", "Most tension bars of a beam"),
        Text(
            "Çekme donatısı oranı %2'yi ve TS 500'ün üst sınırını aşmaz.",
            "The ratio of tension bars exceeds neither 2 % nor the limit of TS 500.",
        ),
        MOST_STEEL,
        when=HIGH_FRAMES,
        readings=[
            Text(
                "TS 500 sınırı ρ − ρ′ ≤ 0,85 ρ_b'dir (ikincil kaynaklardan); ρ_b dikdörtgen kesit için hesaplanır.",
                "The limit of TS 500 is ρ − ρ′ ≤ 0.85 ρ_b (from secondary sources), with ρ_b of the rectangular "
                "section.",
            )
        ],
    ),
    Rule(
        "TBDY-7.4.3.1",
        Text("Kiriş donatısının yerleştirilmesi ve kenetlenmesi", "Placing and anchoring a beam's bars"),
        Text(
            "Büyük mesnet üst donatısının 1/4'ü kiriş boyunca sürer. Kenar kolonda kancanın yatay kısmı en az "
            "0,4ℓ_b'dir; iç kolonda alt donatı ℓ_b ve 50φ uzatılır.",
            "A quarter of the larger top steel runs through the beam. In an exterior column the hook's horizontal "
            "part is at least 0.4ℓ_b; at an interior one the bottom bars run on for ℓ_b and 50φ.",
        ),
        ANCHORAGE,
        when=HIGH_FRAMES,
        readings=[
            base.TS500_ANCHORAGE,
            TOP_HOOKS,
            Text(
                "Yatay boy, kolon yüzünden karşı etriyenin iç yüzüne kadardır.",
                "The horizontal length runs from the column's face to the inside of the far tie.",
            ),
        ],
    ),
    Rule(
        "TBDY-7.4.3.2",
        Text("Kiriş donatısının eklenmesi", "Splicing a beam's bars"),
        Text(
            "Donatının akabileceği yerlerde bindirmeli ek yapılmaz; ekler sık etriyeyle sarılır ve şaşırtılır.",
            "No bar is lapped where it may yield; splices have close stirrups and are staggered.",
        ),
        SPLICES,
        when=HIGH_FRAMES,
    ),
)
