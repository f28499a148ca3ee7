"""17.3: sizing of the vertical members."""

from auditor.building import beam, column, slab, storey, vertical, wall
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    at,
    between,
    every,
    highest,
    least_of,
    maximum,
    minimum,
    total,
    where,
)
from tbdy2018.chapter_2 import sds
from tbdy2018.chapter_17 import base, rigidity, s2_floors
from tbdy2018.chapter_17.base import is_first_storey

STOREY = storey.STOREY
_LEAST_FULL_LOAD, _LEAST_SEISMIC_LOAD = Constant(15, "kN/m2"), Constant(13, "kN/m2")

carried_area = Quantity(
    "ΣA_0",
    Text("Taşınan katlardaki alan paylarının toplamı", "Floor shares of all the floors carried"),
    vertical.carried(),
    among=vertical.is_structural,
)


def _on_column(symbol: str, load: Expr, least: Constant) -> Quantity:
    mean = where(carried_area > 0, vertical.carried(load) / carried_area, 0)
    name = Text(
        "Taşınan katların ortalama yükü, alt sınırıyla", "Mean load of the floors carried, with its lower bound"
    )
    return Quantity(symbol, name, maximum(mean, least), among=every(column.COLUMN))


_full_load = _on_column("(g+q)", storey.g + base.q, _LEAST_FULL_LOAD)
_seismic_load = _on_column("(g+0.3q)", storey.g + 0.3 * base.q, _LEAST_SEISMIC_LOAD)

_floor_area = Quantity(
    "ΣA_p",
    Text("Taban üstündeki kat alanlarının toplamı", "Area of all floors above the base"),
    total(storey.area, BUILDING, base.is_above_base),
)
_footprint = Quantity(
    "A_pt", Text("Bina taban alanı", "Area of the lowest floor above the base"), storey.area, among=is_first_storey
)
_building_load = Quantity(
    "(g+0.3q)",
    Text(
        "Taban üstündeki katların ortalama yükü, alt sınırıyla",
        "Mean load of the floors above the base, with its lower bound",
    ),
    maximum(
        total((storey.g + 0.3 * base.q) * storey.area, BUILDING, base.is_above_base) / _floor_area, _LEAST_SEISMIC_LOAD
    ),
)
_column_stiffness = Quantity(
    "Σ(I/H²)",
    Text(
        "Kolonların eylemsizlik momenti bölü kat yüksekliğinin karesi",
        "Inertia of the columns over the storey height squared",
    ),
    total(column.inertia / storey.height**2, STOREY),
    among=is_first_storey,
)
_leg_area = wall.length * wall.thickness
_area_within_basement_wall = where(
    vertical.footing.one_of("continuous"),
    wall.length * minimum(wall.thickness, at(least_of(vertical.extent, DIRECTION), vertical.below, 0)),
    0,
)
_wall_area = Quantity(
    "ΣA_w",
    Text("O doğrultuda çalışan perde ve perde kollarının alanı", "Area of the walls and legs along the direction"),
    where(
        storey.is_basement,
        rigidity.over_storey(_leg_area, _area_within_basement_wall, wall.acts_as_wall),
        total(_leg_area, STOREY, wall.acts_as_wall),
    ),
    "m2",
    among=is_first_storey,
)
_column_area = Quantity(
    "ΣA_c",
    Text("Kolon alanlarının toplamı", "Area of the columns"),
    total(column.own_area, STOREY),
    among=is_first_storey,
)

_plate = where(slab.kind.one_of("ribbed"), s2_floors.topping, slab.thickness)
_thickest = Quantity(
    Text("h_f,maks", "h_f,max"), Text("Kattaki en kalın plak", "Thickest plate of the floor"), highest(_plate, STOREY)
)
_volume = Quantity(
    Text("V_beton", "V_concrete"),
    Text("Döşeme, kiriş, kolon ve perdelerin beton hacmi", "Concrete of the slabs, beams, columns and walls"),
    total(_plate * slab.area, STOREY)
    + total(beam.width * maximum(beam.depth - _thickest, 0) * beam.free_length, STOREY)
    + (total(column.own_area, STOREY) + total(wall.area, STOREY)) * maximum(storey.height - _thickest, 0),
)
_OFF_THE_FLOOR = Text(
    "Bu elemanın üstünde döşeme verilmemiş; slabs tablosu eksikse alan payları ve ağırlık olduğundan küçük çıkar",
    "No slab is given over this member; if the slabs table is incomplete, floor shares and weight come out too small",
)

