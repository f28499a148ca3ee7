"""17.5.1.6 to 17.5.1.12: earthquake forces of walls, columns and beams."""

from auditor.building import beam, beam_end, column, site, storey, vertical, wall
from auditor.engine import (
    ALWAYS,
    DIRECTION,
    Constant,
    Either,
    Expr,
    Link,
    Quantity,
    Text,
    accumulated,
    any_of,
    at,
    fact,
    first_of,
    has,
    has_unlisted,
    in_case,
    maximum,
    pick,
    total,
    unknown,
    where,
)
from auditor.engine.expression import Operand
from tbdy2018.chapter_17 import base, rigidity, s5_earthquake
from tbdy2018.chapter_17.base import is_above_base, is_first_storey
from tbdy2018.chapter_17.rigidity import in_storey_below, is_on_basement_wall, over_storey
from tbdy2018.chapter_17.s2_limits import method_rule

STOREY = storey.STOREY


def with_basement(
    symbol: str | Text, name: Text, force: Quantity, below: Link, among: Expr, within_wall: Operand = 0
) -> Quantity:
    """The force after 17.2.14 and 17.2.15 have passed it between the basement and the storey above.

    `within_wall` is the basement's force for a member that goes on within a perimeter wall.
    """
    is_over_two_sided_basement = site.basement_wall_sides.equals(2) & at(storey.is_basement, storey.below, False)
    passed = first_of(
        (~is_above_base, accumulated(where(is_first_storey, force, 0), below)),
        (is_over_two_sided_basement, maximum(force, where(is_on_basement_wall, within_wall, at(force, below, 0)))),
        otherwise=force,
    )
    worded = Text("{name}, bodrum kuralıyla", "{name}, after the rule for basements").format(name=name)
    return Quantity(symbol, worded, passed, among=among)


_LONE_WALL = Text(
    "Katta tek perde var; burulma rijitliği sıfır olduğundan burulma payı bu yöntemle bulunamaz",
    "The storey has a single wall; with no torsional stiffness the method cannot give the share of torsion",
)


def _twisted(torsion: Expr, lever: Expr, stiffness: Expr, torsional_stiffness: Expr) -> Expr:
    shear = torsion * lever * stiffness / torsional_stiffness
    # Rounding leaves a lone wall a trace of stiffness, by which nothing may be divided.
    return where(torsional_stiffness > Constant(1e-9, "m5"), shear, unknown(shear, _LONE_WALL))


_is_loaded = wall.faces & is_above_base
_torsion_shear = Quantity(
    "ΔV_T",
    Text("Burulmadan gelen ek kesme kuvveti", "Shear added by torsion"),
    _twisted(s5_earthquake.torsion, rigidity.lever, rigidity.stiffness, rigidity.torsional_stiffness),
    equation=Either(in_case(DIRECTION, "x"), "17.22", "17.23"),
    among=_is_loaded,
)
_parallel_stiffness = Quantity(
    "Σk",
    Text("Yüke paralel perdelerin toplam rijitliği", "Stiffness of the walls along the load"),
    over_storey(rigidity.stiffness, rigidity.basement_stiffness, wall.has_leg_along),
)
wall_shear = Quantity(
    Text("V_per", "V_wall"),
    Text("Perdede deprem kesme kuvveti", "Earthquake shear of the wall"),
    where(
        wall.faces,
        wall.if_square_to_axes(s5_earthquake.shear * rigidity.stiffness / _parallel_stiffness + _torsion_shear),
        0,
    ),
    equation="17.21",
    among=_is_loaded,
)
_wall_moment = Quantity(
    Text("M_per", "M_wall"),
    Text("Perdenin kat tabanındaki deprem momenti", "Earthquake moment at the wall's foot in the storey"),
    accumulated(wall_shear * storey.height, wall.below),
    equation=Either(is_first_storey, "17.25", "17.24"),
    among=_is_loaded,
)
wall_force = Quantity(
    Text("F_per", "F_wall"),
    Text("Döşemeden perdeye aktarılan yatay yük", "Load that the floor passes to the wall"),
    wall_shear - total(wall_shear, wall.below),
    equation=Either(has(wall.above), "17.26", "17.27"),
    among=_is_loaded,
)
goes_on_in_basement = is_on_basement_wall & at(is_above_base, storey.below, False)
_basement_shear = Quantity(
    Text("V_per,bodrum", "V_wall,basement"),
    Text("Perdenin bodrum çevre perdesi içindeki kesme kuvveti", "Shear of the wall within the basement wall"),
    where(
        wall.faces,
        wall.if_square_to_axes(
            in_storey_below(s5_earthquake.shear) * rigidity.basement_stiffness / in_storey_below(_parallel_stiffness)
            + _twisted(
                in_storey_below(s5_earthquake.torsion),
                rigidity.basement_lever,
                rigidity.basement_stiffness,
                in_storey_below(rigidity.torsional_stiffness),
            )
        ),
        0,
    ),
    among=wall.faces & goes_on_in_basement,
)
_basement_moment = _wall_moment + _basement_shear * in_storey_below(storey.height)
design_wall_shear = with_basement(
    Text("V_per*", "V_wall*"), wall_shear.name, wall_shear, wall.below, wall.faces, _basement_shear
)
design_wall_moment = with_basement(
    Text("M_per*", "M_wall*"), _wall_moment.name, _wall_moment, wall.below, wall.faces, _basement_moment
)
moment_at_foundation = where(goes_on_in_basement, _basement_moment, design_wall_moment)

