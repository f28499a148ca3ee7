"""17.6.1 to 17.6.3 and 17.6.7: design moments."""

from auditor.building import beam, beam_end, site, storey, vertical, wall
from auditor.engine import (
    BUILDING,
    DIRECTION,
    Quantity,
    Text,
    ask,
    at,
    by,
    envelope,
    first_of,
    highest,
    maximum,
    minimum,
    where,
)
from tbdy2018.chapter_17 import base, s5_gravity, s5_member_forces
from tbdy2018.chapter_17.base import earthquake_factor
from tbdy2018.chapter_17.rigidity import in_storey_below, is_on_basement_wall
from tbdy2018.chapter_17.s2_limits import method_rule
from tbdy2018.chapter_17.s5_gravity import END, joint_moment
from tbdy2018.chapter_17.s5_member_forces import beam_moment, design_wall_moment, design_wall_shear

_slenderness = Quantity(
    "H_w/ℓ_w",
    Text("Perdenin narinliği", "Slenderness of the wall"),
    where(s5_member_forces.goes_on_in_basement, base.wall_height + in_storey_below(storey.height), base.wall_height)
    / vertical.extent,
    among=wall.faces,
)
_squat_factor = Quantity(
    "β",
    Text("Bodur perdede moment büyütme katsayısı", "Magnifier for a squat wall"),
    where(_slenderness <= 2, minimum(3 / (1 + _slenderness), 2), 1),
    among=wall.faces,
)
# In a rigid basement the moment of the storey above arrives at the top, undiminished.
_moment_at_top = where(
    base.is_above_base, maximum(design_wall_moment - design_wall_shear * storey.height, 0), design_wall_moment
)
_earthquake_moment = Quantity(
    "M_E",
    Text("Perdenin o ucundaki deprem momenti", "Earthquake moment at that end of the wall"),
    by(END, design_wall_moment, _moment_at_top),
    among=wall.faces,
)
wall_moment = Quantity(
    "M_d",
    Text("Perdenin tasarım momenti", "Design moment of the wall"),
    joint_moment + earthquake_factor * _squat_factor * _earthquake_moment,
    among=wall.faces,
)
column_moment = Quantity(
    "M_d",
    Text("Kolonun tasarım momenti", "Design moment of the column"),
    joint_moment + earthquake_factor * s5_member_forces.design_column_moment,
)

hogging = Quantity(
    "M_d⁻",
    Text("Mesnette üstte çekme oluşturan tasarım momenti", "Design moment at the support, top in tension"),
    s5_gravity.support_moment + earthquake_factor * beam_moment,
    among=beam_end.is_held,
)
sagging = Quantity(
    "M_d⁺",
    Text("Mesnette altta çekme oluşturan tasarım momenti", "Design moment at the support, bottom in tension"),
    maximum(earthquake_factor * beam_moment - s5_gravity.support_moment, 0),
    among=beam_end.is_held,
)
_earthquake_at_mid_span = Quantity(
    Text("M_E,orta", "M_E,mid"),
    Text("Açıklık ortasında deprem momenti", "Earthquake moment at mid-span"),
    highest(abs(beam_moment - at(beam_moment, beam_end.far)) / 2, beam.SPAN),
    among=beam.is_free & ~beam.is_cantilever,
)
mid_span = Quantity(
    "M_d",
    Text("Açıklıkta tasarım momenti", "Design moment in the span"),
    s5_gravity.span_moment + earthquake_factor * _earthquake_at_mid_span,
    among=beam.is_free & ~beam.is_cantilever,
)
_uplift = earthquake_factor * _earthquake_at_mid_span - s5_gravity.span_moment
hogs_at_mid_span = _uplift > 0
"""Never in a cantilever or a beam within a wall, which take no earthquake moment."""
mid_span_hogging = Quantity(
    Text("M_d,orta⁻", "M_d,mid⁻"),
    Text("Açıklık ortasında üstte çekme oluşturan tasarım momenti", "Design moment at mid-span, top in tension"),
    maximum(_uplift, 0),
    among=hogs_at_mid_span,
)

