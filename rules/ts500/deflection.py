"""13.2: deflection."""

from auditor.building import beam, site, slab, storey
from auditor.engine import Applies, Check, Expr, Quantity, Text, ask, is_given
from ts500 import beam_deflection as beams
from ts500 import panels, ribbed_slabs, span_depth
from ts500 import plate_deflection as plates
from ts500.base import doubt, rule, unconfirmed
from ts500.span_depth import beam_needs, has_no_partitions, is_sensitive, slab_needs

_NOT_EXCUSED = Text(
    "Eleman Çizelge 13.1'den ince veya sehime duyarlı bölme taşıyor. Bu bir ihlal değildir; sehim 13.2.4'te ele "
    "alınır.",
    "The member is thinner than Table 13.1, or carries partitions that deflection could harm. That is no violation; "
    "13.2.4 deals with its deflection.",
)
_on_floor, _under_sensitive = beam_needs & ~storey.is_roof, beam_needs & is_sensitive
_on_roof, _under_tolerant = beam_needs & storey.is_roof, beam_needs & ~is_sensitive & ~has_no_partitions
_floor_limit, _sensitive_limit = beam.clear_span / 360, beam.clear_span / 480
_live_is_open = beams.is_estimate & (beams.least_live <= _floor_limit) & (beams.live > _floor_limit)
_total_is_open = beams.is_estimate & (beams.least_long_term <= _sensitive_limit) & (beams.long_term > _sensitive_limit)


