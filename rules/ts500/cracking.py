"""13.3: crack width."""

from auditor.building import beam, beam_end, site, slab
from auditor.engine import (
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Text,
    ask,
    fact,
    first_of,
    is_given,
    maximum,
    root,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7 import s4_bars
from tbdy2018.details import top_ratio
from ts500 import one_way_slabs, panels
from ts500.base import rule
from ts500.beam_sections import is_span, is_support, least_ratio
from ts500.materials import MPA, Strengths, of_beams, of_slabs

_is_harmful = site.declares(site.exposure, "aggressive")
_allowed = Quantity(
    Text("ω_maks", "ω_max"),
    Text("İzin verilen çatlak genişliği", "Allowed crack width"),
    first_of(
        (_is_harmful, Constant(0.1, "mm")),
        (site.declares(site.exposure, "outdoor_humid"), Constant(0.2, "mm")),
        (site.declares(site.exposure, "humid"), Constant(0.3, "mm")),
        otherwise=Constant(0.4, "mm"),
    ),
)


class _Cracks:
    def __init__(
        self,
        name: str,
        title: Text,
        strengths: Strengths,
        edge: Expr,
        width_per_bar: Expr,
        spacing: Expr,
        has_least_steel: Expr,
        among: Expr,
    ) -> None:
        is_waived = fact(
            Text("çatlak hesabı gerekmiyor", "no crack calculation is needed"),
            ~strengths.is_plain & ~_is_harmful & has_least_steel & (spacing <= Constant(200, "mm")),
        )
        self.width = Quantity(
            "ω",
            Text("Çatlak genişliği", "Crack width"),
            where(strengths.is_plain, 1.7, 1)
            * 1.3
            * root(2 * edge * width_per_bar * edge, 3)
            * 0.7
            * strengths.fyd
            / MPA
            / 100_000,
            "mm",
            among=among & ~is_waived,
        )
        self.check = Check(
            name,
            title,
            is_waived | (self.width <= _allowed),
            among=among,
            question=Text(
                "Çatlak hesabı gerekiyor; σ_s = 0,7 f_yd ile genişlik {width}, sınır {limit}. Formülün A_t terimini "
                "hiçbir kaynak doğrulamıyor. Hesap raporu sınırın sağlandığını gösteriyor mu?",
                "Cracks must be calculated: with σ_s = 0.7 f_yd the width is {width}, and the limit {limit}. No "
                "source confirms the formula's A_t. Does the calculation report show the limit to be met?",
            ),
            values={"width": self.width, "limit": _allowed},
        )


def _of_beam(name: str, title: Text, depth: Expr, bars: Expr, ratio: Expr, among: Expr) -> _Cracks:
    edge = beam.depth - depth
    spacing = (beam.width - 2 * edge) / maximum(bars - 1, 1)
    return _Cracks(name, title, of_beams, edge, beam.width / bars, spacing, ratio >= least_ratio, among)


_of_beams = _of_beam(
    "beam",
    Text("Kiriş açıklığında çatlak", "Cracks in a beam's span"),
    beam_depths.mid_bottom,
    beam.mid_bar_counts[1],
    s4_bars.span_ratio,
    is_span,
)
_of_supports = _of_beam(
    "beam-support",
    Text("Kiriş mesnedinde çatlak", "Cracks at a beam's support"),
    beam_depths.end_top,
    beam_end.bar_counts[0],
    top_ratio,
    is_support & (beam.is_cantilever | beam_end.is_continuous),
)
_spacing = panels.main(panels.spacing)
_of_slabs = _Cracks(
    "slab",
    Text("Döşemede çatlak", "Cracks in a slab"),
    of_slabs,
    slab.thickness - panels.main_depth,
    _spacing,
    _spacing,
    panels.main(panels.ratio) >= where(panels.spans_one_way, one_way_slabs.least_ratio, 0.0015),
    panels.is_plate | panels.is_flat,
)

RULES = (
    rule(
        "13.3.1†",
        Text("Çatlak denetimi", "Control of cracks"),
        Text(
            "Çatlak genişliği çevre koşuluna göre 0,4 ile 0,1 mm arasındaki sınırı aşmaz. Nervürlü, en az orana "
            "ulaşan ve en çok 200 mm aralıklı donatıda, ortam zararlı değilse hesap gerekmez.",
            "Cracks stay within 0.4 to 0.1 mm, by exposure. No calculation is needed for ribbed bars of at least the "
            "least ratio and at most 200 mm apart, unless the exposure is harmful.",
        ),
        [
            _of_beams.check,
            _of_supports.check,
            _of_slabs.check,
            ask(
                "exposure",
                Text("Çevre koşulu", "Exposure"),
                Text(
                    "Elemanlar normal bina içi koşullarında mı? (Değilse building.exposure alanını doldurun.)",
                    "Are the members in normal indoor conditions? (If not, fill in building.exposure.)",
                ),
                when=[
                    Applies(
                        ~is_given(site.exposure),
                        Text("building.exposure ile beyan edilmiş.", "Declared in building.exposure."),
                    )
                ],
            ),
        ],
        readings=[
            Text(
                "Kirişte açıklığın alt donatısına ve iç mesnet ile konsol mesnedinin üst donatısına, plakta ana "
                "donatıya bakılır; çubuklar tek sıra sayılır. Dişlere bakılmaz. Çevre koşulu verilmemişse bina içi "
                "alınır ve sorulur; yalnız aggressive zararlı ortamdır.",
                "A beam's bottom bars are looked at in the span, and its top bars at an interior support or a "
                "cantilever's root, as one layer; of a plate, the main bars. Ribs are not. An undeclared exposure is "
                "taken as indoors, and asked; only aggressive counts as harmful.",
            )
        ],
    ),
    rule(
        "13.3.2†",
        Text("Çatlak genişliği", "Crack width"),
        Text(
            "ω = 1,3 ∛(A_t c) σ_s·10⁻⁵'tir; düz yüzeyli çubukta 1,7 katı alınır. A_t = 2a b_w/n doğrulanmadığından "
            "sonuç ihlal sayılmaz.",
            "ω is 1.3 ∛(A_t c) σ_s·10⁻⁵, and 1.7 times that for plain bars. A_t = 2a b_w/n is unconfirmed, so the "
            "result is never a violation.",
        ),
        defines=[_of_beams.width, _of_supports.width, _of_slabs.width],
    ),
)
