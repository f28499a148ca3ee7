"""What the import skipped or assumed, one line for each kind of thing."""

from collections.abc import Iterator

from auditor.importers.common.draft import some
from auditor.importers.common.notes import ON_GROUND
from auditor.importers.sta4cad.building import base_offset, counted_storeys, follows_tbdy_2018, has_records
from auditor.importers.sta4cad.model import Model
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


def import_notes(model: Model, has_report: bool) -> list[Text]:
    notes = [*(_WITH_REPORT if has_report else _WITHOUT_REPORT), _JUDGED]
    notes += [*_about_the_file(model), *_about_the_height(model)]
    return notes + [ON_GROUND.format(count=len(names), names=some(names)) for names in [model.on_ground] if names]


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
