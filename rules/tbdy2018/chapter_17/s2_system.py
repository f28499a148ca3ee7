"""17.2.1 to 17.2.3 and 17.2.11 to 17.2.16: structural system, foundation, load combinations and basement."""

from auditor.building import beam, column, site, storey, wall
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Given,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    count,
    every,
    fact,
    is_given,
    where,
)
from tbdy2018.chapter_3 import design_class
from tbdy2018.chapter_17 import base

_walls = Quantity(
    Text("n_perde", "n_walls"),
    Text("Bodrum üstündeki katlarda perde sayısı", "Walls in the storeys above the basement"),
    count(~storey.is_basement & every(wall.WALL), BUILDING),
)
_columns = Quantity(
    Text("n_kolon", "n_columns"),
    Text("Bütün katlardaki kolon sayısı", "Columns in all storeys"),
    count(every(column.COLUMN), BUILDING),
)

_has_coupling_beams = fact(
    Text("bağ kirişi var", "there are coupling beams"),
    where(
        site.is_filled_anywhere(Given(beam.BEAM, "beams.kind")),
        any_of(site.declares(beam.kind, "coupling"), BUILDING),
        False,
    ),
)
_is_settled = is_given(site.coupled_walls) | _has_coupling_beams

RULES = (
    Rule(
        "TBDY-17.2.1",
        Text("Taşıyıcı sistem", "Structural system"),
        Text(
            "Yatay yükleri süneklik düzeyi yüksek çerçeveler, tek başına veya süneklik düzeyi yüksek boşluksuz "
            "perdelerle birlikte taşır.",
            "High-ductility frames carry the lateral load, alone or with high-ductility solid walls.",
        ),
        [
            Check("ductility", Text("Süneklik düzeyi yüksek", "High ductility"), site.ductility.one_of("high")),
            Check(
                "system",
                Text("Çerçeve veya perde + çerçeve", "Frames, or walls with frames"),
                site.system.one_of("frame", "wall_frame"),
            ),
            Check(
                "members",
                Text("Beyan edilen sistem elemanlarla uyuşuyor", "The members agree with the declared system"),
                where(site.system.one_of("frame"), _walls.equals(0), _walls >= 1) & (_columns >= 1),
            ),
            Check(
                "solid-walls",
                Text("Perdeler boşluksuz", "The walls are solid"),
                site.coupled_walls.one_of("no") & ~_has_coupling_beams,
                when=[
                    base.WITH_WALLS,
                    Applies(_is_settled, Text("Denetçiye soruldu.", "Put to the reviewer.")),
                ],
            ),
            ask(
                "solid-walls-on-drawings",
                Text("Perdeler boşluksuz (çizimlerden)", "The walls are solid (from the drawings)"),
                Text(
                    "Kalıp planlarında bütün perdeler boşluksuz (bağ kirişsiz) mu?",
                    "Are all walls on the formwork plans solid, without coupling beams?",
                ),
                when=[
                    base.WITH_WALLS,
                    Applies(
                        ~_is_settled,
                        Text("Tablolarda beyan edilmiş.", "Declared in the tables."),
                    ),
                ],
            ),
        ],
        when=[base.SIMPLIFIED],
        readings=[
            Text(
                "Uzunluğu kalınlığının en az 6 katı olan eleman, hangi tabloda verilirse verilsin perdedir (4.5.3.2, "
                "4.5.3.3). Hangi denklemlerin uygulanacağını beyan değil, mevcut elemanlar belirler.",
                "A member at least 6 times as long as it is thick is a wall, whichever table lists it (4.5.3.2, "
                "4.5.3.3). The members present, not the declaration, decide which equations apply.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.2",
        Text("Bölüm 7 ve diğer standartlarla ilişki", "Relation to Chapter 7 and the standards"),
        Text(
            "Bölüm 17 yalnızca kesit ve donatıyı belirler; geri kalan her konuda Bölüm 7 ve TS 500 geçerlidir. Göreli "
            "kat ötelemesi kontrolü gerekmez.",
            "Chapter 17 settles only sections and bars; Chapter 7 and TS 500 govern all the rest. No drift check is "
            "needed.",
        ),
    ),
    Rule(
        "TBDY-17.2.3",
        Text("Dolgu duvarlarda esnek derz", "Flexible joints at infill walls"),
        Text(
            "Perdesiz binada gevrek dolgu duvarlar ve cephe elemanları çerçeveden esnek derz veya bağlantıyla ayrılır.",
            "Without walls, brittle infill and cladding are separated from the frame by flexible joints or "
            "connections.",
        ),
        [Check("flexible-joints", Text("Esnek derz", "Flexible joints"), site.infill_joints.one_of("flexible"))],
        when=[base.SIMPLIFIED, base.FRAMES_ONLY],
    ),
    Rule(
        "TBDY-17.2.11",
        Text("Temel türü", "Kind of foundation"),
        Text(
            "Çerçeveli binada radye veya sürekli temel, perdeli binada radye temel yapılır.",
            "Frames stand on a raft or on strips; walls with frames on a raft.",
        ),
        [
            Check(
                "foundation",
                Text("Temel türü", "Kind of foundation"),
                where(wall.building_has_walls, site.foundation.one_of("raft"), site.foundation.one_of("raft", "strip")),
            )
        ],
        when=[base.SIMPLIFIED],
    ),
    Rule(
        "TBDY-17.2.12",
        Text("Yük birleşimleri", "Load combinations"),
        Text(
            "Depremli birleşimler G + Q + 0,2S ± E ve 0,9G ± E'dir. Düşey deprem ve doğrultu birleştirmesi "
            "kullanılmaz.",
            "The seismic combinations are G + Q + 0.2S ± E and 0.9G ± E, with no vertical earthquake and no "
            "combination of directions.",
        ),
        when=[base.SIMPLIFIED],
        defines=[base.dead_factor, base.live_factor, base.earthquake_factor, base.q],
        readings=[
            base.ROOF,
            Text(
                "Bunlara ek olarak 1,4G + 1,6Q da denetlenir; çatıda Q, 0,2S'yi içerir.",
                "1.4G + 1.6Q is checked as well; on the roof its Q includes 0.2S.",
            ),
        ],
    ),
    Rule(
        "TBDY-17.2.13",
        Text("DTS 1 ve 2'de perde zorunluluğu", "Walls are compulsory in DTS 1 and 2"),
        Text(
            "DTS 1 ve 2'de boşluksuz perde kullanılır. Deprem yükünün tamamını perdeler, ayrıca üçte birini "
            "çerçeveler karşılar.",
            "DTS 1 and 2 need solid walls. The walls then take all the earthquake load, and the frames a further "
            "third.",
        ),
        [Check("walls", Text("Perde bulunması", "Walls are present"), _walls >= 1)],
        when=[base.SIMPLIFIED, Applies(design_class <= 2, Text("DTS 3 veya 4.", "The design class is DTS 3 or 4."))],
    ),
    Rule(
        "TBDY-17.2.14",
        Text("İki kenarı perdeli bodrum", "A basement walled on two sides"),
        Text(
            "Bodrum, hesapta zemin kat sayılır; deprem iç kuvvetleri bir üst kat için de geçerlidir.",
            "The basement is analysed as the ground storey, and its earthquake forces also hold for the storey above "
            "it.",
        ),
        readings=[
            Text(
                "Üst kattaki eleman, kendi iç kuvveti ile altındaki elemanınkinin büyüğünü alır. İkiden az kenarı "
                "perdeli bodrum sıradan bir kattır.",
                "A member of the storey above takes the larger of its own force and that of the member below. A "
                "basement walled on fewer sides is an ordinary storey.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.15",
        Text("Üç veya dört kenarı perdeli bodrum", "A basement walled on three or four sides"),
        Text(
            "Hesap bodrumun üstünden başlar; zemin katın deprem iç kuvvetleri bodrum için de geçerlidir.",
            "The analysis starts above the basement, and the ground storey's earthquake forces also hold for the "
            "basement.",
        ),
        readings=[
            Text(
                "Bodrumdaki eleman, üzerine oturan elemanın iç kuvvetini alır.",
                "A member of the basement takes the force of the member that stands on it.",
            )
        ],
    ),
    Rule(
        "TBDY-17.2.16",
        Text("Dengelenmemiş zemin itkisi", "Unbalanced earth pressure"),
        Text(
            "Yöntem zemin itkisini içermez; dengelenmemiş itkinin temele ulaştığı ayrıca gösterilir.",
            "The method leaves out earth pressure; that an unbalanced one reaches the foundation is shown separately.",
        ),
        [
            ask(
                "earth-pressure",
                Text("Zemin itkisinin temele aktarılması", "Earth pressure reaches the foundation"),
                Text(
                    "Bodrumdaki zemin itkileri dengeli mi, değilse temele güvenle aktarıldığı hesap raporunda "
                    "gösterilmiş mi?",
                    "Is the earth pressure on the basement balanced, or else does the calculation report show that it "
                    "safely reaches the foundation?",
                ),
            )
        ],
        when=[base.SIMPLIFIED, base.WITH_BASEMENT],
    ),
)
