"""7.6.8: coupled walls and their coupling beams."""

from dataclasses import replace

from auditor.building import beam, coupling, site
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    ceiling,
    highest,
    is_given,
    minimum,
    sine,
    sqrt,
)
from tbdy2018.chapter_7 import base
from tbdy2018.chapter_7.base import beams
from tbdy2018.chapter_7.s4_shear import CAPACITY_CHECKS, analysed_shear, is_sheared, needs_diagonals, web

# The same ends as in 7.4.5, so that every beam which it leaves to diagonal bars is checked here.
_is_coupling_end = coupling.is_coupling & is_sheared
_needs_diagonals = any_of(needs_diagonals & is_sheared, beam.SPAN)
_shear = Quantity(
    "V_d",
    Text("Bağ kirişinin kesme kuvveti", "Shear of the coupling beam"),
    highest(analysed_shear, beam.SPAN, is_sheared),
    among=coupling.is_coupling,
)
_slope = Quantity(
    "sin γ",
    Text("Demetin eğimi; kirişin köşegeninden dik olamaz", "Slope of a bundle, at most that of the beam's diagonal"),
    minimum(sine(coupling.diagonal_angle), sqrt(beam.depth**2 / (beam.depth**2 + beam.clear_span**2))),
    among=_needs_diagonals,
)
_has_diagonals = _needs_diagonals & (coupling.diagonal_steel > 0)
_is_tied = is_given(coupling.bundle_tie)
_WITH_DIAGONALS = Applies(
    any_of(_needs_diagonals, BUILDING),
    Text("Çapraz donatı gerektiren bağ kirişi yok.", "No coupling beam needs diagonal bars."),
)

_MIXED = Applies(
    site.ductility.one_of("mixed"),
    Text(
        "Bağ kirişinin kesme hesabı 7.4.5.2 altında listelenir.",
        "The shear of a coupling beam is listed under 7.4.5.2.",
    ),
)
# The frames of a mixed system go by 7.8.5, but its coupling beams still by 7.4.5.
_AS_FRAME_BEAM = [replace(check, when=[_MIXED], among=check.among & coupling.is_coupling) for check in CAPACITY_CHECKS]

