"""7.6.2.1, 7.6.2.2 and 7.6.2.4: effective lengths and buckling loads, before any one combination is chosen."""

from math import inf, pi

from auditor.building import beam, beam_end, column, flat_slab, site, slab, storey, vertical, wall
from auditor.engine import (
    Applies,
    Expr,
    Quantity,
    Text,
    any_of,
    ask,
    at,
    by,
    every,
    fact,
    first_of,
    maximum,
    minimum,
    root,
    total,
    where,
)
from tbdy2018 import chapter_4
from tbdy2018.chapter_7.base import WITH_COLUMNS, is_frame_end
from tbdy2018.chapter_7.s3_confinement import clear_height
from ts500 import beam_sections, loads
from ts500.base import rule
from ts500.loads import LOADS
from ts500.materials import of_verticals

WHEN = [loads.ANALYSED, WITH_COLUMNS]
is_column = every(column.COLUMN)
sways = fact(
    Text("yanal öteleme önlenmemiş", "free to sway"),
    site.sway.one_of("free") & ~(storey.is_basement & (site.basement_wall_sides >= 3)),
)

_strip = flat_slab.width * slab.thickness**3 / 12 / flat_slab.span_length / flat_slab.slab_count
_beams = Quantity(
    Text("Σ(I/ℓ)_kiriş", "Σ(I/ℓ)_beam"),
    Text("Kolon başındaki kirişlerin çatlamış rijitliği", "Cracked stiffness of the beams at the column's top"),
    0.5
    * (
        total(beam_sections.inertia / beam.span_length * beam_end.heading**2, beam_end.support, is_frame_end)
        + total(_strip, flat_slab.first, flat_slab.is_along)
        + total(_strip, flat_slab.second, flat_slab.is_along)
    ),
    among=is_column,
)
_own = column.inertia / storey.height
_top = Quantity(
    Text("α_üst", "α_top"),
    Text("Üst ucun dönme katsayısı", "Restraint ratio of the top"),
    (_own + at(_own, column.above, 0)) / _beams,
)
_bottom = Quantity(
    Text("α_alt", "α_foot"),
    Text("Alt ucun dönme katsayısı", "Restraint ratio of the foot"),
    where(vertical.footing.one_of("interrupted"), inf, at(_top, column.below, 0)),
)
_lesser = minimum(_top, _bottom)
_mean = Quantity("α_m", Text("İki ucun ortalaması", "Mean of the two ends"), (_top + _bottom) / 2)
_UNRESTRAINED = 1e6
_braced = Quantity(
    Text("k_önlenmiş", "k_braced"),
    Text("Yanal öteleme önlenmişse etkili boy katsayısı", "Length factor if braced"),
    minimum(0.7 + 0.05 * (_top + _bottom), 0.85 + 0.05 * _lesser, 1),
    equation="7.14",
)
_unbraced = Quantity(
    Text("k_önlenmemiş", "k_sway"),
    Text("Yanal öteleme önlenmemişse etkili boy katsayısı", "Length factor if free to sway"),
    first_of(
        (_mean > _UNRESTRAINED, 2 + 0.3 * _lesser),
        (_mean < 2, (20 - minimum(_mean, 2)) / 20 * root(1 + _mean)),
        otherwise=0.9 * root(1 + _mean),
    ),
    equation="7.15",
    floor=1,
)
_radius = Quantity("i", Text("Eylemsizlik yarıçapı", "Radius of gyration"), root(column.inertia / column.area), "mm")


class Buckling:
    """A column as if its storey were braced, or as if it were not."""

    def __init__(self, factor: Expr, suffix: Text, state: Text) -> None:
        def named(symbol: str, name: Text, value: Expr, equation: str | None = None) -> Quantity:
            marked = Text(symbol + ",{it}", symbol + ",{it}").format(it=suffix)
            worded = Text("{name} ({state})", "{name} ({state})").format(name=name, state=state)
            return Quantity(marked, worded, value, equation=equation)

        length = factor * clear_height
        self.slenderness = named("ℓ_k/i", Text("Narinlik", "Slenderness"), length / _radius)
        self.load = named(
            "N_k",
            Text("Sünmesiz burkulma yükü", "Buckling load without creep"),
            pi**2 * 0.4 * of_verticals.modulus * column.inertia / length**2,
            "7.19",
        )


braced = Buckling(_braced, Text("ö", "b"), Text("öteleme önlenmiş", "braced"))
unbraced = Buckling(_unbraced, Text("s", "s"), Text("öteleme önlenmemiş", "free to sway"))

_force = chapter_4.axial.force
_with_earthquake = where(_force.has_cases, chapter_4.axial.rest_high, (_force.ready_high + _force.ready_low) / 2)
# A wall across the direction leans on the columns.
_leans = vertical.is_column | (vertical.is_structural & ~any_of(wall.faces, vertical.VERTICAL))
has_columns = any_of(is_column, storey.STOREY)
storey_load = Quantity(
    "ΣN_d",
    Text("Kattaki kolonların toplam eksenel kuvveti", "Axial forces of the storey's columns"),
    total(by(LOADS, loads.axial.gravity_high, _with_earthquake), storey.STOREY, _leans),
    among=has_columns,
)
storey_buckling = Quantity(
    "ΣN_k",
    Text("Kattaki kolonların toplam burkulma yükü", "Buckling loads of the storey's columns"),
    total(unbraced.load, storey.STOREY),
    among=has_columns,
)


def magnifier(factor: Expr | float, axial: Expr, buckling: Expr) -> Expr:
    """Eq. 7.24 and 7.27. It has no bound where the load reaches N_k/1.3."""
    return maximum(factor / maximum(1 - 1.3 * maximum(axial, 0) / buckling, 0), 1)


storey_magnifier = Quantity(
    "β_s",
    Text("Katın moment büyütme katsayısı", "Magnifier of the storey"),
    magnifier(1, storey_load, storey_buckling),
    equation="7.27",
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
                        site.declares(site.sway, "prevented") | site.declares(site.sway, "analysed"),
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
        when=WHEN,
        defines=[_top, _bottom, _braced, _unbraced, braced.slenderness, unbraced.slenderness],
        readings=[
            Text(
                "Kirişler tablalı brüt rijitliğin, kirişsiz döşeme ise şerit rijitliğinin yarısıyla sayılır. Temele "
                "veya perdeye oturan uç ankastre, o doğrultuda kirişi olmayan uç mafsallıdır. Kolon her kat düzeyinde "
                "tutulmuş sayılır.",
                "Beams count with half their gross flanged stiffness, and a flat slab with half that of its strip. A "
                "foot on the foundation or on a wall is fixed, and an end with no beam in the direction is pinned. A "
                "column is taken to be held at every floor.",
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
                "Denk. 7.21 kullanılır. R_m, ötelemesi önlenmiş katta N_gd/N_d (hazır birleşimde 1), önlenmemiş katta "
                "kalıcı yatay yük olmadığı kabulüyle sıfırdır.",
                "Eq. 7.21 is used. R_m is N_gd/N_d in a braced storey (1 for a ready combination), and zero in one "
                "that sways, which is taken to have no lasting lateral load.",
            )
        ],
    ),
)