_walls_work = fact(Text("o doğrultuda perde var", "walls work in the direction"), _parallel_stiffness > 0)
_frame_shear = Quantity(
    Text("ΣV_kol", "ΣV_col"),
    Text("Kat kolonlarının toplam kesme kuvveti", "Shear of all the storey's columns"),
    where(_walls_work, s5_earthquake.shear / 3, s5_earthquake.shear),
    equation=Either(_walls_work, "17.28", "17.29"),
    among=is_above_base,
)
is_span_along = beam.is_along & ~beam.is_cantilever
_has_spans_both_sides = fact(
    Text("iki yanında da açıklık var", "spans meet it on both sides"),
    any_of(is_span_along & (beam_end.heading > 0), beam_end.column)
    & any_of(is_span_along & (beam_end.heading < 0), beam_end.column),
)
# Along a perimeter wall there are no beams, yet the columns in it are no corner columns.
is_interior = fact(
    Text("iç kolon", "interior column"),
    _has_spans_both_sides | (storey.is_basement & at(_has_spans_both_sides, column.above, False)),
)
_interior = Quantity(
    Text("n_iç", "n_int"),
    Text("İç kolon sayısı", "Interior columns"),
    over_storey(is_interior, is_interior),
    among=is_above_base,
)
_exterior = Quantity(
    Text("n_dış", "n_ext"),
    Text("Dış kolon sayısı", "Exterior columns"),
    over_storey(~is_interior, ~is_interior),
    among=is_above_base,
)
_exterior_shear = _frame_shear / (2 * _interior + _exterior)
column_shear = Quantity(
    Text("V_kol", "V_col"),
    Text("Kolonda deprem kesme kuvveti", "Earthquake shear of the column"),
    where(is_interior, 2, 1) * _exterior_shear,
    equation=Either(is_interior, "17.30", "17.31"),
    among=is_above_base,
)
_column_moment = Quantity(
    Text("M_kol", "M_col"),
    Text("Kolonda deprem momenti", "Earthquake moment of the column"),
    column_shear * storey.height / 2,
    equation="17.32",
    among=is_above_base,
)
_shear_in_basement = where(is_interior, 2, 1) * in_storey_below(_exterior_shear)
design_column_shear = with_basement(
    Text("V_kol*", "V_col*"), column_shear.name, column_shear, column.below, ALWAYS, _shear_in_basement
)
design_column_moment = with_basement(
    Text("M_kol*", "M_col*"),
    _column_moment.name,
    _column_moment,
    column.below,
    ALWAYS,
    _shear_in_basement * in_storey_below(storey.height) / 2,
)


def _along_beam(value: Expr) -> Expr:
    """The value of the column at this end, for the direction in which the beam runs."""
    x, y = (at(pick(value, DIRECTION, axis), beam_end.column, 0) for axis in DIRECTION.keys)
    return where(pick(beam.is_along, DIRECTION, "x"), x, y)


_meets_column = has(beam_end.column) & ~beam.is_cantilever
_at_interior = _along_beam(is_interior)
_may_go_on = at(has_unlisted(column.COLUMN, STOREY), storey.above, False)
_top_floor = where(at(has(column.above), beam_end.column, False) | _may_go_on, 1, 0.5)
_COLUMN_LEFT_OUT = Text(
    "Katın kolonları verilmemiş; kirişin bu ucunda bir kolon olabilir",
    "The storey's columns are not given, and one may stand at this end of the beam",
)
_may_meet_column = (
    has_unlisted(column.COLUMN, STOREY) & beam.is_free & ~at(vertical.is_structural, beam_end.support, False)
)
takes_earthquake_moment = _meets_column | _may_meet_column
beam_moment = Quantity(
    Text("M_kir", "M_beam"),
    Text("Kiriş ucunda deprem momenti", "Earthquake moment at the beam's end"),
    where(
        _meets_column,
        beam.if_square_to_axes(where(_at_interior, 0.8, 1.6) * _top_floor * _along_beam(design_column_moment)),
        where(_may_meet_column, unknown(_along_beam(design_column_moment), _COLUMN_LEFT_OUT), 0),
    ),
    equation=Either(_at_interior, "17.33", "17.34"),
    among=_meets_column,
)

