"""7.6.2.1, 7.6.2.2 and 7.6.2.4: effective lengths and buckling loads, before any one combination is chosen."""

from math import inf, pi

from auditor.building import beam, beam_end, column, flat_slab, site, slab, storey, vertical, wall
from auditor.engine import (
    DIRECTION,
    Applies,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    ask_unless_all,
    at,
    by,
    every,
    fact,
    highest,
    in_all,
    maximum,
    minimum,
    root,
    total,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_7.base import WITH_COLUMNS, is_between_floors, is_frame_end, of_column_above
from tbdy2018.chapter_7.s3_confinement import clear_height, upstand
from ts500 import beam_sections, loads
from ts500.base import rule
from ts500.loads import LOADS
from ts500.materials import of_verticals

WHEN = [loads.ANALYSED, WITH_COLUMNS]
is_column = every(column.COLUMN)
_is_walled = storey.is_basement & (site.basement_wall_sides >= 3)
sways = fact(Text("yanal öteleme önlenmemiş", "free to sway"), site.sway.one_of("free") & ~_is_walled)
is_declared_braced = site.declares(site.sway, "prevented") | site.declares(site.sway, "analysed")
may_sway = ~is_declared_braced & ~_is_walled

# A beam within 10° of square to the direction would give an end a restraint in name only.
_restrains = fact(
    Text("eğilme düzlemindeki kat kirişi", "a floor beam in the plane of bending"),
    is_frame_end & ~is_between_floors & (beam_end.heading**2 > 0.03),
)
_strip = flat_slab.width * slab.thickness**3 / 12 / flat_slab.span_length / flat_slab.slab_count
_beams = Quantity(
    Text("Σ(I/ℓ)_kiriş", "Σ(I/ℓ)_beam"),
    Text("Kolon başındaki kirişlerin çatlamış rijitliği", "Cracked stiffness of the beams at the column's top"),
    0.5
    * (
        total(beam_sections.inertia / beam.span_length * beam_end.heading**2, beam_end.support, _restrains)
        + total(_strip, flat_slab.first, flat_slab.is_along)
        + total(_strip, flat_slab.second, flat_slab.is_along)
    ),
    among=is_column,
    floor=0,
)
# The forces of a turned column are along its sides, and its inertia in plan would hide the weaker of them.
_inertia = Quantity(
    Text("I_kolon", "I_col"),
    Text("Kolonun kendi eksenlerindeki eylemsizlik momenti", "Inertia of the column in its own axes"),
    where(column.is_rectangle, column.area * column.side**2 / 12, column.inertia),
)
_soffit = where(
    any_of(_restrains, beam_end.column),
    highest(beam.depth + beam.drop, beam_end.column, _restrains),
    highest(slab.thickness, storey.STOREY),
)
_clear_height = Quantity(
    Text("ℓ_n,düzlem", "ℓ_n,plane"),
    Text("Kolonun eğilme düzlemindeki serbest boyu", "Clear height of the column in the plane of bending"),
    maximum(storey.height - _soffit - upstand, clear_height),
)
_own = _inertia / storey.height
_top = Quantity(
    Text("α_üst", "α_top"),
    Text("Üst ucun dönme katsayısı", "Restraint ratio of the top"),
    (_own + of_column_above(_own)) / _beams,
)
_bottom = Quantity(
    Text("α_alt", "α_foot"),
    Text("Alt ucun dönme katsayısı", "Restraint ratio of the foot"),
    where(vertical.footing.one_of("interrupted"), inf, at(_top, column.below, 0)),
)
_lesser = minimum(_top, _bottom)
_mean = Quantity("α_m", Text("İki ucun ortalaması", "Mean of the two ends"), (_top + _bottom) / 2)
has_no_restraint = fact(Text("iki ucu da mafsallı", "pinned at both ends"), _lesser > 1e6)
_braced = Quantity(
    Text("k_önlenmiş", "k_braced"),
    Text("Yanal öteleme önlenmişse etkili boy katsayısı", "Length factor if braced"),
    minimum(0.7 + 0.05 * (_top + _bottom), 0.85 + 0.05 * _lesser, 1),
    equation="7.14",
)
_unbraced = Quantity(
    Text("k_önlenmemiş", "k_sway"),
    Text("Yanal öteleme önlenmemişse etkili boy katsayısı", "Length factor if free to sway"),
    where(
        has_no_restraint,
        1,
        # From α_m = 2 on, the factor before the root stays at 0.9.
        minimum((20 - minimum(_mean, 2)) / 20 * root(1 + _mean), 2 + 0.3 * _lesser),
    ),
    equation="7.15",
    floor=1,
)
_radius = Quantity("i", Text("Eylemsizlik yarıçapı", "Radius of gyration"), root(_inertia / column.area), "mm")


class Buckling:
    """A column as if its storey were braced, or as if it were not."""

    def __init__(self, factor: Expr, suffix: Text, state: Text) -> None:
        def named(symbol: str, name: Text, value: Expr, equation: str | None = None) -> Quantity:
            marked = Text(symbol + ",{it}", symbol + ",{it}").format(it=suffix)
            worded = Text("{name} ({state})", "{name} ({state})").format(name=name, state=state)
            return Quantity(marked, worded, value, equation=equation)

        length = factor * _clear_height
        self.slenderness = named("ℓ_k/i", Text("Narinlik", "Slenderness"), length / _radius)
        self.load = named(
            "N_k",
            Text("Sünmesiz burkulma yükü", "Buckling load without creep"),
            pi**2 * 0.4 * of_verticals.modulus * _inertia / length**2,
            "7.19",
        )


braced = Buckling(_braced, Text("ö", "b"), Text("öteleme önlenmiş", "braced"))
unbraced = Buckling(_unbraced, Text("s", "s"), Text("öteleme önlenmemiş", "free to sway"))

is_slender_if_free = fact(
    Text("öteleme önlenmemişse narin", "slender if free to sway"), (unbraced.slenderness > 22) | has_no_restraint
)

_force = chapter_4.axial.force
# Overturning adds nothing to a storey's load, but ready combinations do not show which part it is.
_with_earthquake = where(
    _force.has_cases, chapter_4.axial.rest_high, minimum(_force.ready_high, loads.axial.gravity_high)
)
loads_columns = fact(
    Text("kolon veya o doğrultuda çalışmayan perde", "a column, or a wall that does not work in the direction"),
    vertical.is_structural & ~any_of(wall.faces, vertical.VERTICAL),
)
has_columns = any_of(is_column, storey.STOREY)
storey_load = Quantity(
    "ΣN_d",
    Text("Kattaki kolonların toplam eksenel kuvveti", "Axial forces of the storey's columns"),
    total(by(LOADS, loads.axial.gravity_high, _with_earthquake), storey.STOREY, loads_columns),
    among=has_columns,
)
storey_buckling = Quantity(
    "ΣN_k",
    Text("Kattaki kolonların toplam burkulma yükü", "Buckling loads of the storey's columns"),
    total(unbraced.load, storey.STOREY, ~has_no_restraint),
    among=has_columns,
)

RULES = (
    rule(
        "7.6.2.1",
        Text("Yanal ötelemenin önlenmiş sayılması", "When a storey is braced"),
        Text(
            "Çatlamamış rijitliklerle 1,5Δ_i ΣN_di/(V_fi ℓ_i) ≤ 0,05 ise veya ikinci mertebe momentleri %5'ten az "
            "fark ediyorsa öteleme önlenmiştir.",
            "A storey is braced if 1.5Δ_i ΣN_di/(V_fi ℓ_i) ≤ 0.05 with uncracked stiffness, or if second-order "
            "moments differ by under 5 %.",
        ),
        [
            ask(
                "declared",
                Text("Beyan edilen yanal öteleme durumu", "The declared sway"),
                Text(
                    "Hesap raporu, her katta duraylılık göstergesinin 0,05'i aşmadığını veya iç kuvvetlerin ikinci "
                    "mertebe çözümden geldiğini gösteriyor mu?",
                    "Does the calculation report show that the stability index is within 0.05 in every storey, or "
                    "that the forces come from a second-order analysis?",
                ),
                when=[
                    Applies(
                        is_declared_braced,
                        Text("Ötelemenin önlendiği beyan edilmemiş.", "The storeys are not declared braced."),
                    )
                ],
            )
        ],
        when=WHEN,
        readings=[
            Text(
                "Durum building.sway alanından okunur. Boşsa kolon iki durumda da denetlenir; alan yalnızca sonuçlar "
                "ayrışırsa istenir. En az üç kenarı perdeli bodrumda öteleme önlenmiştir.",
                "The state is read from building.sway. If that is empty a column is checked both ways, and the field "
                "is wanted only where the results differ. A basement walled on three sides or more is braced.",
            )
        ],
    ),
    rule(
        "7.6.2.2",
        Text("Kolonun etkili boyu", "Effective length of a column"),
        Text(
            "ℓ_k = k ℓ_n'dir; k, iki uçta kolon rijitliklerinin kiriş rijitliklerine oranından bulunur.",
            "ℓ_k is k ℓ_n, where k follows from the ratio of column to beam stiffness at both ends.",
        ),
        [
            ask_unless_all(
                in_all(_beams > 0, DIRECTION),
                ask(
                    "held",
                    Text("Kolonların kat düzeyinde tutulması", "Restraint of the columns at the floors"),
                    Text(
                        "Bazı kolonların başında bir doğrultuda kiriş yok. Bu kolonlar o katta döşemeyle tutuluyor mu; "
                        "tutulmuyorsa (galeri boşluğu gibi) narinlik bütün serbest boyla hesaplanmış mı?",
                        "Some columns have no beam at the top in one direction. Does the slab hold them at that floor, "
                        "or else, as in a void, is their slenderness found from their whole free length?",
                    ),
                ),
            )
        ],
        when=WHEN,
        defines=[_top, _bottom, _braced, _unbraced, braced.slenderness, unbraced.slenderness],
        readings=[
            Text(
                "Kirişler tablalı brüt rijitliğin, kirişsiz döşeme ise şerit rijitliğinin yarısıyla sayılır. Temele "
                "veya perdeye oturan uç ankastre, o doğrultuda kirişi olmayan uç mafsallıdır. Kolon her kat düzeyinde "
                "tutulmuş sayılır. k, zayıf uç mafsallıyken bulunandan büyük alınmaz. İki ucu da mafsallı kolonda "
                "k = 1'dir; bu kolon katın katsayısıyla büyütülür ve ΣN_k'ye katılmaz.",
                "Beams count with half their gross flanged stiffness, and a flat slab with half that of its strip. A "
                "foot on the foundation or on a wall is fixed, and an end with no beam in the direction is pinned. A "
                "column is taken to be held at every floor. k is never more than with the weaker end pinned. A column "
                "pinned at both ends has k = 1, takes the storey's magnifier and adds nothing to ΣN_k.",
            )
        ],
    ),
    rule(
        "7.6.2.4",
        Text("Burkulma yükü", "Buckling load"),
        Text(
            "N_k = π² EI/ℓ_k², EI = 0,4 E_c I_c/(1 + R_m)'dir.", "N_k is π² EI/ℓ_k², with EI = 0.4 E_c I_c/(1 + R_m)."
        ),
        when=WHEN,
        defines=[braced.load, unbraced.load],
        readings=[
            Text(
                "Denk. 7.21 kullanılır. R_m, ötelemesi önlenmiş katta ve iki ucu mafsallı kolonda N_gd/N_d (en çok 1; "
                "hazır birleşimde 1), önlenmemiş katta kalıcı yatay yük olmadığı kabulüyle sıfırdır.",
                "Eq. 7.21 is used. R_m is N_gd/N_d in a braced storey and for a column pinned at both ends (at most "
                "1, and 1 for a ready combination), and zero in a storey that sways, which is taken to have no lasting "
                "lateral load.",
            )
        ],
    ),
)
