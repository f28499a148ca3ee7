"""What the documents say about the reviewer's decisions."""

from __future__ import annotations

from typing import NamedTuple

from auditor.reporting.places import names
from auditor.review.standing import Entry, Standing
from auditor.text import Language, Text

ANSWERS = {
    "yes": Text("evet", "yes"),
    "no": Text("hayır", "no"),
    "accepted": Text("ihlal kabul edildi", "violation accepted"),
    "withdrawn": Text("geri alındı", "withdrawn"),
}
STATES = {
    "holds": Text("geçerli", "holds"),
    "partly_lapsed": Text("KISMEN DÜŞTÜ", "PARTLY LAPSED"),
    "lapsed": Text("DÜŞTÜ", "LAPSED"),
    "replaced": Text("geçmiş kayıt", "history"),
}
TITLE = Text("Kontrol mühendisinin kararları", "The reviewer's decisions")
HEADINGS = Text("Madde|Elemanlar|Karar|Gerekçe|Kim, ne zaman|Durum", "Clause|Members|Decision|Reason|By, on|State")
LAPSING = Text(
    "Bir karar, bulgunun dayandığı değerler değişince düşer. Kabul edilen ihlal, bulgularda ihlal olarak kalır.",
    "A decision lapses when the values that its finding rests on change. An accepted violation stays a violation.",
)
_OUTCOMES = {
    "returned": Text("İnceleme: düzeltme gerekiyor", "Review: corrections are needed"),
    "open": Text("İnceleme: sürüyor", "Review: still open"),
    "closed": Text("İnceleme: açık konu kalmadı", "Review: nothing is left open"),
}
_COUNTS = Text(
    "Açık ihlal {fail}, kabul edilen ihlal {accepted}, “hayır” yanıtı {no}, bekleyen soru {manual}, bekleyen eksik "
    "veri {missing_data}, düşen karar {lapsed}.",
    "Open violations {fail}, accepted violations {accepted}, answered “no” {no}, open questions {manual}, missing data "
    "not settled {missing_data}, lapsed decisions {lapsed}.",
)


class Listed(NamedTuple):
    clause: str
    members: str
    answer: str
    reason: str
    signed: str
    state: str


def outcome(review: Standing, language: Language) -> tuple[str, str]:
    """A heading, and the sentence that goes with it."""
    lapsed = sum(bool(entry.lapsed) for entry in review.entries)
    counts = _COUNTS.format(**review.open, accepted=review.answers["accepted"], no=review.answers["no"], lapsed=lapsed)
    return _OUTCOMES[review.outcome][language], counts[language]


def listed(entry: Entry, review: Standing, language: Language) -> Listed:
    decision, rules = entry.decision, review.result.registry.rules
    parts = [[*identity.split("/", 3), "", "", ""] for identity in decision.findings]
    titles = []
    for clause, name in dict.fromkeys((part[0], part[1]) for part in parts):
        checks = (check for check in rules[clause].checks if check.name == name) if clause in rules else iter(())
        titles.append(f"{clause} {next((check.title[language] for check in checks), name)}")
    state = STATES[entry.state][language]
    if entry.state == "partly_lapsed":
        state += f" ({len(entry.lapsed)}/{len(decision.findings)})"
    members = names((part[3].partition("/")[0] for part in parts), 8)
    signed = f"{decision.by}, {decision.date}"
    return Listed("; ".join(titles), members, ANSWERS[decision.answer][language], decision.reason, signed, state)
