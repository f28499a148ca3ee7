"""Chapter 3: earthquake design class, height and height class."""

from auditor.building import site, storey
from auditor.engine import (
    BUILDING,
    Choice,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    any_of,
    fact,
    first_of,
    is_given,
    total,
    where,
)
from tbdy2018.chapter_2 import sds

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
_is_counted = fact(
    Text("beyana göre H_N'ye dahil", "counted in H_N as declared"),
    where(any_of(storey.is_from_declared_base, BUILDING), storey.is_from_declared_base, ~is_in_rigid_basement)
    & ~storey.is_over_declared_top,
)
height = Quantity(
    "H_N",
    Text(
        "Bina yüksekliği, projenin beyan ettiği taban ve son kata göre", "Height, by the declared base and top storey"
    ),
    total(storey.height, BUILDING, _is_counted) - where(is_given(site.base_offset), site.base_offset, 0),
)
height_class = Quantity("BYS", Text("Bina yükseklik sınıfı", "Building height class"), class_of_height(height))

RULES = (
    Rule(
        "TBDY-3.2",
        Text("Deprem tasarım sınıfı", "Earthquake design class"),
        Text(
            "DTS, S_DS'ye göre belirlenir (Tablo 3.2): 0,75 ve üstü 1; 0,50'den itibaren 2; 0,33'ten itibaren 3; altı "
            "4.",
            "DTS follows from S_DS (Table 3.2): 1 from 0.75, 2 from 0.50, 3 from 0.33, and 4 below that.",
        ),
        defines=[design_class],
    ),
    Rule(
        "TBDY-3.3.1.3",
        Text("Bina yüksekliği", "Building height"),
        Text("H_N, bina tabanından yukarıya doğru ölçülür.", "H_N is measured upwards from the base of the building."),
        defines=[height],
        readings=[
            Text(
                "Burada projenin beyan ettiği taban ve son kat esas alınır; beyan yoksa taban, en az üç kenarı perdeli "
                "bodrumun üstü, değilse temel üstüdür. 3.3.1.1(b)'deki periyot koşulu denetlenmez. Bölüm 17 kendi "
                "tabanını 17.1.1'e göre ayrıca bulur.",
                "The base and top storey are those that the project declares. Without a declaration the base is the "
                "top of a basement walled on three or four sides, or else of the foundation. The condition on periods "
                "in 3.3.1.1(b) is not tested. Chapter 17 finds its own base, by 17.1.1.",
            )
        ],
    ),
    Rule(
        "TBDY-3.3.2.1",
        Text("Bina yükseklik sınıfı", "Building height class"),
        Text("BYS, H_N ve DTS'ye göre Tablo 3.3'ten okunur.", "BYS is read from Table 3.3 by H_N and DTS."),
        defines=[height_class],
    ),
)
