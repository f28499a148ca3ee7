"""17.7.2 to 17.7.7: strength of columns and walls."""

from math import inf

from auditor.building import beam, beam_end, column, vertical, wall
from auditor.building.wall import SENSE
from auditor.engine import (
    ALWAYS,
    DIRECTION,
    Applies,
    Check,
    Quantity,
    Text,
    across,
    any_of,
    at,
    by,
    has,
    minimum,
    pick,
    total,
    where,
)
from tbdy2018.chapter_17 import base, s6_design_forces, s7_beams, wall_sections
from tbdy2018.chapter_17.interaction import OUTER_STEEL, Interaction, strengths
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s5_gravity import axial, dead_axial, live_axial
from tbdy2018.chapter_17.s5_member_forces import is_interior, is_span_along
from tbdy2018.details import column_edge

# Half a circle has its centroid 2D/3π from the centre, as half a rectangle of depth 0.85D has.
column_depth = Quantity(
    "h",
    Text("Kolon kesitinin o doğrultudaki hesap yüksekliği", "Depth of the column's section along the direction"),
    where(column.is_circle, 0.85 * column.side, column.aligned_side),
)
column_width = Quantity(
    "b",
    Text("Kolonun doğrultuya dik kenarı", "Side across the direction"),
    where(column.is_circle, column.area / column_depth, across(column.aligned_side)),
    "mm",
)
_outer_steel = Quantity(
    "A_su",
    OUTER_STEEL,
    column.steel_area * where(column.is_circle, 0.5, minimum(2 * across(column.face_bars) / column.bar_count, 1)),
)
CIRCLE = Text(
    "Bölüm 17 dairesel kolon için bağıntı vermez. Dairesel kesit, aynı alanlı ve 0,85D yüksekliğinde bir dikdörtgen "
    "sayılır; donatısının yarısı en dış sıralarda alınır. Kesmede yalnızca çember etriye, iki kolunun π/4'üyle "
    "çalışır.",
    "Chapter 17 has no equation for a circular column. It is taken as a rectangle of the same area and of depth "
    "0.85D, with half its bars in the outermost rows. In shear only its hoop counts, with π/4 of two legs.",
)
columns = Interaction(
    steel=column.steel_area,
    outer_steel=_outer_steel,
    width=column_width,
    depth=column_depth,
    edge=column_edge,
    among=ALWAYS,
)
_walls = wall_sections.interaction

_service_axial = Quantity(
    "N_g+q",
    Text("(g+q) altında eksenel kuvvet", "Axial force under (g+q)"),
    dead_axial + live_axial,
    among=vertical.is_structural,
)

_usage = where(axial < columns.squash, s6_design_forces.column_moment / columns.usable, inf)
_is_corner = ~pick(is_interior, DIRECTION, "x") & ~pick(is_interior, DIRECTION, "y")
_biaxial = [
    Quantity(
        f"(M_d/M_r)_{axis}",
        Text("{axis} doğrultusunda moment oranı", "Moment ratio along {axis}").format(axis=axis.upper()),
        pick(_usage, DIRECTION, axis),
        equation="17.51",
        among=_is_corner,
    )
    for axis in DIRECTION.keys
]

_sags = by(SENSE, beam_end.heading > 0, beam_end.heading < 0)
_is_joint = any_of(is_span_along, beam_end.column)
_end_capacity = Quantity(
    Text("M_r,kiriş", "M_r,beam"),
    Text(
        "Kiriş ucunun depremin o yönündeki taşıma gücü momenti",
        "Capacity of the beam's end in that sense of the earthquake",
    ),
    where(_sags, s7_beams.sagging.capacity, s7_beams.hogging.capacity) * where(beam.is_along, 1, abs(beam_end.heading)),
    among=has(beam_end.column) & ~beam.is_cantilever & (abs(beam_end.heading) > 0),
)
_beam_capacity = Quantity(
    "M_ri + M_rj",
    Text("Birleşime saplanan kirişlerin taşıma gücü momentleri", "Capacities of the beams at the joint"),
    total(_end_capacity, beam_end.column, ~beam.is_cantilever),
    equation="17.52",
    among=_is_joint,
)
_upper_capacity = Quantity(
    Text("M_r,üst", "M_r,above"),
    Text("Üstteki kolonun taşıma gücü momenti", "Capacity of the column above"),
    at(columns.usable, column.above, 0),
    among=_is_joint,
)
_EXEMPTIONS = (
    Applies(
        has(column.above) | ~is_interior,
        Text("En üst kat kirişinin altındaki iç kolon muaftır.", "An interior column under the top floor is exempt."),
    ),
    Applies(
        base.is_above_base,
        Text(
            "Rijit bodrumun üstündeki döşeme bina tabanıdır ve muaftır.",
            "The slab over a rigid basement is the base, and exempt.",
        ),
    ),
)

