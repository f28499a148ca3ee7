"""4.3.4: which systems may be used where, and the walls' share of overturning."""

from auditor.building import analysis
from auditor.engine import (
    DIRECTION,
    Applies,
    Check,
    Rule,
    Text,
    ask,
    first_of,
    given_or_asked,
    in_all,
    in_any,
    is_given,
)
from tbdy2018.chapter_3.classes import design_class, is_lettered
from tbdy2018.chapter_3.s3_height import height_class
from tbdy2018.chapter_4 import overturning
from tbdy2018.chapter_4 import table_4_1 as table
from tbdy2018.chapter_4.overturning import has_walls, has_walls_along, wall_share
from tbdy2018.chapter_4.table_4_1 import is_high, is_limited, is_mixed
from tbdy2018.general import GENERAL

_code = analysis.system_code
_is_mild_site = (design_class >= 3) & ~is_lettered
_MOSTLY_RIBBED = Applies(
    table.is_ribbed, Text("Döşemeler çoğunlukla dişli değil.", "The floors are not mostly ribbed.")
)
_FLAT_ONLY = Applies(
    table.is_all_flat, Text("Döşemelerin tamamı kirişsiz değil.", "The floors are not all flat slabs.")
)
_WITH_WALLS = Applies(has_walls, Text("Taşıyıcı sistemde perde yok.", "The structure has no walls."))
_ON_WALLS = Applies(
    table.is_all_flat | in_any(table.claims_walls_only, DIRECTION),
    Text("Deprem yükünü kirişli çerçeveler de taşıyor.", "Frames with beams share the earthquake load."),
)
_TWO_STAGES = Text("İki aşamalı hesap", "Analysis in two stages")