RULES = (
    Rule(
        "TBDY-7.6.8.1",
        Text("Bağ kirişli (boşluklu) perdeler", "Coupled walls"),
        Text(
            "Perdeler için verilen bütün kurallar, boşluklu perdenin her parçası için de geçerlidir.",
            "All rules for walls hold for each pier of a coupled wall.",
        ),
        [
            ask(
                "on-drawings",
                Text("Bağ kirişleri (çizimlerden)", "Coupling beams (from the drawings)"),
                Text(
                    "Kalıp planlarında bağ kirişli perde varsa bağ kirişleri 7.6.8'e göre tasarlanmış mı? "
                    "Hesaplanması için bu kirişlerde kind = coupling verin.",
                    "If the formwork plans show coupled walls, are their coupling beams designed by 7.6.8? Give those "
                    "beams kind = coupling to have that computed.",
                ),
                when=[
                    base.replaced_by("17.2.1"),
                    base.HIGH_WALLS[-1],
                    Applies(
                        ~site.declares(site.coupled_walls, "no"),
                        Text(
                            "Boşluklu perde olmadığı beyan edilmiş.",
                            "The building declares that it has no coupled walls.",
                        ),
                    ),
                    Applies(
                        ~any_of(coupling.is_coupling, BUILDING),
                        Text("Bağ kirişleri tabloda verilmiş.", "The coupling beams are given in the table."),
                    ),
                ],
            ),
            ask(
                "degree-of-coupling",
                Text("Bağ derecesi (4.5.4.5)", "Degree of coupling (4.5.4.5)"),
                Text(
                    "Hesap raporunda her bağ kirişli perdenin bağ derecesi Ω en az 1/3 mü? Değilse parçaları ayrı "
                    "boşluksuz perdelerdir: kirişlerinde kind = frame verip yeniden denetleyin.",
                    "Does the calculation report show a degree of coupling Ω of at least 1/3 for each coupled wall? "
                    "If not, its piers are separate solid walls: give its beams kind = frame and audit again.",
                ),
                when=[
                    Applies(
                        any_of(coupling.is_coupling, BUILDING),
                        Text("Bağ kirişi verilmemiş.", "No coupling beam is given."),
                    )
                ],
            ),
        ],
        when=base.WALLS,
        readings=[
            Text(
                "Bir perdeye saplanan ve kind = coupling olan kiriş bağ kirişidir. Bina coupled_walls = yes diyorsa, "
                "aynı doğrultudaki iki perdeyi bağlayan ve türü verilmeyen kirişler de öyle sayılır.",
                "A beam on a wall with kind = coupling is a coupling beam. Where the building has coupled_walls = "
                "yes, so is any beam without a kind between two walls in line.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.8.2",
        Text("Bağ kirişinde çapraz donatı", "Diagonal bars of a coupling beam"),
        Text(
            "ℓ_n > 2h veya V_d ≤ 1,5 b_w d f_ctd ise (Denk. 7.20) kesme hesabı 7.4.5'e göre yapılır. Değilse kesmeyi, "
            "her biri en az dört çubuklu ve sargılı iki çapraz demet taşır.",
            "With ℓ_n > 2h or V_d ≤ 1.5 b_w d f_ctd (Eq. 7.20), shear follows 7.4.5. Otherwise two confined diagonal "
            "bundles of at least four bars each carry it.",
        ),
        [
            *_AS_FRAME_BEAM,
            Check(
                "diagonal-area",
                Text("Çapraz demetin alanı", "Area of a diagonal bundle"),
                coupling.diagonal_steel >= _shear / (2 * beams.fyd * _slope),
                "7.21",
                among=_needs_diagonals,
            ),
            Check(
                "diagonal-count",
                Text("Demetteki çubuk sayısı", "Bars in a bundle"),
                coupling.diagonal_count >= 4,
                among=_needs_diagonals,
            ),
            Check(
                "bundle-tie-diameter",
                Text("Demet etriyesinin çapı", "Diameter of a bundle's ties"),
                coupling.bundle_tie >= Constant(8, "mm"),
                among=_has_diagonals & _is_tied,
            ),
            Check(
                "bundle-tie-spacing",
                Text("Demet etriyesinin aralığı", "Spacing of a bundle's ties"),
                coupling.bundle_tie_spacing <= minimum(8 * coupling.diagonal_bar, Constant(100, "mm")),
                among=_has_diagonals & _is_tied,
            ),
            Check(
                "stirrup-spacing",
                Text("Demetleri sarılmamış kirişte etriye aralığı", "Stirrup spacing where the bundles have no ties"),
                beam.stirrup_spacing <= minimum(6 * coupling.diagonal_bar, Constant(150, "mm")),
                among=_has_diagonals & ~_is_tied,
                question=Text(
                    "Bu kirişin etriyeleri demetleri sarmaya yetmiyor. Demetler ayrıca en az Ø8 etriyeyle, en çok 8φ "
                    "ve 100 mm aralıkla sarılmış mı?",
                    "This beam's stirrups are too far apart to confine the bundles. Have the bundles ties of their "
                    "own, at least Ø8 and at most 8φ and 100 mm apart?",
                ),
            ),
            ask(
                "details",
                Text("Çapraz donatının detayı", "Details of the diagonal bars"),
                Text(
                    "Çapraz donatı perdelere en az {length} φ giriyor ve kirişte TS 500'ün en az etriye ve yatay "
                    "donatısı var mı? Demetler sarılmamışsa çirozlar iki yönde en çok 200 mm aralıklı mı ve Denk. 7.1 "
                    "sağlanıyor mu?",
                    "Do the diagonals reach at least {length} φ into the piers, and has the beam the least stirrups "
                    "and horizontal bars of TS 500? If the bundles have no ties, are crossties at most 200 mm apart "
                    "both ways, meeting Eq. 7.1?",
                ),
                when=[_WITH_DIAGONALS],
                length=ceiling(1.5 * highest(base.anchorage_in_diameters(beams), BUILDING, coupling.is_coupling)),
            ),
        ],
        when=base.HIGH_WALLS,
        readings=[
            Text(
                "Metin, demet etriyesinin çapı için 8 mm'yi üst sınır olarak verir; bu bir yazım hatası sayılıp en az "
                "8 mm aranır.",
                "The text has a bundle's ties no larger than 8 mm; that is taken as a slip, and at least 8 mm is "
                "asked.",
            )
        ],
    ),
    Rule(
        "TBDY-7.6.8.3",
        Text("Bağ kirişinde kesme kuvveti sınırı", "Limit on a coupling beam's shear"),
        Text("V_d, 0,85 b_w d √f_ck değerini aşmaz.", "V_d is at most 0.85 b_w d √f_ck."),
        [
            Check(
                "section",
                Text("Kesit boyutu için üst sınır", "Upper limit for the size of the section"),
                analysed_shear <= beams.crushing_limit(web),
                "7.22",
                among=_is_coupling_end,
            )
        ],
        when=base.HIGH_WALLS,
    ),
)