_SHARES = Text(
    "Döşemenin her noktası (konsollar dahil, boşluklar hariç) en yakın mesnet noktasına aittir: kolon merkezi, perde "
    "ucu veya kirişin perdeye oturduğu yer. g ve q, taşınan katların alan ağırlıklı ortalamasıdır; alt sınır bu "
    "ortalamaya uygulanır.",
    "Each point of a floor (cantilevers included, openings not) belongs to the nearest support point: a column's "
    "centre, a wall's end, or where a beam rests on a wall. g and q are means by area over the floors carried; the "
    "lower bound applies to the mean.",
)
_SUMS = Text(
    "Toplamlar taban üstündeki ilk katta alınır; bodrum çevre perdeleri sayılmaz. g ve q, taban üstündeki katların "
    "alan ağırlıklı ortalamasıdır.",
    "The sums are taken in the first storey above the base, without basement perimeter walls. g and q are means by "
    "area over the floors above the base.",
)
_ON_BASEMENT_WALL = Text(
    "Bu ilk kat bodrumsa, boydan boya bir çevre perdesine oturan perde, iki kalınlığın küçüğüyle bodrumda da sayılır.",
    "If that storey is a basement, a wall that stands wholly on a perimeter wall counts in it, with the lesser of the "
    "two thicknesses.",
)
_AXIAL = Text("Eksenel basınç için kolon alanı", "Column area for axial load")
_SHEAR = Text("Kesme kuvveti için kolon alanı", "Column area for shear")
_AXIAL_SUMMARY = Text(
    "Her kolonun alanı, taşıdığı düşey yükle orantılı bir alt sınırı sağlar.",
    "Each column has a least area in proportion to the gravity load that it carries.",
)
_SHEAR_SUMMARY = Text(
    "Her kolonun alanı, S_DS ve taşıdığı deprem ağırlığıyla orantılı bir alt sınırı sağlar.",
    "Each column has a least area in proportion to S_DS and the seismic weight that it carries.",
)


def _per_kn(factor: float) -> Constant:
    return Constant(factor, "m2/kN")


def _in_system(system: Applies) -> list[Applies]:
    return [base.SIZED_BY_CHAPTER, system]