RULES = (
    method_rule(
        "TBDY-17.7.2",
        Text("En büyük eksenel kuvvet", "Greatest axial force"),
        Text(
            "(g+q) altındaki eksenel kuvvet kolonda 0,35 f_ck b h, perdede 0,30 f_ck b h değerini aşmaz.",
            "The axial force under (g+q) is at most 0.35 f_ck b h in a column and 0.30 f_ck b h in a wall.",
        ),
        [
            Check(
                "column-axial",
                Text("Kolonda eksenel kuvvet", "Axial force of a column"),
                _service_axial <= 0.35 * strengths.fck * column.area,
            ),
            Check(
                "wall-axial",
                Text("Perdede eksenel kuvvet", "Axial force of a wall"),
                _service_axial <= 0.30 * strengths.fck * wall.area,
            ),
        ],
        readings=[
            Text(
                "Dikdörtgen olmayan kesitte b h yerine kesit alanı kullanılır.",
                "For a section that is no rectangle, its area takes the place of b h.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.7.3",
        Text("Eksenel basınç ve çekme dayanımı", "Axial strength"),
        Text(
            "Kesitin momentsiz basınç ve çekme dayanımlarını verir. Basınç dayanımını aşan eksenel kuvvet ihlaldir.",
            "Gives a section's strength in pure compression and tension. An axial force beyond the former is a "
            "violation.",
        ),
        [
            Check(
                "column-squash",
                Text("Kolonun basınç dayanımı", "Squash load of a column"),
                axial <= columns.squash,
                "17.45",
            ),
            Check(
                "wall-squash",
                Text("Perdenin basınç dayanımı", "Squash load of a wall"),
                axial <= _walls.squash,
                "17.45",
            ),
        ],
        defines=[columns.squash, columns.tension, _walls.squash, _walls.tension],
        readings=[
            Text(
                "Yöntemde deprem eksenel kuvvet doğurmadığından çekme oluşmaz. Çok kollu perdenin köşesindeki uç "
                "bölgesi bir kez sayılır.",
                "The method gives no axial force from the earthquake, so no tension arises. A boundary zone at a "
                "corner of a group counts once.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.7.4",
        Text("Dengeli durum", "The balanced point"),
        Text(
            "Kesitin dengeli durumdaki eksenel kuvvetini ve momentini verir.",
            "Gives a section's axial force and moment at balance.",
        ),
        defines=[columns.balanced_force, columns.balanced_moment, _walls.balanced_force, _walls.balanced_moment],
        readings=[
            Text(
                "d′ kolonda en büyük donatının, perdede uç bölgesinin merkezine ölçülür. Farklı çaplı kolon "
                "donatısında A_su ortalama çubuk alanıyla bulunur; büyük çaplar köşelerdeyse bu güvenli yandadır.",
                "d′ runs to the centre of a column's largest bar, or of a wall's boundary zone. With mixed diameters "
                "A_su takes the mean bar area, which is on the safe side with the largest bars in the corners.",
            ),
            CIRCLE,
        ],
    ),
    method_rule(
        "TBDY-17.7.5",
        Text("Kolon ve perdelerde eğilme", "Bending of columns and walls"),
        Text(
            "Tasarım momenti, eksenel kuvvete göre iki doğrulu etkileşim diyagramından okunan taşıma gücünü aşmaz.",
            "The design moment is at most the capacity that a two-line interaction diagram gives for the axial force.",
        ),
        [
            Check(
                "column-bending",
                Text("Kolonda eğilme", "Bending of a column"),
                s6_design_forces.column_moment <= columns.capacity,
                columns.equation,
                plot=columns.plot(s6_design_forces.column_moment),
            ),
            Check(
                "wall-bending",
                Text("Perdede eğilme", "Bending of a wall"),
                s6_design_forces.wall_moment <= _walls.capacity,
                _walls.equation,
                among=wall.faces & ~wall.is_group,
                plot=_walls.plot(s6_design_forces.wall_moment),
            ),
        ],
        defines=[columns.capacity, _walls.capacity],
        readings=[
            Text(
                "Eksenel kuvvet N_0r'yi aşarsa Denk. 17.49 eksi değer verir; kesit, momenti sıfır olsa bile "
                "yetersizdir.",
                "Beyond N_0r, Eq. 17.49 gives a negative value, and the section fails even with no moment.",
            ),
            CIRCLE,
        ],
    ),
    method_rule(
        "TBDY-17.7.6",
        Text("Köşe kolonlar", "Corner columns"),
        Text(
            "Köşe kolonda iki doğrultunun M_d/M_r oranlarının toplamı 1'i aşmaz.",
            "In a corner column the ratios M_d/M_r of the two directions add up to at most 1.",
        ),
        [
            Check(
                "biaxial",
                Text("İki eksenli eğilme", "Bending about both axes"),
                _biaxial[0] + _biaxial[1] <= 1,
                "17.51",
                among=_is_corner,
            )
        ],
        readings=[
            Text(
                "İki doğrultuda da dış kolon olan kolon köşe kolondur. Her doğrultunun tasarım momenti kendi deprem "
                "momentini tam olarak içerir.",
                "A column that is exterior in both directions is a corner column. The design moment of each direction "
                "includes its whole earthquake moment.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.7.7",
        Text("Kolonların kirişlerden güçlü olması", "Columns stronger than beams"),
        Text(
            "Her birleşimde alt ve üst kolonun taşıma gücü momentleri toplamı, kirişlerinkinin en az 1,2 katıdır.",
            "At each joint the capacities of the columns below and above add up to at least 1.2 times those of the "
            "beams.",
        ),
        [
            Check(
                "strong-column",
                Text("Güçlü kolon", "Strong column"),
                columns.usable + _upper_capacity >= 1.2 * _beam_capacity,
                "17.52",
                when=_EXEMPTIONS,
                among=_is_joint & base.is_seismic,
            )
        ],
        readings=[
            Text(
                "Birleşim, altındaki kolonun adını taşır. İki doğrultu, iki yön ve iki depremli birleşim denenir. "
                "Konsollar sayılmaz; eğik kiriş, öbür doğrultuya bileşeniyle katılır. En üst katın dış birleşimleri, "
                "7.3.5'ten farklı olarak muaf değildir.",
                "A joint is named for the column below it. Both directions, both senses and both seismic combinations "
                "are tried. Cantilevers do not count, and a sloping beam adds its component to the other direction. "
                "Unlike in 7.3.5, exterior joints of the top floor are not exempt.",
            )
        ],
    ),
)
