"""4.5.9: the seismic weight of each storey, against that of the submitted members and loads."""

from auditor.building import floor_use, site, storey
from auditor.building import storey_results as results
from auditor.engine import (
    BUILDING,
    Applies,
    Check,
    Constant,
    Expr,
    Quantity,
    Rule,
    Text,
    any_of,
    ask,
    fact,
    is_given,
    lowest,
    maximum,
    minimum,
    where,
)
from tbdy2018.general import GENERAL

_ROUNDING = 0.995


def less_margin(weight: Expr) -> Expr:
    """Programs differ in how they count joints and the slab over a wall, which shows most on a small roof hut."""
    return minimum(0.95 * weight, weight - Constant(50, "kN"))


dead_load = Quantity(
    "G_i",
    Text("Katın elemanlardan ve yüklerden bulunan sabit yükü", "Dead load of the submitted members and loads"),
    where(is_given(results.members_dead), results.members_dead, storey.g * storey.area),
)
live_load = Quantity(
    "Q_i",
    Text("Katın döşeme yüklerinden bulunan hareketli yükü", "Live load of the submitted floors"),
    where(is_given(results.members_live), results.members_live, storey.q * storey.area),
)
snow_load = Quantity(
    "S_i",
    Text("Çatının kar yükü", "Snow on the roof"),
    where(is_given(site.snow), where(storey.is_roof, site.snow * storey.area, 0), 0),
)

_CROWDED_USES = ("classroom", "dormitory", "shop", "assembly", "stand")
_is_crowded = fact(
    Text("okul, yurt, mağaza veya toplanma yeri", "school, dormitory, shop or place of assembly"),
    site.use_class.equals(2) | (floor_use.has_storey_use & floor_use.storey_use.one_of(*_CROWDED_USES)),
)
least_factor = Quantity(
    "n_min",
    Text("Tablo 4.3'e göre hareketli yük katılım katsayısı", "Live-load factor of Table 4.3"),
    where(_is_crowded, 0.6, 0.3),
)
live_factor = Quantity(
    "n",
    Text("Hareketli yük katılım katsayısı", "Live-load factor"),
    where(is_given(results.live_factor), maximum(results.live_factor, least_factor), least_factor),
)
expected_weight = Quantity(
    Text("w_i,hesap", "w_i,computed"),
    Text(
        "Katın elemanlardan ve yüklerden bulunan deprem ağırlığı", "Seismic weight of the submitted members and loads"
    ),
    dead_load + live_factor * live_load + 0.3 * snow_load,
    equation="4.16",
)
# In use class 1, a residence may be a dormitory and a workplace a school.
_is_home_or_work = site.declares(site.occupancy, "residential") | site.declares(site.occupancy, "workplace")
_has_crowded_room = floor_use.any_own_use & any_of(
    floor_use.has_own_use & floor_use.use.one_of(*_CROWDED_USES), BUILDING
)
_is_ordinary = _is_home_or_work & ~site.use_class.equals(1) & ~_has_crowded_room

RULES = (
    Rule(
        "TBDY-4.5.9.2",
        Text("Kat ağırlıkları", "Storey weights"),
        Text(
            "Deprem ağırlığı, sabit yük ile hareketli yükün n katının toplamıdır; çatıda karın %30'u eklenir. n, "
            "depolarda 0,80; okul, yurt, mağaza ve toplanma yerlerinde 0,60; konut, işyeri, otel, hastane ve "
            "otoparklarda 0,30'dur (Tablo 4.3).",
            "The seismic weight is the dead load plus n times the live load, with 30 % of the snow on the roof. n is "
            "0.80 for stores; 0.60 for schools, dormitories, shops and places of assembly; and 0.30 for dwellings, "
            "workplaces, hotels, hospitals and car parks (Table 4.3).",
        ),
        [
            Check(
                "weight",
                Text("Beyan edilen ağırlık elemanlarla uyumlu", "The declared weight fits the members"),
                results.weight >= less_margin(expected_weight),
                equation="4.16",
                question=Text(
                    "Deprem hesabında bu kat {declared} alınmış; verilen elemanlar ve yükler ise {computed} ediyor. "
                    "Hesap bütün yükleri içeriyor ve aradaki fark açıklanabiliyor mu?",
                    "The analysis takes this storey as {declared}, but the submitted members and loads come to "
                    "{computed}. Does the analysis hold every load, and can the difference be explained?",
                ),
                values={"declared": results.weight, "computed": expected_weight},
            ),
            Check(
                "sum",
                Text("Ağırlık, beyan edilen yüklerin toplamı", "The weight is the sum of its declared parts"),
                results.weight >= _ROUNDING * (results.dead + live_factor * results.live),
                equation="4.16",
                among=is_given(results.dead) & is_given(results.live),
            ),
            Check(
                "live-factor",
                live_factor.name,
                results.live_factor >= least_factor,
                among=is_given(results.live_factor),
            ),
            ask(
                "use",
                Text("Kullanım amacına uygun n", "n fits the use"),
                Text(
                    "Hesaptaki n = {n} binanın kullanımına uygun mu? Depolarda 0,80; okul, yurt, spor tesisi, salon, "
                    "ibadethane, lokanta ve mağazalarda 0,60; sabit endüstri ekipmanında 1 gerekir.",
                    "Does n = {n} of the analysis fit the building's use? Stores need 0.80; schools, dormitories, "
                    "sports and other halls, places of worship, restaurants and shops 0.60; fixed industrial plant 1.",
                ),
                when=[
                    Applies(~_is_ordinary, Text("Bina konut veya işyeri.", "The building is a dwelling or workplace."))
                ],
                n=Quantity("n", live_factor.name, lowest(live_factor, BUILDING)),
            ),
        ],
        when=[GENERAL],
        defines=[expected_weight],
        readings=[
            Text(
                "Beyan edilen ağırlık, elemanlardan bulunanın %5'inden ve 50 kN'dan fazla eksikse denetçiye sorulur. "
                "Kar yükü verilmemişse çatının hareketli yükünün içinde sayılır.",
                "A declared weight that falls short of that of the members by more than both 5 % and 50 kN is put to "
                "the reviewer. Where no snow is given, it is taken to be part of the roof's live load.",
            ),
            Text(
                "BKS = 2 olan binalarda ve kullanımı sınıf, yatakhane, mağaza, salon veya tribün olan katlarda n en az "
                "0,60'tır. Beyan edilen n daha büyükse o alınır.",
                "n is at least 0.60 in a building of BKS 2, and on a floor used as a classroom, dormitory, shop, hall "
                "or stand. A larger declared n is taken instead.",
            ),
        ],
    ),
)