RULES = (
    Rule(
        "TBDY-17.3",
        Text("Boyutlandırma yükleri", "Loads for sizing"),
        Text(
            "Boyutlandırmada (g+q) en az 15 kN/m², (g+0,3q) en az 13 kN/m² alınır. g; kiriş, kolon, perde ve bölme "
            "duvarları da içerir.",
            "For sizing, (g+q) is taken as at least 15 kN/m² and (g+0.3q) as at least 13 kN/m². g includes beams, "
            "columns, walls and partitions.",
        ),
        [
            Check(
                "dead-load",
                Text("Sabit yük betonun ağırlığını içeriyor", "The dead load covers the concrete"),
                storey.g >= Constant(25, "kN/m3") * _volume / storey.area,
            ),
            Check(
                "floor-over-member",
                Text("Kolon veya perdenin üstünde döşeme var", "A floor lies over the column or wall"),
                between(0, vertical.distance_to_floor, _OFF_THE_FLOOR) <= Constant(0.5, "m"),
                among=vertical.is_structural & (vertical.distance_to_floor > Constant(0.5, "m")),
            ),
            Check(
                "all-bays-listed",
                Text("Bütün döşeme gözleri verilmiş", "Every bay of the floor is listed"),
                storey.empty_area <= Constant(1, "m2"),
                question=Text(
                    "Kirişlerle çevrili {area} alan için döşeme verilmemiş. Burası kalıp planında gerçekten boşluk mu?",
                    "No slab is given for {area} between beams. Is that truly an opening on the formwork plan?",
                ),
                values={"area": storey.empty_area},
            ),
        ],
        when=[base.SIZED_BY_CHAPTER],
        readings=[
            Text(
                "Alt sınırın altında beyan edilen yük yükseltilir, ihlal sayılmaz. Yalnızca betonun ağırlığını (25 "
                "kN/m³; bodrum çevre perdeleri ve döşeme dişleri hariç) bile karşılamayan g ihlaldir.",
                "A declared load below the bound is raised and is no violation. A g that does not cover even the "
                "concrete (25 kN/m³, without basement perimeter walls and ribs) is one.",
            ),
            base.ROOF,
        ],
    ),
    Rule(
        "TBDY-17.3.1.1",
        Text("Çerçeveli bina: eksenel basınç", "Frames: axial load"),
        _AXIAL_SUMMARY,
        [Check("axial-area", _AXIAL, column.area >= _per_kn(0.00014) * _full_load * carried_area, "17.1")],
        when=_in_system(base.FRAMES_ONLY),
        readings=[_SHARES],
    ),
    Rule(
        "TBDY-17.3.1.2",
        Text("Çerçeveli bina: kesme kuvveti", "Frames: shear"),
        _SHEAR_SUMMARY,
        [Check("shear-area", _SHEAR, column.area >= _per_kn(0.00022) * sds * _seismic_load * carried_area, "17.2")],
        when=_in_system(base.FRAMES_ONLY),
        readings=[_SHARES],
    ),
    Rule(
        "TBDY-17.3.1.3",
        Text("Çerçeveli bina: yanal rijitlik", "Frames: lateral stiffness"),
        Text(
            "Zemin kat kolonları iki doğrultuda da yeterli toplam rijitliğe sahiptir.",
            "The ground storey's columns are stiff enough together in both directions.",
        ),
        [
            Check(
                "stiffness",
                Text("Kolonların toplam rijitliği", "Stiffness of all columns"),
                _column_stiffness >= _per_kn(4.44e-7) * sds * _building_load * _floor_area,
                "17.3",
                among=is_first_storey,
            )
        ],
        when=_in_system(base.FRAMES_ONLY),
        readings=[_SUMS],
    ),
    Rule(
        "TBDY-17.3.2.1",
        Text("Perdeli bina: eksenel basınç", "Walls with frames: axial load"),
        _AXIAL_SUMMARY,
        [Check("axial-area", _AXIAL, column.area >= _per_kn(0.00012) * _full_load * carried_area, "17.4")],
        when=_in_system(base.WITH_WALLS),
        readings=[_SHARES],
    ),
    Rule(
        "TBDY-17.3.2.2",
        Text("Perdeli bina: kolonlarda kesme kuvveti", "Walls with frames: column shear"),
        _SHEAR_SUMMARY,
        [Check("shear-area", _SHEAR, column.area >= _per_kn(0.0001) * sds * _seismic_load * carried_area, "17.5")],
        when=_in_system(base.WITH_WALLS),
        readings=[_SHARES],
    ),
    Rule(
        "TBDY-17.3.2.3",
        Text("Perdeli bina: perde alanı", "Walls with frames: wall area"),
        Text(
            "Her doğrultudaki perde alanı, hem toplam kat alanına hem taban alanına bağlı alt sınırları sağlar.",
            "The walls of each direction have a least area by the area of all floors, and another by the footprint.",
        ),
        [
            Check(
                "wall-area",
                Text("Toplam kat alanına göre perde alanı", "Wall area by the area of all floors"),
                _wall_area >= _per_kn(0.0002) * sds * _building_load * _floor_area,
                "17.6",
                among=is_first_storey & base.walls_are_listed,
            ),
            Check(
                "wall-area-by-footprint",
                Text("Taban alanına göre perde alanı", "Wall area by the footprint"),
                _wall_area >= _per_kn(0.0007) * sds * _building_load * _footprint,
                "17.7",
                among=is_first_storey & base.walls_are_listed,
            ),
            # The text does not say whether the footprint takes in the floor's openings.
            Check(
                "wall-area-with-openings",
                Text("Boşluklu taban alanına göre perde alanı", "Wall area by the footprint with its openings"),
                _wall_area >= _per_kn(0.0007) * sds * _building_load * storey.gross_area,
                among=is_first_storey & base.walls_are_listed & (storey.gross_area > storey.area),
                question=Text(
                    "Taban alanına döşeme boşlukları da katılırsa Denk. 17.7 sağlanmıyor. Taban alanının boşluklar "
                    "düşülerek alınması uygun mu?",
                    "Eq. 17.7 is not met if the footprint takes in the floor's openings. May they be left out?",
                ),
            ),
        ],
        when=_in_system(base.WITH_WALLS),
        readings=[
            _SUMS,
            _ON_BASEMENT_WALL,
            Text(
                "Çok kollu perdenin kolları, o doğrultuda uzunluğu kalınlığının en az 6 katı olan bir kolu varsa "
                "sayılır (4.5.3.3). Eğik perdeler sayılmaz.",
                "The legs of a group count in a direction if one of them there is at least 6 times as long as it is "
                "thick (4.5.3.3). Sloping walls do not count.",
            ),
        ],
    ),
    Rule(
        "TBDY-17.3.2.4",
        Text("Perdeli bina: tabanda toplam kesme alanı", "Walls with frames: shear area at the base"),
        Text(
            "Zemin kat kolonları ile her doğrultudaki perdelerin toplam alanı bir alt sınırı sağlar.",
            "The ground storey's columns and the walls of each direction have a least area together.",
        ),
        [
            Check(
                "total-area",
                Text("Kolon ve perde alanlarının toplamı", "Area of columns and walls"),
                _column_area + _wall_area >= _per_kn(0.0003) * sds * _building_load * _floor_area,
                "17.8",
                among=is_first_storey,
            )
        ],
        when=_in_system(base.WITH_WALLS),
        readings=[_SUMS, _ON_BASEMENT_WALL],
    ),
)