_sides = where(base.basements >= 1, site.basement_wall_sides, 0)
_foundation_factor = Quantity(
    "β_t",
    Text("Temel için moment büyütme katsayısı", "Magnifier for the foundation"),
    first_of((_sides >= 4, 1.5), (_sides >= 2, 1.75), otherwise=2),
)
_is_founded = wall.faces & (vertical.footing.one_of("foundation") | is_on_basement_wall)
_foundation_moment = Quantity(
    Text("M_temel", "M_foundation"),
    Text("Perdeden temele aktarılan deprem momenti", "Earthquake moment that the wall passes to the foundation"),
    _foundation_factor * s5_member_forces.moment_at_foundation,
    among=_is_founded,
)

RULES = (
    method_rule(
        "TBDY-17.6.1",
        Text("Perdede tasarım momenti", "Design moment of a wall"),
        Text(
            "Perde, düşey yük eksenel kuvveti ile düşey yük ve deprem momentlerinin toplamına göre donatılır. H_w/ℓ_w "
            "≤ 2 ise deprem momenti en çok 2 katına büyütülür.",
            "A wall is designed for its gravity axial force with the gravity and earthquake moments. With H_w/ℓ_w ≤ 2 "
            "the earthquake moment is magnified, at most twice.",
        ),
        when=[base.WITH_WALLS],
        defines=[_squat_factor, wall_moment],
    ),
    method_rule(
        "TBDY-17.6.2",
        Text("Kolonda tasarım momenti", "Design moment of a column"),
        Text(
            "Kolon, düşey yük eksenel kuvveti ile düşey yük ve deprem momentlerinin toplamına göre donatılır.",
            "A column is designed for its gravity axial force with the gravity and earthquake moments.",
        ),
        defines=[column_moment],
    ),
    method_rule(
        "TBDY-17.6.3",
        Text("Kirişte tasarım momenti", "Design moments of a beam"),
        Text(
            "Kiriş, düşey yük momenti ile iki yöndeki deprem momentinin toplamına göre donatılır.",
            "A beam is designed for its gravity moment with the earthquake moment of either sign.",
        ),
        defines=[hogging, sagging, mid_span, mid_span_hogging],
        readings=[
            Text(
                "Deprem momenti kirişin iki ucu arasında doğrusal değişir.",
                "The earthquake moment runs straight from one end of the beam to the other.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.6.7",
        Text("Temele aktarılan iç kuvvetler", "Forces passed to the foundation"),
        Text(
            "Temel ve zemin, kolon ve perde tabanlarındaki kuvvetlerle hesaplanır. Perde taban momenti bodrumsuz "
            "binada 2, dört kenarı perdeli bodrumda 1,5, iki veya üç kenarı perdelide 1,75 ile çarpılır.",
            "Foundation and soil are designed for the forces at the feet of columns and walls. A wall's base moment "
            "is multiplied by 2 without a basement, 1.5 with one walled on four sides and 1.75 on two or three.",
        ),
        [
            ask(
                "base-forces",
                Text("Temel hesabındaki taban kuvvetleri", "Base forces in the design of the foundation"),
                Text(
                    "Temel ve zemin hesabı, temele oturan her kolon ve perdenin tabanındaki eksenel kuvveti, kesme "
                    "kuvvetini ve momenti içeriyor mu?",
                    "Does the design of foundation and soil take the axial force, shear and moment at the foot of "
                    "every column and wall that stands on it?",
                ),
            ),
            ask(
                "foundation-moment",
                Text("Temel hesabındaki perde momentleri", "Wall moments in the design of the foundation"),
                Text(
                    "Temel ve zemin hesabında perde taban momentleri {factor} katına çıkarılmış mı? En büyüğü "
                    "{largest} olmalıdır; hepsi hesap föyündedir.",
                    "Does the design of foundation and soil take the walls' base moments {factor} times? The largest "
                    "should be {largest}; the calculation sheet lists them all.",
                ),
                when=[base.WITH_WALLS],
                factor=_foundation_factor,
                largest=envelope(highest(_foundation_moment, BUILDING, _is_founded), DIRECTION),
            ),
        ],
        defines=[_foundation_moment],
        readings=[
            Text(
                "İkiden az kenarı perdeli bodrumda katsayı 2'dir.",
                "A basement walled on fewer than two sides takes the factor 2.",
            )
        ],
    ),
)
