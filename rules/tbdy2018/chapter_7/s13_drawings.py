"""7.12 and 7.13: bands in masonry, and what the drawings must show."""

from auditor.engine import Text
from tbdy2018.chapter_7.base import WALLS, WITH_BEAMS, WITH_COLUMNS, question_rule

RULES = (
    question_rule(
        "7.12",
        "bands",
        Text("Duvar hatılları", "Bands in masonry"),
        Text(
            "Bölme duvar, parapet ve kalkan duvarlardaki hatıllar Bölüm 11'e uyar.",
            "Bands in partitions, parapets and gables follow Chapter 11.",
        ),
        Text(
            "Bölme duvar, parapet ve kalkan duvarların hatılları Bölüm 11'e göre çizilmiş mi?",
            "Are the bands of partitions, parapets and gables drawn as Chapter 11 asks?",
        ),
    ),
    question_rule(
        "7.13.1.1",
        "materials",
        Text("Paftalarda malzeme bilgisi", "Materials on the drawings"),
        Text(
            "Her paftada beton, donatı ve çevresel etki sınıfı yazılır.",
            "Every sheet names the classes of concrete, steel and exposure.",
        ),
        Text(
            "Bütün paftalarda beton sınıfı, donatı sınıfı ve TS EN 206 çevresel etki sınıfı yazılı mı?",
            "Does every sheet name the concrete class, the steel class and the exposure class of TS EN 206?",
        ),
    ),
    question_rule(
        "7.13.1.2",
        "seismic-values",
        Text("Kalıp planlarında deprem bilgisi", "Seismic values on the formwork plans"),
        Text(
            "Her kalıp planında tasarımın deprem parametreleri yazılır.",
            "Every formwork plan gives the seismic values of the design.",
        ),
        Text(
            "Bütün kalıp planlarında S_S, S_1, yerel zemin sınıfı, BKS, I, BYS, DTS, R ve D yazılı mı?",
            "Does every formwork plan give S_S, S_1, the soil class, BKS, I, BYS, DTS, R and D?",
        ),
    ),
    question_rule(
        "7.13.1.3",
        "hook-details",
        Text("Paftalarda kanca detayı", "Hook details on the drawings"),
        Text(
            "Her detay paftasında özel deprem etriye ve çirozlarının kancaları gösterilir.",
            "Every detail sheet shows the hooks of the seismic ties and crossties.",
        ),
        Text(
            "Her kolon, perde ve kiriş detay paftasında 7.2.8'deki kanca detayları var mı?",
            "Does every detail sheet of columns, walls and beams show the hooks of 7.2.8?",
        ),
    ),
    question_rule(
        "7.13.2.1",
        "layout",
        Text("Kolon yerleşim planları", "Column layout plans"),
        Text(
            "Düşey donatının kesitteki yeri ile temel filizleri gösterilir.",
            "They show where the vertical bars lie in each section, and the starter bars.",
        ),
        Text(
            "Kolon aplikasyon planlarında düşey donatının yeri, çapı ve sayısı ile temel filizleri ve etriyeleri "
            "gösterilmiş mi?",
            "Do the column layout plans show the place, size and number of the vertical bars, and the starter bars "
            "with their ties?",
        ),
    ),
    question_rule(
        "7.13.2.2",
        "column-elevations",
        Text("Kolon düşey açılımları", "Column elevations"),
        Text(
            "Her kolon tipinin boyuna kesiti, ekleri ve bindirme boylarıyla çizilir.",
            "Each type of column has an elevation with its splices and lap lengths.",
        ),
        Text(
            "Her kolon tipi için ek bölgelerini ve bindirme boylarını gösteren düşey açılım var mı?",
            "Has each type of column an elevation that shows its splice zones and lap lengths?",
        ),
        [WITH_COLUMNS],
    ),
    question_rule(
        "7.13.2.3",
        "column-ties",
        Text("Çizimlerde kolon etriyeleri", "Column ties on the drawings"),
        Text(
            "Her kolon tipinin sarılma, orta ve birleşim bölgesi etriyeleri gösterilir.",
            "Each type of column shows the ties of its end zones, middle zone and joint.",
        ),
        Text(
            "Her kolon tipinde sarılma boyları ile sarılma, orta ve birleşim bölgesi etriyelerinin çapı, sayısı, "
            "aralığı ve açılımı gösterilmiş mi?",
            "Does each type of column show its confined lengths, and the size, number, spacing and shape of the ties "
            "in its end zones, middle zone and joint?",
        ),
        [WITH_COLUMNS],
    ),
    question_rule(
        "7.13.2.4",
        "wall-details",
        Text("Perde detayları", "Wall details"),
        Text(
            "Her perde tipinin donatısı, düşey açılımı ve kritik yüksekliği gösterilir.",
            "Each type of wall shows its bars, an elevation and its critical height.",
        ),
        Text(
            "Her perde tipinde gövde ve uç bölgesi donatısı, düşey açılım, kritik perde yüksekliği ve enine donatılar "
            "gösterilmiş mi?",
            "Does each type of wall show the bars of its web and boundary zones, an elevation, its critical height "
            "and its ties?",
        ),
        [WALLS[-1]],
    ),
    question_rule(
        "7.13.3",
        "beam-details",
        Text("Kiriş detayları", "Beam details"),
        Text(
            "Her kirişin sarılma boyları ve etriyeleri gösterilir.",
            "Each beam shows its confined lengths and its stirrups.",
        ),
        Text(
            "Her kirişte sarılma boyları ile sarılma ve orta bölge etriyelerinin çapı, sayısı, aralığı ve açılımı "
            "gösterilmiş mi?",
            "Does each beam show its confined lengths, and the size, number, spacing and shape of the stirrups in its "
            "end and middle zones?",
        ),
        [WITH_BEAMS],
    ),
)
