"""What the designer claims and reports of the seismic analysis: for the building, and by direction."""

from auditor.building.site import YES_NO, choice_field, number_field
from auditor.engine.quantity import Choice, GivenByDirection, Quantity
from auditor.submission.analysis_tables import SYSTEM_CODES
from auditor.text import Text


def _declared(symbol: str) -> Text:
    mark = "," if "_" in symbol else "_"
    return Text(f"{symbol}{mark}beyan", f"{symbol}{mark}declared")


def _claim(symbol: str, field: str, unit: str = "") -> Quantity:
    name = Text(f"Projede beyan edilen {symbol}", f"{symbol} as declared")
    return number_field(_declared(symbol), name, field, unit)


importance = _claim("I", "importance")
height = _claim("H_N", "total_height_m", "m")
height_class = _claim("BYS", "height_class")
design_class = choice_field("design_class", Text("Beyan edilen DTS", "DTS as declared"))
ground_motion = choice_field("ground_motion", Text("Hesaptaki yer hareketi düzeyi", "Ground motion of the analysis"))
method = choice_field(
    "analysis_method",
    Text("Deprem hesabı yöntemi", "Method of analysis"),
    *(Text("eşdeğer deprem yükü", "equivalent lateral force"), Text("modal hesap", "modal analysis")),
)
damping = number_field("ξ", Text("Sönüm oranı, yüzde", "Damping ratio, per cent"), "damping_pct")
site_specific = choice_field("site_specific", Text("Sahaya özel spektrum", "Site-specific spectrum"), *YES_NO)
effective_stiffness = choice_field(
    "effective_stiffness",
    Text("Tablo 4.2'nin rijitlikleri kullanılmış", "The stiffnesses are those of Table 4.2"),
    *YES_NO,
)
two_stage = choice_field("two_stage", Text("İki aşamalı hesap yapılmış", "Analysed in two stages"), *YES_NO)


def _result(symbol: str | Text, name: Text, column: str, unit: str = "") -> Quantity:
    return Quantity(symbol, name, GivenByDirection(f"analysis.{column}", unit))


system_code = Choice(
    Text("Beyan edilen taşıyıcı sistem", "System as declared"),
    GivenByDirection("analysis.system_code"),
    {code: Text(code, code) for code in SYSTEM_CODES.split()},
)
behaviour_factor = _result("R", Text("Hesapta kullanılan davranış katsayısı", "Behaviour factor as used"), "r")
overstrength = _result(_declared("D"), Text("O doğrultu için beyan edilen D", "D as declared for the direction"), "d")
period = _result("T_p", Text("Hâkim doğal titreşim periyodu", "Dominant period"), "period_s", "s")
period_used = _result(
    _declared("T_p"),
    Text("Eşdeğer deprem yükünde kullanılan periyot", "Period used for the equivalent force"),
    "period_used_s",
    "s",
)
upper_period = _result(
    Text("T_p,üst", "T_p,upper"),
    Text("Bodrum kütleleri olmadan hâkim periyot", "Dominant period without the masses of the basement"),
    *("upper_period_s", "s"),
)
base_shear = _result(
    _declared("V_t"),
    Text("Tasarımda kullanılan taban kesme kuvveti", "Base shear of the design"),
    "base_shear_kn",
    "kN",
)
modal_shear = _result(
    "V_tx",
    Text("Büyütmeden önceki modal taban kesme kuvveti", "Modal base shear before scaling"),
    "modal_shear_kn",
    "kN",
)
modal_mass = _result(
    "Σm_tn/m_t",
    Text("Modal etkin kütlelerin toplamı, yüzde", "Sum of the effective modal masses, per cent"),
    "modal_mass_pct",
)
overturning = _result(
    _declared("M_o"), Text("Verilen toplam devrilme momenti", "Overturning moment as given"), "overturning_knm", "kNm"
)
wall_moment = _result(
    _declared("ΣM_DEV"),
    Text("Perdelerin verilen taban momentleri", "Base moments of the walls as given"),
    "wall_moment_knm",
    "kNm",
)
largest_wall = _result(
    _declared("M_DEV"),
    Text("Verilen en büyük perde taban momenti", "Greatest base moment of a wall as given"),
    "largest_wall_knm",
    "kNm",
)
edge_walls = _result(
    Text("ΣM_kenar,beyan", "ΣM_edge,declared"),
    Text("Zayıf kenar akstaki perdelerin verilen taban momenti", "Base moment of the weaker edge axis as given"),
    *("edge_walls_knm", "kNm"),
)
wall_share = _result(
    _declared("α_M"),
    Text("Perdelerin beyan edilen devrilme payı", "The walls' share of overturning as declared"),
    "wall_share",
)
coupling_degree = _result("Ω", Text("En küçük bağ derecesi katsayısı", "Least degree of coupling"), "coupling_degree")