RULES = (
    method_rule(
        "TBDY-17.5.1.6",
        Text("Perde kesme kuvvetleri", "Shear of the walls"),
        Text(
            "Kat kesme kuvveti, yüke paralel perdelere eylemsizlik momentleriyle orantılı dağıtılır; burulma payı "
            "buna eklenir.",
            "The storey shear is shared among the walls along the load by their inertia, and the share of torsion is "
            "added.",
        ),
        when=[base.WITH_WALLS],
        defines=[_torsion_shear, wall_shear, design_wall_shear],
        readings=[
            Text(
                "Burulma payı hiçbir perdede çıkarılmaz. 3°'den fazla eğik perde kat kesme kuvvetinden pay almaz; "
                "kendi kuvvetleri hesaplanmaz.",
                "Torsion is never subtracted. A wall that slopes by over 3° takes no share of the storey shear, and "
                "its own forces are not computed.",
            ),
            rigidity.WITHIN_BASEMENT_WALLS,
        ],
    ),
    method_rule(
        "TBDY-17.5.1.7",
        Text("Perde momentleri", "Moments of the walls"),
        Text(
            "Perde, her katta döşemeden kat kesme kuvvetlerinin farkı kadar yük alan bir konsoldur.",
            "A wall is a cantilever that takes from each floor the difference between its shears below and above it.",
        ),
        when=[base.WITH_WALLS],
        defines=[wall_force, _wall_moment, design_wall_moment],
        readings=[
            Text(
                "Denk. 17.26'da fark ters işaretle basılmıştır; Denk. 17.27 ve Şekil 17.3'e uygun olarak alt kattan "
                "üst kat çıkarılır.",
                "Eq. 17.26 prints the difference the other way round; as Eq. 17.27 and Figure 17.3 require, the upper "
                "shear is taken from the lower.",
            ),
            s5_earthquake.RUNNING_MOMENT,
        ],
    ),
    method_rule(
        "TBDY-17.5.1.8",
        Text("Kolonların toplam kesme kuvveti", "Shear of all columns"),
        Text(
            "Kolonlar, perdeli binada kat kesme kuvvetinin üçte birini, perdesiz binada tamamını alır.",
            "The columns take a third of the storey shear with walls, and all of it without.",
        ),
        defines=[_frame_shear],
        readings=[
            Text(
                "Bir katta o doğrultuda perde yoksa kolonlar tamamını alır.",
                "Where a storey has no wall along a direction, the columns take all of it.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.5.1.9",
        Text("Kolon kesme kuvvetleri", "Shear of each column"),
        Text(
            "İç kolon, dış kolonun iki katı kesme kuvveti alır.",
            "An interior column takes twice the shear of an exterior one.",
        ),
        defines=[column_shear, design_column_shear],
        readings=[
            Text(
                "Bir doğrultuda iki yanından da (konsol olmayan) kiriş saplanan kolon, o doğrultu için iç kolondur. "
                "Bodrumda, bir iç kolonun altındaki kolon da öyledir.",
                "A column is interior for a direction where spans, not cantilevers, meet it on both sides along that "
                "direction. In a basement, so is one under an interior column.",
            ),
            rigidity.WITHIN_BASEMENT_WALLS,
        ],
    ),
    method_rule(
        "TBDY-17.5.1.10",
        Text("Kolon momentleri", "Moments of the columns"),
        Text(
            "Kolon momenti, kesme kuvveti ile kat yüksekliğinin yarısının çarpımıdır.",
            "A column's moment is its shear times half the storey height.",
        ),
        defines=[_column_moment, design_column_moment],
    ),
    method_rule(
        "TBDY-17.5.1.11",
        Text("Kiriş momentleri", "Moments of the beams"),
        Text(
            "Kiriş ucu, iç kolonda kolon momentinin 4/5'ini, dış kolonda 8/5'ini alır; en üst katta bunun yarısını.",
            "A beam's end takes 4/5 of the column's moment at an interior column and 8/5 at an exterior one, and half "
            "of that on the top floor.",
        ),
        defines=[beam_moment],
        readings=[
            Text(
                "Kolon momenti, kirişin altındaki kolonunkidir. Üstünde kolon olmayan birleşim en üst kat sayılır. "
                "Konsollar deprem momenti almaz.",
                "The column's moment is that of the column below the beam. A joint with no column above is on the top "
                "floor. Cantilevers take none.",
            )
        ],
    ),
    method_rule(
        "TBDY-17.5.1.12",
        Text("Kiriş – perde birleşimleri", "Beams at walls"),
        Text(
            "Perdeye birleşen kiriş ucunda deprem momenti alınmaz; 17.4.2.3 ve düşey yük momenti belirleyicidir.",
            "A beam's end at a wall takes no earthquake moment; 17.4.2.3 and the gravity moment govern there.",
        ),
    ),
)