RULES = (
    Rule(
        "TBDY-4.3.4.1",
        Text("Sınırlı ve karma sistemlerin yasak olduğu binalar", "Where limited and mixed systems are barred"),
        Text(
            "BKS 1'de süneklik düzeyi sınırlı sistem kullanılamaz. DTS 1a ve 2a'da karma sistem yalnız BYS 7 ve 8'de "
            "kullanılabilir.",
            "Use class 1 may not have a limited-ductility system. In DTS 1a and 2a a mixed system is allowed only in "
            "BYS 7 and 8.",
        ),
        [
            Check("limited", Text("Süneklik düzeyi sınırlı değil", "The ductility is not limited"), ~is_limited),
            Check(
                "mixed",
                Text("Karma sistemin yükseklik sınıfı", "Height class of a mixed system"),
                height_class >= 7,
                when=[
                    Applies(
                        is_mixed & (design_class <= 2),
                        Text("DTS 1a veya 2a'da karma sistem değil.", "It is no mixed system in DTS 1a or 2a."),
                    )
                ],
            ),
        ],
        when=[GENERAL, Applies(is_lettered, Text("Bina BKS 1 değil.", "The use class is not 1."))],
    ),
    Rule(
        "TBDY-4.3.4.2",
        Text("İki doğrultuda aynı süneklik düzeyi", "One ductility level in both directions"),
        Text(
            "R ve D doğrultuya göre değişebilir, süneklik düzeyi değişemez.",
            "R and D may differ between the directions, but the ductility level may not.",
        ),
        [
            Check(
                "ductility",
                Text(
                    "Beyan edilen sistem binanın süneklik düzeyinde", "The declared system has the building's ductility"
                ),
                first_of(
                    (is_high, _code.one_of("A11", "A12", "A13", "A14", "A15", "A16")),
                    (is_mixed, _code.one_of("A21", "A22", "A23", "A24")),
                    otherwise=_code.one_of("A31", "A32", "A33"),
                ),
                among=is_given(_code),
            )
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.3.4.3",
        Text("Sınırlı çerçeveler ve dişli döşemeler", "Limited-ductility frames, and ribbed slabs"),
        Text(
            "Yalnız süneklik düzeyi sınırlı çerçevelerden oluşan sistem ancak DTS 3 ve 4'te kullanılır. Perdesiz dişli "
            "döşemeli çerçeveler sınırlı sayılır; süneklik düzeyi yüksek perdelerle karma sistem olabilir.",
            "Limited-ductility frames alone are allowed only in DTS 3 and 4. Frames with ribbed slabs and no walls "
            "count as limited; with high-ductility walls they may form a mixed system.",
        ),
        [
            Check(
                "frames",
                Text("Sınırlı çerçeveler yalnız DTS 3 ve 4'te", "Limited frames only in DTS 3 and 4"),
                _is_mild_site,
                when=[
                    Applies(
                        (~is_high & ~in_all(has_walls_along, DIRECTION)) | (table.is_ribbed & ~has_walls),
                        Text(
                            "Sınırlı çerçevelerin tek başına çalıştığı doğrultu yok.",
                            "No direction has limited frames alone.",
                        ),
                    )
                ],
            ),
            Check(
                "ribbed",
                Text(
                    "Perdesiz dişli döşemeli sistem sınırlı sayılmış",
                    "Ribbed floors without walls are classed as limited",
                ),
                is_limited,
                when=[
                    _MOSTLY_RIBBED,
                    Applies(~has_walls, Text("Taşıyıcı sistemde perde var.", "The structure has walls.")),
                ],
            ),
            Check(
                "ribbed-with-walls",
                Text("Perdeli dişli döşemeli sistemin süneklik düzeyi", "Ductility of ribbed floors with walls"),
                ~is_high | in_all(table.is_walls_only, DIRECTION),
                when=[_MOSTLY_RIBBED, _WITH_WALLS],
                question=Text(
                    "Döşemeler dişli, sistem ise süneklik düzeyi yüksek beyan edilmiş. Çerçeveler iki doğrultuda da "
                    "süneklik düzeyi yüksek kirişlerle kurulmuş mu? Değilse sistem karmadır (A23, A24: R ≤ 6, BYS ≥ "
                    "6).",
                    "The floors are ribbed, yet high ductility is declared. Do high-ductility beams form the frames in "
                    "both directions? If not, the system is mixed (A23, A24: R ≤ 6, BYS ≥ 6).",
                ),
            ),
        ],
        when=[GENERAL],
        defines=[table.ribbed_share],
        readings=[
            Text(
                "Taban üstündeki döşeme alanının (konsollar hariç) yarıdan fazlası dişliyse sistem dişli döşemelidir.",
                "A system has ribbed floors if they make over half of the slabs above the base, cantilevers aside.",
            )
        ],
    ),
    Rule(
        "TBDY-4.3.4.4",
        Text("Kirişsiz döşemeli sistemler", "Flat-slab systems"),
        Text(
            "Deprem yükünün tamamını perdeler taşır (A12, A13, A32). Hesap bir kez kolon uçları mafsallı, bir kez de "
            "monolitik alınarak yapılır.",
            "Walls take the whole earthquake load (A12, A13, A32). The building is analysed once with pinned columns, "
            "and once as monolithic.",
        ),
        [
            Check(
                "walls-only",
                Text("Sistem yalnız perdeli", "The system is one of walls alone"),
                table.claims_walls_only & has_walls_along,
                when=[_FLAT_ONLY],
            ),
            Check(
                "mostly-flat",
                Text("Çoğu kirişsiz döşemeli binada çerçeveler", "Frames in a building of mostly flat slabs"),
                in_all(table.claims_walls_only & has_walls_along, DIRECTION),
                when=[
                    Applies(
                        table.flat_share < 0.9, Text("Döşemelerin tamamı kirişsiz.", "The floors are all flat slabs.")
                    )
                ],
                question=Text(
                    "Kirişsiz döşemelerin alan payı {share}. Deprem yükünün perdelere verilmeyen kısmını, döşeme değil "
                    "kirişli çerçeveler mi taşıyor?",
                    "Flat slabs make {share} of the floors. Do frames with beams, not the slabs, carry the earthquake "
                    "load that the walls do not?",
                ),
                values={"share": table.flat_share},
            ),
            *given_or_asked(
                is_given(analysis.two_stage),
                [Check("two-stages", _TWO_STAGES, analysis.two_stage.one_of("yes"), when=[_ON_WALLS])],
                ask(
                    "two-stages-in-report",
                    _TWO_STAGES,
                    Text(
                        "İç kuvvetler, kolonların mafsallı ve monolitik alındığı iki hesabın elverişsizi mi; "
                        "ötelemeler monolitik hesaptan mı alınmış?",
                        "Are the forces the worse of two analyses, with pinned and with monolithic columns, and are "
                        "the drifts those of the monolithic one?",
                    ),
                    when=[_ON_WALLS],
                ),
            ),
        ],
        when=[
            GENERAL,
            Applies(
                table.flat_share > 0.5,
                Text("Döşemeler çoğunlukla kirişsiz değil.", "The floors are not mostly flat slabs."),
            ),
        ],
        defines=[table.flat_share],
        readings=[
            Text(
                "Taban üstündeki döşeme alanının (konsollar hariç) en az %90'ı kirişsizse sistem yalnız kirişsiz "
                "döşemelidir; yarıdan fazlası için denetçiye sorulur.",
                "A system has flat slabs only if they make 90 % of the slabs above the base, cantilevers aside. From "
                "over half, the reviewer is asked.",
            )
        ],
    ),
    Rule(
        "TBDY-4.3.4.5",
        Text("Perdelerin devrilme momentindeki payı", "The walls' share of overturning"),
        Text(
            "Süneklik düzeyi yüksek perde + çerçeve sistemde pay %75'e ulaşırsa yalnız perdeli sistemin R'si "
            "kullanılır; %40'ı aşmazsa BYS sınırı bir artar.",
            "A high-ductility system of walls and frames takes the R of walls alone if their share reaches 75 %. If it "
            "does not exceed 40 %, the limit on BYS rises by one.",
        ),
        [
            Check(
                "declared-share",
                Text("Projenin kendi bulduğu pay ile R", "The project's own share, and its R"),
                (analysis.wall_share < 0.75)
                | table.walls_take_most
                | (analysis.behaviour_factor <= table.behaviour_factor - 1),
                among=is_given(analysis.wall_share) & is_high & has_walls_along & ~table.is_walls_only,
                question=Text(
                    "Proje perdelerin payını {declared} bulduğu hâlde R = {r} kullanıyor; bu pay daha küçük bir R "
                    "gerektirir. Yalnız taban momentleriyle (4.3.4.8) ve bodrum çevre perdeleri olmadan pay {found} "
                    "çıkıyor. Doğru olan bu ikincisi mi?",
                    "The project finds a share of {declared} for the walls, which calls for a smaller R, yet uses "
                    "R = {r}. From base moments alone (4.3.4.8), and without the basement's perimeter walls, the share "
                    "is {found}. Is this second one right?",
                ),
                values={"declared": analysis.wall_share, "r": analysis.behaviour_factor, "found": wall_share},
            ),
            Check(
                "walls-alone",
                Text("Yalnız perdeli sistemde perdelerin payı", "The walls' share in a system of walls alone"),
                wall_share >= 0.75,
                among=table.claims_walls_only & has_walls_along & table.has_columns & table.is_pinned,
                question=Text(
                    "Deprem yükünün tamamını perdelerin taşıdığı beyan edilmiş, ancak taban momentlerinin payı "
                    "(bodrum çevre perdeleri hariç) {share}. Perdeler, kolonların mafsallı alındığı hesapta yükün "
                    "tamamına göre tasarlanmış mı?",
                    "The walls are declared to take the whole earthquake load, but their base moments make {share} of "
                    "the overturning, a basement's perimeter walls aside. Are they designed for the whole load, in the "
                    "analysis with pinned columns?",
                ),
                values={"share": wall_share},
            ),
        ],
        when=[GENERAL, _WITH_WALLS],
        defines=[overturning.overturning, overturning.wall_moment, wall_share],
        readings=[
            Text(
                "M_DEV perdenin taban eğilme momentidir (4.3.4.8); bağlanan kirişlerin momentleri eklenmez, bodrum "
                "çevre perdeleri sayılmaz (4.3.4.10). Sınırlar Denk. 4.2'deki gibi eşitliği dışlar. Sonuç 4.3.1 ve "
                "4.3.2.1'de denetlenir.",
                "M_DEV is a wall's bending moment at its base (4.3.4.8), without the moments of the beams that meet "
                "it. A basement's perimeter walls do not count (4.3.4.10). The bounds exclude equality, as in Eq. 4.2. "
                "The outcome is checked under 4.3.1 and 4.3.2.1.",
            ),
            Text(
                "Kolonlu bir bina, perdelerin payı %75'e ulaşıyorsa, iki aşamalı hesap yapılmışsa veya döşemelerinin "
                "tamamı kirişsizse (4.3.4.4) yalnız perdeli sayılır.",
                "A building with columns counts as one of walls alone if their share reaches 75 %, if it is "
                "analysed in two stages, or if its floors are all flat slabs (4.3.4.4).",
            ),
        ],
    ),
    Rule(
        "TBDY-4.3.4.6",
        Text("Karma ve sınırlı sistemlerde perdelerin payı", "The walls' share in mixed and limited systems"),
        Text(
            "Perdeler devrilme momentinin en az %75'ini alır; almıyorsa A31'in R, D ve BYS sınırı kullanılır "
            "(4.3.4.7).",
            "The walls take at least 75 % of the overturning moment; otherwise the R, D and BYS limit of A31 hold "
            "(4.3.4.7).",
        ),
        [
            Check(
                "fall-back",
                Text("A31'e dönen sistemin DTS'si", "Design class of a system that falls back on A31"),
                _is_mild_site | table.walls_take_most,
                "4.3",
                among=has_walls_along & ~table.is_walls_only,
                question=Text(
                    "Perdelerin payı {share} olduğundan A31'in değerleri geçerli; A31 ise yalnız DTS 3 ve 4'te "
                    "kullanılabilir. Yönetmelik bu durumu açık bırakıyor. Sistem kabul ediliyor mu?",
                    "With a share of {share} for the walls the values of A31 hold, and A31 is allowed only in DTS 3 "
                    "and 4. The code leaves this case open. Is the system accepted?",
                ),
                values={"share": wall_share},
            )
        ],
        when=[GENERAL, _WITH_WALLS, Applies(~is_high, Text("Süneklik düzeyi yüksek.", "The ductility is high."))],
        readings=[
            Text("R, D ve BYS, 4.3.1 ve 4.3.2.1'de denetlenir.", "R, D and BYS are checked under 4.3.1 and 4.3.2.1.")
        ],
    ),
)
