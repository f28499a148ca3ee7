"""17.8: walls of L, T, U and C section."""

from auditor.building import wall
from auditor.engine import Check, Either, Quantity, Text, highest, lowest, where
from tbdy2018.chapter_17 import base
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s6_design_forces import wall_moment
from tbdy2018.chapter_17.wall_sections import flanged_capacity, has_compressed_flange, interaction

_is_loose = wall.held_ends.equals(1)
_longest = Quantity(
    Text("ℓ_maks", "ℓ_max"),
    Text("Tek ucundan tutulu en uzun kol", "Longest leg held at one end"),
    highest(wall.length, wall.WALL, _is_loose),
    among=wall.is_channel,
)
_shortest = Quantity(
    "ℓ_min",
    Text("Tek ucundan tutulu en kısa kol", "Shortest leg held at one end"),
    lowest(wall.length, wall.WALL, _is_loose),
    among=wall.is_channel,
)
_capacity = Quantity(
    "M_r",
    Text("Çok kollu perdenin taşıma gücü momenti", "Moment capacity of the group"),
    where(has_compressed_flange, flanged_capacity, interaction.capacity),
    among=wall.faces & wall.is_group,
)

RULES = (
    method_rule(
        "TBDY-17.8.1",
        Text("Dikdörtgen olmayan perdeler: kapsam", "Walls that are no rectangles: scope"),
        Text(
            "L, T, U ve C kesitli perdelere 17.8'in ek kuralları uygulanır.",
            "Walls of L, T, U and C section follow the further rules of 17.8.",
        ),
        readings=[
            Text(
                "Aynı grup adını taşıyan ve birbirine değen kollar tek perdedir.",
                "Legs that share a group name and touch are one wall.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.8.2",
        Text("U ve C perdelerin kolları", "Legs of a U or C"),
        Text(
            "Yalnızca bir ucundan tutulu kollar eşit uzunluktadır.",
            "The legs that are held at one end only are equally long.",
        ),
        [
            Check(
                "equal-legs",
                Text("Serbest uçlu kollar eşit", "The free-ended legs are equal"),
                _longest.equals(_shortest),
                among=wall.is_channel,
            )
        ],
        when=[base.WITH_WALLS],
    ),
    method_rule(
        "TBDY-17.8.3",
        Text("Çok kollu perdenin rijitliği", "Stiffness of a group"),
        Text(
            "Perde, kesit merkezinde duran ve iki doğrultuda o merkeze göre eylemsizlik momentiyle çalışan tek bir "
            "çubuktur.",
            "The group is one member at its centroid, with its inertia about that centroid in each direction.",
        ),
        when=[base.WITH_WALLS],
        readings=[
            Text(
                "Rijitlik, Denk. 17.15 ile aynı ölçekte k = 12 I/h_i alınır. Kesit, kolların verildiği "
                "dikdörtgenlerin birleşimidir; üst üste binen köşeler bir kez sayılır.",
                "The stiffness is k = 12 I/h_i, on the scale of Eq. 17.15. The section is the union of the legs' "
                "rectangles as given, so overlapping corners count once.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.8.4",
        Text("Çok kollu perdenin kesme dayanımı", "Shear resistance of a group"),
        Text(
            "Kesme kuvvetini yalnızca ona paralel kollar taşır; kontrol 17.6.4'tedir.",
            "Only the legs parallel to the shear resist it; the check is under 17.6.4.",
        ),
        when=[base.WITH_WALLS],
    ),
    method_rule(
        "TBDY-17.8.5",
        Text("Çok kollu perdede eğilme", "Bending of a group"),
        Text(
            "Başlık yalnızca çekmedeyse taşıma gücü 17.7.4 ve 17.7.5 ile; bir başlık basınçtaysa eksenel yük "
            "gözetilmeden 17.7.1 ile bulunur.",
            "With a flange in tension only, the capacity follows 17.7.4 and 17.7.5; with one in compression, 17.7.1, "
            "without the axial force.",
        ),
        [
            Check(
                "bending",
                Text("Çok kollu perdede eğilme", "Bending of a group"),
                wall_moment <= _capacity,
                Either(has_compressed_flange, "17.44", interaction.equation),
                among=wall.faces & wall.is_group,
            )
        ],
        when=[base.WITH_WALLS],
        defines=[flanged_capacity],
        readings=[
            Text(
                "Başlık, kesitin bir yüzünde yüke dik duran koldur; donatısının merkezi kalınlığının ortasındadır. "
                "Başlıksız yüzde gövdelerin uç bölgeleri çalışır. İki yüzünde de başlık olmayan kesit, gövdeleriyle "
                "dikdörtgen perde gibi hesaplanır.",
                "A flange is a leg across the load at a face of the section, with its bars centred in its thickness. "
                "At a face without one, the webs' boundary zones work. A section with no flange at either face is "
                "taken as a rectangular wall of its webs.",
            )
        ],
    ),
)
