"""3.1 and 3.2: importance and earthquake design class; and Table 3.3."""

from auditor.building import analysis, site, storey
from auditor.engine import (
    Applies,
    Check,
    Choice,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    ask,
    fact,
    first_of,
    where,
)
from tbdy2018.chapter_2 import sds
from tbdy2018.general import GENERAL, if_declared

importance = Quantity(
    "I",
    Text("Bina önem katsayısı", "Importance factor"),
    first_of((site.use_class.equals(1), 1.5), (site.use_class.equals(2), 1.2), otherwise=1.0),
)
design_class = Quantity(
    "DTS",
    Text("Deprem tasarım sınıfı", "Earthquake design class"),
    first_of((sds >= 0.75, 1), (sds >= 0.50, 2), (sds >= 0.33, 3), otherwise=4),
)
is_lettered = fact(Text("BKS = 1", "BKS = 1"), site.use_class.equals(1))
named_design_class = Choice(
    Text("DTS", "DTS"),
    2 * (design_class - 1) + where(site.use_class.equals(1), 1, 0),
    {name: Text(name, name) for name in ("1", "1a", "2", "2a", "3", "3a", "4", "4a")},
)

# Table 3.3: the greatest height of BYS 8, 7, ... 2.
_HEIGHTS = {
    2: (7, 10.5, 17.5, 28, 42, 56, 70),
    3: (10.5, 17.5, 28, 42, 56, 70, 91),
    4: (10.5, 17.5, 28, 42, 56, 91, 105),
}


def class_of_height(building_height: Expr) -> Expr:
    def column(limits: tuple[float, ...]) -> Expr:
        return first_of(*((building_height <= Constant(top, "m"), 8 - n) for n, top in enumerate(limits)), otherwise=1)

    return first_of(*((design_class <= dts, column(_HEIGHTS[dts])) for dts in (2, 3)), otherwise=column(_HEIGHTS[4]))


is_in_rigid_basement = storey.is_basement & (site.basement_wall_sides >= 3)

_claimed = analysis.design_class
_claimed_number = Quantity(
    Text("DTS_beyan", "DTS_declared"),
    _claimed.name,
    first_of(*((_claimed.one_of(f"{n}", f"{n}a"), n) for n in (1, 2, 3)), otherwise=4),
)

RULES = (
    Rule(
        "TBDY-3.1",
        Text("Bina kullanım sınıfı ve önem katsayısı", "Use class and importance factor"),
        Text(
            "Bina önem katsayısı I; BKS 1'de 1,5, BKS 2'de 1,2, BKS 3'te 1,0'dır (Tablo 3.1).",
            "The importance factor I is 1.5 in use class 1, 1.2 in class 2 and 1.0 in class 3 (Table 3.1).",
        ),
        [
            Check(
                "importance",
                Text("Beyan edilen I", "The declared I"),
                analysis.importance >= importance,
                when=[if_declared(analysis.importance)],
            ),
            ask(
                "use",
                Text("Kullanım amacı", "Use of the building"),
                Text(
                    "Mimari projedeki kullanım BKS = {use} ile uyumlu mu? Okul, yurt, sağlık, itfaiye, idare binası, "
                    "müze ve tehlikeli madde deposu BKS 1; alışveriş, spor, gösteri ve ibadet yapıları BKS 2'dir.",
                    "Does the use on the architectural drawings fit BKS = {use}? Schools, dormitories, health, fire "
                    "and government buildings, museums and stores of hazardous goods are class 1; shopping centres "
                    "and halls for sport, shows or worship are class 2.",
                ),
                when=[Applies(~is_lettered, Text("BKS 1 en yüksek sınıftır.", "Use class 1 is the highest."))],
                use=site.use_class,
            ),
        ],
        when=[GENERAL],
        defines=[importance],
    ),
    Rule(
        "TBDY-3.2",
        Text("Deprem tasarım sınıfı", "Earthquake design class"),
        Text(
            "DTS, S_DS'ye göre belirlenir (Tablo 3.2): 0,75 ve üstü 1; 0,50'den itibaren 2; 0,33'ten itibaren 3; altı "
            "4. BKS 1'de sınıfa “a” eklenir.",
            "DTS follows from S_DS (Table 3.2): 1 from 0.75, 2 from 0.50, 3 from 0.33, and 4 below that. Use class 1 "
            "adds the letter “a”.",
        ),
        [
            Check(
                "design-class",
                Text("Beyan edilen DTS", "The declared DTS"),
                _claimed_number <= design_class,
                when=[if_declared(_claimed)],
            ),
            Check(
                "letter",
                Text("BKS 1'de DTS'nin “a” eki", "The letter of the DTS in use class 1"),
                _claimed.one_of("1a", "2a", "3a", "4a"),
                when=[
                    if_declared(_claimed),
                    Applies(is_lettered, Text("Bina BKS 1 değil.", "The use class is not 1.")),
                ],
            ),
        ],
        defines=[design_class],
    ),
)
