"""4.1.4 to 4.3.2: performance target, permitted height, R and D."""

from auditor.building import analysis, site
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Rule,
    Text,
    ask,
    count,
    envelope,
    in_any,
    is_given,
    maximum,
    where,
)
from tbdy2018.chapter_3.classes import design_class, is_lettered
from tbdy2018.chapter_3.s3_height import height, height_class, is_above_base
from tbdy2018.chapter_3.s6_irregularities import has_b1
from tbdy2018.chapter_4 import overturning
from tbdy2018.chapter_4 import table_4_1 as table
from tbdy2018.general import GENERAL, ROUNDING, if_declared

_declared_overstrength = where(
    is_given(site.overstrength) & ~is_given(analysis.overstrength), site.overstrength, analysis.overstrength
)

RULES = (
    Rule(
        "TBDY-4.1.4",
        Text("Performans hedefi", "Performance target"),
        Text(
            "Dayanıma göre tasarım DD-2 yer hareketiyle yapılır. DTS 1a ve 2a'da BYS 2 ve 3 olan binalarda bu yalnız "
            "ön tasarımdır (Tablo 3.4).",
            "Strength-based design uses ground motion DD-2. In DTS 1a and 2a it is only preliminary for buildings of "
            "BYS 2 and 3 (Table 3.4).",
        ),
        [
            Check(
                "ground-motion",
                Text("Yer hareketi düzeyi en az DD-2", "The ground motion is at least DD-2"),
                analysis.ground_motion.one_of("DD-1", "DD-2"),
                when=[if_declared(analysis.ground_motion)],
            ),
            ask(
                "advanced-target",
                Text("İleri performans hedefi", "Advanced performance target"),
                Text(
                    "Bölüm 5'e göre DD-1'de Kontrollü Hasar, DD-3'te Sınırlı Hasar düzeyinin sağlandığı gösterilmiş "
                    "mi?",
                    "Does a Chapter 5 assessment show controlled damage under DD-1 and limited damage under DD-3?",
                ),
                when=[
                    Applies(
                        is_lettered & (design_class <= 2) & (height_class <= 3) & (height_class >= 2),
                        Text(
                            "Bina, DTS 1a veya 2a'da BYS 2 veya 3 değil.",
                            "The building is not of BYS 2 or 3 in DTS 1a or 2a.",
                        ),
                    )
                ],
            ),
        ],
        when=[GENERAL],
    ),
    Rule(
        "TBDY-4.3.1",
        Text("Taşıyıcı sistemin izin verilen yüksekliği", "Permitted height of the system"),
        Text(
            "Binanın BYS'si, Tablo 4.1'in o sistem için verdiği sayıdan küçük olamaz; iki doğrultunun elverişsizi "
            "geçerlidir (4.3.4.2). DTS 4'te A21 ve A22 için sınır 2'dir (4.3.1.2).",
            "The building's BYS is not below the number that Table 4.1 gives for its system; the stricter direction "
            "governs (4.3.4.2). In DTS 4 the limit of A21 and A22 is 2 (4.3.1.2).",
        ),
        [
            Check(
                "height-class",
                Text("Bina yükseklik sınıfı", "Height class"),
                maximum(height_class, 2) >= envelope(table.lowest_height_class, DIRECTION),
            ),
            Check(
                "single-storey",
                Text("A16: tek katlı ve en çok 12 m", "A16: one storey of at most 12 m"),
                (count(is_above_base, BUILDING) <= 1) & (height <= Constant(12, "m")),
                when=[
                    Applies(
                        in_any(table.claims("A16"), DIRECTION), Text("A16 beyan edilmemiş.", "A16 is not declared.")
                    )
                ],
            ),
        ],
        when=[GENERAL],
        defines=[table.row, table.lowest_height_class],
        readings=[
            Text(
                "Tablo 4.1'in satırını süneklik düzeyi, tabandaki perdeler ve bunların devrilme payı belirler. Bağ "
                "kirişli perde satırları için o satırın beyan edilmesi ve Ω ≥ 1/3 olması gerekir (4.5.4.5). Yüksek "
                "bina burada BYS 2 sayılır.",
                "The ductility level, the walls at the base and their share of overturning decide the row of Table "
                "4.1. A row for coupled walls needs that it is declared, and Ω ≥ 1/3 (4.5.4.5). A tall building "
                "counts as BYS 2 here.",
            ),
            Text(
                "Süneklik düzeyi yüksek perdeli bir binanın perdesiz doğrultusu, A11 beyan edilmişse veya satır beyan "
                "edilmeyip D = 3 alınmışsa A11 sayılır (4.3.4.2).",
                "In a high-ductility building with walls, a direction without any is A11 if that row is declared, or "
                "if no row is declared and D is 3 (4.3.4.2).",
            ),
        ],
    ),
    Rule(
        "TBDY-4.3.2.1",
        Text("R ve D katsayıları", "The factors R and D"),
        Text(
            "R ve D Tablo 4.1'den alınır. Perdelerin devrilme payı başka bir satırı gerektirebilir (4.3.4.5–4.3.4.7); "
            "perde yerleşimi (4.3.2.4) ve zayıf kat (3.6.2.3) R'yi azaltır.",
            "R and D come from Table 4.1. The walls' share of overturning may call for another row (4.3.4.5–4.3.4.7); "
            "the layout of the walls (4.3.2.4) and a weak storey (3.6.2.3) reduce R.",
        ),
        [
            Check(
                "behaviour-factor",
                Text("Kullanılan R", "The R that is used"),
                analysis.behaviour_factor
                <= where(has_b1, (1 + ROUNDING) * table.allowed_behaviour_factor, table.allowed_behaviour_factor),
            ),
            Check(
                "overstrength", Text("Kullanılan D", "The D that is used"), _declared_overstrength >= table.overstrength
            ),
        ],
        when=[GENERAL],
        defines=[table.behaviour_factor, table.overstrength, table.allowed_behaviour_factor],
        readings=[
            Text(
                "Daha küçük R ve daha büyük D güvenli taraftadır. Zayıf kat için azaltılan R'de %1 yuvarlama payı "
                "tanınır.",
                "A smaller R and a larger D are on the safe side. An R reduced for a weak storey may be rounded by 1 "
                "%.",
            )
        ],
    ),
    Rule(
        "TBDY-4.3.2.4",
        Text("Perde yerleşimine bağlı R azaltması", "Reduction of R for the layout of the walls"),
        Text(
            "DTS 1 ve 2'de bir perde devrilme momentinin 1/3'ünden fazlasını veya bir kenar aksın perdeleri 1/6'sından "
            "azını alıyorsa o doğrultuda 0,8R kullanılır.",
            "In DTS 1 and 2, a direction takes 0.8R if one wall carries over 1/3 of the overturning moment, or the "
            "walls of an edge axis less than 1/6.",
        ),
        [
            Check(
                "edge-walls",
                Text("Kenar aks perdeleri", "Walls of the edge axes"),
                overturning.has_edge_walls,
                when=[
                    Applies(
                        is_given(analysis.edge_walls) & (analysis.edge_walls > 0),
                        Text("Kenar aks için moment beyan edilmemiş.", "No moment is declared for an edge axis."),
                    )
                ],
                question=Text(
                    "Kenar aks perdeleri için moment verilmiş, ama bir kenarın 1 m yakınında perde yok. Bu moment "
                    "gerçekten o kenar aksın perdelerine mi ait, ya da 0,8R kullanılmış mı?",
                    "A moment is given for the walls of the edge axes, but one edge has no wall within 1 m. Does it "
                    "truly belong to walls on that edge axis, or else is 0.8R used?",
                ),
            )
        ],
        when=[
            GENERAL,
            Applies(design_class <= 2, Text("DTS 3 veya 4.", "The design class is DTS 3 or 4.")),
            Applies(overturning.has_walls, Text("Taşıyıcı sistemde perde yok.", "The structure has no walls.")),
        ],
        defines=[overturning.largest_share, overturning.edge_share, table.layout_factor],
        readings=[
            Text(
                "Kenar aks, tabandaki en dış kolon veya perde yüzünden 1 m içeriye kadardır; bir kolu orada olan perde "
                "bütün momentiyle sayılır. Perdesiz doğrultuda azaltma yapılmaz. Sonuç 4.3.2.1'de denetlenir.",
                "An edge axis reaches 1 m in from the outermost face of a column or wall at the base; a wall with a "
                "leg there counts with its whole moment. A direction without walls is not reduced. The outcome is "
                "checked under 4.3.2.1.",
            )
        ],
    ),
)
