"""When the chapter's sections apply, and what kind of member each is about."""

from collections.abc import Sequence
from math import inf

from auditor.building import beam, beam_end, column, joint, site, slab, storey, wall
from auditor.building.wall import SENSE
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Rule,
    Text,
    any_of,
    ask,
    at,
    by,
    every,
    fact,
    has,
    has_unlisted,
    maximum,
    where,
)
from tbdy2018.strengths import Strengths, of_beams, of_verticals

DESIGNED = Applies(
    site.method.one_of("simplified", "general"),
    Text(
        "Proje bir ön tasarım; kesin tasarım kuralları denetlenmez.",
        "The project is a preliminary sizing, so the rules for a final design are not audited.",
    ),
)
is_simplified = site.method.one_of("simplified")


def replaced_by(clause: str) -> Applies:
    return Applies(
        ~is_simplified,
        Text(
            "Basitleştirilmiş yöntemde bunun yerini {clause} alır.",
            "In the simplified method, {clause} takes its place.",
        ).format(clause=clause),
    )


HIGH_FRAMES = [
    DESIGNED,
    Applies(
        site.ductility.one_of("high"),
        Text(
            "Çerçevelerin süneklik düzeyi sınırlı; 7.7, 7.8 ve 7.9 geçerlidir.",
            "The frames are of limited ductility, so 7.7, 7.8 and 7.9 govern.",
        ),
    ),
]
LIMITED_FRAMES = [
    DESIGNED,
    Applies(
        site.ductility.one_of("limited", "mixed"),
        Text(
            "Çerçevelerin süneklik düzeyi yüksek; 7.3, 7.4 ve 7.5 geçerlidir.",
            "The frames are of high ductility, so 7.3, 7.4 and 7.5 govern.",
        ),
    ),
]
# Walls in the basement alone are walls too, and where the table is absent it is not known that there are none.
WALLS = [
    DESIGNED,
    Applies(any_of(every(wall.WALL), BUILDING), Text("Taşıyıcı sistemde perde yok.", "The structure has no walls.")),
]
has_ductile_walls = site.ductility.one_of("high", "mixed")
HIGH_WALLS = [
    *WALLS,
    Applies(
        has_ductile_walls,
        Text(
            "Perdelerin süneklik düzeyi sınırlı; 7.10 geçerlidir.",
            "The walls are of limited ductility, so 7.10 governs.",
        ),
    ),
]
LIMITED_WALLS = [
    *WALLS,
    Applies(
        ~has_ductile_walls,
        Text("Perdelerin süneklik düzeyi yüksek; 7.6 geçerlidir.", "The walls are of high ductility, so 7.6 governs."),
    ),
]

verticals, beams = of_verticals, of_beams

WITH_COLUMNS = Applies(
    any_of(every(column.COLUMN), BUILDING), Text("Binada kolon yok.", "The building has no columns.")
)
has_sides = column.is_rectangle | column.is_circle
HAS_SIDES = Applies(
    has_sides,
    Text(
        "Kolon çokgen kesitli; denetçiye ayrıca sorulur.", "The column is a polygon; the reviewer is asked separately."
    ),
)
WITH_POLYGONS = Applies(any_of(~has_sides, BUILDING), Text("Çokgen kesitli kolon yok.", "No column is a polygon."))

_lacks_columns = has_unlisted(column.COLUMN, storey.STOREY)
unlisted_above, unlisted_below = (
    fact(name, at(_lacks_columns, link, False))
    for name, link in (
        (Text("üstte verilmemiş kolon var", "an unlisted column stands above"), storey.above),
        (Text("altta verilmemiş kolon var", "an unlisted column stands below"), storey.below),
    )
)
"""False, or undecided where that storey's columns are not given: a column there is then no top or bottom one."""


def of_column_above(value: Expr) -> Expr:
    """For a value that is not negative; zero where the column ends."""
    return where(unlisted_above, Constant(inf, value.unit.name), at(value, column.above, 0))


OFF_THE_FLOOR = Constant(1000, "mm")
is_dropped = fact(Text("düşük kotta", "well below the floor"), beam.drop >= OFF_THE_FLOOR)
has_flat_slab = any_of(slab.kind.one_of("flat"), storey.STOREY)
# On a split level all the beams of a column are dropped, and its joint lies there.
is_between_floors = fact(
    Text("ara kotta", "between floors"),
    is_dropped & at(any_of(~is_dropped, beam_end.column) | has_flat_slab, beam_end.column, True),
)
is_raised = fact(
    Text("döşemenin üstünde, ondan ayrı", "clear above the floor"),
    (0 - beam.drop >= OFF_THE_FLOOR) & (0 - beam.drop > beam.depth),
)
is_off_the_joint = is_between_floors | (
    is_raised & at(any_of(~is_raised, beam_end.column) | has_flat_slab, beam_end.column, True)
)
meets_structure = fact(
    Text("kolon veya perdeye saplanan kiriş", "a beam on a column or wall"),
    any_of(joint.meets_structure, beam.SPAN) & beam.is_free,
)
WITH_BEAMS = Applies(
    any_of(meets_structure, BUILDING), Text("Kolon veya perdeye saplanan kiriş yok.", "No beam meets a column or wall.")
)
is_joint_end = joint.meets_structure
is_frame_end = is_joint_end & ~beam.is_cantilever
is_in_joint = fact(
    Text("birleşimin o doğrultudaki kirişi", "a beam of the joint along the direction"),
    is_frame_end & beam.is_along & ~is_off_the_joint,
)
sags = fact(Text("altta çekme", "bottom in tension"), by(SENSE, beam_end.heading > 0, beam_end.heading < 0))
is_wall_system = fact(
    Text("taşıyıcı sistem yalnız perdelerden oluşuyor", "walls alone are the structure"),
    site.system.one_of("wall")
    & ~(WITH_COLUMNS.condition & any_of(beam.is_frame & any_of(has(beam_end.column), beam.SPAN), BUILDING)),
)


def polygon_question(title: Text, question: Text) -> Check:
    return ask("polygons", title, question, when=[WITH_POLYGONS])


def anchorage_in_diameters(strengths: Strengths) -> Expr:
    """ℓ_b/φ of a ribbed bar in tension, TS 500 Eq. 9.1."""
    return maximum(0.12 * strengths.fyd / strengths.fctd, 20)


TS500_ANCHORAGE = Text(
    "ℓ_b, TS 500 Denk. 9.1'in temel değeridir (0,12 φ f_yd/f_ctd ≥ 20φ; ikincil kaynaklardan). Konum ve beton örtüsü "
    "artırımları uygulanmaz.",
    "ℓ_b is the basic value of TS 500 Eq. 9.1 (0.12 φ f_yd/f_ctd ≥ 20φ, from secondary sources), without the "
    "increases for position and cover.",
)


def question_rule(
    clause: str, name: str, title: Text, summary: Text, question: Text, when: Sequence[Applies] = (), **values: Expr
) -> Rule:
    """A clause that is one question to the reviewer."""
    return Rule(f"TBDY-{clause}", title, summary, [ask(name, title, question, when=(), **values)], [DESIGNED, *when])
