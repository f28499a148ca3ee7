"""Türkiye Bina Deprem Yönetmeliği 2018."""

from auditor.building import site
from auditor.engine import Code, Text
from tbdy2018 import chapter_2, chapter_3, chapter_4, chapter_7, chapter_16, chapter_17
from tbdy2018.chapter_17 import base, s1_scope

CODE = Code(
    "TBDY",
    edition=Text(
        "Türkiye Bina Deprem Yönetmeliği 2018 (Resmî Gazete, 18 Mart 2018, sayı 30364 mükerrer)",
        "Turkish Building Earthquake Code 2018 (Official Gazette of 18 March 2018, no. 30364 bis)",
    ),
    scope=Text(
        "Bölüm 2, Bölüm 3, 4.1–4.9, Bölüm 7, 16.8.5 ve Bölüm 17.",
        "Chapters 2 and 3, 4.1–4.9, Chapter 7, 16.8.5 and Chapter 17.",
    ),
    # In the order of the calculation: Chapter 7 takes its forces from Chapter 17 or 4.
    rules=(
        *chapter_2.RULES,
        *chapter_3.RULES,
        *chapter_17.RULES,
        *chapter_4.RULES,
        *chapter_7.RULES,
        *chapter_16.RULES,
    ),
    headline=(
        *(site.method, site.system, site.use_class, chapter_2.sds, chapter_3.named_design_class),
        *(chapter_3.height, chapter_3.height_class, base.height),
    ),
    caveats=(s1_scope.PRELIMINARY, chapter_4.NOT_ANALYSED_AGAIN, chapter_3.s3_height.TALL),
    not_covered={
        "1": Text("Genel hükümler", "General provisions"),
        "2.5": Text("Zaman tanım alanında yer hareketleri", "Ground motions for time-history analysis"),
        "2.6": Text("İvme kayıtçıları", "Accelerographs"),
        "3.4–3.5": Text("Performans düzeyleri ve hedefleri", "Performance levels and targets"),
        "4.3.6": Text("Üst ve alt bölümlerinde farklı R ve D olan binalar", "Buildings whose parts differ in R and D"),
        "4.5.10.4": Text("Levha elemanlı döşemelerde ek dışmerkezlik", "Accidental eccentricity with membrane floors"),
        "4.8.3": Text("Mod toplama yöntemi", "Modal time-history analysis"),
        "4.10": Text("Bodrumlara ve temellere aktarılan kuvvetler", "Forces passed to basements and foundations"),
        "5": Text("Şekildeğiştirmeye göre tasarım", "Deformation-based design"),
        "6": Text("Yapısal olmayan elemanlar", "Non-structural elements"),
        "8–12": Text("Önüretimli, çelik, yığma ve ahşap binalar", "Precast, steel, masonry and timber buildings"),
        "13": Text("Yüksek binalar", "Tall buildings"),
        "14": Text("Yalıtımlı binalar", "Isolated buildings"),
        "15": Text("Mevcut binalar", "Existing buildings"),
        "16": Text(
            "Zemin ve temeller (16.8.3.1 ve 16.8.5 dışında)", "Soils and foundations, but for 16.8.3.1 and 16.8.5"
        ),
    },
)
