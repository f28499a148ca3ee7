"""What an import assumed of its members, one line for each kind of thing."""

from collections import defaultdict

from auditor.importers.common.draft import Draft
from auditor.importers.common.members import Slab, Storey
from auditor.importers.common.weights import Weight
from auditor.text import Text

_UNFLOORED = Text(
    "{storey} katında döşeme yok denecek kadar az; katın {weight} kN sabit yükü alana yayılamadı, "
    "g_kpa ve q_kpa boş bırakıldı.",
    "Storey {storey} has almost no slab to spread its {weight} kN of dead load over; g_kpa and q_kpa are left empty.",
)
ON_GROUND = Text(
    "Temel ya da su basman kotundaki {count} eleman aktarılmadı: {names}.",
    "{count} member(s) at foundation or plinth level were skipped: {names}.",
)
_FLIGHTS = Text(
    "{count} merdiven kolu ya da eğik döşeme, döşeme boşluğu sayıldı; yükleri varsa kata eklendi: {names}.",
    "{count} stair flight(s) or sloping slab(s) are listed as openings; any load is in the storey's: {names}.",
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
    "{count} döşeme dişli (asmolen) sayıldı; diş boyutlarını paftadan doğrulayın: {names}.",
    "{count} slab(s) are taken as ribbed; confirm their ribs on the plans: {names}.",
)
_UNKNOWN_KIND = Text(
    "{count} döşemenin türü mesnetlerinden anlaşılamadı, boş bırakıldı: {names}.",
    "The supports of {count} slab(s) do not show their kind, which is left empty: {names}.",
)


def add_member_notes(
    draft: Draft, storeys: list[Storey], kinds: dict[Slab, str | None], weights: list[Weight | None]
) -> None:
    listed: defaultdict[Text, list[str]] = defaultdict(list)
    for storey, weight in zip(storeys, weights, strict=True):
        if weight and weight.g_kpa is None:
            draft.notes.append(_UNFLOORED.format(storey=storey.name, weight=round(weight.dead_kn)))
        for message, names in _special_members(storey, kinds).items():
            listed[message] += names
    for message, names in listed.items():
        draft.note_members(message, names)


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