def _limit(parts: int, among: Expr) -> Quantity:
    """Named, so that a question gives it in the unit of the deflection."""
    return Quantity(
        f"ℓ_n/{parts}", Text("Sehim sınırı", "Limit of deflection"), beam.clear_span / parts, "mm", among=among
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
                span_depth.is_deep_enough,
                when=[Applies(~beam_needs, _NOT_EXCUSED)],
                among=beam.is_free,
            ),
            Check(
                "slab",
                Text("Döşeme hesaptan muaf", "The slab is excused"),
                span_depth.is_thick_enough,
                when=[Applies(~slab_needs, _NOT_EXCUSED)],
                among=span_depth.is_listed,
            ),
            ask(
                "partitions",
                Text("Sehime duyarlı elemanlar", "Elements sensitive to deflection"),
                Text(
                    "Kiriş ve döşemelerin taşıdığı veya bitişik olduğu bütün bölme ve elemanlar sehime duyarsız mı? "
                    "(Değilse building.partitions alanına sensitive yazın.)",
                    "Are all the partitions and other elements that the beams and slabs carry or adjoin insensitive to "
                    "deflection? (If not, set building.partitions to sensitive.)",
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
        defines=[beams.effective_inertia, beams.immediate, plates.immediate],
        readings=[
            Text(
                "Kiriş momentleri basitleştirilmiş yöntemde Tablo 17.1'den, genel yöntemde G ve Q yüklemelerinden "
                "gelir; δ = 5ℓ_n² (M⁺ − 0,1ΣM⁻)/(48EI)'dir. Konsolun mesnedi dönmez ve mesnetlerin kendi sehimi "
                "eklenmez.",
                "A beam's moments are those of Table 17.1 in the simplified method, and else of the cases G and Q; δ "
                "is 5ℓ_n² (M⁺ − 0.1ΣM⁻)/(48EI). A cantilever's root does not turn, and the supports' own deflection "
                "is not added.",
            ),
            Text(
                "m_span_knm, açıklık ortasındaki tasarım momentini aşıyorsa fark, G ve Q'ya yükleri oranında eklenir.",
                "What m_span_knm has over the design moment at the middle is shared between G and Q as their loads.",
            ),
            Text(
                "Sürekli ucu olmayan kirişte yalnız açıklık kesiti alınır; mafsallı uç ortalamaya girmez. Kuvvetler "
                "düğüm noktalarındaysa (forces_at) ℓ_n yerine eksen açıklığı kullanılır. Basitleştirilmiş yöntemde "
                "konsol momenti statikten bulunur ve çatıda karın %20'si alınır.",
                "A beam with no continuous end takes its span's section alone, and a hinged end is left out of the "
                "mean. With forces at the nodes (forces_at), the span between the axes replaces ℓ_n. In the "
                "simplified method a cantilever's moment comes from statics, and a roof has 20 % of its snow.",
            ),
        ],
    ),
    rule(
        "13.2.3",
        Text("Zamana bağlı sehim", "Long-term deflection"),
        Text(
            "Kalıcı yükün ani sehimine λ = γ_t/(1 + 50ρ′) katı eklenir.",
            "The immediate deflection from lasting load grows by λ = γ_t/(1 + 50ρ′) times itself.",
        ),
        defines=[beams.creep, beams.long_term, plates.long_term],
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
                beams.live <= _floor_limit,
                among=_on_floor & ~_live_is_open,
            ),
            unconfirmed(
                "roof",
                Text("Çatı kirişinde hareketli yük sehimi", "Live-load deflection of a roof beam"),
                beams.live <= _limit(180, _on_roof),
                among=_on_roof,
            ),
            Check(
                "sensitive",
                Text("Duyarlı bölme altında toplam sehim", "Total deflection under sensitive partitions"),
                beams.long_term <= _sensitive_limit,
                among=_under_sensitive & ~_total_is_open,
            ),
            unconfirmed(
                "tolerant",
                Text("Öbür bölmeler altında toplam sehim", "Total deflection under other partitions"),
                beams.long_term <= _limit(240, _under_tolerant),
                among=_under_tolerant,
            ),
            doubt(
                "point-loads",
                Text("Tekil yük taşıyan kirişte sehim", "Deflection of a beam under point loads"),
                Text(
                    "Sehim hareketli yükten en çok {live}, toplamda en çok {total}; {span} açıklığın sınırını aşıp "
                    "aşmadığı tekil yüklerin yerine bağlı. Hesap raporu sınırın sağlandığını gösteriyor mu?",
                    "The beam deflects up to {live} under live load and {total} in all; whether that is within the "
                    "limit for a span of {span} depends on where the point loads stand. Does the calculation report "
                    "show that it is?",
                ),
                (_on_floor & _live_is_open) | (_under_sensitive & _total_is_open),
                live=beams.live,
                total=beams.long_term,
                span=beam.clear_span,
            ),
            Check(
                "plate",
                Text("Plakta sehim", "Deflection of a plate"),
                plates.is_stiff_enough,
                among=plates.is_needed,
                question=Text(
                    "Şerit yaklaşımıyla sehim hareketli yükten {live}, toplamda {total} çıkıyor ve {span} açıklığın "
                    "sınırını aşıyor. Daha kesin bir hesap sınırın sağlandığını gösteriyor mu?",
                    "As a strip, the plate deflects {live} under live load and {total} in all, beyond the limit for a "
                    "span of {span}. Does a more exact calculation show it within the limit?",
                ),
                values={"live": plates.live, "total": plates.long_term, "span": panels.main_span},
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
                panels.is_flat | (ribbed_slabs.is_regular & slab_needs),
                h=slab.thickness,
            ),
        ],
        readings=[
            Text(
                "Bölme türü verilmemişse duyarlı olmadığı kabul edilir ve 13.2.1'de sorulur. Plak sehimi, açıklık "
                "momentini taşıyan 1 m'lik şeritle yaklaşık bulunduğundan ihlal sayılmaz.",
                "Undeclared partitions are taken not to be sensitive, and 13.2.1 asks. A plate's deflection is only "
                "estimated, as a strip of 1 m under its span moment, so it is never a violation.",
            ),
            Text(
                "ℓ_n/360 sınırı bölmeli katlarda da aranır. Üzerine kiriş veya kolon oturan kirişte sonuç yükün "
                "dağılımına bağlıysa sorulur.",
                "The limit of ℓ_n/360 holds on floors with partitions too. Where a beam carries a beam or column and "
                "the result depends on the load's shape, the reviewer is asked.",
            ),
        ],
    ),
)
