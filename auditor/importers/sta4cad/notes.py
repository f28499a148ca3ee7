"""What the import skipped or assumed, one line for each kind of thing."""

from collections.abc import Iterator

from auditor.importers.sta4cad.building import base_offset, counted_storeys, follows_tbdy_2018, has_records
from auditor.importers.sta4cad.draft import some
from auditor.importers.sta4cad.members import Slab, Storey
from auditor.importers.sta4cad.model import Model
from auditor.importers.sta4cad.weights import Weight
from auditor.text import Text, join

_KNOWN_VERSION = "14.1"

_WITHOUT_REPORT = (
    Text(
        "Modelin yanında aynı adlı hesap raporu (.gpr) yok. Donatı, paspayı, aks adları ve analiz sonuçları yalnız "
        "raporda bulunur; müelliften isteyin.",
        "No calculation report (.gpr) of the same name lies beside the model. Only the report holds reinforcement, "
        "cover, axis names and analysis results; ask the designer for it.",
    ),
    Text(
        "Bütün elemanlarda modelin ilk malzemesi alındı. Model çeliğin yalnız akma dayanımını verir; "
        "sınıfı (B420C vb.) paftadan doğrulanmalıdır.",
        "Every member has the model's first material. The model gives only the yield strength of the steel; "
        "its class (such as B420C) must be confirmed on the drawings.",
    ),
)
_WITH_REPORT = (
    Text(
        "Donatılar, iç kuvvetler ve deprem sonuçları hesap raporundan okundu; paftalar rapordan farklı olabilir. "
        "Kolonların üst uç momentleri kiriş altına taşındı.",
        "Bars, member forces and seismic results were read from the calculation report; the drawings may differ "
        "from it. The top moments of columns were taken down to the soffit of their beams.",
    ),
)
_JUDGED = Text(
    "Kat ağırlıkları elemanlardan toplandı (1 t = 10 kN). Döşeme türleri ve bodrum çevre perdeleri plandan, "
    "bodrum katlar kat adlarından belirlendi.",
    "Storey weights were added up from the members (1 t = 10 kN). Slab kinds and perimeter basement walls were "
    "judged from the plan, and basements from the storeys' names.",
)
_OTHER_VERSION = Text(
    "Model STA4CAD {version} ile kaydedilmiş; aktarım yalnız {known} sürümüyle denendi. "
    "Tabloları paftayla karşılaştırın.",
    "The model was saved by STA4CAD {version}; the import is tested only with {known}. "
    "Compare the tables with the plans.",
)
_OTHER_CODE = Text(
    "Modelde TBDY 2018 spektrumu seçili değil; deprem parametreleri aktarılmadı.",
    "The model does not use the TBDY 2018 spectrum; its seismic parameters were not imported.",
)
_BASE_WITHIN_STOREY = Text(
    "Model H_N'yi {storey} katının alt kotunun {offset} m üstünden ölçüyor (H_N = {declared} m).",
    "The model measures H_N from {offset} m above the foot of storey {storey} (H_N = {declared} m).",
)
_UNFLOORED = Text(
    "{storey} katında döşeme yok denecek kadar az; katın {weight} kN sabit yükü alana yayılamadı, "
    "g_kpa ve q_kpa boş bırakıldı.",
    "Storey {storey} has almost no slab to spread its {weight} kN of dead load over; g_kpa and q_kpa are left empty.",
)
_ON_GROUND = Text(
    "Temel ya da su basman kotundaki {count} eleman aktarılmadı: {names}.",
    "{count} member(s) at foundation or plinth level were skipped: {names}.",
)
_FLIGHTS = Text(
    "{count} merdiven kolu döşeme boşluğu sayıldı, ağırlıkları kata eklendi: {names}.",
    "{count} stair flight(s) are listed as openings; their weight is in the storey's: {names}.",
)
_STRIPS = Text(
    "{count} döşeme içi kiriş (şerit) kiriş sayılmadı, yükleri kata eklendi: {names}.",
    "{count} strip(s) within slabs are not listed as beams; their load is in the storey's: {names}.",
)
_LOW_PANELS = Text(
    "Kat yüksekliğinin dörtte üçünden alçak {count} panel perde sayılmadı, ağırlıkları kata eklendi: {names}.",
    "{count} panel(s) under three quarters of the storey's height are not listed as walls, only weighed: {names}.",
)
_OFF_LEVEL = Text(
    "Alt ya da üst kotu kat kotundan farklı {count} kolon ve perde kat yüksekliğinde alındı: {names}.",
    "{count} column(s) and wall(s) that start or end between floors are taken as one storey high: {names}.",
)
_SLOPING = Text(
    "{count} eğik kiriş ortalama kotunda yatay alındı: {names}.",
    "{count} sloping beam(s) are taken as level at their mean height: {names}.",
)
_POLYGONS = Text(
    "Perde kollarına ayrılmayan {count} poligon kesit kolon tablosuna yazıldı: {names}.",
    "{count} polygonal section(s) that do not split into wall legs are listed as columns: {names}.",
)
_RIBBED = Text(
    "{count} döşeme dişli (asmolen) sayıldı; diş boyutları aktarılmadı, paftadan doğrulayın: {names}.",
    "{count} slab(s) are taken as ribbed; their ribs were not imported, so confirm them on the plans: {names}.",
)
_UNKNOWN_KIND = Text(
    "{count} döşemenin türü mesnetlerinden anlaşılamadı, boş bırakıldı: {names}.",
    "The supports of {count} slab(s) do not show their kind, which is left empty: {names}.",
)
_UNREAD = Text("Modelde olup aktarılmayanlar: {things}.", "In the model but not imported: {things}.")
_SYMMETRY = Text("simetri tanımı (yapının bir kısmı eksik olabilir)", "symmetry (part of the building may be absent)")
# Each section with the number of data lines in the record that closes it.
_UNREAD_SECTIONS = {
    ("External loads", 1): Text(
        "dış yükler (kat ağırlıklarına katılmadı)", "external loads (not in the storey weights)"
    ),
    ("Windows", 1): Text("perde boşlukları (perdeler dolu alındı)", "wall openings (the walls are taken as solid)"),
    ("Steel Construction", 1): Text("çelik elemanlar", "steel members"),
    ("Circle Axis", 0): Text("dairesel akslar", "circular axes"),
    ("Multi Project", 0): Text("bağlı projeler", "linked projects"),
}


