"""13.2: deflection."""

from auditor.building import beam, beam_end, forces, site, slab, storey
from auditor.engine import (
    Applies,
    Check,
    Constant,
    Expr,
    Factor,
    Quantity,
    Text,
    ask,
    by,
    count,
    fact,
    first_of,
    highest,
    is_given,
    maximum,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018 import beam_depths
from tbdy2018.chapter_7.base import is_simplified
from tbdy2018.chapter_17 import s5_beam_loads, s5_gravity
from tbdy2018.chapter_17.base import COMBINATION
from ts500 import panels, ribbed_slabs, sections, slab_moments
from ts500.base import doubt, rule, unconfirmed
from ts500.beam_sections import TEE, inertia
from ts500.materials import STEEL_MODULUS, of_beams, of_slabs

SERVICE = Factor("service", ("G", "G+Q"), (Text("G", "G"), Text("G + Q", "G + Q")))
_is_sensitive = site.declares(site.partitions, "sensitive")
_has_no_partitions = site.declares(site.partitions, "none")


def _by_continuity(ends: Expr, simple: float, end_span: float, interior: float) -> Expr:
    return first_of((ends >= 2, interior), (ends >= 1, end_span), otherwise=simple)


_N = Text("Çizelge 13.1'in açıklık/yükseklik oranı", "Span over depth of Table 13.1")
_continuous_ends = count(beam_end.is_continuous | beam_end.is_in_line_with_wall, beam.SPAN)
_beam_ratio = Quantity(
    "N", _N, where(beam.is_cantilever, 5, _by_continuity(_continuous_ends, 10, 12, 15)), among=beam.is_free
)
_is_deep_enough = beam.depth >= beam.span_length / _beam_ratio
_ends = panels.main_continuity
_slab_ratio = Quantity(
    "N",
    _N,
    first_of(
        (ribbed_slabs.is_cantilever, 8),
        (panels.is_ribbed, _by_continuity(_ends, 15, 18, 20)),
        (panels.is_cantilever, 10),
        (panels.is_two_way, _by_continuity(_ends, 25, 30, 35)),
        otherwise=_by_continuity(_ends, 20, 25, 30),
    ),
    among=panels.is_regular | ribbed_slabs.is_regular,
)
_is_thick_enough = slab.thickness >= panels.main_axis_span / _slab_ratio
_NOT_EXCUSED = Text(
    "Eleman Çizelge 13.1'den ince veya sehime duyarlı bölme taşıyor. Bu bir ihlal değildir; sehim 13.2.4'te ele "
    "alınır.",
    "The member is thinner than Table 13.1, or carries partitions that deflection could harm. That is no violation; "
    "13.2.4 deals with its deflection.",
)
_beam_needs = fact(
    Text("sehim hesabı gerekli", "deflection must be calculated"), beam.is_free & (_is_sensitive | ~_is_deep_enough)
)
_slab_needs = _is_sensitive | ~_is_thick_enough


def _of_beam(
    symbol: str | Text, name: Text, value: Expr, unit: str | None = None, equation: str | None = None
) -> Quantity:
    return Quantity(symbol, name, value, unit, equation=equation, among=_beam_needs, floor=0)


def _of_table(moment: Expr) -> Expr:
    whole, lightest = (pick(moment, COMBINATION, key) for key in COMBINATION.keys[:2])
    return by(SERVICE, lightest / 0.9, whole)


_mid, _end = forces.span_moment, forces.beam_moment
_span_moment = _of_beam(
    "M⁺",
    Text("Kullanım yüklerinde açıklık momenti", "Span moment under service loads"),
    where(
        is_simplified,
        _of_table(s5_gravity.span_moment),
        maximum(_mid.dead + by(SERVICE, 0, _mid.live_high + _mid.snow), 0),
    ),
)


def _hogging(live: Expr) -> Expr:
    return where(
        is_simplified,
        _of_table(s5_gravity.support_moment),
        maximum(0 - _end.dead - by(SERVICE, 0, live + _end.snow), 0),
    )


_support_moment = _of_beam(
    "M⁻",
    Text("Kullanım yüklerinde en büyük mesnet momenti", "Greatest support moment under service loads"),
    _hogging(_end.live_low),
)
# The pattern that bends the span most need not be the one that restrains it most.
_restraint = _of_beam(
    "ΣM⁻",
    Text("İki mesnedin en küçük momentleri", "Least moments of the two supports"),
    total(_hogging(_end.live_high), beam.SPAN, beam_end.is_held),
)
_centroid = _of_beam(
    "y", Text("Ağırlık merkezinin üst yüze uzaklığı", "Depth of the centroid"), sections.tee_centroid(*TEE), "mm"
)
_modular = _of_beam("n", Text("Elastisite modüllerinin oranı", "Modular ratio"), STEEL_MODULUS / of_beams.modulus)


def _effective(
    suffix: str, place: Text, moment: Expr, to_face: Expr, depth: Expr, steel: Expr, *flange: Expr
) -> Quantity:
    def named(symbol: str, name: Text, value: Expr, unit: str | None = None, equation: str | None = None) -> Quantity:
        return _of_beam(
            symbol + suffix,
            Text("{name} ({place})", "{name} ({place})").format(name=name, place=place),
            value,
            unit,
            equation,
        )

    cracking = named(
        "M_cr",
        Text("Çatlama momenti", "Cracking moment"),
        sections.cracking_moment(of_beams, inertia, to_face),
        equation="13.2",
    )
    axis = named(
        "c",
        Text("Çatlamış kesitte tarafsız eksen", "Neutral axis when cracked"),
        sections.cracked_axis(beam.width, depth, _modular * steel, *flange),
        "mm",
    )
    cracked = named(
        "I_cr",
        Text("Çatlamış eylemsizlik momenti", "Cracked inertia"),
        sections.cracked_inertia(beam.width, depth, _modular * steel, axis, *flange),
    )
    return named(
        "I_ef",
        Text("Etkili eylemsizlik momenti", "Effective inertia"),
        minimum(sections.effective_inertia(inertia, cracked, cracking, moment), inertia),
        equation="13.1",
    )


_in_span = _effective(
    "⁺",
    Text("açıklık", "span"),
    _span_moment,
    beam.depth - _centroid,
    beam_depths.mid_bottom,
    beam.mid_bottom_steel,
    *TEE[2:],
)
_at_support = _effective(
    "⁻", Text("mesnet", "support"), _support_moment, _centroid, beam_depths.end_top, beam_end.top_steel
)
_is_fixed = beam_end.is_held & ~s5_beam_loads.is_pinned
_inertia = _of_beam(
    "I_ef",
    Text("Kirişin etkili eylemsizlik momenti", "Effective inertia of the beam"),
    where(
        beam.is_cantilever,
        highest(_at_support, beam.SPAN, beam_end.is_held),
        (1 - 0.25 * minimum(count(_is_fixed, beam.SPAN), 2)) * _in_span
        + 0.25 * total(_at_support, beam.SPAN, _is_fixed),
    ),
)
_bending = where(
    beam.is_cantilever,
    highest(_support_moment, beam.SPAN, beam_end.is_held)
    / where(s5_beam_loads.carries_beams | beam.carries_vertical, 3, 4),
    5 * (_span_moment - 0.1 * _restraint) / 48,
)
_immediate = _of_beam(
    "δ_i",
    Text("Ani sehim", "Immediate deflection"),
    maximum(_bending, 0) * beam.clear_span**2 / (of_beams.modulus * _inertia),
    "mm",
)
_of_dead, _of_all = (pick(_immediate, SERVICE, key) for key in SERVICE.keys)
_compression = (
    where(
        beam.is_cantilever,
        highest(beam_end.bottom_steel / beam_depths.end_top, beam.SPAN, beam_end.is_held),
        beam.mid_top_steel / beam_depths.mid_bottom,
    )
    / beam.width
)
_creep = _of_beam(
    "λ", Text("Kalıcı sehim katsayısı", "Factor for lasting deflection"), 2 / (1 + 50 * _compression), equation="13.4"
)
_live = _of_beam(
    "δ_iq", Text("Hareketli yükün ani sehimi", "Immediate deflection from live load"), maximum(_of_all - _of_dead, 0)
)
_total = _of_beam("δ_t", Text("Toplam sehim", "Total deflection"), _of_all + _creep * _of_dead, equation="13.3")

_plate_needs = panels.is_regular & _slab_needs


def _of_plate(symbol: str, name: Text, value: Expr, unit: str | None = None) -> Quantity:
    return Quantity(symbol, name, value, unit, among=_plate_needs, floor=0)


_METRE = Constant(1, "m")
_service = slab_moments.dead_load + slab_moments.live_load
_factored = where(panels.is_one_way, slab_moments.usual_span_moment, panels.main(slab_moments.span_moment))
_plate_moment = _of_plate(
    "M",
    Text("1 m'lik şeritte kullanım momenti", "Service moment of a strip of 1 m"),
    _factored * _service / slab_moments.pressure * _METRE,
)
_gross, _steel = _METRE * slab.thickness**3 / 12, STEEL_MODULUS / of_slabs.modulus * panels.main_steel * _METRE
_axis = _of_plate(
    "c",
    Text("Çatlamış kesitte tarafsız eksen", "Neutral axis when cracked"),
    sections.cracked_axis(_METRE, panels.main_depth, _steel),
    "mm",
)
_plate_inertia = _of_plate(
    "I_ef",
    Text("Şeridin etkili eylemsizlik momenti", "Effective inertia of the strip"),
    sections.effective_inertia(
        _gross,
        sections.cracked_inertia(_METRE, panels.main_depth, _steel, _axis),
        sections.cracking_moment(of_slabs, _gross, slab.thickness / 2),
        _plate_moment,
    ),
)
_plate_immediate = _of_plate(
    "δ_i",
    Text("Plağın ani sehimi", "Immediate deflection of the plate"),
    where(panels.is_cantilever, Constant(1) / 4, Constant(5) / 48)
    * _plate_moment
    * panels.main_span**2
    / (of_slabs.modulus * _plate_inertia),
    "mm",
)
_plate_total = _of_plate(
    "δ_t",
    Text("Plağın toplam sehimi", "Total deflection of the plate"),
    _plate_immediate * (1 + 2 * slab_moments.dead_load / _service),
)
_plate_live = _of_plate(
    "δ_iq",
    Text("Hareketli yükün ani sehimi", "Immediate deflection from live load"),
    _plate_immediate * slab_moments.live_load / _service,
)

RULES = (
    rule(
        "13.2.1",
        Text("Sehim hesabı gerektirmeyen elemanlar", "Members that need no deflection calculation"),
        Text(
            "Yüksekliği Çizelge 13.1'deki açıklık oranına ulaşan ve sehime duyarlı bir şey taşımayan elemanda hesap "
            "gerekmez. Daha ince olmak ihlal değildir.",
            "A member as deep as Table 13.1 asks for its span, and carrying nothing sensitive to deflection, needs no "
            "calculation. To be thinner is no violation.",
        ),
        [
            Check(
                "beam",
                Text("Kiriş hesaptan muaf", "The beam is excused"),
                _is_deep_enough,
                when=[Applies(~_beam_needs, _NOT_EXCUSED)],
                among=beam.is_free,
            ),
            Check(
                "slab",
                Text("Döşeme hesaptan muaf", "The slab is excused"),
                _is_thick_enough,
                when=[Applies(~_slab_needs, _NOT_EXCUSED)],
                among=_slab_ratio.among,
            ),
            ask(
                "partitions",
                Text("Sehime duyarlı elemanlar", "Elements sensitive to deflection"),
                Text(
                    "Kiriş ve döşemeler, sehimden zarar görecek bölme veya başka bir eleman taşımıyor, değil mi? "
                    "(Taşıyorsa building.partitions alanına sensitive yazın.)",
                    "Do the beams and slabs carry no partition or other element that deflection would harm? (If they "
                    "do, set building.partitions to sensitive.)",
                ),
                when=[
                    Applies(
                        ~is_given(site.partitions),
                        Text("building.partitions ile beyan edilmiş.", "Declared in building.partitions."),
                    )
                ],
            ),
        ],
        readings=[
            Text(
                "Açıklık mesnet eksenleri arasındadır. Ötesinde açıklık olan veya perdeye kuvvetli doğrultuda "
                "saplanan uç süreklidir; çift doğrultulu döşemede kısa doğrultuya bakılır.",
                "The span is that between the axes. An end is continuous if a span lies beyond it or it meets a wall "
                "in line; of a two-way slab the short direction counts.",
            )
        ],
    ),
    rule(
        "13.2.2",
        Text("Ani sehim", "Immediate deflection"),
        Text(
            "Ani sehim, brüt ve çatlamış kesit arasındaki etkili eylemsizlik momentiyle bulunur; sürekli kirişte "
            "açıklık ve mesnetlerin ortalaması alınır.",
            "Immediate deflection takes an effective inertia between the gross and the cracked one; a continuous beam "
            "takes the mean of span and supports.",
        ),
        defines=[_inertia, _immediate, _plate_immediate],
        readings=[
            Text(
                "Kiriş momentleri basitleştirilmiş yöntemde Tablo 17.1'den, genel yöntemde G ve Q yüklemelerinden "
                "gelir; δ = 5ℓ_n² (M⁺ − 0,1ΣM⁻)/(48EI)'dir. Konsolun mesnedi dönmez ve mesnetlerin kendi sehimi "
                "eklenmez.",
                "A beam's moments are those of Table 17.1 in the simplified method, and else of the cases G and Q; δ "
                "is 5ℓ_n² (M⁺ − 0.1ΣM⁻)/(48EI). A cantilever's root does not turn, and the supports' own deflection "
                "is not added.",
            )
        ],
    ),
    rule(
        "13.2.3",
        Text("Zamana bağlı sehim", "Long-term deflection"),
        Text(
            "Kalıcı yükün ani sehimine λ = γ_t/(1 + 50ρ′) katı eklenir.",
            "The immediate deflection from lasting load grows by λ = γ_t/(1 + 50ρ′) times itself.",
        ),
        defines=[_creep, _total, _plate_total],
        readings=[
            Text(
                "Kalıcı yük G'dir ve 5 yıldan uzun sürer (γ_t = 2); daha kısa sürelerin doğrulanmamış katsayıları "
                "kullanılmaz.",
                "The lasting load is G, held over 5 years (γ_t = 2); the unconfirmed factors for shorter times are "
                "not used.",
            )
        ],
    ),
    rule(
        "13.2.4†",
        Text("Sehim sınırları", "Limits of deflection"),
        Text(
            "Hareketli yükün ani sehimi katta ℓ_n/360'ı, çatıda ℓ_n/180'i; toplam sehim duyarlı bölme varsa "
            "ℓ_n/480'i, öbür bölmelerde ℓ_n/240'ı aşmaz.",
            "Immediate deflection from live load is within ℓ_n/360 on a floor and ℓ_n/180 on a roof. Total deflection "
            "is within ℓ_n/480 under sensitive partitions and ℓ_n/240 under others.",
        ),
        [
            Check(
                "floor",
                Text("Kat kirişinde hareketli yük sehimi", "Live-load deflection of a floor beam"),
                _live <= beam.clear_span / 360,
                among=_beam_needs & ~storey.is_roof,
            ),
            unconfirmed(
                "roof",
                Text("Çatı kirişinde hareketli yük sehimi", "Live-load deflection of a roof beam"),
                _live <= beam.clear_span / 180,
                among=_beam_needs & storey.is_roof,
            ),
            Check(
                "sensitive",
                Text("Duyarlı bölme altında toplam sehim", "Total deflection under sensitive partitions"),
                _total <= beam.clear_span / 480,
                among=_beam_needs & _is_sensitive,
            ),
            unconfirmed(
                "tolerant",
                Text("Öbür bölmeler altında toplam sehim", "Total deflection under other partitions"),
                _total <= beam.clear_span / 240,
                among=_beam_needs & ~_is_sensitive & ~_has_no_partitions,
            ),
            Check(
                "plate",
                Text("Plakta sehim", "Deflection of a plate"),
                (_plate_live <= panels.main_span / 360)
                & (_has_no_partitions | (_plate_total <= panels.main_span / where(_is_sensitive, 480, 240))),
                among=_plate_needs,
                question=Text(
                    "Şerit yaklaşımıyla sehim hareketli yükten {live}, toplamda {total} çıkıyor ve {span} açıklığın "
                    "sınırını aşıyor. Daha kesin bir hesap sınırın sağlandığını gösteriyor mu?",
                    "As a strip, the plate deflects {live} under live load and {total} in all, beyond the limit for a "
                    "span of {span}. Does a more exact calculation show it within the limit?",
                ),
                values={"live": _plate_live, "total": _plate_total, "span": panels.main_span},
            ),
            doubt(
                "other-slabs",
                Text("Dişli veya kirişsiz döşemede sehim", "Deflection of a ribbed or flat slab"),
                Text(
                    "Çizelge 13.1 bu döşemeyi ({h}) hesaptan muaf tutmuyor. Hesap raporu sehimini sınırların içinde "
                    "gösteriyor mu?",
                    "Table 13.1 does not excuse this slab of {h}. Does the calculation report show its deflection "
                    "within the limits?",
                ),
                panels.is_flat | (ribbed_slabs.is_regular & _slab_needs),
                h=slab.thickness,
            ),
        ],
        readings=[
            Text(
                "Bölme türü verilmemişse duyarlı olmadığı kabul edilir ve 13.2.1'de sorulur. Plak sehimi, açıklık "
                "momentini taşıyan 1 m'lik şeritle yaklaşık bulunduğundan ihlal sayılmaz.",
                "Undeclared partitions are taken not to be sensitive, and 13.2.1 asks. A plate's deflection is only "
                "estimated, as a strip of 1 m under its span moment, so it is never a violation.",
            )
        ],
    ),
)