def import_notes(model: Model, kinds: dict[Slab, str | None], weights: list[Weight], has_report: bool) -> list[Text]:
    notes = [
        *(_WITH_REPORT if has_report else _WITHOUT_REPORT),
        _JUDGED,
        *_about_the_file(model),
        *_about_the_height(model),
    ]
    for storey, weight in zip(model.storeys, weights, strict=True):
        if weight.g_kpa is None:
            notes.append(_UNFLOORED.format(storey=storey.name, weight=round(weight.dead_kn)))
    listed = {_ON_GROUND: model.on_ground}
    for storey in model.storeys:
        for message, names in _special_members(storey, kinds).items():
            listed.setdefault(message, []).extend(names)
    return notes + [message.format(count=len(names), names=some(names)) for message, names in listed.items() if names]


def _about_the_file(model: Model) -> Iterator[Text]:
    source = model.source
    if source.version != _KNOWN_VERSION:
        yield _OTHER_VERSION.format(version=source.version, known=_KNOWN_VERSION)
    if not follows_tbdy_2018(source):
        yield _OTHER_CODE
    unread = [thing for section, thing in _UNREAD_SECTIONS.items() if has_records(source, *section)]
    if not all(line.is_zero for line in source.filled("Symmetri")):
        unread.append(_SYMMETRY)
    if unread:
        yield _UNREAD.format(things=join(unread))


def _about_the_height(model: Model) -> Iterator[Text]:
    base, top = counted_storeys(model)
    if base and top and (offset := base_offset(model)):
        yield _BASE_WITHIN_STOREY.format(offset=offset, storey=base.name, declared=top.top - base.bottom - offset)


def _special_members(storey: Storey, kinds: dict[Slab, str | None]) -> dict[Text, list[str]]:
    full_panels = storey.full_panels
    off_level = [
        upright.name
        for upright in storey.uprights
        if max(abs(upright.top - storey.top), abs(upright.bottom - storey.bottom)) > 0.01
    ]
    return {
        _FLIGHTS: [slab.name for slab in storey.slabs if slab.is_flight],
        _STRIPS: [strip.name for strip in storey.strips],
        _LOW_PANELS: [panel.name for panel in storey.panels if panel not in full_panels],
        _OFF_LEVEL: off_level + [panel.name for panel in full_panels if abs(panel.depth - storey.height) > 0.01],
        _SLOPING: [beam.name for beam in storey.beams if beam.drops[0] != beam.drops[1]],
        _POLYGONS: [each.name for each in storey.uprights if not (each.legs or each.sides or each.diameter)],
        _RIBBED: [slab.name for slab in storey.slabs if slab.is_ribbed],
        _UNKNOWN_KIND: [slab.name for slab in storey.slabs if kinds[slab] is None],
    }
